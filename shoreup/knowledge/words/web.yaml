# The local page.
serving:
  en: "The page is at {address}\nBuildings are kept in {folder}\nCtrl+C stops it."
  uk: "Сторінка відкрита за адресою {address}\nБудівлі зберігаються в теці {folder}\nЩоб зупинити, натисніть Ctrl+C."
  ru: "Страница открыта по адресу {address}\nЗдания хранятся в папке {folder}\nЧтобы остановить, нажмите Ctrl+C."
already_running:
  en: "The page for {folder} is already running at {address}"
  uk: "Сторінка для теки {folder} уже працює за адресою {address}"
  ru: "Страница для папки {folder} уже работает по адресу {address}"
running_without_rules:
  en: The page is already running, and takes rules only as it starts. Quit it, then start it again.
  uk: Сторінка вже працює, а правила вона приймає лише під час запуску. Завершіть її роботу й запустіть знову.
  ru: Страница уже работает, а правила она принимает только при запуске. Завершите её работу и запустите снова.
port_taken:
  en: "Port {port} cannot be used: {cause}. Name another, or leave it out."
  uk: "Порт {port} недоступний: {cause}. Укажіть інший або не вказуйте його."
  ru: "Порт {port} недоступен: {cause}. Укажите другой или не указывайте его."

language: {en: Language, uk: Мова, ru: Язык}
skip: {en: Skip to the content, uk: Перейти до вмісту, ru: Перейти к содержимому}
all_buildings: {en: All buildings, uk: Усі об’єкти, ru: Все объекты}
steps: {en: Steps, uk: Кроки, ru: Шаги}
step_check: {en: Check the reading, uk: Перевірка відомості, ru: Проверка ведомости}
step_design: {en: Repairs, uk: Ремонт і підсилення, ru: Ремонт и усиление}
step_details: {en: Project details, uk: Дані об’єкта, ru: Данные объекта}
step_finish: {en: "Conclusions, documents", uk: "Висновки, документи", ru: "Выводы, документы"}
saved: {en: Saved, uk: Збережено, ru: Сохранено}
saving: {en: Saving…, uk: Збереження…, ru: Сохранение…}
undo: {en: Undo, uk: Скасувати, ru: Отменить}
redo: {en: Redo, uk: Повернути, ru: Вернуть}
one_element: {en: "element {mark}", uk: "елемент {mark}", ru: "элемент {mark}"}
after_undo: {en: "Undone: {what}.", uk: "Зміну скасовано: {what}.", ru: "Изменение отменено: {what}."}
after_redo: {en: "Redone: {what}.", uk: "Зміну повернено: {what}.", ru: "Изменение возвращено: {what}."}
after_remove:
  en: "Removed: {what}. Undo brings it back."
  uk: "Видалено: {what}. «Скасувати» поверне рядок."
  ru: "Удалено: {what}. «Отменить» вернёт строку."
you_typed: {en: "You typed: {text}", uk: "Ви ввели: {text}", ru: "Вы ввели: {text}"}
close: {en: Close, uk: Закрити, ru: Закрыть}
next: {en: Next, uk: Далі, ru: Далее}
working: {en: Working…, uk: Триває обробка…, ru: Идёт обработка…}
cancel: {en: Cancel, uk: Перервати, ru: Прервать}
cancelled: {en: Cancelled. Your data are as they were., uk: Перервано. Ваші дані не змінилися., ru: Прервано. Ваши данные не изменились.}
resume: {en: Start again, uk: Почати знову, ru: Начать заново}

headline:
  en: From a defect register to a report to sign
  uk: Від відомості дефектів до звіту на підпис
  ru: От ведомости дефектов до отчёта на подпись
lead:
  en: Check how each row was read, choose the repairs, and take the documents. Nothing leaves this computer.
  uk: Перевірте, як прочитано кожен рядок, оберіть підсилення й отримайте документи. Дані не залишають цього комп’ютера.
  ru: Проверьте, как прочитана каждая строка, выберите усиления и получите документы. Данные не покидают этот компьютер.
drop: {en: Drop a defect register here, uk: Перетягніть сюди відомість дефектів, ru: Перетащите сюда ведомость дефектов}
drop_formats:
  en: Word, Excel, PDF or CSV, in sentences or in columns
  uk: Word, Excel, PDF або CSV, текстом чи за стовпцями
  ru: Word, Excel, PDF или CSV, текстом или по столбцам
