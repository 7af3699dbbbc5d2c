# Strengthening of beams in shear.
jacket:
  en: "A {thickness} mm closed jacket of {concrete} at each support, with stirrups {stirrups} {rebar}"
  uk: "Замкнена обойма {thickness} мм із бетону {concrete} біля кожної опори, хомути {stirrups} {rebar}"
  ru: "Замкнутая обойма {thickness} мм из бетона {concrete} у каждой опоры, хомуты {stirrups} {rebar}"
external_stirrups:
  en: "External studs {stirrups} {rebar} on angles {angle} at each support"
  uk: "Зовнішні хомути-шпильки {stirrups} {rebar} на кутиках {angle} біля кожної опори"
  ru: "Наружные хомуты-шпильки {stirrups} {rebar} на уголках {angle} у каждой опоры"
prestressed_stirrups:
  en: "Prestressed stirrups {stirrups} {rebar} on angles {angle} at each support"
  uk: "Попередньо напружені хомути {stirrups} {rebar} на кутиках {angle} біля кожної опори"
  ru: "Предварительно напряжённые хомуты {stirrups} {rebar} на уголках {angle} у каждой опоры"

heading_old_web: {en: The damaged web, uk: Пошкоджене ребро, ru: Повреждённое ребро}
residual: {en: Shear that the damaged member bears, uk: "Поперечна сила, яку сприймає пошкоджений елемент", ru: "Поперечная сила, воспринимаемая повреждённым элементом"}
zone: {en: Strengthened length at each support, uk: Довжина підсилення біля кожної опори, ru: Длина усиления у каждой опоры}
whole_span: {en: "Strengthened length from each support, as the load moves", uk: Довжина підсилення від кожної опори за рухомого навантаження, ru: Длина усиления от каждой опоры при подвижной нагрузке}
close: {en: Widest spacing of working stirrups, uk: Найбільший крок розрахункових хомутів, ru: Наибольший шаг расчётных хомутов}
apart: {en: Closest stirrup spacing, uk: Найменший крок хомутів, ru: Наименьший шаг хомутов}
bendable: {en: Greatest stirrup diameter, uk: Найбільший діаметр хомутів, ru: Наибольший диаметр хомутов}
added_moment: {en: Mid-span moment from the weight of the jackets, uk: Момент у прольоті від ваги обойм, ru: Момент в пролёте от веса обойм}
legs: {en: Number of bars in one cross-section, uk: Кількість стрижнів в одному перерізі, ru: Число стержней в одном сечении}
legs_to_a_rib: {en: A bar on both sides of each rib, uk: Стрижні з обох боків кожного ребра, ru: Стержни с обеих сторон каждого ребра}
inside_thread: {en: Diameter inside the thread, uk: Внутрішній діаметр різьби, ru: Внутренний диаметр резьбы}
hole: {en: Diameter of the hole, uk: Діаметр отвору, ru: Диаметр отверстия}
widest_hole: {en: Widest hole in any angle, uk: Найбільший отвір у кутику, ru: Наибольшее отверстие в уголке}
hole_fits: {en: The hole fits the angle, uk: Розміщення отвору в кутику, ru: Размещение отверстия в уголке}
bar_force: {en: Full strength of one bar, uk: Несуча здатність одного стрижня, ru: Несущая способность одного стержня}
angle_modulus: {en: "Section modulus of the angle {name}", uk: "Момент опору кутика {name}", ru: "Момент сопротивления уголка {name}"}
angle_thickness: {en: Thickness of the angle, uk: Товщина полиці кутика, ru: Толщина полки уголка}
angle_holds: {en: Bending of the cross angle's overhang, uk: Згин консолі поперечного кутика, ru: Изгиб консоли поперечного уголка}
modulus: {en: Modulus of elasticity of the bars, uk: Модуль пружності стрижнів, ru: Модуль упругости стержней}
not_overstressed: {en: Greatest prestress, uk: Найбільше попереднє напруження, ru: Наибольшее предварительное напряжение}
free_length: {en: Length of a bar between its angles, uk: Довжина стрижня між кутиками, ru: Длина стержня между уголками}
pull_in: {en: Pull-in of each bar at mid-depth, uk: Відхилення кожного стрижня посередині висоти, ru: Отклонение каждого стержня посередине высоты}
room_to_pull: {en: Room to draw a pair together, uk: Відстань для стягування пари стрижнів, ru: Расстояние для стягивания пары стержней}

zone_assumed:
  en: The strengthened length presumes a uniform load. Extend it to the nearest point load, and past every inclined crack or damaged part of the web.
  uk: Довжину підсилення визначено для рівномірного навантаження. Продовжте її до найближчої зосередженої сили та за всі похилі тріщини й пошкодження ребра.
  ru: Длина усиления определена для равномерной нагрузки. Продлите её до ближайшей сосредоточенной силы и за все наклонные трещины и повреждения ребра.
ask_span:
  en: Give the span, which sets the length to be strengthened at each support.
  uk: Вкажіть проліт, від якого залежить довжина підсилення біля кожної опори.
  ru: Укажите пролёт, от которого зависит длина усиления у каждой опоры.
monolithic:
  en: Old and new concrete are taken to work as one (NIISK 4.18), so the old faces must be cleaned and roughened.
  uk: Прийнято, що наявний і новий бетон працюють спільно (НДІБК 4.18), тому старі грані треба очистити й насікти.
  ru: Принято, что существующий и новый бетон работают совместно (НИИСК 4.18), поэтому старые грани нужно очистить и насечь.
heading_bending: {en: Bending of the repaired member, uk: Згин підсиленого елемента, ru: Изгиб усиленного элемента}
ask_moment:
  en: This repair adds no strength in bending. Give the design sagging moment, so that the member can be checked under it.
  uk: Це підсилення не додає міцності на згин. Вкажіть розрахунковий момент у прольоті, щоб перевірити на нього елемент.
  ru: Это усиление не добавляет прочности на изгиб. Укажите расчётный момент в пролёте, чтобы проверить на него элемент.
tighten_nuts:
  en: The angles are bedded on mortar, and the nuts are tightened and locked before the load returns (NIISK 4.54, 4.56).
  uk: Кутики ставлять на розчин, а гайки затягують і фіксують до повернення навантаження (НДІБК 4.54, 4.56).
  ru: Уголки ставят на раствор, а гайки затягивают и фиксируют до возврата нагрузки (НИИСК 4.54, 4.56).
take_up_slack:
  en: The pull-in allows for the give of the angles on their mortar (NIISK 4.28). That give varies, so measure the bars' stretch while drawing them together, and stop at the prestress (NIISK 4.55).
  uk: Відхилення враховує податливість кутиків на розчині (НДІБК 4.28). Вона буває різною, тому під час стягування вимірюйте подовження стрижнів і зупиніться на заданому напруженні (НДІБК 4.55).
  ru: Отклонение учитывает податливость уголков на растворе (НИИСК 4.28). Она бывает разной, поэтому при стягивании измеряйте удлинение стержней и остановитесь на заданном напряжении (НИИСК 4.55).
needs_main_bars:
  en: "The old member is not counted, so this holds only with a repair in bending that replaces its main bars."
  uk: "Наявний елемент не враховано, тому результат чинний лише разом із підсиленням на згин, що замінює робочу арматуру."
  ru: "Существующий элемент не учтён, поэтому результат действителен только вместе с усилением на изгиб, заменяющим рабочую арматуру."
repair_shear:
  en: "Shear force added by the repair in bending"
  uk: "Поперечна сила від підсилення на згин"
  ru: "Поперечная сила от усиления на изгиб"
round_overlay:
  en: "The jacket goes round the overlay too, so that its stirrups enclose the new bars. The drawing shows the overlay's concrete but not its bars."
  uk: "Обойма охоплює й нарощування, щоб її хомути обіймали нову арматуру. На кресленні показано бетон нарощування без його арматури."
  ru: "Обойма охватывает и наращивание, чтобы её хомуты огибали новую арматуру. На чертеже показан бетон наращивания без его арматуры."
moment_borne:
  en: "Bending with the weight of the jackets"
  uk: "Згин з урахуванням ваги обойм"
  ru: "Изгиб с учётом веса обойм"
moment_passed_on:
  en: "The jackets' weight adds {moment} kN·m at mid-span to the demand in bending."
  uk: "Вага обойм додає {moment} кН·м до розрахункового моменту в прольоті."
  ru: "Вес обойм добавляет {moment} кН·м к расчётному моменту в пролёте."
clamp_to_a_rib:
  en: Each rib has its own pair of bars and its own angles. The drawing shows both ribs as one web.
  uk: Кожне ребро має власну пару стрижнів і власні кутики. На кресленні обидва ребра показано як одне.
  ru: У каждого ребра своя пара стержней и свои уголки. На чертеже оба ребра показаны как одно.
through_overlay:
  en: "The bars span the overlay too, {depth} mm in all, and their angles are set on it once it has hardened. The drawing shows the overlay's concrete but not its bars."
  uk: "Стрижні охоплюють і нарощування, разом {depth} мм, а кутики ставлять на нього після тверднення. На кресленні показано бетон нарощування без його арматури."
  ru: "Стержни охватывают и наращивание, всего {depth} мм, а уголки ставят на него после твердения. На чертеже показан бетон наращивания без его арматуры."
