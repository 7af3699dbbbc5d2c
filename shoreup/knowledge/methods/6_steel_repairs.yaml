# Putting damaged steel right: position, shape, tears and connections.

recoating:
  name: {en: Cleaning and recoating, uk: Очищення та відновлення покриття, ru: Очистка и восстановление покрытия}
  source: NIISK 3.4, 3.8, own reading
  material: steel
  cures: [coating]
  action: repair
  unit: m2
  effort: 1
  steps:
    - en: Remove soot, scale, rust and spoiled paint, and look for cracks on the bare metal.
      uk: Видаліть нагар, окалину, іржу й зіпсовану фарбу та огляньте метал на тріщини.
      ru: Удалите нагар, окалину, ржавчину и испорченную краску и осмотрите металл на трещины.
    - en: Renew the corrosion and fire protection.
      uk: Відновіть протикорозійний і вогневий захист.
      ru: Восстановите противокоррозионную и огневую защиту.
  limits:
    - en: It comes after all straightening and welding.
      uk: Виконують після всього правлення та зварювання.
      ru: Выполняют после всей правки и сварки.

reinstatement:
  name: {en: Reinstatement to the original strength, uk: Відновлення початкової несучої здатності, ru: Восстановление первоначальной несущей способности}
  source: NIISK 3.4, 5.1, 5.40
  material: steel
  cures: [bending, axial, tension, shear, capacity]
  action: strengthen
  requires: [unloading]
  effort: 2
  by_rule: true
  steps:
    - en: Keep the member propped until its section, line and connections are as they were designed.
      uk: Тримайте елемент на стояках, доки його переріз, вісь і з'єднання не відповідатимуть проєкту.
      ru: Держите элемент на стойках, пока его сечение, ось и соединения не будут соответствовать проекту.
    - en: Survey it again and check it by calculation. Add steel only if it is still too weak.
      uk: Обстежте його повторно й перевірте розрахунком. Підсилюйте, лише якщо міцності все ще бракує.
      ru: Обследуйте его повторно и проверьте расчётом. Усиливайте, только если прочности всё ещё не хватает.
  limits:
    - en: It gives back the original capacity and no more. Until that check the member is credited with none.
      uk: Повертає лише початкову несучу здатність. До перевірки її не враховують зовсім.
      ru: Возвращает только первоначальную несущую способность. До проверки её не учитывают вовсе.

jacking:
  name: {en: Jacking back into position, uk: Вирівнювання домкратами, ru: Выравнивание домкратами}
  source: NIISK 5.2, 5.9
  material: steel
  cures: [position, bearing]
  action: repair
  requires: [unloading]
  effort: 2
  steps:
    - unload
    - en: Draw the member back with jacks, hoists or struts, pack its supports and fix it.
      uk: Поверніть елемент домкратами, талями чи розпірками, підкладіть прокладки на опорах і закріпіть.
      ru: Верните элемент домкратами, талями или распорками, подложите прокладки на опорах и закрепите.
  limits:
    - en: The connections are inspected again after the move.
      uk: Після переміщення з'єднання оглядають повторно.
      ru: После перемещения соединения осматривают повторно.

truss_lifting:
  name: {en: Lifting a sagged truss, uk: Вивішування ферми, ru: Вывешивание фермы}
  source: NIISK 5.38, table 9
  material: steel
  elements: [truss]
  cures: [shape]
  action: repair
  requires: [unloading]
  effort: 2
  steps:
    - unload
    - en: Jack the truss up at the third points, under top nodes where diagonals meet, and mend its members while it is held.
      uk: Підніміть ферму в третинах прольоту, під верхніми вузлами з розкосами, і відремонтуйте стрижні у вивішеному стані.
      ru: Поднимите ферму в третях пролёта, под верхними узлами с раскосами, и отремонтируйте стержни в вывешенном состоянии.
  limits:
    - en: Before lifting, every member is checked for overload and for reversed force.
      uk: Перед підйомом усі стрижні перевіряють на перевантаження та зміну знака зусилля.
      ru: Перед подъёмом все стержни проверяют на перегрузку и перемену знака усилия.
    - en: The sag that remains is at most 1/500 of the span.
      uk: Залишкове просідання — не більше 1/500 прольоту.
      ru: Остаточная просадка — не более 1/500 пролёта.

