# Concrete beams, and the methods that they share with slabs and columns.

overlay_tension:
  name: {en: Overlay on the tension face, uk: Нарощування розтягнутої зони, ru: Наращивание растянутой зоны}
  source: NIISK 4.19, 4.30, 4.40, 4.41; Textbook 3.1
  material: rc
  elements: [beam, crane_beam, purlin, slab, ribbed_slab, roof]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.beams.enlargement:Enlargement", arguments: {words: overlay.overlay_tension, below: true}}
  requires: [welding, bar_welding, wet_work, unloading, shutdown, clearance]
  interplay: .sizing.interplay:Flexure
  effort: 2
  steps: [unload, roughen, weld_bars, cast]
  limits:
    - en: New bars are at least 12 mm, and are welded only to bars that reach the support.
      uk: Нові стрижні — від 12 мм; їх приварюють лише до стрижнів, заведених на опору.
      ru: Новые стержни — от 12 мм; их приваривают только к стержням, заведённым на опору.
    - spacers
    - weld_loss
    - concrete_class

overlay_compression:
  name: {en: Overlay on the compression face, uk: Нарощування стиснутої зони, ru: Наращивание сжатой зоны}
  source: NIISK 4.30, 4.33, 4.42, 4.48; Textbook 1.3.2, 3.1; Lectures figure 20
  material: rc
  elements: [beam, purlin, slab, ribbed_slab, hollow_core_slab, roof]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.beams.enlargement:Enlargement", arguments: {words: overlay.overlay_compression, above: true}}
  requires: [wet_work, unloading, shutdown, clearance]
  interplay: .sizing.interplay:Flexure
  effort: 2
  steps:
    - unload
    - roughen
    - en: Glue dowels into drilled holes, and lay the mesh and any bars over the supports.
      uk: Вклейте анкери у просвердлені отвори, укладіть сітку та, за потреби, надопорну арматуру.
      ru: Вклейте анкеры в просверленные отверстия, уложите сетку и, при необходимости, надопорную арматуру.
    - cast
  limits:
    - en: A layer over 100 mm thick needs reinforced keys into the old concrete.
      uk: Шар завтовшки понад 100 мм з'єднують зі старим бетоном армованими шпонками.
      ru: Слой толще 100 мм соединяют со старым бетоном армированными шпонками.
    - concrete_class

horizontal_tie:
  name: {en: Prestressed horizontal tie, uk: Попередньо напружена горизонтальна затяжка, ru: Преднапряжённая горизонтальная затяжка}
  source: NIISK 4.41, 4.51; Lectures figure 15
  material: rc
  elements: [beam, purlin, ribbed_slab]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.static_scheme.horizontal_tie:HorizontalTie"}
  exposed_steel: true
  interplay: .sizing.interplay:Flexure
  effort: 2
  steps:
    - en: Bolt shop-made anchors to both ends, and fix a pair of bars to them with nuts, along the tension face.
      uk: Закріпіть на обох кінцях заводські анкери на болтах, а в них гайками — пару стрижнів уздовж розтягнутої грані.
      ru: Закрепите на обоих концах заводские анкеры на болтах, а в них гайками — пару стержней вдоль растянутой грани.
    - tension_tie
  limits:
    - tie_bars
    - &thrust
      en: The tie compresses the beam, which is checked as eccentrically compressed.
      uk: Затяжка обтискає балку, тому її перевіряють як позацентрово стиснуту.
      ru: Затяжка обжимает балку, поэтому её проверяют как внецентренно сжатую.

trussed_tie:
  name: {en: Prestressed trussed tie, uk: Шпренгельна затяжка, ru: Шпренгельная затяжка}
  source: NIISK 4.36, 4.49-4.51, 4.57; Lectures figure 14, 18
  material: rc
  elements: [beam, crane_beam, purlin, ribbed_slab, roof]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.static_scheme.trussed_tie:TrussedTie"}
  requires: [clearance]
  exposed_steel: true
  interplay: .sizing.interplay:Flexure
  effort: 2
  steps:
    - en: Bolt shop-made anchors to the top of both ends, set saddles under the span, and fit the bars with nuts.
      uk: Закріпіть на болтах заводські анкери вгорі на обох кінцях, поставте підкладки під прольотом і встановіть стрижні на гайках.
      ru: Закрепите на болтах заводские анкеры вверху на обоих концах, поставьте подкладки под пролётом и установите стержни на гайках.
    - tension_tie
  limits:
    - tie_bars
    - en: The prestress is at most 75-80 % of the strength of the bars.
      uk: Попереднє напруження — не більше 75-80 % розрахункового опору стрижнів.
      ru: Предварительное напряжение — не более 75-80 % расчётного сопротивления стержней.
    - *thrust

