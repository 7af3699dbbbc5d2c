# What a word of damage stands for: the kind of defect, by the group of the thing that it is said of.
# The keys are tried in order: the thing, its group, the group's `harm`, what it is like, its material, then `any`.
#   member: a whole member. part: a piece of one, read next by its material.
#   a+b: both kinds     a?: that kind, and the clause is also shown as unread     "": no defect
#   own: it keeps its kind on plaster, roofing and the like
#   follows: with no noun of its own, it is said of the last thing named
#   bodily: it is not carried over to a finish from an earlier clause
#   vague: it need not be understood beside a state that is
#   absorbs: these states, in the same clause, are only its own symptoms
#   usually: the material to assume where the row shows none
#   fire, blast: kinds that hold only after one      values: columns that the word sets, by kind

crack:
  kinds: {any: crack, mortar: crack, seam: crack, fastener: fastener_defect, telltale: ""}
corrosion_crack: {kinds: {any: crack+rebar_corrosion, steel: crack+steel_corrosion}}
split: {kinds: {any: crack, mortar: crack, seam: crack, unit: crack}, follows: true}
chip:
  kinds: {rc: spalling, masonry: unit_decay, any: spalling, timber: "hole?", steel: "steel_deformation?"}
  follows: true
  usually: rc
peel:
  kinds: {rc: spalling, leaf: separation, masonry: unit_decay, steel: coating_damage, rebar: "", any: spalling}
  follows: true
flake:
  kinds: {rc: spalling, masonry: unit_decay, steel: coating_damage, rebar: "", any: spalling}
  follows: true
  values: {spalling: {spalling: surface}}
decay:
  kinds: {rc: spalling, masonry: unit_decay, timber: rot, steel: steel_corrosion, rebar: rebar_corrosion,
          ground: settlement, any: spalling}
  follows: true
erode:
  kinds: {rc: spalling, unit: unit_decay, masonry: unit_decay, ground: settlement, steel: steel_corrosion, any: unit_decay}
  follows: true
frost: {kinds: {rc: spalling, masonry: unit_decay, any: unit_decay}}
destroyed:
  kinds: {gas_pipe: fixture_damage+gas_leak, member: collapse, core: crushing, step: spalling, rc: spalling, masonry: unit_decay, timber: "rot?", steel: member_rupture,
          rebar: rebar_rupture, plate: fastener_defect, connection: "fastener_defect?", bond: separation,
          bearing: "short_bearing?", anchorage: fastener_defect, telltale: "", any: "spalling?"}
  follows: true
damaged:
  kinds: {gas_pipe: "fixture_damage?", roof: "roofing_damage?", member: "?", rc: "spalling?", masonry: "unit_decay?", cover: spalling, unit: unit_decay, bond: separation, plate: "fastener_defect?", telltale: ""}
  fire: {timber: charring}
  vague: true
  follows: true
worn: {kinds: {step: spalling, rc: spalling, masonry: unit_decay}, vague: true, follows: true}
blister: {kinds: {masonry: bulging, rc: spalling, steel: coating_damage, ground: settlement}, follows: true}
blocked: {kinds: {any: soiling, seam: soiling, mortar: soiling}}
unpainted: {kinds: {steel: coating_damage, any: finish_damage}}
hollow:
  kinds: {rc: spalling, masonry: "separation?"}
  fire: {rc: heat_damage, masonry: heat_damage, any: heat_damage}
  follows: true
  values: {spalling: {delamination: hollow}}
void: {kinds: {hollow_core_slab: "", slab: "honeycombing?", foundation: "honeycombing?", rc: honeycombing, masonry: mortar_loss, ground: settlement, any: honeycombing}}
honeycomb: {kinds: {any: honeycombing, masonry: unit_decay, steel: steel_corrosion, rebar: rebar_corrosion}}
empty_joints: {kinds: {any: mortar_loss}}
unfilled: {kinds: {connection: "fastener_defect?", any: ""}}
opened: {kinds: {rebar: rebar_exposed, connection: fastener_defect, any: ""}}
layered:
  kinds: {unit: unit_decay, masonry: separation, rc: spalling, timber: crack, steel: steel_corrosion,
          rebar: rebar_corrosion, any: separation}
  follows: true