cold_straightening:
  name: {en: Cold straightening in place, uk: Холодне правлення на місці, ru: Холодная правка на месте}
  source: NIISK 5.2, 5.22, 5.40, table 9
  material: steel
  elements:
    [column, beam, crane_beam, slab, ribbed_slab, hollow_core_slab, roof, truss_member,
     purlin, bracing, wall_panel, foundation, corbel, joint, wall, pier, stair, balcony, other]
  cures: [shape, dent]
  action: repair
  requires: [unloading]
  effort: 1
  steps:
    - unload
    - en: Press the bend out gradually with jacks or clamps.
      uk: Поступово виправте погнутість домкратами чи струбцинами.
      ru: Постепенно выправьте погнутость домкратами или струбцинами.
  limits:
    - &gentle_bends
      en: For smooth bends. A sharp kink or a twist is cut out. Look for cracks afterwards.
      uk: Для плавних викривлень. Різкий злам чи скручування вирізають. Після правлення метал оглядають на тріщини.
      ru: Для плавных искривлений. Резкий излом или скручивание вырезают. После правки металл осматривают на трещины.

hot_straightening:
  name: {en: Hot straightening, uk: Гаряче правлення, ru: Горячая правка}
  source: NIISK 5.40, 5.53
  material: steel
  cures: [shape, dent]
  action: repair
  requires: [hot_work, unloading]
  effort: 3
  steps:
    - prop
    - en: Heat the bent length, press it straight and let it cool in still air.
      uk: Нагрійте погнуту ділянку, виправте її й дайте охолонути на спокійному повітрі.
      ru: Нагрейте погнутый участок, выправьте его и дайте остыть на спокойном воздухе.
  limits:
    - en: The member carries no load while it is hot.
      uk: Нагрітий елемент не повинен нести навантаження.
      ru: Нагретый элемент не должен нести нагрузку.
    - *gentle_bends

shop_straightening:
  name: {en: Dismantling and straightening, uk: Демонтаж і правлення, ru: Демонтаж и правка}
  source: NIISK 5.19, 5.39, table 9
  material: steel
  elements: [beam, crane_beam, purlin, truss]
  cures: [shape]
  action: repair
  requires: [dismantling, unloading, shutdown]
  effort: 4
  steps:
    - en: Brace the neighbours, stiffen slender chords, secure broken members, and lower the element.
      uk: Розкріпіть сусідні конструкції, підсильте гнучкі пояси, закріпіть розірвані стрижні й опустіть елемент.
      ru: Раскрепите соседние конструкции, усильте гибкие пояса, закрепите разорванные стержни и опустите элемент.
    - en: Straighten it cold off the site, cutting and splicing at sharp kinks, and erect it again.
      uk: Виправте його холодним способом поза об'єктом, розрізаючи й стикуючи в місцях зламів, і змонтуйте знову.
      ru: Выправьте его в холодном состоянии вне объекта, разрезая и стыкуя в местах изломов, и смонтируйте снова.
  limits:
    - en: Whatever rests on it gets its full width of bearing back.
      uk: Для всього, що на нього спирається, відновлюють повну ширину обпирання.
      ru: Для всего, что на него опирается, восстанавливают полную ширину опирания.

