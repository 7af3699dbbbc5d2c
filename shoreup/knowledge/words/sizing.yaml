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
no_model:
  en: shoreup has no calculation for this kind of element.
  uk: Для елементів цього типу shoreup розрахунку не виконує.
  ru: Для элементов этого типа shoreup расчёт не выполняет.
not_needed:
  en: "What is left of the member carries the demand: {need}."
  uk: "Залишкової несучої здатності достатньо: {need}."
  ru: "Остаточной несущей способности достаточно: {need}."
passed_over:
  en: "The first choice, “{method}”, was passed over. {why}"
  uk: "Перший за списком спосіб «{method}» не прийнято. {why}"
  ru: "Первый по списку способ «{method}» не принят. {why}"
nothing_works:
  en: "None of the calculated methods works. The plan takes “{method}”, which an engineer has to design."
  uk: "Жоден із розрахункових способів не підходить. У плані прийнято «{method}»; це рішення має запроєктувати інженер."
  ru: "Ни один из расчётных способов не подходит. В плане принято «{method}»; это решение должен запроектировать инженер."
switched_off:
  en: Not calculated, because sizing was switched off.
  uk: Не розраховано, бо розрахунок підсилень вимкнено.
  ru: Не рассчитано, так как расчёт усилений отключён.
detail_repair:
  en: Carried out to the method's details; no calculation applies.
  uk: Виконують за конструктивними вимогами способу, без розрахунку.
  ru: Выполняют по конструктивным требованиям способа, без расчёта.
detail_strengthen:
  en: shoreup does not calculate this method; an engineer has to design it.
  uk: Цей спосіб shoreup не розраховує; його має запроєктувати інженер.
  ru: Этот способ shoreup не рассчитывает; его должен запроектировать инженер.
detail_replace:
  en: The new member is not designed here.
  uk: Новий елемент тут не розраховано.
  ru: Новый элемент здесь не рассчитан.
no_damage:
  en: No damage is recorded.
  uk: Пошкоджень не зафіксовано.
  ru: Повреждений не зафиксировано.
not_inspected:
  en: No finding could be graded, so nothing can be said of this element.
  uk: Немає результатів огляду, які можна оцінити, тому стан елемента невідомий.
  ru: Нет результатов осмотра, которые можно оценить, поэтому состояние элемента неизвестно.
cells_refused:
  en: Some of its cells were refused, and they may hide damage.
  uk: Частину клітинок відхилено, а вони можуть приховувати пошкодження.
  ru: Часть ячеек отклонена, а они могут скрывать повреждения.
second_need_open:
  en: "Not settled, though the main repair is: {need}. {why}"
  uk: "Окрім основного підсилення, не вирішено: {need}. {why}"
  ru: "Помимо основного усиления, не решено: {need}. {why}"
unknown_name:
  en: "“{name}” is not known here; the nearest name is {nearest}."
  uk: "назва «{name}» тут невідома; найближча: {nearest}."
  ru: "имя «{name}» здесь неизвестно; ближайшее: {nearest}."
broke_down:
  en: "shoreup's calculation broke down on this member ({cause}). Its data may well be sound; calculate it another way."
  uk: "Розрахунок shoreup на цьому елементі перервався ({cause}). Дані можуть бути правильними; розрахуйте його іншим способом."
  ru: "Расчёт shoreup на этом элементе прервался ({cause}). Данные могут быть верными; рассчитайте его другим способом."
bar_test_incomplete:
  en: "The bar test is not used, as it lacks: {columns}."
  uk: "Випробування арматури не враховано, бо бракує: {columns}."
  ru: "Испытание арматуры не учтено, так как не хватает: {columns}."
bar_test_fits_nothing:
  en: The bar's test values reach no class of NIISK table 8. Check them, or enter the design strength in rs_mpa.
  uk: Результати випробування арматури не відповідають жодному класу табл. 8 НДІБК. Перевірте їх або введіть розрахунковий опір у rs_mpa.
  ru: Результаты испытания арматуры не отвечают ни одному классу табл. 8 НИИСК. Проверьте их или введите расчётное сопротивление в rs_mpa.
bar_test_differs:
  en: "The bar's test values give class {found} by NIISK table 8, but {recorded} is recorded. Correct the class or clear the test values."
  uk: "За випробуванням і табл. 8 НДІБК клас арматури {found}, а записано {recorded}. Виправте клас або приберіть результати випробування."
  ru: "По испытанию и табл. 8 НИИСК класс арматуры {found}, а записан {recorded}. Исправьте класс или уберите результаты испытания."
untried:
  en: "“{method}” was not tried. {why}"
  uk: "Спосіб «{method}» не перевірено. {why}"
  ru: "Способ «{method}» не проверен. {why}"
unchecked:
  en: "NOT CHECKED against the given {action}. {why}"
  uk: "НЕ ПЕРЕВІРЕНО на задане зусилля ({action}). {why}"
  ru: "НЕ ПРОВЕРЕНО на заданное усилие ({action}). {why}"
own_passed_over:
  en: "The engineer's method, “{method}”, could not be made to work, so another is taken."
  uk: "Спосіб інженера «{method}» підібрати не вдалося, тому прийнято інший."
  ru: "Способ инженера «{method}» подобрать не удалось, поэтому принят другой."
always_strengthened:
  en: "By calculation what is left carries the demand, but severe damage is restored only by strengthening (NIISK 2.6)."
  uk: "За розрахунком залишкової несучої здатності достатньо, але за сильного ступеня пошкодження елемент обов’язково підсилюють (НДІБК 2.6)."
  ru: "По расчёту остаточной несущей способности достаточно, но при сильной степени повреждения элемент обязательно усиливают (НИИСК 2.6)."
on_principle:
  en: "By calculation what is left carries the demand, but such damage is restored only by strengthening (own reading)."
  uk: "За розрахунком залишкової несучої здатності достатньо, але за такого пошкодження елемент обов’язково підсилюють (власне тлумачення)."
  ru: "По расчёту остаточной несущей способности достаточно, но при таком повреждении элемент обязательно усиливают (собственное толкование)."
factor_unlikely:
  en: "{value} is too far from the usual {usual}; check the decimal mark and the unit."
  uk: "значення {value} надто далеке від звичайного {usual}; перевірте десятковий знак і одиницю."
  ru: "значение {value} слишком далеко от обычного {usual}; проверьте десятичный знак и единицу."
still_short:
  en: "The named method does not cure this, and the member fails on: {why}"
  uk: "Заданий спосіб цього не усуває, і елемент не проходить перевірки: {why}"
  ru: "Заданный способ этого не устраняет, и элемент не проходит проверки: {why}"
not_provided_for:
  en: The named method does not provide for this, and it has not been checked.
  uk: Заданий спосіб цього не забезпечує, і перевірку не виконано.
  ru: Заданный способ этого не обеспечивает, и проверка не выполнена.
