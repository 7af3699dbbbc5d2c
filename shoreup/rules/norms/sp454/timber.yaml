when: {material: timber}

rules:
  - id: timber.foundation
    when: {element: foundation}
    table:
      section_loss_pct: {not_met: under 15, limited: to 25, emergency: over 25}
    source: SP 454.1325800.2019 table 5.4
  # A wall of logs.
  - id: timber.wall
    when: {element: wall}
    table:
      bulge_of_thickness: {not_met: under 0.3, limited: to 0.5, emergency: over 0.5}
      tilt_of_thickness: {not_met: under 0.3, limited: to 0.5, emergency: over 0.5}
      section_loss_pct: {not_met: under 30, limited: to 50, emergency: over 50}
    source: SP 454.1325800.2019 table 5.7
  - id: timber.column
    when: {element: column}
    table:
      bulge_of_thickness: {not_met: under 0.35, limited: to 0.5, emergency: over 0.5}
      tilt_of_thickness: {not_met: under 0.35, limited: to 0.5, emergency: over 0.5}
      split_depth_pct: {not_met: under 35, limited: to 50, emergency: over 50}
    source: SP 454.1325800.2019 table 5.12
  - id: timber.column.in_span
    when: {element: column, at_support: {not: true}}
    table:
      section_loss_pct: {not_met: under 35 †, limited: to 50 †, emergency: over 50 †}
    source: SP 454.1325800.2019 table 5.12
  - id: timber.column.at_support
    when: {element: column, at_support: true}
    table:
      section_loss_pct: {not_met: under 35, limited: to 50, emergency: over 50}
    source: SP 454.1325800.2019 table 5.12
  - id: timber.beam
    when: {element: beam}
    table:
      deflection: {not_met: under 1/120, limited: to 1/80, emergency: over 1/80}
      split_depth_pct: {not_met: under 35, limited: to 50, emergency: over 50}
    source: SP 454.1325800.2019 table 5.16
  - id: timber.beam.in_span
    when: {element: beam, at_support: {not: true}}
    table:
      section_loss_pct: {not_met: under 15, limited: to 25, emergency: over 25}
    source: SP 454.1325800.2019 table 5.16
  - id: timber.beam.at_support
    when: {element: beam, at_support: true}
    table:
      section_loss_pct: {not_met: under 20, limited: to 30, emergency: over 30}
    source: SP 454.1325800.2019 table 5.16
  - id: timber.roof
    when: {element: [roof, truss, purlin]}
    table:
      deflection: {not_met: under 1/120, limited: to 1/80, emergency: over 1/80}
      split_depth_pct: {not_met: under 35, limited: to 50, emergency: over 50}
    source: SP 454.1325800.2019 table 5.22
  - id: timber.roof.in_span
    when: {element: [roof, truss, purlin], at_support: {not: true}}
    table:
      section_loss_pct: {not_met: under 15, limited: to 25, emergency: over 25}
    source: SP 454.1325800.2019 table 5.22
  - id: timber.roof.at_support
    when: {element: [roof, truss, purlin], at_support: true}
    table:
      section_loss_pct: {not_met: under 20, limited: to 30, emergency: over 30}
    source: SP 454.1325800.2019 table 5.22
  - id: timber.stair
    when: {element: stair}
    table:
      deflection: {not_met: under 1/120, limited: to 1/80, emergency: over 1/80}
      split_depth_pct: {not_met: under 35, limited: to 50, emergency: over 50}
    source: SP 454.1325800.2019 table 5.26
  - id: timber.stair.in_span
    when: {element: stair, at_support: {not: true}}
    table:
      section_loss_pct: {not_met: under 15, limited: to 25, emergency: over 25}
    source: SP 454.1325800.2019 table 5.26
  - id: timber.stair.at_support
    when: {element: stair, at_support: true}
    table:
      section_loss_pct: {not_met: under 20, limited: to 30, emergency: over 30}
    source: SP 454.1325800.2019 table 5.26
