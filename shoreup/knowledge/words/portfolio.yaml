# Many buildings at once.
title: {en: Buildings by urgency, uk: Будівлі за невідкладністю, ru: Здания по срочности}
progress: {en: Buildings, uk: Будівлі, ru: Здания}
overview: {en: Overview, uk: Підсумок, ru: Сводка}
buildings: {en: Buildings, uk: Будівлі, ru: Здания}
bill: {en: Total bill, uk: Зведені обсяги й вартість, ru: Сводные объёмы и стоимость}
passed_over: {en: Other files, uk: Інші файли, ru: Прочие файлы}
first: {en: Where to go first, uk: Куди їхати насамперед, ru: Куда ехать в первую очередь}
errors: {en: Errors, uk: Помилки, ru: Ошибки}
tally:
  en: "{name}: buildings — {count}, unchanged since the last run — {same}."
  uk: "{name}: будівель — {count}, без змін від попереднього запуску — {same}."
  ru: "{name}: зданий — {count}, без изменений с прошлого запуска — {same}."
order:
  en: The order rests on the surveys alone, and knows nothing of who is in a building. An engineer must check and sign each report.
  uk: Порядок визначено лише за матеріалами обстежень, без урахування людей у будівлі. Кожен звіт має перевірити й підписати інженер.
  ru: Порядок определён только по материалам обследований, без учёта людей в здании. Каждый отчёт должен проверить и подписать инженер.
outdated:
  en: "These folders hold reports of an earlier run, whose surveys are now gone or were not assessed; do not rely on them: {folders}."
  uk: "У цих теках лежать звіти попереднього запуску, а їхніх обстежень уже немає або їх не оцінено; не покладайтеся на них: {folders}."
  ru: "В этих папках лежат отчёты прошлого запуска, а их обследований уже нет или они не оценены; не полагайтесь на них: {folders}."

# Urgency
collapse: {en: Risk of collapse or to life, uk: Загроза обвалення або життю, ru: Угроза обрушения или жизни}
emergency: {en: Emergency or overload, uk: Аварійний стан або перевантаження, ru: Аварийное состояние или перегрузка}
failed: {en: "Not completed: may be dangerous", uk: "Не опрацьовано: можлива небезпека", ru: "Не обработано: возможна опасность"}
doubt: {en: Could prove an emergency, uk: Можливий аварійний стан, ru: Возможно аварийное состояние}
measures: {en: Safety measures needed, uk: Потрібні заходи безпеки, ru: Нужны меры безопасности}
open: {en: Danger not ruled out, uk: Небезпеку не виключено, ru: Опасность не исключена}
not_urgent: {en: Nothing urgent found, uk: Невідкладного не виявлено, ru: Неотложного не выявлено}

# Columns
rank: {en: "No.", uk: №, ru: №}
building: {en: Building, uk: Будівля, ru: Здание}
file: {en: File, uk: Файл, ru: Файл}
urgency: {en: Urgency, uk: Невідкладність, ru: Срочность}
at_worst: {en: At worst, uk: У найгіршому разі, ru: В худшем случае}
lost_rows: {en: Rows not assessed, uk: Не оцінено рядків, ru: Не оценено строк}
surveyors: {en: "An emergency by the surveyor's category", uk: Аварійні за категорією з обстеження, ru: Аварийные по категории из обследования}
currency: {en: Currency, uk: Валюта, ru: Валюта}
remarks: {en: Remarks, uk: Зауваги, ru: Замечания}
project: {en: Project file, uk: Файл проєкту, ru: Файл проекта}
with_project: {en: "Project file: {file}", uk: "Файл проєкту: {file}", ru: "Файл проекта: {file}"}
unmeasured: {en: Elements not measured, uk: Не виміряно елементів, ru: Не измерено элементов}
why: {en: Why, uk: Причина, ru: Причина}
partial: {en: partial, uk: неповна, ru: неполная}
bill_scope:
  en: Currencies are never added together. A cost covers only the buildings whose project file gives a rate, and only what was measured.
  uk: Суми в різних валютах не додаються. Вартість охоплює лише будівлі, для яких у файлі проєкту задано ціну, і лише виміряні обсяги.
  ru: Суммы в разных валютах не складываются. Стоимость охватывает только здания, для которых в файле проекта задана цена, и только измеренные объёмы.
namesake:
  en: "Named like {files}. If they are one building, its work is counted twice."
  uk: "Назва збігається з {files}. Якщо це одна будівля, її роботи враховано двічі."
  ru: "Имя совпадает с {files}. Если это одно здание, его работы учтены дважды."

