# What timber needs.
stage: need
when: {material: timber}

limits:
  timber_loss_to_replace: 50  # % of the section

rules:
  - id: timber.replace.collapsed
    when: {collapsed: true}
    then: {needs: replace}
    source: survey
    own_reading: true
    text: &broken
      en: Timber that has fallen, broken or burnt through is replaced
      uk: Елемент, що обвалився, зламався чи прогорів, замінюють
      ru: Обрушившийся, сломанный или прогоревший элемент заменяют
  - id: timber.replace.broken
    when: {signs: {has: [collapse, member_rupture, burnt_through]}}
    then: {needs: replace}
    source: survey
    own_reading: true
    text: *broken
  - id: timber.replace.spent
    when: {spent: true}
    then: {needs: replace}
    source: SP 64.13330 7.9
    own_reading: true
    text:
      en: By calculation it carries nothing
      uk: За розрахунком елемент не має несучої здатності
      ru: По расчёту элемент не имеет несущей способности
  - id: timber.replace.half_lost
    when: {section_loss_pct: {ge: timber_loss_to_replace}, at_support: {not: true}, h_mm: {known: false}}
    then: {needs: replace}
    source: survey
    own_reading: true
    text:
      en: "{section_loss_pct} % of the section is lost, and no calculation shows that boards would do"
      uk: Втрачено {section_loss_pct} % перерізу, і немає розрахунку, який довів би, що досить накладок
      ru: Потеряно {section_loss_pct} % сечения, и нет расчёта, доказывающего, что хватит накладок

  - id: timber.bending.weak
    when: {element: &beams [beam, purlin, lintel], timber_span_weak: true}
    then: {needs: bending}
    source: SP 64.13330 7.9
    own_reading: true
    text:
      en: The strength in bending has to be checked and restored
      uk: Міцність на згин треба перевірити й відновити
      ru: Прочность на изгиб надо проверить и восстановить
  - id: timber.bending.short
    when: {short_in_bending: true}
    then: {needs: bending}
    source: SP 64.13330 7.9, 7.17
    text:
      en: The residual capacity in bending is below the demand
      uk: Залишкова міцність на згин менша за потрібну
      ru: Остаточная прочность на изгиб меньше требуемой
  - id: timber.hogging.short
    when: {short_in_hogging: true}
    then: {needs: hogging}
    source: SP 64.13330 7.9
    text:
      en: The residual capacity over the support is below the demand
      uk: Залишкова несуча здатність опорного перерізу менша за потрібну
      ru: Остаточная несущая способность опорного сечения меньше требуемой
  - id: timber.bending.sag
    when: {sags_too_far: true}
    then: {needs: bending}
    source: SP 20.13330 table D.1
    text:
      en: By calculation it sags more than is allowed
      uk: За розрахунком прогин перевищує допустимий
      ru: По расчёту прогиб превышает допустимый
  - id: timber.shear.end
    when: {element: *beams, timber_end_weak: true}
    then: {needs: shear}
    source: SP 64.13330 7.10
    own_reading: true
    text: &shear
      en: The strength in shear has to be checked and restored
      uk: Міцність на сколювання треба перевірити й відновити
      ru: Прочность на скалывание надо проверить и восстановить
  - id: timber.shear.split
    when: {element: *beams, split_depth_pct: {gt: timber_slight_split}}
    then: {needs: shear}
    source: SP 64.13330 7.10
    own_reading: true
    text: *shear
  - id: timber.shear.split_through
    when: {element: *beams, signs: {has: through_crack}}
    then: {needs: shear}
    source: SP 64.13330 7.10
    own_reading: true
    text: *shear
  - id: timber.shear.short
    when: {short_in_shear: true}
    then: {needs: shear}
    source: SP 64.13330 7.10
    text:
      en: The residual capacity in shear is below the demand
      uk: Залишкова міцність на сколювання менша за потрібну
      ru: Остаточная прочность на скалывание меньше требуемой
  - id: timber.capacity.span
    when: {element: {not: *beams}, timber_span_weak: true}
    then: {needs: capacity}
    source: survey
    own_reading: true
    text: &capacity
      en: The load-bearing capacity has to be checked and restored
      uk: Несучу здатність треба перевірити й відновити
      ru: Несущую способность надо проверить и восстановить
  - id: timber.capacity.end
    when: {element: {not: *beams}, timber_end_weak: true}
    then: {needs: capacity}
    source: survey
    own_reading: true
    text: *capacity
  - id: timber.capacity.split
    when: {element: {not: *beams}, split_depth_pct: {gt: timber_slight_split}}
    then: {needs: capacity}
    source: survey
    own_reading: true
    text: *capacity
  - id: timber.capacity.bowed
    when: {element: {not: *beams}, signs: {has: [bulging, may_fall]}}
    then: {needs: capacity}
    source: survey
    own_reading: true
    text: *capacity
  - id: timber.damp
    when: {signs: {has: damp}}
    then: {needs: damp}
    source: Catalogue 10.9.4
    own_reading: true
    text:
      en: Timber has to be kept dry, or it will rot
      uk: Деревину треба захистити від зволоження, інакше вона загниє
      ru: Древесину надо защитить от увлажнения, иначе она загниёт
  - id: timber.missing
    when: {signs: {has: missing_member}}
    then: {needs: missing}
    source: survey
    own_reading: true
    text:
      en: The missing member has to be put back
      uk: Відсутній елемент треба встановити
      ru: Отсутствующий элемент надо установить

  - id: timber.decay.sign
    when: {signs: {has: [rot, insect_damage, charring]}}
    then: {needs: decay}
    source: survey
    own_reading: true
    text: &decay
      en: Decayed or charred wood has to be cut back, and the rest preserved
      uk: Уражену чи обвуглену деревину треба стесати, а решту захистити
      ru: Поражённую или обугленную древесину надо стесать, а остальную защитить
  - id: timber.decay.loss
    when: {section_loss_pct: {gt: 0}}
    then: {needs: decay}
    source: survey
    own_reading: true
    text: *decay
  - id: timber.decay.char
    when: {damaged_depth_mm: {gt: 0}}
    then: {needs: decay}
    source: survey
    own_reading: true
    text: *decay
  - id: timber.decay.threatened
    when: {signs: {has: [damp, fragment_damage, heat_damage]}}
    then: {needs: decay}
    source: survey
    own_reading: true
    text:
      en: Wet or scarred wood has to be probed and preserved before it rots
      uk: Зволожену чи пошкоджену деревину треба перевірити й захистити, доки вона не загнила
      ru: Увлажнённую или повреждённую древесину надо проверить и защитить, пока она не загнила
  - id: timber.splits.sign
    when: {signs: {has: [crack, through_crack]}, split_depth_pct: {not: 0}}
    then: {needs: splits}
    source: survey
    own_reading: true
    text: &splits
      en: The split has to be kept from growing
      uk: Тріщину треба втримати від розвитку
      ru: Трещину надо удержать от развития
  - id: timber.splits.depth
    when: {split_depth_pct: {gt: 0}}
    then: {needs: splits}
    source: survey
    own_reading: true
    text: *splits
  - id: timber.splits.width
    when: {crack_mm: {gt: 0}}
    then: {needs: splits}
    source: survey
    own_reading: true
    text: *splits
  - id: timber.fasteners.sign
    when: {signs: {has: [fastener_defect, separation]}}
    then: {needs: fasteners}
    source: survey
    own_reading: true
    text: &joints
      en: Loose joints have to be made tight
      uk: Ослаблені з'єднання треба відновити
      ru: Ослабленные соединения надо восстановить
  - id: timber.fasteners.loose
    when: {loose_fasteners: true}
    then: {needs: fasteners}
    source: survey
    own_reading: true
    text: *joints
  - id: timber.fasteners.torn
    when: {fixings: [torn, destroyed]}
    then: {needs: fixings}
    source: survey
    own_reading: true
    text: *joints
  - id: timber.bearing.sign
    when: {signs: {has: short_bearing}}
    then: {needs: bearing, main_failure: true}
    source: survey
    own_reading: true
    text: &bearing
      en: The bearing has to be lengthened
      uk: Обпирання треба подовжити
      ru: Опирание надо удлинить
  - id: timber.bearing.short
    when: {short_bearing: true}
    then: {needs: bearing, main_failure: true}
    source: survey
    own_reading: true
    text: *bearing
  - id: timber.bearing.lost
    when: {bearing_loss_pct: {gt: 0}}
    then: {needs: bearing, main_failure: true}
    source: survey
    own_reading: true
    text: *bearing
  - id: timber.position.sign
    when: {signs: {has: [displacement, out_of_plumb]}}
    then: {needs: position}
    source: survey
    own_reading: true
    text: &moved
      en: The member has to be brought back to its place and held there
      uk: Елемент треба повернути на місце й закріпити
      ru: Элемент надо вернуть на место и закрепить
  - id: timber.position.displaced
    when: {displaced: true}
    then: {needs: position}
    source: survey
    own_reading: true
    text: *moved
  - id: timber.position.unsteady
    when: {unsteady: true}
    then: {needs: position}
    source: survey
    own_reading: true
    text: *moved
  - id: timber.footing
    when: {element: [foundation, wall, pier, column], signs: {has: settlement}, still_moving: {not: false}}
    then: {needs: [footing, watch]}
    source: Catalogue 5.2
    own_reading: true
    text:
      en: Settlement that has not been shown to have stopped is cured at the foundation
      uk: Осідання, припинення якого не доведено, усувають у фундаменті
      ru: Осадку, прекращение которой не доказано, устраняют в фундаменте
  - id: timber.watch.settled
    when: {element: {not: [foundation, wall, pier, column]}, signs: {has: settlement}}
    then: {needs: [appraisal, watch]}
    source: survey
    own_reading: true
    text:
      en: It has to be found whether the member or its support has given way
      uk: Треба з’ясувати, що просіло — елемент чи його опора
      ru: Надо выяснить, что просело — элемент или его опора
  - id: timber.appraisal.insects
    when: {signs: {has: insect_damage}, section_loss_pct: {known: false}, timber_span_weak: false, timber_end_weak: false}
    then: {needs: appraisal}
    source: survey
    own_reading: true
    text:
      en: Probing has to show whether the attack goes deeper than the sapwood
      uk: Зондування має показати, чи ураження глибше за заболонь
      ru: Зондирование должно показать, глубже ли поражение заболони
