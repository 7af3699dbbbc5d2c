# Reinforced concrete, whatever the cause.
stage: grade

limits:
  crack_light: 0.5  # mm
  crack_moderate: 5
  crack_critical: 10
  crack_overload: 0.4
  crack_calculation: 1
  prestressed_crack_light: 0.2
  prestressed_crack_moderate: 0.5
  through_crack_moderate: 1
  section_loss_moderate: 30  # %
  compression_loss_moderate: 30
  compression_loss_severe: 50
  bar_loss_moderate: 30
  bar_loss_severe: 50
  deflection_none: 1/150  # of the span
  deflection_moderate: 1/50

rules:
  # Cracks. Wall panels have their own widths.
  - id: concrete.crack.light
    when:
      material: rc
      element: {not: wall_panel}
      prestressed: {not: true}
      crack_mm: {gt: 0, le: crack_light}
    then: {degree: light}
    source: NIISK table 2
    text:
      en: Crack of {crack_mm} mm, not over {limit} mm
      uk: Тріщина {crack_mm} мм, не більше {limit} мм
      ru: Трещина {crack_mm} мм, не более {limit} мм
  - id: concrete.crack.moderate
    when:
      material: rc
      element: {not: wall_panel}
      prestressed: {not: true}
      crack_mm: {gt: crack_light, le: crack_moderate}
    then: {degree: moderate}
    source: NIISK 2.8
    text:
      en: Crack of {crack_mm} mm, over {crack_mm_gt} and not over {limit} mm
      uk: Тріщина {crack_mm} мм, понад {crack_mm_gt}, але не більше {limit} мм
      ru: Трещина {crack_mm} мм, более {crack_mm_gt}, но не более {limit} мм
  - id: concrete.crack.severe
    when: {material: rc, element: {not: wall_panel}, prestressed: {not: true}, crack_mm: {gt: crack_moderate}}
    then: {degree: severe}
    source: NIISK 2.8
    own_reading: true
    text:
      en: Crack of {crack_mm} mm, over {limit} mm
      uk: Тріщина {crack_mm} мм, понад {limit} мм
      ru: Трещина {crack_mm} мм, более {limit} мм
  - id: concrete.prestressed_crack.light
    when:
      material: rc
      element: {not: wall_panel}
      prestressed: true
      crack_mm: {gt: 0, le: prestressed_crack_light}
    then: {degree: light}
    source: NIISK table 2
    text:
      en: Crack of {crack_mm} mm in a prestressed member, not over {limit} mm
      uk: Тріщина {crack_mm} мм у попередньо напруженому елементі, не більше {limit} мм
      ru: Трещина {crack_mm} мм в предварительно напряжённом элементе, не более {limit} мм
  - id: concrete.prestressed_crack.moderate
    when:
      material: rc
      element: {not: wall_panel}
      prestressed: true
      crack_mm: {gt: prestressed_crack_light, le: prestressed_crack_moderate}
    then: {degree: moderate}
    source: NIISK table 2
    text:
      en: Crack of {crack_mm} mm in a prestressed member, over {crack_mm_gt} and not over {limit} mm
      uk: Тріщина {crack_mm} мм у попередньо напруженому елементі, понад {crack_mm_gt}, але не більше {limit} мм
      ru: Трещина {crack_mm} мм в предварительно напряжённом элементе, более {crack_mm_gt}, но не более {limit} мм
  - id: concrete.prestressed_crack.severe
    when:
      material: rc
      element: {not: wall_panel}
      prestressed: true
      crack_mm: {gt: prestressed_crack_moderate}
    then: {degree: severe}
    source: NIISK table 2
    own_reading: true
    text:
      en: Crack of {crack_mm} mm in a prestressed member, over {limit} mm
      uk: Тріщина {crack_mm} мм у попередньо напруженому елементі, понад {limit} мм
      ru: Трещина {crack_mm} мм в предварительно напряжённом элементе, более {limit} мм
  - id: concrete.crack.critical
    when: {material: rc, element: {not: wall_panel}, crack_mm: {ge: crack_critical}}
    then: {degree: severe, collapse_risk: true}
    source: NIISK 2.5
    text:
      en: "Crack of {crack_mm} mm, at least {limit} mm: the state is critical"
      uk: "Тріщина {crack_mm} мм, не менше {limit} мм: стан критичний"
      ru: "Трещина {crack_mm} мм, не менее {limit} мм: состояние критическое"
  - id: concrete.through_crack.moderate
    when: {material: rc, crack_type: through, crack_mm: {gt: 0, le: through_crack_moderate}}
    then: {degree: moderate}
    source: NIISK table 2
    text:
      en: Through crack of {crack_mm} mm, not over {limit} mm
      uk: Наскрізна тріщина {crack_mm} мм, не більше {limit} мм
      ru: Сквозная трещина {crack_mm} мм, не более {limit} мм
  - id: concrete.through_crack.severe
    when: {material: rc, crack_type: through, crack_mm: {gt: through_crack_moderate}}
    then: {degree: severe}
    source: NIISK table 2
    own_reading: true
    text:
      en: Through crack of {crack_mm} mm, over {limit} mm
      uk: Наскрізна тріщина {crack_mm} мм, понад {limit} мм
      ru: Сквозная трещина {crack_mm} мм, более {limit} мм
  - id: concrete.through_crack.unmeasured
    when: {material: rc, crack_type: through, crack_mm: {known: false}}
    then: {degree: moderate}
    source: NIISK table 2
    own_reading: true
    text:
      en: Through crack of unmeasured width
      uk: Наскрізна тріщина, ширину не виміряно
      ru: Сквозная трещина, ширина не измерена
  - id: concrete.crack.unmeasured
    when: {material: rc, crack_type: {known: true}, crack_mm: {known: false}}
    then: {degree: light}
    source: NIISK table 2
    own_reading: true
    text:
      en: Crack ({crack_type}) of unmeasured width
      uk: Тріщина ({crack_type}), ширину не виміряно
      ru: Трещина ({crack_type}), ширина не измерена
  - id: concrete.compressed.transverse_crack
    when: {material: rc, compressed: true, crack_type: transverse, crack_mm: {not: 0}}
    then: {degree: moderate, capacity_factor: 0.85}
    source: NIISK 2.5
    text:
      en: "Transverse crack in a compressed member: capacity × {capacity_factor}"
      uk: "Поперечна тріщина у стиснутому елементі: несуча здатність × {capacity_factor}"
      ru: "Поперечная трещина в сжатом элементе: несущая способность × {capacity_factor}"
  - id: concrete.compressed.longitudinal_crack
    when: {material: rc, compressed: true, crack_type: longitudinal, crack_mm: {not: 0}}
    then: {degree: severe, collapse_risk: true}
    source: NIISK 2.5
    text:
      en: "Longitudinal crack in a compressed member: the concrete has begun to crush"
      uk: "Поздовжня тріщина у стиснутому елементі: бетон почав руйнуватися"
      ru: "Продольная трещина в сжатом элементе: бетон начал разрушаться"
  - id: concrete.crack.overload
    when: {material: rc, crack_mm: {gt: crack_overload}}
    then: {overloaded: true}
    source: NIISK 2.5
    text:
      en: Crack of {crack_mm} mm, over {limit} mm, points to overload
      uk: Тріщина {crack_mm} мм, понад {limit} мм, вказує на перевантаження
      ru: Трещина {crack_mm} мм, более {limit} мм, указывает на перегрузку
  - id: concrete.crack.calculation
    when: {material: rc, crack_mm: {gt: crack_calculation}}
    then: {needs_calculation: true}
    source: TsNIIPromzdaniy 1996, unconfirmed
    own_reading: true
    text:
      en: "Crack of {crack_mm} mm, over {limit} mm: check the member by calculation"
      uk: "Тріщина {crack_mm} мм, понад {limit} мм: перевірте елемент розрахунком"
      ru: "Трещина {crack_mm} мм, более {limit} мм: проверьте элемент расчётом"

  # Concrete lost
  - id: concrete.spalling.light
    when: {material: rc, spalling: [surface, corners]}
    then: {degree: light}
    source: NIISK table 2
    text:
      en: "Spalling: {spalling}"
      uk: "Відколи бетону: {spalling}"
      ru: "Сколы бетона: {spalling}"
  - id: concrete.spalling.moderate
    when: {material: rc, spalling: deep}
    then: {degree: moderate}
    source: NIISK table 2
    text:
      en: "Spalling: {spalling}"
      uk: "Відколи бетону: {spalling}"
      ru: "Сколы бетона: {spalling}"
  - id: concrete.section_loss.moderate
    when: {material: rc, element: {not: wall_panel}, section_loss_pct: {gt: 0, le: section_loss_moderate}}
    then: {degree: moderate}
    source: NIISK table 2
    text:
      en: Section loss of {section_loss_pct} %, not over {limit} %
      uk: Втрата перерізу {section_loss_pct} %, не більше {limit} %
      ru: Потеря сечения {section_loss_pct} %, не более {limit} %
  - id: concrete.section_loss.severe
    when: {material: rc, element: {not: wall_panel}, section_loss_pct: {gt: section_loss_moderate}}
    then: {degree: severe}
    source: NIISK table 2
    text:
      en: Section loss of {section_loss_pct} %, over {limit} %
      uk: Втрата перерізу {section_loss_pct} %, понад {limit} %
      ru: Потеря сечения {section_loss_pct} %, более {limit} %
  - id: concrete.section_loss.total
    when:
      material: rc
      element: {not: wall_panel}
      compressed: true
      section_loss_pct: {gt: compression_loss_severe}
    then: {degree: total}
    source: NIISK table 2
    text:
      en: Section loss of {section_loss_pct} % in a compressed member, over {limit} %
      uk: Втрата перерізу стиснутого елемента {section_loss_pct} %, понад {limit} %
      ru: Потеря сечения сжатого элемента {section_loss_pct} %, более {limit} %
  - id: concrete.compression_loss.moderate
    when: {material: rc, compression_loss_pct: {gt: 0, le: compression_loss_moderate}}
    then: {degree: moderate}
    source: NIISK table 2
    own_reading: true
    text:
      en: Loss of {compression_loss_pct} % of the compression zone, not over {limit} %
      uk: Втрачено {compression_loss_pct} % стиснутої зони, не більше {limit} %
      ru: Потеряно {compression_loss_pct} % сжатой зоны, не более {limit} %
  - id: concrete.compression_loss.severe
    when: {material: rc, compression_loss_pct: {gt: compression_loss_moderate, le: compression_loss_severe}}
    then: {degree: severe}
    source: NIISK table 2
    own_reading: true
    text:
      en: Loss of {compression_loss_pct} % of the compression zone, over {compression_loss_pct_gt} and not over {limit} %
      uk: Втрачено {compression_loss_pct} % стиснутої зони, понад {compression_loss_pct_gt}, але не більше {limit} %
      ru: Потеряно {compression_loss_pct} % сжатой зоны, более {compression_loss_pct_gt}, но не более {limit} %
  - id: concrete.compression_loss.total
    when: {material: rc, compression_loss_pct: {gt: compression_loss_severe}}
    then: {degree: total}
    source: NIISK table 2
    text:
      en: Loss of {compression_loss_pct} % of the compression zone, over {limit} %
      uk: Втрачено {compression_loss_pct} % стиснутої зони, понад {limit} %
      ru: Потеряно {compression_loss_pct} % сжатой зоны, более {limit} %
  - id: concrete.delamination
    when: {material: rc, delamination: [hollow, fallen]}
    then: {degree: moderate}
    source: NIISK table 2
    own_reading: true
    text:
      en: "Delamination: {delamination}"
      uk: "Відшарування: {delamination}"
      ru: "Отслоение: {delamination}"

  # Bars. Corrosion is read as a rupture of the same area.
  - id: concrete.bar_rupture.moderate
    when: {material: rc, element: {not: wall_panel}, rebar_rupture_pct: {gt: 0, le: bar_loss_moderate}}
    then: {degree: moderate}
    source: NIISK table 2
    text:
      en: "Bars ruptured: {rebar_rupture_pct} %, not over {limit} %"
      uk: Розірвано {rebar_rupture_pct} % арматури, не більше {limit} %
      ru: Разорвано {rebar_rupture_pct} % арматуры, не более {limit} %
  - id: concrete.bar_rupture.severe
    when:
      material: rc
      element: {not: wall_panel}
      rebar_rupture_pct: {gt: bar_loss_moderate, le: bar_loss_severe}
    then: {degree: severe}
    source: NIISK table 2
    text:
      en: "Bars ruptured: {rebar_rupture_pct} %, over {rebar_rupture_pct_gt} and not over {limit} %"
      uk: Розірвано {rebar_rupture_pct} % арматури, понад {rebar_rupture_pct_gt}, але не більше {limit} %
      ru: Разорвано {rebar_rupture_pct} % арматуры, более {rebar_rupture_pct_gt}, но не более {limit} %
  - id: concrete.bar_rupture.total
    when: {material: rc, element: {not: wall_panel}, rebar_rupture_pct: {gt: bar_loss_severe}}
    then: {degree: total}
    source: NIISK table 2
    text:
      en: "Bars ruptured: {rebar_rupture_pct} %, over {limit} %"
      uk: Розірвано {rebar_rupture_pct} % арматури, понад {limit} %
      ru: Разорвано {rebar_rupture_pct} % арматуры, более {limit} %
  - id: concrete.bar_corrosion.moderate
    when: {material: rc, rebar_corrosion_pct: {gt: 0, le: bar_loss_moderate}}
    then: {degree: moderate}
    source: NIISK table 2
    own_reading: true
    text:
      en: "Bar area lost to corrosion: {rebar_corrosion_pct} %, not over {limit} %"
      uk: Корозією втрачено {rebar_corrosion_pct} % площі арматури, не більше {limit} %
      ru: От коррозии потеряно {rebar_corrosion_pct} % площади арматуры, не более {limit} %
  - id: concrete.bar_corrosion.severe
    when: {material: rc, rebar_corrosion_pct: {gt: bar_loss_moderate, le: bar_loss_severe}}
    then: {degree: severe}
    source: NIISK table 2
    own_reading: true
    text:
      en: "Bar area lost to corrosion: {rebar_corrosion_pct} %, over {rebar_corrosion_pct_gt} and not over {limit} %"
      uk: Корозією втрачено {rebar_corrosion_pct} % площі арматури, понад {rebar_corrosion_pct_gt}, але не більше {limit} %
      ru: От коррозии потеряно {rebar_corrosion_pct} % площади арматуры, более {rebar_corrosion_pct_gt}, но не более {limit} %
  - id: concrete.bar_corrosion.total
    when: {material: rc, rebar_corrosion_pct: {gt: bar_loss_severe}}
    then: {degree: total}
    source: NIISK table 2
    own_reading: true
    text:
      en: "Bar area lost to corrosion: {rebar_corrosion_pct} %, over {limit} %"
      uk: Корозією втрачено {rebar_corrosion_pct} % площі арматури, понад {limit} %
      ru: От коррозии потеряно {rebar_corrosion_pct} % площади арматуры, более {limit} %
  - id: concrete.buckled_bars
    when: {material: rc, buckled_bars: {gt: 0}}
    then: {degree: severe, collapse_risk: true}
    source: NIISK tables 2, 3
    own_reading: true
    text:
      en: "Buckled bars: {buckled_bars}"
      uk: "Випучених стрижнів: {buckled_bars}"
      ru: "Выпученных стержней: {buckled_bars}"
  - id: concrete.anchorage
    when: {material: rc, anchorage_failed: true}
    then: {degree: severe, collapse_risk: true}
    source: NIISK table 2
    text:
      en: The anchorage of the bars has failed
      uk: Порушено анкерування арматури
      ru: Нарушена анкеровка арматуры
  - id: concrete.mesh_exposed
    when: {material: rc, mesh_exposed_pct: {gt: 0}}
    then: {degree: moderate}
    source: NIISK tables 2, 3
    own_reading: true
    text:
      en: Mesh exposed over {mesh_exposed_pct} % of the area
      uk: Сітку оголено на {mesh_exposed_pct} % площі
      ru: Сетка оголена на {mesh_exposed_pct} % площади
  - id: concrete.bars_exposed
    when: {material: rc, rebar_exposed_pct: {gt: 0}}
    then: {degree: moderate}
    source: NIISK tables 2, 3
    own_reading: true
    text:
      en: "Bars exposed: {rebar_exposed_pct} %"
      uk: Оголено {rebar_exposed_pct} % арматури
      ru: Оголено {rebar_exposed_pct} % арматуры
  - id: concrete.corner_bars_exposed
    when: {material: rc, corner_bars_exposed: true}
    then: {degree: moderate}
    source: NIISK tables 2, 3
    own_reading: true
    text:
      en: Corner bars are exposed
      uk: Оголено кутові стрижні
      ru: Оголены угловые стержни

  # The member as a whole. Table 2 misprints the severe deflection, and 2.9 has it right.
  - id: concrete.deflection.none
    when: {material: rc, deflection: {gt: 0, le: deflection_none}}
    then: {degree: none}
    source: NIISK table 2
    own_reading: true
    text:
      en: Deflection of {deflection} of the span, not over {limit}
      uk: Прогин {deflection} прольоту, не більше {limit}
      ru: Прогиб {deflection} пролёта, не более {limit}
  - id: concrete.deflection.moderate
    when: {material: rc, deflection: {gt: deflection_none, le: deflection_moderate}}
    then: {degree: moderate}
    source: NIISK table 2
    text:
      en: Deflection of {deflection} of the span, over {deflection_gt} and not over {limit}
      uk: Прогин {deflection} прольоту, понад {deflection_gt}, але не більше {limit}
      ru: Прогиб {deflection} пролёта, более {deflection_gt}, но не более {limit}
  - id: concrete.deflection.severe
    when: {material: rc, deflection: {gt: deflection_moderate}}
    then: {degree: severe}
    source: NIISK 2.9
    text:
      en: Deflection of {deflection} of the span, over {limit}
      uk: Прогин {deflection} прольоту, понад {limit}
      ru: Прогиб {deflection} пролёта, более {limit}
  - id: concrete.fixings
    when: {material: rc, element: {not: wall_panel}, fixings: [torn, destroyed]}
    then: {degree: severe, collapse_risk: true}
    source: NIISK 2.11
    own_reading: true
    text:
      en: Fixings are {fixings}
      uk: Кріплення {fixings}
      ru: Крепления {fixings}
  - id: concrete.unsteady
    when: {material: rc, element: {not: wall_panel}, unsteady: true}
    then: {degree: severe, collapse_risk: true}
    source: NIISK 2.11
    own_reading: true
    text:
      en: The member is unsteady
      uk: Конструкція хитка
      ru: Конструкция зыбкая