choose_file: {en: Choose a file, uk: Вибрати файл, ru: Выбрать файл}
drop_note:
  en: Its photos and project file may come with it. Your own file is never changed.
  uk: Разом із нею можна додати фото та файл проєкту. Ваш файл лишиться без змін.
  ru: Вместе с ней можно добавить фото и файл проекта. Ваш файл останется без изменений.
start_empty: {en: Start an empty survey, uk: Почати нове обстеження, ru: Начать новое обследование}
building_name: {en: Name of the building, uk: Назва об’єкта, ru: Название объекта}
start: {en: Start, uk: Почати, ru: Начать}
new_building: {en: New building, uk: Новий об’єкт, ru: Новый объект}
try_example: {en: Try the example, uk: Спробувати на прикладі, ru: Попробовать на примере}
example_note: {en: A made-up building after a fire., uk: Вигадана будівля після пожежі., ru: Вымышленное здание после пожара.}
open_example: {en: Open the example, uk: Відкрити приклад, ru: Открыть пример}
your_buildings: {en: Your buildings, uk: Ваші об’єкти, ru: Ваши объекты}
kept_in:
  en: "Each building is saved as it changes, in {folder}"
  uk: "Кожен об’єкт зберігається після кожної зміни в теці {folder}"
  ru: "Каждый объект сохраняется после каждого изменения в папке {folder}"
quit: {en: Quit shoreup, uk: Завершити роботу, ru: Завершить работу}
stopped: {en: shoreup has stopped, uk: Роботу завершено, ru: Работа завершена}
stopped_note: {en: Everything is saved. You can close this tab., uk: Усе збережено. Цю вкладку можна закрити., ru: Всё сохранено. Эту вкладку можно закрыть.}

show: {en: Show, uk: Показати, ru: Показать}
all: {en: All, uk: Усі, ru: Все}
group_unread: {en: Not fully read, uk: Прочитано не все, ru: Прочитано не всё}
group_open: {en: Could be an emergency, uk: Можливо аварійні, ru: Возможно аварийные}
group_urgent: {en: Dangerous now, uk: Небезпечні зараз, ru: Опасны сейчас}
group_rest: {en: The rest, uk: Решта, ru: Остальные}
group_waiting: {en: Waiting for data, uk: Бракує даних, ru: Не хватает данных}
group_unsettled: {en: For an engineer to settle, uk: Потребують рішення інженера, ru: Требуют решения инженера}
group_sized: {en: Sized, uk: Розраховано, ru: Рассчитано}
group_by_detail: {en: No calculation, uk: Без розрахунку, ru: Без расчёта}
group_left: {en: No work, uk: Без робіт, ru: Без работ}
search: {en: "Search by mark, place or words", uk: "Пошук за маркою, місцем, словами", ru: "Поиск по марке, месту, словам"}
order: {en: Order, uk: Порядок, ru: Порядок}
order_pressing: {en: Most pressing first, uk: Спершу нагальні, ru: Сначала срочные}
order_register: {en: As in the register, uk: Як у відомості, ru: Как в ведомости}
more: {en: "Show more ({count} left)", uk: "Показати ще (лишилося {count})", ru: "Показать ещё (осталось {count})"}
none_found: {en: No row matches., uk: Таких рядків немає., ru: Таких строк нет.}
no_rows: {en: Nothing here yet. Add a row for each defect., uk: Тут ще порожньо. Додайте рядок для кожного дефекту., ru: Здесь пока пусто. Добавьте строку для каждого дефекта.}
not_assessed: {en: not assessed, uk: не оцінено, ru: не оценено}
file_remarks: {en: "Remarks on the original file: {count}", uk: "Зауваження до вихідного файлу: {count}", ru: "Замечания к исходному файлу: {count}"}
in_original: {en: "Original file, {place}: {why}", uk: "Вихідний файл, {place}: {why}", ru: "Исходный файл, {place}: {why}"}

check_title:
  en: Is each row read as you meant it?
  uk: Чи правильно прочитано кожен рядок?
  ru: Верно ли прочитана каждая строка?
check_guide:
  en: Open a row to correct it or to answer its question. The category follows at once.
  uk: Відкрийте рядок, щоб виправити його або відповісти на запитання. Категорія оновиться одразу.
  ru: Откройте строку, чтобы исправить её или ответить на вопрос. Категория обновится сразу.
