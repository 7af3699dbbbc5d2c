section:
  en: "Section, 1:{scale} on A4; dimensions in mm"
  uk: "Переріз, М 1:{scale} на аркуші А4; розміри в мм"
  ru: "Сечение, М 1:{scale} на листе А4; размеры в мм"
elevation:
  en: "Elevation, 1:{scale} on A4; dimensions in mm"
  uk: "Вигляд збоку, М 1:{scale} на аркуші А4; розміри в мм"
  ru: "Вид сбоку, М 1:{scale} на листе А4; размеры в мм"
old: {en: existing concrete, uk: наявний бетон, ru: существующий бетон}
lost: {en: lost or removed, uk: втрачено або видалено, ru: утрачено или удалено}
new: {en: new concrete, uk: новий бетон, ru: новый бетон}
old_steel: {en: existing steel, uk: наявна сталь, ru: существующая сталь}
new_steel: {en: new steel, uk: нова сталь, ru: новая сталь}
masonry: {en: existing masonry, uk: наявна кладка, ru: существующая кладка}
render: {en: new mortar, uk: новий розчин, ru: новый раствор}
timber: {en: existing timber, uk: наявна деревина, ru: существующая древесина}
new_timber: {en: new timber, uk: нова деревина, ru: новая древесина}
old_bar: {en: existing bar, uk: наявний стрижень, ru: существующий стержень}
new_bar: {en: new bar, uk: новий стрижень, ru: новый стержень}
lost_bar: {en: lost bar, uk: втрачений стрижень, ru: утраченный стержень}
old_rod: {en: existing reinforcement, uk: наявна арматура, ru: существующая арматура}
new_rod: {en: "new stirrup, tie or strut", uk: "новий хомут, затяжка чи розпірка", ru: "новый хомут, затяжка или распорка"}
lost_rod: {en: lost reinforcement, uk: втрачена арматура, ru: утраченная арматура}
temporary_rod: {en: before stressing, uk: до напруження, ru: до напряжения}

interaction: {en: N–M interaction diagram, uk: Діаграма взаємодії N–M, ru: Диаграмма взаимодействия N–M}
curvature: {en: Moment–curvature diagram, uk: Діаграма «момент – кривизна», ru: Диаграмма «момент – кривизна»}
axis_moment: {en: "M, kN·m", uk: "M, кН·м", ru: "M, кН·м"}
axis_force: {en: "N, kN (compression +)", uk: "N, кН (стиск +)", ru: "N, кН (сжатие +)"}
axis_curvature: {en: "Curvature, 1/m", uk: "Кривизна, 1/м", ru: "Кривизна, 1/м"}
original: {en: before the damage, uk: до пошкодження, ru: до повреждения}
damaged: {en: damaged, uk: після пошкодження, ru: после повреждения}
strengthened: {en: strengthened, uk: після підсилення, ru: после усиления}
demand_point:
  en: "demand: M = {m} kN·m, N = {n} kN"
  uk: "зусилля: M = {m} кН·м, N = {n} кН"
  ru: "усилия: M = {m} кН·м, N = {n} кН"
demand_moment: {en: "demand: M = {m} kN·m", uk: "зусилля: M = {m} кН·м", ru: "усилие: M = {m} кН·м"}

by_storey: {en: Elements by storey and degree of damage, uk: Елементи за поверхами та ступенем пошкодження, ru: Элементы по этажам и степени повреждения}
by_group: {en: Elements by group and degree of damage, uk: Елементи за групами та ступенем пошкодження, ru: Элементы по группам и степени повреждения}
storey: {en: "Storey {storey}", uk: "Поверх {storey}", ru: "Этаж {storey}"}
storeys: {en: "Storeys {first} to {last}", uk: "Поверхи {first}…{last}", ru: "Этажи {first}…{last}"}
no_storey: {en: Storey not given, uk: Поверх не вказано, ru: Этаж не указан}

plan_by_element:
  en: Stages of the work on each element. The steps of one stage can run side by side
  uk: Етапи робіт за елементами. Роботи одного етапу можна виконувати одночасно
  ru: Этапы работ по элементам. Работы одного этапа можно выполнять одновременно
plan_by_kind:
  en: Number of steps of each kind, stage by stage
  uk: Кількість робіт кожного виду за етапами
  ru: Число работ каждого вида по этапам
stage: {en: Stage, uk: Етап, ru: Этап}
critical: {en: on the critical path, uk: на критичному шляху, ru: на критическом пути}
code_cordon: {en: Cor, uk: Ог, ru: Ог}
code_shore: {en: Prop, uk: Кр, ru: Кр}
code_unload: {en: Unl, uk: Рз, ru: Рз}
code_inspect: {en: Ins, uk: Об, ru: Об}
code_dismantle: {en: Dis, uk: Дм, ru: Дм}
code_repair: {en: Rep, uk: Від, ru: Вос}
code_cure: {en: Cure, uk: Вит, ru: Выд}
code_protect: {en: Prot, uk: Зах, ru: Защ}
code_release: {en: Rel, uk: Зн, ru: Сн}
