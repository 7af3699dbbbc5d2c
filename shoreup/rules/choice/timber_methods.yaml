# Which methods are offered for timber, and what rules them out.
stage: restrict
when: {material: timber}

rules:
  - id: timber.prefer.prosthesis
    when: {timber_end_weak: true}
    then: {prefers: timber_end_prosthesis}
    source: statics
    own_reading: true
    text:
      en: A damaged end is cut off and made good, so that the rest of the member can stay
      uk: Пошкоджений кінець відрізають і протезують, щоб зберегти решту елемента
      ru: Повреждённый конец отрезают и протезируют, чтобы сохранить остальную часть элемента
  - id: timber.ask.place
    when: {timber_span_weak: true, at_support: {known: false}, signs: {has: rot}}
    then: {asks: at_support, concerns: timber_side_plates}
    source: statics
    own_reading: true
    text:
      en: The rot is taken to lie in the span. If it is only at an end, a prosthesis will do
      uk: Прийнято, що гниль розташована в прольоті. Якщо вона лише на кінці, досить протеза
      ru: Принято, что гниль находится в пролёте. Если она только на конце, достаточно протеза
  - id: timber.exclude.tension
    when: {stress: tension}
    then: {excludes: timber_clamps}
    source: statics
    own_reading: true
    text:
      en: Clamps do not restore a split member in tension
      uk: Хомути не відновлюють розколотого розтягнутого елемента
      ru: Хомуты не восстанавливают расколотый растянутый элемент
