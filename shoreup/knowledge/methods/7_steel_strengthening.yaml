# Adding strength and stiffness to steel.

cover_plates:
  name: {en: Cover plates, uk: Поясні накладки, ru: Поясные накладки}
  source: NIISK 5.14-5.17
  material: steel
  elements: [beam, crane_beam, purlin]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.steel.plating:Plating", arguments: {actions: [bending]}}
  requires: [welding, unloading]
  exposed_steel: true
  effort: 2
  steps:
    - unload
    - clean_steel
    - en: Clamp and tack the plates. Weld the bottom flange first and the top flange last, from the ends inwards.
      uk: Закріпіть накладки струбцинами й прихватками. Варіть спершу нижній пояс, останнім верхній, від кінців до середини.
      ru: Закрепите накладки струбцинами и прихватками. Варите сначала нижний пояс, последним верхний, от концов к середине.
  limits:
    - en: A plate that is wider than the flange is at most 30 thicknesses wide.
      uk: Накладка, ширша за полицю, має ширину до 30 своїх товщин.
      ru: Накладка шире полки имеет ширину до 30 своих толщин.
    - no_cross_welds
    - same_steel

added_section:
  name: {en: Added steel section, uk: Збільшення перерізу, ru: Увеличение сечения}
  source: NIISK 5.33-5.37, 5.56-5.60
  material: steel
  elements: [column, truss, truss_member, bracing]
  cures: [axial, tension]
  action: strengthen
  calculation: {repair: ".repairs.steel.plating:Plating", arguments: {actions: [axial, tension]}}
  requires: [welding, unloading]
  exposed_steel: true
  effort: 2
  steps:
    - unload
    - clean_steel
    - &weld_from_ends
      en: Clamp and tack the new parts, run them into the nodes, and weld from the ends to the middle.
      uk: Закріпіть нові деталі струбцинами й прихватками, заведіть їх у вузли та варіть від кінців до середини.
      ru: Закрепите новые детали струбцинами и прихватками, заведите их в узлы и варите от концов к середине.
  limits:
    - &same_axis
      en: The centroid stays where it was. One pass of weld is at most 6 mm.
      uk: Центр ваги перерізу не зміщують. Катет шва за один прохід — до 6 мм.
      ru: Центр тяжести сечения не смещают. Катет шва за один проход — до 6 мм.
    - no_cross_welds
    - same_steel

bolted_section:
  name: {en: Section added with bolts, uk: Збільшення перерізу на болтах, ru: Увеличение сечения на болтах}
  source: NIISK 5.10, 5.15, 5.74
  material: steel
  elements: [beam, crane_beam, purlin, column, truss, truss_member, bracing]
  cures: [bending, axial, tension]
  action: strengthen
  requires: [unloading]
  exposed_steel: true
  effort: 3
  by_rule: true
  steps:
    - unload
    - clean_steel
    - en: Fix the new plates or angles with tensioned high-strength bolts.
      uk: Закріпіть нові листи чи кутики високоміцними болтами з контрольованим натягом.
      ru: Закрепите новые листы или уголки высокопрочными болтами с контролируемым натяжением.
  limits:
    - en: The old section is checked with the holes drilled and the load of the work on it.
      uk: Наявний переріз перевіряють з отворами на навантаження, що діє під час робіт.
      ru: Существующее сечение проверяют с отверстиями на нагрузку, действующую во время работ.

welded_rods:
  name: {en: Round bars welded on, uk: Приварювання круглих стрижнів, ru: Приварка круглых стержней}
  source: NIISK 5.35, 5.48
  material: steel
  elements: [truss, truss_member, bracing]
  cures: [tension]
  action: strengthen
  requires: [welding, unloading]
  exposed_steel: true
  effort: 2
  steps: [unload, clean_steel, *weld_from_ends]
  limits: [*same_axis, no_cross_welds]

steel_tie:
  name: {en: Prestressed tie on a steel member, uk: Затяжка сталевої конструкції, ru: Затяжка стальной конструкции}
  source: NIISK 5.9, 5.27, 5.31
  material: steel
  elements: [beam, crane_beam, truss]
  cures: [bending, capacity]
  action: strengthen
  requires: [own_strength, welding]
  exposed_steel: true
  effort: 2
  steps:
    - en: Weld anchors to the ends of the bottom flange or chord, and run the tie between them through guides.
      uk: Приваріть анкери на кінцях нижнього пояса й протягніть між ними затяжку крізь напрямні.
      ru: Приварите анкеры на концах нижнего пояса и протяните между ними затяжку через направляющие.
    - tension_tie
  limits:
    - en: The tension is measured, and the bottom chord is checked for buckling under it.
      uk: Натяг контролюють, а нижній пояс перевіряють на стійкість від нього.
      ru: Натяжение контролируют, а нижний пояс проверяют на устойчивость от него.

