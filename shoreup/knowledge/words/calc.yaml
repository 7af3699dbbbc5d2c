# Lines shared by all calculation sheets.
heading_member: {en: The member as built, uk: Елемент до пошкодження, ru: Элемент до повреждения}
heading_damage: {en: What the damage leaves, uk: Урахування пошкоджень, ru: Учёт повреждений}
heading_demand: {en: Design actions, uk: Розрахункові зусилля, ru: Расчётные усилия}
heading_repair: {en: The strengthening, uk: Конструкція підсилення, ru: Конструкция усиления}
heading_strength: {en: Strength, uk: Перевірка міцності, ru: Проверка прочности}
heading_detailing: {en: Detailing, uk: Конструктивні вимоги, ru: Конструктивные требования}

width: {en: Width, uk: Ширина перерізу, ru: Ширина сечения}
height: {en: Depth, uk: Висота перерізу, ru: Высота сечения}
flange_width: {en: Flange width, uk: Ширина полиці, ru: Ширина полки}
flange_depth: {en: Flange thickness, uk: Товщина полиці, ru: Толщина полки}
voids_as_rectangles:
  en: "{count} voids Ø{d} are taken as rectangles of the same area and second moment"
  uk: "Порожнини ({count} шт. Ø{d}) замінено прямокутниками з тими самими площею та моментом інерції"
  ru: "Пустоты ({count} шт. Ø{d}) заменены прямоугольниками с теми же площадью и моментом инерции"
bottom_bars: {en: "Main bars, {bars}", uk: "Робоча арматура, {bars}", ru: "Рабочая арматура, {bars}"}
top_bars: {en: "Bars on the opposite face, {bars}", uk: "Арматура біля протилежної грані, {bars}", ru: "Арматура у противоположной грани, {bars}"}
face_to_axis: {en: From the face to the axis of these bars, uk: Відстань від грані до осі цієї арматури, ru: Расстояние от грани до оси этой арматуры}
prestress: {en: Prestress after losses, uk: Попереднє напруження після втрат, ru: Предварительное напряжение после потерь}
measured_concrete: {en: Design strength of the old concrete from tests, uk: Розрахунковий опір наявного бетону за випробуваннями, ru: Расчётное сопротивление существующего бетона по испытаниям}
old_concrete_named: {en: "Old concrete {name}", uk: "Наявний бетон {name}", ru: "Существующий бетон {name}"}
old_concrete_class: {en: "Old concrete {name}, by the table row {row}", uk: "Наявний бетон {name}, за рядком таблиці {row}", ru: "Существующий бетон {name}, по строке таблицы {row}"}
old_rebar_class: {en: "Design strength of the old bars, {name}", uk: "Розрахунковий опір наявної арматури {name}", ru: "Расчётное сопротивление существующей арматуры {name}"}
new_concrete_class: {en: "New concrete {name}", uk: "Бетон підсилення {name}", ru: "Бетон усиления {name}"}
new_rebar_class: {en: "Design strength of the new bars, {name}", uk: "Розрахунковий опір арматури підсилення {name}", ru: "Расчётное сопротивление арматуры усиления {name}"}
new_concrete_strength: {en: Design strength of the new concrete, uk: Розрахунковий опір бетону підсилення, ru: Расчётное сопротивление бетона усиления}
old_concrete_strength: {en: Strength of the old concrete that is relied on, uk: Прийнятий опір наявного бетону, ru: Принятое сопротивление существующего бетона}
old_rebar_strength: {en: Strength of the old bars that is relied on, uk: Прийнятий опір наявної арматури, ru: Принятое сопротивление существующей арматуры}
tensile_strength: {en: Strength of the steel in tension, uk: Опір сталі розтягу, ru: Сопротивление стали растяжению}
compressive_strength: {en: Strength of the steel in compression, uk: Опір сталі стиску, ru: Сопротивление стали сжатию}
gamma_added:
  en: "Working factor of added material, at a load ratio of {load_ratio}"
  uk: "Коефіцієнт умов роботи підсилення за частки навантаження {load_ratio}"
  ru: "Коэффициент условий работы усиления при доле нагрузки {load_ratio}"
