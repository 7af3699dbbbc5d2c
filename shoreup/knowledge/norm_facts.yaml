# The stages and facts of every norm, besides `grade`, whose values are the norm's own.
stages:
  norm: [note, grade, conclude]

facts:
  # A range: the worst category that measuring could give, and the columns that would settle it.
  at_worst: {merge: worst, values: [normal, serviceable, limited, emergency]}
  settled_by: {merge: union}
  # The element's grade goes to those that stand directly on it, as `emergency_below`.
  passes_upwards: {merge: any, traced: false}
  emergency_below: {given: flag}

  # From the capacity and the given or derived forces. Blank unless both are known.
  short_of_demand: {given: flag}
  # The calculation did not use all that the survey says, so a pass proves nothing.
  left_open: {given: flag}

  bar_count:
    given: number
    label: {en: bars in the section, uk: стрижнів у перерізі, ru: стержней в сечении}
  cracked_rows:
    given: number
    label:
      en: cracks other than from shrinkage
      uk: тріщин, крім усадкових
      ru: трещин, кроме усадочных

  tilt_of_thickness:
    ratio: [tilt_mm, h_mm]
    label: {en: lean over thickness, uk: відхилення до товщини, ru: отклонение к толщине}
  bulge_of_thickness:
    ratio: [deflection_mm, h_mm]
    label: {en: bulge over thickness, uk: випинання до товщини, ru: выпучивание к толщине}
