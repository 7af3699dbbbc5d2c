heading: {en: Forces from the loads, uk: Зусилля від навантажень, ru: Усилия от нагрузок}
span_mm: {en: Span or storey height, uk: Проліт або висота поверху, ru: Пролёт или высота этажа}
load_width_mm: {en: Load width, uk: Ширина вантажної смуги, ru: Ширина грузовой полосы}
load_area_m2: {en: Load area at each level, uk: Вантажна площа на кожному рівні, ru: Грузовая площадь на каждом уровне}
floors_above: {en: Floors carried, uk: Перекриттів над елементом, ru: Перекрытий над элементом}
floor_kpa: {en: Weight of the floor, uk: Вага перекриття, ru: Вес перекрытия}
finishes_kpa: {en: Finishes and partitions, uk: Підлога й перегородки, ru: Пол и перегородки}
wall_kn_m: {en: Wall along the span, uk: Стіна вздовж прольоту, ru: Стена вдоль пролёта}
snow_kpa: {en: Snow, uk: Сніг, ru: Снег}
imposed_kpa: {en: Imposed load, uk: Змінне навантаження, ru: Временная нагрузка}
by_use: {en: "Imposed load: {use}", uk: "Змінне навантаження: {use}", ru: "Временная нагрузка: {use}"}
b_mm: {en: Width, uk: Ширина, ru: Ширина}
h_mm: {en: Depth, uk: Висота перерізу, ru: Высота сечения}
bf_mm: {en: Flange width, uk: Ширина полиці, ru: Ширина полки}
hf_mm: {en: Flange thickness, uk: Товщина полиці, ru: Толщина полки}
voids: {en: Area of the voids, uk: Площа порожнин, ru: Площадь пустот}
own_weight: {en: Own weight, uk: Власна вага, ru: Собственный вес}
storey_weight: {en: Design weight of one storey of it, uk: Розрахункова вага в межах поверху, ru: Расчётный вес в пределах этажа}
permanent: {en: Design permanent load, uk: Розрахункове постійне навантаження, ru: Расчётная постоянная нагрузка}
imposed: {en: Design imposed load, uk: Розрахункове змінне навантаження, ru: Расчётная временная нагрузка}
on_roof:
  en: Design snow or imposed load on the roof
  uk: Розрахункове снігове або змінне навантаження на покриття
  ru: Расчётная снеговая или временная нагрузка на покрытие
on_span: {en: Design load on the span, uk: Розрахункове погонне навантаження, ru: Расчётная погонная нагрузка}
m_knm: {en: "Span moment ({type})", uk: "Момент у прольоті (схема {type})", ru: "Момент в пролёте (схема {type})"}
m_support_knm: {en: "Support moment ({type})", uk: "Опорний момент (схема {type})", ru: "Опорный момент (схема {type})"}
q_kn: {en: Shear force, uk: Поперечна сила, ru: Поперечная сила}
by_area: {en: Load by area, uk: Навантаження за вантажною площею, ru: Нагрузка по грузовой площади}
reaction: {en: "{id}: {force}", uk: "{id}: {force}", ru: "{id}: {force}"}
reactions:
  en: From what rests on it ({parts})
  uk: Від обпертих елементів ({parts})
  ru: От опирающихся элементов ({parts})
reactions_working: {en: The same during the work, uk: Те саме під час робіт, ru: То же во время работ}
by_take_down: {en: Load by take-down, uk: Навантаження за збором реакцій, ru: Нагрузка по сбору реакций}
n_kn: {en: Axial force, uk: Поздовжня сила, ru: Продольная сила}
load_ratio:
  en: Share of the load that acts during the work
  uk: Частка навантаження під час робіт
  ru: Доля нагрузки во время работ
given_wins:
  en: "The survey's own figure is used for: {what}"
  uk: "Прийнято значення з відомості: {what}"
  ru: "Принято значение из ведомости: {what}"