# Why a file is not a building
hidden: {en: Hidden or made by the system., uk: Прихований або системний., ru: Скрытый или системный.}
lock:
  en: An office program's lock file. The document may be open, with changes not yet saved.
  uk: Службовий файл офісної програми. Документ може бути відкритим і мати незбережені зміни.
  ru: Служебный файл офисной программы. Документ может быть открыт и содержать несохранённые изменения.
ours: {en: A report written by shoreup., uk: "Звіт, який записав shoreup.", ru: "Отчёт, который записал shoreup."}
other: {en: Not a kind of file that holds a survey., uk: Файли цього типу не містять обстежень., ru: Файлы этого типа не содержат обследований.}
picture:
  en: "Pictures in this folder: {count}. Those that a survey names go into its report; no text is read from them."
  uk: "Зображень у цій теці: {count}. Названі в обстеженні потрапляють до звіту; текст із них не зчитується."
  ru: "Изображений в этой папке: {count}. Названные в обследовании попадают в отчёт; текст с них не считывается."
linked: {en: A link to a folder that is already counted., uk: "Посилання на теку, яку вже враховано.", ru: "Ссылка на папку, которая уже учтена."}
unused_project:
  en: No survey takes this as its project file. Name it like its survey, or project.yaml.
  uk: Жодне обстеження не використовує його як файл проєкту. Назвіть його так само, як обстеження, або project.yaml.
  ru: Ни одно обследование не использует его как файл проекта. Назовите его так же, как обследование, или project.yaml.
part_of: {en: "Read as part of {file}.", uk: "Прочитано як частину {file}.", ru: "Прочитан как часть {file}."}
replaced:
  en: "Its corrected reading, {file}, is assessed in its place."
  uk: "Замість нього оцінено виправлене прочитання, {file}."
  ru: "Вместо него оценено исправленное прочтение, {file}."
no_register: {en: "Not taken for a survey. {why}", uk: "Не визнано обстеженням. {why}", ru: "Не признан обследованием. {why}"}

# Errors
not_a_folder: {en: "{folder} is not a folder.", uk: "{folder} — не тека.", ru: "{folder} — не папка."}
no_surveys:
  en: "{folder} holds no survey. Other files and folders in it: {count}."
  uk: "У теці {folder} немає жодного обстеження. Інших файлів і тек у ній: {count}."
  ru: "В папке {folder} нет ни одного обследования. Других файлов и папок в ней: {count}."
killed:
  en: The process died each time that it took this file, most likely for lack of memory. Assess the file by itself, or split it.
  uk: Процес щоразу аварійно завершувався на цьому файлі, найімовірніше через брак пам’яті. Оцініть файл окремо або розділіть його.
  ru: Процесс каждый раз аварийно завершался на этом файле, скорее всего из-за нехватки памяти. Оцените файл отдельно или разделите его.
needs_cluster:
  en: '--scheduler needs Dask. Install it with: pip install "shoreup[cluster]"'
  uk: 'Для --scheduler потрібен Dask. Установіть його: pip install "shoreup[cluster]"'
  ru: 'Для --scheduler нужен Dask. Установите его: pip install "shoreup[cluster]"'
no_scheduler:
  en: "no Dask scheduler answers at {address} ({cause}). Start `dask scheduler`, and check the address."
  uk: "планувальник Dask за адресою {address} не відповідає ({cause}). Запустіть `dask scheduler` і перевірте адресу."
  ru: "планировщик Dask по адресу {address} не отвечает ({cause}). Запустите `dask scheduler` и проверьте адрес."
scheduler_lost:
  en: "the scheduler at {address} has stopped answering. Run again: the reports that are written are kept."
  uk: "планувальник за адресою {address} перестав відповідати. Запустіть ще раз: записані звіти збережено."
  ru: "планировщик по адресу {address} перестал отвечать. Запустите ещё раз: записанные отчёты сохранены."
no_workers:
  en: "the scheduler at {address} has had no worker for {seconds} seconds. Start `dask worker {address}` and run again."
  uk: "планувальник за адресою {address} уже {seconds} с не має жодного виконавця. Запустіть `dask worker {address}` і повторіть."
  ru: "у планировщика по адресу {address} уже {seconds} с нет ни одного исполнителя. Запустите `dask worker {address}` и повторите."
other_version:
  en: "a worker at {worker} does not run this shoreup, {ours}; it answered: {theirs}. Install the same one for the scheduler and every worker."
  uk: "виконавець за адресою {worker} має не цей shoreup, {ours}; його відповідь: {theirs}. Установіть однакову версію для планувальника й усіх виконавців."
  ru: "у исполнителя по адресу {worker} не этот shoreup, {ours}; его ответ: {theirs}. Установите одну версию для планировщика и всех исполнителей."
