span: {en: Span, uk: Проліт, ru: Пролёт}
simple_span:
  en: The member is taken as simply supported, under a uniform load, with its main bars along the whole span.
  uk: Елемент прийнято вільно обпертим, із рівномірним навантаженням і робочою арматурою на весь проліт.
  ru: Элемент принят свободно опёртым, с равномерной нагрузкой и рабочей арматурой на весь пролёт.
beam_carries_nothing:
  en: The old beam is credited with no capacity
  uk: Несучу здатність наявної балки не враховують
  ru: Несущая способность существующей балки не учитывается
heading_residual: {en: Capacity as it stands, uk: Несуча здатність до підсилення, ru: Несущая способность до усиления}
heading_hogging: {en: Hogging, uk: Від’ємний момент, ru: Отрицательный момент}
least_share: {en: Share of the moment taken off the beam, uk: "Частка моменту, знята з балки", ru: "Доля момента, снятая с балки"}
net_moment: {en: Greatest sagging moment left in the beam, uk: Найбільший прольотний момент у балці після підсилення, ru: Наибольший пролётный момент в балке после усиления}
bearing_strength: {en: Strength of the old concrete in bearing, uk: Прийнятий опір наявного бетону зминанню, ru: Принятое сопротивление существующего бетона смятию}
bar_depth: {en: Effective depth, uk: Робоча висота перерізу, ru: Рабочая высота сечения}

# Ties
tie_needs_sides:
  en: A tie runs along the sides of a beam or rib, and a flat slab has none.
  uk: Затяжку ставлять уздовж бічних граней балки чи ребра, а плоска плита їх не має.
  ru: Затяжку ставят вдоль боковых граней балки или ребра, а у плоской плиты их нет.
