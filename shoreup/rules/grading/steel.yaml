# Steel: mechanical damage.
stage: grade

limits:
  steel_section_severe: 50  # % of the section

rules:
  - id: steel.local.secondary
    when: {material: steel, secondary: true, steel_damage: [dent, local_bend]}
    then: {degree: light}
    source: NIISK 3.4
    text:
      en: "Secondary member: {steel_damage}"
      uk: "Другорядний елемент: {steel_damage}"
      ru: "Второстепенный элемент: {steel_damage}"
  - id: steel.dent.primary
    when: {material: steel, secondary: {not: true}, steel_damage: dent}
    then: {degree: moderate}
    source: NIISK 3.4
    own_reading: true
    text:
      en: "Primary member: {steel_damage}"
      uk: "Основний елемент: {steel_damage}"
      ru: "Основной элемент: {steel_damage}"
  - id: steel.local_bend.primary
    when: {material: steel, secondary: {not: true}, steel_damage: local_bend}
    then: {degree: moderate}
    source: NIISK 3.4
    text:
      en: "Primary member: {steel_damage}"
      uk: "Основний елемент: {steel_damage}"
      ru: "Основной элемент: {steel_damage}"
  - id: steel.tear
    when: {material: steel, steel_damage: tear}
    then: {degree: moderate}
    source: NIISK 3.4
    own_reading: true
    text:
      en: Tear, crack or hole in the steel
      uk: Надрив, тріщина або пробоїна в сталі
      ru: Надрыв, трещина или пробоина в стали
  - id: steel.broken.secondary
    when: {material: steel, secondary: true, steel_damage: [long_bend, rupture]}
    then: {degree: moderate}
    source: NIISK 3.4
    text:
      en: "Secondary member: {steel_damage}"
      uk: "Другорядний елемент: {steel_damage}"
      ru: "Второстепенный элемент: {steel_damage}"
  - id: steel.broken.primary
    when: {material: steel, secondary: {not: true}, steel_damage: [long_bend, rupture]}
    then: {degree: severe}
    source: NIISK 3.4
    text:
      en: "Primary member: {steel_damage}"
      uk: "Основний елемент: {steel_damage}"
      ru: "Основной элемент: {steel_damage}"
  - id: steel.joint_failure
    when: {material: steel, steel_damage: joint_failure}
    then: {degree: severe}
    source: NIISK 3.4
    text:
      en: A joint has failed
      uk: Зруйновано вузол
      ru: Разрушен узел

  # Findings typed in the columns for concrete and roofs, read as the nearest damage to steel
  - id: steel.crack
    when: {material: steel, crack_mm: {gt: 0}}
    then: {degree: moderate}
    source: NIISK 3.4
    own_reading: true
    text:
      en: Crack of {crack_mm} mm in the steel
      uk: Тріщина {crack_mm} мм у сталі
      ru: Трещина {crack_mm} мм в стали
  - id: steel.crack.unmeasured
    when: {material: steel, crack_type: {known: true}, crack_mm: {known: false}}
    then: {degree: moderate}
    source: NIISK 3.4
    own_reading: true
    text:
      en: Crack ({crack_type}) of unmeasured width
      uk: Тріщина ({crack_type}), ширину не виміряно
      ru: Трещина ({crack_type}), ширина не измерена
  - id: steel.hole
    when:
      material: steel
      element: {not: [roof, slab, ribbed_slab, hollow_core_slab, wall_panel]}
      hole_mm: {gt: 0}
    then: {degree: moderate}
    source: NIISK 3.4
    own_reading: true
    text:
      en: Hole of {hole_mm} mm in a steel member
      uk: Пробоїна {hole_mm} мм у сталевому елементі
      ru: Пробоина {hole_mm} мм в стальном элементе
  - id: steel.section_loss
    when: {material: steel, section_loss_pct: {gt: 0, lt: steel_section_severe}}
    then: {degree: moderate, needs_calculation: true}
    source: NIISK 3.4
    own_reading: true
    text:
      en: "Section loss of {section_loss_pct} %: check the member by calculation"
      uk: "Втрата перерізу {section_loss_pct} %: перевірте елемент розрахунком"
      ru: "Потеря сечения {section_loss_pct} %: проверьте элемент расчётом"
  - id: steel.section_loss.severe
    when: {material: steel, section_loss_pct: {ge: steel_section_severe}}
    then: {degree: severe, needs_calculation: true}
    source: NIISK 3.4
    own_reading: true
    text:
      en: "Section loss of {section_loss_pct} %, which is {limit} % or more"
      uk: "Втрата перерізу {section_loss_pct} %, тобто {limit} % або більше"
      ru: "Потеря сечения {section_loss_pct} %, то есть {limit} % или более"
  - id: steel.anchorage
    when: {material: steel, anchorage_failed: true}
    then: {degree: severe}
    source: NIISK 3.4
    own_reading: true
    text:
      en: The anchorage has failed
      uk: Порушено анкерування
      ru: Нарушена анкеровка
  - id: steel.fixings
    when: {material: steel, fixings: [torn, destroyed]}
    then: {degree: severe}
    source: NIISK 3.4
    own_reading: true
    text:
      en: Fixings are {fixings}
      uk: Кріплення {fixings}
      ru: Крепления {fixings}
  - id: steel.unsteady
    when: {material: steel, unsteady: true}
    then: {degree: severe}
    source: NIISK 3.4
    own_reading: true
    text:
      en: The member is unsteady
      uk: Конструкція хитка
      ru: Конструкция зыбкая
