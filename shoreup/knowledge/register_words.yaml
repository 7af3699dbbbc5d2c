# The words of registers that are written in sentences. Case and look-alike letters are ignored.
# An entry is the start of a word; one that ends in $ is a whole word. The schema is in survey/registers/words.py.

# What a header is for. Where one phrase has words of several roles, the first role here decides.
roles:
  other: [date$, dated$, deadline, timescale, timeframe, cost, price, estimate, rate$, responsib, owner, assigned, status,
          inspector, surveyor$, signature, standard, clause, code$, дата, дати, термін, строк$, строки$, срок, вартіст,
          стоимост, ціна, цена, відповідальн, ответственн, виконав, исполнител, підпис, подпис, статус, норматив, пункт]
  photo: [photo, picture, image, figure, fig$, plate$, sketch, illustrat, фото, світлин, ескіз, эскиз, ілюстр, иллюстр, рисун,
          рис$, малюн, зображен, изображен, знім, сним]
  unit: [unit$, units$, uom$, од$, одиниц, ед$, единиц]
  quantity: [quantit, qty$, extent, amount, volume, обсяг, об'єм, обєм, объем, кількіст, кільк$, к-сть, к-ть, количеств, кол-во, кол$]
  recommendation: [recommend, remed, action, repair, rectif, propos, treatment, mitigat, solution, work$, works$, рекоменд, усунен,
                   устранен, заход, мероприят, меры$, ремонт, підсилен, посилен, усилен, відновлен, восстановлен, пропозиц,
                   предложен, ліквідац, ликвидац, робіт, работ$, роботи$, работы$, робити$, делать$, рішення, решени]
  category: [categor, priorit, severit, rating, grade$, risk, urgency, rag$, class$, classif, score$, категор, кат$, пріоритет, приоритет,
             небезпе, опасност, клас$, класс$, класифік, классифик, оцінк, оценк, ступінь, степень, значим, критичн]
  cause: [cause, reason, причин]
  level: [elevation$, відм$, відміт, позначк, отм$, отметк]
  location: [locat, position, place$, where$, де$, где$, room, zone, grid, axis, axes$, bay$, level, floor$, chainage, impacted area,
             affected area, area affected, area inspected, building$, block$, місце, місцез, місцер, место, места$, розташ, располож, прив'язк,
             привязк, осі$, осях, вісь, оси$, ось$, ряд$, приміщен, помещен, ділянк, участ, локаліз, локализ, координат, зона$,
             поверх$, этаж, захватк, пікет, пикет, будівля$, здание$, корпус$]
  size: [size, dimension, measurement, parameter, length, width, breadth, depth, height, area$, розмір, размер, параметр, величин,
         габарит, довжин, длин, ширин, глибин, глубин, висот, высот, площа, площі, протяжн, протяжен]

# A defect, as a noun. With none of the roles above, such a header holds the description.
defects: [defect$, defects$, damage$, damages$, observation, finding, deficienc, distress, deteriorat, fault$, faults$, issue,
          problem, anomal, patholog, snag, nonconform, дефект$, дефекти$, дефекты$, дефекту$, дефекта$, дефектів, дефектов,
          пошкодження, пошкоджень, ушкодження, ушкоджень, руйнуван, недолік, зауважен, порушення, порушень, несправн,
          повреждени, разрушени, недостатк, замечани, нарушени, неисправн, результат,
          виявлено$, выявлено$, обнаружено$]
# With no defect named, these hold the description only if the cells show it.
descriptions: [descri, detail, nature$, condition, state$, comment, remark, note$, notes$, narrative, опис, характер, стан$, стану$,
               состояни, зміст, содержани, суть$, коментар, комментар, примітк, примечани]
# `Type` and `name` say nothing until it is known of what.
heads: [type, kind$, name$, title$, вид$, види$, виды$, тип, назв, найменуван, наименовани]
members: [element, member, component, structure, asset, part$, конструкц, конструктив, елемент, элемент, вузол, вузл, узел, узл,
          об'єкт, объект]
fillers: [what$, що$, что$, необхідн, необходим,
          of$, the$, or$, and$, its$, their$, brief, short, main$, general, observed, found$, noted$, identified, visible, visual,
          structural, inspect, survey, summary, technical, current, existing, damaged, affected, defective, або$, чи$, та$, і$, й$, и$,
          или$, їх$, их$, його$, его$, на$, по$, при$, під$, час$, в$, у$, стисл, коротк, кратк, детальн, подробн, основн, виявлен,
          выявлен, обнаружен, зафікс, зафикс, наявн, имеющ, обстеж, обслед, огляд, осмотр, візуальн, визуальн, будівельн,
          строительн, технічн, техническ, фактичн, фактическ, пошкоджен, поврежден, дефектн]
conjunctions: [and, or, with, і, й, та, або, чи, и, или]
# A header of only these, or of these and a defect, holds the printed number.
numbers: ["#", "no$", nn$, n$, nr$, num$, number$, item$, sr$, sl$, s$, serial$, ref$, reference$, id$, номер, пп$, п$, з$, зп$, пор$,
          порядк, поз$, позиц, схем, карт, код$, шифр$]
# Of these headers of marks, one whose cells are plain numbers holds the printed number.
vague_marks: [ref, reference, поз, позиція, позиция, код, шифр]

# Beside those of spellings.yaml, in any cell but the description.
ditto: [as above, same, same as above, do, idem, там же, там само, там же ж, аналогічно, аналогично]
# Before the number of an earlier row whose description is meant.
references: [as, as item, as per, as per item, same as, same as item, see, see item, див, див. п, як, як п, як у п, аналогічно,
             аналогічно п, те саме що п, см, см. п, как п, как в п, аналогично, аналогично п, то же что п, то же что и п]
# A lone text that starts so is a note under the table.
footnotes: [note$, notes$, key$, legend, "*", примітк, умовні познач, примечани, условные обознач]
captions: [photo, fig$, figure, plate$, фото, рис$, рисунок, мал$, малюнок]
tables: [table, appendix, таблиц, табл$, додаток, приложение]
# What a program calls a new sheet.
unnamed: [sheet$, worksheet$, table$, лист$, аркуш$, таблица$, таблиця$]
continued: [continu, cont$, продовжен, закінчен, продолжен, окончани]
# Endings that are no words, as they are written. One that starts a line of a PDF belongs to the line before.
endings: [н, ь, ы, е, ю, м, х, т, ая, ое, ые, ый, ой, ом, ов, ие, ия, ий, ии, ых, ть, ны, ние, ния, ной, ная, ные, ных, ить,
          ня, ння, ів, ої, ти, ся, ами, ого]
# The cells of a drawing frame's title block.
frame: [изм, зм, кол.уч, кільк, лист, арк, № док, № докум, подп, підп, підпис, подпись, дата, инв. № подл, інв. № ор, інв. № ориг,
        подп. и дата, підп. і дата, підпис і дата, взам. инв. №, зам. інв. №]
# A surveyor's category is a short code, or has one of these words.
categories: [normal, servic, limited, emergenc, good$, fair$, poor$, bad$, satisf, unsatisf, critical, danger, urgent, minor, major,
             moderate, severe, low$, medium, high$, нормал, норматив, задов, незадов, неприда, аварі, справн, исправн, работосп,
             огранич, недопуст, авари, удовл, неудовл, критич, значн, значит, малознач, категор]
# A table with such a header lists the survey's instruments, and names damage only as what they measure.
instruments: [instrument, calibrat, прилад, прибор, зав$, заводськ, заводск, повірк, поверк, калібрув]
