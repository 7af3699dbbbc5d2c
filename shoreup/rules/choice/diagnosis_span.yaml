# Damage that only a repair in bending mends.
stage: diagnose
source: NIISK table 2, 4.38
own_reading: true
when: {material: rc}

facts:
  span_damaged: {merge: any}

limits:
  bars_unharmed: 400  # °C

rules:
  - id: span.heated_bars
    when: {rebar_temp_c: {gt: bars_unharmed}}
    then: {span_damaged: true, tension_zone_damaged: true}
    source: NIISK table 6
    text:
      en: Bars heated to {rebar_temp_c} °C, over {limit} °C, may have lost strength for good
      uk: Арматура, нагріта до {rebar_temp_c} °C, понад {limit} °C, могла назавжди втратити частину міцності
      ru: Арматура, нагретая до {rebar_temp_c} °C, свыше {limit} °C, могла навсегда потерять часть прочности
  - {id: span.broken_bars, when: {bars_broken: true}, then: {span_damaged: true}}
  - {id: span.rupture, when: {signs: {has: rebar_rupture}}, then: {span_damaged: true}}
  - {id: span.rust, when: {rebar_corrosion_pct: {gt: bar_loss_moderate}}, then: {span_damaged: true}}
  - {id: span.section, when: {section_loss_pct: {gt: section_loss_moderate}}, then: {span_damaged: true}}
  - {id: span.crushed, when: {compression_loss_pct: {gt: 0}}, then: {span_damaged: true}}
  - {id: span.sag, when: {deflection: {gt: deflection_none}}, then: {span_damaged: true}}
  - {id: span.crack, when: {crack_type: {not: inclined}, crack_mm: {gt: crack_light}}, then: {span_damaged: true}}
