title:
  en: Structural survey report
  uk: Звіт про технічне обстеження конструкцій
  ru: Отчёт о техническом обследовании конструкций
writing: {en: Writing the documents, uk: Формування документів, ru: Формирование документов}
contents: {en: Contents, uk: Зміст, ru: Содержание}
dated: {en: "Drawn up on {date}", uk: "Складено {date}", ru: "Составлено {date}"}
page: {en: page, uk: с., ru: с.}
volume: {en: "volume {number} of {volumes}", uk: "том {number} з {volumes}", ru: "том {number} из {volumes}"}
in_volume: {en: "volume {number}", uk: "том {number}", ru: "том {number}"}
and_more: {en: "{ids} and {more} more", uk: "{ids} та ще {more}", ru: "{ids} и ещё {more}"}
disclaimer:
  en: "The damage tables date from 1989. A program drew up this report from the survey alone; it is valid only when an engineer has checked it against the building and the norms in force, and has signed it."
  uk: "Таблиці пошкоджень датовано 1989 роком. Звіт сформовано програмою лише за даними обстеження; він дійсний тільки після того, як інженер звірить його з натурою та чинними нормами й підпише."
  ru: "Таблицы повреждений относятся к 1989 году. Отчёт сформирован программой только по данным обследования; он действителен лишь после того, как инженер сверит его с натурой и действующими нормами и подпишет."

chapter_conclusions: {en: Conclusions, uk: Висновки, ru: Выводы}
chapter_building: {en: The building and its plans, uk: Будівля та схеми пошкоджень, ru: Здание и схемы повреждений}
chapter_register: {en: Defect register, uk: Відомість дефектів і пошкоджень, ru: Ведомость дефектов и повреждений}
chapter_repairs: {en: Phases of the work, uk: Етапи відновлення, ru: Этапы восстановления}
chapter_limits: {en: Limits and signatures, uk: Межі висновків і підписи, ru: Границы выводов и подписи}
chapter_materials: {en: Materials of the calculated repairs, uk: Матеріали розрахованих підсилень, ru: Материалы рассчитанных усилений}
chapter_passport: {en: Building passport, uk: Паспорт будівлі, ru: Паспорт здания}
chapter_load_bearing:
  en: "Defect register: load-bearing structures"
  uk: Відомість дефектів несучих конструкцій
  ru: Ведомость дефектов несущих конструкций
chapter_enclosing:
  en: "Defect register: enclosing structures"
  uk: Відомість дефектів огороджувальних конструкцій
  ru: Ведомость дефектов ограждающих конструкций
chapter_bill: {en: Bill of quantities, uk: Відомість обсягів робіт, ru: Ведомость объёмов работ}
chapter_plan: {en: Order of work, uk: Послідовність робіт, ru: Последовательность работ}
chapter_lists: {en: Lists by decision, uk: Переліки конструкцій за рішеннями, ru: Перечни конструкций по решениям}
chapter_methods: {en: How the work is done, uk: Вказівки з виконання робіт, ru: Указания по производству работ}
chapter_measure: {en: Still to be measured, uk: Що ще треба виміряти, ru: Что ещё нужно измерить}
chapter_problems: {en: Problems in the survey, uk: Зауваження до даних обстеження, ru: Замечания к данным обследования}
chapter_records: {en: Grounds for each decision, uk: Обґрунтування рішень, ru: Обоснование решений}
chapter_sheets: {en: Calculation sheets, uk: Розрахунки, ru: Расчёты}
chapter_photos: {en: Photos, uk: Фотофіксація, ru: Фотофиксация}

# The conclusions
count_elements: {en: Elements in the survey, uk: Елементів у відомості, ru: Элементов в ведомости}
building_degree: {en: Damage to the building, uk: Ступінь пошкодження будівлі, ru: Степень повреждения здания}
nothing_urgent:
  en: No recorded finding calls for urgent measures. This says nothing of what was not inspected.
  uk: Жодне із зафіксованих пошкоджень не потребує невідкладних заходів. Необстежених конструкцій цей висновок не стосується.
  ru: Ни одно из зафиксированных повреждений не требует неотложных мер. К необследованным конструкциям этот вывод не относится.
