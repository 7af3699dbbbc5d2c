unknown_grade:
  en: "There is no design strength for steel {name}. Give it as ry_mpa, or use one of: {known}."
  uk: "Для сталі {name} немає розрахункового опору. Задайте його в ry_mpa або оберіть клас: {known}."
  ru: "Для стали {name} нет расчётного сопротивления. Задайте его в ry_mpa или выберите класс: {known}."
too_thick:
  en: Steel {name} has no tabled strength at a thickness of {thickness} mm.
  uk: Для сталі {name} завтовшки {thickness} мм немає табличного опору.
  ru: Для стали {name} толщиной {thickness} мм нет табличного сопротивления.
new_plate: {en: "Design strength of new plates, {name}", uk: "Розрахунковий опір нового листового прокату, {name}", ru: "Расчётное сопротивление нового листового проката, {name}"}
new_profile: {en: "Design strength of new profiles, {name}", uk: "Розрахунковий опір нового фасонного прокату, {name}", ru: "Расчётное сопротивление нового фасонного проката, {name}"}
slenderness: {en: Slenderness, uk: Гнучкість, ru: Гибкость}
relative_slenderness: {en: Relative slenderness, uk: Умовна гнучкість, ru: Условная гибкость}
buckling_term: {en: "Term of buckling curve {curve}", uk: "Параметр кривої стійкості {curve}", ru: "Параметр кривой устойчивости {curve}"}
buckling_factor: {en: Buckling factor, uk: Коефіцієнт стійкості, ru: Коэффициент устойчивости}
weld_leg: {en: Leg of the fillet weld, uk: Катет кутового шва, ru: Катет углового шва}
weld_per_mm: {en: Capacity of the weld per unit length, uk: Несуча здатність одиниці довжини шва, ru: Несущая способность единицы длины шва}
weld_length: {en: "Length of each weld, {runs} in all", uk: "Довжина кожного шва, усього {runs}", ru: "Длина каждого шва, всего {runs}"}
weld_not_too_long: {en: Working length of a side weld, uk: Розрахункова довжина флангового шва, ru: Расчётная длина флангового шва}
most_leg: {en: Greatest leg of the weld, uk: Найбільший катет шва, ru: Наибольший катет шва}

# Tests
bar_test:
  en: "Bar samples: yield {proof} MPa, ultimate {ultimate} MPa, elongation {elongation} %. They meet class {name}."
  uk: "Зразки арматури: границя текучості {proof} МПа, тимчасовий опір {ultimate} МПа, видовження {elongation} %. Відповідають класу {name}."
  ru: "Образцы арматуры: предел текучести {proof} МПа, временное сопротивление {ultimate} МПа, удлинение {elongation} %. Соответствуют классу {name}."
bar_test_no_class:
  en: "Bar samples: yield {proof} MPa, ultimate {ultimate} MPa, elongation {elongation} %. They meet no class."
  uk: "Зразки арматури: границя текучості {proof} МПа, тимчасовий опір {ultimate} МПа, видовження {elongation} %. Не відповідають жодному класу."
  ru: "Образцы арматуры: предел текучести {proof} МПа, временное сопротивление {ultimate} МПа, удлинение {elongation} %. Не соответствуют ни одному классу."
tested_yield: {en: Mean yield strength of the coupons, uk: Середня границя текучості зразків, ru: Средний предел текучести образцов}
tested_ultimate: {en: Mean ultimate strength of the coupons, uk: Середній тимчасовий опір зразків, ru: Среднее временное сопротивление образцов}
hardness: {en: Brinell hardness, uk: Твердість за Брінеллем, ru: Твёрдость по Бринеллю}
by_hardness: {en: Ultimate strength from the hardness, uk: Тимчасовий опір за твердістю, ru: Временное сопротивление по твёрдости}
by_yield: {en: Design strength by yield, uk: Розрахунковий опір за границею текучості, ru: Расчётное сопротивление по пределу текучести}
by_ultimate: {en: Design strength by rupture, uk: Розрахунковий опір за тимчасовим опором, ru: Расчётное сопротивление по временному сопротивлению}
tested_strength: {en: Design strength of the old steel from the tests, uk: Розрахунковий опір наявної сталі за випробуваннями, ru: Расчётное сопротивление существующей стали по испытаниям}
yield_not_tested:
  en: The yield strength was not tested, so the tests can lower the strength of the steel but not raise it.
  uk: Границю текучості не визначали, тому випробування можуть лише знизити опір сталі, але не підвищити.
  ru: Предел текучести не определяли, поэтому испытания могут только снизить сопротивление стали, но не повысить.
