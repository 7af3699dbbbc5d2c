recorded: {en: "{label}: {value}", uk: "{label}: {value}", ru: "{label}: {value}"}
measured: {en: "{value} {unit}", uk: "{value} {unit}", ru: "{value} {unit}"}
plain: {en: "{facts}", uk: "{facts}", ru: "{facts}"}
blank: {en: not recorded, uk: не записано, ru: не записано}

not_graded:
  en: "{finding}. No rule grades this on such an element, so the degree leaves it out"
  uk: "{finding}. Для такого елемента немає правила щодо цієї ознаки, тому ступінь її не враховує"
  ru: "{finding}. Для такого элемента нет правила по этому признаку, поэтому степень его не учитывает"
refused_not_graded:
  en: "{label}: the cell could not be read, so the degree leaves it out"
  uk: "{label}: клітинку не вдалося прочитати, тому ступінь її не враховує"
  ru: "{label}: ячейку не удалось прочитать, поэтому степень её не учитывает"
graded_at_bound:
  en: "{label}: only a lower bound is recorded, and the true value may give a worse degree"
  uk: "{label}: записано лише нижню межу, за дійсного значення ступінь може бути гіршим"
  ru: "{label}: записан только нижний предел, при истинном значении степень может быть хуже"

check_refused:
  en: "{label}: the cell could not be read"
  uk: "{label}: клітинку не вдалося прочитати"
  ru: "{label}: ячейку не удалось прочитать"
check_open_ended:
  en: "{label}: only a bound is recorded, measure the value"
  uk: "{label}: записано лише межу, виміряйте значення"
  ru: "{label}: записан только предел, измерьте значение"
check_ungraded:
  en: "{label}: not graded, judge it yourself"
  uk: "{label}: не оцінено, потрібна оцінка інженера"
  ru: "{label}: не оценено, нужна оценка инженера"
check_assumed:
  en: "{label}: see the assumptions"
  uk: "{label}: див. припущення"
  ru: "{label}: см. допущения"
check_degree:
  en: "{label}: could make it {degree}"
  uk: "{label}: можливий {degree} ступінь пошкодження"
  ru: "{label}: возможна {degree} степень повреждения"
check_risk:
  en: "{label}: could show a risk of collapse"
  uk: "{label}: можлива загроза обвалення"
  ru: "{label}: возможна угроза обрушения"
computed:
  en: "{text} (computed, not measured)"
  uk: "{text} (обчислено, не виміряно)"
  ru: "{text} (вычислено, не измерено)"
