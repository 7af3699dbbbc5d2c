# What rules a method out. `excludes` names methods, or anything that a method requires.
stage: restrict

limits:
  load_for_bar_welding: 0.8  # of the design load
  load_for_tension_welding: 0.5

rules:
  # The site
  - id: exclude.site.welding
    when: {no_welding: true}
    then: {excludes: welding}
    source: NIISK 4.13
    text:
      en: Welding is forbidden here
      uk: Зварювання тут заборонене
      ru: Сварка здесь запрещена
  - id: exclude.site.welding.flame
    when: {no_welding: true}
    then: {excludes: hot_work}
    source: NIISK 4.13
    own_reading: true
    text:
      en: Where welding is forbidden, steel is not heated either
      uk: Де заборонене зварювання, сталь також не нагрівають
      ru: Где запрещена сварка, сталь также не нагревают
  - id: exclude.site.shutdown
    when: {no_shutdown: true}
    then: {excludes: shutdown}
    source: NIISK 4.13; Textbook 1.3.5
    text:
      en: The work needs a shutdown, which is not allowed
      uk: Роботи потребують зупинки виробництва, а вона неприпустима
      ru: Работы требуют остановки производства, а она недопустима
  - id: exclude.site.clearance
    when: {keep_clearance: true}
    then: {excludes: clearance}
    source: NIISK 4.13
    text:
      en: It takes up clearance that has to be kept
      uk: Спосіб зменшує габарит, який треба зберегти
      ru: Способ уменьшает габарит, который надо сохранить
  - id: exclude.site.timber
    when: {fire_hazard: true}
    then: {excludes: timber}
    source: NIISK 4.13, 4.16
    own_reading: true
    text:
      en: Timber has no place in a room with a fire hazard
      uk: У пожежонебезпечному приміщенні деревину не застосовують
      ru: В пожароопасном помещении древесину не применяют

  # Welding to the member
  - id: exclude.bars.high_strength
    when: {rebar: [A600, A800, A1000, At-IV, At-V, At-VI, At-VII, B-II, Vr-II, K-7]}
    then: {excludes: bar_welding}
    source: NIISK 4.44
    text: &unweldable
      en: Reinforcement of class {rebar} may not be welded to
      uk: До арматури класу {rebar} приварювати не можна
      ru: К арматуре класса {rebar} приваривать нельзя
  - id: exclude.bars.cold_worked
    when: {rebar: [A-IIv, A-IIIv, B500, B-I, Vr-I]}
    then: {excludes: bar_welding}
    source: NIISK 4.44
    own_reading: true
    text: *unweldable
  - id: exclude.bars.prestressed
    when: {prestressed: true}
    then: {excludes: bar_welding}
    source: NIISK 4.41, 4.44
    own_reading: true
    text:
      en: Nothing is welded to the bars of a prestressed member
      uk: До арматури попередньо напруженого елемента нічого не приварюють
      ru: К арматуре преднапряжённого элемента ничего не приваривают
  - id: exclude.bars.loaded
    when: {load_ratio: {gt: load_for_bar_welding}}
    then: {excludes: bar_welding}
    source: Textbook chapter 2
    text:
      en: Bars may not be welded to under {load_ratio} of the design load, which is over {limit}
      uk: Не можна приварювати до арматури за навантаження {load_ratio} розрахункового, понад {limit}
      ru: Нельзя приваривать к арматуре при нагрузке {load_ratio} расчётной, более {limit}
  - id: exclude.steel.loaded_tie
    when: {material: steel, needs: {has: tension}, load_ratio: {gt: load_for_tension_welding}}
    then: {excludes: [added_section, welded_rods]}
    source: NIISK 5.33
    own_reading: true
    text:
      en: A tension member may not be welded along under {load_ratio} of the design load, which is over {limit}
      uk: Не можна приварювати до розтягнутого елемента за навантаження {load_ratio} розрахункового, понад {limit}
      ru: Нельзя приваривать к растянутому элементу при нагрузке {load_ratio} расчётной, более {limit}
  - id: exclude.steel.hot_work
    when: {no_hot_work: true}
    then: {excludes: hot_work}
    source: NIISK table 10
    text:
      en: Steel that the fire has scaled may not be worked hot
      uk: Сталь з окалиною після пожежі не можна обробляти в гарячому стані
      ru: Сталь с окалиной после пожара нельзя подвергать горячей обработке

  # The way the member works
  - id: exclude.over_reinforced
    when: {over_reinforced: true}
    then: {excludes: [overlay_tension, prestressed_bars, horizontal_tie, trussed_tie]}
    source: NIISK 4.29, 4.49
    own_reading: true
    text:
      en: The member is over-reinforced, and more tension steel alone would crush its compression zone
      uk: Елемент переармований, і сама лише додаткова розтягнута арматура зруйнує стиснуту зону
      ru: Элемент переармирован, и одна лишь дополнительная растянутая арматура разрушит сжатую зону
  - id: exclude.eccentric
    when: {under_moment: true}
    then: {excludes: [spiral_jacket, steel_cage]}
    source: NIISK 4.21; Textbook 4.1
    text:
      en: It suits only an axially loaded column
      uk: Спосіб придатний лише для центрально стиснутої колони
      ru: Способ пригоден только для центрально сжатой колонны
  - id: exclude.reversing_moment
    when: {moment_reverses: true}
    then: {excludes: prestressed_strut_one_side}
    source: Textbook 5.1
    text:
      en: The moment reverses, and a strut on one side helps only one way
      uk: Момент знакозмінний, а однобічна розпірка допомагає лише в одному напрямку
      ru: Момент знакопеременный, а односторонняя распорка помогает только в одном направлении
  - id: exclude.broken_bars
    when: {element: column, degree: severe, bars_broken: true}
    then: {excludes: [column_overlay_one_side, column_overlay_two_sides, column_shirt]}
    source: Lectures figure 4
    text:
      en: An overlay hangs on the column's own bars, and these are badly damaged
      uk: Нарощування тримається на арматурі колони, а вона значно пошкоджена
      ru: Наращивание держится на арматуре колонны, а она значительно повреждена
  - id: exclude.no_bond
    when: {oil_soaked: true}
    then: {excludes: &bonded [overlay_compression, overlay_both]}
    source: NIISK 4.30
    text:
      en: New concrete will not bond to the oily top face
      uk: Новий бетон не зчепиться з промасленою верхньою гранню
      ru: Новый бетон не сцепится с промасленной верхней гранью

  # A limit that could not be read is taken to apply.
  - id: exclude.unread.welding
    when: {no_welding_unread: true}
    then: {excludes: [welding, hot_work]}
    source: NIISK 4.13
    own_reading: true
    text:
      en: The cell on welding could not be read, so welding is taken as forbidden
      uk: Клітинку про зварювання не вдалося прочитати, тому його вважають забороненим
      ru: Ячейку о сварке не удалось прочитать, поэтому она считается запрещённой
  - id: exclude.unread.shutdown
    when: {no_shutdown_unread: true}
    then: {excludes: shutdown}
    source: NIISK 4.13
    own_reading: true
    text:
      en: The cell on shutdown could not be read, so a shutdown is taken as not allowed
      uk: Клітинку про зупинку не вдалося прочитати, тому зупинку вважають неприпустимою
      ru: Ячейку об остановке не удалось прочитать, поэтому остановка считается недопустимой
  - id: exclude.unread.clearance
    when: {keep_clearance_unread: true}
    then: {excludes: clearance}
    source: NIISK 4.13
    own_reading: true
    text:
      en: The cell on clearance could not be read, so the clearance is kept
      uk: Клітинку про габарит не вдалося прочитати, тому габарит зберігають
      ru: Ячейку о габарите не удалось прочитать, поэтому габарит сохраняется
  - id: exclude.unread.fire_hazard
    when: {fire_hazard_unread: true}
    then: {excludes: timber, warns: true, concerns: exposed_steel}
    source: NIISK 4.16
    own_reading: true
    text:
      en: "The cell on fire hazard could not be read, so a hazard is assumed: no timber, and new steel is encased"
      uk: "Клітинку про пожежну небезпеку не вдалося прочитати, тому її припускають: без деревини, нову сталь обетоновують"
      ru: "Ячейку о пожарной опасности не удалось прочитать, поэтому она предполагается: без древесины, новую сталь обетонируют"
  - id: exclude.unread.rebar
    when: {rebar_unread: true}
    then: {excludes: bar_welding}
    source: NIISK 4.44
    own_reading: true
    text:
      en: The class of the bars could not be read, so they are taken as unweldable
      uk: Клас арматури не вдалося прочитати, тому її вважають незварюваною
      ru: Класс арматуры не удалось прочитать, поэтому она считается несвариваемой
  - id: exclude.unread.prestressed
    when: {prestressed_unread: true}
    then: {excludes: bar_welding}
    source: NIISK 4.44
    own_reading: true
    text:
      en: The cell on prestress could not be read, so nothing is welded to the bars
      uk: Клітинку про попереднє напруження не вдалося прочитати, тому до арматури нічого не приварюють
      ru: Ячейку о преднапряжении не удалось прочитать, поэтому к арматуре ничего не приваривают
  - id: exclude.unread.load
    when: {load_ratio_unread: true}
    then: {excludes: bar_welding}
    source: Textbook chapter 2
    own_reading: true
    text: &load_unread
      en: The load during the work could not be read exactly, so it is taken as too high for this welding
      uk: Навантаження під час робіт не вдалося точно прочитати, тому його вважають зависоким для такого зварювання
      ru: Нагрузку во время работ не удалось точно прочитать, поэтому она считается слишком высокой для такой сварки
  - id: exclude.unread.load_on_tie
    when: {material: steel, needs: {has: tension}, load_ratio_unread: true}
    then: {excludes: [added_section, welded_rods]}
    source: NIISK 5.33
    own_reading: true
    text: *load_unread
  - id: exclude.unread.no_bond
    when: {oil_soaked_unread: true}
    then: {excludes: *bonded}
    source: NIISK 4.30
    own_reading: true
    text:
      en: The cell on oil could not be read, so no bond to the top face is relied on
      uk: Клітинку про промаслення не вдалося прочитати, тому на зчеплення з верхньою гранню не розраховують
      ru: Ячейку о промасливании не удалось прочитать, поэтому на сцепление с верхней гранью не рассчитывают
  - id: exclude.no_column
    when: {element: lintel, needs: {has: bearing}}
    then: {excludes: [collar_seat, added_corbel]}
    source: survey
    own_reading: true
    text:
      en: A lintel rests on a wall, so there is no column to carry a seat
      uk: Перемичка спирається на стіну, тож колони для опорного столика немає
      ru: Перемычка опирается на стену, поэтому колонны для опорного столика нет
