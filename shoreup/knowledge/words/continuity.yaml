hollow_core_only: {en: Continuity is calculated only for hollow-core slabs., uk: Нерозрізність розраховують лише для багатопорожнистих плит., ru: Неразрезность рассчитывается только для многопустотных плит.}
span_carries_nothing:
  en: "The slab carries no moment in its span, and bars over the supports cannot make up for that."
  uk: "Плита не сприймає моменту в прольоті, і надопорна арматура цього не компенсує."
  ru: "Плита не воспринимает момент в пролёте, и надопорная арматура этого не восполняет."
bad_spans:
  en: "“{text}” is not a row of spans. Give 2 to {most} spans in whole millimetres, joined by +, such as 3600+6300+3600."
  uk: "«{text}» не є рядом прольотів. Укажіть від 2 до {most} прольотів у цілих міліметрах через +, наприклад 3600+6300+3600."
  ru: "«{text}» не является рядом пролётов. Укажите от 2 до {most} пролётов в целых миллиметрах через +, например 3600+6300+3600."
span_not_in_row:
  en: "This slab's span, {span} mm, is not in the row of spans, or not at the place given."
  uk: "Прольоту цієї плити, {span} мм, немає в ряду прольотів або він не на вказаному місці."
  ru: "Пролёта этой плиты, {span} мм, нет в ряду пролётов или он не на указанном месте."
size:
  en: "{bars} over every inner support, one bar to a void, {reach} mm to each side; voids and joints filled with {concrete}"
  uk: "{bars} над кожною середньою опорою, по одному стрижню в порожнині, на {reach} мм у кожен бік; порожнини та шви заповнено бетоном {concrete}"
  ru: "{bars} над каждой средней опорой, по одному стержню в пустоте, на {reach} мм в каждую сторону; пустоты и швы заполнены бетоном {concrete}"

row_alike:
  en: "All slabs of the row are taken to have this one's section, stiffness and uniform load. Only this slab's span is checked."
  uk: "Прийнято, що всі плити ряду мають такі самі переріз, жорсткість і рівномірне навантаження. Перевірено проліт лише цієї плити."
  ru: "Принято, что все плиты ряда имеют те же сечение, жёсткость и равномерную нагрузку. Проверен пролёт только этой плиты."
whole_row:
  en: "The quantities are for the whole row, without the links of the cages: count them once if several of its slabs are listed."
  uk: "Обсяги наведено на весь ряд, без поперечних стрижнів каркасів: якщо у відомості кілька його плит, враховуйте їх один раз."
  ru: "Объёмы даны на весь ряд, без поперечных стержней каркасов: если в ведомости несколько его плит, учитывайте их один раз."
reactions_grow:
  en: "The load on the inner supports grows by up to {percent} %. Check them, and the neighbouring slabs in shear."
  uk: "Навантаження на середні опори зростає на величину до {percent} %. Перевірте їх, а також сусідні плити на поперечну силу."
  ru: "Нагрузка на средние опоры возрастает на величину до {percent} %. Проверьте их, а также соседние плиты на поперечную силу."
worst_span:
  en: "The slab's place in the row is not given, so it is taken as span {number}, the worst of that length."
  uk: "Місце плити в ряду не вказано, тому прийнято проліт {number}, найгірший із прольотів такої довжини."
  ru: "Место плиты в ряду не указано, поэтому принят пролёт {number}, худший из пролётов такой длины."

heading_statics: {en: Moments in the continuous row, uk: Моменти в нерозрізному ряду плит, ru: Моменты в неразрезном ряду плит}
heading_span: {en: Strength in the span, uk: Міцність у прольоті, ru: Прочность в пролёте}
heading_support: {en: Strength over the support, uk: Міцність над опорою, ru: Прочность над опорой}

bars: {en: "Support bars {bars}", uk: "Надопорна арматура {bars}", ru: "Надопорная арматура {bars}"}
voids_opened: {en: Voids opened, uk: Кількість розкритих порожнин, ru: Число вскрытых пустот}
reach: {en: Length of the bars to each side of a support, uk: Довжина стрижнів у кожен бік від опори, ru: Длина стержней в каждую сторону от опоры}
void: {en: Diameter of a void, uk: Діаметр порожнини, ru: Диаметр пустоты}
slot: {en: Width of the slot over a void, uk: Ширина штраби над порожниною, ru: Ширина штрабы над пустотой}
infill_area: {en: Area of the infill concrete, uk: Площа бетону замонолічування, ru: Площадь бетона замоноличивания}

