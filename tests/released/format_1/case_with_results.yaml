# A made-up case of format 1 that repeats every parameter which the first release reported for it.
format: 1
member:
  id: B1
  element: beam
  material: rc
  cause: accident
  prestressed: no
  crack_mm: 1.2
  crack_type: inclined
  b_mm: 300
  h_mm: 600
  span_mm: 6000
  concrete: B25
  rebar: A400
  bars: 4d25
  a_mm: 50
  bars_top: 2d12
  a_top_mm: 35
  stirrups: 2d8@200
  m_knm: 280
  q_kn: 400
  load_ratio: 0.5
method: prestressed_stirrups
repair:
  stirrups: 2d18@150
  rebar: A240
  angle: L70x5
  steel: C245
  weld_leg_mm: 6.0
  weld_length_mm: 50
  prestress_mpa: 100.0
  pull_in_mm: 10
  zone_mm: 2050
