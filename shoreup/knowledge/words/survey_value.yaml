# Why a cell is refused or doubted. Each reason completes `refused` or `doubtful`.
refused: {en: "“{text}” is not used: {why}", uk: "«{text}» не використано: {why}", ru: "«{text}» не использовано: {why}"}
doubtful: {en: "“{text}”: {why}", uk: "«{text}»: {why}", ru: "«{text}»: {why}"}
with_unit: {en: "{value} {unit}", uk: "{value} {unit}", ru: "{value} {unit}"}

not_a_number:
  en: a number is expected, such as 0.5, 0.3-0.8 or up to 2.
  uk: очікується число, наприклад 0,5, 0,3-0,8 або до 2.
  ru: ожидается число, например 0,5, 0,3-0,8 или до 2.
not_whole:
  en: a whole number is expected.
  uk: очікується ціле число.
  ru: ожидается целое число.
needs_one_number:
  en: one number is expected here, as neither end of a range is the safe one.
  uk: тут потрібне одне число, бо жодна межа діапазону не є безпечною.
  ru: здесь нужно одно число, так как ни одна граница диапазона не является безопасной.
no_safe_end:
  en: it is open on the unsafe side. Give the measured or calculated value.
  uk: значення не обмежене з небезпечного боку. Вкажіть виміряне або розраховане.
  ru: значение не ограничено с опасной стороны. Укажите измеренное или рассчитанное.
open_ended:
  en: the true value may be much larger, so the degree found is only a lower bound. Measure it.
  uk: справжнє значення може бути значно більшим, тож знайдений ступінь — лише нижня межа. Виміряйте його.
  ru: настоящее значение может быть намного больше, поэтому найденная степень — лишь нижняя граница. Измерьте его.
ambiguous:
  en: "it could mean {decimal} or {thousands}. Type it without a thousands separator or with fewer decimals."
  uk: "це може означати {decimal} або {thousands}. Запишіть без роздільника тисяч або з меншою кількістю знаків."
  ru: "это может означать {decimal} или {thousands}. Запишите без разделителя тысяч или с меньшим числом знаков."
read_as:
  en: "read as {value}. Check that this is meant."
  uk: "прочитано як {value}. Перевірте, чи це так."
  ru: "прочитано как {value}. Проверьте, так ли это."
impossible:
  en: "the value must lie between {low} and {high}."
  uk: "значення має бути в межах від {low} до {high}."
  ru: "значение должно быть в пределах от {low} до {high}."
unlikely:
  en: "{value} is used, but it is outside the usual {low} to {high}. Check the figure and its unit."
  uk: "{value} використано, але це поза звичними межами від {low} до {high}. Перевірте число й одиницю."
  ru: "{value} использовано, но это вне обычных пределов от {low} до {high}. Проверьте число и единицу."
percent_sign:
  en: "a share is expected. Type {share} or {percent}%."
  uk: "очікується частка. Запишіть {share} або {percent}%."
  ru: "ожидается доля. Запишите {share} или {percent}%."
share_or_percent:
  en: "read as {value}%, less than one per cent. If it is a share of 1, type it as a percentage."
  uk: "прочитано як {value}%, тобто менше за один відсоток. Якщо це частка одиниці, запишіть її у відсотках."
  ru: "прочитано как {value}%, то есть меньше одного процента. Если это доля единицы, запишите её в процентах."
wrong_unit:
  en: its unit does not suit this column.
  uk: одиниця вимірювання не підходить для цього стовпця.
  ru: единица измерения не подходит для этого столбца.
header_unit:
  en: "the header's unit, {unit}, does not suit this column."
  uk: "одиниця в заголовку ({unit}) не підходить для цього стовпця."
  ru: "единица в заголовке ({unit}) не подходит для этого столбца."

not_a_fraction:
  en: a share of the span such as 1/120 is expected, or a length with its unit such as 25 mm.
  uk: очікується частка прольоту, наприклад 1/120, або довжина з одиницею, наприклад 25 мм.
  ru: ожидается доля пролёта, например 1/120, или длина с единицей, например 25 мм.
date:
  en: the spreadsheet has turned the entry into a date. Format the column as text and type it again.
  uk: табличний редактор перетворив запис на дату. Задайте стовпцю текстовий формат і введіть знову.
  ru: табличный редактор превратил запись в дату. Задайте столбцу текстовый формат и введите заново.
date_for_fraction:
  en: the spreadsheet has turned the fraction into a date or time, and it cannot be recovered for certain. Type it as L/25.
  uk: табличний редактор перетворив дріб на дату або час, і напевно відновити його не можна. Запишіть у вигляді L/25.
  ru: табличный редактор превратил дробь в дату или время, и достоверно восстановить её нельзя. Запишите в виде L/25.
