# What has to be found out, and the needs of finishes and of other things that carry no load.

loose_parts:
  rank: 15
  name: {en: loose parts, uk: незакріплені частини, ru: незакреплённые части}
missing:
  rank: 65
  name: {en: missing member, uk: відсутній елемент, ru: отсутствующий элемент}
appraisal:
  rank: 225
  name: {en: measurement and calculation, uk: обміри й розрахунок, ru: обмеры и расчёт}
  met_by_whole_load: true
testing:
  rank: 226
  name: {en: strength after the fire, uk: міцність після пожежі, ru: прочность после пожара}
  met_by_whole_load: true
watch:
  rank: 227
  name: {en: progress of the movement, uk: розвиток деформацій, ru: развитие деформаций}
making_good:
  rank: 295
  name: {en: local damage, uk: місцеві пошкодження, ru: местные повреждения}
  met_by_whole_load: true
sealing:
  rank: 312
  name: {en: open joints, uk: розкриті шви, ru: раскрытые швы}
drainage:
  rank: 335
  name: {en: drainage, uk: водовідведення, ru: водоотвод}
windows:
  rank: 342
  name: {en: windows and doors, uk: вікна та двері, ru: окна и двери}
fixtures:
  rank: 343
  name: {en: fittings, uk: обладнання та огородження, ru: оборудование и ограждения}
metalwork:
  rank: 344
  name: {en: rusted metal parts, uk: іржаві металеві деталі, ru: ржавые металлические детали}
growth:
  rank: 345
  name: {en: mould and growth, uk: біоураження, ru: биопоражение}
  met_by_whole_load: true
salts:
  rank: 346
  name: {en: salt deposits, uk: висоли, ru: высолы}
  met_by_whole_load: true
soot:
  rank: 347
  name: {en: soot, uk: кіптява, ru: копоть}
  met_by_whole_load: true
dirt:
  rank: 348
  name: {en: dirt and rubbish, uk: бруд і сміття, ru: грязь и мусор}
  met_by_whole_load: true
finishes:
  rank: 370
  name: {en: finishes, uk: оздоблення, ru: отделка}
  met_by_whole_load: true
