# A made-up project with every block of format 1.
format: 1
name: Store
address: Plot 4
description: One storey
cranes: None
date: 2026-03-16
commission:
  - {name: "", position: Chair, chair: yes}
storeys: 1
counts: {column: 20, roof_framing: 10}
site: {aggressive: no, fire_hazard: no, no_welding: no, no_shutdown: no, keep_clearance: no}
design:
  concrete: B30
  rebar: A400
  steel: C245
  under_load: lectures
  welded_share: 0.5
  second_opinion: yes
  concrete_law: parabola_rectangle
  steel_law: plateau
  concrete_tension: no
  service_ratio: 0.8
  factors: {long_term: 1.0}
durations: {cure: 10, overlay_tension: 4}
headers: {Інв. стан: deflection}
words:
  element: {брус: beam}
