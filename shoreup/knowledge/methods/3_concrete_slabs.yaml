# Slabs, their bearings, and roofs.

void_cages:
  name: {en: Cages cast into the voids, uk: Каркаси в порожнинах, ru: Каркасы в пустотах}
  source: NIISK 4.37; Textbook 1.1
  material: rc
  elements: [hollow_core_slab]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.beams.void_cages:VoidCages"}
  requires: [wet_work, unloading, shutdown]
  interplay: .sizing.interplay:Flexure
  effort: 2
  steps:
    - unload
    - open_voids
    - en: Lower a cage into each, on spacers, over the whole span.
      uk: Опустіть у кожну каркас на фіксаторах, на весь проліт.
      ru: Опустите в каждую каркас на фиксаторах, на весь пролёт.
    - cast
  limits:
    - en: The slab must carry the fresh concrete, or be propped.
      uk: Плита має витримувати вагу свіжого бетону, інакше її підпирають.
      ru: Плита должна выдерживать вес свежего бетона, иначе её подпирают.
    - concrete_class

continuity:
  name: {en: Slabs made continuous, uk: Створення нерозрізності, ru: Создание неразрезности}
  source: Continuity figure 1; Lectures figure 19; Textbook 1.3.3
  material: rc
  elements: [hollow_core_slab]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.continuous.continuity:Continuity"}
  requires: [wet_work, unloading, shutdown]
  interplay: .sizing.interplay:Flexure
  effort: 3
  steps:
    - unload
    - open_voids
    - en: Lay cages with top bars across each inner support, and fill the gap between the slab ends.
      uk: Укладіть каркаси з верхньою арматурою над кожною середньою опорою й заповніть шов між торцями плит.
      ru: Уложите каркасы с верхней арматурой над каждой средней опорой и заполните шов между торцами плит.
    - cast
  limits:
    - en: The top bars run past the point of zero moment by their anchorage length.
      uk: Надопорну арматуру заводять за нульову точку моментів на довжину анкерування.
      ru: Надопорную арматуру заводят за нулевую точку моментов на длину анкеровки.
    - en: Only load added after the work is carried by the continuous slab.
      uk: Навантаження, що діє під час робіт, залишається на розрізній схемі.
      ru: Нагрузка, действующая во время работ, остаётся на разрезной схеме.

second_slab:
  name: {en: Second slab over the old, uk: Друга плита поверх наявної, ru: Вторая плита поверх существующей}
  source: NIISK 4.30
  material: rc
  elements: [slab, ribbed_slab, hollow_core_slab, roof]
  cures: [bending]
  action: strengthen
  requires: [wet_work, unloading, shutdown, clearance]
  effort: 3
  by_rule: true
  steps:
    - prop
    - en: Lay the full reinforcement of a new slab on the old one.
      uk: Укладіть на наявну плиту повне армування нової.
      ru: Уложите на существующую плиту полное армирование новой.
    - cast
  limits:
    - en: The two slabs are not bonded, so their separate capacities add.
      uk: Плити не зчеплені, тож їхні несучі здатності лише додаються.
      ru: Плиты не сцеплены, поэтому их несущие способности только складываются.
    - check_supports

cross_ribs:
  name: {en: Added cross ribs, uk: Підведення поперечних ребер, ru: Подведение поперечных рёбер}
  source: NIISK 4.30, 4.35
  material: rc
  elements: [slab]
  cures: [bending, shear]
  action: strengthen
  requires: [own_strength, wet_work, unloading, shutdown, clearance]
  effort: 3
  steps:
    - prop
    - en: Cut slots in the slab, hang formwork below them and set the cages; or wedge steel ribs under it.
      uk: Прорубайте щілини в плиті, підвісьте під ними опалубку й установіть каркаси; або підклиньте сталеві ребра.
      ru: Прорубите щели в плите, подвесьте под ними опалубку и установите каркасы; либо подклиньте стальные рёбра.
    - cast
  limits:
    - en: A rib is up to 100 mm wide and 1/12 to 1/10 of its span deep.
      uk: Ширина ребра — до 100 мм, висота — від 1/12 до 1/10 прольоту.
      ru: Ширина ребра — до 100 мм, высота — от 1/12 до 1/10 пролёта.
    - new_scheme

