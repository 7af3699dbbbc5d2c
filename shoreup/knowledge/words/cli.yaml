error: {en: "Error: {reason}", uk: "Помилка: {reason}", ru: "Ошибка: {reason}"}
out_of_memory:
  en: the memory ran out. Split the survey, or write fewer formats with --format.
  uk: забракло пам’яті. Розділіть відомість або запишіть менше форматів за допомогою --format.
  ru: не хватило памяти. Разделите ведомость или запишите меньше форматов с помощью --format.
internal_error:
  en: "a fault in shoreup itself stopped the run: {error}. Set SHOREUP_DEBUG=1 to see where, and please report it."
  uk: "роботу зупинила помилка в самій програмі: {error}. Щоб побачити її місце, задайте SHOREUP_DEBUG=1, і повідомте про неї."
  ru: "работу остановила ошибка в самой программе: {error}. Чтобы увидеть её место, задайте SHOREUP_DEBUG=1, и сообщите о ней."
unknown_language:
  en: "There is no language “{name}”; choose from {known}."
  uk: "Мови «{name}» немає; оберіть одну з: {known}."
  ru: "Языка «{name}» нет; выберите один из: {known}."
too_few_jobs: {en: jobs must be at least 1., uk: Значення jobs має бути не менше 1., ru: Значение jobs должно быть не меньше 1.}
written: {en: "Written: {files}", uk: "Записано: {files}", ru: "Записано: {files}"}
demo_survey: {en: "Example 1: a survey typed in columns", uk: "Приклад 1: обстеження, внесене в стовпці", ru: "Пример 1: обследование, внесённое в столбцы"}
demo_register: {en: "Example 2: a register written in sentences", uk: "Приклад 2: відомість дефектів, написана реченнями", ru: "Пример 2: ведомость дефектов, написанная предложениями"}
demo_inputs:
  en: "The examples are made up. Their input files are in {folder}, for you to edit and try."
  uk: "Приклади вигадані. Їхні вхідні файли лежать у {folder}; їх можна змінювати й пробувати."
  ru: "Примеры вымышленные. Их исходные файлы лежат в {folder}; их можно менять и пробовать."
must_sign:
  en: The grading tables date from 1989. An engineer must check and sign this result.
  uk: Таблиці оцінювання складено 1989 року. Результат має перевірити й підписати інженер.
  ru: Таблицы оценки составлены в 1989 году. Результат должен проверить и подписать инженер.

tally: {en: "{file}. Elements: {count} ({degrees}).", uk: "{file}. Елементів: {count} ({degrees}).", ru: "{file}. Элементов: {count} ({degrees})."}
dangers:
  en: "At risk of collapse: {risks}. Endangered by their supports: {endangered}."
  uk: "Із загрозою обвалення: {risks}. Під загрозою через опори: {endangered}."
  ru: "С угрозой обрушения: {risks}. Под угрозой из-за опор: {endangered}."
most_dangerous: {en: Most dangerous first, uk: Спочатку найнебезпечніші, ru: Сначала самые опасные}
more_elements:
  en: "… and {count} more in the register; at risk of collapse among them: {risks}."
  uk: "… і ще {count} у відомості; серед них із загрозою обвалення: {risks}."
  ru: "… и ещё {count} в ведомости; среди них с угрозой обрушения: {risks}."