gamma_added_set: {en: Working factor of added material, uk: Коефіцієнт умов роботи підсилення, ru: Коэффициент условий работы усиления}

discarded_depth: {en: Depth of burnt concrete left out, uk: Товщина відкинутого шару бетону, ru: Толщина отброшенного слоя бетона}
width_left: {en: Share of the width that is left, uk: "Частка ширини, що залишилася", ru: Оставшаяся доля ширины}
bars_left: {en: "Share of {bars} that still works", uk: "Частка арматури {bars}, що працює", ru: "Работающая доля арматуры {bars}"}
area_left: {en: Area of these bars that is left, uk: Залишкова площа цієї арматури, ru: Остаточная площадь этой арматуры}
heat_on_concrete: {en: Factor on concrete after heating, uk: Коефіцієнт зниження міцності бетону після нагрівання, ru: Коэффициент снижения прочности бетона после нагрева}
heat_on_rebar: {en: Factor on bars after heating, uk: Коефіцієнт зниження міцності арматури після нагрівання, ru: Коэффициент снижения прочности арматуры после нагрева}
working_share: {en: Factor for damage that removes no area, uk: Коефіцієнт для пошкоджень без втрати площі, ru: Коэффициент для повреждений без потери площади}

block_depth: {en: "Depth of the compression zone, from equilibrium", uk: Висота стиснутої зони з умови рівноваги, ru: Высота сжатой зоны из условия равновесия}
axis_depth: {en: From the compressed face to the original axis, uk: Відстань від стиснутої грані до початкової осі, ru: Расстояние от сжатой грани до исходной оси}
old_concrete: {en: "Old concrete, strip {i}", uk: "Наявний бетон, смуга {i}", ru: "Существующий бетон, полоса {i}"}
new_concrete: {en: "New concrete, strip {i}", uk: "Новий бетон, смуга {i}", ru: "Новый бетон, полоса {i}"}
old_steel: {en: "Old bars, layer {i}", uk: "Наявна арматура, ряд {i}", ru: "Существующая арматура, ряд {i}"}
new_steel: {en: "New steel, layer {i}", uk: "Сталь підсилення, ряд {i}", ru: "Сталь усиления, ряд {i}"}
part_strength: {en: "{part}: strength", uk: "{part}: опір", ru: "{part}: сопротивление"}
part_width: {en: "{part}: width", uk: "{part}: ширина", ru: "{part}: ширина"}
part_top: {en: "{part}: start below the compressed face", uk: "{part}: початок від стиснутої грані", ru: "{part}: начало от сжатой грани"}
part_height: {en: "{part}: compressed depth", uk: "{part}: стиснута висота", ru: "{part}: сжатая высота"}
part_area: {en: "{part}: area", uk: "{part}: площа", ru: "{part}: площадь"}
part_depth: {en: "{part}: depth below the compressed face", uk: "{part}: відстань від стиснутої грані", ru: "{part}: расстояние от сжатой грани"}
part_force: {en: "{part}: force", uk: "{part}: зусилля", ru: "{part}: усилие"}
yields: {en: "{part}: stress, yielding in tension", uk: "{part}: напруження, повний розтяг", ru: "{part}: напряжение, полное растяжение"}
compressed: {en: "{part}: stress, in full compression", uk: "{part}: напруження, повний стиск", ru: "{part}: напряжение, полное сжатие"}
limit_ratio: {en: Limit of the relative depth of the compression zone, uk: Гранична відносна висота стиснутої зони, ru: Граничная относительная высота сжатой зоны}
depth_ratio: {en: Relative depth of the compression zone, uk: Відносна висота стиснутої зони, ru: Относительная высота сжатой зоны}
partial_stress: {en: Stress in steel that does not yield, uk: "Напруження в сталі, що не досягає текучості", ru: "Напряжение в стали, не достигающей текучести"}
balance:
  en: "Sum of the forces, which must equal {axial} kN"
  uk: "Сума зусиль, що має дорівнювати {axial} кН"
  ru: "Сумма усилий, которая должна равняться {axial} кН"
