# Why there is no calculation.
only_beams:
  en: Of timber, only a single beam, purlin or lintel is calculated. Anything else needs an engineer's own calculation.
  uk: Із дерев’яних конструкцій розраховують лише окрему балку, прогон чи перемичку. Решту має розрахувати інженер.
  ru: Из деревянных конструкций рассчитывают только отдельную балку, прогон или перемычку. Остальное должен рассчитать инженер.
no_tension: {en: Timber in tension is not calculated., uk: Розтягнуті дерев’яні елементи не розраховують., ru: Растянутые деревянные элементы не рассчитывают.}
not_simple_span:
  en: Timber is calculated only as a simple span. The moment over a support has not been checked.
  uk: Дерев’яну балку розраховують лише як однопрогонову. Опорний момент не перевірено.
  ru: Деревянную балку рассчитывают только как однопролётную. Опорный момент не проверен.
zero_demand:
  en: "Give the load that the beam carries: against none, any damage would pass."
  uk: "Вкажіть зусилля в балці: без навантаження перевірку пройде будь-яке пошкодження."
  ru: "Укажите усилие в балке: без нагрузки проверку пройдёт любое повреждение."
broken: {en: "The timber is broken or burnt through, and has to be replaced.", uk: "Елемент зламаний або прогорів, його треба замінити.", ru: "Элемент сломан или прогорел, его надо заменить."}
nothing_to_plate:
  en: The old beam carries nothing, so boards cannot share its load.
  uk: Наявна балка втратила несучу здатність, тож накладки не можуть працювати разом із нею.
  ru: Существующая балка потеряла несущую способность, поэтому накладки не могут работать вместе с ней.
not_at_support: {en: A prosthesis serves only damage at a support., uk: Протез застосовують лише для пошкоджень біля опори., ru: Протез применяют только при повреждениях у опоры.}
end_by_detail:
  en: This end also has an axial force or a moment, so its prosthesis is not calculated and needs an engineer's detail.
  uk: "На цьому кінці діє ще й поздовжня сила або момент, тому протез не розраховано: потрібне креслення інженера."
  ru: "На этом конце действует ещё и продольная сила или момент, поэтому протез не рассчитан: нужен чертёж инженера."

# Assumptions and open checks.
scope:
  en: The beam is taken as rectangular sawn pine or spruce, evenly loaded and braced sideways. Its bearing across the grain is not checked.
  uk: Балку прийнято прямокутною, з пиляної сосни чи ялини, рівномірно навантаженою й розкріпленою з площини. Зминання на опорі не перевірено.
  ru: Балка принята прямоугольной, из пилёной сосны или ели, равномерно нагруженной и раскреплённой из плоскости. Смятие на опоре не проверено.
findings_blank:
  en: Rot, char, splits and damp count only where they are recorded.
  uk: Гниль, обвуглення, тріщини та зволоження враховано лише там, де їх записано.
  ru: Гниль, обугливание, трещины и увлажнение учтены только там, где они записаны.
grade_blank: {en: "The grade of the timber is not recorded, and is taken as {grade}.", uk: "Сорт деревини не вказано, прийнято {grade}.", ru: "Сорт древесины не указан, принят {grade}."}
years_blank:
  en: The years of service are not recorded, and are taken as {years}. Older timber is weaker.
  uk: "Строк служби не вказано, прийнято років: {years}. Старіша деревина слабша."
  ru: "Срок службы не указан, принято лет: {years}. Более старая древесина слабее."
faces_blank:
  en: The heated faces are not recorded, so all four are taken as charred.
  uk: Нагріті грані не вказано, тому всі чотири прийнято обвугленими.
  ru: Нагретые грани не указаны, поэтому все четыре приняты обугленными.
loss_at_support:
  en: Losses at a support count in shear only (own reading).
  uk: Втрати біля опори враховано лише в розрахунку на сколювання (власне тлумачення).
  ru: Потери у опоры учтены только в расчёте на скалывание (собственное толкование).
demand_blank:
  en: The moment is not recorded, so the capacity before the damage is restored, and the sag is not checked.
  uk: Момент не вказано, тому відновлюють несучу здатність до пошкодження, а прогин не перевіряють.
  ru: Момент не указан, поэтому восстанавливают несущую способность до повреждения, а прогиб не проверяют.
