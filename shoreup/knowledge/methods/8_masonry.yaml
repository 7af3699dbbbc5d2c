# Masonry. A jacket also makes good the masonry under it, and is listed only where strength is wanted.

masonry_cage:
  name:
    en: Steel cage round masonry
    uk: Сталева обойма кладки
    ru: Стальная обойма кладки
  source: &jackets SP 427.1325800 8.22-8.27
  material: masonry
  elements: [wall, pier, column]
  cures: [axial, brickwork, stitching, pointing]
  action: strengthen
  calculation: {repair: ".repairs.masonry.cage:MasonryCage"}
  requires: [welding, wet_work, unloading]
  effort: 2
  by_rule: true
  steps:
    - unload
    - en: Strip the plaster, cut away loose masonry and level the faces with mortar.
      uk: Зніміть тиньк, видаліть слабку кладку й вирівняйте грані розчином.
      ru: Снимите штукатурку, удалите слабую кладку и выровняйте грани раствором.
    - bed_angles
    - en: Clamp the angles tight, weld on the battens, and render the cage over a mesh.
      uk: Щільно притисніть кутики струбцинами, приваріть планки й потинькуйте обойму по сітці.
      ru: Плотно прижмите уголки струбцинами, приварите планки и оштукатурьте обойму по сетке.
  limits:
    - en: The force has to lie within a sixth of the thickness from the axis.
      uk: Ексцентриситет має бути в межах шостої частини товщини.
      ru: Эксцентриситет должен быть в пределах шестой части толщины.
    - en: Battens are no farther apart than the lesser side, or 500 mm.
      uk: Крок планок — до меншої сторони перерізу й до 500 мм.
      ru: Шаг планок — до меньшей стороны сечения и до 500 мм.

masonry_render_jacket:
  name:
    en: Reinforced render jacket
    uk: Армована розчинна обойма
    ru: Армированная растворная обойма
  source: SP 427.1325800 8.22-8.27; Catalogue 8.6
  material: masonry
  elements: [wall, pier, column]
  cures: [axial, brickwork, stitching, pointing]
  action: strengthen
  calculation: {repair: ".repairs.masonry.cast:RenderJacket"}
  requires: [wet_work, unloading]
  effort: 2
  by_rule: true
  steps:
    - unload
    - en: Strip the plaster, cut away loose masonry, rake out the joints and wet the faces.
      uk: Зніміть тиньк, видаліть слабку кладку, розчистіть шви й зволожте грані.
      ru: Снимите штукатурку, удалите слабую кладку, расчистите швы и увлажните грани.
    - en: Fix closed ties on thin upright bars, apply cement render in coats, and keep it moist.
      uk: Установіть замкнені хомути на тонких монтажних стрижнях, нанесіть цементний розчин шарами й зволожуйте його.
      ru: Установите замкнутые хомуты на тонких монтажных стержнях, нанесите цементный раствор слоями и увлажняйте его.
  limits:
    - en: The render is 30-40 mm of grade 100 mortar, and carries no load itself.
      uk: Шар розчину марки 100 завтовшки 30-40 мм сам навантаження не сприймає.
      ru: Слой раствора марки 100 толщиной 30-40 мм сам нагрузку не воспринимает.

masonry_concrete_jacket:
  name:
    en: Concrete jacket round masonry
    uk: Залізобетонна обойма кладки
    ru: Железобетонная обойма кладки
  source: *jackets
  material: masonry
  elements: [wall, pier, column, foundation]
  cures: [axial, capacity, brickwork, stitching, pointing]
  action: strengthen
  calculation: {repair: ".repairs.masonry.cast:ConcreteJacket"}
  requires: [wet_work, unloading, clearance]
  effort: 3
  by_rule: true
  steps:
    - unload
    - en: Strip the plaster, cut away loose masonry and wet the faces. Fix the bars and closed ties.
      uk: Зніміть тиньк, видаліть слабку кладку й зволожте грані. Установіть стрижні та замкнені хомути.
      ru: Снимите штукатурку, удалите слабую кладку и увлажните грани. Установите стержни и замкнутые хомуты.
    - cast
  limits:
    - en: The jacket is 60-100 mm thick, with ties at most 150 mm apart.
      uk: Товщина обойми 60-100 мм, крок хомутів — до 150 мм.
      ru: Толщина обоймы 60-100 мм, шаг хомутов — до 150 мм.
    - check_supports

