# What signs say about the member as a whole.
stage: diagnose

rules:
  - id: weakened.sign
    when: {material: [rc, steel], always_strengthened: true, degree: {not: [severe, total]}}
    then: {weakened: true}
    source: NIISK 2.6
    own_reading: true
    text:
      en: Damage of this kind costs a member much of its strength
      uk: Таке пошкодження значно знижує міцність елемента
      ru: Такое повреждение значительно снижает прочность элемента
  - id: bars_broken.sign
    when: {material: rc, signs: {has: [rebar_rupture, buckled_bars]}}
    then: {bars_broken: true}
    source: survey
    own_reading: true
  - id: fallen.sign
    when: {signs: {has: collapse}}
    then: {fallen: true}
    source: survey
    own_reading: true
  - {id: welds_cracked, when: {material: steel, weld_damage: cracked}, then: {welds_cracked: true}, source: survey}

  # The bars rust, and a crack of no stated kind may come from that.
  - {id: rusting.crack, when: {material: rc, crack_type: corrosion, crack_mm: {not: 0}}, then: {rusting: true}, source: survey}
  - {id: rusting.measured, when: {material: rc, rebar_corrosion_pct: {gt: 0}}, then: {rusting: true}, source: survey}
  - {id: rusting.stirrups, when: {material: rc, stirrup_corrosion_pct: {gt: 0}}, then: {rusting: true}, source: survey}
  - {id: rusting.sign, when: {material: rc, signs: {has: rebar_corrosion}}, then: {rusting: true}, source: survey}

  # Soot alone does not show that the fire has harmed the concrete. Any of these does.
  - {id: heat_marked.colour, when: {fire: true, colour: [pink, brown_yellow, yellow]}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.spalling, when: {fire: true, spalling: [surface, corners, deep]}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.crack, when: {fire: true, crack_mm: {gt: 0}}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.unmeasured_crack, when: {fire: true, crack_type: {known: true}, crack_mm: {known: false}}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.cover, when: {fire: true, delamination: [hollow, fallen]}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.mesh, when: {fire: true, mesh_exposed_pct: {gt: 0}}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.bars, when: {fire: true, rebar_exposed_pct: {gt: 0}}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.corners, when: {fire: true, corner_bars_exposed: true}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.bar_temperature, when: {fire: true, rebar_temp_c: {gt: 0}}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.temperature, when: {fire: true, concrete_temp_c: {gt: 0}}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.depth, when: {fire: true, damaged_depth_mm: {gt: 0}}, then: {heat_marked: true}, source: survey}
  - {id: heat_marked.sign, when: {fire: true, signs: {has: [heat_damage, spalling, crack, rebar_exposed]}}, then: {heat_marked: true}, source: survey}
