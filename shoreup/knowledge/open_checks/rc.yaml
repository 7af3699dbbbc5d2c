# What the calculation of a concrete member answers for. The lists are our own reading.
counted: [
  # Taken off the section.
  section_loss_pct, compression_loss_pct, rebar_rupture_pct, rebar_corrosion_pct, stirrup_corrosion_pct,
  buckled_bars, strength_loss_pct, hole_mm, damaged_depth_mm, rebar_temp_c, concrete_temp_c,
  # Counted through the rules, which cap the capacity or write the member off.
  collapsed, crack_mm, crack_type, deflection, deflection_mm, spalling, delamination, mesh_exposed_pct,
  rebar_exposed_pct, corner_bars_exposed, soot, colour, rib_damage,
  # A column's bow is calculated. A beam names it itself.
  lateral_bow,
  # These cost no strength.
  at_support, damaged_length_mm, joint_mm, roofing_damaged, insulation_damaged]
unused: [steel_yield_mpa, steel_ultimate_mpa, hardness_hb]
harmless: [soot, damp, efflorescence, biological_growth, coating_damage, finish_damage, roofing_damage,
  drainage_defect, window_damage, joint_defect, soiling, fixture_damage, thin_cover]
signs:
  crack: [crack_mm]
  through_crack: [crack_mm]
  spalling: [section_loss_pct, compression_loss_pct, spalling]
  honeycombing: [section_loss_pct]
  fragment_damage: [section_loss_pct]
  hole: [section_loss_pct]
  crushing: [compression_loss_pct, section_loss_pct]
  rebar_exposed: [rebar_exposed_pct, rebar_corrosion_pct, exposed_length_pct, corner_bars_exposed]
  rebar_corrosion: [rebar_corrosion_pct]
  section_loss: [rebar_corrosion_pct]
  rebar_rupture: [rebar_rupture_pct]
  buckled_bars: [buckled_bars]
  low_strength: [strength_loss_pct, rb_mpa]
  deflection: [deflection, deflection_mm]
  bulging: [deflection, deflection_mm]
  out_of_plumb: [tilt_mm]
  short_bearing: [bearing_loss_pct]
  heat_damage: [damaged_depth_mm]
