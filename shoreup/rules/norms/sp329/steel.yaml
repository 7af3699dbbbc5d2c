when: {material: steel}
source: SP 329.1325800.2017 table 5

facts:
  bent: {merge: any, traced: false}

rules:
  - id: steel
    table:
      steel_scale:
        normal: paint_burnt or temper_colours or light_scale †
        serviceable: soot or thin_scale or flaking_scale
        limited: thick_scale
        emergency: burnt
      hardness_loss_pct: {serviceable: to 15, limited: to 30, emergency: over 30}
      steel_damage: {limited: [joint_failure, tear †]}
  - id: steel.secondary
    when: {secondary: true}
    table:
      steel_damage: {normal: dent or local_bend, serviceable: long_bend or rupture}
  - id: steel.primary
    when: {secondary: {not: true}}
    table:
      steel_damage: {serviceable: [local_bend, dent †], limited: long_bend or rupture}
  - id: steel.bent
    when: {steel_damage: long_bend}
    then: {bent: true}
  - id: steel.torn_and_bent
    when: {steel_damage: tear, bent: true}
    then: {grade: emergency}
    own_reading: true
    text:
      en: A tear together with a bend over the length
      uk: Надрив разом із загальним викривленням
      ru: Надрыв вместе с общим искривлением

  # Serviceable up to the limit of table Б.3, and limited up to twice that. We follow table 5
  # here, although by Б.3 itself the damage is of emergency degree once past the limit †.
  - id: steel.bow.loaded_purlin
    when: {element: purlin, roof_loaded: true}
    table:
      deflection: {serviceable: to 1/100, limited: to 1/50 †, emergency: over 1/50 †}
  - id: steel.bow.purlin
    when: {element: purlin, roof_loaded: {not: true}}
    table:
      deflection: {serviceable: to 1/150, limited: to 1/75 †, emergency: over 1/75 †}
  - id: steel.bow.beam
    when: {element: beam}
    table:
      deflection: {serviceable: to 1/300, limited: to 1/150 †, emergency: over 1/150 †}
  - id: steel.bow.crane_beam
    when: {element: crane_beam}
    table:
      deflection: {serviceable: to 1/500, limited: to 1/250 †, emergency: over 1/250 †}
  - id: steel.bow.truss
    when: {element: truss}
    table:
      deflection: {serviceable: to 1/200, limited: to 1/100 †, emergency: over 1/100 †}
  - id: steel.bow.truss_tie
    when: {element: truss_member, stress: tension}
    table:
      deflection: {serviceable: to 1/100, limited: to 1/50 †, emergency: over 1/50 †}
  - id: steel.bow.truss_strut
    when: {element: truss_member, stress: {not: tension}}
    table:
      deflection: {serviceable: to 1/400, limited: to 1/200 †, emergency: over 1/200 †}
  - id: steel.bow.tie
    when: {element: [bracing, column], stress: tension}
    table:
      deflection: {serviceable: to 1/100 †, limited: to 1/50 †, emergency: over 1/50 †}
  - id: steel.bow.strut
    when: {element: [bracing, column], stress: {not: tension}}
    table:
      deflection: {serviceable: to 1/400 †, limited: to 1/200 †, emergency: over 1/200 †}
  - id: steel.bow.other
    when: {element: {not: [purlin, beam, crane_beam, truss, truss_member, bracing, column]}}
    table:
      deflection: {serviceable: to 1/300 †, limited: to 1/150 †, emergency: over 1/150 †}
