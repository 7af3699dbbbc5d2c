# Warnings (`warns`) and blanks to fill in (`asks`). With `concerns`, a rule speaks only when the
# shortlist holds such a method.
stage: restrict

limits:
  load_for_column_welding: 0.6  # of the design load: a live share of 40 % is off

rules:
  - id: warn.not_calculated
    when: {needs: {known: true}}
    then: {warns: true, concerns: not_calculated}
    source: NIISK 4.23, 4.24, 5.12
    text:
      en: A method that the program does not calculate is only a scheme, which an engineer has to calculate
      uk: Для способу, якого програма не розраховує, запропоновано лише схему; розрахувати її має інженер
      ru: Для способа, который программа не рассчитывает, предложена только схема; рассчитать её должен инженер
  - id: warn.fire_hazard
    when: {fire_hazard: true}
    then: {warns: true, concerns: exposed_steel}
    source: NIISK 4.16, 4.56
    text:
      en: In a room with a fire hazard the new steel has to be encased in concrete
      uk: У пожежонебезпечному приміщенні нову сталь треба обетонувати
      ru: В пожароопасном помещении новую сталь надо обетонировать
  - id: warn.aggressive
    when: {aggressive: true}
    then: {warns: true, concerns: exposed_steel}
    source: NIISK 4.15, 4.56
    text:
      en: In an aggressive environment the new steel needs a corrosion protection designed for it
      uk: В агресивному середовищі новій сталі потрібен протикорозійний захист за проєктом
      ru: В агрессивной среде новой стали нужна противокоррозионная защита по проекту
  - id: warn.aggressive.unread
    when: {aggressive_unread: true}
    then: {warns: true, concerns: exposed_steel}
    source: NIISK 4.15
    own_reading: true
    text:
      en: The cell on the environment could not be read, so the new steel is protected from corrosion as in an aggressive one
      uk: Клітинку про середовище не вдалося прочитати, тому нову сталь захищають як в агресивному
      ru: Ячейку о среде не удалось прочитать, поэтому новую сталь защищают как в агрессивной
  - id: warn.aggressive.concrete
    when: {material: rc, aggressive: true, needs: {has: [bending, shear, axial, tension, capacity]}}
    then: {warns: true}
    source: NIISK 4.15, 4.24
    text:
      en: In an aggressive environment the new concrete has to resist it, and crack widths have to be checked
      uk: В агресивному середовищі новий бетон має бути стійким до нього, а розкриття тріщин треба перевірити
      ru: В агрессивной среде новый бетон должен быть стойким к ней, а раскрытие трещин надо проверить
  - id: warn.clearance
    when: {keep_clearance: true}
    then: {warns: true, concerns: exposed_steel}
    source: NIISK 4.13
    own_reading: true
    text:
      en: Steel fixed to the member still stands a few centimetres proud of it, so check that it fits
      uk: Сталь, закріплена на елементі, все ж виступає на кілька сантиметрів, тож перевірте габарит
      ru: Сталь, закреплённая на элементе, всё же выступает на несколько сантиметров, поэтому проверьте габарит
  - id: warn.dust
    when: {no_welding: true, fire_hazard: true}
    then: {warns: true, concerns: wet_work}
    source: NIISK 4.13
    text:
      en: Where there is a risk of explosion, concrete has to be cut and roughened without raising dust
      uk: У вибухонебезпечному приміщенні бетон вирубують і насікають без утворення пилу
      ru: Во взрывоопасном помещении бетон вырубают и насекают без образования пыли
  - id: warn.a500
    when: {rebar: A500}
    then: {warns: true, concerns: bar_welding}
    source: NIISK 4.44
    own_reading: true
    text:
      en: Confirm that the A500 bars are of the weldable kind, A500C
      uk: Переконайтеся, що арматура A500 зварювана, тобто A500C
      ru: Убедитесь, что арматура A500 свариваемая, то есть A500C
  - id: warn.scaled_steel
    when: {no_hot_work: true}
    then: {warns: true, concerns: welding}
    source: NIISK table 10
    own_reading: true
    text:
      en: Cut the overheated steel without flame, and prove it with a trial weld before welding to it
      uk: Перегріту сталь ріжте без полум'я, а перед зварюванням перевірте пробним швом
      ru: Перегретую сталь режьте без пламени, а перед сваркой проверьте пробным швом
  - id: warn.loaded_column
    when: {material: steel, compressed: true, load_ratio: {gt: load_for_column_welding}}
    then: {warns: true, concerns: added_section}
    source: NIISK 5.56
    own_reading: true
    text:
      en: With {load_ratio} of the design load on it, over {limit}, a strut is welded to only if prestressed supports cannot be used
      uk: За навантаження {load_ratio} розрахункового, понад {limit}, до стиснутого елемента приварюють, лише якщо напружені стояки неможливі
      ru: При нагрузке {load_ratio} расчётной, более {limit}, к сжатому элементу приваривают, только если напряжённые стойки невозможны
  - id: warn.corroded_wire
    when: {rebar: [B-II, Vr-II, K-7], rebar_corrosion_pct: {gt: 0}, needs: {lacks: replace}}
    then: {warns: true}
    source: Textbook chapter 2
    text:
      en: Corroded high-strength wire counts for nothing, so the strengthening has to carry the whole load
      uk: Кородований високоміцний дріт не враховують, тому підсилення має нести все навантаження
      ru: Корродированную высокопрочную проволоку не учитывают, поэтому усиление должно нести всю нагрузку
  - id: warn.column_shear
    when: {material: rc, element: column, crack_type: inclined, crack_mm: {not: 0}, needs: {has: axial}}
    then: {warns: true}
    source: NIISK 2.3
    own_reading: true
    text:
      en: The column has an inclined crack, and its strength in shear has to be checked separately
      uk: У колоні є похила тріщина, її міцність на поперечну силу треба перевірити окремо
      ru: В колонне есть наклонная трещина, её прочность на поперечную силу надо проверить отдельно
  - id: warn.settlement
    when: {settlement: {gt: settlement_light}}
    then: {warns: true}
    source: NIISK 4.106
    own_reading: true
    text: &settling
      en: Find the cause of the settlement, and see that it has stopped, before repairing
      uk: Перед відновленням з'ясуйте причину осідання й переконайтеся, що воно припинилося
      ru: Перед восстановлением выясните причину осадки и убедитесь, что она прекратилась
  - id: warn.settlement.cause
    when: {cause: {has: settlement}, needs: {known: true}}
    then: {warns: true}
    source: NIISK 4.106
    own_reading: true
    text: *settling
  - id: warn.grid_nodes
    when: {space_grid: true, needs: {has: replace}}
    then: {warns: true}
    source: NIISK 5.55
    text:
      en: A tubular space grid can be rebuilt as it was only if its factory-made nodes can be had
      uk: Трубчасту структуру можна відбудувати за попередньою схемою лише за наявності заводських вузлів
      ru: Трубчатую структуру можно восстановить по прежней схеме только при наличии заводских узлов

  - id: ask.bars.class
    when: {material: rc, rebar: {known: false}}
    then: {asks: rebar, concerns: bar_welding}
    source: NIISK 4.44
    text:
      en: The class of the bars is not recorded, and they are taken as weldable
      uk: Клас арматури не вказано, її прийнято зварюваною
      ru: Класс арматуры не указан, она принята свариваемой
  - id: ask.bars.load
    when: {material: rc, load_ratio: {known: false}}
    then: {asks: load_ratio, concerns: bar_welding}
    source: Textbook chapter 2
    text: &load
      en: The load during the work is not recorded, and is taken as low enough for welding
      uk: Навантаження під час робіт не вказано, його прийнято допустимим для зварювання
      ru: Нагрузка во время работ не указана, она принята допустимой для сварки
  - id: ask.bars.prestress
    when: {material: rc, element: {not: [column, foundation, corbel]}, prestressed: {known: false}}
    then: {asks: prestressed, concerns: bar_welding}
    source: NIISK 4.44
    text:
      en: Prestress is not recorded, and the bars are taken as ordinary ones that may be welded to
      uk: Попереднє напруження не вказано, арматуру прийнято звичайною, придатною до зварювання
      ru: Преднапряжение не указано, арматура принята обычной, пригодной для сварки
  - id: ask.column.load
    when: {material: rc, element: column, load_ratio: {known: false}}
    then: {asks: load_ratio, concerns: rc_jacket}
    source: NIISK 4.14
    text:
      en: The load during the work is not recorded. If the column cannot be unloaded, prestressed struts suit it better
      uk: Навантаження під час робіт не вказано. Якщо колону не можна розвантажити, краще застосувати напружені розпірки
      ru: Нагрузка во время работ не указана. Если колонну нельзя разгрузить, лучше применить напряжённые распорки
  - id: ask.steel.load
    when: {material: steel, load_ratio: {known: false}}
    then: {asks: load_ratio, concerns: welding}
    source: NIISK 5.33, 5.56, 5.72
    text: *load
  - id: ask.shear
    when:
      material: rc
      degree: light
      crack_type: inclined
      crack_mm: {not: 0}
      q_kn: {known: false}
    then: {asks: q_kn}
    source: NIISK 2.3, 4.38
    own_reading: true
    text:
      en: The inclined crack is narrow, but only the shear force can show that no strengthening is needed
      uk: Похила тріщина вузька, але лише за поперечною силою можна підтвердити, що підсилення не потрібне
      ru: Наклонная трещина узкая, но только по поперечной силе можно подтвердить, что усиление не нужно
  - id: ask.piles
    when: {element: foundation, piled: {known: false}}
    then: {asks: piled, concerns: footing_jacket}
    source: NIISK 4.67
    text:
      en: It is not recorded whether the foundation is on piles, and it is taken as a plain footing
      uk: Не вказано, чи фундамент пальовий; прийнято фундамент на природній основі
      ru: Не указано, свайный ли фундамент; принят фундамент на естественном основании
  - id: ask.site.welding
    when: {no_welding: {known: false}}
    then: {asks: no_welding, concerns: [welding, hot_work]}
    source: NIISK 4.13
    text:
      en: It is not recorded whether welding and open flame are allowed, and they are taken to be
      uk: Не вказано, чи дозволені зварювання й відкритий вогонь; прийнято, що дозволені
      ru: Не указано, разрешены ли сварка и открытый огонь; принято, что разрешены
  - id: ask.site.shutdown
    when: {no_shutdown: {known: false}}
    then: {asks: no_shutdown, concerns: shutdown}
    source: NIISK 4.13
    text:
      en: It is not recorded whether a shutdown is allowed, and it is taken to be
      uk: Не вказано, чи можлива зупинка виробництва; прийнято, що можлива
      ru: Не указано, возможна ли остановка производства; принято, что возможна
  - id: ask.site.clearance
    when: {keep_clearance: {known: false}}
    then: {asks: keep_clearance, concerns: clearance}
    source: NIISK 4.13
    text:
      en: It is not recorded whether the clearance may be reduced, and it is taken that it may
      uk: Не вказано, чи можна зменшити габарит; прийнято, що можна
      ru: Не указано, можно ли уменьшить габарит; принято, что можно
  - id: ask.site.fire_hazard
    when: {fire_hazard: {known: false}}
    then: {asks: fire_hazard, concerns: [exposed_steel, timber]}
    source: NIISK 4.16
    text:
      en: It is not recorded whether the room has a fire hazard, and it is taken to have none
      uk: Не вказано, чи приміщення пожежонебезпечне; прийнято, що ні
      ru: Не указано, пожароопасно ли помещение; принято, что нет
  - id: ask.site.environment
    when: {aggressive: {known: false}}
    then: {asks: aggressive, concerns: exposed_steel}
    source: NIISK 4.15
    text:
      en: It is not recorded whether the environment is aggressive, and it is taken not to be
      uk: Не вказано, чи середовище агресивне; прийнято, що ні
      ru: Не указано, агрессивна ли среда; принято, что нет
