# What masonry needs besides strength.
stage: need
when: {material: masonry}

limits:
  masonry_crack_to_grout: 4  # mm

rules:
  - id: masonry.cracks
    when: {masonry_cracked: true}
    then: {needs: cracks}
    source: SP 427.1325800 12.9
    text:
      en: The cracks have to be filled to their full depth
      uk: Тріщини треба заповнити на всю глибину
      ru: Трещины надо заполнить на всю глубину
  - id: masonry.stitching.through
    when: {element: wall, signs: {has: through_crack}, masonry_settling: false}
    then: {needs: stitching}
    source: STO 4.12.6
    own_reading: true
    text: &stitching
      en: The crack has broken the bond of the wall
      uk: Тріщина розірвала перев'язку стіни
      ru: Трещина разорвала перевязку стены
  - id: masonry.stitching.wide
    when: {element: wall, crack_mm: {ge: masonry_crack_to_grout}, masonry_settling: false}
    then: {needs: stitching}
    source: STO 4.12.6
    own_reading: true
    text: *stitching
  - id: masonry.brickwork.sign
    when: {signs: {has: [unit_decay, unit_loss, spalling, hole, fragment_damage, heat_damage, crushing, section_loss]}}
    then: {needs: brickwork}
    source: SP 427.1325800 12.9-12.11
    text: &brickwork
      en: Lost, decayed or burnt masonry has to be made good
      uk: Втрачену, зруйновану чи обпалену кладку треба відновити
      ru: Утраченную, разрушенную или обожжённую кладку надо восстановить
  - id: masonry.brickwork.loss
    when: {section_loss_pct: {gt: 0}}
    then: {needs: brickwork}
    source: SP 427.1325800 12.9-12.11
    text: *brickwork
  - id: masonry.brickwork.burnt
    when: {damaged_depth_mm: {gt: 0}}
    then: {needs: brickwork}
    source: SP 427.1325800 12.9-12.11
    text: *brickwork
  - id: masonry.brickwork.hole
    when: {hole_mm: {gt: 0}}
    then: {needs: brickwork}
    source: SP 427.1325800 12.9-12.11
    text: *brickwork
  - id: masonry.brickwork.lintel_bearing
    when: {element: lintel, at_support: true, masonry_cracked: true}
    then: {needs: brickwork}
    source: SP 427.1325800 12.12
    own_reading: true
    text:
      en: The lintel's bearings are repaired before any steel rests on them
      uk: Опори перемички відновлюють, перш ніж обперти на них сталеві балки
      ru: Опоры перемычки восстанавливают, прежде чем опереть на них стальные балки
  - id: masonry.pointing
    when: {signs: {has: mortar_loss}}
    then: {needs: pointing}
    source: Catalogue 10.9.15
    text:
      en: Weathered joints have to be filled
      uk: Вивітрені шви треба заповнити
      ru: Выветренные швы надо заполнить
  - id: masonry.damp
    when: {signs: {has: damp}}
    then: {needs: damp}
    source: Catalogue 10.9.4
    text:
      en: The water has to be stopped before anything else is repaired
      uk: Зволоження треба усунути перед будь-яким іншим ремонтом
      ru: Увлажнение надо устранить перед любым другим ремонтом
  - id: masonry.bearing.sign
    when: {signs: {has: short_bearing}}
    then: {needs: bearing, main_failure: true}
    source: survey
    own_reading: true
    text: &bearing
      en: The bearing has to be lengthened
      uk: Обпирання треба подовжити
      ru: Опирание надо удлинить
  - id: masonry.bearing.short
    when: {short_bearing: true}
    then: {needs: bearing, main_failure: true}
    source: survey
    own_reading: true
    text: *bearing
  - id: masonry.bearing.lost
    when: {bearing_loss_pct: {gt: 0}}
    then: {needs: bearing, main_failure: true}
    source: survey
    own_reading: true
    text: *bearing
  - id: masonry.fixings.sign
    when: {signs: {has: fastener_defect}}
    then: {needs: fixings}
    source: survey
    own_reading: true
    text: &fixings
      en: The anchors have to be renewed
      uk: Анкери треба відновити
      ru: Анкеры надо восстановить
  - id: masonry.fixings.torn
    when: {fixings: [torn, destroyed]}
    then: {needs: fixings}
    source: survey
    own_reading: true
    text: *fixings

  - id: masonry.watch.crack
    when: {element: {not: [pier, column, lintel]}, masonry_cracked: true, still_moving: {not: false}}
    then: {needs: watch, asks: still_moving}
    source: survey
    own_reading: true
    text:
      en: Tell-tales have to show that the cracks have stopped growing before they are filled
      uk: Перш ніж заповнювати тріщини, маяками треба підтвердити, що вони не зростають
      ru: Прежде чем заполнять трещины, маяками надо подтвердить, что они не растут
  - id: masonry.watch.lean
    when: {tilt_mm: {gt: 0}, still_moving: {not: false}}
    then: {needs: watch}
    source: survey
    own_reading: true
    text:
      en: It has to be known whether the lean is growing
      uk: Треба з'ясувати, чи зростає крен
      ru: Надо выяснить, растёт ли крен
  - id: masonry.appraisal.sign
    when: {element: wall, signs: {has: [through_crack, bulging, out_of_plumb, low_strength, crushing, heat_damage, hole]}, short_in_axial: {known: false}}
    then: {needs: appraisal}
    source: SP 427.1325800 7.1
    own_reading: true
    text: &appraisal
      en: Only measurement and a calculation can show what this has cost the masonry
      uk: Лише обміри й розрахунок покажуть, наскільки це послабило кладку
      ru: Только обмеры и расчёт покажут, насколько это ослабило кладку
  - id: masonry.appraisal.lean
    when: {tilt_mm: {gt: 0}, lean_share: {known: false}}
    then: {needs: appraisal}
    source: SP 427.1325800 7.1
    own_reading: true
    text: *appraisal
  - id: masonry.appraisal.pier
    when: {element: [pier, column], signs: {has: [unit_decay, unit_loss, heat_damage]}, lost_when_dry: 0}
    then: {needs: appraisal}
    source: SP 427.1325800 7.1
    own_reading: true
    text: *appraisal
