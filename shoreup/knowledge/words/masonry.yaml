# Why there is no calculation.
not_upright:
  en: Of masonry, only walls, piers and columns are calculated. Lintels, vaults and foundations need an engineer's own calculation.
  uk: Із кам’яних конструкцій розраховують лише стіни, простінки та стовпи. Перемички, склепіння й фундаменти має розрахувати інженер.
  ru: Из каменных конструкций рассчитывают только стены, простенки и столбы. Перемычки, своды и фундаменты должен рассчитать инженер.
not_solid_brick:
  en: Only solid brick is calculated. The tables used here do not hold for hollow units, blocks or stone.
  uk: Розраховують лише кладку з повнотілої цегли. Використані таблиці не чинні для порожнистої цегли, блоків і каменю.
  ru: Рассчитывают только кладку из полнотелого кирпича. Использованные таблицы не действуют для пустотелого кирпича, блоков и камня.
only_compression:
  en: Masonry is calculated only in compression, and not in tension, bending or shear.
  uk: Кладку розраховують лише на стиск, але не на розтяг, згин чи зріз.
  ru: Кладку рассчитывают только на сжатие, но не на растяжение, изгиб или срез.
too_slender:
  en: The slenderness is {slenderness}, and the table of creep ends at {most}.
  uk: Гнучкість становить {slenderness}, а таблиця повзучості закінчується на {most}.
  ru: Гибкость равна {slenderness}, а таблица ползучести заканчивается на {most}.
zero_demand:
  en: "Give the force that the masonry carries: against none, any damage would pass."
  uk: "Вкажіть зусилля, яке сприймає кладка: без навантаження перевірку пройде будь-яке пошкодження."
  ru: "Укажите усилие, которое воспринимает кладка: без нагрузки проверку пройдёт любое повреждение."
nothing_to_jacket:
  en: The masonry carries nothing, so there is nothing for a jacket to confine.
  uk: Кладка втратила несучу здатність, тож обоймі нічого стримувати.
  ru: Кладка потеряла несущую способность, поэтому обойме нечего сдерживать.
outside_kern:
  en: The eccentricity of {e} mm is over a sixth of the thickness, {most} mm, where a jacket no longer works.
  uk: Ексцентриситет {e} мм перевищує шосту частину товщини, {most} мм, а за такого обойма не працює.
  ru: Эксцентриситет {e} мм превышает шестую часть толщины, {most} мм, а при таком обойма не работает.
wall_by_detail:
  en: A jacket on a wall is not calculated. It goes on both faces, tied through the wall, to an engineer's detail.
  uk: Обойму стіни не розраховано. Її влаштовують з обох боків із наскрізними тяжами за кресленням інженера.
  ru: Обойма стены не рассчитана. Её устраивают с обеих сторон со сквозными связями по чертежу инженера.
oblong_by_detail:
  en: One side is over {most} times the other, so the jacket is not calculated. It is tied through, to an engineer's detail.
  uk: Відношення сторін перевищує {most}, тому обойму не розраховано. Її влаштовують із наскрізними тяжами за кресленням інженера.
  ru: Отношение сторон превышает {most}, поэтому обойма не рассчитана. Её устраивают со сквозными связями по чертежу инженера.

# Assumptions and open checks.
unit_blank:
  en: The kind of brick is not recorded, and is taken as solid clay brick.
  uk: Вид цегли не вказано, прийнято повнотілу керамічну.
  ru: Вид кирпича не указан, принят полнотелый керамический.
per_metre:
  en: The wall's length is not recorded, so its forces and its capacity are for one metre of it.
  uk: Довжину стіни не вказано, тому зусилля й несучу здатність віднесено до одного метра.
  ru: Длина стены не указана, поэтому усилия и несущая способность отнесены к одному метру.
length_blank:
  en: The effective length is not recorded. The masonry is taken as held at its top and its foot; a free-standing wall is twice as slender.
  uk: Розрахункову довжину не вказано. Прийнято, що кладку закріплено вгорі та внизу; вільно стояча стіна вдвічі гнучкіша.
  ru: Расчётная длина не указана. Принято, что кладка закреплена вверху и внизу; свободно стоящая стена вдвое гибче.