moment_borne: {en: Ultimate moment about the original axis, uk: Граничний момент відносно початкової осі, ru: Предельный момент относительно исходной оси}
no_equilibrium: {en: The section cannot bear these actions, uk: Переріз не сприймає цих зусиль, ru: Сечение не воспринимает этих усилий}

written_off:
  en: The old member is too badly damaged to be counted; the strengthening takes the whole load.
  uk: Наявний елемент пошкоджено надто сильно, щоб його враховувати; усе навантаження сприймає підсилення.
  ru: Существующий элемент повреждён слишком сильно, чтобы его учитывать; всю нагрузку воспринимает усиление.
working_share_taken:
  en: "The old material is counted at {share} of its strength, for cracks or sag that remove no area (own reading)."
  uk: "Опір наявних матеріалів узято з коефіцієнтом {share} через тріщини або прогин, що не зменшують площі (власне тлумачення)."
  ru: "Сопротивление существующих материалов взято с коэффициентом {share} из-за трещин или прогиба, не уменьшающих площади (собственное толкование)."
losses_blank:
  en: "Not recorded, and calculated as no loss: {columns}. Confirm this on site."
  uk: "Не записано, тому в розрахунку прийнято без втрат: {columns}. Підтвердьте це на місці."
  ru: "Не записано, поэтому в расчёте принято без потерь: {columns}. Подтвердите это на месте."
heat_blank:
  en: "Not recorded, and calculated as no loss because the traces of fire are slight: {columns}."
  uk: "Не записано й прийнято без втрат, бо сліди пожежі незначні: {columns}."
  ru: "Не записано и принято без потерь, так как следы пожара незначительны: {columns}."
discarded_all_round:
  en: "Burnt concrete {depth} mm deep is left out on every exposed face, the top included."
  uk: "Шар обгорілого бетону завтовшки {depth} мм відкинуто з усіх відкритих граней, зокрема з верхньої."
  ru: "Слой обгоревшего бетона толщиной {depth} мм отброшен со всех открытых граней, включая верхнюю."
aggregate_blank:
  en: The aggregate is not recorded, so the worst row of the heat tables is taken.
  uk: Заповнювач не вказано, тому взято найгірший рядок таблиць нагрівання.
  ru: Заполнитель не указан, поэтому взята худшая строка таблиц нагрева.
water_blank:
  en: How the concrete cooled is not recorded, so it is taken as quenched with water.
  uk: Спосіб охолодження не вказано, тому прийнято охолодження водою.
  ru: Способ охлаждения не указан, поэтому принято охлаждение водой.
rebar_not_in_heat_tables:
  en: The heat tables do not list this bar class, so their worst row is taken.
  uk: Цього класу арматури немає в таблицях нагрівання, тому взято найгірший рядок.
  ru: Этого класса арматуры нет в таблицах нагрева, поэтому взята худшая строка.
anchorage_restored:
  en: The capacity holds only once the failed anchorage has been made good. Until then rely on none of it.
  uk: Несуча здатність чинна лише після відновлення анкерування. До того на неї покладатися не можна.
  ru: Несущая способность действительна только после восстановления анкеровки. До этого полагаться на неё нельзя.
prestressed_blank:
  en: Prestress is not recorded, so the member is calculated as not prestressed.
  uk: Попереднє напруження не вказано, тому елемент розраховано як ненапружений.
  ru: Предварительное напряжение не указано, поэтому элемент рассчитан как ненапряжённый.
top_bars_blank:
  en: No top bars are recorded, so none are counted.
  uk: Верхню арматуру не вказано, тому її не враховано.
  ru: Верхняя арматура не указана, поэтому она не учтена.
