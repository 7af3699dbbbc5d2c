when: {material: rc}
source: Dobromyslov table 3

rules:
  # Grades 4 and 5 speak of beams only, with a crack that crosses over 3/4 of the depth. We assume
  # that length, and apply their widths to any member †.
  - id: concrete.crack
    when: {element: {not: [wall, wall_panel, foundation]}, crack_type: {not: corrosion}}
    table:
      crack_mm: {1: to 0.1, 2: to 0.3, 3: to 0.5, 4: to 1 †, 5: over 1 †}
  - id: concrete.wall_crack
    when: {element: [wall, wall_panel, foundation], crack_type: {not: corrosion}}
    table:
      crack_mm: {1: to 0.1, 2: to 0.3, 3: to 0.5, 4: over 0.5}
    own_reading: true
  - id: concrete.corrosion_crack
    when: {crack_type: corrosion, crack_mm: {not: 0}}
    then: {grade: 3}
  - id: concrete.through_crack
    when: {compressed: true, crack_type: through}
    table:
      crack_mm: {4: to 0.5, 5: over 0.5 †}
  - id: concrete.inclined_crack_at_support
    when: {crack_type: inclined, at_support: true, crack_mm: {not: 0}}
    then: {grade: 5}
  - id: concrete.splitting_crack
    when: {compressed: true, crack_type: [inclined, longitudinal], crack_mm: {not: 0}}
    then: {grade: 5}
    own_reading: true
  - id: concrete.sagging_and_cracked
    when: {deflection: {gt: 1/50}, wide_crack: true}
    then: {grade: 5}
    text:
      en: Deflection of {deflection} of the span, over {limit}, together with a wide crack
      uk: Прогин {deflection} прольоту, понад {limit}, разом із широкою тріщиною
      ru: Прогиб {deflection} пролёта, более {limit}, вместе с широкой трещиной
  - id: concrete.wide_crack
    when: {crack_mm: {gt: 0.5}}
    then: {wide_crack: true}

  - id: concrete
    table:
      rebar_corrosion_pct: {3: to 10, 4: to 15, 5: over 15}
      strength_loss_pct: {3: to 20, 4: to 30, 5: over 30}
      section_loss_pct: {2: to 5 †, 3: to 15 †, 4: to 25 †, 5: over 25 †}
      deflection: {1: to 1/150 †, 3: to 1/75 †, 4: over 1/75}
      spalling: {1: surface †, 2: corners †, 4: deep †}
      # The text has delamination and bare bars together.
      delamination: {4: hollow or fallen †}
      rebar_exposed_pct: {4: any †}
      exposed_length_pct: {4: any †}
      mesh_exposed_pct: {4: any †}
      corner_bars_exposed: {4: yes †}
      bars_debonded: {5: yes}
      buckled_bars: {5: any}
      rebar_rupture_pct: {5: any}
      compression_loss_pct: {5: any}
      fixings: {5: torn or destroyed †}
      anchorage_failed: {5: yes †}

facts:
  wide_crack: {merge: any, traced: false}
