# The checklist for the next visit.
purpose: {en: For, uk: Мета, ru: Цель}
found: {en: Found on site, uk: Виявлено на місці, ru: Выявлено на месте}
safety: {en: safety, uk: безпека, ru: безопасность}
sizing: {en: sizing the repair, uk: розрахунок підсилення, ru: расчёт усиления}
other: {en: a fuller picture, uk: повнота даних, ru: полнота данных}
unread:
  en: "See and measure what this means: “{clause}”"
  uk: "Оглянути й виміряти те, про що сказано: «{clause}»"
  ru: "Осмотреть и измерить то, о чём сказано: «{clause}»"
refused:
  en: "Confirm the values that were refused: {columns}"
  uk: "Уточнити відхилені значення: {columns}"
  ru: "Уточнить отклонённые значения: {columns}"
inspect:
  en: Inspect it; its condition is not established
  uk: "Обстежити: стан не встановлено"
  ru: "Обследовать: состояние не установлено"
