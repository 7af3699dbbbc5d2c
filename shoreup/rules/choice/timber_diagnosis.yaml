# Where timber has lost section: at a support, or in its span.
stage: diagnose
when: {material: timber}

limits:
  timber_sag_allowed: 1/200  # of the span
  timber_slight_char: 10  # mm
  timber_slight_split: 25  # % of the width

facts:
  # Its calculated sag is over the limit.
  sags_too_far: {given: flag}

  timber_span_weak: {merge: any}
  timber_end_weak: {merge: any}

rules:
  - id: timber.span.sign
    when: {signs: {has: [rot, hole, section_loss, low_strength, crushing]}, section_loss_pct: {not: 0}, at_support: {not: true}}
    then: {timber_span_weak: true}
    source: survey
    own_reading: true
    text: &span
      en: The section may be weakened in the span
      uk: Переріз у прольоті може бути ослаблений
      ru: Сечение в пролёте может быть ослаблено
  # Flight holes alone are only probed, unless there is a section to calculate.
  - id: timber.span.insects
    when: {signs: {has: insect_damage}, h_mm: {known: true}, section_loss_pct: {not: 0}, at_support: {not: true}}
    then: {timber_span_weak: true}
    source: survey
    own_reading: true
    text: *span
  - id: timber.span.loss
    when: {section_loss_pct: {gt: 0}, at_support: {not: true}}
    then: {timber_span_weak: true}
    source: survey
    own_reading: true
    text: *span
  - id: timber.span.charring
    when: {signs: {has: charring}, damaged_depth_mm: {known: false}, at_support: {not: true}}
    then: {timber_span_weak: true}
    source: survey
    own_reading: true
    text: *span
  - id: timber.span.deep_char
    when: {damaged_depth_mm: {gt: timber_slight_char}, at_support: {not: true}}
    then: {timber_span_weak: true}
    source: SP 64.13330 10.6
    own_reading: true
    text: *span
  # Slight char is only scraped off, unless there is a section to calculate.
  - id: timber.span.char
    when: {damaged_depth_mm: {gt: 0}, h_mm: {known: true}, at_support: {not: true}}
    then: {timber_span_weak: true}
    source: SP 64.13330 10.6
    own_reading: true
    text: *span
  - id: timber.span.sagging
    when: {signs: {has: deflection}, deflection: {known: false}}
    then: {timber_span_weak: true}
    source: survey
    own_reading: true
    text: &sags
      en: The member sags, and may be too weak or too slender
      uk: Елемент прогнувся, йому може бракувати міцності чи жорсткості
      ru: Элемент прогнулся, ему может не хватать прочности или жёсткости
  - id: timber.span.sag
    when: {deflection: {gt: timber_sag_allowed}}
    then: {timber_span_weak: true}
    source: survey
    own_reading: true
    text: *sags
  - id: timber.span.sag_without_span
    when: {deflection_mm: {gt: 0}, deflection: {known: false}}
    then: {timber_span_weak: true}
    source: survey
    own_reading: true
    text: *sags
  - id: timber.end.sign
    when: {signs: {has: [rot, insect_damage, charring, hole, section_loss, low_strength, crushing]}, at_support: true}
    then: {timber_end_weak: true}
    source: survey
    own_reading: true
    text: &end
      en: The section may be weakened at a support
      uk: Переріз біля опори може бути ослаблений
      ru: Сечение у опоры может быть ослаблено
  - id: timber.end.loss
    when: {section_loss_pct: {gt: 0}, at_support: true}
    then: {timber_end_weak: true}
    source: survey
    own_reading: true
    text: *end
  - id: timber.end.char
    when: {damaged_depth_mm: {gt: 0}, at_support: true}
    then: {timber_end_weak: true}
    source: survey
    own_reading: true
    text: *end
