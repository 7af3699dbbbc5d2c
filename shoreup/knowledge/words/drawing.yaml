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

basement: {en: Basement, uk: Підвал, ru: Подвал}
ground: {en: Ground floor, uk: Наземний поверх, ru: Наземный этаж}
roof: {en: Roof, uk: Покриття, ru: Покрытие}
marked_plan:
  en: "{storey}: plan of the damage, 1:{scale} on A4"
  uk: "{storey}: схема пошкоджень, М 1:{scale} на аркуші А4"
  ru: "{storey}: схема повреждений, М 1:{scale} на листе А4"
marked_plan_even:
  en: "{storey}: plan of the damage, not to scale"
  uk: "{storey}: схема пошкоджень, без масштабу"
  ru: "{storey}: схема повреждений, без масштаба"
in_doubt: {en: may prove an emergency, uk: може виявитися аварійним, ru: может оказаться аварийным}
closed_zone: {en: "closed zone, at the least", uk: "закрита зона, щонайменше", ru: "закрытая зона, не менее"}
beside:
  en: A strip beside the grid is an element whose place is known in one direction only.
  uk: Смуга поряд із сіткою — елемент, місце якого відоме лише в одному напрямку.
  ru: Полоса рядом с сеткой — элемент, место которого известно только в одном направлении.
untagged:
  en: "Marks left without a number for want of room: {count}."
  uk: "Позначок без номера через брак місця: {count}."
  ru: "Отметок без номера из-за нехватки места: {count}."
full_size: {en: "Full size, in mm", uk: "Натуральна величина, у мм", ru: "Натуральная величина, в мм"}
off_grid:
  en: "{id} is left off the plan: the project's grid has no line {names}."
  uk: "{id} не нанесено на схему: у сітці проєкту немає осі {names}."
  ru: "{id} не нанесён на схему: в сетке проекта нет оси {names}."
grid_fault:
  en: "grid: {fault} The plans are drawn not to scale."
  uk: "grid: {fault} Схеми накреслено без масштабу."
  ru: "grid: {fault} Схемы начерчены без масштаба."
grid_shape:
  en: 'give each line with its place in mm, such as "1": 0, "2": 6000, A: 0, B: 7200.'
  uk: 'укажіть кожну вісь із її координатою в мм, наприклад "1": 0, "2": 6000, А: 0, Б: 7200.'
  ru: 'укажите каждую ось с её координатой в мм, например "1": 0, "2": 6000, А: 0, Б: 7200.'
grid_name:
  en: "“{name}” is not a grid line, which is a number or one letter."
  uk: "«{name}» не є віссю: вісь позначають числом або однією літерою."
  ru: "«{name}» не является осью: ось обозначают числом или одной буквой."
grid_place:
  en: "line {name} lies at “{value}”, which is not a distance in mm."
  uk: "для осі {name} вказано «{value}», а це не відстань у мм."
  ru: "для оси {name} указано «{value}», а это не расстояние в мм."
grid_twice: {en: "line {name} is given twice.", uk: "вісь {name} задано двічі.", ru: "ось {name} задана дважды."}
grid_alphabet:
  en: "line {name} is not in the alphabet of the other lines."
  uk: "вісь {name} позначено літерою іншої абетки, ніж решту осей."
  ru: "ось {name} обозначена буквой другого алфавита, чем остальные оси."
grid_order:
  en: "lines {first} and {second} coincide or are out of order. Give each line's distance from the first."
  uk: "осі {first} і {second} збігаються або стоять не по порядку. Укажіть відстань кожної осі від першої."
  ru: "оси {first} и {second} совпадают или стоят не по порядку. Укажите расстояние каждой оси от первой."
grid_close:
  en: "lines {first} and {second} are only {mm} mm apart. Give millimetres, not metres."
  uk: "між осями {first} і {second} лише {mm} мм. Укажіть міліметри, а не метри."
  ru: "между осями {first} и {second} всего {mm} мм. Укажите миллиметры, а не метры."
grid_one_way:
  en: it needs both numbered and lettered lines.
  uk: потрібні і цифрові, і літерні осі.
  ru: нужны и цифровые, и буквенные оси.
