# Wall panels, in place of table 2. What table 12 leaves out falls to the concrete rules.
stage: grade
when: {material: [rc, steel]}

limits:
  panel_crack_light: 0.5  # mm
  panel_crack_moderate: 1
  panel_joint_moderate: 10
  panel_section_loss: 50  # %
  panel_bar_rupture_severe: 50

rules:
  - id: panel.crack.light
    when: {material: rc, element: wall_panel, crack_mm: {gt: 0, le: panel_crack_light}}
    then: {degree: light}
    source: NIISK table 12
    text:
      en: Crack of {crack_mm} mm, not over {limit} mm
      uk: Тріщина {crack_mm} мм, не більше {limit} мм
      ru: Трещина {crack_mm} мм, не более {limit} мм
  - id: panel.crack.moderate
    when: {material: rc, element: wall_panel, crack_mm: {gt: panel_crack_light, le: panel_crack_moderate}}
    then: {degree: moderate}
    source: NIISK table 12
    text:
      en: Crack of {crack_mm} mm, over {crack_mm_gt} and not over {limit} mm
      uk: Тріщина {crack_mm} мм, понад {crack_mm_gt}, але не більше {limit} мм
      ru: Трещина {crack_mm} мм, более {crack_mm_gt}, но не более {limit} мм
  - id: panel.crack.severe
    when: {material: rc, element: wall_panel, crack_mm: {gt: panel_crack_moderate}}
    then: {degree: severe}
    source: NIISK table 12
    own_reading: true
    text:
      en: Crack of {crack_mm} mm, over {limit} mm
      uk: Тріщина {crack_mm} мм, понад {limit} мм
      ru: Трещина {crack_mm} мм, более {limit} мм
  - id: panel.joint.moderate
    when: {element: wall_panel, joint_mm: {gt: 0, le: panel_joint_moderate}}
    then: {degree: moderate}
    source: NIISK table 12
    text:
      en: Joint opened by {joint_mm} mm, not over {limit} mm
      uk: Шов розкрився на {joint_mm} мм, не більше {limit} мм
      ru: Шов раскрылся на {joint_mm} мм, не более {limit} мм
  - id: panel.joint.severe
    when: {element: wall_panel, joint_mm: {gt: panel_joint_moderate}}
    then: {degree: severe}
    source: NIISK table 12
    text:
      en: Joint opened by {joint_mm} mm, over {limit} mm
      uk: Шов розкрився на {joint_mm} мм, понад {limit} мм
      ru: Шов раскрылся на {joint_mm} мм, более {limit} мм
  - id: panel.section_loss.moderate
    when: {material: rc, element: wall_panel, section_loss_pct: {gt: 0, lt: panel_section_loss}}
    then: {degree: moderate}
    source: NIISK table 12
    text:
      en: Section loss of {section_loss_pct} %, under {limit} %
      uk: Втрата перерізу {section_loss_pct} %, менше {limit} %
      ru: Потеря сечения {section_loss_pct} %, менее {limit} %
  - id: panel.section_loss.severe
    when: {material: rc, element: wall_panel, section_loss_pct: panel_section_loss}
    then: {degree: severe}
    source: NIISK table 12
    text:
      en: Section loss of {section_loss_pct} %, exactly the limit
      uk: Втрата перерізу {section_loss_pct} %, точно на межі
      ru: Потеря сечения {section_loss_pct} %, ровно на пределе
  - id: panel.section_loss.total
    when: {material: rc, element: wall_panel, section_loss_pct: {gt: panel_section_loss}}
    then: {degree: total}
    source: NIISK table 12
    text:
      en: Section loss of {section_loss_pct} %, over {limit} %
      uk: Втрата перерізу {section_loss_pct} %, понад {limit} %
      ru: Потеря сечения {section_loss_pct} %, более {limit} %
  - id: panel.bar_rupture.severe
    when: {material: rc, element: wall_panel, rebar_rupture_pct: {gt: 0, le: panel_bar_rupture_severe}}
    then: {degree: severe}
    source: NIISK table 12
    text:
      en: "Bars ruptured: {rebar_rupture_pct} %, not over {limit} %"
      uk: Розірвано {rebar_rupture_pct} % арматури, не більше {limit} %
      ru: Разорвано {rebar_rupture_pct} % арматуры, не более {limit} %
  - id: panel.bar_rupture.total
    when: {material: rc, element: wall_panel, rebar_rupture_pct: {gt: panel_bar_rupture_severe}}
    then: {degree: total}
    source: NIISK table 12
    text:
      en: "Bars ruptured: {rebar_rupture_pct} %, over {limit} %"
      uk: Розірвано {rebar_rupture_pct} % арматури, понад {limit} %
      ru: Разорвано {rebar_rupture_pct} % арматуры, более {limit} %
  - id: panel.fixings.severe
    when: {element: wall_panel, fixings: torn}
    then: {degree: severe, collapse_risk: true}
    source: NIISK table 12
    text:
      en: Fixings are {fixings}
      uk: Кріплення {fixings}
      ru: Крепления {fixings}
  - id: panel.fixings.total
    when: {element: wall_panel, fixings: destroyed}
    then: {degree: total}
    source: NIISK table 12
    text:
      en: Fixings are {fixings}
      uk: Кріплення {fixings}
      ru: Крепления {fixings}
  - id: panel.unsteady
    when: {element: wall_panel, unsteady: true}
    then: {degree: total}
    source: NIISK table 12
    text:
      en: The panel is unsteady
      uk: Панель хитка
      ru: Панель неустойчива