legend_member: {en: element or material, uk: елемент або матеріал, ru: элемент или материал}
legend_defect: {en: defect, uk: дефект, ru: дефект}
legend_value: {en: its size, uk: його розмір, ru: его размер}
legend_denied: {en: said to be absent, uk: "зазначено, що дефекту немає", ru: "указано, что дефекта нет"}
legend_unread: {en: not understood, uk: не розпізнано, ru: не распознано}
keys:
  en: "↑ and ↓ move through the list, Enter opens a row or saves a field, Esc closes, Ctrl+Z undoes."
  uk: "↑ і ↓ — рух списком, Enter — відкрити рядок або зберегти поле, Esc — закрити, Ctrl+Z — скасувати."
  ru: "↑ и ↓ — движение по списку, Enter — открыть строку или сохранить поле, Esc — закрыть, Ctrl+Z — отменить."
add_row: {en: Add a row, uk: Додати рядок, ru: Добавить строку}
new_row: {en: New row, uk: Новий рядок, ru: Новая строка}
new_row_note:
  en: Describe the defect in your own words; the rest may stay blank. Rows with the same mark are one element.
  uk: Опишіть дефект своїми словами; решту можна не заповнювати. Рядки з однаковою маркою — це один елемент.
  ru: Опишите дефект своими словами; остальное можно не заполнять. Строки с одинаковой маркой — это один элемент.
not_understood: {en: Not understood, uk: Не розпізнано, ru: Не распознано}
not_understood_note:
  en: The category leaves these words out. Reword them, or enter the defect below; then mark them as checked.
  uk: Категорія не враховує цих слів. Перефразуйте їх або внесіть дефект нижче, а тоді позначте як перевірені.
  ru: Категория не учитывает эти слова. Перефразируйте их или внесите дефект ниже, затем отметьте как проверенные.
seen_to: {en: Checked, uk: Перевірено, ru: Проверено}
questions: {en: What would settle the category, uk: Що уточнить категорію, ru: Что уточнит категорию}
worth_measuring: {en: Worth measuring here, uk: Варто виміряти тут, ru: Стоит измерить здесь}
findings: {en: Findings, uk: Дефекти та заміри, ru: Дефекты и замеры}
element_data: {en: The element, uk: Дані елемента, ru: Данные элемента}
origin_prose: {en: from the text, uk: з опису, ru: из описания}
origin_assumed: {en: assumed, uk: припущення, ru: допущение}
origin_derived: {en: derived, uk: виведено, ru: выведено}
add_more: {en: + add, uk: + додати, ru: + добавить}
add_field: {en: Add a measurement or other data, uk: Додати замір або інші дані, ru: Добавить замер или другие данные}
take_out: {en: "Remove: {what}", uk: "Прибрати: {what}", ru: "Убрать: {what}"}
photos: {en: Photos, uk: Фото, ru: Фото}
attach: {en: Attach a photo, uk: Додати фото, ru: Добавить фото}
own_category: {en: Your own category, uk: Ваша власна категорія, ru: Ваша собственная категория}
record: {en: Record the decision, uk: Записати рішення, ru: Записать решение}
row_remarks: {en: "Earlier remarks on its reading: {count}", uk: "Попередні зауваження до рядка: {count}", ru: "Прежние замечания к строке: {count}"}
to_design: {en: Reasons and repair, uk: Підстави та ремонт, ru: Основания и ремонт}
remove_row: {en: Remove the row, uk: Видалити рядок, ru: Удалить строку}

design_title: {en: Choose each repair, uk: Оберіть спосіб для кожного елемента, ru: Выберите способ для каждого элемента}
design_guide:
  en: Open an element to see why it has its category, give the data that its calculation waits for, and compare the methods.
  uk: Відкрийте елемент, щоб побачити підстави його категорії, внести дані, яких бракує для розрахунку, і порівняти способи.
  ru: Откройте элемент, чтобы увидеть основания его категории, внести недостающие для расчёта данные и сравнить способы.
