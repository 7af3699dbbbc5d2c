steel_yield_mpa:
  kind: number
  unit: MPa
  worse: low
  label: {en: yield strength of steel coupons, uk: границя текучості зразків сталі, ru: предел текучести образцов стали}
  help:
    en: The mean yield strength of coupons cut from the steel, as tested and with no factor.
    uk: Середня границя текучості вирізаних зразків сталі за випробуванням, без коефіцієнтів.
    ru: Средний предел текучести вырезанных образцов стали по испытанию, без коэффициентов.
  aliases: [steel yield, границя текучості сталі, межа текучості сталі, предел текучести стали]
  possible: [50, 1500]
  likely: [170, 600]
  below: steel_ultimate_mpa
steel_ultimate_mpa:
  kind: number
  unit: MPa
  worse: low
  label: {en: ultimate strength of steel coupons, uk: тимчасовий опір зразків сталі, ru: временное сопротивление образцов стали}
  help:
    en: The mean tensile strength of coupons cut from the steel, as tested and with no factor.
    uk: Середній тимчасовий опір вирізаних зразків сталі за випробуванням, без коефіцієнтів.
    ru: Среднее временное сопротивление вырезанных образцов стали по испытанию, без коэффициентов.
  aliases: [steel ultimate strength, тимчасовий опір сталі, временное сопротивление стали]
  possible: [100, 2000]
  likely: [280, 800]
hardness_hb:
  kind: number
  worse: low
  label: {en: Brinell hardness, uk: твердість за Брінеллем, ru: твёрдость по Бринеллю}
  help:
    en: The hardness of the steel's surface, HB. It stands in for an ultimate strength.
    uk: Твердість поверхні сталі, HB. Замінює випробування на тимчасовий опір.
    ru: Твёрдость поверхности стали, HB. Заменяет испытание на временное сопротивление.
  aliases: [HB, Brinell]
  possible: [40, 650]
  likely: [85, 250]
torn_part:
  kind: choice
  label: {en: torn part, uk: пошкоджена частина перерізу, ru: повреждённая часть сечения}
  help:
    en: The part of an I-beam or channel that a patch must cover. Left blank, all of it is patched.
    uk: Частина двотавра чи швелера, яку перекриває накладка. Якщо не вказано, перекривають увесь переріз.
    ru: Часть двутавра или швеллера, которую перекрывает накладка. Если не указана, перекрывается всё сечение.
  options:
    flange:
      label: {en: one flange, uk: одна полиця, ru: одна полка}
      aliases: [полиця, полка]
    web:
      label: {en: web, uk: стінка, ru: стенка}
    whole:
      label: {en: whole section, uk: увесь переріз, ru: всё сечение}
weld_leg_mm:
  kind: number
  unit: mm
  worse: low
  label: {en: leg of the fillet welds, uk: катет кутових швів, ru: катет угловых швов}
  help:
    en: The least measured leg of the side welds at the member's end.
    uk: Найменший виміряний катет флангових швів на кінці елемента.
    ru: Наименьший измеренный катет фланговых швов на конце элемента.
  aliases: [weld leg, катет, катет шва]
  possible: [1, 40]
  likely: [3, 20]
weld_length_mm:
  kind: number
  unit: mm
  worse: low
  label: {en: sound length of a weld, uk: довжина справного шва, ru: длина исправного шва}
  help:
    en: The length without defects of the shortest side weld. Each angle, channel or I-beam is taken to have two.
    uk: Довжина без дефектів найкоротшого флангового шва. На кожен кутик, швелер чи двотавр прийнято два шви.
    ru: Длина без дефектов самого короткого флангового шва. На каждый уголок, швеллер или двутавр принято два шва.
  aliases: [weld length, довжина шва, длина шва]
  possible: [0, 5000]
rebar_yield_mpa:
  kind: number
  unit: MPa
  worse: low
  label: {en: yield strength of bar samples, uk: границя текучості зразків арматури, ru: предел текучести образцов арматуры}
  help:
    en: From a tensile test. With the ultimate strength and the elongation, it gives the class of the bars.
    uk: За випробуванням на розтяг. Разом із тимчасовим опором і видовженням визначає клас арматури.
    ru: По испытанию на растяжение. Вместе с временным сопротивлением и удлинением определяет класс арматуры.
  aliases: [bar yield, границя текучості арматури, межа текучості арматури, предел текучести арматуры]
  possible: [50, 2500]
  likely: [200, 1400]
  below: rebar_ultimate_mpa
rebar_ultimate_mpa:
  kind: number
  unit: MPa
  worse: low
  label: {en: ultimate strength of bar samples, uk: тимчасовий опір зразків арматури, ru: временное сопротивление образцов арматуры}
  help:
    en: The tensile strength of the same samples, with no factor.
    uk: Тимчасовий опір тих самих зразків, без коефіцієнтів.
    ru: Временное сопротивление тех же образцов, без коэффициентов.
  aliases: [bar ultimate strength, тимчасовий опір арматури, временное сопротивление арматуры]
  possible: [100, 3000]
  likely: [300, 1600]
rebar_elongation_pct:
  kind: number
  unit: "%"
  worse: low
  label: {en: elongation of bar samples, uk: видовження зразків арматури, ru: удлинение образцов арматуры}
  help:
    en: The elongation of the same samples after fracture.
    uk: Відносне видовження тих самих зразків після розриву.
    ru: Относительное удлинение тех же образцов после разрыва.
  aliases: [elongation, відносне видовження, относительное удлинение]
  possible: [0, 100]
  likely: [2, 45]
post_height_mm:
  kind: number
  unit: mm
  worse: high
  label: {en: height for a post, uk: висота стояка, ru: высота стойки}
  help:
    en: From the underside of a beam or slab down to what a new post would stand on.
    uk: Від низу балки чи плити до основи, на яку стане новий стояк.
    ru: От низа балки или плиты до основания, на которое встанет новая стойка.
  aliases: [post height]
  possible: [100, 30000]
  likely: [1000, 15000]
