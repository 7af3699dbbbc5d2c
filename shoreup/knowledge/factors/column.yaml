# Compressed concrete members, and the concrete that is cast on them.
column_phi_at_6:
  value: 0.92
  source: SP 63.13330 table 8.1
  label: {en: Buckling factor at l0/h = 6, uk: Коефіцієнт поздовжнього вигину за l0/h = 6, ru: Коэффициент продольного изгиба при l0/h = 6}
column_phi_at_10:
  value: 0.90
  source: SP 63.13330 table 8.1
  label: {en: Buckling factor at l0/h = 10, uk: Коефіцієнт поздовжнього вигину за l0/h = 10, ru: Коэффициент продольного изгиба при l0/h = 10}
column_phi_at_15:
  value: 0.83
  source: SP 63.13330 table 8.1
  label: {en: Buckling factor at l0/h = 15, uk: Коефіцієнт поздовжнього вигину за l0/h = 15, ru: Коэффициент продольного изгиба при l0/h = 15}
column_phi_at_20:
  value: 0.70
  source: SP 63.13330 table 8.1
  label: {en: Buckling factor at l0/h = 20, uk: Коефіцієнт поздовжнього вигину за l0/h = 20, ru: Коэффициент продольного изгиба при l0/h = 20}
column_phi_b60_at_6:
  value: 0.91
  source: SP 63.13330 table 8.1
  label: {en: "Buckling factor of B60 at l0/h = 6", uk: "Коефіцієнт поздовжнього вигину для B60 за l0/h = 6", ru: "Коэффициент продольного изгиба для B60 при l0/h = 6"}
column_phi_b60_at_10:
  value: 0.89
  source: SP 63.13330 table 8.1
  label: {en: "Buckling factor of B60 at l0/h = 10", uk: "Коефіцієнт поздовжнього вигину для B60 за l0/h = 10", ru: "Коэффициент продольного изгиба для B60 при l0/h = 10"}
column_phi_b60_at_15:
  value: 0.80
  source: SP 63.13330 table 8.1
  label: {en: "Buckling factor of B60 at l0/h = 15", uk: "Коефіцієнт поздовжнього вигину для B60 за l0/h = 15", ru: "Коэффициент продольного изгиба для B60 при l0/h = 15"}
column_phi_b60_at_20:
  value: 0.65
  source: SP 63.13330 table 8.1
  label: {en: "Buckling factor of B60 at l0/h = 20", uk: "Коефіцієнт поздовжнього вигину для B60 за l0/h = 20", ru: "Коэффициент продольного изгиба для B60 при l0/h = 20"}
column_accidental_lengths:
  value: 600
  source: Textbook chapter 4
  label: {en: "Length over the accidental eccentricity", uk: "Відношення довжини до випадкового ексцентриситету", ru: "Отношение длины к случайному эксцентриситету"}
column_accidental_sides:
  value: 30
  source: Textbook chapter 4
  label: {en: "Side over the accidental eccentricity", uk: "Відношення розміру перерізу до випадкового ексцентриситету", ru: "Отношение размера сечения к случайному эксцентриситету"}
column_least_accidental:
  value: 10
  unit: mm
  source: Textbook chapter 4
  label: {en: "Least accidental eccentricity", uk: "Найменший випадковий ексцентриситет", ru: "Наименьший случайный эксцентриситет"}
column_least_relative_offset:
  value: 0.15
  source: Textbook formula 4.22
  label: {en: "Least relative eccentricity in the stiffness", uk: "Найменший відносний ексцентриситет для жорсткості", ru: "Наименьший относительный эксцентриситет для жёсткости"}
column_small_side:
  value: 200
  unit: mm
  source: Textbook formula 4.1
  label: {en: Side up to which a section counts as small, uk: "Розмір, до якого переріз вважають малим", ru: "Размер, до которого сечение считают малым"}
column_small_factor:
  value: 0.9
  source: Textbook formula 4.1
  label: {en: Factor on a small section, uk: Коефіцієнт умов роботи малого перерізу, ru: Коэффициент условий работы малого сечения}
