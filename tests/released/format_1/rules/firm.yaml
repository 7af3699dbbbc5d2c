stage: grade
rules:
  - id: firm.column_crack
    when: {element: column, crack_mm: {gt: 0.3}}
    then: {degree: moderate}
    source: A made-up firm's standard
