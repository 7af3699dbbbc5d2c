m_support_knm:
  kind: number
  unit: kN·m
  worse: high
  label: {en: support moment, uk: опорний момент, ru: опорный момент}
  help:
    en: The design hogging moment at a support, as a positive number.
    uk: Розрахунковий момент на опорі, що розтягує верхню грань, зі знаком плюс.
    ru: Расчётный момент на опоре, растягивающий верхнюю грань, со знаком плюс.
  aliases: [hogging moment, момент на опорі, момент на опоре]
  possible: [-100000, 100000]
  likely: [0, 10000]
span_type:
  kind: choice
  label: {en: span type, uk: схема прольоту, ru: схема пролёта}
  help:
    en: Simply supported, one of several equal continuous spans, or a cantilever.
    uk: Вільно обпертий проліт, один із рівних прольотів нерозрізної схеми чи консоль.
    ru: Свободно опёртый пролёт, один из равных пролётов неразрезной схемы или консоль.
  aliases: [support conditions, розрахункова схема, статична схема, расчётная схема, статическая схема]
  options:
    simple:
      label: {en: simply supported, uk: розрізна, ru: разрезная}
      aliases: [single span, однопролітна, однопрогонова, шарнірна, вільно обперта, однопролётная, шарнирная, свободно опёртая]
    continuous:
      label: {en: continuous, uk: нерозрізна, ru: неразрезная}
      aliases: [multi span, багатопролітна, многопролётная]
    cantilever:
      label: {en: cantilever, uk: консольна, ru: консольная}
      aliases: [консоль]
use:
  kind: choice
  label: {en: use of the floor, uk: призначення приміщення, ru: назначение помещения}
  help:
    en: What the floor that it carries is used for. This sets the imposed load.
    uk: Призначення приміщень на перекритті, яке несе елемент. Від нього залежить змінне навантаження.
    ru: Назначение помещений на перекрытии, которое несёт элемент. От него зависит временная нагрузка.
  aliases: [floor use, occupancy, призначення, назначение]
  options:
    attic:
      label: {en: attic, uk: горище, ru: чердак}
      aliases: [loft]
    roof:
      label: {en: roof, uk: покриття, ru: покрытие}
      aliases: [дах, покрівля, крыша, кровля]
    dwelling:
      label: {en: dwelling, uk: житло, ru: жильё}
      aliases: [residential, flat, flats, apartment, житлове, квартира, квартири, жилое, квартиры]
    office:
      label: {en: office, uk: офіс, ru: офис}
      aliases: [offices, classroom, офісне, службове, клас, офисное, служебное, класс]
    dining:
      label: {en: dining room, uk: обідня зала, ru: обеденный зал}
      aliases: [restaurant, cafe, canteen, їдальня, кафе, ресторан, столовая]
    hall:
      label: {en: assembly hall, uk: зала зборів, ru: зал собраний}
      aliases: [gym, зала, актова зала, спортзал, зал, актовый зал]
    shop:
      label: {en: shop, uk: торгова зала, ru: торговый зал}
      aliases: [retail, магазин]
    storage:
      label: {en: storage, uk: склад, ru: склад}
      aliases: [warehouse, складське, складское]
imposed_kpa:
  kind: number
  unit: kPa
  worse: high
  label: {en: imposed load, uk: змінне навантаження, ru: временная нагрузка}
  help:
    en: The characteristic imposed load. It replaces the figure for the use.
    uk: Характеристичне змінне навантаження. Замінює значення за призначенням приміщення.
    ru: Нормативная временная нагрузка. Заменяет значение по назначению помещения.
  aliases: [live load, корисне навантаження, тимчасове навантаження, полезная нагрузка]
  possible: [0, 100]
  likely: [0.5, 30]
snow_kpa:
  kind: number
  unit: kPa
  worse: high
  label: {en: snow load, uk: снігове навантаження, ru: снеговая нагрузка}
  help:
    en: The characteristic snow load on the roof, drift included. Enter 0 where there is none.
    uk: Характеристичне снігове навантаження на покриття, зі сніговими мішками. Якщо снігу немає, введіть 0.
    ru: Нормативная снеговая нагрузка на покрытие, со снеговыми мешками. Если снега нет, введите 0.
  aliases: [snow, сніг, снег]
  possible: [0, 30]
  likely: [0.2, 10]
