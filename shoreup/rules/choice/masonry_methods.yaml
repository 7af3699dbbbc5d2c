# Which methods are offered for masonry, and what rules them out.
stage: restrict
when: {material: masonry}

rules:
  - id: masonry.offer.jackets
    when: {needs: {has: axial}}
    then: {offers: &jackets [masonry_cage, masonry_render_jacket, masonry_concrete_jacket]}
    source: SP 427.1325800 8.22-8.27
    text:
      en: A jacket stops the masonry from spreading, so that it carries more
      uk: Обойма стримує поперечне розширення кладки, і та несе більше
      ru: Обойма сдерживает поперечное расширение кладки, и та несёт больше
  - id: masonry.offer.for_rebuilding
    when: {capacity_lost: {ge: masonry_lost_to_rebuild, lt: 1}}
    then: {whole_load: *jackets}
    source: SP 427.1325800 table 7
    own_reading: true
    text:
      en: Some strength is left, so a jacket may be designed in place of rebuilding
      uk: Частину міцності збережено, тому замість перекладання можна запроєктувати обойму
      ru: Часть прочности сохранена, поэтому вместо перекладки можно запроектировать обойму
  - id: masonry.prefer.render
    when: {element: wall, needs: {has: axial}}
    then: {prefers: masonry_render_jacket}
    source: Catalogue 8.6
    own_reading: true
    text:
      en: A wall has no corners for a cage, and is simplest to coat on both faces
      uk: Стіна не має кутів для сталевої обойми, її найпростіше вкрити з обох боків
      ru: У стены нет углов для стальной обоймы, её проще всего покрыть с обеих сторон
  - id: masonry.prefer.making_good
    when: {needs: {has: [brickwork, pointing]}}
    then: {prefers: [masonry_patching, masonry_injection, repointing]}
    source: SP 427.1325800 12.9-12.11
    own_reading: true
    text:
      en: Local damage is made good where it is
      uk: Місцеві пошкодження усувають на місці
      ru: Местные повреждения устраняют на месте
  - id: masonry.offer.foundation
    when: {element: foundation, needs: {has: capacity}}
    then: {offers: masonry_concrete_jacket}
    source: SP 427.1325800 8.22-8.27
    own_reading: true
    text:
      en: A weak masonry foundation is cased in concrete
      uk: Ослаблений кам'яний фундамент беруть у залізобетонну обойму
      ru: Ослабленный каменный фундамент берут в железобетонную обойму
  - id: masonry.offer.lintel
    when: {element: lintel}
    then: {offers: lintel_beams}
    source: SP 427.1325800 12.12
    text:
      en: Steel beams take over the work of a brick lintel
      uk: Сталеві балки перебирають на себе роботу цегляної перемички
      ru: Стальные балки берут на себя работу кирпичной перемычки

  - id: masonry.exclude.wide_crack
    when: {crack_mm: {ge: masonry_crack_to_grout}, short_in_axial: {not: true}, badly_cracked: {not: true}}
    then: {excludes: masonry_injection}
    source: SP 427.1325800 12.9
    text:
      en: A crack of {crack_mm} mm is too wide for grout alone, which serves under {limit} mm
      uk: Тріщина {crack_mm} мм заширока для самого ін'єктування, придатного за ширини менш як {limit} мм
      ru: Трещина {crack_mm} мм слишком широка для одного инъектирования, пригодного при ширине менее {limit} мм
  - id: masonry.exclude.moving
    when: {still_moving: true}
    then: {excludes: masonry_injection}
    source: SP 427.1325800 12.9
    own_reading: true
    text:
      en: The cracks are still moving, and would open again
      uk: Тріщини ще розвиваються й розкриються знову
      ru: Трещины ещё развиваются и раскроются снова
  - id: masonry.exclude.short
    when: {short_in_axial: true}
    then: {excludes: [masonry_patching, masonry_stitching, masonry_belts]}
    source: SP 427.1325800 12.3, 12.9; STO 4.12.6
    own_reading: true
    text:
      en: The masonry is short of capacity, and this adds none
      uk: Кладці бракує несучої здатності, а цей спосіб її не додає
      ru: Кладке не хватает несущей способности, а этот способ её не добавляет
  - id: masonry.exclude.no_props
    when: {no_props: true}
    then: {excludes: [masonry_rebuilding, lintel_replacement]}
    source: SP 427.1325800 12.7, 12.12
    own_reading: true
    text:
      en: What it carries cannot be propped, so it cannot be taken down
      uk: Те, що вона несе, неможливо підперти, тому розібрати її не можна
      ru: То, что она несёт, невозможно подпереть, поэтому разобрать её нельзя
  - id: masonry.exclude.leaning
    when: {lean_share: {gt: masonry_lean_to_rebuild}}
    then: {excludes: wall_ties}
    source: SP 427.1325800 12.7
    own_reading: true
    text:
      en: It leans too far to be held by ties
      uk: Крен завеликий, щоб утримати стіну тяжами
      ru: Крен слишком велик, чтобы удержать стену тяжами
  - id: masonry.exclude.crumbling
    when: {mortar_crumbles: true}
    then: {excludes: repointing}
    source: Catalogue 10.9.15
    own_reading: true
    text:
      en: The mortar crumbles, so new pointing has nothing to hold on to
      uk: Розчин кришиться, тож новим швам нема за що триматися
      ru: Раствор крошится, поэтому новым швам не за что держаться
  - id: masonry.exclude.stopped
    when: {still_moving: false}
    then: {excludes: underpinning}
    source: Catalogue 5.2
    own_reading: true
    text:
      en: The settlement has stopped
      uk: Осідання припинилося
      ru: Осадка прекратилась

  - id: masonry.ask.settling
    when: {still_moving: {known: false}}
    then: {warns: true, asks: still_moving, concerns: underpinning}
    source: Catalogue 5.2
    own_reading: true
    text:
      en: It is not recorded whether the settlement goes on. If levelling shows that it has stopped, the foundation is left as it is
      uk: Не вказано, чи триває осідання. Якщо нівелювання покаже, що воно припинилося, фундамент не підсилюють
      ru: Не указано, продолжается ли осадка. Если нивелирование покажет, что она прекратилась, фундамент не усиливают
  - id: masonry.ask.width
    when: {masonry_cracked: true, signs: {has: [crack, through_crack]}, crack_mm: {known: false}}
    then: {asks: crack_mm, concerns: masonry_injection}
    source: SP 427.1325800 12.9
    text:
      en: The width of the crack is not recorded, and it is taken as narrow enough to grout
      uk: Ширину тріщини не вказано, її прийнято достатньо вузькою для ін'єктування
      ru: Ширина трещины не указана, она принята достаточно узкой для инъектирования
  - id: masonry.ask.cause
    when: {masonry_cracked: true, badly_cracked: true, cause: {known: false}}
    then: {asks: cause}
    source: SP 427.1325800 7.2
    text:
      en: The cracks are taken to come from overload. Those from settlement alone cost no strength
      uk: Тріщини прийнято силовими. Суто осадові міцності не знижують
      ru: Трещины приняты силовыми. Чисто осадочные прочность не снижают
  - id: masonry.ask.props
    when: {needs: {has: replace}, no_props: {known: false}}
    then: {asks: no_props, concerns: [masonry_rebuilding, lintel_replacement]}
    source: SP 427.1325800 12.7
    own_reading: true
    text:
      en: It is taken that what the masonry carries can be propped
      uk: Прийнято, що все, що несе кладка, можна підперти
      ru: Принято, что всё, что несёт кладка, можно подпереть
