# Concrete columns, corbels and foundations. The plain jacket is with the beams.

prestressed_struts:
  name: {en: Prestressed struts on two sides, uk: Двобічні попередньо напружені розпірки, ru: Двусторонние преднапряжённые распорки}
  source: NIISK 4.63; Textbook 5.1; Lectures figure 5
  material: rc
  elements: [column, pier]
  cures: [axial]
  action: strengthen
  calculation: {repair: ".repairs.columns.struts:Struts", arguments: {kind: strut}}
  requires: [welding]
  exposed_steel: true
  effort: 2
  steps:
    - strut_stops
    - en: Set both struts, kinked at mid-height, and straighten them together with the draw bolts.
      uk: Установіть обидві розпірки з перегином посередині висоти й одночасно випряміть їх стяжними болтами.
      ru: Установите обе распорки с перегибом в середине высоты и одновременно выпрямите их стяжными болтами.
    - en: Weld on the side battens and the plates over the notches, then remove the bolts.
      uk: Приваріть бічні планки й накладки над вирізами, після чого зніміть болти.
      ru: Приварите боковые планки и накладки над вырезами, после чего снимите болты.
  limits: [strut_details, check_supports]

steel_cage:
  name: {en: Steel cage, uk: Сталева обойма, ru: Стальная обойма}
  source: NIISK 4.22; Textbook 4.1.2
  material: rc
  elements: [column, pier]
  cures: [axial]
  action: strengthen
  calculation: {repair: ".repairs.columns.steel_cage:SteelCage"}
  requires: [welding, unloading]
  exposed_steel: true
  effort: 2
  steps:
    - unload
    - bed_angles
    - en: Wedge the angles tight at both ends. Warm each batten to 100-120 °C and weld it, from mid-height outwards.
      uk: Щільно підклиньте кутики з обох кінців. Нагрійте кожну планку до 100-120 °C і приваріть, від середини до кінців.
      ru: Плотно подклиньте уголки с обоих концов. Нагрейте каждую планку до 100-120 °C и приварите, от середины к концам.
  limits:
    - en: Batten spacing is at most 40 radii of gyration of the angle, the smaller side and 500 mm.
      uk: Крок планок — до 40 радіусів інерції кутика, меншої сторони перерізу та 500 мм.
      ru: Шаг планок — до 40 радиусов инерции уголка, меньшей стороны сечения и 500 мм.

prestressed_strut_one_side:
  name: {en: Prestressed strut on one side, uk: Однобічна попередньо напружена розпірка, ru: Односторонняя преднапряжённая распорка}
  source: NIISK 4.63; Textbook 5.1, 5.4
  material: rc
  elements: [column, pier]
  cures: [axial]
  action: strengthen
  calculation: {repair: ".repairs.columns.struts:Struts", arguments: {kind: strut, one_sided: true}}
  requires: [welding]
  exposed_steel: true
  effort: 2
  by_rule: true
  steps:
    - strut_stops
    - en: Set the kinked strut on the compressed face and draw it straight against angles on the opposite face.
      uk: Установіть розпірку з перегином біля стиснутої грані й випряміть її, притягуючи до кутиків на протилежній.
      ru: Установите распорку с перегибом у сжатой грани и выпрямите её, притягивая к уголкам на противоположной.
    - en: Weld on the side battens to close hoops round the column.
      uk: Приваріть бічні планки, замкнувши хомути навколо колони.
      ru: Приварите боковые планки, замкнув хомуты вокруг колонны.
  limits:
    - en: Only where the moment does not reverse.
      uk: Лише за моменту одного знака.
      ru: Только при моменте одного знака.
    - strut_details

