# Registers in sentences, and the documents that hold them.
scan:
  en: "{file} is a scan, or its text cannot be copied. Ask for the Word or Excel file that it was made from, or recognise its text and save it as DOCX."
  uk: "{file} — це скан, або його текст не копіюється. Попросіть файл Word чи Excel, з якого його зроблено, або розпізнайте текст і збережіть як DOCX."
  ru: "{file} — это скан, или его текст не копируется. Попросите файл Word или Excel, из которого он сделан, или распознайте текст и сохраните как DOCX."
scanned_pages:
  en: "These pages have no text and were not read: {pages}. Check that no part of the register is on them."
  uk: "На цих сторінках немає тексту, їх не прочитано: {pages}. Перевірте, чи немає на них частини відомості."
  ru: "На этих страницах нет текста, они не прочитаны: {pages}. Проверьте, нет ли на них части ведомости."
pages:
  en: "{file} has no pages, or more than {most}. Save the pages of the register as a PDF of their own."
  uk: "У файлі {file} немає сторінок або їх понад {most}. Збережіть сторінки відомості окремим PDF."
  ru: "В файле {file} нет страниц или их больше {most}. Сохраните страницы ведомости отдельным PDF."
damaged_pdf:
  en: "{file} is damaged or protected by a password. Open it and print a copy to PDF, or ask for the Word file."
  uk: "{file} пошкоджено або захищено паролем. Відкрийте його та надрукуйте копію в PDF або попросіть файл Word."
  ru: "{file} повреждён или защищён паролем. Откройте его и напечатайте копию в PDF или попросите файл Word."
unruled:
  en: "The table has no lines between its columns, so its cells were told apart by the gaps. Check them with `shoreup read`."
  uk: "У таблиці немає ліній між стовпцями, тому клітинки розділено за проміжками. Перевірте їх командою `shoreup read`."
  ru: "В таблице нет линий между столбцами, поэтому ячейки разделены по промежуткам. Проверьте их командой `shoreup read`."
rows_run_together:
  en: "{file}, page {page}: the table has no lines, and its rows cannot be told apart safely. Ask for the Word or Excel file that it was made from."
  uk: "{file}, сторінка {page}: у таблиці немає ліній, і її рядки неможливо надійно розділити. Попросіть файл Word чи Excel, з якого її зроблено."
  ru: "{file}, страница {page}: в таблице нет линий, и её строки невозможно надёжно разделить. Попросите файл Word или Excel, из которого она сделана."
no_tables:
  en: "{file} has no table, so no register of defects was found. Put the defects into a table with a column headed “Description of defect”."
  uk: "У файлі {file} немає таблиць, тому відомість дефектів не знайдено. Внесіть дефекти до таблиці зі стовпцем «Опис дефекту»."
  ru: "В файле {file} нет таблиц, поэтому ведомость дефектов не найдена. Внесите дефекты в таблицу со столбцом «Описание дефекта»."
none_found:
  en: "{file}: no register of defects was found among its tables ({count}). Head the column of defects “Description of defect”, or map your own header to `description` under `headers` in the project file."
  uk: "{file}: серед його таблиць ({count}) не знайдено відомості дефектів. Назвіть стовпець із дефектами «Опис дефекту» або зіставте свій заголовок із `description` у розділі `headers` файлу проєкту."
  ru: "{file}: среди его таблиц ({count}) не найдена ведомость дефектов. Назовите столбец с дефектами «Описание дефекта» или сопоставьте свой заголовок с `description` в разделе `headers` файла проекта."
or_description:
  en: "{why} A register in sentences needs only a column “Description of defect”."
  uk: "{why} Для відомості, написаної реченнями, досить стовпця «Опис дефекту»."
  ru: "{why} Для ведомости, написанной предложениями, достаточно столбца «Описание дефекта»."
passed_over:
  en: "The table that starts “{cells}” was not taken for a register and was not read, though it says “{text}”."
  uk: "Таблицю, що починається з «{cells}», не визнано відомістю дефектів і не прочитано, хоча в ній є запис «{text}»."
  ru: "Таблица, начинающаяся с «{cells}», не признана ведомостью дефектов и не прочитана, хотя в ней есть запись «{text}»."
guessed_description:
  en: The table has no header. Column {column} is taken as the description of the defects, and any text before it as their place.
  uk: Таблиця не має заголовка. Стовпець {column} прийнято за опис дефектів, а текст перед ним — за їхнє розташування.
  ru: У таблицы нет заголовка. Столбец {column} принят за описание дефектов, а текст перед ним — за их расположение.
still_lost:
  en: "In the original file: {why} Add what is missing to the first sheet, then delete this line."
  uk: "У вихідному файлі: {why} Додайте пропущене на перший аркуш, а тоді видаліть цей рядок."
  ru: "В исходном файле: {why} Добавьте пропущенное на первый лист, затем удалите эту строку."
note_not_read:
  en: "The note “{text}” belongs to no row and is not graded."
  uk: "Примітка «{text}» не належить до жодного рядка, її не оцінено."
  ru: "Примечание «{text}» не относится ни к одной строке и не оценено."
borrowed:
  en: The row has no description, so that of the row above is used.
  uk: У рядку немає опису, тому використано опис із попереднього рядка.
  ru: В строке нет описания, поэтому использовано описание из предыдущей строки.
conflict:
  en: "The cell “{column}” says {typed}, but the description says: {said}. The cell is used."
  uk: "У клітинці «{column}» стоїть {typed}, а в описі: {said}. Використано клітинку."
  ru: "В ячейке «{column}» стоит {typed}, а в описании: {said}. Использована ячейка."
rows_differ:
  en: "The description says {said}, but row {row} of the same element says {used}, which is used."
  uk: "В описі — {said}, а в рядку {row} того самого елемента — {used}; використано останнє."
  ru: "В описании — {said}, а в строке {row} того же элемента — {used}; использовано последнее."
record_lost:
  en: The hidden record of this row's reading is damaged, so its description is read anew.
  uk: Прихований запис про прочитання цього рядка пошкоджено, тому опис прочитано заново.
  ru: Скрытая запись о прочтении этой строки повреждена, поэтому описание прочитано заново.
