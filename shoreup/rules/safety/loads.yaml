# What load comes off, today or for the work.
stage: secure
source: NIISK 4.14
own_reading: true

rules:
  - id: unload.overloaded
    when: {overloaded_now: true}
    then: {measures: unload}
    source: statics
    text: &unload
      en: Take the imposed load off the area that it carries.
      uk: Зняти тимчасове навантаження з вантажної площі елемента.
      ru: Снять временную нагрузку с грузовой площади элемента.
  - id: unload.debris
    when: {signs: {has: overloaded}}
    then: {measures: unload, precedence: 1}
    source: survey
    text:
      en: Take the debris or the stored load off it.
      uk: Прибрати з елемента завал або складований вантаж.
      ru: Убрать с элемента завал или складированный груз.
  - id: unload.emergency
    when:
      condition: emergency
      material: {not: other}
      element: {not: [bracing, wall_panel]}
      collapsed: {not: true}
      unpropped: false
      signs: {lacks: [collapse, missing_member]}
      goes_with_whole: {not: true}
    then: {measures: unload}
    source: NIISK 3.4, 4.14
    text: *unload
  - id: limit_load.short
    when: {allowed_share: {gt: 0}, overloaded_now: {not: true}}
    then: {measures: limit_load}
    source: statics
    text:
      en: Until it is strengthened, keep its load within the share of the design load that it can take.
      uk: До підсилення обмежити навантаження часткою розрахункового, яку елемент здатен сприйняти.
      ru: До усиления ограничить нагрузку долей расчётной, которую элемент способен воспринять.
  - id: limit_load.by_signs
    when:
      norm_grades: {has: external_signs.4}
      condition: limited
      allowed_share: {known: false}
      material: {not: other}
    then: {measures: limit_load}
    source: Dobromyslov table 1
    text:
      en: Restrict its load, and keep it out of use until it is strengthened or shown to be strong enough.
      uk: Обмежити навантаження й не експлуатувати елемент до підсилення або підтвердження його міцності.
      ru: Ограничить нагрузку и не эксплуатировать элемент до усиления или подтверждения его прочности.
  - id: unload.replaced
    when: {replaced: true, unpropped: false, material: {not: other}, goes_with_whole: {not: true}}
    then: {before_work: unload}
    text: *unload
  - id: unload.in_work
    when: {overloaded_in_work: true}
    then: {before_work: unload}
    source: statics
    text: *unload
  - id: unload.for_method
    when: {method_needs_unloading: true, replaced: {not: true}}
    then: {before_work: unload}
    text: *unload
