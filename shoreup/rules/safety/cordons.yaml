# Where nobody may go.
stage: secure
source: NIISK 2.6, 3.4
own_reading: true

rules:
  - id: cordon.collapse_risk
    when: {collapse_risk: true}
    then: {measures: cordon, precedence: 1, endangers: true}
    text:
      en: Close off the area under and around it; it may collapse.
      uk: Огородити зону під елементом і навколо нього; можливе обвалення.
      ru: Оградить зону под элементом и вокруг него; возможно обрушение.
  - id: cordon.overloaded
    when: {overloaded_now: true}
    then: {measures: cordon, precedence: 2, endangers: true}
    source: statics
    text:
      en: Close off the area under and around it; by calculation it carries more than it can.
      uk: "Огородити зону під елементом і навколо нього: за розрахунком він перевантажений."
      ru: "Оградить зону под элементом и вокруг него: по расчёту он перегружен."
  - id: cordon.emergency
    when: {condition: emergency, material: {not: other}}
    then: {measures: cordon, precedence: 3, endangers: true}
    text: &emergency
      en: Close off the area under and around it; it is in an emergency condition.
      uk: "Огородити зону під елементом і навколо нього: він в аварійному стані."
      ru: "Оградить зону под элементом и вокруг него: он в аварийном состоянии."
  - id: cordon.emergency.item
    when: {condition: emergency, material: other}
    then: {measures: cordon, precedence: 3}
    text: *emergency
  - id: cordon.loose
    when: {loose: true}
    then: {measures: cordon, precedence: 4}
    source: survey
    text: &loose
      en: Close off the area under it; loose parts may fall.
      uk: "Огородити зону під ним: незакріплені частини можуть упасти."
      ru: "Оградить зону под ним: незакреплённые части могут упасть."
  - id: cordon.may_fall
    when: {signs: {has: may_fall}, condition: {not: emergency}}
    then: {measures: cordon, precedence: 4}
    source: survey
    text: *loose
  - id: cordon.fallen_item
    when: {material: other, replaced: true}
    then: {measures: cordon, precedence: 4}
    source: survey
    text: *loose
  - id: cordon.endangered
    when: {endangered: true}
    then: {measures: cordon, precedence: 5}
    text: &endangered
      en: Close off the area under and around it; it, or a member that carries it, is unsafe or will be taken out.
      uk: Огородити зону під елементом і навколо нього; він або його опора аварійні чи підлягають демонтажу.
      ru: Оградить зону под элементом и вокруг него; он или его опора аварийны либо подлежат демонтажу.
  - id: cordon.replaced
    when: {replaced: true, material: {not: other}}
    then: {measures: cordon, precedence: 5}
    text: *endangered
  - id: cordon.surveyor
    when: {emergency_to_surveyor: true}
    then: {measures: cordon, precedence: 6}
    source: survey
    text:
      en: Close off the area under and around it until an engineer has seen it; the surveyor classed it as an emergency.
      uk: "Огородити зону під елементом і навколо нього до огляду інженером: обстежувач визнав його аварійним."
      ru: "Оградить зону под элементом и вокруг него до осмотра инженером: обследователь признал его аварийным."
  - id: cordon.moved_masonry
    when: {material: masonry, signs: {has: [bulging, displacement]}, condition: limited, condition_at_worst: emergency}
    then: {measures: cordon, precedence: 6}
    source: survey
    text: &meanwhile
      en: Close off the area under and around it until it has been measured and checked.
      uk: Огородити зону під елементом і навколо нього до обмірів і перевірки.
      ru: Оградить зону под элементом и вокруг него до обмеров и проверки.
  - id: cordon.under_debris
    when: {sagged: true, signs: {has: overloaded}}
    then: {measures: cordon, precedence: 6}
    source: survey
    text: *meanwhile
