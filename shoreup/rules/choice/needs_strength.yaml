# Replacement, and the kind of strength that a weakened member has to get back.
stage: need

rules:
  - id: need.replace.total
    when: {degree: total}
    then: {needs: replace}
    source: NIISK 2.6, 3.4, tables 3, 12
    text:
      en: An element with total damage is replaced
      uk: Елемент із повним ступенем пошкодження замінюють
      ru: Элемент с полной степенью повреждения заменяют
  - id: need.replace.overheated
    when: {degree: severe, non_structural: true}
    then: {needs: replace}
    source: NIISK table 10
    text:
      en: The overheated steel may no longer carry load
      uk: Перегріта сталь більше не може нести навантаження
      ru: Перегретая сталь больше не может нести нагрузку

  - id: need.bending
    when:
      weakened: true
      element: &spanning [beam, crane_beam, purlin, slab, ribbed_slab, hollow_core_slab, roof]
      stress: {not: [compression, tension]}
      span_type: {not: cantilever}
    then: {needs: bending}
    source: NIISK 4.30, 4.38, 5.14
    text: &bending
      en: The strength in bending has to be checked and restored
      uk: Міцність на згин треба перевірити й відновити
      ru: Прочность на изгиб надо проверить и восстановить
  - id: need.bending.by_stress
    when: {weakened: true, element: [truss_member, bracing], stress: bending}
    then: {needs: bending}
    source: NIISK 4.38, 5.29
    text: *bending
  - id: need.axial
    when: {weakened: true, element: {not: &blocks [wall_panel, foundation, corbel, joint]}, compressed: true}
    then: {needs: axial}
    source: NIISK 4.60, 4.68, 5.34, 5.56
    text: &axial
      en: The strength in compression has to be checked and restored
      uk: Міцність на стиск треба перевірити й відновити
      ru: Прочность на сжатие надо проверить и восстановить
  - id: need.axial.bent_column
    when: {weakened: true, element: column, stress: bending}
    then: {needs: axial}
    source: NIISK 4.62, 5.58
    text: *axial
  - id: need.tension
    when: {weakened: true, element: {not: *blocks}, stress: tension}
    then: {needs: tension}
    source: NIISK 4.87, 5.33
    text: &tension
      en: The strength in tension has to be checked and restored
      uk: Міцність на розтяг треба перевірити й відновити
      ru: Прочность на растяжение надо проверить и восстановить
  - id: need.tension.by_force
    when: {weakened: true, element: [truss_member, bracing], stress: {known: false}, n_kn: {lt: 0}}
    then: {needs: tension}
    source: NIISK 4.87, 5.33
    text: *tension
  - id: need.either_sign
    when: {weakened: true, element: [truss_member, bracing], stress: {known: false}, n_kn: {known: false}}
    then: {needs: [axial, tension], asks: stress}
    source: NIISK 4.68, 4.87, 5.33, 5.34
    own_reading: true
    text: &either_sign
      en: It is not known whether the member is in compression or in tension, so both are provided for
      uk: Невідомо, стиснутий елемент чи розтягнутий, тому передбачено обидва випадки
      ru: Неизвестно, сжат элемент или растянут, поэтому предусмотрены оба случая
  - id: need.either_sign.no_force
    when: {weakened: true, element: [truss_member, bracing], stress: {known: false}, n_kn: 0}
    then: {needs: [axial, tension], asks: stress}
    source: NIISK 4.68, 4.87, 5.33, 5.34
    own_reading: true
    text: *either_sign
  - id: need.chords
    when: {weakened: true, material: rc, element: truss, stress: {not: [compression, tension]}}
    then: {needs: [axial, tension]}
    source: NIISK 4.68, 4.87, 4.98
    text:
      en: The truss is recorded as a whole, so its compression and tension members are both provided for
      uk: Ферму записано цілком, тому передбачено підсилення і стиснутих, і розтягнутих елементів
      ru: Ферма записана целиком, поэтому предусмотрено усиление и сжатых, и растянутых элементов
  - id: need.capacity.steel_truss
    when: {weakened: true, material: steel, element: truss, stress: {not: [compression, tension]}}
    then: {needs: capacity}
    source: NIISK 5.30
    text: &capacity
      en: The load-bearing capacity has to be checked and restored
      uk: Несучу здатність треба перевірити й відновити
      ru: Несущую способность надо проверить и восстановить
  - id: need.capacity
    when: {weakened: true, element: [foundation, corbel]}
    then: {needs: capacity}
    source: NIISK 4.64, 4.66
    text: *capacity
  - id: need.capacity.joint
    when: {weakened: true, material: rc, element: joint}
    then: {needs: capacity}
    source: NIISK 4.97
    text: *capacity
  # Table 12 only repairs a panel with moderate damage.
  - id: need.capacity.panel
    when: {weakened: true, element: wall_panel, degree: severe}
    then: {needs: capacity}
    source: NIISK table 12
    text: *capacity
  - id: need.connection
    when: {weakened: true, material: steel, element: joint}
    then: {needs: connection}
    source: NIISK 5.67
    text:
      en: The strength of the connection has to be checked and restored
      uk: Міцність з'єднання треба перевірити й відновити
      ru: Прочность соединения надо проверить и восстановить

  - id: need.shear
    when: {material: rc, element: *spanning, degree: [moderate, severe], crack_type: inclined, crack_mm: {not: 0}}
    then: {needs: shear, main_failure: true}
    source: NIISK 4.34, 4.38, 4.43
    text:
      en: An inclined crack calls for strengthening in shear
      uk: Похила тріщина потребує підсилення похилих перерізів
      ru: Наклонная трещина требует усиления наклонных сечений

  # Even an undamaged member is strengthened when the calculation shows it to be too weak.
  - id: need.short.bending
    when: {short_in_bending: true, element: {not: column}, condition_unknown: {not: true}}
    then: {needs: bending}
    source: NIISK 2.2, 4.38
    text: &short_in_bending
      en: The residual capacity in bending is below the demand
      uk: Залишкова міцність на згин менша за потрібну
      ru: Остаточная прочность на изгиб меньше требуемой
  - id: need.short.bent_column
    when: {short_in_bending: true, element: column, condition_unknown: {not: true}}
    then: {needs: axial}
    source: NIISK 2.2, 4.62
    text: *short_in_bending
  - id: need.short.shear
    when: {short_in_shear: true, condition_unknown: {not: true}}
    then: {needs: shear}
    source: NIISK 2.2, 4.38
    text:
      en: The residual capacity in shear is below the demand
      uk: Залишкова міцність похилих перерізів менша за потрібну
      ru: Остаточная прочность наклонных сечений меньше требуемой
  - id: need.short.axial
    when: {short_in_axial: true, condition_unknown: {not: true}}
    then: {needs: axial}
    source: NIISK 2.2, 4.60
    text:
      en: The residual capacity in compression is below the demand
      uk: Залишкова міцність на стиск менша за потрібну
      ru: Остаточная прочность на сжатие меньше требуемой
  - id: need.short.tension
    when: {short_in_tension: true, condition_unknown: {not: true}}
    then: {needs: tension}
    source: NIISK 2.2, 4.87
    text:
      en: The residual capacity in tension is below the demand
      uk: Залишкова міцність на розтяг менша за потрібну
      ru: Остаточная прочность на растяжение меньше требуемой