original_from_tests:
  en: The steel has no tabled class, so its tested strength also stands for the strength before the damage.
  uk: Табличного класу сталі немає, тому опір за випробуваннями прийнято і для стану до пошкодження.
  ru: Табличного класса стали нет, поэтому сопротивление по испытаниям принято и для состояния до повреждения.

# Refusals
class_not_tabled:
  en: Steel {name} has no tabled strength at {thickness} mm. Test coupons for their yield strength.
  uk: Для сталі {name} завтовшки {thickness} мм немає табличного опору. Визначте границю текучості зразків.
  ru: Для стали {name} толщиной {thickness} мм нет табличного сопротивления. Определите предел текучести образцов.
profile_not_tabled:
  en: "{name} is not among the GOST angles, channels and I-beams that can be calculated, such as L100x8, 2L100x8, U16 or I20."
  uk: "Профілю {name} немає серед кутиків, швелерів і двотаврів за ГОСТ, які можна розрахувати, як-от L100x8, 2L100x8, U16 чи I20."
  ru: "Профиля {name} нет среди уголков, швеллеров и двутавров по ГОСТ, которые можно рассчитать, например L100x8, 2L100x8, U16 или I20."
not_one_bar:
  en: Only a single beam, column or bar is calculated. Enter the members of this element as rows of their own.
  uk: Розраховують лише окрему балку, колону чи стрижень. Внесіть стрижні цієї конструкції окремими рядками.
  ru: Рассчитывается только отдельная балка, колонна или стержень. Внесите стержни этой конструкции отдельными строками.
angle_in_bending: {en: Angles are not calculated in bending., uk: Кутики на згин не розраховують., ru: Уголки на изгиб не рассчитываются.}
need_not_calculated:
  en: This steel member is not calculated for that kind of action.
  uk: Цей сталевий елемент на таке зусилля не розраховують.
  ru: Этот стальной элемент на такое усилие не рассчитывается.
force_against_stress:
  en: The sign of the axial force contradicts the stress state. Compression is positive and tension negative.
  uk: Знак поздовжньої сили суперечить напруженому стану. Стиск — зі знаком плюс, розтяг — зі знаком мінус.
  ru: Знак продольной силы противоречит напряжённому состоянию. Сжатие — со знаком плюс, растяжение — со знаком минус.

# The member
heading_member: {en: The member, uk: Наявний елемент, ru: Существующий элемент}
heading_demand: {en: Actions, uk: Зусилля, ru: Усилия}
heading_damage: {en: Damage, uk: Пошкодження, ru: Повреждения}
heading_strength: {en: Strength and stability, uk: Міцність і стійкість, ru: Прочность и устойчивость}
old_class: {en: "Design strength of steel {name}, by the table row {row}", uk: "Розрахунковий опір сталі {name} за рядком таблиці {row}", ru: "Расчётное сопротивление стали {name} по строке таблицы {row}"}
strength_used: {en: Design strength of the section, uk: Прийнятий розрахунковий опір перерізу, ru: Принятое расчётное сопротивление сечения}
profile_area: {en: "Area of {name}", uk: "Площа перерізу {name}", ru: "Площадь сечения {name}"}
profile_depth: {en: Depth of the profile, uk: Висота профілю, ru: Высота профиля}
profile_width: {en: Width of the profile, uk: Ширина профілю, ru: Ширина профиля}
flange_thickness: {en: Thickness of the flange, uk: Товщина полиці, ru: Толщина полки}
web_thickness: {en: Thickness of the web or webs, uk: Сумарна товщина стінок, ru: Суммарная толщина стенок}
effective_length: {en: Effective length, uk: Розрахункова довжина, ru: Расчётная длина}
length: {en: Length of the member, uk: Довжина елемента, ru: Длина элемента}
moment: {en: Bending moment, uk: Згинальний момент, ru: Изгибающий момент}
force: {en: Axial force, uk: Поздовжня сила, ru: Продольная сила}
shear_force: {en: Shear force, uk: Поперечна сила, ru: Поперечная сила}
demand_original: {en: "Demand: the capacity before the damage", uk: "Зусилля: несуча здатність до пошкодження", ru: "Усилие: несущая способность до повреждения"}
demand_blank:
  en: No design action is given, so the capacity before the damage is restored.
  uk: Розрахункове зусилля не задано, тому відновлюють несучу здатність до пошкодження.
  ru: Расчётное усилие не задано, поэтому восстанавливается несущая способность до повреждения.
