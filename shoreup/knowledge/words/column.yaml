# Compressed concrete members: actions, strength, and the concrete that is cast on them.
force: {en: Design force, uk: Розрахункова поздовжня сила, ru: Расчётная продольная сила}
force_before_damage: {en: "Design force: the capacity before the damage", uk: "Розрахункова сила: несуча здатність до пошкодження", ru: "Расчётная сила: несущая способность до повреждения"}
force_with_weight: {en: Design force with the weight of the new concrete, uk: Розрахункова сила з вагою нового бетону, ru: Расчётная сила с весом нового бетона}
moment: {en: Design moment; a positive one puts the main bars in tension, uk: Розрахунковий момент; додатний розтягує основну арматуру, ru: Расчётный момент; положительный растягивает основную арматуру}
reversing_moment: {en: "Design moment, acting either way", uk: "Розрахунковий момент, знакозмінний", ru: "Расчётный момент, знакопеременный"}
load_eccentricity: {en: Eccentricity from the original axis, uk: Ексцентриситет відносно початкової осі, ru: Эксцентриситет относительно первоначальной оси}
effective_length: {en: Effective length in the plane of h, uk: Розрахункова довжина у площині h, ru: Расчётная длина в плоскости h}
length_across: {en: Effective length in the plane of b, uk: Розрахункова довжина у площині b, ru: Расчётная длина в плоскости b}
length: {en: Length of the member, uk: Довжина елемента, ru: Длина элемента}

heading_axial: {en: "Axial force, and buckling about the weaker axis", uk: Центральний стиск і стійкість у площині більшої гнучкості, ru: Центральное сжатие и устойчивость в плоскости большей гибкости}
working_width: {en: Width of the working section, uk: Ширина робочого перерізу, ru: Ширина рабочего сечения}
working_depth: {en: Depth of the working section, uk: Висота робочого перерізу, ru: Высота рабочего сечения}
slenderness_h: {en: Slenderness in the plane of h, uk: Гнучкість у площині h, ru: Гибкость в плоскости h}
slenderness_b: {en: Slenderness in the plane of b, uk: Гнучкість у площині b, ru: Гибкость в плоскости b}
phi: {en: Buckling factor for the greater slenderness, uk: Коефіцієнт поздовжнього вигину за більшою гнучкістю, ru: Коэффициент продольного изгиба по большей гибкости}
old_concrete: {en: Old concrete, uk: Наявний бетон, ru: Существующий бетон}
new_concrete: {en: New concrete, uk: Новий бетон, ru: Новый бетон}
old_steel: {en: Old bars, uk: Наявна арматура, ru: Существующая арматура}
new_steel: {en: New steel, uk: Сталь підсилення, ru: Сталь усиления}
squash_load: {en: Force that crushes the whole section, uk: Граничне зусилля стиску всього перерізу, ru: Предельное усилие сжатия всего сечения}
axial_capacity: {en: Axial capacity, uk: Несуча здатність за центрального стиску, ru: Несущая способность при центральном сжатии}
axial_check: {en: Strength under axial force, uk: Міцність за центрального стиску, ru: Прочность при центральном сжатии}
carries_nothing: {en: Nothing of the section can be relied on, uk: Переріз у розрахунку не враховується, ru: Сечение в расчёте не учитывается}