shear_blank:
  en: The shear force is not recorded, and follows from the moment under an even load.
  uk: Поперечну силу не вказано; її знайдено за моментом від рівномірного навантаження.
  ru: Поперечная сила не указана; она найдена по моменту от равномерной нагрузки.
ask_span: {en: "The span is not recorded, so the sag has not been checked.", uk: "Проліт не вказано, тому прогин не перевірено.", ru: "Пролёт не указан, поэтому прогиб не проверен."}
ask_char:
  en: There was a fire, and the depth of char is not recorded. None is counted.
  uk: Була пожежа, а глибину обвуглення не вказано. Її не враховано.
  ru: Был пожар, а глубина обугливания не указана. Она не учтена.
ask_moment:
  en: The moment is not recorded, so the span has not been checked in bending.
  uk: Момент не вказано, тому проліт на згин не перевірено.
  ru: Момент не указан, поэтому пролёт на изгиб не проверен.
shear_sag_lost:
  en: The norm's term for the sag due to shear is lost in the available copy, and is left out. It matters in short, deep beams.
  uk: Доданок прогину від зсуву в доступній копії норм утрачено, його не враховано. Він істотний для коротких високих балок.
  ru: Слагаемое прогиба от сдвига в доступной копии норм утрачено и не учтено. Оно существенно для коротких высоких балок.
statics_only:
  en: No norm that sizes this repair was found. Its forces come from statics (own reading).
  uk: Норм для розрахунку цього підсилення не знайдено. Зусилля визначено за статикою (власне тлумачення).
  ru: Норм для расчёта этого усиления не найдено. Усилия определены по статике (собственное толкование).
propped:
  en: The beam is propped while the boards are bolted on. They are dry, stay dry, and bear on the support; its length is added to theirs.
  uk: Поки ставлять накладки, балку підпирають. Дошки сухі, залишаються сухими й спираються на опору; її довжину додають до їхньої.
  ru: Пока ставят накладки, балку подпирают. Доски сухие, остаются сухими и опираются на опору; её длину добавляют к их длине.
force_on_old: {en: The old rafter carries the whole axial force., uk: Усю поздовжню силу сприймає наявна кроква., ru: Всю продольную силу воспринимает существующее стропило.}
one_end: {en: The sizes and quantities are for one end., uk: Розміри й обсяги наведено для одного кінця., ru: Размеры и объёмы приведены для одного конца.}

