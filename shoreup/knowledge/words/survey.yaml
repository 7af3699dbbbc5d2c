# Rows, columns and sheets of a survey.
one_over: {en: "1/{denominator}", uk: "1/{denominator}", ru: "1/{denominator}"}
name: {en: "“{name}”", uk: "«{name}»", ru: "«{name}»"}
name_of_column: {en: "“{name}” ({column})", uk: "«{name}» ({column})", ru: "«{name}» ({column})"}
value_in_row: {en: "{value} in row {row}", uk: "{value} у рядку {row}", ru: "{value} в строке {row}"}

unknown_column:
  en: "The column “{header}” is not known, so it is carried into the register but not graded."
  uk: "Стовпець «{header}» невідомий: його перенесено до відомості, але в оцінці не враховано."
  ru: "Столбец «{header}» неизвестен: он перенесён в ведомость, но в оценке не учтён."
misspelt_column:
  en: "{why} The nearest known name is {nearest}."
  uk: "{why} Найближча відома назва — {nearest}."
  ru: "{why} Ближайшее известное название — {nearest}."
own_column:
  en: "Most cells under “{header}” cannot be read as “{column}”, so the column is carried into the register but not graded."
  uk: "Більшість клітинок стовпця «{header}» не читається як «{column}», тому його перенесено до відомості, але в оцінці не враховано."
  ru: "Большинство ячеек столбца «{header}» не читается как «{column}», поэтому он перенесён в ведомость, но в оценке не учтён."
own_cell:
  en: "{why} The text is carried into the register."
  uk: "{why} Текст перенесено до відомості."
  ru: "{why} Текст перенесён в ведомость."
second_force:
  en: "“{header}” gives {text}, a force that shoreup cannot take into account, so the member is not calculated with its {column} alone. If it is the only such force, name the column “{column}”; otherwise check the member by other means."
  uk: "У стовпці «{header}» задано {text}: це зусилля shoreup не враховує, тому елемент не розраховано лише на «{column}». Якщо воно єдине, назвіть стовпець «{column}»; інакше перевірте елемент іншими засобами."
  ru: "В столбце «{header}» задано {text}: это усилие shoreup не учитывает, поэтому элемент не рассчитан только на «{column}». Если оно единственное, назовите столбец «{column}»; иначе проверьте элемент другими средствами."
ask_whose_loss:
  en: "The section loss of {loss}% is taken as concrete. If it is the bars that have rusted, enter it as bar corrosion; if they are sound, enter 0 there."
  uk: "Втрату перерізу {loss}% віднесено до бетону. Якщо це корозія стрижнів, внесіть її як корозію арматури; якщо арматура ціла, внесіть туди 0."
  ru: "Потеря сечения {loss}% отнесена к бетону. Если это коррозия стержней, внесите её как коррозию арматуры; если арматура цела, внесите туда 0."
ask_prestress:
  en: Members with this precast mark are often prestressed, and their cracks are then graded more severely. Is this one?
  uk: Вироби з такою маркою часто попередньо напружені, і тоді тріщини в них оцінюють суворіше. Чи напружений цей?
  ru: Изделия с такой маркой часто предварительно напряжены, и тогда трещины в них оценивают строже. Напряжено ли это?
prestress_in_mark:
  en: "The mark in “{text}” names prestressing steel, so the member is taken as prestressed."
  uk: "У марці «{text}» названо напружувану арматуру, тому елемент вважається попередньо напруженим."
  ru: "В марке «{text}» названа напрягаемая арматура, поэтому элемент считается предварительно напряжённым."
prestress_denied:
  en: "The mark in “{text}” names prestressing steel, but the cell says that the member is not prestressed. The cell is used."
  uk: "У марці «{text}» названо напружувану арматуру, але в клітинці зазначено, що напруження немає. Використано клітинку."
  ru: "В марке «{text}» названа напрягаемая арматура, но в ячейке указано, что напряжения нет. Использована ячейка."
unnamed_column:
  en: "Column {letters} has no header, so it is carried into the register but not graded."
  uk: "Стовпець {letters} не має заголовка: його перенесено до відомості, але в оцінці не враховано."
  ru: "У столбца {letters} нет заголовка: он перенесён в ведомость, но в оценке не учтён."
