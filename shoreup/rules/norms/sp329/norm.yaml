# Its categories are the four steps (10.3-10.4). A look alone can decide slight damage only (10.2).
norm:
  name: {en: SP 329, uk: СП 329, ru: СП 329}
  citation:
    en: SP 329.1325800.2017, Buildings and structures. Rules of inspection after a fire
    uk: СП 329.1325800.2017, Будівлі та споруди. Правила обстеження після пожежі
    ru: СП 329.1325800.2017, Здания и сооружения. Правила обследования после пожара
  in_force: default
  covers: {fire: true, material: [rc, steel, masonry, timber]}
  grades:
    normal: {category: normal}
    serviceable: {category: serviceable}
    limited: {category: limited}
    emergency:
      category: emergency
      means:
        en: clear the area, unload and prop
        uk: звільнити зону, розвантажити й підперти
        ru: освободить зону, разгрузить и подпереть

source: SP 329.1325800.2017 10.3, 10.4
rules:
  - id: any
    table:
      collapsed: {emergency: yes}
      signs: {emergency: collapse}
