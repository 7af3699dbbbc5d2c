# The conclusions, in the documents and the terminal.
building: {en: "Condition of the building:", uk: "Технічний стан будівлі:", ru: "Техническое состояние здания:"}
obliges_emergency:
  en: "Stop using it, make it safe and keep it under watch."
  uk: "Припинити експлуатацію, вжити протиаварійних заходів і вести спостереження."
  ru: "Прекратить эксплуатацию, принять противоаварийные меры и вести наблюдение."
obliges_limited:
  en: "Keep it under watch, and repair or strengthen it."
  uk: "Вести спостереження, відремонтувати або підсилити."
  ru: "Вести наблюдение, отремонтировать или усилить."

dangers: {en: Dangers, uk: Небезпеки, ru: Опасности}
collapse_risks: {en: At risk of collapse, uk: Загроза обвалення, ru: Угроза обрушения}
overloaded: {en: Overloaded, uk: Перевантажені, ru: Перегружены}
emergencies: {en: In emergency condition, uk: В аварійному стані, ru: В аварийном состоянии}
loose: {en: Parts that may fall, uk: Можуть упасти, ru: Могут упасть}
endangered: {en: On an unsafe support, uk: На ненадійній опорі, ru: На ненадёжной опоре}
none_found: {en: None found, uk: Не виявлено, ru: Не выявлены}
open: {en: Not ruled out, uk: Не виключено, ru: Не исключены}
not_safe_yet:
  en: Safety is not confirmed until what is still unknown has been settled.
  uk: "Безпеку не підтверджено, доки не з’ясовано те, що ще невідомо."
  ru: "Безопасность не подтверждена, пока не выяснено то, что ещё неизвестно."

today: {en: To do today, uk: Виконати сьогодні, ru: Выполнить сегодня}
evacuate: {en: Get everyone away, uk: Вивести людей, ru: Вывести людей}
take_down: {en: Take down, uk: Демонтувати, ru: Демонтировать}
clear: {en: Clear the wreckage, uk: Розібрати завал, ru: Разобрать завал}
cover: {en: Cover from the rain, uk: Накрити від опадів, ru: Укрыть от осадков}
cordon: {en: Close off the area at, uk: Огородити зону біля, ru: Оградить зону у}
shore: {en: "Prop, in this order", uk: "Підперти, у такому порядку", ru: "Подпереть, в таком порядке"}
unload: {en: Unload, uk: Розвантажити, ru: Разгрузить}
limit_load:
  en: "Limit the load, in % of the design load"
  uk: "Обмежити навантаження, у % розрахункового"
  ru: "Ограничить нагрузку, в % расчётной"

engineer:
  en: Lowered from emergency by the engineer
  uk: Виведено з аварійного стану рішенням інженера
  ru: Выведены из аварийного состояния решением инженера
lowered:
  en: "Taken as {category}. Reason: {reason}"
  uk: "Прийнято стан: {category}. Підстава: {reason}"
  ru: "Принято состояние: {category}. Основание: {reason}"

unknown: {en: Still unknown, uk: Ще невідомо, ru: Ещё неизвестно}
lost_rows: {en: Not assessed, uk: Не оцінено, ru: Не оценено}
lost_rows_text:
  en: "{rows}. These rows were refused and may describe a danger; an engineer must read them."
  uk: "{rows}. Ці рядки відхилено, а в них може бути описано небезпеку; їх має прочитати інженер."
  ru: "{rows}. Эти строки отклонены, а в них может быть описана опасность; их должен прочитать инженер."
could_be_emergencies: {en: Could prove an emergency, uk: Можуть бути аварійними, ru: Могут быть аварийными}
settle: {en: "To settle it, find: {what}", uk: "Щоб з’ясувати, визначте: {what}", ru: "Чтобы выяснить, определите: {what}"}
unread: {en: Not read in full, uk: Прочитано не повністю, ru: Прочитаны не полностью}
unread_text:
  en: They may be worse than shown; an engineer must read their text
  uk: Стан може бути гіршим; їхній опис має прочитати інженер
  ru: Состояние может быть хуже; их описание должен прочитать инженер
incomplete: {en: With refused values, uk: З відхиленими даними, ru: С отклонёнными данными}
incomplete_text:
  en: They may be worse than shown until those values are confirmed
  uk: "Стан може бути гіршим, доки ці дані не уточнено"
  ru: "Состояние может быть хуже, пока эти данные не уточнены"
not_inspected: {en: Not inspected, uk: Не обстежено, ru: Не обследованы}
unverified: {en: Not yet calculated, uk: Ще не розраховано, ru: Ещё не рассчитаны}

work: {en: Repair or replace, uk: Ремонт чи заміна, ru: Ремонт или замена}
replace: {en: To be replaced, uk: Підлягають заміні, ru: Подлежат замене}
decisions: {en: Elements by decision, uk: Елементи за рішеннями, ru: Элементы по решениям}
time_and_cost: {en: Time and cost, uk: Строк і вартість, ru: Срок и стоимость}
days:
  en: "Days of work, at assumed durations: {days}."
  uk: "Діб роботи за прийнятими тривалостями: {days}."
  ru: "Суток работы при принятых сроках: {days}."

# The terminal alone
at_worst: {en: "(at worst {category})", uk: "(найгірше: {category})", ru: "(в худшем случае: {category})"}
is_overloaded: {en: OVERLOADED, uk: ПЕРЕВАНТАЖЕННЯ, ru: ПЕРЕГРУЗКА}
is_unread: {en: NOT READ IN FULL, uk: ПРОЧИТАНО НЕ ПОВНІСТЮ, ru: ПРОЧИТАНО НЕ ПОЛНОСТЬЮ}
unchecked: {en: NOT ALL CALCULATED, uk: НЕ ВСЕ РОЗРАХОВАНО, ru: НЕ ВСЁ РАССЧИТАНО}
by_engineer: {en: "engineer's category", uk: категорія інженера, ru: категория инженера}
more: {en: "… and {count} more in the register.", uk: "… і ще {count} у відомості.", ru: "… и ещё {count} в ведомости."}
likewise:
  en: "{count} more like it, in rows {rows}"
  uk: "ще таких самих: {count}, у рядках {rows}"
  ru: "ещё таких же: {count}, в строках {rows}"
