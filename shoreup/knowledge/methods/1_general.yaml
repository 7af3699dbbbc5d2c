# Methods for any element, and the making good of concrete.

replace:
  name: {en: Replacement, uk: Заміна елемента, ru: Замена элемента}
  source: NIISK 2.6, 3.4, 4.2
  material: any
  cures: [replace, axial, tension, bending, hogging, shear, capacity, connection, tear]
  action: replace
  requires: [dismantling, unloading, shutdown]
  effort: 5
  steps:
    - en: Prop or take down everything that rests on the element, and brace its neighbours.
      uk: Підіпріть або демонтуйте все, що спирається на елемент, і розкріпіть сусідні.
      ru: Подоприте или демонтируйте всё, что опирается на элемент, и раскрепите соседние.
    - en: Remove the element, then inspect the seats and connections that it hid.
      uk: Демонтуйте елемент і огляньте опори та з'єднання, які він закривав.
      ru: Демонтируйте элемент и осмотрите опоры и соединения, которые он закрывал.
    - en: Erect and fix the new element, and pass the load to it.
      uk: Змонтуйте й закріпіть новий елемент і передайте на нього навантаження.
      ru: Смонтируйте и закрепите новый элемент и передайте на него нагрузку.
  limits:
    - en: The new element is designed to the codes in force, and is at least as strong as the old one was.
      uk: Новий елемент проєктують за чинними нормами, не слабшим за попередній до пошкодження.
      ru: Новый элемент проектируют по действующим нормам, не слабее прежнего до повреждения.

special_design:
  name:
    en: Propping and a special design
    uk: Тимчасове кріплення та індивідуальний проєкт
    ru: Временное крепление и индивидуальный проект
  source: NIISK 4.46, 5.4, own reading
  material: any
  cures: [capacity, axial, tension, bending, hogging, shear, connection, stability]
  action: strengthen
  requires: [unloading, propping]
  effort: 4
  by_rule: true
  steps:
    - prop
    - en: Have a repair designed for this case, or get one of the site limits lifted.
      uk: Замовте індивідуальний проєкт відновлення або домовтеся про зняття одного з обмежень.
      ru: Закажите индивидуальный проект восстановления или согласуйте снятие одного из ограничений.
  limits:
    - en: The props stay until that repair is built.
      uk: Стояки не знімають, доки відновлення не виконано.
      ru: Стойки не снимают, пока восстановление не выполнено.

surface_repair:
  name: {en: Surface repair, uk: Ремонт поверхні, ru: Ремонт поверхности}
  source: NIISK 4.2, tables 2, 3, appendix 1
  material: rc
  cures: [surface]
  action: repair
  unit: m2
  requires: [wet_work]
  effort: 1
  steps:
    - en: Clean off soot, dust and flaking concrete, and wet the surface.
      uk: Очистіть поверхню від кіптяви, пилу й відшарувань і зволожте її.
      ru: Очистите поверхность от копоти, пыли и отслоений и увлажните её.
    - en: Fill chips and rub fine cracks closed with cement or polymer-cement mortar.
      uk: Закладіть відколи й затріть тонкі тріщини цементним чи полімерцементним розчином.
      ru: Заделайте сколы и затрите тонкие трещины цементным или полимерцементным раствором.
  limits:
    - en: Only for damage within the cover. It adds no strength.
      uk: Лише для пошкоджень у межах захисного шару. Міцності не додає.
      ru: Только для повреждений в пределах защитного слоя. Прочности не добавляет.

crack_injection:
  name: {en: Crack injection, uk: Ін'єктування тріщин, ru: Инъектирование трещин}
  source: NIISK tables 2, 3, 12
  material: rc
  cures: [cracks]
  action: repair
  unit: m
  requires: [wet_work]
  effort: 1
  steps:
    - en: Blow the cracks clean, set ports along them and seal the face between the ports.
      uk: Продуйте тріщини, установіть уздовж них пакери й загерметизуйте поверхню між ними.
      ru: Продуйте трещины, установите вдоль них пакеры и загерметизируйте поверхность между ними.
    - en: Inject from the lowest port upwards, until the grout shows at the next one.
      uk: Нагнітайте суміш від нижнього пакера вгору, доки вона не з'явиться в наступному.
      ru: Нагнетайте состав от нижнего пакера вверх, пока он не появится в следующем.
  limits:
    - en: The crack must have stopped growing. Injection does not make up for yielded or broken bars.
      uk: Тріщина має стабілізуватися. Ін'єктування не компенсує текучості чи розриву арматури.
      ru: Трещина должна стабилизироваться. Инъектирование не возмещает текучести или разрыва арматуры.

recast:
  name: {en: Recasting of damaged concrete, uk: Перебетонування, ru: Перебетонирование}
  source: NIISK 4.17, 4.42, tables 2, 3
  material: rc
  cures: [concrete]
  action: repair
  unit: m2
  requires: [wet_work]
  effort: 2
  steps:
    - en: Cut back to sound concrete in rectangular pockets, without nicking the bars.
      uk: Вирубайте бетон до міцного прямокутними ділянками, не пошкоджуючи арматури.
      ru: Вырубите бетон до прочного прямоугольными участками, не повреждая арматуру.
    - en: Clean and straighten the bars, and wash the pocket.
      uk: Очистіть і виправте арматуру, промийте порожнину.
      ru: Очистите и выправьте арматуру, промойте полость.
    - cast
  limits:
    - en: The main faces of a pocket are square to the force.
      uk: Основні грані вирубки розташовують перпендикулярно до зусилля.
      ru: Основные грани вырубки располагают перпендикулярно усилию.
    - concrete_class