open_sizing_off:
  en: "Sizing was switched off, so no repair has been calculated."
  uk: "Підбір було вимкнено, тому жодного підсилення не розраховано."
  ru: "Подбор был отключён, поэтому ни одно усиление не рассчитано."
duration:
  en: "Stages of work: {stages}. Days along the critical path, at the assumed durations: {days}."
  uk: "Етапів робіт: {stages}. Тривалість за критичним шляхом, за прийнятими припущеннями, діб: {days}."
  ru: "Этапов работ: {stages}. Продолжительность по критическому пути, при принятых допущениях, сут: {days}."
by_commission:
  en: The survey does not cover the following; the commission fills it in.
  uk: Наведених нижче відомостей у даних обстеження немає; їх вносить комісія.
  ru: Приведённых ниже сведений в данных обследования нет; их вносит комиссия.
rubble:
  en: "Clearing of rubble, and ways through it"
  uk: Розбирання завалів і проходи в них
  ru: Разборка завалов и проходы в них
stock: {en: Materials and structures at hand, uk: Наявні матеріали та конструкції, ru: Имеющиеся материалы и конструкции}

# The passport
object: {en: Building, uk: Об’єкт, ru: Объект}
address: {en: Address, uk: Адреса, ru: Адрес}
description: {en: Description, uk: Характеристика будівлі, ru: Характеристика здания}
storeys: {en: Storeys, uk: Кількість поверхів, ru: Число этажей}
cranes: {en: Cranes and their capacity, uk: Крани та їх вантажопідйомність, ru: Краны и их грузоподъёмность}
materials: {en: Materials of the surveyed structures, uk: Матеріал обстежених конструкцій, ru: Материал обследованных конструкций}
causes: {en: Cause of the damage, uk: Причина пошкоджень, ru: Причина повреждений}
building_sketch: {en: Plan and section of the building, uk: План і розріз будівлі, ru: План и разрез здания}
attached: {en: to be attached by the commission, uk: додає комісія, ru: прилагает комиссия}
groups: {en: Damage by group of structures, uk: Пошкодження за групами конструкцій, ru: Повреждения по группам конструкций}
group: {en: Group, uk: Група конструкцій, ru: Группа конструкций}
in_building: {en: In the building, uk: Усього в будівлі, ru: Всего в здании}
surveyed: {en: Surveyed, uk: Обстежено, ru: Обследовано}
badly_damaged: {en: Severe or total, uk: Сильний або повний ступінь, ru: Сильная или полная степень}
share: {en: "Share, %", uk: "Частка, %", ru: "Доля, %"}
not_given: {en: not given, uk: не вказано, ru: не указано}
load_bearing: {en: load-bearing, uk: несучі, ru: несущие}
enclosing: {en: enclosing, uk: огороджувальні, ru: ограждающие}

# Registers and lists
number: {en: No., uk: "№", ru: "№"}
element: {en: Element, uk: Елемент, ru: Элемент}
elements: {en: Elements, uk: Елементи, ru: Элементы}
count: {en: Number, uk: К-сть, ru: Кол-во}
storey: {en: Storey, uk: Поверх, ru: Этаж}
on_storey: {en: "storey {storey}", uk: "поверх {storey}", ru: "этаж {storey}"}
place: {en: Place, uk: Місце, ru: Место}
damage: {en: Findings, uk: Характеристика пошкодження, ru: Характеристика повреждения}
degree: {en: Degree of damage, uk: Ступінь пошкодження, ru: Степень повреждения}
strength: {en: Strength of materials, uk: Міцність матеріалів, ru: Прочность материалов}
thermal:
  en: Thermal properties (filled in by the commission)
  uk: Теплофізична характеристика (вносить комісія)
  ru: Теплофизическая характеристика (вносит комиссия)
residual_capacity: {en: "residual capacity:", uk: "залишкова несуча здатність:", ru: "остаточная несущая способность:"}
decision: {en: Decision, uk: Рішення, ru: Решение}
references: {en: "Grounds, sketch, photos", uk: "Підстави, ескіз, фото", ru: "Основания, эскиз, фото"}
notes: {en: Notes, uk: Примітка, ru: Примечание}
method: {en: Method, uk: Спосіб, ru: Способ}
method_and_size: {en: Method and size, uk: Спосіб і параметри, ru: Способ и параметры}
utilisation: {en: Utilisation, uk: Коефіцієнт використання, ru: Коэффициент использования}
with_utilisation:
  en: "{status}, utilisation {ratio}"
  uk: "{status}, коеф. використання {ratio}"
  ru: "{status}, коэф. использования {ratio}"
