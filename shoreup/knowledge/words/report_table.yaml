# The names of the workbook's sheets: at most 28 characters, and none of []:*?/\
register: {en: Register, uk: Відомість дефектів, ru: Ведомость дефектов}
quantities: {en: Quantities, uk: Обсяги робіт, ru: Объёмы работ}
plan: {en: Plan, uk: План робіт, ru: План работ}
to_measure: {en: To measure, uk: Виміряти, ru: Измерить}
problems: {en: Problems, uk: Зауваження, ru: Замечания}
bill: {en: Bill, uk: Кошторис, ru: Смета}
next_visit: {en: Next visit, uk: Наступний виїзд, ru: Следующий выезд}
about: {en: About, uk: Про звіт, ru: Об отчёте}

structures: {en: Structures, uk: Конструкції, ru: Конструкции}
collapse_risk: {en: Risk of collapse, uk: Загроза обвалення, ru: Угроза обрушения}
flags: {en: Warnings, uk: Застереження, ru: Предостережения}
status: {en: Calculation, uk: Розрахунок, ru: Расчёт}
measured: {en: Measured, uk: Облік, ru: Учёт}
left_out: {en: "not covered: {cause}", uk: "не враховано: {cause}", ru: "не учтено: {cause}"}
total_of: {en: "{what}: total of whole members", uk: "{what}: разом за цілими елементами", ru: "{what}: итого по целым элементам"}
item: {en: Item, uk: Показник, ru: Показатель}
cut:
  en: "(cut at Excel's limit for a cell; the HTML report has it whole)"
  uk: "(скорочено до межі клітинки Excel; повний текст є у звіті HTML)"
  ru: "(сокращено до предела ячейки Excel; полный текст есть в отчёте HTML)"
part: {en: Part, uk: Розділ, ru: Раздел}
unread: {en: Not read, uk: Не прочитано, ru: Не прочитано}
category: {en: Category, uk: Категорія, ru: Категория}
computed: {en: Computed category, uk: Обчислена категорія, ru: Вычисленная категория}
at_worst: {en: Category at worst, uk: Категорія в найгіршому разі, ru: Категория в худшем случае}
settled_by: {en: What would settle it, uk: Що її уточнить, ru: Что её уточнит}
decided_because: {en: "Engineer's reason", uk: Підстава рішення інженера, ru: Основание решения инженера}
surveyors: {en: "Surveyor's category", uk: Категорія обстежувача, ru: Категория обследователя}
overloaded: {en: Overloaded, uk: Перевантаження, ru: Перегрузка}
extent: {en: Extent, uk: Обсяг, ru: Объём}
unmeasured: {en: Not measured, uk: Обсяг не виміряно, ru: Объём не измерен}
