# Finishes, weathering and other things that carry no load. Common practice, in no cited source.

loose_parts_removal:
  name:
    en: Loose parts taken down or refixed
    uk: Зняття або закріплення нестійких частин
    ru: Снятие или закрепление неустойчивых частей
  source: own reading
  material: any
  cures: [loose_parts]
  action: repair
  unit: m2
  turn: 0
  effort: 1
  steps:
    - en: Sound the whole area from a platform, and take down what is loose.
      uk: Простукайте всю ділянку з підмостків і зніміть те, що не тримається.
      ru: Простучите весь участок с подмостей и снимите то, что не держится.
    - en: Fix what stays with new anchors.
      uk: Те, що залишається, закріпіть новими анкерами.
      ru: То, что остаётся, закрепите новыми анкерами.
  limits:
    - en: The area below stays closed until it is done.
      uk: Зона внизу лишається закритою до завершення робіт.
      ru: Зона внизу остаётся закрытой до окончания работ.

item_renewal:
  name:
    en: Renewal of a non-structural item
    uk: Заміна ненесучого елемента
    ru: Замена ненесущего элемента
  source: own reading
  material: other
  cures: [replace]
  action: replace
  effort: 2
  steps:
    - en: Clear away what is left, check what it was fixed to, and fit a new one.
      uk: Приберіть залишки, перевірте основу кріплення й установіть новий елемент.
      ru: Уберите остатки, проверьте основание крепления и установите новый элемент.
  limits:
    - en: The new one is no heavier than the old.
      uk: Новий елемент має бути не важчим за попередній.
      ru: Новый элемент должен быть не тяжелее прежнего.

local_repair:
  name:
    en: Local repair in matching material
    uk: Місцевий ремонт відповідним матеріалом
    ru: Местный ремонт соответствующим материалом
  source: own reading
  material: any
  cures: [making_good]
  action: repair
  unit: m2
  effort: 1
  steps:
    - en: Cut back to sound material, and fill, patch or refix to match.
      uk: Розчистіть до міцного матеріалу й закладіть, залатайте чи закріпіть ділянку.
      ru: Расчистите до прочного материала и заделайте, залатайте или закрепите участок.
  limits:
    - no_strength

leak_repair:
  name:
    en: Leak stopped and the element dried
    uk: Усунення замокання й просушування
    ru: Устранение замачивания и просушка
  source: own reading
  material: [rc, steel, other, unknown]
  cures: [damp]
  action: repair
  unit: m2
  turn: 2
  effort: 1
  steps:
    - en: Trace the water to its source and stop it.
      uk: Знайдіть джерело води й усуньте його.
      ru: Найдите источник воды и устраните его.
    - en: Dry the element, and look for rust or decay where it was wet.
      uk: Просушіть елемент і перевірте, чи немає корозії або руйнування там, де він замокав.
      ru: Просушите элемент и проверьте, нет ли коррозии или разрушения там, где он намокал.
  limits:
    - en: Nothing is coated while it is wet.
      uk: На вологу поверхню покриттів не наносять.
      ru: На влажную поверхность покрытия не наносят.

joint_sealing:
  name:
    en: Resealing of joints
    uk: Відновлення закладення швів
    ru: Восстановление заделки швов
  source: own reading
  material: any
  cures: [sealing]
  action: repair
  unit: m
  effort: 1
  steps:
    - en: Rake the joints out, and grout or seal them again.
      uk: Розчистіть шви й заново замонолітьте або загерметизуйте їх.
      ru: Расчистите швы и заново замонолитьте или загерметизируйте их.
  limits:
    - en: A joint that still moves takes a flexible sealant.
      uk: Шов, що далі рухається, заповнюють еластичним герметиком.
      ru: Шов, который продолжает двигаться, заполняют эластичным герметиком.

drainage_repair:
  name:
    en: Repair of gutters, downpipes and apron
    uk: Ремонт водостоків і вимощення
    ru: Ремонт водостоков и отмостки
  source: own reading
  material: any
  cures: [drainage]
  action: repair
  unit: m
  turn: 2
  effort: 1
  steps:
    - en: Clear, mend or renew the gutters, downpipes or apron.
      uk: Прочистіть, відремонтуйте або замініть жолоби, водостічні труби чи вимощення.
      ru: Прочистите, отремонтируйте или замените желоба, водосточные трубы или отмостку.
  limits:
    - en: Water has to run away from the walls and foundations.
      uk: Вода має відходити від стін і фундаментів.
      ru: Вода должна уходить от стен и фундаментов.

window_repair:
  name:
    en: Repair or renewal of windows and doors
    uk: Ремонт або заміна вікон і дверей
    ru: Ремонт или замена окон и дверей
  source: own reading
  material: any
  cures: [windows]
  action: repair
  unit: pcs
  turn: 7
  effort: 1
  steps:
    - en: Take out broken glass, and close the openings against the weather.
      uk: Вийміть розбите скло й тимчасово закрийте прорізи.
      ru: Удалите разбитое стекло и временно закройте проёмы.
    - en: Reglaze sound frames, and change the others.
      uk: Засклійте придатні рами, решту замініть.
      ru: Остеклите годные рамы, остальные замените.
  limits:
    - en: "A jammed frame may mean that the opening has moved: check its lintel."
      uk: "Заклинена рама може свідчити про деформацію прорізу: перевірте перемичку."
      ru: "Заклинившая рама может говорить о деформации проёма: проверьте перемычку."