moment_blank:
  en: No moment is recorded, so the load is taken as applied on the axis.
  uk: Момент не вказано, тому навантаження прийнято прикладеним по осі.
  ru: Момент не указан, поэтому нагрузка принята приложенной по оси.
faces_blank:
  en: The heated faces are not recorded, so all are taken as burnt.
  uk: Нагріті грані не вказано, тому всі прийнято обпаленими.
  ru: Нагретые грани не указаны, поэтому все приняты обожжёнными.
only_settled:
  en: The cracks come from settlement alone, and so are taken to cost no strength in compression.
  uk: Тріщини спричинено лише осіданням, тому прийнято, що міцності на стиск вони не знижують.
  ru: Трещины вызваны только осадкой, поэтому принято, что прочность на сжатие они не снижают.
omega_lost:
  en: The norm's factor ω for eccentric load is lost in the available copy, so it is taken as 1 (own reading).
  uk: Коефіцієнт ω для позацентрового стиску в доступній копії норм утрачено, тому прийнято 1 (власне тлумачення).
  ru: Коэффициент ω для внецентренного сжатия в доступной копии норм утрачен, поэтому принят равным 1 (собственное толкование).
findings_blank:
  en: Cracks, lean, damp and loss of thickness count only where they are recorded. The masonry is taken as unreinforced, and local bearing is not checked.
  uk: Тріщини, крен, зволоження та втрату товщини враховано лише там, де їх записано. Кладку прийнято неармованою; місцеве зминання не перевірено.
  ru: Трещины, крен, увлажнение и потеря толщины учтены только там, где они записаны. Кладка принята неармированной; местное смятие не проверено.
demand_blank:
  en: The force is not recorded, so the capacity before the damage is restored.
  uk: Зусилля не вказано, тому відновлюють несучу здатність до пошкодження.
  ru: Усилие не указано, поэтому восстанавливают несущую способность до повреждения.
ask_burnt_depth:
  en: There was a fire, and the depth of burnt masonry is not recorded. None is counted.
  uk: Була пожежа, а глибину обпаленої кладки не вказано. Її не враховано.
  ru: Был пожар, а глубина обожжённой кладки не указана. Она не учтена.
formula_lost:
  en: The available copy of the norm gives the symbols and factors for jackets, but lacks the formulas. The one used here is written from memory and reproduces a published example. Check it against the norm.
  uk: Формули для обойм у доступній копії норм утрачено; збереглися лише позначення та коефіцієнти. Формулу відтворено з пам’яті, вона узгоджується з опублікованим прикладом. Звірте її з нормами.
  ru: Формулы для обойм в доступной копии норм утрачены; сохранились только обозначения и коэффициенты. Формула восстановлена по памяти и согласуется с опубликованным примером. Сверьте её с нормами.
term_borrowed:
  en: This jacket's own term for the effect of its ties was not found, so the steel cage's is used (own reading).
  uk: Власного доданка для впливу хомутів цієї обойми не знайдено, тому взято доданок сталевої обойми (власне тлумачення).
  ru: Собственное слагаемое для влияния хомутов этой обоймы не найдено, поэтому взято слагаемое стальной обоймы (собственное толкование).
bearing_blank:
  en: The bearing of the jacket is not recorded, so it is taken as not loaded directly.
  uk: Обпирання обойми не вказано, тому прийнято, що навантаження на неї безпосередньо не передається.
  ru: Опирание обоймы не указано, поэтому принято, что нагрузка на неё непосредственно не передаётся.
round_what_is_left:
  en: The jacket is built round the sound masonry, once what is loose or burnt has been cut away.
  uk: Обойму влаштовують навколо міцної кладки після видалення слабкої та обпаленої.
  ru: Обойму устраивают вокруг прочной кладки после удаления слабой и обожжённой.
