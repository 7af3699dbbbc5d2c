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
title: {en: Checklist for the next visit, uk: Завдання на наступний виїзд, ru: Задание на следующий выезд}
whole_site: {en: the whole site, uk: увесь об’єкт, ru: весь объект}
find: {en: "Measure or find out: {what}", uk: "Потрібні дані: {what}", ru: "Нужны данные: {what}"}
look_for:
  en: "Is there anything to record of these: {what}?"
  uk: "Чи є незаписані ознаки: {what}?"
  ru: "Есть ли незаписанные признаки: {what}?"
describe:
  en: How far does the damage reach, and is it growing?
  uk: Які розміри пошкодження і чи воно розвивається?
  ru: Каковы размеры повреждения и развивается ли оно?
why_emergency:
  en: What made the surveyor class it as an emergency?
  uk: За якими ознаками обстежувач визнав стан аварійним?
  ru: По каким признакам обследователь признал состояние аварийным?
loads:
  en: What does it carry now, and what was it designed for?
  uk: Яке навантаження діє на елемент зараз і на яке його запроєктовано?
  ru: Какая нагрузка действует на элемент сейчас и на какую он запроектирован?
