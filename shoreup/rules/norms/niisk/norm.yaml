# NIISK knows only degrees. Each is given the category that fits its capacity in table 2 and 3.4.
norm:
  name: {en: NIISK, uk: НДІБК, ru: НИИСК}
  citation:
    en: NIISK, Recommendations on assessing and strengthening structures of industrial buildings, 1989
    uk: НДІБК, Рекомендації з оцінювання стану та підсилення конструкцій промислових будівель, 1989
    ru: НИИСК, Рекомендации по оценке состояния и усилению конструкций промышленных зданий, 1989
  in_force: always
  covers: {material: [rc, steel]}
  grades:
    none: {category: normal, name: {en: no damage, uk: без пошкоджень, ru: без повреждений}}
    light: {category: serviceable, name: {en: light damage, uk: слабкі пошкодження, ru: слабые повреждения}}
    moderate: {category: limited, name: {en: moderate damage, uk: середні пошкодження, ru: средние повреждения}}
    severe: {category: limited, name: {en: severe damage, uk: сильні пошкодження, ru: сильные повреждения}}
    collapse_risk: {category: emergency, name: {en: risk of collapse, uk: загроза обвалення, ru: угроза обрушения}}
    total: {category: emergency, name: {en: total damage, uk: повне пошкодження, ru: полное повреждение}}

source: NIISK table 2, 3.4
rules:
  - id: pairing
    table:
      degree: {none: none, light: light, moderate: moderate, total: total}
      collapse_risk: {collapse_risk: yes}
    own_reading: true

  # Severe damage may prove an emergency.
  - id: severe.beam
    when: {degree: severe, short_of_demand: {known: false}, compressed: {not: true}}
    then: {grade: severe, at_worst: emergency, settled_by: m_knm}
    own_reading: true
  - id: severe.compressed
    when: {degree: severe, short_of_demand: {known: false}, compressed: true}
    then: {grade: severe, at_worst: emergency, settled_by: n_kn}
    own_reading: true
  - id: severe.calculated
    when: {degree: severe, short_of_demand: {known: true}}
    then: {grade: severe, at_worst: emergency, settled_by: decided_category}
    own_reading: true