losses_on_both_faces:
  en: Ruptured and buckled bars are taken off both faces in equal shares. If they lie on one face, enter the bars that are left instead.
  uk: Розірвані та випучені стрижні вилучено з обох граней порівну. Якщо вони біля однієї грані, вкажіть натомість стрижні, що залишилися.
  ru: Разорванные и выпученные стержни исключены у обеих граней поровну. Если они у одной грани, укажите вместо этого оставшиеся стержни.
bars_in_discarded_layer:
  en: "The bars {bars} lie in the burnt layer and are not counted (own reading)."
  uk: "Стрижні {bars} лежать в обгорілому шарі, їх не враховано (власне тлумачення)."
  ru: "Стержни {bars} лежат в обгоревшем слое и не учтены (собственное толкование)."
load_ratio_blank:
  en: The load during the work is not given, so the full design load is taken.
  uk: Навантаження під час робіт не вказано, тому прийнято повне розрахункове.
  ru: Нагрузка во время работ не указана, поэтому принята полная расчётная.
ask_load_ratio:
  en: Give the share of the load that acts during the work; a lower one allows a lighter repair.
  uk: Вкажіть частку навантаження під час робіт; за меншої частки підсилення буде легшим.
  ru: Укажите долю нагрузки во время работ; при меньшей доле усиление будет легче.
unload_before_welding:
  en: "Bring the load down to {most} % of the design load or less before welding to the bars."
  uk: "Перед приварюванням до арматури зменште навантаження до {most} % розрахункового або нижче."
  ru: "Перед приваркой к арматуре снизьте нагрузку до {most} % расчётной или ниже."

class_not_tabled:
  en: "There is no tabled design strength for {name}; enter it from the drawings or from tests."
  uk: "Для {name} немає табличного розрахункового опору; введіть його за проєктом або випробуваннями."
  ru: "Для {name} нет табличного расчётного сопротивления; введите его по проекту или испытаниям."
new_class_not_tabled:
  en: "There is no tabled design strength for new bars of class {name}; set rs_mpa under design."
  uk: "Для нової арматури класу {name} немає табличного опору; задайте rs_mpa в розділі design."
  ru: "Для новой арматуры класса {name} нет табличного сопротивления; задайте rs_mpa в разделе design."
voids_do_not_fit:
  en: The voids do not fit into the slab's width or depth; check these sizes.
  uk: Порожнини не вміщуються в ширину або висоту плити; перевірте ці розміри.
  ru: Пустоты не помещаются в ширину или высоту плиты; проверьте эти размеры.
flange_does_not_fit:
  en: The flange is narrower than the web or as deep as the section; check these sizes.
  uk: Полиця вужча за ребро або не нижча за переріз; перевірте ці розміри.
  ru: Полка уже ребра или не ниже сечения; проверьте эти размеры.
bars_outside:
  en: The bars do not lie inside the section; check its depth and the distances to the bars.
  uk: Арматура не вміщується в переріз; перевірте його висоту й відстані до стрижнів.
  ru: Арматура не помещается в сечение; проверьте его высоту и расстояния до стержней.
no_welding_prestressed:
  en: This method welds to the old bars, and they are prestressed (NIISK 4.41).
  uk: Цей спосіб потребує приварювання до наявної арматури, а вона попередньо напружена (НДІБК 4.41).
  ru: Этот способ требует приварки к существующей арматуре, а она предварительно напряжена (НИИСК 4.41).
no_welding_class:
  en: "This method welds to the old bars, and {name} is not among the classes that allow it (NIISK 4.44)."
  uk: "Цей спосіб потребує приварювання до наявної арматури, а для класу {name} воно не дозволене (НДІБК 4.44)."
  ru: "Этот способ требует приварки к существующей арматуре, а для класса {name} она не разрешена (НИИСК 4.44)."
