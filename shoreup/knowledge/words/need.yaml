# What an element can need. The order is used: a choice lists its needs in it, after the main failure.
replace: {en: replacement, uk: заміна, ru: замена}
anchorage: {en: anchorage of the bars, uk: анкерування арматури, ru: анкеровка арматуры}
bearing: {en: length of bearing, uk: довжина обпирання, ru: длина опирания}
fixings: {en: fixings, uk: кріплення, ru: крепления}
position: {en: return to position, uk: повернення в проєктне положення, ru: возврат в проектное положение}
joint: {en: failed joint, uk: зруйнований вузол, ru: разрушенный узел}
rupture: {en: ruptured section, uk: розірваний переріз, ru: разорванное сечение}
support_bars: {en: bars over the support, uk: надопорна арматура, ru: надопорная арматура}
bent_bars: {en: buckled bars over the support, uk: викривлена надопорна арматура, ru: искривлённая надопорная арматура}
lattice: {en: lattice, uk: решітка, ru: решётка}
shape: {en: straightness, uk: прямолінійність, ru: прямолинейность}
web: {en: stability of the web, uk: стійкість стінки, ru: устойчивость стенки}
tear: {en: tear or hole in steel, uk: надрив або пробоїна в сталі, ru: надрыв или пробоина в стали}
axial: {en: strength in compression, uk: міцність на стиск, ru: прочность на сжатие}
tension: {en: strength in tension, uk: міцність на розтяг, ru: прочность на растяжение}
bending: {en: strength in bending, uk: міцність на згин, ru: прочность на изгиб}
shear: {en: strength in shear, uk: міцність похилих перерізів, ru: прочность наклонных сечений}
capacity: {en: load-bearing capacity, uk: несуча здатність, ru: несущая способность}
connection: {en: strength of the connection, uk: міцність з'єднання, ru: прочность соединения}
restraint: {en: lateral restraint, uk: розкріплення з площини, ru: раскрепление из плоскости}
stability: {en: stiffness of the frame, uk: просторова жорсткість, ru: пространственная жёсткость}
flange: {en: top flange, uk: верхня полиця, ru: верхняя полка}
welds: {en: faulty welds, uk: дефектні шви, ru: дефектные швы}
fasteners: {en: rivets and bolts, uk: заклепки та болти, ru: заклёпки и болты}
hole: {en: hole through the slab or deck, uk: пробоїна в плиті чи настилі, ru: пробоина в плите или настиле}
dent: {en: dent or local bend, uk: вм'ятина або місцева погнутість, ru: вмятина или местная погнутость}
web_holes: {en: small holes in the web, uk: дрібні пробоїни в стінці, ru: мелкие пробоины в стенке}
concrete: {en: lost or weakened concrete, uk: втрачений чи ослаблений бетон, ru: утраченный или ослабленный бетон}
cracks: {en: cracks, uk: тріщини, ru: трещины}
panel_joints: {en: joints between panels, uk: шви між панелями, ru: швы между панелями}
movement: {en: room for settlement, uk: компенсація осідань, ru: компенсация осадок}
roofing: {en: roofing, uk: покрівля, ru: кровля}
insulation: {en: insulation, uk: утеплювач, ru: утеплитель}
surface: {en: surface, uk: поверхня, ru: поверхность}
coating: {en: protective coating, uk: захисне покриття, ru: защитное покрытие}
hogging: {en: strength in hogging, uk: міцність на опорний момент, ru: прочность на опорный момент}
