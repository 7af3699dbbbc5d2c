# Every damaged element is made good, even if the calculation finds it strong enough.
stage: need

rules:
  - id: need.surface
    when: {material: rc, degree: [light, moderate, severe]}
    then: {needs: surface}
    source: NIISK 4.2
    text:
      en: The surface has to be cleaned and made good
      uk: Поверхню треба очистити й відремонтувати
      ru: Поверхность надо очистить и отремонтировать
  - id: need.coating
    when: {material: steel, degree: [light, moderate, severe]}
    then: {needs: coating}
    source: NIISK 3.4, 3.8
    own_reading: true
    text:
      en: The steel has to be cleaned and protected again
      uk: Сталь треба очистити й захистити заново
      ru: Сталь надо очистить и защитить заново
