recorded: {en: "{label}: {value}", uk: "{label}: {value}", ru: "{label}: {value}"}
measured: {en: "{value} {unit}", uk: "{value} {unit}", ru: "{value} {unit}"}
plain: {en: "{facts}", uk: "{facts}", ru: "{facts}"}
blank: {en: not recorded, uk: не записано, ru: не записано}

not_graded:
  en: "No rule grades this finding on such an element, so the degree leaves it out: {finding}"
  uk: "Для такого елемента немає правила щодо цієї ознаки, тому ступінь її не враховує: {finding}"
  ru: "Для такого элемента нет правила по этому признаку, поэтому степень его не учитывает: {finding}"
refused_not_graded:
  en: "A cell could not be read, so the degree leaves it out: {label}"
  uk: "Комірку не вдалося прочитати, тому ступінь її не враховує: {label}"
  ru: "Ячейку не удалось прочитать, поэтому степень её не учитывает: {label}"
graded_at_bound:
  en: "Only a lower bound is recorded, and the degree takes a value just over it: {label}"
  uk: "Записано лише нижню межу, і ступінь визначено за значенням трохи понад неї: {label}"
  ru: "Записан только нижний предел, и степень определена по значению чуть выше него: {label}"

check_refused:
  en: "{label}: the cell could not be read"
  uk: "{label}: комірку не вдалося прочитати"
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
  uk: "{label}: можливий {degree} ступінь"
  ru: "{label}: возможна {degree} степень"
check_risk:
  en: "{label}: could show a risk of collapse"
  uk: "{label}: можлива загроза обвалення"
  ru: "{label}: возможна угроза обрушения"
