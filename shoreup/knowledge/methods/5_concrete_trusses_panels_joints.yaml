# Concrete trusses, wall panels, and the joints of frames.

truss_tie:
  name: {en: Ties along a tension member, uk: Затяжки розтягнутого елемента, ru: Затяжки растянутого элемента}
  source: NIISK 4.87-4.96
  material: rc
  elements: &bars [truss, truss_member, bracing]
  cures: [tension]
  action: strengthen
  calculation: {repair: ".repairs.columns.truss_tie:TrussTie"}
  requires: [welding]
  exposed_steel: true
  effort: 2
  steps:
    - en: Bed the anchors on mortar at the nodes, bolt them and weld on the threaded ends of the ties.
      uk: Установіть анкери у вузлах на розчині, закріпіть їх болтами й приваріть до затяжок наконечники з різзю.
      ru: Установите анкеры в узлах на растворе, закрепите их болтами и приварите к затяжкам наконечники с резьбой.
    - en: Wait at least 7 days, until the mortar has 70 % of its strength.
      uk: Зачекайте щонайменше 7 діб, доки розчин набере 70 % міцності.
      ru: Выждите не менее 7 суток, пока раствор наберёт 70 % прочности.
    - tension_tie
  limits:
    - tie_bars
    - en: Prestress is at least 70 % of the design strength. Threaded ends are 4 mm thicker than the tie.
      uk: Попереднє напруження — від 70 % розрахункового опору. Наконечники на 4 мм товщі за затяжку.
      ru: Предварительное напряжение — от 70 % расчётного сопротивления. Наконечники на 4 мм толще затяжки.

truss_cage:
  name: {en: Steel cage on a compression member, uk: Сталева обойма стиснутого елемента, ru: Стальная обойма сжатого элемента}
  source: NIISK 4.73-4.78, 4.82-4.85
  material: rc
  elements: *bars
  cures: [axial]
  action: strengthen
  calculation: {repair: ".repairs.columns.struts:Struts", arguments: {kind: truss_cage}}
  requires: [welding]
  exposed_steel: true
  effort: 2
  steps:
    - &stops_at_nodes
      en: Fix stops against the nodes, so that they cannot slip.
      uk: Закріпіть упори у вузлах так, щоб вони не зміщувалися.
      ru: Закрепите упоры в узлах так, чтобы они не смещались.
    - &straighten
      en: Set the kinked steel between the stops, straighten it with draw bolts, then weld on the battens.
      uk: Установіть гілки з перегином між упорами, випряміть їх стяжними болтами й приваріть планки.
      ru: Установите ветви с перегибом между упорами, выпрямите их стяжными болтами и приварите планки.
  limits:
    - &light_prestress
      en: Prestress is 40-60 MPa.
      uk: Попереднє напруження 40-60 МПа.
      ru: Предварительное напряжение 40-60 МПа.

truss_strut:
  name: {en: Prestressed strut on a truss member, uk: Розпірка елемента ферми, ru: Распорка элемента фермы}
  source: NIISK 4.79-4.85
  material: rc
  elements: *bars
  cures: [axial]
  action: strengthen
  requires: [welding]
  exposed_steel: true
  effort: 2
  by_rule: true
  steps: [*stops_at_nodes, *straighten]
  limits: [*light_prestress, takes_a_share]

truss_jacket:
  name: {en: Concrete jacket on a truss member, uk: Залізобетонна обойма елемента ферми, ru: Железобетонная обойма элемента фермы}
  source: NIISK 4.68-4.72
  material: rc
  elements: *bars
  cures: [axial]
  action: strengthen
  requires: [wet_work, unloading, shutdown]
  effort: 3
  steps:
    - unload
    - roughen
    - en: Tie bars and hoops round the member, or along the faces that can be reached.
      uk: Установіть стрижні та хомути навколо елемента або вздовж доступних граней.
      ru: Установите стержни и хомуты вокруг элемента или вдоль доступных граней.
    - cast
  limits:
    - en: It is at least 60 mm thick, with main bars of 12-25 mm.
      uk: Товщина — від 60 мм, робоча арматура — 12-25 мм.
      ru: Толщина — от 60 мм, рабочая арматура — 12-25 мм.
    - concrete_class

