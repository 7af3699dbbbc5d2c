unused:
  en: "Recorded, but NOT COUNTED in the calculation: {what}. Check its effect on the member."
  uk: "Записано, але НЕ ВРАХОВАНО в розрахунку: {what}. Перевірте вплив на елемент."
  ru: "Записано, но НЕ УЧТЕНО в расчёте: {what}. Проверьте влияние на элемент."
unmeasured:
  en: "Seen but not measured, so NOT COUNTED in the calculation: {sign}. Give: {what}."
  uk: "Виявлено, але не виміряно, тому НЕ ВРАХОВАНО в розрахунку: {sign}. Задайте: {what}."
  ru: "Обнаружено, но не измерено, поэтому НЕ УЧТЕНО в расчёте: {sign}. Задайте: {what}."
unread:
  en: "Not understood, so NOT COUNTED in the calculation: “{clause}”."
  uk: "Не розпізнано, тому НЕ ВРАХОВАНО в розрахунку: «{clause}»."
  ru: "Не распознано, поэтому НЕ УЧТЕНО в расчёте: «{clause}»."
provisional:
  en: "NOT PROVED: {need}. The calculation passes only with these checks left open: {what}."
  uk: "НЕ ДОВЕДЕНО: {need}. Розрахунок проходить лише без цих невиконаних перевірок: {what}."
  ru: "НЕ ДОКАЗАНО: {need}. Расчёт проходит только без этих невыполненных проверок: {what}."
