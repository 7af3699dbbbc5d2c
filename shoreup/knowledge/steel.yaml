# Rolled steel, in MPa. A row is [greatest thickness in mm, design yield strength Ry].
# The thickness of a profile is that of its flange. Own reading: SP 16.13330 tables V.3 and V.5 are
# taken with a material factor of about 1.05, which is 5 to 10 MPa under their printed strengths.
modulus: 206000
# The shear strength over Ry.
shear_share: 0.58
grades:
  C235:
    source: Textbook table P.2.2
    profiles: [[20, 225]]
    plates: [[20, 215]]
  C245:
    source: SP 16.13330 tables V.3, V.5, own reading
    profiles: [[20, 235], [40, 225]]
    plates: [[20, 235]]
  C255:
    source: SP 16.13330 tables V.3, V.5, own reading
    profiles: [[10, 245], [20, 235], [40, 225]]
    plates: [[20, 235], [40, 225]]
  C345: # Table V.3 has no row for it, so plates take the strengths of profiles.
    source: SP 16.13330 tables V.3, V.5, own reading
    profiles: [[10, 330], [20, 310], [40, 290]]
    plates: [[10, 330], [20, 310], [40, 290]]
  C355:
    source: SP 16.13330 tables V.3, V.5, own reading
    profiles: [[16, 340], [40, 330]]
    plates: [[16, 340], [40, 330]]
  C390:
    source: SP 16.13330 tables V.3, V.5, own reading
    profiles: [[10, 370], [20, 360], [40, 350]]
    plates: [[50, 370]]
# New steel where neither the settings nor an old steel member name a class.
default_grade: C245

buckling:
  source: SP 16.13330 7.1.3
  curves: # α, β, and the relative slenderness above which φ is at most 7.6/λ²
    a: [0.03, 0.06, 3.8]
    b: [0.04, 0.09, 4.4]
    c: [0.04, 0.14, 5.8]

tests:
  source: NIISK 3.14, 3.15
  yield_factor: 1.05
  ultimate_factor: 1.37 # Printed as a multiplier.
  brinell: {up_to: 175, softer: 0.34, harder: 0.36}
  # Own reading, for steel with neither a class nor a yield test. Mild steel yields at no less
  # than this share of its ultimate strength, and gets no more than the weakest tabled strength.
  least_yield_ratio: 0.6
  unclassed_most: 215

fillet_legs:
  source: SP 16.13330 table 38
  least: [[5, 3], [10, 4], [16, 6], [22, 10], [32, 12], [40, 16]] # thicker part, leg
  # The table holds while the thinner part is at least this share of the thicker.
  holds_from: 0.6
