# Signs with no number, and the measurements that the condition categories are read from.
signs:
  kind: choices
  finding: true
  label: {en: signs of damage, uk: ознаки пошкодження, ru: признаки повреждения}
  help:
    en: What was seen but not measured. Join several signs with +.
    uk: Що побачили, але не виміряли. Кілька ознак з’єднуйте знаком +.
    ru: Что увидели, но не измерили. Несколько признаков соединяйте знаком +.
  aliases: [ознаки, признаки]
  options:
    crack:
      label: {en: crack, uk: тріщина, ru: трещина}
      aliases: [cracks, cracking]
    through_crack:
      label: {en: through crack, uk: наскрізна тріщина, ru: сквозная трещина}
    spalling:
      label: {en: spalled concrete, uk: відколи бетону, ru: сколы бетона}
    honeycombing:
      label: {en: honeycombing, uk: раковини в бетоні, ru: раковины в бетоне}
    rebar_exposed:
      label: {en: bare bars, uk: оголена арматура, ru: оголённая арматура}
      aliases: [exposed bars, оголення арматури, оголение арматуры]
    rebar_corrosion:
      label: {en: rusting bars, uk: корозія арматури, ru: коррозия арматуры}
      aliases: [bar corrosion]
    rebar_rupture:
      label: {en: broken bars, uk: розірвана арматура, ru: разорванная арматура}
      aliases: [розрив арматури, разрыв арматуры]
    buckled_bars:
      label: {en: buckled bars, uk: випучена арматура, ru: выпученная арматура}
    low_strength:
      label: {en: low strength, uk: знижена міцність, ru: пониженная прочность}
    crushing:
      label: {en: crushing, uk: роздроблення, ru: раздробление}
    deflection:
      label: {en: sag, uk: прогин, ru: прогиб}
    out_of_plumb:
      label: {en: lean, uk: відхилення від вертикалі, ru: отклонение от вертикали}
      aliases: [крен]
    bulging:
      label: {en: bulge, uk: випинання з площини, ru: выпучивание из плоскости}
      aliases: [випинання, выпучивание]
    displacement:
      label: {en: displacement, uk: зміщення, ru: смещение}
    short_bearing:
      label: {en: short bearing, uk: недостатнє обпирання, ru: недостаточное опирание}
    settlement:
      label: {en: settlement, uk: осідання, ru: осадка}
    separation:
      label: {en: parted walls or leaves, uk: відрив або розшарування стін, ru: отрыв или расслоение стен}
    mortar_loss:
      label: {en: mortar lost, uk: втрата розчину, ru: утрата раствора}
    unit_decay:
      label: {en: crumbling bricks or stones, uk: руйнування цегли чи каменю, ru: разрушение кирпича или камня}
    unit_loss:
      label: {en: bricks or stones loose or gone, uk: випадіння цегли чи каменю, ru: выпадение кирпича или камня}
    steel_corrosion:
      label: {en: rusting steel, uk: корозія сталі, ru: коррозия стали}
    section_loss:
      label: {en: section thinned by rust, uk: корозійна втрата перерізу, ru: коррозионная потеря сечения}
    steel_deformation:
      label: {en: bent steel, uk: деформація сталі, ru: деформация стали}
    weld_defect:
      label: {en: faulty weld, uk: дефект зварного шва, ru: дефект сварного шва}
    fastener_defect:
      label: {en: faulty fasteners, uk: дефект кріплень, ru: дефект креплений}
    member_rupture:
      label: {en: broken member, uk: злам або розрив елемента, ru: излом или разрыв элемента}
    missing_member:
      label: {en: missing member, uk: відсутній елемент, ru: отсутствующий элемент}
    coating_damage:
      label: {en: damaged protective coating, uk: пошкоджене захисне покриття, ru: повреждённое защитное покрытие}
    rot:
      label: {en: rot, uk: гниття деревини, ru: гниение древесины}
      aliases: [гниль]
    insect_damage:
      label: {en: insect attack, uk: ураження комахами, ru: поражение насекомыми}
    charring:
      label: {en: charring, uk: обвуглення, ru: обугливание}
    soot:
      label: {en: soot, uk: кіптява, ru: копоть}
    heat_damage:
      label: {en: change by heat, uk: зміни від нагрівання, ru: изменения от нагрева}
    hole:
      label: {en: hole or notch, uk: отвір або виріз, ru: отверстие или вырез}
      aliases: [отвір, отверстие, пробоїна, пробоина]
    fragment_damage:
      label: {en: pitting by fragments, uk: вибоїни від уламків, ru: выбоины от осколков}
    collapse:
      label: {en: collapse, uk: обвалення, ru: обрушение}
    damp:
      label: {en: damp, uk: зволоження, ru: увлажнение}
      aliases: [замокання, замачивание]
    efflorescence:
      label: {en: salt deposits, uk: висоли, ru: высолы}
    biological_growth:
      label: {en: mould or plants, uk: пліснява або рослинність, ru: плесень или растительность}
    joint_defect:
      label: {en: open joint between units, uk: дефект шва між збірними елементами, ru: дефект шва между сборными элементами}
    finish_damage:
      label: {en: damaged finish, uk: пошкоджене оздоблення, ru: повреждённая отделка}
    roofing_damage:
      label: {en: damaged roofing, uk: пошкоджена покрівля, ru: повреждённая кровля}
    drainage_defect:
      label: {en: faulty drainage, uk: несправне водовідведення, ru: неисправный водоотвод}
    window_damage:
      label: {en: damaged windows or doors, uk: пошкоджені вікна чи двері, ru: повреждённые окна или двери}
    fixture_damage:
      label: {en: damaged fittings, uk: пошкоджене обладнання чи огородження, ru: повреждённое оборудование или ограждение}
    soiling:
      label: {en: dirt or rubbish, uk: забруднення або сміття, ru: загрязнение или мусор}
    thin_cover:
      label: {en: thin cover, uk: замалий захисний шар, ru: недостаточный защитный слой}
    may_fall:
      label: {en: about to fall, uk: загроза падіння, ru: угроза падения}
    burnt_through:
      label: {en: burnt through, uk: наскрізний прогар, ru: сквозной прогар}
    mesh_rupture:
      label: {en: cut mesh, uk: розірвана сітка, ru: разорванная сетка}
    hanging:
      label: {en: hanging without support, uk: зависання без опори, ru: зависание без опоры}
    overloaded:
      label: {en: overloaded by debris or stores, uk: перевантаження завалом чи вантажем, ru: перегрузка завалом или грузом}
    not_inspected:
      label: {en: hidden from inspection, uk: недоступний для огляду, ru: недоступен для осмотра}
    ordnance:
      label: {en: unexploded ordnance, uk: вибухонебезпечний предмет, ru: взрывоопасный предмет}
    gas_leak:
      label: {en: gas leak, uk: витік газу, ru: утечка газа}
    live_cable:
      label: {en: damaged live cable, uk: пошкоджений кабель під напругою, ru: повреждённый кабель под напряжением}
