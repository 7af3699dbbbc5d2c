# What carries no load, but may fall on somebody.
stage: conclude
source: survey
own_reading: true

rules:
  - id: loose.item
    when:
      material: other
      signs: {has: [may_fall, hanging, displacement, bulging, out_of_plumb, separation, unit_loss, fastener_defect, member_rupture, short_bearing]}
    then: {loose: true}
    text: &loose
      en: It carries no load, but it is loose and may fall
      uk: Навантаження не несе, але не закріплене й може впасти
      ru: Нагрузку не несёт, но не закреплено и может упасть
  - id: loose.unsteady
    when: {material: other, unsteady: true}
    then: {loose: true}
    text: *loose
  - id: loose.fixings
    when: {material: other, fixings: [torn, destroyed]}
    then: {loose: true}
    text: *loose
  - id: loose.fasteners
    when: {material: other, loose_fasteners: true}
    then: {loose: true}
    text: *loose
  - id: loose.displaced
    when: {material: other, displaced: true}
    then: {loose: true}
    text: *loose
