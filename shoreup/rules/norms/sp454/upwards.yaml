# The clause speaks of inner walls and columns. A survey does not say which are inner, so all count †.
stage: conclude

rules:
  - id: upwards
    when: {grade: emergency, element: [wall, wall_panel, pier, column]}
    then: {passes_upwards: true}
    source: SP 454.1325800.2019 5.1.2
    own_reading: true
