flange_overhang:
  value: 6
  source: Textbook example 3.2.3, own reading
  label: {en: "Widest flange overhang of a beam that is counted, in flange thicknesses", uk: "Найбільший звис полиці балки, який враховують, у товщинах полиці", ru: "Наибольший учитываемый свес полки балки, в толщинах полки"}
flange_thin_overhang:
  value: 3
  source: Textbook example 3.2.3
  label: {en: "Widest overhang of a thin flange that is counted, in flange thicknesses", uk: "Найбільший звис тонкої полиці, який враховують, у товщинах полиці", ru: "Наибольший учитываемый свес тонкой полки, в толщинах полки"}
flange_thin_depth:
  value: 0.1
  source: Textbook example 3.2.3
  label: {en: "Thickness under which a flange is thin, as a share of the depth", uk: "Товщина, нижче якої полиця тонка, у частках висоти", ru: "Толщина, ниже которой полка считается тонкой, в долях высоты"}
flange_least_depth:
  value: 0.05
  source: SP 63.13330 8.1.11
  label: {en: "Thinnest flange that is counted, as a share of the depth", uk: "Найменша врахована товщина полиці, у частках висоти", ru: "Наименьшая учитываемая толщина полки, в долях высоты"}
flange_span_parts:
  value: 6
  source: SP 63.13330 8.1.11
  label: {en: Least ratio of the span to a flange's overhang, uk: Найменше відношення прольоту до звису полиці, ru: Наименьшее отношение пролёта к свесу полки}
slab_small_hole:
  value: 200
  unit: mm
  source: NIISK table 11, own reading
  label: {en: Largest hole that takes nothing off a slab, uk: "Найбільша пробоїна, що не послаблює плиту", ru: "Наибольшая пробоина, не ослабляющая плиту"}
prestress_accuracy:
  value: 0.9
  source: own reading
  label: {en: Share of the prestress that is relied on for ξR, uk: "Частка попереднього напруження, яку враховують у ξR", ru: "Доля предварительного напряжения, учитываемая в ξR"}
far_bars:
  value: 0.8
  source: NIISK 4.40
  label: {en: Factor on new bars far from the old ones, uk: "Коефіцієнт для нової арматури, віддаленої від наявної", ru: "Коэффициент для новой арматуры, удалённой от существующей"}
far_bars_distance:
  value: 0.25
  source: NIISK 4.40
  label: {en: "Distance past which new bars are far, as a share of the new depth", uk: "Відстань, за якою арматура віддалена, у частках нової висоти", ru: "Расстояние, за которым арматура считается удалённой, в долях новой высоты"}

shear_strut:
  value: 0.3
  source: Textbook formula 3.43
  label: {en: Factor on the strut between inclined cracks, uk: Коефіцієнт для смуги між похилими тріщинами, ru: Коэффициент для полосы между наклонными трещинами}
shear_concrete:
  value: 1.5
  source: Textbook formula 3.45
  label: {en: Factor on the concrete's share of the shear, uk: Коефіцієнт для поперечної сили в бетоні, ru: Коэффициент для поперечной силы в бетоне}
shear_stirrups:
  value: 0.75
  source: Textbook formula 3.47
  label: {en: Factor on the stirrups' share of the shear, uk: Коефіцієнт для поперечної сили в хомутах, ru: Коэффициент для поперечной силы в хомутах}
shear_least_stirrups:
  value: 0.25
  source: Textbook formula 3.49
  label: {en: "Least stirrup intensity that counts in full, as a share of Rbt·b", uk: "Найменша інтенсивність хомутів для повного врахування, у частках Rbt·b", ru: "Наименьшая интенсивность хомутов для полного учёта, в долях Rbt·b"}
shear_cracked_concrete:
  value: 0.75
  source: Textbook formula 3.45
  label: {en: Factor on concrete with inclined cracks, uk: Коефіцієнт для бетону з похилими тріщинами, ru: Коэффициент для бетона с наклонными трещинами}
shear_cracked_stirrups:
  value: 0.85
  source: Textbook formula 3.51
  label: {en: Factor on added stirrups over inclined cracks, uk: Коефіцієнт для додаткових хомутів за похилих тріщин, ru: Коэффициент для дополнительных хомутов при наклонных трещинах}
shear_zone:
  value: 0.25
  source: Textbook 3.3.2
  label: {en: "Least strengthened length at a support, as a share of the span", uk: "Найменша довжина підсилення біля опори, у частках прольоту", ru: "Наименьшая длина усиления у опоры, в долях пролёта"}
stirrup_most_spacing:
  value: 300
  unit: mm
  source: Textbook appendix 3
  label: {en: Widest spacing of working stirrups, uk: Найбільший крок розрахункових хомутів, ru: Наибольший шаг расчётных хомутов}
stirrup_spacing_depths:
  value: 0.5
  source: Textbook appendix 3
  label: {en: "Widest spacing of working stirrups, in effective depths", uk: "Найбільший крок розрахункових хомутів, у робочих висотах", ru: "Наибольший шаг расчётных хомутов, в рабочих высотах"}
stirrup_least_spacing:
  value: 100
  unit: mm
  source: own reading
  label: {en: Closest spacing of added stirrups, uk: Найменший крок додаткових хомутів, ru: Наименьший шаг дополнительных хомутов}
stud_least_diameter:
  value: 12
  unit: mm
  source: own reading
  label: {en: Thinnest external stirrup, uk: Найменший діаметр зовнішнього хомута, ru: Наименьший диаметр наружного хомута}
stud_thread_loss:
  value: 2
  unit: mm
  source: Textbook example 3.3.1
  label: {en: Diameter lost to the thread, uk: Зменшення діаметра різьбою, ru: Уменьшение диаметра резьбой}
stud_thread_share:
  value: 0.125
  source: own reading
  label: {en: Share of the diameter lost to a coarse thread, uk: "Частка діаметра, яку забирає велика різьба", ru: "Доля диаметра, теряемая на крупную резьбу"}
stud_weld_leg:
  value: 6
  unit: mm
  source: own reading
  label: {en: Leg of the welds of external stirrups, uk: Катет швів зовнішніх хомутів, ru: Катет швов наружных хомутов}
prestressed_stirrup_factor:
  value: 0.9
  source: NIISK 4.26
  label: {en: Working factor of prestressed stirrups, uk: Коефіцієнт умов роботи напружених хомутів, ru: Коэффициент условий работы напряжённых хомутов}
stirrup_prestress:
  value: 100
  unit: MPa
  source: Lectures example 3, own reading
  label: {en: Prestress of the stirrups, uk: Попереднє напруження хомутів, ru: Предварительное напряжение хомутов}
joint_give_mortar:
  value: 4
  unit: mm
  source: NIISK 4.28
  label: {en: Give of an angle bedded on mortar, uk: Податливість упору кутика на розчині, ru: Податливость упора уголка на растворе}

overlay_least_thickness:
  value: 60
  unit: mm
  source: Textbook 1.1
  label: {en: Thinnest new concrete on a beam or under a slab, uk: Найменша товщина нового бетону на балці або під плитою, ru: Наименьшая толщина нового бетона на балке или под плитой}
topping_least_thickness:
  value: 35
  unit: mm
  source: Textbook 1.3
  label: {en: Thinnest new concrete on top of a slab, uk: Найменша товщина набетонки поверх плити, ru: Наименьшая толщина набетонки поверх плиты}
overlay_most_thickness:
  value: 300
  unit: mm
  source: Textbook 1.1
  label: {en: Thickest new concrete on a beam or slab, uk: Найбільша товщина нового бетону на балці або плиті, ru: Наибольшая толщина нового бетона на балке или плите}
overlay_cover:
  value: 20
  unit: mm
  source: own reading
  label: {en: Least cover to new bars and stirrups, uk: Найменший захисний шар нової арматури, ru: Наименьший защитный слой новой арматуры}
overlay_cover_aggressive:
  value: 30
  unit: mm
  source: own reading
  label: {en: Least cover in an aggressive environment, uk: Найменший захисний шар в агресивному середовищі, ru: Наименьший защитный слой в агрессивной среде}
overlay_link_diameter:
  value: 10
  unit: mm
  source: Textbook 1.1
  label: {en: Diameter of the links and dowels, uk: Діаметр з’єднувальних стрижнів і анкерів, ru: Диаметр соединительных стержней и анкеров}
overlay_link_spacing:
  value: 500
  unit: mm
  source: Textbook 1.1
  label: {en: Spacing of the links and dowels, uk: Крок з’єднувальних стрижнів і анкерів, ru: Шаг соединительных стержней и анкеров}
overlay_link_diameters:
  value: 20
  source: Textbook 1.1, 1.3.1
  label: {en: "Closest welds on an old bar, and widest dowels on a compression bar, in bar diameters", uk: "Найменший крок швів на наявному стрижні та найбільший крок анкерів стиснутого, у діаметрах", ru: "Наименьший шаг швов на существующем стержне и наибольший шаг анкеров сжатого, в диаметрах"}
overlay_link_length:
  value: 100
  unit: mm
  source: NIISK 4.41, own reading
  label: {en: Length of a link along each bar that it joins, uk: Довжина коротиша вздовж кожного з’єднуваного стрижня, ru: Длина коротыша вдоль каждого соединяемого стержня}
overlay_clear_of_old:
  value: 10
  unit: mm
  source: own reading
  label: {en: Least gap between a new bar and the old concrete, uk: Найменший проміжок між новим стрижнем і наявним бетоном, ru: Наименьший зазор между новым стержнем и существующим бетоном}
beam_bar_gap:
  value: 30
  unit: mm
  source: own reading
  label: {en: Least clear gap between new bars, uk: Найменша відстань у просвіті між новими стрижнями, ru: Наименьшее расстояние в свету между новыми стержнями}
beam_width_per_bar:
  value: 200
  unit: mm
  source: Textbook appendix 3, own reading
  label: {en: Most width of section for each new bar, uk: Найбільша ширина перерізу на один новий стрижень, ru: Наибольшая ширина сечения на один новый стержень}
beam_least_bar_spacing:
  value: 60
  unit: mm
  source: Textbook example 3.2.1, own reading
  label: {en: Least width of a beam for each new bar, uk: Найменша ширина балки на один новий стрижень, ru: Наименьшая ширина балки на один новый стержень}
slab_least_bar_spacing:
  value: 100
  unit: mm
  source: Textbook appendix 3
  label: {en: Closest spacing of new bars under a slab, uk: Найменший крок нових стрижнів під плитою, ru: Наименьший шаг новых стержней под плитой}
beam_least_tension_bar:
  value: 12
  unit: mm
  source: NIISK 4.19, 4.20
  label: {en: Thinnest new bar in tension, uk: Найменший діаметр нової розтягнутої арматури, ru: Наименьший диаметр новой растянутой арматуры}
beam_least_compression_bar:
  value: 16
  unit: mm
  source: NIISK 4.20
  label: {en: Thinnest new bar in compression, uk: Найменший діаметр нової стиснутої арматури, ru: Наименьший диаметр новой сжатой арматуры}
topping_mesh_diameter:
  value: 6
  unit: mm
  source: NIISK 4.30, own reading
  label: {en: Diameter of the shrinkage mesh, uk: Діаметр протиусадкової сітки, ru: Диаметр противоусадочной сетки}
casing_least_stirrup:
  value: 8
  unit: mm
  source: NIISK 4.20
  label: {en: Thinnest stirrup of a beam's jacket or shirt, uk: Найменший діаметр хомута обойми чи сорочки балки, ru: Наименьший диаметр хомута обоймы или рубашки балки}
casing_most_stirrup:
  value: 16
  unit: mm
  source: own reading
  label: {en: Thickest stirrup of a jacket at a support, uk: Найбільший діаметр хомута обойми біля опори, ru: Наибольший диаметр хомута обоймы у опоры}
casing_most_spacing:
  value: 200
  unit: mm
  source: NIISK 4.20
  label: {en: Widest spacing of stirrups in a jacket or shirt, uk: Найбільший крок хомутів обойми чи сорочки, ru: Наибольший шаг хомутов обоймы или рубашки}
casing_spacing_diameters:
  value: 15
  source: NIISK 4.20
  label: {en: "Widest spacing of stirrups, in bar diameters", uk: "Найбільший крок хомутів, у діаметрах робочої арматури", ru: "Наибольший шаг хомутов, в диаметрах рабочей арматуры"}
casing_spacing_thicknesses:
  value: 3
  source: NIISK 4.20
  label: {en: "Widest spacing of stirrups, in thicknesses", uk: "Найбільший крок хомутів, у товщинах обойми", ru: "Наибольший шаг хомутов, в толщинах обоймы"}
beam_least_lap:
  value: 500
  unit: mm
  source: NIISK 4.20
  label: {en: Shortest run past the damage, uk: Найменший перепуск за пошкоджену ділянку, ru: Наименьший перепуск за повреждённый участок}
beam_lap_thicknesses:
  value: 5
  source: NIISK 4.20
  label: {en: "Shortest run past the damage, in thicknesses", uk: "Найменший перепуск за пошкоджену ділянку, у товщинах", ru: "Наименьший перепуск за повреждённый участок, в толщинах"}
void_slot:
  value: 100
  unit: mm
  source: own reading
  label: {en: Width of the slot cut over a void, uk: Ширина штраби над порожниною, ru: Ширина штрабы над пустотой}
void_filled_share:
  value: 0.5
  source: NIISK 4.37, own reading
  label: {en: "Most voids that are opened, as a share rounded up", uk: "Найбільша частка розкритих порожнин, з округленням угору", ru: "Наибольшая доля вскрываемых пустот, с округлением вверх"}
void_shear_share:
  value: 0.5
  source: own reading
  label: {en: "Fewest filled voids that count in shear, as a share rounded up", uk: "Найменша частка заповнених порожнин для врахування на поперечну силу, з округленням угору", ru: "Наименьшая доля заполненных пустот для учёта на поперечную силу, с округлением вверх"}
void_cage_stirrup:
  value: 6
  unit: mm
  source: own reading
  label: {en: Diameter of the stirrups of a cage in a void, uk: Діаметр поперечних стрижнів каркаса в порожнині, ru: Диаметр поперечных стержней каркаса в пустоте}
void_cage_bar:
  value: 20
  unit: mm
  source: Textbook appendix 3
  label: {en: Thickest bar that is welded to those stirrups, uk: "Найбільший діаметр стрижня, який зварюють із ними", ru: "Наибольший диаметр стержня, свариваемого с ними"}
support_overlay_reach:
  value: 0.35
  source: own reading
  label: {en: Share of a continuous span that hogging may reach from a support, uk: "Частка нерозрізного прольоту, на яку може сягати від’ємний момент", ru: "Доля неразрезного пролёта, на которую может распространяться отрицательный момент"}

heavier_repairs:
  value: 1.25
  source: own reading
  label: {en: Most concrete in the best-ranked repairs over that in the lightest, uk: Найбільше відношення об’єму бетону за першими способами до найменшого, ru: Наибольшее отношение объёма бетона по первым способам к наименьшему}
