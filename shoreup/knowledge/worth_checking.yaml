# Where an empty column is worth asking for. The rules grade these columns on any element, but
# nobody looks for ribs on a column. A column that is not listed is asked of every element.
hole_mm: {element: [roof, slab, ribbed_slab, hollow_core_slab]}
rib_damage: {element: [roof, ribbed_slab]}
mesh_exposed_pct: {element: [roof, slab, ribbed_slab, hollow_core_slab, wall_panel]}
corner_bars_exposed:
  element: [column, beam, crane_beam, truss, truss_member, purlin, bracing, corbel]
deflection:
  element:
    [column, beam, crane_beam, slab, ribbed_slab, hollow_core_slab, roof, truss, truss_member,
     purlin, bracing, wall_panel]
stress: {element: [column, truss, truss_member, bracing, wall_panel, foundation, corbel, joint]}
crack_mm: {material: [rc]}
section_loss_pct: {material: [rc]}
anchorage_failed: {material: [rc]}
fixings: {material: [rc]}
unsteady: {material: [rc]}
soot: {material: [rc]}

# Never asked: whoever saw the element saw that it stands, and `stress` says what the force would.
collapsed: {element: []}
n_kn: {element: []}

# The findings that decide between methods. Most are seen at a glance, and are not asked for.
short_bearing:
  material: [rc]
  element: [beam, crane_beam, purlin, ribbed_slab, hollow_core_slab, roof, truss]
weld_damage: {material: [steel]}
lattice_damage: {element: [truss]}
displaced: {element: []}
settlement: {element: [foundation]}
flange_damaged: {material: [rc], element: [crane_beam]}
roofing_damaged: {element: []}
insulation_damaged: {element: []}
loose_fasteners: {element: []}
web_buckled: {element: []}
small_web_holes: {element: []}
lateral_bow: {element: []}
