# Kinds that the norm omits borrow a table †: that of columns for piers; of walls for panels and
# foundations; of solid slabs for balconies, stairs and roofs; of beams for any other.
when: {material: rc}
source: SP 329.1325800.2017 table 4

facts:
  buckled_share:
    ratio: [buckled_bars, bar_count]
    label: {en: share of bars buckled, uk: частка випучених стрижнів, ru: доля выпученных стержней}

rules:
  - id: concrete
    table:
      # Heat burns soot off, so less of it is worse.
      soot: {normal: full, serviceable: traces}
      section_loss_pct: {serviceable: to 5, limited: to 30, emergency: over 30}
      corner_bars_exposed: {serviceable: yes}
      delamination: {serviceable: hollow †, limited: fallen †}
      anchorage_failed: {emergency: yes}

  # Columns and walls
  - id: upright
    when: {element: &upright [column, pier, wall, wall_panel, foundation]}
    table:
      colour: &colour {limited: pink, emergency: brown_yellow or yellow}
      spalling: &spalling {normal: surface, serviceable: corners, limited: deep}
      cracked_rows: {limited: to 1, emergency: over 1}
      rebar_exposed_pct: {limited: to 30, emergency: over 30 †}
      deflection: {emergency: any}
      deflection_mm: {emergency: any}
      tilt_mm: {emergency: any}
      displaced: {emergency: yes}
      signs: {emergency: bulging or out_of_plumb or displacement}
  - id: upright.shrinkage
    when: {element: *upright, crack_type: shrinkage}
    table:
      crack_mm: {serviceable: to 0.2, limited: to 0.5, emergency: over 0.5}
  - id: upright.crack_mm.sound
    when: {element: *upright, crack_mm: 0}
    then: {grade: normal}
    own_reading: true
  - id: column
    when: {element: [column, pier]}
    table:
      buckled_share: {limited: to 1/10, emergency: over 1/10}
  - id: column.bars_unknown
    when: {element: [column, pier], bar_count: {known: false}}
    table:
      buckled_bars: {emergency: any †}
    then: {settled_by: bars}

  # Beams
  - id: beam
    when: {element: &beams [beam, crane_beam, truss, truss_member, purlin, bracing, corbel, joint, other]}
    table:
      colour: {serviceable: pink, limited: brown_yellow †, emergency: yellow †}
      spalling: {serviceable: surface or corners, emergency: deep}
      crack_mm: {serviceable: to 0.3 †, limited: to 0.5, emergency: over 0.5}
      rebar_exposed_pct: {limited: to 50 †, emergency: over 50 †}
      buckled_bars: {limited: to 1, emergency: over 1}
      # The design limit is taken as 1/200.
      deflection: &deflection {limited: to 1/200 †, emergency: over 1/200 †}
  - id: beam.at_support
    when: {element: *beams, at_support: true}
    table:
      spalling: &any_spalling {emergency: surface or corners or deep}

  # Slabs
  - id: slab
    when: {element: &slabs [slab, balcony, stair, roof, ribbed_slab, hollow_core_slab]}
    table:
      colour: *colour
      crack_mm: {serviceable: to 0.3 †, limited: to 0.5 †, emergency: over 0.5 †}
      deflection: *deflection
  - id: slab.at_support
    when: {element: *slabs, at_support: true}
    table:
      rebar_exposed_pct: {emergency: any}
      exposed_length_pct: {emergency: any}
      corner_bars_exposed: {emergency: yes}
  - id: solid_slab
    when: {element: [slab, balcony, stair, roof]}
    table:
      spalling: *spalling
      rebar_exposed_pct: {serviceable: to 10, limited: [to 30, to 40 †], emergency: over 40}
  - id: precast_slab
    when: {element: [ribbed_slab, hollow_core_slab]}
    table:
      spalling: {serviceable: surface or corners, limited: deep †}
      exposed_length_pct: {serviceable: to 20, limited: to 50, emergency: over 50 †}
  - id: precast_slab.at_support
    when: {element: [ribbed_slab, hollow_core_slab], at_support: true}
    table:
      spalling: *any_spalling
  - id: hollow_core
    when: {element: hollow_core_slab}
    table:
      delamination: {limited: hollow or fallen †}
  - id: hollow_core.crack
    when: {element: hollow_core_slab, crack_type: {not: shrinkage}}
    table:
      crack_mm: {limited: to 0.5, emergency: over 0.5 †}
  - id: hollow_core.longitudinal_crack
    when: {element: hollow_core_slab, crack_type: longitudinal, crack_mm: {not: 0}}
    then: {grade: emergency}
  - id: through_crack_at_support
    when: {element: {not: *upright}, crack_type: through, at_support: true, crack_mm: {not: 0}}
    then: {grade: emergency}
