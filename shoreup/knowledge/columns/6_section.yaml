b_mm:
  kind: number
  unit: mm
  worse: low
  label: {en: section width, uk: ширина перерізу, ru: ширина сечения}
  help:
    en: The width before the damage; for a T section, that of the web.
    uk: Ширина до пошкодження; для таврового перерізу — ширина ребра.
    ru: Ширина до повреждения; для таврового сечения — ширина ребра.
  aliases: [width, breadth, ширина, шир]
  possible: [0.001, 50000]
  likely: [40, 12000]
  likely_for: {column: [120, 3000]}
h_mm:
  kind: number
  unit: mm
  worse: low
  label: {en: section depth, uk: висота перерізу, ru: высота сечения}
  help:
    en: The overall depth before the damage, in the plane of bending.
    uk: Повна висота до пошкодження, у площині згину.
    ru: Полная высота до повреждения, в плоскости изгиба.
  aliases: [depth, height, section height, thickness, висота, вис, товщина, высота, выс, толщина]
  possible: [0.001, 50000]
  likely: [25, 4000]
  likely_for: {column: [120, 3000], beam: [120, 3000], crane_beam: [200, 3000]}
bf_mm:
  kind: number
  unit: mm
  worse: low
  label: {en: flange width, uk: ширина полиці, ru: ширина полки}
  help:
    en: The width of a T section's compression flange. Blank for a rectangle.
    uk: Ширина стиснутої полиці таврового перерізу. Для прямокутного не заповнюйте.
    ru: Ширина сжатой полки таврового сечения. Для прямоугольного не заполняйте.
  aliases: [ширина полички]
  possible: [0.001, 50000]
  likely: [100, 12000]
hf_mm:
  kind: number
  unit: mm
  worse: low
  label: {en: flange thickness, uk: товщина полиці, ru: толщина полки}
  help:
    en: The thickness of a T section's compression flange.
    uk: Товщина стиснутої полиці таврового перерізу.
    ru: Толщина сжатой полки таврового сечения.
  aliases: [flange depth, висота полиці, товщина полички, высота полки]
  possible: [0.001, 5000]
  likely: [20, 600]
  below: h_mm
span_mm:
  kind: number
  unit: mm
  label: {en: span, uk: проліт, ru: пролёт}
  help:
    en: The distance between the supports; for a bowed member, its length.
    uk: Відстань між опорами; для викривленого стрижня — його довжина.
    ru: Расстояние между опорами; для искривлённого стержня — его длина.
  aliases: [L, length, span length, довжина, довжина прольоту, розрахунковий проліт, длина, длина пролёта, расчётный пролёт]
  possible: [0.001, 300000]
  likely: [300, 60000]
effective_length_mm:
  kind: number
  unit: mm
  worse: high
  label: {en: effective length, uk: розрахункова довжина, ru: расчётная длина}
  help:
    en: The buckling length of a compressed member.
    uk: Розрахункова довжина стиснутого елемента для перевірки стійкості.
    ru: Расчётная длина сжатого элемента для проверки устойчивости.
  aliases: [l0, lo, lef, buckling length, розр довжина, расч длина]
  possible: [0.001, 300000]
  likely: [300, 60000]
concrete:
  kind: concrete
  label: {en: concrete class, uk: клас бетону, ru: класс бетона}
  help:
    en: The class before the damage, such as B25 or C20/25.
    uk: Клас до пошкодження, наприклад В25 або С20/25.
    ru: Класс до повреждения, например В25 или С20/25.
  aliases: [concrete grade, бетон, марка бетону, кл бетону, марка бетона, кл бетона, concrete strength class,
            клас бетону за міцністю, класс бетона по прочности]
