crack_mm:
  kind: number
  unit: mm
  finding: true
  worse: high
  label: {en: crack width, uk: ширина тріщини, ru: ширина трещины}
  help:
    en: The widest opening of the crack; 0 if there is none. Give each kind of crack its own row.
    uk: Найбільше розкриття тріщини; 0, якщо тріщин немає. Кожен вид тріщин записуйте окремим рядком.
    ru: Наибольшее раскрытие трещины; 0, если трещин нет. Каждый вид трещин записывайте отдельной строкой.
  aliases: [cracks, crack opening, max crack width, width of crack, acrc, тріщина, тріщини, ширина тріщин, шир тріщ, шир тріщини,
            розкриття тріщин, розкриття тріщини, ширина розкриття, ширина розкриття тріщин, ширина розкриття тріщини, трещина,
            трещины, ширина трещин, шир трещ, шир трещины, раскрытие трещин, раскрытие трещины, ширина раскрытия,
            ширина раскрытия трещин, ширина раскрытия трещины, crack opening width, opening, розкриття, раскрытие]
  possible: [0, 1000]
  likely: [0.01, 100]
crack_type:
  kind: choice
  finding: true
  describes: crack_mm
  label: {en: crack type, uk: тип тріщини, ru: тип трещины}
  help:
    en: The kind of the crack whose width is on this row.
    uk: Вид тієї тріщини, ширину якої записано в цьому рядку.
    ru: Вид той трещины, ширина которой записана в этой строке.
  aliases: [type of crack, crack kind, тип тріщин, вид тріщини, вид тріщин, характер тріщини, характер тріщин, тип трещин,
            вид трещины, вид трещин, характер трещины, характер трещин, crack direction, crack orientation, crack pattern,
            напрям тріщини, напрямок тріщини, напрямок тріщин, орієнтація тріщин, направление трещины, ориентация трещин]
  options:
    shrinkage:
      label: {en: shrinkage, uk: усадкова, ru: усадочная}
      aliases: [усадкові, усадочні, усадочна, усадочные]
    corrosion:
      label: {en: corrosion, uk: корозійна, ru: коррозионная}
      aliases: [корозійні, коррозионные]
    normal:
      label: {en: normal, uk: нормальна, ru: нормальная}
      aliases: [flexural, bending, нормальні, нормальные, норм]
    transverse:
      label: {en: transverse, uk: поперечна, ru: поперечная}
      aliases: [поперечні, поперечные, попер]
    inclined:
      label: {en: inclined, uk: похила, ru: наклонная}
      aliases: [diagonal, shear, похилі, коса, діагональна, наклонные, косая, диагональная, накл,
                oblique, sloping, нахилена, навскісна]
    through:
      label: {en: through, uk: наскрізна, ru: сквозная}
      aliases: [наскрізні, сквозные, скв,
                full depth, наскрізь, насквозь]
    longitudinal:
      label: {en: longitudinal, uk: поздовжня, ru: продольная}
      aliases: [поздовжні, повздовжня, повздовжні, подовжня, продольные, прод]
spalling:
  kind: choice
  finding: true
  label: {en: spalling, uk: відколи бетону, ru: сколы бетона}
  help:
    en: Concrete broken off at the surface, at the corners, or deeper than the cover.
    uk: Бетон відколовся з поверхні, на кутах або глибше за захисний шар.
    ru: Бетон откололся с поверхности, по углам или глубже защитного слоя.
  aliases: [spalls, concrete spalling, відколи, сколи, сколи бетону, сколювання, сколы, отколы, отколы бетона]
  options:
    none:
      label: {en: none, uk: немає, ru: нет}
    surface:
      label: {en: surface, uk: поверхневі, ru: поверхностные}
      aliases: [shallow, superficial, поверхневий, поверхневе, лущення, поверхностный, шелушение, неглибокі, неглубокие, дрібні,
                мелкие]
    corners:
      label: {en: at the corners, uk: на кутах, ru: по углам}
      aliases: [corner, edges, кути, кутів, кутові, по кутах, углы, углов, угловые, на углах, ребер, кромок, граней]
    deep:
      label: {en: deep, uk: глибокі, ru: глубокие}
      aliases: [глибокий, глибоке, глубокий, deep corner, глибокі кутів, глубокие углов]