load_sharing:
  name: {en: Load passed to neighbouring slabs, uk: Передавання навантаження на сусідні плити, ru: Передача нагрузки на соседние плиты}
  source: Lectures figure 19
  material: rc
  elements: [ribbed_slab, hollow_core_slab]
  cures: [bending]
  action: strengthen
  requires: [wet_work, unloading]
  effort: 3
  by_rule: true
  steps:
    - unload
    - en: Clear the joints on both sides, set connectors in them and grout them.
      uk: Розчистіть шви з обох боків, установіть у них з'єднувальні елементи й замонолітьте.
      ru: Расчистите швы с обеих сторон, установите в них соединительные элементы и замонолитьте.
  limits:
    - en: Only for one weak slab between sound ones that have strength to spare.
      uk: Лише для однієї слабкої плити між справними, що мають запас міцності.
      ru: Только для одной слабой плиты между исправными, имеющими запас прочности.

void_end_cages:
  name: {en: Cages in the voids at the support, uk: Каркаси в порожнинах біля опори, ru: Каркасы в пустотах у опоры}
  source: NIISK 4.37; Lectures figure 21
  material: rc
  elements: [hollow_core_slab]
  cures: [shear, bearing]
  action: strengthen
  requires: [wet_work, unloading]
  effort: 1
  steps:
    - prop
    - open_voids
    - &over_the_support
      en: Set cages with stirrups that reach over the support.
      uk: Установіть каркаси з поперечною арматурою, заведені на опору.
      ru: Установите каркасы с поперечной арматурой, заведённые на опору.
    - cast
  limits:
    - &past_the_crack
      en: The cages are anchored beyond the cracked or unsupported length.
      uk: Каркаси заанкерюють за межами ділянки з тріщинами чи без обпирання.
      ru: Каркасы заанкеривают за пределами участка с трещинами или без опирания.
    - concrete_class

joint_cages:
  name: {en: Cages in the joints between slabs, uk: Каркаси у швах між плитами, ru: Каркасы в швах между плитами}
  source: NIISK 4.36; Lectures figure 19, 21
  material: rc
  elements: [ribbed_slab, hollow_core_slab, roof]
  cures: [shear, bearing]
  action: strengthen
  requires: [wet_work, unloading]
  effort: 2
  steps:
    - prop
    - en: Clear and wash the joints between the slabs.
      uk: Розчистіть і промийте шви між плитами.
      ru: Расчистите и промойте швы между плитами.
    - *over_the_support
    - cast
  limits:
    - en: A widened joint takes two flat cages. The concrete has fine aggregate.
      uk: У розширений шов ставлять два плоскі каркаси. Бетон — дрібнозернистий.
      ru: В уширенный шов ставят два плоских каркаса. Бетон — мелкозернистый.
    - *past_the_crack

bearing_seat:
  name: {en: Steel bearing seat, uk: Опорний столик, ru: Опорный столик}
  source: NIISK 4.36, 4.37
  material: rc
  elements: [slab, ribbed_slab, roof, purlin, stair, other]
  cures: [bearing]
  action: strengthen
  requires: [welding]
  exposed_steel: true
  effort: 1
  steps:
    - en: Fix a stiffened angle seat to the beam's cast-in plates, or hang it from a yoke or holders over the beam.
      uk: Закріпіть столик із кутика з ребрами на закладних деталях ригеля або підвісьте його на хомуті чи тримачах.
      ru: Закрепите столик из уголка с рёбрами на закладных деталях ригеля или подвесьте его на хомуте или держателях.
    - wedge
  limits:
    - en: The seat takes the whole reaction of the rib.
      uk: Столик розраховують на всю опорну реакцію ребра.
      ru: Столик рассчитывают на всю опорную реакцию ребра.

bearing_stool:
  name: {en: Stool under a shifted rib, uk: Столик-стояк під зміщене ребро, ru: Столик-стойка под смещённое ребро}
  source: NIISK 4.36
  material: rc
  elements: [ribbed_slab, roof]
  cures: [bearing]
  action: strengthen
  requires: [welding]
  exposed_steel: true
  effort: 2
  by_rule: true
  steps:
    - en: Weld a short I-section or two angles to the bearing plate of the roof beam, under the rib.
      uk: Приваріть під ребром відрізок двотавра чи два кутики до опорного листа кроквяної конструкції.
      ru: Приварите под ребром отрезок двутавра или два уголка к опорному листу стропильной конструкции.
    - wedge
  limits:
    - &tie_the_rib
      en: A rib that has moved onto the next beam is tied to the slab's other rib, never welded to that beam.
      uk: Ребро, що зсунулося на сусідню балку, з'єднують стяжкою з другим ребром плити, а до цієї балки не приварюють.
      ru: Ребро, сместившееся на соседнюю балку, соединяют стяжкой со вторым ребром плиты, а к этой балке не приваривают.