overlay_both:
  name: {en: Overlays on both faces, uk: Двобічне нарощування балки, ru: Двустороннее наращивание балки}
  source: NIISK 4.40, 4.48; Textbook 3.1
  material: rc
  elements: [beam, purlin]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.beams.enlargement:Enlargement", arguments: {words: overlay.overlay_both, below: true, above: true}}
  requires: [welding, bar_welding, wet_work, unloading, shutdown, clearance]
  interplay: .sizing.interplay:Flexure
  effort: 3
  steps: [unload, roughen, weld_bars, cast]
  limits: [bar_sizes, spacers, weld_loss, concrete_class]

rc_shirt:
  name: {en: Three-sided concrete shirt, uk: Залізобетонна сорочка, ru: Железобетонная рубашка}
  source: NIISK 4.5, 4.20, 4.31, 4.40; Textbook 1.1
  material: rc
  elements: [beam, crane_beam, purlin]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.beams.enlargement:Enlargement", arguments: {words: overlay.rc_shirt, below: true, sides: true}}
  requires: [welding, bar_welding, wet_work, unloading, shutdown, clearance]
  interplay: .sizing.interplay:Flexure
  effort: 3
  steps:
    - unload
    - roughen
    - en: Place the main bars, and weld the open stirrups to the old ones or to anchor angles.
      uk: Установіть поздовжні стрижні й приваріть відкриті хомути до наявних або до анкерних кутиків.
      ru: Установите продольные стержни и приварите открытые хомуты к существующим или к анкерным уголкам.
    - cast
  limits:
    - en: It runs past the damage by the anchorage length, 5 thicknesses, the width of the face and 500 mm, whichever is most.
      uk: "Перепуск за пошкодження — найбільше з чотирьох: довжина анкерування, 5 товщин, ширина грані, 500 мм."
      ru: "Перепуск за повреждение — наибольшее из четырёх: длина анкеровки, 5 толщин, ширина грани, 500 мм."
    - en: At a support it is allowed only if it runs the whole length of the beam.
      uk: На опорі допускається лише за влаштування на всю довжину балки.
      ru: На опоре допускается только при устройстве на всю длину балки.
    - tie_spacing
    - concrete_class

rc_jacket:
  name: {en: Concrete jacket, uk: Залізобетонна обойма, ru: Железобетонная обойма}
  source: NIISK 4.20, 4.40, 4.60; Textbook 4.1.1
  material: rc
  elements: [column, pier, beam, purlin]
  cures: [axial, bending]
  action: strengthen
  calculation: {repair: ".repairs.rc_jacket:jacket"}
  requires: [wet_work, unloading, shutdown, clearance]
  interplay: .sizing.interplay:Flexure
  effort: 3
  steps:
    - unload
    - roughen
    - en: Place the main bars and tie closed hoops round them, through the slab where there is one.
      uk: Установіть поздовжні стрижні й обв'яжіть їх замкненими хомутами, за наявності плити — крізь неї.
      ru: Установите продольные стержни и обвяжите их замкнутыми хомутами, при наличии плиты — сквозь неё.
    - cast
  limits:
    - en: On a column the jacket is 70-300 mm thick.
      uk: Товщина обойми колони — 70-300 мм.
      ru: Толщина обоймы колонны — 70-300 мм.
    - bar_sizes
    - tie_spacing
    - concrete_class