at_support:
  kind: flag
  finding: true
  label: {en: at a support, uk: біля опори, ru: у опоры}
  help:
    en: The findings on this row lie at a support, or under a bearing.
    uk: Пошкодження цього рядка розташовані біля опори або під місцем обпирання.
    ru: Повреждения этой строки находятся у опоры или под местом опирания.
  aliases: [at the support, у приопорній зоні, в приопорной зоне]
crack_courses:
  kind: integer
  finding: true
  worse: high
  label: {en: courses cracked, uk: кількість рядів кладки з тріщиною, ru: число рядов кладки с трещиной}
  help:
    en: The length of the longest crack in courses of masonry. Write 0 where no crack leaves its own brick.
    uk: Скільки рядів кладки перетинає найдовша тріщина; 0, якщо тріснули лише окремі цеглини.
    ru: Сколько рядов кладки пересекает самая длинная трещина; 0, если треснули только отдельные кирпичи.
  aliases: [рядів кладки з тріщиною, рядов кладки с трещиной,
            courses crossed, рядів кладки, рядов кладки, кількість рядів кладки, число рядов кладки]
  possible: [0, 2000]
  likely: [0, 200]
tilt_mm:
  kind: number
  unit: mm
  finding: true
  worse: high
  label: {en: measured lean, uk: виміряне відхилення від вертикалі, ru: измеренное отклонение от вертикали}
  help:
    en: How far the element leans over its whole height.
    uk: На скільки елемент відхилився від вертикалі на всю свою висоту.
    ru: На сколько элемент отклонился от вертикали на всю свою высоту.
  aliases: [lean, відхилення від вертикалі, отклонение от вертикали, out of plumb mm, крен мм]
  possible: [0, 10000]
  likely: [1, 1000]
