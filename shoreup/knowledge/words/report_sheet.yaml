title: {en: "Sheet {number}. {ids}: {method}", uk: "Розрахунок {number}. {ids}: {method}", ru: "Расчёт {number}. {ids}: {method}"}
reference: {en: "sheet {number}", uk: "розрах. {number}", ru: "расчёт {number}"}
as_it_stands: {en: Check without strengthening, uk: Перевірка без підсилення, ru: Проверка без усиления}
intro:
  en: "Formulas are in N, mm and MPa unless a unit is shown. A value with no source comes from the survey, the chosen size, geometry or statics. No limit state, load, joint or support is verified but those named."
  uk: "У формулах Н, мм і МПа, якщо не вказано іншої одиниці. Величини без посилання взято з обстеження, прийнятих розмірів, геометрії чи статики. Перевірено лише названі граничні стани, навантаження, вузли й опори."
  ru: "В формулах Н, мм и МПа, если не указана другая единица. Величины без ссылки взяты из обследования, принятых размеров, геометрии или статики. Проверены только названные предельные состояния, нагрузки, узлы и опоры."
value: {en: Value, uk: Значення, ru: Значение}
solved: {en: found by the program's solver, uk: знайдено програмою чисельно, ru: найдено программой численно}
holds: {en: "holds (ratio {ratio})", uk: "умова виконується (відношення {ratio})", ru: "условие выполняется (отношение {ratio})"}
fails:
  en: "FAILS (ratio {ratio})"
  uk: "УМОВА НЕ ВИКОНУЄТЬСЯ (відношення {ratio})"
  ru: "УСЛОВИЕ НЕ ВЫПОЛНЯЕТСЯ (отношение {ratio})"
verdict_sized:
  en: The repair passes every check of this calculation.
  uk: Підсилення задовольняє всі перевірки цього розрахунку.
  ru: Усиление удовлетворяет всем проверкам этого расчёта.
verdict_not_needed:
  en: The member passes the checks on this sheet without strengthening.
  uk: Елемент задовольняє перевірки цього розрахунку без підсилення.
  ru: Элемент удовлетворяет проверкам этого расчёта без усиления.
incomplete:
  en: "Not to be relied on for {ids}: some survey cells were refused, and the damage may be worse."
  uk: "Для {ids} на результат покладатися не можна: частину клітинок відхилено, пошкодження можуть бути важчими."
  ru: "Для {ids} на результат полагаться нельзя: часть ячеек отклонена, повреждения могут быть тяжелее."
partly:
  en: "Not enough by itself for {ids}: another check or repair is not verified; see the register."
  uk: "Для {ids} цього недостатньо: іншу перевірку чи підсилення не підтверджено; див. відомість дефектів."
  ru: "Для {ids} этого недостаточно: другая проверка или усиление не подтверждены; см. ведомость дефектов."
second_opinion: {en: Second opinion, uk: Контрольний розрахунок, ru: Контрольный расчёт}
not_checked:
  en: "Not checked, or to be confirmed"
  uk: Не перевірено або потребує уточнення
  ru: Не проверено или требует уточнения
scope:
  en: "Any limit state, load, joint or supporting structure that this calculation does not check."
  uk: "Граничні стани, навантаження, вузли та опорні конструкції, яких цей розрахунок не перевіряє."
  ru: "Предельные состояния, нагрузки, узлы и опорные конструкции, которые этот расчёт не проверяет."
accepted: {en: Design engineer, uk: Розробив, ru: Разработал}
checked: {en: Checked by, uk: Перевірив, ru: Проверил}
not_drawn:
  en: "{ids}: the other repair is on its own sheet and is not drawn here. An engineer has to detail where the two meet."
  uk: "{ids}: інше підсилення наведено в окремому розрахунку й тут не показано. Вузол їх сполучення має розробити інженер."
  ru: "{ids}: другое усиление приведено в отдельном расчёте и здесь не показано. Узел их сопряжения должен разработать инженер."
derived: {en: Derived inputs, uk: Обчислені вихідні дані, ru: Вычисленные исходные данные}
parameters: {en: To be built, uk: Прийнято, ru: Принято}
governs:
  en: "Governing check: {check}, utilisation {ratio}."
  uk: "Визначальна перевірка: {check}, коефіцієнт використання {ratio}."
  ru: "Определяющая проверка: {check}, коэффициент использования {ratio}."
other_checks: {en: Other checks, uk: Інші перевірки, ru: Другие проверки}
limits_hold:
  en: "Limits of detailing and stability that hold: {count}."
  uk: "Виконано конструктивних вимог та умов стійкості: {count}."
  ru: "Выполнено конструктивных требований и условий устойчивости: {count}."
shortfall:
  en: "Unrepaired, it takes {forces}."
  uk: "До ремонту елемент витримує {forces}."
  ru: "До ремонта элемент выдерживает {forces}."
of: {en: "{force} = {left} of {demand}", uk: "{force} = {left} із {demand}", ru: "{force} = {left} из {demand}"}
