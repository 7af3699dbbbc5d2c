inspect_unknown:
  en: Inspect it; no finding is recorded.
  uk: Обстежити елемент; результатів огляду немає.
  ru: Обследовать элемент; результатов осмотра нет.
inspect_to_settle:
  en: Measure before any repair. {what}.
  uk: Виміряйте до початку ремонту. {what}.
  ru: Измерьте до начала ремонта. {what}.
inspect_by: {en: "{how} {why}", uk: "{how} {why}", ru: "{how} {why}"}
inspect_incomplete:
  en: Correct its refused cells, measuring again if need be, and assess it again.
  uk: Виправити відхилені клітинки, за потреби повторити обміри та оцінити елемент знову.
  ru: Исправить отклонённые ячейки, при необходимости повторить обмеры и оценить элемент заново.
inspect_for_design:
  en: Take any missing measurements and size the strengthening; it is not yet calculated.
  uk: Виконати відсутні обміри та розрахувати підсилення; його ще не розраховано.
  ru: Выполнить недостающие обмеры и рассчитать усиление; оно ещё не рассчитано.
inspect_no_solution:
  en: Have an engineer confirm the method or design another; no calculated strengthening works.
  uk: Інженер має підтвердити спосіб або запроєктувати інший; жодне з розрахованих підсилень не підходить.
  ru: Инженер должен подтвердить способ или запроектировать другой; ни одно из рассчитанных усилений не подходит.
dismantle:
  en: Take it down.
  uk: Демонтувати елемент.
  ru: Демонтировать элемент.
repair:
  en: "{methods}."
  uk: "{methods}."
  ru: "{methods}."
cure:
  en: Let the new concrete or mortar harden; confirm its strength before loading it.
  uk: Витримати новий бетон або розчин; перед навантаженням підтвердити міцність.
  ru: Выдержать новый бетон или раствор; перед нагружением подтвердить прочность.
protect:
  en: Protect the exposed steel from corrosion and, where required, from fire.
  uk: Захистити відкриту сталь від корозії, а за потреби й від вогню.
  ru: Защитить открытую сталь от коррозии, а при необходимости и от огня.
release:
  en: Release its props or temporary bracing.
  uk: Зняти тимчасові опори або в’язі.
  ru: Снять временные опоры или связи.

hold:
  en: "Hold point: confirm that the steps listed before it are done."
  uk: "Контрольна точка: підтвердити виконання попередніх робіт."
  ru: "Контрольная точка: подтвердить выполнение предшествующих работ."
hold_cordons:
  en: "Hold point for the whole site: confirm that every dangerous area is closed off."
  uk: "Контрольна точка для всього об’єкта: підтвердити, що всі небезпечні зони огороджено."
  ru: "Контрольная точка для всего объекта: подтвердить, что все опасные зоны ограждены."
hold_props:
  en: "Hold point for the whole site: confirm that all props and temporary bracing are in."
  uk: "Контрольна точка для всього об’єкта: підтвердити, що всі тимчасові опори та в’язі встановлено."
  ru: "Контрольная точка для всего объекта: подтвердить, что все временные опоры и связи установлены."
hold_bracing:
  en: "Hold point for the whole site: confirm that all bracing is restored."
  uk: "Контрольна точка для всього об’єкта: підтвердити, що всі в’язі відновлено."
  ru: "Контрольная точка для всего объекта: подтвердить, что все связи восстановлены."

