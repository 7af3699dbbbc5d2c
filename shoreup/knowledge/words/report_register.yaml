text: {en: "Surveyor's description", uk: Опис обстежувача, ru: Описание обследователя}
extent: {en: "Extent, photo", uk: "Обсяг, фото", ru: "Объём, фото"}
category: {en: Condition, uk: Технічний стан, ru: Техническое состояние}
by_norm: {en: By each rule set, uk: За кожним набором правил, ru: По каждому набору правил}
norms: {en: Rule sets in force, uk: Застосовані набори правил, ru: Применённые наборы правил}
read_as: {en: "Read as: {findings}", uk: "Прочитано як: {findings}", ru: "Прочитано как: {findings}"}
unread: {en: "not read: “{clause}”", uk: "не прочитано: «{clause}»", ru: "не прочитано: «{clause}»"}
recommendation: {en: "Surveyor advises: {text}", uk: "Обстежувач радить: {text}", ru: "Обследователь советует: {text}"}
at_worst: {en: "at worst {category}", uk: "у найгіршому разі {category}", ru: "в худшем случае {category}"}
settle: {en: "settled by: {what}", uk: "уточнить: {what}", ru: "уточнит: {what}"}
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
cautions: {en: Cautions, uk: Застереження, ru: Предостережения}
see_cautions: {en: "see caution {numbers}", uk: "див. застереження {numbers}", ru: "см. предостережение {numbers}"}
unplaced:
  en: "Not on the plans, or not all of their defects, for want of a place on the grid: {ids}."
  uk: "На схеми не нанесено, повністю або частково, бо немає прив’язки до осей: {ids}."
  ru: "На схемы не нанесены, полностью или частично, так как нет привязки к осям: {ids}."
no_plan:
  en: "There is no plan, as no element has a place on the grid."
  uk: "Схем немає, бо жоден елемент не прив’язано до осей."
  ru: "Схем нет, так как ни один элемент не привязан к осям."
not_attached: {en: "{name} (not attached)", uk: "{name} (не додано)", ru: "{name} (не приложено)"}
