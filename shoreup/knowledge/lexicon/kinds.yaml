# What the reader must know of a kind of defect. A kind that is not here is none of these.

# They carry no load, so their sizes stay out of the graded columns.
spare: [finish_damage, roofing_damage, drainage_defect, window_damage, joint_defect, fixture_damage, soiling,
        gas_leak, live_cable]
# They befall anything, and so do not show that the row is about a structure.
superficial: [damp, efflorescence, biological_growth, soot, coating_damage, ordnance, not_inspected]
# Never read from a word whose noun is unknown, nor left unseen in a recommendation or a note.
grave: [collapse, crushing, member_rupture, buckled_bars, rebar_rupture, short_bearing, may_fall, burnt_through,
        missing_member, through_crack, hanging, ordnance, gas_leak, live_cable]
# The project's own reading: a note with a value this large is not left unseen either.
grave_from: {section_loss_pct: 25, rebar_corrosion_pct: 15, strength_loss_pct: 30, deflection: 0.0133, deflection_mm: 50, tilt_mm: 50}
# They come of age and weather, when no other cause is named.
ageing: [rebar_corrosion, steel_corrosion, section_loss, rot, insect_damage, mortar_loss, damp, efflorescence]
# The only material that can have the defect, and the one that most often has it.
material:
  rc: [honeycombing, rebar_exposed, rebar_corrosion, rebar_rupture, buckled_bars, thin_cover, mesh_rupture]
  masonry: [mortar_loss, unit_loss]
  steel: [steel_corrosion, weld_defect, coating_damage]
  timber: [rot, insect_damage, charring]
usually:
  rc: [spalling]
  masonry: [unit_decay, separation]
  steel: [steel_deformation]
# Signs that are graded apart, but are a case of another kind.
reported_as: {mesh_rupture: rebar_rupture}
# The column that a length in millimetres or a percentage fills, when it is said of the defect.
size:
  deflection: deflection_mm
  bulging: deflection_mm
  out_of_plumb: tilt_mm
  charring: damaged_depth_mm
percent:
  section_loss: section_loss_pct
  rebar_corrosion: rebar_corrosion_pct
  rebar_rupture: rebar_rupture_pct
  low_strength: strength_loss_pct
  short_bearing: bearing_loss_pct
