# Concrete and steel members that NIISK has no scheme for.

member_refitting:
  name:
    en: Missing member put back
    uk: Установлення відсутнього елемента
    ru: Установка отсутствующего элемента
  source: own reading
  material: [rc, steel, other, unknown]
  cures: [missing]
  action: strengthen
  effort: 2
  steps:
    - en: Check what has been doing its work, then fit a new member and its connections.
      uk: Перевірте конструкції, що працювали замість нього, і встановіть новий елемент із кріпленнями.
      ru: Проверьте конструкции, работавшие вместо него, и установите новый элемент с креплениями.
  limits:
    - en: The new member is at least as strong as the designed one.
      uk: Новий елемент має бути не слабшим за проєктний.
      ru: Новый элемент должен быть не слабее проектного.

sprayed_jacket:
  name:
    en: Reinforced sprayed concrete on both faces
    uk: Армований торкрет з обох боків
    ru: Армированный торкрет с двух сторон
  source: own reading
  material: rc
  elements: [wall, pier]
  cures: [capacity, axial, tension, bending, shear]
  action: strengthen
  requires: [wet_work, unloading]
  effort: 3
  steps:
    - unload
    - roughen
    - en: Fix a mesh on each face, tie the two through the member, and spray the concrete.
      uk: Установіть сітки з обох боків, з'єднайте їх наскрізними стяжками й нанесіть торкрет.
      ru: Установите сетки с двух сторон, соедините их сквозными стяжками и нанесите торкрет.
  limits:
    - concrete_class

stair_stringers:
  name:
    en: Steel beams under a flight or landing
    uk: Сталеві балки під маршем чи площадкою
    ru: Стальные балки под маршем или площадкой
  source: own reading
  material: [rc, steel]
  elements: [stair]
  cures: [capacity, axial, tension, bending, shear]
  action: strengthen
  requires: [unloading]
  exposed_steel: true
  effort: 2
  steps:
    - en: Set steel beams under it, bearing on the walls or on the landing beams.
      uk: Підведіть сталеві балки з обпиранням на стіни або балки площадок.
      ru: Подведите стальные балки с опиранием на стены или балки площадок.
    - wedge
  limits:
    - check_supports

balcony_brackets:
  name:
    en: Steel brackets under a balcony
    uk: Сталеві кронштейни під балконом
    ru: Стальные кронштейны под балконом
  source: own reading
  material: [rc, steel]
  elements: [balcony]
  cures: [capacity, axial, tension, bending, hogging, shear, anchorage, bearing]
  action: strengthen
  requires: [unloading, propping]
  exposed_steel: true
  effort: 2
  steps:
    - prop
    - en: Anchor brackets through the wall under it.
      uk: Заанкеруйте кронштейни під ним крізь стіну.
      ru: Заанкерите кронштейны под ним сквозь стену.
    - wedge
  limits:
    - check_supports

steel_plating:
  name:
    en: Plates or sections added
    uk: Підсилення накладками чи профілями
    ru: Усиление накладками или профилями
  source: own reading
  material: steel
  elements: [wall, pier, stair, other]
  cures: [capacity, axial, tension, bending, shear]
  action: strengthen
  requires: [unloading, welding]
  exposed_steel: true
  effort: 2
  steps:
    - unload
    - clean_steel
    - en: Weld plates or sections along the weakened length, and past it on to sound steel.
      uk: Приваріть накладки чи профілі вздовж ослабленої ділянки із заведенням на неушкоджену сталь.
      ru: Приварите накладки или профили вдоль ослабленного участка с заведением на неповреждённую сталь.
  limits:
    - same_steel
    - no_cross_welds

steel_seat:
  name:
    en: Added seat under a steel member
    uk: Додатковий опорний столик під сталевим елементом
    ru: Дополнительный опорный столик под стальным элементом
  source: own reading
  material: steel
  cures: [bearing]
  action: strengthen
  exposed_steel: true
  effort: 1
  steps:
    - en: Fix a stiffened seat to the support, under the end of the member.
      uk: Закріпіть на опорі столик із ребрами під кінцем елемента.
      ru: Закрепите на опоре столик с рёбрами под концом элемента.
    - wedge
  limits:
    - check_supports

lintel_reseating:
  name:
    en: Lintel reset on rebuilt bearings
    uk: Перевстановлення перемички з відновленням опор
    ru: Переустановка перемычки с восстановлением опор
  source: own reading
  material: [rc, steel]
  elements: [lintel]
  cures: [bearing, position]
  action: strengthen
  requires: [propping, wet_work]
  effort: 1
  steps:
    - en: Prop the masonry and the floor over the opening, and free the lintel's ends.
      uk: Підіпріть кладку й перекриття над прорізом і звільніть кінці перемички.
      ru: Подоприте кладку и перекрытие над проёмом и освободите концы перемычки.
    - en: Rebuild the bearings, bed the lintel on them and pack the gap above it tight.
      uk: Перекладіть опорні ділянки, укладіть перемичку на розчин і щільно зачеканьте зазор над нею.
      ru: Переложите опорные участки, уложите перемычку на раствор и плотно зачеканьте зазор над ней.
  limits:
    - en: A lintel that is cracked, or too short for its designed bearing, is replaced.
      uk: Перемичку з тріщинами або закоротку для проєктного обпирання замінюють.
      ru: Перемычку с трещинами или слишком короткую для проектного опирания заменяют.
