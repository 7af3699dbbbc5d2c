# Known from one account, which gives no way to work out the percentage: it is the engineer's input.
# A value between two printed bands takes the worse, which is our own reading.
# So are `heavy` (the building is never called free of urgent matters) and `urgent` (it ranks as an emergency).
source:
  en: Minregion of Ukraine, order 144 of 06.08.2022, annex 3 (known second-hand)
  uk: Мінрегіон України, наказ № 144 від 06.08.2022, додаток 3 (за вторинним джерелом)
  ru: Минрегион Украины, приказ № 144 от 06.08.2022, приложение 3 (по вторичному источнику)
bands:
  - up_to: 20
    category: I
    outcome: {en: routine repair, uk: поточний ремонт, ru: текущий ремонт}
  - up_to: 40
    category: I
    outcome: {en: routine or capital repair, uk: поточний або капітальний ремонт, ru: текущий или капитальный ремонт}
  - up_to: 80
    category: II
    heavy: true
    outcome: {en: capital repair or reconstruction, uk: капітальний ремонт або реконструкція, ru: капитальный ремонт или реконструкция}
  - up_to: 100
    category: III
    heavy: true
    urgent: true
    outcome: {en: urgent demolition, uk: невідкладний демонтаж, ru: неотложный снос}
