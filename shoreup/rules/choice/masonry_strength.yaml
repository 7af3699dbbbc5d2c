# When masonry is rebuilt, and when it is strengthened.
stage: need
when: {material: masonry}

limits:
  masonry_lost_to_rebuild: 0.5  # of the capacity
  masonry_lost_to_jacket_wall: 0.15
  masonry_loss_to_strengthen: 15  # % of the section of a lintel, vault or foundation
  masonry_lean_to_rebuild: 1/3  # of the thickness
  masonry_lean_to_tie: 1/6

rules:
  - id: masonry.replace.collapsed
    when: {collapsed: true}
    then: {needs: replace}
    source: SP 427.1325800 table 7
    own_reading: true
    text: &fallen
      en: Masonry that has fallen or broken through is built again
      uk: Кладку, що обвалилася чи розламалася, викладають заново
      ru: Обрушившуюся или разломанную кладку выкладывают заново
  - id: masonry.replace.broken
    when: {signs: {has: [collapse, member_rupture]}}
    then: {needs: replace}
    source: SP 427.1325800 table 7
    own_reading: true
    text: *fallen
  - id: masonry.replace.crushed
    when: {signs: {has: crushing}, at_support: {not: true}}
    then: {needs: replace}
    source: SP 427.1325800 table 7
    own_reading: true
    text:
      en: Masonry that is crushed in its body is built again
      uk: Роздроблену кладку викладають заново
      ru: Раздробленную кладку выкладывают заново
  - id: masonry.replace.half_lost
    when: {capacity_lost: {ge: masonry_lost_to_rebuild}, no_props: {not: true}}
    then: {needs: replace}
    source: SP 427.1325800 table 7
    text:
      en: The damage has cost at least {limit} of the capacity
      uk: Пошкодження забрали щонайменше {limit} несучої здатності
      ru: Повреждения отняли не менее {limit} несущей способности
  - id: masonry.replace.leaning
    when: {lean_share: {gt: masonry_lean_to_rebuild}}
    then: {needs: replace}
    source: SP 427.1325800 12.7
    text:
      en: It leans or bulges too far for its thickness to be held
      uk: Крен чи випинання завеликі для такої товщини, щоб кладку можна було втримати
      ru: Крен или выпучивание слишком велики для такой толщины, чтобы кладку можно было удержать
  - id: masonry.replace.missing
    when: {element: {not: [wall, lintel]}, signs: {has: missing_member}}
    then: {needs: replace}
    source: survey
    own_reading: true
    text:
      en: The missing masonry is built again
      uk: Відсутню кладку викладають заново
      ru: Отсутствующую кладку выкладывают заново

  - id: masonry.axial.short
    when: {short_in_axial: true}
    then: {needs: axial}
    source: SP 15.13330 7.7
    text:
      en: The residual capacity in compression is below the demand
      uk: Залишкова міцність на стиск менша за потрібну
      ru: Остаточная прочность на сжатие меньше требуемой
  - id: masonry.axial.badly_cracked
    when: {badly_cracked: true}
    then: {needs: axial}
    source: SP 427.1325800 table 7
    text:
      en: Cracks and chips have cost so much that it is strengthened whatever its load
      uk: Тріщини й відколи так послабили кладку, що її підсилюють за будь-якого навантаження
      ru: Трещины и сколы так ослабили кладку, что её усиливают при любой нагрузке
  - id: masonry.axial.loaded
    when: {short_in_axial: false, capacity_lost: {gt: 0}}
    then: {needs: axial}
    source: SP 427.1325800 7.1
    text: &weakened
      en: The damage has cost it strength in compression, which has to be checked and restored
      uk: Пошкодження знизили міцність на стиск, її треба перевірити й відновити
      ru: Повреждения снизили прочность на сжатие, её надо проверить и восстановить
  # Damp alone is cured by drying, and a wall can spread its load past slight damage.
  - id: masonry.axial.pier
    when: {element: [pier, column], lost_when_dry: {gt: 0}}
    then: {needs: axial}
    source: SP 427.1325800 7.1
    own_reading: true
    text: *weakened
  - id: masonry.axial.wall
    when: {element: wall, lost_when_dry: {ge: masonry_lost_to_jacket_wall}}
    then: {needs: axial}
    source: SP 427.1325800 7.1, table 7
    own_reading: true
    text: *weakened
  - id: masonry.axial.unmeasured
    when: {waits_for_measurement: true}
    then: {needs: axial}
    source: SP 427.1325800 7.1
    own_reading: true
    text:
      en: Its strength can be checked as soon as the damage is measured
      uk: Міцність можна буде перевірити, щойно пошкодження виміряють
      ru: Прочность можно будет проверить, как только повреждения измерят
  - id: masonry.axial.cracked_pier
    when: {element: [pier, column], masonry_cracked: true, masonry_settling: false}
    then: {needs: axial}
    source: SP 427.1325800 7.1
    own_reading: true
    text: &pier
      en: A pier or column has no other path for its load, so its strength has to be checked and restored
      uk: Простінок чи стовп не може передати навантаження іншим шляхом, тому його міцність треба перевірити й відновити
      ru: Простенок или столб не может передать нагрузку иным путём, поэтому его прочность надо проверить и восстановить
  - id: masonry.axial.pier_sign
    when: {element: [pier, column], signs: {has: [separation, bulging, out_of_plumb, displacement, hole, low_strength, crushing, may_fall]}}
    then: {needs: axial}
    source: SP 427.1325800 7.1
    own_reading: true
    text: *pier
  - id: masonry.axial.leaning_pier
    when: {element: [pier, column], tilt_mm: {gt: 0}}
    then: {needs: axial}
    source: STO 5.3.7
    own_reading: true
    text: *pier
  - id: masonry.axial.bulging_pier
    when: {element: [pier, column], deflection_mm: {gt: 0}}
    then: {needs: axial}
    source: STO 5.3.7
    own_reading: true
    text: *pier
  - id: masonry.axial.holed_pier
    when: {element: [pier, column], hole_mm: {gt: 0}}
    then: {needs: axial}
    source: SP 427.1325800 7.1
    own_reading: true
    text: *pier
  - id: masonry.axial.crumbling
    when: {element: [wall, pier, column], mortar_crumbles: true}
    then: {needs: axial}
    source: SP 427.1325800 7.1
    own_reading: true
    text: &crumbles
      en: The mortar no longer binds the masonry
      uk: Розчин більше не зв'язує кладку
      ru: Раствор больше не связывает кладку
  - id: masonry.capacity.crumbling
    when: {element: {not: [wall, pier, column]}, mortar_crumbles: true}
    then: {needs: capacity}
    source: SP 427.1325800 7.1
    own_reading: true
    text: *crumbles

  - id: masonry.capacity.lintel
    when: {element: lintel, masonry_cracked: true}
    then: {needs: capacity}
    source: SP 427.1325800 12.12
    text: &lintel
      en: A brick lintel that has cracked or moved is given steel to carry it
      uk: Під цегляну перемичку, що тріснула чи зрушилася, підводять сталеві елементи
      ru: Под треснувшую или сдвинувшуюся кирпичную перемычку подводят стальные элементы
  - id: masonry.capacity.lintel_moved
    when: {element: lintel, signs: {has: [deflection, unit_loss, displacement, separation, bulging, crushing, may_fall]}}
    then: {needs: capacity}
    source: SP 427.1325800 12.12
    own_reading: true
    text: *lintel
  - id: masonry.capacity.lintel_sag
    when: {element: lintel, deflection_mm: {gt: 0}}
    then: {needs: capacity}
    source: SP 427.1325800 12.12
    own_reading: true
    text: *lintel
  - id: masonry.capacity.sign
    when: {element: {not: [wall, pier, column, lintel]}, signs: {has: [through_crack, deflection, bulging, separation, low_strength, may_fall]}}
    then: {needs: capacity}
    source: survey
    own_reading: true
    text: &capacity
      en: The load-bearing capacity has to be checked and restored
      uk: Несучу здатність треба перевірити й відновити
      ru: Несущую способность надо проверить и восстановить
  - id: masonry.capacity.lost
    when: {element: {not: [wall, pier, column]}, section_loss_pct: {ge: masonry_loss_to_strengthen}}
    then: {needs: capacity}
    source: SP 427.1325800 table 7
    own_reading: true
    text: *capacity
  - id: masonry.missing_lintel
    when: {element: [wall, lintel], signs: {has: missing_member}}
    then: {needs: missing, offers: lintel_beams}
    source: SP 427.1325800 12.12
    own_reading: true
    text:
      en: An opening with no lintel has to be given one
      uk: Над прорізом без перемички її треба влаштувати
      ru: Над проёмом без перемычки её надо устроить

  - id: masonry.tying.parted
    when: {walls_parted: true}
    then: {needs: tying}
    source: SP 427.1325800 12.6, 12.13
    text: &tying
      en: The wall has moved or come away, and has to be tied back
      uk: Стіна зрушилася чи відокремилася, її треба закріпити
      ru: Стена сдвинулась или отделилась, её надо закрепить
  - id: masonry.tying.sign
    when: {element: &walls [wall, wall_panel, other], signs: {has: [separation, bulging, displacement, may_fall]}}
    then: {needs: tying}
    source: SP 427.1325800 12.6, 12.13
    own_reading: true
    text: *tying
  - id: masonry.tying.bulge
    when: {element: *walls, deflection_mm: {gt: 0}}
    then: {needs: tying}
    source: SP 427.1325800 12.6, 12.13
    text: *tying
  - id: masonry.tying.unmeasured
    when: {element: *walls, signs: {has: out_of_plumb}, lean_share: {known: false}}
    then: {needs: [tying, appraisal]}
    source: SP 427.1325800 12.6
    own_reading: true
    text: *tying
  - id: masonry.tying.lean
    when: {element: *walls, lean_share: {gt: masonry_lean_to_tie}}
    then: {needs: tying}
    source: SP 427.1325800 12.6
    own_reading: true
    text: *tying
  - id: masonry.tying.unsteady
    when: {unsteady: true}
    then: {needs: tying}
    source: SP 427.1325800 12.6
    own_reading: true
    text: *tying
  - id: masonry.footing
    when: {element: {not: [lintel, slab, roof, balcony]}, masonry_settling: true, still_moving: {not: false}}
    then: {needs: footing}
    source: Catalogue 5.2
    text:
      en: Settlement that has not been shown to have stopped is cured at the foundation
      uk: Осідання, припинення якого не доведено, усувають у фундаменті
      ru: Осадку, прекращение которой не доказано, устраняют в фундаменте
  - id: masonry.belts
    when: {element: wall, masonry_settling: true, masonry_cracked: true}
    then: {needs: belts}
    source: SP 427.1325800 12.3
    text:
      en: Walls cracked by settlement are bound together
      uk: Стіни з осадовими тріщинами стягують поясами
      ru: Стены с осадочными трещинами стягивают поясами
