intro:
  en: Elements with the same grounds share one record. A † marks the program's own reading of its source.
  uk: Для елементів з однаковими підставами складено спільну картку. Знаком † позначено власне тлумачення джерела.
  ru: Для элементов с одинаковыми основаниями составлена общая карточка. Знаком † отмечено собственное толкование источника.
title: {en: "Record {number}. {ids}", uk: "Картка {number}. {ids}", ru: "Карточка {number}. {ids}"}
reference: {en: "record {number}", uk: "картка {number}", ru: "карточка {number}"}
photos: {en: see the photos, uk: див. фото, ru: см. фото}
reasons: {en: Reasons, uk: Підстави, ru: Основания}
no_reasons:
  en: No rule applies to what was recorded.
  uk: До зафіксованих даних не застосовне жодне правило.
  ru: К зафиксированным данным не применимо ни одно правило.
capacity: {en: Capacity, uk: Несуча здатність, ru: Несущая способность}
original: {en: Before the damage, uk: До пошкодження, ru: До повреждения}
residual: {en: Residual, uk: Залишкова, ru: Остаточная}
demand: {en: Design action, uk: Розрахункове зусилля, ru: Расчётное усилие}
methods: {en: The chosen method and its alternatives, uk: Обраний спосіб та інші варіанти, ru: Выбранный способ и другие варианты}
chosen: {en: "Chosen: {method}", uk: "Обрано: {method}", ru: "Выбрано: {method}"}
result: {en: Result, uk: Результат, ru: Результат}
cost: {en: "Quantities, clearance", uk: "Обсяги, габарит", ru: "Объёмы, габарит"}
clearance: {en: "clearance lost: {mm} mm", uk: "втрата габариту: {mm} мм", ru: "потеря габарита: {mm} мм"}
not_calculated: {en: not calculated, uk: не розраховано, ru: не рассчитано}
excluded: {en: Methods ruled out, uk: Відхилені способи, ru: Отклонённые способы}
on_alternatives:
  en: Cautions on the methods not chosen
  uk: Застереження щодо необраних способів
  ru: Предостережения по невыбранным способам
