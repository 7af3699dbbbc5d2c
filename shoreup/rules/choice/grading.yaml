# Degrees for the findings that decide between methods. NIISK repairs all of these, but grades
# only damaged roofing.
stage: grade
when: {material: [rc, steel]}

limits:
  settlement_light: 1/1000  # of the distance between the supports

rules:
  - id: bearing.short
    when: {short_bearing: true}
    then: {degree: moderate, collapse_risk: true}
    source: NIISK 4.34, 4.103
    own_reading: true
    text:
      en: The bearing is short, and the member may slip off it
      uk: Обпирання недостатнє, елемент може зійти з опори
      ru: Опирание недостаточно, элемент может сойти с опоры
  - id: displaced
    when: {displaced: true}
    then: {degree: moderate}
    source: NIISK 3.3, 4.36
    own_reading: true
    text:
      en: The member has shifted or leans
      uk: Елемент зміщений або має крен
      ru: Элемент смещён или имеет крен
  - id: settlement.light
    when: {settlement: {gt: 0, le: settlement_light}}
    then: {degree: light}
    source: NIISK 4.107
    own_reading: true
    text:
      en: Uneven settlement of {settlement}, not over {limit}
      uk: Нерівномірне осідання {settlement}, не більше {limit}
      ru: Неравномерная осадка {settlement}, не более {limit}
  - id: settlement.moderate
    when: {settlement: {gt: settlement_light}}
    then: {degree: moderate}
    source: NIISK 4.107
    own_reading: true
    text:
      en: Uneven settlement of {settlement}, over {limit}
      uk: Нерівномірне осідання {settlement}, понад {limit}
      ru: Неравномерная осадка {settlement}, более {limit}
  - id: flange.damaged
    when: {flange_damaged: true}
    then: {degree: moderate}
    source: NIISK 4.57
    own_reading: true
  - id: roof.roofing
    when: {roofing_damaged: true}
    then: {degree: light}
    source: NIISK table 11
  - id: panel.insulation
    when: {insulation_damaged: true}
    then: {degree: light}
    source: NIISK 4.102
    own_reading: true

  - id: steel.welds.flawed
    when: {weld_damage: flawed}
    then: {degree: moderate}
    source: NIISK 3.4, 5.69
    own_reading: true
  - id: steel.welds.cracked
    when: {weld_damage: cracked}
    then: {degree: severe, collapse_risk: true}
    source: NIISK 3.4, 5.68
    own_reading: true
  - id: steel.fasteners
    when: {loose_fasteners: true}
    then: {degree: moderate}
    source: NIISK 3.4, 5.73
    own_reading: true
  - id: steel.web.buckled
    when: {material: steel, web_buckled: true}
    then: {degree: moderate}
    source: NIISK 3.4, 5.20
    own_reading: true
  - id: steel.web.small_holes
    when: {material: steel, small_web_holes: true}
    then: {degree: light}
    source: NIISK 5.22
    own_reading: true
  - id: steel.lateral_bow
    when: {material: steel, lateral_bow: true}
    then: {degree: moderate}
    source: NIISK 3.4, 5.19
    own_reading: true
  - id: steel.lattice.few
    when: {material: steel, element: {not: truss}, lattice_damage: few}
    then: {degree: moderate}
    source: NIISK 3.4, 5.63
    own_reading: true
  # A truss has no spare members, while a column's lacing only steadies its legs.
  - id: steel.lattice.truss
    when: {material: steel, element: truss, lattice_damage: few}
    then: {degree: severe}
    source: NIISK 3.4, 5.46
    own_reading: true
  - id: steel.lattice.many
    when: {material: steel, lattice_damage: many}
    then: {degree: severe}
    source: NIISK 3.4, 5.45
    own_reading: true

  - {id: sound.short_bearing, when: {short_bearing: false}, then: {degree: none}, source: survey}
  - {id: sound.displaced, when: {displaced: false}, then: {degree: none}, source: survey}
  - {id: sound.settlement, when: {settlement: 0}, then: {degree: none}, source: survey}
  - {id: sound.flange_damaged, when: {flange_damaged: false}, then: {degree: none}, source: survey}
  - {id: sound.roofing_damaged, when: {roofing_damaged: false}, then: {degree: none}, source: survey}
  - {id: sound.insulation_damaged, when: {insulation_damaged: false}, then: {degree: none}, source: survey}
  - {id: sound.weld_damage, when: {material: steel, weld_damage: none}, then: {degree: none}, source: survey}
  - {id: sound.loose_fasteners, when: {material: steel, loose_fasteners: false}, then: {degree: none}, source: survey}
  - {id: sound.web_buckled, when: {material: steel, web_buckled: false}, then: {degree: none}, source: survey}
  - {id: sound.small_web_holes, when: {material: steel, small_web_holes: false}, then: {degree: none}, source: survey}
  - {id: sound.lateral_bow, when: {material: steel, lateral_bow: false}, then: {degree: none}, source: survey}
  - {id: sound.lattice_damage, when: {material: steel, lattice_damage: none}, then: {degree: none}, source: survey}
