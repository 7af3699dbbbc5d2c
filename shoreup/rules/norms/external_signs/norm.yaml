# An approximate visual method for any building, and a recommendation, not a norm. One sign is
# enough (2.4). Its tables for earthquake and fire are not used †.
norm:
  name: {en: External signs, uk: Зовнішні ознаки, ru: Внешние признаки}
  citation:
    en: A. N. Dobromyslov, Recommendations on judging the reliability of structures by their external signs, TsNIIPromzdaniy
    uk: А. Н. Добромислов, Рекомендації з оцінювання надійності будівельних конструкцій за зовнішніми ознаками, ЦНДІПромбудівель
    ru: А. Н. Добромыслов, Рекомендации по оценке надёжности строительных конструкций по внешним признакам, ЦНИИПромзданий
  in_force: always
  # Table 1. That 4 is limited is our own reading.
  grades:
    1: {category: normal}
    2: {category: serviceable}
    3: {category: limited}
    4:
      category: limited
      means:
        en: restrict the loads, and do not use it until it is strengthened
        uk: обмежити навантаження й не експлуатувати до підсилення
        ru: ограничить нагрузки и не эксплуатировать до усиления
    5: {category: emergency}

facts:
  # It has sagged, leant or shifted by an amount that nobody has measured.
  moved: {merge: any, traced: false}
  lost_hold: {merge: any, traced: false}

source: Dobromyslov table 1
rules:
  - id: any
    table:
      collapsed: {5: yes}
      unsteady: {5: yes †}
  - id: bearing
    table:
      bearing_loss_pct: {4: to 20 †, 5: over 20 †}
    source: Dobromyslov table 4
  - id: nothing_found
    when: {nothing_found: true}
    then: {grade: 1}
    text:
      en: The survey found no defect
      uk: Обстеження не виявило дефектів
      ru: Обследование не выявило дефектов
  - id: carries_no_load
    when: {material: other}
    then: {at_most: 3}
    source: survey
    own_reading: true
    text:
      en: It carries no load, so it is never worse than category {at_most}
      uk: Елемент не несе навантаження, тому його категорія не гірша за {at_most}
      ru: Элемент не несёт нагрузки, поэтому его категория не хуже {at_most}