hogging:
  en: The moment is hogging. The section is as strong either way, but it is the bottom flange that must be held sideways.
  uk: Момент від’ємний. Міцність перерізу від знака не залежить, але розкріпити потрібно нижню полицю.
  ru: Момент отрицательный. Прочность сечения от знака не зависит, но раскрепить нужно нижнюю полку.
heat_factor: {en: Share of the capacity left after heating, uk: Частка несучої здатності після нагрівання, ru: Доля несущей способности после нагрева}
loss: {en: Share of the section lost, uk: Втрачена частка перерізу, ru: Утраченная доля сечения}
share_left: {en: Share of the old section that counts, uk: Врахована частка наявного перерізу, ru: Учитываемая доля существующего сечения}
web_left: {en: "Share of the web that counts, with all the loss in it", uk: "Врахована частка стінки, якщо вся втрата в ній", ru: "Учитываемая доля стенки, если вся потеря в ней"}
bow: {en: Relative bow, uk: Відносне викривлення, ru: Относительное искривление}
bow_counted: {en: Bow taken as an eccentricity, uk: "Викривлення, враховане як ексцентриситет", ru: "Искривление, учтённое как эксцентриситет"}
written_off:
  en: The damaged steel member is credited with no capacity
  uk: Несучу здатність пошкодженого сталевого елемента не враховують
  ru: Несущая способность повреждённого стального элемента не учитывается
loss_in_flange:
  en: The lost section is taken from one flange for bending, and from the web for shear.
  uk: Втрату перерізу для згину віднесено до однієї полиці, а для зрізу — до стінки.
  ru: Потеря сечения для изгиба отнесена к одной полке, а для среза — к стенке.
loss_off_axis:
  en: The lost section is taken from one flange, so the force on the old axis also bends what is left.
  uk: Втрату перерізу віднесено до однієї полиці, тому сила на колишній осі ще й згинає решту перерізу.
  ru: Потеря сечения отнесена к одной полке, поэтому сила на прежней оси ещё и изгибает оставшееся сечение.
loss_even:
  en: The lost section is taken as spread evenly, so that the centroid does not move.
  uk: Втрату перерізу прийнято рівномірною, без зміщення центра ваги.
  ru: Потеря сечения принята равномерной, без смещения центра тяжести.
loss_blank: {en: "No section loss is recorded, and none is taken off.", uk: Втрату перерізу не записано й не враховано., ru: Потеря сечения не записана и не учтена.}
bow_blank: {en: "No bow is recorded, so the member is taken as straight.", uk: "Викривлення не записано, тому елемент прийнято прямим.", ru: "Искривление не записано, поэтому элемент принят прямым."}
flange_held:
  en: The compression flange is taken as held sideways along its whole length.
  uk: Стиснуту полицю прийнято розкріпленою з площини по всій довжині.
  ru: Сжатая полка принята раскреплённой из плоскости по всей длине.
ask_lateral:
  en: Lateral stability was not checked. Unless a deck holds the compression flange, give the distance between its restraints.
  uk: Загальну стійкість не перевірено. Якщо стиснуту полицю не утримує настил, задайте відстань між її розкріпленнями.
  ru: Общая устойчивость не проверена. Если сжатую полку не удерживает настил, задайте расстояние между её раскреплениями.
ask_shear: {en: Shear was not checked. Give the shear force., uk: Зріз не перевірено. Задайте поперечну силу., ru: Срез не проверен. Задайте поперечную силу.}
ask_local:
  en: The local stability of the thinned or dented web and flanges was not checked.
  uk: Місцеву стійкість потоншених чи погнутих стінки та полиць не перевірено.
  ru: Местная устойчивость утончённых или погнутых стенки и полок не проверена.

