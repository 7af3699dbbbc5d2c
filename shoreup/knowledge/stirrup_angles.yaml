# The angles that anchor external stirrups, in mm.
source: Textbook appendix 2
# The widest hole that a leg of each width takes.
largest_hole: {50: 13, 56: 15, 63: 17, 70: 19, 75: 21, 80: 21, 90: 23, 100: 23, 110: 25, 125: 25}
# Both as in the Textbook's example 3.3.1.
hole_clearance: 1
least_thickness: 5
