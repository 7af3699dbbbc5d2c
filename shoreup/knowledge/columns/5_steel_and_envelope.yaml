steel_damage:
  kind: choice
  finding: true
  label: {en: damage to steel, uk: пошкодження сталі, ru: повреждение стали}
  help:
    en: Mechanical damage to a steel member. Join several kinds with +.
    uk: Механічне пошкодження сталевого елемента. Кілька видів з’єднуйте знаком +.
    ru: Механическое повреждение стального элемента. Несколько видов соединяйте знаком +.
  aliases: [пошкодження металу, механічні пошкодження, повреждения стали, повреждение металла, механические повреждения]
  options:
    none:
      label: {en: none, uk: немає, ru: нет}
    dent:
      label: {en: dent, uk: вм’ятина, ru: вмятина}
      aliases: [dents, dented, вм’ятини, вмятины]
    local_bend:
      label: {en: local bend, uk: місцевий погин, ru: местная погибь}
      aliases: [kink, місцеве викривлення, місцевий вигин, местное искривление, местный погиб, местный изгиб, local buckling,
                місцева погнутість, местная погнутость,
                місцева втрата стійкості, втрата місцевої стійкості, местная потеря устойчивости, потеря местной устойчивости]
    tear:
      label: {en: tear or hole, uk: надрив або пробоїна, ru: надрыв или пробоина}
      aliases: [crack, hole, надрив, тріщина, пробоїна, отвір, вирив, надрыв, трещина, пробоина, отверстие, вырыв, отвори]
    long_bend:
      label: {en: bend over the length, uk: загальне викривлення, ru: общее искривление}
      aliases: [overall bend, загальний вигин, викривлення по довжині, общий изгиб, искривление по длине, загальний погин,
                общий погиб, общая погнутость,
                overall buckling, lateral buckling, загальна втрата стійкості, общая потеря устойчивости]
      loose: [bend, bent, bowed, погин, погнутість, викривлення, вигин, погиб, погнутость, искривление, изгиб, выгиб,
              buckling, buckled, loss of stability, deformed, втрата стійкості, деформація, потеря устойчивости, деформация]
    rupture:
      label: {en: rupture, uk: розрив, ru: разрыв}
      aliases: [ruptured, fracture, severed, обрив, злам, обрыв, излом]
    joint_failure:
      label: {en: joint failure, uk: руйнування вузла, ru: разрушение узла}
      aliases: [connection failure, руйнування з’єднання, руйнування стику, разрушение соединения, разрушение стыка]
steel_scale:
  kind: choice
  finding: true
  label: {en: steel surface after fire, uk: поверхня сталі після пожежі, ru: поверхность стали после пожара}
  help:
    en: The strongest sign of heating on the steel.
    uk: Найсильніша ознака нагрівання на поверхні сталі.
    ru: Самый сильный признак нагрева на поверхности стали.
  aliases: [scale, steel surface, окалина, поверхня сталі, поверхность стали]
  options:
    none:
      label: {en: none, uk: немає, ru: нет}
    paint_burnt:
      label: {en: paint burnt, uk: обгоріла фарба, ru: обгорела краска}
      aliases: [burnt paint, фарба обгоріла, вигоріла фарба, краска обгорела, обгоревшая краска]
    temper_colours:
      label: {en: temper colours, uk: кольори мінливості, ru: цвета побежалости}
      aliases: [temper colors, мінливість, побежалость, цвет побежалости]
    light_scale:
      label: {en: light-coloured scale, uk: світла окалина, ru: светлая окалина}
      aliases: [світла, светлая]
    soot:
      label: {en: carbon deposit, uk: нагар, ru: нагар}
      aliases: [кіптява, сажа, копоть]
    thin_scale:
      label: {en: thin scale, uk: тонка окалина, ru: тонкая окалина}
      aliases: [thin, тонка, тонкий шар, тонкая, тонкий слой]
    flaking_scale:
      label: {en: flaking scale, uk: окалина відшаровується, ru: отслаивающаяся окалина}
      aliases: [flaking, відшаровується, відшарована окалина, отслаивается, отслаивающаяся, окалина отслаивается]
    thick_scale:
      label: {en: thick scale, uk: товста окалина, ru: толстая окалина}
      aliases: [thick, товста, товстий шар, толстая, толстый слой]
    burnt:
      label: {en: burnt or melted, uk: перепал або оплавлення, ru: пережог или оплавление}
      aliases: [burned, melted, перепал, оплавлення, пережог, оплавление]
hardness_loss_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: hardness lost, uk: зниження твердості, ru: снижение твёрдости}
  help:
    en: How much softer the heated steel is than the same steel that was not heated.
    uk: Наскільки твердість нагрітої сталі менша, ніж у тієї самої сталі поза зоною нагрівання.
    ru: Насколько твёрдость нагретой стали меньше, чем у той же стали вне зоны нагрева.
  aliases: [loss of hardness, втрата твердості, потеря твёрдости]
  possible: [0, 100]
hole_mm:
  kind: number
  unit: mm
  finding: true
  worse: high
  label: {en: hole size, uk: розмір пробоїни, ru: размер пробоины}
  help:
    en: The longer side of a hole through the element.
    uk: Більша сторона наскрізної пробоїни в елементі.
    ru: Большая сторона сквозной пробоины в элементе.
  aliases: [holes, пробоїна, пробоїни, отвір, пролом, розмір отвору, пробоина, пробоины, отверстие, размер отверстия]
  possible: [0, 50000]
  likely: [10, 12000]
  sides: true
rib_damage:
  kind: choice
  finding: true
  label: {en: rib damage, uk: пошкодження ребер, ru: повреждение рёбер}
  help:
    en: Minor if the slab's ribs keep their capacity, major if they do not.
    uk: Незначне, якщо ребра плити зберегли несучу здатність; значне, якщо ні.
    ru: Незначительное, если рёбра плиты сохранили несущую способность; значительное, если нет.
  aliases: [ribs, ребра, пошкодження ребра, повреждения рёбер, повреждение ребра]
  options:
    none:
      label: {en: none, uk: немає, ru: нет}
    minor:
      label: {en: minor, uk: незначне, ru: незначительное}
      aliases: [slight, незначні, незначительные]
    major:
      label: {en: major, uk: значне, ru: значительное}
      aliases: [serious, значні, значительные]
joint_mm:
  kind: number
  unit: mm
  finding: true
  worse: high
  label: {en: joint opening, uk: розкриття шва, ru: раскрытие шва}
  help:
    en: How far the joint between wall panels has opened.
    uk: Наскільки розкрився шов між стіновими панелями.
    ru: Насколько раскрылся шов между стеновыми панелями.
  aliases: [joint opened, joint gap, розкриття швів, розкриття стику, розкриття стиків, раскрытие швов, раскрытие стыка, раскрытие стыков]
  possible: [0, 2000]
  likely: [0.1, 300]
