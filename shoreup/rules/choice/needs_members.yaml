# Strength over the supports, the strength of walls, stairs and balconies, and which failure leads.
stage: need
source: survey
own_reading: true

rules:
  - id: need.short.hogging
    when: {material: rc, short_in_hogging: true, condition_unknown: {not: true}}
    then: {needs: hogging}
    source: NIISK 2.2, 4.38
    text:
      en: The residual capacity over the support is below the demand
      uk: Залишкова несуча здатність над опорою менша за потрібну
      ru: Остаточная несущая способность над опорой меньше требуемой
  - id: need.hogging
    when: {material: rc, needs: {has: bending}, m_support_knm: {known: true, not: 0}}
    then: {needs: hogging}
    source: NIISK 4.38
    text: &hogging
      en: The strength over the support has to be checked and restored
      uk: Міцність над опорою потрібно перевірити й відновити
      ru: Прочность над опорой нужно проверить и восстановить
  - id: need.hogging.cantilever
    when: {material: rc, weakened: true, element: &spanning [beam, crane_beam, purlin, slab, ribbed_slab, hollow_core_slab, roof, balcony], span_type: cantilever}
    then: {needs: hogging}
    source: NIISK 4.38
    text: *hogging
  - id: need.bending.cantilever
    when: {material: {not: rc}, weakened: true, element: *spanning, span_type: cantilever}
    then: {needs: bending}
    source: NIISK 5.14
    text: *hogging
  - id: need.capacity.other_kinds
    when:
      material: [rc, steel]
      weakened: true
      element: [wall, stair, other]
      compressed: false
      stress: {not: tension}
    then: {needs: capacity}
    source: NIISK 2.6
    text: &capacity
      en: The load-bearing capacity has to be checked and restored
      uk: Несучу здатність потрібно перевірити й відновити
      ru: Несущую способность нужно проверить и восстановить
  - id: need.capacity.balcony
    when: {material: [rc, steel], weakened: true, element: balcony, span_type: {not: cantilever}}
    then: {needs: capacity}
    source: NIISK 2.6
    text: *capacity
  - id: need.axial.pier
    when: {material: [rc, steel], weakened: true, element: pier, stress: {not: tension}}
    then: {needs: axial}
    source: NIISK 4.60
    text: *capacity
  - id: need.shear.tight
    when: {tight_in_shear: true, condition_unknown: {not: true}, needs: {has: [bending, hogging]}}
    then: {needs: shear}
    source: statics
    text:
      en: The weight of a repair in bending may overload the web, so shear is checked with it
      uk: Вага підсилення на згин може перевантажити похилі перерізи, тож їх перевіряють разом із ним
      ru: Вес усиления на изгиб может перегрузить наклонные сечения, поэтому их проверяют вместе с ним

  # These are graver than a cracked weld on the same member.
  - id: lead.rupture
    when: {welds_cracked: true, steel_damage: rupture}
    then: {needs: rupture, main_failure: true}
    source: NIISK 3.4
    text: &lead
      en: The member has buckled or broken, which is graver than its welds
      uk: Елемент утратив стійкість або розірваний, і це небезпечніше за дефекти швів
      ru: Элемент потерял устойчивость или разорван, и это опаснее дефектов швов
  - id: lead.lattice
    when: {welds_cracked: true, needs: {has: lattice}}
    then: {needs: lattice, main_failure: true}
    source: NIISK 3.4
    text: *lead
  - id: lead.strut
    when: {welds_cracked: true, steel_damage: long_bend, needs: {has: axial}}
    then: {needs: axial, main_failure: true}
    source: NIISK 3.4
    text: *lead
  - id: lead.beam
    when: {welds_cracked: true, steel_damage: long_bend, needs: {has: bending}}
    then: {needs: bending, main_failure: true}
    source: NIISK 3.4
    text: *lead