relieving_beam:
  name: {en: Relieving beam, uk: Розвантажувальна балка, ru: Разгружающая балка}
  source: NIISK 4.3, 4.23, 4.35, 4.45; Lectures figure 11
  material: rc
  elements: [beam, purlin, slab, ribbed_slab, hollow_core_slab, roof]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.static_scheme.relieving_beam:RelievingBeam"}
  requires: [clearance]
  exposed_steel: true
  interplay: .sizing.interplay:Flexure
  effort: 3
  steps:
    - en: Bolt seats to the supports and lift the steel beam onto them.
      uk: Закріпіть на опорах столики на болтах і встановіть на них сталеву балку.
      ru: Закрепите на опорах столики на болтах и установите на них стальную балку.
    - wedge
  limits: [takes_a_share, check_supports]

added_support:
  name: {en: Added support, uk: Додаткова опора, ru: Дополнительная опора}
  source: NIISK 4.45; Lectures figure 8
  material: rc
  elements: [beam, purlin, slab, ribbed_slab, hollow_core_slab]
  cures: [bending]
  action: strengthen
  calculation: {repair: ".repairs.static_scheme.added_support:AddedSupport"}
  requires: [clearance]
  exposed_steel: true
  interplay: .sizing.interplay:Flexure
  effort: 4
  steps:
    - en: Stand a post on its own footing, or on a floor that can take it.
      uk: Установіть стояк на окремий фундамент або на перекриття, здатне його нести.
      ru: Установите стойку на отдельный фундамент или на перекрытие, способное её нести.
    - wedge
  limits: [new_scheme, check_supports]

prestressed_bars:
  name: {en: Welded bars prestressed by heating, uk: Приварені стрижні з електротермічним натягом, ru: Приваренные стержни с электротермическим натяжением}
  source: NIISK 4.9, 4.41
  material: rc
  elements: [beam, purlin, ribbed_slab]
  cures: [bending]
  action: strengthen
  requires: [welding, bar_welding, hot_work, wet_work]
  effort: 2
  by_rule: true
  steps:
    - en: Weld one end of the new bar to the old, heat it with current, and weld the other end while it is long.
      uk: Приваріть новий стрижень одним кінцем, нагрійте струмом і в подовженому стані приваріть другий кінець.
      ru: Приварите новый стержень одним концом, нагрейте током и в удлинённом состоянии приварите второй конец.
    - en: Weld it to the intermediate spacers and cover it with concrete.
      uk: Приваріть його до проміжних коротунів і обетонуйте.
      ru: Приварите его к промежуточным коротышам и обетонируйте.
  limits:
    - en: The bar is heated to 400 °C at most.
      uk: Стрижень нагрівають не вище 400 °C.
      ru: Стержень нагревают не выше 400 °C.
    - spacers
    - weld_loss

compression_channels:
  name: {en: Steel channels on the compression zone, uk: Швелери у стиснутій зоні, ru: Швеллеры в сжатой зоне}
  source: NIISK 4.29
  material: rc
  elements: [beam, crane_beam, purlin]
  cures: [bending]
  action: strengthen
  requires: [unloading]
  exposed_steel: true
  effort: 2
  by_rule: true
  steps:
    - unload
    - en: Bed channels on mortar along both sides of the compression zone and bolt them together.
      uk: Установіть швелери на розчині з обох боків стиснутої зони й стягніть їх болтами.
      ru: Установите швеллеры на растворе с обеих сторон сжатой зоны и стяните их болтами.
  limits:
    - en: Afterwards the depth of the compression zone is within its limit, ξ ≤ ξR.
      uk: Після підсилення висота стиснутої зони не перевищує граничної, ξ ≤ ξR.
      ru: После усиления высота сжатой зоны не превышает граничной, ξ ≤ ξR.

side_overlay:
  name: {en: Overlay on the sides, uk: Нарощування з боків, ru: Наращивание с боков}
  source: NIISK 4.40; Textbook 1.1
  material: rc
  elements: [beam, crane_beam]
  cures: [bending]
  action: strengthen
  requires: [welding, bar_welding, wet_work, unloading, shutdown]
  effort: 3
  by_rule: true
  steps: [unload, roughen, weld_bars, cast]
  limits: [bar_sizes, weld_loss, concrete_class]

