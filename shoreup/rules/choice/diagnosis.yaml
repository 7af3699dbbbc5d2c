# What the findings say about the member as a whole.
stage: diagnose

limits:
  load_for_passive_work: 0.65  # of the design load

rules:
  - id: weakened.severe
    when: {degree: severe}
    then: {weakened: true}
    source: NIISK 2.6, 3.4, 4.2
    text:
      en: Severe damage has cost the member much of its strength
      uk: Сильне пошкодження значно знизило несучу здатність елемента
      ru: Сильное повреждение значительно снизило несущую способность элемента
  - id: weakened.section
    when: {degree: moderate, section_loss_pct: {gt: 0}}
    then: {weakened: true}
    source: NIISK table 2
    text:
      en: "{section_loss_pct} % of the section is lost"
      uk: Втрачено {section_loss_pct} % перерізу
      ru: Утрачено {section_loss_pct} % сечения
  - id: weakened.deep_spalling
    when: {material: rc, degree: moderate, spalling: deep}
    then: {weakened: true}
    source: NIISK table 2
    text:
      en: Spalling reaches past the cover
      uk: Відколи глибші за захисний шар
      ru: Сколы глубже защитного слоя
  - id: weakened.compression_zone
    when: {material: rc, degree: moderate, compression_loss_pct: {gt: 0}}
    then: {weakened: true}
    source: NIISK 4.42
    text:
      en: "{compression_loss_pct} % of the compression zone is lost"
      uk: Втрачено {compression_loss_pct} % стиснутої зони
      ru: Утрачено {compression_loss_pct} % сжатой зоны
  - id: weakened.ruptured_bars
    when: {material: rc, rebar_rupture_pct: {gt: 0}}
    then: {weakened: true, tension_zone_damaged: true, bars_broken: true}
    source: NIISK table 2
    text:
      en: "{rebar_rupture_pct} % of the bars are ruptured"
      uk: Розірвано {rebar_rupture_pct} % арматури
      ru: Разорвано {rebar_rupture_pct} % арматуры
  - id: weakened.corroded_bars
    when: {material: rc, rebar_corrosion_pct: {gt: 0}}
    then: {weakened: true, tension_zone_damaged: true}
    source: NIISK 4.18
    text:
      en: Corrosion has taken {rebar_corrosion_pct} % of the bar area
      uk: Корозія забрала {rebar_corrosion_pct} % площі арматури
      ru: Коррозией утрачено {rebar_corrosion_pct} % площади арматуры
  - id: weakened.buckled_bars
    when: {material: rc, buckled_bars: {gt: 0}}
    then: {weakened: true, bars_broken: true}
    source: NIISK table 3
    text:
      en: "Buckled bars: {buckled_bars}"
      uk: "Випучених стрижнів: {buckled_bars}"
      ru: "Выпученных стержней: {buckled_bars}"
  - id: weakened.ribs
    when: {material: rc, rib_damage: major}
    then: {weakened: true, tension_zone_damaged: true}
    source: NIISK table 11
    text:
      en: The ribs have to be restored before the slab can be
      uk: Перш ніж відновлювати плиту, треба відновити ребра
      ru: Прежде чем восстанавливать плиту, надо восстановить рёбра
  - id: weakened.heated
    when: {material: rc, degree: moderate, fire: true, heat_marked: true}
    then: {weakened: true}
    source: NIISK 2.13, table 3
    text:
      en: Heat may have weakened the concrete and the bars
      uk: Нагрівання могло знизити міцність бетону й арматури
      ru: Нагрев мог снизить прочность бетона и арматуры
  - id: weakened.factor
    when: {degree: moderate, capacity_factor: {lt: 1}}
    then: {weakened: true}
    source: NIISK 2.5, table 10
    text:
      en: The damage leaves {capacity_factor} of the capacity
      uk: Після пошкодження залишається {capacity_factor} несучої здатності
      ru: После повреждения остаётся {capacity_factor} несущей способности
  - id: weakened.in_doubt
    when: {degree: moderate, needs_calculation: true}
    then: {weakened: true}
    source: NIISK 2.2
    own_reading: true
    text:
      en: Only a calculation can show that the member is still strong enough
      uk: Достатність міцності елемента може підтвердити лише розрахунок
      ru: Достаточность прочности элемента может подтвердить только расчёт
  - id: weakened.inclined_crack
    when:
      material: rc
      element: [column, truss, truss_member, bracing, foundation, corbel, joint]
      degree: moderate
      crack_type: inclined
      crack_mm: {not: 0}
    then: {weakened: true}
    source: NIISK 2.3, 4.64, 4.97
    own_reading: true
    text:
      en: An inclined crack shows that the member has been overstressed in shear
      uk: Похила тріщина свідчить про перевантаження елемента на зріз
      ru: Наклонная трещина говорит о перегрузке элемента на срез
  - id: weakened.sagged
    when: {material: rc, degree: moderate, deflection: {gt: deflection_none}}
    then: {weakened: true}
    source: NIISK table 2
    text:
      en: A lasting deflection of {deflection} shows that the member has been overstrained
      uk: Залишковий прогин {deflection} свідчить про перенапруження елемента
      ru: Остаточный прогиб {deflection} говорит о перенапряжении элемента
  - id: weakened.holed
    when: {material: rc, element: {not: [slab, ribbed_slab, hollow_core_slab, roof, wall_panel]}, hole_mm: {gt: 0}}
    then: {weakened: true}
    source: NIISK table 2
    own_reading: true
    text: &holed
      en: A hole of {hole_mm} mm cuts into the working section
      uk: Пробоїна {hole_mm} мм ослаблює робочий переріз
      ru: Пробоина {hole_mm} мм ослабляет рабочее сечение
  - id: weakened.holed_slab
    when: {material: rc, element: [slab, hollow_core_slab], hole_mm: {gt: hole_light}}
    then: {weakened: true}
    source: NIISK table 11
    own_reading: true
    text: *holed
  - id: weakened.settled
    when: {material: [rc, steel], element: foundation, settlement: {gt: settlement_light}}
    then: {weakened: true}
    source: NIISK 4.66, 4.107
    own_reading: true
    text:
      en: The foundation has settled unevenly by {settlement}, over {limit}
      uk: Нерівномірне осідання фундаменту {settlement}, понад {limit}
      ru: Неравномерная осадка фундамента {settlement}, более {limit}

  - id: metal_lost.section
    when: {material: steel, section_loss_pct: {gt: 0}}
    then: {metal_lost: true}
    source: survey
  - id: metal_lost.strength
    when: {material: steel, capacity_factor: {lt: 1}}
    then: {metal_lost: true}
    source: NIISK table 10
  - id: fallen
    when: {collapsed: true}
    then: {fallen: true}
    source: survey
  - id: moment.calculated
    when: {eccentric: true}
    then: {under_moment: true}
    source: Textbook chapter 4
    text:
      en: The member has a moment, or is too slender to count as axially loaded
      uk: На елемент діє момент, або він надто гнучкий, щоб вважати його центрально стиснутим
      ru: На элемент действует момент, или он слишком гибок, чтобы считать его центрально сжатым
  - id: moment.recorded
    when: {compressed: true, eccentric: {known: false}, m_knm: {known: true, not: 0}}
    then: {under_moment: true}
    source: Textbook chapter 4
    text:
      en: The compressed member also carries a moment
      uk: На стиснутий елемент діє також момент
      ru: На сжатый элемент действует также момент
  - id: loaded
    when: {load_ratio: {gt: load_for_passive_work}}
    then: {loaded: true}
    source: Textbook chapter 2
    text:
      en: The load during the work is {load_ratio} of the design load, over {limit}
      uk: Навантаження під час робіт становить {load_ratio} розрахункового, понад {limit}
      ru: Нагрузка во время работ составляет {load_ratio} расчётной, более {limit}
  - id: loaded.unread
    when: {load_ratio_unread: true}
    then: {loaded: true}
    source: survey
    text:
      en: The load during the work could not be read exactly, and is taken as high
      uk: Навантаження під час робіт не вдалося точно прочитати, його прийнято високим
      ru: Нагрузку во время работ не удалось точно прочитать, она принята высокой
