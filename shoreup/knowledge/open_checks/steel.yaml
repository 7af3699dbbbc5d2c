# What the calculation of a steel member answers for. The lists are our own reading.
counted: [
  # Taken off the section, or asked for as a loss of section.
  section_loss_pct, hole_mm, steel_damage, crack_mm, crack_type, flange_damaged, web_buckled,
  # A strut's bow is calculated. A beam names a sideways one itself.
  deflection, deflection_mm, lateral_bow,
  # Counted through the rules, which reduce the strength or write the member off.
  collapsed, steel_scale, hardness_loss_pct, soot,
  # These cost no strength.
  at_support, damaged_length_mm, roofing_damaged, insulation_damaged]
unused: [b_mm, h_mm, bf_mm, hf_mm, rs_mpa, prestressed, prestress_mpa]
harmless: [soot, damp, efflorescence, biological_growth, coating_damage, finish_damage, roofing_damage,
  drainage_defect, window_damage, joint_defect, soiling, fixture_damage]
signs:
  steel_corrosion: [section_loss_pct]
  section_loss: [section_loss_pct]
  hole: [section_loss_pct]
  fragment_damage: [section_loss_pct]
  crack: [section_loss_pct]
  through_crack: [section_loss_pct]
  steel_deformation: [steel_damage]
  deflection: [deflection, deflection_mm]
  bulging: [deflection, deflection_mm]
  out_of_plumb: [tilt_mm]
  short_bearing: [bearing_loss_pct]
  weld_defect: [weld_damage]
  heat_damage: [hardness_loss_pct, steel_scale]
