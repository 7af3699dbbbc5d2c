masonry_wall_strip:
  value: 1000
  unit: mm
  source: own reading
  label: {en: Length of wall that is calculated, uk: Розрахункова ділянка стіни, ru: Расчётный участок стены}
masonry_small_area:
  value: 300000
  unit: mm²
  source: SP 15.13330 6.14
  label: {en: Greatest area of a small pier or column, uk: Найбільша площа малого простінка чи стовпа, ru: Наибольшая площадь малого простенка или столба}
masonry_small_section:
  value: 0.8
  source: SP 15.13330 6.14
  label: {en: Working factor of a small pier or column, uk: Коефіцієнт умов роботи малого простінка чи стовпа, ru: Коэффициент условий работы малого простенка или столба}
masonry_thin_wall:
  value: 250
  unit: mm
  source: SP 15.13330 7.9, 7.10
  label: {en: Greatest thickness of a thin wall, uk: Найбільша товщина тонкої стіни, ru: Наибольшая толщина тонкой стены}
masonry_accidental:
  value: 20
  unit: mm
  source: SP 15.13330 7.9
  label: {en: Accidental eccentricity of a thin wall, uk: Випадковий ексцентриситет тонкої стіни, ru: Случайный эксцентриситет тонкой стены}
masonry_most_eccentricity:
  value: 0.45
  source: SP 15.13330 7.10
  label: {en: Greatest eccentricity over the thickness, uk: Найбільший ексцентриситет у частках товщини, ru: Наибольший эксцентриситет в долях толщины}
masonry_most_eccentricity_thin:
  value: 0.4
  source: SP 15.13330 7.10
  label: {en: Greatest eccentricity over the thickness of a thin member, uk: Найбільший ексцентриситет у частках товщини тонкого елемента, ru: Наибольший эксцентриситет в долях толщины тонкого элемента}
masonry_no_creep:
  value: 300
  unit: mm
  source: SP 15.13330 7.7
  label: {en: Least side for which creep is ignored, uk: "Найменша сторона, за якої повзучість не враховують", ru: "Наименьшая сторона, при которой ползучесть не учитывают"}
masonry_omega:
  value: 1
  source: SP 15.13330 table 7.2, own reading
  label: {en: "Gain under eccentric load, not counted", uk: "Коефіцієнт позацентрового стиску, без підвищення", ru: "Коэффициент внецентренного сжатия, без повышения"}
masonry_damp:
  value: 0.85
  source: SP 427.1325800 7.1
  label: {en: Share of its capacity that damp masonry keeps, uk: Коефіцієнт зниження несучої здатності зволоженої кладки, ru: Коэффициент снижения несущей способности увлажнённой кладки}
masonry_fire_thickness:
  value: 380
  unit: mm
  source: SP 427.1325800 table 6, own reading
  label: {en: Least thickness for which the fire table holds alone, uk: "Найменша товщина, для якої досить таблиці вогневих пошкоджень", ru: "Наименьшая толщина, для которой достаточно таблицы огневых повреждений"}
masonry_cracked_in_jacket:
  value: 0.7
  source: SP 427.1325800 8.22-8.27
  label: {en: Working factor of cracked masonry in a jacket, uk: Коефіцієнт умов роботи кладки з тріщинами в обоймі, ru: Коэффициент условий работы кладки с трещинами в обойме}
masonry_hoop_strength:
  value: 150
  unit: MPa
  source: SP 427.1325800 8.22-8.27
  label: {en: "Design strength of battens and ties, A240", uk: "Розрахунковий опір планок і хомутів, A240", ru: "Расчётное сопротивление планок и хомутов, A240"}
masonry_jacket_concrete:
  value: 13.05
  unit: MPa
  source: own reading
  label: {en: Design strength of B25 concrete under long-term load, uk: Розрахунковий опір бетону B25 за тривалого навантаження, ru: Расчётное сопротивление бетона B25 при длительной нагрузке}
masonry_jacket_cover:
  value: 25
  unit: mm
  source: own reading
  label: {en: Cover of the ties, uk: Захисний шар хомутів, ru: Защитный слой хомутов}
masonry_untied_sides:
  value: 2
  source: STO 4.4.2.21
  label: {en: Greatest ratio of the sides without through-ties, uk: Найбільше відношення сторін без наскрізних тяжів, ru: Наибольшее отношение сторон без сквозных связей}
masonry_most_sides:
  value: 2.5
  source: own reading
  label: {en: Greatest ratio of the sides of a calculated jacket, uk: "Найбільше відношення сторін обойми, яку розраховують", ru: Наибольшее отношение сторон рассчитываемой обоймы}
masonry_through_ties_along:
  value: 1000
  unit: mm
  source: STO 4.4.2.21
  label: {en: Greatest spacing of through-ties in plan, uk: Найбільший крок наскрізних тяжів у плані, ru: Наибольший шаг сквозных связей в плане}
masonry_through_ties_up:
  value: 750
  unit: mm
  source: STO 4.4.2.21
  label: {en: Greatest spacing of through-ties in height, uk: Найбільший крок наскрізних тяжів по висоті, ru: Наибольший шаг сквозных связей по высоте}
masonry_always_strengthened:
  value: 0.15
  source: SP 427.1325800 table 7
  label: {en: Loss to cracks and chips from which masonry is always strengthened, uk: "Втрата від тріщин і відколів, від якої кладку завжди підсилюють", ru: "Потеря от трещин и сколов, от которой кладку всегда усиливают"}