heading_in_plane: {en: Deflection in the plane of h, uk: Вплив прогину у площині h, ru: Влияние прогиба в плоскости h}
heading_across: {en: Deflection in the plane of b, uk: Вплив прогину у площині b, ru: Влияние прогиба в плоскости b}
accidental: {en: Accidental eccentricity, uk: Випадковий ексцентриситет, ru: Случайный эксцентриситет}
creep_factor: {en: Factor for long-term load, uk: Коефіцієнт тривалості дії навантаження, ru: Коэффициент длительности действия нагрузки}
relative_eccentricity: {en: Relative eccentricity, uk: Відносний ексцентриситет, ru: Относительный эксцентриситет}
concrete_stiffness: {en: Sum of E·I of the concrete about its centre, uk: Сума E·I бетону відносно його центра, ru: Сумма E·I бетона относительно его центра}
bars_stiffness: {en: Sum of E·I of the bars about that centre, uk: Сума E·I арматури відносно цього центра, ru: Сумма E·I арматуры относительно этого центра}
stiffness: {en: Stiffness at failure, uk: Жорсткість у граничному стані, ru: Жёсткость в предельном состоянии}
critical: {en: Critical force, uk: Умовна критична сила, ru: Условная критическая сила}
stability: {en: "Stability: the force is below the critical one", uk: "Стійкість: сила менша за критичну", ru: "Устойчивость: сила меньше критической"}
eta: {en: Factor for deflection under the design force, uk: Коефіцієнт впливу прогину за розрахункової сили, ru: Коэффициент влияния прогиба при расчётной силе}
top_compressed: {en: The face with the top bars more compressed, uk: Більш стиснута грань із верхньою арматурою, ru: Более сжата грань с верхней арматурой}
bottom_compressed: {en: The face with the main bars more compressed, uk: Більш стиснута грань з основною арматурою, ru: Более сжата грань с основной арматурой}
across: {en: A side face more compressed, uk: Більш стиснута бічна грань, ru: Более сжата боковая грань}
top_check: {en: "Eccentric compression, face with the top bars", uk: "Позацентровий стиск, грань із верхньою арматурою", ru: "Внецентренное сжатие, грань с верхней арматурой"}
bottom_check: {en: "Eccentric compression, face with the main bars", uk: "Позацентровий стиск, грань з основною арматурою", ru: "Внецентренное сжатие, грань с основной арматурой"}
across_check: {en: Eccentric compression out of plane, uk: Позацентровий стиск із площини, ru: Внецентренное сжатие из плоскости}
initial: {en: "Eccentricity towards this face, before deflection", uk: Початковий ексцентриситет у бік цієї грані, ru: Начальный эксцентриситет в сторону этой грани}
centre_shift: {en: Shift of the concrete's centre away from this face, uk: Зміщення центра бетону від цієї грані, ru: Смещение центра бетона от этой грани}
lever: {en: Eccentricity that deflection increases, uk: "Ексцентриситет, який зростає через прогин", ru: "Эксцентриситет, возрастающий из-за прогиба"}
eccentricity: {en: Eccentricity under the design force, uk: Розрахунковий ексцентриситет, ru: Расчётный эксцентриситет}
ultimate_force: {en: "Force at failure, from equilibrium with its own deflection", uk: Гранична сила з умов рівноваги з урахуванням прогину, ru: Предельная сила из условий равновесия с учётом прогиба}
moment_at_failure:
  en: "Moment of that force, which must equal the ultimate moment below"
  uk: "Момент цієї сили, що має дорівнювати граничному моменту нижче"
  ru: "Момент этой силы, который должен равняться предельному моменту ниже"
face_does_not_govern:
  en: "This face does not crush before the whole section does, or before the member buckles"
  uk: "Ця грань не руйнується раніше, ніж весь переріз або ніж елемент втратить стійкість"
  ru: "Эта грань не разрушается раньше, чем всё сечение или чем элемент потеряет устойчивость"
slenderness_limit: {en: Limit of slenderness, uk: Гранична гнучкість, ru: Предельная гибкость}

thickness: {en: Thickness of new concrete, uk: Товщина нового бетону, ru: Толщина нового бетона}
bars: {en: "New bars, {bars}", uk: "Арматура підсилення, {bars}", ru: "Арматура усиления, {bars}"}
concrete_area: {en: Area of the new concrete round these bars, uk: Площа нового бетону з цією арматурою, ru: Площадь нового бетона с этой арматурой}
thickest_bar: {en: Thickest new bar, uk: Найбільший діаметр нових стрижнів, ru: Наибольший диаметр новых стержней}
thinnest_bar: {en: Thinnest new bar, uk: Найменший діаметр нових стрижнів, ru: Наименьший диаметр новых стержней}
tie_diameter: {en: Diameter of the ties, uk: Діаметр поперечної арматури, ru: Диаметр поперечной арматуры}
tie_pitch: {en: Spacing of the ties, uk: Крок поперечної арматури, ru: Шаг поперечной арматуры}
face_bars: {en: Bars along each face of width b, uk: Стрижнів уздовж кожної грані шириною b, ru: Стержней вдоль каждой грани шириной b}
side_bars: {en: Bars on each side face between the corners, uk: Проміжних стрижнів на кожній бічній грані, ru: Промежуточных стержней на каждой боковой грани}
face_area: {en: New steel along one face of width b, uk: Нова арматура вздовж однієї грані шириною b, ru: Новая арматура вдоль одной грани шириной b}
face_spacing: {en: Spacing of bars along b, uk: Відстань між стрижнями вздовж b, ru: Расстояние между стержнями вдоль b}
side_spacing: {en: Spacing of bars along h, uk: Відстань між стрижнями вздовж h, ru: Расстояние между стержнями вдоль h}
least_steel: {en: Least share of steel at this slenderness, uk: Найменший коефіцієнт армування за цієї гнучкості, ru: Наименьший коэффициент армирования при этой гибкости}
lap: {en: Least run past the damage, uk: Найменший перепуск за межі пошкодження, ru: Наименьший перепуск за пределы повреждения}
limit_least_thickness: {en: The new concrete is thick enough, uk: Товщина нового бетону не менша за допустиму, ru: Толщина нового бетона не меньше допустимой}
limit_most_thickness: {en: The new concrete is not too thick, uk: Товщина нового бетону не більша за допустиму, ru: Толщина нового бетона не больше допустимой}
limit_bar: {en: Least diameter of the bars, uk: Мінімальний діаметр стрижнів, ru: Минимальный диаметр стержней}
limit_tie: {en: Least diameter of the ties, uk: Мінімальний діаметр поперечної арматури, ru: Минимальный диаметр поперечной арматуры}
limit_pitch: {en: Widest spacing of the ties, uk: Максимальний крок поперечної арматури, ru: Максимальный шаг поперечной арматуры}
limit_cover: {en: Cover to the bars and ties, uk: Захисний шар стрижнів і хомутів, ru: Защитный слой стержней и хомутов}
limit_inside: {en: The bars fit into the new concrete, uk: Стрижні вміщуються в новому бетоні, ru: Стержни помещаются в новом бетоне}
limit_gap: {en: Clear gap between the bars, uk: Відстань у просвіті між стрижнями, ru: Расстояние в свету между стержнями}
limit_steel: {en: Least area of new steel, uk: Мінімальне армування підсилення, ru: Минимальное армирование усиления}
limit_most_steel: {en: Greatest area of new steel, uk: Максимальне армування підсилення, ru: Максимальное армирование усиления}

jacket:
  en: "Jacket {t} mm of {concrete}, {bars} {rebar} in all, ties Ø{tie} at {pitch} mm"
  uk: "Обойма {t} мм із бетону {concrete}, усього {bars} {rebar}, хомути Ø{tie} з кроком {pitch} мм"
  ru: "Обойма {t} мм из бетона {concrete}, всего {bars} {rebar}, хомуты Ø{tie} с шагом {pitch} мм"
spiral:
  en: "Round jacket Ø{d} mm of {concrete}, {bars} {rebar}, spiral Ø{tie} at {pitch} mm"
  uk: "Кругла обойма Ø{d} мм із бетону {concrete}, {bars} {rebar}, спіраль Ø{tie} з кроком {pitch} мм"
  ru: "Круглая обойма Ø{d} мм из бетона {concrete}, {bars} {rebar}, спираль Ø{tie} с шагом {pitch} мм"
overlay:
  en: "Overlay {t} mm of {concrete} with {bars} {rebar} {where}, welded ties Ø{tie} at {pitch} mm"
  uk: "Нарощування {t} мм із бетону {concrete} з {bars} {rebar} {where}, приварені хомути Ø{tie} з кроком {pitch} мм"
  ru: "Наращивание {t} мм из бетона {concrete} с {bars} {rebar} {where}, приваренные хомуты Ø{tie} с шагом {pitch} мм"
on_bars: {en: on the face with the main bars, uk: на грані з основною арматурою, ru: на грани с основной арматурой}
on_bars_top: {en: on the face with the top bars, uk: на грані з верхньою арматурою, ru: на грани с верхней арматурой}
on_both: {en: on each of the two faces, uk: на кожній із двох граней, ru: на каждой из двух граней}
diagonal: {en: Diagonal of the old section, uk: Діагональ наявного перерізу, ru: Диагональ существующего сечения}
core: {en: Diameter of the core inside the cover, uk: Діаметр ядра без захисного шару, ru: Диаметр ядра без защитного слоя}
ring_counted:
  en: "Only the ring between the diagonal and the core is counted, and the spiral's confinement is not. Slenderness is that of a square with the core's radius of gyration."
  uk: "Ураховано лише кільце між діагоналлю та межею ядра, без ефекту непрямого армування. Гнучкість узято як для квадрата з радіусом інерції ядра."
  ru: "Учтено только кольцо между диагональю и границей ядра, без эффекта косвенного армирования. Гибкость принята как для квадрата с радиусом инерции ядра."
bar_count: {en: Number of new bars, uk: Кількість нових стрижнів, ru: Число новых стержней}
ring_spacing: {en: Spacing of bars round the core, uk: Відстань між стрижнями по колу, ru: Расстояние между стержнями по окружности}
limit_bar_count: {en: Enough bars to hold the spiral round, uk: Достатня кількість стрижнів для спіралі, ru: Достаточное число стержней для спирали}
limit_close_pitch: {en: Closest pitch of the spiral, uk: Мінімальний крок спіралі, ru: Минимальный шаг спирали}
limit_core_pitch: {en: Pitch of the spiral against the core diameter, uk: Крок спіралі відносно діаметра ядра, ru: Шаг спирали относительно диаметра ядра}
welded_share: {en: Share of the row that is welded to, uk: "Частка стрижнів ряду, до яких приварюють", ru: "Доля стержней ряда, к которым приваривают"}
left_after_welding: {en: Share of a row's area that is left under the overlay, uk: "Частка площі ряду, що лишається під нарощуванням", ru: "Доля площади ряда, остающаяся под наращиванием"}

demand_blank:
  en: "No force is given, so the axial capacity before the damage is restored. Bending capacity is not checked."
  uk: "Зусилля не задано, тому відновлюється несуча здатність на центральний стиск до пошкодження. Згин не перевірено."
  ru: "Усилие не задано, поэтому восстанавливается несущая способность на центральное сжатие до повреждения. Изгиб не проверен."
moment_blank:
  en: "No moment is given, so the force is taken as axial, with accidental eccentricity only."
  uk: "Момент не задано, тому силу прийнято центральною, лише з випадковим ексцентриситетом."
  ru: "Момент не задан, поэтому сила принята центральной, только со случайным эксцентриситетом."
capacity_at:
  en: "Capacities are for a force {e} mm from the axis, as the given moment puts it."
  uk: "Несучу здатність визначено для сили з ексцентриситетом {e} мм, що відповідає заданому моменту."
  ru: "Несущая способность определена для силы с эксцентриситетом {e} мм, отвечающим заданному моменту."
reversal_blank:
  en: The moment is taken to act one way only; a positive one puts the main bars in tension.
  uk: Знак моменту прийнято сталим; додатний розтягує основну арматуру.
  ru: Знак момента принят постоянным; положительный растягивает основную арматуру.
length_across_blank: {en: The effective length is taken as the same in both planes., uk: Розрахункову довжину прийнято однаковою в обох площинах., ru: Расчётная длина принята одинаковой в обеих плоскостях.}
length_blank:
  en: "The member's length is not given, so the effective length, {length} mm, stands in for it, in the quantities too."
  uk: "Довжину елемента не задано, тому замість неї взято розрахункову, {length} мм, зокрема для обсягів."
  ru: "Длина элемента не задана, поэтому вместо неё взята расчётная, {length} мм, в том числе для объёмов."
planes_apart:
  en: "The member is slender across its width and is taken as straight, so its two planes are checked one at a time. Give its deflection to have them checked together."
  uk: "Елемент гнучкий із площини моменту й прийнятий прямим, тому дві площини перевірено окремо. Задайте його прогин, щоб перевірити їх разом."
  ru: "Элемент гибкий из плоскости момента и принят прямым, поэтому две плоскости проверены по отдельности. Задайте его прогиб, чтобы проверить их совместно."
unstable:
  en: "The member buckles: its critical force, {force} kN, is not above the design force."
  uk: "Елемент втрачає стійкість: критична сила {force} кН не перевищує розрахункової."
  ru: "Элемент теряет устойчивость: критическая сила {force} кН не превышает расчётной."
full_height:
  en: "The new concrete runs the full height and bears at both ends, with the tie spacing halved there. Carry the bars through a joint that is within {lap} mm of the damage or that passes on the moment."
  uk: "Новий бетон укладають на всю висоту з обпиранням на обох кінцях, де крок хомутів зменшують удвічі. Якщо вузол ближче ніж {lap} мм від пошкодження або передає момент, стрижні пропускають крізь нього."
  ru: "Новый бетон укладывают на всю высоту с опиранием на обоих концах, где шаг хомутов уменьшают вдвое. Если узел ближе {lap} мм от повреждения или передаёт момент, стержни пропускают через него."
make_good_first:
  en: Lost or burnt concrete is cut back and made good first. It is in neither the strength nor the quantities.
  uk: Втрачений або обпалений бетон спершу розчищають і відновлюють. Його не враховано ні в міцності, ні в обсягах.
  ru: Утраченный или обожжённый бетон сначала расчищают и восстанавливают. Он не учтён ни в прочности, ни в объёмах.
hold_middle_bars:
  en: Hold the bars between the corners with hooks anchored in the old member.
  uk: "Проміжні стрижні закріпіть шпильками, заанкереними в наявному елементі."
  ru: "Промежуточные стержни закрепите шпильками, заанкеренными в существующем элементе."

ask_force:
  en: Give the design force; it may be less than the capacity before the damage.
  uk: "Задайте розрахункову силу: вона може бути меншою за несучу здатність до пошкодження."
  ru: "Задайте расчётную силу: она может быть меньше несущей способности до повреждения."
ask_moment:
  en: "Give the moment, or 0 to confirm that there is none. A moment lowers the capacity."
  uk: "Задайте момент або 0, якщо його немає. Момент зменшує несучу здатність."
  ru: "Задайте момент или 0, если его нет. Момент снижает несущую способность."
ask_reversal:
  en: "Say whether the moment can reverse, as under wind, cranes or earthquake."
  uk: "Укажіть, чи може момент змінювати знак, як від вітру, кранів або землетрусу."
  ru: "Укажите, может ли момент менять знак, как от ветра, кранов или землетрясения."
ask_shear:
  en: Shear in a compressed member is not calculated; check it separately.
  uk: Стиснутий елемент на поперечну силу не розраховано; перевірте окремо.
  ru: Сжатый элемент на поперечную силу не рассчитан; проверьте отдельно.
ask_least_force:
  en: "The eccentricity is large, so a lower force with the same moment may be the worse case. Check that combination too."
  uk: "Ексцентриситет великий, тому менша сила з тим самим моментом може бути небезпечнішою. Перевірте й це сполучення."
  ru: "Эксцентриситет большой, поэтому меньшая сила с тем же моментом может быть опаснее. Проверьте и это сочетание."
ask_length:
  en: "Measure the clear length: own weight, quantities and the bend of any struts depend on it."
  uk: "Виміряйте довжину у просвіті: від неї залежать власна вага, обсяги та перегин розпірок, якщо вони є."
  ru: "Измерьте длину в свету: от неё зависят собственный вес, объёмы и перегиб распорок, если они есть."

moment_without_force:
  en: The moment that a column carries depends on its axial force; give both.
  uk: "Момент, який сприймає колона, залежить від поздовжньої сили; задайте обидва."
  ru: "Момент, воспринимаемый колонной, зависит от продольной силы; задайте оба."
loss_unmeasured:
  en: "No recorded loss accounts for this damage, so the member cannot be shown to keep its whole capacity. Give the design force."
  uk: "Жодна із записаних втрат не відображає цього пошкодження, тому не можна довести, що елемент зберіг усю несучу здатність. Задайте розрахункову силу."
  ru: "Ни одна из записанных потерь не отражает этого повреждения, поэтому нельзя доказать, что элемент сохранил всю несущую способность. Задайте расчётную силу."
sign:
  en: "Compression is positive, and this force is not; check its sign. A column in tension is not calculated."
  uk: "Стиск задають додатним числом, а це зусилля не додатне; перевірте знак. Розтягнуту колону не розраховують."
  ru: "Сжатие задают положительным числом, а это усилие не положительно; проверьте знак. Растянутую колонну не рассчитывают."
not_compressed:
  en: "This calculation is for compression, and the member is in tension or has no axial force."
  uk: "Цей розрахунок стосується стиску, а елемент розтягнутий або не має поздовжньої сили."
  ru: "Этот расчёт относится к сжатию, а элемент растянут или не имеет продольной силы."
not_rectangular:
  en: Only a solid rectangular section is calculated in compression.
  uk: На стиск розраховується лише суцільний прямокутний переріз.
  ru: На сжатие рассчитывается только сплошное прямоугольное сечение.
prestressed: {en: A prestressed member is not calculated in compression., uk: Попередньо напружений елемент на стиск не розраховується., ru: Предварительно напряжённый элемент на сжатие не рассчитывается.}
only_axial:
  en: This member is calculated only for its axial force and the moment that goes with it.
  uk: Цей елемент розраховується лише на поздовжню силу та відповідний їй момент.
  ru: Этот элемент рассчитывается только на продольную силу и соответствующий ей момент.
axial_only: {en: "This method is for axial load, and the member has a moment.", uk: "Цей спосіб призначений для центрального стиску, а в елементі діє момент.", ru: "Этот способ предназначен для центрального сжатия, а в элементе действует момент."}
needs_old_member: {en: "This method relies on the old member, which carries nothing.", uk: "Цей спосіб потребує роботи наявного елемента, який у розрахунку не враховується.", ru: "Этот способ требует работы существующего элемента, который в расчёте не учитывается."}
no_bars_to_weld:
  en: "The overlay is welded to the old bars, and those at its face cannot be relied on."
  uk: "Нарощування приварюють до наявної арматури, а стрижні на цій грані не враховуються."
  ru: "Наращивание приваривают к существующей арматуре, а стержни на этой грани не учитываются."
bow:
  en: "Residual bow"
  uk: "Залишкове викривлення"
  ru: "Остаточное искривление"
bow_counted:
  en: "The bow of {bow} mm adds to the eccentricity, in whichever direction and plane is worst. The member is not straightened, and what is added follows it."
  uk: "Викривлення {bow} мм додано до ексцентриситету в найневигіднішому напрямку та площині. Елемент не виправляють, і підсилення повторює його форму."
  ru: "Искривление {bow} мм добавлено к эксцентриситету в самом невыгодном направлении и плоскости. Элемент не выправляют, и усиление повторяет его форму."
bow_length_blank:
  en: "The member's length is not given, so its bow is taken over {length} mm."
  uk: "Довжину елемента не задано, тому викривлення визначено на довжині {length} мм."
  ru: "Длина элемента не задана, поэтому искривление определено на длине {length} мм."
bow_across:
  en: "The same face, with the bow across the width instead"
  uk: "Та сама грань, коли викривлення лежить у площині b"
  ru: "Та же грань, когда искривление лежит в плоскости b"
force_across:
  en: "Force at failure with the bow across the width"
  uk: "Руйнівна сила за викривлення в площині b"
  ru: "Разрушающая сила при искривлении в плоскости b"
force_both_planes:
  en: "Force at failure with the moment in one plane and the bow in the other"
  uk: "Руйнівна сила за моменту в одній площині та викривлення в іншій"
  ru: "Разрушающая сила при моменте в одной плоскости и искривлении в другой"
both_planes_check:
  en: "Eccentric compression in both planes"
  uk: "Косий позацентровий стиск"
  ru: "Косое внецентренное сжатие"
too_bowed:
  en: "This method is for axial load, and the member's bow makes the load eccentric."
  uk: "Спосіб призначений для центрального стиску, а через викривлення елемента стиск позацентровий."
  ru: "Способ предназначен для центрального сжатия, а из-за искривления элемента сжатие внецентренное."
phi_below_table:
  en: "The norm tables no buckling factor below B20, so that of B20 is used."
  uk: "Норми не дають коефіцієнта поздовжнього вигину для бетону нижче B20, тому взято значення для B20."
  ru: "Нормы не дают коэффициента продольного изгиба для бетона ниже B20, поэтому взято значение для B20."
unload_for_welding:
  en: "With its bars welded to, the old member carries {force} kN. Prop or unload it to no more than that before welding."
  uk: "Після приварювання до арматури наявний елемент несе {force} кН. Перед зварюванням підіпріть або розвантажте його щонайменше до цього зусилля."
  ru: "После приварки к арматуре существующий элемент несёт {force} кН. Перед сваркой подоприте или разгрузите его по меньшей мере до этого усилия."
