# Findings that later norms measure and NIISK does not grade, each read as the nearest that it does.
stage: grade
when: {material: [rc, steel]}

limits:
  bearing_loss_critical: 20  # % of the designed length
  truss_tilt_none: 15  # mm

rules:
  - id: concrete.weakened
    when: {material: rc}
    gives: degree
    table:
      strength_loss_pct: {moderate: any}
      stirrup_corrosion_pct: {moderate: to bar_loss_moderate, severe: over bar_loss_moderate}
      exposed_length_pct: {moderate: any}
      bars_debonded: {moderate: yes}
    source: NIISK table 2
    own_reading: true
  - id: bearing
    gives: degree
    table:
      bearing_loss_pct: {moderate: any}
    source: NIISK 4.34, 4.103
    own_reading: true
  - id: bearing.critical
    when: {bearing_loss_pct: {gt: bearing_loss_critical}}
    then: {collapse_risk: true}
    source: NIISK 4.34, 4.103
    own_reading: true
  - id: lean.steel_truss
    when: {material: steel, element: truss}
    gives: degree
    table:
      tilt_mm: {none: to truss_tilt_none, moderate: over truss_tilt_none}
    source: NIISK 3.3
    own_reading: true
  - id: lean.steel
    when: {material: steel, element: {not: truss}}
    gives: degree
    table: &any_lean
      tilt_mm: {light: any}
    source: NIISK 3.3
    own_reading: true
  - id: lean.concrete
    when: {material: rc}
    gives: degree
    table: *any_lean
    source: NIISK 4.36
    own_reading: true