no_such_column:
  en: "There is no column “{name}”. The nearest is {nearest}."
  uk: "Стовпця «{name}» не існує. Найближчий — {nearest}."
  ru: "Столбца «{name}» не существует. Ближайший — {nearest}."
repeated_column:
  en: "Several headers mean this one column: {headers}. Where their cells differ, they are refused."
  uk: "Кілька заголовків означають цей самий стовпець: {headers}. Клітинки, що різняться, буде відхилено."
  ru: "Несколько заголовков означают один и тот же столбец: {headers}. Различающиеся ячейки будут отклонены."
two_values:
  en: "Two columns with the same meaning disagree ({values}), so neither is used."
  uk: "Два стовпці з однаковим змістом розходяться ({values}), тому жоден не використано."
  ru: "Два столбца с одним смыслом расходятся ({values}), поэтому ни один не использован."
spare_id:
  en: "There is no column of marks, so “{header}” is used to name the elements."
  uk: "Стовпця з марками немає, тому елементи названо за стовпцем «{header}»."
  ru: "Столбца с марками нет, поэтому элементы названы по столбцу «{header}»."
borrowed_unit:
  en: "The column “{header}” is read in {unit}, the unit of the heading above it."
  uk: "Стовпець «{header}» прочитано в одиницях заголовка над ним: {unit}."
  ru: "Столбец «{header}» прочитан в единицах заголовка над ним: {unit}."
title_unit:
  en: "The column “{header}” names no unit, so it is read in the one given by “{titles}”. If that is wrong, put a unit in the header."
  uk: "У заголовку «{header}» немає одиниць, тому їх узято з напису «{titles}». Якщо це не так, допишіть одиниці в заголовок."
  ru: "В заголовке «{header}» нет единиц, поэтому они взяты из надписи «{titles}». Если это не так, допишите единицы в заголовок."
title_units:
  en: "The column “{header}” names no unit and the sheet names several (“{titles}”), so it is read in the template's unit. Put a unit in the header."
  uk: "У заголовку «{header}» немає одиниць, а на аркуші їх названо кілька («{titles}»), тому взято одиниці шаблону. Допишіть одиниці в заголовок."
  ru: "В заголовке «{header}» нет единиц, а на листе их названо несколько («{titles}»), поэтому взяты единицы шаблона. Допишите единицы в заголовок."
unknown_group:
  en: "“{header}” is read as the member's {column}, but the heading above it, “{group}”, is not known. Check that this is meant."
  uk: "«{header}» прочитано як «{column}» елемента, але заголовок над ним, «{group}», невідомий. Перевірте, чи це так."
  ru: "«{header}» прочитано как «{column}» элемента, но заголовок над ним, «{group}», неизвестен. Проверьте, так ли это."
size_of_defect:
  en: "“{header}” follows “{other}” and may be a size of the defect, so it is carried into the register but not used. If it is the member's, name it “{column}”."
  uk: "«{header}» стоїть після «{other}» і може бути розміром дефекту, тому його перенесено до відомості, але не використано. Якщо це розмір елемента, назвіть стовпець «{column}»."
  ru: "«{header}» стоит после «{other}» и может быть размером дефекта, поэтому он перенесён в ведомость, но не использован. Если это размер элемента, назовите столбец «{column}»."
size_of_member:
  en: "“{header}” is read as the member's {column}, though it stands beside “{other}”. If it is a size of the defect, say so in the header."
  uk: "«{header}» прочитано як «{column}» елемента, хоча поруч стоїть «{other}». Якщо це розмір дефекту, зазначте це в заголовку."
  ru: "«{header}» прочитано как «{column}» элемента, хотя рядом стоит «{other}». Если это размер дефекта, укажите это в заголовке."
outranked:
  en: "Both “{other}” and “{header}” could give the {column}. The first is used, and the second is carried into the register."
  uk: "І «{other}», і «{header}» можуть означати «{column}». Використано перший стовпець, а другий перенесено до відомості."
  ru: "И «{other}», и «{header}» могут означать «{column}». Использован первый столбец, а второй перенесён в ведомость."
other_kind:
  en: "The row also says “{text}”, but it is assessed as: {kind}."
  uk: "У рядку вказано також «{text}», але елемент оцінено як: {kind}."
  ru: "В строке указано также «{text}», но элемент оценён как: {kind}."
