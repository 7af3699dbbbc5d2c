# Where an empty column is worth asking for. The rules grade these columns on any element, but
# nobody looks for ribs on a column. A column that is not listed is asked of every element,
# and `cause` limits only an element whose cause is recorded.
hole_mm: {element: [roof, slab, ribbed_slab, hollow_core_slab], cause: [accident, fire]}
rib_damage: {element: [roof, ribbed_slab]}
mesh_exposed_pct: {element: [roof, slab, ribbed_slab, hollow_core_slab, wall_panel]}
corner_bars_exposed:
  element: [column, beam, crane_beam, truss, truss_member, purlin, bracing, corbel]
deflection:
  element:
    [column, beam, crane_beam, slab, ribbed_slab, hollow_core_slab, roof, truss, truss_member,
     purlin, bracing, wall_panel, lintel, stair, balcony]
stress: {element: [column, truss, truss_member, bracing, wall_panel, foundation, corbel, joint]}
crack_mm: {material: [rc]}
section_loss_pct: {material: [rc, masonry, timber]}
anchorage_failed: {material: [rc]}
fixings: {material: [rc]}
unsteady: {material: [rc]}
soot: {material: [rc]}
rebar_rupture_pct: {cause: &violent [accident, earthquake, fire]}
buckled_bars: {cause: *violent}
rebar_corrosion_pct: {cause: [ageing]}
stirrup_corrosion_pct: {element: [beam, crane_beam], cause: [ageing]}
hardness_loss_pct: {cause: [fire]}
strength_loss_pct: {cause: [ageing]}
tilt_mm: {element: [column, wall, pier, truss], cause: [accident, earthquake, settlement, ageing]}
full_height_crack: {element: [wall, pier, column]}
walls_parted: {element: [wall]}

# Never asked: whoever saw the element saw that it stands, and `stress` says what the force would.
collapsed: {element: []}
n_kn: {element: []}
fire_minutes: {element: []}
# Asked only to settle a sign.
signs: {element: []}
at_support: {element: []}
bearing_loss_pct: {element: []}
exposed_length_pct: {element: []}
bars_debonded: {element: []}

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