rb_mpa:
  kind: number
  unit: MPa
  worse: low
  label: {en: design strength of concrete, uk: розрахунковий опір бетону, ru: расчётное сопротивление бетона}
  help:
    en: The old concrete's design compressive strength from tests, used in place of that of its class.
    uk: Розрахунковий опір наявного бетону стиску за випробуваннями; замінює значення за класом.
    ru: Расчётное сопротивление существующего бетона сжатию по испытаниям; заменяет значение по классу.
  aliases: [fcd]
  possible: [0.5, 100]
  likely: [4, 40]
rebar:
  kind: rebar
  label: {en: bar class, uk: клас арматури, ru: класс арматуры}
  help:
    en: The class of the main bars, such as A400 or A-III.
    uk: Клас робочої арматури, наприклад А400 або А-III.
    ru: Класс рабочей арматуры, например А400 или А-III.
  aliases: [rebar class, rebar grade, reinforcement class, кл арматури, клас арм, кл арматуры, класс арм]
rs_mpa:
  kind: number
  unit: MPa
  worse: low
  label: {en: design strength of bars, uk: розрахунковий опір арматури, ru: расчётное сопротивление арматуры}
  help:
    en: The old bars' design tensile strength from tests, used in place of that of their class.
    uk: Розрахунковий опір наявної арматури розтягу за випробуваннями; замінює значення за класом.
    ru: Расчётное сопротивление существующей арматуры растяжению по испытаниям; заменяет значение по классу.
  aliases: [fyd]
  possible: [50, 2000]
  likely: [150, 1400]
bars:
  kind: bars
  label: {en: main bars, uk: робоча арматура, ru: рабочая арматура}
  help:
    en: Bars at the tension face, or at one face of a column, such as 4d25 or 2d22+1d20.
    uk: Стрижні біля розтягнутої грані або однієї грані колони, наприклад 4Ø25 чи 2Ø22+1Ø20.
    ru: Стержни у растянутой грани или одной грани колонны, например 4Ø25 или 2Ø22+1Ø20.
  aliases: [bottom bars, tension bars, reinforcement, арматура, армування, нижня арматура, розтягнута арматура,
            армирование, нижняя арматура, растянутая арматура]
bars_top:
  kind: bars
  label: {en: top bars, uk: верхня арматура, ru: верхняя арматура}
  help:
    en: Bars at the compression face, or at the opposite face of a column.
    uk: Стрижні біля стиснутої грані або протилежної грані колони.
    ru: Стержни у сжатой грани или противоположной грани колонны.
  aliases: [compression bars, стиснута арматура, сжатая арматура]
a_mm:
  kind: number
  unit: mm
  worse: high
  label: {en: face to main bar axis, uk: від грані до осі робочої арматури, ru: от грани до оси рабочей арматуры}
  help:
    en: From the face to the centroid of the main bars. It is more than the cover.
    uk: Відстань від грані до центра ваги робочої арматури. Вона більша за захисний шар.
    ru: Расстояние от грани до центра тяжести рабочей арматуры. Оно больше защитного слоя.
  aliases: [axis distance, прив’язка арматури, привязка арматуры]
  possible: [0.001, 2000]
  likely: [10, 250]
  below: h_mm
a_top_mm:
  kind: number
  unit: mm
  worse: high
  label: {en: face to top bar axis, uk: від грані до осі верхньої арматури, ru: от грани до оси верхней арматуры}
  help:
    en: From the opposite face to the centroid of the top bars.
    uk: Відстань від протилежної грані до центра ваги верхньої арматури.
    ru: Расстояние от противоположной грани до центра тяжести верхней арматуры.
  aliases: ["a'", top axis distance, прив’язка верхньої арматури, привязка верхней арматуры]
  possible: [0.001, 2000]
  likely: [10, 250]
  below: h_mm
stirrups:
  kind: stirrups
  label: {en: stirrups, uk: хомути, ru: хомуты}
  help:
    en: Legs, diameter and spacing in mm, such as 2d8@200.
    uk: Кількість гілок, діаметр і крок у мм, наприклад 2Ø8@200 або 2Ø8 крок 200.
    ru: Число ветвей, диаметр и шаг в мм, например 2Ø8@200 или 2Ø8 шаг 200.
  aliases: [links, ties, shear reinforcement, поперечна арматура, поперечная арматура]
