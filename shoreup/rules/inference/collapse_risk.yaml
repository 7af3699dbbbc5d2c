# What follows from the degree.
stage: conclude

rules:
  - id: risk.total
    when: {degree: total}
    then: {collapse_risk: true}
    source: NIISK 2.6, 3.4
    text:
      en: Total damage is a risk of collapse
      uk: Повний ступінь пошкодження означає загрозу обвалення
      ru: Полная степень повреждения означает угрозу обрушения
  - id: risk.severe_steel
    when: {material: steel, degree: severe}
    then: {collapse_risk: true}
    source: NIISK 3.4
    text:
      en: Severely damaged steel no longer carries its service load and may collapse
      uk: Сильно пошкоджена сталева конструкція не несе експлуатаційного навантаження й може обвалитися
      ru: Сильно повреждённая стальная конструкция не несёт эксплуатационную нагрузку и может обрушиться
