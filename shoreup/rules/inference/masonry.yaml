# How masonry works.
stage: infer

rules:
  - id: compressed.masonry
    when: {material: masonry, element: [wall, pier], stress: {known: false}}
    then: {compressed: true}
    source: statics
    own_reading: true
    text:
      en: A masonry wall or pier is taken as compressed unless the survey says otherwise
      uk: Кам’яну стіну чи простінок вважають стиснутими, якщо не вказано інше
      ru: Каменная стена или простенок считаются сжатыми, если не указано иное
