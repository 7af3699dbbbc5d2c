# Words of damage, by the state of ../states.yaml.
crack: crack*, microcrack*, craz*, fissur*, shake, checking, hairlines, crk
corrosion_crack: corrosion crack*, corrosion induced crack*
split: split*, splinter*
chip: spall*, chip, chipped, chipping, pop out, popout, broken|broke|breaking|knocked|sheared|break off|away, gouge*, burst*, nicked
peel: peel*, delaminat*, debond*, blown, lifting, exfoliat*, de bonded, stripped, coming|come|came off|away, sloughing, unkeyed, de keyed
flake: flak*, scaling, scaled, dusting, chalking
decay: decay*, crumbl*, disintegrat*, deteriorat*, perish*, degrad*, friable, powder*, breaking down, breakdown, broken down
erode: erod*, erosion, weathered, weathering, washed out|away, washout, wash out, scour*, raked out, recessed, receded
frost: frost damage*|attack*|shatter*|action, freeze thaw
destroyed: destroy*, destruction, demolished, obliterated, wrecked, ruined, razed
damaged: damag*, defect*, fault*, poor, poorly, bad, distress*, attack*, affected, infest*, disrepair, scratch*, uneven, not working|functioning, inoperable, issue, problem, concern, impaired, compromised, ineffective, sticking, jammed, unsatisfactory, overspanned, undersized, overloaded, overstressed, substandard
worn: worn, wear, abrad*, abrasion, aged, faded, fading, tired, dilapidated, brittle
blister: blister*, bubbl*, swollen, swelling, ruck*, wrinkl*, tenting
blocked: blocked, blockage, clogged, choked, silted, overflow*
hollow: hollow, drummy, hollow sounding, sounds hollow, dull ring|sound|thud, boss, bossed
void: void, voided, voiding
honeycomb: honeycomb*, honey comb*, poorly compacted|consolidated|vibrated, poor compaction|consolidation, blowhole, blow|bug hole, bughole, rock pocket, segregat*, grout loss, bony
unfilled: unfilled, ungrouted, empty, unpointed
opened: open, opened, reopened, opening up
unbonded: unbonded, not bonded|tied|toothed, untied
gap: gap, gapping
parted: pulled|pulling|pulls|torn|tearing|moving|moved away, parted, parting
detached: detach*, separat*, disconnect*
dropped_out: fallen|fell|falling|dropped|dropping out|off|away
knocked: knocked, blown out|in|off|away, ripped, ripped|torn off|out, pulled out|off, pull out, pullout
collapse: collaps*, fallen, fell, fall, falling, caved, cave in, toppl*, overturn*, came|come|brought down, gave|given|give way, pancaked
lost: loss, lost, losing, gone
removed: removed, removal, taken out|down|away, omitted, dismantled, stolen
broken: broken, broke, break, breakage, snap*, ruptur*, fractur*, torn, tear, tearing, sheared, smashed
cut: severed, cut, sawn, cropped, cut|sawn through
cut_out: cut away|off
failed: fail*
crush: crush*, shatter*, pulveri*, squashed, punched through
hole: hole, holed, notch*, breach*, perforat*, punctur*, chase, chased, chasing, cut out, cutout, drilled, cored, pierced, punched, penetrated, opening cut|formed|made|knocked, slot, knocked through, missile|shell entry
pitted: pit marks, pitted, pitting, pockmark*, pock mark*, pocked, scar, scarred, scarring, crater*, pits
fragment: shrapnel|fragment|fragmentation|bullet|splinter damage*|mark|scar*|pit*|strike|impact|hit, peppered
loose: loose, loosen*, insecure, unsecured, not fixed|secured|fastened|anchored, rattl*, unfixed
weakened: weaken*
soft: soft, softened, softening, weak, spongy, punky, understrength, under strength
reduced: reduc*, insufficient*, inadequate*, low, short, lack, lacking, minimal, shallow +cover|bearing, deficient, down from, limited +bearing|cover|seating, thin +cover
below: below|under design*|specifi*|required|minimum, below|under the design*|specifi*|required|minimum, less|lower|weaker than design*|specifi*|required
thinned: thinned, thinning, wasted, wastage, wasting, necked, necking, knife edg*
exposed: expos*, bare, bared, uncovered, protruding, sticking out
visible: visible, showing, show through, grinning
rust: rust*, corro*, oxidi*, oxidation, rust|oxide jacking, cut edge corrosion, pack rust, scale rust, lamination, laminating, rust scale, scale
rusted_through: rusted|corroded|rusting|rust through, through corrosion, corrosion|rust hole|perforation, rusted|corroded away
weld_flaw: lack of fusion|penetration, incomplete fusion|penetration|weld, slag inclusion, not welded, unwelded, tack weld*
undercut: undercut*
pores: porosity, porous
untightened: untightened, not tightened|tight|torqued, finger|hand tight, slack, undone, backed off, unscrewed
sag: sag, sagging, sagged, deflect*, droop*, dropped, dipping, dip, dished, dishing, bouncy, springy, out of level, sloping, slopes, overdeflect*
lean: lean, leaning, leaned, leant, tilt*, out of plumb|vertical|true|verticality, off plumb|vertical, not plumb|vertical, listing, racking, racked
deviation: deviat*, exceed*, movement
bulge: bulg*, bellied, bellying, belly, bow, bowed, bowing
bent: bent, kink*, twist*, crippl*, crooked, mangled, crumpled, out of straight|straightness, deviat* from straight*, sweep
deformed: deform*, distort*, warp*, cupped, cupping
dent: dent, dented, denting, indent*, dinged
buckle: buckl*
shift: displac*, shift*, slid, slidden, sliding, slip*, rotat*, moved, dislodg*, misalign*, offset, out of position|alignment|line|place, pushed, lifted, spread, spreading, dislocat*, jacked, oversail*
settle: settle*, settling, subsid*, sinking, heave, heaved, heaving, ground|foundation movement, undermin*
unsupported: unsupported, unseated, off its|their|the bearing|seat|support|seating, loss of support, lost its support, lost support, no longer supported, not bearing|seated|supported, slipped|slid|come|moved off its|their|the +bearing|corbel|seat|support|ledge
unsteady: unstable, instability, sway*, rocking, rocks, precarious*, barely holding|held|standing|supported, teetering, held by one|only, held only by, only held
hanging: hanging, hangs, dangling
dangerous: dangerous, unsafe, life safety
damp: damp, dampness, wet, wetting, wetted, moist*, leak*, seep*, saturat*, flood*, ponding, ponded, dripping, drips, condensation, soaked, sodden, waterlogged, ingress, infiltrat*, weeping, tide mark, water stain*|damage*|mark*|penetration|logged|entry|intrusion|run*|pool*|coming, standing|running water, puddle, watermark*, wicking, running down, pooling
streak: run marks
stain: stain*, streak*, blacken*, mark, marking
salts: effloresc*, salt, salting, leach*, stalactite, calcite, white deposit|stain*|bloom|crust|powder*|streak*, lime bloom|deposit|stain*, calcium deposit, exudation, exud*, encrust*, incrust*
growth: mould, mold, mouldy, moldy, mildew, moss*, alga*, lichen, vegetation, plants, plant|biological|organic growth, weed, ivy, buddleia, sapling, shrub, grass, overgrown, creeper, vine, growth, green stain*|film|slime, biofilm, fern, tree growing, colonis*, coloniz*, self seeded, roots
fungus: fung*
rot: rot, rotten, rotted, rotting, wet|dry rot, fruiting body, mycelium, cuboidal crack*, fungal decay
insects: insect, beetle, woodworm, worm, termite, borer, frass, flight|exit hole, deathwatch, death watch, weevil, carpenter ant, wormhole, worm eaten, larva*, bore dust
dirt: graffiti, rubbish, litter, trash, garbage, dirt*, soiling, soiled, droppings, guano, grime, oil stain*, dust, fly tipping
soot: soot*, smoke, smoke damage*|logged
charred: char, charred, charring
burnt: burnt, burned, scorch*, singed, burn mark
burnt_through: burnt|burned|charred|burn through, burnt|burned away|out, consumed
melted: melt*, molten, vitrified, fused
heated: calcin*, heat damage*|affected|scale|tint*, fire scale, temper colour|color, overheat*, blueing
discoloured: discolo*, colour|color change*, change in|of colour|color, changed colour|color
pink: pink*, reddened, reddening
buff: buff, brownish yellow, yellowish brown
yellow: yellow*
bad_slope: inadequate|insufficient|poor|back|reverse|negative fall|slope, backfall, fall|slopes|sloping to|toward|towards +building|drain|outlet|wall|house
sway: wobbl*
sink: sunk*, sank
