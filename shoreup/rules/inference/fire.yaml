# Signs of fire. One on any row brings in the fire table for every row of the element.
stage: infer

rules:
  - id: fire.by_cause
    when: {cause: {has: fire}}
    then: {fire: true}
    source: survey
    text:
      en: Fire is a cause of the damage
      uk: Серед причин пошкодження є пожежа
      ru: Среди причин повреждения есть пожар
  - id: fire.by_soot
    when: {soot: [traces, full]}
    then: {fire: true}
    source: NIISK table 3
    text:
      en: Soot ({soot}) shows that there was a fire
      uk: Кіптява ({soot}) свідчить про пожежу
      ru: Копоть ({soot}) указывает на пожар
  - id: fire.by_colour
    when: {material: rc, colour: [pink, brown_yellow, yellow]}
    then: {fire: true}
    source: NIISK table 3
    text:
      en: The colour of the concrete ({colour}) shows that there was a fire
      uk: Колір бетону ({colour}) свідчить про пожежу
      ru: Цвет бетона ({colour}) указывает на пожар
  - id: fire.by_bar_temperature
    when: {material: rc, rebar_temp_c: {gt: 0}}
    then: {fire: true}
    source: NIISK 2.11
    text:
      en: A bar temperature of {rebar_temp_c} °C shows that there was a fire
      uk: Температура арматури {rebar_temp_c} °C свідчить про пожежу
      ru: Температура арматуры {rebar_temp_c} °C указывает на пожар
  - id: fire.by_concrete_temperature
    when: {material: rc, concrete_temp_c: {gt: 0}}
    then: {fire: true}
    source: NIISK 2.12
    text:
      en: A concrete temperature of {concrete_temp_c} °C shows that there was a fire
      uk: Температура бетону {concrete_temp_c} °C свідчить про пожежу
      ru: Температура бетона {concrete_temp_c} °C указывает на пожар
  - id: fire.by_damaged_depth
    when: {material: rc, damaged_depth_mm: {gt: 0}}
    then: {fire: true}
    source: NIISK table 3
    text:
      en: A burnt layer of {damaged_depth_mm} mm shows that there was a fire
      uk: Обпалений шар {damaged_depth_mm} мм свідчить про пожежу
      ru: Обожжённый слой {damaged_depth_mm} мм указывает на пожар
  - id: fire.by_scale
    when: {material: steel, steel_scale: {known: true, not: none}}
    then: {fire: true}
    source: NIISK 3.8
    text:
      en: The surface of the steel ({steel_scale}) shows that there was a fire
      uk: Поверхня сталі ({steel_scale}) свідчить про пожежу
      ru: Поверхность стали ({steel_scale}) указывает на пожар