# The section and its capacities
plate_width: {en: Width of a plate, uk: Ширина накладки, ru: Ширина накладки}
plate_thickness: {en: Thickness of a plate, uk: Товщина накладки, ru: Толщина накладки}
flange_offset: {en: From the centroid to the middle of the flange, uk: Відстань від центра ваги до середини полиці, ru: Расстояние от центра тяжести до середины полки}
centroid: {en: From the back of a leg to the centroid, uk: Відстань від обушка до центра ваги, ru: Расстояние от обушка до центра тяжести}
centroid_shift: {en: Shift of the centroid, uk: Зміщення центра ваги, ru: Смещение центра тяжести}
area: {en: Effective area, uk: Зведена площа перерізу, ru: Приведённая площадь сечения}
added_area: {en: Effective area of the plates, uk: Зведена площа накладок, ru: Приведённая площадь накладок}
strip_area: {en: Effective area of the plates on like legs, uk: Зведена площа накладок на однойменних полицях, ru: Приведённая площадь накладок на одноимённых полках}
strip_start: {en: From the heel to the near edge of a plate, uk: Відстань від обушка до кромки накладки, ru: Расстояние от обушка до кромки накладки}
strip_centre: {en: "Centre of a plate, from the old centroid", uk: Координата центра накладки від центра ваги кутика, ru: Координата центра накладки от центра тяжести уголка}
overall_depth: {en: Overall depth, uk: Повна висота перерізу, ru: Полная высота сечения}
inertia_x: {en: Second moment of area about x, uk: Момент інерції відносно осі x, ru: Момент инерции относительно оси x}
inertia_y: {en: Second moment of area about y, uk: Момент інерції відносно осі y, ru: Момент инерции относительно оси y}
inertia_xy: {en: Product of area, uk: Відцентровий момент інерції, ru: Центробежный момент инерции}
inertia_t: {en: Torsion constant, uk: Момент інерції при крученні, ru: Момент инерции при кручении}
inertia_min: {en: Least second moment of area, uk: Найменший момент інерції, ru: Наименьший момент инерции}
modulus_x: {en: Section modulus about x, uk: Момент опору відносно осі x, ru: Момент сопротивления относительно оси x}
net_area: {en: Net area where the flange is weakened, uk: Площа нетто в місці ослаблення полиці, ru: Площадь нетто в месте ослабления полки}
net_shift: {en: Shift of the centroid away from that flange, uk: Зміщення центра ваги від цієї полиці, ru: Смещение центра тяжести от этой полки}
net_inertia: {en: Net second moment of area, uk: Момент інерції нетто, ru: Момент инерции нетто}
net_modulus: {en: Net section modulus at that flange, uk: Момент опору нетто з боку цієї полиці, ru: Момент сопротивления нетто со стороны этой полки}
modulus_min: {en: Least section modulus, uk: Найменший момент опору, ru: Наименьший момент сопротивления}
farthest_edge: {en: From the axis to the farthest edge, uk: Відстань від осі до крайнього волокна, ru: Расстояние от оси до крайнего волокна}
first_moment: {en: First moment of half the section, uk: Статичний момент половини перерізу, ru: Статический момент половины сечения}
tension_capacity: {en: Capacity in tension, uk: Несуча здатність на розтяг, ru: Несущая способность на растяжение}
compression_capacity: {en: Capacity in axial compression, uk: Несуча здатність на центральний стиск, ru: Несущая способность на центральное сжатие}
euler_force: {en: Euler force, uk: Ейлерова сила, ru: Эйлерова сила}
relative_eccentricity: {en: Relative eccentricity, uk: Відносний ексцентриситет, ru: Относительный эксцентриситет}
perry_term: {en: Term of the equation for first yield, uk: Параметр рівняння крайової текучості, ru: Параметр уравнения краевой текучести}
eccentric_capacity: {en: Capacity in compression with the eccentricity, uk: Несуча здатність на стиск з ексцентриситетом, ru: Несущая способность на сжатие с эксцентриситетом}
lateral_term: {en: Term of lateral stability, uk: Параметр загальної стійкості, ru: Параметр общей устойчивости}
lateral_factor: {en: Lateral buckling factor, uk: Коефіцієнт стійкості при згині, ru: Коэффициент устойчивости при изгибе}
bending_capacity: {en: Capacity in bending, uk: Несуча здатність на згин, ru: Несущая способность на изгиб}
shear_capacity: {en: Capacity of the web in shear, uk: Несуча здатність стінки на зріз, ru: Несущая способность стенки на срез}
check_axial: {en: Axial force on the steel, uk: Несуча здатність за поздовжньою силою, ru: Несущая способность по продольной силе}
check_bending: {en: Bending of the steel, uk: Несуча здатність на згин, ru: Несущая способность на изгиб}
check_shear: {en: Shear of the web, uk: Міцність стінки на зріз, ru: Прочность стенки на срез}
check_combined: {en: Axial force with bending, uk: Поздовжня сила зі згином, ru: Продольная сила с изгибом}
lateral_bow_held:
  en: The sideways bow is taken as straightened, or held by new bracing.
  uk: Прийнято, що викривлення з площини виправлено або закріплено новими в’язями.
  ru: Принято, что искривление из плоскости выправлено или закреплено новыми связями.

