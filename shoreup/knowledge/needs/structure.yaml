# What an element can need. Any file in this folder may add needs; catalogue.Need explains the keys.
# The lower the rank, the graver the need. The ranks are this project's own.

replace:
  rank: 10
  name: {en: replacement, uk: заміна, ru: замена}
  met_by_whole_load: true
anchorage:
  rank: 20
  name: {en: anchorage of the bars, uk: анкерування арматури, ru: анкеровка арматуры}
bearing:
  rank: 30
  name: {en: length of bearing, uk: довжина обпирання, ru: длина опирания}
fixings:
  rank: 40
  name: {en: fixings, uk: кріплення, ru: крепления}
position:
  rank: 50
  name: {en: return to position, uk: повернення в проєктне положення, ru: возврат в проектное положение}
joint:
  rank: 60
  name: {en: failed joint, uk: зруйнований вузол, ru: разрушенный узел}
rupture:
  rank: 70
  name: {en: ruptured section, uk: розірваний переріз, ru: разорванное сечение}
support_bars:
  rank: 80
  name: {en: bars over the support, uk: надопорна арматура, ru: надопорная арматура}
bent_bars:
  rank: 90
  name: {en: buckled bars over the support, uk: викривлена надопорна арматура, ru: искривлённая надопорная арматура}
lattice:
  rank: 100
  name: {en: lattice, uk: решітка, ru: решётка}
shape:
  rank: 110
  name: {en: straightness, uk: прямолінійність, ru: прямолинейность}
web:
  rank: 120
  name: {en: stability of the web, uk: стійкість стінки, ru: устойчивость стенки}
tear:
  rank: 130
  name: {en: tear or hole in steel, uk: надрив або пробоїна в сталі, ru: надрыв или пробоина в стали}
footing:
  rank: 134
  name: {en: settling foundation, uk: осідання фундаменту, ru: осадка фундамента}
axial:
  rank: 140
  name: {en: strength in compression, uk: міцність на стиск, ru: прочность на сжатие}
  strength: true
  met_by_whole_load: true
tension:
  rank: 150
  name: {en: strength in tension, uk: міцність на розтяг, ru: прочность на растяжение}
  strength: true
  met_by_whole_load: true
bending:
  rank: 160
  name: {en: strength in bending, uk: міцність на згин, ru: прочность на изгиб}
  strength: true
  met_by_whole_load: true
hogging:
  rank: 170
  name: {en: strength in hogging, uk: міцність на опорний момент, ru: прочность на опорный момент}
  strength: true
  met_by_whole_load: true
  sized_after: [bending]
shear:
  rank: 180
  name: {en: strength in shear, uk: міцність похилих перерізів, ru: прочность наклонных сечений}
  strength: true
  met_by_whole_load: true
  sized_after: [bending, hogging]
capacity:
  rank: 190
  name: {en: load-bearing capacity, uk: несуча здатність, ru: несущая способность}
  strength: true
  met_by_whole_load: true
connection:
  rank: 200
  name: {en: strength of the connection, uk: міцність з'єднання, ru: прочность соединения}
  strength: true
restraint:
  rank: 210
  name: {en: lateral restraint, uk: розкріплення з площини, ru: раскрепление из плоскости}
stability:
  rank: 220
  name: {en: stiffness of the frame, uk: просторова жорсткість, ru: пространственная жёсткость}
flange:
  rank: 230
  name: {en: top flange, uk: верхня полиця, ru: верхняя полка}
welds:
  rank: 240
  name: {en: faulty welds, uk: дефектні шви, ru: дефектные швы}
fasteners:
  rank: 250
  name: {en: rivets and bolts, uk: заклепки та болти, ru: заклёпки и болты}
hole:
  rank: 260
  name: {en: hole through the slab or deck, uk: пробоїна в плиті чи настилі, ru: пробоина в плите или настиле}
dent:
  rank: 270
  name: {en: dent or local bend, uk: вм'ятина або місцева погнутість, ru: вмятина или местная погнутость}
web_holes:
  rank: 280
  name: {en: small holes in the web, uk: дрібні пробоїни в стінці, ru: мелкие пробоины в стенке}
concrete:
  rank: 290
  name: {en: lost or weakened concrete, uk: втрачений чи ослаблений бетон, ru: утраченный или ослабленный бетон}
  met_by_whole_load: true
cracks:
  rank: 300
  name: {en: cracks, uk: тріщини, ru: трещины}
  met_by_whole_load: true
damp:
  rank: 305
  name: {en: source of damp, uk: джерело зволоження, ru: источник увлажнения}
panel_joints:
  rank: 310
  name: {en: joints between panels, uk: шви між панелями, ru: швы между панелями}
movement:
  rank: 320
  name: {en: room for settlement, uk: компенсація осідань, ru: компенсация осадок}
roofing:
  rank: 330
  name: {en: roofing, uk: покрівля, ru: кровля}
insulation:
  rank: 340
  name: {en: insulation, uk: утеплювач, ru: утеплитель}
surface:
  rank: 350
  name: {en: surface, uk: поверхня, ru: поверхность}
  met_by_whole_load: true
coating:
  rank: 360
  name: {en: protective coating, uk: захисне покриття, ru: защитное покрытие}
  met_by_whole_load: true
