# A made-up case of format 1.
format: 1
member:
  id: R1
  element: beam
  material: rc
  cause: accident
  prestressed: no
  crack_mm: 1.2
  crack_type: normal
  rebar_rupture_pct: 20
  b_mm: 300
  h_mm: 700
  span_mm: 6000
  concrete: B25
  rebar: A400
  bars: 5d22
  a_mm: 50
  bars_top: 2d12
  a_top_mm: 35
  stirrups: 2d10@150
  m_knm: 360
  q_kn: 240
  load_ratio: 0.4
method: overlay_tension
repair:
  thickness_mm: 100
  bars: 4d18
  bar_axis_mm: 40
