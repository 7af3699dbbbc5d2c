# Sawn pine and spruce. members/timber/tables.py holds the schema.

# Strengths in MPa before any factor, by grade (SP 64.13330 table 3).
grades:
  1: {bending: 21, shear: 2.7}
  2: {bending: 19.5, shear: 2.4}
  3: {bending: 13, shear: 2.4}

# Years of service and the factor for them (SP 64.13330 table 13).
age_in_bending: [[50, 1], [75, 0.9], [100, 0.8]]
age_in_shear: [[50, 1], [75, 0.85], [100, 0.7]]

# Span and greatest sag, in mm (SP 20.13330 table Д.1). Under 1 m the share of the span is kept.
sag_limit: [[0, 0], [1000, 8.3], [3000, 20], [6000, 30], [12000, 48]]

# Boards on offer, in mm. Our own choice.
board_thicknesses: [40, 50, 60, 75, 100]
# Bolts on offer, in mm, each with its factor for a load across the grain (SP 64.13330 table 19).
across_grain: {12: 0.7, 16: 0.65, 20: 0.55, 24: 0.5}