# Welding under load
heading_work: {en: Load during the work, uk: Навантаження під час робіт, ru: Нагрузка во время работ}
damaged_utilisation: {en: Utilisation of the damaged member under the design load, uk: Коефіцієнт використання пошкодженого елемента за розрахункового навантаження, ru: Коэффициент использования повреждённого элемента при расчётной нагрузке}
allowed_load: {en: Greatest share of the design load during welding, uk: Найбільша частка розрахункового навантаження під час зварювання, ru: Наибольшая доля расчётной нагрузки во время сварки}
load_ratio: {en: Share of the design load during the work, uk: Частка розрахункового навантаження під час робіт, ru: Доля расчётной нагрузки во время работ}
load_during_welding: {en: "Load during welding, at most {most} % of the design load", uk: "Навантаження під час зварювання, не більше {most} % розрахункового", ru: "Нагрузка во время сварки, не более {most} % расчётной"}
unload_first:
  en: Before welding, unload the member to {most} % of the design load or less.
  uk: Перед зварюванням розвантажте елемент щонайменше до {most} % розрахункового навантаження.
  ru: Перед сваркой разгрузите элемент как минимум до {most} % расчётной нагрузки.
prop_first:
  en: Before welding, prop the member and take all the load off it.
  uk: Перед зварюванням підіпріть елемент і повністю розвантажте його.
  ru: Перед сваркой подоприте элемент и полностью разгрузите его.
unusable:
  en: The old steel is unfit to carry load, so nothing may be welded to it.
  uk: Наявна сталь непридатна для несучих елементів, тому приварювати до неї нічого не можна.
  ru: Существующая сталь непригодна для несущих элементов, поэтому приваривать к ней ничего нельзя.

# Plates along a member
nothing_to_plate:
  en: The member is credited with no capacity. It must be restored or replaced before plates can help it.
  uk: Несучу здатність елемента не враховують. Перед підсиленням накладками його треба відновити або замінити.
  ru: Несущая способность элемента не учитывается. До усиления накладками его нужно восстановить или заменить.
heading_plates: {en: Plates, uk: Накладки, ru: Накладки}
heading_welds: {en: Welds and detailing, uk: Зварні шви та конструктивні вимоги, ru: Сварные швы и конструктивные требования}
plate_force: {en: Greatest force in one plate, uk: Найбільше зусилля в одній накладці, ru: Наибольшее усилие в одной накладке}
check_weld_shear: {en: Shear in the welds along a plate, uk: Зріз поясних швів накладки, ru: Срез поясных швов накладки}
plate_stability: {en: Local stability of a plate, uk: Місцева стійкість накладки, ru: Местная устойчивость накладки}
plate_overhang: {en: Overhang of a plate, uk: Звис накладки, ru: Свес накладки}
weld_room: {en: Room for the welds, uk: Місце для швів, ru: Место для швов}
plates_whole_length:
  en: The plates run the whole length and into the joints, with continuous welds along both edges and none across.
  uk: Накладки ставлять на всю довжину із заведенням у вузли та приварюють суцільними швами вздовж обох кромок, без поперечних швів.
  ru: Накладки ставят на всю длину с заведением в узлы и приваривают сплошными швами вдоль обеих кромок, без поперечных швов.
ask_joints:
  en: The joints at the member's ends were not checked for the design actions.
  uk: Вузли на кінцях елемента на розрахункові зусилля не перевірено.
  ru: Узлы на концах элемента на расчётные усилия не проверены.
flange_plates:
  en: "{count} plates {plates} mm, {steel}, one on each flange; {leg} mm welds"
  uk: "{count} накладки {plates} мм, {steel}, по одній на кожну полицю; шви {leg} мм"
  ru: "{count} накладки {plates} мм, {steel}, по одной на каждую полку; швы {leg} мм"
leg_plates:
  en: "{count} plates {plates} mm, {steel}, one inside each leg; {leg} mm welds"
  uk: "{count} накладки {plates} мм, {steel}, по одній зсередини кожної полиці кутика; шви {leg} мм"
  ru: "{count} накладки {plates} мм, {steel}, по одной изнутри каждой полки уголка; швы {leg} мм"

