when: {material: steel}

rules:
  - id: steel.column
    when: {element: column}
    table:
      deflection: {not_met: under 1/80, limited: to 1/50, emergency: over 1/50}
      tilt_of_height: {not_met: under 1/80, limited: to 1/50, emergency: over 1/50}
      section_loss_pct: {not_met: under 10, limited: to 15, emergency: over 15}
    source: SP 454.1325800.2019 table 5.11
  - id: steel.beam
    when: {element: beam}
    table:
      deflection: {not_met: under 1/120, limited: to 1/80, emergency: over 1/80}
      section_loss_pct: {not_met: under 10, limited: to 15, emergency: over 15}
    source: SP 454.1325800.2019 table 5.15
  - id: steel.roof
    when: {element: [roof, truss, purlin]}
    table:
      deflection: {not_met: under 1/120 †, limited: to 1/80 †, emergency: over 1/80 †}
      section_loss_pct: {not_met: under 10, limited: to 15, emergency: over 15}
    source: SP 454.1325800.2019 table 5.21
  - id: steel.stair
    when: {element: stair}
    table:
      deflection: {not_met: under 1/120, limited: to 1/80, emergency: over 1/80}
    source: SP 454.1325800.2019 table 5.25
  - id: steel.stair.in_span
    when: {element: stair, at_support: {not: true}}
    table:
      section_loss_pct: {not_met: under 14, limited: to 20, emergency: over 20}
    source: SP 454.1325800.2019 table 5.25
  - id: steel.stair.at_support
    when: {element: stair, at_support: true}
    table:
      section_loss_pct: {not_met: under 15, limited: to 25, emergency: over 25}
    source: SP 454.1325800.2019 table 5.25
  - id: steel.cracked
    when: {tabled: true}
    table:
      crack_mm: {emergency: any}
      signs: {emergency: crack or through_crack}
      steel_damage: {emergency: tear or rupture}
      weld_damage: {emergency: cracked †}
    source: &steel SP 454.1325800.2019 tables 5.11, 5.15, 5.21, 5.25
  - id: steel.crack_type
    when: {tabled: true, crack_type: {known: true}, crack_mm: {known: false}}
    then: {grade: emergency}
    source: *steel
  # The text has an emergency where over 25 % of the depth has buckled.
  - id: steel.web
    when: {element: [beam, roof, truss, purlin]}
    table:
      web_buckled: {limited: yes †}
    source: SP 454.1325800.2019 tables 5.15, 5.21
