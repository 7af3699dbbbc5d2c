fire_minutes:
  kind: number
  unit: min
  worse: high
  label: {en: fire duration, uk: тривалість пожежі, ru: длительность пожара}
  help:
    en: "Of the equivalent standard fire, up to 240. From the brigade's log (intense burning only), from charred timber (0.4 to 0.6 mm a minute) or from a spalled soffit (20-25 mm in 10-15 minutes). Take the longer estimate."
    uk: "Еквівалентної стандартної пожежі, до 240. За актом про пожежу (лише інтенсивне горіння), за обвугленням деревини (0,4-0,6 мм за хвилину) або за відколами плити (20-25 мм за 10-15 хвилин). Беріть більшу оцінку."
    ru: "Эквивалентного стандартного пожара, до 240. По акту о пожаре (только интенсивное горение), по обугливанию древесины (0,4-0,6 мм в минуту) или по отколам плиты (20-25 мм за 10-15 минут). Берите большую оценку."
  aliases: [duration of fire, тривалість горіння, продолжительность пожара, продолжительность горения]
  possible: [0, 240]
  likely: [5, 240]
fire_faces:
  kind: integer
  worse: high
  label: {en: heated faces, uk: кількість нагрітих граней, ru: число нагретых граней}
  help:
    en: "1 is the face with the main bars. For a slab or wall, 2 is both faces. For a beam or column, 2 adds one side, 3 both sides and 4 the back. A blank is all faces."
    uk: "1 — грань із робочою арматурою. Для плити чи стіни 2 — обидві грані. Для балки чи колони 2 додає один бік, 3 — обидва, 4 — усі грані. Порожня клітинка означає всі грані."
    ru: "1 — грань с рабочей арматурой. Для плиты или стены 2 — обе грани. Для балки или колонны 2 добавляет один бок, 3 — оба, 4 — все грани. Пустая ячейка означает все грани."
  aliases: [exposed faces, faces heated, нагріті грані, грані обігріву, нагретые грани, грани обогрева, обогреваемые грани]
  possible: [1, 4]