through_ties:
  en: "The long faces are tied through the masonry: {count} at each level, with levels at most {apart} mm apart. Each tie has at least the area of one hoop."
  uk: "Довгі грані стягують наскрізними тяжами: по {count} на рівні, рівні не рідше ніж через {apart} мм. Площа тяжа не менша за площу одного хомута."
  ru: "Длинные грани стягивают сквозными связями: по {count} на уровне, уровни не реже чем через {apart} мм. Площадь связи не меньше площади одного хомута."

# The member.
thickness: {en: Thickness, uk: Товщина, ru: Толщина}
height: {en: Height, uk: Висота, ru: Высота}
length: {en: Effective length, uk: Розрахункова довжина, ru: Расчётная длина}
length_across: {en: Effective length across the width, uk: Розрахункова довжина у площині ширини, ru: Расчётная длина в плоскости ширины}
strength:
  en: Design strength, brick M{brick} in mortar M{mortar}
  uk: Розрахунковий опір кладки, цегла М{brick} на розчині М{mortar}
  ru: Расчётное сопротивление кладки, кирпич М{brick} на растворе М{mortar}
elasticity: {en: "Elastic characteristic, {unit}", uk: "Пружна характеристика, {unit}", ru: "Упругая характеристика, {unit}"}
force: {en: Design force, uk: Розрахункова поздовжня сила, ru: Расчётная продольная сила}
demand_original: {en: "Capacity before the damage, as the demand", uk: Несуча здатність до пошкодження як потрібна, ru: Несущая способность до повреждения как требуемая}
moment: {en: Design moment, uk: Розрахунковий момент, ru: Расчётный момент}
load_eccentricity: {en: Eccentricity of the load, uk: Ексцентриситет навантаження, ru: Эксцентриситет нагрузки}
loss: {en: "Share of the thickness lost, on one face", uk: "Частка товщини, втрачена з одного боку", ru: "Доля толщины, потерянная с одной стороны"}
burnt_layer: {en: "Burnt layer, cut off each burnt face", uk: "Обпалений шар, відкинутий з кожної обпаленої грані", ru: "Обожжённый слой, отброшенный с каждой обожжённой грани"}
thickness_left: {en: Thickness left, uk: Залишкова товщина, ru: Оставшаяся толщина}
width_left: {en: Width left, uk: Залишкова ширина, ru: Оставшаяся ширина}
lean: {en: "Lean or bulge, whichever is greater", uk: "Крен або випинання, більше з двох", ru: "Крен или выпучивание, большее из двух"}
eccentricity: {en: Whole eccentricity, uk: Повний ексцентриситет, ru: Полный эксцентриситет}
strength_used: {en: Design strength for this section, uk: Розрахунковий опір для цього перерізу, ru: Расчётное сопротивление для этого сечения}
settlement_cracks: {en: Factor for cracks from settlement alone, uk: Коефіцієнт для суто осадових тріщин, ru: Коэффициент для чисто осадочных трещин}
full_height: {en: Factor for a crack over the whole height, uk: Коефіцієнт для тріщини на всю висоту, ru: Коэффициент для трещины на всю высоту}
cracks_in_body: {en: "Factor for cracks; courses crossed: {courses}", uk: "Коефіцієнт для тріщин; перетнуто рядів: {courses}", ru: "Коэффициент для трещин; пересечено рядов: {courses}"}
cracks_under_bearing:
  en: "Factor for cracks under a bearing; courses crossed: {courses}"
  uk: "Коефіцієнт для тріщин під опорою; перетнуто рядів: {courses}"
  ru: "Коэффициент для трещин под опорой; пересечено рядов: {courses}"
fire_factor: {en: "Factor for a burnt depth of {depth} mm", uk: "Коефіцієнт для обпалення на глибину {depth} мм", ru: "Коэффициент для обжига на глубину {depth} мм"}
dry: {en: "Factor for damp, of which none is recorded", uk: "Коефіцієнт зволоження, якого не записано", ru: "Коэффициент увлажнения, которое не записано"}
share_left: {en: Share of the capacity that the damage leaves, uk: Коефіцієнт технічного стану кладки, ru: Коэффициент технического состояния кладки}
slenderness: {en: Slenderness, uk: Гнучкість, ru: Гибкость}
slenderness_compressed: {en: Slenderness of the compressed part, uk: Гнучкість стиснутої частини, ru: Гибкость сжатой части}
buckling:
  en: Buckling factor, interpolated at slenderness {slenderness} and α = {alpha}
  uk: Коефіцієнт поздовжнього згину, за інтерполяцією для гнучкості {slenderness} і α = {alpha}
  ru: Коэффициент продольного изгиба, по интерполяции при гибкости {slenderness} и α = {alpha}
