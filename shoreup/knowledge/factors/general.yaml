# Any entry here can be overridden under `design: factors:` in a project or case file.
long_term:
  value: 0.9
  source: Textbook appendix 1
  label: {en: Factor on concrete for long-term load, uk: Коефіцієнт умов роботи бетону за тривалого навантаження, ru: Коэффициент условий работы бетона при длительной нагрузке}
severe_cap:
  value: 0.7
  source: NIISK 4.23, own reading
  label: {en: Most that a severely damaged member keeps of its capacity, uk: Найбільша частка несучої здатності сильно пошкодженого елемента, ru: Наибольшая доля несущей способности сильно повреждённого элемента}
written_off_loss:
  value: 0.5
  source: NIISK 2.10, own reading
  label: {en: Loss of section or bars at which the old member is not counted, uk: "Втрата перерізу або арматури, за якої наявний елемент не враховують", ru: "Потеря сечения или арматуры, при которой существующий элемент не учитывают"}
weld_loss:
  value: 0.25
  source: NIISK 4.18
  label: {en: Share of its area that a bar loses when welded to, uk: Частка ослаблення стрижня зварюванням, ru: Доля ослабления стержня сваркой}
bar_welding_load:
  value: 0.8
  source: Textbook chapter 2
  label: {en: Highest share of the load under which bars are welded to, uk: Найбільша частка навантаження під час зварювання арматури, ru: Наибольшая доля нагрузки при сварке арматуры}
concrete_weight:
  value: 25.0e-6
  unit: N/mm³
  source: own reading
  label: {en: Unit weight of new reinforced concrete, uk: Питома вага нового залізобетону, ru: Удельный вес нового железобетона}
own_weight_factor:
  value: 1.1
  source: own reading
  label: {en: Load factor on own weight, uk: Коефіцієнт надійності для власної ваги, ru: Коэффициент надёжности для собственного веса}
least_new_concrete:
  value: 25
  source: NIISK 4.19
  label: {en: Lowest class of new concrete, uk: Найнижчий клас нового бетону, ru: Наименьший класс нового бетона}
thickness_step:
  value: 10
  unit: mm
  source: own reading
  label: {en: Step of the thickness of new concrete, uk: Крок товщини нового бетону, ru: Шаг толщины нового бетона}
tested_over_class:
  value: 1.4
  source: own reading
  label: {en: Most that a tested design strength of concrete or rolled steel may be over that of its class, uk: Найбільше відношення випробуваного розрахункового опору бетону чи прокату до опору за класом, ru: Наибольшее отношение испытанного расчётного сопротивления бетона или проката к сопротивлению по классу}
tested_bars_over_class:
  value: 1.25
  source: own reading
  label: {en: Most that a tested design strength of bars may be over that of their class, uk: Найбільше відношення випробуваного розрахункового опору арматури до опору за класом, ru: Наибольшее отношение испытанного расчётного сопротивления арматуры к сопротивлению по классу}
