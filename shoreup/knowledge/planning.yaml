# Working days for each step. No publication gives these: they are this project's assumptions,
# to be replaced under `durations` in the project file, by step kind or by method id.
days:
  cordon: 0.5
  shore: 1
  unload: 0.5
  inspect: 1
  dismantle: 1
  cure: 7
  protect: 1
  release: 0.5
# A `repair` step lasts the sum over its methods, by what each does.
repair_days: {repair: 1, strengthen: 3, replace: 3}

# What usually carries what within a storey, from the bottom up. It orders the elements whose
# `supported_by` is blank. Our own reading.
tiers:
  - [foundation]
  - [column, wall, pier]
  - [corbel, joint, lintel]
  - [beam, crane_beam, truss, truss_member, wall_panel, bracing]
  - [purlin]
  - [slab, ribbed_slab, hollow_core_slab, roof, stair, balcony, other]
# Sets a level such as +6,600 among numbered storeys, for that order alone. Our own reading.
storey_height_m: 3.3
# These are taken to carry nothing unless `supported_by` names them.
carry_nothing: [wall_panel, bracing, lintel, stair, balcony, other]
# A part goes with its whole: where that is its support, of the same material, and is replaced.
parts:
  corbel: [column, pier, wall]
  joint: [column, beam, crane_beam, truss]
  truss_member: [truss]
