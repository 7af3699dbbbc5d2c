when: {material: rc}

rules:
  # The widths are stated for through cracks, and the bulge for a basement wall.
  - id: concrete.foundation
    when: {element: foundation}
    table:
      crack_mm: {not_met: under 3.5, limited: to 5, emergency: over 5}
      deflection: {not_met: under 0.014, limited: to 0.02, emergency: over 0.02}
      section_loss_pct: {not_met: under 10, limited: to 15, emergency: over 15}
      rebar_corrosion_pct: {limited: to 15, emergency: over 15}
    source: SP 454.1325800.2019 table 5.2
  - id: concrete.wall
    when: {element: [wall, wall_panel]}
    table:
      crack_mm: {not_met: under 3.5, limited: to 5, emergency: over 5}
      deflection: {not_met: under 1/150, limited: to 1/100, emergency: over 1/100}
      tilt_of_height: {not_met: under 1/80, limited: to 1/50, emergency: over 1/50}
      section_loss_pct: {limited: to 15, emergency: over 15}
    source: SP 454.1325800.2019 table 5.5
  # A lintel is also graded as the beam that it is.
  - id: concrete.lintel
    when: {element: lintel}
    table:
      crack_mm: {not_met: under 1, limited: to 1.5, emergency: over 1.5}
    source: SP 454.1325800.2019 table 5.6
  - id: concrete.column
    when: {element: column}
    table:
      crack_mm: {not_met: under 0.7, limited: to 1, emergency: over 1}
      deflection: {not_met: under 1/150, limited: to 1/100, emergency: over 1/100}
      tilt_of_height: {not_met: under 1/80, limited: to 1/50, emergency: over 1/50}
      rebar_corrosion_pct: {limited: to 15, emergency: over 15}
    source: SP 454.1325800.2019 table 5.9
  - id: concrete.beam
    when: {element: beam}
    table:
      deflection: {not_met: under 1/100, limited: to 1/50, emergency: over 1/50}
      rebar_corrosion_pct: {limited: to 15, emergency: over 15}
      exposed_length_pct: {limited: to 30, emergency: over 30}
    source: SP 454.1325800.2019 tables 5.14, 5.20
  - id: concrete.beam.in_span
    when: {element: beam, at_support: {not: true}}
    table:
      crack_mm: {not_met: under 1.4, limited: to 2, emergency: over 2}
    source: SP 454.1325800.2019 tables 5.14, 5.20
  - id: concrete.beam.at_support
    when: {element: beam, at_support: true}
    table:
      crack_mm: {not_met: under 1, limited: to 1.5, emergency: over 1.5}
    source: SP 454.1325800.2019 tables 5.14, 5.20
  - id: concrete.slab
    when: {element: [slab, ribbed_slab, hollow_core_slab, roof]}
    table:
      deflection: {not_met: under 1/120, limited: to 1/80, emergency: over 1/80}
      rebar_corrosion_pct: {limited: to 15, emergency: over 15}
      exposed_length_pct: {limited: to 30, emergency: over 30}
    source: SP 454.1325800.2019 tables 5.17, 5.20
  - id: concrete.slab.in_span
    when: {element: [slab, ribbed_slab, hollow_core_slab, roof], at_support: {not: true}}
    table:
      crack_mm: {not_met: under 1.4, limited: to 2, emergency: over 2}
    source: SP 454.1325800.2019 tables 5.17, 5.20
  - id: concrete.slab.at_support
    when: {element: [slab, ribbed_slab, hollow_core_slab, roof], at_support: true}
    table:
      crack_mm: {not_met: under 1, limited: to 1.5, emergency: over 1.5}
    source: SP 454.1325800.2019 tables 5.17, 5.20
  - id: concrete.balcony
    when: {element: balcony}
    table:
      compression_loss_pct: {not_met: under 10, limited: to 15, emergency: over 15}
      rebar_corrosion_pct: {limited: to 15, emergency: over 15}
      exposed_length_pct: {limited: to 30, emergency: over 30}
    source: SP 454.1325800.2019 table 5.23
  - id: concrete.balcony.in_span
    when: {element: balcony, at_support: {not: true}}
    table:
      crack_mm: {not_met: under 2 †, limited: to 3 †, emergency: over 3 †}
    source: SP 454.1325800.2019 table 5.23
  - id: concrete.balcony.at_support
    when: {element: balcony, at_support: true}
    table:
      crack_mm: {not_met: under 2, limited: to 3, emergency: over 3}
    source: SP 454.1325800.2019 table 5.23
  # The table leaves cracks of 1.5-2 mm unassigned.
  - id: concrete.stair
    when: {element: stair}
    table:
      deflection: {not_met: under 1/220, limited: to 1/150, emergency: over 1/150}
      rebar_corrosion_pct: {limited: to 15, emergency: over 15}
      exposed_length_pct: {limited: to 30, emergency: over 30}
    source: SP 454.1325800.2019 table 5.24
  - id: concrete.stair.in_span
    when: {element: stair, at_support: {not: true}}
    table:
      crack_mm: {not_met: under 1 †, limited: to 2 †, emergency: over 2 †}
    source: SP 454.1325800.2019 table 5.24
  - id: concrete.stair.at_support
    when: {element: stair, at_support: true}
    table:
      crack_mm: {not_met: under 1, limited: to 1.5, emergency: over 1.5}
    source: SP 454.1325800.2019 table 5.24
