# Steel that is added to concrete columns and truss members.
angle_least_thickness:
  value: 5
  unit: mm
  source: own reading
  label: {en: Thinnest corner angle, uk: Найменша товщина кутика, ru: Наименьшая толщина уголка}
angle_least_leg:
  value: 50
  unit: mm
  source: own reading
  label: {en: Shortest leg of a corner angle, uk: Найменша ширина полиці кутика, ru: Наименьшая ширина полки уголка}
cage_most_slenderness:
  value: 120
  source: SP 16.13330 table 32, own reading
  label: {en: Greatest slenderness of a cage that stands alone, uk: "Гранична гнучкість обойми, що працює самостійно", ru: "Предельная гибкость обоймы, работающей самостоятельно"}

batten_slenderness:
  value: 40
  source: Textbook 4.1.2
  label: {en: "Widest batten spacing, in radii of gyration", uk: Найбільший крок планок у радіусах інерції, ru: Наибольший шаг планок в радиусах инерции}
batten_most_spacing:
  value: 500
  unit: mm
  source: Textbook 4.1.2
  label: {en: Widest batten spacing, uk: Найбільший крок планок, ru: Наибольший шаг планок}
batten_least_width:
  value: 80
  unit: mm
  source: Textbook 5.1
  label: {en: Narrowest batten, uk: Найменша ширина планки, ru: Наименьшая ширина планки}
batten_least_thickness:
  value: 6
  unit: mm
  source: Textbook 5.1
  label: {en: Thinnest batten, uk: Найменша товщина планки, ru: Наименьшая толщина планки}
batten_least_weld:
  value: 4
  unit: mm
  source: SP 16.13330 table 38, own reading
  label: {en: Least leg of a batten's weld, uk: Найменший катет шва планки, ru: Наименьший катет шва планки}
batten_factor:
  value: 0.9
  source: Textbook example 5.1
  label: {en: Working factor of a batten, uk: Коефіцієнт умов роботи планки, ru: Коэффициент условий работы планки}
batten_set_back:
  value: 20
  unit: mm
  source: Textbook example 4.1.3
  label: {en: From the angle's heel to the batten's end, uk: Відстань від обушка кутика до торця планки, ru: Расстояние от обушка уголка до торца планки}

strut_factor:
  value: 0.85
  source: NIISK 4.26
  label: {en: Working factor of prestressed struts, uk: Коефіцієнт умов роботи розпірок, ru: Коэффициент условий работы распорок}
strut_least_prestress:
  value: 60
  unit: MPa
  source: NIISK 4.63
  label: {en: Least prestress of a strut, uk: Найменше попереднє напруження розпірки, ru: Наименьшее предварительное напряжение распорки}
strut_most_prestress:
  value: 80
  unit: MPa
  source: NIISK 4.63
  label: {en: Greatest prestress of a strut, uk: Найбільше попереднє напруження розпірки, ru: Наибольшее предварительное напряжение распорки}
strut_modulus:
  value: 200000
  unit: MPa
  source: Lectures example 2
  label: {en: Modulus from which a strut's bend is found, uk: Модуль пружності для визначення перегину, ru: Модуль упругости для определения перегиба}
strut_length_factor:
  value: 0.7
  source: Textbook example 5.1, own reading
  label: {en: Effective length over a length that is not given, uk: Відношення розрахункової довжини до незаданої дійсної, ru: Отношение расчётной длины к незаданной действительной}

truss_cage_factor:
  value: 0.9
  source: NIISK 4.78
  label: {en: Working factor of a prestressed cage, uk: Коефіцієнт умов роботи напруженої обойми, ru: Коэффициент условий работы напряжённой обоймы}
truss_cage_least_prestress:
  value: 40
  unit: MPa
  source: NIISK 4.76
  label: {en: Least prestress of a cage's angles, uk: Найменше попереднє напруження віток обойми, ru: Наименьшее предварительное напряжение ветвей обоймы}
truss_cage_most_prestress:
  value: 60
  unit: MPa
  source: NIISK 4.76
  label: {en: Greatest prestress of a cage's angles, uk: Найбільше попереднє напруження віток обойми, ru: Наибольшее предварительное напряжение ветвей обоймы}
truss_tie_factor:
  value: 0.85
  source: NIISK 4.26
  label: {en: Working factor of a prestressed tie, uk: Коефіцієнт умов роботи затяжки, ru: Коэффициент условий работы затяжки}
truss_tie_least_prestress:
  value: 0.7
  source: NIISK 4.96
  label: {en: Least prestress as a share of the design strength, uk: Найменше напруження в частках розрахункового опору, ru: Наименьшее напряжение в долях расчётного сопротивления}
truss_tie_least_bar:
  value: 12
  unit: mm
  source: NIISK 4.88
  label: {en: Thinnest rod of a tie, uk: Найменший діаметр стрижня затяжки, ru: Наименьший диаметр стержня затяжки}
truss_tie_most_bar:
  value: 36
  unit: mm
  source: NIISK 4.88
  label: {en: Thickest rod of a tie, uk: Найбільший діаметр стрижня затяжки, ru: Наибольший диаметр стержня затяжки}
truss_tie_thread_excess:
  value: 4
  unit: mm
  source: NIISK 4.89
  label: {en: How much thicker the threaded ends are, uk: Збільшення діаметра нарізних кінців, ru: Увеличение диаметра резьбовых концов}
