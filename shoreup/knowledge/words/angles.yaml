# Cages and struts of battened angles on a compressed concrete member.
heading: {en: "The strengthening: {n} angles {angle}", uk: "Підсилення: {n} кутики {angle}", ru: "Усиление: {n} уголка {angle}"}
area: {en: Area of one angle, uk: Площа одного кутика, ru: Площадь одного уголка}
long_leg: {en: Leg along the side h, uk: Полиця вздовж сторони h, ru: Полка вдоль стороны h}
short_leg: {en: Leg along the side b, uk: Полиця вздовж сторони b, ru: Полка вдоль стороны b}
thickness: {en: Thickness of the angle, uk: Товщина кутика, ru: Толщина уголка}
centroid: {en: "From its back to its centroid, along h", uk: Від обушка до центра ваги вздовж h, ru: От обушка до центра тяжести вдоль h}
side_centroid: {en: "From its back to its centroid, along b", uk: Від обушка до центра ваги вздовж b, ru: От обушка до центра тяжести вдоль b}
radius: {en: Radius of gyration in the plane of h, uk: Радіус інерції у площині h, ru: Радиус инерции в плоскости h}
least_radius: {en: Least radius of gyration, uk: Найменший радіус інерції, ru: Наименьший радиус инерции}
passive: {en: Working factor of the angles, uk: Коефіцієнт умов роботи кутиків, ru: Коэффициент условий работы уголков}
between_battens: {en: One angle buckling between two battens, uk: Стійкість одного кутика між планками, ru: Устойчивость одного уголка между планками}
stress_reached: {en: Stress that the angles reach, uk: Граничне напруження в кутиках, ru: Предельное напряжение в уголках}
heat_battens:
  en: "Bed the angles on mortar. Heat each batten to 100-120 °C before welding its second end, working from mid-height outwards."
  uk: "Кутики встановіть на розчині. Перед приварюванням другого кінця кожну планку нагрійте до 100–120 °C, рухаючись від середини висоти до кінців."
  ru: "Уголки установите на растворе. Перед приваркой второго конца каждую планку нагрейте до 100–120 °C, двигаясь от середины высоты к концам."

heading_straightening: {en: Prestressing by straightening, uk: Створення попереднього напруження випрямленням, ru: Создание предварительного напряжения выпрямлением}
prestress: {en: Prestress of the angles, uk: Попереднє напруження кутиків, ru: Предварительное напряжение уголков}
slope: {en: Slope of each half before straightening, uk: Ухил кожної половини до випрямлення, ru: Уклон каждой половины до выпрямления}
offset: {en: Offset from the face at the bend, uk: Відстань від грані в місці перегину, ru: Расстояние от грани в месте перегиба}
free_length: {en: "Length between the stops, for stability", uk: Довжина між упорами для перевірки стійкості, ru: Длина между упорами для проверки устойчивости}
straightening: {en: Stability while being straightened, uk: Стійкість під час випрямлення, ru: Устойчивость при выпрямлении}
lift: {en: Force that the angles take off the member, uk: Зусилля розвантаження елемента кутиками, ru: Усилие разгрузки элемента уголками}
bolt_force: {en: Pull that straightens one pair of angles, uk: Зусилля випрямлення однієї пари кутиків, ru: Усилие выпрямления одной пары уголков}
fittings:
  en: End plates are at least 15 mm thick and have the strut's area. Fixing bolts are at least Ø16 and tightening bolts Ø20. Plates make up for the legs that are notched at the bend.
  uk: "Упорні планки мають товщину від 15 мм і площу, не меншу за площу розпірки. Монтажні болти — від Ø16, стяжні — від Ø20. Вирізи полиць у місці перегину компенсують накладками."
  ru: "Упорные планки имеют толщину от 15 мм и площадь не меньше площади распорки. Монтажные болты — от Ø16, стяжные — от Ø20. Вырезы полок в месте перегиба компенсируют накладками."
limit_slack: {en: Least prestress, uk: Мінімальне попереднє напруження, ru: Минимальное предварительное напряжение}
limit_tight: {en: Greatest prestress, uk: Максимальне попереднє напруження, ru: Максимальное предварительное напряжение}

heading_alone: {en: The angles as a battened steel column, uk: Кутики як самостійна сталева колона на планках, ru: Уголки как самостоятельная стальная колонна на планках}
stiffness_ratio: {en: Stiffness of an angle against that of a batten, uk: Відношення погонних жорсткостей кутика і планки, ru: Отношение погонных жёсткостей уголка и планки}
as_solid: {en: Slenderness with rigid battens, uk: Гнучкість без урахування податливості планок, ru: Гибкость без учёта податливости планок}

