# Concrete beams and slabs as they stand.
heading_shear: {en: Shear after the repair, uk: Поперечна сила після підсилення, ru: Поперечная сила после усиления}
design_moment: {en: Design moment, uk: Розрахунковий момент, ru: Расчётный момент}
design_shear: {en: Design shear force, uk: Розрахункова поперечна сила, ru: Расчётная поперечная сила}
total_shear: {en: Shear force after the repair, uk: Поперечна сила після підсилення, ru: Поперечная сила после усиления}
top_class: {en: "Design strength of the top bars, {name}", uk: "Розрахунковий опір верхньої арматури {name}", ru: "Расчётное сопротивление верхней арматуры {name}"}
effective_depth: {en: Effective depth, uk: Робоча висота перерізу, ru: Рабочая высота сечения}
old_effective_depth: {en: Effective depth before the repair, uk: Робоча висота до підсилення, ru: Рабочая высота до усиления}
short_stirrups: {en: "Force in the old stirrups per unit length, as they cross the old depth only", uk: "Зусилля в наявних хомутах на одиницю довжини з урахуванням того, що вони перетинають лише стару висоту", ru: "Усилие в существующих хомутах на единицу длины с учётом того, что они пересекают только прежнюю высоту"}
yielding_depth: {en: Depth of the compression zone with all tension bars yielding, uk: Висота стиснутої зони за текучості всієї розтягнутої арматури, ru: Высота сжатой зоны при текучести всей растянутой арматуры}
ductility: {en: The bars yield before the concrete crushes, uk: Обмеження висоти стиснутої зони, ru: Ограничение высоты сжатой зоны}
bending_check: {en: Strength in bending, uk: Міцність нормального перерізу, ru: Прочность нормального сечения}
shear_check: {en: Strength in shear, uk: Міцність похилого перерізу, ru: Прочность наклонного сечения}
strut_check: {en: Strength of the strut between inclined cracks, uk: Міцність смуги між похилими тріщинами, ru: Прочность полосы между наклонными трещинами}
over_reinforced:
  en: The section is over-reinforced, so only as much tension steel is counted as keeps x at ξR·h0.
  uk: Переріз переармований, тому враховано лише ту розтягнуту арматуру, за якої x = ξR·h0.
  ru: Сечение переармировано, поэтому учтена лишь та растянутая арматура, при которой x = ξR·h0.
compression_bars_left_out:
  en: Compression bars are counted only so far as the compression zone stays twice as deep as they lie.
  uk: Стиснуту арматуру враховано лише настільки, щоб висота стиснутої зони була не меншою за 2a′.
  ru: Сжатая арматура учтена лишь настолько, чтобы высота сжатой зоны была не меньше 2a′.

