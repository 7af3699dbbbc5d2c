relieving_share:
  value: 0.3
  source: NIISK 4.23
  label: {en: Least share of the moment that a relieving system takes, uk: "Найменша частка моменту, яку сприймає розвантажувальна система", ru: "Наименьшая доля момента, воспринимаемая разгружающей системой"}
relieving_creep:
  value: 2.5
  source: own reading
  label: {en: Creep coefficient of the old concrete, uk: Коефіцієнт повзучості наявного бетону, ru: Коэффициент ползучести существующего бетона}
relieving_clamp_spacing:
  value: 1000
  unit: mm
  source: own reading
  label: {en: Spacing of the wedges and clamps, uk: Крок клинів і кріплень, ru: Шаг клиньев и креплений}
post_most_slenderness:
  value: 120
  source: SP 16.13330 table 32, own reading
  label: {en: Greatest slenderness of a post, uk: Гранична гнучкість стояка, ru: Предельная гибкость стойки}
tie_horizontal_factor:
  value: 0.85
  source: NIISK 4.26
  label: {en: Working factor of a horizontal tie, uk: Коефіцієнт умов роботи горизонтальної затяжки, ru: Коэффициент условий работы горизонтальной затяжки}
tie_trussed_factor:
  value: 0.8
  source: NIISK 4.26, 4.50
  label: {en: Working factor of a trussed tie, uk: Коефіцієнт умов роботи шпренгеля, ru: Коэффициент условий работы шпренгеля}
tie_least_bar:
  value: 12
  unit: mm
  source: NIISK 4.41
  label: {en: Thinnest bar of a tie, uk: Найменший діаметр затяжки, ru: Наименьший диаметр затяжки}
tie_most_bar:
  value: 36
  unit: mm
  source: NIISK 4.41
  label: {en: Thickest bar of a tie, uk: Найбільший діаметр затяжки, ru: Наибольший диаметр затяжки}
tie_depth_step:
  value: 50
  unit: mm
  source: own reading
  label: {en: Step of the level of a tie, uk: Крок рівня затяжки, ru: Шаг уровня затяжки}
tie_most_drop:
  value: 300
  unit: mm
  source: own reading
  label: {en: Farthest that a trussed tie hangs below the beam, uk: Найбільший винос шпренгеля під балкою, ru: Наибольший вынос шпренгеля под балкой}
tie_saddle_position:
  value: 0.25
  source: Lectures example 3, own reading
  label: {en: "From a support to a saddle, as a share of the span", uk: Відстань від опори до точки перегину в частках прольоту, ru: Расстояние от опоры до точки перегиба в долях пролёта}
tie_prestressed_share:
  value: 1.0
  source: NIISK 4.50
  label: {en: Share of the tie's force that is put in by prestress, uk: "Частка зусилля затяжки, створена попереднім натягом", ru: "Доля усилия затяжки, созданная предварительным натяжением"}
tie_least_prestress:
  value: 100
  unit: MPa
  source: Lectures example 3
  label: {en: Least prestress of a tie, uk: Найменше попереднє напруження затяжки, ru: Наименьшее предварительное напряжение затяжки}
tie_least_slope:
  value: 0.01
  source: NIISK 4.27
  label: {en: Least slope of bars that are drawn together, uk: Найменший ухил стягнутих гілок, ru: Наименьший уклон стянутых ветвей}
joint_give_concrete:
  value: 5
  unit: mm
  source: NIISK 4.28, 4.51
  label: {en: Give of steel that bears on concrete, uk: Податливість упору сталі в бетон, ru: Податливость упора стали в бетон}
joint_give_bolted:
  value: 1
  unit: mm
  source: NIISK 4.28, 4.51
  label: {en: Give of a joint of steel with steel, uk: Податливість з’єднання сталі зі сталлю, ru: Податливость сочленения стали со сталью}