chord_rebuild:
  name: {en: Steel chords on a propped truss, uk: Відновлення поясів ферми сталевими елементами, ru: Восстановление поясов фермы стальными элементами}
  source: NIISK 4.98
  material: rc
  elements: [truss]
  cures: [axial, tension]
  action: strengthen
  requires: [welding, unloading, shutdown]
  exposed_steel: true
  effort: 3
  by_rule: true
  steps:
    - en: Prop the truss under its nodes.
      uk: Підіпріть ферму під вузлами.
      ru: Подоприте ферму под узлами.
    - en: Encase the top chord in channels, and run ties along the bottom chord between end stops.
      uk: Візьміть верхній пояс в обойму зі швелерів, а вздовж нижнього встановіть тяжі між торцевими упорами.
      ru: Возьмите верхний пояс в обойму из швеллеров, а вдоль нижнего установите тяжи между торцевыми упорами.
    - tension_tie
  limits:
    - en: The web members are checked for the forces that the props put in them.
      uk: Решітку перевіряють на зусилля, що виникають від підпирання.
      ru: Решётку проверяют на усилия, возникающие от подпирания.

node_ties:
  name: {en: Prestressed ties at a node, uk: Напружені затяжки вузла, ru: Напряжённые затяжки узла}
  source: NIISK 4.97
  material: rc
  elements: [joint, truss, truss_member]
  cures: [capacity, anchorage]
  action: strengthen
  exposed_steel: true
  effort: 2
  steps:
    - en: Bed stop angles or channels on both sides of the node, and join them with threaded rods across the cracks.
      uk: Установіть упорні кутики чи швелери з обох боків вузла й з'єднайте їх тяжами з різзю впоперек тріщин.
      ru: Установите упорные уголки или швеллеры с обеих сторон узла и соедините их тяжами с резьбой поперёк трещин.
    - tension_tie
  limits: [tie_bars]

node_casing:
  name: {en: Grouted steel casing at a node, uk: Сталева обойма вузла, ru: Стальная обойма узла}
  source: NIISK 4.97
  material: rc
  elements: [joint]
  cures: [capacity]
  action: strengthen
  requires: [welding, wet_work, unloading]
  exposed_steel: true
  effort: 3
  steps:
    - unload
    - en: Weld stiffened plates into a box round the node, and pump cement grout into it.
      uk: Зваріть навколо вузла короб із листів із ребрами й нагнітайте в нього цементний розчин.
      ru: Сварите вокруг узла короб из листов с рёбрами и нагнетайте в него цементный раствор.
  limits:
    - en: Grout holes are 30-40 mm across.
      uk: Отвори для нагнітання — діаметром 30-40 мм.
      ru: Отверстия для нагнетания — диаметром 30-40 мм.

node_jacket:
  name: {en: Concrete jacket at a node, uk: Залізобетонна обойма вузла, ru: Железобетонная обойма узла}
  source: NIISK 4.20, 4.97
  material: rc
  elements: [joint]
  cures: [capacity]
  action: strengthen
  requires: [wet_work, unloading, shutdown, clearance]
  effort: 3
  steps:
    - unload
    - roughen
    - en: Tie bars and closed hoops round the node and the ends of its members.
      uk: Обв'яжіть вузол і кінці його елементів стрижнями та замкненими хомутами.
      ru: Обвяжите узел и концы его элементов стержнями и замкнутыми хомутами.
    - cast
  limits: [tie_spacing, concrete_class]

collar_seat:
  name: {en: Seat on a column collar, uk: Опорний столик на обоймі колони, ru: Опорный столик на обойме колонны}
  source: NIISK 4.103, 4.105
  material: rc
  elements: [joint, corbel, beam]
  cures: [bearing]
  action: strengthen
  requires: [welding]
  exposed_steel: true
  effort: 1
  steps:
    - en: Close a collar of angles round the column, and weld or hang a stiffened seat from it.
      uk: Замкніть навколо колони обойму з кутиків і приваріть чи підвісьте до неї столик із ребрами.
      ru: Замкните вокруг колонны обойму из уголков и приварите или подвесьте к ней столик с рёбрами.
    - wedge
  limits:
    - &whole_reaction
      en: It takes the beam's whole reaction, and the column is checked for the added eccentricity.
      uk: Розраховують на всю реакцію ригеля, а колону перевіряють на додатковий ексцентриситет.
      ru: Рассчитывают на всю реакцию ригеля, а колонну проверяют на дополнительный эксцентриситет.

