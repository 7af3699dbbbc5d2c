# The words that a `source` is made of. Everything else in it is a clause number.
NIISK: {en: NIISK, uk: НДІБК, ru: НИИСК}
Textbook: {en: Textbook, uk: Посібник, ru: Пособие}
Lectures: {en: Lectures, uk: Лекції, ru: Лекции}
Continuity: {en: Continuity, uk: Нерозрізність, ru: Неразрезность}
Deformation: {en: Deformation, uk: Деформаційний метод, ru: Деформационный метод}
TsNIIPromzdaniy: {en: TsNIIPromzdaniy, uk: ЦНДІПромбудівель, ru: ЦНИИПромзданий}
SP: {en: SP, uk: СП, ru: СП}
SNiP: {en: SNiP, uk: СНиП, ru: СНиП}
GOST: {en: GOST, uk: ГОСТ, ru: ГОСТ}
DBN: {en: DBN, uk: ДБН, ru: ДБН}
V: {en: V, uk: В, ru: В} # The Cyrillic letter of a series or an appendix.
table: {en: table, uk: табл., ru: табл.}
tables: {en: tables, uk: табл., ru: табл.}
formula: {en: formula, uk: формула, ru: формула}
figure: {en: figure, uk: рис., ru: рис.}
appendix: {en: appendix, uk: дод., ru: прил.}
example: {en: example, uk: приклад, ru: пример}
chapter: {en: chapter, uk: розд., ru: гл.}
note: {en: note, uk: прим., ru: прим.}
statics: {en: statics, uk: статика, ru: статика}
geometry: {en: geometry, uk: геометрія, ru: геометрия}
survey: {en: survey, uk: обстеження, ru: обследование}
settings: {en: settings, uk: налаштування, ru: настройки}
own reading: {en: own reading, uk: власне тлумачення, ru: собственное толкование}
unconfirmed: {en: unconfirmed, uk: не звірено, ru: не сверено}
second-hand: {en: second-hand, uk: за вторинними джерелами, ru: по вторичным источникам}
recalled: {en: recalled, uk: відтворено з пам’яті, ru: восстановлено по памяти}
description: {en: description, uk: опис, ru: описание}
derived: {en: derived, uk: обчислено, ru: вычислено}
assumed: {en: assumed, uk: припущення, ru: допущение}
project file: {en: project file, uk: файл проєкту, ru: файл проекта}
STO: {en: STO, uk: СТО, ru: СТО}
DSTU: {en: DSTU, uk: ДСТУ, ru: ДСТУ}
RD: {en: RD, uk: РД, ru: РД}
Catalogue: {en: Catalogue, uk: Каталог, ru: Каталог}
D: {en: D, uk: Д, ru: Д}
Dobromyslov: {en: Dobromyslov, uk: Добромислов, ru: Добромыслов}
