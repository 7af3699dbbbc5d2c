own:
  en: Chosen by the engineer
  uk: Обрано інженером
  ru: Выбрано инженером
last_resort:
  en: If no strengthening can be made to work
  uk: Якщо жодне підсилення не дає потрібної міцності
  ru: Если ни одно усиление не даёт нужной прочности
nothing_left:
  en: "{need}: every standard method is ruled out, so the element is propped until a repair is designed for it"
  uk: "{need}: усі типові способи виключено, тому елемент підпирають до розроблення індивідуального рішення"
  ru: "{need}: все типовые способы исключены, поэтому элемент подпирают до разработки индивидуального решения"
nothing_known:
  en: "{need}: the catalogue has no method for this kind of element, so it is propped until a repair is designed for it"
  uk: "{need}: у каталозі немає способу для такого елемента, тому його підпирають до розроблення індивідуального рішення"
  ru: "{need}: в каталоге нет способа для такого элемента, поэтому его подпирают до разработки индивидуального решения"
concerning:
  en: "{text}. Concerns: {methods}"
  uk: "{text}. Стосується способів: {methods}"
  ru: "{text}. Касается способов: {methods}"
against:
  en: "“{method}” is used although a rule speaks against it. {reason}"
  uk: "Спосіб «{method}» застосовано, хоча правило проти. {reason}"
  ru: "Способ «{method}» применён, хотя правило против. {reason}"
own_unsuited:
  en: "“{method}” is the engineer's choice, but it is not meant for this material or kind of element"
  uk: "Спосіб «{method}» обрав інженер, але він не призначений для такого матеріалу чи виду елемента"
  ru: "Способ «{method}» выбрал инженер, но он не предназначен для такого материала или вида элемента"
own_unneeded:
  en: "“{method}” is the engineer's choice, but no recorded finding calls for it"
  uk: "Спосіб «{method}» обрав інженер, але жодне із записаних пошкоджень його не потребує"
  ru: "Способ «{method}» выбрал инженер, но ни одно из записанных повреждений его не требует"
own_for_replacement:
  en: "“{method}” is the engineer's choice, but the rules call for replacement. {reason}"
  uk: "Спосіб «{method}» обрав інженер, але правила вимагають заміни. {reason}"
  ru: "Способ «{method}» выбрал инженер, но правила требуют замены. {reason}"
own_unknown:
  en: "There is no method “{text}”, so the rules have chosen. The nearest id is {nearest}"
  uk: "Способу «{text}» немає, тому вибір зробили правила. Найближчий ідентифікатор — {nearest}"
  ru: "Способа «{text}» нет, поэтому выбор сделали правила. Ближайший идентификатор — {nearest}"
unknown_word:
  en: "{file}, rule {rule}: {fact} cannot hold “{word}”. The nearest known word is {nearest}"
  uk: "{file}, правило {rule}: {fact} не може містити «{word}». Найближче відоме слово — {nearest}"
  ru: "{file}, правило {rule}: {fact} не может содержать «{word}». Ближайшее известное слово — {nearest}"
own_not_enough:
  en: "“{method}” alone cannot give this element its strength back"
  uk: "Сам лише спосіб «{method}» не поверне елементу несучої здатності"
  ru: "Один лишь способ «{method}» не вернёт элементу несущую способность"
