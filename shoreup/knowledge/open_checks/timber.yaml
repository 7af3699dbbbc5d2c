# What the calculation of a timber beam answers for. The lists are our own reading.
counted: [
  section_loss_pct, damaged_depth_mm, split_depth_pct, damaged_length_mm, at_support, collapsed,
  # These cost no strength.
  soot, roofing_damaged, insulation_damaged]
# The beam is taken as rectangular and braced.
unused: [bf_mm, hf_mm, effective_length_mm, effective_length_b_mm, moment_reverses]
harmless: [
  # Damp has its factor, and the next three leave nothing.
  damp, collapse, member_rupture, burnt_through,
  soot, efflorescence, biological_growth, coating_damage, finish_damage, roofing_damage, drainage_defect,
  window_damage, joint_defect]
signs:
  # A decayed end whose length is known is cut off.
  rot: [section_loss_pct, damaged_length_mm]
  insect_damage: [section_loss_pct, damaged_length_mm]
  charring: [damaged_depth_mm, section_loss_pct, damaged_length_mm]
  crack: [split_depth_pct]
  hole: [section_loss_pct]
  fragment_damage: [section_loss_pct]
  section_loss: [section_loss_pct]
