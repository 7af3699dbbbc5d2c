# New concrete on beams and slabs: overlays, shirts, jackets and filled voids.
overlay_tension:
  en: "{thickness} mm of {concrete} on the tension face, with {bars} {rebar} welded to the old bars"
  uk: "Нарощування розтягнутої зони на {thickness} мм, бетон {concrete}, {bars} {rebar} із приварюванням до наявної арматури"
  ru: "Наращивание растянутой зоны на {thickness} мм, бетон {concrete}, {bars} {rebar} с приваркой к существующей арматуре"
overlay_compression:
  en: "{thickness} mm of {concrete} on the compression face, with {bars} {rebar}"
  uk: "Нарощування стиснутої зони на {thickness} мм, бетон {concrete}, {bars} {rebar}"
  ru: "Наращивание сжатой зоны на {thickness} мм, бетон {concrete}, {bars} {rebar}"
overlay_both:
  en: "{thickness} mm of {concrete} below with {bars} {rebar}, and {top_thickness} mm on top with {top_bars}"
  uk: "Нарощування бетоном {concrete}: знизу {thickness} мм із {bars} {rebar}, зверху {top_thickness} мм із {top_bars}"
  ru: "Наращивание бетоном {concrete}: снизу {thickness} мм с {bars} {rebar}, сверху {top_thickness} мм с {top_bars}"
rc_shirt:
  en: "A {thickness} mm shirt of {concrete}, with {bars} {rebar} below and stirrups {stirrups}"
  uk: "Сорочка {thickness} мм із бетону {concrete}, знизу {bars} {rebar}, хомути {stirrups}"
  ru: "Рубашка {thickness} мм из бетона {concrete}, снизу {bars} {rebar}, хомуты {stirrups}"
rc_jacket:
  en: "A {thickness} mm jacket of {concrete}, with {bars} {rebar} below, {top_bars} on top and stirrups {stirrups}"
  uk: "Обойма {thickness} мм із бетону {concrete}, знизу {bars} {rebar}, зверху {top_bars}, хомути {stirrups}"
  ru: "Обойма {thickness} мм из бетона {concrete}, снизу {bars} {rebar}, сверху {top_bars}, хомуты {stirrups}"
void_cages:
  en: "Voids filled with {concrete}: {voids}, with {bars} {rebar} in all at the foot of their cages, and stirrups {stirrups}"
  uk: "Заповнено бетоном {concrete} порожнин: {voids}; нижня арматура каркасів — разом {bars} {rebar}, поперечна — {stirrups}"
  ru: "Заполнено бетоном {concrete} пустот: {voids}; нижняя арматура каркасов — всего {bars} {rebar}, поперечная — {stirrups}"

thickness: {en: Thickness of new concrete, uk: Товщина нового бетону, ru: Толщина нового бетона}
top_thickness: {en: Thickness of new concrete on top, uk: Товщина нового бетону зверху, ru: Толщина нового бетона сверху}
concrete_area: {en: Area of new concrete, uk: Площа нового бетону, ru: Площадь нового бетона}
span: {en: Span, uk: Проліт, ru: Пролёт}
own_weight: {en: Weight of new concrete per unit length, uk: Погонна вага нового бетону, ru: Погонный вес нового бетона}
total_moment: {en: Moment after the repair, uk: Момент після підсилення, ru: Момент после усиления}
bar_distance: {en: From the old main bars to the new, uk: Відстань від наявної робочої арматури до нової, ru: Расстояние от существующей рабочей арматуры до новой}
far_factor: {en: Factor on the new bars for that distance, uk: Коефіцієнт для нової арматури за такої відстані, ru: Коэффициент для новой арматуры при таком расстоянии}
welded_share: {en: Share of the old main bars that is welded to, uk: "Частка наявної робочої арматури, до якої приварюють", ru: "Доля существующей рабочей арматуры, к которой приваривают"}
left_after_welding: {en: Share of their area left after welding, uk: Частка її площі після зварювання, ru: Доля её площади после сварки}
mesh_not_counted:
  en: "The top bars {bars} are a shrinkage mesh, alike in both directions, and are not counted."
  uk: "Верхні стрижні {bars} — протиусадкова сітка, однакова в обох напрямках; її не враховано."
  ru: "Верхние стержни {bars} — противоусадочная сетка, одинаковая в обоих направлениях; она не учтена."

