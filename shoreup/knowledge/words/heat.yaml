heading: {en: Heating in the fire, uk: Нагрівання під час пожежі, ru: Нагрев при пожаре}
minutes: {en: Duration of the standard fire, uk: Тривалість стандартної пожежі, ru: Длительность стандартного пожара}
gas: {en: Peak temperature of the gas, uk: Найвища температура газів, ru: Наибольшая температура газов}
front: {en: the face with the main bars, uk: грань із робочою арматурою, ru: грань с рабочей арматурой}
sides_1: {en: one side, uk: один бік, ru: один бок}
sides_2: {en: both sides, uk: обидва боки, ru: оба бока}
back: {en: the opposite face, uk: протилежна грань, ru: противоположная грань}
model:
  en: "Peaks by heat conduction, cooling included. Heated: {faces}"
  uk: "Найвищі температури за розрахунком теплопровідності, з охолодженням. Нагрівалися: {faces}"
  ru: "Наибольшие температуры по расчёту теплопроводности, с остыванием. Нагревались: {faces}"
each_bar:
  en: "Peak temperature, {what}: {peaks} °C"
  uk: "Найвища температура, {what}: {peaks} °C"
  ru: "Наибольшая температура, {what}: {peaks} °C"
every_bar: {en: "Peak temperature, {what}", uk: "Найвища температура, {what}", ru: "Наибольшая температура, {what}"}
damaged_depth_mm:
  en: Layer with the same area as all concrete heated above {limit} °C
  uk: Шар, рівновеликий бетону, нагрітому понад {limit} °C
  ru: Слой, равновеликий бетону, нагретому выше {limit} °C
concrete_temp_c:
  en: Mean peak of the concrete that is left
  uk: Середня з найвищих температур бетону, що лишається
  ru: Средняя из наибольших температур оставшегося бетона
limits:
  en: Temperatures are computed for a standard fire of {minutes} minutes and solid normal-weight concrete, not measured. Plaster and hosing are ignored.
  uk: Температури не виміряно, а обчислено для стандартної пожежі тривалістю {minutes} хв і суцільного важкого бетону. Штукатурку й гасіння водою не враховано.
  ru: Температуры не измерены, а вычислены для стандартного пожара длительностью {minutes} мин и сплошного тяжёлого бетона. Штукатурка и тушение водой не учтены.
all_faces:
  en: The heated faces are not recorded, so all are taken as heated.
  uk: Нагріті грані не вказано, тому нагрітими вважаються всі.
  ru: Нагретые грани не указаны, поэтому нагретыми считаются все.
flanged:
  en: The web is heated as a beam and the flange as a slab, and the worse of the two is taken.
  uk: Ребро нагрівається як балка, а полиця як плита; прийнято гірший із двох результатів.
  ru: Ребро нагревается как балка, а полка как плита; принят худший из двух результатов.
bare_bars:
  en: Bare bars ({count}) are taken at the gas's peak of {gas} °C.
  uk: Для оголених стрижнів ({count}) прийнято найвищу температуру газів, {gas} °C.
  ru: Для оголённых стержней ({count}) принята наибольшая температура газов, {gas} °C.
bare_share_unknown:
  en: The share of bare bars is not recorded, so all are taken as bare.
  uk: Частку оголеної арматури не вказано, тому оголеною вважається вся.
  ru: Доля оголённой арматуры не указана, поэтому оголённой считается вся.
nothing_left:
  en: No concrete is left outside the damaged layer, so its temperature is entered as {limit} °C.
  uk: Поза пошкодженим шаром бетону не лишається, тому його температуру прийнято {limit} °C.
  ru: Вне повреждённого слоя бетона не остаётся, поэтому его температура принята {limit} °C.
wanted:
  en: "To compute the heating: {what}"
  uk: "Щоб обчислити нагрівання: {what}"
  ru: "Чтобы вычислить нагрев: {what}"
worse:
  en: "The measured {what} of {measured} is used, but the fire's duration gives more: {computed}."
  uk: "Прийнято виміряне значення ({what}: {measured}), але тривалість пожежі дає більше: {computed}."
  ru: "Принято измеренное значение ({what}: {measured}), но длительность пожара даёт больше: {computed}."
spalled:
  en: The cover came off, so the damaged depth and the concrete's temperature cannot be computed. Measure them.
  uk: Захисний шар відпав, тому глибину пошкодження й температуру бетону не можна обчислити. Виміряйте їх.
  ru: Защитный слой отпал, поэтому глубину повреждения и температуру бетона нельзя вычислить. Измерьте их.
spalling_unknown:
  en: The heating is computed for a whole cover. Record how deep the spalling is, since deep spalling makes it worse.
  uk: Нагрівання обчислено для цілого захисного шару. Запишіть глибину відколів, бо за глибоких воно сильніше.
  ru: Нагрев вычислен для целого защитного слоя. Запишите глубину сколов, так как при глубоких он сильнее.
measure_instead:
  en: Heating is computed for solid normal-weight concrete only, so the fire's duration gives no temperature or depth here.
  uk: Нагрівання обчислюється лише для суцільного важкого бетону, тому тут тривалість пожежі не дає ні температури, ні глибини.
  ru: Нагрев вычисляется только для сплошного тяжёлого бетона, поэтому здесь длительность пожара не даёт ни температуры, ни глубины.
out_of_size:
  en: Heating is computed only for thicknesses from {least} to {most} mm. Check the section.
  uk: Нагрівання обчислюється лише для товщин від {least} до {most} мм. Перевірте переріз.
  ru: Нагрев вычисляется только для толщин от {least} до {most} мм. Проверьте сечение.
two_faces_at_most:
  en: A slab or wall is heated on 1 face or on 2
  uk: Плита чи стіна нагрівається з однієї грані або з двох
  ru: Плита или стена нагревается с одной грани или с двух
