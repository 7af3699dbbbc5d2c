# Members that a calculation might save on paper, but that nobody would keep.
stage: need
source: survey
own_reading: true

rules:
  - id: need.replace.comes_down
    when: {comes_down: true}
    then: {needs: replace}
    text: &hangs
      en: What hangs or stands loose cannot be worked on safely, so it is taken down and built again
      uk: На елементі, що завис або втратив стійкість, працювати небезпечно, тому його розбирають і відновлюють
      ru: На зависшем или потерявшем устойчивость элементе работать опасно, поэтому его разбирают и восстанавливают
  - id: need.replace.hanging
    when: {signs: {has: hanging}, material: {not: other}}
    then: {needs: replace}
    text: *hangs
  - id: need.replace.breach
    when: {overhangs: true}
    then: {needs: replace}
    text:
      en: Masonry that stands loose or hangs over a breach is taken down, and the wall is built up again
      uk: Нестійку й навислу кладку розбирають, а стіну викладають заново
      ru: Неустойчивую и нависающую кладку разбирают, а стену выкладывают заново
  - id: need.replace.burnt_slab
    when:
      material: rc
      element: [slab, ribbed_slab, hollow_core_slab, roof]
      fire: true
      sagged: true
      hole_mm: {gt: 0}
      signs: {has: [buckled_bars, rebar_exposed]}
    then: {needs: replace}
    text:
      en: A slab that has burnt through, bared its bars and sagged is replaced
      uk: Плиту, що прогоріла наскрізь і прогнулася з оголенням арматури, замінюють
      ru: Плиту, которая прогорела насквозь и прогнулась с оголением арматуры, заменяют
  - id: need.replace.bent_out_of_shape
    when: {material: steel, element: [truss, purlin], sagged: true, signs: {has: steel_deformation}, condition: emergency}
    then: {needs: replace}
    text:
      en: A truss or purlin that has buckled or twisted, and come down with it, is replaced
      uk: Ферму чи прогін, що втратили форму й просіли, замінюють
      ru: Ферму или прогон, потерявшие форму и просевшие, заменяют
  - id: need.replace.rotten_lintel
    when: {material: timber, element: lintel, signs: {has: [rot, crushing]}, section_loss_pct: {known: false}}
    then: {needs: replace}
    text:
      en: A decayed lintel is built into the wall, where no boards can be fixed to it, so it is replaced
      uk: Згнилу перемичку замуровано в стіну, накладок на неї не поставити, тому її замінюють
      ru: Сгнившая перемычка заделана в стену, накладок на неё не поставить, поэтому её заменяют