metalwork_recoating:
  name:
    en: Cleaning and coating of metal parts
    uk: Очищення й захист металевих деталей
    ru: Очистка и защита металлических деталей
  source: own reading
  material: any
  cures: [metalwork]
  action: repair
  unit: m2
  effort: 1
  steps:
    - en: Clean the plates, fixings and other metal parts of rust, and coat them.
      uk: Очистіть закладні, кріплення та інші металеві деталі від іржі й нанесіть покриття.
      ru: Очистите закладные, крепления и другие металлические детали от ржавчины и нанесите покрытие.
  limits:
    - en: A fixing that rust has thinned is changed.
      uk: Кріплення, потоншене корозією, замінюють.
      ru: Крепление, утончённое коррозией, заменяют.

growth_removal:
  name:
    en: Removal of mould and growth
    uk: Видалення біоураження
    ru: Удаление биопоражения
  source: own reading
  material: any
  cures: [growth]
  action: repair
  unit: m2
  effort: 1
  steps:
    - en: Remove plants with their roots, scrub the surface and treat it with a biocide.
      uk: Видаліть рослини з корінням, очистіть поверхню й обробіть її біоцидом.
      ru: Удалите растения с корнями, очистите поверхность и обработайте её биоцидом.
  limits:
    - cause_first

salt_removal:
  name:
    en: Removal of salt deposits
    uk: Видалення висолів
    ru: Удаление высолов
  source: own reading
  material: any
  cures: [salts]
  action: repair
  unit: m2
  effort: 1
  steps:
    - en: Find where the water gets in, let the surface dry and brush the salts off.
      uk: З'ясуйте, звідки надходить волога, просушіть поверхню й зчистіть висоли.
      ru: Выясните, откуда поступает влага, просушите поверхность и счистите высолы.
  limits:
    - cause_first

soot_cleaning:
  name:
    en: Cleaning off soot
    uk: Очищення від кіптяви
    ru: Очистка от копоти
  source: own reading
  material: any
  cures: [soot]
  action: repair
  unit: m2
  turn: 2
  effort: 1
  steps:
    - en: Clean the soot off, and look at the surface under it.
      uk: Очистіть кіптяву й огляньте поверхню під нею.
      ru: Очистите копоть и осмотрите поверхность под ней.
  limits:
    - en: Any damage that the soot hid is surveyed.
      uk: Пошкодження, приховані кіптявою, обстежують окремо.
      ru: Повреждения, скрытые копотью, обследуют отдельно.

finish_renewal:
  name:
    en: Renewal of finishes
    uk: Відновлення оздоблення
    ru: Восстановление отделки
  source: own reading
  material: any
  cures: [finishes]
  action: repair
  unit: m2
  turn: 8
  effort: 1
  steps:
    - en: Strip what is cracked or hollow, and see that the structure behind it is sound.
      uk: Зніміть потріскане й відшароване оздоблення та перевірте конструкцію під ним.
      ru: Снимите растрескавшуюся и отслоившуюся отделку и проверьте конструкцию под ней.
    - en: Plaster, clad or paint again.
      uk: Заново оштукатурте, облицюйте чи пофарбуйте.
      ru: Заново оштукатурьте, облицуйте или окрасьте.
  limits:
    - cause_first

fixture_repair:
  name:
    en: Repair or renewal of fittings
    uk: Ремонт або заміна обладнання й огороджень
    ru: Ремонт или замена оборудования и ограждений
  source: own reading
  material: any
  cures: [fixtures]
  action: repair
  unit: pcs
  effort: 1
  steps:
    - en: Mend or change the railing, ladder or other fitting, and renew its fixings.
      uk: Відремонтуйте або замініть огородження, драбину чи інше обладнання разом із кріпленнями.
      ru: Отремонтируйте или замените ограждение, лестницу или другое оборудование вместе с креплениями.
  limits:
    - en: An edge with no sound railing stays closed.
      uk: Край без надійного огородження лишається закритим.
      ru: Край без надёжного ограждения остаётся закрытым.

clearing:
  name:
    en: Clearing of dirt and rubbish
    uk: Очищення від бруду й сміття
    ru: Очистка от грязи и мусора
  source: own reading
  material: any
  cures: [dirt]
  action: repair
  unit: m2
  turn: 2
  effort: 1
  steps:
    - en: Clear it, and look at the surface that it covered.
      uk: Приберіть їх і огляньте поверхню, яку вони закривали.
      ru: Уберите их и осмотрите поверхность, которую они закрывали.
  limits:
    - en: Nothing is heaped on the structure meanwhile.
      uk: Зібране не складають на конструкціях.
      ru: Собранное не складывают на конструкциях.
