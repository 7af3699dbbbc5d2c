# Words of headers that are no column's name. Case, punctuation and word endings are ignored.

# These may stand with the name of a finding that is measured or graded.
size_fillers: [max, maximum, largest, greatest, widest, actual, measured, observed, residual, value, amount, degree, extent, of, the,
               макс, максимальний, найбільший, факт, фактичний, виміряний, залишковий, величина, значення, ступінь, частка, відсоток,
               максимальный, наибольший, фактический, измеренный, замеренный, остаточный, значение, степень, доля, процент, acrc,
               main, робочої, рабочей]
# These only with a finding that is no number: 1 under "presence of cracks" is not a width.
presence_fillers: [presence, present, signs, any, of, наявність, ознаки, наличие, признаки]

# A header with a word that starts so is about damage, unless it has a word of `not_findings`.
damage_roots: [damag, defect, fault, flaw, finding, observation, condition, crack, spall, corro, rust, deflect, sag, deform, buckl,
               ruptur, broken, fractur, collaps, destr, fail, loss, expos, delamin, dent, hole, soot, burn, fire, tilt, displac, settle,
               colour, color, temperat, heat, колір, кольор, цвет, температ, прогрів, прогрев,
               пошкодж, ушкодж, дефект, тріщ, розкрит, скол, відкол, короз, ірж, прогин, вигин, погин, викривл, деформ, випуч, випин,
               розрив, обрив, руйн, зруйн, обвал, втрат, оголен, відшар, вм’ят, пробо, кіптяв, пожеж, крен, зміщ, осідан, відхил, техстан,
               поврежд, трещ, раскрыт, откол, корроз, ржав, прогиб, выгиб, погиб, погнут, искривл, выпуч, разрыв, обрыв, разруш, обруш,
               потер, обнаж, отсло, вмят, копот, пожар, смещ, осадк, отклон, состоян, износ, знос, порушен, нарушен]
# As whole words.
damage_words: [стан, стану, state, опис, описание, description]
not_findings: [date, photo, repair, recommendation, cost, allowable, limit, "№", номер, дата, фото, ескіз, эскиз,
               рекомендації, усунення, вартість, допустимий, граничний, рекомендации, устранение, стоимость, допустимый, предельный]
# Under such a header these say that all is well, as "none" does.
sound: [ok, good, sound, intact, undamaged, satisfactory, норма, нормальний, добрий, задовільний, справний, цілий,
        нормальное, хорошее, удовлетворительное, исправное, работоспособное]

# A size that may be the member's or a defect's.
bare_sizes: [length, width, breadth, depth, height, thickness, L, довжина, ширина, шир, висота, вис, товщина, длина, высота, выс, толщина]
# A heading of only these words changes nothing in the columns under it.
plain_groups: [member, element, section, cross, size, dimensions, geometry, data, survey, results, measurements, parameters, materials,
               loads, actions, forces, design, reinforcement, of, the, and,
               елемента, конструкції, переріз, поперечний, розміри, габарити, геометрія, геометричні, дані, вихідні, результати, обстеження,
               параметри, характеристики, матеріали, навантаження, зусилля, розрахункові, армування, і, та,
               элемента, конструкции, сечение, поперечное, размеры, габариты, геометрия, геометрические, данные, исходные, результаты,
               обследования, параметры, материалы, нагрузки, усилия, расчётные, армирование, и]

# A column of cells such as 300x600.
section: [section, cross-section, section size, size, dimensions, переріз, поперечний переріз, розміри перерізу, перетин, розміри,
          сечение, поперечное сечение, размеры сечения, размеры]

# Beside another header of the same column these give way, the last one first.
vague: [id, element id, member id, identifier, ідентифікатор, идентификатор, element no, номер елемента, № елемента, номер элемента,
        № элемента, ref, reference, tag, шифр, код, позиція, позиция, поз,
        конструкція, конструкция, найменування, наименование, type, kind, тип, вид]

# In a title, these may stand before the unit of the whole table.
before_unit: [in, dimensions, sizes, units, в, у, розміри, одиниці виміру, размеры, единицы измерения]
