text: {en: "Surveyor's description", uk: Опис дефекту або пошкодження, ru: Описание дефекта или повреждения}
extent: {en: "Extent, photo", uk: "Обсяг, фото", ru: "Объём, фото"}
category: {en: Condition, uk: Технічний стан, ru: Техническое состояние}
by_norm: {en: By each rule set, uk: Оцінка за методиками, ru: Оценка по методикам}
norms: {en: Rule sets in force, uk: Застосовані методики, ru: Применённые методики}
read_as: {en: "Read as: {findings}", uk: "Враховано: {findings}", ru: "Учтено: {findings}"}
unread: {en: "not read: “{clause}”", uk: "не прочитано: «{clause}»", ru: "не прочитано: «{clause}»"}
recommendation: {en: "Surveyor advises: {text}", uk: "Рекомендація обстежувача: {text}", ru: "Рекомендация обследователя: {text}"}
at_worst: {en: "at worst {category}", uk: "у найгіршому разі {category}", ru: "в худшем случае {category}"}
settle: {en: "settled by: {what}", uk: "уточнити: {what}", ru: "уточнить: {what}"}
provisional: {en: "{text} (provisional)", uk: "{text} (попередньо)", ru: "{text} (предварительно)"}
decided: {en: "engineer's decision: {reason}", uk: "рішення інженера: {reason}", ru: "решение инженера: {reason}"}
computed: {en: "computed: {category}", uk: "обчислено: {category}", ru: "вычислено: {category}"}
surveyors: {en: "surveyor's category: {category}", uk: "категорія обстежувача: {category}", ru: "категория обследователя: {category}"}
disagrees:
  en: "surveyor's category differs: {category}"
  uk: "категорія обстежувача інша: {category}"
  ru: "категория обследователя другая: {category}"
carries:
  en: "can take {percent} % of its design load"
  uk: "витримує {percent} % розрахункового навантаження"
  ru: "выдерживает {percent} % расчётной нагрузки"
today: {en: "today: {measures}", uk: "сьогодні: {measures}", ru: "сегодня: {measures}"}
evacuate: {en: get everyone away, uk: вивести людей, ru: вывести людей}
take_down: {en: take down, uk: демонтувати, ru: демонтировать}
clear: {en: clear the wreckage, uk: розібрати завал, ru: разобрать завал}
cover: {en: cover from the rain, uk: накрити від опадів, ru: укрыть от осадков}
cordon: {en: close off, uk: огородити, ru: оградить}
shore: {en: prop, uk: підперти, ru: подпереть}
unload: {en: unload, uk: розвантажити, ru: разгрузить}
limit_load: {en: limit the load, uk: обмежити навантаження, ru: ограничить нагрузку}
needs_design: {en: an engineer has to design it, uk: потрібен окремий проєкт, ru: нужен отдельный проект}
cautions: {en: Cautions, uk: Примітки, ru: Примечания}
see_cautions: {en: "see caution {numbers}", uk: "див. прим. {numbers}", ru: "см. прим. {numbers}"}
unplaced:
  en: "Not on the plans, or not all of their defects, for want of a place on the grid: {ids}."
  uk: "На схеми не нанесено, повністю або частково, бо немає прив’язки до осей: {ids}."
  ru: "На схемы не нанесены, полностью или частично, так как нет привязки к осям: {ids}."
no_plan:
  en: "There is no plan, as no element has a place on the grid."
  uk: "Схем немає, бо жоден елемент не прив’язано до осей."
  ru: "Схем нет, так как ни один элемент не привязан к осям."
not_attached: {en: "{name} (not attached)", uk: "{name} (не додано)", ru: "{name} (не приложено)"}
as_for: {en: "as for {id}", uk: "див. {id}", ru: "см. {id}"}
quoted: {en: "“{text}”", uk: "«{text}»", ru: "«{text}»"}
not_counted:
  en: "NOT COUNTED in the calculation: {things}."
  uk: "У розрахунку НЕ ВРАХОВАНО: {things}."
  ru: "В расчёте НЕ УЧТЕНО: {things}."
foreign_norms:
  en: "The categories rest on no Russian norm, but the calculations follow the SP clauses that their sheets cite. They have not been checked against the national norms."
  uk: "Категорії визначено без російських норм, але розрахунки виконано за пунктами СП, зазначеними в них. Відповідність розрахунків ДБН не перевірено."
  ru: "Категории определены без российских норм, но расчёты выполнены по указанным в них пунктам СП. Соответствие расчётов национальным нормам не проверено."