unbonded: {kinds: {any: separation, rebar: "rebar_exposed?", rc: spalling}}
gap: {kinds: {wall: separation, structure: separation, masonry: separation, bearing: short_bearing, connection: fastener_defect}, vague: true}
parted:
  kinds: {truss_member: "member_rupture?", chord: "member_rupture?", bracing: fastener_defect, purlin: fastener_defect,
          member: separation, unit: unit_loss, masonry: separation, rc: spalling, steel: member_rupture,
          plate: fastener_defect, rebar: rebar_rupture, connection: fastener_defect, any: separation}
  blast: {balcony: "collapse?"}
  follows: true
  values: {separation: {walls_parted: true}}
detached:
  kinds: {member: separation, unit: unit_loss, masonry: separation, rc: spalling, plate: fastener_defect,
          connection: fastener_defect, any: separation}
  follows: true

dropped_out:
  kinds: {member: collapse, rc: spalling, masonry: unit_loss, plate: fastener_defect, any: "spalling?"}
  follows: true
  values: {spalling: {delamination: fallen}}
fell_out:
  kinds: {member: collapse, masonry: "collapse?", unit: unit_loss, rc: spalling, plate: fastener_defect, any: "spalling?"}
  follows: true
knocked:
  kinds: {member: "displacement?", rc: spalling, masonry: unit_loss, plate: fastener_defect,
          rebar: rebar_rupture, connection: fastener_defect, any: "spalling?"}
  blast: {wall: collapse, partition: collapse, wall_panel: collapse, pier: collapse, column: collapse, post: collapse,
          slab: collapse, roof: "collapse?"}
  follows: true
broken_off:
  kinds: {member: member_rupture, rc: spalling, masonry: unit_decay, timber: member_rupture, steel: member_rupture,
          rebar: rebar_rupture, plate: fastener_defect, any: spalling}
  follows: true
debris: {kinds: {}, vague: true}
collapse:
  kinds: {member: collapse, part: collapse, strength: low_strength, capacity: "low_strength?", any: collapse, rc: "spalling?", cover: spalling, unit: unit_loss, ground: settlement,
          roof_top: collapse, ceiling: "finish_damage?", telltale: ""}
  absorbs: [knocked, broken_off, debris]
  follows: true
missing:
  kinds: {ramp: fixture_damage, member: missing_member, cover: spalling, rc: spalling, masonry: unit_loss, plate: fastener_defect,
          bond: separation, bearing: short_bearing, anchorage: fastener_defect, connection: fastener_defect,
          telltale: "", steel: missing_member, timber: missing_member}
  blast: {wall: collapse, pier: collapse, column: collapse, slab: collapse, floor: collapse}
lost:
  kinds: {structure: "collapse?", member: missing_member, cover: spalling, rc: spalling, masonry: unit_loss, plate: fastener_defect,
          section: section_loss, steel: section_loss, rebar: section_loss, strength: low_strength, bond: separation,
          bearing: short_bearing, anchorage: "fastener_defect?", capacity: "low_strength?", telltale: ""}
  follows: true
removed:
  kinds: {member: missing_member, cover: spalling, rc: spalling, masonry: "hole?", unit: unit_loss,
          rebar: rebar_rupture, plate: fastener_defect, steel: missing_member, timber: missing_member, telltale: ""}
broken:
  kinds: {gas_pipe: fixture_damage+gas_leak, wall: "crack?", member: member_rupture, rebar: rebar_rupture, rc: spalling, unit: unit_decay, masonry: crack,
          steel: member_rupture, timber: member_rupture, plate: fastener_defect, connection: fastener_defect,
          bond: separation, anchorage: fastener_defect, telltale: "", any: "member_rupture?"}
cut:
  kinds: {gas_pipe: fixture_damage+gas_leak, truss_member: member_rupture, slab: hole, wall: hole, member: member_rupture, rebar: rebar_rupture, plate: fastener_defect, any: hole}
cut_out:
  kinds: {column: member_rupture, slab: hole, wall: hole, member: missing_member, rebar: rebar_rupture, plate: fastener_defect, any: hole}
failed:
  kinds: {member: "member_rupture?", rebar: rebar_rupture, plate: fastener_defect, connection: fastener_defect,
          bond: separation, anchorage: fastener_defect, cover: spalling, bearing: "short_bearing?"}
