without_labour:
  en: "Degree of damage to the building: {degree}."
  uk: "Ступінь пошкодження будівлі: {degree}."
  ru: "Степень повреждения здания: {degree}."
labour_between:
  en: "Degree of damage to the building: {degree}. Restoring it takes about {low}–{high} % of the labour of building it."
  uk: "Ступінь пошкодження будівлі: {degree}. Трудовитрати на відновлення становлять близько {low}–{high} % трудовитрат на будівництво."
  ru: "Степень повреждения здания: {degree}. Трудозатраты на восстановление составляют около {low}–{high} % трудозатрат на строительство."
labour_over:
  en: "Degree of damage to the building: {degree}. Restoring it takes over {low} % of the labour of building it."
  uk: "Ступінь пошкодження будівлі: {degree}. Трудовитрати на відновлення перевищують {low} % трудовитрат на будівництво."
  ru: "Степень повреждения здания: {degree}. Трудозатраты на восстановление превышают {low} % трудозатрат на строительство."
provisional:
  en: "Provisional. {verdict}"
  uk: "Попередня оцінка. {verdict}"
  ru: "Предварительная оценка. {verdict}"
method:
  en: "Own reading of NIISK table 1: a group's share counts its severe and total elements, a share between two bands takes the worse, any damage below the first band is light, and the building takes its worst load-bearing group."
  uk: "Власне тлумачення табл. 1 НДІБК: у частку групи входять елементи із сильним і повним ступенем, частку між двома інтервалами віднесено до гіршого, будь-які пошкодження нижче першого інтервалу вважаються слабкими, а будівлю оцінено за найгіршою несучою групою."
  ru: "Собственное толкование табл. 1 НИИСК: в долю группы входят элементы с сильной и полной степенью, доля между двумя интервалами отнесена к худшему, любые повреждения ниже первого интервала считаются слабыми, а здание оценено по худшей несущей группе."
not_counted:
  en: "The project file gives no count for: {groups}. A share of the elements surveyed is too high if the survey lists only damaged ones."
  uk: "У файлі проєкту немає кількості елементів для груп: {groups}. Частку визначено від обстежених елементів; вона завищена, якщо у відомості є лише пошкоджені."
  ru: "В файле проекта нет количества элементов для групп: {groups}. Доля определена от обследованных элементов; она завышена, если в ведомости только повреждённые."
count_too_low:
  en: "{group}: the survey lists more elements than the project file counts, so the number surveyed is used."
  uk: "{group}: у відомості більше елементів, ніж указано у файлі проєкту, тому взято кількість обстежених."
  ru: "{group}: в ведомости больше элементов, чем указано в файле проекта, поэтому взято число обследованных."
not_inspected:
  en: "Elements not inspected or with refused cells: {count}. They may worsen the verdict."
  uk: "Елементів без обстеження або з відхиленими клітинками: {count}. Вони можуть погіршити оцінку."
  ru: "Элементов без обследования или с отклонёнными ячейками: {count}. Они могут ухудшить оценку."
not_graded:
  en: "Elements with recorded damage that was not graded: {count}. They may worsen the verdict."
  uk: "Елементів із записаними, але не оціненими пошкодженнями: {count}. Вони можуть погіршити оцінку."
  ru: "Элементов с записанными, но не оценёнными повреждениями: {count}. Они могут ухудшить оценку."
left_out:
  en: "NOT ASSESSED, and so left out of the verdict: {names}. The damage to the building may be worse."
  uk: "НЕ ОЦІНЕНО, а тому не враховано в оцінці будівлі: {names}. Пошкодження будівлі можуть бути важчими."
  ru: "НЕ ОЦЕНЕНО и потому не учтено в оценке здания: {names}. Повреждения здания могут быть тяжелее."
sheet: {en: "sheet “{sheet}”", uk: "аркуш «{sheet}»", ru: "лист «{sheet}»"}
row_of_sheet: {en: "row {row} of sheet “{sheet}”", uk: "рядок {row} аркуша «{sheet}»", ru: "строка {row} листа «{sheet}»"}
with_reason: {en: "{verdict} {reason}", uk: "{verdict} {reason}", ru: "{verdict} {reason}"}
no_bearing_elements:
  en: No load-bearing element was assessed, and walls alone do not set the degree of the building.
  uk: Не оцінено жодного несучого елемента, а лише за стінами ступінь пошкодження будівлі не визначають.
  ru: Не оценён ни один несущий элемент, а только по стенам степень повреждения здания не определяют.
undetermined: {en: not determined, uk: не визначено, ru: не определена}
storeys_assumed:
  en: "The project file does not give the number of storeys; {storeys} is taken from the survey."
  uk: "У файлі проєкту не вказано кількість поверхів; за відомістю прийнято {storeys}."
  ru: "В файле проекта не указано число этажей; по ведомости принято {storeys}."
