# How people type things that belong to no single column. Case, spaces, punctuation and
# look-alike letters are ignored, except under `ditto`.
"yes": ["yes", "y", "true", "+", "✓", "✔", present, так, є, наявні, наявне, наявна, істина, да, есть, имеется, имеются, истина]
"no": ["no", "n", "false", none, nil, absent, not found, ні, немає, нема, відсутні, відсутня, відсутнє, відсутній, не виявлено,
       хибність, нет, отсутствует, отсутствуют, не обнаружено, не выявлено, ложь]
# With these, or with a "no", the name of some damage is a "no" too.
without: [without, free of, not seen, not observed, без, не знайдено, не зафіксовано, не спостерігається,
          не найдено, не зафиксировано, не наблюдается, не обнаружены, не выявлены, не виявлені]
any_damage: [damage, defects, visible, пошкодження, пошкоджень, дефекти, видимих, повреждения, повреждений, видимых]
blank: [n/a, n/i, "?", "null", unknown, no data, no access, not inspected, not measured, not checked,
        н/д, н/о, невідомо, немає даних, немає доступу, не обстежено, не оглянуто, не виміряно, не визначено,
        неизвестно, нет данных, нет доступа, не обследовано, не осмотрено, не измерено, не определено]
ditto: ['"', "''", "»", "〃", "-//-", "—//—", '-"-', "-»-", ditto, те саме, те ж, теж, те ж саме, то же, тоже]

before_number:
  exact: ["", "=", "~", "≈", about, approx, approximately, ca, близько, бл, приблизно, около, ок, примерно]
  up_to: ["<", "<=", "≤", "⩽", up to, to, under, below, less than, max, at most, not more than, no more than,
          до, менше, менше ніж, менш ніж, не більше, не більш ніж, макс, менее, меньше, не более, не больше]
  over: [">", over, above, more than, greater than, понад, більше, більше ніж, більш ніж, більше за, вище,
         более, больше, свыше, св, выше]
  at_least: [">=", "≥", "⩾", from, between, min, at least, not less than, від, не менше, мін, от, не менее, не меньше, мин]
after_number:
  up_to: [max, or less, і менше, и менее, макс]
  at_least: ["+", or more, and more, and over, і більше, та більше, и более, и больше, и выше]
range_words: [to, and, до]
of_the_span: ["", L, span, of span, of the span, прольоту, довжини, пролёта, длины]
between_choices: [and, with, after, then, due to, і, й, та, після, внаслідок, унаслідок, и, после, вследствие]
ordinal_endings: [st, nd, rd, th, й, ий, ій, ой]

# † A crack's direction gives its type once it is known whether the member stands or lies.
crack_directions:
  vertical: {standing: longitudinal, lying: normal, words: [vertical, вертикальна, вертикальні, вертикальная, верт]}
  horizontal: {standing: transverse, lying: longitudinal, words: [horizontal, горизонтальна, горизонтальні, горизонтальная, гориз]}
postures:
  standing: [column, pier, wall, wall_panel]
  lying: [beam, crane_beam, lintel, purlin, slab, ribbed_slab, hollow_core_slab, roof, balcony]

# For each column unit: how many of it make one of each other unit, and that unit's spellings.
units:
  mm:
    - [1, [mm, мм, millimetres, millimeters]]
    - [10, [cm, см]]
    - [1000, [m, м, metres, meters]]
    - [25.4, [in, inch, inches]]
  kN:
    - [1, [kN, кН]]
    - [0.001, ["N", Н]]
    - [1000, [MN, МН]]
    - [9.80665, [tf, t, тс]]
    - [0.00980665, [kgf, kg, кгс, кг]]
  kN·m:
    - [1, [kNm, кНм]]
    - [0.01, [kNcm, кНсм]]
    - [0.001, [Nm, Нм]]
    - [0.000001, [Nmm, Нмм]]
    - [1000, [MNm, МНм]]
    - [9.80665, [tfm, tm, тсм]]
    - [0.00980665, [kgfm, кгсм, кгм]]
  MPa:
    - [1, [MPa, МПа, N/mm2, Н/мм2]]
    - [10, [kN/cm2, кН/см2]]
    - [0.0980665, [kgf/cm2, kg/cm2, кгс/см2, кг/см2]]
  m:
    - [1, [m, м, metres, meters, lm, lin m, п.м., м.п., пог. м, м пог.]]
    - [0.01, [cm, см]]
    - [0.001, [mm, мм]]
  m²:
    - [1, [m2, м2, m^2, sq m, кв. м, м кв.]]
    - [0.0001, [cm2, см2, sq cm, кв. см]]
  m³:
    - [1, [m3, м3, m^3, cu m, куб. м, м куб.]]
  min:
    - [1, [min, mins, minute, minutes, хв, хвилина, хвилини, хвилин, мин, минута, минуты, минут]]
    - [60, [h, hr, hrs, hour, hours, год, година, години, годин, ч, час, часа, часов]]
  kPa:
    - [1, [kPa, кПа, kN/m2, кН/м2]]
    - [0.001, [Pa, Па, N/m2, Н/м2]]
    - [0.00980665, [kgf/m2, kg/m2, кгс/м2, кг/м2]]
    - [9.80665, [tf/m2, t/m2, тс/м2, т/м2]]
  kN/m:
    - [1, [kN/m, кН/м, кН/пог. м, кН/п.м., кН/м.п.]]
    - [0.001, [N/m, Н/м]]
    - [0.00980665, [kgf/m, kg/m, кгс/м, кг/м, кгс/п.м., кг/п.м., кг/м.п., кг/пог. м]]
    - [9.80665, [tf/m, t/m, тс/м, т/м, тс/п.м., т/п.м., т/м.п., т/пог. м]]
  "%":
    - [1, ["%", pct, percent, відс, відсотків, проц, процентов]]
  °C:
    - [1, [°C, C, "°", oC, deg, deg C, град, град С]]
  share:
    - [0.01, ["%", pct, percent]]
  count:
    - [1, [pcs, pc, nr, "no", nos, шт, штук, од, ед]]
# Words that may stand before the unit in a header.
unit_prepositions: [in, в, у]
# Remarks after a header that say nothing about its meaning.
header_remarks: [yes/no, y/n, так/ні, да/нет]

# The running number of a register: read only to tell a new entry from a continuation row.
serial_headers: ["#", "№", number, item, item no, s/n, № п/п, № з/п, N п/п, N з/п, п/п, з/п, номер]
# A row that starts so closes the table.
footers: [total, totals, sum, signed, signature, surveyed by, checked by, prepared by, разом, всього, усього, підсумок, склав, склала,
          перевірив, перевірила, голова комісії, члени комісії, підпис, итого, всего, составил, составила, проверил, проверила,
          председатель комиссии, члены комиссии, подпись]
# The first three letters of each month, as a spreadsheet shows a date.
months: [[jan, січ, янв], [feb, лют, фев], [mar, бер, мар], [apr, кві, апр], [may, тра, май, мая], [jun, чер, июн],
         [jul, лип, июл], [aug, сер, авг], [sep, вер, сен], [oct, жов, окт], [nov, лис, ноя], [dec, гру, дек]]
