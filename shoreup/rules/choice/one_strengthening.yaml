# A severe beam or slab gets at least one strengthening: that for its main failure. These rules move
# it from the span to the web or the support, where the span is neither short nor badly damaged.
stage: need
source: NIISK 2.6, 4.38
own_reading: true
when:
  material: rc
  degree: severe
  element: [beam, crane_beam, purlin, slab, ribbed_slab]
  short_in_bending: {not: true}
  span_damaged: false

rules:
  - id: need.main.stirrups
    when: {stirrup_corrosion_pct: {gt: bar_loss_moderate}}
    then: {needs: shear, main_failure: true}
    text:
      en: The severe damage is to the stirrups, so it is the web that is strengthened
      uk: Сильно пошкоджено хомути, тому підсилюють саме похилі перерізи
      ru: Сильно повреждены хомуты, поэтому усиливают именно наклонные сечения
  - id: need.main.shear
    when: {short_in_shear: true}
    then: {needs: shear, main_failure: true}
    text:
      en: The damage has left it short in shear, so it is the web that is strengthened
      uk: Через пошкодження бракує міцності на поперечну силу, тому підсилюють саме похилі перерізи
      ru: Из-за повреждения не хватает прочности по поперечной силе, поэтому усиливают именно наклонные сечения
  - id: need.main.hogging
    when: {short_in_hogging: true}
    then: {needs: hogging, main_failure: true}
    text:
      en: The damage has left it short over the support, so it is strengthened there
      uk: Через пошкодження бракує міцності над опорою, тому підсилюють саме там
      ru: Из-за повреждения не хватает прочности над опорой, поэтому усиливают именно там