steel_trussing:
  name: {en: Trussing of a steel member, uk: Шпренгель сталевого елемента, ru: Шпренгель стального элемента}
  source: NIISK 5.7, 5.27, 5.42, 5.62
  material: steel
  elements: [beam, crane_beam, purlin, column]
  cures: [bending, axial]
  action: strengthen
  requires: [own_strength, welding, clearance]
  exposed_steel: true
  effort: 3
  steps:
    - en: Weld on the end anchors and the spreader posts, and pass the rods over them.
      uk: Приваріть кінцеві анкери та розпірні стояки й заведіть на них тяжі.
      ru: Приварите концевые анкеры и распорные стойки и заведите на них тяжи.
    - tension_tie
  limits: [new_scheme]

knee_braces:
  name: {en: Knee braces, uk: Підкоси, ru: Подкосы}
  source: NIISK 5.5, 5.27
  material: steel
  elements: [beam, corbel]
  cures: [bending, capacity]
  action: strengthen
  requires: [own_strength, welding, unloading, clearance]
  exposed_steel: true
  effort: 3
  steps:
    - unload
    - en: Weld inclined struts between the member and its columns.
      uk: Приваріть похилі розпірки між елементом і колонами.
      ru: Приварите наклонные распорки между элементом и колоннами.
  limits: [new_scheme, check_supports]

steel_encasement:
  name: {en: Concrete encasement of a steel beam, uk: Обетонування сталевої балки, ru: Обетонирование стальной балки}
  source: NIISK 5.27; Textbook 1.3.4
  material: steel
  elements: [beam]
  cures: [bending]
  action: strengthen
  requires: [wet_work, unloading, shutdown, clearance]
  effort: 3
  by_rule: true
  steps:
    - prop
    - en: Clean the beam, and tie bars and stirrups round it so that it acts as rigid reinforcement.
      uk: Очистіть балку й обв'яжіть її стрижнями та хомутами як жорстку арматуру.
      ru: Очистите балку и обвяжите её стержнями и хомутами как жёсткую арматуру.
    - cast
  limits:
    - en: The cover to the steel section is at least 50 mm.
      uk: Захисний шар до профілю — від 50 мм.
      ru: Защитный слой до профиля — от 50 мм.
    - check_supports

sub_struts:
  name: {en: Sub-struts and hangers, uk: Додаткові шпренгелі та підвіски решітки, ru: Дополнительные шпренгели и подвески решётки}
  source: NIISK 5.29, 5.34
  material: steel
  elements: [truss, truss_member]
  cures: [axial, bending]
  action: strengthen
  requires: [own_strength, welding]
  exposed_steel: true
  effort: 2
  steps:
    - en: Weld a new member from the nearest node to the middle of the strut, or to the loaded point of the chord.
      uk: Приваріть новий стрижень від найближчого вузла до середини стиснутого елемента чи до навантаженої точки пояса.
      ru: Приварите новый стержень от ближайшего узла к середине сжатого элемента или к нагруженной точке пояса.
  limits:
    - en: It shortens the buckling length in the plane of the truss only.
      uk: Розрахункова довжина зменшується лише в площині ферми.
      ru: Расчётная длина уменьшается только в плоскости фермы.

second_lattice:
  name: {en: Second lattice, uk: Друга решітка, ru: Вторая решётка}
  source: NIISK 5.6, 5.45
  material: steel
  elements: [truss]
  cures: [lattice]
  action: strengthen
  requires: [welding, unloading]
  exposed_steel: true
  effort: 3
  by_rule: true
  steps:
    - unload
    - en: Weld new gussets to the chords and a new set of diagonals to them, over the damaged length.
      uk: Приваріть до поясів нові фасонки, а до них — нові розкоси на всій пошкодженій ділянці.
      ru: Приварите к поясам новые фасонки, а к ним — новые раскосы на всём повреждённом участке.
  limits:
    - en: The new lattice takes all the web forces.
      uk: Нову решітку розраховують на всі зусилля в решітці.
      ru: Новую решётку рассчитывают на все усилия в решётке.

third_chord:
  name: {en: Third chord, uk: Третій пояс, ru: Третий пояс}
  source: NIISK 5.30
  material: steel
  elements: [truss]
  cures: [capacity]
  action: strengthen
  requires: [own_strength, welding, unloading, clearance]
  exposed_steel: true
  effort: 3
  steps:
    - unload
    - en: Fix a new chord to the support nodes, and join it to the truss with posts.
      uk: Закріпіть новий пояс в опорних вузлах і з'єднайте його з фермою стояками.
      ru: Закрепите новый пояс в опорных узлах и соедините его с фермой стойками.
  limits: [new_scheme]