collapse_risk: {en: risk of collapse, uk: загроза обвалення, ru: угроза обрушения}
endangered: {en: "unsafe support: {by}", uk: "ненадійна опора: {by}", ru: "ненадёжная опора: {by}"}
incomplete:
  en: "incomplete, may be worse; refused: {columns}"
  uk: "дані неповні, стан може бути гіршим; відхилено: {columns}"
  ru: "данные неполные, состояние может быть хуже; отклонено: {columns}"
not_verified: {en: "not verified: {status}", uk: "не підтверджено: {status}", ru: "не подтверждено: {status}"}
not_graded:
  en: an entry is not graded; may be worse
  uk: є неоцінений запис, стан може бути гіршим
  ru: есть неоценённая запись, состояние может быть хуже
not_checked:
  en: something recorded is not covered by the calculation
  uk: не все записане враховано в розрахунку
  ru: не всё записанное учтено в расчёте
mark_risk: {en: risk of collapse, uk: загроза обвалення, ru: угроза обрушения}
mark_overloaded: {en: overloaded, uk: перевантаження, ru: перегрузка}
no_degree: {en: not graded by NIISK, uk: за НДІБК не оцінюють, ru: по НИИСК не оценивается}
mark_endangered: {en: unsafe support, uk: ненадійна опора, ru: ненадёжная опора}
mark_unsettled: {en: not verified by calculation, uk: не підтверджено розрахунком, ru: не подтверждено расчётом}
mark_incomplete: {en: incomplete data, uk: неповні дані, ru: неполные данные}
action_replace: {en: replace, uk: замінити, ru: заменить}
action_strengthen: {en: strengthen, uk: підсилити, ru: усилить}
action_repair: {en: repair, uk: відремонтувати, ru: отремонтировать}
action_inspect: {en: inspect, uk: дообстежити, ru: дообследовать}
action_leave: {en: leave, uk: залишити, ru: оставить}
list_replace: {en: To be replaced, uk: Підлягають заміні, ru: Подлежат замене}
list_strengthen: {en: To be strengthened, uk: Підлягають підсиленню, ru: Подлежат усилению}
list_repair: {en: To be repaired, uk: Підлягають ремонту, ru: Подлежат ремонту}
list_inspect:
  en: To be inspected before a decision
  uk: Потребують додаткового обстеження
  ru: Требуют дополнительного обследования
list_leave: {en: To be left as they are, uk: Не потребують відновлення, ru: Не требуют восстановления}

# The bill of quantities
concrete_m3: {en: concrete, uk: бетон, ru: бетон}
bars_kg: {en: bars, uk: арматура, ru: арматура}
profiles_kg: {en: rolled steel, uk: прокат, ru: прокат}
formwork_m2: {en: formwork, uk: опалубка, ru: опалубка}
welds_m: {en: welds, uk: зварні шви, ru: сварные швы}
mortar_m3: {en: mortar, uk: розчин, ru: раствор}
timber_m3: {en: timber, uk: деревина, ru: древесина}
bolts: {en: bolts, uk: болти, ru: болты}
per_member: {en: per member, uk: на елемент, ru: на элемент}
per_metre: {en: per metre of length, uk: на 1 м довжини, ru: на 1 м длины}
quantities_per_member: {en: Quantities per member, uk: Обсяги на один елемент, ru: Объёмы на один элемент}
quantities_per_metre: {en: Quantities per metre of length, uk: Обсяги на 1 м довжини, ru: Объёмы на 1 м длины}
bill_scope:
  en: "This table covers calculated strengthening only. It leaves out props, dismantling, preparation of surfaces, protection and waste."
  uk: "Таблиця охоплює лише розраховані підсилення. Тимчасові кріплення, демонтаж, підготовку поверхонь, захист і відходи не враховано."
  ru: "Таблица охватывает только рассчитанные усиления. Временные крепления, демонтаж, подготовка поверхностей, защита и отходы не учтены."
