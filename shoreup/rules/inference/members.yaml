# How a member works.
stage: infer

rules:
  - id: compressed.by_stress
    when: {stress: compression}
    then: {compressed: true}
    source: survey
    text:
      en: The member is in compression
      uk: Елемент стиснутий
      ru: Элемент сжат
  - id: compressed.column
    when: {element: column, stress: {known: false}}
    then: {compressed: true}
    source: NIISK 2.5
    text:
      en: A column is taken as compressed unless the survey says otherwise
      uk: Колону вважають стиснутою, якщо не вказано інше
      ru: Колонна считается сжатой, если не указано иное
  - id: compressed.by_force
    when: {element: [truss_member, bracing], stress: {known: false}, n_kn: {gt: 0}}
    then: {compressed: true}
    source: statics
    own_reading: true
    text:
      en: The axial force compresses the member
      uk: Поздовжня сила стискає елемент
      ru: Продольная сила сжимает элемент
  - id: secondary.by_role
    when: {material: steel, role: secondary}
    then: {secondary: true}
    source: survey
    text:
      en: The member is secondary
      uk: Елемент другорядний
      ru: Элемент второстепенный
  - id: secondary.by_kind
    when: {material: steel, element: [purlin, bracing], role: {known: false}}
    then: {secondary: true}
    source: NIISK 3.4
    text:
      en: Purlins and bracing are secondary unless the survey says otherwise
      uk: Прогони та в’язі вважають другорядними, якщо не вказано інше
      ru: Прогоны и связи считаются второстепенными, если не указано иное
