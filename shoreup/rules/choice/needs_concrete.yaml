# What each finding on concrete calls for, besides strength.
stage: need

rules:
  - id: need.anchorage
    when: {material: rc, anchorage_failed: true}
    then: {needs: anchorage, main_failure: true}
    source: NIISK 4.39, 4.52
    text:
      en: The bars have lost their anchorage, so the load has to be picked up beyond the damaged end
      uk: Арматура втратила анкерування, тому навантаження треба перехопити за пошкодженим кінцем
      ru: Арматура потеряла анкеровку, поэтому нагрузку надо перехватить за повреждённым концом
  - id: need.bearing
    when: {material: [rc, steel], short_bearing: true}
    then: {needs: bearing, main_failure: true}
    source: NIISK 4.34, 4.52, 4.103
    text:
      en: The bearing has to be lengthened
      uk: Довжину обпирання треба збільшити
      ru: Длину опирания надо увеличить
  - id: need.bearing.shifted
    when:
      material: rc
      element: {not: &upright [column, truss_member, bracing, wall_panel, foundation, wall, pier, other]}
      displaced: true
    then: {needs: bearing}
    source: NIISK 4.34, 4.103
    text:
      en: A member that has shifted needs a new seat
      uk: Зміщеному елементу потрібна нова опора
      ru: Смещённому элементу нужна новая опора
  - id: need.position.concrete
    when: {material: rc, element: *upright, displaced: true}
    then: {needs: position}
    source: NIISK 2.4
    own_reading: true
    text:
      en: The member has to be set right, or shown to be safe where it stands
      uk: Елемент треба вирівняти або довести, що він безпечний у нинішньому положенні
      ru: Элемент надо выровнять или доказать, что он безопасен в нынешнем положении
  - id: need.fixings
    when: {material: rc, fixings: [torn, destroyed]}
    then: &fixings {needs: fixings, main_failure: true}
    source: NIISK 4.58, 4.100, 4.105
    text: &fixings_text
      en: The fixings have to be renewed
      uk: Кріплення треба відновити
      ru: Крепления надо восстановить
  - id: need.fixings.welds
    when: {material: rc, weld_damage: [flawed, cracked]}
    then: *fixings
    source: NIISK table 12
    text: *fixings_text
  - id: need.fixings.bolts
    when: {material: rc, loose_fasteners: true}
    then: *fixings
    source: NIISK 4.100
    own_reading: true
    text: *fixings_text
  - id: need.stability.concrete
    when: {material: rc, unsteady: true}
    then: {needs: stability}
    source: NIISK 2.11
    own_reading: true
    text:
      en: The cause of the unsteadiness has to be found, and the member held fast
      uk: Треба з'ясувати причину хиткості та закріпити елемент
      ru: Нужно выяснить причину зыбкости и закрепить элемент
  - id: need.support_bars
    when: {material: rc, element: joint, rebar_rupture_pct: {gt: 0}}
    then: {needs: support_bars}
    source: NIISK 4.104
    text:
      en: The broken bars over the support have to be joined again
      uk: Розірвані надопорні стрижні треба з'єднати
      ru: Разорванные надопорные стержни надо соединить
  - id: need.bent_bars
    when: {material: rc, element: joint, buckled_bars: {gt: 0}}
    then: {needs: bent_bars}
    source: NIISK 4.104
    text:
      en: The buckled bars over the support have to be held down
      uk: Випучені надопорні стрижні треба притиснути
      ru: Выпученные надопорные стержни надо прижать
  - id: need.flange
    when: {material: rc, element: crane_beam, flange_damaged: true}
    then: {needs: flange}
    source: NIISK 4.57
    text:
      en: The top flange has to resist the crane's lateral forces again
      uk: Верхня полиця має знову сприймати горизонтальні сили від крана
      ru: Верхняя полка должна снова воспринимать горизонтальные силы от крана

  - id: need.hole
    when: {material: [rc, steel], element: &decks [slab, ribbed_slab, hollow_core_slab, roof], hole_mm: {gt: 0}}
    then: {needs: hole}
    source: NIISK 4.33, table 11
    text:
      en: The hole has to be closed
      uk: Пробоїну треба закрити
      ru: Пробоину надо закрыть
  - id: need.roofing
    when: {element: [roof, slab, ribbed_slab, hollow_core_slab, truss, purlin], roofing_damaged: true}
    then: {needs: roofing}
    source: NIISK table 11
    text: &roofing
      en: The roofing has to be made watertight
      uk: Треба відновити водонепроникність покрівлі
      ru: Надо восстановить водонепроницаемость кровли
  - id: need.roofing.holed
    when: {element: roof, hole_mm: {gt: 0}}
    then: {needs: roofing}
    source: NIISK table 11
    text: *roofing
  - id: need.roofing.insulation
    when: {element: *decks, insulation_damaged: true}
    then: {needs: roofing}
    source: NIISK table 11
    text: &insulation
      en: The insulation has to be renewed
      uk: Утеплювач треба відновити
      ru: Утеплитель надо восстановить
  - id: need.insulation
    when: {element: wall_panel, insulation_damaged: true}
    then: {needs: insulation}
    source: NIISK 4.102
    text: *insulation
  - id: need.panel_joints
    when: {material: rc, element: wall_panel, joint_mm: {gt: 0}}
    then: {needs: panel_joints}
    source: NIISK table 12
    text:
      en: The opened joints have to be filled
      uk: Розкриті шви треба заповнити
      ru: Раскрытые швы надо заполнить
  - id: need.movement.roof
    when: {material: rc, element: [roof, ribbed_slab], settlement: {gt: 0}}
    then: {needs: movement}
    source: NIISK 4.106
    text:
      en: Settlement opens the joints between the slabs and tears the roofing
      uk: Осідання розкриває шви між плитами й розриває покрівлю
      ru: Осадка раскрывает швы между плитами и рвёт кровлю
  - id: need.movement.wall
    when: {material: rc, element: [column, beam, truss, wall_panel], settlement: {gt: settlement_light}}
    then: {needs: movement}
    source: NIISK 4.107
    text:
      en: With uneven settlement over {limit}, any infill wall is parted from the frame
      uk: За нерівномірного осідання понад {limit} стіни-заповнення відокремлюють від каркаса
      ru: При неравномерной осадке более {limit} стены-заполнения отделяют от каркаса

  - id: need.cracks
    when: {material: rc, degree: &repairable [moderate, severe], crack_mm: {gt: 0}, rusting: false}
    then: {needs: cracks}
    source: NIISK tables 2, 3, 12
    text: &cracks
      en: The cracks have to be filled to their full depth
      uk: Тріщини треба заповнити на всю глибину
      ru: Трещины надо заполнить на всю глубину
  - id: need.cracks.unmeasured
    when: {material: rc, degree: *repairable, crack_type: {known: true}, crack_mm: {known: false}, rusting: false}
    then: {needs: cracks}
    source: NIISK tables 2, 3, 12
    text: *cracks

  # Any of these leaves concrete to be cut out and cast again.
  - id: need.concrete.spalling
    when: {material: rc, degree: *repairable, spalling: [corners, deep]}
    then: &recast {needs: concrete}
    source: NIISK 4.17
  - {id: need.concrete.section, when: {material: rc, section_loss_pct: {gt: 0}}, then: *recast, source: NIISK 4.17}
  - {id: need.concrete.compression, when: {material: rc, compression_loss_pct: {gt: 0}}, then: *recast, source: NIISK 4.42}
  - {id: need.concrete.ruptured, when: {material: rc, rebar_rupture_pct: {gt: 0}}, then: *recast, source: NIISK table 2}
  - {id: need.concrete.corroded, when: {material: rc, rebar_corrosion_pct: {gt: 0}}, then: *recast, source: NIISK table 2}
  - {id: need.concrete.buckled, when: {material: rc, buckled_bars: {gt: 0}}, then: *recast, source: NIISK table 3}
  - {id: need.concrete.anchorage, when: {material: rc, anchorage_failed: true}, then: *recast, source: NIISK 4.17}
  - {id: need.concrete.hollow, when: {material: rc, delamination: [hollow, fallen]}, then: *recast, source: NIISK table 3}
  - {id: need.concrete.mesh, when: {material: rc, mesh_exposed_pct: {gt: 0}}, then: *recast, source: NIISK table 3}
  - {id: need.concrete.bars, when: {material: rc, rebar_exposed_pct: {gt: 0}}, then: *recast, source: NIISK table 3}
  - {id: need.concrete.corners, when: {material: rc, corner_bars_exposed: true}, then: *recast, source: NIISK table 3}
  - {id: need.concrete.burnt, when: {material: rc, damaged_depth_mm: {gt: 0}}, then: *recast, source: NIISK table 3}
  - {id: need.concrete.colour, when: {material: rc, colour: [pink, brown_yellow, yellow]}, then: *recast, source: NIISK table 3}
  - {id: need.concrete.ribs, when: {material: rc, rib_damage: [minor, major]}, then: *recast, source: NIISK table 11}
  - {id: need.concrete.flange, when: {material: rc, flange_damaged: true}, then: *recast, source: NIISK 4.42}
  - id: need.concrete.hole
    when: {material: rc, element: {not: *decks}, hole_mm: {gt: 0}}
    then: *recast
    source: NIISK 4.17
