# Why a survey, project, case or rule file cannot be read at all.
at: {en: "{file}, {place}: {why}", uk: "{file}, {place}: {why}", ru: "{file}, {place}: {why}"}
at_line: {en: "{file}, line {line}: {why}", uk: "{file}, рядок {line}: {why}", ru: "{file}, строка {line}: {why}"}
in_key: {en: "{key}: {why}", uk: "{key}: {why}", ru: "{key}: {why}"}

not_found:
  en: "{file}: there is no such file."
  uk: "{file}: такого файлу немає."
  ru: "{file}: такого файла нет."
is_folder:
  en: "{file} is a folder, not a file."
  uk: "{file} — це тека, а не файл."
  ru: "{file} — это папка, а не файл."
unreadable:
  en: "{file} cannot be opened ({cause}). If another program has it open, close it there."
  uk: "{file} не вдається відкрити ({cause}). Якщо файл відкрито в іншій програмі, закрийте його."
  ru: "{file} не удаётся открыть ({cause}). Если файл открыт в другой программе, закройте его."
not_text:
  en: "{file} is not in a format that can be read. Save a survey as XLSX, ODS, CSV, DOCX or PDF, and other files as plain text."
  uk: "Формат файлу {file} не підтримується. Збережіть обстеження як XLSX, ODS, CSV, DOCX або PDF, а інші файли — як звичайний текст."
  ru: "Формат файла {file} не поддерживается. Сохраните обследование как XLSX, ODS, CSV, DOCX или PDF, а другие файлы — как обычный текст."
damaged:
  en: "{file} is damaged, or is not what its name says. Open it in the program that made it and save a copy."
  uk: "{file} пошкоджено, або його вміст не відповідає розширенню. Відкрийте файл у програмі, в якій його створено, і збережіть копію."
  ru: "{file} повреждён, или его содержимое не соответствует расширению. Откройте файл в программе, в которой он создан, и сохраните копию."
encrypted:
  en: "{file} is encrypted. Open it, remove its password or lift the workbook's protection, and save a copy."
  uk: "{file} зашифровано. Відкрийте файл, зніміть пароль або захист книги та збережіть копію."
  ru: "{file} зашифрован. Откройте файл, снимите пароль или защиту книги и сохраните копию."
old_document:
  en: "{file} is a DOC, RTF or ODT document, which is not in a format that can be read. Open it in Word or LibreOffice and save it as DOCX."
  uk: "{file} — документ DOC, RTF або ODT, а ці формати не підтримуються. Відкрийте його у Word або LibreOffice і збережіть як DOCX."
  ru: "{file} — документ DOC, RTF или ODT, а эти форматы не поддерживаются. Откройте его в Word или LibreOffice и сохраните как DOCX."
bad_encoding:
  en: "{file}, line {line}: this is not {encoding} text. The file is damaged, mixes encodings or is not text. Save it as UTF-8."
  uk: "{file}, рядок {line}: це не текст у кодуванні {encoding}. Файл пошкоджений, змішує кодування або не є текстовим. Збережіть його в UTF-8."
  ru: "{file}, строка {line}: это не текст в кодировке {encoding}. Файл повреждён, смешивает кодировки или не является текстовым. Сохраните его в UTF-8."
letters_lost:
  en: "{file}: its letters became question marks when it was saved. Save the original again as XLSX or as CSV in UTF-8."
  uk: "{file}: під час збереження літери перетворилися на знаки питання. Збережіть оригінал ще раз як XLSX або як CSV в UTF-8."
  ru: "{file}: при сохранении буквы превратились в знаки вопроса. Сохраните оригинал ещё раз как XLSX или как CSV в UTF-8."
null_byte:
  en: "{file}, line {line}: there is a null character, so the file is damaged or is not text."
  uk: "{file}, рядок {line}: є нульовий символ, отже файл пошкоджений або не є текстовим."
  ru: "{file}, строка {line}: есть нулевой символ, значит файл повреждён или не является текстовым."
open_quote:
  en: "{file}, row {row}: a quotation mark is opened and not properly closed, so the rows below it cannot be told apart."
  uk: "{file}, рядок {row}: лапки відкрито й не закрито належно, тому наступні рядки неможливо розділити."
  ru: "{file}, строка {row}: кавычка открыта и не закрыта как следует, поэтому следующие строки невозможно разделить."
bad_json:
  en: "{file}, line {line}: this is not valid JSON ({cause})."
  uk: "{file}, рядок {line}: це некоректний JSON ({cause})."
  ru: "{file}, строка {line}: это некорректный JSON ({cause})."
json_shape:
  en: "{file}: a JSON survey is a list of objects, one for each row, or an object that holds such a list."
  uk: "{file}: обстеження в JSON — це список об’єктів, по одному на рядок, або об’єкт із таким списком."
  ru: "{file}: обследование в JSON — это список объектов, по одному на строку, или объект с таким списком."
no_header:
  en: "{file}: no header was found for {missing}. Rename the column, or map your own header under `headers` in the project file."
  uk: "{file}: не знайдено заголовка для {missing}. Перейменуйте стовпець або опишіть свій заголовок у розділі `headers` файлу проєкту."
  ru: "{file}: не найден заголовок для {missing}. Переименуйте столбец или опишите свой заголовок в разделе `headers` файла проекта."