collapse_risk: {en: COLLAPSE RISK, uk: ЗАГРОЗА ОБВАЛЕННЯ, ru: УГРОЗА ОБРУШЕНИЯ}
endangered: {en: endangered, uk: під загрозою, ru: под угрозой}
incomplete: {en: incomplete, uk: дані неповні, ru: данные неполные}
not_graded: {en: DAMAGE NOT GRADED, uk: Є НЕОЦІНЕНІ ПОШКОДЖЕННЯ, ru: ЕСТЬ НЕОЦЕНЁННЫЕ ПОВРЕЖДЕНИЯ}
load_unchecked: {en: LOAD NOT CHECKED, uk: ЗУСИЛЛЯ НЕ ПЕРЕВІРЕНО, ru: УСИЛИЕ НЕ ПРОВЕРЕНО}
utilisation: {en: "utilisation {ratio}", uk: "використання {ratio}", ru: "использование {ratio}"}
problems: {en: Problems in the input, uk: Зауваження до вхідних даних, ru: Замечания к исходным данным}
problem_error: {en: refused, uk: відхилено, ru: отклонено}
problem_warning: {en: warning, uk: попередження, ru: предупреждение}
row: {en: "row {row}", uk: "рядок {row}", ru: "строка {row}"}
not_assessed:
  en: "NOT ASSESSED, elements: {count}. Among them: {ids}"
  uk: "НЕ ОЦІНЕНО елементів: {count}. Серед них: {ids}"
  ru: "НЕ ОЦЕНЕНО элементов: {count}. Среди них: {ids}"
more_problems: {en: "… and {count} more in the result.", uk: "… і ще {count} у результаті.", ru: "… и ещё {count} в результате."}

no_such_element:
  en: "{file} has no element “{id}”. The nearest: {nearest}."
  uk: "У {file} немає елемента «{id}». Найближчі: {nearest}."
  ru: "В {file} нет элемента «{id}». Ближайшие: {nearest}."
endangered_by:
  en: "Endangered by what it rests on: {ids}."
  uk: "Під загрозою через опори: {ids}."
  ru: "Под угрозой из-за опор: {ids}."
reasons: {en: Rules that fired, uk: "Правила, що спрацювали", ru: Сработавшие правила}
warnings: {en: Warnings, uk: Попередження, ru: Предупреждения}
capacity: {en: Capacity, uk: Несуча здатність, ru: Несущая способность}
before_after:
  en: "{symbol}: original {before}, residual {after} {unit}"
  uk: "{symbol}: початкова {before}, залишкова {after} {unit}"
  ru: "{symbol}: исходная {before}, остаточная {after} {unit}"
assumptions: {en: Assumptions, uk: Припущення, ru: Допущения}
methods: {en: "Methods that suit it, best first", uk: "Придатні способи, від найкращого", ru: "Подходящие способы, начиная с лучшего"}
excluded: {en: Methods ruled out, uk: Відхилені способи, ru: Отклонённые способы}
alternatives: {en: Also calculated, uk: Також розраховано, ru: Также рассчитано}
fill_in: {en: "Columns to fill in: {columns}", uk: "Заповніть стовпці: {columns}", ru: "Заполните столбцы: {columns}"}
governs: {en: "Governing check: {check} ({ratio})", uk: "Визначальна перевірка: {check} ({ratio})", ru: "Определяющая проверка: {check} ({ratio})"}
assumed: {en: "Assumed: {text}", uk: "Припущення: {text}", ru: "Допущение: {text}"}
still_wanted: {en: "To check: {text}", uk: "Перевірити: {text}", ru: "Проверить: {text}"}
work: {en: Its steps in the plan, uk: Його роботи в плані, ru: Его работы в плане}
step: {en: "Stage {stage}. {text}", uk: "Етап {stage}. {text}", ru: "Этап {stage}. {text}"}
to_check: {en: "Still to measure, the most useful first", uk: "Що ще виміряти, від найважливішого", ru: "Что ещё измерить, начиная с важнейшего"}

rule_base:
  en: "Rule base: {name}. Rules: {count}. Checksum: {sha256}."
  uk: "База правил: {name}. Правил: {count}. Контрольна сума: {sha256}."
  ru: "База правил: {name}. Правил: {count}. Контрольная сумма: {sha256}."
stage: {en: "Stage {name}", uk: "Етап {name}", ru: "Этап {name}"}
faults: {en: Faults, uk: Помилки, ru: Ошибки}
fault_count: {en: "Faults found: {count}.", uk: "Знайдено помилок: {count}.", ru: "Найдено ошибок: {count}."}