crush: {kinds: {any: crushing, cover: spalling, steel: steel_deformation, rebar: buckled_bars}, bodily: true}
hole: {kinds: {gas_pipe: fixture_damage+gas_leak, any: hole, mortar: mortar_loss, fastener: hole, rebar: hole, ground: settlement}, absorbs: [cut, cut_out, knocked, broken, void]}
pitted:
  kinds: {steel: steel_corrosion, rebar: rebar_corrosion, rc: spalling, masonry: unit_decay, any: spalling}
  follows: true
fragment: {kinds: {any: fragment_damage}, absorbs: [chip, pitted, damaged]}
loose:
  kinds: {bracing: fastener_defect, purlin: fastener_defect, member: "displacement?", masonry: unit_loss, rc: spalling, plate: fastener_defect, connection: fastener_defect,
          anchorage: fastener_defect, bond: separation}
  follows: true
unfixed: {kinds: {any: fastener_defect, masonry: separation, unit: unit_loss}, follows: true}
sway:
  kinds: {member: may_fall, wall_part: may_fall, chimney: may_fall, masonry: unit_loss, plate: fastener_defect,
          connection: fastener_defect, rc: spalling}
weakened:
  kinds: {section: section_loss, strength: low_strength, mortar: low_strength, rc: low_strength, masonry: low_strength,
          connection: fastener_defect, plate: fastener_defect, anchorage: fastener_defect, bond: separation,
          capacity: "low_strength?"}
  vague: true
soft: {kinds: {timber: rot, mortar: low_strength, rc: low_strength, masonry: low_strength, strength: low_strength}}
reduced:
  kinds: {section: section_loss, steel: section_loss, rebar: section_loss, strength: low_strength,
          bearing: short_bearing, cover: thin_cover, bond: separation, anchorage: fastener_defect,
          capacity: "low_strength?"}
below: {kinds: {strength: low_strength, bearing: short_bearing, cover: thin_cover, rc: low_strength, section: "section_loss?"}, vague: true}
thinned: {kinds: {any: section_loss, cover: thin_cover, fastener: section_loss}, follows: true}

exposed:
  kinds: {wiring: fixture_damage+live_cable, rebar: rebar_exposed, masonry: "", rc: "", ground: "", member: "", plate: "", fastener: "", timber: "", steel: ""}
visible: {kinds: {rebar: rebar_exposed, any: ""}, own: true}
rust:
  kinds: {rebar: rebar_corrosion, rc: rebar_corrosion, any: steel_corrosion, fastener: steel_corrosion,
          weld: steel_corrosion, mortar: steel_corrosion, seam: steel_corrosion, fixture: steel_corrosion,
          finish: steel_corrosion, panel_joint: steel_corrosion, coating: steel_corrosion, paint: steel_corrosion}
  follows: true
  usually: steel
  absorbs: [streak, stain, layered, pitted, blister, eaten]
rust_stain:
  kinds: {steel: steel_corrosion, masonry: steel_corrosion, plate: steel_corrosion, fastener: steel_corrosion, finish: damp, any: rebar_corrosion}
  follows: true
eaten: {kinds: {steel: steel_corrosion, rebar: rebar_corrosion, rc: spalling, any: insect_damage}}
rusted_through:
  kinds: {rebar: rebar_corrosion+section_loss, rc: rebar_corrosion+section_loss, any: steel_corrosion+section_loss,
          fastener: steel_corrosion+section_loss, fixture: steel_corrosion}
  follows: true
weld_flaw: {kinds: {any: weld_defect}, own: true}
undercut: {kinds: {weld: weld_defect, steel: weld_defect, timber: hole, ground: settlement, masonry: hole}}
pores: {kinds: {rc: honeycombing, steel: weld_defect}}
untightened: {kinds: {any: fastener_defect}}

sag:
  kinds: {any: deflection, foundation: settlement, unit: unit_loss, rebar: buckled_bars, ground: settlement, roof_top: deflection, ceiling: "finish_damage?"}
  bodily: true
lean: {kinds: {any: out_of_plumb, slab: deflection, floor: deflection}, bodily: true, absorbs: [shift]}
deviation: {kinds: {}, vague: true}
bulge:
  kinds: {any: bulging, rebar: buckled_bars, steel: steel_deformation, cover: spalling, ground: settlement}
  bodily: true
