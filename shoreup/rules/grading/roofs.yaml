# Roofs, and any other element with these findings.
stage: grade
when: {material: [rc, steel]}

limits:
  hole_light: 200  # mm, the longer side
  hole_moderate: 1000

rules:
  - id: roof.hole.light
    when: {hole_mm: {gt: 0, le: hole_light}}
    then: {degree: light}
    source: NIISK table 11
    text:
      en: Hole of {hole_mm} mm, not over {limit} mm
      uk: Пробоїна {hole_mm} мм, не більше {limit} мм
      ru: Пробоина {hole_mm} мм, не более {limit} мм
  - id: roof.hole.moderate
    when: {hole_mm: {gt: hole_light, le: hole_moderate}}
    then: {degree: moderate}
    source: NIISK table 11
    text:
      en: Hole of {hole_mm} mm, over {hole_mm_gt} and not over {limit} mm
      uk: Пробоїна {hole_mm} мм, понад {hole_mm_gt}, але не більше {limit} мм
      ru: Пробоина {hole_mm} мм, более {hole_mm_gt}, но не более {limit} мм
  - id: roof.hole.severe
    when: {hole_mm: {gt: hole_moderate}}
    then: {degree: severe}
    source: NIISK table 11
    text:
      en: Hole of {hole_mm} mm, over {limit} mm
      uk: Пробоїна {hole_mm} мм, понад {limit} мм
      ru: Пробоина {hole_mm} мм, более {limit} мм
  - id: roof.ribs.moderate
    when: {rib_damage: minor}
    then: {degree: moderate}
    source: NIISK table 11
    text:
      en: The ribs are damaged but keep their capacity
      uk: Ребра пошкоджені, але зберегли несучу здатність
      ru: Рёбра повреждены, но сохранили несущую способность
  - id: roof.ribs.severe
    when: {rib_damage: major}
    then: {degree: severe, collapse_risk: true}
    source: NIISK table 11
    text:
      en: The ribs have lost their capacity
      uk: Ребра втратили несучу здатність
      ru: Рёбра потеряли несущую способность