masonry_injection:
  name:
    en: Grouting of cracks in masonry
    uk: Ін'єктування кладки
    ru: Инъектирование кладки
  source: SP 427.1325800 12.9
  material: masonry
  cures: [cracks]
  action: repair
  unit: m
  turn: 6
  requires: [wet_work]
  effort: 1
  steps:
    - en: Drill ports along the cracks, flush them, and seal the face between the ports.
      uk: Просвердліть уздовж тріщин отвори для пакерів, промийте тріщини й загерметизуйте їх між пакерами.
      ru: Просверлите вдоль трещин отверстия для пакеров, промойте трещины и загерметизируйте их между пакерами.
    - en: Pump in cement grout from the bottom upwards.
      uk: Нагнітайте цементний розчин знизу вгору.
      ru: Нагнетайте цементный раствор снизу вверх.
  limits:
    - en: For cracks under 4 mm that have stopped growing, and for any crack inside a finished jacket.
      uk: Для стабільних тріщин завширшки менш як 4 мм і для будь-яких тріщин у готовій обоймі.
      ru: Для стабильных трещин шириной менее 4 мм и для любых трещин в готовой обойме.

masonry_patching:
  name:
    en: Local relaying of masonry
    uk: Місцеве перекладання кладки
    ru: Местная перекладка кладки
  source: SP 427.1325800 12.9-12.11
  material: masonry
  cures: [brickwork, cracks]
  action: repair
  unit: m2
  requires: [wet_work]
  effort: 2
  steps:
    - en: Prop whatever bears on the damaged place, and cut it out to sound masonry in short lengths.
      uk: Підіпріть усе, що спирається на пошкоджене місце, і короткими захватками розберіть його до міцної кладки.
      ru: Подоприте всё, что опирается на повреждённое место, и короткими захватками разберите его до прочной кладки.
    - en: Lay new units bonded into the old, and ram the top joint. Fill shallow pits with mortar.
      uk: Викладіть нову кладку з перев'язкою зі старою й закарбуйте верхній шов. Неглибокі вибоїни закладіть розчином.
      ru: Выложите новую кладку с перевязкой со старой и зачеканьте верхний шов. Неглубокие выбоины заделайте раствором.
  limits:
    - en: It does not make up a shortfall of capacity.
      uk: Нестачі несучої здатності не компенсує.
      ru: Нехватку несущей способности не возмещает.

masonry_stitching:
  name:
    en: Stitching of cracks
    uk: Зшивання тріщин
    ru: Сшивка трещин
  source: STO 4.12.6
  material: masonry
  elements: [wall, foundation, slab, other]
  cures: [cracks, stitching]
  action: repair
  unit: m
  requires: [wet_work]
  effort: 3
  steps:
    - en: Bed steel bars or staples across the crack, anchored in sound masonry on both sides, and fill the crack.
      uk: Закладіть упоперек тріщини сталеві стрижні чи скоби, заанкерені в міцну кладку з обох боків, і заповніть тріщину.
      ru: Заложите поперёк трещины стальные стержни или скобы, заанкеренные в прочную кладку с обеих сторон, и заполните трещину.
  limits:
    - en: For local cracks only, and not for those from overload.
      uk: Лише для місцевих тріщин, не спричинених перевантаженням.
      ru: Только для местных трещин, не вызванных перегрузкой.

masonry_rebuilding:
  name:
    en: Rebuilding of the masonry
    uk: Перекладання кладки
    ru: Перекладка кладки
  source: SP 427.1325800 12.7, table 7
  material: masonry
  elements: [wall, pier, column, foundation, slab, roof, stair, balcony, corbel, joint, wall_panel, other]
  cures: [replace, axial, capacity]
  action: replace
  unit: m3
  requires: [dismantling, unloading, propping, wet_work]
  effort: 5
  steps:
    - en: Prop all that the masonry carries, and frame the openings beside it.
      uk: Підіпріть усе, що несе кладка, і розкріпіть сусідні прорізи.
      ru: Подоприте всё, что несёт кладка, и раскрепите соседние проёмы.
    - en: Take the damaged part down from the top, and build it again bonded into sound masonry.
      uk: Розберіть пошкоджену частину згори вниз і викладіть заново з перев'язкою з міцною кладкою.
      ru: Разберите повреждённую часть сверху вниз и выложите заново с перевязкой с прочной кладкой.
    - en: Ram the top joint with stiff mortar, and strike the props once it has its strength.
      uk: Закарбуйте верхній шов жорстким розчином і зніміть стояки, коли він набуде міцності.
      ru: Зачеканьте верхний шов жёстким раствором и снимите стойки, когда он наберёт прочность.
  limits:
    - en: The new masonry is designed for the load, and the cause of the damage is removed first.
      uk: Нову кладку розраховують на навантаження, а причину пошкодження усувають заздалегідь.
      ru: Новую кладку рассчитывают на нагрузку, а причину повреждения устраняют заранее.