# The member.
span: {en: Span, uk: Проліт, ru: Пролёт}
force: {en: Design axial force, uk: Розрахункова поздовжня сила, ru: Расчётная продольная сила}
moment: {en: Design moment, uk: Розрахунковий момент, ru: Расчётный момент}
shear: {en: Design shear force, uk: Розрахункова поперечна сила, ru: Расчётная поперечная сила}
demand_original: {en: "Capacity before the damage, as the demand", uk: Несуча здатність до пошкодження як потрібна, ru: Несущая способность до повреждения как требуемая}
bending_grade: {en: "Strength in bending, grade {grade}", uk: "Опір згину, сорт {grade}", ru: "Сопротивление изгибу, сорт {grade}"}
shear_grade: {en: "Strength in shear, grade {grade}", uk: "Опір сколюванню, сорт {grade}", ru: "Сопротивление скалыванию, сорт {grade}"}
dry: {en: Factor for dry wood, uk: Коефіцієнт для сухої деревини, ru: Коэффициент для сухой древесины}
age_in_bending: {en: "Factor in bending; years of service: {years}", uk: "Коефіцієнт для згину; строк служби, років: {years}", ru: "Коэффициент для изгиба; срок службы, лет: {years}"}
age_in_shear: {en: "Factor in shear; years of service: {years}", uk: "Коефіцієнт для сколювання; строк служби, років: {years}", ru: "Коэффициент для скалывания; срок службы, лет: {years}"}
factor: {en: Working factor of the old wood, uk: Коефіцієнт умов роботи наявної деревини, ru: Коэффициент условий работы существующей древесины}
bending_strength: {en: Design strength in bending, uk: Розрахунковий опір згину, ru: Расчётное сопротивление изгибу}
shear_strength: {en: Design strength in shear, uk: Розрахунковий опір сколюванню, ru: Расчётное сопротивление скалыванию}
modulus: {en: Modulus of elasticity of the old wood, uk: Модуль пружності наявної деревини, ru: Модуль упругости существующей древесины}
char: {en: Depth of char, uk: Глибина обвуглення, ru: Глубина обугливания}
burnt_layer: {en: Layer lost on each burnt face, uk: "Шар, утрачений на кожній обгорілій грані", ru: "Слой, потерянный на каждой обгоревшей грани"}
loss: {en: "Share of the section lost, off the depth", uk: "Частка перерізу, втрачена по висоті", ru: "Доля сечения, потерянная по высоте"}
split: {en: Share of the width that is split, uk: "Частка ширини, розколота тріщиною", ru: "Доля ширины, расколотая трещиной"}
width_in_span: {en: Width left in the span, uk: Залишкова ширина в прольоті, ru: Оставшаяся ширина в пролёте}
depth_in_span: {en: Depth left in the span, uk: Залишкова висота в прольоті, ru: Оставшаяся высота в пролёте}
width_in_shear: {en: Width left at a support, uk: Залишкова ширина біля опори, ru: Оставшаяся ширина у опоры}
depth_in_shear: {en: Depth left at a support, uk: Залишкова висота біля опори, ru: Оставшаяся высота у опоры}
second_order: {en: Factor for the added moment of the axial force, uk: Коефіцієнт додаткового моменту від поздовжньої сили, ru: Коэффициент дополнительного момента от продольной силы}
moment_capacity: {en: Moment that the old beam carries, uk: Граничний момент наявної балки, ru: Предельный момент существующей балки}
shear_capacity: {en: Shear that the old beam carries, uk: Гранична поперечна сила наявної балки, ru: Предельная поперечная сила существующей балки}
stiffness: {en: Stiffness of the old beam, uk: Жорсткість наявної балки, ru: Жёсткость существующей балки}
sag: {en: Sag, uk: Прогин, ru: Прогиб}
most_sag: {en: "Greatest sag for this span, interpolated", uk: "Граничний прогин для цього прольоту, за інтерполяцією", ru: "Предельный прогиб для этого пролёта, по интерполяции"}
check_sag: {en: Stiffness, uk: Перевірка прогину, ru: Проверка прогиба}
check_bending: {en: The old beam in bending, uk: Міцність наявної балки на згин, ru: Прочность существующей балки на изгиб}
check_shear: {en: The old beam in shear, uk: Міцність наявної балки на сколювання, ru: Прочность существующей балки на скалывание}

# Boards and bolts.
side_plates:
  en: Boards {boards} from support to support, on bolts {bolts} about {apart} mm apart
  uk: Накладки {boards} від опори до опори, на болтах {bolts} з кроком близько {apart} мм
  ru: Накладки {boards} от опоры до опоры, на болтах {bolts} с шагом около {apart} мм
prosthesis:
  en: Boards {boards}, on bolts {near_bolts} at {near} mm from the support and {far_bolts} at {far} mm
  uk: Накладки {boards}, болти {near_bolts} за {near} мм від опори та {far_bolts} за {far} мм
  ru: Накладки {boards}, болты {near_bolts} в {near} мм от опоры и {far_bolts} в {far} мм