relieving_brackets:
  name: {en: Relieving brackets, uk: Розвантажувальні кронштейни, ru: Разгружающие кронштейны}
  source: NIISK 4.7, 4.45, 4.53; Lectures figure 12, 19
  material: rc
  elements: [beam, ribbed_slab, hollow_core_slab, roof]
  cures: [bending, shear]
  action: strengthen
  requires: [welding]
  exposed_steel: true
  effort: 3
  by_rule: true
  steps:
    - en: Set double-cantilever brackets over an inner support, beside the beam or in the joints between slabs.
      uk: Установіть двоконсольні кронштейни над середньою опорою, обабіч балки або у швах між плитами.
      ru: Установите двухконсольные кронштейны над средней опорой, по бокам балки или в швах между плитами.
    - &pull_down
      en: Pull the tips down with weights or a jack, wedge them against the member, and release.
      uk: Відтягніть кінці консолей вантажем чи домкратом, підклиньте їх під елемент і відпустіть.
      ru: Оттяните концы консолей грузом или домкратом, подклиньте их под элемент и отпустите.
  limits: [takes_a_share, new_scheme]

hangers:
  name: {en: Hangers from the structure above, uk: Підвіски до верхніх конструкцій, ru: Подвески к вышележащим конструкциям}
  source: NIISK 4.45; Lectures figure 10
  material: rc
  elements: [beam]
  cures: [bending]
  action: strengthen
  exposed_steel: true
  effort: 4
  by_rule: true
  steps:
    - en: Hang a cradle under the beam on threaded rods from the columns or beams above.
      uk: Підвісьте під балкою траверсу на тяжах із різзю до колон чи балок, розташованих вище.
      ru: Подвесьте под балкой траверсу на тяжах с резьбой к колоннам или балкам, расположенным выше.
    - tension_tie
  limits: [new_scheme, check_supports]

portal_frame:
  name: {en: Supporting portal frame, uk: Підведення порталу, ru: Подведение портала}
  source: Lectures figure 9
  material: rc
  elements: [beam]
  cures: [bending]
  action: strengthen
  requires: [clearance]
  exposed_steel: true
  effort: 4
  by_rule: true
  steps:
    - en: Erect a bolted portal under the beam, with its feet beside the old supports.
      uk: Змонтуйте під балкою портал на болтах, поставивши його стояки біля наявних опор.
      ru: Смонтируйте под балкой портал на болтах, поставив его стойки у существующих опор.
    - wedge
  limits: [new_scheme, check_supports]

support_overlay:
  name:
    en: Overlay over the supports
    uk: Нарощування над опорами
    ru: Наращивание над опорами
  source: NIISK 4.30, 4.38, own reading
  material: rc
  elements: [beam, crane_beam, purlin, slab, ribbed_slab, hollow_core_slab, roof, balcony]
  cures: [hogging]
  action: strengthen
  calculation: {repair: ".repairs.beams.support_overlay:SupportOverlay"}
  requires: [wet_work, unloading, shutdown, clearance]
  interplay: .sizing.interplay:Flexure
  effort: 2
  steps:
    - unload
    - roughen
    - en: Lay the new top bars across the support, and anchor them past the point where the moment changes sign.
      uk: Укладіть нову верхню арматуру над опорою й заанкеруйте її за точкою нульового моменту.
      ru: Уложите новую верхнюю арматуру над опорой и заанкерите её за точкой нулевого момента.
    - cast
  limits:
    - en: The bars of a cantilever have to be anchored in the span or wall behind it.
      uk: Арматуру консолі анкерують у суміжному прольоті або стіні.
      ru: Арматуру консоли анкеруют в смежном пролёте или стене.
    - concrete_class

bypass_beam:
  name: {en: Independent beams for the whole load, uk: Самостійні балки на все навантаження, ru: Самостоятельные балки на всю нагрузку}
  source: NIISK 4.45, 5.6; Lectures figure 11
  material: [rc, steel]
  elements: [beam, purlin, slab, ribbed_slab, hollow_core_slab, roof]
  cures: [bending]
  action: strengthen
  requires: [unloading, clearance]
  exposed_steel: true
  effort: 4
  by_rule: true
  steps:
    - prop
    - en: Set new beams beside, under or over the old member, and pass its load straight to them.
      uk: Установіть нові балки поруч, під чи над старим елементом і передайте його навантаження прямо на них.
      ru: Установите новые балки рядом, под или над старым элементом и передайте его нагрузку прямо на них.
  limits:
    - en: The old member is taken to carry nothing, and is secured against falling.
      uk: Несучу здатність старого елемента не враховують, а його самого страхують від падіння.
      ru: Несущую способность старого элемента не учитывают, а его самого страхуют от падения.
    - check_supports