limits:
  en: The forces come from evenly spread vertical loads. They leave out point loads, cranes, wind and earthquake, as well as frame action and moments in columns and walls. Trusses and two-way slabs are not covered.
  uk: Зусилля визначено від рівномірних вертикальних навантажень. Вітер, землетрус, крани, зосереджені сили, рамну роботу, моменти в колонах і стінах, ферми та плити, обперті по контуру, не враховано.
  ru: Усилия определены от равномерных вертикальных нагрузок. Ветер, землетрясение, краны, сосредоточенные силы, рамная работа, моменты в колоннах и стенах, фермы и плиты, опёртые по контуру, не учтены.
per_metre:
  en: The wall's length is blank, so its load area and its force are taken as those of one metre.
  uk: Довжину стіни не вказано, тому вантажну площу й зусилля віднесено до одного метра.
  ru: Длина стены не указана, поэтому грузовая площадь и усилие отнесены к одному метру.
no_partitions:
  en: The finishes weigh under {least} kPa, so the floor is taken to carry no partitions.
  uk: Вага підлоги менша за {least} кПа, тому прийнято, що перегородок на перекритті немає.
  ru: Вес пола меньше {least} кПа, поэтому принято, что перегородок на перекрытии нет.
not_derived:
  en: "Its forces are not known, so a repair restores the capacity before the damage. The loads lack: {what}."
  uk: "Зусилля невідомі, тому підсилення відновлює початкову несучу здатність. Для збору навантажень бракує: {what}."
  ru: "Усилия неизвестны, поэтому усиление восстанавливает исходную несущую способность. Для сбора нагрузок не хватает: {what}."
wanted:
  en: "To work out the forces: {what}"
  uk: "Щоб визначити зусилля: {what}"
  ru: "Чтобы определить усилия: {what}"
or_else:
  en: "To size the repair, give: {needed}. From these follow, unless you give them yourself: {derived}."
  uk: "Для розрахунку потрібно: {needed}. З них буде обчислено, якщо не задати окремо: {derived}."
  ru: "Для расчёта нужно: {needed}. По ним будет вычислено, если не задать отдельно: {derived}."
exceeds:
  en: "The given {what} of {given} is used, but the loads give more: {derived}."
  uk: "Прийнято задане значення ({what}: {given}), але навантаження дають більше: {derived}."
  ru: "Принято заданное значение ({what}: {given}), но нагрузки дают больше: {derived}."
carries_upright:
  en: It carries {ids}, so its forces cannot be worked out from the floor loads. Enter them.
  uk: На нього спирається {ids}, тому зусилля не можна визначити за навантаженнями на перекриття. Задайте їх.
  ru: На него опирается {ids}, поэтому усилия нельзя определить по нагрузкам на перекрытие. Задайте их.
left_out:
  en: The axial force leaves out what {ids} bring, beyond the floor loads. Enter their shear force, or this member's axial force.
  uk: Поздовжня сила не враховує того, що передають {ids} понад навантаження від перекриттів. Задайте їхню поперечну силу або поздовжню силу цього елемента.
  ru: Продольная сила не учитывает того, что передают {ids} сверх нагрузок от перекрытий. Задайте их поперечную силу или продольную силу этого элемента.
wall_unused:
  en: A wall along a span counts on that span's row only. It is not in this member's axial force by area.
  uk: Навантаження від стіни враховується лише в рядку балки чи плити. У поздовжню силу за вантажною площею воно не ввійшло.
  ru: Нагрузка от стены учитывается только в строке балки или плиты. В продольную силу по грузовой площади она не вошла.
unknown_above:
  en: Its axial force cannot be added up, since the forces of {ids} are not known.
  uk: Поздовжню силу не можна зібрати, бо невідомі зусилля від {ids}.
  ru: Продольную силу нельзя собрать, так как неизвестны усилия от {ids}.
rows_lost:
  en: Its axial force cannot be added up while a row or a support in the survey is unread.
  uk: Поздовжню силу не можна зібрати, доки у відомості є непрочитаний рядок чи опора.
  ru: Продольную силу нельзя собрать, пока в ведомости есть непрочитанная строка или опора.
nothing_above:
  en: All that it carries is said to be listed, but no element names it as a support.
  uk: Зазначено, що все обперте на нього враховано, але жоден елемент не вказує його як опору.
  ru: Указано, что всё опирающееся на него учтено, но ни один элемент не называет его опорой.
