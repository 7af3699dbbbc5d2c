# A member whose capacity and demand are both known. Passing lowers no other set's category.
norm:
  name: {en: Calculation, uk: Розрахунок, ru: Расчёт}
  citation:
    en: The calculated capacity against the design load and the load that acts now (own reading)
    uk: Розрахункова несуча здатність проти розрахункового та наявного навантаження (власне тлумачення)
    ru: Расчётная несущая способность против расчётной и действующей нагрузки (собственное толкование)
  in_force: always
  covers: {short_of_demand: {known: true}, material: {not: other}}
  grades:
    passes: {category: normal, name: {en: passes, uk: перевірку виконано, ru: проверка выполнена}}
    short: {category: limited, name: {en: short of its demand, uk: несуча здатність недостатня, ru: несущая способность недостаточна}}
    overloaded: {category: emergency, name: {en: overloaded, uk: перевантажений, ru: перегружен}}

source: statics
rules:
  - id: passes
    when: {short_of_demand: false, left_open: {not: true}}
    then: {grade: passes}
    own_reading: true
    text:
      en: The member as it stands carries its design load
      uk: Елемент у наявному стані витримує розрахункове навантаження
      ru: Элемент в нынешнем состоянии выдерживает расчётную нагрузку
  - id: short
    when: {short_of_demand: true, load_ratio: {known: true}}
    then: {grade: short}
    own_reading: true
    text: &short
      en: The member as it stands does not carry its design load
      uk: Елемент у наявному стані не витримує розрахункового навантаження
      ru: Элемент в нынешнем состоянии не выдерживает расчётную нагрузку
  - id: short.load_unknown
    when: {short_of_demand: true, load_ratio: {known: false}}
    then: {grade: short, at_worst: emergency, settled_by: load_ratio}
    own_reading: true
    text: *short
  - id: overloaded
    when: {overloaded_now: true}
    then: {grade: overloaded}
    own_reading: true
    text:
      en: The load that acts now is more than what is left of the member's capacity
      uk: Наявне навантаження перевищує залишкову несучу здатність
      ru: Действующая нагрузка превышает остаточную несущую способность