buckling_mean: {en: Mean buckling factor, uk: Середній коефіцієнт поздовжнього згину, ru: Средний коэффициент продольного изгиба}
creep: {en: "Creep factor, interpolated", uk: "Коефіцієнт повзучості, за інтерполяцією", ru: "Коэффициент ползучести, по интерполяции"}
no_creep: {en: "Creep factor, ignored for so thick a section", uk: "Коефіцієнт повзучості, за такої товщини не враховують", ru: "Коэффициент ползучести, при такой толщине не учитывают"}
long_term: {en: Factor for load that is all long-term, uk: Коефіцієнт тривалої дії всього навантаження, ru: Коэффициент длительного действия всей нагрузки}
axial_capacity: {en: Capacity under axial load, uk: Несуча здатність за центрального стиску, ru: Несущая способность при центральном сжатии}
eccentric_capacity: {en: Capacity under eccentric load, uk: Несуча здатність за позацентрового стиску, ru: Несущая способность при внецентренном сжатии}
capacity_across: {en: Capacity across the width, uk: Несуча здатність у площині ширини, ru: Несущая способность в плоскости ширины}
capacity: {en: Capacity, uk: Несуча здатність, ru: Несущая способность}
nothing_left: {en: The masonry is not counted on, uk: Несучу здатність кладки не враховують, ru: Несущую способность кладки не учитывают}
check_eccentricity: {en: The force lies well inside the section, uk: Ексцентриситет у допустимих межах, ru: Эксцентриситет в допустимых пределах}
check_lean: {en: The lean is within a third of the thickness, uk: Крен у межах третини товщини, ru: Крен в пределах трети толщины}
check_axial: {en: Strength in compression, uk: Міцність на стиск, ru: Прочность на сжатие}
badly_cracked:
  en: Cracks and chips have cost too much for it to be left unstrengthened
  uk: Тріщини й відколи надто послабили кладку, щоб лишити її без підсилення
  ru: Трещины и сколы слишком ослабили кладку, чтобы оставить её без усиления

# Jackets.
cage:
  en: Four angles {angle} with battens {battens}, under {render} mm of render
  uk: Чотири кутики {angle} з планками {battens}, під шаром розчину {render} мм
  ru: Четыре уголка {angle} с планками {battens}, под слоем раствора {render} мм
concrete_jacket:
  en: Jacket of B25 concrete {t} mm thick, with bars {bars} and ties {ties}, A240 or stronger
  uk: Обойма з бетону B25 завтовшки {t} мм, стрижні {bars}, хомути {ties}, класу не нижче A240
  ru: Обойма из бетона B25 толщиной {t} мм, стержни {bars}, хомуты {ties}, класса не ниже A240
render_jacket:
  en: Jacket of M100 render {t} mm thick, with ties {ties}, A240 or stronger
  uk: Обойма з розчину М100 завтовшки {t} мм, хомути {ties}, класу не нижче A240
  ru: Обойма из раствора М100 толщиной {t} мм, хомуты {ties}, класса не ниже A240
tied_through:
  en: "{jacket}; through-ties: {count} every {apart} mm of height"
  uk: "{jacket}; наскрізні тяжі: по {count} через {apart} мм за висотою"
  ru: "{jacket}; сквозные связи: по {count} через {apart} мм по высоте"
through_tie: {en: through-tie, uk: наскрізний тяж, ru: сквозная связь}
check_kern: {en: The force lies within the kern, uk: Сила в межах ядра перерізу, ru: Сила в пределах ядра сечения}
bare_buckling:
  en: Buckling factor of the bare member, about its weaker axis
  uk: Коефіцієнт поздовжнього згину без обойми, відносно слабшої осі
  ru: Коэффициент продольного изгиба без обоймы, относительно более слабой оси
