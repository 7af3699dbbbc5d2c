# What is propped. Each prop is released once its member, and all under it, is restored.
stage: secure
source: NIISK 2.6, 3.4
own_reading: true

rules:
  - id: shore.wreckage
    when: {fallen: true, unpropped: false, material: {not: other}, goes_with_whole: {not: true}}
    then: {measures: shore, precedence: 1}
    text:
      en: Prop whatever the fallen member carried.
      uk: Підперти все, що спиралося на обвалений елемент.
      ru: Подпереть всё, что опиралось на обрушившийся элемент.
  - id: shore.joint
    when: {element: joint, signs: {has: [missing_member, displacement, fastener_defect]}, condition_at_worst: emergency, material: {not: other}, goes_with_whole: {not: true}}
    then: {measures: shore, precedence: 4}
    source: survey
    text:
      en: Prop the member that this joint holds, until the joint is made good.
      uk: Підперти конструкцію, яку тримає цей вузол, до його відновлення.
      ru: Подпереть конструкцию, которую держит этот узел, до его восстановления.
  - id: shore.bracing
    when: {element: bracing, degree: [moderate, severe, total]}
    then: {measures: shore, precedence: 2, restored_first: true}
    source: NIISK 3.6
    text: &bracing
      en: Put in temporary bracing to stand in for it.
      uk: Установити тимчасові в’язі замість пошкоджених.
      ru: Установить временные связи взамен повреждённых.
  - id: shore.bracing.sign
    when:
      element: bracing
      signs: {has: [missing_member, member_rupture, steel_deformation, fastener_defect, weld_defect]}
      material: {not: other}
    then: {measures: shore, precedence: 2, restored_first: true}
    source: NIISK 3.6
    text: *bracing
  - id: shore.bracing.emergency
    when: {element: bracing, condition: emergency, material: {not: other}}
    then: {measures: shore, precedence: 2, restored_first: true}
    source: NIISK 3.6
    text: *bracing
  - id: shore.loses_support
    when: {loses_support: true, unpropped: false, goes_with_whole: {not: true}}
    then: {measures: shore, precedence: 3}
    source: statics
    text:
      en: Prop it down to sound ground, clear of the member under it that will be taken out.
      uk: Підперти елемент до надійної основи в обхід опори, яку буде демонтовано.
      ru: Подпереть элемент до надёжного основания в обход опоры, которая будет демонтирована.
  - id: shore.collapse_risk
    when: {collapse_risk: true, unpropped: false, goes_with_whole: {not: true}}
    then: {measures: shore, precedence: 4}
    text: &prop
      en: Prop it and the load that it carries, with the props taken down to sound ground.
      uk: Підперти елемент і конструкції, які він несе, з передачею зусиль на надійну основу.
      ru: Подпереть элемент и конструкции, которые он несёт, с передачей усилий на надёжное основание.
  - id: shore.emergency
    when: {condition: emergency, collapse_risk: false, unpropped: false, material: {not: other}, goes_with_whole: {not: true}}
    then: {measures: shore, precedence: 4}
    text: *prop
  - id: shore.overloaded
    when: {overloaded_now: true, unpropped: false, goes_with_whole: {not: true}}
    then: {measures: shore, precedence: 4}
    source: statics
    text: *prop
  - id: shore.under_debris
    when: {sagged: true, signs: {has: overloaded}, unpropped: false, material: {not: other}, goes_with_whole: {not: true}}
    then: {measures: shore, precedence: 4}
    source: survey
    text: *prop
  - id: shore.severe
    when: {degree: severe, unpropped: false, goes_with_whole: {not: true}}
    then: {measures: shore, precedence: 4}
    text: *prop
  - id: shore.replaced
    when: {replaced: true, unpropped: false, material: {not: other}, goes_with_whole: {not: true}}
    then: {measures: shore, precedence: 4}
    text: *prop
  - id: shore.in_work
    when: {overloaded_in_work: true}
    then: {measures: shore, precedence: 5}
    source: statics
    text:
      en: Prop it down to sound ground; by calculation the load during the work is too high for it.
      uk: Підперти елемент до надійної основи; за розрахунком навантаження під час робіт для нього завелике.
      ru: Подпереть элемент до надёжного основания; по расчёту нагрузка во время работ для него слишком велика.
  - id: shore.for_method
    when: {method_needs_props: true}
    then: {before_work: shore}
    source: NIISK 4.14
    text: *prop