added_post:
  name: {en: Added steel post, uk: Додатковий сталевий стояк, ru: Дополнительная стальная стойка}
  source: NIISK 5.6, 5.30, 5.62
  material: steel
  elements: [truss, roof, column]
  cures: [capacity, axial]
  action: strengthen
  requires: [clearance]
  exposed_steel: true
  effort: 4
  steps:
    - en: Stand a post on its own footing, under a node of the truss or beside the column.
      uk: Установіть стояк на окремому фундаменті під вузлом ферми або поруч із колоною.
      ru: Установите стойку на отдельном фундаменте под узлом фермы или рядом с колонной.
    - wedge
  limits: [new_scheme]

cable_stays:
  name: {en: Cable stays or suspension, uk: Вантова або висяча система, ru: Вантовая или висячая система}
  source: NIISK 5.30
  material: steel
  elements: [truss]
  cures: [capacity]
  action: strengthen
  requires: [own_strength, welding]
  exposed_steel: true
  effort: 4
  by_rule: true
  steps:
    - en: Raise masts over the supports, anchor the back stays and hang the truss's nodes from the cables.
      uk: Установіть пілони над опорами, заанкеруйте відтяжки й підвісьте вузли ферми до вант.
      ru: Установите пилоны над опорами, заанкерьте оттяжки и подвесьте узлы фермы к вантам.
    - tension_tie
  limits: [new_scheme, check_supports]

lantern_engagement:
  name: {en: Roof lantern made to work with the truss, uk: Включення ліхтаря в роботу ферми, ru: Включение фонаря в работу фермы}
  source: NIISK 5.30
  material: steel
  elements: [truss]
  cures: [capacity]
  action: strengthen
  requires: [own_strength, welding, unloading]
  exposed_steel: true
  effort: 4
  by_rule: true
  steps:
    - unload
    - en: Add diagonals that make the lantern's frame a part of the top chord.
      uk: Додайте розкоси, що роблять раму ліхтаря частиною верхнього пояса.
      ru: Добавьте раскосы, делающие раму фонаря частью верхнего пояса.
  limits:
    - en: Only for a truss with a lantern, whose members are checked for their new forces.
      uk: Лише для ферми з ліхтарем; його стрижні перевіряють на нові зусилля.
      ru: Только для фермы с фонарём; его стержни проверяют на новые усилия.

