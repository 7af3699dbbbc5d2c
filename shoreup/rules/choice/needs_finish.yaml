# Every damaged element is made good, even if the calculation finds it strong enough.
stage: need

rules:
  - id: need.surface
    when: {material: rc, degree: &damaged [light, moderate, severe], signs: {known: false}}
    then: {needs: surface}
    source: NIISK 4.2
    text: &surface
      en: The surface has to be cleaned and made good
      uk: Поверхню треба очистити й відремонтувати
      ru: Поверхность надо очистить и отремонтировать
  - id: need.coating
    when: {material: steel, degree: *damaged, signs: {known: false}}
    then: {needs: coating}
    source: NIISK 3.4, 3.8
    own_reading: true
    text: &coating
      en: The steel has to be cleaned and protected again
      uk: Сталь треба очистити й захистити заново
      ru: Сталь надо очистить и защитить заново

  # A row with signs names its defects, and each has its own repair. These are the slight ones.
  - id: need.surface.fine_cracks
    when: {material: rc, degree: light, signs: {known: true}, crack_mm: {gt: 0}}
    then: {needs: surface}
    source: NIISK 4.2
    own_reading: true
    text: *surface
  - id: need.surface.chips
    when: {material: rc, degree: *damaged, signs: {known: true}, spalling: [surface, corners]}
    then: {needs: surface}
    source: NIISK 4.2
    own_reading: true
    text: *surface
  - id: need.surface.soot
    when: {material: rc, degree: *damaged, signs: {known: true}, soot: [traces, full]}
    then: {needs: surface}
    source: NIISK 4.2
    own_reading: true
    text: *surface
  - id: need.surface.sign
    when: {material: rc, signs: {has: [fragment_damage, heat_damage, thin_cover]}}
    then: {needs: surface}
    source: NIISK 4.2
    own_reading: true
    text: *surface
  - id: need.surface.otherwise
    when: {material: rc, degree: light, signs: {known: true}}
    then: {otherwise: surface}
    source: NIISK 4.2
    own_reading: true
    text: *surface
  - id: need.coating.scale
    when: {material: steel, degree: *damaged, signs: {known: true}, steel_scale: {known: true, not: none}}
    then: {needs: coating}
    source: NIISK 3.8
    own_reading: true
    text: *coating
  - id: need.coating.sign
    when:
      material: steel
      signs: {has: [steel_corrosion, section_loss, coating_damage, heat_damage, fragment_damage]}
    then: {needs: coating}
    source: NIISK 3.4
    own_reading: true
    text: *coating
  - id: need.coating.otherwise
    when: {material: steel, degree: light, signs: {known: true}}
    then: {otherwise: coating}
    source: NIISK 3.4
    own_reading: true
    text: *coating
