# Steel after fire. Table 10 says how the steel may be used, so every degree is an own reading.
stage: grade

limits:
  hardness_loss_moderate: 15  # %
  overheated_steel_capacity: 0.75

rules:
  - id: steel.scale.light
    when: {material: steel, steel_scale: [paint_burnt, temper_colours, light_scale, soot]}
    then: {degree: light}
    source: NIISK table 10
    own_reading: true
    text:
      en: "Surface of the steel: {steel_scale}"
      uk: "Поверхня сталі: {steel_scale}"
      ru: "Поверхность стали: {steel_scale}"
  - id: steel.soot
    when: {material: steel, soot: [traces, full]}
    then: {degree: light}
    source: NIISK table 10
    own_reading: true
    text:
      en: "Soot: {soot}"
      uk: "Кіптява: {soot}"
      ru: "Копоть: {soot}"

  # The ban on hot working is printed for thin scale, and is kept for all that is worse.
  - id: steel.scale.thin
    when: {material: steel, steel_scale: thin_scale}
    then: {degree: light, no_hot_work: true}
    source: NIISK table 10
    own_reading: true
    text:
      en: "Surface of the steel: {steel_scale}; no hot working"
      uk: "Поверхня сталі: {steel_scale}; гарячу обробку заборонено"
      ru: "Поверхность стали: {steel_scale}; горячая обработка запрещена"
  - id: steel.scale.flaking
    when: {material: steel, steel_scale: flaking_scale}
    then: {degree: moderate, capacity_factor: overheated_steel_capacity, no_hot_work: true}
    source: NIISK table 10
    own_reading: true
    text:
      en: "Surface of the steel: {steel_scale}; capacity × {capacity_factor}; no hot working"
      uk: "Поверхня сталі: {steel_scale}; несуча здатність × {capacity_factor}; гарячу обробку заборонено"
      ru: "Поверхность стали: {steel_scale}; несущая способность × {capacity_factor}; горячая обработка запрещена"
  - id: steel.scale.thick
    when: {material: steel, steel_scale: thick_scale}
    then: {degree: severe, capacity_factor: 0, non_structural: true, no_hot_work: true}
    source: NIISK table 10
    own_reading: true
    text:
      en: "Surface of the steel: {steel_scale}; fit for non-structural use only"
      uk: "Поверхня сталі: {steel_scale}; придатна лише для неробочих елементів"
      ru: "Поверхность стали: {steel_scale}; пригодна только для нерабочих элементов"
  - id: steel.scale.burnt
    when: {material: steel, steel_scale: burnt}
    then: {degree: total, capacity_factor: 0, non_structural: true, no_hot_work: true}
    source: NIISK table 10
    own_reading: true
    text:
      en: "Surface of the steel: {steel_scale}; unfit for any use"
      uk: "Поверхня сталі: {steel_scale}; до використання непридатна"
      ru: "Поверхность стали: {steel_scale}; к использованию непригодна"

  # Past the limit, the table's next row allows no load-bearing use.
  - id: steel.hardness.moderate
    when: {material: steel, hardness_loss_pct: {gt: 0, le: hardness_loss_moderate}}
    then: {degree: moderate, capacity_factor: overheated_steel_capacity}
    source: NIISK table 10
    own_reading: true
    text:
      en: Hardness down by {hardness_loss_pct} %, not over {limit} %; capacity × {capacity_factor}
      uk: Твердість сталі знижена на {hardness_loss_pct} %, не більше {limit} %; несуча здатність × {capacity_factor}
      ru: Твёрдость стали снижена на {hardness_loss_pct} %, не более {limit} %; несущая способность × {capacity_factor}
  - id: steel.hardness.severe
    when: {material: steel, hardness_loss_pct: {gt: hardness_loss_moderate}}
    then: {degree: severe, capacity_factor: 0, non_structural: true}
    source: NIISK table 10
    own_reading: true
    text:
      en: Hardness down by {hardness_loss_pct} %, over {limit} %; fit for non-structural use only
      uk: Твердість сталі знижена на {hardness_loss_pct} %, понад {limit} %; придатна лише для неробочих елементів
      ru: Твёрдость стали снижена на {hardness_loss_pct} %, более {limit} %; пригодна только для нерабочих элементов