# Patches
part_flange: {en: flange, uk: полиця, ru: полка}
part_web: {en: web, uk: стінка, ru: стенка}
part_leg: {en: legs, uk: полиці кутика, ru: полки уголка}
heading_patch: {en: "Patch: {part}", uk: "Накладка: {part}", ru: "Накладка: {part}"}
strength_restored: {en: Design strength before the damage, uk: Розрахунковий опір до пошкодження, ru: Расчётное сопротивление до повреждения}
one_web: {en: Thickness of one web, uk: Товщина однієї стінки, ru: Толщина одной стенки}
damaged_length: {en: Length of the hole, uk: Довжина пробоїни, ru: Длина пробоины}
part_force: {en: Capacity of the metal that one plate stands in for, uk: "Несуча здатність металу, який замінює одна накладка", ru: "Несущая способность металла, заменяемого одной накладкой"}
check_patch: {en: Strength of a patch, uk: Міцність накладки, ru: Прочность накладки}
plate_length: {en: Length of a plate, uk: Довжина накладки, ru: Длина накладки}
patch:
  en: "{part} {count} × {plates} mm, {length} mm long, {leg} mm welds"
  uk: "{part} {count} шт. {plates} мм завдовжки {length} мм, шви {leg} мм"
  ru: "{part} {count} шт. {plates} мм длиной {length} мм, швы {leg} мм"
patches: {en: "Patches of {steel}: {parts}", uk: "Накладки зі сталі {steel}: {parts}", ru: "Накладки из стали {steel}: {parts}"}
patch_each_beam:
  en: Enter a pair of I-beams as two members, so that each is patched on its own.
  uk: Внесіть парні двотаври як два елементи, щоб накладки підібрати для кожного окремо.
  ru: Внесите парные двутавры как два элемента, чтобы накладки подобрать для каждого отдельно.
whole_section_patched:
  en: The torn part is not recorded, so the whole section is patched.
  uk: Пошкоджену частину не вказано, тому накладками перекрито весь переріз.
  ru: Повреждённая часть не указана, поэтому накладками перекрыто всё сечение.
tear_has_no_length:
  en: No hole size is recorded. Lengthen each plate by the length of the damage along the member.
  uk: Розмір пробоїни не записано. Подовжте кожну накладку на довжину пошкодження вздовж елемента.
  ru: Размер пробоины не записан. Удлините каждую накладку на длину повреждения вдоль элемента.

# Welds of a joint
moment_joint:
  en: A joint that carries a moment is not calculated as a pair of side welds.
  uk: Вузол, що передає момент, не розраховують як пару флангових швів.
  ru: Узел, передающий момент, не рассчитывается как пара фланговых швов.
joint_force: {en: Force on the joint, uk: Зусилля у з’єднанні, ru: Усилие в соединении}
joint_for_full_section:
  en: No force is given, so the welds are sized for the whole section in tension.
  uk: Зусилля не задано, тому шви підібрано за несучою здатністю всього перерізу на розтяг.
  ru: Усилие не задано, поэтому швы подобраны по несущей способности всего сечения на растяжение.
weld_force: {en: "Force on the most loaded weld of {name}", uk: "Зусилля в найбільш навантаженому шві {name}", ru: "Усилие в наиболее нагруженном шве {name}"}
old_leg: {en: Leg of the old welds, uk: Катет наявних швів, ru: Катет существующих швов}
old_length: {en: Sound length of an old weld, uk: Справна довжина наявного шва, ru: Исправная длина существующего шва}
length_lost: {en: Length of old weld discounted for heating, uk: "Довжина наявного шва, не врахована через нагрівання", ru: "Длина существующего шва, не учитываемая из-за нагрева"}
least_length: {en: Least working length of a weld, uk: Найменша розрахункова довжина шва, ru: Наименьшая расчётная длина шва}
weld_length_after: {en: Length of each weld after the work, uk: Довжина кожного шва після підсилення, ru: Длина каждого шва после усиления}
check_weld: {en: Strength of the weld, uk: Міцність шва, ru: Прочность шва}
not_below_old: {en: The leg is no less than the old one, uk: Катет не менший за наявний, ru: Катет не меньше существующего}
welded_edge: {en: Thickness of the welded edge, uk: Товщина привареної кромки, ru: Толщина приваренной кромки}
leg_mark: {en: "leg {leg}", uk: "катет {leg}", ru: "катет {leg}"}
side_welds_only:
  en: Each piece of the member is held by two side welds that carry no moment. No weld is laid across the force.
  uk: Кожен профіль кріпиться двома фланговими швами, що не передають моменту. Поперечних швів не накладають.
  ru: Каждый профиль крепится двумя фланговыми швами, не передающими момента. Поперечные швы не накладывают.