column_long_term_share:
  value: 1.0
  source: Textbook 4.2.2, own reading
  label: {en: Share of the load taken as long-term, uk: "Частка навантаження, прийнята тривалою", ru: "Доля нагрузки, принятая длительной"}
column_most_slenderness:
  value: 35
  source: Textbook 4.2.2
  label: {en: Greatest l0/h of a column, uk: Гранична гнучкість колони l0/h, ru: Предельная гибкость колонны l0/h}
member_most_slenderness:
  value: 58
  source: Textbook 4.2.2
  label: {en: Greatest l0/h of another compressed member, uk: Гранична гнучкість l0/h інших стиснутих елементів, ru: Предельная гибкость l0/h других сжатых элементов}

column_least_thickness:
  value: 70
  unit: mm
  source: NIISK 4.60
  label: {en: Thinnest new concrete on a column, uk: Найменша товщина нового бетону на колоні, ru: Наименьшая толщина нового бетона на колонне}
column_most_thickness:
  value: 300
  unit: mm
  source: NIISK 4.60
  label: {en: Thickest new concrete on a column, uk: Найбільша товщина нового бетону на колоні, ru: Наибольшая толщина нового бетона на колонне}
column_least_bar:
  value: 16
  unit: mm
  source: NIISK 4.60
  label: {en: Thinnest bar in compression, uk: Найменший діаметр стиснутої арматури, ru: Наименьший диаметр сжатой арматуры}
column_least_tension_bar:
  value: 12
  unit: mm
  source: NIISK 4.60
  label: {en: Thinnest bar in tension, uk: Найменший діаметр розтягнутої арматури, ru: Наименьший диаметр растянутой арматуры}
column_least_tie:
  value: 8
  unit: mm
  source: NIISK 4.20
  label: {en: Thinnest tie, uk: Найменший діаметр хомутів, ru: Наименьший диаметр хомутов}
column_tie_in_bars:
  value: 0.25
  source: SP 63.13330 10.3.12
  label: {en: "Thinnest tie, in diameters of the thickest bar", uk: "Найменший діаметр хомутів у частках діаметра стрижня", ru: "Наименьший диаметр хомутов в долях диаметра стержня"}
column_least_welded_tie:
  value: 10
  unit: mm
  source: Textbook 1.3.4
  label: {en: Thinnest tie that is welded to the old bars, uk: "Найменший діаметр хомутів, приварених до наявної арматури", ru: "Наименьший диаметр хомутов, привариваемых к существующей арматуре"}
column_tie_weld:
  value: 100
  unit: mm
  source: NIISK 4.62
  label: {en: Weld at each end of a tie, uk: Довжина шва на кожному кінці хомута, ru: Длина шва на каждом конце хомута}
column_pitch_in_bars:
  value: 15
  source: NIISK 4.60
  label: {en: "Widest tie spacing, in bar diameters", uk: Найбільший крок хомутів у діаметрах стрижня, ru: Наибольший шаг хомутов в диаметрах стержня}
column_pitch_in_thicknesses:
  value: 3
  source: NIISK 4.60
  label: {en: "Widest tie spacing, in thicknesses of new concrete", uk: Найбільший крок хомутів у товщинах нового бетону, ru: Наибольший шаг хомутов в толщинах нового бетона}
column_most_pitch:
  value: 200
  unit: mm
  source: NIISK 4.60
  label: {en: Widest tie spacing, uk: Найбільший крок хомутів, ru: Наибольший шаг хомутов}
column_cover:
  value: 20
  unit: mm
  source: SP 63.13330 table 10.1
  label: {en: Cover indoors, uk: Захисний шар у приміщенні, ru: Защитный слой в помещении}
column_cover_aggressive:
  value: 30
  unit: mm
  source: SP 63.13330 table 10.1, own reading
  label: {en: Cover in an aggressive environment, uk: Захисний шар в агресивному середовищі, ru: Защитный слой в агрессивной среде}
column_bar_clearance:
  value: 10
  unit: mm
  source: own reading
  label: {en: Least gap between a new bar and the old face, uk: Найменший зазор між новим стрижнем і наявною гранню, ru: Наименьший зазор между новым стержнем и существующей гранью}
