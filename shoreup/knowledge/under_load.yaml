# The factor on passive material that is added to a loaded member, by the share of the design
# load acting during the work. Points are joined by straight lines, which is our own reading;
# past the last point, or where the load is not given, the last factor holds.
niisk:
  source: NIISK 4.26
  points: [[0, 0.95], [0.25, 0.9], [0.5, 0.8], [0.75, 0.7]]
textbook:
  source: Textbook chapter 2
  points: [[0, 1.0], [0.65, 1.0], [0.65, 0.8]]
lectures:
  source: Lectures example 1
  points: [[0, 0.75]]