ask_gusset:
  en: The gusset was not checked. It must be strong enough and have room for welds {length} mm long, or be extended.
  uk: Фасонку не перевірено. Вона має бути достатньо міцною і вміщувати шви завдовжки {length} мм, інакше її нарощують.
  ru: Фасонка не проверена. Она должна быть достаточно прочной и вмещать швы длиной {length} мм, иначе её наращивают.
welds_extended:
  en: "{count} side welds of {leg} mm, each lengthened by {added} mm to {length} mm"
  uk: "Флангові шви, {count} шт., катет {leg} мм; кожен подовжити на {added} мм до {length} мм"
  ru: "Фланговые швы, {count} шт., катет {leg} мм; каждый удлинить на {added} мм до {length} мм"
welds_enough:
  en: The sound {length} mm of each {leg} mm weld is enough; only its defects are mended
  uk: Справних {length} мм кожного шва з катетом {leg} мм достатньо; усувають лише дефекти
  ru: Исправных {length} мм каждого шва с катетом {leg} мм достаточно; устраняют только дефекты
welds_new:
  en: "{count} new side welds of {leg} mm, each {length} mm long"
  uk: "Нові флангові шви, {count} шт., катет {leg} мм, довжина кожного {length} мм"
  ru: "Новые фланговые швы, {count} шт., катет {leg} мм, длина каждого {length} мм"
least_leg:
  en: "Least leg for parts of these thicknesses"
  uk: "Найменший катет шва для цих товщин"
  ru: "Наименьший катет шва для этих толщин"
zero_demand:
  en: "A design action of zero would pass any damage. Give the real one."
  uk: "За нульового розрахункового зусилля будь-яке пошкодження пройшло б перевірку. Задайте дійсне зусилля."
  ru: "При нулевом расчётном усилии любое повреждение прошло бы проверку. Задайте действительное усилие."
ask_pinned:
  en: "Confirm that this end of the beam is pinned: its welds are sized for no moment. For a fixed end, give the moment there as a negative one."
  uk: "Підтвердьте, що цей кінець балки шарнірний: шви не розраховано на момент. Для защемленого кінця задайте опорний момент зі знаком мінус."
  ru: "Подтвердите, что этот конец балки шарнирный: швы не рассчитаны на момент. Для защемлённого конца задайте опорный момент со знаком минус."
ask_patch_shear:
  en: "Give the shear force; without it the web plates are sized for the whole strength of the web."
  uk: "Задайте поперечну силу; без неї накладки стінки підібрано на повну міцність стінки."
  ru: "Задайте поперечную силу; без неё накладки стенки подобраны на полную прочность стенки."
patch_shear_capacity:
  en: "Shear that the two plates carry across the gap, by shear or by bending"
  uk: "Поперечна сила, яку дві накладки передають через проміжок, за зрізом або згином"
  ru: "Поперечная сила, которую две накладки передают через промежуток, по срезу или изгибу"
check_patch_shear:
  en: "Shear across the damaged web"
  uk: "Поперечна сила на пошкодженій ділянці стінки"
  ru: "Поперечная сила на повреждённом участке стенки"
patch_shear_weld:
  en: "Design length of weld that the shear needs"
  uk: "Розрахункова довжина шва, потрібна за поперечною силою"
  ru: "Расчётная длина шва, требуемая по поперечной силе"
shear_share:
  en: "Shear strength of steel over its yield strength"
  uk: "Відношення опору сталі зсуву до опору за границею текучості"
  ru: "Отношение сопротивления стали сдвигу к сопротивлению по пределу текучести"
greater_length:
  en: "Of the two effective lengths the greater, {length} mm, is taken in every plane (own reading)."
  uk: "З двох розрахункових довжин у всіх площинах узято більшу, {length} мм (власне тлумачення)."
  ru: "Из двух расчётных длин во всех плоскостях принята большая, {length} мм (собственное толкование)."
reversing:
  en: The moment reverses. The section is as strong either way, but both flanges must be held sideways.
  uk: Момент знакозмінний. Міцність перерізу однакова в обох напрямках, але з площини треба розкріпити обидві полиці.
  ru: Момент знакопеременный. Прочность сечения одинакова в обоих направлениях, но из плоскости нужно раскрепить обе полки.
loaded_edge:
  en: From the centroid to the most stressed edge
  uk: Відстань від центра ваги до найбільш напруженої кромки
  ru: Расстояние от центра тяжести до наиболее напряжённой кромки
shift_stress:
  en: Bending stress from the shift of the centroid, as a share of the axial stress
  uk: Напруження згину від зміщення центра ваги в частках осьового
  ru: Напряжение изгиба от смещения центра тяжести в долях осевого