spiral_jacket:
  name: {en: Spiral jacket, uk: Обойма зі спіральним армуванням, ru: Обойма со спиральным армированием}
  source: NIISK 4.21, 4.61; Textbook 4.1.1
  material: rc
  elements: [column, pier]
  cures: [axial]
  action: strengthen
  calculation: {repair: ".repairs.columns.spiral_jacket:SpiralJacket"}
  requires: [wet_work, unloading, shutdown, clearance]
  effort: 3
  steps:
    - unload
    - roughen
    - en: Chip the corners back to the bars, stand new bars at each face and wind the spiral round them all.
      uk: Сколіть кути до арматури, поставте нові стрижні біля кожної грані й навийте спіраль навколо всіх.
      ru: Сколите углы до арматуры, поставьте новые стержни у каждой грани и навейте спираль вокруг всех.
    - cast
  limits:
    - en: The spiral is round, of at least 6 mm, with a pitch of 40-100 mm and at most 1/5 of the core.
      uk: Спіраль кругла, діаметром від 6 мм, із кроком 40-100 мм і не більше 1/5 діаметра ядра.
      ru: Спираль круглая, диаметром от 6 мм, с шагом 40-100 мм и не более 1/5 диаметра ядра.
    - concrete_class

column_overlay_one_side:
  name: {en: Column overlay on one face, uk: Однобічне нарощування колони, ru: Одностороннее наращивание колонны}
  source: NIISK 4.62; Textbook 4.2
  material: rc
  elements: [column, pier]
  cures: [axial]
  action: strengthen
  calculation: {repair: ".repairs.columns.overlay:ColumnOverlay", arguments: {one_sided: true}}
  requires: &welded_overlay [welding, bar_welding, wet_work, unloading, shutdown, clearance]
  effort: 3
  by_rule: true
  steps: [unload, roughen, weld_bars, cast]
  limits: [spacers, bar_sizes, weld_loss, concrete_class]

column_overlay_two_sides:
  name: {en: Column overlays on two faces, uk: Двобічне нарощування колони, ru: Двустороннее наращивание колонны}
  source: NIISK 4.62; Textbook 4.2
  material: rc
  elements: [column, pier]
  cures: [axial]
  action: strengthen
  calculation: {repair: ".repairs.columns.overlay:ColumnOverlay"}
  requires: *welded_overlay
  effort: 3
  by_rule: true
  steps: [unload, roughen, weld_bars, cast]
  limits: [spacers, bar_sizes, weld_loss, concrete_class]

column_shirt:
  name: {en: Three-sided column shirt, uk: Сорочка колони, ru: Рубашка колонны}
  source: NIISK 4.62; Textbook 1.1
  material: rc
  elements: [column, pier]
  cures: [axial]
  action: strengthen
  requires: *welded_overlay
  effort: 3
  by_rule: true
  steps:
    - unload
    - roughen
    - en: Stand bars on the three free faces and weld the open ties to the column's own reinforcement.
      uk: Поставте стрижні біля трьох вільних граней і приваріть відкриті хомути до арматури колони.
      ru: Поставьте стержни у трёх свободных граней и приварите открытые хомуты к арматуре колонны.
    - cast
  limits:
    - en: For a column whose fourth face is against a wall.
      uk: Для колони, четверта грань якої прилягає до стіни.
      ru: Для колонны, четвёртая грань которой примыкает к стене.
    - tie_spacing
    - concrete_class

local_jacket:
  name: {en: Local jacket, uk: Місцева обойма, ru: Местная обойма}
  source: NIISK 4.60, 4.65; Textbook 1.1
  material: rc
  elements: [column, pier]
  cures: [concrete]
  action: repair
  requires: [wet_work, unloading, clearance]
  effort: 3
  by_rule: true
  steps:
    - unload
    - roughen
    - en: Wrap the damaged length with bars and closed hoops or a spiral.
      uk: Охопіть пошкоджену ділянку стрижнями та замкненими хомутами чи спіраллю.
      ru: Охватите повреждённый участок стержнями и замкнутыми хомутами или спиралью.
    - cast
  limits:
    - en: It runs past the damage by 5 thicknesses, twice the larger side, the anchorage length and 400 mm, whichever is most.
      uk: "Перепуск за пошкодження — найбільше з чотирьох: 5 товщин, дві більші сторони, довжина анкерування, 400 мм."
      ru: "Перепуск за повреждение — наибольшее из четырёх: 5 толщин, две большие стороны, длина анкеровки, 400 мм."
    - concrete_class

