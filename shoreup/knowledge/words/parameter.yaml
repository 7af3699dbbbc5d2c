# The labels of design parameters. Whoever adds a parameter adds its line here.
thickness_mm: {en: Thickness of the new layer, uk: Товщина нового шару, ru: Толщина нового слоя}
bars: {en: New bars, uk: Арматура підсилення, ru: Арматура усиления}
bar_axis_mm: {en: From the new face to the bar axis, uk: Відстань від нової грані до осі арматури, ru: Расстояние от новой грани до оси арматуры}
concrete: {en: Class of new concrete, uk: Клас нового бетону, ru: Класс нового бетона}
rebar: {en: Class of new bars, uk: Клас нової арматури, ru: Класс новой арматуры}
gamma_added: {en: Working factor of added material, uk: Коефіцієнт умов роботи підсилення, ru: Коэффициент условий работы усиления}
tie_diameter_mm: {en: Diameter of ties, uk: Діаметр поперечної арматури, ru: Диаметр поперечной арматуры}
tie_spacing_mm: {en: Spacing of ties, uk: Крок поперечної арматури, ru: Шаг поперечной арматуры}
lap_mm: {en: Least run past the damage, uk: Перепуск за межі пошкодження, ru: Перепуск за пределы повреждения}
side_bars: {en: Bars on each side face between the corners, uk: Проміжних стрижнів на кожній бічній грані, ru: Промежуточных стержней на каждой боковой грани}
steel: {en: Class of new rolled steel, uk: Клас сталі підсилення, ru: Класс стали усиления}
plate_width_mm: {en: Width of a plate, uk: Ширина накладки, ru: Ширина накладки}
plate_thickness_mm: {en: Thickness of a plate, uk: Товщина накладки, ru: Толщина накладки}
flange_plate_mm: {en: Thickness of a flange patch, uk: Товщина накладки на полиці, ru: Толщина накладки на полке}
web_plate_mm: {en: Thickness of a web patch, uk: Товщина накладки на стінці, ru: Толщина накладки на стенке}
leg_plate_mm: {en: Thickness of a patch on an angle, uk: Товщина накладки на кутику, ru: Толщина накладки на уголке}
weld_leg_mm: {en: Leg of the welds, uk: Катет швів, ru: Катет швов}
weld_length_mm: {en: Length of each side weld, uk: Довжина кожного флангового шва, ru: Длина каждого флангового шва}
most_load_ratio: {en: Greatest share of the design load during the work, uk: Найбільша частка розрахункового навантаження під час робіт, ru: Наибольшая доля расчётной нагрузки во время работ}
gamma_far: {en: Factor on new bars for their distance from the old, uk: Коефіцієнт на віддаленість нової арматури від наявної, ru: Коэффициент на удалённость новой арматуры от существующей}
top_thickness_mm: {en: Thickness of new concrete on top, uk: Товщина нового бетону зверху, ru: Толщина нового бетона сверху}
top_bars: {en: New top bars, uk: Нова верхня арматура, ru: Новая верхняя арматура}
top_bar_axis_mm: {en: From the new top face to the bar axis, uk: Відстань від нової верхньої грані до осі арматури, ru: Расстояние от новой верхней грани до оси арматуры}
stirrups: {en: New stirrups, uk: Нові хомути, ru: Новые хомуты}
link_spacing_mm: {en: Spacing of the welded links, uk: Крок приварних з’єднувальних стрижнів, ru: Шаг приварных соединительных стержней}
dowel_spacing_mm: {en: Spacing of the dowels, uk: Крок анкерів, ru: Шаг анкеров}
filled_voids: {en: Voids filled, uk: Заповнено порожнин, ru: Заполнено пустот}
zone_mm: {en: Least strengthened length at each support, uk: Найменша довжина підсилення біля кожної опори, ru: Наименьшая длина усиления у каждой опоры}
angle: {en: Angle, uk: Кутик, ru: Уголок}
hole_diameter_mm: {en: Diameter of the holes, uk: Діаметр отворів, ru: Диаметр отверстий}
prestress_mpa: {en: Prestress, uk: Попереднє напруження, ru: Предварительное напряжение}
pull_in_mm: {en: Pull-in of each bar, uk: Відхилення кожного стрижня під час стягування, ru: Отклонение каждого стержня при стягивании}
bars_each_face: {en: New bars on each face, uk: Арматура підсилення на кожній грані, ru: Арматура усиления на каждой грани}
face: {en: "Strengthened face, by the survey column of its bars", uk: "Підсилювана грань, за стовпцем її арматури", ru: "Усиливаемая грань, по столбцу её арматуры"}
diameter_mm: {en: Outer diameter, uk: Зовнішній діаметр, ru: Наружный диаметр}
angle_count: {en: Number of angles, uk: Кількість кутиків, ru: Число уголков}
batten_width_mm: {en: Width of battens, uk: Ширина планок, ru: Ширина планок}
batten_thickness_mm: {en: Thickness of battens, uk: Товщина планок, ru: Толщина планок}
batten_spacing_mm: {en: Spacing of battens, uk: Крок планок, ru: Шаг планок}
slope: {en: Slope before straightening, uk: Ухил до випрямлення, ru: Уклон до выпрямления}
offset_mm: {en: Offset at the bend, uk: Величина перегину, ru: Величина перегиба}
thread_mm: {en: Diameter of the threaded ends, uk: Діаметр нарізних кінців, ru: Диаметр резьбовых концов}
elongation_mm: {en: Stretch on tensioning, uk: Видовження під час натягу, ru: Удлинение при натяжении}
reach_mm: {en: Length of the bars to each side of a support, uk: Довжина стрижнів у кожен бік від опори, ru: Длина стержней в каждую сторону от опоры}
profile: {en: Rolled profile, uk: Прокатний профіль, ru: Прокатный профиль}
tie_depth_mm: {en: From the top face to the tie at mid-span, uk: Відстань від верхньої грані до затяжки в прольоті, ru: Расстояние от верхней грани до затяжки в пролёте}
tie_force_kn: {en: Thrust of the tie, uk: Розпір затяжки, ru: Распор затяжки}
nut_travel_mm: {en: Stretch taken up by the nuts, uk: "Видовження, вибране гайками", ru: "Удлинение, выбранное гайками"}
saddle_mm: {en: From an anchor to a saddle, uk: Відстань від анкера до точки перегину, ru: Расстояние от анкера до точки перегиба}
least_load_ratio: {en: Least share of the design load that must stay on, uk: "Найменша частка навантаження, що має залишатися", ru: "Наименьшая доля нагрузки, которая должна оставаться"}
jack_force_kn: {en: Force on the jacks, uk: Зусилля домкратів, ru: Усилие домкратов}
reaction_kn: {en: Reaction of the new steel, uk: Опорна реакція підсилення, ru: Опорная реакция усиления}
bolt_diameter_mm: {en: Diameter of bolts, uk: Діаметр болтів, ru: Диаметр болтов}
bolt_count: {en: Number of bolts, uk: Кількість болтів, ru: Число болтов}
near_bolts: {en: Bolts in the group nearer the support, uk: Болтів у ближчій до опори групі, ru: Болтов в ближней к опоре группе}
far_bolts: {en: Bolts in the farther group, uk: Болтів у дальній групі, ru: Болтов в дальней группе}
near_mm: {en: From the support to the nearer group, uk: Відстань від опори до ближчої групи, ru: Расстояние от опоры до ближней группы}
far_mm: {en: From the support to the farther group, uk: Відстань від опори до дальньої групи, ru: Расстояние от опоры до дальней группы}
bolt_rows: {en: Rows of bolts, uk: Рядів болтів, ru: Рядов болтов}