section_loss_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: section loss, uk: втрата перерізу, ru: потеря сечения}
  help:
    en: The share of the cross-section that is broken off, rusted, rotten or burnt. Concrete cover does not count; in masonry, of the thickness.
    uk: Частка перерізу, що відкололася, зіржавіла, згнила чи згоріла. Захисний шар бетону не враховують; для кладки — частка товщини.
    ru: Доля сечения, которая откололась, проржавела, сгнила или сгорела. Защитный слой бетона не учитывают; для кладки — доля толщины.
  aliases: [loss of section, руйнування перерізу, ослаблення перерізу, послаблення перерізу, втрата перетину, разрушение сечения,
            ослабление сечения, concrete section loss, section reduction, зменшення перерізу, втрата перерізу бетону,
            уменьшение сечения, потеря сечения бетона, loss of cross-section]
  possible: [0, 100]
  may_count: 5
compression_loss_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: loss of the compression zone, uk: втрата стиснутої зони, ru: потеря сжатой зоны}
  help:
    en: The share of a beam's or slab's compression zone that is crushed or gone.
    uk: Частка стиснутої зони балки чи плити, яку роздроблено або втрачено.
    ru: Доля сжатой зоны балки или плиты, которая раздроблена или утрачена.
  aliases: [compression zone loss, руйнування стиснутої зони, разрушение сжатой зоны]
  possible: [0, 100]
  may_count: 5
rebar_rupture_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: bars ruptured, uk: розрив арматури, ru: разрыв арматуры}
  help:
    en: The share of the main bars' area that is broken.
    uk: Частка площі робочої арматури, яку розірвано.
    ru: Доля площади рабочей арматуры, которая разорвана.
  aliases: [ruptured bars, broken bars, bar rupture, розриви арматури, обрив арматури, розрив арм, разрывы арматуры, обрыв арматуры,
            разрыв арм, broken rebar, severed bars, розрив стержнів, розрив стрижнів, обрив стержнів, обрив стрижнів,
            разрыв стержней, обрыв стержней]
  possible: [0, 100]
  may_count: 20
rebar_corrosion_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: bar corrosion, uk: корозія арматури, ru: коррозия арматуры}
  help:
    en: The share of the main bars' area that is lost to rust.
    uk: Частка площі робочої арматури, втрачена через корозію.
    ru: Доля площади рабочей арматуры, утраченная из-за коррозии.
  aliases: [corrosion, корозія, корозія арм, коррозия, коррозия арм, bar section loss, rebar section loss, втрата перерізу арматури,
            потеря сечения арматуры]
  possible: [0, 100]
  may_count: 5
buckled_bars:
  kind: integer
  finding: true
  worse: high
  label: {en: buckled bars, uk: випучені стрижні, ru: выпученные стержни}
  help:
    en: How many main bars have bowed out of the section.
    uk: Скільки робочих стрижнів випучилося з перерізу.
    ru: Сколько рабочих стержней выпучилось из сечения.
  aliases: [bars buckled, випучування арматури, випинання арматури, випучені стержні, выпучивание арматуры, bar buckling,
            втрата стійкості арматури, потеря устойчивости арматуры, випучування стиснутої арматури, выпучивание сжатой арматуры]
  possible: [0, 1000]
  likely: [0, 50]
anchorage_failed:
  kind: flag
  finding: true
  label: {en: anchorage failed, uk: порушено анкерування, ru: нарушена анкеровка}
  help:
    en: The main bars have slipped or lost their hold at a support.
    uk: Робоча арматура просмикнулася або втратила зчеплення біля опори.
    ru: Рабочая арматура продёрнулась или потеряла сцепление у опоры.
  aliases: [anchorage failure, anchorage lost, порушення анкерування, нарушение анкеровки]
  yes_words: [failed, lost, slipped, порушено, втрачено, нарушена, утрачена]
  no_words: [intact, sound, збережено, сохранена]