tie_depth: {en: From the top face to the tie at mid-span, uk: Відстань від верхньої грані до затяжки в прольоті, ru: Расстояние от верхней грани до затяжки в пролёте}
axis_depth: {en: From the top face to the beam's axis, uk: Відстань від верхньої грані до осі балки, ru: Расстояние от верхней грани до оси балки}
anchor_depth: {en: From the top face to the anchors, uk: Відстань від верхньої грані до анкерів, ru: Расстояние от верхней грани до анкеров}
sag: {en: Recorded sag, uk: Записаний залишковий прогин, ru: Записанный остаточный прогиб}
lever: {en: Lever of the tie about the beam's axis, uk: Плече затяжки відносно осі балки, ru: Плечо затяжки относительно оси балки}
saddle_distance: {en: From an anchor to a saddle, uk: Відстань від анкера до точки перегину, ru: Расстояние от анкера до точки перегиба}
straight_length: {en: Length of the level part, uk: Довжина горизонтальної ділянки, ru: Длина горизонтального участка}
tie_length: {en: Length of the tie, uk: Довжина затяжки, ru: Длина затяжки}
tie_slope: {en: Slope of the end parts, uk: Ухил похилих ділянок, ru: Уклон наклонных участков}
slope_factor: {en: Greatest force in the bars for a unit of thrust, uk: Відношення найбільшого зусилля в затяжці до розпору, ru: Отношение наибольшего усилия в затяжке к распору}
joints: {en: Joints whose give shortens the tie's path, uk: Зведена кількість податливих вузлів, ru: Приведённое число податливых узлов}
least_thrust: {en: First estimate of the thrust, uk: Потрібний розпір у першому наближенні, ru: Требуемый распор в первом приближении}
thrust: {en: Thrust that is applied, uk: Прийнятий розпір, ru: Принятый распор}
tie_area: {en: "Area of the tie, {bars}", uk: "Площа затяжки, {bars}", ru: "Площадь затяжки, {bars}"}
tie_strength: {en: "Design strength of the tie, {name}", uk: "Розрахунковий опір затяжки, {name}", ru: "Расчётное сопротивление затяжки, {name}"}
tie_diameter: {en: Diameter of the tie's bars, uk: Діаметр стрижнів затяжки, ru: Диаметр стержней затяжки}
check_tie: {en: Strength of the tie, uk: Міцність затяжки, ru: Прочность затяжки}
heading_compression: {en: The beam in eccentric compression, uk: Балка на позацентровий стиск, ru: Балка на внецентренное сжатие}
saddle_force: {en: Upward force at each saddle, uk: Вертикальна реакція в кожній точці перегину, ru: Вертикальная реакция в каждой точке перегиба}
anchor_moment: {en: Moment at an anchor, uk: Опорний момент від розпору, ru: Опорный момент от распора}
peak_position: {en: "Worst section under an end part, as a share of the span", uk: Небезпечний переріз похилої ділянки в частках прольоту, ru: Опасное сечение наклонного участка в долях пролёта}
side_moment: {en: Moment in that section, uk: Момент у цьому перерізі, ru: Момент в этом сечении}
bar_arm: {en: From the beam's axis to the main bars, uk: Відстань від осі балки до робочої арматури, ru: Расстояние от оси балки до рабочей арматуры}
about_bars: {en: Ultimate moment about the main bars, uk: Граничний момент відносно робочої арматури, ru: Предельный момент относительно рабочей арматуры}
check_compression: {en: Strength of the beam with the thrust, uk: Міцність балки з урахуванням розпору, ru: Прочность балки с учётом распора}
check_ends: {en: Hogging at the anchors, uk: Від’ємний момент біля анкерів, ru: Отрицательный момент у анкеров}
least_load: {en: Least share of the design load that holds the beam down, uk: "Найменша частка розрахункового навантаження, що стримує вигин балки вгору", ru: "Наименьшая доля расчётной нагрузки, удерживающая балку от выгиба"}
check_saddles: {en: Hogging over the saddles, uk: Від’ємний момент у точках перегину, ru: Отрицательный момент в точках перегиба}
keep_loaded:
  en: From the stressing on, at least {least} % of the design load must stay on the beam, or the tie breaks it upwards.
  uk: Від моменту натягу на балці має залишатися щонайменше {least} % розрахункового навантаження, інакше шпренгель зламає її вгору.
  ru: С момента натяжения на балке должно оставаться не менее {least} % расчётной нагрузки, иначе шпренгель сломает её вверх.
ask_least_load:
  en: "Only the member's own weight, {least} % of the design load, is relied on to hold it down. Give the share of live load; more permanent load may allow a lighter repair."
  uk: "Від вигину вгору елемент стримує в розрахунку лише власна вага, {least} % розрахункового навантаження. Задайте частку змінного навантаження: більше постійне може дати легше підсилення."
  ru: "От выгиба элемент удерживает в расчёте только собственный вес, {least} % расчётной нагрузки. Задайте долю временной нагрузки: большая постоянная может дать более лёгкое усиление."
heading_tensioning: {en: Stressing and anchors, uk: Натяг і анкерування, ru: Натяжение и анкеровка}
prestress: {en: Prestress of the tie, uk: Попереднє напруження затяжки, ru: Предварительное напряжение затяжки}
within_thrust: {en: The prestress stays within the thrust, uk: Зусилля натягу не перевищує прийнятого розпору, ru: Усилие натяжения не превышает принятого распора}
modulus: {en: Modulus of the tie, uk: Модуль пружності затяжки, ru: Модуль упругости затяжки}
stretch: {en: "Stretch needed, with the give of the joints", uk: Потрібне видовження з податливістю вузлів, ru: Требуемое удлинение с податливостью узлов}
closing: {en: Distance by which the two sides are drawn together, uk: Зближення гілок затяжки, ru: Сближение ветвей затяжки}
gap_left: {en: Gap left between them, uk: Зазор між гілками після стягування, ru: Зазор между ветвями после стягивания}
slope: {en: Slope of the bars when drawn together, uk: Ухил стягнутих гілок, ru: Уклон стянутых ветвей}
nut_travel: {en: Stretch that the nuts take up first, uk: "Видовження, яке спершу вибирають гайками", ru: "Удлинение, выбираемое сначала гайками"}
anchor_area: {en: Least bearing area of each anchor, uk: Найменша площа обпирання кожного анкера, ru: Наименьшая площадь опирания каждого анкера}
gauge:
  en: The beam gives too as the tie is stressed, so go on until a gauge shows {stretch} mm in each metre of the bars.
  uk: Під час натягу деформується й балка, тому натягують, доки прилад не покаже {stretch} мм на метр стрижня.
  ru: При натяжении деформируется и балка, поэтому натягивают, пока прибор не покажет {stretch} мм на метр стержня.
anchors:
  en: The anchors, saddles and full-strength threaded ends are made in a shop and bolted on, with no site welding. They are not calculated or weighed here. Each anchor bears on at least {area} cm² of sound concrete.
  uk: Анкери, упори й рівноміцні різьбові кінці виготовляють у майстерні та кріплять болтами, без монтажного зварювання. Тут їх не розраховано й не зважено. Кожен анкер спирається щонайменше на {area} см² міцного бетону.
  ru: Анкеры, упоры и равнопрочные резьбовые концы изготавливают в мастерской и крепят болтами, без монтажной сварки. Здесь они не рассчитаны и не взвешены. Каждый анкер опирается не менее чем на {area} см² прочного бетона.
spacers:
  en: Once stressed, the tie is fixed to the beam at mid-span, so that further deflection does not shorten its lever.
  uk: Після натягу затяжку фіксують до балки посередині прольоту, щоб подальший прогин не зменшував її плече.
  ru: После натяжения затяжку фиксируют к балке в середине пролёта, чтобы дальнейший прогиб не уменьшал её плечо.
tie:
  en: "{bars} {rebar}, {depth} mm below the top face; thrust {force} kN, prestress {stress} MPa"
  uk: "{bars} {rebar} на {depth} мм нижче верхньої грані; розпір {force} кН, попереднє напруження {stress} МПа"
  ru: "{bars} {rebar} на {depth} мм ниже верхней грани; распор {force} кН, предварительное напряжение {stress} МПа"

# Posts and relieving beams
overloaded:
  en: The load during the work is above the design load. Unload the member, or give the higher moment.
  uk: Навантаження під час робіт перевищує розрахункове. Розвантажте елемент або задайте більший момент.
  ru: Нагрузка во время работ превышает расчётную. Разгрузите элемент или задайте больший момент.
whole_load: {en: Whole design load on the span, uk: Повне розрахункове навантаження на проліт, ru: Полная расчётная нагрузка на пролёт}
new_profile: {en: Share of the new profile that counts, uk: Врахована частка нового профілю, ru: Учитываемая доля нового профиля}
working_factor: {en: Working factor of the new steel, uk: Коефіцієнт умов роботи нової сталі, ru: Коэффициент условий работы новой стали}
least_jack: {en: Least force on the jacks, uk: Потрібне зусилля домкратів, ru: Требуемое усилие домкратов}
jack_force: {en: Force on the jacks, uk: Прийняте зусилля домкратів, ru: Принятое усилие домкратов}
no_lifting: {en: The jacks do not lift the beam off its supports, uk: Домкрати не відривають балку від опор, ru: Домкраты не отрывают балку от опор}
wedged:
  en: The joints are bedded with a jack and wedged tight while {ratio} of the design load acts. Under any other load the forces differ.
  uk: Стики обтискають домкратом і щільно розклинюють, коли діє {ratio} розрахункового навантаження. За іншого навантаження зусилля будуть іншими.
  ru: Стыки обжимают домкратом и плотно расклинивают, когда действует {ratio} расчётной нагрузки. При другой нагрузке усилия будут иными.
post_height: {en: "Height of the post, pinned at both ends", uk: "Висота стояка, шарнірного на обох кінцях", ru: "Высота стойки, шарнирной на обоих концах"}
uncracked_stiffness: {en: Stiffness of the beam without cracks, uk: Жорсткість балки без тріщин, ru: Жёсткость балки без трещин}
post_stiffness: {en: Share of a rigid support's reaction that the post takes, uk: "Частка реакції жорсткої опори, яку сприймає стояк", ru: "Доля реакции жёсткой опоры, воспринимаемая стойкой"}
end_share: {en: "Greatest end reaction with no jacking, as a share of the former one", uk: Найбільша крайня реакція без домкрата в частках початкової, ru: Наибольшая крайняя реакция без домкрата в долях исходной}
post_reaction: {en: Greatest force in the post, uk: Найбільше зусилля в стояку, ru: Наибольшее усилие в стойке}
support_moment: {en: Hogging moment over the post, uk: Від’ємний момент над стояком, ru: Отрицательный момент над стойкой}
no_hogging: {en: The beam does not hog over the post., uk: Від’ємного моменту над стояком немає., ru: Отрицательного момента над стойкой нет.}
top_bars_run_through:
  en: The top bars are taken as running through mid-span.
  uk: Прийнято, що верхня арматура проходить через середину прольоту.
  ru: Принято, что верхняя арматура проходит через середину пролёта.
tendons_still_pull:
  en: The prestressed bars still pull in the compression zone, so the section is solved again with them.
  uk: Напружувана арматура у стиснутій зоні залишається розтягнутою, тому переріз розраховано ще раз з її урахуванням.
  ru: Напрягаемая арматура в сжатой зоне остаётся растянутой, поэтому сечение рассчитано ещё раз с её учётом.
lesser_hogging: {en: Hogging moment that is relied on, uk: Прийнятий граничний від’ємний момент, ru: Принятый предельный отрицательный момент}
check_over_post: {en: Hogging over the post, uk: Переріз над стояком, ru: Сечение над стойкой}
heading_post: {en: The post, uk: Стояк, ru: Стойка}
check_post: {en: Stability of the post, uk: Стійкість стояка, ru: Устойчивость стойки}
cap_area: {en: Least bearing area of the cap, uk: Найменша площа оголовка, ru: Наименьшая площадь оголовка}
post_details:
  en: The post is two channels welded toe to toe in a shop, with its cap and base. Both ends are held by bolts, with no site welding. The cap bears on at least {area} cm² of sound concrete.
  uk: Стояк з оголовком і базою зварюють у майстерні з двох швелерів коробкою. Обидва кінці кріплять болтами, без монтажного зварювання. Оголовок підпирає щонайменше {area} см² міцного бетону.
  ru: Стойку с оголовком и базой сваривают в мастерской из двух швеллеров коробкой. Оба конца крепят болтами, без монтажной сварки. Оголовок подпирает не менее {area} см² прочного бетона.
spreader:
  en: A cross-beam spreads the post's force over the whole width of the slab. It is not calculated here.
  uk: Зусилля стояка на всю ширину плити розподіляє поперечна балка. Тут її не розраховано.
  ru: Усилие стойки на всю ширину плиты распределяет поперечная балка. Здесь она не рассчитана.
ask_footing:
  en: What the post stands on was not checked. It must take {force} kN without settling.
  uk: Основу стояка не перевірено. Вона має сприйняти {force} кН без осідання.
  ru: Основание стойки не проверено. Оно должно воспринять {force} кН без осадки.
ask_shear_at_post:
  en: Shear beside the post was not checked. It is about {force} kN, where stirrups are usually sparse.
  uk: Поперечну силу біля стояка не перевірено. Вона становить близько {force} кН, а хомути там зазвичай рідкі.
  ru: Поперечная сила у стойки не проверена. Она составляет около {force} кН, а хомуты там обычно редкие.
post:
  en: "Box post {profile}, {steel}, at mid-span; jacked to {jack} kN, carries up to {force} kN"
  uk: "Коробчастий стояк {profile}, {steel}, посередині прольоту; зусилля домкрата {jack} кН, сприймає до {force} кН"
  ru: "Коробчатая стойка {profile}, {steel}, в середине пролёта; усилие домкрата {jack} кН, воспринимает до {force} кН"
heading_sharing: {en: Sharing of the load, uk: Розподіл навантаження, ru: Распределение нагрузки}
bar_stiffness: {en: Axial stiffness of the main bars that are left, uk: "Осьова жорсткість робочої арматури, що залишилася", ru: Осевая жёсткость оставшейся рабочей арматуры}
concrete_modulus: {en: Modulus of the old concrete, uk: Модуль пружності наявного бетону, ru: Модуль упругости существующего бетона}
widest: {en: Greatest width that is left, uk: Найбільша залишкова ширина, ru: Наибольшая остаточная ширина}
narrowest: {en: Least width that is left, uk: Найменша залишкова ширина, ru: Наименьшая остаточная ширина}
steel_ratio: {en: Transformed ratio of reinforcement, uk: Зведений коефіцієнт армування, ru: Приведённый коэффициент армирования}
high_stiffness: {en: "Stiffness of the old beam, high estimate", uk: "Жорсткість наявної балки, верхня оцінка", ru: "Жёсткость существующей балки, верхняя оценка"}
low_stiffness: {en: "Stiffness of the old beam, low estimate", uk: "Жорсткість наявної балки, нижня оцінка", ru: "Жёсткость существующей балки, нижняя оценка"}
new_stiffness: {en: Stiffness of the new beam, uk: Жорсткість нової балки, ru: Жёсткость новой балки}
least_new_share: {en: Least share of later load on the new beam, uk: Найменша частка подальшого навантаження на нову балку, ru: Наименьшая доля последующей нагрузки на новую балку}
most_new_share: {en: Greatest share of later load on the new beam, uk: Найбільша частка подальшого навантаження на нову балку, ru: Наибольшая доля последующей нагрузки на новую балку}
relief: {en: Least moment taken off the old beam, uk: "Найменший момент, знятий з наявної балки", ru: "Наименьший момент, снятый с существующей балки"}
takes_all: {en: The new beam takes the whole load, uk: Нова балка сприймає все навантаження, ru: Новая балка воспринимает всю нагрузку}
heading_new_beam: {en: The new beam, uk: Розвантажувальна балка, ru: Разгружающая балка}
own_weight: {en: Its own weight, uk: Її власна вага, ru: Её собственный вес}
new_moment: {en: Greatest moment in the new beam, uk: Найбільший момент у новій балці, ru: Наибольший момент в новой балке}
seat_reaction: {en: Reaction on each seat, uk: Реакція на кожен опорний столик, ru: Реакция на каждый опорный столик}
jack_deflection: {en: Deflection of the new beam under the jacks, uk: Прогин нової балки від домкратів, ru: Прогиб новой балки от домкратов}
beam_details:
  en: Wedges and bolted clamps every {spacing} mm load the new beam evenly and hold its top flange sideways. They are driven until it has deflected by {deflection} mm. Its seats are bolted, with no site welding.
  uk: Клини й болтові кріплення з кроком {spacing} мм рівномірно навантажують нову балку та розкріплюють її верхню полицю. Їх забивають, доки вона не прогнеться на {deflection} мм. Опорні столики кріплять болтами, без монтажного зварювання.
  ru: Клинья и болтовые крепления с шагом {spacing} мм равномерно нагружают новую балку и раскрепляют её верхнюю полку. Их забивают, пока она не прогнётся на {deflection} мм. Опорные столики крепят болтами, без монтажной сварки.
beam_to_a_rib: {en: A new beam under each rib, uk: Нова балка під кожним ребром, ru: Новая балка под каждым ребром}
under_each_rib:
  en: One beam of the pair stands under each rib, and takes half of the jacks' force. The drawing shows both ribs as one web.
  uk: Під кожне ребро підводять одну балку з пари, і на неї припадає половина зусилля домкратів. На кресленні обидва ребра показано як одне.
  ru: Под каждое ребро подводят одну балку из пары, и на неё приходится половина усилия домкратов. На чертеже оба ребра показаны как одно.
ask_cross_beams:
  en: Bending across the slab was not checked. Show that the slab brings the load of its whole width onto the new steel, or design cross-beams that do.
  uk: Згин плити в поперечному напрямку не перевірено. Доведіть, що плита передає навантаження з усієї ширини на нові балки, або запроєктуйте для цього поперечні балки.
  ru: Изгиб плиты в поперечном направлении не проверен. Докажите, что плита передаёт нагрузку со всей ширины на новые балки, или запроектируйте для этого поперечные балки.
ask_seats:
  en: The seats, the web over them and the members that carry them were not checked. Each takes {force} kN.
  uk: Опорні столики, стінку над ними та елементи, до яких їх кріплять, не перевірено. На кожен припадає {force} кН.
  ru: Опорные столики, стенка над ними и элементы, к которым их крепят, не проверены. На каждый приходится {force} кН.
beam:
  en: "Beam {profile}, {steel}, underneath; jacked to {jack} kN, designed for {share} % of the moment"
  uk: "Балка {profile}, {steel}, знизу; зусилля домкратів {jack} кН, розрахована на {share} % моменту"
  ru: "Балка {profile}, {steel}, снизу; усилие домкратов {jack} кН, рассчитана на {share} % момента"
least_load_wanted:
  en: "The member's own weight cannot hold it down against this repair. Give the share of live load, which tells how much load always stays on it."
  uk: "Власна вага не стримує елемент від вигину вгору за цього підсилення. Задайте частку змінного навантаження, щоб знати, яке навантаження діє завжди."
  ru: "Собственный вес не удерживает элемент от выгиба при этом усилении. Задайте долю временной нагрузки, чтобы знать, какая нагрузка действует всегда."
lasting_load:
  en: "Least share of the design load that the member ever carries"
  uk: "Найменша частка розрахункового навантаження, що діє завжди"
  ru: "Наименьшая доля расчётной нагрузки, действующая всегда"
stays_seated:
  en: "The beam stays on its supports under the least load"
  uk: "Балка лишається на опорах за найменшого навантаження"
  ru: "Балка остаётся на опорах при наименьшей нагрузке"
sag_blank: {en: "Sag, not recorded and taken as none", uk: "Прогин не записано, прийнято нульовим", ru: "Прогиб не записан, принят нулевым"}