analysis: {en: Two-stage deformation model, uk: Двостадійна деформаційна модель, ru: Двухстадийная деформационная модель}
repair_passes: {en: The given repair PASSES its checks., uk: Задане підсилення ПРОХОДИТЬ перевірки., ru: Заданное усиление ПРОХОДИТ проверки.}
repair_passes_alone:
  en: The given repair passes its own checks, but the member is NOT SHOWN to be strong enough.
  uk: Задане підсилення проходить власні перевірки, але міцність елемента НЕ ПІДТВЕРДЖЕНО.
  ru: Заданное усиление проходит собственные проверки, но прочность элемента НЕ ПОДТВЕРЖДЕНА.
repair_not_enough:
  en: The given repair passes its own checks, but the member still FAILS.
  uk: Задане підсилення проходить власні перевірки, але сам елемент НЕ ПРОХОДИТЬ.
  ru: Заданное усиление проходит собственные проверки, но сам элемент НЕ ПРОХОДИТ.
unsettled: {en: "NOT SETTLED: {need}. {why}", uk: "НЕ ВИРІШЕНО: {need}. {why}", ru: "НЕ РЕШЕНО: {need}. {why}"}
repair_fails: {en: "The given repair FAILS: {why}", uk: "Задане підсилення НЕ ПРОХОДИТЬ: {why}", ru: "Заданное усиление НЕ ПРОХОДИТ: {why}"}
no_findings:
  en: No finding is given, so the member is calculated as undamaged.
  uk: Результатів огляду не вказано, тому елемент розраховано як непошкоджений.
  ru: Результаты осмотра не указаны, поэтому элемент рассчитан как неповреждённый.
repair_without_method:
  en: a repair is given, but not its method.
  uk: підсилення задано, але не вказано його спосіб.
  ru: усиление задано, но не указан его способ.
not_calculated:
  en: "“{method}” is built to its details and has no calculation."
  uk: "спосіб «{method}» виконують конструктивно, розрахунку він не має."
  ru: "способ «{method}» выполняют конструктивно, расчёта у него нет."
does_not_suit:
  en: "“{method}” does not apply to this kind of element or material."
  uk: "спосіб «{method}» не застосовують для цього типу елемента або матеріалу."
  ru: "способ «{method}» не применяют для этого типа элемента или материала."
parameter_missing:
  en: "{name} is missing. Run the case without repair to see this method's parameters."
  uk: "бракує {name}. Щоб побачити параметри способу, запустіть розрахунок без розділу repair."
  ru: "не хватает {name}. Чтобы увидеть параметры способа, запустите расчёт без раздела repair."
parameter_bad:
  en: "the value of {name} cannot be used."
  uk: "значення {name} непридатне."
  ru: "значение {name} непригодно."
result_differs:
  en: "{name} is given as {given}, but the calculation gives {used}; correct it or leave it out"
  uk: "для {name} задано {given}, але розрахунок дає {used}; виправте або приберіть це значення"
  ru: "для {name} задано {given}, но расчёт даёт {used}; исправьте или уберите это значение"
parameter_differs:
  en: "{name} is given as {given}, but the method works with {used}. Correct it or leave it out; factors are set under design."
  uk: "для {name} задано {given}, але спосіб дає {used}. Виправте або приберіть це значення; коефіцієнти задають у розділі design."
  ru: "для {name} задано {given}, но способ даёт {used}. Исправьте или уберите это значение; коэффициенты задают в разделе design."
interrupted:
  en: Interrupted. The output folder holds one whole set of documents, or none.
  uk: Перервано. У теці результатів лишився один цілий комплект документів або жодного.
  ru: Прервано. В папке результатов остался один целый комплект документов или ни одного.
cannot_print:
  en: "Could not write to the standard output: {cause}"
  uk: "Не вдалося записати в стандартний вивід: {cause}"
  ru: "Не удалось записать в стандартный вывод: {cause}"