grid_chord_plates:
  name: {en: Plates on a space grid's top chords, uk: Накладки на верхні пояси структури, ru: Накладки на верхние пояса структуры}
  source: NIISK 5.54
  material: steel
  elements: [roof, truss, truss_member]
  cures: [restraint]
  action: strengthen
  requires: [welding, unloading]
  exposed_steel: true
  effort: 2
  by_rule: true
  steps:
    - unload
    - en: Weld angles or plates along the top chords, to stiffen them sideways.
      uk: Приваріть уздовж верхніх поясів кутики чи листи для бічної жорсткості.
      ru: Приварите вдоль верхних поясов уголки или листы для боковой жёсткости.
  limits:
    - en: For rolled chords that no profiled deck holds.
      uk: Для поясів із прокату, не розкріплених профнастилом.
      ru: Для поясов из проката, не раскреплённых профнастилом.

lateral_ties:
  name: {en: Lateral ties and struts, uk: Додаткові тяжі та розпірки, ru: Дополнительные тяжи и распорки}
  source: NIISK 5.19, 5.38, 5.49
  material: steel
  elements: [beam, crane_beam, purlin, truss, truss_member, column, bracing, roof]
  cures: [restraint]
  action: strengthen
  exposed_steel: true
  effort: 1
  steps:
    - en: Bolt ties and struts from the member to its braced neighbours, and check its fixing at the supports.
      uk: Закріпіть на болтах тяжі й розпірки до сусідніх розкріплених конструкцій і перевірте опорні вузли.
      ru: Закрепите на болтах тяжи и распорки к соседним раскреплённым конструкциям и проверьте опорные узлы.
  limits:
    - en: Enough for a beam that is bowed sideways by up to half its flange width. A greater bow is straightened.
      uk: Достатньо для балки з бічним викривленням до половини ширини полиці. Більше викривлення виправляють.
      ru: Достаточно для балки с боковым искривлением до половины ширины полки. Большее искривление выправляют.

telescopic_struts:
  name: {en: Prestressed telescopic tubes, uk: Попередньо напружені телескопічні труби, ru: Преднапряжённые телескопические трубы}
  source: NIISK 5.61
  material: steel
  elements: [column]
  cures: [axial]
  action: strengthen
  requires: [welding]
  exposed_steel: true
  effort: 3
  steps:
    - en: Stretch the outer tube against the inner one with a jack or by heating, and lock them together.
      uk: Розтягніть зовнішню трубу відносно внутрішньої домкратом чи нагріванням і зафіксуйте їх.
      ru: Растяните наружную трубу относительно внутренней домкратом или нагревом и зафиксируйте их.
    - en: Fix the strut tight beside the column, then release the outer tube so that the inner one takes load.
      uk: Щільно закріпіть стояк біля колони й звільніть зовнішню трубу, щоб внутрішня прийняла навантаження.
      ru: Плотно закрепите стойку у колонны и освободите наружную трубу, чтобы внутренняя приняла нагрузку.
  limits:
    - en: The column is checked for buckling in both planes.
      uk: Стійкість колони перевіряють в обох площинах.
      ru: Устойчивость колонны проверяют в обеих плоскостях.

concrete_filling:
  name: {en: Column filled with concrete, uk: Заповнення колони бетоном, ru: Заполнение колонны бетоном}
  source: NIISK 5.65
  material: steel
  elements: [column]
  cures: [axial, lattice]
  action: strengthen
  requires: [wet_work, unloading]
  effort: 3
  steps:
    - unload
    - en: Clean and shutter the space between the legs or flanges.
      uk: Очистіть простір між гілками чи полицями й установіть опалубку.
      ru: Очистите пространство между ветвями или полками и установите опалубку.
    - cast
  limits: [check_supports]

column_diaphragms:
  name: {en: Diaphragms in a built-up column, uk: Діафрагми наскрізної колони, ru: Диафрагмы сквозной колонны}
  source: NIISK 5.5
  material: steel
  elements: [column]
  cures: [restraint]
  action: strengthen
  requires: [welding]
  exposed_steel: true
  effort: 2
  steps:
    - clean_steel
    - en: Weld cross diaphragms between the legs, at the nodes of the lacing.
      uk: Приваріть поперечні діафрагми між гілками у вузлах решітки.
      ru: Приварите поперечные диафрагмы между ветвями в узлах решётки.
  limits:
    - en: They keep the shape of the section, and do not shorten the column's buckling length.
      uk: Вони зберігають форму перерізу, але не зменшують розрахункової довжини колони.
      ru: Они сохраняют форму сечения, но не уменьшают расчётную длину колонны.

added_bracing:
  name: {en: Added bracing, uk: Додаткові в'язі, ru: Дополнительные связи}
  source: NIISK 5.8
  material: steel
  elements: &frame [column, bracing, truss]
  cures: [stability]
  action: strengthen
  exposed_steel: true
  effort: 2
  steps:
    - en: Plumb the frame and bolt new bracing into a sound bay, or tie the frame to a stiff wall or platform.
      uk: Вивірте каркас і встановіть нові в'язі на болтах у справному кроці або приєднайте каркас до жорсткої стіни чи площадки.
      ru: Выверьте каркас и установите новые связи на болтах в исправном шаге или присоедините каркас к жёсткой стене или площадке.
  limits: [new_scheme, check_supports]

roof_diaphragm:
  name: {en: Stiff horizontal bracing disc, uk: Жорсткий горизонтальний в'язевий диск, ru: Жёсткий горизонтальный связевый диск}
  source: NIISK 5.8, 5.62
  material: steel
  elements: *frame
  cures: [stability]
  action: strengthen
  requires: [welding]
  exposed_steel: true
  effort: 3
  steps:
    - en: Complete the horizontal bracing at the truss chords into a disc that spans between the end frames.
      uk: Доповніть горизонтальні в'язі по поясах ферм до диска, що спирається на торцеві рами.
      ru: Дополните горизонтальные связи по поясам ферм до диска, опирающегося на торцевые рамы.
  limits: [check_supports]

column_guys:
  name: {en: Prestressed guys, uk: Попередньо напружені відтяжки, ru: Преднапряжённые оттяжки}
  source: NIISK 5.9, 5.62
  material: steel
  elements: [column]
  cures: [stability]
  action: strengthen
  requires: [clearance]
  exposed_steel: true
  effort: 3
  steps:
    - en: Run guys from the head of the column to anchor footings or to the columns of the next span.
      uk: Протягніть відтяжки від верху колони до анкерних фундаментів або до колон сусіднього прольоту.
      ru: Протяните оттяжки от верха колонны к анкерным фундаментам или к колоннам соседнего пролёта.
    - tension_tie
  limits:
    - en: The guys add compression to the column, which is checked for it.
      uk: Відтяжки додатково стискають колону, і її перевіряють на це зусилля.
      ru: Оттяжки дополнительно сжимают колонну, и её проверяют на это усилие.
