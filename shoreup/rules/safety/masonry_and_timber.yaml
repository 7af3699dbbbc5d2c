# Damage after which masonry and timber are strengthened even where the calculation passes them.
stage: conclude

limits:
  timber_loss_to_strengthen: 25  # % of the section

rules:
  - id: strengthen.masonry.crumbling
    when: {material: masonry, mortar_crumbles: true}
    then: {always_strengthened: true}
    source: Dobromyslov table 4
    own_reading: true
    text:
      en: Masonry whose mortar crumbles is strengthened whatever the calculation shows
      uk: Кладку з розчином, що кришиться, підсилюють незалежно від розрахунку
      ru: Кладку с крошащимся раствором усиливают независимо от расчёта
  - id: strengthen.masonry.split
    when: {material: masonry, element: [pier, column], signs: {has: [separation, crushing, may_fall]}}
    then: {always_strengthened: true}
    source: survey
    own_reading: true
    text:
      en: A pier or column that has split, crushed or come near to falling is strengthened whatever the calculation shows
      uk: Простінок чи стовп, що розшарувався, роздробився або може впасти, підсилюють незалежно від розрахунку
      ru: Простенок или столб, который расслоился, раздроблен или может упасть, усиливают независимо от расчёта
  - id: strengthen.timber.crushed
    when: {material: timber, signs: {has: crushing}}
    then: {always_strengthened: true}
    source: survey
    own_reading: true
    text:
      en: Crushed timber is strengthened whatever the calculation shows
      uk: Зім'яту деревину підсилюють незалежно від розрахунку
      ru: Смятую древесину усиливают независимо от расчёта
  - id: strengthen.timber.loss
    when: {material: timber, section_loss_pct: {gt: timber_loss_to_strengthen}}
    then: {always_strengthened: true}
    source: Dobromyslov table 5
    own_reading: true
    text:
      en: Timber that has lost over {limit} % of its section is strengthened whatever the calculation shows
      uk: Елемент, що втратив понад {limit} % перерізу, підсилюють незалежно від розрахунку
      ru: Элемент, потерявший более {limit} % сечения, усиливают независимо от расчёта