external_stirrups:
  name: {en: External stirrups, uk: Накладні хомути, ru: Накладные хомуты}
  source: NIISK 4.11, 4.34, 4.43; Textbook 3.3
  material: rc
  elements: &with_a_web [beam, crane_beam, purlin, ribbed_slab, roof]
  cures: [shear]
  action: strengthen
  calculation: {repair: ".repairs.beams.external_stirrups:ExternalStirrups"}
  requires: [welding]
  exposed_steel: true
  interplay: .sizing.interplay:WebRepair
  effort: 2
  steps:
    - bed_angles
    - en: Pass the studs through the slab, weld them to the lower angles and tighten the nuts on top.
      uk: Пропустіть шпильки крізь плиту, приваріть їх до нижніх кутиків і затягніть гайки зверху.
      ru: Пропустите шпильки сквозь плиту, приварите их к нижним уголкам и затяните гайки сверху.
  limits:
    - en: The stirrups cover the whole cracked length, and are tight before the load returns.
      uk: Хомути ставлять на всій ділянці з тріщинами й затягують до повернення навантаження.
      ru: Хомуты ставят на всём участке с трещинами и затягивают до возврата нагрузки.

prestressed_stirrups:
  name: {en: Prestressed stirrups, uk: Попередньо напружені хомути, ru: Преднапряжённые хомуты}
  source: NIISK 4.43, 4.54; Textbook 3.3
  material: rc
  elements: *with_a_web
  cures: [shear]
  action: strengthen
  calculation: {repair: ".repairs.beams.prestressed_stirrups:PrestressedStirrups"}
  requires: [welding]
  exposed_steel: true
  interplay: .sizing.interplay:WebRepair
  effort: 2
  steps:
    - bed_angles
    - en: Weld the bars to the angles, then draw them together in pairs with bolts, from the support inwards.
      uk: Приваріть стрижні до кутиків і стягніть їх попарно болтами, від опори до прольоту.
      ru: Приварите стержни к уголкам и стяните их попарно болтами, от опоры к пролёту.
  limits:
    - en: Each side has an even number of bars. Both sides are tensioned together, in several passes.
      uk: Із кожного боку — парна кількість стрижнів. Обидва боки натягують одночасно, за кілька прийомів.
      ru: С каждой стороны — чётное число стержней. Обе стороны натягивают одновременно, в несколько приёмов.

shear_jacket:
  name: {en: Closed jacket at the support, uk: Обойма на приопорній ділянці, ru: Обойма на приопорном участке}
  source: NIISK 4.43; Textbook 3.3
  material: rc
  elements: [beam, crane_beam, purlin]
  cures: [shear]
  action: strengthen
  calculation: {repair: ".repairs.beams.shear_jacket:ShearJacket"}
  requires: [wet_work, unloading, shutdown, clearance]
  interplay: .sizing.interplay:WebRepair
  effort: 3
  steps:
    - unload
    - roughen
    - en: Tie closed stirrups round the beam, through holes in the slab.
      uk: Обв'яжіть балку замкненими хомутами крізь отвори в плиті.
      ru: Обвяжите балку замкнутыми хомутами сквозь отверстия в плите.
    - cast
  limits:
    - en: The jacket is closed on all four sides, with stirrups of at least 8 mm.
      uk: Обойма замкнена з чотирьох боків, хомути — від 8 мм.
      ru: Обойма замкнута с четырёх сторон, хомуты — от 8 мм.
    - tie_spacing
    - concrete_class

shear_strips:
  name: {en: Steel strips in chases, uk: Сталеві смуги у штрабах, ru: Стальные полосы в штрабах}
  source: Textbook 3.3.1
  material: rc
  elements: [beam]
  cures: [shear]
  action: strengthen
  requires: [wet_work, unloading]
  effort: 3
  by_rule: true
  steps:
    - unload
    - en: Saw chases between the old stirrups, glue the strips in with epoxy and fill the chases.
      uk: Проріжте штраби між наявними хомутами, вклейте смуги на епоксидному клеї й закладіть штраби.
      ru: Прорежьте штрабы между существующими хомутами, вклейте полосы на эпоксидном клее и заделайте штрабы.
  limits:
    - en: Chases are 20-30 mm deep and cut no bar.
      uk: Глибина штраб 20-30 мм; арматуру не перерізають.
      ru: Глубина штраб 20-30 мм; арматуру не перерезают.

