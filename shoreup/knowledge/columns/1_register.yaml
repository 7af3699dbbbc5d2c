# A register in the surveyor's own words. Longer headers are matched by `register` in header_words.yaml.
description:
  kind: text
  joined: true
  label: {en: description, uk: опис дефекту, ru: описание дефекта}
  help:
    en: The defect in your own words. It is read for the element, material, defects and sizes; a typed cell beats it.
    uk: Дефект вашими словами. З опису читаються елемент, матеріал, дефекти й розміри; заповнена клітинка має перевагу.
    ru: Дефект вашими словами. Из описания читаются элемент, материал, дефекты и размеры; заполненная ячейка важнее.
  aliases: [defect description, description of defect, description of damage, damage description, опис, опис пошкодження,
            опис дефекту або пошкодження, характеристика дефекту, описание, описание повреждения,
            описание дефекта или повреждения, характеристика дефекта]
extent_m:
  kind: number
  unit: m
  summed: true
  worse: high
  possible: [0, 100000]
  label: {en: extent by length, uk: обсяг за довжиною, ru: объём по длине}
  help:
    en: The length of this row's defect, for the bill.
    uk: Довжина дефекту з цього рядка, для відомості обсягів.
    ru: Длина дефекта из этой строки, для ведомости объёмов.
  aliases: [defect length, length of defect, довжина дефекту, протяжність дефекту, длина дефекта, протяжённость дефекта]
extent_m2:
  kind: number
  unit: m²
  summed: true
  worse: high
  possible: [0, 1000000]
  label: {en: extent by area, uk: обсяг за площею, ru: объём по площади}
  help:
    en: The area of this row's defect, for the bill.
    uk: Площа дефекту з цього рядка, для відомості обсягів.
    ru: Площадь дефекта из этой строки, для ведомости объёмов.
  aliases: [defect area, damaged area, area of defect, площа дефекту, площа пошкодження, площадь дефекта, площадь повреждения]
extent_m3:
  kind: number
  unit: m³
  summed: true
  worse: high
  possible: [0, 100000]
  label: {en: extent by volume, uk: обсяг за об’ємом, ru: объём по кубатуре}
  help:
    en: The volume of this row's defect, for the bill.
    uk: Об’єм дефекту з цього рядка, для відомості обсягів.
    ru: Объём дефекта из этой строки, для ведомости объёмов.
pieces:
  kind: integer
  summed: true
  worse: high
  possible: [0, 100000]
  label: {en: pieces, uk: кількість штук, ru: количество штук}
  help:
    en: How many items or places this row's defect covers, for the bill.
    uk: Скільки виробів або місць охоплює дефект із цього рядка, для відомості обсягів.
    ru: Сколько изделий или мест охватывает дефект из этой строки, для ведомости объёмов.
category:
  kind: text
  joined: true
  label: {en: surveyor's category, uk: категорія за обстеженням, ru: категория по обследованию}
  help:
    en: Your own category, as you print it. It is shown beside the computed one and never changes it.
    uk: Ваша власна категорія, як ви її друкуєте. Її показано поруч з обчисленою, на яку вона не впливає.
    ru: Ваша собственная категория, как вы её печатаете. Она показана рядом с вычисленной и не меняет её.
  aliases: [condition category, категорія, категорія технічного стану, категорія небезпеки, категория,
            категория технического состояния, категория опасности]
recommendation:
  kind: text
  joined: true
  label: {en: surveyor's recommendation, uk: рекомендації, ru: рекомендации}
  help:
    en: Your own remedy. It is kept and shown, and never read for defects.
    uk: Ваш власний спосіб усунення. Його збережено й показано, але дефекти з нього не читаються.
    ru: Ваш собственный способ устранения. Он сохранён и показан, но дефекты из него не читаются.
  aliases: [recommendations, recommended action, remedy, рекомендації щодо усунення, спосіб усунення,
            рекомендации по устранению, способ устранения]
decided_category:
  kind: choice
  needs: decided_because
  label: {en: decided category, uk: прийнята категорія, ru: принятая категория}
  help:
    en: The engineer's own category, which the conclusions and plans follow. It needs a reason.
    uk: Категорія, яку прийняв інженер; за нею складено висновки та плани. Потребує обґрунтування.
    ru: Категория, принятая инженером; по ней составлены выводы и планы. Требует обоснования.
  options:
    normal:
      label: {en: normal, uk: нормальний, ru: нормативное}
      aliases: [нормальное, исправное]
    serviceable:
      label: {en: serviceable, uk: задовільний, ru: работоспособное}
    limited:
      label: {en: limited serviceability, uk: непридатний до нормальної експлуатації, ru: ограниченно-работоспособное}
      aliases: [непридатний, ограниченно работоспособное]
    emergency:
      label: {en: emergency, uk: аварійний, ru: аварийное}
decided_because:
  kind: text
  joined: true
  label: {en: reason for the decision, uk: обґрунтування рішення, ru: обоснование решения}
  help:
    en: Why the engineer's category stands in place of the computed one.
    uk: Чому замість обчисленої категорії прийнято категорію інженера.
    ru: Почему вместо вычисленной категории принята категория инженера.
