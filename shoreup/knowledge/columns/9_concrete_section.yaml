voids:
  kind: integer
  label: {en: number of voids, uk: кількість порожнин, ru: количество пустот}
  help:
    en: Round voids across the whole width of a hollow-core slab.
    uk: Кількість круглих порожнин по всій ширині багатопорожнистої плити.
    ru: Количество круглых пустот по всей ширине многопустотной плиты.
  aliases: [cores, кількість пустот, число пустот]
  possible: [1, 50]
void_mm:
  kind: number
  unit: mm
  label: {en: void diameter, uk: діаметр порожнини, ru: диаметр пустоты}
  help:
    en: The diameter of one void of a hollow-core slab.
    uk: Діаметр однієї порожнини багатопорожнистої плити.
    ru: Диаметр одной пустоты многопустотной плиты.
  aliases: [core diameter, діаметр пустоти, діаметр порожнин, диаметр пустот]
  worse: high
  possible: [10, 1000]
  likely: [80, 400]
prestress_mpa:
  kind: number
  unit: MPa
  label: {en: prestress after losses, uk: попереднє напруження після втрат, ru: предварительное напряжение после потерь}
  help:
    en: The stress left in the prestressed bars, from the drawings or a calculation of losses.
    uk: Напруження, що залишилося в напружуваній арматурі, за проєктом або розрахунком втрат.
    ru: Напряжение, оставшееся в напрягаемой арматуре, по проекту или расчёту потерь.
  aliases: [effective prestress, величина попереднього напруження, величина преднапряжения]
  possible: [0, 1800]
rebar_top:
  kind: rebar
  label: {en: top bar class, uk: клас верхньої арматури, ru: класс верхней арматуры}
  help:
    en: The class of the top bars, where it differs from that of the main bars.
    uk: Клас верхньої арматури, якщо він відрізняється від класу робочої.
    ru: Класс верхней арматуры, если он отличается от класса рабочей.
  aliases: [compression bar class, клас стиснутої арматури, класс сжатой арматуры]
stirrup_rebar:
  kind: rebar
  label: {en: stirrup class, uk: клас хомутів, ru: класс хомутов}
  help:
    en: The class of the stirrups. A blank is calculated as A240.
    uk: Клас арматури хомутів. Порожню клітинку розраховують як А240.
    ru: Класс арматуры хомутов. Пустая ячейка рассчитывается как А240.
  aliases: [link class, клас поперечної арматури, класс поперечной арматуры]
rbt_mpa:
  kind: number
  unit: MPa
  worse: low
  label: {en: design tensile strength of concrete, uk: розрахунковий опір бетону розтягу, ru: расчётное сопротивление бетона растяжению}
  help:
    en: The old concrete's design tensile strength from tests, used for shear in place of that of its class.
    uk: Розрахунковий опір наявного бетону розтягу за випробуваннями; у розрахунку на поперечну силу замінює значення за класом.
    ru: Расчётное сопротивление существующего бетона растяжению по испытаниям; в расчёте на поперечную силу заменяет значение по классу.
  aliases: [fctd]
  possible: [0.05, 5]
  likely: [0.4, 2]
stirrup_corrosion_pct:
  kind: number
  unit: "%"
  finding: true
  worse: high
  label: {en: stirrup corrosion, uk: корозія хомутів, ru: коррозия хомутов}
  help:
    en: The share of the stirrups' or ties' area that is lost to rust; 100 where they have rusted through. A blank is calculated from the depth of rust on the main bars.
    uk: Частка площі хомутів, втрачена через корозію; 100, якщо вони проіржавіли наскрізь. Порожню клітинку розраховують за глибиною корозії робочої арматури.
    ru: Доля площади хомутов, утраченная из-за коррозии; 100, если они проржавели насквозь. Пустая ячейка рассчитывается по глубине коррозии рабочей арматуры.
  aliases: [link corrosion, корозія поперечної арматури, коррозия поперечной арматуры]
  possible: [0, 100]
