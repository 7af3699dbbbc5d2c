site_width_unused:
  en: The project's load width is taken as that of the beams. This slab carries its own width.
  uk: Ширину вантажної смуги з файлу проєкту віднесено до балок. Ця плита несе навантаження з власної ширини.
  ru: Ширина грузовой полосы из файла проекта отнесена к балкам. Эта плита несёт нагрузку с собственной ширины.
width_unweighed:
  en: "The slab is {own} mm wide but carries {given} mm of floor, and the weight of the structure beyond its own width is NOT COUNTED. Enter forces that include it, or leave the load width blank."
  uk: "Ширина плити {own} мм, а несе вона {given} мм перекриття, і вагу конструкцій поза її шириною НЕ ВРАХОВАНО. Задайте зусилля з цією вагою або залиште ширину вантажної смуги порожньою."
  ru: "Ширина плиты {own} мм, а несёт она {given} мм перекрытия, и вес конструкций за пределами её ширины НЕ УЧТЁН. Задайте усилия с этим весом или оставьте ширину грузовой полосы пустой."
width_unloaded:
  en: "The slab is {own} mm wide but is loaded over {given} mm only, so the load on the rest of it is NOT COUNTED. Check the load width."
  uk: "Ширина плити {own} мм, а навантаження взято лише з {given} мм, тож навантаження на решту НЕ ВРАХОВАНО. Перевірте ширину вантажної смуги."
  ru: "Ширина плиты {own} мм, а нагрузка взята лишь с {given} мм, поэтому нагрузка на остальную часть НЕ УЧТЕНА. Проверьте ширину грузовой полосы."
duration:
  en: "duration of the equivalent standard fire at this member (not of the whole fire)"
  uk: "тривалість еквівалентної стандартної пожежі біля цього елемента (а не всієї пожежі)"
  ru: "длительность эквивалентного стандартного пожара у этого элемента (а не всего пожара)"
contradicted:
  en: "What was seen ({seen}) contradicts the computed heating: {minutes} minutes would take {depth} mm of concrete past {limit} °C, which changes its colour and burns soot off. The grade and the repair rest on the computation and may be too heavy. Give this member's own duration."
  uk: "Побачене ({seen}) суперечить обчисленому нагріванню: за {minutes} хв шар бетону {depth} мм нагрівся б понад {limit} °C, змінив би колір, а кіптява вигоріла б. Оцінка й підсилення спираються на розрахунок і можуть бути завищеними. Задайте тривалість пожежі саме для цього елемента."
  ru: "Увиденное ({seen}) противоречит вычисленному нагреву: за {minutes} мин слой бетона {depth} мм нагрелся бы свыше {limit} °C, изменил бы цвет, а копоть выгорела бы. Оценка и усиление опираются на расчёт и могут быть завышены. Задайте длительность пожара именно для этого элемента."
seen_soot: {en: soot that has not burnt off, uk: невигоріла кіптява, ru: невыгоревшая копоть}
seen_grey: {en: unchanged grey concrete, uk: незмінений сірий бетон, ru: неизменённый серый бетон}
faces:
  en: Record which faces the fire reached. All are taken as heated, and fewer would leave more of the member.
  uk: Запишіть, яких граней досяг вогонь. Усі прийнято нагрітими; за меншої кількості від елемента залишиться більше.
  ru: Запишите, каких граней достиг огонь. Все приняты нагретыми; при меньшем числе от элемента останется больше.
measure:
  en: "Its heating cannot be computed, so measure: {what}"
  uk: "Нагрівання цього елемента обчислити не можна, тому виміряйте: {what}"
  ru: "Нагрев этого элемента вычислить нельзя, поэтому измерьте: {what}"
after_fire:
  en: "It was in a fire, and cannot be graded without: {needed}."
  uk: "Елемент зазнав дії пожежі; для оцінки потрібно: {needed}."
  ru: "Элемент подвергся действию пожара; для оценки нужно: {needed}."
alternative:
  en: "Only if it is not worked out from the rest ({needed}): {what}"
  uk: "Лише якщо не обчислювати з інших даних ({needed}): {what}"
  ru: "Только если не вычислять по другим данным ({needed}): {what}"
load_now:
  en: "The load on it now is worked out from: {needed}. Or give it yourself: {what}."
  uk: "Навантаження, що діє зараз, буде обчислено, якщо задати: {needed}. Або задайте його самі: {what}."
  ru: "Действующая сейчас нагрузка будет вычислена, если задать: {needed}. Или задайте её сами: {what}."
