fillet_penetration:
  value: 0.7
  source: Textbook example 4.1.3
  label: {en: Throat factor of a manual fillet weld, uk: Коефіцієнт проплавлення ручного кутового шва, ru: Коэффициент проплавления ручного углового шва}
fillet_strength:
  value: 180
  unit: MPa
  source: Textbook example 4.1.3
  label: {en: Design strength of weld metal (E42 electrodes), uk: Розрахунковий опір металу шва (електроди Е42), ru: Расчётное сопротивление металла шва (электроды Э42)}
fillet_end_loss:
  value: 10
  unit: mm
  source: SP 16.13330 14.1.16
  label: {en: Length of each weld that is not counted, uk: "Довжина кожного шва, яку не враховують", ru: Неучитываемая длина каждого шва}
fillet_least_length:
  value: 40
  unit: mm
  source: SP 16.13330 14.1.7
  label: {en: Least design length of a fillet weld, uk: Найменша розрахункова довжина кутового шва, ru: Наименьшая расчётная длина углового шва}
fillet_most_length:
  value: 85
  source: SP 16.13330 14.1.7
  label: {en: "Greatest design length of a side weld, in throats", uk: Найбільша розрахункова довжина флангового шва в його товщинах, ru: Наибольшая расчётная длина флангового шва в его толщинах}
fillet_most_leg:
  value: 1.2
  source: SP 16.13330 14.1.7
  label: {en: "Greatest leg of a fillet weld, in thicknesses of the thinner part", uk: Найбільший катет шва в товщинах тоншого елемента, ru: Наибольший катет шва в толщинах более тонкого элемента}
fillet_most_leg_at_toe:
  value: 0.9
  source: SP 16.13330 14.1.7
  label: {en: "Greatest leg of a weld along a rounded toe, in its thicknesses", uk: "Найбільший катет шва вздовж заокругленої кромки в її товщинах", ru: "Наибольший катет шва вдоль закруглённой кромки в её толщинах"}
fillet_least_legs:
  value: 4
  source: SP 16.13330 14.1.7
  label: {en: "Least design length of a fillet weld, in legs", uk: "Найменша розрахункова довжина кутового шва в катетах", ru: "Наименьшая расчётная длина углового шва в катетах"}
steel_working:
  value: 1.0
  source: SP 16.13330 table 1, own reading
  label: {en: Working factor of a steel member, uk: Коефіцієнт умов роботи сталевого елемента, ru: Коэффициент условий работы стального элемента}
steel_tie:
  value: 0.9
  source: SP 16.13330 table 1, own reading
  label: {en: "Working factor of a steel member in tension", uk: "Коефіцієнт умов роботи розтягнутого сталевого елемента", ru: "Коэффициент условий работы растянутого стального элемента"}
steel_single_angle:
  value: 0.75
  source: SP 16.13330 table 1
  label: {en: Working factor of a single angle in compression, uk: Коефіцієнт умов роботи стиснутого одиночного кутика, ru: Коэффициент условий работы сжатого одиночного уголка}
steel_paired_angles:
  value: 0.8
  source: SP 16.13330 table 1, own reading
  label: {en: Working factor of a pair of angles in compression, uk: Коефіцієнт умов роботи стиснутих парних кутиків, ru: Коэффициент условий работы сжатых парных уголков}
steel_bow_allowed:
  value: 0.0013333333333333333 # 1/750
  source: own reading
  label: {en: Relative bow that the buckling factor allows for, uk: "Відносне викривлення, враховане коефіцієнтом стійкості", ru: "Относительное искривление, учтённое коэффициентом устойчивости"}
steel_work_tension:
  value: 0.5
  source: NIISK 5.33
  label: {en: Share of its capacity that a tie may carry while it is welded to, uk: Допустиме завантаження розтягнутого елемента під час зварювання, ru: Допустимая загрузка растянутого элемента при сварке}
steel_work_other:
  value: 0.8
  source: NIISK 5.14, own reading
  label: {en: Share of its capacity that a beam or strut may carry while it is welded to, uk: Допустиме завантаження балки чи стиснутого елемента під час зварювання, ru: Допустимая загрузка балки или сжатого элемента при сварке}
steel_work_strut_load:
  value: 0.6
  source: NIISK 5.56
  label: {en: Share of the design load that may stay on a strut during the work, uk: Допустима частка навантаження на стиснутий елемент під час робіт, ru: Допустимая доля нагрузки на сжатый элемент во время работ}
weld_work_stress:
  value: 147.2
  unit: MPa
  source: NIISK 5.72
  label: {en: Greatest stress in old welds during the work, uk: Найбільше напруження в наявних швах під час робіт, ru: Наибольшее напряжение в существующих швах во время работ}
plate_most_width:
  value: 30
  source: NIISK 5.15
  label: {en: "Greatest width of a plate, in its thicknesses", uk: Найбільша ширина накладки в її товщинах, ru: Наибольшая ширина накладки в её толщинах}
plate_most_overhang:
  value: 10
  source: own reading
  label: {en: "Greatest overhang of a plate, in its thicknesses", uk: Найбільший звис накладки в її товщинах, ru: Наибольший свес накладки в её толщинах}
plate_weld_room:
  value: 10
  unit: mm
  source: own reading
  label: {en: Room for a weld beside the edge of a plate, uk: Місце для шва біля кромки накладки, ru: Место для шва у кромки накладки}
plate_most_shift:
  value: 0.1
  source: NIISK 5.33, own reading
  label: {en: "Greatest shift of a tie's centroid, in depths of its profile", uk: Найбільше зміщення центра ваги розтягнутого елемента в частках висоти профілю, ru: Наибольшее смещение центра тяжести растянутого элемента в долях высоты профиля}
patch_length_factor:
  value: 0.5
  source: own reading
  label: {en: "Effective length of a patch over the gap that it spans", uk: "Відношення розрахункової довжини накладки до перекритого проміжку", ru: "Отношение расчётной длины накладки к перекрытому промежутку"}
