# Words that may stand with a known choice, in any order and with any ending.
# A word that is not here or among the aliases refuses the cell, so list only what is safe to set aside.
#   implies: what the word says of another column     nouns: it counts only beside one of these
#   assumed: usually so but not always, which a warning says
#   means: the option that the word names by itself
- columns: [element, material]
  words: [precast, prefabricated, monolithic, in situ, cast in situ, cast in place, existing,
          збірний, монолітний, моноліт, існуючий, сборный, монолитный, монолит, существующий]
- columns: [element]
  words: [edge, corner, middle, central, inner, outer, internal, external, interior, exterior, end, perimeter, typical,
          vertical, horizontal, longitudinal, transverse, cross, diagonal, rectangular, square, floor, roof, frame, gable, transfer,
          крайній, середній, кутовий, рядовий, торцевий, внутрішній, зовнішній, центральний, фахверковий, фахверка, ряду,
          вертикальний, горизонтальний, поздовжній, поперечний, хрестовий, портальний, вітровий, прямокутний, квадратний, тавровий,
          двотавровий, двосхилий, кроквяний, підкроквяний, обв’язувальний, перекриття, покриття, каркаса, несучий, плоский, рами, опорний, двогілковий,
          крайний, средний, угловой, рядовой, торцевой, внутренний, наружный, центральный, фахверковый, ряда,
          вертикальный, горизонтальный, продольный, поперечный, крестовый, портальный, ветровой, прямоугольный, квадратный, тавровый,
          двутавровый, двускатный, стропильный, подстропильный, обвязочный, перекрытия, покрытия, несущий, рамы, опорный, двухветвевой]
- columns: [element]
  nouns: [foundation, footing, фундамент]
  words: [pad, strip, стовпчастий, стрічковий, стаканний, столбчатый, ленточный, стаканный]
- columns: [element]
  nouns: [lintel, перемичка, перемычка]
  words: [window, door, віконна, дверна, надвіконна, брускова, оконная, дверная, надоконная, брусковая]
- columns: [element]
  nouns: [wall, panel, стіна, панель, стена]
  words: [basement, plinth, shear, підвалу, цокольна, самонесуча, подвала, цокольная, самонесущая]
- {columns: [element], nouns: [slab], words: [flat]}
- {columns: [element], nouns: [beam], words: [ring]}
- columns: [element]
  means: foundation
  words: [foundation block, foundation slab, фундаментний блок, фундаментна плита, фундаментный блок, фундаментная плита]
- columns: [material]
  nouns: [concrete, бетон, залізобетон, железобетон]
  words: [normal weight, важкий, тяжёлый]
- columns: [material]
  nouns: [brick, brickwork, цегла, кирпич]
  words: [clay, red, solid, calcium silicate, керамічна, глиняна, силікатна, червона, повнотіла,
          керамический, глиняный, силикатный, красный, полнотелый]
- columns: [element]
  implies: {material: rc}
  words: [rc, concrete, reinforced concrete, з/б, зб, залізобетонний, ж/б, жб, железобетонный]
- columns: [element]
  implies: {material: steel}
  words: [steel, metal, сталевий, металевий, стальной, металлический]
- columns: [element]
  implies: {material: masonry}
  words: [brick, masonry, stone, rubble, цегляний, кам’яний, бутовий, кирпичный, каменный, бутовый]
- columns: [element]
  implies: {material: timber}
  words: [timber, wooden, wood, glulam, дерев’яний, деревянный]
- columns: [element]
  implies: {material: rc, lightweight: true}
  words: [керамзитобетонний, легкобетонний, керамзитобетонный, легкобетонный]
- columns: [material]
  means: rc
  implies: {lightweight: true}
  words: &lightweight [lightweight concrete, lightweight aggregate concrete, expanded clay concrete, LWAC, RAAC,
          керамзитобетон, керамзитобетонний, керамзитозалізобетон, легкий бетон, перлітобетон, аглопоритобетон, шунгізитобетон,
          керамзитобетонный, керамзитожелезобетон, лёгкий бетон, перлитобетон, шунгизитобетон]
