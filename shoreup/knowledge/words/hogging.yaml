moment: {en: Design moment over the support, uk: Розрахунковий опорний момент, ru: Расчётный опорный момент}
repair_moment: {en: Moment over the support from the weight of the repair in the span, uk: Опорний момент від ваги підсилення в прольоті, ru: Опорный момент от веса усиления в пролёте}
capacity: {en: Residual capacity over the support, uk: Залишкова несуча здатність над опорою, ru: Остаточная несущая способность над опорой}
check: {en: Strength in hogging over the support, uk: Міцність опорного перерізу на від’ємний момент, ru: Прочность опорного сечения на отрицательный момент}
heading: {en: Over the support, uk: Над опорою, ru: Над опорой}
upside_down:
  en: In hogging the bottom face is compressed, so depths are counted from it.
  uk: Над опорою стиснута нижня грань, тому відстані відлічено від неї.
  ru: Над опорой сжата нижняя грань, поэтому расстояния отсчитаны от неё.
bars_run_through:
  en: The top bars are taken to run over the support and to be anchored beyond it, and the recorded damage to reach the support.
  uk: Прийнято, що верхня арматура проходить над опорою й заанкерена за нею, а записані пошкодження сягають опори.
  ru: Принято, что верхняя арматура проходит над опорой и заанкерена за ней, а записанные повреждения доходят до опоры.
rupture_in_both_rows:
  en: It is not recorded which bars are ruptured, so that share is taken off both the top and the bottom ones.
  uk: Не записано, які стрижні розірвано, тому цю частку віднято і від верхньої, і від нижньої арматури.
  ru: Не записано, какие стержни разорваны, поэтому эта доля вычтена и из верхней, и из нижней арматуры.
simple_span:
  en: A simply supported span has no moment over its supports.
  uk: Вільно обпертий елемент не має опорних моментів.
  ru: Свободно опёртый элемент не имеет опорных моментов.
prestressed:
  en: Hogging of a prestressed member is not calculated.
  uk: Попередньо напружений елемент на від’ємний момент не розраховують.
  ru: Предварительно напряжённый элемент на отрицательный момент не рассчитывается.
no_sagging:
  en: A cantilever has no sagging moment; its strength is that over the support.
  uk: Консоль не має додатного моменту; її міцність визначає опорний переріз.
  ru: Консоль не имеет положительного момента; её прочность определяет опорное сечение.
simple_span_only:
  en: The method is calculated for a simply supported span, and this one is continuous or a cantilever.
  uk: Спосіб розраховують для вільно обпертого елемента, а цей нерозрізний або консольний.
  ru: Способ рассчитывается для свободно опёртого элемента, а этот неразрезной или консольный.
short:
  en: "The section over the support does NOT carry the hogging moment, and no repair provides for it."
  uk: "Опорний переріз НЕ сприймає від’ємного моменту, і жодне підсилення цього не усуває."
  ru: "Опорное сечение НЕ воспринимает отрицательный момент, и ни одно усиление этого не устраняет."
reach: {en: Length of the overlay on each side of a support, uk: Довжина нарощування з кожного боку опори, ru: Длина наращивания с каждой стороны опоры}
span_moment: {en: Moment in the span from the weight of the overlay, uk: Пролітний момент від ваги нарощування, ru: Пролётный момент от веса наращивания}
overlay:
  en: "Overlay {thickness} mm of {concrete} on top over the supports, with {bars} {rebar}."
  uk: "Нарощування зверху над опорами {thickness} мм з бетону {concrete}, арматура {bars} {rebar}."
  ru: "Наращивание сверху над опорами {thickness} мм из бетона {concrete}, арматура {bars} {rebar}."
overlay_runs_through:
  en: The new bars run unbroken over each support, through or round any column or wall, and as far beyond it as on this side. The member beyond must be checked for the same moment.
  uk: Нова арматура проходить над кожною опорою без розриву, крізь колону чи стіну або повз неї, і заходить за опору на таку саму довжину. Елемент за опорою треба перевірити на той самий момент.
  ru: Новая арматура проходит над каждой опорой без разрыва, сквозь колонну или стену либо мимо неё, и заходит за опору на такую же длину. Элемент за опорой надо проверить на тот же момент.
cased_web: {en: Shear capacity with the repair in the span, uk: Несуча здатність на поперечну силу з підсиленням у прольоті, ru: Несущая способность по поперечной силе с усилением в пролёте}
soffit_bears:
  en: Over the support the new concrete under the member is in compression, so it is cast tight against the supporting beam, column or wall (own reading).
  uk: Над опорою новий бетон під елементом стиснутий, тому його вкладають щільно до опорної балки, колони чи стіни (власне тлумачення).
  ru: Над опорой новый бетон под элементом сжат, поэтому его укладывают вплотную к опорной балке, колонне или стене (собственное толкование).
prop_first:
  en: "During the work the old section over the support carries at most {moment} kN·m, which is less than the load then acting. Prop or unload the member first."
  uk: "Під час робіт наявний опорний переріз сприймає щонайбільше {moment} кН·м, а це менше за навантаження в цей час. Спершу підіпріть або розвантажте елемент."
  ru: "Во время работ существующее опорное сечение воспринимает не более {moment} кН·м, а это меньше действующей тогда нагрузки. Сначала подоприте или разгрузите элемент."
web_on_top_bars:
  en: The bottom bars are not counted. Over an inner support the top bars hold the web together; at a free end it carries shear only once new bottom bars are anchored there.
  uk: Нижню арматуру не враховано. Над проміжною опорою ребро працює завдяки верхній арматурі; біля вільної опори воно сприймає поперечну силу лише після анкерування там нової нижньої арматури.
  ru: Нижняя арматура не учтена. Над промежуточной опорой ребро работает за счёт верхней арматуры; у свободной опоры оно воспринимает поперечную силу только после анкеровки там новой нижней арматуры.
from_each_end: {en: Strengthened length from each end of the cantilever, uk: Довжина підсилення від кожного кінця консолі, ru: Длина усиления от каждого конца консоли}
whole_cantilever:
  en: The stirrups run along the whole cantilever.
  uk: Хомути ставлять по всій довжині консолі.
  ru: Хомуты ставят по всей длине консоли.
