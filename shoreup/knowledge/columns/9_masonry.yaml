masonry_unit:
  kind: choice
  label: {en: masonry unit, uk: вид цегли чи каменю, ru: вид кирпича или камня}
  help:
    en: What the masonry is built of. Only solid brick is calculated. A blank is taken as solid clay brick.
    uk: З чого виконано кладку. Розраховують лише повнотілу цеглу. Порожня клітинка означає повнотілу керамічну цеглу.
    ru: Из чего выполнена кладка. Рассчитывают только полнотелый кирпич. Пустая ячейка означает полнотелый керамический кирпич.
  aliases: [brick type, type of brick, вид цегли, тип цегли, вид кирпича, тип кирпича]
  options:
    clay:
      label: {en: solid clay brick, uk: повнотіла керамічна цегла, ru: полнотелый керамический кирпич}
      aliases: [clay brick, ceramic, red brick, керамічна, керамічна цегла, глиняна, глиняна цегла, червона цегла,
                керамический, керамический кирпич, глиняный, глиняный кирпич, красный кирпич]
    silicate:
      label: {en: solid silicate brick, uk: повнотіла силікатна цегла, ru: полнотелый силикатный кирпич}
      aliases: [silicate brick, calcium silicate, sand-lime, силікатна, силікатна цегла, силикатный, силикатный кирпич]
    semidry_clay:
      label: {en: semi-dry pressed clay brick, uk: цегла напівсухого пресування, ru: кирпич полусухого прессования}
      aliases: [semi-dry, dry pressed, напівсухого пресування, полусухого прессования]
    other:
      label: {en: "hollow units, blocks or stone", uk: "порожниста цегла, блоки або камінь", ru: "пустотелый кирпич, блоки или камень"}
      aliases: [hollow, hollow brick, perforated, block, blocks, stone, rubble, limestone, aerated concrete, adobe,
                інше, інша, порожниста, порожниста цегла, пустотіла, блоки, камінь, бут, бутовий камінь, вапняк,
                черепашник, шлакоблок, газоблок, газобетон, піноблок, саман,
                другое, другой, пустотелый, пустотелый кирпич, щелевой, камень, бутовый камень, известняк, ракушечник, пеноблок]
unit_grade:
  kind: number
  worse: low
  label: {en: brick grade, uk: марка цегли, ru: марка кирпича}
  help:
    en: The grade of the brick as tested, from 35 to 300, such as 75 for M75.
    uk: Марка цегли за випробуваннями, від 35 до 300, наприклад 75 для М75.
    ru: Марка кирпича по испытаниям, от 35 до 300, например 75 для М75.
  aliases: [grade of brick, марка каменю, марка камня]
  possible: [35, 300]
  named: {M35: 35, M50: 50, M75: 75, M100: 100, M125: 125, M150: 150, M175: 175, M200: 200, M250: 250, M300: 300,
          М35: 35, М50: 50, М75: 75, М100: 100, М125: 125, М150: 150, М175: 175, М200: 200, М250: 250, М300: 300}
mortar_grade:
  kind: number
  worse: low
  label: {en: mortar grade, uk: марка розчину, ru: марка раствора}
  help:
    en: The grade of the mortar as tested, from 0 to 200, such as 25 for M25.
    uk: Марка розчину за випробуваннями, від 0 до 200, наприклад 25 для М25.
    ru: Марка раствора по испытаниям, от 0 до 200, например 25 для М25.
  aliases: [grade of mortar]
  possible: [0, 200]
  named: {M0: 0, M2: 2, M4: 4, M10: 10, M25: 25, M50: 50, M75: 75, M100: 100, M150: 150, M200: 200,
          М0: 0, М2: 2, М4: 4, М10: 10, М25: 25, М50: 50, М75: 75, М100: 100, М150: 150, М200: 200}
jacket_bearing:
  kind: choice
  label: {en: bearing of the jacket, uk: обпирання обойми, ru: опирание обоймы}
  help:
    en: Whether a jacket round masonry can be loaded directly at its top, and also supported at its foot. A blank is neither.
    uk: Чи можна передати навантаження безпосередньо на верх обойми кладки, а також обперти її знизу. Порожня клітинка означає, що ні.
    ru: Можно ли передать нагрузку непосредственно на верх обоймы кладки, а также опереть её снизу. Пустая ячейка означает, что нет.
  options:
    none:
      label: {en: not loaded directly, uk: без передавання навантаження, ru: без передачи нагрузки}
      aliases: ["no", немає, ні, нет]
    top:
      label: {en: loaded at the top, uk: навантажена зверху, ru: нагружена сверху}
      aliases: [зверху, з одного боку, сверху, с одной стороны]
    both:
      label: {en: loaded and supported, uk: навантажена й обперта, ru: нагружена и опёрта}
      aliases: [both ends, з двох боків, с двух сторон]
still_moving:
  kind: flag
  label: {en: still moving, uk: деформації тривають, ru: деформации продолжаются}
  help:
    en: Whether tell-tales or levelling show that the masonry's cracks or settlement are still growing.
    uk: Чи показують маяки або нівелювання, що тріщини в кладці чи осідання й далі зростають.
    ru: Показывают ли маяки или нивелирование, что трещины в кладке или осадка продолжают расти.
  aliases: [movement continues, тріщини розвиваються, трещины развиваются]
  yes_words: [active, growing, тривають, розвиваються, продолжаются, развиваются]
  no_words: [stopped, stable, dormant, стабілізувалися, припинилися, стабилизировались, прекратились]
no_props:
  kind: flag
  label: {en: propping impossible, uk: підпирання неможливе, ru: подпирание невозможно}
  help:
    en: Whether what rests on the masonry cannot be carried on props, so that it cannot be taken down and rebuilt.
    uk: Чи неможливо обперти на стояки те, що несе кладка, через що її не можна розібрати й перекласти.
    ru: Невозможно ли опереть на стойки то, что несёт кладка, из-за чего её нельзя разобрать и переложить.
