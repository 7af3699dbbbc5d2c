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
  en: Only the columns marked * are required. A blank means “not inspected”; type 0 or “no” for no damage.
  uk: Обов’язкові лише стовпці з позначкою *. Порожня клітинка означає «не обстежено»; якщо пошкодження немає, пишіть 0 або «ні».
  ru: Обязательны только столбцы с пометкой *. Пустая ячейка означает «не обследовано»; если повреждения нет, пишите 0 или «нет».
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