floor_kpa:
  kind: number
  unit: kPa
  worse: high
  label: {en: weight of the floor, uk: вага перекриття, ru: вес перекрытия}
  help:
    en: The characteristic weight of the slabs and beams that it carries. A slab does not need it.
    uk: Характеристична вага плит і балок, які несе елемент. Для плити не потрібна.
    ru: Нормативный вес плит и балок, которые несёт элемент. Для плиты не нужен.
  aliases: [floor weight, власна вага перекриття, собственный вес перекрытия]
  possible: [0, 50]
  likely: [0.1, 15]
finishes_kpa:
  kind: number
  unit: kPa
  worse: high
  label: {en: weight of finishes and partitions, uk: вага підлоги й перегородок, ru: вес пола и перегородок}
  help:
    en: The characteristic weight of the floor or roof build-up, with at least 0.5 kPa for any partitions.
    uk: Характеристична вага підлоги чи покрівлі, разом із перегородками (на них щонайменше 0,5 кПа).
    ru: Нормативный вес пола или кровли, вместе с перегородками (на них не менее 0,5 кПа).
  aliases: [finishes load, superimposed dead load, вага підлоги, вес пола]
  possible: [0, 50]
  likely: [0.1, 10]
wall_kn_m:
  kind: number
  unit: kN/m
  worse: high
  label: {en: wall along the span, uk: навантаження від стіни, ru: нагрузка от стены}
  help:
    en: The characteristic weight of a wall that stands along the span. Blank if there is none.
    uk: Характеристична вага стіни, що стоїть уздовж прольоту. Якщо стіни немає, не заповнюйте.
    ru: Нормативный вес стены, стоящей вдоль пролёта. Если стены нет, не заполняйте.
  aliases: [wall load]
  possible: [0, 1000]
  likely: [0.5, 200]
load_width_mm:
  kind: number
  unit: mm
  worse: high
  label: {en: load width, uk: ширина вантажної смуги, ru: ширина грузовой полосы}
  help:
    en: The width of floor that the span carries, usually the spacing of the beams. A slab left blank takes its own width.
    uk: Ширина перекриття, яку несе елемент, зазвичай крок балок. Для плити з порожньою клітинкою — її власна ширина.
    ru: Ширина перекрытия, которую несёт элемент, обычно шаг балок. Для плиты с пустой ячейкой — её собственная ширина.
  aliases: [tributary width, beam spacing, вантажна ширина, крок балок, грузовая ширина, шаг балок]
  possible: [50, 50000]
  likely: [300, 18000]
load_area_m2:
  kind: number
  unit: m²
  worse: high
  label: {en: load area, uk: вантажна площа, ru: грузовая площадь}
  help:
    en: The area that a column, pier or wall carries at each level.
    uk: Площа, яку колона, простінок чи стіна несе на кожному рівні.
    ru: Площадь, которую колонна, простенок или стена несёт на каждом уровне.
  aliases: [tributary area]
  possible: [0, 2000]
  likely: [1, 500]
floors_above:
  kind: integer
  worse: high
  label: {en: floors carried, uk: перекриттів над елементом, ru: перекрытий над элементом}
  help:
    en: How many floors a column, pier or wall carries. The roof is not counted, so the top storey has 0.
    uk: Скільки перекриттів несе колона, простінок чи стіна. Покриття не рахують, тож для верхнього поверху це 0.
    ru: Сколько перекрытий несёт колонна, простенок или стена. Покрытие не считают, поэтому для верхнего этажа это 0.
  aliases: [поверхів вище, этажей выше]
  possible: [0, 100]
all_listed:
  kind: flag
  label: {en: all that it carries is listed, uk: усе обперте на нього враховано, ru: всё опирающееся на него учтено}
  help:
    en: Yes if everything that rests on this column, pier or wall is in the survey and names it as a support.
    uk: «Так», якщо все, що спирається на цю колону, простінок чи стіну, є у відомості й указує її як опору.
    ru: «Да», если всё, что опирается на эту колонну, простенок или стену, есть в ведомости и указывает её как опору.