added_corbel:
  name: {en: Added corbel, uk: Додаткова консоль, ru: Дополнительная консоль}
  source: NIISK 4.103
  material: rc
  elements: [joint, corbel, beam]
  cures: [bearing]
  action: strengthen
  requires: [welding, bar_welding, unloading]
  exposed_steel: true
  effort: 3
  steps:
    - prop
    - en: Bare the column's main bars, and weld a steel corbel or the cage of a concrete one to them.
      uk: Оголіть поздовжню арматуру колони й приваріть до неї сталеву консоль або каркас залізобетонної.
      ru: Вскройте продольную арматуру колонны и приварите к ней стальную консоль или каркас железобетонной.
    - wedge
  limits: [*whole_reaction, weld_loss]

support_bar_splice:
  name: {en: Splicing the bars over a support, uk: Відновлення надопорних стрижнів, ru: Восстановление надопорных стержней}
  source: NIISK 4.104
  material: rc
  elements: [joint]
  cures: [support_bars]
  action: strengthen
  requires: [welding, bar_welding, wet_work, unloading]
  effort: 2
  steps:
    - unload
    - en: Open the joint. Weld inserts into the broken bars, or weld them to a tight steel yoke round the column.
      uk: Розкрийте стик. Вваріть вставки в розірвані стрижні або приваріть їх до щільного сталевого хомута навколо колони.
      ru: Вскройте стык. Вварите вставки в разорванные стержни или приварите их к плотному стальному хомуту вокруг колонны.
    - cast
  limits: [full_strength]

support_bar_clamps:
  name: {en: Clamps on buckled support bars, uk: Хомути на викривлених надопорних стрижнях, ru: Хомуты на искривлённых надопорных стержнях}
  source: NIISK 4.104
  material: rc
  elements: [joint]
  cures: [bent_bars]
  action: strengthen
  requires: [wet_work, unloading]
  effort: 2
  steps:
    - unload
    - en: Remove the joint's infill concrete, and fit and tension external clamps over the bars.
      uk: Видаліть бетон замонолічування, установіть поверх стрижнів зовнішні хомути й натягніть їх.
      ru: Удалите бетон замоноличивания, установите поверх стержней наружные хомуты и натяните их.
    - cast
  limits:
    - en: Only for bars that are bent but whole.
      uk: Лише для викривлених, але цілих стрижнів.
      ru: Только для искривлённых, но целых стержней.

top_plate_renewal:
  name: {en: New top tie plate and longer corbel, uk: Нова надопорна накладка з нарощуванням консолі, ru: Новая надопорная накладка с наращиванием консоли}
  source: NIISK 4.105
  material: rc
  elements: [joint]
  cures: [fixings]
  action: strengthen
  requires: [welding, unloading]
  exposed_steel: true
  effort: 2
  steps:
    - prop
    - en: Lengthen the corbel with a stiffened angle, drive and weld the wedges, then weld on a new top plate.
      uk: Наростіть консоль кутиком із ребром, забийте й приваріть клини, потім приваріть нову верхню накладку.
      ru: Нарастите консоль уголком с ребром, забейте и приварите клинья, затем приварите новую верхнюю накладку.
  limits:
    - en: The plate is cut to the length measured on site.
      uk: Довжину накладки визначають за місцем.
      ru: Длину накладки определяют по месту.

fixing_renewal:
  name: {en: New cast-in fixings, uk: Заміна закладних деталей, ru: Замена закладных деталей}
  source: NIISK 4.100
  material: rc
  elements: [wall_panel, column, beam, crane_beam, slab, ribbed_slab, hollow_core_slab, roof, truss, truss_member,
             purlin, bracing, foundation, corbel, joint, wall, pier, stair, balcony, other]
  cures: [fixings]
  action: strengthen
  requires: [welding, bar_welding, wet_work]
  effort: 2
  steps:
    - en: Secure the element, cut out the damaged plate and weld a new one to sound bars.
      uk: Тимчасово закріпіть елемент, вирубайте пошкоджену деталь і приваріть нову до цілої арматури.
      ru: Временно закрепите элемент, вырубите повреждённую деталь и приварите новую к целой арматуре.
    - cast
  limits:
    - en: The new anchors have 20-30 % more area than the old.
      uk: Площа нових анкерів на 20-30 % більша, ніж попередніх.
      ru: Площадь новых анкеров на 20-30 % больше, чем прежних.

