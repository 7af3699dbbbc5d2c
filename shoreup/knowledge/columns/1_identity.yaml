# A header is known by its column's name, labels and aliases; a choice likewise by its option's.
# Case, spaces, punctuation and look-alike letters are ignored. The schema is in engine/base/columns.py.
id:
  kind: text
  label: {en: mark, uk: марка, ru: марка}
  help:
    en: The element's own mark, such as C1. Repeat it on another row to add another defect.
    uk: Власна марка елемента, наприклад К-1. Щоб додати ще один дефект, повторіть її в іншому рядку.
    ru: Собственная марка элемента, например К-1. Чтобы добавить ещё один дефект, повторите её в другой строке.
  aliases: [element id, member id, element mark, member mark, ref, reference, tag, identifier, element no, марка елемента,
            марка конструкції, позначення, позиція, поз, шифр, ідентифікатор, номер елемента, № елемента, марка элемента,
            марка конструкции, обозначение, позиция, идентификатор, номер элемента, № элемента, код, member ref, element ref,
            умовне позначення, маркування, марка за проєктом, условное обозначение, маркировка, марка по проекту]
element:
  kind: choice
  label: {en: element type, uk: тип елемента, ru: тип элемента}
  help:
    en: What kind of member this is.
    uk: До якого виду конструкцій належить елемент.
    ru: К какому виду конструкций относится элемент.
  aliases: [type, kind, member, member type, element kind, type of element, тип, вид, елемент, вид елемента, конструкція,
            тип конструкції, вид конструкції, найменування, найменування елемента, найменування конструкції, назва елемента,
            конструктивний елемент, элемент, вид элемента, конструкция, тип конструкции, вид конструкции, наименование,
            наименование элемента, наименование конструкции, конструктивный элемент, structural element, structural member]
  options:
    column:
      label: {en: column, uk: колона, ru: колонна}
      aliases: [columns, col, pillar, post, stanchion, колони, стійка, стояк, колонны, стойка, кол, стовп, столб]
    beam:
      label: {en: beam, uk: балка, ru: балка}
      aliases: [beams, girder, joist, балки, ригель, ригелі, ригели, балка перекриття, балка покриття,
                балка перекрытия, балка покрытия, foundation beam, ground beam, фундаментна балка, фундаментная балка, рандбалка,
                rafter, кроква, крокви, стропило, стропила, стропильная нога]
    crane_beam:
      label: {en: crane beam, uk: підкранова балка, ru: подкрановая балка}
      aliases: [crane girder, runway beam, балка підкранова, балка подкрановая, підкр балка, подкр балка, crane runway girder,
                crane runway beam]
    slab:
      label: {en: slab, uk: плита, ru: плита}
      aliases: [slabs, solid slab, floor slab, плити, плиты, плита перекриття, плита перекрытия, суцільна плита, сплошная плита,
                монолітна плита, монолитная плита, floor panel, панель перекриття, панель перекрытия, перекриття, перекрытие]
    ribbed_slab:
      label: {en: ribbed slab, uk: ребриста плита, ru: ребристая плита}
      aliases: [плита ребриста, плита ребристая, ребр плита, ribbed panel, ребриста панель, ребристая панель]
    hollow_core_slab:
      label: {en: hollow-core slab, uk: багатопорожнинна плита, ru: многопустотная плита}
      aliases: [hollow core, hollow slab, порожниста плита, пустотна плита, багатопустотна плита, круглопустотна плита,
                плита багатопорожнинна, плита багатопустотна, плита пустотна, пустотная плита, плита пустотная,
                плита многопустотная, круглопустотная плита, hollow-core plank, багатопорожниста плита, багатопустотна панель,
                многопустотная панель, пустотная панель]
    roof:
      label: {en: roof, uk: покриття, ru: покрытие}
      aliases: [roofing, roof slab, покрівля, дах, плита покриття, кровля, крыша, плита покрытия, roof panel, панель покриття,
                панель покрытия]
    truss:
      label: {en: truss, uk: ферма, ru: ферма}
      aliases: [trusses, roof truss, ферми, фермы, кроквяна ферма, стропильная ферма]
    truss_member:
      label: {en: truss member, uk: елемент ферми, ru: элемент фермы}
      aliases: [chord, truss chord, web member, стрижень ферми, стержень ферми, пояс ферми, розкіс, стійка ферми, стержень фермы,
                пояс фермы, раскос, стойка фермы, truss diagonal, пояс, розкіс ферми, раскос фермы]
    purlin:
      label: {en: purlin, uk: прогін, ru: прогон}
      aliases: [purlins, прогони, прогоны]
    bracing:
      label: {en: bracing, uk: в’язь, ru: связь}
      aliases: [brace, braces, в’язі, зв’язок, зв’язки, связи, strut, розпірка, распорка]
    wall_panel:
      label: {en: wall panel, uk: стінова панель, ru: стеновая панель}
      aliases: [panel, панель, панель стінова, панель стеновая, стін панель, стен панель]
    foundation:
      label: {en: foundation, uk: фундамент, ru: фундамент}
      aliases: [footing, foundations, фундаменти, фундаменты, pile cap, ростверк]
    corbel:
      label: {en: corbel, uk: консоль колони, ru: консоль колонны}
      aliases: [bracket, консоль]
    joint:
      label: {en: joint, uk: стик, ru: стык}
      aliases: [connection, node, вузол, з’єднання, узел, соединение]
    wall:
      label: {en: wall, uk: стіна, ru: стена}
      aliases: [walls, стіни, стены, load-bearing wall, несуча стіна, несущая стена, external wall, зовнішня стіна, наружная стена,
                internal wall, внутрішня стіна, внутренняя стена]
    pier:
      label: {en: pier, uk: простінок, ru: простенок}
      aliases: [piers, простінки, простенки, pilaster, пілястра, пилястра]
    lintel:
      label: {en: lintel, uk: перемичка, ru: перемычка}
      aliases: [lintels, перемички, перемычки]
    stair:
      label: {en: stair, uk: сходи, ru: лестница}
      aliases: [stairs, staircase, stair flight, landing, stringer, сходовий марш, сходова площадка, сходовий майданчик, косоур,
                лестничный марш, лестничная площадка, марш]
    balcony:
      label: {en: balcony, uk: балкон, ru: балкон}
      aliases: [balconies, balcony slab, балкони, балконна плита, плита балкона, балконы, балконная плита]
    other:
      label: {en: other element, uk: інший елемент, ru: другой элемент}
      aliases: [інше, інший, прочее, другое]
