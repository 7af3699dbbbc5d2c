remark: {en: "{norm}. {finding}", uk: "{norm}. {finding}", ru: "{norm}. {finding}"}
graded: {en: "{norm}. {finding} — {grade}", uk: "{norm}. {finding} — {grade}", ru: "{norm}. {finding} — {grade}"}
only_grade: {en: "{norm}: {grade}", uk: "{norm}: {grade}", ru: "{norm}: {grade}"}
in_band: {en: "{finding} ({band})", uk: "{finding} ({band})", ru: "{finding} ({band})"}
means: {en: "{grade}: {means}", uk: "{grade}: {means}", ru: "{grade}: {means}"}
numbered: {en: "category {grade} ({category})", uk: "категорія {grade} ({category})", ru: "категория {grade} ({category})"}
named: {en: "{grade} ({category})", uk: "{grade} ({category})", ru: "{grade} ({category})"}
range:
  en: "{least}, at worst {top}"
  uk: "{least}, у найгіршому разі {top}"
  ru: "{least}, в худшем случае {top}"
gt: {en: "over {limit}", uk: "понад {limit}", ru: "более {limit}"}
ge: {en: "at least {limit}", uk: "не менше {limit}", ru: "не менее {limit}"}
lt: {en: "under {limit}", uk: "менше {limit}", ru: "менее {limit}"}
le: {en: "not over {limit}", uk: "не більше {limit}", ru: "не более {limit}"}

# A column's own question, where it has one, is check_<column>.
check_range:
  en: "{label}: could make the category “{top}”"
  uk: "{label}: стан може виявитися «{top}»"
  ru: "{label}: состояние может оказаться «{top}»"
check_least:
  en: "{label}: until it is measured, the category is “{top}”"
  uk: "{label}: доки не виміряно, стан — «{top}»"
  ru: "{label}: пока не измерено, состояние — «{top}»"
check_signs:
  en: "No single measurement settles this: a detailed survey could make the category “{top}”"
  uk: "Одного вимірювання недостатньо: за детальним обстеженням стан може виявитися «{top}»"
  ru: "Одного измерения недостаточно: по детальному обследованию состояние может оказаться «{top}»"
check_m_knm: &calculate
  en: "Give the section and the design forces: a calculation could make the category “{top}”"
  uk: "Вкажіть переріз і розрахункові зусилля: за розрахунком стан може виявитися «{top}»"
  ru: "Укажите сечение и расчётные усилия: по расчёту состояние может оказаться «{top}»"
check_n_kn: *calculate
check_load_ratio:
  en: "The share of the design load that acts now: the member may be overloaded"
  uk: "Частка розрахункового навантаження, що діє зараз: елемент може бути перевантажений"
  ru: "Доля расчётной нагрузки, действующая сейчас: элемент может быть перегружен"
check_decided_category:
  en: "The damage is severe whatever the calculation shows: the engineer decides whether the category is “{top}”"
  uk: "Пошкодження сильне незалежно від розрахунку: чи є стан «{top}», вирішує інженер"
  ru: "Повреждение сильное независимо от расчёта: является ли состояние «{top}», решает инженер"
check_unread:
  en: "Read what was not understood, and record it in the columns: {clauses}"
  uk: "Прочитайте нерозпізнаний текст і запишіть його у стовпці: {clauses}"
  ru: "Прочитайте нераспознанный текст и запишите его в столбцы: {clauses}"
check_unread_damage:
  en: Damage is recorded where it is not graded. Enter it in its own column
  uk: Пошкодження записано там, де його не оцінюють. Внесіть його у відповідний стовпець
  ru: Повреждение записано там, где его не оценивают. Внесите его в соответствующий столбец

disagrees:
  en: "The surveyor's category ({printed}) means “{theirs}”, but the findings give “{ours}”."
  uk: "Категорія за обстеженням ({printed}) означає стан «{theirs}», а за записаними ознаками він «{ours}»."
  ru: "Категория по обследованию ({printed}) означает состояние «{theirs}», а по записанным признакам оно «{ours}»."
latin_letter:
  en: "The surveyor's category ({printed}) has a Latin B, which may stand for Б or В. Ask which is meant."
  uk: "У категорії за обстеженням ({printed}) стоїть латинська B, що може означати Б або В. Уточніть її."
  ru: "В категории по обследованию ({printed}) стоит латинская B, которая может означать Б или В. Уточните её."