column_bar_gap:
  value: 50
  unit: mm
  source: SP 63.13330 10.3.5
  label: {en: Least clear gap between upright bars, uk: Найменша відстань у просвіті між вертикальними стрижнями, ru: Наименьшее расстояние в свету между вертикальными стержнями}
column_bar_spacing:
  value: 500
  unit: mm
  source: SP 63.13330 10.3.8
  label: {en: Widest spacing of bars, uk: Найбільша відстань між стрижнями, ru: Наибольшее расстояние между стержнями}
column_bar_spacing_bent:
  value: 400
  unit: mm
  source: SP 63.13330 10.3.8
  label: {en: Widest spacing of bars across the plane of bending, uk: Найбільша відстань між стрижнями впоперек площини згину, ru: Наибольшее расстояние между стержнями поперёк плоскости изгиба}
column_least_steel_stocky:
  value: 0.001
  source: Textbook appendix 4
  label: {en: "Least share of steel at a face, l0/h = 5", uk: Найменший коефіцієнт армування грані за l0/h = 5, ru: Наименьший коэффициент армирования грани при l0/h = 5}
column_least_steel_slender:
  value: 0.0025
  source: Textbook appendix 4
  label: {en: "Least share of steel at a face, l0/h = 25", uk: Найменший коефіцієнт армування грані за l0/h = 25, ru: Наименьший коэффициент армирования грани при l0/h = 25}
column_most_steel:
  value: 0.03
  source: Textbook example 4.2.1
  label: {en: Greatest share of steel in the new concrete, uk: Найбільший коефіцієнт армування нового бетону, ru: Наибольший коэффициент армирования нового бетона}
column_lap_in_thicknesses:
  value: 5
  source: NIISK 4.20, Textbook 1.1
  label: {en: "Least run past the damage, in thicknesses of new concrete", uk: "Найменший захід за пошкодження в товщинах нового бетону", ru: "Наименьший заход за повреждение в толщинах нового бетона"}
column_lap_in_sides:
  value: 2
  source: NIISK 4.20, Textbook 1.1
  label: {en: "Least run past the damage, in greater sides", uk: "Найменший захід за пошкодження в більших розмірах перерізу", ru: "Наименьший заход за повреждение в больших размерах сечения"}
column_least_lap:
  value: 500
  unit: mm
  source: NIISK 4.20, Textbook 1.1
  label: {en: "Shortest run past the damage", uk: "Найменша довжина заходу за пошкодження", ru: "Наименьшая длина захода за повреждение"}

spiral_least_wire:
  value: 6
  unit: mm
  source: NIISK 4.61
  label: {en: Thinnest spiral, uk: Найменший діаметр спіралі, ru: Наименьший диаметр спирали}
spiral_least_pitch:
  value: 40
  unit: mm
  source: NIISK 4.61
  label: {en: Closest pitch of a spiral, uk: Найменший крок спіралі, ru: Наименьший шаг спирали}
spiral_most_pitch:
  value: 100
  unit: mm
  source: NIISK 4.61
  label: {en: Widest pitch of a spiral, uk: Найбільший крок спіралі, ru: Наибольший шаг спирали}
spiral_pitch_in_cores:
  value: 0.2
  source: NIISK 4.61
  label: {en: Widest pitch as a share of the core diameter, uk: Найбільший крок спіралі в частках діаметра ядра, ru: Наибольший шаг спирали в долях диаметра ядра}
spiral_bar_spacing:
  value: 400
  unit: mm
  source: Textbook example 4.1.2
  label: {en: Widest spacing of bars round the core, uk: Найбільша відстань між стрижнями по колу, ru: Наибольшее расстояние между стержнями по окружности}
spiral_least_bars:
  value: 6
  source: Textbook example 4.1.2
  label: {en: Fewest bars in a spiral jacket, uk: Найменша кількість стрижнів у спіральній обоймі, ru: Наименьшее число стержней в спиральной обойме}

column_large_offset:
  value: 0.3
  source: Textbook 4.2.2
  label:
    en: "Eccentricity, as a share of h, that puts the far face in tension"
    uk: "Ексцентриситет у частках h, за якого дальня грань розтягнута"
    ru: "Эксцентриситет в долях h, при котором дальняя грань растянута"