masonry_belts:
  name:
    en: Tensioned steel belts
    uk: Напружені сталеві пояси
    ru: Напряжённые стальные пояса
  source: SP 427.1325800 12.3
  material: masonry
  cures: [belts]
  action: strengthen
  unit: m
  exposed_steel: true
  effort: 3
  steps:
    - en: Run tie bars round the building at the floors, over plates at its corners.
      uk: Прокладіть тяжі навколо будівлі на рівні перекриттів, з упорами на кутах.
      ru: Проложите тяжи вокруг здания на уровне перекрытий, с упорами на углах.
    - tension_tie
  limits:
    - en: Belts hold a settling building together. They add no strength in compression.
      uk: Пояси стягують будівлю, що осідає. Міцності на стиск вони не додають.
      ru: Пояса стягивают оседающее здание. Прочности на сжатие они не добавляют.

wall_ties:
  name:
    en: Tying back of the wall
    uk: Кріплення стіни тяжами
    ru: Крепление стены тяжами
  source: SP 427.1325800 12.6, 12.13
  material: masonry
  cures: [tying]
  action: strengthen
  exposed_steel: true
  effort: 2
  steps:
    - en: Anchor the wall to its cross walls or floors with tie bars and spreader plates. Pin a parted leaf to its backing.
      uk: Прикріпіть стіну тяжами з розподільними пластинами до поперечних стін чи перекриттів. Відшарований шар пришийте анкерами до основної кладки.
      ru: Прикрепите стену тяжами с распределительными пластинами к поперечным стенам или перекрытиям. Отслоившийся слой пришейте анкерами к основной кладке.
    - en: Tighten the ties without forcing the wall back, and fill the gap with mortar.
      uk: Натягніть тяжі, не повертаючи стіну силою, і заповніть щілину розчином.
      ru: Натяните тяжи, не возвращая стену силой, и заполните щель раствором.
  limits:
    - en: Not for a wall that leans by more than a third of its thickness.
      uk: Не для стіни з креном понад третину товщини.
      ru: Не для стены с креном более трети толщины.

lintel_beams:
  name:
    en: Steel beams at the lintel
    uk: Підсилення перемички сталевими балками
    ru: Усиление перемычки стальными балками
  source: SP 427.1325800 12.12
  material: masonry
  elements: [lintel, wall]
  cures: [capacity, bearing, missing]
  action: strengthen
  requires: [propping, wet_work]
  exposed_steel: true
  effort: 2
  by_rule: true
  steps:
    - prop
    - en: Chase in an angle or a channel over the opening on one face, then on the other. Bed them on mortar and bolt them together.
      uk: Заведіть у штрабу над прорізом кутик чи швелер з одного боку, потім з другого. Установіть їх на розчині та стягніть болтами.
      ru: Заведите в штрабу над проёмом уголок или швеллер с одной стороны, затем с другой. Установите их на растворе и стяните болтами.
  limits:
    - en: The masonry under their ends is repaired first.
      uk: Кладку під їхніми кінцями спочатку відновлюють.
      ru: Кладку под их концами сначала восстанавливают.

lintel_replacement:
  name:
    en: Replacement of the lintel
    uk: Заміна перемички
    ru: Замена перемычки
  source: SP 427.1325800 12.12
  material: masonry
  elements: [lintel]
  cures: [replace, capacity]
  action: replace
  requires: [dismantling, propping, wet_work]
  effort: 4
  steps:
    - en: Carry the wall and any floor over the opening on needles and props.
      uk: Обіпріть стіну й перекриття над прорізом на поперечні балки та стояки.
      ru: Обоприте стену и перекрытие над проёмом на поперечные балки и стойки.
    - en: Take out the lintel, make good its bearings, set the new one and ram the joint over it.
      uk: Розберіть перемичку, відновіть опори, установіть нову й закарбуйте шов над нею.
      ru: Разберите перемычку, восстановите опоры, установите новую и зачеканьте шов над ней.
  limits: [check_supports]

