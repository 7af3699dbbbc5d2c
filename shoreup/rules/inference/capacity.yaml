# What the degree leaves of a member's capacity.
stage: conclude

rules:
  - id: capacity.capped
    when: {degree: severe}
    then: {capacity_capped: true}
    source: NIISK 4.23
  - id: capacity.in_doubt
    when: {degree: [moderate, severe]}
    then: {strength_in_doubt: true}
    source: NIISK table 2
    own_reading: true
