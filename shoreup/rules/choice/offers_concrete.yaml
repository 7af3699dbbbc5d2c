# A need brings in every catalogue method that cures it. These rules add the methods for special
# cases (`offers`), and move the likeliest to the front (`prefers`).
stage: offer

rules:
  - id: whole_load.column
    when: {material: rc, element: column, degree: total, fallen: false}
    then: {whole_load: [rc_jacket]}
    source: NIISK 2.13; Textbook chapter 2
    own_reading: true
    text: &whole_load
      en: If it cannot be replaced, the new structure is designed for the whole load
      uk: Якщо заміна неможлива, нову конструкцію розраховують на все навантаження
      ru: Если замена невозможна, новую конструкцию рассчитывают на всю нагрузку
  - id: whole_load.spanning
    when:
      material: rc
      element: [beam, purlin, slab, ribbed_slab, hollow_core_slab, roof]
      degree: total
      fallen: false
    then: {whole_load: [rc_jacket, bypass_beam]}
    source: NIISK 2.13; Textbook chapter 2
    own_reading: true
    text: *whole_load

  # Columns and truss members
  - id: prefer.jacket
    when: {element: [column, pier], needs: {has: axial}, loaded: false}
    then: {prefers: rc_jacket}
    source: NIISK 4.14; Textbook 1.1
    text:
      en: On a column that can be unloaded, a closed jacket is the most dependable
      uk: Для колони, яку можна розвантажити, найнадійніша замкнена обойма
      ru: Для колонны, которую можно разгрузить, надёжнее всего замкнутая обойма
  - id: prefer.struts
    when: {element: [column, pier], needs: {has: axial}, loaded: true}
    then: {prefers: [prestressed_struts, telescopic_struts]}
    source: NIISK 4.14, 4.63, 5.61
    text:
      en: Prestressed struts take load at once, so the column need not be unloaded
      uk: Попередньо напружені розпірки одразу вмикаються в роботу, тож колону можна не розвантажувати
      ru: Преднапряжённые распорки сразу включаются в работу, поэтому колонну можно не разгружать
  - id: offer.eccentric
    when: {material: rc, needs: {has: axial}, under_moment: true}
    then:
      offers:
        [prestressed_strut_one_side, column_overlay_one_side, column_overlay_two_sides, column_shirt, truss_strut]
    source: NIISK 4.62, 4.63, 4.79
    text:
      en: Under a moment, material can be added where it does most
      uk: За наявності моменту матеріал можна додати там, де він найкорисніший
      ru: При наличии момента материал можно добавить там, где он полезнее всего
  - id: offer.local_jacket
    when: {material: rc, element: column, needs: {has: concrete}, bars_broken: true}
    then: {offers: local_jacket}
    source: NIISK 4.65
    text:
      en: A local jacket confines the length where the bars are damaged
      uk: Місцева обойма обтискає ділянку з пошкодженою арматурою
      ru: Местная обойма обжимает участок с повреждённой арматурой
  - id: prefer.chords
    when: {material: rc, element: truss, degree: severe, stress: {not: [compression, tension]}}
    then: {prefers: chord_rebuild}
    source: NIISK 4.98
    text:
      en: A badly damaged truss is propped and given steel chords
      uk: Сильно пошкоджену ферму підпирають і підсилюють пояси сталлю
      ru: Сильно повреждённую ферму подпирают и усиливают пояса сталью

  # Beams and slabs in bending
  - id: prefer.tension_zone
    when: {needs: {has: bending}, tension_zone_damaged: true, loaded: false}
    then: {prefers: [overlay_tension, overlay_both]}
    source: NIISK 4.41, 4.47
    text:
      en: What the tension zone has lost is put back there
      uk: Втрати розтягнутої зони компенсують у ній самій
      ru: Потери растянутой зоны возмещают в ней самой
  - id: prefer.compression_zone
    when: {material: rc, needs: {has: bending}, compression_loss_pct: {gt: 0}}
    then: {prefers: [overlay_compression, overlay_both]}
    source: NIISK 4.42, 4.47
    text:
      en: What the compression zone has lost is put back there
      uk: Втрати стиснутої зони компенсують у ній самій
      ru: Потери сжатой зоны возмещают в ней самой
  - id: prefer.over_reinforced
    when: {needs: {has: bending}, over_reinforced: true}
    then: {prefers: [overlay_compression, overlay_both], offers: compression_channels}
    source: NIISK 4.29, 4.47
    text:
      en: An over-reinforced member has its compression zone strengthened first
      uk: У переармованому елементі насамперед підсилюють стиснуту зону
      ru: В переармированном элементе прежде всего усиливают сжатую зону
  - id: prefer.prestress
    when: {material: rc, needs: {has: [bending, shear]}, loaded: true}
    then: {prefers: [horizontal_tie, trussed_tie, prestressed_stirrups], offers: prestressed_bars}
    source: NIISK 4.14, 4.41
    text:
      en: Prestressed steel works at once on a member that stays loaded
      uk: Попередньо напружена сталь одразу працює в елементі, що залишається під навантаженням
      ru: Преднапряжённая сталь сразу работает в элементе, который остаётся под нагрузкой
  - id: prefer.ties
    when: {material: rc, needs: {has: bending}, prestressed: true}
    then: {prefers: [horizontal_tie, trussed_tie]}
    source: NIISK 4.41
    text:
      en: A prestressed member is best helped by prestressed ties
      uk: Попередньо напружений елемент найкраще підсилювати напруженими затяжками
      ru: Преднапряжённый элемент лучше всего усиливать напряжёнными затяжками
  - id: prefer.topping
    when: {element: [slab, ribbed_slab, roof], needs: {has: bending}, tension_zone_damaged: false}
    then: {prefers: overlay_compression}
    source: NIISK 4.30; Textbook 1.3.3
    text:
      en: A topping is the simplest way to strengthen a slab whose bars are whole
      uk: Плиту з цілою арматурою найпростіше підсилити набетонуванням
      ru: Плиту с целой арматурой проще всего усилить набетонкой
  - id: prefer.voids
    when: {element: hollow_core_slab, needs: {has: bending}}
    then: {prefers: void_cages}
    source: NIISK 4.37
    text:
      en: The voids take new bars without making the slab deeper
      uk: Нову арматуру розміщують у порожнинах, не збільшуючи висоти плити
      ru: Новую арматуру размещают в пустотах, не увеличивая высоту плиты
  - id: offer.second_slab
    when: {needs: {has: bending}, oil_soaked: true}
    then: {offers: second_slab}
    source: NIISK 4.30
    text:
      en: A second slab needs no bond to the old one
      uk: Другій плиті не потрібне зчеплення з наявною
      ru: Второй плите не нужно сцепление с существующей
  - id: offer.load_sharing
    when: {needs: {has: bending}, degree: moderate, overloaded: true}
    then: {offers: load_sharing}
    source: Lectures figure 19
    text:
      en: One overloaded slab can lean on its neighbours
      uk: Одну перевантажену плиту можна розвантажити на сусідні
      ru: Одну перегруженную плиту можно разгрузить на соседние
  - id: offer.brackets
    when: {material: rc, needs: {has: shear}, degree: severe}
    then: {offers: relieving_brackets}
    source: NIISK 4.7, 4.43
    text:
      en: Brackets relieve both the shear and the moment
      uk: Кронштейни зменшують і поперечну силу, і момент
      ru: Кронштейны уменьшают и поперечную силу, и момент
  - id: offer.same_headroom
    when: {needs: {has: [bending, capacity]}, keep_clearance: true}
    then: {offers: [side_overlay, hangers, cable_stays, lantern_engagement]}
    source: NIISK 4.46, 5.30
    text:
      en: It leaves the headroom below as it is
      uk: Габарит під конструкцією не змінюється
      ru: Габарит под конструкцией не меняется
  - id: offer.portal
    when: {needs: {has: bending}, no_shutdown: true}
    then: {offers: portal_frame}
    source: NIISK 4.13; Lectures figure 9
    own_reading: true
    text:
      en: A portal is put up dry, while the floor above stays in use
      uk: Портал монтують без мокрих процесів, не зупиняючи роботи на перекритті
      ru: Портал монтируют без мокрых процессов, не останавливая работу на перекрытии
  - id: offer.without_welding
    when: {needs: {has: [bending, shear, axial, tension]}, no_welding: true}
    then: {offers: [shear_strips, bolted_section]}
    source: NIISK 4.13, 5.10
    text:
      en: It needs no welding
      uk: Зварювання не потрібне
      ru: Сварка не нужна

  # Bearings, foundations and panels
  - id: offer.shifted_rib
    when: {material: rc, needs: {has: bearing}, displaced: true}
    then: {offers: [bearing_stool, beam_gap_filling]}
    source: NIISK 4.36
    text:
      en: A rib that has shifted far is given a support where it now stands
      uk: Значно зміщене ребро обпирають там, де воно опинилося
      ru: Значительно смещённое ребро опирают там, где оно оказалось
  - id: prefer.piles
    when: {needs: {has: capacity}, piled: true}
    then: {prefers: added_piles}
    source: NIISK 4.67
    text:
      en: A pile cap is strengthened with more piles
      uk: Ростверк підсилюють додатковими палями
      ru: Ростверк усиливают дополнительными сваями
  - id: prefer.lintel_angles
    when: {needs: {has: capacity}, lintel: true, bars_broken: true}
    then: {prefers: lintel_angles}
    source: NIISK 4.101
    text:
      en: Angles take over from the damaged bars of a lintel panel
      uk: Кутики замінюють пошкоджену арматуру панелі-перемички
      ru: Уголки заменяют повреждённую арматуру панели-перемычки