bottom_row: {en: "New bars below: {bars}", uk: "Нова нижня арматура: {bars}", ru: "Новая нижняя арматура: {bars}"}
top_row: {en: "New bars on top: {bars}", uk: "Нова верхня арматура: {bars}", ru: "Новая верхняя арматура: {bars}"}
bar_diameter: {en: Diameter of the new bars, uk: Діаметр нових стрижнів, ru: Диаметр новых стержней}
cover: {en: "Least cover to the bars, with any link round them", uk: Найменший захисний шар стрижнів з урахуванням хомутів, ru: Наименьший защитный слой стержней с учётом хомутов}
width_taken: {en: Width that the row takes with its gaps and cover, uk: Ширина ряду з проміжками та захисним шаром, ru: Ширина ряда с зазорами и защитным слоем}
width_there: {en: Width of the new concrete, uk: Ширина нового бетону, ru: Ширина нового бетона}
thick_enough: {en: Least bar diameter, uk: Найменший діаметр стрижнів, ru: Наименьший диаметр стержней}
thin_enough: {en: Greatest bar diameter, uk: Найбільший діаметр стрижнів, ru: Наибольший диаметр стержней}
enough_bars: {en: Least number of bars, uk: Найменша кількість стрижнів, ru: Наименьшее число стержней}
alike_under_ribs: {en: The same bars under each rib, uk: Однакові стрижні під кожним ребром, ru: Одинаковые стержни под каждым ребром}
bars_fit: {en: The bars fit in one row, uk: Розміщення стрижнів в один ряд, ru: Размещение стержней в один ряд}
covered: {en: Cover to the bars, uk: Захисний шар стрижнів, ru: Защитный слой стержней}
embedded: {en: Room for the bars in the new concrete, uk: Розміщення стрижнів у товщі нового бетону, ru: Размещение стержней в толще нового бетона}
not_too_thin: {en: Least thickness, uk: Найменша товщина, ru: Наименьшая толщина}
not_too_thick: {en: Greatest thickness, uk: Найбільша товщина, ru: Наибольшая толщина}
bond_factor: {en: Bond factor of the bars, uk: Коефіцієнт зчеплення стрижнів, ru: Коэффициент сцепления стержней}
new_tensile: {en: Tensile strength of the new concrete, uk: Опір нового бетону розтягу, ru: Сопротивление нового бетона растяжению}
anchorage: {en: Anchorage length, uk: Довжина анкерування, ru: Длина анкеровки}
lap: {en: Least run past the damaged or overloaded length, uk: Найменший перепуск за пошкоджену чи перевантажену ділянку, ru: Наименьший перепуск за повреждённый или перегруженный участок}

stirrup_diameter: {en: Diameter of the new stirrups, uk: Діаметр нових хомутів, ru: Диаметр новых хомутов}
stirrups_thick: {en: Least stirrup diameter, uk: Найменший діаметр хомутів, ru: Наименьший диаметр хомутов}
stirrups_close: {en: Widest stirrup spacing, uk: Найбільший крок хомутів, ru: Наибольший шаг хомутов}
new_stirrup_strength: {en: Design strength of the new stirrups, uk: Розрахунковий опір нових хомутів, ru: Расчётное сопротивление новых хомутов}
crushing: {en: "Compressive strength times width, with the new walls", uk: Добуток опору стиску на ширину разом із новими стінками, ru: Произведение сопротивления сжатию на ширину вместе с новыми стенками}
cracking: {en: "Tensile strength times width, with the new walls", uk: Добуток опору розтягу на ширину разом із новими стінками, ru: Произведение сопротивления растяжению на ширину вместе с новыми стенками}
added_intensity: {en: Force in the new stirrups per unit length, uk: Зусилля в нових хомутах на одиницю довжини, ru: Усилие в новых хомутах на единицу длины}
intensity: {en: Force in all stirrups per unit length, uk: Зусилля в усіх хомутах на одиницю довжини, ru: Усилие во всех хомутах на единицу длины}

