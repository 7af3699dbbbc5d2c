when: {material: timber}
source: Dobromyslov table 5

rules:
  # A survey measures rot as lost section, which we take for the text's lost strength †. We apply
  # the limit of 25 % to any split, though the text means those at a sheared end †.
  - id: timber
    table:
      section_loss_pct: {3: to 15 †, 4: to 25 †, 5: over 25 †}
      deflection: {1: to 1/200 †, 3: to 1/75, 4: to 1/50, 5: over 1/50}
      split_depth_pct: {3: to 25 †, 4: over 25 †}
      loose_fasteners: {2: yes}
  - id: timber.at_support
    when: {at_support: true}
    table:
      section_loss_pct: {4: to 25 †, 5: over 25 †}
  - id: timber.in_tension
    when: {stress: tension}
    table:
      split_depth_pct: {5: any †}