bill_partial:
  en: "Elements with work that the bill does not cover: {count}. They are listed at its end."
  uk: "Елементів, роботи на яких не враховано: {count}. Їх перелічено в кінці відомості."
  ru: "Элементов, работы по которым не учтены: {count}. Они перечислены в конце ведомости."
bill_per_member:
  en: Quantities for all the elements in each row
  uk: Обсяги на всі елементи рядка
  ru: Объёмы на все элементы строки
bill_per_metre:
  en: "Per metre of one member, as its length is not known; not in the total"
  uk: "На 1 м довжини одного елемента, бо довжина невідома; до підсумку не входить"
  ru: "На 1 м длины одного элемента, так как длина неизвестна; в итог не входит"
bill_left_out: {en: Work not covered by the bill, uk: "Роботи, не враховані у відомості", ru: "Работы, не учтённые в ведомости"}
total: {en: Total, uk: Разом, ru: Итого}
cause: {en: Cause, uk: Причина, ru: Причина}

# The order of work
hold_point: {en: hold point, uk: контрольна точка, ru: контрольная точка}
kind_of_work: {en: Kind of work, uk: Вид робіт, ru: Вид работ}
work: {en: Work, uk: Зміст роботи, ru: Содержание работы}
after: {en: "After steps, and why", uk: Після яких робіт і чому, ru: После каких работ и почему}
start_day: {en: "Start, day", uk: "Початок, доба", ru: "Начало, сут"}
days: {en: Assumed days, uk: "Прийнята тривалість, діб", ru: "Принятый срок, сут"}
critical: {en: Critical path, uk: Критичний шлях, ru: Критический путь}
limits: {en: Detailing limits, uk: Конструктивні вимоги, ru: Конструктивные требования}

# What is not known
to_measure: {en: Still to be measured, uk: Що ще треба виміряти, ru: Что ещё нужно измерить}
to_measure_intro:
  en: What the most dangerous elements lack comes first. Enter it in the survey and assess again.
  uk: "Першим наведено те, чого бракує для найнебезпечніших елементів. Внесіть ці дані до таблиці обстеження та повторіть оцінювання."
  ru: "Первым приведено то, чего не хватает для самых опасных элементов. Внесите эти данные в таблицу обследования и повторите оценку."
measurement: {en: What to find, uk: Що визначити, ru: Что определить}
what_for: {en: Why, uk: Навіщо, ru: Зачем}
severity: {en: Kind, uk: Вид, ru: Вид}
error: {en: error, uk: помилка, ru: ошибка}
warning: {en: warning, uk: попередження, ru: предупреждение}
file: {en: "File, sheet", uk: "Файл, аркуш", ru: "Файл, лист"}
row: {en: Row, uk: Рядок, ru: Строка}
column: {en: Column, uk: Стовпець, ru: Столбец}
problem: {en: Problem, uk: Зауваження, ru: Замечание}
photo_missing:
  en: "The photo {file} is left out: no such file."
  uk: "Фото {file} не додано: файл не знайдено."
  ru: "Фото {file} не добавлено: файл не найден."
photo_outside:
  en: "The photo {file} is left out: it is not in or under the survey's folder."
  uk: "Фото {file} не додано: воно лежить поза текою обстеження."
  ru: "Фото {file} не добавлено: оно находится вне папки обследования."
photo_unreadable:
  en: "The photo {file} is left out: it is not a readable JPEG, PNG, WebP, TIFF, BMP or GIF image."
  uk: "Фото {file} не додано: його не вдалося прочитати як зображення JPEG, PNG, WebP, TIFF, BMP чи GIF."
  ru: "Фото {file} не добавлено: его не удалось прочитать как изображение JPEG, PNG, WebP, TIFF, BMP или GIF."
photo_no_folder:
  en: "The photo {file} is left out: the survey did not come from a file, so it has no folder."
  uk: "Фото {file} не додано: дані обстеження передано не файлом, тож теки обстеження немає."
  ru: "Фото {file} не добавлено: данные обследования переданы не файлом, поэтому папки обследования нет."
