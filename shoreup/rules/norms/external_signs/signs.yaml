# Signs with no number. Each runs from the least grade that it implies to the worst category that
# measuring could give, until the column that settles it has a value on the same row.
source: Dobromyslov 2.4
own_reading: true

rules:
  - id: sign.grave
    when: {signs: {has: [collapse, crushing, member_rupture, buckled_bars, rebar_rupture, burnt_through, may_fall, hanging]}}
    then: {grade: 5}
  - id: sign.short_bearing
    when: {signs: {has: short_bearing}, bearing_loss_pct: {known: false}}
    then: {grade: 5, settled_by: bearing_loss_pct}
  - id: sign.shifted
    when: {signs: {has: displacement}}
    then: {grade: 3, at_worst: emergency, settled_by: signs, moved: true}
  - id: sign.parted
    when: {signs: {has: [settlement, separation, missing_member, mesh_rupture]}}
    then: {grade: 3, at_worst: emergency, settled_by: signs}
  - id: sign.overloaded
    when: {signs: {has: overloaded}}
    then: {grade: 2, at_worst: emergency, settled_by: signs}
  - id: sign.broken_service
    when: {material: other, signs: {has: [gas_leak, live_cable]}}
    then: {grade: 3}
  - id: sign.surface
    when: {signs: {has: [soot, efflorescence, biological_growth, coating_damage, thin_cover]}}
    then: {grade: 2}
  - id: sign.not_structural
    when: {signs: {has: [finish_damage, roofing_damage, drainage_defect, window_damage, joint_defect, fixture_damage, soiling]}}
    then: {grade: 2}

  # Cracks
  - id: sign.crack.concrete
    when: {material: rc, signs: {has: [crack, through_crack]}, crack_mm: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: crack_mm}
  - id: sign.crack.masonry
    when: {material: masonry, signs: {has: [crack, through_crack]}, crack_courses: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: crack_courses}
  - id: sign.crack.timber
    when: {material: timber, signs: {has: [crack, through_crack]}, split_depth_pct: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: split_depth_pct}
  - id: sign.crack.steel
    when: {material: steel, secondary: {not: true}, signs: {has: crack}, crack_mm: {known: false}}
    then: {grade: 5, settled_by: crack_mm}
  - id: sign.crack.secondary_steel
    when: {material: steel, secondary: true, signs: {has: crack}, crack_mm: {known: false}}
    then: {grade: 3, settled_by: crack_mm}
  - id: sign.through_crack
    when: {material: {not: steel}, signs: {has: through_crack}}
    then: {grade: 3, at_worst: emergency, settled_by: signs}
  - id: sign.through_crack.steel
    when: {material: steel, secondary: {not: true}, signs: {has: through_crack}}
    then: {grade: 5}
  - id: sign.through_crack.secondary_steel
    when: {material: steel, secondary: true, signs: {has: through_crack}}
    then: {grade: 3}

  # Section lost
  - id: sign.spalling.concrete
    when: {material: rc, signs: {has: spalling}, spalling: {known: false}, section_loss_pct: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: spalling}
  - id: sign.spalling
    when: {material: [steel, masonry, timber], signs: {has: spalling}, section_loss_pct: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: section_loss_pct}
  - id: sign.pitted
    when:
      material: &tabled [rc, steel, masonry, timber]
      signs: {has: [honeycombing, fragment_damage]}
      section_loss_pct: {known: false}
    then: {grade: 2, at_worst: limited, settled_by: section_loss_pct}
  - id: sign.eaten
    when: {material: *tabled, signs: {has: [hole, steel_corrosion, charring, mortar_loss]}, section_loss_pct: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: section_loss_pct}
  - id: sign.decayed
    when: {material: *tabled, signs: {has: [unit_decay, unit_loss, rot, insect_damage]}, section_loss_pct: {known: false}}
    then: {grade: 3, at_worst: emergency, settled_by: section_loss_pct}
  - id: sign.thinned.concrete
    when: {material: rc, signs: {has: section_loss}, rebar_corrosion_pct: {known: false}, section_loss_pct: {known: false}}
    then: {grade: 3, at_worst: emergency, settled_by: rebar_corrosion_pct}
  - id: sign.thinned
    when:
      material: [steel, masonry, timber]
      signs: {has: section_loss}
      rebar_corrosion_pct: {known: false}
      section_loss_pct: {known: false}
    then: {grade: 2, at_worst: emergency, settled_by: section_loss_pct}

  # Bars and strength
  - id: sign.bare_bars
    when: {material: *tabled, signs: {has: rebar_exposed}, rebar_exposed_pct: {known: false}, exposed_length_pct: {known: false}}
    then: {grade: 3, at_worst: emergency, settled_by: rebar_exposed_pct}
  - id: sign.rusting_bars
    when: {material: *tabled, signs: {has: rebar_corrosion}, rebar_corrosion_pct: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: rebar_corrosion_pct}
  - id: sign.weak.concrete
    when: {material: rc, signs: {has: low_strength}, strength_loss_pct: {known: false}}
    then: {grade: 3, at_worst: emergency, settled_by: strength_loss_pct}
  - id: sign.weak
    when: {material: {not: rc}, signs: {has: low_strength}}
    then: {grade: 3, at_worst: emergency, settled_by: signs}

  # Out of line
  - id: sign.sag
    when: {material: [rc, steel, timber], signs: {has: deflection}, deflection: {known: false}, deflection_mm: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: deflection, moved: true}
  - id: sign.sag.masonry
    when: {material: masonry, signs: {has: deflection}}
    then: {grade: 2, at_worst: emergency, settled_by: signs, moved: true}
  # Either length settles either sign, but a wall that bulges may well have a lean of zero.
  - id: sign.lean.masonry
    when:
      material: masonry
      element: [wall, pier, column, foundation]
      signs: {has: out_of_plumb}
      tilt_mm: {known: false}
      deflection_mm: {known: false}
    then: {grade: 3, at_worst: emergency, settled_by: tilt_mm, moved: true}
  - id: sign.lean.masonry.other_is_zero
    when:
      material: masonry
      element: [wall, pier, column, foundation]
      signs: {has: out_of_plumb}
      tilt_mm: {known: false}
      deflection_mm: 0
    then: {grade: 3, at_worst: emergency, settled_by: tilt_mm, moved: true}
  - id: sign.bulge.masonry
    when:
      material: masonry
      element: [wall, pier, column, foundation]
      signs: {has: bulging}
      deflection_mm: {known: false}
      tilt_mm: {known: false}
    then: {grade: 3, at_worst: emergency, settled_by: deflection_mm, moved: true}
  - id: sign.bulge.masonry.other_is_zero
    when:
      material: masonry
      element: [wall, pier, column, foundation]
      signs: {has: bulging}
      deflection_mm: {known: false}
      tilt_mm: 0
    then: {grade: 3, at_worst: emergency, settled_by: deflection_mm, moved: true}
  - id: sign.lean.other_masonry
    when: {material: masonry, element: {not: [wall, pier, column, foundation]}, signs: {has: [out_of_plumb, bulging]}}
    then: {grade: 3, at_worst: emergency, settled_by: signs, moved: true}
  - id: sign.lean.steel_truss
    when: {material: steel, element: truss, signs: {has: [out_of_plumb, bulging]}, tilt_mm: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: tilt_mm, moved: true}
  - id: sign.lean.steel
    when: {material: steel, element: {not: truss}, signs: {has: [out_of_plumb, bulging]}}
    then: {grade: 2, at_worst: emergency, settled_by: signs, moved: true}
  - id: sign.lean
    when: {material: [rc, timber], signs: {has: [out_of_plumb, bulging]}}
    then: {grade: 2, at_worst: emergency, settled_by: signs, moved: true}

  # Steel, joints and fasteners
  - id: sign.bent.steel
    when: {material: steel, signs: {has: steel_deformation}, steel_damage: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: steel_damage}
  - id: sign.bent
    when: {material: [rc, masonry, timber], signs: {has: steel_deformation}}
    then: {grade: 2, at_worst: emergency, settled_by: signs}
  - id: sign.weld.steel
    when: {material: steel, signs: {has: weld_defect}, weld_damage: {known: false}}
    then: {grade: 3, at_worst: emergency, settled_by: weld_damage}
  - id: sign.weld
    when: {material: {not: steel}, signs: {has: weld_defect}}
    then: {grade: 3, at_worst: emergency, settled_by: signs}
  - id: sign.fixings
    when: {material: [rc, masonry], signs: {has: fastener_defect}, fixings: {known: false}}
    then: {grade: 3, at_worst: emergency, settled_by: fixings}
  - id: sign.fasteners.steel
    when: {material: steel, signs: {has: fastener_defect}, loose_fasteners: {known: false}}
    then: {grade: 3, at_worst: emergency, settled_by: loose_fasteners}
  - id: sign.fasteners.timber
    when: {material: timber, signs: {has: fastener_defect}, loose_fasteners: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: loose_fasteners}

  # Heat and damp
  - id: sign.heat.concrete
    when: {material: rc, signs: {has: heat_damage}, colour: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: colour}
  - id: sign.heat.steel
    when: {material: steel, signs: {has: heat_damage}, steel_scale: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: steel_scale}
  - id: sign.heat.masonry
    when: {material: masonry, signs: {has: heat_damage}, section_loss_pct: {known: false}}
    then: {grade: 2, at_worst: emergency, settled_by: section_loss_pct}
  - id: sign.heat.timber
    when: {material: timber, signs: {has: heat_damage}}
    then: {grade: 2, at_worst: emergency, settled_by: signs}
  - id: sign.damp
    when: {material: [rc, steel, other], signs: {has: damp}}
    then: {grade: 2}
  - id: sign.damp.masonry
    when: {material: masonry, signs: {has: damp}}
    then: {grade: 2, at_worst: limited, settled_by: signs}
  - id: sign.damp.timber
    when: {material: timber, signs: {has: damp}}
    then: {grade: 3}

  # With no material, the mildest least and the worst top. No table can settle them.
  - id: sign.no_material.slight
    when:
      material: unknown
      signs:
        has: &slight [crack, spalling, hole, steel_corrosion, charring, rebar_corrosion, section_loss, deflection, out_of_plumb,
                      bulging, steel_deformation, mortar_loss, heat_damage, fastener_defect]
    then: {grade: 2, at_worst: emergency, settled_by: material}
  - id: sign.no_material.serious
    when: {material: unknown, signs: {has: &serious [unit_decay, unit_loss, rot, insect_damage, rebar_exposed]}}
    then: {grade: 3, at_worst: emergency, settled_by: material}
  - id: sign.no_material.pitted
    when: {material: unknown, signs: {has: [honeycombing, fragment_damage, damp]}}
    then: {grade: 2, at_worst: limited, settled_by: material}
  - id: sign.no_load.slight
    when: {material: other, signs: {has: *slight}}
    then: {grade: 2, at_worst: limited, settled_by: signs}
  - id: sign.no_load.pitted
    when: {material: other, signs: {has: [honeycombing, fragment_damage]}}
    then: {grade: 2, at_worst: limited, settled_by: signs}
  - id: sign.no_load.serious
    when: {material: other, signs: {has: *serious}}
    then: {grade: 3}
  - id: sign.no_load.loose
    when: {material: other, signs: {has: fastener_defect}}
    then: {grade: 3}

  # A member that has moved and lost its hold.
  - id: sign.no_material.moved
    when: {material: [other, unknown], signs: {has: [deflection, out_of_plumb, bulging]}}
    then: {moved: true}
  - id: sign.lost_hold
    when:
      signs: {has: [through_crack, separation, unit_loss, hole, weld_defect, fastener_defect, steel_deformation, heat_damage]}
    then: {lost_hold: true}
  - id: sign.moved_and_loose
    when: {moved: true, lost_hold: true}
    then: {grade: 5}
    text:
      en: It has moved by an amount that is not measured, and other damage has loosened its hold
      uk: Елемент зрушив на невиміряну величину, а інші пошкодження послабили його закріплення
      ru: Элемент сместился на неизмеренную величину, а другие повреждения ослабили его закрепление
