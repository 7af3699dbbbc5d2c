when: {material: steel}
source: Dobromyslov table 2

rules:
  - id: steel
    table:
      section_loss_pct: {2: to 5, 3: to 15, 4: to 25, 5: over 25}
      deflection: {1: to 1/150, 3: to 1/75, 4: to 1/50, 5: over 1/50}
      # Rupture is stated for the ties of trusses.
      steel_damage: {2: dent or local_bend †, 5: [joint_failure, rupture †]}
      weld_damage: {3: flawed †, 4: cracked}
      web_buckled: {4: yes}
      loose_fasteners: {4: yes}
      lateral_bow: {4: yes †}
  - id: steel.secondary
    when: {secondary: true}
    table:
      crack_mm: {4: any}
      steel_damage: {4: tear †}
  - id: steel.primary
    when: {secondary: {not: true}}
    table:
      crack_mm: {5: any}
      steel_damage: {5: tear †}
  - id: steel.truss
    when: {element: truss}
    table:
      tilt_mm: {1: to 15 †, 4: over 15}

  # A bend over the length is taken as buckling.
  - id: steel.long_bend.beam
    when: {steel_damage: long_bend, element: [beam, crane_beam]}
    then: {grade: 5}
    own_reading: true
  - id: steel.long_bend.compressed
    when: {steel_damage: long_bend, element: {not: [beam, crane_beam]}, compressed: true}
    then: {grade: 5}
    own_reading: true
  - id: steel.long_bend.other
    when: {steel_damage: long_bend, element: {not: [beam, crane_beam]}, compressed: {not: true}}
    then: {grade: 4}
    own_reading: true