outrigger_support:
  name: {en: Outrigger support, uk: Виносна опора, ru: Выносная опора}
  source: NIISK 4.8, 4.36, 4.52, 4.53, 4.57
  material: rc
  elements: [beam, crane_beam, purlin, slab, ribbed_slab, hollow_core_slab, roof, truss]
  cures: [anchorage, bearing]
  action: strengthen
  requires: [welding]
  exposed_steel: true
  effort: 2
  steps:
    - en: Set a pair of double-cantilever steel beams on the support, and weld seats between their tips.
      uk: Установіть на опорі пару двоконсольних сталевих балок і приваріть столики між їхніми кінцями.
      ru: Установите на опоре пару двухконсольных стальных балок и приварите столики между их концами.
    - *pull_down
  limits:
    - en: Where anchorage is lost, the seat is at least 40 bar diameters out, or 80 for high-strength wire.
      uk: За порушеного анкерування виліт — від 40 діаметрів стрижня, для високоміцного дроту — від 80.
      ru: При нарушенной анкеровке вынос — от 40 диаметров стержня, для высокопрочной проволоки — от 80.
    - en: The preload must not lift a slab off its support.
      uk: Попереднє зусилля не повинно відривати плиту від опори.
      ru: Предварительное усилие не должно отрывать плиту от опоры.

flange_clamp:
  name: {en: Clamp on the crane beam's flange, uk: Стиск полиці підкранової балки, ru: Сжим полки подкрановой балки}
  source: NIISK 4.57, 4.59
  material: rc
  elements: [crane_beam]
  cures: [flange]
  action: strengthen
  requires: [shutdown]
  exposed_steel: true
  effort: 2
  steps:
    - en: Stop the crane and make good the edges of the flange.
      uk: Зупиніть кран і відновіть краї полиці.
      ru: Остановите кран и восстановите края полки.
    - en: Bed channels or angles along both edges and draw them tight with bolts.
      uk: Установіть уздовж обох країв швелери чи кутики на розчині й стягніть їх болтами.
      ru: Установите вдоль обоих краёв швеллеры или уголки на растворе и стяните их болтами.
  limits:
    - en: It is designed for 1.5-2.5 times the crane's characteristic lateral braking force.
      uk: Розраховують на нормативну силу поперечного гальмування з коефіцієнтом 1,5-2,5.
      ru: Рассчитывают на нормативную силу поперечного торможения с коэффициентом 1,5-2,5.

crane_fixing_collar:
  name: {en: Crane beam fixed to a column collar, uk: Кріплення підкранової балки до обойми колони, ru: Крепление подкрановой балки к обойме колонны}
  source: NIISK 4.58, 4.59
  material: rc
  elements: [crane_beam]
  cures: [fixings]
  action: strengthen
  requires: [welding, shutdown]
  exposed_steel: true
  effort: 1
  steps:
    - en: Stop the crane and close a stiffened steel collar round the column.
      uk: Зупиніть кран і замкніть навколо колони сталеву обойму з ребром жорсткості.
      ru: Остановите кран и замкните вокруг колонны стальную обойму с ребром жёсткости.
    - en: Weld straps from the collar to the beam's cast-in plates or flange clamp.
      uk: Приваріть накладки від обойми до закладних деталей балки або до стиску полиці.
      ru: Приварите накладки от обоймы к закладным деталям балки или к сжиму полки.
  limits:
    - en: It is designed for 2-5 times the crane's characteristic lateral braking force. No unanchored plate is pulled off the concrete.
      uk: Розраховують на нормативну силу поперечного гальмування з коефіцієнтом 2-5. Незаанкерений лист не навантажують на відрив.
      ru: Рассчитывают на нормативную силу поперечного торможения с коэффициентом 2-5. Незаанкеренный лист не нагружают на отрыв.
