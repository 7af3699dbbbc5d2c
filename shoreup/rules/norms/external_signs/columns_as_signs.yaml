# Columns that count as their sign, where no table has a row for them or the span or thickness is lacking.
source: Dobromyslov 2.4
own_reading: true

rules:
  - id: column.short_bearing
    when: {bearing_loss_pct: {known: false}}
    table: {short_bearing: {5: yes}}
    then: {settled_by: bearing_loss_pct}
  - id: column.shifted
    table: {displaced: {3: yes}}
    then: {at_worst: emergency, settled_by: signs, moved: true}
  - id: column.settled
    table: {settlement: {3: any}}
    then: {at_worst: emergency, settled_by: signs}
  - id: column.hole
    when: {material: [rc, steel, masonry, timber], section_loss_pct: {known: false}}
    table: {hole_mm: {2: any}}
    then: {at_worst: emergency, settled_by: section_loss_pct}
  - id: column.burnt
    when: {material: [masonry, timber], section_loss_pct: {known: false}}
    table: {damaged_depth_mm: {2: any}}
    then: {at_worst: emergency, settled_by: section_loss_pct}

  # Cracks
  - id: column.crack.masonry
    when: {material: masonry, crack_courses: {known: false}}
    table: {crack_mm: {2: any}}
    then: {at_worst: emergency, settled_by: crack_courses}
  - id: column.crack.timber
    when: {material: timber, split_depth_pct: {known: false}}
    table: {crack_mm: {2: any}}
    then: {at_worst: emergency, settled_by: split_depth_pct}
  - id: column.crack_type.concrete
    when: {material: rc, crack_type: {known: true, not: corrosion}, crack_mm: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: crack_mm}
  - id: column.crack_type.masonry
    when: {material: masonry, crack_type: {known: true}, crack_mm: {known: false}, crack_courses: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: crack_courses}
  - id: column.crack_type.timber
    when: {material: timber, crack_type: {known: true}, crack_mm: {known: false}, split_depth_pct: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: split_depth_pct}
  - id: column.crack_type.steel
    when: {material: steel, secondary: {not: true}, crack_type: {known: true}, crack_mm: {known: false}}
    then: {grade: 5, settled_by: crack_mm}
  - id: column.crack_type.secondary_steel
    when: {material: steel, secondary: true, crack_type: {known: true}, crack_mm: {known: false}}
    then: {grade: 3, settled_by: crack_mm}
  - id: column.crack_type.no_material
    when:
      material: [other, unknown]
      crack_type: {known: true}
      crack_mm: {known: false}
      signs: {lacks: &not_structural [finish_damage, roofing_damage, drainage_defect, window_damage, joint_defect, fixture_damage, soiling]}
    then: {grade: 2, at_worst: emergency, settled_by: material}
  - id: column.through_crack.concrete
    when: {material: rc, crack_type: through, crack_mm: {known: false}}
    then: {grade: 3, at_worst: emergency, settled_by: crack_mm}
  - id: column.through_crack
    when: {material: [masonry, timber, unknown], crack_type: through, crack_mm: {not: 0}}
    then: {grade: 3, at_worst: emergency, settled_by: signs}

  # Out of line
  - id: column.sag
    when: {material: [rc, steel, timber], deflection: {known: false}}
    table: {deflection_mm: {2: any}}
    then: {at_worst: emergency, settled_by: span_mm, moved: true}
  - id: column.lean.masonry
    when: {material: masonry, element: [wall, pier, column, foundation], h_mm: {known: false}}
    table: {tilt_mm: {3: any}}
    then: {at_worst: emergency, settled_by: h_mm, moved: true}
  - id: column.bulge.masonry
    when: {material: masonry, element: [wall, pier, column, foundation], h_mm: {known: false}}
    table: {deflection_mm: {3: any}}
    then: {at_worst: emergency, settled_by: h_mm, moved: true}
  - id: column.bow.masonry
    when: {material: masonry, element: [wall, pier, column, foundation], deflection_mm: {known: false}}
    table: {deflection: {3: any}}
    then: {at_worst: emergency, settled_by: deflection_mm, moved: true}
  - id: column.lean.other_masonry
    when: {material: masonry, element: {not: [wall, pier, column, foundation]}}
    table: {tilt_mm: {3: any}}
    then: {at_worst: emergency, settled_by: signs, moved: true}
  - id: column.sag.other_masonry
    when: {material: masonry, element: {not: [wall, pier, column, foundation]}}
    table: {deflection: {2: any}, deflection_mm: {2: any}}
    then: {at_worst: emergency, settled_by: signs, moved: true}
  - id: column.lean.steel
    when: {material: steel, element: {not: truss}}
    table: {tilt_mm: {2: any}}
    then: {at_worst: emergency, settled_by: signs, moved: true}
  - id: column.lean
    when: {material: [rc, timber]}
    table: {tilt_mm: {2: any}}
    then: {at_worst: emergency, settled_by: signs, moved: true}
  - id: column.lost_hold.hole
    when: {hole_mm: {gt: 0}}
    then: {lost_hold: true}
  - id: column.lost_hold.through_crack
    when: {material: {not: rc}, crack_type: through, crack_mm: {not: 0}}
    then: {lost_hold: true}
  - id: column.lost_hold.unmeasured_through_crack
    when: {material: rc, crack_type: through, crack_mm: {known: false}}
    then: {lost_hold: true}
  - id: column.lost_hold.burnt
    when: {material: masonry, damaged_depth_mm: {gt: 0}}
    then: {lost_hold: true}

  # Where there is no degree to speak for them. The size of a crack in plaster is graded by no set.
  - id: column.no_table
    when: {material: [other, unknown], signs: {lacks: *not_structural}}
    table: {crack_mm: {2: any}, hole_mm: {2: any}, section_loss_pct: {2: any}, damaged_depth_mm: {2: any}}
    then: {at_worst: emergency, settled_by: material}
  - id: column.no_table.moved
    when: {material: [other, unknown], signs: {lacks: *not_structural}}
    table: {deflection: {2: any}, deflection_mm: {2: any}, tilt_mm: {2: any}}
    then: {at_worst: emergency, settled_by: material, moved: true}
  - id: column.no_degree.surface
    when: {material: [masonry, timber, other, unknown]}
    table: {soot: {2: traces or full}, roofing_damaged: {2: yes}, insulation_damaged: {2: yes}}
  - id: column.no_degree.bars
    when: {material: {not: rc}}
    table: {rebar_corrosion_pct: {2: any}, rebar_exposed_pct: {3: any}, exposed_length_pct: {3: any}}
    then: {at_worst: emergency, settled_by: signs}
