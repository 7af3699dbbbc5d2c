# What is done where the survey does not yet show whether anything has to be built.

detailed_survey:
  name:
    en: Detailed survey and check calculation
    uk: Детальне обстеження й перевірний розрахунок
    ru: Детальное обследование и поверочный расчёт
  source: GOST 31937-2024 5.1.11, own reading
  material: any
  cures: [appraisal]
  action: inspect
  effort: 1
  steps:
    - en: Open the damage up, measure it, and establish the material and the section.
      uk: Розкрийте пошкодження, обміряйте його, визначте матеріал і переріз.
      ru: Вскройте повреждение, обмерьте его, определите материал и сечение.
    - en: Check what is left against the load, and strengthen the member if it falls short.
      uk: Перевірте залишкову несучу здатність і підсильте елемент, якщо її бракує.
      ru: Проверьте остаточную несущую способность и усильте элемент, если её не хватает.
  limits:
    - en: Nothing is covered up, and no load is added, before it is done.
      uk: До завершення пошкоджень не закривають і навантаження не збільшують.
      ru: До завершения повреждения не закрывают и нагрузку не увеличивают.

fire_testing:
  name:
    en: Cleaning and strength tests after the fire
    uk: Очищення й випробування міцності після пожежі
    ru: Очистка и испытания прочности после пожара
  source: own reading
  material: [rc, steel, unknown]
  cures: [testing]
  action: inspect
  effort: 1
  steps:
    - en: Clean off the soot, and look for changed colour, cracks and scale under it.
      uk: Очистіть кіптяву й перевірте, чи немає під нею зміни кольору, тріщин або окалини.
      ru: Очистите копоть и проверьте, нет ли под ней изменения цвета, трещин или окалины.
    - en: Sound the surface, and compare its strength or hardness with a part that the fire did not reach.
      uk: Простукайте поверхню й порівняйте її міцність чи твердість із ділянкою, якої вогонь не дістав.
      ru: Простучите поверхность и сравните её прочность или твёрдость с участком, не затронутым огнём.
  limits:
    - en: The member is strengthened only if the tests show a loss.
      uk: Елемент підсилюють, лише якщо випробування виявлять утрату міцності.
      ru: Элемент усиливают, только если испытания выявят потерю прочности.

monitoring:
  name:
    en: Monitoring of movement
    uk: Спостереження за деформаціями
    ru: Наблюдение за деформациями
  source: own reading
  material: any
  cures: [watch]
  action: inspect
  effort: 1
  steps:
    - en: Fix tell-tales and levelling marks, and read them at set intervals.
      uk: Установіть маяки й нівелірні марки та знімайте покази за графіком.
      ru: Установите маяки и нивелирные марки и снимайте показания по графику.
    - en: "Find what drives the movement: the ground, leaking services or a failed tie."
      uk: "З'ясуйте причину деформацій: основа, витоки з мереж чи зруйнована в'язь."
      ru: "Выясните причину деформаций: основание, утечки из сетей или разрушенная связь."
  limits:
    - en: Cracks are closed only once the movement has stopped.
      uk: Тріщини закладають лише після стабілізації деформацій.
      ru: Трещины заделывают только после стабилизации деформаций.
