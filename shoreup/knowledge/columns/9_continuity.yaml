row_spans_mm:
  kind: text
  label: {en: spans of the row of slabs, uk: прольоти ряду плит, ru: пролёты ряда плит}
  help:
    en: "The spans in mm of the slabs that can be joined end to end, in order and with this one among them: 3600+6300+3600."
    uk: "Прольоти в мм плит, які можна об’єднати торцями, по порядку, разом із цією плитою: 3600+6300+3600."
    ru: "Пролёты в мм плит, которые можно объединить по торцам, по порядку, вместе с этой плитой: 3600+6300+3600."
  aliases: [row spans, continuous spans, прольоти ряду, пролёты ряда]
span_number:
  kind: integer
  label: {en: place in the row of slabs, uk: номер прольоту в ряду, ru: номер пролёта в ряду}
  help:
    en: Which span of the row this slab is, counting from 1. If blank, the worst span of its length is taken.
    uk: Номер прольоту цієї плити в ряду, починаючи з 1. Якщо не вказано, приймають найгірший проліт такої довжини.
    ru: Номер пролёта этой плиты в ряду, начиная с 1. Если не указан, принимается худший пролёт такой длины.
  possible: [1, 50]
live_ratio:
  kind: number
  label: {en: share of live load, uk: частка змінного навантаження, ru: доля временной нагрузки}
  help:
    en: The share of the design load that may be absent from a span, from 0 to 0.95.
    uk: Частка розрахункового навантаження, якої може не бути в прольоті, від 0 до 0,95.
    ru: Доля расчётной нагрузки, которой может не быть в пролёте, от 0 до 0,95.
  aliases: [live load share, частка тимчасового навантаження]
  worse: high
  possible: [0, 0.95]
