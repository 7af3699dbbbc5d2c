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
  en: Props are needed, as the damaged member is not relied on. The utilisation holds only if they take the whole load until the strengthening works.
  uk: Потрібне тимчасове кріплення, бо пошкоджений елемент не враховано. Коефіцієнт використання дійсний, лише якщо до включення підсилення в роботу кріплення сприймає все навантаження.
  ru: Нужно временное крепление, так как повреждённый элемент не учтён. Коэффициент использования действителен, только если до включения усиления в работу крепление воспринимает всю нагрузку.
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

laws:
  en: "Concrete: {concrete}; counted in tension: {tension}. Steel: {steel}."
  uk: "Бетон: {concrete}; роботу на розтяг враховано: {tension}. Сталь: {steel}."
  ru: "Бетон: {concrete}; работа на растяжение учтена: {tension}. Сталь: {steel}."
law_bilinear: {en: bilinear, uk: дволінійна діаграма, ru: двухлинейная диаграмма}
law_parabola_rectangle: {en: parabola-rectangle, uk: параболічно-прямокутна діаграма, ru: параболически-прямоугольная диаграмма}
law_polynomial: {en: fifth-degree polynomial, uk: поліном п’ятого степеня, ru: полином пятой степени}
law_plateau: {en: with a yield plateau, uk: з фізичною границею текучості, ru: с физическим пределом текучести}
law_no_plateau: {en: without a yield plateau, uk: з умовною границею текучості, ru: с условным пределом текучести}
law_by_strength:
  en: with a yield plateau, except from class A600 up
  uk: з фізичною границею текучості, а від класу А600 — з умовною
  ru: с физическим пределом текучести, а от класса А600 — с условным
ultimate:
  en: "Failure at N = {force} kN, M = {moment} kN·m and a curvature of {curvature} 1/m; governed by: {part}."
  uk: "Руйнування за N = {force} кН, M = {moment} кН·м і кривизни {curvature} 1/м; визначає міцність: {part}."
  ru: "Разрушение при N = {force} кН, M = {moment} кН·м и кривизне {curvature} 1/м; определяет прочность: {part}."
service:
  en: "In service, taken as {ratio} of the design load and all long-term: N = {force} kN, M = {moment} kN·m, curvature {curvature} 1/m."
  uk: "Експлуатаційне навантаження прийнято тривалим і рівним {ratio} розрахункового: N = {force} кН, M = {moment} кН·м, кривизна {curvature} 1/м."
  ru: "Эксплуатационная нагрузка принята длительной и равной {ratio} расчётной: N = {force} кН, M = {moment} кН·м, кривизна {curvature} 1/м."
stress:
  en: "Stress, {part}: from {least} to {most} MPa, compression positive."
  uk: "Напруження, {part}: від {least} до {most} МПа, стиск додатний."
  ru: "Напряжения, {part}: от {least} до {most} МПа, сжатие положительно."
deflection:
  en: "Deflection of a simple span under uniform load, with that from the load during the work but without the sag that the damage left: {value} mm."
  uk: "Прогин шарнірно опертого прольоту від рівномірного навантаження, разом із прогином під час робіт, без залишкового прогину від пошкодження: {value} мм."
  ru: "Прогиб шарнирно опёртого пролёта от равномерной нагрузки, вместе с прогибом во время работ, без остаточного прогиба от повреждения: {value} мм."
crack_width:
  en: "Long-term crack width: {value} mm."
  uk: "Ширина тривалого розкриття тріщин: {value} мм."
  ru: "Ширина продолжительного раскрытия трещин: {value} мм."
crack_spacing_assumed:
  en: The bar diameter is not known, so the cracks are taken at their greatest spacing.
  uk: Діаметр стрижнів невідомий, тому прийнято найбільшу відстань між тріщинами.
  ru: Диаметр стержней неизвестен, поэтому принято наибольшее расстояние между трещинами.
crack_not_held:
  en: The concrete cracks where it has no bars, so the crack width is not calculated.
  uk: Тріщини утворюються в зоні без арматури, тому ширину їх розкриття не обчислено.
  ru: Трещины образуются в зоне без арматуры, поэтому ширина их раскрытия не вычислена.
fails_in_service:
  en: The section does not carry the service load.
  uk: Переріз не сприймає експлуатаційного навантаження.
  ru: Сечение не воспринимает эксплуатационную нагрузку.
service_no_convergence:
  en: The calculation under service load did not converge.
  uk: Розрахунок на експлуатаційне навантаження не зійшовся.
  ru: Расчёт на эксплуатационную нагрузку не сошёлся.
props_for_size:
  en: "During the work the damaged member is loaded to {percent} % of its capacity, which leaves too little for the new material to take up. The utilisation holds only if props or unloading leave it no more than {load} until the strengthening works."
  uk: "Під час робіт пошкоджений елемент навантажений на {percent} % своєї несучої здатності, тож новий матеріал не встигне включитися в роботу. Коефіцієнт використання дійсний, лише якщо до включення підсилення в роботу кріплення або розвантаження залишає на елементі не більше ніж {load}."
  ru: "Во время работ повреждённый элемент нагружен на {percent} % своей несущей способности, поэтому новый материал не успеет включиться в работу. Коэффициент использования действителен, только если до включения усиления в работу крепление или разгрузка оставляет на элементе не более {load}."
