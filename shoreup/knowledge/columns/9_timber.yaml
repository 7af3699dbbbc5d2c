timber_grade:
  kind: integer
  worse: high
  label: {en: timber grade, uk: сорт деревини, ru: сорт древесины}
  help:
    en: The grade of sawn pine or spruce, from 1, the best, to 3. A blank is taken as 2.
    uk: Сорт пиляної сосни чи ялини, від 1 (найкращий) до 3. Порожня клітинка означає 2.
    ru: Сорт пилёной сосны или ели, от 1 (лучший) до 3. Пустая ячейка означает 2.
  aliases: [grade of timber, ґатунок деревини, сорт пиломатеріалу, сорт пиломатериала]
  possible: [1, 3]
  named: {I: 1, II: 2, III: 3, 1 сорт: 1, 2 сорт: 2, 3 сорт: 3, grade 1: 1, grade 2: 2, grade 3: 3}
service_years:
  kind: number
  worse: high
  label: {en: years of service, uk: строк служби деревини, ru: срок службы древесины}
  help:
    en: The years that the timber has served, plus those that it still has to. A blank is taken as 50.
    uk: Скільки років деревина вже прослужила, разом із тими, які ще має прослужити. Порожня клітинка означає 50.
    ru: Сколько лет древесина уже прослужила, вместе с теми, что ещё должна прослужить. Пустая ячейка означает 50.
  aliases: [service life, строк служби, термін служби, срок службы]
  possible: [0, 2000]
  likely: [5, 400]
damaged_length_mm:
  kind: number
  unit: mm
  finding: true
  worse: high
  label: {en: length of the damaged end, uk: довжина ураженого кінця, ru: длина поражённого конца}
  help:
    en: For a timber beam damaged at a support, the distance from that support to sound wood.
    uk: Для дерев’яної балки, ураженої біля опори, — відстань від цієї опори до здорової деревини.
    ru: Для деревянной балки, поражённой у опоры, — расстояние от этой опоры до здоровой древесины.
  aliases: [length to sound wood]
  possible: [0, 30000]
  likely: [50, 3000]