profile:
  kind: profile
  label: {en: steel profile, uk: профіль, ru: профиль}
  help:
    en: I20 for an I-beam, U16 for a channel, L100x8 for an angle, 2L100x8 for a pair.
    uk: I20 — двотавр, U16 — швелер, L100x8 — кутик, 2L100x8 — два кутики.
    ru: I20 — двутавр, U16 — швеллер, L100x8 — уголок, 2L100x8 — два уголка.
  aliases: [steel section, rolled section, прокат, сортамент, номер профілю, номер профиля]
steel:
  kind: steel
  label: {en: steel class, uk: клас сталі, ru: класс стали}
  help:
    en: The class of the rolled steel, such as C245.
    uk: Клас сталі прокату, наприклад С245.
    ru: Класс стали проката, например С245.
  aliases: [steel grade, сталь, марка сталі, марка стали]
m_knm:
  kind: number
  unit: kN·m
  worse: high
  label: {en: bending moment, uk: згинальний момент, ru: изгибающий момент}
  help:
    en: The design moment to be carried. With no actions given, the capacity before the damage is restored.
    uk: Розрахунковий момент, який треба сприйняти. Якщо зусиль не задано, відновлюють початкову несучу здатність.
    ru: Расчётный момент, который нужно воспринять. Если усилия не заданы, восстанавливается исходная несущая способность.
  aliases: [moment, MEd, момент, розрахунковий момент, расчётный момент]
  possible: [-100000, 100000]
  likely: [-10000, 10000]
n_kn:
  kind: number
  unit: kN
  worse: high
  label: {en: axial force, uk: поздовжня сила, ru: продольная сила}
  help:
    en: The design axial force. Compression is positive and tension negative.
    uk: Розрахункова поздовжня сила. Стиск — зі знаком плюс, розтяг — зі знаком мінус.
    ru: Расчётная продольная сила. Сжатие — со знаком плюс, растяжение — со знаком минус.
  aliases: [axial load, NEd, поздовжнє зусилля, осьова сила, продольное усилие, осевая сила]
  possible: [-100000, 100000]
  likely: [-10000, 30000]
q_kn:
  kind: number
  unit: kN
  worse: high
  label: {en: shear force, uk: поперечна сила, ru: поперечная сила}
  help:
    en: The design shear force at the support.
    uk: Розрахункова поперечна сила біля опори.
    ru: Расчётная поперечная сила у опоры.
  aliases: [shear, V, VEd, перерізувальна сила, перерезывающая сила]
  possible: [-100000, 100000]
  likely: [-10000, 10000]
load_ratio:
  kind: number
  worse: high
  label: {en: load during the work, uk: навантаження під час робіт, ru: нагрузка во время работ}
  help:
    en: The share of the design load that acts while the element is strengthened, such as 0.5 or 50%.
    uk: Частка розрахункового навантаження, що діє під час підсилення, наприклад 0,5 або 50%.
    ru: Доля расчётной нагрузки, действующая во время усиления, например 0,5 или 50%.
  aliases: [load level, load share, рівень навантаження, частка навантаження, уровень нагрузки, доля нагрузки, уровень загружения]
  possible: [0, 1.5]
  likely: [0, 1]
method:
  kind: text
  label: {en: chosen method, uk: обраний спосіб, ru: выбранный способ}
  help:
    en: The name or id of a repair method, such as rc_jacket, if the engineer has already chosen one.
    uk: Назва або код способу відновлення, наприклад rc_jacket, якщо інженер його вже обрав.
    ru: Название или код способа восстановления, например rc_jacket, если инженер его уже выбрал.
  aliases: [repair method, метод, спосіб, спосіб підсилення, метод підсилення, способ, способ усиления, метод усиления]