fixings:
  kind: choice
  finding: true
  label: {en: fixings, uk: кріплення, ru: крепления}
  help:
    en: The state of the embedded plates and ties that hold the element.
    uk: Стан закладних деталей і з’єднань, що утримують елемент.
    ru: Состояние закладных деталей и соединений, удерживающих элемент.
  aliases: [fixing, fastenings, стан кріплень, закладні деталі, крепление, состояние креплений, закладные детали,
            стан закладних деталей, состояние закладных деталей]
  options:
    intact:
      label: {en: intact, uk: цілі, ru: целые}
      aliases: [ok, sound, undamaged, ціле, справні, без пошкоджень, целы, исправны, без повреждений, no damage, no defects,
                пошкоджень немає, дефектів немає, повреждений нет, дефектов нет, без дефектів, без дефектов,
                не пошкоджені, непошкоджені, не порушені, не повреждены, не нарушены]
    torn:
      label: {en: torn, uk: відірвані, ru: оторваны}
      aliases: [відірвано, відрив, надірвані, розірвані, оторванные, отрыв, надорваны, разорваны]
    destroyed:
      label: {en: destroyed, uk: зруйновані, ru: разрушены}
      aliases: [зруйновано, зруйноване, разрушенные, разрушено]
      loose: [sheared, зрізані, срезаны]
unsteady:
  kind: flag
  finding: true
  label: {en: unsteady, uk: хиткість, ru: зыбкость}
  help:
    en: The element sways, rocks or has lost its stable position.
    uk: Елемент хитається або втратив стійке положення.
    ru: Элемент качается или потерял устойчивое положение.
  aliases: [unstable, хиткий, нестійкий, нестійкість, зыбкий, неустойчивый, неустойчивость, loss of stability, instability,
            втрата стійкості, потеря устойчивости]
delamination:
  kind: choice
  finding: true
  label: {en: delamination, uk: відшарування, ru: отслоение}
  help:
    en: The cover sounds hollow under a hammer, or has fallen away.
    uk: Захисний шар глухо звучить під молотком або вже відпав.
    ru: Защитный слой глухо звучит под молотком или уже отпал.
  aliases: [cover delamination, відшарування бетону, відшарування захисного шару, отслоение бетона, отслоение защитного слоя,
            відшарування захисного шару бетону, отслоение защитного слоя бетона]
  options:
    none:
      label: {en: none, uk: немає, ru: нет}
    hollow:
      label: {en: sounds hollow, uk: глухий звук, ru: глухой звук}
      aliases: [hollow sound, drummy, глухий, бухтить, глухой, бухтит]
    fallen:
      label: {en: fallen away, uk: відпало, ru: отпало}
      aliases: [fallen off, відпав, обвалилося, обвалення, отпал, обрушилось, обрушение]
mesh_exposed_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: mesh exposed, uk: оголення сітки, ru: оголение сетки}
  help:
    en: The share of the surface where the reinforcing mesh is bare.
    uk: Частка поверхні, на якій оголено арматурну сітку.
    ru: Доля поверхности, на которой оголена арматурная сетка.
  aliases: [exposed mesh, оголена сітка, оголення арматурної сітки, обнажение сетки, оголение арматурной сетки]
  possible: [0, 100]
  may_count: 5
rebar_exposed_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: bars exposed, uk: оголення арматури, ru: оголение арматуры}
  help:
    en: The share of the main bars that is bare.
    uk: Частка робочої арматури, яку оголено.
    ru: Доля рабочей арматуры, которая оголена.
  aliases: [exposed bars, exposed rebar, оголена арматура, оголення арм, обнажение арматуры, оголение арм, площа оголення арматури,
            площадь оголения арматуры, exposed reinforcement]
  possible: [0, 100]
  may_count: 10
corner_bars_exposed:
  kind: flag
  finding: true
  label: {en: corner bars exposed, uk: оголено кутові стрижні, ru: оголены угловые стержни}
  help:
    en: The bars at the corners of the section are bare.
    uk: Стрижні в кутах перерізу оголені.
    ru: Стержни в углах сечения оголены.
  aliases: [exposed corner bars, оголення кутової арматури, оголение угловой арматуры, обнажение угловой арматуры]
  yes_words: [exposed, оголені, обнажены]
