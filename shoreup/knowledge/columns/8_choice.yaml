# Findings and features that decide between methods of repair.
short_bearing:
  kind: flag
  finding: true
  label: {en: short bearing, uk: недостатнє обпирання, ru: недостаточное опирание}
  help:
    en: The member rests on less of its support than it was designed to.
    uk: Довжина обпирання елемента менша за проєктну.
    ru: Длина опирания элемента меньше проектной.
  aliases: [insufficient bearing, недостатнє спирання, мале обпирання, малое опирание]
displaced:
  kind: flag
  finding: true
  label: {en: shifted or out of plumb, uk: зміщення або крен, ru: смещение или крен}
  help:
    en: The member has moved on its supports, or leans.
    uk: Елемент змістився на опорах або відхилився від вертикалі.
    ru: Элемент сместился на опорах или отклонился от вертикали.
  aliases: [shifted, out of plumb, зміщення, крен, смещение]
settlement:
  kind: fraction
  finding: true
  worse: high
  label: {en: uneven settlement, uk: нерівномірне осідання, ru: неравномерная осадка}
  help:
    en: The difference in settlement of two supports as a share of the distance between them, such as 1/800.
    uk: Різниця осідань двох опор у частках відстані між ними, наприклад 1/800.
    ru: Разность осадок двух опор в долях расстояния между ними, например 1/800.
  aliases: [differential settlement, відносна різниця осідань, относительная разность осадок]
  possible: [0, 0.5]
  likely: [0.00005, 0.05]
flange_damaged:
  kind: flag
  finding: true
  label: {en: top flange damaged, uk: пошкоджена верхня полиця, ru: повреждена верхняя полка}
  help:
    en: The top flange of a concrete crane beam is cracked through or broken.
    uk: Верхня полиця залізобетонної підкранової балки має наскрізні тріщини або зруйнована.
    ru: Верхняя полка железобетонной подкрановой балки имеет сквозные трещины или разрушена.
  yes_words: [damaged, пошкоджено, повреждено]
roofing_damaged:
  kind: flag
  finding: true
  label: {en: roofing damaged, uk: пошкоджена покрівля, ru: повреждена кровля}
  help:
    en: The membrane, screed, insulation or vapour barrier of the roof is damaged.
    uk: Пошкоджено килим, стяжку, утеплювач чи пароізоляцію покрівлі.
    ru: Повреждены ковёр, стяжка, утеплитель или пароизоляция кровли.
  aliases: [пошкодження покрівлі, повреждение кровли]
  yes_words: [damaged, пошкоджено, повреждено]
insulation_damaged:
  kind: flag
  finding: true
  label: {en: insulation damaged, uk: пошкоджений утеплювач, ru: повреждён утеплитель}
  help:
    en: The insulating layer of a wall panel is burnt, wet or lost.
    uk: Утеплювач стінової панелі вигорів, намок або втрачений.
    ru: Утеплитель стеновой панели выгорел, намок или утрачен.
  aliases: [пошкодження утеплювача, повреждение утеплителя]
  yes_words: [damaged, пошкоджено, повреждено]
weld_damage:
  kind: choice
  finding: true
  label: {en: weld damage, uk: пошкодження зварних швів, ru: повреждение сварных швов}
  help:
    en: The state of a steel member's welds. Flaws are pores, craters, gaps and undercuts.
    uk: Стан зварних швів сталевого елемента. Дефекти — це пори, кратери, пропуски та підрізи.
    ru: Состояние сварных швов стального элемента. Дефекты — это поры, кратеры, пропуски и подрезы.
  aliases: [welds, damaged welds, зварні шви, сварные швы]
  options:
    none:
      label: {en: none, uk: немає, ru: нет}
    flawed:
      label: {en: flawed, uk: дефекти, ru: дефекты}
      aliases: [flaws, pores, undercut, пори, підрізи, непровар, поры, подрезы]
    cracked:
      label: {en: cracked, uk: тріщини, ru: трещины}
      aliases: [crack, cracks, тріщина, трещина]
