opinion: {en: "{verdict} {work}", uk: "{verdict} {work}", ru: "{verdict} {work}"}
passes:
  en: "The two-stage deformation model gives a utilisation of {utilisation}; governed by: {part}."
  uk: "За двостадійною деформаційною моделлю коефіцієнт використання становить {utilisation}; визначає міцність: {part}."
  ru: "По двухстадийной деформационной модели коэффициент использования равен {utilisation}; определяет прочность: {part}."
fails:
  en: "The two-stage deformation model fails this size, with a utilisation of {utilisation}; governed by: {part}."
  uk: "За двостадійною деформаційною моделлю міцність не забезпечена, коефіцієнт використання {utilisation}; визначає міцність: {part}."
  ru: "По двухстадийной деформационной модели прочность не обеспечена, коэффициент использования {utilisation}; определяет прочность: {part}."
work:
  en: "During the work the damaged member is loaded to {percent} % of its capacity."
  uk: "Під час робіт пошкоджений елемент навантажений на {percent} % своєї несучої здатності."
  ru: "Во время работ повреждённый элемент нагружен на {percent} % своей несущей способности."
props:
  en: "Props are needed: the load during the work is {percent} % of what the damaged member can carry. The utilisation holds only if the props leave it no more than {load} until the strengthening works."
  uk: "Потрібне тимчасове кріплення: навантаження під час робіт становить {percent} % несучої здатності пошкодженого елемента. Коефіцієнт використання дійсний, лише якщо до включення підсилення в роботу кріплення залишає на елементі не більше ніж {load}."
  ru: "Нужно временное крепление: нагрузка во время работ составляет {percent} % несущей способности повреждённого элемента. Коэффициент использования действителен, только если до включения усиления в работу крепление оставляет на элементе не более {load}."
props_take_all:
  en: Props are needed, as the damaged member carries nothing. The utilisation holds only if they take the whole load until the strengthening works.
  uk: Потрібне тимчасове кріплення, бо пошкоджений елемент не має несучої здатності. Коефіцієнт використання дійсний, лише якщо до включення підсилення в роботу кріплення сприймає все навантаження.
  ru: Нужно временное крепление, так как повреждённый элемент не имеет несущей способности. Коэффициент использования действителен, только если до включения усиления в работу крепление воспринимает всю нагрузку.
force: {en: "N = {value} kN", uk: "N = {value} кН", ru: "N = {value} кН"}
moment: {en: "M = {value} kN·m", uk: "M = {value} кН·м", ru: "M = {value} кН·м"}
carries_nothing:
  en: By the two-stage deformation model the strengthened section cannot carry this kind of load.
  uk: За двостадійною деформаційною моделлю підсилений переріз не сприймає такого навантаження.
  ru: По двухстадийной деформационной модели усиленное сечение не воспринимает такую нагрузку.
no_convergence:
  en: The two-stage deformation model did not converge, so the size is not confirmed.
  uk: Розрахунок за двостадійною деформаційною моделлю не зійшовся, тому переріз не підтверджено.
  ru: Расчёт по двухстадийной деформационной модели не сошёлся, поэтому сечение не подтверждено.
no_polynomial:
  en: "The polynomial curve is not tabled for concrete {name}. Choose another concrete_law."
  uk: "Для бетону {name} немає коефіцієнтів поліноміальної діаграми. Виберіть інше значення concrete_law."
  ru: "Для бетона {name} нет коэффициентов полиномиальной диаграммы. Выберите другое значение concrete_law."

old_concrete: {en: existing concrete, uk: наявний бетон, ru: существующий бетон}
new_concrete: {en: new concrete, uk: бетон підсилення, ru: бетон усиления}
old_steel: {en: existing bars, uk: наявна арматура, ru: существующая арматура}
new_steel: {en: new steel, uk: сталь підсилення, ru: сталь усиления}
no_part: {en: no material's limit, uk: жоден матеріал не досягає межі, ru: ни один материал не достигает предела}
