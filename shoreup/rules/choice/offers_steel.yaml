# Methods for special cases in steel, and those that go to the front.
stage: offer

limits:
  beam_sag_to_dismantle: 1/100  # of the span

rules:
  - id: prefer.reinstatement
    when: {material: steel, degree: severe, metal_lost: false}
    then: {prefers: reinstatement}
    source: NIISK 3.4, 5.40
    own_reading: true
    text:
      en: The metal itself is sound, so straightening and splicing give the member its strength back
      uk: Сам метал не ослаблений, тож правлення та стикування повертають елементу міцність
      ru: Сам металл не ослаблен, поэтому правка и стыковка возвращают элементу прочность
  - id: prefer.dismantling
    when: {material: steel, element: [beam, crane_beam, purlin], deflection: {ge: beam_sag_to_dismantle}}
    then: {prefers: shop_straightening}
    source: NIISK 5.19
    text:
      en: A beam that is bent by {limit} of its span or more is taken down to be straightened
      uk: Балку з викривленням від {limit} прольоту демонтують для правлення
      ru: Балку с искривлением от {limit} пролёта демонтируют для правки
  - id: prefer.second_lattice
    when: {material: steel, lattice_damage: many}
    then: {prefers: second_lattice}
    source: NIISK 5.45
    text:
      en: With many members damaged, a second lattice is simpler than changing each
      uk: Коли пошкоджено багато стрижнів, друга решітка простіша за заміну кожного
      ru: Когда повреждено много стержней, вторая решётка проще замены каждого
  - id: prefer.grid
    when: {material: steel, space_grid: true}
    then: {prefers: grid_cell_repair, offers: grid_chord_plates}
    source: NIISK 5.52, 5.54
    text:
      en: A space grid is mended cell by cell
      uk: Структурне покриття відновлюють по чарунках
      ru: Структурное покрытие восстанавливают по ячейкам
  - id: offer.deck
    when: {material: steel, needs: {has: [hole, tear]}}
    then: {offers: deck_renewal}
    source: NIISK 5.51
    text: &deck
      en: Damaged sheets are changed for new ones
      uk: Пошкоджені листи замінюють новими
      ru: Повреждённые листы заменяют новыми
  - id: offer.deck.ruptured
    when: {material: steel, needs: {has: rupture}, space_grid: {not: true}}
    then: {offers: deck_renewal}
    source: NIISK 5.51
    text: *deck
  - id: offer.beams_under_deck
    when: {material: steel, element: [slab, ribbed_slab, hollow_core_slab, roof], needs: {has: bending}}
    then: {offers: bypass_beam}
    source: NIISK 5.6
    text:
      en: A floor or roof that cannot be strengthened itself is given new beams
      uk: Під перекриття чи покриття, яке не можна підсилити безпосередньо, підводять нові балки
      ru: Под перекрытие или покрытие, которое нельзя усилить непосредственно, подводят новые балки
  - id: offer.timber
    when: {material: steel, needs: {has: shape}, compressed: true, degree: moderate}
    then: {offers: timber_splints}
    source: NIISK 5.44, 5.66
    text:
      en: Timber can keep a bent strut from buckling for a time
      uk: Бруси можуть тимчасово втримати погнутий стиснутий стрижень від втрати стійкості
      ru: Брусья могут временно удержать погнутый сжатый стержень от потери устойчивости
  - id: offer.encasement
    when: {material: steel, needs: {has: bending}, fire_hazard: true}
    then: {offers: steel_encasement}
    source: NIISK 4.16, 5.27
    own_reading: true
    text:
      en: Encasement both strengthens the beam and protects it from fire
      uk: Обетонування водночас підсилює балку й захищає її від вогню
      ru: Обетонирование одновременно усиливает балку и защищает её от огня
  - id: offer.bolts
    when: {material: steel, needs: {has: tension}}
    then: {offers: bolted_section}
    source: NIISK 5.10, 5.74
    own_reading: true
    text:
      en: Bolting puts no heat into a member in tension
      uk: Болтове з'єднання не нагріває розтягнутого елемента
      ru: Болтовое соединение не нагревает растянутый элемент
