# Concrete truss members in tension, and their ties.
force: {en: Design tension, uk: Розрахункове зусилля розтягу, ru: Расчётное усилие растяжения}
arm: {en: From these bars to the axis, uk: Відстань від цієї арматури до осі, ru: Расстояние от этой арматуры до оси}
old_capacity: {en: Pull on the axis at which either row yields, uk: "Зусилля по осі, за якого тече один із рядів", ru: "Усилие по оси, при котором течёт один из рядов"}
check: {en: Strength in tension, uk: Міцність на розтяг, ru: Прочность на растяжение}
rods: {en: "Rods of the tie, {bars}", uk: "Стрижні затяжки, {bars}", ru: "Стержни затяжки, {bars}"}
capacity: {en: Capacity with the tie, uk: Несуча здатність із затяжкою, ru: Несущая способность с затяжкой}
prestress: {en: Prestress of the rods, uk: Попереднє напруження стрижнів, ru: Предварительное напряжение стержней}
pull: {en: Prestressing force, uk: Зусилля попереднього напруження, ru: Усилие предварительного напряжения}
elongation: {en: "Stretch of the rods, once the anchors have seated", uk: Видовження стрижнів після обтиснення анкерів, ru: Удлинение стержней после обмятия анкеров}
reaction: {en: The old member bears the prestress, uk: Наявний елемент сприймає обтиснення, ru: Существующий элемент воспринимает обжатие}
diameter: {en: Diameter of a rod, uk: Діаметр стрижня, ru: Диаметр стержня}
thread: {en: Diameter of the threaded ends, uk: Діаметр нарізних кінців, ru: Диаметр резьбовых концов}
limit_thickest: {en: Greatest diameter of the rods, uk: Максимальний діаметр стрижнів, ru: Максимальный диаметр стержней}
limit_nuts: {en: The nuts fit beside the member, uk: Гайки вміщуються по висоті перерізу, ru: Гайки помещаются по высоте сечения}
fittings:
  en: "Nuts are 1.5 thread diameters high, on washers. Bearing plates are 12-24 mm thick, on mortar that has reached 70 % of its strength."
  uk: "Гайки заввишки 1,5 діаметра різьби, із шайбами. Опорні пластини завтовшки 12–24 мм, на розчині, що набрав 70 % міцності."
  ru: "Гайки высотой 1,5 диаметра резьбы, с шайбами. Опорные пластины толщиной 12–24 мм, на растворе, набравшем 70 % прочности."
tie:
  en: "Tie of {bars} {rebar} with M{thread} ends, prestressed to {prestress} MPa"
  uk: "Затяжка з {bars} {rebar} з кінцями M{thread}, напруження {prestress} МПа"
  ru: "Затяжка из {bars} {rebar} с концами M{thread}, напряжение {prestress} МПа"

demand_blank:
  en: "No force is given, so the capacity in tension before the damage is restored."
  uk: "Зусилля не задано, тому відновлюється несуча здатність на розтяг до пошкодження."
  ru: "Усилие не задано, поэтому восстанавливается несущая способность на растяжение до повреждения."
capacity_in_tension:
  en: "These capacities are in tension, and are given without a sign."
  uk: "Несучу здатність наведено на розтяг, без знака."
  ru: "Несущая способность приведена на растяжение, без знака."
anchors:
  en: "The anchors, and the nodes that they bear on, are not calculated: check them for the tie's whole force."
  uk: "Анкери та вузли, на які вони спираються, не розраховано: перевірте їх на повне зусилля в затяжці."
  ru: "Анкеры и узлы, на которые они опираются, не рассчитаны: проверьте их на полное усилие в затяжке."
spacers:
  en: The prestress may compress the member. Hold the rods to it with spacers no more than 20 of its lesser sides apart.
  uk: Попереднє напруження може стиснути елемент. Закріпіть стрижні до нього фіксаторами з кроком не більш як 20 менших сторін перерізу.
  ru: Предварительное напряжение может сжать элемент. Закрепите стержни к нему фиксаторами с шагом не более 20 меньших сторон сечения.
prop_first:
  en: Prop the truss at its nodes and rebuild the member so that it can bear the prestress (NIISK 4.98).
  uk: "Підіпріть ферму у вузлах і відновіть елемент так, щоб він сприйняв обтиснення (НДІБК 4.98)."
  ru: "Подоприте ферму в узлах и восстановите элемент так, чтобы он воспринял обжатие (НИИСК 4.98)."
ask_length:
  en: "Measure the length between the anchors: the prestress is controlled by the rods' stretch."
  uk: "Виміряйте довжину між анкерами: напруження контролюють за видовженням стрижнів."
  ru: "Измерьте длину между анкерами: напряжение контролируют по удлинению стержней."
sign:
  en: "The member is in tension, so its force must be negative; check the sign."
  uk: "Елемент розтягнутий, тому зусилля має бути від’ємним; перевірте знак."
  ru: "Элемент растянут, поэтому усилие должно быть отрицательным; проверьте знак."
moment: {en: Tension together with a moment is not calculated., uk: Позацентровий розтяг не розраховується., ru: Внецентренное растяжение не рассчитывается.}
not_in_tension: {en: This calculation is for a member in axial tension., uk: Цей розрахунок стосується центрально розтягнутого елемента., ru: Этот расчёт относится к центрально растянутому элементу.}
arm_across:
  en: "From the end bars of a row to the axis"
  uk: "Відстань від крайніх стрижнів ряду до осі"
  ru: "Расстояние от крайних стержней ряда до оси"
bowed_in_plane:
  en: "Capacity with the bow in the plane of h"
  uk: "Несуча здатність за викривлення в площині h"
  ru: "Несущая способность при искривлении в плоскости h"
bowed_across:
  en: "Capacity with the bow in the plane of b"
  uk: "Несуча здатність за викривлення в площині b"
  ru: "Несущая способность при искривлении в плоскости b"
bowed_capacity:
  en: "Capacity of the bowed member"
  uk: "Несуча здатність викривленого елемента"
  ru: "Несущая способность искривлённого элемента"
rods_straight:
  en: "Unlike the bowed member, the rods run straight between their anchors; pack the spacers to suit."
  uk: "На відміну від викривленого елемента, стрижні йдуть прямо між анкерами; підберіть відповідні прокладки."
  ru: "В отличие от искривлённого элемента, стержни идут прямо между анкерами; подберите соответствующие прокладки."