# These are as often laid as blocks.
- columns: [material]
  means: rc
  implies: {lightweight: true}
  assumed: true
  words: &cellular [aerated concrete, cellular concrete, foamed concrete, AAC, газобетон, пінобетон, шлакобетон,
          ніздрюватий бетон, пенобетон, ячеистый бетон]
- columns: [material]
  means: masonry
  words: [concrete blocks, aerated blocks, газоблок, піноблок, шлакоблок, пеноблок, керамзитоблок, бетонні блоки, бетонные блоки,
          газобетонні блоки, газобетонные блоки, керамзитобетонні блоки, керамзитобетонные блоки]
- {columns: [concrete], implies: {lightweight: true}, words: *lightweight}
- {columns: [concrete], implies: {lightweight: true}, words: *cellular}
- columns: [aggregate]
  implies: {lightweight: true}
  words: [expanded clay, lightweight, керамзит, керамзитовий, керамзитобетон, перліт, аглопорит, керамзитовый, перлит]
- columns: [element, material]
  implies: {prestressed: true}
  words: [prestressed, pre-stressed, pretensioned, post-tensioned, попередньо напружений, переднапружений,
          предварительно напряжённый, преднапряжённый, преднапр]
- columns: [element, material]
  implies: {prestressed: false}
  words: [ненапружений, ненапряжённый]
- columns: [element]
  implies: {role: primary}
  words: [main, primary, головний, главный]
- columns: [element]
  implies: {role: secondary}
  words: [secondary, другорядний, второстепенный]
- columns: [element]
  implies: {stress: compression}
  words: [compression, compressed, стиснутий, сжатый]
- columns: [element]
  implies: {stress: tension}
  words: [tension, розтягнутий, растянутый]
- columns: [element]
  implies: {stress: compression}
  assumed: true
  nouns: [chord, пояс]
  words: [top, upper, верхній]
- columns: [element]
  implies: {stress: tension}
  assumed: true
  nouns: [chord, пояс]
  words: [bottom, lower, нижній]
- columns: [element]
  implies: {piled: true}
  nouns: [foundation, cap, фундамент, ростверк]
  words: [pile, piled, пальовий, свайный, ростверк]
- columns: [element]
  implies: {lintel: true}
  nouns: [panel, панель]
  words: [lintel, перемичка, перемычка]
- columns: [material]
  nouns: [steel, сталь, metal, метал, металл]
  words: [mild, rolled, welded, прокатний, зварний, прокатный, сварной]
- columns: [cause]
  words: [missile, rocket, artillery, mortar, drone, air, gas, direct, vehicle, shell, bomb, damage,
          ракетний, ракети, артилерійський, мінометний, авіаційний, прямий, снаряда, дрона, БпЛА, газу, побутового, падіння, пошкодження,
          ракетный, артиллерийский, миномётный, авиационный, прямой, газа, бытового, падение, повреждение]
- columns: [cause]
  nouns: [settlement, осідання, просідання, осадка, просадка]
  words: [uneven, differential, foundation, ground, нерівномірний, фундаментів, ґрунту, основи, неравномерный, грунта, основания]
- columns: [spalling]
  words: [spall, spalling, concrete, скол, відкол, сколювання, бетону, откол]
- columns: [crack_type]
  words: [crack, тріщина, трещина]
- columns: [colour]
  words: [colour, color, tint, light, pale, колір, відтінок, світло, блідо, цвет, оттенок, светло, бледно]
- columns: [soot]
  words: [soot, кіптява, сажа, сажі, копоть, сажи]
- columns: [steel_damage]
  means: local_bend
  words: [web buckling, flange buckling, втрата стійкості стінки, втрата стійкості полиці,
          потеря устойчивости стенки, потеря устойчивости полки]
- columns: [steel_damage]
  nouns: [dent, tear, hole, crack, local, вм’ятина, надрив, пробоїна, отвір, отвори, тріщина, місцевий,
          вмятина, надрыв, пробоина, отверстие, трещина, местный]
  words: [flange, web, through, shrapnel, полиці, стінки, наскрізний, уламковий, полки, стенки, сквозной, осколочный]
