# Faults in rule files, and what the checker finds.
in_file: {en: "{file}: {reason}", uk: "{file}: {reason}", ru: "{file}: {reason}"}
in_rule:
  en: "{file}, rule {rule}: {reason}"
  uk: "{file}, правило {rule}: {reason}"
  ru: "{file}, правило {rule}: {reason}"
more_faults:
  en: "{first} Further faults: {count}; `shoreup rules` lists them all."
  uk: "{first} Інших помилок: {count}; усі їх показує `shoreup rules`."
  ru: "{first} Других ошибок: {count}; все их показывает `shoreup rules`."
no_files:
  en: "{folder} is not a folder with rule files (*.yaml)."
  uk: "{folder} не є папкою з файлами правил (*.yaml)."
  ru: "{folder} не является папкой с файлами правил (*.yaml)."

not_a_mapping:
  en: "expected lines of the form `key: value`."
  uk: "очікуються рядки вигляду `ключ: значення`."
  ru: "ожидаются строки вида `ключ: значение`."
unknown_key:
  en: "unknown key `{key}`."
  uk: "невідомий ключ `{key}`."
  ru: "неизвестный ключ `{key}`."
missing_key:
  en: "`{key}` is missing."
  uk: "бракує ключа `{key}`."
  ru: "не хватает ключа `{key}`."
malformed_key:
  en: "`{key}` is empty or not in the form that docs/guides/rules.md describes."
  uk: "ключ `{key}` порожній або записаний не так, як описано в docs/guides/rules.md."
  ru: "ключ `{key}` пуст или записан не так, как описано в docs/guides/rules.md."
bad_limit:
  en: "the limit `{name}` must be a number such as 0.5 or 1/150."
  uk: "межа `{name}` має бути числом, наприклад 0.5 або 1/150."
  ru: "предел `{name}` должен быть числом, например 0.5 или 1/150."
redeclared:
  en: "`{name}` conflicts with a declaration elsewhere."
  uk: "`{name}` суперечить оголошенню в іншому місці."
  ru: "`{name}` противоречит объявлению в другом месте."
duplicate_id:
  en: "duplicate id, also used in {other}."
  uk: "повторний id, його вже вжито в {other}."
  ru: "повторный id, он уже использован в {other}."
duplicate_of_base:
  en: "duplicate id, also used in {other}. To take that rule's place, add `replaces: true`."
  uk: "повторний id, його вже вжито в {other}. Щоб замінити те правило, додайте `replaces: true`."
  ru: "повторный id, он уже использован в {other}. Чтобы заменить то правило, добавьте `replaces: true`."
no_such_rule:
  en: "there is no such built-in rule to replace or disable. The nearest is {nearest}."
  uk: "немає такого вбудованого правила, щоб замінити чи вимкнути. Найближче: {nearest}."
  ru: "нет такого встроенного правила, чтобы заменить или отключить. Ближайшее: {nearest}."
unknown_stage:
  en: "the file's `stage` is \"{stage}\", but must be one of: {allowed}."
  uk: "`stage` файлу має значення «{stage}», а дозволено: {allowed}."
  ru: "`stage` файла имеет значение «{stage}», а допустимо: {allowed}."
unknown_fact:
  en: "unknown fact `{fact}`. The nearest is `{nearest}`."
  uk: "невідомий факт `{fact}`. Найближчий: `{nearest}`."
  ru: "неизвестный факт `{fact}`. Ближайший: `{nearest}`."
unknown_test:
  en: "`{fact}` cannot be tested with `{test}`. Use: {allowed}."
  uk: "`{fact}` не можна перевірити через `{test}`. Дозволено: {allowed}."
  ru: "`{fact}` нельзя проверить через `{test}`. Допустимо: {allowed}."
unknown_value:
  en: "unknown value \"{value}\" for `{fact}`. Use: {allowed}."
  uk: "невідоме значення «{value}» для `{fact}`. Дозволено: {allowed}."
  ru: "неизвестное значение «{value}» для `{fact}`. Допустимо: {allowed}."
a_number:
  en: a number, a fraction such as 1/150, or a name from `limits`
  uk: число, дріб на зразок 1/150 або назва з `limits`
  ru: число, дробь вида 1/150 или имя из `limits`
a_word: {en: a word or a list of words, uk: слово або список слів, ru: слово или список слов}
not_concludable:
  en: "`{fact}` is an input, so a rule cannot conclude it."
  uk: "`{fact}` належить до вихідних даних, тому правило не може його виводити."
  ru: "`{fact}` относится к исходным данным, поэтому правило не может его выводить."
unknown_placeholder:
  en: "the text quotes `{name}`, but can only quote: {allowed}."
  uk: "текст посилається на `{name}`, а доступні лише: {allowed}."
  ru: "текст ссылается на `{name}`, а доступны только: {allowed}."
