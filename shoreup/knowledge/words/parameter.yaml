# The labels of design parameters. Whoever adds a parameter adds its line here.
thickness_mm: {en: Thickness of new concrete, uk: Товщина нового бетону, ru: Толщина нового бетона}
bars: {en: New bars, uk: Арматура підсилення, ru: Арматура усиления}
bar_axis_mm: {en: From the new face to the bar axis, uk: Відстань від нової грані до осі арматури, ru: Расстояние от новой грани до оси арматуры}
concrete: {en: Class of new concrete, uk: Клас нового бетону, ru: Класс нового бетона}
rebar: {en: Class of new bars, uk: Клас нової арматури, ru: Класс новой арматуры}
gamma_added: {en: Working factor of added material, uk: Коефіцієнт умов роботи підсилення, ru: Коэффициент условий работы усиления}
