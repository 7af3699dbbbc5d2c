# Sorts apartment buildings up to 75 m high into two categories; no design may rest on it (4.13).
# Damage below its criteria counts as serviceable †.
norm:
  name: {en: SP 454, uk: СП 454, ru: СП 454}
  citation:
    en: SP 454.1325800.2019 with amendment 1, Apartment buildings. Rules for defining an emergency or limited-serviceable condition
    uk: СП 454.1325800.2019 зі зміною 1, Будинки житлові багатоквартирні. Правила оцінювання аварійного й обмежено працездатного стану
    ru: СП 454.1325800.2019 с изменением 1, Здания жилые многоквартирные. Правила оценки аварийного и ограниченно-работоспособного состояния
  covers: {material: [rc, steel, masonry, timber]}
  grades:
    normal: {category: normal}
    not_met:
      category: serviceable
      name: {en: criteria not met, uk: критеріїв не досягнуто, ru: критерии не достигнуты}
    limited: {category: limited}
    emergency: {category: emergency}
  building:
    source: SP 454.1325800.2019 5.1.5, 5.1.7-5.1.9
    one_kind_pct: 5
    two_kinds_pct: 3
    least_count: 3
    limited_pct: 5
    # 4.3-4.5. They are taken to be repairable †.
    not_counted:
      - {element: [balcony, stair]}
      - {material: [timber], element: [roof, truss, purlin]}

facts:
  tabled: {merge: any, traced: false}
  tilt_of_height:
    ratio: [tilt_mm, span_mm]
    label: {en: lean over height, uk: відхилення до висоти, ru: отклонение к высоте}

source: SP 454.1325800.2019 chapter 5
rules:
  - id: tabled.concrete
    when:
      material: rc
      element: [foundation, wall, wall_panel, column, beam, slab, ribbed_slab, hollow_core_slab, roof, balcony, stair]
    then: {tabled: true}
  - id: tabled.masonry
    when: {material: masonry, element: [foundation, wall, pier, column, slab]}
    then: {tabled: true}
  - id: tabled.steel
    when: {material: steel, element: [column, beam, roof, truss, purlin, stair]}
    then: {tabled: true}
  - id: tabled.timber
    when: {material: timber, element: [foundation, wall, column, beam, roof, truss, purlin, stair]}
    then: {tabled: true}
  - id: any
    when: {tabled: true}
    table:
      collapsed: {emergency: yes}
      signs: {emergency: collapse or member_rupture}

  - id: from_below
    when: {emergency_below: true, element: [wall, wall_panel, pier, column]}
    then: {grade: emergency}
    source: SP 454.1325800.2019 5.1.2
    text:
      en: The wall or column directly under it is in an emergency condition
      uk: Стіна чи колона безпосередньо під ним в аварійному стані
      ru: Стена или колонна непосредственно под ним в аварийном состоянии
