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
# Over a count of elements.
hazards: {en: "Ordnance, gas or live cables", uk: "Боєприпаси, газ або напруга", ru: "Боеприпасы, газ или напряжение"}
collapse_risks: {en: At risk of collapse, uk: Загроза обвалення, ru: Угроза обрушения}
overloaded: {en: Overloaded, uk: Перевантажені, ru: Перегружены}
emergencies: {en: In emergency condition, uk: В аварійному стані, ru: В аварийном состоянии}
loose: {en: Parts that may fall, uk: Можуть упасти, ru: Могут упасть}
endangered: {en: On an unsafe support, uk: На ненадійній опорі, ru: На ненадёжной опоре}
# Before what is wrong with one.
as_collapsed: {en: Collapsed, uk: Обвалення, ru: Обрушение}
as_collapse_risk: {en: At risk of collapse, uk: Загроза обвалення, ru: Угроза обрушения}
as_overloaded: {en: Overloaded, uk: Перевантаження, ru: Перегрузка}
as_emergency: {en: In emergency condition, uk: Аварійний стан, ru: Аварийное состояние}
as_surveyors: {en: An emergency to the surveyor, uk: Аварійний стан за оцінкою обстежувача, ru: Аварийное по оценке обследователя}
as_loose: {en: May fall, uk: Загроза падіння, ru: Угроза падения}
as_endangered: {en: On an unsafe support, uk: Ненадійна опора, ru: Ненадёжная опора}
as_precaution: {en: Needs a precaution, uk: Потрібні запобіжні заходи, ru: Нужны меры предосторожности}
rests_on: {en: "It rests on {ids}", uk: "Спирається на {ids}", ru: "Опирается на {ids}"}
then_replace: {en: later replace, uk: згодом замінити, ru: затем заменить}
limit_to:
  en: "keep the load within {percent} % of the design load"
  uk: "обмежити навантаження до {percent} % розрахункового"
  ru: "ограничить нагрузку до {percent} % расчётной"
war_is_extent:
  en: That category tells how much is damaged, not whether the building is safe.
  uk: Ця категорія визначає обсяг руйнувань, а не безпечність будівлі.
  ru: Эта категория определяет объём разрушений, а не безопасность здания.
none_found: {en: None found, uk: Не виявлено, ru: Не выявлены}
open: {en: Not ruled out, uk: Не виключено, ru: Не исключены}
not_safe_yet:
  en: Safety is not confirmed until what is still unknown has been settled.
  uk: "Безпеку не підтверджено, доки не з’ясовано те, що ще невідомо."
  ru: "Безопасность не подтверждена, пока не выяснено то, что ещё неизвестно."

today: {en: To do today, uk: Виконати сьогодні, ru: Выполнить сегодня}
shore: {en: "Prop, in this order", uk: "Підпирати в такому порядку", ru: "Подпирать в таком порядке"}
no_storey:
  en: "The storey of {ids} is not recorded, so check its place in this order"
  uk: "Для {ids} поверх не вказано, черговість уточнити на місці"
  ru: "Для {ids} этаж не указан, очерёдность уточнить на месте"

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
settle: {en: "check: {what}", uk: "уточнити: {what}", ru: "уточнить: {what}"}
closer_look: {en: extent of the damage, uk: ступінь пошкодження, ru: степень повреждения}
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

work: {en: Repair or replace, uk: Ремонт чи заміна, ru: Ремонт или замена}
unverified: {en: Not yet calculated, uk: Потребують розрахунку, ru: Требуют расчёта}
partly_sized: {en: "Sized, with checks still open", uk: "Розраховано, але не все перевірено", ru: "Рассчитаны, но не всё проверено"}
decisions: {en: "Elements, time and cost", uk: "Елементи, строк і вартість", ru: "Элементы, срок и стоимость"}
days:
  en: "Estimated duration: {days} days."
  uk: "Орієнтовна тривалість робіт: {days} дн."
  ru: "Ориентировочная продолжительность работ: {days} дн."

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
differs: {en: "Against the surveyor's categories", uk: Порівняння з категоріями обстежувача, ru: Сравнение с категориями обследователя}
theirs:
  en: "surveyor “{theirs}”, computed “{ours}”: {ids}"
  uk: "в обстежувача «{theirs}», за оцінкою «{ours}»: {ids}"
  ru: "у обследователя «{theirs}», по оценке «{ours}»: {ids}"
declare_scale:
  en: "Categories not compared: {words}. Say what each means in the project file, under `words`, `category`, such as `4: emergency`."
  uk: "Не порівняно категорії: {words}. Поясніть свою шкалу у файлі проєкту, у розділі `words`, `category`, наприклад `4: аварійний`."
  ru: "Не сопоставлены категории: {words}. Поясните свою шкалу в файле проекта, в разделе `words`, `category`, например `4: аварийное`."
degree: {en: "{degree}", uk: "{degree} ступінь", ru: "{degree} степень"}