filled_voids: {en: Number of voids filled, uk: Кількість заповнених порожнин, ru: Количество заполненных пустот}
few_enough_voids: {en: Most voids that may be opened, uk: Найбільша кількість розкритих порожнин, ru: Наибольшее число вскрытых пустот}
void_diameter: {en: Diameter of a void, uk: Діаметр порожнини, ru: Диаметр пустоты}
slot: {en: Width of the slot over each, uk: Ширина штраби над кожною, ru: Ширина штрабы над каждой}
inside_void: {en: The bar lies in the lower half of the void, uk: Стрижень розташовано в нижній половині порожнини, ru: Стержень расположен в нижней половине пустоты}

monolithic:
  en: Old and new concrete are taken to work as one (NIISK 4.18). The joint is not calculated, and must be cleaned, roughened and tied as detailed.
  uk: Прийнято, що наявний і новий бетон працюють спільно (НДІБК 4.18). Шов не розраховано; його треба очистити, насікти й зв’язати за конструктивними вимогами.
  ru: Принято, что существующий и новый бетон работают совместно (НИИСК 4.18). Шов не рассчитан; его нужно очистить, насечь и связать по конструктивным требованиям.
confirm_weldable:
  en: "Bars of class {name} are welded here. Confirm that they are of the weldable kind, {name}C."
  uk: "Тут зварюють стрижні класу {name}. Підтвердьте, що вони зварювані, тобто {name}С."
  ru: "Здесь сваривают стержни класса {name}. Подтвердите, что они свариваемые, то есть {name}С."
top_is_free:
  en: The top face must be free to build on along the whole span.
  uk: Верхня грань має бути доступною для нарощування на всьому прольоті.
  ru: Верхняя грань должна быть доступна для наращивания по всему пролёту.
prop_first:
  en: "During the work the old member carries at most {moment} kN·m, which is less than the load then acting. Prop or unload it first."
  uk: "Під час робіт наявний елемент сприймає щонайбільше {moment} кН·м, а це менше за навантаження в цей час. Спершу підіпріть або розвантажте його."
  ru: "Во время работ существующий элемент воспринимает не более {moment} кН·м, а это меньше действующей тогда нагрузки. Сначала подоприте или разгрузите его."
weight_left_out:
  en: The span is not given, so the weight of the new concrete is NOT in the demand, and quantities are for one metre.
  uk: Проліт не вказано, тому вагу нового бетону НЕ враховано в зусиллях, а обсяги наведено на один метр.
  ru: Пролёт не указан, поэтому вес нового бетона НЕ учтён в усилиях, а объёмы даны на один метр.
ask_span:
  en: Give the span, so that the weight of the new concrete can be added to the demand.
  uk: Вкажіть проліт, щоб додати до зусиль вагу нового бетону.
  ru: Укажите пролёт, чтобы добавить к усилиям вес нового бетона.
beams_only:
  en: This method wraps the web of a beam, which a slab does not offer.
  uk: Цей спосіб охоплює ребро балки й для плити не підходить.
  ru: Этот способ охватывает ребро балки и для плиты не подходит.
nothing_to_build_on:
  en: The old member is not counted, and this method cannot work without it.
  uk: Наявний елемент не враховується, а без нього цей спосіб не працює.
  ru: Существующий элемент не учитывается, а без него этот способ не работает.