bent:
  kinds: {wall: bulging, steel: steel_deformation, rebar: buckled_bars, masonry: bulging, timber: deflection, rc: deflection,
          any: steel_deformation}
deformed:
  kinds: {steel: steel_deformation, rebar: buckled_bars, masonry: "bulging?", timber: deflection, rc: "deflection?",
          ground: settlement}
  follows: true
dent: {kinds: {any: steel_deformation, rc: spalling, masonry: unit_decay, timber: "crushing?"}, values: {steel_deformation: {steel_damage: dent}}}
buckle:
  kinds: {steel: steel_deformation, rebar: buckled_bars, masonry: "bulging?", rc: "bulging?", timber: "bulging?",
          any: steel_deformation}
  bodily: true
shift: {kinds: {any: displacement, block: displacement, unit: unit_loss, ground: settlement}, bodily: true}
settle: {kinds: {any: settlement}, bodily: true}
sink:
  kinds: {slab: deflection, floor: deflection, vault: deflection, beam: deflection, joist: deflection, arch: deflection,
          truss: deflection, purlin: deflection, rafter: deflection, roof: deflection, roof_top: deflection, any: settlement}
  bodily: true
unsupported: {kinds: {any: short_bearing}, bodily: true}
unsteady: {kinds: {any: may_fall, unit: unit_loss, fastener: fastener_defect}, bodily: true}
overhanging: {kinds: {any: may_fall, concrete: "spalling?", cover: spalling}}
hanging: {kinds: {member: may_fall+hanging, any: may_fall, window: window_damage, rebar: "rebar_exposed?", concrete: "spalling?", cover: spalling}}
dangerous: {kinds: {any: may_fall}, follows: true}
ordnance: {kinds: {any: ordnance}, own: true}
gas: {kinds: {any: gas_leak}, own: true}
live: {kinds: {any: live_cable}, own: true}
unseen: {kinds: {any: not_inspected}, own: true}
overloaded: {kinds: {any: overloaded}, own: true}

damp: {kinds: {any: damp}, own: true, absorbs: [stain, streak]}
streak: {kinds: {any: damp}, own: true}
stain: {kinds: {any: soiling}, own: true, vague: true}
salts: {kinds: {any: efflorescence}, own: true, absorbs: [stain, streak]}
growth: {kinds: {any: biological_growth}, own: true, absorbs: [stain]}
fungus: {kinds: {any: biological_growth, timber: rot}, own: true, absorbs: [stain]}
rot: {kinds: {any: rot, unit: unit_decay, concrete: spalling, profile: steel_corrosion}, absorbs: [fungus, destroyed, soft]}
insects: {kinds: {any: insect_damage}, absorbs: [hole, destroyed, decay]}
dirt: {kinds: {any: soiling}, own: true}
soot: {kinds: {any: soot}, own: true, absorbs: [stain, streak, dirt]}
charred: {kinds: {any: charring, concrete: heat_damage, unit: heat_damage}}
burnt: {kinds: {roof_top: "roofing_damage?", timber: charring, rc: heat_damage, masonry: heat_damage, steel: heat_damage, rebar: heat_damage, any: "charring?"}}
burnt_through:
  kinds: {any: charring+burnt_through, rc: heat_damage, masonry: heat_damage, steel: heat_damage, weld: weld_defect}
  values: {heat_damage: {steel_scale: burnt}}
melted: {kinds: {any: heat_damage}, values: {heat_damage: {steel_scale: burnt}}}
heated: {kinds: {any: heat_damage}}
discoloured: {kinds: {any: soiling}, fire: {any: heat_damage}, vague: true}
pink: {kinds: {rc: heat_damage, any: ""}, fire: {any: heat_damage}, values: {heat_damage: {colour: pink}}}
buff: {kinds: {any: ""}, fire: {rc: heat_damage}, own: true, values: {heat_damage: {colour: brown_yellow}}}
yellow: {kinds: {any: ""}, fire: {rc: heat_damage}, own: true, values: {heat_damage: {colour: yellow}}}
bad_slope: {kinds: {any: drainage_defect}}
thin_cover: {kinds: {any: thin_cover}}
