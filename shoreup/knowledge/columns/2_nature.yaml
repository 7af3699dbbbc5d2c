prestressed:
  kind: flag
  label: {en: prestressed, uk: попередньо напружений, ru: предварительно напряжённый}
  help:
    en: Whether the concrete member has prestressed bars, wire or strand.
    uk: Чи має залізобетонний елемент попередньо напружену арматуру.
    ru: Есть ли в железобетонном элементе предварительно напряжённая арматура.
  aliases: [prestress, prestressing, попереднє напруження, попередньо напружена, переднапруження, попер напр,
            предварительное напряжение, преднапряжение, преднапряжённый, преднапряжённая, преднапр]
  no_words: [ordinary, звичайна, ненапружена, обычная, ненапряжённая]
stress:
  kind: choice
  label: {en: stress state, uk: напружений стан, ru: напряжённое состояние}
  help:
    en: How the member mainly works. A column left blank is taken as compressed.
    uk: Як переважно працює елемент. Колону з порожньою клітинкою вважають стиснутою.
    ru: Как в основном работает элемент. Колонна с пустой ячейкой считается сжатой.
  aliases: [action, works in, характер роботи, вид зусилля, характер работы, вид усилия]
  options:
    compression:
      label: {en: compression, uk: стиск, ru: сжатие}
      aliases: [compressed, стиснутий, стиснута, стискання, стиснення, сжатый, сжатая, сжат]
    tension:
      label: {en: tension, uk: розтяг, ru: растяжение}
      aliases: [tensile, розтягнутий, розтягнута, розтягування, растянутый, растянутая, растянут]
    bending:
      label: {en: bending, uk: згин, ru: изгиб}
      aliases: [flexure, вигин, згинання, згинальний, изгибаемый]
role:
  kind: choice
  label: {en: role, uk: роль, ru: роль}
  help:
    en: Main or secondary member. Purlins and bracing left blank are secondary.
    uk: Основний чи другорядний елемент. Прогони та в’язі з порожньою клітинкою вважають другорядними.
    ru: Основной или второстепенный элемент. Прогоны и связи с пустой ячейкой считаются второстепенными.
  aliases: [importance, роль елемента, значущість, роль элемента, значимость]
  options:
    primary:
      label: {en: primary, uk: основний, ru: основной}
      aliases: [main, основна, головний, головна, основная, главный, главная]
    secondary:
      label: {en: secondary, uk: другорядний, ru: второстепенный}
      aliases: [другорядна, второстепенная]
roof_loaded:
  kind: flag
  label: {en: under roof load, uk: під навантаженням від покрівлі, ru: под нагрузкой от кровли}
  help:
    en: Whether the roofing still lay on the purlin when its sag was measured.
    uk: Чи лежала покрівля на прогоні, коли вимірювали його прогин.
    ru: Лежала ли кровля на прогоне, когда измеряли его прогиб.
  aliases: [roof load, навантаження від покрівлі, нагрузка от кровли]
deflection:
  kind: fraction
  finding: true
  worse: high
  label: {en: relative deflection, uk: відносний прогин, ru: относительный прогиб}
  help:
    en: Residual sag or bow as a share of the span, such as 1/120 or L/120.
    uk: Залишковий прогин або викривлення в частках прольоту, наприклад 1/120 або L/120.
    ru: Остаточный прогиб или искривление в долях пролёта, например 1/120 или L/120.
  aliases: [sag, bow, defl, deflection ratio, f/L, deflection f, прогин f, прогиб f,
            прогин, викривлення, залишковий прогин, прогин f/L,
            прогиб, искривление, остаточный прогиб, прогиб f/L]
  possible: [0, 0.99]
  likely: [0.0001, 0.2]
  absolute: deflection_mm
deflection_mm:
  kind: number
  unit: mm
  finding: true
  worse: high
  label: {en: measured deflection, uk: виміряний прогин, ru: измеренный прогиб}
  help:
    en: Residual sag, bow or bulge as a length. It is graded against the span, or a wall's thickness.
    uk: Залишковий прогин, викривлення чи випинання в одиницях довжини. Оцінюється відносно прольоту або товщини стіни.
    ru: Остаточный прогиб, искривление или выпучивание в единицах длины. Оценивается относительно пролёта или толщины стены.
  aliases: [f, стріла прогину, стрела прогиба]
  possible: [0, 10000]
  likely: [1, 1000]
collapsed:
  kind: flag
  finding: true
  label: {en: collapsed, uk: обвалення, ru: обрушение}
  help:
    en: The element has fallen or is destroyed.
    uk: Елемент обвалився або зруйнований.
    ru: Элемент обрушился или разрушен.
  aliases: [collapse, destroyed, обвал, обвалився, обвалено, зруйновано, зруйнований, обрушен, обрушился, разрушен]
  yes_words: [fallen, обвалена, обвалилася, обрушена, обрушилась, разрушена, завалилася, завалилась]
  no_words: [standing, стоїть, стоит]
