# Timber. No source that sizes its repairs was found, so these entries are our own.

timber_side_plates:
  name:
    en: Bolted side plates
    uk: Бічні накладки на болтах
    ru: Боковые накладки на болтах
  source: &bolted SP 64.13330 8.16, 8.20; statics, own reading
  material: timber
  elements: &framing [beam, purlin, lintel, roof, slab, stair, balcony, truss, truss_member, column, bracing]
  cures: [bending, shear, capacity]
  action: strengthen
  calculation: {repair: ".repairs.timber.side_plates:SidePlates"}
  requires: [propping]
  effort: 2
  steps:
    - prop
    - en: Cut back to sound wood and treat it. Pack the sides out flush at each bolt.
      uk: Стешіть деревину до здорової й антисептуйте її. Біля кожного болта вирівняйте боки прокладками.
      ru: Стешите древесину до здоровой и антисептируйте её. У каждого болта выровняйте бока прокладками.
    - en: Clamp a treated board to each side, drill through all three, and tighten the bolts on washers.
      uk: Притисніть з кожного боку антисептовану дошку, просвердліть пакет наскрізь і затягніть болти з шайбами.
      ru: Прижмите с каждой стороны антисептированную доску, просверлите пакет насквозь и затяните болты с шайбами.
  limits:
    - en: Each board is in one piece, of grade 2 softwood, and bears on both supports.
      uk: Кожна дошка суцільна, з хвойної деревини сорту 2, і спирається на обидві опори.
      ru: Каждая доска цельная, из хвойной древесины сорта 2, и опирается на обе опоры.

timber_end_prosthesis:
  name:
    en: New end spliced on
    uk: Протезування опорного кінця
    ru: Протезирование опорного конца
  source: *bolted
  material: timber
  elements: *framing
  cures: [shear, capacity]
  action: strengthen
  calculation: {repair: ".repairs.timber.end_prosthesis:EndProsthesis"}
  requires: [propping]
  effort: 2
  by_rule: true
  steps:
    - prop
    - en: Cut the end off in sound wood, clear out its pocket, and treat both.
      uk: Відріжте кінець по здоровій деревині, очистіть гніздо й антисептуйте їх.
      ru: Отрежьте конец по здоровой древесине, очистите гнездо и антисептируйте их.
    - en: Seat two treated boards on a damp-proof pad, and bolt them to the beam in two groups.
      uk: Обіпріть дві антисептовані дошки на гідроізоляційну підкладку й прикріпіть до балки двома групами болтів.
      ru: Обоприте две антисептированные доски на гидроизоляционную подкладку и прикрепите к балке двумя группами болтов.
  limits:
    - en: It does not strengthen the span. The new end is left ventilated.
      uk: Прольоту не підсилює. Новий кінець залишають провітрюваним.
      ru: Пролёт не усиливает. Новый конец оставляют проветриваемым.

timber_renewal:
  name:
    en: Renewal of the damaged timber
    uk: Заміна ураженої ділянки деревини
    ru: Замена поражённого участка древесины
  source: own reading
  material: timber
  cures: [capacity, splits, missing]
  action: strengthen
  unit: m
  requires: [propping]
  effort: 3
  steps:
    - en: Prop what the timber carries, and cut the damaged length out well into sound wood.
      uk: Підіпріть те, що несе елемент, і виріжте пошкоджену ділянку із запасом по здоровій деревині.
      ru: Подоприте то, что несёт элемент, и вырежьте повреждённый участок с запасом по здоровой древесине.
    - en: Fit dry, treated timber of the designed section, with bolted splices.
      uk: Установіть суху антисептовану деревину проєктного перерізу зі стиками на болтах.
      ru: Установите сухую антисептированную древесину проектного сечения со стыками на болтах.
  limits: [full_strength]

timber_treatment:
  name:
    en: Cutting back and preserving
    uk: Зачищення й антисептування
    ru: Зачистка и антисептирование
  source: own reading
  material: timber
  cures: [decay]
  action: repair
  unit: m2
  effort: 1
  steps:
    - en: Cut rotten, bored or charred wood back to sound, and measure what is left.
      uk: Стешіть гнилу, поточену чи обвуглену деревину до здорової й виміряйте залишковий переріз.
      ru: Стешите гнилую, источенную или обугленную древесину до здоровой и измерьте оставшееся сечение.
    - en: Dry the timber, and treat it and its neighbours against decay, insects and fire.
      uk: Просушіть елемент і обробіть його та сусідні засобами від гниття, комах і вогню.
      ru: Просушите элемент и обработайте его и соседние средствами от гниения, насекомых и огня.
  limits:
    - en: It adds no strength, so it is not enough where the capacity is short.
      uk: Міцності не додає, тому за нестачі несучої здатності цього замало.
      ru: Прочности не добавляет, поэтому при нехватке несущей способности этого мало.

timber_clamps:
  name:
    en: Clamping of splits
    uk: Стягування тріщин хомутами
    ru: Стяжка трещин хомутами
  source: own reading
  material: timber
  cures: [splits]
  action: repair
  effort: 1
  steps:
    - en: Treat the split, and draw it together with steel straps or through-bolts. Tighten them again once the wood has dried.
      uk: Антисептуйте тріщину й стягніть її сталевими хомутами чи наскрізними болтами. Підтягніть їх, коли деревина висохне.
      ru: Антисептируйте трещину и стяните её стальными хомутами или сквозными болтами. Подтяните их, когда древесина высохнет.
  limits:
    - en: Not for a member in tension.
      uk: Не для розтягнутих елементів.
      ru: Не для растянутых элементов.

timber_refixing:
  name:
    en: Refixing of timber joints and seats
    uk: Відновлення вузлів і опор дерев'яних конструкцій
    ru: Восстановление узлов и опор деревянных конструкций
  source: own reading
  material: timber
  cures: [bearing, fixings, position, fasteners]
  action: repair
  effort: 2
  steps:
    - en: Support the member, bring it back to its place, and lengthen a short bearing with a bolted seat.
      uk: Підіпріть елемент, поверніть його на місце, а коротке обпирання подовжте столиком на болтах.
      ru: Подоприте элемент, верните его на место, а короткое опирание удлините столиком на болтах.
    - en: Tighten or renew bolts, straps and dogs, wedge open joints, and add braces where it has racked.
      uk: Підтягніть чи замініть болти, хомути та скоби, розклиньте врубки, а в разі перекосу додайте розкоси.
      ru: Подтяните или замените болты, хомуты и скобы, расклиньте врубки, а при перекосе добавьте раскосы.
  limits:
    - en: New fasteners go only into sound wood.
      uk: Нові кріплення ставлять лише в здорову деревину.
      ru: Новый крепёж ставят только в здоровую древесину.
