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
  # High-strength bars: Rs, Rsc. They have no yield plateau and are not used for stirrups.
  high_strength:
    source: SP 63.13330 table 6.14
    classes:
      A600: [520, 400]
      A800: [695, 400]
      A1000: [870, 400]
  # Taken for stirrups whose class is not recorded, and used for studs.
  mildest: A240
  # High-tensile wire and strand, which are not counted once they rust (Textbook chapter 2).
  wire: [B-II, Vr-II, K-7]
  # The same wire under its earlier name.
  same_as: {Vr-I: B500}
  # Classes that may be welded to (NIISK 4.44); A500 is later than that clause, and the choice
  # rules ask that it be confirmed as weldable.
  weldable: [A240, A300, A400, A500]
  weldable_if_marked: [A500]
  diameters: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]

# A section fails when the concrete strain reaches `ultimate_strain`, and its stress block is
# `depth_ratio` of the compressed depth. Together they give the limit depth ξR.
stress_block:
  source: SP 52-101-2003 formula 6.11
  ultimate_strain: 0.0035
  depth_ratio: 0.8

# Steel stronger than every ordinary class reaches its design strength at Rs/Es plus this strain.
proof_strain:
  source: SP 63.13330 formula 6.12
  value: 0.002

# Projections of an inclined crack, in effective depths. Between the shortest and the longest the
# concrete's share lies within its bounds of 2.5 and 0.5 Rbt·b·h0; stirrups work up to `reach`.
inclined_crack:
  source: Textbook formula 3.46, 3.47
  shortest: 0.6
  reach: 2
  longest: 3

# Bond strength, in multiples of Rbt.
bond:
  source: SP 63.13330 10.3.24
  ribbed: 2.5
  surface: {A240: 1.5, B500: 2.0, Vr-I: 2.0}
  thick_from: 36
  thick_factor: 0.9

steel_density_kg_m3: 7850