uncracked: {en: Working factor of uncracked masonry in a jacket, uk: Коефіцієнт умов роботи кладки без тріщин в обоймі, ru: Коэффициент условий работы кладки без трещин в обойме}
jacketed_factor: {en: "The same, with fire and damp", uk: Те саме з урахуванням пожежі та зволоження, ru: То же с учётом пожара и увлажнения}
upright_strength:
  en: Design strength of the upright steel; the jacket is {bearing}
  uk: Розрахунковий опір поздовжньої сталі; обойма {bearing}
  ru: Расчётное сопротивление продольной стали; обойма {bearing}
concrete_factor: {en: "Working factor of the concrete; the jacket is {bearing}", uk: "Коефіцієнт умов роботи бетону; обойма {bearing}", ru: "Коэффициент условий работы бетона; обойма {bearing}"}
angle_area: {en: "Area of one angle {angle}", uk: "Площа одного кутика {angle}", ru: "Площадь одного уголка {angle}"}
angles_fit: {en: Two angles fit on a face, uk: Два кутики вміщуються на грані, ru: Два уголка помещаются на грани}
upright_area: {en: Area of the upright steel, uk: Площа поздовжньої сталі, ru: Площадь продольной стали}
hoop_area: {en: Area of one batten or tie, uk: Площа однієї планки чи хомута, ru: Площадь одной планки или хомута}
concrete_area: {en: Area of the concrete inside the cover, uk: Площа бетону без захисного шару, ru: Площадь бетона без защитного слоя}
bar_count: {en: Number of bars, uk: Кількість стрижнів, ru: Число стержней}
closest_bars: {en: "Least spacing of the bars, as drawn", uk: Найменший крок стрижнів за кресленням, ru: Наименьший шаг стержней по чертежу}
farthest_bars: {en: "Greatest spacing of the bars, as drawn", uk: Найбільший крок стрижнів за кресленням, ru: Наибольший шаг стержней по чертежу}
spacing_within_side: {en: Battens are no farther apart than the lesser side, uk: Крок планок не більший за меншу сторону, ru: Шаг планок не больше меньшей стороны}
hoop_ratio: {en: Ratio of the battens or ties, uk: Відсоток поперечного армування, ru: Процент поперечного армирования}
confined_strength: {en: Strength of the confined masonry, uk: Опір кладки в обоймі, ru: Сопротивление кладки в обойме}
jacketed_capacity: {en: Capacity with the jacket, uk: Несуча здатність з обоймою, ru: Несущая способность с обоймой}
at_least: {en: "{what}: lower limit", uk: "{what}: нижня межа", ru: "{what}: нижний предел"}
at_most: {en: "{what}: upper limit", uk: "{what}: верхня межа", ru: "{what}: верхний предел"}
size_angle_leg: {en: Leg of the angles, uk: Ширина полиці кутиків, ru: Ширина полки уголков}
size_angle_thickness: {en: Thickness of the angles, uk: Товщина кутиків, ru: Толщина уголков}
size_batten_width: {en: Width of the battens, uk: Ширина планок, ru: Ширина планок}
size_batten_thickness: {en: Thickness of the battens, uk: Товщина планок, ru: Толщина планок}
size_batten_spacing: {en: Spacing of the battens, uk: Крок планок, ru: Шаг планок}
size_concrete_thickness: {en: Thickness of the concrete, uk: Товщина бетону, ru: Толщина бетона}
size_render_thickness: {en: Thickness of the render, uk: Товщина шару розчину, ru: Толщина слоя раствора}
size_bar_diameter: {en: Diameter of the bars, uk: Діаметр стрижнів, ru: Диаметр стержней}
size_bar_spacing: {en: Spacing of the bars, uk: Крок стрижнів, ru: Шаг стержней}
size_tie_diameter: {en: Diameter of the ties, uk: Діаметр хомутів, ru: Диаметр хомутов}
size_tie_spacing: {en: Spacing of the ties, uk: Крок хомутів, ru: Шаг хомутов}