web_width: {en: Width of the web, uk: Ширина ребра, ru: Ширина ребра}
burnt_width: {en: Width of the web lost to fire, uk: "Ширина ребра, втрачена через пожежу", ru: "Ширина ребра, потерянная из-за пожара"}
old_tensile: {en: Tensile strength of the old concrete, uk: Опір наявного бетону розтягу, ru: Сопротивление существующего бетона растяжению}
heat_in_tension: {en: Factor on concrete in tension after heating, uk: Коефіцієнт зниження опору бетону розтягу після нагрівання, ru: Коэффициент снижения сопротивления бетона растяжению после нагрева}
stirrup_strength: {en: Design strength of the stirrups, uk: Розрахунковий опір хомутів, ru: Расчётное сопротивление хомутов}
stirrup_area: {en: Area of the legs of one stirrup, uk: Площа гілок одного хомута, ru: Площадь ветвей одного хомута}
stirrup_spacing: {en: Spacing of the stirrups, uk: Крок хомутів, ru: Шаг хомутов}
stirrups_left: {en: Share of the stirrups' area left after rust, uk: Частка площі хомутів після корозії, ru: Доля площади хомутов после коррозии}
crushing: {en: Compressive strength times the width of the web, uk: Добуток опору стиску на ширину ребра, ru: Произведение сопротивления сжатию на ширину ребра}
cracking: {en: Tensile strength times the width of the web, uk: Добуток опору розтягу на ширину ребра, ru: Произведение сопротивления растяжению на ширину ребра}
intensity: {en: Force in the stirrups per unit length, uk: Зусилля в хомутах на одиницю довжини, ru: Усилие в хомутах на единицу длины}
crack_factor: {en: Factor for existing inclined cracks, uk: Коефіцієнт для наявних похилих тріщин, ru: Коэффициент для имеющихся наклонных трещин}
strut_capacity: {en: Shear that the strut bears, uk: Гранична поперечна сила за смугою між тріщинами, ru: Предельная поперечная сила по полосе между трещинами}
shear_capacity: {en: Shear that the inclined section bears, uk: Гранична поперечна сила похилого перерізу, ru: Предельная поперечная сила наклонного сечения}
plain_concrete_shear: {en: Shear that the concrete bears without stirrups, uk: "Поперечна сила, яку сприймає бетон без хомутів", ru: "Поперечная сила, воспринимаемая бетоном без хомутов"}
light_stirrups: {en: "The concrete's term, marked down for light stirrups", uk: Знижене значення для бетону за слабких хомутів, ru: Сниженное значение для бетона при слабых хомутах}
worst_projection: {en: Projection of the weakest inclined section, uk: Проєкція найнебезпечнішого похилого перерізу, ru: Проекция наиболее опасного наклонного сечения}
concrete_share: {en: Shear borne by the concrete, uk: "Поперечна сила, яку сприймає бетон", ru: "Поперечная сила, воспринимаемая бетоном"}
stirrup_share: {en: Shear borne by the stirrups, uk: "Поперечна сила, яку сприймають хомути", ru: "Поперечная сила, воспринимаемая хомутами"}
between_stirrups: {en: Shear that opens a crack between two stirrups, uk: Гранична поперечна сила для тріщини між двома хомутами, ru: Предельная поперечная сила для трещины между двумя хомутами}
web_carries_nothing:
  en: No main bars are left to hold the web together, so it carries no shear.
  uk: Робочої арматури не залишилося, тому ребро не сприймає поперечної сили.
  ru: Рабочей арматуры не осталось, поэтому ребро не воспринимает поперечную силу.

moment_restored:
  en: No moment is given, so the bending capacity before the damage is restored.
  uk: Момент не задано, тому відновлюється міцність на згин, що була до пошкодження.
  ru: Момент не задан, поэтому восстанавливается прочность на изгиб, бывшая до повреждения.
shear_restored:
  en: No shear force is given, so the shear capacity before the damage is taken as the demand.
  uk: Поперечну силу не задано, тому за розрахункову взято міцність похилого перерізу до пошкодження.
  ru: Поперечная сила не задана, поэтому за расчётную принята прочность наклонного сечения до повреждения.
shear_sign:
  en: The shear force is negative; its magnitude is taken, as the web works alike either way.
  uk: Поперечна сила від’ємна; узято її модуль, бо ребро працює однаково в обох напрямках.
  ru: Поперечная сила отрицательна; взят её модуль, так как ребро работает одинаково в обоих направлениях.
shear_below_statics:
  en: "Confirm the shear force: any load that gives this moment on this span gives at least 2M/L = {least} kN. The smaller force was used as given."
  uk: "Перевірте поперечну силу: будь-яке навантаження, що дає цей момент на цьому прольоті, дає щонайменше 2M/L = {least} кН. У розрахунку взято задану, меншу силу."
  ru: "Проверьте поперечную силу: любая нагрузка, дающая этот момент на этом пролёте, даёт не менее 2M/L = {least} кН. В расчёте принята заданная, меньшая сила."
flange_counted:
  en: "A flange {width} mm wide is counted."
  uk: "Враховано полицю завширшки {width} мм."
  ru: "Учтена полка шириной {width} мм."
top_class_blank:
  en: "The class of the top bars is not recorded; they are calculated at {strength} MPa."
  uk: "Клас верхньої арматури не вказано; її розраховано з опором {strength} МПа."
  ru: "Класс верхней арматуры не указан; она рассчитана с сопротивлением {strength} МПа."
stirrup_class_blank:
  en: "The class of the stirrups is not recorded, so they are calculated as {name}."
  uk: "Клас хомутів не вказано, тому їх розраховано як {name}."
  ru: "Класс хомутов не указан, поэтому они рассчитаны как {name}."
slab_without_stirrups:
  en: No stirrups are recorded, so the concrete alone carries the shear.
  uk: Хомутів не вказано, тому поперечну силу сприймає лише бетон.
  ru: Хомуты не указаны, поэтому поперечную силу воспринимает только бетон.
stirrups_unbroken:
  en: The stirrups across the inclined crack are taken as unbroken. Open the crack up to confirm it, and enter only the legs that are whole.
  uk: Хомути в похилій тріщині прийнято цілими. Розкрийте їх для перевірки та вкажіть лише цілі гілки.
  ru: Хомуты в наклонной трещине приняты целыми. Вскройте их для проверки и укажите только целые ветви.
crack_may_be_inclined:
  en: The direction of a crack is not recorded, so for shear it is taken as inclined.
  uk: Напрямок тріщини не вказано, тому в розрахунку на поперечну силу її прийнято похилою.
  ru: Направление трещины не указано, поэтому в расчёте на поперечную силу она принята наклонной.
heated_in_tension:
  en: The heat tables give no tensile strength, so it takes the lower of the factors on compressive strength and on stiffness (own reading).
  uk: У таблицях нагрівання немає опору розтягу, тому для нього взято менший із коефіцієнтів для міцності на стиск і модуля пружності (власне тлумачення).
  ru: В таблицах нагрева нет сопротивления растяжению, поэтому для него взят меньший из коэффициентов для прочности на сжатие и модуля упругости (собственное толкование).
corrosion_at_worst_section:
  en: The corrosion is taken as that at the bars' thinnest section. An average loss overstates the capacity of pitted bars, and lost bond is not calculated.
  uk: Корозію прийнято як втрату в найтоншому перерізі стрижнів. Середня втрата завищує міцність за виразкової корозії, а втрату зчеплення не розраховано.
  ru: Коррозия принята как потеря в самом тонком сечении стержней. Средняя потеря завышает прочность при язвенной коррозии, а потеря сцепления не рассчитана.
rusty_wire:
  en: High-tensile wire that has begun to rust is not counted.
  uk: Високоміцний дріт зі слідами корозії не враховано.
  ru: Высокопрочная проволока со следами коррозии не учтена.

shear_unchecked: {en: Shear is not checked for lack of data., uk: Поперечну силу не перевірено через брак даних., ru: Поперечная сила не проверена из-за нехватки данных.}
ask_shear:
  en: "{what}: needed to check the repaired member in shear."
  uk: "{what}: потрібно для перевірки підсиленого елемента на поперечну силу."
  ru: "{what}: нужно для проверки усиленного элемента на поперечную силу."
ask_crack_type:
  en: Record whether the crack is inclined; that lowers the shear capacity.
  uk: Запишіть, чи тріщина похила; це знижує міцність похилого перерізу.
  ru: Запишите, наклонная ли трещина; это снижает прочность наклонного сечения.
short_in_shear:
  en: "With this repair alone the member is short in shear: {demand} kN against a capacity of {capacity} kN. It needs separate shear strengthening for {demand} kN."
  uk: "Самого цього підсилення недостатньо для поперечної сили: {demand} кН за несучої здатності {capacity} кН. Потрібне окреме підсилення похилих перерізів на {demand} кН."
  ru: "Одного этого усиления недостаточно для поперечной силы: {demand} кН при несущей способности {capacity} кН. Нужно отдельное усиление наклонных сечений на {demand} кН."
loss_unmeasured:
  en: The damage shows in no measured loss, so only the design action can tell whether the member is still strong enough. Give it; strengthening may then prove unnecessary.
  uk: Пошкодження не дало виміряних втрат, тому лише розрахункове зусилля покаже, чи достатня міцність. Вкажіть його; підсилення може виявитися зайвим.
  ru: Повреждение не дало измеренных потерь, поэтому только расчётное усилие покажет, достаточна ли прочность. Укажите его; усиление может оказаться ненужным.
moment_of_higher_load:
  en: The shear force is more than the member was built for, so the moment may have grown too. Give it.
  uk: Поперечна сила більша за початкову несучу здатність, тож момент теж міг зрости. Вкажіть його.
  ru: Поперечная сила больше исходной несущей способности, так что момент тоже мог вырасти. Укажите его.
shear_of_higher_load:
  en: The moment is more than the member was built for, so the shear force of the new load is needed too.
  uk: Момент більший за початкову несучу здатність, тому потрібна й поперечна сила від нового навантаження.
  ru: Момент больше исходной несущей способности, поэтому нужна и поперечная сила от новой нагрузки.

hogging:
  en: "The span moment must be sagging. Give a hogging moment in m_support_knm, with the top bars and span_type."
  uk: "Пролітний момент має бути додатним. Опорний момент задайте в m_support_knm, разом із верхньою арматурою та span_type."
  ru: "Пролётный момент должен быть положительным. Опорный момент задайте в m_support_knm, вместе с верхней арматурой и span_type."
axial_force:
  en: Beams and slabs are calculated without an axial force. If this member is compressed, set its stress to compression.
  uk: Балки й плити розраховуються без поздовжньої сили. Якщо елемент стиснутий, вкажіть вид напруження «стиск».
  ru: Балки и плиты рассчитываются без продольной силы. Если элемент сжат, укажите вид напряжения «сжатие».
zero_demand:
  en: A design action of zero cannot be right for a beam or slab. Give the real one, or leave the cell blank to restore the original capacity.
  uk: Нульове розрахункове зусилля для балки чи плити неможливе. Вкажіть справжнє або залиште клітинку порожньою, щоб відновити початкову несучу здатність.
  ru: Нулевое расчётное усилие для балки или плиты невозможно. Укажите настоящее или оставьте ячейку пустой, чтобы восстановить исходную несущую способность.
need_not_calculated:
  en: A beam or slab is calculated for bending and shear only.
  uk: Балку чи плиту розраховують лише на згин і поперечну силу.
  ru: Балка или плита рассчитывается только на изгиб и поперечную силу.
bars_on_wrong_side:
  en: The main bars must lie below the section's centroid and the top bars above it; check the depth and the distances to the bars.
  uk: Робоча арматура має бути нижче за центр ваги перерізу, а верхня — вище; перевірте висоту й відстані до стрижнів.
  ru: Рабочая арматура должна быть ниже центра тяжести сечения, а верхняя — выше; проверьте высоту и расстояния до стержней.
prestress_wanted:
  en: A prestressed member cannot be calculated without its prestress after losses, on which the limit depth of its compression zone depends.
  uk: Попередньо напружений елемент не можна розрахувати без напруження після втрат, бо від нього залежить гранична висота стиснутої зони.
  ru: Предварительно напряжённый элемент нельзя рассчитать без напряжения после потерь, так как от него зависит граничная высота сжатой зоны.
prestress_too_high:
  en: "The prestress is above the bars' design strength of {strength} MPa; check it and the bar class."
  uk: "Попереднє напруження перевищує розрахунковий опір арматури {strength} МПа; перевірте його та клас арматури."
  ru: "Предварительное напряжение превышает расчётное сопротивление арматуры {strength} МПа; проверьте его и класс арматуры."
prestress_after_fire:
  en: The limit depth of the compression zone is taken from the recorded prestress. Heat relaxes prestressed bars well before it weakens them, and that loss is not calculated. Enter what is left after the fire, or 0 if it is not known.
  uk: Граничну висоту стиснутої зони визначено за вказаним попереднім напруженням. Нагрівання знижує його значно раніше, ніж міцність арматури, і ці втрати не розраховано. Вкажіть напруження, що залишилося після пожежі, або 0, якщо воно невідоме.
  ru: Граничная высота сжатой зоны определена по указанному предварительному напряжению. Нагрев снижает его значительно раньше, чем прочность арматуры, и эти потери не рассчитаны. Укажите напряжение, оставшееся после пожара, или 0, если оно неизвестно.
ordinary_class:
  en: "Stirrups and top bars of class {name} are not tabled; enter the nearest weaker one of {known}."
  uk: "Для хомутів і верхньої арматури класу {name} немає табличних даних; вкажіть найближчий слабший із {known}."
  ru: "Для хомутов и верхней арматуры класса {name} нет табличных данных; укажите ближайший более слабый из {known}."
flange_cut:
  en: "Of the {whole} mm flange, {width} mm is counted: its overhangs are taken as free, and are limited by their thickness and by the span."
  uk: "Із полиці завширшки {whole} мм враховано {width} мм: звиси прийнято консольними й обмежено за їхньою товщиною та прольотом."
  ru: "Из полки шириной {whole} мм учтено {width} мм: свесы приняты консольными и ограничены по их толщине и пролёту."
flange_without_span:
  en: "The span is not given, so the flange's overhangs are taken as short enough for it."
  uk: "Проліт не задано, тому звиси полиці за ним не обмежено."
  ru: "Пролёт не задан, поэтому свесы полки по нему не ограничены."
moment_of_wider_flange:
  en: "The beam may have been designed with a wider flange, so the moment to restore is taken with {width} mm. The real moment may allow a lighter repair."
  uk: "Балку могли запроєктувати з ширшою полицею, тому відновлюваний момент узято за ширини {width} мм. Дійсний момент може дати легше підсилення."
  ru: "Балка могла быть запроектирована с более широкой полкой, поэтому восстанавливаемый момент взят при ширине {width} мм. Действительный момент может дать более лёгкое усиление."
held_to_cap:
  en: "In the strengthened section, the old concrete and the old bars each count for at most {percent} % of their original force (own reading)."
  uk: "У підсиленому перерізі наявні бетон і арматуру враховано кожне не більш як на {percent} % початкового зусилля (власне тлумачення)."
  ru: "В усиленном сечении существующие бетон и арматура учтены каждый не более чем на {percent} % исходного усилия (собственное толкование)."
unrepaired_share:
  en: "In sagging with nothing added, the old material is counted at {share} of its strength, for cracks or sag that remove no area (own reading)."
  uk: "У прольотному перерізі без підсилення опір наявних матеріалів узято з коефіцієнтом {share} через тріщини або прогин, що не зменшують площі (власне тлумачення)."
  ru: "В пролётном сечении без усиления сопротивление существующих материалов взято с коэффициентом {share} из-за трещин или прогиба, не уменьшающих площади (собственное толкование)."
jacket_moment:
  en: "Moment from the weight of the jackets at the supports"
  uk: "Момент від ваги обойм біля опор"
  ru: "Момент от веса обойм у опор"
shear_left_open:
  en: "The repair leaves the member short in shear. Give the design shear force, so that strengthening in shear can be chosen."
  uk: "Після підсилення міцності на поперечну силу бракує. Задайте розрахункову поперечну силу, щоб дібрати підсилення похилих перерізів."
  ru: "После усиления прочности на поперечную силу не хватает. Задайте расчётную поперечную силу, чтобы подобрать усиление наклонных сечений."
web_cap:
  en: "Most that each part of a severely damaged web counts for"
  uk: "Найбільша врахована частка кожної складової сильно пошкодженого ребра"
  ru: "Наибольшая учитываемая доля каждой составляющей сильно повреждённого ребра"
rust_share: {en: Share of the main bars' area lost to rust, uk: "Частка площі робочої арматури, втрачена через корозію", ru: "Доля площади рабочей арматуры, утраченная из-за коррозии"}
thickest_bar: {en: Diameter of the thickest bar, uk: Діаметр найтовщого стрижня, ru: Диаметр самого толстого стержня}
rust_depth: {en: Depth of rust all round a bar, uk: Глибина корозії по периметру стрижня, ru: Глубина коррозии по периметру стержня}
stirrup_rust_estimated:
  en: The stirrups' corrosion is not recorded. They are taken to have rusted as deep as the main bars, and lie outside them, so measure it.
  uk: Корозію хомутів не записано. Її глибину прийнято такою, як у робочої арматури; хомути лежать ближче до поверхні, тому виміряйте її.
  ru: Коррозия хомутов не записана. Её глубина принята такой же, как у рабочей арматуры; хомуты лежат ближе к поверхности, поэтому измерьте её.
stirrups_burnt: {en: The stirrups lie in the burnt layer and are not counted., uk: "Хомути лежать в обгорілому шарі, тому їх не враховано.", ru: Хомуты лежат в обгоревшем слое и не учтены.}
web_as_built: {en: "The web as built, without and with an inclined crack:", uk: "Ребро до пошкодження, без похилої тріщини та з нею:", ru: "Ребро до повреждения, без наклонной трещины и с ней:"}
web_uncracked: {en: Capacity of the web as built, uk: Несуча здатність ребра до пошкодження, ru: Несущая способность ребра до повреждения}
web_cracked: {en: Capacity of the same web with an inclined crack, uk: Несуча здатність того самого ребра з похилою тріщиною, ru: Несущая способность того же ребра с наклонной трещиной}
web_tied_anew:
  en: The old bars are not counted, so the concrete carries shear only if the new bars are anchored on the supports.
  uk: Наявну арматуру не враховано, тому бетон сприймає поперечну силу, лише якщо нову арматуру заанкерено на опорах.
  ru: Существующая арматура не учтена, поэтому бетон воспринимает поперечную силу, только если новая арматура заанкерена на опорах.
fatigue: {en: fatigue, uk: витривалість, ru: выносливость}
