# Nouns, by the thing of ../things.yaml. A plural is known by its singular.
column: column, col, pillar, stanchion, pilotis, stud, column base|head, bridge pier, lally column, pier column|stem|shaft, pile bent, trestle, caisson, drop panel, column capital, portal leg
beam: beam, girder, spandrel beam, bressummer, bressumer, ring|edge|ground|grade|tie|transfer beam, downstand, bearer, pier cap, crosshead, diaphragm, bm, floorbeam, bent cap, headstock, crossbeam, cross beam|girder, plate|box girder, t|tee beam, girt beam, bridge beam, header, ledger, capping beam, outrigger, floor|cap|box|fascia|link|needle beam
joist: joist, trimmer, ceiling|floor joist, binder, sole|sill plate, rim|band joist, subfloor, sub floor, sleeper, mudsill, noggin, nogging
crane_beam: crane beam|girder|runway|gantry, runway beam|girder, gantry beam|girder, runway
slab: slab, deck, floor|roof plank|panel|unit, plank, decking, approach slab, slab on grade, sog, deck slab|panel|overhang, plaza deck, podium
ribbed_slab: ribbed, ribbed|waffle|trough slab|panel|unit|plank, double tee|t, waffle, tee, tee stem|flange
hollow_core_slab: hollowcore, hollow core, hollowcore slab|plank|unit, hollow core slab|plank|unit, hcu
vault: vault, vaulting, dome, jack arch
floor: floor structure, suspended floor, mezzanine, platform, walkway
soffit: soffit
roof: roof, roof structure, roof slope|plane|framing, dormer, ridge +sag*|dip*|deflect*
rafter: rafter, wall plate, wallplate, ridge beam|board, roof timber, collar, king|queen post, hip|valley rafter, principal|common|jack rafter, ridge line, ridgeline
batten: batten, sarking, sheathing, roof boarding
attic: attic, loft, roof space|void
truss: truss, lattice girder, trussed rafter
chord: chord, boom, tie rod|bar, bottom tie, timber tie, ceiling tie
truss_member: truss member|diagonal|strut|tie, web member, diagonal member, truss web, diagonal web, top|bottom lateral
purlin: purlin, girt, sheeting|side rail
bracing: brace, bracing, strut, cross brace|bracing, sag rod, stay, prop, knee brace, cross frame, crossframe, fly brace|bracing, wind brace|bracing, sway brace|bracing, lateral brace|bracing, raker, lacing, acrow
wall: wall, walling, gable, buttress, abutment, wingwall, shear|retaining|party wall, stair|lift core, bearing wall, backwall, back wall, headwall, endwall, breastwall, wing|stem|ballast|dirt|sleeper|dwarf|infill|spandrel|cheek wall, seawall, bulkhead, pier wall, infill
partition: partition, partition|stud wall
wall_part: parapet, plinth, cornice, string course, spandrel, upstand, corbelling, pediment, frieze, band course, cutwater, kneeler
facade: facade, façade, elevation
wall_panel: panel, wall|cladding|facade|precast|sandwich|spandrel panel
pier: pier, pilaster, mullion
lintel: lintel, lintol, header beam
arch: arch, soldier course|arch, flat arch, arch ring|barrel, barrel, intrados, extrados
foundation: foundation, footing, pedestal, underpinning
corbel: corbel, nib, haunch, half joint
stair: stair, staircase, stairway, flight, landing, stringer, fire escape, stair flight, string, stair pan|string|stringer, stoop
step: step, tread, riser, nosing
stairwell: stairwell
balcony: balcony, canopy, loggia, balcony slab, verandah, veranda
chimney: chimney, stack, flue, chimney stack|breast
structure: structure, member, element, building, extension, house, portal frame, structural frame, framing, superstructure, annex, annexe, porch, wing, outbuilding, bridge, culvert, viaduct, footbridge, tunnel, tank, silo, tower, substructure, shed, barn, conservatory, terrace, jetty, wharf, dock, pergola, lean to +roof|extension
profile: steelwork, rsj, ub, uc, shs, rhs, chs, i beam, shelf angle, ironwork
log: log, board, boarding, woodwork
connection: connection, splice, node, bearing pad, elastomeric|bridge bearing, rocker, rocker|roller|pot|sliding|expansion|fixed bearing, bearing assembly|device, shear key, cope, pin and hanger, hinge joint
joint: beam column joint
seam: joint, grout, grouting, joint filler
panel_joint: sealant, mastic, caulk, caulking, seal, gasket, movement|expansion|panel|control joint, joint sealant|seal, backer rod, strip|compression|pourable|silicone seal, silicone, silicone bead, bead, waterstop, water stop|bar, waterbar, gland, weatherstrip*, weather strip*|seal, deck|bridge|plug|finger|relief joint, joint armor|armour|header, cove joint|sealant, exp joint
concrete: concrete, rc, r/c, conc, precast, in situ, insitu, reinforced concrete, prestressed, post tensioned, shotcrete, gunite, raac, pcc, ferrocement, cip, rcc, aac, cast in place, post tension, psc
cover: cover, concrete cover, cover concrete
rebar: rebar, reinforcement, reinforcing, reinf, reinforcing|reinforcement steel|bar, steel reinforcement|bar|reinforcing, stirrup, link, tendon, strand, re bar, main|tension steel, cage, ligature, column tie, re inforcement, rebars, reo, rft, hoop, starter bar, dowel bar, shear link, prestressing, prestressing strand|steel|wire, pt cable|tendon|strand, post tension|tensioning cable|tendon|strand, temperature steel, top|bottom|rebar mat
bar: bar, wire, rod, verticals, verts
mesh: mesh, fabric, wire|reinforcing|steel|reinforcement mesh, mesh reinforcement, wwf
masonry: masonry, brickwork, blockwork, stonework, bwk, rubble, ashlar, cmu, adobe, brick|block|stone work, course, coursing
unit: brick, stone, sandstone, limestone, granite, flint, coping, coping stone, voussoir, keystone, quoin, terracotta, concrete|breeze|cinder block, masonry unit, brickface, capstone, bluestone, brownstone, marble, terra cotta, clay block, cob, stretcher, engineering brick, air brick, airbrick
block: block
leaf: leaf, leaves, wythe, skin, veneer, brick veneer|facing|skin
mortar: mortar, pointing, mortar joint|bed, bed joint, perpend, perp, bedding, jointing, flaunching, head joint, tuckpointing, repointing mortar, haunching, benching, skyward joint
steel: steel, metal, iron, cast|wrought iron, galvanised, galvanized, metalwork
steel_part: web, stiffener
plate: plate, base|end|gusset|bearing|fin|embedded|splice plate, baseplate, gusset, cleat, bracket, embed, insert, cast in plate|channel, padstone, shim, packer, masonry|cover|cap|shim|tie|filler|connection|keeper|weld plate, clip angle, shoe, ledger angle, seat angle
weld: weld, welding, welded joint|connection, fillet|butt weld
fastener: bolt, nut, washer, rivet, anchor, fixing, fastener, fastening, screw, nail, wall tie, strap, hanger, joist hanger, dowel, anchor bolt, holding down bolt, bolted connection|joint, clip, restraint, connector, pin, clamp, holding down, stud bolt, shear stud, lag, lag bolt|screw, spike, keeper, turnbuckle, hurricane tie|clip, pattress, pattress plate, cramp, flange connector, flange to flange connector, securement, attachment, hardware, tingle, grout pad|bed, base plate grout, baseplate grout, thread, thread engagement
carpentry_joint: mortise, mortice, tenon, peg, scarf, scarf|carpentry joint, birdsmouth, nail plate
timber: timber, wood, wooden, oak, softwood, hardwood, glulam, lumber, plywood, pine, sapwood, clt
light_material: gypsum, plastic, pvc, upvc, polycarbonate
ground: soil, subsoil, subgrade, backfill, embankment, fill, riprap, rip rap, slope protection|paving, revetment, gabion, streambed, stream|river|channel bed, riverbed, berm, bank, earth, sub base, subbase, crushed stone|rock backfill|fill|base|subbase, crushed aggregate|gravel
telltale: tell tale, telltale, crack gauge|monitor
finish: plaster, plasterwork, render, rendering, stucco, pebbledash, roughcast, harling, finish, cladding, tiling, wallpaper, skim, skim coat, plasterboard, drywall, siding, insulation, lining, decoration, mosaic, moulding, molding, coving, trim, lath, whitewash, limewash, eifs, weatherboard, weatherboarding, panelling, architrave, tile joint|grout, parging, parge, parge coat, sheetrock, gypsum|wall board, wallboard, artex, textured coating|finish, wall covering|finish|tile, wallcovering, decor, decorative, wainscot*, dado, cornicing, tape, veneer finish, rainscreen, soffit board|lining|panel, eaves board, ornament*, mural, paper, backing coat, base coat, osb, chipboard, hardboard, mdf, lagging, clapboard, shiplap, tile hanging, lath and plaster, grout joint|line
ceiling: ceiling
lining: ceiling tile|panel|board, suspended|false ceiling, flooring, floor finish|tile|covering|board, floorboard, screed, topping, carpet, vinyl, linoleum, parquet, skirting, paving, pavement, asphalt, tarmac, surfacing, kerb, curb, threshold, wearing surface|course|coat, overlay, roadway, carriageway, footway, sidewalk, pathway, driveway, blacktop, macadam, flag, flagstone, paver, sett, cobble, hardstanding, shoulder, median, striping, road marking|surface, acoustic|acoustical|lay in tile|panel, ceiling grid, drop ceiling, vct, lino, laminate, terrazzo, baseboard, quarry tile, patio, nosing strip, traffic coating|membrane|topping, deck coating, floor coating|paint|surface, matting
paint: paint, paintwork, coating, painting, varnish, primer, paint system|finish|coating, protective coating, topcoat, enamel, emulsion, gloss
coating: fireproofing, fire protection|proofing, intumescent, intumescent paint|coating, galvanising, galvanizing, corrosion protection, anti corrosion coating|paint, zinc coating, sfrm, patina, fire stopping, firestopping, preservative, timber treatment
roofing: roofing, roof covering|tile|sheet|sheeting|membrane|felt|finish, slate, shingle, felt, ridge|hip|clay tile, pantile, sheet, sheeting, thatch, ridge, valley, verge, fascia, bargeboard, barge board, leadwork, underlay, capping, chimney pot, cowl, cap sheet, lap, seam, epdm, tpo, single ply, built up roofing, bur, modified bitumen, ballast, pot, chimney cap, crown wash, rain cap, ridge cap|vent, soaker, roof vent|boot|jack|surface, drip edge, gravel stop, coping cap, metal coping, eaves tile, torching, granule, chippings, pitch pocket, slating, roof slate|shingle
waterproofing: waterproofing, membrane, flashing, dpc, dpm, damp proof course|membrane, tanking, drip, vapour|vapor barrier, damp proofing, cavity tray, counterflashing, counter|step|lead flashing, dampproofing, liner, water proofing
drainage: gutter, guttering, downpipe, downspout, down pipe, drainpipe, rainwater pipe|goods|outlet, rwp, hopper, drain, drainage, gully, apron, scupper, outlet, weep hole, weephole, soakaway, leader, eavestrough, splash block, splashblock, gulley, sump, inlet, catch basin, trench|floor|deck|french|roof drain, drainage channel|pipe|spout|system, spout, ditch, swale, gargoyle, weep, downcomer, down spout, rain water pipe|goods, rwg, leaf guard, strainer, trough
opening: window, door, gate, sill, cill
window: glazing, glass, pane, window|door frame, sash, casement, shutter, skylight, rooflight, hinge, curtain wall|walling, shopfront, joinery, putty, louvre, hatch, door leaf|closer|handle|lock|set, latch, lock, handle, ironmongery, glazed|glazing|sealed unit, double glazing, igu, dgu, window sill|cill|board|unit|pane|screen, windowsill, fanlight, transom, storefront, roller door, louver, screen, sash cord, fenestration, lantern, roof light|window, velux
fixture: pipework, duct, ductwork, conduit, light fitting|fixture, luminaire, radiator, grille, vent, signage, service, equipment, bollard, ladder, sprinkler, fixture, fitting, junction box, manhole, inspection chamber, wheel stop, railing|handrail|guardrail|fence post, plumbing, piping, lighting, lamp, light pole|standard, lamp post, luminaires, socket, switch, boiler, heater, pump, valve, faucet, basin, cistern, hvac, ahu, fan, extractor, air conditioner, condenser, aerial, antenna, satellite dish, lightning conductor|rod|protection, road|traffic|exit sign, reflector, delineator, fender, bumper, grating, grate, cabinet, cupboard, worktop, shelving, furniture, awning, utility, utilities, soil pipe|stack, svp, waste pipe, sewer, alarm, detector, hydrant, standpipe, meter box, cable tray, nameplate
section: section, cross section, thickness, sectional area, cross sectional area
strength: strength, compressive strength, concrete grade|class
bearing: bearing, bearing length|area|width, seating, seat, end bearing, bears, embedment
bond: bond, bonding, toothing
capacity: capacity, load bearing|carrying capacity, bearing capacity, stiffness, structural integrity
anchorage: anchorage
corner: corner, arris, arrises
part: piece, edge, face, surface, layer, top, bottom, base, head, flange, rib, nose, toe, tip, underside, stem, leg, chunk, lump, shaft, crown, unit, frame, reveal, jamb, outstand, compression|tension zone, cap, channel, ring, invert, ledge, shelf, lip, rim, chamfer, fillet, springing, springer, apex, arris edge, extremity, housing, pocket edge, segment, component, tail, topside, outside face, wall head, cheek, rebate, groove, panel point, overhang, patch repair, crack repair, repairs, epoxy, injection, repair patch|area|material
place: part, portion, stretch, area, zone, region, location, place, spot, patch, room, basement, cellar, floor, level, ground, midspan, opening, side, middle, centre, center, perimeter, junction, interface, corridor, entrance, garage, kitchen, bathroom, office, street, road, path, footpath, garden, yard, pit, trial pit, inspection, survey, test, testing, result, time, construction, design, evidence, sign, trace, indication, pattern, network, series, number, type, degree, stage, condition, order, action, exposure to, direction, plane, line, position, third, half, material, system, extent, colour, color, deposit, product, water, rain, rainwater, snow, load, loading, hammer, tapping, sounding, chain drag, vehicle, forklift, truck, car, crane, debris, construction|cold|day|pour joint, eaves, support, root, grid, gridline, photo, people, occupant, public, way, property, site, work, presence, formation, build up, weather, age, temperature, expansion, drying, pocket, cavity, aggregate, chloride, carbonation, penetration, lead, front, rear, back, return, park, parking, plant, rest, remainder, amount, sample, reading, value, maintenance, installation, use, quarter, majority, light, daylight, traffic, wind, storm, low|high level, short span|side, floor|ceiling void, post fire, box, grade, mortar droppings, core, heel, knot, grain, fibre, fiber, sand, gel, access, warehouse, workshop, classroom, hall, lobby, toilet, shower, bedroom, vibration, overload, workmanship, concreting, placement, pour, strip, band, row, fire compartment, compartment, tree, tree root, flank, lift, point, height, impact zone, ceiling|roof|floor|sill|eaves|dpc|window|lintel|slab level|height, window|door head|reveal|opening|corner|jamb, intrusion, formwork, shuttering, integrity, angle, bump, lane, approach, waterline, groundline, water|ground|mud|tide|roof|drip line, water table, waterway, river, stream, creek, flow, tide, splash zone, upstream, downstream, chainage, station, abut, highway, railway, track, wheel path, aisle, stall, crawlspace, crawl space, undercroft, plantroom, lounge, living|dining|utility|boiler|plant|store room, hallway, foyer, reception, wc, restroom, washroom, laundry, closet, pantry, store, storage, gym, pool, shop, suite, dwelling, home, premises, courtyard, alley, lawn, landscaping, planter, neighbour*, neighbor*, tenant, owner, client, resident, vendor, occupier, user, pedestrian, staff, contractor, installer, plumber, electrician, builder, engineer, surveyor, inspector, others, report, drawing, plan, specification, spec, code, standard, regulation, requirement, guidance, record, photograph, picture, image, sketch, appendix, table, comment, observation, finding, assessment, investigation, examination, analysis, calculation, measurement, meter, moisture meter, gauge, probe, screwdriver, knife, pick, awl, rebound, rebound hammer, half cell, visit, date, day, week, month, winter, summer, season, past, history, life, lifespan, service life, period, moment, category, class, rating, priority, severity, state, cs, bre, digest, cause, reason, source, effect, consequence, nature, appearance, aesthetic*, purpose, function, performance, quality, detail, detailing, arrangement, configuration, layout, shape, form, profile, alignment, orientation, slope, gradient, pitch, distance, dimension, percent, percentage, proportion, total, range, rate, quantity, variety, combination, instance, case, example, vicinity, proximity, periphery, boundary line, centerline, centreline, midpoint, midheight, mid height|span|length, quarter point, intersection, transition, termination, terminus, origin, route, run off, runoff, splash, spray, rainfall, ice, frost, sun, sunlight, uv, air, airflow, ventilation, humidity, vapour, vapor, steam, odour, odor, smell, noise, draught, draft, environment, atmosphere, climate, pollution, chemical, oil, grease, fuel, gas, deicing, de icing, alkali, silica, reaction, asr, aar, contamination, stress, strain, force, pressure, weight, thrust, torsion, flexure, restraint force, creep, contraction, curing, compaction, consolidation, mix, paste, laitance, resin, adhesive, adhesion, glue, foam, rubber, neoprene, elastomer, polymer, tar, copper, zinc, aluminium, aluminum, clay, gravel, silt, sediment, mud, patching, patchwork, replacement, alteration, modification, renovation, refurbishment, conversion, addition, retrofit, remediation, treatment, application, attempt, cleaning, redecoration, operation, activity, contact, lorry, van, bus, hgv, machinery, bird, pigeon, rodent, vermin, animal, organism, nest, vandalism, trip, tripping, safety, security, durability, stability, serviceability, continuity, protection, resistance, clearance, headroom, space, recess, niche, alcove, doorway, archway, entry, exit, egress, passage, sleeve, outline, spotting, freckle, speck, film, residue, accumulation, buildup, coverage, cluster, group, pair, couple, set, lot, bit, thing, hand, finger, eye, touch, view, sight, feature, item, sycamore, oak tree, willow, hedge, bush, garden bed, arrest hole, drain hole, vent hole, shadowing, crust, coat, racking system, defect|inspection|survey|data|record|summary sheet, flt, low spot|point, portal, cube, kicker, stripping
end: end, foot, feet
core: core concrete, concrete core
tile: tile
footing: pile, pile cap, pilecap, raft, pad
post: post, upright
ramp: ramp
decking: metal|steel roof deck|decking
link: tie
railing: railing, handrail, balustrade, guardrail, baluster, rail, barrier, fence, fencing, guard rail, guiderail, guide rail, hand rail, w beam, thrie beam, picket, spindle, newel, banister, bannister, guard, crash barrier, barrier cable
pipe: pipe, tube
gas_pipe: gas pipe|main|line|riser|pipework|supply
wiring: cable, wiring, electrical wire
storey: storey, story, bay, span, apartment