waits_for: {en: The calculation waits for, uk: Для розрахунку потрібно, ru: Для расчёта нужно}
waits_no_more: {en: The data are enough, uk: Даних достатньо, ru: Данных достаточно}
why: {en: Why this category, uk: Чому така категорія, ru: Почему такая категория}
own_reading: {en: † The program's own reading of the source., uk: † Власне тлумачення джерела в програмі., ru: † Собственное толкование источника в программе.}
methods_for: {en: "Methods · {need}", uk: "Способи · {need}", ru: "Способы · {need}"}
failed_methods: {en: "Tried, but no size works: {count}", uk: "Перевірено, але не проходять: {count}", ru: "Проверены, но не проходят: {count}"}
proposed: {en: Proposed, uk: Запропоновано, ru: Предложено}
your_choice: {en: Your choice, uk: Ваш вибір, ru: Ваш выбор}
choose: {en: Choose, uk: Обрати, ru: Выбрать}
unchoose: {en: Take it back, uk: Зняти вибір, ru: Снять выбор}
assumed: {en: The calculation assumes, uk: У розрахунку прийнято, ru: В расчёте принято}
given: {en: Change or add to its data, uk: Змінити чи доповнити дані, ru: Изменить или дополнить данные}
qualified: {en: with reservations, uk: із застереженнями, ru: с оговорками}
utilisation: {en: Utilisation, uk: Коеф. використання, ru: Коэф. использования}
quantities: {en: Quantities, uk: Обсяги, ru: Объёмы}
clearance: {en: "Clearance lost, mm", uk: "Втрата габариту, мм", ru: "Потеря габарита, мм"}
grounds: {en: All the grounds and assumptions, uk: Усі підстави та припущення, ru: Все основания и допущения}
to_check: {en: Correct its findings, uk: Виправити дефекти й заміри, ru: Исправить дефекты и замеры}

part_about: {en: The building, uk: Об’єкт, ru: Объект}
part_about_note: {en: For the cover and the plans. Any field may stay blank., uk: Для титульного аркуша та схем. Будь-яке поле можна не заповнювати., ru: Для титульного листа и схем. Любое поле можно не заполнять.}
date: {en: Date of the report, uk: Дата звіту, ru: Дата отчёта}
war_damage: {en: War damage, uk: Пошкодження від бойових дій, ru: Повреждения от боевых действий}
war_damage_help: {en: Your estimate for the whole building., uk: Ваша оцінка для всієї будівлі., ru: Ваша оценка для всего здания.}
grid: {en: "Grid lines, mm from the first", uk: "Осі, мм від першої", ru: "Оси, мм от первой"}
grid_help:
  en: "Such as 1 = 0; 2 = 6000; A = 0; B = 7200. Without them the plans are not to scale."
  uk: "Наприклад: 1 = 0; 2 = 6000; А = 0; Б = 7200. Без них схеми будуть не в масштабі."
  ru: "Например: 1 = 0; 2 = 6000; А = 0; Б = 7200. Без них схемы будут не в масштабе."
part_commission: {en: Who signs, uk: Хто підписує, ru: Кто подписывает}
part_commission_note: {en: A new line appears as each is filled., uk: "Новий рядок з’явиться, щойно заповните попередній.", ru: "Новая строка появится, когда заполните предыдущую."}
person: {en: Name, uk: "Прізвище, ініціали", ru: "Фамилия, инициалы"}
part_counts: {en: Counts, uk: Кількість конструкцій, ru: Количество конструкций}
part_counts_note:
  en: In the whole building, damaged or not. Its degree of damage rests on these.
  uk: В усій будівлі, разом із непошкодженими. Від цього залежить ступінь її пошкодження.
  ru: Во всём здании, вместе с неповреждёнными. От этого зависит степень его повреждения.
surveyed: {en: "in the register: {count}", uk: "у відомості: {count}", ru: "в ведомости: {count}"}
too_few:
  en: The register has more, so its number is used.
  uk: У відомості їх більше, тому взято кількість із відомості.
  ru: В ведомости их больше, поэтому взято количество из ведомости.
own_rules:
  en: "Your own rules also apply, from {folder}"
  uk: "Діють також ваші власні правила з теки {folder}"
  ru: "Действуют также ваши собственные правила из папки {folder}"
other_kinds: {en: Other kinds of element, uk: Інші види конструкцій, ru: Другие виды конструкций}
part_norms: {en: Norms, uk: Норми, ru: Нормы}
part_norms_note:
  en: Each gives its own category, and the worst governs. SP 329 and SP 454 are Russian norms.
  uk: Кожна дає свою категорію, визначальною є найгірша. СП 329 і СП 454 — російські норми.
  ru: Каждая даёт свою категорию, определяющей считается худшая. СП 329 и СП 454 — российские нормы.
always: {en: always in force, uk: діє завжди, ru: действует всегда}
part_site: {en: Site limits, uk: Умови на об’єкті, ru: Условия на объекте}
part_site_note:
  en: They hold for each element whose own row does not say otherwise.
  uk: Діють для кожного елемента, у рядку якого не зазначено іншого.
  ru: Действуют для каждого элемента, в строке которого не указано иное.
loads: {en: Loads and fire, uk: Навантаження та пожежа, ru: Нагрузки и пожар}
new_materials: {en: Materials of the repairs, uk: Матеріали підсилення, ru: Материалы усиления}
part_rates: {en: Rates, uk: Розцінки, ru: Расценки}
part_rates_note:
  en: Your price for a unit of each work in the bill. Work with no rate is left out of the total.
  uk: Ваша ціна за одиницю кожної роботи з відомості обсягів. Роботи без розцінки не входять до підсумку.
  ru: Ваша цена за единицу каждой работы из ведомости объёмов. Работы без расценки не входят в итог.
currency: {en: Currency, uk: Валюта, ru: Валюта}
unmeasured: {en: not measured, uk: обсяг не виміряно, ru: объём не измерен}

plans: {en: Marked plans, uk: Схеми пошкоджень, ru: Схемы повреждений}
nothing_assessed:
  en: No element has been assessed yet. Add or correct rows in the first step.
  uk: Ще не оцінено жодного елемента. Додайте або виправте рядки на першому кроці.
  ru: Ещё не оценён ни один элемент. Добавьте или исправьте строки на первом шаге.
documents: {en: Documents, uk: Документи, ru: Документы}
full:
  en: "Full set, with every list, ground and line of calculation"
  uk: "Повний комплект: усі переліки, підстави та рядки розрахунків"
  ru: "Полный комплект: все перечни, основания и строки расчётов"
write: {en: Prepare the documents, uk: Сформувати документи, ru: Сформировать документы}
write_again: {en: Prepare them again, uk: Сформувати знову, ru: Сформировать заново}
file_docx: {en: Word report, uk: Звіт у Word, ru: Отчёт в Word}
file_html: {en: Report for a browser, uk: Звіт для браузера, ru: Отчёт для браузера}
file_xlsx: {en: Excel tables, uk: Таблиці в Excel, ru: Таблицы в Excel}
file_json: {en: Data for programs, uk: Дані для програм, ru: Данные для программ}
file_zip: {en: "Drawings, DXF and SVG", uk: Креслення DXF і SVG, ru: Чертежи DXF и SVG}
your_data: {en: Your data, uk: Ваші дані, ru: Ваши данные}
file_survey: {en: The checked survey, uk: Перевірена відомість, ru: Проверенная ведомость}
file_project: {en: Project file, uk: Файл проєкту, ru: Файл проекта}
building_kept_in: {en: "All of these are also in {folder}", uk: "Усе це є також у теці {folder}", ru: "Всё это есть также в папке {folder}"}

not_saved: {en: Not saved., uk: Не збережено., ru: Не сохранено.}
stale:
  en: The building has been changed in another tab or program. You now see its latest state; check it and make your change again.
  uk: Об’єкт змінено в іншій вкладці або програмі. Тепер показано його останній стан; перевірте його та повторіть зміну.
  ru: Объект изменён в другой вкладке или программе. Теперь показано его последнее состояние; проверьте его и повторите изменение.
offline:
  en: shoreup does not answer, so nothing more can be saved. Start it again and repeat your last change; the earlier ones are safe.
  uk: Програма не відповідає, тому нові зміни не зберігаються. Запустіть її знову й повторіть останню зміну; попередні збережено.
  ru: Программа не отвечает, поэтому новые изменения не сохраняются. Запустите её снова и повторите последнее изменение; прежние сохранены.
needs_scripts: {en: This page needs JavaScript., uk: Для цієї сторінки потрібен JavaScript., ru: Для этой страницы нужен JavaScript.}
too_large:
  en: "That is too large: the limit is {megabytes} MB at a time."
  uk: "Завеликий обсяг: за один раз можна додати до {megabytes} МБ."
  ru: "Слишком большой объём: за один раз можно добавить до {megabytes} МБ."
one_register:
  en: Give one register at a time. Its photos and one project file may come with it.
  uk: Додавайте по одній відомості. Разом із нею можна додати фото та один файл проєкту.
  ru: Добавляйте по одной ведомости. Вместе с ней можно добавить фото и один файл проекта.
no_register:
  en: There is no register among these files. Give it as Word, Excel, PDF or CSV; a photo of a page cannot be read.
  uk: Серед цих файлів немає відомості. Додайте її у форматі Word, Excel, PDF або CSV; фото сторінки програма не читає.
  ru: Среди этих файлов нет ведомости. Добавьте её в формате Word, Excel, PDF или CSV; фото страницы программа не читает.
not_found: {en: There is no such building or file., uk: Такого об’єкта або файлу немає., ru: Такого объекта или файла нет.}
internal_error:
  en: "A fault in shoreup itself: {error}. Your saved work is safe. Please report it."
  uk: "Помилка в самій програмі: {error}. Збережені дані не постраждали. Будь ласка, повідомте про неї."
  ru: "Ошибка в самой программе: {error}. Сохранённые данные не пострадали. Пожалуйста, сообщите о ней."
needs_mark: {en: A row needs a mark or a number., uk: Рядок повинен мати марку або номер., ru: У строки должна быть марка или номер.}
needs_description:
  en: Describe the defect, or choose the element.
  uk: Опишіть дефект або виберіть елемент.
  ru: Опишите дефект или выберите элемент.
needs_reason: {en: Your own category needs a reason., uk: Власну категорію треба обґрунтувати., ru: Собственную категорию нужно обосновать.}
not_a_row:
  en: With this mark the row would be taken for a heading or a total. Give another.
  uk: З такою маркою рядок буде сприйнято як заголовок або підсумок. Укажіть іншу.
  ru: С такой маркой строка будет принята за заголовок или итог. Укажите другую.
no_such_row: {en: That row is no longer there., uk: Цього рядка вже немає., ru: Этой строки уже нет.}
no_such_field: {en: "There is no field “{name}”.", uk: "Поля «{name}» немає.", ru: "Поля «{name}» нет."}
bad_grid:
  en: "“{text}” is no grid line. Write it as 2 = 6000, with semicolons between lines."
  uk: "«{text}» не схоже на вісь. Пишіть так: 2 = 6000, а між осями ставте крапку з комою."
  ru: "«{text}» не похоже на ось. Пишите так: 2 = 6000, а между осями ставьте точку с запятой."
documents_outdated:
  en: That document is older than the building's data. Prepare the documents again.
  uk: Цей документ старіший за дані об’єкта. Сформуйте документи знову.
  ru: Этот документ старее данных объекта. Сформируйте документы заново.
documents_earlier:
  en: The documents that you prepared earlier may lack your latest changes. Prepare them again.
  uk: У сформованих раніше документах може не бути останніх змін. Сформуйте їх знову.
  ru: В сформированных ранее документах может не быть последних изменений. Сформируйте их заново.
file_behind:
  en: "Your changes are kept, but a file does not have them yet. {why}"
  uk: "Ваші зміни збережено, але до одного з файлів вони ще не потрапили. {why}"
  ru: "Ваши изменения сохранены, но в один из файлов они ещё не попали. {why}"
edit_taken:
  en: "{file} was changed outside the page and has been read again. Undo brings back what the page had."
  uk: "Файл {file} змінено поза сторінкою, тому його прочитано знову. «Скасувати» поверне те, що було на сторінці."
  ru: "Файл {file} изменён вне страницы и прочитан заново. «Отменить» вернёт то, что было на странице."
edit_refused:
  en: "A file was changed outside the page and cannot be read, so the page keeps its own version. Yours is copied to originals/{copy}. {why}"
  uk: "Файл змінено поза сторінкою, і прочитати його не вдалося, тому на сторінці лишилася її версія. Вашу скопійовано в originals/{copy}. {why}"
  ru: "Файл изменён вне страницы, и прочитать его не удалось, поэтому на странице осталась её версия. Ваша скопирована в originals/{copy}. {why}"
history_lost:
  en: The page's record of changes was damaged. The building has been read again from its survey and project file.
  uk: Журнал змін сторінки пошкоджено. Об’єкт прочитано знову з відомості та файлу проєкту.
  ru: Журнал изменений страницы повреждён. Объект прочитан заново из ведомости и файла проекта.
