# What the calculation of masonry answers for. The lists are our own reading.
counted: [
  section_loss_pct, damaged_depth_mm, tilt_mm, deflection, deflection_mm, collapsed,
  # A crack counts by the courses that it crosses, which are asked for.
  crack_courses, full_height_crack, crack_mm, crack_type, at_support,
  # These cost no strength.
  soot, roofing_damaged, insulation_damaged]
unused: [bf_mm, hf_mm, bars, bars_top, stirrups, rb_mpa, m_support_knm]
harmless: [
  # Damp and collapse have their factors.
  damp, collapse,
  soot, efflorescence, biological_growth, coating_damage, finish_damage, roofing_damage, drainage_defect,
  window_damage, joint_defect]
signs:
  crack: [crack_courses, full_height_crack]
  through_crack: [crack_courses, full_height_crack]
  out_of_plumb: [tilt_mm, deflection_mm, deflection]
  bulging: [deflection_mm, deflection, tilt_mm]
  unit_decay: [section_loss_pct, damaged_depth_mm]
  unit_loss: [section_loss_pct]
  spalling: [section_loss_pct]
  mortar_loss: [section_loss_pct]
  fragment_damage: [section_loss_pct]
  hole: [section_loss_pct]
  section_loss: [section_loss_pct]
  heat_damage: [damaged_depth_mm, section_loss_pct]
