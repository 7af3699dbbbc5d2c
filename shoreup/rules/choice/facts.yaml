# The stages of the choice of method, in order, and the facts that its rules use.
stages:
  choice: [diagnose, need, offer, restrict]

facts:
  # From the calculation of residual capacity. Each is blank where it could not be calculated.
  over_reinforced: {given: flag}
  eccentric: {given: flag}
  short_in_bending: {given: flag}
  short_in_hogging: {given: flag}
  short_in_shear: {given: flag}
  short_in_axial: {given: flag}
  short_in_tension: {given: flag}
  # It has no capacity at all.
  spent: {given: flag}
  # The web only just carries the shear.
  tight_in_shear: {given: flag}

  # <column>_unread is true where that cell was refused, or gave only a lower bound.
  no_welding_unread: {given: flag}
  no_shutdown_unread: {given: flag}
  keep_clearance_unread: {given: flag}
  fire_hazard_unread: {given: flag}
  aggressive_unread: {given: flag}
  load_ratio_unread: {given: flag}
  rebar_unread: {given: flag}
  prestressed_unread: {given: flag}
  oil_soaked_unread: {given: flag}

  # Links between the findings and the needs.
  weakened: {merge: any}
  tension_zone_damaged: {merge: any}
  bars_broken: {merge: any}
  metal_lost: {merge: any}
  under_moment: {merge: any}
  loaded: {merge: any}
  fallen: {merge: any}
  rusting: {merge: any}
  heat_marked: {merge: any}
  welds_cracked: {merge: any}

  # What the shortlist is made from: see docs/reference/choice.md.
  needs: {merge: union}
  otherwise: {merge: union}
  main_failure: {merge: any}
  offers: {merge: union}
  prefers: {merge: union}
  whole_load: {merge: union}
  excludes: {merge: union}
  warns: {merge: any}
  asks: {merge: union}
  concerns: {merge: union}
