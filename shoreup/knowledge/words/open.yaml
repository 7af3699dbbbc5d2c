unused:
  en: "Recorded, but NOT COUNTED in the calculation: {what}. Check its effect on the member."
  uk: "Записано, але НЕ ВРАХОВАНО в розрахунку: {what}. Перевірте вплив на елемент."
  ru: "Записано, но НЕ УЧТЕНО в расчёте: {what}. Проверьте влияние на элемент."
unmeasured:
  en: "Seen but not measured, so NOT COUNTED in the calculation: {sign}. Give: {what}."
  uk: "Виявлено, але не виміряно, тому НЕ ВРАХОВАНО в розрахунку: {sign}. Бракує виміру — {what}."
  ru: "Обнаружено, но не измерено, поэтому НЕ УЧТЕНО в расчёте: {sign}. Не хватает замера — {what}."
unread:
  en: "Not understood, so NOT COUNTED in the calculation: “{clause}”."
  uk: "Не розпізнано, тому НЕ ВРАХОВАНО в розрахунку: «{clause}»."
  ru: "Не распознано, поэтому НЕ УЧТЕНО в расчёте: «{clause}»."
provisional:
  en: "NOT PROVED: {need}. The calculation passes only with these checks left open: {what}."
  uk: "НЕ ДОВЕДЕНО: {need}. Розрахунок проходить лише без цих невиконаних перевірок: {what}."
  ru: "НЕ ДОКАЗАНО: {need}. Расчёт проходит только без этих невыполненных проверок: {what}."
above_class:
  en: "NOT USED: {what}. It gives {value} MPa where the class has {tabled}, so it may be a mean of tests. The class is calculated. If the design strength is really this high, correct or clear the class."
  uk: "НЕ ВИКОРИСТАНО: {what}. Виходить {value} МПа, а за класом {tabled}; можливо, це середнє з випробувань. Розрахунок виконано за класом. Якщо розрахунковий опір справді такий, виправте або приберіть клас."
  ru: "НЕ ИСПОЛЬЗОВАНО: {what}. Получается {value} МПа, а по классу {tabled}; возможно, это среднее из испытаний. Расчёт выполнен по классу. Если расчётное сопротивление действительно таково, исправьте или уберите класс."
ties_rusty:
  en: "The ties are taken to hold the bars against buckling, though rust may have taken much of them. Check them; if they have rusted through, enter their corrosion as 100 %."
  uk: "Прийнято, що хомути утримують стрижні від випинання, хоча корозія могла значно їх ослабити. Перевірте їх; якщо вони проіржавіли наскрізь, задайте їхню корозію 100 %."
  ru: "Принято, что хомуты удерживают стержни от выпучивания, хотя коррозия могла сильно их ослабить. Проверьте их; если они проржавели насквозь, задайте их коррозию 100 %."
one_side_burnt:
  en: One side is burnt and the other is not. The eccentricity that this gives across the width is NOT CHECKED.
  uk: Обгоріла лише одна бічна грань. Ексцентриситет, що виникає від цього по ширині перерізу, НЕ ПЕРЕВІРЕНО.
  ru: Обгорела только одна боковая грань. Возникающий от этого эксцентриситет по ширине сечения НЕ ПРОВЕРЕН.
loss_at_edges:
  en: "Lateral buckling is checked with the loss spread over the section. If it lies at the edges of the compression flange, the member is much weaker: record the flange as damaged."
  uk: "Загальну стійкість перевірено з рівномірною втратою перерізу. Якщо втрачено краї стиснутої полиці, елемент значно слабший: запишіть полицю як пошкоджену."
  ru: "Общая устойчивость проверена с равномерной потерей сечения. Если утрачены края сжатой полки, элемент значительно слабее: запишите полку как повреждённую."
span_moment:
  en: Only the moment over the support is given, so the span is NOT CHECKED. Give its moment.
  uk: Задано лише опорний момент, тому проліт НЕ ПЕРЕВІРЕНО. Задайте пролітний момент.
  ru: Задан только опорный момент, поэтому пролёт НЕ ПРОВЕРЕН. Задайте пролётный момент.
support_moment:
  en: The span is continuous or a cantilever, but its hogging moment over the support is not known and is NOT CHECKED. Give it, or the loads.
  uk: Елемент нерозрізний або консольний, але опорний момент невідомий і НЕ ПЕРЕВІРЕНИЙ. Задайте його або навантаження.
  ru: Элемент неразрезной или консольный, но опорный момент неизвестен и НЕ ПРОВЕРЕН. Задайте его или нагрузки.
bottom_flange:
  en: In hogging the bottom flange is in compression, and no deck holds it. Its lateral buckling is NOT CHECKED; give the distance between its restraints.
  uk: Над опорою стиснута нижня полиця, яку настил не утримує. Її загальну стійкість НЕ ПЕРЕВІРЕНО; задайте відстань між її розкріпленнями.
  ru: Над опорой сжата нижняя полка, которую настил не удерживает. Её общая устойчивость НЕ ПРОВЕРЕНА; задайте расстояние между её раскреплениями.
bottom_flange_length:
  en: "In hogging the bottom flange is in compression. Lateral buckling is checked as for a simple span of {length} mm: confirm that this length holds for that flange, or for the cantilever."
  uk: "Над опорою стиснута нижня полиця. Загальну стійкість перевірено як для розрізної балки завдовжки {length} мм: підтвердьте цю довжину для нижньої полиці або для консолі."
  ru: "Над опорой сжата нижняя полка. Общая устойчивость проверена как для разрезной балки длиной {length} мм: подтвердите эту длину для нижней полки или для консоли."
refused:
  en: "Refused in reading, so NOT CHECKED: {what}."
  uk: "Відхилено під час читання, тому НЕ ПЕРЕВІРЕНО: {what}."
  ru: "Отклонено при чтении, поэтому НЕ ПРОВЕРЕНО: {what}."
bond_in_burnt_layer:
  en: "By calculation the bars lie in burnt concrete. They are counted at their heated strength, which holds only while they keep their bond: sound the cover, above all near the supports, and recast the burnt layer (own reading)."
  uk: "За розрахунком стрижні лежать в обгорілому бетоні. Їх враховано з міцністю після нагрівання, що справедливо лише за збереженого зчеплення: простукайте захисний шар, насамперед біля опор, і замініть обгорілий шар (власне тлумачення)."
  ru: "По расчёту стержни лежат в обгоревшем бетоне. Они учтены с прочностью после нагрева, что верно лишь при сохранённом сцеплении: простучите защитный слой, прежде всего у опор, и замените обгоревший слой (собственное толкование)."