general: {en: General, uk: Загальні положення, ru: Общие положения}
assumption: {en: Assumption, uk: Припущення, ru: Допущение}
assumptions: {en: Assumptions, uk: Припущення, ru: Допущения}
own_readings: {en: Own readings, uk: Власні тлумачення, ru: Собственные толкования}
own_readings_intro:
  en: "Where a source is silent, overlaps itself or is misprinted, the program follows its own reading. Each one used here is quoted from the first element that it applies to."
  uk: "Там, де джерело не дає вказівок, суперечить собі або містить друкарську помилку, програма керується власним тлумаченням. Кожне застосоване наведено на прикладі першого елемента, якого воно стосується."
  ru: "Там, где источник не даёт указаний, противоречит себе или содержит опечатку, программа следует собственному толкованию. Каждое применённое приведено на примере первого элемента, к которому оно относится."
reading: {en: Rule or calculation step, uk: Правило або крок розрахунку, ru: Правило или шаг расчёта}
source_niisk:
  en: "NIISK: Recommendations on assessing and strengthening structures of industrial buildings, Moscow, 1989."
  uk: "НДІБК: рекомендації з оцінювання стану та підсилення конструкцій промислових будівель, Москва, 1989."
  ru: "НИИСК: рекомендации по оценке состояния и усилению конструкций промышленных зданий, Москва, 1989."
source_textbook:
  en: "Textbook: a textbook on strengthening by section enlargement to SP 52-101-2003; its authors are not established."
  uk: "Посібник: навчальний посібник із підсилення збільшенням перерізу за СП 52-101-2003; авторів не встановлено."
  ru: "Пособие: учебное пособие по усилению увеличением сечения по СП 52-101-2003; авторы не установлены."
source_lectures:
  en: "Lectures: Psurtseva and Pustovoitova, Technical reconstruction of buildings, part 1, Kharkiv, 2009."
  uk: "Лекції: Псурцева, Пустовойтова, технічна реконструкція будівель, частина 1, Харків, 2009."
  ru: "Лекции: Псурцева, Пустовойтова, техническая реконструкция зданий, часть 1, Харьков, 2009."
source_continuity:
  en: "Continuity: Semenyuk and Shakhovskaya, a paper on hollow-core slabs strengthened by continuity, 2008."
  uk: "Нерозрізність: Семенюк, Шаховська, стаття про підсилення багатопустотних плит створенням нерозрізності, 2008."
  ru: "Неразрезность: Семенюк, Шаховская, статья об усилении многопустотных плит созданием неразрезности, 2008."
source_deformation:
  en: "Deformation: slides on the two-stage deformation method for enlarged sections; their authors are not established."
  uk: "Деформаційний метод: слайди про двостадійний розрахунок підсилених перерізів; авторів не встановлено."
  ru: "Деформационный метод: слайды о двухстадийном расчёте усиленных сечений; авторы не установлены."

# Origin and signatures
program: {en: Program, uk: Програма, ru: Программа}
survey_file: {en: Survey, uk: Дані обстеження, ru: Данные обследования}
survey_checksum: {en: SHA-256 of the survey, uk: SHA-256 даних обстеження, ru: SHA-256 данных обследования}
rule_base: {en: Rule base, uk: База правил, ru: База правил}
rules: {en: "{name}; rules: {count}", uk: "{name}; правил: {count}", ru: "{name}; правил: {count}"}
built_in: {en: built-in, uk: вбудована, ru: встроенная}
native: {en: native, uk: власний, ru: собственный}
rule_base_checksum: {en: SHA-256 of the rule base, uk: SHA-256 бази правил, ru: SHA-256 базы правил}
engine: {en: Inference engine, uk: Модуль оцінювання, ru: Модуль оценки}
sizing: {en: Repairs sized, uk: Підбір підсилень, ru: Подбор усилений}
chair: {en: Chair of the commission, uk: Голова комісії, ru: Председатель комиссии}
members: {en: Members of the commission, uk: Члени комісії, ru: Члены комиссии}
position: {en: position, uk: посада, ru: должность}
signature: {en: signature, uk: підпис, ru: подпись}
name: {en: name, uk: "прізвище, ініціали", ru: "фамилия, инициалы"}
