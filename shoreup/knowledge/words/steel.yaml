unknown_grade:
  en: "There is no design strength for steel {name}. Give it as ry_mpa, or use one of: {known}."
  uk: "Для сталі {name} немає розрахункового опору. Задайте його в ry_mpa або оберіть клас: {known}."
  ru: "Для стали {name} нет расчётного сопротивления. Задайте его в ry_mpa или выберите класс: {known}."
too_thick:
  en: Steel {name} has no tabled strength at a thickness of {thickness} mm.
  uk: Для сталі {name} завтовшки {thickness} мм немає табличного опору.
  ru: Для стали {name} толщиной {thickness} мм нет табличного сопротивления.
new_plate: {en: "Design strength of new plates, {name}", uk: "Розрахунковий опір нового листового прокату, {name}", ru: "Расчётное сопротивление нового листового проката, {name}"}
new_profile: {en: "Design strength of new profiles, {name}", uk: "Розрахунковий опір нового фасонного прокату, {name}", ru: "Расчётное сопротивление нового фасонного проката, {name}"}
slenderness: {en: Slenderness, uk: Гнучкість, ru: Гибкость}
relative_slenderness: {en: Relative slenderness, uk: Умовна гнучкість, ru: Условная гибкость}
buckling_term: {en: "Term of buckling curve {curve}", uk: "Параметр кривої стійкості {curve}", ru: "Параметр кривой устойчивости {curve}"}
buckling_factor: {en: Buckling factor, uk: Коефіцієнт стійкості, ru: Коэффициент устойчивости}
weld_leg: {en: Leg of the fillet weld, uk: Катет кутового шва, ru: Катет углового шва}
weld_per_mm: {en: Capacity of the weld per unit length, uk: Несуча здатність одиниці довжини шва, ru: Несущая способность единицы длины шва}
weld_length: {en: "Length of each weld, {runs} in all", uk: "Довжина кожного шва, усього {runs}", ru: "Длина каждого шва, всего {runs}"}
weld_not_too_long: {en: Working length of a side weld, uk: Розрахункова довжина флангового шва, ru: Расчётная длина флангового шва}
