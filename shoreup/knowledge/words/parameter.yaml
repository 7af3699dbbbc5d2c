# The labels of design parameters. Whoever adds a parameter adds its line here.
thickness_mm: {en: Thickness of new concrete, uk: Товщина нового бетону, ru: Толщина нового бетона}
bars: {en: New bars, uk: Арматура підсилення, ru: Арматура усиления}
bar_axis_mm: {en: From the new face to the bar axis, uk: Відстань від нової грані до осі арматури, ru: Расстояние от новой грани до оси арматуры}
concrete: {en: Class of new concrete, uk: Клас нового бетону, ru: Класс нового бетона}
rebar: {en: Class of new bars, uk: Клас нової арматури, ru: Класс новой арматуры}
gamma_added: {en: Working factor of added material, uk: Коефіцієнт умов роботи підсилення, ru: Коэффициент условий работы усиления}
tie_diameter_mm: {en: Diameter of ties, uk: Діаметр поперечної арматури, ru: Диаметр поперечной арматуры}
tie_spacing_mm: {en: Spacing of ties, uk: Крок поперечної арматури, ru: Шаг поперечной арматуры}
lap_mm: {en: Least run past the damage, uk: Перепуск за межі пошкодження, ru: Перепуск за пределы повреждения}
side_bars: {en: Bars on each side face between the corners, uk: Проміжних стрижнів на кожній бічній грані, ru: Промежуточных стержней на каждой боковой грани}
