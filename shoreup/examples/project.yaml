# A made-up building. Every key is optional.
format: 1
name: Boiler house (made-up example)
description: Two storeys, precast concrete frame with a steel roof. Gas explosion in bay 1-2, then fire.
date: 2026-03-16
storeys: 2
counts: # in the whole building, damaged or not
  column: 24
  beam: 18
  slab: 12
  ribbed_slab: 36
  hollow_core_slab: 24
  truss: 6
  truss_member: 90
  purlin: 40
  bracing: 16
  wall_panel: 64
  foundation: 12
site:
  aggressive: no
  fire_hazard: no
  no_welding: no
  no_shutdown: no
  keep_clearance: no
design:
  rebar: A400
durations: # days
  cure: 10