damage_not_graded:
  en: "NOT GRADED: “{text}” may record damage, but its column is not known. The element may be worse than its degree says."
  uk: "НЕ ВРАХОВАНО: «{text}» може означати пошкодження, але стовпець невідомий. Стан елемента може бути гіршим за визначений ступінь."
  ru: "НЕ УЧТЕНО: «{text}» может означать повреждение, но столбец неизвестен. Состояние элемента может быть хуже определённой степени."
note_not_graded:
  en: "NOT GRADED: the note “{text}” tells of grave damage, but notes are not graded. Move it to the description."
  uk: "НЕ ВРАХОВАНО: примітка «{text}» свідчить про серйозне пошкодження, але приміток не оцінюють. Перенесіть її до опису дефекту."
  ru: "НЕ УЧТЕНО: примечание «{text}» говорит о серьёзном повреждении, но примечания не оцениваются. Перенесите его в описание дефекта."
section_not_read:
  en: "“{text}” is neither two sizes, such as 300x600, nor a known profile. It is carried into the register but not used."
  uk: "«{text}» — не два розміри, як-от 300х600, і не відомий профіль. Значення перенесено до відомості, але не використано."
  ru: "«{text}» — не два размера, например 300х600, и не известный профиль. Значение перенесено в ведомость, но не использовано."
type_mark:
  en: "{id} is recorded in different places ({places}) and is assessed as one element. If these are several members of one type, give each a mark of its own."
  uk: "Марку {id} записано в різних місцях ({places}), але оцінено як один елемент. Якщо це кілька однотипних елементів, дайте кожному власну марку."
  ru: "Марка {id} записана в разных местах ({places}), но оценена как один элемент. Если это несколько однотипных элементов, дайте каждому свою марку."

shifted:
  en: "the row has {fields} cells under {width} headers, so they may have shifted. Put quotes around any cell that holds the separator, such as a decimal comma."
  uk: "у рядку клітинок — {fields}, а заголовків — {width}, тож вони могли зсунутися. Візьміть у лапки клітинки з роздільником, наприклад із десятковою комою."
  ru: "в строке ячеек — {fields}, а заголовков — {width}, поэтому они могли сдвинуться. Возьмите в кавычки ячейки с разделителем, например с десятичной запятой."
no_id:
  en: "NOT ASSESSED: the row has no mark and does not continue the row above. It reads: {cells}"
  uk: "НЕ ОЦІНЕНО: рядок не має марки й не продовжує попередній. Його вміст: {cells}"
  ru: "НЕ ОЦЕНЕНО: в строке нет марки, и она не продолжает предыдущую. Её содержимое: {cells}"
above_header:
  en: "NOT ASSESSED: the row stands above the header. It reads: {cells}"
  uk: "НЕ ОЦІНЕНО: рядок стоїть над заголовком таблиці. Його вміст: {cells}"
  ru: "НЕ ОЦЕНЕНО: строка стоит над заголовком таблицы. Её содержимое: {cells}"
left_out:
  en: "NOT ASSESSED: {id} may be damaged, but its {column} is missing, unreadable or contradictory. The row reads: {cells}"
  uk: "НЕ ОЦІНЕНО: {id} може мати пошкодження, але значення «{column}» відсутнє, нечитне або суперечливе. Вміст рядка: {cells}"
  ru: "НЕ ОЦЕНЕНО: {id} может иметь повреждения, но значение «{column}» отсутствует, нечитаемо или противоречиво. Содержимое строки: {cells}"
kept_unnamed:
  en: "The {column} of {id} is missing, unreadable or contradictory, so it is judged only by what holds for any member. The row reads: {cells}"
  uk: "Значення «{column}» для {id} відсутнє, нечитне або суперечливе, тому його оцінено лише за ознаками, спільними для всіх елементів. Вміст рядка: {cells}"
  ru: "Значение «{column}» для {id} отсутствует, нечитаемо или противоречиво, поэтому он оценён только по признакам, общим для всех элементов. Содержимое строки: {cells}"
continued_after_gap:
  en: "The row has no mark and follows a gap. It is taken as part of {id}."
  uk: "Рядок без марки стоїть після пропуску. Його віднесено до {id}."
  ru: "Строка без марки стоит после пропуска. Она отнесена к {id}."