material:
  kind: choice
  label: {en: material, uk: матеріал, ru: материал}
  help:
    en: What carries the load. Choose "non-structural" for what carries none, such as plaster, glazing or roofing.
    uk: Матеріал, що несе навантаження. Для штукатурки, скління чи покрівлі оберіть «неконструкційний».
    ru: Материал, который несёт нагрузку. Для штукатурки, остекления или кровли выберите «неконструкционный».
  aliases: [mat, мат, мат-л, матеріал елемента, матеріал конструкції, материал элемента, материал конструкции]
  options:
    rc:
      label: {en: reinforced concrete, uk: залізобетон, ru: железобетон}
      aliases: [concrete, rcc, precast concrete, бетон, з/б, збк, залізобетонна, залізобетонний, збірний залізобетон,
                монолітний залізобетон, ж/б, жбк, железобетонная, железобетонный, сборный железобетон, монолитный железобетон,
                моноліт, монолит, ЗБВ, ЖБИ, precast, in situ]
    steel:
      label: {en: steel, uk: сталь, ru: сталь}
      aliases: [metal, structural steel, метал, металева, металевий, сталева, сталевий, мет, металл, металлическая, металлический,
                стальная, стальной, металоконструкція, металлоконструкция, м/к]
    masonry:
      label: {en: masonry, uk: кам’яна кладка, ru: каменная кладка}
      aliases: [brick, brickwork, blockwork, stone, stonework, rubble, кладка, цегла, цегляна, цегляний, цегляна кладка, камінь,
                кам’яна, кам’яний, бут, бутова кладка, мурування, кирпич, кирпичная, кирпичный, кирпичная кладка, камень, каменная,
                каменный, бутовая кладка]
    timber:
      label: {en: timber, uk: деревина, ru: древесина}
      aliases: [wood, wooden, glulam, дерево, дерев’яна, дерев’яний, деревянная, деревянный]
    other:
      label: {en: non-structural, uk: неконструкційний, ru: неконструкционный}
    unknown:
      label: {en: material not established, uk: матеріал не встановлено, ru: материал не установлен}
