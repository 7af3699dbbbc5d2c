when: {material: masonry}

rules:
  - id: masonry.foundation
    when: {element: foundation}
    table:
      crack_mm: {not_met: under 3.5, limited: to 5, emergency: over 5}
      deflection: {not_met: under 0.014, limited: to 0.02, emergency: over 0.02}
      section_loss_pct: {not_met: under 10, limited: to 15, emergency: over 15}
    source: SP 454.1325800.2019 table 5.3
  - id: masonry.wall
    when: {element: [wall, pier]}
    table:
      crack_mm: {not_met: under 3.5, limited: to 5, emergency: over 5}
      deflection: {not_met: under 1/80, limited: to 1/50, emergency: over 1/50}
      tilt_of_height: {not_met: under 1/80, limited: to 1/50, emergency: over 1/50}
      section_loss_pct: {not_met: under 10, limited: to 15, emergency: over 15}
    source: SP 454.1325800.2019 table 5.6
  # The table also lists any crack as an emergency, against its own widths.
  - id: masonry.column
    when: {element: column}
    table:
      crack_mm: {not_met: under 0.7 †, limited: to 1 †, emergency: over 1 †}
      deflection: {not_met: under 1/300, limited: to 1/200, emergency: over 1/200}
      tilt_of_height: {not_met: under 1/80, limited: to 1/50, emergency: over 1/50}
    source: SP 454.1325800.2019 table 5.10
  - id: masonry.vault
    when: {element: slab}
    table:
      crack_mm: {not_met: under 1.4, limited: to 2, emergency: over 2}
    source: SP 454.1325800.2019 table 5.18