no_welding_loaded:
  en: "This method welds to the old bars, which is not allowed above {most} % of the design load."
  uk: "Цей спосіб потребує приварювання до наявної арматури, а за навантаження понад {most} % розрахункового це не дозволено."
  ru: "Этот способ требует приварки к существующей арматуре, а при нагрузке свыше {most} % расчётной это не разрешено."

voids_elsewhere:
  en: Voids are calculated only in a hollow-core slab. Enter the member as one, or clear the voids if it is solid.
  uk: Порожнини враховуються лише в багатопорожнистій плиті. Укажіть цей вид елемента або приберіть порожнини, якщо переріз суцільний.
  ru: Пустоты учитываются только в многопустотной плите. Укажите этот вид элемента или уберите пустоты, если сечение сплошное.
buckled_taken_as_top:
  en: The buckled bars are taken to be top bars, which are not counted. If they are main bars, enter them as ruptured.
  uk: Випучені стрижні прийнято за верхні, яких не враховано. Якщо це робоча арматура, запишіть їх як розірвані.
  ru: Выпученные стержни приняты за верхние, которые не учтены. Если это рабочая арматура, запишите их как разорванные.
reversal_unchecked:
  en: The moment reverses, but a concrete beam or slab is calculated in sagging only.
  uk: Момент знакозмінний, але залізобетонну балку чи плиту розраховано лише на додатний момент.
  ru: Момент знакопеременный, но железобетонная балка или плита рассчитана только на положительный момент.
held_share:
  en: Factor that holds this part within the cap on its original force
  uk: Коефіцієнт, що обмежує зусилля цієї частини граничною часткою початкового
  ru: Коэффициент, ограничивающий усилие этой части предельной долей исходного
row_strength:
  en: "Strength of the old bars {bars} that is relied on"
  uk: "Прийнятий опір наявної арматури {bars}"
  ru: "Принятое сопротивление существующей арматуры {bars}"
discarded_heated:
  en: "Burnt concrete {depth} mm deep is left out on the heated faces."
  uk: "Шар обгорілого бетону завтовшки {depth} мм відкинуто з граней, що нагрівалися."
  ru: "Слой обгоревшего бетона толщиной {depth} мм отброшен с нагревавшихся граней."
strength_left: {en: Share of its strength that the concrete keeps, uk: Частка збереженої міцності бетону, ru: Доля сохранившейся прочности бетона}
heat_on_bar: {en: "Factor on {bars} after {celsius} °C", uk: "Коефіцієнт для {bars} після {celsius} °C", ru: "Коэффициент для {bars} после {celsius} °C"}
bars_unrestrained:
  en: The stirrups have rusted through, so no old bar is counted in compression.
  uk: Хомути проіржавіли наскрізь, тому наявну арматуру на стиск не враховано.
  ru: Хомуты проржавели насквозь, поэтому существующая арматура на сжатие не учтена.
no_model_wall:
  en: A wall is not calculated. A length of it under a known force may be recorded as a pier, with the bars of both faces.
  uk: Стіну не розраховують. Її ділянку з відомим зусиллям можна записати як простінок з арматурою обох граней.
  ru: Стена не рассчитывается. Её участок с известным усилием можно записать как простенок с арматурой обеих граней.
no_model_stair:
  en: A stair is not calculated as a whole. Record a stringer as a beam, or a flight as a slab, with its own forces.
  uk: Сходи в цілому не розраховують. Запишіть косоур як балку, а марш як плиту, з їхніми зусиллями.
  ru: Лестница в целом не рассчитывается. Запишите косоур как балку, а марш как плиту, с их усилиями.
no_model_balcony:
  en: A balcony is calculated only where span_type is cantilever, with its main bars in bars_top. Otherwise record its slab and its beams apart.
  uk: Балкон розраховують лише як консоль (span_type), з робочою арматурою в bars_top. Інакше запишіть його плиту й балки окремо.
  ru: Балкон рассчитывается только как консоль (span_type), с рабочей арматурой в bars_top. Иначе запишите его плиту и балки отдельно.