cause:
  kind: choices
  label: {en: cause, uk: причина, ru: причина}
  help:
    en: What damaged the element. Join several causes with +.
    uk: Що пошкодило елемент. Кілька причин з’єднуйте знаком +.
    ru: Что повредило элемент. Несколько причин соединяйте знаком +.
  aliases: [causes, cause of damage, damage cause, причини, причина пошкодження, причина пошкоджень, вплив, причины,
            причина повреждения, причина повреждений, воздействие, probable cause, likely cause, ймовірна причина,
            вероятная причина]
  options:
    accident:
      label: {en: explosion or impact, uk: вибух або удар, ru: взрыв или удар}
      aliases: [explosion, blast, impact, shelling, вибух, удар, аварія, обстріл, влучання, вибухова хвиля, взрыв, авария, обстрел,
                попадание, взрывная волна, strike, hit, attack, missile, drone, bombing, shrapnel, collision, прильот, приліт, БпЛА,
                дрон, шахед, ракета, авіаудар, артобстріл, уламки, ударна хвиля, бойові дії, наїзд, прилёт, авиаудар, артобстрел,
                осколки, ударная волна, боевые действия, наезд, blast wave, КАБ, авіабомба, авиабомба]
    earthquake:
      label: {en: earthquake, uk: землетрус, ru: землетрясение}
      aliases: [seismic, quake, сейсміка, сейсмика]
    fire:
      label: {en: fire, uk: пожежа, ru: пожар}
      aliases: [вогонь, огонь, blaze, займання, загоряння, горіння, возгорание, горение, термічний вплив, термическое воздействие]
    settlement:
      label: {en: settlement, uk: осідання, ru: осадка}
      aliases: [subsidence, просідання, просадка]
    ageing:
      label: {en: ageing, uk: старіння, ru: старение}
      aliases: [aging, wear, weathering, corrosion, frost, damp, rot, знос, зношення, фізичний знос, корозія, мороз, замокання,
                зволоження, гниття, атмосферний вплив, износ, физический износ, коррозия, замачивание, увлажнение, гниение,
                атмосферное воздействие]
storey:
  kind: integer
  label: {en: storey, uk: поверх, ru: этаж}
  help:
    en: 1 is the lowest storey above ground. A basement is 0 or negative.
    uk: 1 — перший надземний поверх. Підвал — 0 або від’ємне число.
    ru: 1 — первый надземный этаж. Подвал — 0 или отрицательное число.
  aliases: [story, floor, level, пов, ярус, № поверху, эт, № этажа, номер поверху, номер этажа, floor level]
  possible: [-20, 200]
  named: {basement: 0, cellar: 0, підвал: 0, цоколь: 0, подвал: 0, цокольний: 0, цокольный: 0, перший: 1, первый: 1, другий: 2, второй: 2,
          I: 1, II: 2, III: 3, IV: 4, V: 5, VI: 6, VII: 7, VIII: 8, IX: 9, X: 10}
location:
  kind: text
  joined: true
  label: {en: location, uk: розташування, ru: расположение}
  help:
    en: Grid lines, a room or anything else that finds the element on site.
    uk: Осі, приміщення чи інша ознака, за якою елемент можна знайти на об’єкті.
    ru: Оси, помещение или другой признак, по которому элемент можно найти на объекте.
  aliases: [grid, axes, position, place, осі, вісь, в осях, місце, місце розташування, місцезнаходження, оси, ось, место,
            место расположения, местоположение, grid ref, grid reference, gridline, grid line, defect location, розташування в осях,
            осі/ряд, розташування дефекту, расположение в осях, оси/ряд, местоположение дефекта, место повреждения]
supported_by:
  kind: texts
  label: {en: supported by, uk: спирається на, ru: опирается на}
  help:
    en: Marks of the elements that carry this one, joined with +, such as C1+C2.
    uk: Марки елементів, що несуть цей елемент, через +, наприклад К-1+К-2.
    ru: Марки элементов, несущих этот элемент, через +, например К-1+К-2.
  aliases: [supports, rests on, bears on, опори, опора, обпирається на, опирається на, спирання, опоры, опирание]
notes:
  kind: text
  joined: true
  label: {en: notes, uk: примітка, ru: примечание}
  help:
    en: Free text for the register. It has no effect on the degree of damage.
    uk: Довільний текст для відомості. На ступінь пошкодження не впливає.
    ru: Произвольный текст для ведомости. На степень повреждения не влияет.
  aliases: [note, comment, comments, remark, remarks, примітки, прим, коментар, примечания, комментарий]
photo:
  kind: texts
  label: {en: photo, uk: фото, ru: фото}
  help:
    en: Image files in or under the survey's folder, joined with +.
    uk: Файли зображень у теці обстеження або її підтеках, через +.
    ru: Файлы изображений в папке обследования или её подпапках, через +.
  aliases: [photos, picture, image, фотографія, світлина, № фото, фотография, снимок]