span: {en: "Span {number}", uk: "Проліт {number}", ru: "Пролёт {number}"}
live_ratio: {en: Share of live load, uk: Частка змінного навантаження, ru: Доля временной нагрузки}
load_ratio: {en: Share of the load that acts during the work, uk: "Частка навантаження, що діє під час робіт", ru: "Доля нагрузки, действующая во время работ"}
load: {en: Whole load that gives this moment on a simple span, uk: "Повне навантаження, що дає цей момент у розрізній плиті", ru: "Полная нагрузка, дающая этот момент в разрезной плите"}
dead_load: {en: Dead load, uk: Постійне навантаження, ru: Постоянная нагрузка}
work_load: {en: "Load during the work, which stays on the simple spans", uk: "Навантаження під час робіт, що залишається на розрізній схемі", ru: "Нагрузка во время работ, остающаяся на разрезной схеме"}
for_span:
  en: "The worst case for this slab's span. Spans with live load: {loaded}."
  uk: "Найгірше завантаження для прольоту цієї плити. Прольоти зі змінним навантаженням: {loaded}."
  ru: "Худшее загружение для пролёта этой плиты. Пролёты с временной нагрузкой: {loaded}."
for_support:
  en: "The worst case for the supports. Spans with live load: {loaded}."
  uk: "Найгірше завантаження для опорних перерізів. Прольоти зі змінним навантаженням: {loaded}."
  ru: "Худшее загружение для опорных сечений. Пролёты с временной нагрузкой: {loaded}."
for_length:
  en: "The worst case for the length of the bars. Spans with live load: {loaded}."
  uk: "Найгірше завантаження для довжини стрижнів. Прольоти зі змінним навантаженням: {loaded}."
  ru: "Худшее загружение для длины стержней. Пролёты с временной нагрузкой: {loaded}."
for_shear:
  en: "The worst case for shear in this slab. Spans with live load: {loaded}."
  uk: "Найгірше завантаження для поперечної сили в цій плиті. Прольоти зі змінним навантаженням: {loaded}."
  ru: "Худшее загружение для поперечной силы в этой плите. Пролёты с временной нагрузкой: {loaded}."
moment_at: {en: "Moment at support {support}", uk: "Момент на опорі {support}", ru: "Момент на опоре {support}"}
three_moments:
  en: "Three-moment equation at support {support}; a joint takes no sagging"
  uk: "Рівняння трьох моментів для опори {support}; стик не сприймає додатного моменту"
  ru: "Уравнение трёх моментов для опоры {support}; стык не воспринимает положительный момент"
end_shear: {en: "Shear in span {span} at support {support}", uk: "Поперечна сила в прольоті {span} біля опори {support}", ru: "Поперечная сила в пролёте {span} у опоры {support}"}
span_moment: {en: Greatest moment in the span, uk: Найбільший момент у прольоті, ru: Наибольший момент в пролёте}
support_moment: {en: Greatest support moment, uk: Найбільший опорний момент, ru: Наибольший опорный момент}
hogging_length: {en: From the support to the point of zero moment, uk: Відстань від опори до нульової точки моментів, ru: Расстояние от опоры до нулевой точки моментов}
hogs_throughout: {en: The moment is negative over this whole span, uk: Момент від’ємний по всій довжині цього прольоту, ru: Момент отрицателен по всей длине этого пролёта}

infill_moment: {en: Moment from the weight of the infill at both ends, uk: Момент від ваги бетону замонолічування на обох кінцях, ru: Момент от веса бетона замоноличивания на обоих концах}
work_moment: {en: Moment in the simple span during the work, uk: Момент у розрізній плиті під час робіт, ru: Момент в разрезной плите во время работ}
span_check: {en: Bending in the span, uk: Міцність на згин у прольоті, ru: Прочность на изгиб в пролёте}
work_check: {en: Bending in the simple span during the work, uk: Міцність розрізної плити на згин під час робіт, ru: Прочность разрезной плиты на изгиб во время работ}

effective_depth: {en: From the underside to the support bars, uk: Відстань від нижньої грані до надопорної арматури, ru: Расстояние от нижней грани до надопорной арматуры}
steel_modulus: {en: Modulus of the bars, uk: Модуль пружності арматури, ru: Модуль упругости арматуры}
working_area: {en: Area of the support bars with their working factor, uk: Площа надопорної арматури з коефіцієнтом умов роботи, ru: Площадь надопорной арматуры с коэффициентом условий работы}
old_strength: {en: "Strength of the slab's concrete, after damage", uk: Опір бетону плити з урахуванням пошкоджень, ru: Сопротивление бетона плиты с учётом повреждений}
old_modulus: {en: "Modulus of the slab's concrete, after damage", uk: Модуль пружності бетону плити з урахуванням пошкоджень, ru: Модуль упругости бетона плиты с учётом повреждений}
new_strength: {en: Strength of the infill, uk: Опір бетону замонолічування, ru: Сопротивление бетона замоноличивания}
new_modulus: {en: Modulus of the infill, uk: Модуль пружності бетону замонолічування, ru: Модуль упругости бетона замоноличивания}
plastic_share: {en: Plasticity factor of the concrete, uk: Коефіцієнт пластичності бетону, ru: Коэффициент пластичности бетона}
x_limit: {en: Limit depth of the compression zone, uk: Гранична висота стиснутої зони, ru: Граничная высота сжатой зоны}
infill_static_moment:
  en: First moment of the infill in that zone about the neutral axis
  uk: Статичний момент бетону замонолічування в цій зоні відносно нейтральної осі
  ru: Статический момент бетона замоноличивания в этой зоне относительно нейтральной оси
