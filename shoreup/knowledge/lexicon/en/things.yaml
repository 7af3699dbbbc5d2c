# Nouns, by the thing of ../things.yaml. A plural is known by its singular.
column: column, col, post, pillar, stanchion, upright, pilotis, stud, column base|head, bridge pier
beam: beam, girder, spandrel beam, bressummer, bressumer, ring|edge|ground|grade|tie|transfer beam, downstand, bearer, pier cap, crosshead, diaphragm, bm
joist: joist, trimmer, ceiling|floor joist, binder, sole|sill plate
crane_beam: crane beam|girder|runway|gantry, runway beam|girder, gantry beam|girder, runway
slab: slab, deck, floor|roof plank|panel|unit, plank, decking, ramp
ribbed_slab: ribbed, ribbed|waffle|trough slab|panel|unit|plank, double tee|t, waffle
hollow_core_slab: hollowcore, hollow core, hollowcore slab|plank|unit, hollow core slab|plank|unit, hcu
vault: vault, vaulting, dome, jack arch
floor: floor structure, suspended floor, mezzanine, platform, walkway
soffit: soffit
roof: roof, roof structure
rafter: rafter, wall plate, wallplate, ridge beam|board, roof timber, collar, king|queen post, hip|valley rafter
batten: batten, sarking, sheathing, roof boarding
attic: attic, loft, roof space|void
truss: truss, lattice girder, trussed rafter
chord: chord, boom, tie rod|bar
truss_member: truss member|diagonal|strut|tie, web member, diagonal member
purlin: purlin, girt, sheeting|side rail
bracing: brace, bracing, strut, cross brace|bracing, sag rod, stay, prop, knee brace
wall: wall, walling, gable, buttress, abutment, wingwall, shear|retaining|party wall, stair|lift core, bearing wall
partition: partition, partition|stud wall
wall_part: parapet, plinth, cornice, string course, spandrel, upstand, corbelling
facade: facade, façade, elevation
wall_panel: panel, wall|cladding|facade|precast|sandwich|spandrel panel
pier: pier, pilaster, mullion
lintel: lintel, lintol, header beam
arch: arch, soldier course|arch, flat arch
foundation: foundation, footing, pedestal, underpinning
corbel: corbel, nib, haunch, half joint
stair: stair, staircase, stairway, flight, landing, stringer, fire escape, stair flight
step: step, tread, riser, nosing
stairwell: stairwell
balcony: balcony, canopy, loggia, balcony slab, verandah, veranda
chimney: chimney, stack, flue, chimney stack|breast
structure: structure, member, element, building, extension, house, portal frame, structural frame, framing, superstructure, annex, annexe, porch, wing, outbuilding
profile: steelwork, channel, angle, rsj, ub, uc, shs, rhs, chs, i beam, shelf angle, ironwork
log: log, board, boarding, woodwork
connection: connection, splice, node, bearing pad, elastomeric|bridge bearing
joint: beam column joint
seam: joint, grout, grouting, joint filler
panel_joint: sealant, mastic, caulk, caulking, seal, gasket, movement|expansion|panel|control joint, joint sealant|seal, backer rod
concrete: concrete, rc, r/c, conc, precast, in situ, insitu, reinforced concrete, prestressed, post tensioned, shotcrete, gunite, raac, pcc
cover: cover, concrete cover, cover concrete
rebar: rebar, reinforcement, reinforcing, reinf, reinforcing|reinforcement steel|bar, steel reinforcement|bar|reinforcing, stirrup, link, tendon, strand, re bar, main|tension steel, cage, ligature, column tie
bar: bar, wire, rod
mesh: mesh, fabric, wire|reinforcing|steel|reinforcement mesh, mesh reinforcement, wwf
masonry: masonry, brickwork, blockwork, stonework, bwk, rubble, ashlar, cmu, adobe, brick|block|stone work, course, coursing
unit: brick, stone, sandstone, limestone, granite, flint, coping, coping stone, voussoir, keystone, quoin, terracotta, concrete|breeze|cinder block, masonry unit
block: block
leaf: leaf, leaves, wythe, skin, veneer, brick veneer|facing|skin
mortar: mortar, pointing, mortar joint|bed, bed joint, perpend, perp, bedding, jointing, flaunching, head joint
steel: steel, metal, iron, cast|wrought iron, galvanised, galvanized, metalwork
steel_part: web, stiffener
plate: plate, base|end|gusset|bearing|fin|embedded|splice plate, baseplate, gusset, cleat, bracket, embed, insert, cast in plate|channel, padstone, shim, packer
weld: weld, welding, welded joint|connection, fillet|butt weld
fastener: bolt, nut, washer, rivet, anchor, fixing, fastener, fastening, screw, nail, tie, wall tie, strap, hanger, joist hanger, dowel, anchor bolt, holding down bolt, bolted connection|joint, clip, restraint, connector, pin, clamp
carpentry_joint: mortise, mortice, tenon, peg, scarf, scarf|carpentry joint, birdsmouth, nail plate
timber: timber, wood, wooden, oak, softwood, hardwood, glulam, lumber, plywood, pine, sapwood, clt
light_material: gypsum, plastic, pvc, upvc, polycarbonate
ground: soil, subsoil, subgrade, backfill, embankment, fill
telltale: tell tale, telltale, crack gauge|monitor
finish: plaster, plasterwork, render, rendering, stucco, pebbledash, roughcast, harling, finish, cladding, tiling, wallpaper, skim, skim coat, plasterboard, drywall, siding, insulation, lining, decoration, mosaic, moulding, molding, coving, trim, lath, whitewash, limewash, eifs, weatherboard, weatherboarding, panelling, architrave, tile joint|grout
ceiling: ceiling
lining: ceiling tile|panel|board, suspended|false ceiling, flooring, floor finish|tile|covering|board, floorboard, screed, topping, carpet, vinyl, linoleum, parquet, skirting, paving, pavement, asphalt, tarmac, surfacing, kerb, curb, threshold
paint: paint, paintwork, coating, painting, varnish, primer, paint system|finish|coating, protective coating, topcoat, enamel
coating: fireproofing, fire protection|proofing, intumescent, intumescent paint|coating, galvanising, galvanizing, corrosion protection, anti corrosion coating|paint, zinc coating, sfrm
roofing: roofing, roof covering|tile|sheet|sheeting|membrane|felt|finish, slate, shingle, felt, ridge|hip|clay tile, pantile, sheet, sheeting, thatch, ridge, valley, verge, fascia, bargeboard, barge board, leadwork, underlay, capping, chimney pot, cowl, cap sheet
waterproofing: waterproofing, membrane, flashing, dpc, dpm, damp proof course|membrane, tanking, drip, vapour|vapor barrier, damp proofing, cavity tray
drainage: gutter, guttering, downpipe, downspout, down pipe, drainpipe, rainwater pipe|goods|outlet, rwp, hopper, drain, drainage, gully, apron, scupper, outlet, weep hole, weephole, soakaway
opening: window, door, gate, sill, cill
window: glazing, glass, pane, window|door frame, sash, casement, shutter, skylight, rooflight, hinge, curtain wall|walling, shopfront, joinery, putty, louvre, hatch
fixture: railing, handrail, balustrade, guardrail, baluster, rail, barrier, fence, fencing, pipe, pipework, duct, ductwork, cable, conduit, wiring, light fitting|fixture, luminaire, radiator, grille, vent, signage, service, equipment, bollard, ladder, sprinkler, fixture, fitting, junction box, manhole, inspection chamber, wheel stop, railing|handrail|guardrail|fence post
section: section, cross section, thickness, sectional area, cross sectional area
strength: strength, compressive strength, concrete grade|class
bearing: bearing, bearing length|area|width, seating, seat, end bearing, bears, embedment
bond: bond, bonding, toothing
capacity: capacity, load bearing|carrying capacity, bearing capacity, stiffness, structural integrity
anchorage: anchorage
corner: corner, arris, arrises
part: piece, edge, face, surface, layer, top, bottom, base, head, flange, rib, nose, toe, tip, underside, stem, leg, chunk, lump, shaft, crown, unit, frame, reveal, jamb, outstand, compression|tension zone
place: part, portion, stretch, area, zone, region, location, place, spot, patch, room, basement, cellar, floor, storey, story, level, ground, bay, span, midspan, opening, side, middle, centre, center, perimeter, junction, interface, corridor, entrance, garage, kitchen, bathroom, office, street, road, path, footpath, garden, yard, pit, trial pit, inspection, survey, test, testing, result, time, construction, design, evidence, sign, trace, indication, pattern, network, series, number, type, degree, stage, condition, order, action, exposure to, direction, plane, line, position, third, half, material, system, extent, colour, color, deposit, product, water, rain, rainwater, snow, load, loading, hammer, tapping, sounding, chain drag, vehicle, forklift, truck, car, crane, debris, construction|cold|day|pour joint, eaves, support, root, grid, gridline, photo, people, occupant, public, way, property, site, work, presence, formation, build up, weather, age, temperature, expansion, drying, pocket, cavity, aggregate, chloride, carbonation, penetration, lead, front, rear, back, return, park, parking, plant, rest, remainder, amount, sample, reading, value, maintenance, installation, use, quarter, majority, light, daylight, traffic, wind, storm, low|high level, short span|side, floor|ceiling void, post fire, box, patch repair, grade, mortar droppings, core, heel, knot, grain, fibre, fiber, sand, gel, access, warehouse, workshop, classroom, hall, lobby, toilet, shower, bedroom, vibration, overload, workmanship, concreting, placement, pour, strip, band, row, line, fire compartment, compartment, tree, tree root, flank, lift, point, height, impact zone, ceiling|roof|floor|sill|eaves|dpc|window|lintel|slab level|height, window|door head|reveal|opening|corner|jamb, intrusion, formwork, shuttering, integrity
end: end, foot, feet
core: core concrete, concrete core
tile: tile
footing: pile, pile cap, pilecap, raft, pad
