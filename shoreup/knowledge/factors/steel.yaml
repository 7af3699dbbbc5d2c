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