empty:
  en: "{file} lists no elements."
  uk: "У файлі {file} немає жодного елемента."
  ru: "В файле {file} нет ни одного элемента."
all_refused:
  en: "{file}: no row could be used. The first problem is in row {row}, column {column}: {why}"
  uk: "{file}: не вдалося використати жодного рядка. Перша помилка — рядок {row}, стовпець {column}: {why}"
  ru: "{file}: не удалось использовать ни одной строки. Первая ошибка — строка {row}, столбец {column}: {why}"

over_limit:
  en: "{file} is too large: the limit is {limit}."
  uk: "{file} завеликий: обмеження — {limit}."
  ru: "{file} слишком велик: ограничение — {limit}."
limit_size: {en: "{n} MB", uk: "{n} МБ", ru: "{n} МБ"}
limit_unpacked: {en: "{n} MB when unpacked", uk: "{n} МБ після розпакування", ru: "{n} МБ после распаковки"}
limit_row_size: {en: "{n} MB for one row", uk: "{n} МБ на один рядок", ru: "{n} МБ на одну строку"}
limit_rows: {en: "{n} filled rows", uk: "{n} заповнених рядків", ru: "{n} заполненных строк"}
limit_lines: {en: "{n} rows, empty ones included", uk: "{n} рядків разом із порожніми", ru: "{n} строк вместе с пустыми"}
limit_columns: {en: "{n} columns", uk: "{n} стовпців", ru: "{n} столбцов"}
limit_cells: {en: "{n} filled cells", uk: "{n} заповнених клітинок", ru: "{n} заполненных ячеек"}
limit_cell: {en: "{n} characters in a cell", uk: "{n} символів у клітинці", ru: "{n} символов в ячейке"}
limit_sheets: {en: "{n} sheets", uk: "{n} аркушів", ru: "{n} листов"}
limit_nesting: {en: "{n} levels of nesting", uk: "{n} рівнів вкладеності", ru: "{n} уровней вложенности"}
limit_values: {en: "{n} values, with aliases expanded", uk: "{n} значень після розгортання посилань", ru: "{n} значений после раскрытия ссылок"}

bad_yaml:
  en: "this is not valid YAML ({cause}). Check the indentation, and put quotes around text that holds a colon."
  uk: "це некоректний YAML ({cause}). Перевірте відступи й візьміть у лапки текст із двокрапкою."
  ru: "это некорректный YAML ({cause}). Проверьте отступы и возьмите в кавычки текст с двоеточием."
yaml_tab:
  en: the line is indented with a tab. Use spaces.
  uk: відступ зроблено табуляцією. Використайте пробіли.
  ru: отступ сделан табуляцией. Используйте пробелы.
yaml_tag:
  en: "tags such as {tag} are not allowed."
  uk: "теги на зразок {tag} не дозволені."
  ru: "теги вида {tag} не допускаются."
yaml_comma:
  en: "the comma beside “{text}” could part two items or belong to one. Use a decimal point, or put quotes around the text."
  uk: "кома біля «{text}» може розділяти два значення або належати одному. Використайте десяткову крапку або візьміть текст у лапки."
  ru: "запятая возле «{text}» может разделять два значения или относиться к одному. Используйте десятичную точку или возьмите текст в кавычки."
yaml_key:
  en: a key must be plain text.
  uk: ключ має бути звичайним текстом.
  ru: ключ должен быть обычным текстом.
repeated_key:
  en: "the key “{key}” is given twice."
  uk: "ключ «{key}» задано двічі."
  ru: "ключ «{key}» задан дважды."
unknown_key:
  en: "this key is not known here. The nearest known key is “{nearest}”."
  uk: "такий ключ тут невідомий. Найближчий відомий — «{nearest}»."
  ru: "такой ключ здесь неизвестен. Ближайший известный — «{nearest}»."
missing: {en: a value is required., uk: потрібно вказати значення., ru: нужно указать значение.}
needs_text: {en: text is expected., uk: очікується текст., ru: ожидается текст.}
needs_whole: {en: a whole number is expected., uk: очікується ціле число., ru: ожидается целое число.}
needs_list: {en: a list is expected., uk: очікується список., ru: ожидается список.}
needs_number:
  en: one number is expected, with no unit and no thousands separator.
  uk: очікується одне число без одиниці та роздільника тисяч.
  ru: ожидается одно число без единицы и разделителя тысяч.
needs_date:
  en: a date is expected, such as 2025-03-31 or 31.03.2025.
  uk: очікується дата, наприклад 2025-03-31 або 31.03.2025.
  ru: ожидается дата, например 2025-03-31 или 31.03.2025.
needs_mapping:
  en: "lines of the form “key: value” are expected."
  uk: "очікуються рядки вигляду «ключ: значення»."
  ru: "ожидаются строки вида «ключ: значение»."
out_of_range:
  en: "the value must be {sign} {limit}."
  uk: "значення має бути {sign} {limit}."
  ru: "значение должно быть {sign} {limit}."
invalid:
  en: "it is not valid ({cause})."
  uk: "значення некоректне ({cause})."
  ru: "значение некорректно ({cause})."