corbel_ties:
  name: {en: Prestressed ties on a corbel, uk: Попередньо напружені тяжі консолі, ru: Преднапряжённые тяжи консоли}
  source: NIISK 4.12, 4.26, 4.64
  material: rc
  elements: [corbel]
  cures: [capacity, anchorage]
  action: strengthen
  exposed_steel: true
  effort: 2
  steps:
    - en: Bed cross-heads on the corbel and behind the column, and join them with level or inclined threaded rods.
      uk: Установіть траверси на консолі й за колоною та з'єднайте їх горизонтальними чи похилими тяжами з різзю.
      ru: Установите траверсы на консоли и за колонной и соедините их горизонтальными или наклонными тяжами с резьбой.
    - tension_tie
  limits:
    - en: The rods count with a factor of 0.9, for lost prestress.
      uk: Тяжі враховують із коефіцієнтом 0,9 на втрати напруження.
      ru: Тяжи учитывают с коэффициентом 0,9 на потери напряжения.

corbel_jacket:
  name: {en: New corbel on a jacket, uk: Нова консоль на обоймі, ru: Новая консоль на обойме}
  source: NIISK 4.65
  material: rc
  elements: [corbel]
  cures: [capacity, anchorage, bearing]
  action: strengthen
  requires: [wet_work, unloading, shutdown, clearance]
  effort: 3
  steps:
    - &prop_the_beam
      en: Prop the beam that bears here.
      uk: Підіпріть балку, що спирається в цьому місці.
      ru: Подоприте балку, которая опирается в этом месте.
    - roughen
    - en: Wrap the column with hoops or a spiral, and add the corbel's own stirrups and bent bars.
      uk: Охопіть колону хомутами чи спіраллю й додайте хомути та відгини самої консолі.
      ru: Охватите колонну хомутами или спиралью и добавьте хомуты и отгибы самой консоли.
    - cast
  limits:
    - en: The jacket runs past the corbel by 5 thicknesses, the larger side and 400 mm, whichever is most.
      uk: "Перепуск обойми за консоль — найбільше з трьох: 5 товщин, більша сторона, 400 мм."
      ru: "Перепуск обоймы за консоль — наибольшее из трёх: 5 толщин, большая сторона, 400 мм."
    - en: Hoops are at least 6 mm, no further apart than the jacket is thick.
      uk: Хомути — від 6 мм, із кроком не більше товщини обойми.
      ru: Хомуты — от 6 мм, с шагом не более толщины обоймы.

footing_jacket:
  name: {en: Footing enlarged by a jacket, uk: Сорочка фундаменту, ru: Рубашка фундамента}
  source: NIISK 4.66
  material: rc
  elements: [foundation]
  cures: [capacity]
  action: strengthen
  requires: [wet_work, unloading]
  effort: 3
  steps:
    - &dig
      en: Unload the column and dig round the foundation, no deeper than its base.
      uk: Розвантажте колону й відкопайте фундамент не глибше за його підошву.
      ru: Разгрузите колонну и откопайте фундамент не глубже его подошвы.
    - roughen
    - en: Lay the tension bars in the new bottom step, and closed bars round the outer faces.
      uk: Укладіть робочу арматуру в новому нижньому уступі, а замкнені стрижні — уздовж зовнішніх граней.
      ru: Уложите рабочую арматуру в новом нижнем уступе, а замкнутые стержни — вдоль наружных граней.
    - cast
  limits:
    - en: The enlarged footing is designed in bending, and the ground under it is checked.
      uk: Підсилений фундамент розраховують на згин і перевіряють основу під ним.
      ru: Усиленный фундамент рассчитывают на изгиб и проверяют основание под ним.

added_piles:
  name: {en: Added piles and a new cap, uk: Додаткові палі з новим ростверком, ru: Дополнительные сваи с новым ростверком}
  source: NIISK 4.67
  material: rc
  elements: [foundation]
  cures: [capacity]
  action: strengthen
  requires: [wet_work, unloading, shutdown]
  effort: 4
  steps:
    - *dig
    - en: Install the new piles, and reinforce beams that carry the old cap onto them.
      uk: Улаштуйте нові палі й заармуйте балки, що передають на них навантаження від наявного ростверку.
      ru: Устройте новые сваи и заармируйте балки, передающие на них нагрузку от существующего ростверка.
    - cast
  limits:
    - en: The piles are designed from a ground investigation.
      uk: Палі проєктують за даними інженерно-геологічних вишукувань.
      ru: Сваи проектируют по данным инженерно-геологических изысканий.
