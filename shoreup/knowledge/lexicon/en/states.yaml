# Words of damage, by the state of ../states.yaml.
crack: crack*, microcrack*, craz*, fissur*, shake, checking, hairlines, crk, seasoning|drying check, crck, cracs, craks, hl crack*, spider web*, spiderweb*, fracturing, fracture line, shear|diagonal|stepped|vertical|horizontal|hairline fracture, checks +along|in
corrosion_crack: corrosion crack*, corrosion induced crack*
split: split*, splinter*
chip: spall*, chip, chipped, chipping, pop out, popout, gouge*, burst*, nicked, lost its|their face, shaling, nick, divot, blow out, blowout, breakout, break out, scrape, scrapes
peel: peel*, delaminat*, debond*, blown, lifting, exfoliat*, de bonded, stripped, coming|come|came off|away, sloughing, unkeyed, de keyed, delam, delams, disbond*, scraped, scraped off, rubbed off, curl*, unbonding, lost adhesion, adhesive|adhesion|cohesive failure, loss of adhesion, shelling off, alligator*, ravel*, unravel*, is live
flake: flak*, scaling, scaled, dusting, chalking
decay: decay*, crumbl*, disintegrat*, deteriorat*, perish*, degrad*, friable, powder*, breaking down, breakdown, broken down
erode: erod*, erosion, weathered, weathering, washed out|away, washout, wash out, raked out, recessed, receded, section worn, raked back
frost: frost damage*|attack*|shatter*|action, freeze thaw
destroyed: destroy*, destruction, demolished, obliterated, wrecked, ruined, razed
damaged: damag*, defect*, fault*, poor, poorly, bad, distress*, attack*, affected, infest*, disrepair, scratch*, uneven, not working|functioning, inoperable, issue, problem, concern, impaired, compromised, ineffective, sticking, jammed, unsatisfactory, overspanned, undersized, overstressed, substandard, frozen, seized, binds, binding, stuck, stiff, malfunction*, non functional, nonfunctional, out of order|service, improper*, incorrect*, incomplete, unfinished, non compliant, noncompliant, deficienc*, anomal*, irregularit*, imperfection, flaw*, blemish*, vandali*, neglect*, unevenness, undulat*, ripple*, trip|tripping hazard, bridged, non standard, makeshift, unprotected, wear and tear
worn: worn, wear, abrad*, abrasion, aged, faded, fading, tired, dilapidated, brittle, rutting, rutted, rut, misted, misting, fogged, fogging, scuff*, end of its|their +life|serviceable|useful|service, life expired, aging, ageing, embrittle*, dried out, shrunk*, weather worn, weatherworn, threadbare, shabby, unsightly, dated, obsolete, polishing, hardened
blister: blister*, bubbl*, swollen, swelling, ruck*, wrinkl*, tenting
blocked: blocked, blockage, clogged, choked, silted, overflow*, plugged, obstructed
hollow: hollow, drummy, hollow sounding, sounds hollow, dull ring|sound|thud, boss, bossed, sound hollow
void: void, voided, voiding
honeycomb: honeycomb*, honey comb*, poorly compacted|consolidated|vibrated, poor compaction|consolidation, blowhole, blow|bug hole, bughole, rock pocket, segregat*, grout loss, bony
unfilled: unfilled, ungrouted, empty, unpointed
opened: open, opened, reopened, opening up
unbonded: unbonded, not bonded|tied|toothed, untied
gap: gap, gapping
parted: pulled|pulling|pulls|torn|tearing|moving|moved away, parted, parting, come|came|coming away from, peeling|peeled|leaning|bowed|breaking away from, pulled|pulling apart, come|came apart
detached: detach*, separat*, disconnect*
dropped_out: fallen|fell|falling|dropped|dropping out|off|away
knocked: knocked, blown out|in|off|away, ripped, ripped|torn off|out, pulled out|off, pull out, pullout, popped
collapse: collaps*, fallen, fell, fall, falling, caved, cave in, toppl*, overturn*, came|come|brought down, gave|given|give way, pancaked, reduced to rubble, lying on the ground|floor, lies on the ground|floor, in ruins, washed away completely, keeled over, blown down|over, knocked down|over, crashed down, tumbled, tumbling down, flattened by, levelled|leveled by, folded +under|up|over, has|have folded, hinged|folded|swung down, dropped into|through, nothing left|remains, thrown down|off, torn down, went down, gone down, swept|carried away
lost: loss, lost, losing, gone, partly|partially lost
removed: removed, removal, taken out|down|away, omitted, dismantled, stolen, taken out, cut out and removed, stripped out, left out, never installed|fitted
broken: broken, broke, break, breakage, snap*, ruptur*, fractur*, torn, tear, tearing, sheared, smashed, erupted, cracked in half|two, split in half|two, sliced, slashed, split|cracked|broken into two|three|pieces, cracked|split apart, has|have parted +at|in, shorn, split|cracked|broken|snapped in|into two|three pieces|parts
cut: severed, cut, sawn, cropped, cut|sawn through
cut_out: cut away|off
failed: fail*
crush: crush*, shatter*, pulveri*, squashed, punched through
hole: hole, holed, notch*, breach*, perforat*, punctur*, chase, chased, chasing, cut out, cutout, drilled, cored, pierced, punched, penetrated, opening cut|formed|made|knocked, slot, knocked through, missile|shell entry, daylight visible|showing, core cut|drilled|hole, core cut|drilled through, pin hole, pinhole
pitted: pit marks, pitted, pitting, pockmark*, pock mark*, pocked, scar, scarred, scarring, crater*, pits, pothole*, pot hole
fragment: shrapnel|fragment|fragmentation|bullet|splinter damage*|mark|scar*|pit*|strike|impact|hit, peppered, shell|bomb splinter|fragment
loose: loose, loosen*, insecure, rattl*, adrift, come|came adrift|loose|undone, working loose, lack of fixing|restraint
weakened: weaken*
soft: soft, softened, softening, weak, spongy, punky, understrength, under strength
reduced: reduc*, insufficient*, inadequate*, low, short, lack, lacking, minimal, shallow +cover|bearing, deficient, down from, limited +bearing|cover|seating, thin +cover
below: below|under design*|specifi*|required|minimum, below|under the design*|specifi*|required|minimum, less|lower|weaker than design*|specifi*|required
thinned: thinned, thinning, wasted, wastage, wasting, necked, necking, knife edg*
exposed: expos*, bare, bared, uncovered, protruding, sticking out, exp, expd, exposure of, exposing
visible: visible, showing, show through, grinning
rust: rust*, corro*, oxidi*, oxidation, rust|oxide jacking, cut edge corrosion, pack rust, scale rust, lamination, laminating, rust scale, scale, heavily|badly|severely laminated
rusted_through: rusted|corroded|rusting|rust through, through corrosion, corrosion|rust hole|perforation, rusted|corroded away, holed through, rusted|corroded right|completely|clean through, rusted out, rust through
weld_flaw: lack of fusion|penetration, incomplete fusion|penetration|weld, slag inclusion, not welded, unwelded, tack weld*
undercut: undercut*
pores: porosity, porous
untightened: untightened, not tightened|tight|torqued, finger|hand tight, slack, undone, backed off, unscrewed
sag: sag, sagging, sagged, deflect*, droop*, dropped, dipping, dip, dished, dishing, bouncy, springy, out of level, sloping, slopes, overdeflect*, bounce*
lean: lean, leaning, leaned, leant, tilt*, out of plumb|vertical|true|verticality, off plumb|vertical, not plumb|vertical, listing, racking, racked
deviation: deviat*, exceed*, movement
bulge: bulg*, bellied, bellying, belly, bow, bowed, bowing, splayed
bent: bent, kink*, twist*, crippl*, crooked, mangled, crumpled, out of straight|straightness, deviat* from straight*, sweep
deformed: deform*, distort*, warp*, cupped, cupping
dent: dent, dented, denting, indent*, dinged
buckle: buckl*
shift: displac*, shift*, slid, slidden, sliding, slip*, rotat*, moved, dislodg*, misalign*, offset, out of position|alignment|line|place, pushed, lifted, spread, spreading, dislocat*, jacked, oversail*, walked, crept, migrated, shunted, out of square, off centre|center, eccentric*, kicked out, pushing out, thrust out, drifted, stepped out, lipping, faulting, overextended, over extended
settle: settle*, settling, subsid*, sinking, heave, heaved, heaving, ground|foundation movement, undermin*, scouring, scour hole, sinkhole, sink hole, depression, slumped, landslip, landslide, scour*
unsupported: unsupported, unseated, off its|their|the bearing|seat|support|seating, loss of support, lost its support, lost support, no longer supported, not bearing|seated|supported, slipped|slid|come|moved off its|their|the +bearing|corbel|seat|support|ledge, barely sitting|bearing|seated|resting, bearing all but lost, no bearing, lost its|their bearing, walked off, not in contact, no longer bear|bears|bearing|seated|sits|rests|resting, barely seated|bears, slipped|slid|come|moved|dropped off its|their|the +wall|padstone|beam|pier|abutment|nib, pulled|come|slipped out of its|their|the pocket|socket|hanger|bearing|seat, pulled|come|slipped out of its|their|the wall pocket
unsteady: unstable, instability, sway*, rocking, rocks, precarious*, barely holding|held|standing|supported, teetering, held by one|only, held only by, only held, currently held, held on|by a single, held up only, held up by +prop|props|acrow|a, hanging by, on the brink, near collapse, incipient collapse|failure, moves when pushed, can be rocked, unsound structure, structurally unsound|unsafe, hanging|hangs on|from|by its|their reinforcement|bar|rebar
hanging: hanging, hangs, dangling
dangerous: dangerous, unsafe, life safety, lost its|their|all capacity, lost its|their|all load bearing|carrying capacity, no remaining|residual capacity, no remaining|residual load|structural capacity, no longer|cannot carry|support +load|its|the
damp: damp, dampness, wet, wetting, wetted, moist*, leak*, seep*, saturat*, flood*, ponding, ponded, dripping, drips, condensation, soaked, sodden, waterlogged, ingress, infiltrat*, weeping, tide mark, water stain*|damage*|mark*|penetration|logged|entry|intrusion|run*|pool*|coming, standing|running water, puddle, watermark*, wicking, running down, pooling, water getting|entering|standing|collecting|dripping, wetness, dampened, humid, musty, percolat*, high moisture, wet patch, inundat*, submerged, water on the floor|deck, rain getting|coming|entering
streak: run marks
stain: stain*, streak*, blacken*, mark, marking
salts: effloresc*, salt, salting, leach*, stalactite, calcite, white deposit|stain*|bloom|crust|powder*|streak*, lime bloom|deposit|stain*, calcium deposit, exudation, exud*, encrust*, incrust*, efflo, efflor, effl, eff, calcium build, calcium, calcification, calcareous, leachate, lime run|leach*, white residue|film|mark*, subflorescence, stalagmite
growth: mould, mold, mouldy, moldy, mildew, moss*, alga*, lichen, vegetation, plants, plant|biological|organic growth, weed, ivy, buddleia, sapling, shrub, grass, overgrown, creeper, vine, growth, green stain*|film|slime, biofilm, fern, tree growing, colonis*, coloniz*, self seeded, roots, marine growth, barnacle*, biological stain*|colonisation|colonization, bio growth, foliage, bramble*, brush, tree root growth, slime, liverwort, wisteria, greenery, seedling
fungus: fung*
rot: rot, rotten, rotted, rotting, wet|dry rot, fruiting body, mycelium, cuboidal crack*, fungal decay
insects: insect, beetle, woodworm, worm, termite, borer, frass, flight|exit hole, deathwatch, death watch, weevil, carpenter ant, wormhole, worm eaten, larva*, bore dust, wood destroying organism|insect, wdo, wdi, powder post, powderpost, longhorn, carpenter bee, gribble, shipworm, mud tube, galleries
dirt: graffiti, rubbish, litter, trash, garbage, dirt*, soiling, soiled, droppings, guano, grime, oil stain*, dust, fly tipping, with leaves, leaf litter|debris, fallen|dead leaves, detritus, refuse, clutter, driftwood, drift, bird nest|fouling, cobweb*, spillage, spill, filled|full with debris, debris accumulation|build|buildup, accumulation of debris
soot: soot*, smoke, smoke damage*|logged
charred: char, charred, charring
burnt: burnt, burned, scorch*, singed, burn mark
burnt_through: burnt|burned|charred|burn through, burnt|burned away|out, consumed, burnt|burned|charred right|completely|clean through, gutted
melted: melt*, molten, vitrified, fused
heated: calcin*, heat damage*|affected|scale|tint*, fire scale, temper colour|color, overheat*, blueing
discoloured: discolo*, colour|color change*, change in|of colour|color, changed colour|color
pink: pink*, reddened, reddening
buff: buff, brownish yellow, yellowish brown
yellow: yellow*
bad_slope: inadequate|insufficient|poor|back|reverse|negative fall|slope, backfall, fall|slopes|sloping to|toward|towards +building|drain|outlet|wall|house
sway: wobbl*
sink: sunk*, sank
rust_stain: rust|corrosion stain*|streak*|mark|bleed*|run*
eaten: eaten, eaten away, hollowed, hollowed out, chewed, gnawed
broken_off: broken|broke|breaking|knocked|sheared|break off|away, snapped off
debris: pile|heap of debris
unpainted: unpainted, not painted|primed|coated|plastered|rendered
unfixed: unsecured, not fixed|secured|fastened|anchored, unfixed, not engaged|attached|connected|restrained, unattached, unrestrained, unanchored, not fully engaged|tightened|secured, not bolted|nailed|screwed|strapped
ordnance: unexploded, uxo, ordnance, unexploded shell|bomb|rocket|missile|mine|munition|grenade|ordnance, landmine, booby trap
gas: gas leak*|escape|smell|odour|odor, smell|odour|odor of gas, leaking gas, gas is leaking|escaping, gas not shut|isolated|turned
live: live cable|wire|wiring|conductor, still live, energised, energized
unseen: not inspected|surveyed|accessible|examined, inaccessible, uninspected, no access, could not be inspected|seen|accessed|surveyed, unable to inspect|access|survey, not possible to inspect|access
overloaded: overloaded, overloading, loaded with debris|rubble, buried in|under debris|rubble