recovered:
  en: "the spreadsheet had turned {value} into a date; it is read as that fraction."
  uk: "табличний редактор перетворив {value} на дату; прочитано як цей дріб."
  ru: "табличный редактор превратил {value} в дату; прочитано как эта дробь."
date_for_id:
  en: the spreadsheet may have turned this mark into a date.
  uk: можливо, табличний редактор перетворив цю марку на дату.
  ru: возможно, табличный редактор превратил эту марку в дату.
error_cell:
  en: the cell holds a spreadsheet error.
  uk: клітинка містить помилку табличного редактора.
  ru: ячейка содержит ошибку табличного редактора.
formula:
  en: it is a formula with no stored result. Type the value, or open the workbook in a spreadsheet and save it.
  uk: це формула без збереженого результату. Введіть значення або відкрийте книгу в табличному редакторі та збережіть.
  ru: это формула без сохранённого результата. Введите значение или откройте книгу в табличном редакторе и сохраните.
too_long:
  en: it is too long for a value. Free text belongs in the notes.
  uk: запис задовгий для значення. Довільний текст пишіть у примітці.
  ru: запись слишком длинная для значения. Произвольный текст пишите в примечании.

not_a_flag:
  en: yes or no is expected.
  uk: очікується «так» або «ні».
  ru: ожидается «да» или «нет».
not_a_choice:
  en: "one of these is expected: {known}."
  uk: "очікується одне зі значень: {known}."
  ru: "ожидается одно из значений: {known}."
one_choice:
  en: only one value fits here. Give each defect a row of its own.
  uk: тут можливе лише одне значення. Кожен дефект записуйте окремим рядком.
  ru: здесь возможно только одно значение. Каждый дефект записывайте отдельной строкой.

not_concrete:
  en: a concrete class is expected, such as B25 or C20/25.
  uk: очікується клас бетону, наприклад В25 або С20/25.
  ru: ожидается класс бетона, например В25 или С20/25.
concrete_mark:
  en: "the old mark M{mark} is a mean strength, and is read as class {value}†. If tests or drawings give a class, write that."
  uk: "стару марку М{mark} (середня міцність) прочитано як клас {value}†. Якщо випробування чи креслення дають клас, вкажіть його."
  ru: "старая марка М{mark} (средняя прочность) прочитана как класс {value}†. Если испытания или чертежи дают класс, укажите его."
lightweight:
  en: Lightweight concrete is not calculated, as the tabled stiffness, tensile strength and heating are those of normal concrete.
  uk: Легкий бетон не розраховується, бо табличні жорсткість, міцність на розтяг і прогрівання стосуються важкого бетону.
  ru: Лёгкий бетон не рассчитывается, так как табличные жёсткость, прочность на растяжение и прогрев относятся к тяжёлому бетону.
not_rebar:
  en: "one bar class is expected: A-I to A-VI, {known}."
  uk: "очікується один клас арматури: від А-I до А-VI, {known}."
  ru: "ожидается один класс арматуры: от А-I до А-VI, {known}."
not_steel:
  en: a steel class is expected, such as C245.
  uk: очікується клас сталі, наприклад С245.
  ru: ожидается класс стали, например С245.
not_bars:
  en: the number of bars and their diameter are expected, such as 4d25 or 2d22+1d20.
  uk: очікується кількість і діаметр стрижнів, наприклад 4Ø25 або 2Ø22+1Ø20.
  ru: ожидается число и диаметр стержней, например 4Ø25 или 2Ø22+1Ø20.
not_stirrups:
  en: the number of legs, the diameter and one spacing are expected, such as 2d8@200.
  uk: очікується кількість гілок, діаметр і один крок, наприклад 2Ø8@200.
  ru: ожидается число ветвей, диаметр и один шаг, например 2Ø8@200.
impossible_bars:
  en: that number or diameter of bars is impossible.
  uk: така кількість або діаметр стрижнів неможливі.
  ru: такое число или диаметр стержней невозможны.
unusual_diameter:
  en: "{diameter} mm is used, but it is not a standard diameter."
  uk: "{diameter} мм використано, але такого діаметра немає в сортаменті."
  ru: "{diameter} мм использовано, но такого диаметра нет в сортаменте."
close_spacing:
  en: "the spacing is under {low} mm. Give it in millimetres, or add its unit."
  uk: "крок менший за {low} мм. Вкажіть його в міліметрах або додайте одиницю."
  ru: "шаг меньше {low} мм. Укажите его в миллиметрах или добавьте единицу."
class_not_read:
  en: the bar class is not read from this cell. Give it in its own column.
  uk: клас арматури з цієї клітинки не читається. Вкажіть його в окремому стовпці.
  ru: класс арматуры из этой ячейки не читается. Укажите его в отдельном столбце.
