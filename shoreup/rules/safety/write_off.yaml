# How far a damaged member may be relied on.
stage: conclude

rules:
  - id: write_off.total
    when: {degree: total}
    then: {written_off: true}
    source: NIISK 2.6, 3.4
    text:
      en: A member with total damage is credited with no strength
      uk: Несучу здатність елемента з повним ступенем пошкодження не враховують
      ru: Несущую способность элемента с полной степенью повреждения не учитывают
  - id: write_off.overheated
    when: {material: steel, non_structural: true}
    then: {written_off: true}
    source: NIISK table 10
    text:
      en: Steel that may no longer carry load is credited with no strength
      uk: Несучу здатність сталі, непридатної сприймати навантаження, не враховують
      ru: Несущую способность стали, непригодной нести нагрузку, не учитывают
  - id: strengthen.severe
    when: {degree: severe}
    then: {always_strengthened: true}
    source: NIISK 2.6
    text:
      en: Severe damage is restored only by strengthening, whatever the calculation shows
      uk: Сильне пошкодження усувають лише підсиленням, хоч би що показав розрахунок
      ru: Сильное повреждение устраняют только усилением, что бы ни показал расчёт
  - id: strengthen.ruptured_bars
    when: {material: rc, signs: {has: rebar_rupture}, rebar_rupture_pct: {known: false}}
    then: {always_strengthened: true}
    source: NIISK 2.6
    own_reading: true
    text:
      en: Broken bars are made up for only by strengthening
      uk: Розірвану арматуру компенсують лише підсиленням
      ru: Разорванную арматуру возмещают только усилением
