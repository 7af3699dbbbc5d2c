soot:
  kind: choice
  finding: true
  label: {en: soot, uk: кіптява, ru: копоть}
  help:
    en: Soot on the concrete. In the hottest places it burns off, so record the colour too.
    uk: Кіптява на бетоні. У найгарячіших місцях вона вигоряє, тому запишіть і колір.
    ru: Копоть на бетоне. В самых горячих местах она выгорает, поэтому запишите и цвет.
  aliases: [сажа, сажа і кіптява, закопчення, сажа и копоть]
  options:
    none:
      label: {en: none, uk: немає, ru: нет}
    traces:
      label: {en: traces, uk: сліди, ru: следы}
      aliases: [trace, patches, місцями, местами, light, слабка, слабая]
    full:
      label: {en: all over, uk: суцільна, ru: сплошная}
      aliases: [complete, повна, повністю, полная, полностью]
      loose: ["yes", так, є, да, есть]
colour:
  kind: choice
  finding: true
  label: {en: concrete colour, uk: колір бетону, ru: цвет бетона}
  help:
    en: The colour of the concrete after the fire. Grey means unchanged.
    uk: Колір бетону після пожежі. Сірий означає, що він не змінився.
    ru: Цвет бетона после пожара. Серый означает, что он не изменился.
  aliases: [color, concrete color, колір, цвет, colour change, discolouration, зміна кольору бетону, изменение цвета бетона]
  options:
    grey:
      label: {en: grey, uk: сірий, ru: серый}
      aliases: [gray, normal, unchanged, звичайний, без змін, не змінився, обычный, без изменений, не изменился,
                не изменён, не змінений, не змінено, незмінений, неизменённый, not changed, no change, natural, природний, естественный]
    pink:
      label: {en: pink, uk: рожевий, ru: розовый}
      aliases: [pinkish, red, рожевуватий, червоний, розоватый, красный, pinkish red]
    brown_yellow:
      label: {en: brownish yellow, uk: буро-жовтий, ru: буро-жёлтый}
      aliases: [yellow brown, buff, жовто-бурий, коричнево-жовтий, жёлто-бурый, коричнево-жёлтый, буровато-жёлтый]
    yellow:
      label: {en: yellow, uk: жовтий, ru: жёлтый}
rebar_temp_c:
  kind: number
  unit: °C
  finding: true
  worse: high
  label: {en: bar temperature, uk: температура арматури, ru: температура арматуры}
  help:
    en: The highest temperature that the main bars reached.
    uk: Найвища температура, до якої нагрілася робоча арматура.
    ru: Наибольшая температура, до которой нагрелась рабочая арматура.
  aliases: [rebar temperature, bar temp, темп арматури, t арматури, нагрів арматури, темп арматуры, t арматуры, нагрев арматуры,
            температура нагріву арматури, температура нагрівання арматури, температура нагрева арматуры, temperature of bars]
  possible: [0, 2000]
  likely: [10, 1300]
concrete_temp_c:
  kind: number
  unit: °C
  finding: true
  worse: high
  label: {en: concrete temperature, uk: температура бетону, ru: температура бетона}
  help:
    en: The mean temperature reached by the concrete that is left once the damaged layer is removed.
    uk: Середня температура нагрівання бетону, що лишається після видалення пошкодженого шару.
    ru: Средняя температура нагрева бетона, который остаётся после удаления повреждённого слоя.
  aliases: [темп бетону, t бетону, нагрів бетону, темп бетона, t бетона, нагрев бетона, температура нагріву бетону,
            температура нагрівання бетону, температура нагрева бетона]
  possible: [0, 2000]
  likely: [10, 1300]
damaged_depth_mm:
  kind: number
  unit: mm
  finding: true
  worse: high
  label: {en: depth of fire damage, uk: глибина пошкодженого вогнем шару, ru: глубина повреждённого огнём слоя}
  help:
    en: The thickness of the layer of concrete or masonry that the fire has ruined, or of the char on timber.
    uk: Товщина шару бетону чи кладки, який зруйнував вогонь, або обвугленого шару деревини.
    ru: Толщина слоя бетона или кладки, разрушенного огнём, либо обугленного слоя древесины.
  aliases: [damage depth, глибина пошкодження, глибина пошкодженого шару, товщина пошкодженого шару,
            глубина повреждения, глубина повреждённого слоя, толщина повреждённого слоя]
  possible: [0, 2000]
  likely: [1, 300]
  below: h_mm
aggregate:
  kind: choice
  label: {en: aggregate, uk: заповнювач, ru: заполнитель}
  help:
    en: The coarse aggregate and the curing, which set the strength that is left after heating.
    uk: Крупний заповнювач і умови тверднення, від яких залежить міцність після нагрівання.
    ru: Крупный заполнитель и условия твердения, от которых зависит прочность после нагрева.
  aliases: [coarse aggregate, крупний заповнювач, вид заповнювача, щебінь, крупный заполнитель, вид заполнителя, щебень]
  options:
    granite:
      label: {en: granite, uk: граніт, ru: гранит}
      aliases: [гранітний, гранитный]
    granite_steamed:
      label: {en: steam-cured granite, uk: граніт із пропарюванням, ru: гранит с пропариванием}
      aliases: [steamed granite, граніт пропарювання, граніт пропарений, гранит пропаривание, гранит пропаренный]
    limestone:
      label: {en: limestone, uk: вапняк, ru: известняк}
      aliases: [вапняковий, известняковый]
water_cooled:
  kind: flag
  label: {en: cooled with water, uk: охолоджено водою, ru: охлаждён водой}
  help:
    en: The hot concrete was hosed while the fire was put out.
    uk: Під час гасіння на гарячий бетон потрапляла вода.
    ru: При тушении на горячий бетон попадала вода.
  aliases: [quenched, охолодження водою, гасіння водою, охлаждение водой, тушение водой]