strength_loss_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: concrete strength lost, uk: зниження міцності бетону, ru: снижение прочности бетона}
  help:
    en: How much weaker the concrete is than it was, or than it was designed to be.
    uk: Наскільки міцність бетону менша за початкову чи проєктну.
    ru: Насколько прочность бетона меньше первоначальной или проектной.
  aliases: [loss of strength, втрата міцності, зниження міцності, потеря прочности, снижение прочности]
  possible: [0, 100]
bearing_loss_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: bearing length lost, uk: втрата довжини обпирання, ru: потеря длины опирания}
  help:
    en: The share of the designed length of bearing that is lost.
    uk: Втрачена частка проєктної довжини обпирання.
    ru: Утраченная доля проектной длины опирания.
  aliases: [loss of bearing length, зменшення обпирання, уменьшение опирания]
  possible: [0, 100]
exposed_length_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: length with bare bars, uk: довжина з оголеною арматурою, ru: длина с оголённой арматурой}
  help:
    en: How much of the length the bars in tension lie bare over. On a balcony, measure along the edge that is built in.
    uk: Частка довжини розтягнутої зони з оголеною арматурою; для балкона — частка защемленого краю.
    ru: Доля длины растянутой зоны с оголённой арматурой; для балкона — доля защемлённого края.
  aliases: [довжина оголення арматури, длина оголения арматуры]
  possible: [0, 100]
split_depth_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: depth of split, uk: глибина тріщини в деревині, ru: глубина трещины в древесине}
  help:
    en: The depth of a lengthwise split in timber, as a share of the section's width.
    uk: Глибина поздовжньої тріщини в деревині як частка ширини перерізу.
    ru: Глубина продольной трещины в древесине как доля ширины сечения.
  possible: [0, 100]
bars_debonded:
  kind: flag
  finding: true
  label: {en: bars bare all round, uk: арматура без зчеплення, ru: арматура без сцепления}
  help:
    en: A main bar is bare all round, so the concrete no longer holds it.
    uk: Робочий стрижень оголено по всьому периметру, і бетон його вже не тримає.
    ru: Рабочий стержень оголён по всему периметру, и бетон его уже не держит.
  aliases: [debonded bars]
full_height_crack:
  kind: flag
  finding: true
  label: {en: crack over the full height, uk: тріщина на всю висоту, ru: трещина на всю высоту}
  help:
    en: The masonry wall or column is cracked from top to bottom.
    uk: Тріщина проходить на всю висоту кам’яної стіни чи стовпа.
    ru: Трещина проходит на всю высоту каменной стены или столба.
walls_parted:
  kind: flag
  finding: true
  label: {en: torn from the cross wall, uk: відрив від поперечної стіни, ru: отрыв от поперечной стены}
  help:
    en: The wall has parted from the one that it abuts, and is more than just cracked there.
    uk: Стіна відірвалася від поперечної. Самої тріщини в місці примикання недостатньо.
    ru: Стена оторвалась от поперечной. Одной трещины в месте примыкания недостаточно.
  aliases: [відрив стін, отрыв стен]
mortar_crumbles:
  kind: flag
  finding: true
  label: {en: mortar crumbles, uk: розчин кришиться, ru: раствор крошится}
  help:
    en: The mortar comes apart by hand.
    uk: Розчин розбирається руками.
    ru: Раствор разбирается руками.