board_thickness: {en: Thickness of each board, uk: Товщина кожної накладки, ru: Толщина каждой накладки}
boards_moment: {en: Moment that the boards carry, uk: Граничний момент накладок, ru: Предельный момент накладок}
boards_shear: {en: Shear that the boards carry, uk: Гранична поперечна сила накладок, ru: Предельная поперечная сила накладок}
boards_stiffness: {en: Stiffness of the boards, uk: Жорсткість накладок, ru: Жёсткость накладок}
boards_share: {en: The boards' share of the load, uk: Частка навантаження на накладки, ru: Доля нагрузки на накладки}
board_length: {en: Length of the boards from the support, uk: Довжина накладок від опори, ru: Длина накладок от опоры}
load_on_bolts: {en: Load that the bolts pass to the boards, uk: "Навантаження, яке болти передають на накладки", ru: "Нагрузка, которую болты передают на накладки"}
bolt_diameter: {en: Diameter of the bolts, uk: Діаметр болтів, ru: Диаметр болтов}
bolt_count: {en: "Number of bolts, in one row", uk: "Кількість болтів, в один ряд", ru: "Число болтов, в один ряд"}
sound_bolts: {en: Bolts that stand in sound wood, uk: Болтів у здоровій деревині, ru: Болтов в здоровой древесине}
bolt_rows: {en: Rows of bolts, uk: Кількість рядів болтів, ru: Число рядов болтов}
bolt_spacing: {en: Spacing of the bolts, uk: Крок болтів, ru: Шаг болтов}
across_grain: {en: Factor for a load across the grain, uk: Коефіцієнт для зусилля впоперек волокон, ru: Коэффициент для усилия поперёк волокон}
bolt_in_beam: {en: "One shear plane, by bearing in the beam", uk: "Один зріз, за зминанням у балці", ru: "Один срез, по смятию в балке"}
bolt_in_board: {en: "One shear plane, by bearing in a board", uk: "Один зріз, за зминанням у накладці", ru: "Один срез, по смятию в накладке"}
bolt_bending: {en: "One shear plane, by bending of the bolt", uk: "Один зріз, за згином болта", ru: "Один срез, по изгибу болта"}
bolt_capacity: {en: Load that one bolt carries, uk: Несуча здатність одного болта, ru: Несущая способность одного болта}
bolts_fit: {en: The bolts fit along the grain, uk: Болти вміщуються вздовж волокон, ru: Болты помещаются вдоль волокон}
bolt_edges: {en: The bolts fit in the depth of sound wood, uk: Болти вміщуються по висоті здорової деревини, ru: Болты помещаются по высоте здоровой древесины}
check_board_bending: {en: The boards in bending, uk: Міцність накладок на згин, ru: Прочность накладок на изгиб}
check_board_shear: {en: The boards in shear, uk: Міцність накладок на сколювання, ru: Прочность накладок на скалывание}
check_bolts: {en: Strength of the bolts, uk: Міцність болтів, ru: Прочность болтов}
damaged_length: {en: From the support to sound wood, uk: Відстань від опори до здорової деревини, ru: Расстояние от опоры до здоровой древесины}
sound_shear: {en: Shear that the sound part of the beam carries, uk: Гранична поперечна сила здорової частини балки, ru: Предельная поперечная сила здоровой части балки}
near_bolts: {en: Bolts in the nearer group, uk: Болтів у ближчій групі, ru: Болтов в ближней группе}
far_bolts: {en: Bolts in the farther group, uk: Болтів у дальній групі, ru: Болтов в дальней группе}
near: {en: From the support to the nearer group, uk: Відстань від опори до ближчої групи, ru: Расстояние от опоры до ближней группы}
far: {en: From the support to the farther group, uk: Відстань від опори до дальньої групи, ru: Расстояние от опоры до дальней группы}
near_force: {en: Force on the nearer group, uk: Зусилля на ближчу групу, ru: Усилие на ближнюю группу}
far_force: {en: Force on the farther group, uk: Зусилля на дальню групу, ru: Усилие на дальнюю группу}
check_near_bolts: {en: Strength of the nearer group, uk: Міцність ближчої групи болтів, ru: Прочность ближней группы болтов}
check_far_bolts: {en: Strength of the farther group, uk: Міцність дальньої групи болтів, ru: Прочность дальней группы болтов}
half_group: {en: Half the length of the group, uk: Половина довжини групи, ru: Половина длины группы}
fewest_bolts: {en: Each group has at least two bolts, uk: У кожній групі щонайменше два болти, ru: В каждой группе не менее двух болтов}
in_sound_wood: {en: Every bolt stands well inside sound wood, uk: Усі болти стоять у здоровій деревині з відступом, ru: Все болты стоят в здоровой древесине с отступом}
groups_apart: {en: The groups stand clear of each other, uk: Відстань між групами достатня, ru: Расстояние между группами достаточно}
within_half_span: {en: The farther group lies within half the span, uk: Дальня група в межах половини прольоту, ru: Дальняя группа в пределах половины пролёта}
