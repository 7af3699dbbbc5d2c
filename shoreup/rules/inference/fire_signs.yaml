# Signs of fire with no number, and in masonry and timber.
stage: infer
source: survey

rules:
  - id: fire.by_sign
    when: {signs: {has: [soot, charring, burnt_through, heat_damage]}}
    then: {fire: true}
    text:
      en: What was seen ({signs}) shows that there was a fire
      uk: Виявлені ознаки ({signs}) свідчать про пожежу
      ru: Обнаруженные признаки ({signs}) указывают на пожар
  - id: fire.by_burnt_layer
    when: {material: [masonry, timber], damaged_depth_mm: {gt: 0}}
    then: {fire: true}
    text:
      en: A burnt layer of {damaged_depth_mm} mm shows that there was a fire
      uk: Обпалений шар {damaged_depth_mm} мм свідчить про пожежу
      ru: Обожжённый слой {damaged_depth_mm} мм указывает на пожар
  - id: fire.by_duration
    when: {fire_minutes: {gt: 0}}
    then: {fire: true}
    text:
      en: A fire of {fire_minutes} minutes is recorded
      uk: Записано пожежу тривалістю {fire_minutes} хв
      ru: Записан пожар продолжительностью {fire_minutes} мин
