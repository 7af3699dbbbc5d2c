# NIISK's tables do not cover these materials, so they get no degree. They may still fall.
stage: grade
when: {material: [masonry, timber, unknown]}
source: survey

rules:
  - id: no_degree.collapsed
    when: {collapsed: true}
    then: &lost {collapse_risk: true, written_off: true}
    own_reading: true
  - id: no_degree.collapse
    when: {signs: {has: collapse}}
    then: *lost
    own_reading: true
  - id: no_degree.broken
    when: {signs: {has: [member_rupture, crushing, burnt_through]}}
    then: {collapse_risk: true}
    own_reading: true
    text:
      en: The member is broken ({signs}) and may collapse
      uk: Елемент зруйновано ({signs}), він може обвалитися
      ru: Элемент разрушен ({signs}) и может обрушиться
  - id: no_degree.may_fall
    when: {signs: {has: [may_fall, hanging]}}
    then: {collapse_risk: true}
    own_reading: true