taken_as_heading:
  en: "“{text}” stands alone in its row and is taken as a heading, not as an element."
  uk: "«{text}» — єдиний запис у рядку, тому це вважається заголовком, а не елементом."
  ru: "«{text}» — единственная запись в строке, поэтому это считается заголовком, а не элементом."
taken_as_footer:
  en: "The row is taken as a total or a signature, not as an element. It reads: {cells}"
  uk: "Рядок вважається підсумком або підписом, а не елементом. Його вміст: {cells}"
  ru: "Строка считается итогом или подписью, а не элементом. Её содержимое: {cells}"
look_alike:
  en: "{id} looks like {other} but differs in case, spaces or alphabet. They are assessed as two elements."
  uk: "{id} виглядає як {other}, але відрізняється регістром, пробілами або абеткою. Їх оцінено як два елементи."
  ru: "{id} выглядит как {other}, но отличается регистром, пробелами или алфавитом. Они оценены как два элемента."

contradiction:
  en: "{value} contradicts {others} for the same element, so none of them is used."
  uk: "Значення {value} суперечить іншому для того самого елемента ({others}), тому жодне не використано."
  ru: "Значение {value} противоречит другому для того же элемента ({others}), поэтому ни одно не использовано."
needs_other:
  en: "The cell is not used until “{column}” is filled in."
  uk: "Клітинку не буде використано, доки не заповнено «{column}»."
  ru: "Ячейка не будет использована, пока не заполнено «{column}»."
not_below:
  en: "{value} is impossible: it must be less than the {column}, {limit}."
  uk: "Значення {value} неможливе: воно має бути меншим, ніж {column} ({limit})."
  ru: "Значение {value} невозможно: оно должно быть меньше, чем {column} ({limit})."
described_but_absent:
  en: "The type is given as “{kind}”, but the size is 0, which means no damage. Give the size, however small."
  uk: "Вказано тип «{kind}», але розмір дорівнює 0, тобто пошкодження немає. Вкажіть розмір, хоч би яким малим він був."
  ru: "Указан тип «{kind}», но размер равен 0, то есть повреждения нет. Укажите размер, каким бы малым он ни был."
needs_span:
  en: A deflection given as a length cannot be graded until the span (span_mm) is given.
  uk: Прогин в одиницях довжини не можна оцінити, доки не вказано проліт (span_mm).
  ru: Прогиб в единицах длины нельзя оценить, пока не указан пролёт (span_mm).
deflection_over_span:
  en: "A deflection of {length} mm on a span of {span} mm is impossible. Check the units."
  uk: "Прогин {length} мм за прольоту {span} мм неможливий. Перевірте одиниці."
  ru: "Прогиб {length} мм при пролёте {span} мм невозможен. Проверьте единицы."

hidden_sheet:
  en: "The sheet “{sheet}” is hidden and was not read."
  uk: "Аркуш «{sheet}» прихований, його не прочитано."
  ru: "Лист «{sheet}» скрыт и не прочитан."
skipped_sheet:
  en: "The sheet “{sheet}” has no survey header and was not read."
  uk: "На аркуші «{sheet}» немає заголовків таблиці обстеження, його не прочитано."
  ru: "На листе «{sheet}» нет заголовков таблицы обследования, он не прочитан."
sheet_without_id:
  en: "NOT ASSESSED: the sheet “{sheet}” looks like a survey but has no column of marks (id)."
  uk: "НЕ ОЦІНЕНО: аркуш «{sheet}» схожий на таблицю обстеження, але не має стовпця з марками (id)."
  ru: "НЕ ОЦЕНЕНО: лист «{sheet}» похож на таблицу обследования, но в нём нет столбца с марками (id)."
hidden_rows:
  en: "Hidden rows were read like the others: {count} in all, starting with {rows}."
  uk: "Приховані рядки прочитано нарівні з іншими: усього {count}, починаючи з {rows}."
  ru: "Скрытые строки прочитаны наравне с остальными: всего {count}, начиная с {rows}."
uncalculated:
  en: "Some formulas have no stored result: {count} in all, starting with row {rows}. Open the file in a spreadsheet and save it."
  uk: "Деякі формули не мають збереженого результату: усього {count}, починаючи з рядка {rows}. Відкрийте файл у табличному редакторі та збережіть."
  ru: "У некоторых формул нет сохранённого результата: всего {count}, начиная со строки {rows}. Откройте файл в табличном редакторе и сохраните."
