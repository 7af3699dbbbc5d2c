# The least yield strength and ultimate strength in MPa, and elongation in %, of each class of bar.
# A bar takes the first class whose three values it reaches, so hot-rolled classes stand ahead of
# the treated and drawn ones that test alike. Wire and strand have no yield strength in the table.
source: NIISK 2.17, table 8
classes:
  - [At-VI, 980, 1180, 6]
  - [A800, 785, 1030, 7]
  - [At-V, 785, 980, 7]
  - [A600, 590, 880, 6]
  - [A400, 390, 590, 14] # The row is printed one cell to the right; the next one has its 14 %.
  - [A300, 295, 490, 19]
  - [A300, 295, 440, 25] # Steel 10GT.
  - [A240, 235, 372, 25]
  # Own reading: the two drawn classes are printed one row below their names.
  - [A-IIIv, 540, 590, 6]
  - [A-IIv, 440, 490, 14]