storeys_exceeded:
  en: "The project file gives {storeys} as the number of storeys, but the survey reaches storey {found}."
  uk: "У файлі проєкту кількість поверхів дорівнює {storeys}, але у відомості є поверх {found}."
  ru: "В файле проекта число этажей равно {storeys}, но в ведомости есть этаж {found}."
not_about_safety:
  en: "{verdict} This grades the extent of the damage, not safety. Elements at risk of collapse: {count}."
  uk: "{verdict} Це оцінка обсягу пошкоджень, а не безпеки. Елементів із загрозою обвалення: {count}."
  ru: "{verdict} Это оценка объёма повреждений, а не безопасности. Элементов с угрозой обрушения: {count}."
at_risk:
  en: "{verdict} Elements at risk of collapse: {count}."
  uk: "{verdict} Елементів із загрозою обвалення: {count}."
  ru: "{verdict} Элементов с угрозой обрушения: {count}."
needs_counts:
  en: "Concrete and steel elements surveyed: {surveyed}, of them badly damaged: {bad}. To grade the extent of the damage to the building, give the number of its elements under `counts` in the project file, for: {kinds}."
  uk: "Обстежено залізобетонних і сталевих елементів: {surveyed}, з них тяжко пошкоджених: {bad}. Щоб оцінити обсяг пошкоджень будівлі, вкажіть кількість її елементів у розділі `counts` файлу проєкту. Бракує: {kinds}."
  ru: "Обследовано железобетонных и стальных элементов: {surveyed}, из них тяжело повреждённых: {bad}. Чтобы оценить объём повреждений здания, укажите количество его элементов в разделе `counts` файла проекта. Не хватает: {kinds}."
without_degree:
  en: "Load-bearing elements that are not of concrete or steel: {count}. They have a category, but do not count towards the building's degree."
  uk: "Несучих елементів не із залізобетону чи сталі: {count}. Вони мають категорію, але на ступінь пошкодження будівлі не впливають."
  ru: "Несущих элементов не из железобетона или стали: {count}. Они имеют категорию, но на степень повреждения здания не влияют."
no_concrete_or_steel:
  en: It rests on load-bearing concrete and steel, and none was assessed.
  uk: Його визначають за несучими залізобетонними та сталевими елементами, а таких не оцінено.
  ru: Её определяют по несущим железобетонным и стальным элементам, а такие не оценены.

condition:
  en: "Condition of the building, by its worst load-bearing element: {category}."
  uk: "Технічний стан будівлі за найгіршим несучим елементом: {category}."
  ru: "Техническое состояние здания по худшему несущему элементу: {category}."
condition_open:
  en: "Condition of the building, by its worst load-bearing element: {category}. It may prove to be {top}."
  uk: "Технічний стан будівлі за найгіршим несучим елементом: {category}. Після уточнення стан може виявитися «{top}»."
  ru: "Техническое состояние здания по худшему несущему элементу: {category}. После уточнения состояние может оказаться «{top}»."
as_decided:
  en: This follows the categories that the engineer decided.
  uk: Враховано категорії, які прийняв інженер.
  ru: Учтены категории, принятые инженером.
war_damage:
  en: "War damage of {percent} %: category {category}, {outcome}."
  uk: "Пошкодження внаслідок бойових дій {percent} %: категорія {category}, {outcome}."
  ru: "Повреждения вследствие боевых действий {percent} %: категория {category}, {outcome}."

caution_urgent:
  en: "To be made safe at once: {names}."
  uk: "Негайно вжити заходів безпеки: {names}."
  ru: "Немедленно принять меры безопасности: {names}."
caution_surveyor:
  en: "An emergency by the surveyor's own category, though not by the findings recorded: {names}."
  uk: "Аварійні за категорією з обстеження, хоча записані ознаки цього не показують: {names}."
  ru: "Аварийные по категории из обследования, хотя записанные признаки этого не показывают: {names}."
caution_unread:
  en: "Not all that the survey says could be read or graded, so these may be worse: {names}."
  uk: "Не все записане вдалося прочитати чи оцінити, тому стан може бути гіршим: {names}."
  ru: "Не всё записанное удалось прочитать или оценить, поэтому состояние может быть хуже: {names}."
caution_may_prove:
  en: "These may prove an emergency once measured: {names}."
  uk: "Після вимірювань можуть виявитися аварійними: {names}."
  ru: "После измерений могут оказаться аварийными: {names}."
caution_no_category:
  en: "Nothing is recorded that would give these a category: {names}."
  uk: "Немає записів, за якими можна визначити категорію: {names}."
  ru: "Нет записей, по которым можно определить категорию: {names}."