part_unread:
  en: "read only in part. Not known, and not used: {parts}. These are known: {known}."
  uk: "прочитано лише частково. Невідоме й не використане: {parts}. Відомі значення: {known}."
  ru: "прочитано лишь частично. Неизвестно и не использовано: {parts}. Известные значения: {known}."
assumed:
  en: "the {column} is taken to be {value}. If it is not, use a plain name and fill in that column."
  uk: "прийнято, що {column} — {value}. Якщо це не так, залиште загальну назву й заповніть цей стовпець."
  ru: "принято, что {column} — {value}. Если это не так, оставьте общее название и заполните этот столбец."
count_or_percent:
  en: "read as {value}%, though neither the cell nor its header says %. If it is a count or a grade, the damage may be far worse: give the percentage, with its sign."
  uk: "прочитано як {value}%, хоча знака % немає ні в клітинці, ні в заголовку. Якщо це кількість або бал, пошкодження може бути значно більшим: вкажіть відсоток зі знаком %."
  ru: "прочитано как {value}%, хотя знака % нет ни в ячейке, ни в заголовке. Если это количество или балл, повреждение может быть намного больше: укажите процент со знаком %."
raised_digit:
  en: a raised or small digit stands beside the number. Type the plain number, with no power or footnote sign.
  uk: біля числа стоїть надрядкова чи дрібна цифра. Запишіть саме число, без степеня чи знака виноски.
  ru: рядом с числом стоит надстрочная или мелкая цифра. Запишите само число, без степени или знака сноски.
mild_bars:
  en: R marks plain mild steel. See that the bar class says so too.
  uk: літера R означає гладку м’яку сталь. Перевірте, чи відповідає цьому клас арматури.
  ru: буква R означает гладкую мягкую сталь. Проверьте, соответствует ли этому класс арматуры.
legs_assumed:
  en: "{legs} legs are assumed. If there is another number, put it first, as in 1d8@200."
  uk: "прийнято {legs} гілки. Якщо їх інша кількість, вкажіть її спочатку, наприклад 1Ø8 крок 200."
  ru: "приняты {legs} ветви. Если их число иное, укажите его в начале, например 1Ø8 шаг 200."
spaced_bars:
  en: "bars at a spacing are counted across the {column}. Give that, or the number of bars."
  uk: "щоб порахувати стрижні за кроком, потрібна {column}. Вкажіть її або кількість стрижнів."
  ru: "чтобы сосчитать стержни по шагу, нужна {column}. Укажите её или число стержней."
width_first:
  en: "read as {b} mm wide and {h} mm deep in the plane of bending. If it is the other way round, turn the figures."
  uk: "прочитано як ширину {b} мм і висоту {h} мм у площині згину. Якщо навпаки, поміняйте числа місцями."
  ru: "прочитано как ширина {b} мм и высота {h} мм в плоскости изгиба. Если наоборот, поменяйте числа местами."
size_not_read:
  en: "the size {size} is not taken as the section. Give the section in its own columns."
  uk: "розмір {size} не прийнято як переріз. Вкажіть переріз в окремих стовпцях."
  ru: "размер {size} не принят как сечение. Укажите сечение в отдельных столбцах."
direction_unclear:
  en: For this kind of element, vertical or horizontal does not tell the crack's type. Say whether it runs along or across the member.
  uk: Для такого елемента слова «вертикальна» чи «горизонтальна» не визначають тип тріщини. Вкажіть, поздовжня вона чи поперечна.
  ru: Для такого элемента слова «вертикальная» или «горизонтальная» не определяют тип трещины. Укажите, продольная она или поперечная.
from_cover:
  en: "“{column}” is taken as cover + link + half a bar = {cover} + {link} + {bar}/2 = {value} mm†, for one row of bars. Give it yourself if they lie otherwise."
  uk: "«{column}» прийнято як захисний шар + хомут + пів стрижня = {cover} + {link} + {bar}/2 = {value} мм†, для одного ряду стрижнів. Якщо вони лежать інакше, вкажіть це значення самі."
  ru: "«{column}» принято как защитный слой + хомут + полстержня = {cover} + {link} + {bar}/2 = {value} мм†, для одного ряда стержней. Если они лежат иначе, укажите это значение сами."
cover_two_rows:
  en: "The bars do not fit in one row, so the cover does not locate their centre. Give “{column}”."
  uk: "Стрижні не вміщуються в один ряд, тому захисний шар не визначає їхнього центра. Вкажіть «{column}»."
  ru: "Стержни не помещаются в один ряд, поэтому защитный слой не определяет их центр. Укажите «{column}»."
other_use:
  en: "{why} For an industrial or any other use, leave it blank and give the imposed load in imposed_kpa."
  uk: "{why} Для виробничого чи іншого призначення залиште його порожнім і задайте змінне навантаження в imposed_kpa."
  ru: "{why} Для производственного или иного назначения оставьте его пустым и задайте временную нагрузку в imposed_kpa."
