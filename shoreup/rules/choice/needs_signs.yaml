# Concrete and steel: signs with no number, and findings that NIISK does not grade.
# Where the row has the number that settles a sign, the rules on that number decide.
stage: need
source: survey
own_reading: true

rules:
  - id: need.appraisal
    when:
      material: [rc, steel]
      signs: {has: [through_crack, separation, settlement, out_of_plumb, bulging, displacement]}
      weakened: false
    then: {needs: appraisal}
    text: &appraisal
      en: Only measurement and a calculation can show what this has cost the member
      uk: Лише обміри й розрахунок покажуть, наскільки це ослабило елемент
      ru: Только обмеры и расчёт покажут, насколько это ослабило элемент
  - id: need.appraisal.sag
    when: {material: [rc, steel], signs: {has: deflection}, deflection: {known: false}, weakened: false}
    then: {needs: appraisal}
    text: *appraisal
  - id: need.appraisal.thinned
    when:
      material: [rc, steel]
      signs: {has: section_loss}
      section_loss_pct: {known: false}
      rebar_corrosion_pct: {known: false}
    then: {needs: appraisal}
    text: *appraisal
  - id: need.appraisal.weak
    when: {material: [rc, steel], signs: {has: low_strength}, strength_loss_pct: {known: false}}
    then: {needs: appraisal}
    text: *appraisal
  - id: need.appraisal.weaker
    when: {material: [rc, steel], strength_loss_pct: {gt: 0}}
    then: {needs: appraisal}
    text: *appraisal
  - id: need.appraisal.tilt
    when: {material: [rc, steel], tilt_mm: {gt: 0}, condition_computed: [limited, emergency]}
    then: {needs: [appraisal, watch]}
    text: *appraisal
  - id: need.appraisal.hole
    when:
      material: [rc, steel]
      element: {not: &decks [slab, ribbed_slab, hollow_core_slab, roof]}
      signs: {has: hole}
      hole_mm: {known: false}
      section_loss_pct: {known: false}
    then: {needs: appraisal}
    text: *appraisal
  - id: need.appraisal.bars_in_steel
    when: {material: steel, signs: {has: [rebar_exposed, rebar_rupture, buckled_bars, mesh_rupture]}}
    then: {needs: appraisal}
    text: *appraisal
  - id: need.testing.soot
    when: {material: rc, degree: moderate, fire: true, weakened: false}
    then: {needs: testing}
    source: NIISK table 3
    text:
      en: Nothing recorded shows that the heat has weakened it, so it is cleaned and tested first
      uk: Ніщо із записаного не свідчить про ослаблення від нагріву, тож спершу його очищують і випробовують
      ru: Ничто из записанного не говорит об ослаблении от нагрева, поэтому сначала его очищают и испытывают
  - id: need.testing.heat
    when:
      material: [rc, steel, unknown]
      signs: {has: heat_damage}
      colour: {known: false}
      steel_scale: {known: false}
    then: {needs: testing}
    text:
      en: Tests have to show what the heat has left of its strength
      uk: Випробування мають показати, яка міцність лишилася після нагріву
      ru: Испытания должны показать, какая прочность осталась после нагрева
  - id: need.bearing.sign
    when: {material: [rc, steel], signs: {has: short_bearing}, bearing_loss_pct: {known: false}}
    then: {needs: bearing, main_failure: true}
    source: NIISK 4.34, 4.52, 4.103
    text: &bearing
      en: The bearing has to be lengthened
      uk: Довжину обпирання потрібно збільшити
      ru: Длину опирания нужно увеличить
  - id: need.bearing.lost
    when: {material: [rc, steel], bearing_loss_pct: {gt: 0}}
    then: {needs: bearing, main_failure: true}
    source: NIISK 4.34, 4.52, 4.103
    text: *bearing
  - id: need.footing.moving
    when: {material: [rc, steel, unknown], element: foundation, still_moving: true}
    then: {needs: footing}
    text:
      en: The foundation is still settling, and has to be carried down to firm ground
      uk: Фундамент далі осідає, тож його потрібно довести до надійної основи
      ru: Фундамент продолжает оседать, поэтому его нужно довести до надёжного основания
  - id: need.hole.sign
    when: {material: [rc, steel], element: *decks, signs: {has: hole}, hole_mm: {known: false}}
    then: {needs: hole}
    source: NIISK 4.33
    text:
      en: The hole has to be closed
      uk: Отвір потрібно закласти
      ru: Отверстие нужно заделать
  - id: need.stability.may_fall
    when: {material: [rc, steel, unknown], signs: {has: may_fall}, loose: false, weakened: false}
    then: {needs: stability}
    text:
      en: It is said to be about to fall, and has to be held fast
      uk: Зазначено загрозу падіння, тож елемент потрібно закріпити
      ru: Указана угроза падения, поэтому элемент нужно закрепить

  # Concrete
  - id: need.cracks.sign
    when:
      material: rc
      signs: {has: [crack, through_crack]}
      crack_mm: {known: false}
      crack_type: {not: corrosion}
      rusting: false
    then: {needs: cracks}
    source: NIISK tables 2, 3
    text: &cracks
      en: The cracks have to be filled to their full depth
      uk: Тріщини потрібно заповнити на всю глибину
      ru: Трещины нужно заполнить на всю глубину
  - id: need.cracks.beside_rust
    when:
      material: rc
      degree: [moderate, severe]
      crack_type: [shrinkage, normal, transverse, inclined, through]
      crack_mm: {not: 0}
      rusting: true
    then: {needs: cracks}
    source: NIISK tables 2, 3
    text: *cracks
  - id: need.cracks.through_beside_rust
    when: {material: rc, signs: {has: through_crack}, crack_type: {known: false}, rusting: true}
    then: {needs: cracks}
    source: NIISK tables 2, 3
    text: *cracks
  - id: need.concrete.rust
    when: {material: rc, rusting: true}
    then: {needs: concrete}
    source: NIISK 4.17, 4.18
    text:
      en: "Filling the cracks would seal the rust in: the cover is broken out, the bars are cleaned and the concrete is recast"
      uk: "Закладення тріщин приховало б іржу: захисний шар вирубують, арматуру очищують і бетонують заново"
      ru: "Заделка трещин скрыла бы ржавчину: защитный слой вырубают, арматуру очищают и бетонируют заново"
  - id: need.concrete.sign
    when:
      material: rc
      signs: {has: [honeycombing, rebar_exposed, rebar_rupture, mesh_rupture, buckled_bars, crushing, section_loss]}
    then: {needs: concrete}
    source: NIISK 4.17
    text: &recast
      en: The damaged concrete has to be cut out and cast again
      uk: Пошкоджений бетон потрібно вирубати й укласти заново
      ru: Повреждённый бетон нужно вырубить и уложить заново
  - id: need.concrete.spalled
    when: {material: rc, signs: {has: spalling}, spalling: {known: false}}
    then: {needs: concrete}
    source: NIISK 4.17
    text: *recast
  - id: need.concrete.holed
    when: {material: rc, element: {not: *decks}, signs: {has: hole}}
    then: {needs: concrete}
    source: NIISK 4.17
    text: *recast
  - id: need.concrete.bare_length
    when: {material: rc, exposed_length_pct: {gt: 0}}
    then: {needs: concrete}
    source: NIISK 4.17
    text: *recast
  - id: need.concrete.debonded
    when: {material: rc, bars_debonded: true}
    then: {needs: [concrete, appraisal]}
    source: NIISK 4.17
    text: *recast
  - id: need.shear.rusted_stirrups
    when: {material: rc, element: [beam, crane_beam, purlin, ribbed_slab], stirrup_corrosion_pct: {gt: 0}}
    then: {needs: shear}
    source: NIISK 4.38
    text:
      en: Rust has taken {stirrup_corrosion_pct} % of the stirrups, so the strength in shear has to be checked
      uk: Корозія зменшила переріз хомутів на {stirrup_corrosion_pct} %, тож потрібно перевірити похилі перерізи
      ru: Коррозия уменьшила сечение хомутов на {stirrup_corrosion_pct} %, поэтому нужно проверить наклонные сечения
  - id: need.metalwork.bent
    when: {material: rc, signs: {has: steel_deformation}}
    then: {needs: making_good}
    text:
      en: Its bent metal parts have to be made good
      uk: Погнуті металеві деталі потрібно відновити
      ru: Погнутые металлические детали нужно восстановить
  - id: need.fixings.sign
    when: {material: rc, signs: {has: [fastener_defect, weld_defect]}, fixings: {known: false}}
    then: {needs: fixings}
    source: NIISK 4.100
    text:
      en: The fixings have to be renewed
      uk: Кріплення потрібно відновити
      ru: Крепления нужно восстановить
  - id: need.bearing.moved
    when:
      material: rc
      element: [beam, crane_beam, purlin, slab, ribbed_slab, hollow_core_slab, roof, truss, stair]
      signs: {has: displacement}
    then: {needs: bearing}
    source: NIISK 4.34, 4.103
    text:
      en: A member that has shifted needs a new seat
      uk: Зміщеному елементу потрібна нова опора
      ru: Сместившемуся элементу нужна новая опора

  # Steel
  - id: need.tear.sign
    when: {material: steel, signs: {has: [crack, through_crack]}, crack_mm: {known: false}}
    then: {needs: [tear, appraisal]}
    source: NIISK 5.21, 5.22
    text: &tear
      en: The crack or hole has to be covered
      uk: Тріщину чи отвір потрібно перекрити
      ru: Трещину или отверстие нужно перекрыть
  - id: need.tear.holed
    when: {material: steel, element: {not: *decks}, signs: {has: hole}, hole_mm: {known: false}}
    then: {needs: tear}
    source: NIISK 5.21
    text: *tear
  - id: need.rupture.sign
    when: {material: steel, signs: {has: [member_rupture, crushing, burnt_through]}}
    then: {needs: rupture, main_failure: true}
    source: NIISK 5.21, 5.46
    text:
      en: The broken length has to be renewed or bridged
      uk: Зруйновану ділянку потрібно замінити або перекрити
      ru: Разрушенный участок нужно заменить или перекрыть
  - id: need.shape.sign
    when:
      material: steel
      element: {not: truss}
      signs: {has: [steel_deformation, bulging]}
      steel_damage: {known: false}
    then: {needs: [shape, appraisal]}
    source: NIISK 5.18, 5.40
    text:
      en: The member has to be straightened
      uk: Елемент потрібно виправити
      ru: Элемент нужно выправить
  - id: need.lattice.sign
    when: {material: steel, element: truss, signs: {has: steel_deformation}, steel_damage: {known: false}}
    then: {needs: [lattice, appraisal], main_failure: true}
    source: NIISK 5.43
    text:
      en: The bent members of the truss have to be restored
      uk: Погнуті стрижні ферми потрібно відновити
      ru: Погнутые стержни фермы нужно восстановить
  - id: need.position.sign
    when: {material: steel, signs: {has: [displacement, out_of_plumb]}}
    then: {needs: position}
    source: NIISK 5.1, 5.2
    text:
      en: The member has to be brought back to its designed position
      uk: Елемент потрібно повернути в проєктне положення
      ru: Элемент нужно вернуть в проектное положение
  - id: need.welds.sign
    when: {material: steel, signs: {has: weld_defect}, weld_damage: {known: false}}
    then: {needs: welds}
    source: NIISK 5.69
    text:
      en: The faulty welds have to be remade
      uk: Дефектні шви потрібно переварити
      ru: Дефектные швы нужно переварить
  - id: need.fasteners.sign
    when: {material: steel, signs: {has: fastener_defect}, loose_fasteners: {known: false}}
    then: {needs: fasteners}
    source: NIISK 5.73
    text:
      en: Missing and loose fasteners have to be renewed
      uk: Відсутні й ослаблені кріплення потрібно замінити
      ru: Отсутствующие и ослабленные крепления нужно заменить