heading_battens: {en: Battens and their welds, uk: З’єднувальні планки та їхні шви, ru: Соединительные планки и их швы}
lesser_side: {en: Lesser side of the member, uk: Менша сторона перерізу, ru: Меньшая сторона сечения}
batten_width: {en: Width of a batten, uk: Ширина планки, ru: Ширина планки}
batten_thickness: {en: Thickness of a batten, uk: Товщина планки, ru: Толщина планки}
batten_spacing: {en: Spacing of the battens, uk: Крок планок, ru: Шаг планок}
notional_shear: {en: Notional shear on one plane of battens, uk: Умовна поперечна сила на одну площину планок, ru: Условная поперечная сила на одну плоскость планок}
between: {en: Between the centroids of the angles, uk: Відстань між центрами ваги кутиків, ru: Расстояние между центрами тяжести уголков}
batten_shear: {en: Shear in a batten, uk: Перерізувальна сила у планці, ru: Перерезывающая сила в планке}
batten_moment: {en: Moment in a batten, uk: Згинальний момент у планці, ru: Изгибающий момент в планке}
batten_stress: {en: Bending stress in a batten, uk: Напруження згину у планці, ru: Напряжение изгиба в планке}
batten_check: {en: Strength of a batten, uk: Міцність планки, ru: Прочность планки}
weld_length: {en: Working length of the upright weld, uk: Розрахункова довжина вертикального шва, ru: Расчётная длина вертикального шва}
weld_force: {en: Greatest force on a unit length of that weld, uk: Найбільше погонне зусилля в цьому шві, ru: Наибольшее погонное усилие в этом шве}
weld_check: {en: Strength of a batten's weld, uk: Міцність шва планки, ru: Прочность шва планки}
batten_pull: {en: Pull at which a cooling batten yields, uk: Граничне зусилля розтягу планки під час охолодження, ru: Предельное усилие растяжения планки при остывании}
weld_all_round: {en: Capacity of the weld round the batten's end, uk: Несуча здатність шва по контуру кінця планки, ru: Несущая способность шва по контуру конца планки}
grip_check: {en: The weld is as strong as the batten, uk: Рівноміцність шва і планки, ru: Равнопрочность шва и планки}
limit_spacing: {en: Widest spacing of the battens, uk: Максимальний крок планок, ru: Максимальный шаг планок}
limit_overlap: {en: The battens do not overlap, uk: Планки не перекривають одна одну, ru: Планки не перекрывают друг друга}
limit_width: {en: Least width of a batten, uk: Мінімальна ширина планки, ru: Минимальная ширина планки}
limit_thickness: {en: Least thickness of a batten, uk: Мінімальна товщина планки, ru: Минимальная толщина планки}
limit_least_weld: {en: Least leg of the weld, uk: Мінімальний катет шва, ru: Минимальный катет шва}
limit_most_weld: {en: Greatest leg of the weld, uk: Максимальний катет шва, ru: Максимальный катет шва}
limit_thin: {en: Least thickness of an angle, uk: Мінімальна товщина кутика, ru: Минимальная толщина уголка}
limit_leg: {en: Least leg of an angle, uk: Мінімальна ширина полиці, ru: Минимальная ширина полки}
limit_fit_width: {en: The angles fit across the width, uk: Кутики вміщуються по ширині, ru: Уголки помещаются по ширине}
limit_fit_depth: {en: The angles fit along the depth, uk: Кутики вміщуються по висоті перерізу, ru: Уголки помещаются по высоте сечения}

cage:
  en: "Cage of 4 {angle}, {steel}, with battens {width}×{thickness} at {spacing} mm"
  uk: "Обойма з 4 {angle}, {steel}, планки {width}×{thickness} з кроком {spacing} мм"
  ru: "Обойма из 4 {angle}, {steel}, планки {width}×{thickness} с шагом {spacing} мм"
struts:
  en: "2 {angle}, {steel}, {where}, prestressed to {prestress} MPa by a bend of {offset} mm"
  uk: "2 {angle}, {steel}, {where}, напруження {prestress} МПа від перегину {offset} мм"
  ru: "2 {angle}, {steel}, {where}, напряжение {prestress} МПа от перегиба {offset} мм"
bearing:
  en: "The angles run the full length and bear tightly at both ends. The stops, and the concrete under them, are not calculated: check them for the angles' whole force."
  uk: "Кутики проходять на всю довжину й щільно впираються на обох кінцях. Упори та бетон під ними не розраховано: перевірте їх на повне зусилля в кутиках."
  ru: "Уголки проходят на всю длину и плотно упираются на обоих концах. Упоры и бетон под ними не рассчитаны: проверьте их на полное усилие в уголках."
seat_first:
  en: "The offset is measured after the ends are wedged tight. Each stop can give 2-5 mm (NIISK 4.28), enough to undo the prestress, so confirm it by the angles' shortening."
  uk: "Перегин вимірюють після щільного підклинювання кінців. Податливість кожного упору 2–5 мм (НДІБК 4.28) може зняти все напруження, тому контролюйте його за вкороченням кутиків."
  ru: "Перегиб измеряют после плотной подклинки концов. Податливость каждого упора 2–5 мм (НИИСК 4.28) может снять всё напряжение, поэтому контролируйте его по укорочению уголков."
pinned_ends:
  en: "The angles only bear on their stops, so they buckle over no less than the length between them, taken as {length} mm."
  uk: "Кутики лише спираються на упори, тому їхня розрахункова довжина не менша за відстань між упорами, прийняту {length} мм."
  ru: "Уголки только опираются на упоры, поэтому их расчётная длина не меньше расстояния между упорами, принятого {length} мм."
length_blank:
  en: "Stability while straightening is checked for a length of {length} mm. The offset holds only for the length on the sheet; for the real one, use the slope."
  uk: "Стійкість під час випрямлення перевірено для довжини {length} мм. Перегин відповідає лише довжині з розрахунку; для дійсної визначте його за ухилом."
  ru: "Устойчивость при выпрямлении проверена для длины {length} мм. Перегиб отвечает только длине из расчёта; для действительной определите его по уклону."
ask_lift:
  en: "Straightening pushes the ends apart with {force} kN. Check that more than this rests on the member during the work."
  uk: "Випрямлення розпирає кінці із силою {force} кН. Перевірте, що під час робіт на елемент діє більше навантаження."
  ru: "Выпрямление распирает концы с силой {force} кН. Проверьте, что во время работ на элемент действует большая нагрузка."
one_way_only:
  en: A single strut needs a moment that always compresses the same face.
  uk: "Одностороння розпірка потребує моменту, що завжди стискає ту саму грань."
  ru: "Односторонняя распорка требует момента, всегда сжимающего одну и ту же грань."
