# Solid brick masonry. members/masonry/tables.py holds the schema.

# Design strength in MPa, by the grade of the brick (rows) and of the mortar. null is a dash.
strength:
  source: SP 15.13330 table 6.1
  columns: [200, 150, 100, 75, 50, 25, 10, 4, 2, 0]
  rows:
    300: [3.9, 3.6, 3.3, 3.0, 2.8, 2.5, 2.2, 1.8, 1.7, 1.5]
    250: [3.6, 3.3, 3.0, 2.8, 2.5, 2.2, 1.9, 1.6, 1.5, 1.3]
    200: [3.2, 3.0, 2.7, 2.5, 2.2, 1.8, 1.6, 1.4, 1.3, 1.0]
    150: [2.6, 2.4, 2.2, 2.0, 1.8, 1.5, 1.3, 1.2, 1.0, 0.8]
    125: [null, 2.2, 2.0, 1.9, 1.7, 1.4, 1.2, 1.1, 0.9, 0.7]
    100: [null, 2.0, 1.8, 1.7, 1.5, 1.3, 1.0, 0.9, 0.8, 0.6]
    75: [null, null, 1.5, 1.4, 1.3, 1.1, 0.9, 0.7, 0.6, 0.5]
    50: [null, null, null, 1.1, 1.0, 0.9, 0.7, 0.6, 0.5, 0.35]
    35: [null, null, null, 0.9, 0.8, 0.7, 0.6, 0.45, 0.4, 0.25]

# The elastic characteristic, by the least grade of mortar that each column holds for.
elasticity:
  source: SP 15.13330 table 6.16
  columns: [25, 10, 4, 2, 0]
  rows:
    clay: [1000, 750, 500, 350, 200]
    silicate: [750, 500, 350, 350, 200]
    semidry_clay: [500, 500, 350, 350, 200]

# The buckling factor, by the elastic characteristic (rows) and slenderness.
buckling:
  source: SP 15.13330 table 7.1
  columns: [4, 6, 8, 10, 12, 14, 16, 18, 22, 26, 30, 34, 38]
  rows:
    1000: [1.00, 0.96, 0.92, 0.88, 0.84, 0.79, 0.74, 0.70, 0.61, 0.52, 0.45, 0.38, 0.31]
    750: [1.00, 0.95, 0.90, 0.84, 0.79, 0.73, 0.68, 0.63, 0.53, 0.45, 0.39, 0.32, 0.26]
    500: [0.98, 0.91, 0.85, 0.79, 0.72, 0.66, 0.59, 0.53, 0.43, 0.36, 0.32, 0.26, 0.21]
    350: [0.94, 0.88, 0.80, 0.72, 0.64, 0.57, 0.50, 0.45, 0.35, 0.29, 0.25, 0.21, 0.17]
    200: [0.90, 0.81, 0.70, 0.60, 0.51, 0.43, 0.37, 0.32, 0.24, 0.20, 0.17, 0.14, 0.12]

# The creep factor, by slenderness.
creep:
  source: SP 15.13330 table 7.3
  columns: [10, 12, 14, 16, 18, 20, 22, 24, 26]
  rows:
    clay: &clay [0, 0.04, 0.08, 0.12, 0.15, 0.20, 0.24, 0.27, 0.31]
    semidry_clay: *clay
    silicate: [0, 0.05, 0.09, 0.14, 0.19, 0.24, 0.29, 0.33, 0.38]

# The share of its capacity that cracked masonry keeps, by the most courses crossed.
cracks:
  source: SP 427.1325800 tables 4, 5
  columns: [0, 2, 4, 8, .inf]
  rows:
    in_body: [1, 0.9, 0.75, 0.5, 0]
    under_bearing: [1, 0.75, 0.5, 0, 0]

# The same after fire, by the greatest burnt depth in mm. Past the last, the layer is also cut off.
fire:
  source: SP 427.1325800 table 6
  columns: [5, 20, 55]
  rows:
    one_face: [1, 0.95, 0.9]
    more_faces: [0.95, 0.9, 0.8]
    column: [0.9, 0.85, 0.7]

# By `jacket_bearing`: the working factor of the concrete, and the strength of upright steel in MPa.
bearing:
  none: {concrete: 0.35, steel: 43}
  top: {concrete: 0.7, steel: 130}
  both: {concrete: 1, steel: 190}

# The sizes that are offered, in mm. The first and the last of each are also its limits.
sizes:
  angle_leg: {values: [50, 125], source: own reading}
  angle_thickness: {values: [5, 10], source: own reading}
  batten_width: {values: [35, 40, 45, 50, 55, 60], source: &norm SP 427.1325800 8.22-8.27}
  batten_thickness: {values: [5, 6, 8, 10, 12], source: *norm}
  batten_spacing: {values: [200, 250, 300, 350, 400, 450, 500], source: &part "SP 427.1325800 8.22-8.27, own reading"}
  cage_render: {values: [25, 30], source: *norm}
  concrete_thickness: {values: [60, 70, 80, 90, 100], source: *norm}
  bar_diameter: {values: [6, 8, 10, 12], source: *norm}
  bar_spacing: {values: [150, 300], source: own reading}
  tie_diameter: {values: [4, 5, 6, 8, 10], source: *norm}
  tie_spacing: {values: [50, 75, 100, 125, 150], source: *part}
  render_thickness: {values: [30, 40], source: Catalogue 8.6}
