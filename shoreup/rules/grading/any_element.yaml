# Collapse, and findings of no damage.
stage: grade
when: {material: [rc, steel]}

rules:
  - id: collapsed
    when: {collapsed: true}
    then: {degree: total}
    source: NIISK 2.6, 3.4
    text:
      en: The element has collapsed
      uk: Елемент обвалився
      ru: Элемент обрушился

  # Only a filled cell can show that someone looked and saw nothing.
  - {id: sound.collapsed, when: {collapsed: false}, then: {degree: none}, source: survey}
  - {id: sound.deflection, when: {deflection: 0}, then: {degree: none}, source: survey}
  - {id: sound.deflection_mm, when: {deflection_mm: 0}, then: {degree: none}, source: survey}
  - {id: sound.crack_mm, when: {crack_mm: 0}, then: {degree: none}, source: survey}
  - {id: sound.section_loss_pct, when: {section_loss_pct: 0}, then: {degree: none}, source: survey}
  - {id: sound.anchorage_failed, when: {anchorage_failed: false}, then: {degree: none}, source: survey}
  - {id: sound.fixings, when: {fixings: intact}, then: {degree: none}, source: survey}
  - {id: sound.unsteady, when: {unsteady: false}, then: {degree: none}, source: survey}
  - {id: sound.soot, when: {soot: none}, then: {degree: none}, source: survey}
  - {id: sound.hole_mm, when: {hole_mm: 0}, then: {degree: none}, source: survey}
  - {id: sound.rib_damage, when: {rib_damage: none}, then: {degree: none}, source: survey}
  - {id: sound.joint_mm, when: {joint_mm: 0}, then: {degree: none}, source: survey}

  # These say nothing of the other material.
  - id: sound.spalling
    when: {material: rc, spalling: none}
    then: {degree: none}
    source: survey
  - id: sound.compression_loss_pct
    when: {material: rc, compression_loss_pct: 0}
    then: {degree: none}
    source: survey
  - id: sound.rebar_rupture_pct
    when: {material: rc, rebar_rupture_pct: 0}
    then: {degree: none}
    source: survey
  - id: sound.rebar_corrosion_pct
    when: {material: rc, rebar_corrosion_pct: 0}
    then: {degree: none}
    source: survey
  - id: sound.buckled_bars
    when: {material: rc, buckled_bars: 0}
    then: {degree: none}
    source: survey
  - id: sound.delamination
    when: {material: rc, delamination: none}
    then: {degree: none}
    source: survey
  - id: sound.mesh_exposed_pct
    when: {material: rc, mesh_exposed_pct: 0}
    then: {degree: none}
    source: survey
  - id: sound.rebar_exposed_pct
    when: {material: rc, rebar_exposed_pct: 0}
    then: {degree: none}
    source: survey
  - id: sound.corner_bars_exposed
    when: {material: rc, corner_bars_exposed: false}
    then: {degree: none}
    source: survey
  - id: sound.colour
    when: {material: rc, colour: grey}
    then: {degree: none}
    source: survey
  - id: sound.rebar_temp_c
    when: {material: rc, rebar_temp_c: 0}
    then: {degree: none}
    source: survey
  - id: sound.concrete_temp_c
    when: {material: rc, concrete_temp_c: 0}
    then: {degree: none}
    source: survey
  - id: sound.damaged_depth_mm
    when: {material: rc, damaged_depth_mm: 0}
    then: {degree: none}
    source: survey
  - id: sound.steel_damage
    when: {material: steel, steel_damage: none}
    then: {degree: none}
    source: survey
  - id: sound.steel_scale
    when: {material: steel, steel_scale: none}
    then: {degree: none}
    source: survey
  - id: sound.hardness_loss_pct
    when: {material: steel, hardness_loss_pct: 0}
    then: {degree: none}
    source: survey