beam_gap_filling:
  name: {en: Concreting between the beam ends, uk: Бетонування зазору між торцями балок, ru: Бетонирование зазора между торцами балок}
  source: NIISK 4.36
  material: rc
  elements: [ribbed_slab, roof]
  cures: [bearing]
  action: strengthen
  requires: [wet_work]
  effort: 2
  by_rule: true
  steps:
    - prop
    - en: Clean and shutter the gap between the beam ends, up to the underside of the rib.
      uk: Очистіть зазор між торцями балок і встановіть опалубку до низу ребра.
      ru: Очистите зазор между торцами балок и установите опалубку до низа ребра.
    - cast
  limits: [*tie_the_rib, concrete_class]

flange_recast:
  name: {en: Recasting the slab at a hole, uk: Перебетонування полиці, ru: Перебетонирование полки}
  source: NIISK 4.33, table 11
  material: rc
  elements: [slab, ribbed_slab, hollow_core_slab, roof]
  cures: [hole]
  action: repair
  unit: m2
  requires: [wet_work]
  effort: 1
  steps:
    - en: Square off the hole, keeping the old mesh, and hang formwork below it.
      uk: Обрубайте пробоїну до прямокутної, зберігши наявну сітку, і підвісьте знизу опалубку.
      ru: Обрубите пробоину до прямоугольной, сохранив существующую сетку, и подвесьте снизу опалубку.
    - en: Lap new mesh with the old.
      uk: Укладіть нову сітку внапуск із наявною.
      ru: Уложите новую сетку внахлёстку с существующей.
    - cast
  limits:
    - en: Ribs that have lost strength are restored first.
      uk: Спершу відновлюють ребра, що втратили несучу здатність.
      ru: Сначала восстанавливают рёбра, потерявшие несущую способность.

sheet_cover:
  name: {en: Corrugated sheets over a hole, uk: Настил із хвилястих листів, ru: Настил из волнистых листов}
  source: NIISK 4.33
  material: rc
  elements: [roof]
  cures: [hole]
  action: repair
  unit: m2
  effort: 2
  steps:
    - en: Remove loose concrete and span the hole with heavy-profile sheets, within the depth of the insulation.
      uk: Приберіть слабкий бетон і перекрийте пробоїну листами посиленого профілю в товщі утеплювача.
      ru: Уберите слабый бетон и перекройте пробоину листами усиленного профиля в толще утеплителя.
  limits:
    - en: For roofs only, on sound ribs. The source names asbestos cement; use sheets that are free of asbestos.
      uk: Лише для покриттів зі справними ребрами. Джерело називає азбестоцемент; застосовуйте безазбестові листи.
      ru: Только для покрытий с исправными рёбрами. Источник называет асбестоцемент; применяйте безасбестовые листы.

roofing_repair:
  name: {en: Roofing repair, uk: Ремонт покрівлі, ru: Ремонт кровли}
  source: NIISK 4.32, table 11
  material: any
  cures: [roofing]
  action: repair
  unit: m2
  effort: 1
  steps:
    - en: Cut the damaged layers back to dry, sound material.
      uk: Виріжте пошкоджені шари до сухого й цілого матеріалу.
      ru: Вырежьте повреждённые слои до сухого и целого материала.
    - en: Renew the vapour barrier, insulation, screed and membrane in turn.
      uk: Послідовно відновіть пароізоляцію, утеплювач, стяжку й килим.
      ru: Последовательно восстановите пароизоляцию, утеплитель, стяжку и ковёр.
  limits:
    - en: The new layers weigh no more than the old.
      uk: Нові шари не важчі за попередні.
      ru: Новые слои не тяжелее прежних.

roof_movement_joints:
  name: {en: Movement joints in the roof, uk: Деформаційні шви в покритті, ru: Деформационные швы в покрытии}
  source: NIISK 4.106
  material: rc
  elements: [roof, ribbed_slab]
  cures: [movement]
  action: repair
  unit: m
  effort: 1
  steps:
    - en: Rake out the joints between the slabs. Seal the long ones with elastic filler and flash over the cross ones.
      uk: Розчистіть шви між плитами. Поздовжні заповніть еластичним герметиком, поперечні накрийте нащільником.
      ru: Расчистите швы между плитами. Продольные заполните эластичным герметиком, поперечные накройте нащельником.
    - en: Fit V-shaped galvanised expansion strips in the movement joints.
      uk: Установіть у деформаційних швах V-подібні оцинковані компенсатори.
      ru: Установите в деформационных швах V-образные оцинкованные компенсаторы.
  limits:
    - en: The V is at least half as deep as the joint's greatest expected opening.
      uk: Висота компенсатора — від половини найбільшого розрахункового розкриття шва.
      ru: Высота компенсатора — от половины наибольшего расчётного раскрытия шва.
