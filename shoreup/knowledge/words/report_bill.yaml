phase: {en: Phase, uk: Етап, ru: Этап}
days: {en: Days, uk: Доби, ru: Сутки}
in_order: {en: "In this order: {ids}", uk: "У такому порядку: {ids}", ru: "В таком порядке: {ids}"}
propped_later:
  en: "Propped only for the work: {ids}"
  uk: "Підперти лише на час робіт: {ids}"
  ru: "Подпереть только на время работ: {ids}"
overlap:
  en: "Phases overlap where one element's work does not wait for another's."
  uk: "Етапи перекриваються там, де роботи на одному елементі не залежать від робіт на іншому."
  ru: "Этапы перекрываются там, где работы на одном элементе не зависят от работ на другом."

unit: {en: Unit, uk: Од., ru: Ед.}
quantity: {en: Quantity, uk: Кількість, ru: Количество}
rate: {en: Rate, uk: Ціна, ru: Цена}
cost: {en: Cost, uk: Вартість, ru: Стоимость}
m: {en: m, uk: м, ru: м}
m2: {en: m², uk: м², ru: м²}
m3: {en: m³, uk: м³, ru: м³}
kg: {en: kg, uk: кг, ru: кг}
pcs: {en: pcs, uk: шт., ru: шт.}
unmeasured: {en: "not measured: {ids}", uk: "не виміряно: {ids}", ru: "не измерено: {ids}"}
partial_total: {en: Partial total, uk: Неповний підсумок, ru: Неполный итог}
whole: {en: "Cost: {amount}.", uk: "Вартість: {amount}.", ru: "Стоимость: {amount}."}
partial:
  en: "Partial cost: {amount}; some work has no rate or was not measured."
  uk: "Неповна вартість: {amount}; частина робіт не має ціни або не виміряна."
  ru: "Неполная стоимость: {amount}; часть работ не имеет цены или не измерена."
unpriced: {en: The work is not priced., uk: Вартість робіт не визначено., ru: Стоимость работ не определена.}
scope:
  en: Quantities are net, from the extents in the survey and from the calculations. Access and waste are not counted.
  uk: Обсяги наведено нетто, за даними обстеження та розрахунками. Риштування й відходи не враховано.
  ru: Объёмы даны нетто, по данным обследования и расчётам. Леса и отходы не учтены.
