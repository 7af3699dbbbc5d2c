# What cannot be held up by props, and what is too far gone to be strengthened.
stage: diagnose
source: survey
own_reading: true

facts:
  sagged: {merge: any}
  may_drop: {merge: any}
  # It is taken down today.
  comes_down: {merge: any}
  # Part of it stands loose, or hangs over a breach.
  overhangs: {merge: any}
  # There is nothing to prop or unload: it has fallen and carried no other member, or it comes down.
  unpropped: {merge: any}

rules:
  - {id: sagged.sign, when: {signs: {has: deflection}}, then: {sagged: true}}
  - {id: may_drop.sign, when: {signs: {has: may_fall}}, then: {may_drop: true}}
  - id: unpropped.fallen
    when: {fallen: true, element: &carry_no_member [slab, ribbed_slab, hollow_core_slab, roof, stair, balcony, wall_panel]}
    then: {unpropped: true}
  - id: comes_down.hanging
    when: {signs: {has: hanging}, element: *carry_no_member, material: {not: other}}
    then: &down {comes_down: true, unpropped: true}
  - id: comes_down.off_its_bearing
    when: {may_drop: true, signs: {has: short_bearing}, element: *carry_no_member, material: {not: other}}
    then: *down
  - id: comes_down.loose_masonry
    when: {material: masonry, element: other, signs: {has: [may_fall, hanging, unit_loss]}, condition: emergency}
    then: *down
  - id: comes_down.parapet
    when: {material: masonry, element: wall, role: secondary, signs: {has: [may_fall, hanging, unit_loss]}, condition: emergency}
    then: *down
  - id: overhangs.breach
    when: {material: masonry, element: wall, may_drop: true, signs: {has: [hole, unit_loss, displacement]}}
    then: {overhangs: true}
