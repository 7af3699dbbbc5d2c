# What is left of strength and stiffness after heating, as a share of the cold value.
# Values are as printed, with a dash entered as 0. The code caps each at 1 and never lets it
# rise with temperature, which is our own reading.
concrete:
  source: NIISK tables 4, 5
  celsius: [20, 80, 120, 200, 300, 400, 500, 600, 700]
  # For limestone at 700 °C table 4 prints 0.9, which we read as a misprint of 0.
  cube:
    granite: [1, 0.9, 0.7, 0.9, 0.9, 0.7, 0.6, 0.5, 0.3]
    granite_steamed: [1, 0.9, 0.9, 1, 1.1, 0.9, 0.8, 0.55, 0.3]
    limestone: [1, 0.9, 0.9, 0.9, 0.9, 0.7, 0.65, 0.45, 0]
  prism:
    granite: [1, 0.7, 0.7, 0.7, 0.6, 0.4, 0.3, 0.2, 0.1]
    granite_steamed: [1, 0.9, 0.9, 0.9, 0.9, 0.9, 0.55, 0.35, 0.1]
    limestone: [1, 0.9, 0.9, 0.85, 0.8, 0.6, 0.4, 0.2, 0]
  modulus:
    granite: [1, 0.8, 0.7, 0.45, 0.4, 0.35, 0.2, 0.03, 0.02]
    granite_steamed: [1, 0.9, 0.8, 0.75, 0.65, 0.4, 0.3, 0.03, 0.02]
    limestone: [1, 0.95, 0.85, 0.7, 0.6, 0.4, 0.2, 0.07, 0.04]
  water_cooled: 0.8
  long_term: {reduced_above: 80, factor: 0.7, nothing_above: 400}

bars:
  source: NIISK table 6
  celsius: [350, 400, 450, 500, 550, 600, 650, 700, 750, 800]
  unharmed_up_to: 400
  classes:
    A240: [1, 1, 0.8, 0.7, 0.5, 0.4, 0.25, 0.15, 0.1, 0.05]
    A300: [1, 1, 1, 0.75, 0.5, 0.4, 0.2, 0.15, 0.1, 0.06]
    A-IIv: [1, 1, 0.8, 0.6, 0.4, 0.25, 0.1, 0.05, 0.03, 0]
    A400: [1, 1, 1, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1, 0.05]
    A-IIIv: [1, 1, 0.9, 0.7, 0.5, 0.3, 0.2, 0.1, 0.07, 0.03]
    A600: [1, 1, 0.85, 0.7, 0.5, 0.35, 0.2, 0.15, 0.03, 0.03]
    At-IV: [1, 1, 1, 0.7, 0.4, 0.2, 0.1, 0.05, 0, 0]
    A800: [1, 1, 0.8, 0.6, 0.4, 0.2, 0.1, 0.05, 0.03, 0]
    At-V: [1, 1, 1, 0.7, 0.4, 0.15, 0.05, 0.01, 0, 0]
    At-VI: [1, 0.8, 0.6, 0.4, 0.2, 0.1, 0.05, 0.02, 0, 0]
    At-VII: [1, 0.9, 0.6, 0.4, 0.25, 0.1, 0.1, 0.04, 0.02, 0]

wire:
  source: NIISK table 7
  celsius: [100, 150, 200, 250, 300, 350, 400, 450, 500, 550, 600, 650, 700, 750, 800]
  unharmed_up_to: 200
  reduced: {up_to: 400, factor: 0.85}
  classes:
    B-I: &cold_drawn [1, 1, 1, 1, 1, 0.85, 0.70, 0.50, 0.35, 0.20, 0.10, 0.01, 0, 0, 0]
    Vr-I: *cold_drawn
    B500: *cold_drawn
    B-II: &high_tensile [1, 1, 0.95, 0.90, 0.75, 0.65, 0.50, 0.40, 0.30, 0.20, 0.15, 0.10, 0.05, 0.03, 0]
    Vr-II: *high_tensile
    K-7: [1, 1, 0.95, 0.90, 0.80, 0.65, 0.55, 0.40, 0.30, 0.20, 0.10, 0.05, 0.02, 0, 0]
    A1000: [1, 1, 0.95, 0.90, 0.85, 0.80, 0.70, 0.60, 0.50, 0.35, 0.20, 0, 0, 0, 0]
