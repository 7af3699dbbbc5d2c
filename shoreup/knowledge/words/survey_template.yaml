# The blank survey workbook.
survey_sheet: {en: Survey, uk: Обстеження, ru: Обследование}
example_sheet: {en: Example, uk: Приклад, ru: Пример}
help_sheet: {en: Help, uk: Довідка, ru: Справка}
lists_sheet: {en: Lists, uk: Списки, ru: Списки}
# Filled templates are in users' hands, and the reader skips a sheet by this very line: never reword it.
not_read:
  en: This sheet is for reference and is not assessed.
  uk: Цей аркуш довідковий, його не оцінюють.
  ru: Этот лист справочный, он не оценивается.
example_note:
  en: The findings below are made up. Enter your own on the first sheet.
  uk: Наведені нижче дані вигадані. Свої вносьте на перший аркуш.
  ru: Приведённые ниже данные вымышлены. Свои вносите на первый лист.
help_note:
  en: Fill in the columns marked *. Where there is a description, the mark alone will do. A blank means “not inspected”; type 0 or “no” for no damage. Delete the columns that you do not need.
  uk: Заповніть стовпці з позначкою *. Якщо є опис дефекту, досить самої марки. Порожня клітинка означає «не обстежено»; якщо пошкодження немає, введіть 0 або «ні». Зайві стовпці можна видалити.
  ru: Заполните столбцы с пометкой *. Если есть описание дефекта, достаточно одной марки. Пустая ячейка означает «не обследовано»; если повреждения нет, введите 0 или «нет». Лишние столбцы можно удалить.
reading_note:
  en: "Compare each description with the cells beside it. Change, fill or clear any cell, and the assessment follows it. Once you have entered what the words that were not understood mean, clear them. A description that you change is read anew. A cell that starts with ?? could not be read: type it again."
  uk: "Порівняйте кожен опис із клітинками поруч. Змініть, заповніть або очистіть будь-яку клітинку, і оцінка це врахує. Коли внесете зміст незрозумілих слів, видаліть їх. Змінений опис буде прочитано заново. Клітинку, що починається з ??, прочитати не вдалося: введіть її ще раз."
  ru: "Сравните каждое описание с ячейками рядом. Измените, заполните или очистите любую ячейку, и оценка это учтёт. Когда внесёте смысл непонятых слов, удалите их. Изменённое описание будет прочитано заново. Ячейку, начинающуюся с ??, прочитать не удалось: введите её ещё раз."
problems_sheet: {en: Remarks, uk: Зауваги, ru: Замечания}
problems_note:
  en: These are about the original file. A row that was not assessed is not on the first sheet; add it there, then delete its line marked ?? here.
  uk: Це зауваги до вихідного файлу. Неоціненого рядка немає на першому аркуші; додайте його туди, а тут видаліть рядок зі знаком ??.
  ru: Это замечания к исходному файлу. Неоценённой строки нет на первом листе; добавьте её туда, а здесь удалите строку со знаком ??.
reading_exists:
  en: "{file} already exists and may hold your corrections. Choose another name, or delete it first."
  uk: "{file} уже існує й може містити ваші виправлення. Оберіть іншу назву або спершу видаліть його."
  ru: "{file} уже существует и может содержать ваши исправления. Выберите другое имя или сначала удалите его."
written_reading:
  en: "{file}: rows read — {rows}, with words not understood — {unread}. Correct it, then assess it."
  uk: "{file}: прочитано рядків — {rows}, з незрозумілими словами — {unread}. Виправте файл і передайте його на оцінку."
  ru: "{file}: прочитано строк — {rows}, с непонятыми словами — {unread}. Исправьте файл и передайте его на оценку."
unread: {en: Words not understood, uk: Незрозумілі слова, ru: Непонятые слова}
remarks: {en: Remarks of shoreup, uk: Зауваги shoreup, ru: Замечания shoreup}
column: {en: Column, uk: Стовпець, ru: Столбец}
code: {en: Code, uk: Код, ru: Код}
meaning: {en: What to enter, uk: Що вносити, ru: Что вносить}
values: {en: Values, uk: Значення, ru: Значения}
unusual:
  en: This is not one of the usual values for the column. Keep it?
  uk: Це не одне зі звичайних значень для цього стовпця. Залишити?
  ru: Это не одно из обычных значений для этого столбца. Оставить?
needs_xlsx:
  en: "{file}: the template is an Excel workbook, so its name must end in .xlsx."
  uk: "{file}: шаблон — це книга Excel, тому назва має закінчуватися на .xlsx."
  ru: "{file}: шаблон — это книга Excel, поэтому имя должно оканчиваться на .xlsx."
exists:
  en: "{file} already exists and is not a blank template. Choose another name."
  uk: "{file} уже існує, і це не порожній шаблон. Оберіть іншу назву."
  ru: "{file} уже существует, и это не пустой шаблон. Выберите другое имя."
