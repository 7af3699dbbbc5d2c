# Steel: residual bow. Table 9 calls a bow up to its limit significant, and a greater one critical.
stage: grade

limits:  # of the span or length
  bow_light: 1/750
  bow_loaded_purlin: 1/100
  bow_purlin: 1/150
  bow_beam: 1/300
  bow_crane_beam: 1/500
  bow_truss: 1/200
  bow_tension: 1/100
  bow_compression: 1/400

rules:
  - id: steel.bow.light
    when: {material: steel, deflection: {gt: 0, le: bow_light}}
    then: {degree: light}
    source: NIISK table 9
    own_reading: true
    text:
      en: Residual bow of {deflection}, not over {limit}
      uk: Залишковий прогин {deflection}, не більше {limit}
      ru: Остаточный прогиб {deflection}, не более {limit}

  - id: steel.bow.loaded_purlin.moderate
    when:
      material: steel
      element: purlin
      roof_loaded: true
      deflection: {gt: bow_light, le: bow_loaded_purlin}
    then: {degree: moderate}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a purlin under roof load, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин прогону під навантаженням від покрівлі {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб прогона под нагрузкой от кровли {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.loaded_purlin.severe
    when: {material: steel, element: purlin, roof_loaded: true, deflection: {gt: bow_loaded_purlin}}
    then: {degree: severe}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a purlin under roof load, over {limit}
      uk: Залишковий прогин прогону під навантаженням від покрівлі {deflection}, понад {limit}
      ru: Остаточный прогиб прогона под нагрузкой от кровли {deflection}, более {limit}

  - id: steel.bow.purlin.moderate
    when:
      material: steel
      element: purlin
      roof_loaded: {not: true}
      deflection: {gt: bow_light, le: bow_purlin}
    then: {degree: moderate}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a purlin, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин прогону {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб прогона {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.purlin.severe
    when: {material: steel, element: purlin, roof_loaded: {not: true}, deflection: {gt: bow_purlin}}
    then: {degree: severe}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a purlin, over {limit}
      uk: Залишковий прогин прогону {deflection}, понад {limit}
      ru: Остаточный прогиб прогона {deflection}, более {limit}

  - id: steel.bow.beam.moderate
    when: {material: steel, element: beam, deflection: {gt: bow_light, le: bow_beam}}
    then: {degree: moderate}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a beam, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин балки {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб балки {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.beam.severe
    when: {material: steel, element: beam, deflection: {gt: bow_beam}}
    then: {degree: severe}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a beam, over {limit}
      uk: Залишковий прогин балки {deflection}, понад {limit}
      ru: Остаточный прогиб балки {deflection}, более {limit}

  - id: steel.bow.crane_beam.moderate
    when: {material: steel, element: crane_beam, deflection: {gt: bow_light, le: bow_crane_beam}}
    then: {degree: moderate}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a crane beam, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин підкранової балки {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб подкрановой балки {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.crane_beam.severe
    when: {material: steel, element: crane_beam, deflection: {gt: bow_crane_beam}}
    then: {degree: severe}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a crane beam, over {limit}
      uk: Залишковий прогин підкранової балки {deflection}, понад {limit}
      ru: Остаточный прогиб подкрановой балки {deflection}, более {limit}

  - id: steel.bow.truss.moderate
    when: {material: steel, element: truss, deflection: {gt: bow_light, le: bow_truss}}
    then: {degree: moderate}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a truss, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин ферми {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб фермы {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.truss.severe
    when: {material: steel, element: truss, deflection: {gt: bow_truss}}
    then: {degree: severe}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a truss, over {limit}
      uk: Залишковий прогин ферми {deflection}, понад {limit}
      ru: Остаточный прогиб фермы {deflection}, более {limit}

  - id: steel.bow.truss_tie.moderate
    when:
      material: steel
      element: truss_member
      stress: tension
      deflection: {gt: bow_light, le: bow_tension}
    then: {degree: moderate}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a truss member in tension, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин розтягнутого стрижня ферми {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб растянутого стержня фермы {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.truss_tie.severe
    when: {material: steel, element: truss_member, stress: tension, deflection: {gt: bow_tension}}
    then: {degree: severe}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a truss member in tension, over {limit}
      uk: Залишковий прогин розтягнутого стрижня ферми {deflection}, понад {limit}
      ru: Остаточный прогиб растянутого стержня фермы {deflection}, более {limit}

  - id: steel.bow.truss_strut.moderate
    when:
      material: steel
      element: truss_member
      stress: {not: tension}
      deflection: {gt: bow_light, le: bow_compression}
    then: {degree: moderate}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a truss member in compression, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин стиснутого стрижня ферми {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб сжатого стержня фермы {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.truss_strut.severe
    when: {material: steel, element: truss_member, stress: {not: tension}, deflection: {gt: bow_compression}}
    then: {degree: severe}
    source: NIISK table 9
    text:
      en: Residual bow of {deflection} in a truss member in compression, over {limit}
      uk: Залишковий прогин стиснутого стрижня ферми {deflection}, понад {limit}
      ru: Остаточный прогиб сжатого стержня фермы {deflection}, более {limit}

  - id: steel.bow.tie.moderate
    when:
      material: steel
      element: [bracing, column]
      stress: tension
      deflection: {gt: bow_light, le: bow_tension}
    then: {degree: moderate}
    source: NIISK table 9
    own_reading: true
    text:
      en: Residual bow of {deflection} in a member in tension, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин розтягнутого елемента {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб растянутого элемента {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.tie.severe
    when: {material: steel, element: [bracing, column], stress: tension, deflection: {gt: bow_tension}}
    then: {degree: severe}
    source: NIISK table 9
    own_reading: true
    text:
      en: Residual bow of {deflection} in a member in tension, over {limit}
      uk: Залишковий прогин розтягнутого елемента {deflection}, понад {limit}
      ru: Остаточный прогиб растянутого элемента {deflection}, более {limit}

  - id: steel.bow.strut.moderate
    when:
      material: steel
      element: [bracing, column]
      stress: {not: tension}
      deflection: {gt: bow_light, le: bow_compression}
    then: {degree: moderate}
    source: NIISK table 9
    own_reading: true
    text:
      en: Residual bow of {deflection} in a member in compression, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин стиснутого елемента {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб сжатого элемента {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.strut.severe
    when:
      material: steel
      element: [bracing, column]
      stress: {not: tension}
      deflection: {gt: bow_compression}
    then: {degree: severe}
    source: NIISK table 9
    own_reading: true
    text:
      en: Residual bow of {deflection} in a member in compression, over {limit}
      uk: Залишковий прогин стиснутого елемента {deflection}, понад {limit}
      ru: Остаточный прогиб сжатого элемента {deflection}, более {limit}

  # Table 9 has no line for the other kinds, so they take that of a beam.
  - id: steel.bow.other.moderate
    when:
      material: steel
      element: {not: [purlin, beam, crane_beam, truss, truss_member, bracing, column]}
      deflection: {gt: bow_light, le: bow_beam}
    then: {degree: moderate}
    source: NIISK table 9
    own_reading: true
    text:
      en: Residual bow of {deflection}, over {deflection_gt} and not over {limit}
      uk: Залишковий прогин {deflection}, понад {deflection_gt}, але не більше {limit}
      ru: Остаточный прогиб {deflection}, более {deflection_gt}, но не более {limit}
  - id: steel.bow.other.severe
    when:
      material: steel
      element: {not: [purlin, beam, crane_beam, truss, truss_member, bracing, column]}
      deflection: {gt: bow_beam}
    then: {degree: severe}
    source: NIISK table 9
    own_reading: true
    text:
      en: Residual bow of {deflection}, over {limit}
      uk: Залишковий прогин {deflection}, понад {limit}
      ru: Остаточный прогиб {deflection}, более {limit}
