# What each finding on steel calls for, besides strength.
stage: need

limits:
  truss_sag_to_lift: 1/400  # of the span

rules:
  - id: need.joint
    when: {material: steel, steel_damage: joint_failure}
    then: {needs: [joint, connection], main_failure: true}
    source: NIISK 5.47, 5.67
    text:
      en: The failed joint has to be rebuilt, and its strength checked
      uk: Зруйнований вузол треба відновити й перевірити його міцність
      ru: Разрушенный узел надо восстановить и проверить его прочность
  - id: need.joint.fixings
    when: {material: steel, fixings: [torn, destroyed]}
    then: {needs: joint, main_failure: true}
    source: NIISK 5.47
    own_reading: true
  - id: need.joint.anchorage
    when: {material: steel, anchorage_failed: true}
    then: {needs: joint, main_failure: true}
    source: NIISK 5.47
    own_reading: true
  - id: need.welds.flawed
    when: {material: steel, weld_damage: flawed}
    then: {needs: welds}
    source: NIISK 5.69
    text:
      en: The flaws in the welds have to be made good
      uk: Дефекти швів треба виправити
      ru: Дефекты швов надо исправить
  - id: need.welds.cracked
    when: {material: steel, weld_damage: cracked}
    then: {needs: [connection, welds], main_failure: true, offers: butt_weld_plates}
    source: NIISK 5.67, 5.68, 5.71
    text:
      en: Cracked welds have to be remade, and the strength of the connection checked
      uk: Шви з тріщинами треба переварити й перевірити міцність з'єднання
      ru: Швы с трещинами надо переварить и проверить прочность соединения
  - id: need.fasteners
    when: {material: steel, loose_fasteners: true}
    then: {needs: fasteners, prefers: high_strength_bolts}
    source: NIISK 5.73
    text:
      en: Loose rivets and bolts are changed for high-strength bolts
      uk: Ослаблені заклепки та болти замінюють високоміцними болтами
      ru: Ослабленные заклёпки и болты заменяют высокопрочными болтами

  - id: need.rupture
    when: {material: steel, steel_damage: rupture}
    then: {needs: rupture}
    source: NIISK 5.21, 5.46
    text:
      en: The rupture has to be bridged
      uk: Розрив треба перекрити
      ru: Разрыв надо перекрыть
  - id: need.tear
    when: {material: steel, steel_damage: tear}
    then: {needs: tear}
    source: NIISK 5.21, 5.46
    text: &tear
      en: The tear, crack or hole has to be covered
      uk: Надрив, тріщину чи пробоїну треба перекрити
      ru: Надрыв, трещину или пробоину надо перекрыть
  - id: need.tear.crack
    when: {material: steel, crack_mm: {gt: 0}}
    then: {needs: tear}
    source: NIISK 5.22
    text: *tear
  - id: need.tear.unmeasured_crack
    when: {material: steel, crack_type: {known: true}, crack_mm: {known: false}}
    then: {needs: tear}
    source: NIISK 5.22
    text: *tear
  - id: need.tear.hole
    when: {material: steel, element: {not: [roof, slab, ribbed_slab, hollow_core_slab]}, hole_mm: {gt: 0}}
    then: {needs: tear}
    source: NIISK 5.21
    text: *tear
  - id: need.web_holes
    when: {material: steel, element: [beam, purlin], small_web_holes: true}
    then: {needs: web_holes}
    source: NIISK 5.22
    text:
      en: Small holes in the web only need their corners rounded
      uk: У дрібних пробоїнах стінки досить заокруглити кути
      ru: У мелких пробоин стенки достаточно скруглить углы
  - id: need.tear.small_holes
    when: {material: steel, element: {not: [beam, purlin]}, small_web_holes: true}
    then: {needs: tear}
    source: NIISK 5.46
    own_reading: true
    text: *tear

  - id: need.shape.bow
    when: {material: steel, element: {not: truss}, deflection: {gt: bow_light}}
    then: {needs: shape}
    source: NIISK table 9
    text: &shape
      en: The member has to be straightened
      uk: Елемент треба виправити
      ru: Элемент надо выправить
  - id: need.shape.long_bend
    when: {material: steel, element: {not: truss}, steel_damage: long_bend}
    then: {needs: shape}
    source: NIISK 5.18, 5.40
    text: *shape
  - id: need.shape.truss
    when: {material: steel, element: truss, deflection: {gt: truss_sag_to_lift}}
    then: {needs: shape}
    source: NIISK 5.38
    text:
      en: A truss that sags by more than {limit} is lifted back
      uk: Ферму з прогином понад {limit} повертають у проєктне положення
      ru: Ферму с прогибом более {limit} возвращают в проектное положение
  - id: need.restraint.truss
    when: {material: steel, element: truss, deflection: {gt: bow_light, le: truss_sag_to_lift}}
    then: {needs: restraint}
    source: NIISK 5.38
    text:
      en: A truss that sags by no more than {limit} only needs its bracing and supports made secure
      uk: Для ферми з прогином до {limit} досить укріпити в'язі та опорні вузли
      ru: Для фермы с прогибом до {limit} достаточно укрепить связи и опорные узлы
  - id: need.restraint.bow
    when: {material: steel, lateral_bow: true}
    then: {needs: restraint}
    source: NIISK 5.19, 5.49
    text: &restraint
      en: The member has to be held sideways
      uk: Елемент треба розкріпити з площини
      ru: Элемент надо раскрепить из плоскости
  - id: need.restraint.unsteady
    when: {material: steel, element: {not: &frame [column, bracing, truss]}, unsteady: true}
    then: {needs: restraint}
    source: NIISK 5.19
    own_reading: true
    text: *restraint
  - id: need.stability
    when: {material: steel, element: *frame, unsteady: true}
    then: {needs: stability}
    source: NIISK 5.8, 5.62
    text:
      en: The frame has to be stiffened against sway
      uk: Треба збільшити просторову жорсткість каркаса
      ru: Надо увеличить пространственную жёсткость каркаса
  - id: need.dent
    when: {material: steel, degree: [moderate, severe], steel_damage: [dent, local_bend]}
    then: {needs: dent}
    source: NIISK 5.21, 5.40
    text: &dent
      en: The dent or local bend has to be pressed out or covered
      uk: Вм'ятину чи місцеву погнутість треба виправити або перекрити
      ru: Вмятину или местную погнутость надо выправить или перекрыть
  - id: need.dent.flange
    when: {material: steel, flange_damaged: true}
    then: {needs: dent}
    source: NIISK 5.22
    text: *dent
  - id: need.dent.ribs
    when: {material: steel, rib_damage: [minor, major]}
    then: {needs: dent}
    source: NIISK table 11
    own_reading: true
    text: *dent
  - id: need.web
    when: {material: steel, web_buckled: true}
    then: {needs: web}
    source: NIISK 5.5, 5.20
    text:
      en: The buckled web has to be stiffened
      uk: Випучену стінку треба укріпити
      ru: Выпученную стенку надо укрепить
  - id: need.lattice
    when: {material: steel, lattice_damage: [few, many]}
    then: {needs: lattice}
    source: NIISK 5.45, 5.46, 5.63
    text: &lattice
      en: The damaged members of the lattice have to be restored
      uk: Пошкоджені стрижні решітки треба відновити
      ru: Повреждённые стержни решётки надо восстановить
  - id: need.lattice.bent
    when: {material: steel, element: truss, steel_damage: long_bend}
    then: {needs: lattice}
    source: NIISK 5.43
    text: *lattice
  - id: need.position
    when: {material: steel, displaced: true}
    then: {needs: position}
    source: NIISK 5.1, 5.2
    text: &position
      en: The member has to be brought back to its designed position
      uk: Елемент треба повернути в проєктне положення
      ru: Элемент надо вернуть в проектное положение
  - id: need.position.settled
    when: {material: steel, settlement: {gt: settlement_light}}
    then: {needs: position}
    source: NIISK 5.2, 5.9
    own_reading: true
    text: *position
