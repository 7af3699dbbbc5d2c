# What is cleared away, taken down or covered today.
stage: secure
source: survey
own_reading: true

rules:
  - id: clear.fallen
    when: {fallen: true, replaced: true, goes_with_whole: {not: true}}
    then: {measures: clear}
    text:
      en: Clear the wreckage from the top down, once the floor that it lies on is propped or shown to be sound.
      uk: Розібрати завал згори донизу, попередньо підперши або перевіривши перекриття під ним.
      ru: Разобрать завал сверху вниз, предварительно подперев или проверив перекрытие под ним.
  - id: take_down.unstable
    when: {comes_down: true, replaced: true}
    then: {measures: take_down}
    text:
      en: Take it down from a crane or a platform, with nobody under it. Prop first whatever rests on it.
      uk: Демонтувати з крана або автовишки, не заходячи під елемент. Усе, що на нього спирається, спершу підперти.
      ru: Демонтировать с крана или автовышки, не заходя под элемент. Всё, что на него опирается, сначала подпереть.
  - id: take_down.overhang
    when: {overhangs: true, replaced: true}
    then: {measures: take_down}
    text:
      en: Once whatever it carries is propped, take down the loose and overhanging masonry.
      uk: Підперши все, що несе стіна, розібрати нестійку й навислу кладку.
      ru: Подперев всё, что несёт стена, разобрать неустойчивую и нависающую кладку.
  - id: cover.destroyed
    when: {element: roof, fallen: true}
    then: {measures: cover}
    text: &cover
      en: Cover the opening with tarpaulins or sheeting, to keep the rain out.
      uk: Тимчасово накрити брезентом або плівкою для захисту від опадів.
      ru: Временно укрыть брезентом или плёнкой для защиты от осадков.
  - id: cover.torn_open
    when: {element: roof, signs: {has: roofing_damage}, cause: {has: [accident, fire]}}
    then: {measures: cover}
    text: *cover
  - id: shore.round_the_wreckage
    when: {unpropped: true, material: {not: other}, goes_with_whole: {not: true}}
    then: {before_work: shore, precedence: 1}
    text:
      en: Before it is removed, secure the members beside it and the floor under it.
      uk: Перед розбиранням розкріпити сусідні конструкції та перекриття під елементом.
      ru: Перед разборкой раскрепить соседние конструкции и перекрытие под элементом.