loose_fasteners:
  kind: flag
  finding: true
  label: {en: loose rivets or bolts, uk: ослаблені заклепки чи болти, ru: ослабленные заклёпки или болты}
  help:
    en: Some rivets or bolts of a steel member are loose, sheared or missing.
    uk: Окремі заклепки чи болти сталевого елемента ослаблені, зрізані або відсутні.
    ru: Отдельные заклёпки или болты стального элемента ослаблены, срезаны или отсутствуют.
  aliases: [loose rivets, loose bolts, ослаблені заклепки, ослаблені болти, ослабленные заклёпки, ослабленные болты]
web_buckled:
  kind: flag
  finding: true
  label: {en: web buckled, uk: випучена стінка, ru: выпучена стенка}
  help:
    en: The web of a steel beam or column is bent out of its plane.
    uk: Стінка сталевої балки чи колони вигнута зі своєї площини.
    ru: Стенка стальной балки или колонны выгнута из своей плоскости.
  aliases: [buckled web, погнутість стінки, погнутость стенки, выпучивание стенки, web buckling, втрата стійкості стінки,
            потеря устойчивости стенки]
small_web_holes:
  kind: flag
  finding: true
  label: {en: small holes in the web, uk: дрібні пробоїни в стінці, ru: мелкие пробоины в стенке}
  help:
    en: Holes in a steel beam's web, none over 0.2 of the beam's depth high or 0.5 of it long. A larger one is a tear.
    uk: Пробоїни в стінці сталевої балки заввишки до 0,2 і завдовжки до 0,5 її висоти. Більша пробоїна — це надрив.
    ru: Пробоины в стенке стальной балки высотой до 0,2 и длиной до 0,5 её высоты. Пробоина крупнее — это надрыв.
lateral_bow:
  kind: flag
  finding: true
  label: {en: bowed sideways, uk: викривлення з площини, ru: искривление из плоскости}
  help:
    en: A steel beam or chord is bent out of the plane in which it is loaded.
    uk: Сталева балка чи пояс викривлені з площини дії навантаження.
    ru: Стальная балка или пояс искривлены из плоскости действия нагрузки.
lattice_damage:
  kind: choice
  finding: true
  label: {en: lattice damage, uk: пошкодження решітки, ru: повреждение решётки}
  help:
    en: How many lattice members of a steel truss or built-up column are bent or broken.
    uk: Скільки стрижнів решітки сталевої ферми чи наскрізної колони погнуто або розірвано.
    ru: Сколько стержней решётки стальной фермы или сквозной колонны погнуто или разорвано.
  options:
    none:
      label: {en: none, uk: немає, ru: нет}
    few:
      label: {en: a few members, uk: окремі стрижні, ru: отдельные стержни}
      aliases: [окремі, отдельные]
    many:
      label: {en: many members, uk: багато стрижнів, ru: много стержней}
      aliases: [багато, много]
oil_soaked:
  kind: flag
  label: {en: soaked in oil, uk: промаслений бетон, ru: промасленный бетон}
  help:
    en: The top of the member is too oily or dirty for new concrete to bond to it.
    uk: Верх елемента настільки промаслений чи забруднений, що новий бетон із ним не зчепиться.
    ru: Верх элемента настолько промаслен или загрязнён, что новый бетон с ним не сцепится.
piled:
  kind: flag
  label: {en: on piles, uk: на палях, ru: на сваях}
  help:
    en: The foundation is a cap on piles.
    uk: Фундамент є ростверком на палях.
    ru: Фундамент является ростверком на сваях.
  aliases: [пальовий, свайный]
lintel:
  kind: flag
  label: {en: lintel panel, uk: панель-перемичка, ru: панель-перемычка}
  help:
    en: The wall panel spans over an opening.
    uk: Стінова панель перекриває проріз.
    ru: Стеновая панель перекрывает проём.
space_grid:
  kind: flag
  label: {en: space grid, uk: структурне покриття, ru: структурное покрытие}
  help:
    en: The steel roof, truss or truss member is part of a space grid.
    uk: Сталеве покриття, ферма чи стрижень належать до просторової стрижневої конструкції.
    ru: Стальное покрытие, ферма или стержень входят в пространственную стержневую конструкцию.
  aliases: [space frame]
