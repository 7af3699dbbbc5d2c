# What the calculations and the choice of method are told of an element's condition.
facts:
  # The calculations read these in place of any norm's degree.
  written_off: {merge: any}
  capacity_capped: {merge: any, traced: false}
  strength_in_doubt: {merge: any, traced: false}
  # Nothing that was recorded establishes the state of the member.
  condition_unknown: {given: flag}

  # A description says that no defect was found.
  nothing_found: {given: flag}

  # Columns to measure before all others. The text of the rule says why.
  measure: {merge: union}
  # <column>_computed is true where the value was worked out from the fire's duration.
  rebar_temp_c_computed: {given: flag}
  concrete_temp_c_computed: {given: flag}
  damaged_depth_mm_computed: {given: flag}

  # From the norms, for the phases after grading. `condition` is the engineer's category where
  # one is decided, and otherwise the computed one.
  condition: &category {given: word, values: [unknown, normal, serviceable, limited, emergency]}
  condition_computed: *category
  condition_at_worst: *category
  # Each norm's own grade, such as external_signs.4.
  norm_grades: {given: set}
  # Today's known load is above the residual capacity.
  overloaded_now: {given: flag}
  # Residual capacity over design load, where that is under 1.
  allowed_share: {given: number}
