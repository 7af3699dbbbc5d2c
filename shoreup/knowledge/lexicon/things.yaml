# What a noun of a description stands for. The words are in ru/, uk/ and en/; see docs/reference/prose.md.
# All of the lexicon is the project's own reading of the trade's vocabulary.

# A state takes its kind from the group of the thing that it is said of.
#   harm: the kind of any damage to it that the state does not name otherwise
#   like: the group to try next          spare: it carries no load
groups:
  member: {}
  rc: {}
  masonry: {}
  steel: {}
  timber: {}
  cover: {like: rc}
  rebar: {}
  mesh: {like: rebar}
  unit: {like: masonry}
  leaf: {like: masonry}
  mortar: {harm: mortar_loss}
  seam: {harm: mortar_loss}
  weld: {harm: weld_defect}
  panel_joint: {harm: joint_defect, spare: true}
  fastener: {harm: fastener_defect}
  plate: {like: steel}
  connection: {}
  ground: {}
  telltale: {}
  finish: {harm: finish_damage, spare: true}
  paint: {harm: finish_damage, spare: true}
  coating: {harm: coating_damage, spare: true}
  roofing: {harm: roofing_damage, spare: true}
  drainage: {harm: drainage_defect, spare: true}
  window: {harm: window_damage, spare: true}
  fixture: {harm: fixture_damage, spare: true}
  # Properties, which can be lost or too low.
  section: {property: true}
  strength: {property: true}
  bearing: {property: true}
  bond: {property: true}
  capacity: {property: true}
  anchorage: {property: true}

#   rank: how surely it names the row's element: 3 outright, 2 unless another does, 1 as a hint
#   refines: it is a more exact name for these elements
#   material: what it is made of         usually: what it is assumed to be made of
#   part: it is a piece of a member, so its ruin is not the member's
#   within: what it is instead, where its phrase or its row is about such a thing or group
#   ruined: what it is where it is said to have fallen
#   made_of: its group in a member of such a material
things:
  column: {group: member, element: column}
  post: {group: member, element: column, within: {railing: railing, truss: truss_member, rafter: rafter}}
  support: {element: column, rank: 1}
  beam: {group: member, element: beam}
  joist: {group: member, element: beam, usually: timber}
  crane_beam: {group: member, element: crane_beam, refines: [beam]}
  slab: {group: member, element: slab, usually: rc}
  ribbed_slab: {group: member, element: ribbed_slab, material: rc, refines: [slab, roof]}
  hollow_core_slab: {group: member, element: hollow_core_slab, material: rc, refines: [slab, roof]}
  vault: {group: member, element: slab, usually: masonry}
  floor: {group: member, element: slab, rank: 2}
  soffit: {group: member, element: slab, rank: 2, part: true, usually: rc}
  roof: {group: member, element: roof, rank: 2}
  covering: {group: member, element: roof, rank: 2, within: {lining: lining, finish: finish, panel_joint: lining}}
  decking: {group: member, element: roof, material: steel, part: true}
  rafter: {group: member, element: roof, usually: timber}
  batten: {group: member, element: roof, rank: 2, usually: timber}
  attic: {element: roof, rank: 1}
  truss: {group: member, element: truss}
  chord: {group: member, element: truss_member, rank: 2}
  truss_member: {group: member, element: truss_member, refines: [truss], usually: steel}
  purlin: {group: member, element: purlin}
  bracing: {group: member, element: bracing, usually: steel}
  strut: {group: member, element: bracing, usually: steel, within: {rafter: rafter}}
  wall: {group: member, element: wall}
  partition: {group: member, element: wall}
  wall_part: {group: member, element: wall, part: true}
  facade: {group: member, element: wall, rank: 2, part: true}
  wall_panel: {group: member, element: wall_panel, refines: [wall], usually: rc}
  pier: {group: member, element: pier, refines: [wall], usually: masonry}
  lintel: {group: member, element: lintel, refines: [beam]}
  arch: {group: member, element: lintel, usually: masonry}
  foundation: {group: member, element: foundation}
  footing: {group: member, element: foundation, usually: rc, refines: [foundation]}
  corbel: {group: member, element: corbel, refines: [column], usually: rc}
  stair: {group: member, element: stair, refines: [slab]}
  ramp: {group: member, element: slab, rank: 2}
  step: {group: member, element: stair, part: true}
  stairwell: {element: stair, rank: 1, ruined: stair}
  balcony: {group: member, element: balcony, refines: [slab], usually: rc}
  chimney: {group: member, element: other, part: true}
  structure: {group: member}
  profile: {group: member, material: steel}
  log: {group: member, material: timber, within: {lining: lining, window: window, opening: window}}
  connection: {group: connection, element: joint, rank: 2}
  joint: {group: seam, element: joint, rank: 2}
  seam: {group: seam, within: {roofing: roofing}}
  panel_joint: {group: panel_joint, element: joint, rank: 2}

  concrete: {group: rc, material: rc}
  cover: {group: cover, usually: rc}
  rebar: {group: rebar, material: rc}
  bar: {group: rebar, usually: rc, made_of: {steel: steel, timber: fastener}, within: {railing: railing}}
  link: {group: fastener, made_of: {rc: rebar}}
  mesh: {group: mesh}
  masonry: {group: masonry, material: masonry, element: wall, rank: 1}
  unit: {group: unit, material: masonry, element: wall, rank: 1}
  block: {group: unit, usually: masonry}
  leaf: {group: leaf, material: masonry, element: wall, rank: 1}
  mortar: {group: mortar, usually: masonry}
  steel: {group: steel, material: steel}
  steel_part: {group: steel, part: true, made_of: {rc: rc, masonry: masonry, timber: timber}}
  plate: {group: plate, usually: steel, within: {drainage: drainage}}
  weld: {group: weld, usually: steel}
  fastener: {group: fastener, within: {drainage: drainage}}
  carpentry_joint: {group: fastener, material: timber}
  timber: {group: timber, material: timber}
  light_material: {material: other}
  ground: {group: ground, element: foundation, rank: 1}
  telltale: {group: telltale}

  finish: {group: finish}
  tile: {group: finish}
  lining: {group: finish, element: other, rank: 2}
  ceiling: {group: finish, element: other, rank: 2}
  paint: {group: paint, made_of: {steel: coating}}
  coating: {group: coating, usually: steel}
  roofing: {group: roofing, element: roof, rank: 2}
  roof_top: {group: roofing, element: roof, rank: 2}
  waterproofing: {group: roofing}
  drainage: {group: drainage, element: other, rank: 2}
  window: {group: window, element: other, rank: 2}
  opening: {group: window, element: other, rank: 2}
  fixture: {group: fixture, element: other, rank: 2}
  railing: {group: fixture, element: other, rank: 2}
  pipe: {group: fixture, element: other, rank: 2, within: {post: steel_part, column: steel_part, truss: steel_part, bracing: steel_part}}
  gas_pipe: {group: fixture, element: other, rank: 2}
  wiring: {group: fixture, element: other, rank: 2}

  section: {group: section}
  strength: {group: strength}
  bearing: {group: bearing}
  bond: {group: bond, material: masonry}
  tie: {group: bond}
  capacity: {group: capacity}
  anchorage: {group: anchorage}
  part: {part: true}
  corner: {part: true}
  end: {part: true}
  core: {group: rc, usually: rc}
  storey: {ruined: structure}
  # A noun that says nothing of the damage or of what is damaged.
  place: {}
