# Signs with no number, in concrete and steel. Each gets the least degree that it can mean.
stage: grade
when: {material: [rc, steel]}

rules:
  - id: sign.collapse
    when: {signs: {has: collapse}}
    then: {degree: total}
    source: NIISK 2.6, 3.4
  - id: sign.concrete.broken
    when: {material: rc, signs: {has: [crushing, member_rupture]}}
    then: {degree: severe, collapse_risk: true}
    source: NIISK 2.5, table 2
    own_reading: true
  - id: sign.steel.broken.primary
    when: {material: steel, secondary: {not: true}, signs: {has: [crushing, member_rupture]}}
    then: {degree: severe}
    source: NIISK 3.4
    own_reading: true
  - id: sign.steel.broken.secondary
    when: {material: steel, secondary: true, signs: {has: [crushing, member_rupture]}}
    then: {degree: moderate}
    source: NIISK 3.4
    own_reading: true
  - id: sign.may_fall
    when: {signs: {has: [may_fall, hanging]}}
    then: {degree: moderate, collapse_risk: true}
    source: survey
    own_reading: true
  - id: sign.buckled_bars
    when: {material: rc, signs: {has: buckled_bars}, buckled_bars: {known: false}}
    then: {degree: severe, collapse_risk: true}
    source: NIISK tables 2, 3
    own_reading: true
    text: &least
      en: "Seen but not measured: {signs}. The degree is the least that this can give"
      uk: "Виявлено, але не виміряно: {signs}. Прийнято найменший можливий для цього ступінь"
      ru: "Обнаружено, но не измерено: {signs}. Принята наименьшая возможная для этого степень"
  - id: sign.short_bearing
    when: {signs: {has: short_bearing}, bearing_loss_pct: {known: false}}
    then: {degree: moderate, collapse_risk: true}
    source: NIISK 4.34, 4.103
    own_reading: true
    text: *least
  - id: sign.bars_ruptured
    when: {material: rc, signs: {has: rebar_rupture}, rebar_rupture_pct: {known: false}}
    then: {degree: moderate}
    source: NIISK table 2
    own_reading: true
    text: *least
  - id: sign.bars_ruptured.panel
    when: {material: rc, element: wall_panel, signs: {has: rebar_rupture}, rebar_rupture_pct: {known: false}}
    then: {degree: severe}
    source: NIISK table 12
    own_reading: true
    text: *least
  - id: sign.bars_thinned
    when: {material: rc, signs: {has: section_loss}, rebar_corrosion_pct: {known: false}, section_loss_pct: {known: false}}
    then: {degree: moderate}
    source: NIISK table 2
    own_reading: true
    text: *least
  - id: sign.bars_exposed
    when: {material: rc, signs: {has: [rebar_exposed, mesh_rupture]}, rebar_exposed_pct: {known: false}}
    then: {degree: moderate}
    source: NIISK tables 2, 3
    own_reading: true
    text: *least
  - id: sign.through_crack.moderate
    when: {material: rc, signs: {has: through_crack}}
    then: {degree: moderate}
    source: NIISK table 2
    own_reading: true
  - id: sign.through_crack.severe
    when: {material: rc, signs: {has: through_crack}, crack_type: {known: false}, crack_mm: {gt: through_crack_moderate}}
    then: {degree: severe}
    source: NIISK table 2
    own_reading: true
  - id: sign.crack_after_fire
    when: {material: rc, fire: true, signs: {has: crack}, crack_mm: {known: false}}
    then: {degree: moderate}
    source: NIISK table 3
    own_reading: true
    text: *least
  - id: sign.steel.crack
    when: {material: steel, signs: {has: [crack, through_crack]}, crack_mm: {known: false}}
    then: {degree: moderate}
    source: NIISK 3.4
    own_reading: true
    text: *least
  - id: sign.steel.welds
    when: {material: steel, signs: {has: weld_defect}, weld_damage: {known: false}}
    then: {degree: moderate}
    source: NIISK 3.4, 5.69
    own_reading: true
    text: *least
  - id: sign.steel.fasteners
    when: {material: steel, signs: {has: fastener_defect}, loose_fasteners: {known: false}}
    then: {degree: moderate}
    source: NIISK 3.4, 5.73
    own_reading: true
    text: *least
  - id: sign.displaced
    when: {signs: {has: [displacement, separation, missing_member]}}
    then: {degree: moderate}
    source: NIISK 3.3, 4.36
    own_reading: true
  - id: sign.deflection
    when: {signs: {has: deflection}, deflection: {known: false}}
    then: {degree: light}
    source: NIISK tables 2, 9
    own_reading: true
    text: *least
  # Whatever else was seen is damage, so the member is not called undamaged.
  - id: sign.any
    when:
      signs:
        has: [crack, spalling, honeycombing, rebar_exposed, rebar_corrosion, rebar_rupture, buckled_bars, low_strength,
              out_of_plumb, bulging, short_bearing, settlement, mortar_loss, unit_decay, unit_loss, steel_corrosion, section_loss,
              steel_deformation, weld_defect, fastener_defect, coating_damage, rot, insect_damage, charring, burnt_through, soot,
              heat_damage, hole, fragment_damage, damp, efflorescence, biological_growth, joint_defect, finish_damage,
              roofing_damage, drainage_defect, window_damage, fixture_damage, soiling, thin_cover, mesh_rupture, overloaded]
    then: {degree: light}
    source: survey
    own_reading: true
    text:
      en: "Damage was seen ({signs}), so the degree is at least light"
      uk: "Виявлено пошкодження ({signs}), тому ступінь щонайменше слабкий"
      ru: "Обнаружены повреждения ({signs}), поэтому степень не ниже слабой"
  - id: sound.described
    when: {nothing_found: true}
    then: {degree: none}
    source: survey
    text:
      en: The survey found no defect
      uk: Обстеження не виявило дефектів
      ru: Обследование не выявило дефектов
