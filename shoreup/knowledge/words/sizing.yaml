no_size:
  en: No size within the detailing limits carries the demand.
  uk: Жоден варіант у межах конструктивних вимог не сприймає розрахункових зусиль.
  ru: Ни один вариант в пределах конструктивных требований не воспринимает расчётных усилий.
heaviest_fails:
  en: "No size within the detailing limits works. The heaviest one tried fails on: {why}"
  uk: "Жоден варіант у межах конструктивних вимог не підходить. Найважчий із перевірених не проходить: {why}"
  ru: "Ни один вариант в пределах конструктивных требований не подходит. Самый тяжёлый из проверенных не проходит: {why}"
needs_data:
  en: "Cannot be calculated without: {what}."
  uk: "Для розрахунку бракує даних: {what}."
  ru: "Для расчёта не хватает данных: {what}."
wanted:
  en: "{what}: needed for the calculation."
  uk: "{what}: потрібно для розрахунку."
  ru: "{what}: нужно для расчёта."