ambiguous_limit:
  en: "several facts have thresholds, so in place of `limit` the text must name one, as in `crack_mm_gt`."
  uk: "межі задано для кількох фактів, тому замість `limit` у тексті назвіть одну, наприклад `crack_mm_gt`."
  ru: "пределы заданы для нескольких фактов, поэтому вместо `limit` в тексте назовите один, например `crack_mm_gt`."
too_early:
  en: "it tests `{fact}` while rule {writer} ({file}, stage {stage}) may still change it. The test must stand in a later stage than that conclusion."
  uk: "воно перевіряє `{fact}`, коли правило {writer} ({file}, етап {stage}) ще може його змінити. Перевірка має стояти на пізнішому етапі, ніж цей висновок."
  ru: "оно проверяет `{fact}`, когда правило {writer} ({file}, этап {stage}) ещё может его изменить. Проверка должна стоять на более позднем этапе, чем этот вывод."

unknown_engine:
  en: "Unknown engine \"{name}\". Use native or durable."
  uk: "Невідомий рушій «{name}». Дозволено native або durable."
  ru: "Неизвестный движок «{name}». Допустимо native или durable."
no_durable:
  en: 'The durable engine is not installed. In the shoreup checkout run: pip install ".[durable]". It needs a C compiler; for Python 3.13 see docs/guides/rules.md.'
  uk: 'Рушій durable не встановлено. У папці з кодом shoreup виконайте: pip install ".[durable]". Потрібен компілятор C; про Python 3.13 див. docs/guides/rules.md.'
  ru: 'Движок durable не установлен. В папке с кодом shoreup выполните: pip install ".[durable]". Нужен компилятор C; о Python 3.13 см. docs/guides/rules.md.'

unused_limit:
  en: "no rule uses the limit `{name}`. The nearest other limit is `{nearest}`."
  uk: "межу `{name}` не вжито в жодному правилі. Найближча інша межа: `{nearest}`."
  ru: "предел `{name}` не использован ни в одном правиле. Ближайший другой предел: `{nearest}`."
unreachable:
  en: "unreachable, because its test of `{fact}` can never hold."
  uk: "недосяжне, бо умова щодо `{fact}` ніколи не виконується."
  ru: "недостижимо, так как условие для `{fact}` никогда не выполняется."
gap:
  en: "a gap follows its band: `{fact}` between {low} and {high} is not graded."
  uk: "після його інтервалу є розрив: для `{fact}` між {low} і {high} оцінку не визначено."
  ru: "после его интервала есть разрыв: для `{fact}` между {low} и {high} оценка не определена."
gap_at:
  en: "a gap follows its band: `{fact}` of exactly {low} is not graded."
  uk: "після його інтервалу є розрив: для `{fact}`, що дорівнює {low}, оцінку не визначено."
  ru: "после его интервала есть разрыв: для `{fact}`, равного {low}, оценка не определена."
gap_above:
  en: "a gap follows its band: `{fact}` above {low} is not graded."
  uk: "після його інтервалу є розрив: для `{fact}` понад {low} оцінку не визначено."
  ru: "после его интервала есть разрыв: для `{fact}` выше {low} оценка не определена."
bad_cell:
  en: 'the cell "{cell}" of `{fact}` cannot be read. A number takes to, under, over or from with a limit, or any, in rising order; a flag takes yes'
  uk: "клітинку «{cell}» у рядку `{fact}` не вдалося прочитати. Для числа пишуть to, under, over або from з межею чи any, за зростанням; для ознаки — yes"
  ru: "ячейку «{cell}» в строке `{fact}` не удалось прочитать. Для числа пишут to, under, over или from с пределом либо any, по возрастанию; для признака — yes"
bad_ratio:
  en: "the ratio `{name}` needs two recorded or given numbers, and `{part}` is not one"
  uk: "для відношення `{name}` потрібні два записані чи задані числа, а `{part}` не є таким"
  ru: "для отношения `{name}` нужны два записанных или заданных числа, а `{part}` им не является"
unknown_norm:
  en: "There is no rule set “{name}”. The rule sets are: {allowed}"
  uk: "Набору правил «{name}» немає. Є такі набори: {allowed}"
  ru: "Набора правил «{name}» нет. Есть такие наборы: {allowed}"
grades_out_of_order:
  en: "`grades` must run from the mildest category to the worst"
  uk: "`grades` мають іти від найлегшої категорії до найважчої"
  ru: "`grades` должны идти от самой лёгкой категории к самой тяжёлой"
covers_row:
  en: "`covers` cannot test `{fact}`, which differs between the rows of an element"
  uk: "у `covers` не можна перевіряти `{fact}`: це значення різне в різних рядках елемента"
  ru: "в `covers` нельзя проверять `{fact}`: это значение разное в разных строках элемента"
