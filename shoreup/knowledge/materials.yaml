# Design strengths for the first group of limit states, in MPa, before any working factor.
concrete:
  source: Textbook appendix 1
  classes: # Rb, Rbt, Eb
    B10: [6.0, 0.56, 19000]
    B15: [8.5, 0.75, 24000]
    B20: [11.5, 0.90, 27500]
    B25: [14.5, 1.05, 30000]
    B30: [17.0, 1.15, 32500]
    B35: [19.5, 1.30, 34500]
    B40: [22.0, 1.40, 36000]
    B45: [25.0, 1.50, 37000]
    B50: [27.5, 1.60, 38000]
    B55: [30.0, 1.70, 39000]
    B60: [33.0, 1.80, 39500]

rebar:
  source: Textbook appendix 2
  modulus: 200000
  classes: # Rs, Rsw, Rsc; where two values of Rsc are printed, the lower
    A240: [215, 170, 215]
    A300: [270, 215, 270]
    A400: [355, 285, 355]
    A500: [435, 300, 400]
    B500: [415, 300, 360]
  # The same wire under its earlier name.
  same_as: {Vr-I: B500}
  # Classes that may be welded to (NIISK 4.44).
  weldable: [A240, A300, A400]
  diameters: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]

# A section fails when the concrete strain reaches `ultimate_strain`, and its stress block is
# `depth_ratio` of the compressed depth. Together they give the limit depth ξR.
stress_block:
  source: SP 52-101-2003 formula 6.11
  ultimate_strain: 0.0035
  depth_ratio: 0.8

steel_density_kg_m3: 7850