static_moment: {en: First moment of that whole zone, uk: Статичний момент усієї цієї зони, ru: Статический момент всей этой зоны}
infill_share: {en: Share of the infill, uk: Частка бетону замонолічування, ru: Доля бетона замоноличивания}
reduced_strength: {en: Strength of the reduced concrete, uk: Опір зведеного бетону, ru: Сопротивление приведённого бетона}
crushing_strain: {en: Ultimate strain of the reduced concrete, uk: Гранична деформація зведеного бетону, ru: Предельная деформация приведённого бетона}
reduced_modulus: {en: Modulus of the reduced concrete, uk: Модуль пружності зведеного бетону, ru: Модуль упругости приведённого бетона}
flange_width: {en: Width of the compressed underside, uk: Ширина стиснутої нижньої полиці, ru: Ширина сжатой нижней полки}
web_width:
  en: "The zone is deeper than the flange, so only the webs and the infill are counted"
  uk: "Стиснута зона вища за полицю, тому враховано лише ребра та бетон замонолічування"
  ru: "Сжатая зона выше полки, поэтому учтены только рёбра и бетон замоноличивания"
x_yield: {en: Depth of the compression zone with the bars yielding, uk: Висота стиснутої зони за текучості арматури, ru: Высота сжатой зоны при текучести арматуры}
coefficient: {en: Coefficient of the quadratic equation, uk: Коефіцієнт квадратного рівняння, ru: Коэффициент квадратного уравнения}
x_elastic: {en: Depth of the compression zone with the bars elastic, uk: Висота стиснутої зони за пружної роботи арматури, ru: Высота сжатой зоны при упругой работе арматуры}
x: {en: Depth of the compression zone, uk: Висота стиснутої зони, ru: Высота сжатой зоны}
support_capacity: {en: Moment that the support section carries, uk: Несуча здатність опорного перерізу, ru: Несущая способность опорного сечения}
support_check: {en: Bending over the support, uk: Міцність на згин над опорою, ru: Прочность на изгиб над опорой}
bars_yield: {en: The support bars yield before the concrete crushes, uk: Надопорна арматура досягає текучості до руйнування бетону, ru: Надопорная арматура достигает текучести до разрушения бетона}

end_span: {en: End span with the least room for the bars, uk: Крайній проліт із найменшим запасом довжини для стрижнів, ru: Крайний пролёт с наименьшим запасом длины для стержней}
end_hogging: {en: Length of negative moment in it, uk: Довжина ділянки від’ємних моментів у ньому, ru: Длина участка отрицательных моментов в нём}
long_enough: {en: The bars pass the point of zero moment by their anchorage, uk: Стрижні заведено за нульову точку моментів на довжину анкерування, ru: Стержни заведены за нулевую точку моментов на длину анкеровки}
anchored_in_end:
  en: The end span holds the anchorage and does not lift off its support
  uk: "Анкерування вміщується в крайньому прольоті, і той не відривається від опори"
  ru: "Анкеровка помещается в крайнем пролёте, и он не отрывается от опоры"
thin_enough: {en: The bars are thin enough for a void, uk: Діаметр стрижнів допустимий для порожнини, ru: Диаметр стержней допустим для пустоты}
enough_voids: {en: Enough voids have a bar, uk: Достатня кількість армованих порожнин, ru: Достаточное число армированных пустот}
few_enough_voids: {en: Enough voids stay closed, uk: Достатня кількість нерозкритих порожнин, ru: Достаточное число невскрытых пустот}
shear_gained: {en: Shear that the support moments add, uk: Приріст поперечної сили від опорних моментів, ru: Прирост поперечной силы от опорных моментов}
greatest_shear: {en: Greatest shear in this slab under the uniform load, uk: Найбільша поперечна сила в цій плиті від рівномірного навантаження, ru: Наибольшая поперечная сила в этой плите от равномерной нагрузки}
