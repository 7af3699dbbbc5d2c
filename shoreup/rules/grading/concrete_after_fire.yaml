# Reinforced concrete after fire, in addition to the other tables.
stage: grade

limits:
  fire_crack_moderate: 0.5  # mm
  fire_crack_severe: 1
  fire_section_loss_severe: 30  # %
  fire_mesh_moderate: 10
  fire_bars_exposed_severe: 50
  fire_buckled_bars_severe: 1  # bars
  bar_temperature_none: 200  # °C
  bar_temperature_moderate: 300
  concrete_temperature_none: 80
  concrete_temperature_moderate: 400
  fire_deflection: 1/50  # of the span

rules:
  - id: fire.soot.light
    when: {material: rc, fire: true, soot: traces}
    then: {degree: light}
    source: NIISK table 3
    text:
      en: "Soot: {soot}"
      uk: "Кіптява: {soot}"
      ru: "Копоть: {soot}"
  - id: fire.soot.moderate
    when: {material: rc, fire: true, soot: full}
    then: {degree: moderate}
    source: NIISK table 3
    text:
      en: "Soot: {soot}"
      uk: "Кіптява: {soot}"
      ru: "Копоть: {soot}"

  # Table 3 prints yellow under both severe and total.
  - id: fire.colour.pink
    when: {material: rc, fire: true, colour: pink}
    then: {degree: moderate}
    source: NIISK table 3
    text: &colour
      en: The concrete is {colour}
      uk: Бетон {colour}
      ru: Бетон {colour}
  - id: fire.colour.brown_yellow
    when: {material: rc, fire: true, colour: brown_yellow}
    then: {degree: moderate}
    source: NIISK table 3
    text: *colour
  - id: fire.colour.yellow
    when: {material: rc, fire: true, colour: yellow}
    then: {degree: severe}
    source: NIISK table 3
    own_reading: true
    text: *colour

  # Concrete lost
  - id: fire.spalling.light
    when: {material: rc, fire: true, spalling: surface}
    then: {degree: light}
    source: NIISK table 3
    text:
      en: "After fire: spalling: {spalling}"
      uk: "Після пожежі: відколи бетону: {spalling}"
      ru: "После пожара: сколы бетона: {spalling}"
  - id: fire.spalling.moderate
    when: {material: rc, fire: true, spalling: corners}
    then: {degree: moderate}
    source: NIISK table 3
    text:
      en: "After fire: spalling: {spalling}"
      uk: "Після пожежі: відколи бетону: {spalling}"
      ru: "После пожара: сколы бетона: {spalling}"
  - id: fire.spalling.severe
    when: {material: rc, fire: true, spalling: deep}
    then: {degree: severe}
    source: NIISK table 3
    own_reading: true
    text:
      en: "After fire: spalling: {spalling}"
      uk: "Після пожежі: відколи бетону: {spalling}"
      ru: "После пожара: сколы бетона: {spalling}"
  - id: fire.delamination.moderate
    when: {material: rc, fire: true, delamination: hollow}
    then: {degree: moderate}
    source: NIISK table 3
    text:
      en: "After fire: delamination: {delamination}"
      uk: "Після пожежі: відшарування: {delamination}"
      ru: "После пожара: отслоение: {delamination}"
  - id: fire.delamination.severe
    when: {material: rc, fire: true, delamination: fallen}
    then: {degree: severe}
    source: NIISK table 3
    text:
      en: "After fire: delamination: {delamination}"
      uk: "Після пожежі: відшарування: {delamination}"
      ru: "После пожара: отслоение: {delamination}"
  - id: fire.section_loss.severe
    when: {material: rc, fire: true, section_loss_pct: {gt: 0, le: fire_section_loss_severe}}
    then: {degree: severe}
    source: NIISK table 3
    text:
      en: "After fire: section loss of {section_loss_pct} %, not over {limit} %"
      uk: "Після пожежі: втрата перерізу {section_loss_pct} %, не більше {limit} %"
      ru: "После пожара: потеря сечения {section_loss_pct} %, не более {limit} %"
  - id: fire.section_loss.total
    when: {material: rc, fire: true, section_loss_pct: {gt: fire_section_loss_severe}}
    then: {degree: total}
    source: NIISK table 3
    text:
      en: "After fire: section loss of {section_loss_pct} %, over {limit} %"
      uk: "Після пожежі: втрата перерізу {section_loss_pct} %, понад {limit} %"
      ru: "После пожара: потеря сечения {section_loss_pct} %, более {limit} %"

  # Cracks
  - id: fire.crack.moderate
    when: {material: rc, fire: true, crack_mm: {gt: 0, le: fire_crack_moderate}}
    then: {degree: moderate}
    source: NIISK table 3
    text:
      en: "After fire: crack of {crack_mm} mm, not over {limit} mm"
      uk: "Після пожежі: тріщина {crack_mm} мм, не більше {limit} мм"
      ru: "После пожара: трещина {crack_mm} мм, не более {limit} мм"
  - id: fire.crack.severe
    when: {material: rc, fire: true, crack_mm: {gt: fire_crack_moderate, le: fire_crack_severe}}
    then: {degree: severe}
    source: NIISK table 3
    text:
      en: "After fire: crack of {crack_mm} mm, over {crack_mm_gt} and not over {limit} mm"
      uk: "Після пожежі: тріщина {crack_mm} мм, понад {crack_mm_gt}, але не більше {limit} мм"
      ru: "После пожара: трещина {crack_mm} мм, более {crack_mm_gt}, но не более {limit} мм"
  - id: fire.crack.total
    when: {material: rc, fire: true, crack_mm: {gt: fire_crack_severe}}
    then: {degree: total}
    source: NIISK table 3
    text:
      en: "After fire: crack of {crack_mm} mm, over {limit} mm"
      uk: "Після пожежі: тріщина {crack_mm} мм, понад {limit} мм"
      ru: "После пожара: трещина {crack_mm} мм, более {limit} мм"
  - id: fire.crack.unmeasured
    when: {material: rc, fire: true, crack_type: {known: true}, crack_mm: {known: false}}
    then: {degree: moderate}
    source: NIISK table 3
    own_reading: true
    text:
      en: "After fire: crack ({crack_type}) of unmeasured width"
      uk: "Після пожежі: тріщина ({crack_type}), ширину не виміряно"
      ru: "После пожара: трещина ({crack_type}), ширина не измерена"

  # Bars
  - id: fire.mesh_exposed.moderate
    when: {material: rc, fire: true, mesh_exposed_pct: {gt: 0, le: fire_mesh_moderate}}
    then: {degree: moderate}
    source: NIISK table 3
    text:
      en: "After fire: mesh exposed over {mesh_exposed_pct} % of the area, not over {limit} %"
      uk: "Після пожежі: сітку оголено на {mesh_exposed_pct} % площі, не більше {limit} %"
      ru: "После пожара: сетка оголена на {mesh_exposed_pct} % площади, не более {limit} %"
  - id: fire.mesh_exposed.severe
    when: {material: rc, fire: true, mesh_exposed_pct: {gt: fire_mesh_moderate}}
    then: {degree: severe}
    source: NIISK table 3
    text:
      en: "After fire: mesh exposed over {mesh_exposed_pct} % of the area, over {limit} %"
      uk: "Після пожежі: сітку оголено на {mesh_exposed_pct} % площі, понад {limit} %"
      ru: "После пожара: сетка оголена на {mesh_exposed_pct} % площади, более {limit} %"
  - id: fire.corner_bars_exposed
    when: {material: rc, fire: true, corner_bars_exposed: true}
    then: {degree: moderate}
    source: NIISK table 3
    text:
      en: "After fire: corner bars are exposed"
      uk: "Після пожежі: оголено кутові стрижні"
      ru: "После пожара: оголены угловые стержни"
  - id: fire.bars_exposed.severe
    when: {material: rc, fire: true, rebar_exposed_pct: {gt: 0, le: fire_bars_exposed_severe}}
    then: {degree: severe}
    source: NIISK table 3
    text:
      en: "After fire: bars exposed: {rebar_exposed_pct} %, not over {limit} %"
      uk: "Після пожежі: оголено {rebar_exposed_pct} % арматури, не більше {limit} %"
      ru: "После пожара: оголено {rebar_exposed_pct} % арматуры, не более {limit} %"
  - id: fire.bars_exposed.total
    when: {material: rc, fire: true, rebar_exposed_pct: {gt: fire_bars_exposed_severe}}
    then: {degree: total}
    source: NIISK table 3
    own_reading: true
    text:
      en: "After fire: bars exposed: {rebar_exposed_pct} %, over {limit} %"
      uk: "Після пожежі: оголено {rebar_exposed_pct} % арматури, понад {limit} %"
      ru: "После пожара: оголено {rebar_exposed_pct} % арматуры, более {limit} %"
  - id: fire.buckled_bars.severe
    when: {material: rc, fire: true, buckled_bars: {gt: 0, le: fire_buckled_bars_severe}}
    then: {degree: severe}
    source: NIISK table 3
    text:
      en: "After fire: buckled bars: {buckled_bars}, not over {limit}"
      uk: "Після пожежі: випучених стрижнів: {buckled_bars}, не більше {limit}"
      ru: "После пожара: выпученных стержней: {buckled_bars}, не более {limit}"
  - id: fire.buckled_bars.total
    when: {material: rc, fire: true, buckled_bars: {gt: fire_buckled_bars_severe}}
    then: {degree: total}
    source: NIISK table 3
    text:
      en: "After fire: buckled bars: {buckled_bars}, over {limit}"
      uk: "Після пожежі: випучених стрижнів: {buckled_bars}, понад {limit}"
      ru: "После пожара: выпученных стержней: {buckled_bars}, более {limit}"

  # Heat
  - id: fire.bar_temperature.none
    when: {material: rc, fire: true, rebar_temp_c: {gt: 0, le: bar_temperature_none}}
    then: {degree: none}
    source: NIISK table 3
    own_reading: true
    text:
      en: Bars heated to {rebar_temp_c} °C, not over {limit} °C
      uk: Арматура нагрілася до {rebar_temp_c} °C, не більше {limit} °C
      ru: Арматура нагрелась до {rebar_temp_c} °C, не более {limit} °C
  - id: fire.bar_temperature.moderate
    when: {material: rc, fire: true, rebar_temp_c: {gt: bar_temperature_none, le: bar_temperature_moderate}}
    then: {degree: moderate}
    source: NIISK table 3
    own_reading: true
    text:
      en: Bars heated to {rebar_temp_c} °C, over {rebar_temp_c_gt} and not over {limit} °C
      uk: Арматура нагрілася до {rebar_temp_c} °C, понад {rebar_temp_c_gt}, але не більше {limit} °C
      ru: Арматура нагрелась до {rebar_temp_c} °C, более {rebar_temp_c_gt}, но не более {limit} °C
  - id: fire.bar_temperature.total
    when: {material: rc, fire: true, rebar_temp_c: {gt: bar_temperature_moderate}, rebar_temp_c_computed: {not: true}}
    then: {degree: total}
    source: NIISK table 3
    text:
      en: Bars heated to {rebar_temp_c} °C, over {limit} °C
      uk: Арматура нагрілася до {rebar_temp_c} °C, понад {limit} °C
      ru: Арматура нагрелась до {rebar_temp_c} °C, более {limit} °C
  - id: fire.concrete_temperature.none
    when: {material: rc, fire: true, concrete_temp_c: {gt: 0, le: concrete_temperature_none}}
    then: {degree: none}
    source: NIISK tables 3, 4
    own_reading: true
    text:
      en: The concrete left was heated to {concrete_temp_c} °C, not over {limit} °C
      uk: Збережений бетон нагрівся до {concrete_temp_c} °C, не більше {limit} °C
      ru: Сохранившийся бетон нагрелся до {concrete_temp_c} °C, не более {limit} °C
  - id: fire.concrete_temperature.moderate
    when:
      material: rc
      fire: true
      concrete_temp_c: {gt: concrete_temperature_none, le: concrete_temperature_moderate}
    then: {degree: moderate}
    source: NIISK tables 3, 4
    own_reading: true
    text:
      en: The concrete left was heated to {concrete_temp_c} °C, over {concrete_temp_c_gt} and not over {limit} °C
      uk: Збережений бетон нагрівся до {concrete_temp_c} °C, понад {concrete_temp_c_gt}, але не більше {limit} °C
      ru: Сохранившийся бетон нагрелся до {concrete_temp_c} °C, более {concrete_temp_c_gt}, но не более {limit} °C
  - id: fire.concrete_temperature.severe
    when: {material: rc, fire: true, concrete_temp_c: {gt: concrete_temperature_moderate}}
    then: {degree: severe}
    source: NIISK tables 3, 4
    own_reading: true
    text:
      en: The concrete left was heated to {concrete_temp_c} °C, over {limit} °C
      uk: Збережений бетон нагрівся до {concrete_temp_c} °C, понад {limit} °C
      ru: Сохранившийся бетон нагрелся до {concrete_temp_c} °C, более {limit} °C
  - id: fire.damaged_depth
    when: {material: rc, fire: true, damaged_depth_mm: {gt: 0}}
    then: {degree: moderate}
    source: NIISK table 3
    own_reading: true
    text:
      en: Fire has damaged the concrete to a depth of {damaged_depth_mm} mm
      uk: Вогонь пошкодив бетон на глибину {damaged_depth_mm} мм
      ru: Огонь повредил бетон на глубину {damaged_depth_mm} мм

  # The member as a whole
  - id: fire.anchorage
    when: {material: rc, fire: true, anchorage_failed: true}
    then: {degree: total}
    source: NIISK table 3
    text:
      en: "After fire: the anchorage of the bars has failed"
      uk: "Після пожежі: порушено анкерування арматури"
      ru: "После пожара: нарушена анкеровка арматуры"
  - id: fire.fixings
    when: {material: rc, fire: true, fixings: [torn, destroyed]}
    then: {degree: total}
    source: NIISK table 3
    text:
      en: "After fire: fixings are {fixings}"
      uk: "Після пожежі: кріплення {fixings}"
      ru: "После пожара: крепления {fixings}"
  - id: fire.unsteady
    when: {material: rc, fire: true, unsteady: true}
    then: {degree: total}
    source: NIISK table 3
    text:
      en: "After fire: the member is unsteady"
      uk: "Після пожежі: конструкція хитка"
      ru: "После пожара: конструкция зыбкая"
  - id: fire.deflection.total
    when: {material: rc, fire: true, deflection: {gt: fire_deflection}}
    then: {degree: total}
    source: NIISK table 3
    text:
      en: "After fire: deflection of {deflection} of the span, over {limit}"
      uk: "Після пожежі: прогин {deflection} прольоту, понад {limit}"
      ru: "После пожара: прогиб {deflection} пролёта, более {limit}"