hollow_core_only:
  en: This method is for hollow-core slabs.
  uk: Цей спосіб призначено для багатопорожнистих плит.
  ru: Этот способ предназначен для многопустотных плит.
stirrups_covered:
  en: "Cover to the stirrups"
  uk: "Захисний шар хомутів"
  ru: "Защитный слой хомутов"
too_few_cages:
  en: "With fewer than {least} voids filled, some webs get no help from a cage. Shear is checked on the old webs alone."
  uk: "Коли заповнених порожнин менше за {least}, частина ребер не має допомоги від каркасів. Поперечну силу перевірено лише для наявних ребер."
  ru: "Когда заполненных пустот меньше {least}, часть рёбер не получает помощи от каркасов. Поперечная сила проверена только для существующих рёбер."
cages_spread:
  en: The filled voids count in shear, so they must be spread evenly across the slab and run onto both supports.
  uk: Заповнені порожнини враховано в розрахунку на поперечну силу, тому їх розміщують рівномірно по ширині плити й заводять на обидві опори.
  ru: Заполненные пустоты учтены в расчёте на поперечную силу, поэтому их размещают равномерно по ширине плиты и заводят на обе опоры.
cage_stirrups_left_out:
  en: The cages' stirrups are too far apart to work in so shallow a slab, and are not counted.
  uk: Крок поперечних стрижнів каркасів завеликий для такої висоти плити, тому їх не враховано.
  ru: Шаг поперечных стержней каркасов слишком велик для такой высоты плиты, поэтому они не учтены.
whole_span:
  en: The new work runs the whole span, and any formwork under it stands on its own props.
  uk: Підсилення виконують на весь проліт; нижня опалубка стоїть на власних стояках.
  ru: Усиление выполняют на весь пролёт; нижняя опалубка стоит на собственных стойках.
depth_for_shear:
  en: The overlay also gives the depth that the shear calls for, so it runs to the supports and its bars are anchored there.
  uk: Нарощування дає також висоту, потрібну для поперечної сили, тому його доводять до опор і там анкерують його арматуру.
  ru: Наращивание даёт также высоту, нужную для поперечной силы, поэтому его доводят до опор и там анкеруют его арматуру.
heavier_repairs:
  en: "“{method}” was passed over: with all that it calls for, it takes {heavier} m³ of concrete against {lighter} m³."
  uk: "Спосіб «{method}» не прийнято: разом з усім, чого він потребує, це {heavier} м³ бетону проти {lighter} м³."
  ru: "Способ «{method}» не принят: вместе со всем, чего он требует, это {heavier} м³ бетона против {lighter} м³."
completes_repairs:
  en: "It is taken because otherwise no calculated repair provides for: {need}."
  uk: "Цей спосіб прийнято, бо інакше жодне розраховане підсилення не забезпечує: {need}."
  ru: "Этот способ принят, так как иначе ни одно рассчитанное усиление не обеспечивает: {need}."
new_cracking: {en: Tensile strength of the new concrete times the width, uk: "Міцність нового бетону на розтяг, помножена на ширину", ru: "Прочность нового бетона на растяжение, умноженная на ширину"}
old_within_depth: {en: Old concrete within the effective depth, uk: Наявний бетон у межах робочої висоти, ru: Существующий бетон в пределах рабочей высоты}
cast_on_sound_concrete:
  en: The burnt layer is cut away, and the new concrete is cast on sound concrete, round any bars that this bares.
  uk: Обгорілий шар видаляють, а новий бетон укладають на міцний старий, охоплюючи оголену при цьому арматуру.
  ru: Обгоревший слой удаляют, а новый бетон укладывают на прочный старый, охватывая обнажённую при этом арматуру.
mean_cracking: {en: Mean of the old and the new over the effective depth, uk: Середнє для наявного й нового бетону за робочою висотою, ru: Среднее для существующего и нового бетона по рабочей высоте}