because_sequence: {en: the previous step on this element, uk: попередня робота на цьому елементі, ru: предыдущая работа на этом элементе}
because_cordon: {en: dangerous areas are closed off first, uk: спершу огороджують небезпечні зони, ru: сначала ограждают опасные зоны}
because_props_below: {en: props go in from the ground up, uk: кріплення ставлять знизу вгору, ru: крепления ставят снизу вверх}
because_made_safe: {en: the building is made safe before other work, uk: протиаварійні заходи передують іншим роботам, ru: противоаварийные меры предшествуют остальным работам}
because_carried_propped: {en: what rests on it is propped first, uk: "спершу підпирають те, що на нього спирається", ru: "сначала подпирают то, что на него опирается"}
because_top_down: {en: members above are taken down first, uk: спершу демонтують елементи вище, ru: сначала демонтируют элементы выше}
because_support: {en: supports are restored first, uk: спершу відновлюють опори, ru: сначала восстанавливают опоры}
because_support_inspected: {en: supports are inspected first, uk: спершу обстежують опори, ru: сначала обследуют опоры}
because_bracing: {en: "bracing is restored early (NIISK 3.6, own reading)", uk: "в’язі відновлюють першочергово (НДІБК 3.6, власне тлумачення)", ru: "связи восстанавливают в первую очередь (НИИСК 3.6, собственное толкование)"}
because_props_above: {en: props come out from the top down, uk: кріплення знімають згори вниз, ru: крепления снимают сверху вниз}
because_storey_order:
  en: "{reason} (by storey, as the supports are not given)"
  uk: "{reason} (за поверхами, бо опори не вказано)"
  ru: "{reason} (по этажам, так как опоры не указаны)"

durations_assumed:
  en: Durations are assumptions, not norms, and take it that crews are unlimited. Set your own under durations in the project file.
  uk: Тривалості робіт є припущеннями, а не нормами, і не враховують кількості бригад. Власні значення задають у розділі durations файлу проєкту.
  ru: Продолжительности работ являются допущениями, а не нормами, и не учитывают числа бригад. Свои значения задают в разделе durations файла проекта.
supports_assumed:
  en: "Elements with no support given: {count}. They are ordered by storey and kind, with a blank storey taken as the lowest, and cannot be flagged as endangered."
  uk: "Елементів без указаної опори: {count}. Їх упорядковано за поверхом і типом (порожній поверх прийнято за найнижчий), а загрозу від аварійних опор для них не визначено."
  ru: "Элементов без указанной опоры: {count}. Они упорядочены по этажу и типу (пустой этаж принят за самый нижний), а угроза от аварийных опор для них не определена."
unknown_support:
  en: "{id} rests on {ids}, which the survey does not list. Add a row for it or correct the id; until then the order of work leaves this support out."
  uk: "{id} спирається на {ids}, але такого елемента у відомості немає. Додайте рядок або виправте марку; доти черговість робіт цієї опори не враховує."
  ru: "{id} опирается на {ids}, но такого элемента в ведомости нет. Добавьте строку или исправьте марку; до этого очерёдность работ эту опору не учитывает."
cycle:
  en: "The supports form a cycle: {ids}. Correct the column “{column}”; until then these are ordered by storey and kind only."
  uk: "Опори утворюють замкнене коло: {ids}. Виправте стовпець «{column}»; доти ці елементи впорядковано лише за поверхом і типом."
  ru: "Опоры образуют замкнутый круг: {ids}. Исправьте столбец «{column}»; до этого эти элементы упорядочены только по этажу и типу."
carried_unknown:
  en: What rests on it is not recorded in full. Find that out, and prop those members before work on it starts.
  uk: Встановлено не всі конструкції, що на нього спираються. З’ясувати це на місці й підперти їх до початку робіт.
  ru: Установлены не все конструкции, которые на него опираются. Выяснить это на месте и подпереть их до начала работ.

goes_with:
  en: It comes down with {id}, and is built anew with it.
  uk: Його демонтують разом з {id} і відновлюють у складі нового елемента.
  ru: Его демонтируют вместе с {id} и восстанавливают в составе нового элемента.

phase_make_safe: {en: making safe, uk: протиаварійні заходи, ru: противоаварийные меры}
phase_inspect: {en: further survey and design, uk: дообстеження та проєктування, ru: дообследование и проектирование}
phase_take_down: {en: unloading and dismantling, uk: розвантаження та демонтаж, ru: разгрузка и демонтаж}
phase_repair: {en: repair and strengthening, uk: відновлення та підсилення, ru: восстановление и усиление}
phase_finish: {en: protection and release of props, uk: захист і зняття кріплень, ru: защита и снятие креплений}
