# The stages of grading, in order, and the facts that its rules conclude.
stages:
  grading: [infer, grade, conclude, assume]

facts:
  degree: {merge: worst, values: [unknown, none, light, moderate, severe, total], default: unknown}
  collapse_risk: {merge: any}

  fire: {merge: any}
  compressed: {merge: any}
  # A steel member that is not one of the main load-bearing ones.
  secondary: {merge: any}

  # The share of its capacity that the member keeps, on top of the measured losses.
  capacity_factor: {merge: least}
  no_hot_work: {merge: any}
  non_structural: {merge: any}
  needs_calculation: {merge: any}
  overloaded: {merge: any}

  # The columns that had to be assumed. The text of the rule is the assumption.
  assumed: {merge: union}
  # Damage is recorded that has no degree, so the element cannot be called undamaged.
  ungraded: {merge: any}