panel_jacket:
  name: {en: Panel taken down and jacketed, uk: Сорочка панелі зі зняттям зі стіни, ru: Рубашка панели со снятием со стены}
  source: NIISK table 12
  material: rc
  elements: [wall_panel]
  cures: [capacity, anchorage]
  action: strengthen
  requires: [dismantling, wet_work]
  effort: 3
  steps:
    - en: Take the panel off the wall and lay it flat.
      uk: Зніміть панель зі стіни й укладіть горизонтально.
      ru: Снимите панель со стены и уложите горизонтально.
    - roughen
    - en: Add bars and mesh, cast the shirt, and hang the panel again when it has its strength.
      uk: Додайте стрижні й сітку, забетонуйте сорочку та після набуття міцності навісьте панель знову.
      ru: Добавьте стержни и сетку, забетонируйте рубашку и после набора прочности навесьте панель снова.
  limits:
    - en: The fixings are checked for the heavier panel.
      uk: Кріплення перевіряють на збільшену вагу панелі.
      ru: Крепления проверяют на увеличенный вес панели.
    - concrete_class

lintel_angles:
  name: {en: Angles under a lintel panel, uk: Кутики під панеллю-перемичкою, ru: Уголки под панелью-перемычкой}
  source: NIISK 4.101
  material: rc
  elements: [wall_panel]
  cures: [capacity]
  action: strengthen
  requires: [wet_work]
  effort: 2
  by_rule: true
  steps:
    - en: Bed steel angles under both edges of the panel, bearing at each end, and plaster over them.
      uk: Підведіть сталеві кутики під обидва краї панелі з обпиранням на кінцях і оштукатурте їх.
      ru: Подведите стальные уголки под оба края панели с опиранием по концам и оштукатурьте их.
  limits: [check_supports]

panel_joint_repair:
  name: {en: Refilling the panel joints, uk: Відновлення швів між панелями, ru: Восстановление швов между панелями}
  source: NIISK table 12
  material: rc
  elements: [wall_panel]
  cures: [panel_joints]
  action: repair
  unit: m
  requires: [wet_work]
  effort: 1
  steps:
    - en: Rake out the joints, inject them with mortar and seal the outer face.
      uk: Розчистіть шви, заін'єктуйте їх розчином і загерметизуйте ззовні.
      ru: Расчистите швы, заинъектируйте их раствором и загерметизируйте снаружи.
  limits:
    - en: The panel is firmly fixed first.
      uk: Спершу панель надійно закріплюють.
      ru: Сначала панель надёжно закрепляют.

insulation_renewal:
  name: {en: New insulation, uk: Відновлення утеплювача, ru: Восстановление утеплителя}
  source: NIISK 4.102
  material: any
  elements: [wall_panel]
  cures: [insulation]
  action: repair
  unit: m2
  effort: 1
  steps:
    - en: Strip the damaged insulation and glue on rigid boards of mineral wool or foam.
      uk: Зніміть пошкоджений утеплювач і наклейте жорсткі мінераловатні чи пінопластові плити.
      ru: Снимите повреждённый утеплитель и наклейте жёсткие минераловатные или пенопластовые плиты.
  limits:
    - en: The boards meet the wall's fire and thermal requirements.
      uk: Плити мають відповідати протипожежним і теплотехнічним вимогам до стіни.
      ru: Плиты должны отвечать противопожарным и теплотехническим требованиям к стене.

wall_separation:
  name: {en: Gaps between wall and frame, uk: Зазори між стіною та каркасом, ru: Зазоры между стеной и каркасом}
  source: NIISK 4.107
  material: rc
  elements: [column, beam, truss, wall_panel]
  cures: [movement]
  action: repair
  unit: m
  effort: 2
  steps:
    - en: Cut the infill wall free of the columns and of the underside of the roof member.
      uk: Відокремте стіну-заповнення від колон і від низу кроквяної конструкції.
      ru: Отделите стену-заполнение от колонн и от низа стропильной конструкции.
    - en: Pack the gaps with resilient insulation and cover them with galvanised strips.
      uk: Заповніть зазори пружним ізоляційним матеріалом і закрийте оцинкованими нащільниками.
      ru: Заполните зазоры упругим изоляционным материалом и закройте оцинкованными нащельниками.
  limits:
    - en: The gap is half a brick at a column and one course at the top. The freed wall must be stable.
      uk: Зазор біля колони — пів цеглини, угорі — один ряд. Відокремлена стіна має бути стійкою.
      ru: Зазор у колонны — полкирпича, вверху — один ряд. Отделённая стена должна быть устойчивой.