masonry_anchoring:
  name:
    en: New seat or anchors in masonry
    uk: Нова опора чи анкери в кладці
    ru: Новая опора или анкеры в кладке
  source: own reading
  material: masonry
  cures: [bearing, fixings]
  action: repair
  requires: [propping, wet_work]
  effort: 3
  steps:
    - en: Prop the member that bears on the masonry or is tied to it.
      uk: Підіпріть елемент, що спирається на кладку чи прикріплений до неї.
      ru: Подоприте элемент, который опирается на кладку или прикреплён к ней.
    - en: Give it a padstone or a steel seat of full length, and new anchors set in sound masonry.
      uk: Улаштуйте розподільну подушку чи сталевий столик повної довжини й нові анкери в міцній кладці.
      ru: Устройте распределительную подушку или стальной столик полной длины и новые анкеры в прочной кладке.
  limits: [check_supports]

repointing:
  name:
    en: Repointing
    uk: Відновлення швів кладки
    ru: Восстановление швов кладки
  source: Catalogue 10.9.15
  material: masonry
  cures: [pointing]
  action: repair
  unit: m2
  requires: [wet_work]
  effort: 1
  steps:
    - en: Rake the joints out to sound mortar, wash them, and pack them with mortar no harder than the units.
      uk: Розчистіть шви до міцного розчину, промийте й заповніть розчином, не твердішим за цеглу чи камінь.
      ru: Расчистите швы до прочного раствора, промойте и заполните раствором не твёрже кирпича или камня.
  limits:
    - en: The mortar deeper in the wall has to be sound.
      uk: Розчин у товщі стіни має бути міцним.
      ru: Раствор в толще стены должен быть прочным.

underpinning:
  name:
    en: Underpinning
    uk: Підсилення основи й фундаменту
    ru: Усиление основания и фундамента
  source: Catalogue 5.2
  material: any
  cures: [footing]
  action: strengthen
  unit: m
  turn: 4
  requires: [wet_work]
  effort: 4
  steps:
    - en: Open trial pits, find why the ground gives way, and stop any leak into it.
      uk: Відкрийте шурфи, з'ясуйте причину осідання й усуньте замочування основи.
      ru: Откройте шурфы, выясните причину осадки и устраните замачивание основания.
    - en: Widen or deepen the footing in short bays that do not adjoin, or carry it on piles.
      uk: Розширте чи заглибте фундамент короткими несуміжними захватками або пересадіть його на палі.
      ru: Уширьте или заглубите фундамент короткими несмежными захватками либо пересадите его на сваи.
  limits:
    - en: Only while the settlement goes on, and to a design based on a ground investigation.
      uk: Лише якщо осідання триває, і за проєктом на основі геологічних вишукувань.
      ru: Только если осадка продолжается, и по проекту на основе геологических изысканий.

damp_proofing:
  name:
    en: Damp-proofing and drying
    uk: Гідроізоляція та осушення
    ru: Гидроизоляция и осушение
  source: Catalogue 10.9.4
  material: [masonry, timber]
  cures: [damp]
  action: repair
  unit: m2
  turn: 2
  effort: 2
  steps:
    - en: Find where the water comes from and stop it. Against rising damp, form a new damp-proof course.
      uk: Знайдіть і усуньте джерело води. Проти капілярного підсмоктування відновіть горизонтальну гідроізоляцію.
      ru: Найдите и устраните источник воды. Против капиллярного подсоса восстановите горизонтальную гидроизоляцию.
    - en: Strip wet finishes, ventilate, and let the member dry.
      uk: Зніміть мокре оздоблення, забезпечте провітрювання й просушіть конструкцію.
      ru: Снимите мокрую отделку, обеспечьте проветривание и просушите конструкцию.
  limits:
    - en: It comes before any other repair of the member.
      uk: Її виконують перед будь-яким іншим ремонтом елемента.
      ru: Её выполняют перед любым другим ремонтом элемента.
