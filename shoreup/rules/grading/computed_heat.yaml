# Bars whose temperature is computed, not measured. Corner bars pass the limit in a short fire,
# and NIISK 2.13 strengthens such members, so only the loss of prestress makes them total.
stage: grade
when: {material: rc, fire: true, rebar_temp_c_computed: true, rebar_temp_c: {gt: bar_temperature_moderate}}

rules:
  - id: fire.computed_bar_temperature.severe
    when: {prestressed: {not: true}}
    then: {degree: severe, measure: rebar_yield_mpa}
    source: NIISK table 3, 2.13
    own_reading: true
    text:
      en: "Bars heated to {rebar_temp_c} °C, over {limit} °C: cut samples of them and test their strength"
      uk: "Арматура нагрілася до {rebar_temp_c} °C, понад {limit} °C: виріжте зразки та випробуйте їх на міцність"
      ru: "Арматура нагрелась до {rebar_temp_c} °C, более {limit} °C: вырежьте образцы и испытайте их на прочность"
  - id: fire.computed_bar_temperature.total
    when: {prestressed: true}
    then: {degree: total}
    source: NIISK table 3
    text:
      en: Prestressed bars heated to {rebar_temp_c} °C, over {limit} °C
      uk: Попередньо напружена арматура нагрілася до {rebar_temp_c} °C, понад {limit} °C
      ru: Предварительно напряжённая арматура нагрелась до {rebar_temp_c} °C, более {limit} °C
