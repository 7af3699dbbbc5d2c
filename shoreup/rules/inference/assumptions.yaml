# Where a blank could change the degree, say what was taken in its place.
stage: assume

rules:
  - id: assume.not_prestressed.narrow
    when:
      material: rc
      element: {not: wall_panel}
      prestressed: {known: false}
      crack_mm: {gt: prestressed_crack_light}
      degree: light
    then: {assumed: prestressed}
    source: survey
    text: &not_prestressed
      en: "Prestress is not recorded: the crack is graded as in an ordinary member"
      uk: "Попереднє напруження не вказано: тріщину оцінено як у звичайному елементі"
      ru: "Предварительное напряжение не указано: трещина оценена как в обычном элементе"
  - id: assume.not_prestressed.wide
    when:
      material: rc
      element: {not: wall_panel}
      prestressed: {known: false}
      crack_mm: {gt: prestressed_crack_moderate}
      degree: moderate
    then: {assumed: prestressed}
    source: survey
    text: *not_prestressed
  - id: assume.crack_type.narrow
    when: {material: rc, crack_mm: {gt: 0}, crack_type: {known: false}, degree: light}
    then: {assumed: crack_type}
    source: survey
    text: &by_width
      en: "The type of a crack is not recorded: it is graded by its width alone"
      uk: "Тип тріщини не вказано: її оцінено лише за шириною"
      ru: "Тип трещины не указан: она оценена только по ширине"
  - id: assume.crack_type.wide
    when: {material: rc, crack_mm: {gt: through_crack_moderate}, crack_type: {known: false}, degree: moderate}
    then: {assumed: crack_type}
    source: survey
    text: *by_width
  - id: assume.crack_type.compressed
    when: {material: rc, compressed: true, crack_mm: {gt: 0}, crack_type: {known: false}, collapse_risk: {not: true}}
    then: {assumed: crack_type}
    source: survey
    text: *by_width
  - id: assume.narrow_crack
    when: {material: rc, crack_type: {known: true}, crack_mm: {known: false}, degree: {not: total}}
    then: {assumed: crack_mm}
    source: survey
    text:
      en: "The width of a crack is not recorded: it is graded as the narrowest"
      uk: "Ширину тріщини не вказано: її оцінено як найвужчу"
      ru: "Ширина трещины не указана: она оценена как самая узкая"
  - id: assume.no_crack
    when: {crack_type: {known: true}, crack_mm: 0}
    then: {assumed: crack_mm}
    source: survey
    text:
      en: "A crack has a type but a width of zero: it is taken as no crack"
      uk: "Для тріщини вказано тип, але ширина нульова: прийнято, що тріщини немає"
      ru: "У трещины указан тип, но ширина нулевая: принято, что трещины нет"
  - id: assume.crack_not_compressed
    when:
      material: rc
      stress: {known: false}
      compressed: {not: true}
      crack_type: [longitudinal, transverse]
      crack_mm: {not: 0}
      collapse_risk: {not: true}
    then: {assumed: stress}
    source: survey
    text:
      en: "The stress state is not recorded: the crack is graded as in a member that is not compressed"
      uk: "Напружений стан не вказано: тріщину оцінено як у нестиснутому елементі"
      ru: "Напряжённое состояние не указано: трещина оценена как в несжатом элементе"
  - id: assume.loss_not_compressed
    when:
      material: rc
      element: {not: wall_panel}
      stress: {known: false}
      compressed: {not: true}
      section_loss_pct: {gt: compression_loss_severe}
      degree: {not: total}
    then: {assumed: stress}
    source: survey
    text:
      en: "The stress state is not recorded: the section loss is graded as in a member that is not compressed"
      uk: "Напружений стан не вказано: втрату перерізу оцінено як у нестиснутому елементі"
      ru: "Напряжённое состояние не указано: потеря сечения оценена как в несжатом элементе"
  - id: assume.no_fire
    when: {material: rc, cause: {known: false}, fire: {not: true}, degree: [light, moderate, severe]}
    then: {assumed: cause}
    source: survey
    text:
      en: "Neither a cause nor a sign of fire is recorded: the fire table is not applied"
      uk: "Причину не вказано, ознак пожежі не записано: таблицю для пожежі не застосовано"
      ru: "Причина не указана, признаки пожара не записаны: таблица для пожара не применена"
  - id: assume.no_span
    when: {material: [rc, steel], deflection_mm: {gt: 0}, deflection: {known: false}}
    then: {assumed: span_mm, ungraded: true}
    source: survey
    text:
      en: A deflection of {deflection_mm} mm cannot be graded without the span
      uk: Прогин {deflection_mm} мм неможливо оцінити без прольоту
      ru: Прогиб {deflection_mm} мм невозможно оценить без пролёта
  - id: assume.secondary
    when:
      material: steel
      role: {known: false}
      secondary: true
      steel_damage: [dent, local_bend, long_bend, rupture]
      collapse_risk: {not: true}
    then: {assumed: role}
    source: survey
    text:
      en: "The role is not recorded: the member is graded as secondary"
      uk: "Роль не вказано: елемент оцінено як другорядний"
      ru: "Роль не указана: элемент оценён как второстепенный"
  - id: assume.purlin_unloaded
    when:
      material: steel
      element: purlin
      roof_loaded: {known: false}
      deflection: {gt: bow_purlin, le: bow_loaded_purlin}
    then: {assumed: roof_loaded}
    source: survey
    text:
      en: "Roof load is not recorded: the purlin takes the stricter limit of bow"
      uk: "Навантаження від покрівлі не вказано: для прогону взято суворішу межу прогину"
      ru: "Нагрузка от кровли не указана: для прогона принят более строгий предел прогиба"
  - id: assume.bow_compressed
    when:
      material: steel
      element: [truss_member, bracing]
      stress: {known: false}
      compressed: {not: true}
      deflection: {gt: bow_compression, le: bow_tension}
    then: {assumed: stress}
    source: survey
    text:
      en: "The stress state is not recorded: the bow takes the stricter limit, that of compression"
      uk: "Напружений стан не вказано: взято суворішу межу викривлення, як для стиску"
      ru: "Напряжённое состояние не указано: принят более строгий предел искривления, как для сжатия"
  - id: assume.bow_limit
    when:
      material: steel
      element: {not: [purlin, beam, crane_beam, truss, truss_member, bracing, column]}
      deflection: {gt: bow_light}
    then: {assumed: deflection}
    source: survey
    text:
      en: "NIISK table 9 has no limit of bow for this kind of element: that of a beam is used"
      uk: "У табл. 9 НДІБК немає межі прогину для такого елемента: взято межу для балки"
      ru: "В табл. 9 НИИСК нет предела прогиба для такого элемента: принят предел для балки"