loss_over_part:
  en: "The lost section, {lost} mm², is more than the whole of the torn part ({part}, {area} mm²). Record every part that is torn, or correct the loss."
  uk: "Втрачена площа, {lost} мм², більша за всю пошкоджену частину ({part}, {area} мм²). Укажіть усі пошкоджені частини або виправте втрату перерізу."
  ru: "Потерянная площадь, {lost} мм², больше всей повреждённой части ({part}, {area} мм²). Укажите все повреждённые части или исправьте потерю сечения."
patch_suffices:
  en: "With its patch, the member carries the demand: {need}."
  uk: "З накладкою несучої здатності елемента достатньо: {need}."
  ru: "С накладкой несущей способности элемента достаточно: {need}."
patch_relied_on:
  en: The member does not carry its demand until this patch is welded on.
  uk: Доки цю накладку не приварено, несучої здатності елемента не вистачає.
  ru: Пока эта накладка не приварена, несущей способности элемента недостаточно.
loss_patched:
  en: Share of the section still lost once the patch is on
  uk: Частка перерізу, що лишається втраченою після встановлення накладки
  ru: Доля сечения, остающаяся потерянной после установки накладки
loss_in_tear:
  en: All the recorded section loss is taken to lie in the tear or hole, and to be made up by the patch (own reading).
  uk: Прийнято, що вся записана втрата перерізу припадає на надрив або пробоїну й компенсується накладкою (власне тлумачення).
  ru: Принято, что вся записанная потеря сечения приходится на надрыв или пробоину и восполняется накладкой (собственное толкование).
ask_loss_in_tear:
  en: Confirm that no section is lost outside the patch. Record any such loss, as by corrosion, in a row of its own.
  uk: Підтвердьте, що поза накладкою переріз не ослаблено. Таку втрату, наприклад від корозії, запишіть окремим рядком.
  ru: Подтвердите, что вне накладки сечение не ослаблено. Такую потерю, например от коррозии, запишите отдельной строкой.
loss_elsewhere:
  en: The section loss may lie outside the patch, so the plates are sized with none of it made up.
  uk: Втрата перерізу може бути й поза накладкою на пошкодження, тому поздовжні накладки підібрано без її компенсації.
  ru: Потеря сечения может быть и вне накладки на повреждение, поэтому продольные накладки подобраны без её восполнения.
plates_without_patch:
  en: The plates are sized for the torn section, with no help from the patch.
  uk: Поздовжні накладки підібрано для пошкодженого перерізу, без урахування накладки на пошкодження.
  ru: Продольные накладки подобраны для повреждённого сечения, без учёта накладки на повреждение.
plates_meet_patch:
  en: These plates and the patch lie on the same faces. How the plates pass the patch with their full force, on packings or as one thicker plate, is not calculated and is the engineer's to detail.
  uk: Поздовжні накладки й накладка на пошкодження лежать на тих самих гранях. Їх перетин із передачею повного зусилля (на прокладках або однією товщою накладкою) не розраховано; його конструює інженер.
  ru: Продольные накладки и накладка на повреждение лежат на одних гранях. Их пересечение с передачей полного усилия (на прокладках или одной более толстой накладкой) не рассчитано; его конструирует инженер.
greater_moment:
  en: The greater of the span and support moments is checked, and the recorded damage is taken to lie where it acts.
  uk: Перевірено більший із пролітного й опорного моментів; прийнято, що записане пошкодження лежить там, де він діє.
  ru: Проверен больший из пролётного и опорного моментов; принято, что записанное повреждение находится там, где он действует.
flange_left: {en: "Width left of the damaged flange, with the loss at its edges", uk: "Залишкова ширина пошкодженої полиці за втрати її країв", ru: "Остаточная ширина повреждённой полки при потере её краёв"}
sideways_left: {en: Share of the stiffness sideways that is left, uk: Частка збереженої жорсткості з площини, ru: Доля сохранившейся жёсткости из плоскости}
no_patch_fits:
  en: "No patch fits the web of {name}: its flat is too low for a plate and its welds."
  uk: "На стінці {name} накладка не вміщується: її плоска частина замала для накладки зі швами."
  ru: "На стенке {name} накладка не помещается: её плоская часть мала для накладки со швами."
plates_over_supports:
  en: The span hogs, so the plates must run over its supports and be anchored beyond them.
  uk: Елемент має опорні моменти, тому накладки мають проходити над опорами й бути заанкерені за ними.
  ru: Элемент имеет опорные моменты, поэтому накладки должны проходить над опорами и быть заанкерены за ними.