bend_splints:
  name: {en: Plates or angles over a bend, uk: Накладки на погнуту ділянку, ru: Накладки на погнутый участок}
  source: NIISK 5.22, 5.40, 5.41, 5.64
  material: steel
  elements: [column, beam, crane_beam, purlin, truss, truss_member, bracing, corbel]
  cures: [dent]
  action: repair
  requires: [welding]
  effort: 2
  steps:
    - clean_steel
    - en: Fit plates or angles across the bend, and weld them to straight metal on both sides of it.
      uk: Припасуйте листи чи кутики поверх погнутості й приваріть їх до прямих ділянок з обох боків.
      ru: Подгоните листы или уголки поверх погнутости и приварите их к прямым участкам с обеих сторон.
  limits:
    - en: The offset is no more than the upright leg of the member.
      uk: Перекіс не перевищує розміру вертикальної полиці елемента.
      ru: Перекос не превышает размера вертикальной полки элемента.
    - same_steel

timber_splints:
  name: {en: Temporary timber splints, uk: Тимчасові дерев'яні бруси, ru: Временные деревянные брусья}
  source: NIISK 5.44, 5.66
  material: steel
  elements: [column, truss_member, bracing]
  cures: [shape]
  action: strengthen
  requires: [timber]
  effort: 4
  by_rule: true
  steps:
    - en: Fit baulks along the bent member and bolt or bind them to it.
      uk: Припасуйте бруси вздовж погнутого стрижня й закріпіть їх болтами чи дротом.
      ru: Подгоните брусья вдоль погнутого стержня и закрепите их болтами или проволокой.
  limits:
    - en: A stopgap against buckling. It adds no strength to the section.
      uk: Тимчасовий захід проти втрати стійкості. Міцності перерізу не додає.
      ru: Временная мера против потери устойчивости. Прочности сечения не добавляет.

patch_plate:
  name: {en: Welded patch plate, uk: Приварна накладка, ru: Приварная накладка}
  source: NIISK 5.21, 5.22, 5.46
  material: steel
  elements: &members
    [column, beam, crane_beam, purlin, truss, truss_member, bracing, corbel, joint, pier, wall, stair, balcony, other]
  cures: [tear]
  action: repair
  calculation: {repair: ".repairs.steel.patch_plate:PatchPlate"}
  requires: [welding, unloading]
  interplay: .sizing.interplay:Patch
  effort: 1
  steps:
    - unload
    - &stop_holes
      en: Drill out the ends of each crack and trim the torn edges.
      uk: Засвердліть кінці кожної тріщини й вирівняйте рвані краї.
      ru: Засверлите концы каждой трещины и выровняйте рваные края.
    - en: Fit the plate over the damage and weld it.
      uk: Припасуйте накладку поверх пошкодження й приваріть її.
      ru: Подгоните накладку поверх повреждения и приварите её.
  limits:
    - full_strength
    - en: A crack through the whole depth of the web is plated on both sides.
      uk: Тріщину на всю висоту стінки перекривають з обох боків.
      ru: Трещину на всю высоту стенки перекрывают с обеих сторон.
    - no_cross_welds

member_renewal:
  name: {en: New lattice members, uk: Заміна окремих стрижнів, ru: Замена отдельных стержней}
  source: NIISK 5.40, 5.46, 5.63
  material: steel
  elements: [truss, column]
  cures: [lattice]
  action: strengthen
  requires: [welding, unloading]
  effort: 2
  steps:
    - en: Bridge the panel with a temporary member and cut out the damaged one.
      uk: Перекрийте панель тимчасовим стрижнем і виріжте пошкоджений.
      ru: Перекройте панель временным стержнем и вырежьте повреждённый.
    - en: Weld in a new member of rigid section.
      uk: Вваріть новий стрижень із жорсткого профілю.
      ru: Вварите новый стержень из жёсткого профиля.
  limits:
    - en: Members are changed one at a time.
      uk: Стрижні замінюють по одному.
      ru: Стержни заменяют по одному.
    - same_steel

section_insert:
  name: {en: Damaged length cut out and renewed, uk: Вирізання ділянки зі вставкою, ru: Вырезка участка со вставкой}
  source: NIISK 5.21, 5.40, 5.43, 5.46, 5.53, 5.64
  material: steel
  elements: *members
  cures: [rupture, shape, tear]
  action: strengthen
  requires: [welding, unloading]
  effort: 2
  steps:
    - prop
    - en: Cut back to straight, sound metal. Fit an insert and weld it in with splice plates.
      uk: Виріжте ділянку до прямого й цілого металу. Припасуйте вставку та вваріть її зі стиковими накладками.
      ru: Вырежьте участок до прямого и целого металла. Подгоните вставку и вварите её со стыковыми накладками.
  limits:
    - en: The insert has the same or a slightly larger section, on the same axis.
      uk: Вставка має такий самий чи трохи більший переріз і ту саму вісь.
      ru: Вставка имеет такое же или чуть большее сечение и ту же ось.
    - full_strength
    - same_steel

bolted_splice:
  name: {en: Bolted splice plates, uk: Накладки на болтах, ru: Накладки на болтах}
  source: NIISK 5.10, 5.46, 5.74
  material: steel
  elements: *members
  cures: [tear, rupture]
  action: strengthen
  requires: [unloading]
  effort: 3
  steps:
    - prop
    - *stop_holes
    - clean_steel
    - en: Drill through the plates and the member together, and tension the high-strength bolts.
      uk: Просвердліть накладки разом з елементом і натягніть високоміцні болти.
      ru: Просверлите накладки вместе с элементом и натяните высокопрочные болты.
  limits:
    - full_strength
    - &net_section
      en: The net section at the new holes is checked.
      uk: Перевіряють переріз, ослаблений новими отворами.
      ru: Проверяют сечение, ослабленное новыми отверстиями.

hole_drilling:
  name: {en: Rounding small holes, uk: Засвердлювання дрібних пробоїн, ru: Засверловка мелких пробоин}
  source: NIISK 5.22
  material: steel
  elements: [beam, purlin]
  cures: [web_holes]
  action: repair
  effort: 1
  steps:
    - en: Drill out the sharp corners of each hole. No plate is needed.
      uk: Засвердліть гострі кути кожної пробоїни. Накладка не потрібна.
      ru: Засверлите острые углы каждой пробоины. Накладка не нужна.
  limits:
    - en: A hole is at most 0.2 of the beam's depth high and 0.5 of it long.
      uk: Висота пробоїни — до 0,2, довжина — до 0,5 висоти балки.
      ru: Высота пробоины — до 0,2, длина — до 0,5 высоты балки.

web_stiffeners:
  name: {en: Web stiffeners, uk: Ребра жорсткості, ru: Рёбра жёсткости}
  source: NIISK 5.5, 5.16, 5.20
  material: steel
  elements: [beam, crane_beam, purlin, column]
  cures: [web]
  action: strengthen
  requires: [welding, unloading]
  exposed_steel: true
  effort: 2
  steps:
    - prop
    - en: Shape the stiffeners to the web as it stands and weld them. Edge short ones with a longitudinal rib.
      uk: Припасуйте ребра до фактичної форми стінки й приваріть. Короткі ребра облямуйте поздовжнім.
      ru: Подгоните рёбра по фактической форме стенки и приварите. Короткие рёбра окаймите продольным.
  limits:
    - en: On a buckled web they are at most half the depth of the beam apart.
      uk: На погнутій стінці крок ребер — до половини висоти балки.
      ru: На погнутой стенке шаг рёбер — до половины высоты балки.

deck_renewal:
  name: {en: New roof deck, uk: Відновлення настилу, ru: Восстановление настила}
  source: NIISK 5.51
  material: steel
  elements: [roof, slab, ribbed_slab, hollow_core_slab, wall_panel]
  cures: [hole, tear, rupture]
  action: repair
  unit: m2
  effort: 1
  by_rule: true
  steps:
    - en: Remove the torn sheets, lay new profiled ones and screw every trough to the chords or purlins.
      uk: Зніміть розірвані листи, укладіть новий профнастил і закріпіть кожну хвилю гвинтами до поясів чи прогонів.
      ru: Снимите разорванные листы, уложите новый профнастил и закрепите каждую волну винтами к поясам или прогонам.
  limits:
    - en: A deck that braced the top chords is replaced by one that does too, or the chords are strengthened.
      uk: Якщо настил розкріплював верхні пояси, новий має робити те саме, інакше пояси підсилюють.
      ru: Если настил раскреплял верхние пояса, новый должен делать то же, иначе пояса усиливают.

grid_cell_repair:
  name: {en: Space grid jacked and members changed, uk: Заміна стрижнів структури з піддомкрачуванням, ru: Замена стержней структуры с поддомкрачиванием}
  source: NIISK 5.52, 5.53
  material: steel
  elements: [roof, truss, truss_member]
  cures: [rupture, shape, lattice, joint]
  action: repair
  requires: [unloading]
  effort: 2
  by_rule: true
  steps:
    - en: Measure the added sag, jack up the cell and unbolt the failed members.
      uk: Виміряйте додатковий прогин, підніміть чарунку домкратами й від'єднайте зруйновані стрижні.
      ru: Измерьте дополнительный прогиб, поднимите ячейку домкратами и отсоедините вышедшие из строя стержни.
    - en: Bolt mended or new members into the nodes.
      uk: Закріпіть у вузлах відремонтовані чи нові стрижні.
      ru: Закрепите в узлах отремонтированные или новые стержни.
  limits:
    - en: The added sag that remains is at most 1/100 of the span.
      uk: Залишковий додатковий прогин — не більше 1/100 прольоту.
      ru: Остаточный дополнительный прогиб — не более 1/100 пролёта.

node_renewal:
  name: {en: Joint rebuilt, uk: Відновлення вузла, ru: Восстановление узла}
  source: NIISK 5.47
  material: steel
  cures: [joint]
  action: strengthen
  requires: [welding, unloading]
  effort: 2
  steps:
    - prop
    - en: Free the members from the gusset, renew it and their damaged ends, and weld them back.
      uk: Від'єднайте стрижні від фасонки, замініть її та пошкоджені кінці й приваріть стрижні знову.
      ru: Отсоедините стержни от фасонки, замените её и повреждённые концы и приварите стержни снова.
  limits:
    - en: The axes of the members meet where they did before.
      uk: Осі стрижнів сходяться в тій самій точці, що й раніше.
      ru: Оси стержней сходятся в той же точке, что и прежде.
    - same_steel

weld_repair:
  name: {en: Weld repair, uk: Виправлення зварних швів, ru: Исправление сварных швов}
  source: NIISK 5.22, 5.68, 5.69
  material: steel
  cures: [welds]
  action: repair
  unit: m
  requires: [welding, unloading]
  effort: 1
  steps:
    - unload
    - en: Grind or drill out cracks and pores, clean craters and gaps, and weld them again.
      uk: Вишліфуйте чи висвердліть тріщини й пори, зачистіть кратери та пропуски й заваріть їх.
      ru: Вышлифуйте или высверлите трещины и поры, зачистите кратеры и пропуски и заварите их.
  limits:
    - en: The rest of the weld carries the load while a length is out.
      uk: Поки ділянку видалено, решта шва має витримувати навантаження.
      ru: Пока участок удалён, остальной шов должен выдерживать нагрузку.
    - en: An undercut deeper than 2 mm is grooved before it is filled.
      uk: Підріз глибший за 2 мм перед заварюванням розробляють.
      ru: Подрез глубже 2 мм перед заваркой разделывают.

weld_extension:
  name: {en: Longer welds, uk: Подовження зварних швів, ru: Удлинение сварных швов}
  source: NIISK 5.67, 5.70, 5.72
  material: steel
  elements: *members
  cures: [connection]
  action: strengthen
  calculation: {repair: ".repairs.steel.weld_extension:WeldExtension"}
  requires: [welding, unloading]
  effort: 1
  steps:
    - unload
    - clean_steel
    - en: Lay the new lengths along the force. In a truss, do the bottom nodes first.
      uk: Накладіть нові ділянки швів уздовж зусилля. У фермі починайте з нижніх вузлів.
      ru: Наложите новые участки швов вдоль усилия. В ферме начинайте с нижних узлов.
  limits:
    - &weld_stress
      en: During the work the stress in the old welds is at most 147 MPa.
      uk: Під час робіт напруження в наявних швах — не більше 147 МПа.
      ru: Во время работ напряжение в существующих швах — не более 147 МПа.
    - no_cross_welds

weld_buildup:
  name: {en: Thicker welds, uk: Наплавлення зварних швів, ru: Наплавка сварных швов}
  source: NIISK 5.67, 5.72
  material: steel
  elements: *members
  cures: [connection]
  action: strengthen
  requires: [welding, unloading]
  effort: 2
  steps:
    - unload
    - clean_steel
    - en: Build the weld up in thin runs with pauses, starting at its faults.
      uk: Наплавляйте шов тонкими шарами з перервами, починаючи з дефектних місць.
      ru: Наплавляйте шов тонкими слоями с перерывами, начиная с дефектных мест.
  limits:
    - en: For joints with no room for longer welds. Runs are at most 2 mm, electrodes at most 4 mm.
      uk: Для вузлів, де немає місця подовжити шви. Шар — до 2 мм, електроди — до 4 мм.
      ru: Для узлов, где нет места удлинить швы. Слой — до 2 мм, электроды — до 4 мм.
    - *weld_stress

butt_weld_plates:
  name: {en: Plates over a butt weld, uk: Накладки на стиковий шов, ru: Накладки на стыковой шов}
  source: NIISK 5.71
  material: steel
  elements: *members
  cures: [connection]
  action: strengthen
  requires: [welding, unloading]
  effort: 2
  by_rule: true
  steps:
    - unload
    - en: Grind the weld flush, and weld plates across it along their sides.
      uk: Зачистіть шов урівень і приваріть поверх нього накладки фланговими швами.
      ru: Зачистите шов заподлицо и приварите поверх него накладки фланговыми швами.
  limits: [no_cross_welds, same_steel]

added_gussets:
  name: {en: Added gussets and cleats, uk: Додаткові фасонки та коротуни, ru: Дополнительные косынки и коротыши}
  source: NIISK 5.32
  material: steel
  elements: [truss, truss_member, joint, bracing]
  cures: [connection]
  action: strengthen
  requires: [welding, unloading]
  exposed_steel: true
  effort: 2
  steps:
    - unload
    - en: Extend the gusset with new plates, or add cleats, and join the members to them.
      uk: Наростіть фасонку новими листами чи додайте коротуни й прикріпіть до них стрижні.
      ru: Нарастите фасонку новыми листами или добавьте коротыши и прикрепите к ним стержни.
  limits:
    - en: The fixing to the chord takes the difference of the chord forces; at a chord splice, the whole force.
      uk: Кріплення до пояса розраховують на різницю зусиль у панелях, а в стику пояса — на повне зусилля.
      ru: Крепление к поясу рассчитывают на разность усилий в панелях, а в стыке пояса — на полное усилие.

high_strength_bolts:
  name: {en: High-strength bolts, uk: Високоміцні болти, ru: Высокопрочные болты}
  source: NIISK 5.10, 5.73-5.75
  material: steel
  cures: [fasteners, connection, joint, welds]
  action: strengthen
  requires: [unloading]
  effort: 3
  steps:
    - unload
    - clean_steel
    - en: Change the rivets or bolts one at a time, or drill for new ones, and tension them from the middle of the joint outwards.
      uk: Замінюйте заклепки чи болти по одному або свердліть нові отвори; натягуйте болти від середини вузла до країв.
      ru: Заменяйте заклёпки или болты по одному либо сверлите новые отверстия; натягивайте болты от середины узла к краям.
  limits:
    - en: The new bolts take the whole force, since tightening them slackens the old fasteners.
      uk: Нові болти розраховують на все зусилля, бо їх натяг послаблює старе кріплення.
      ru: Новые болты рассчитывают на всё усилие, так как их натяжение ослабляет старый крепёж.
    - *net_section
