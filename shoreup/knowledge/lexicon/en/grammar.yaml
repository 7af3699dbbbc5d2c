# The words that join, deny, qualify and measure. `Mark` in engine/prose/lexicon.py says what each list does.
and: and, or, nor, as well as, plus
or: or, nor
but: but, however, although, though, while, whereas, except, apart from, other than, where, because, since, so, leaving, causing, resulting in, leading to, allowing, then, otherwise, as it|they
with: with, w, including, incl, accompanied by
of: of
in: in, on, to, at, within, throughout, across, into, onto, inside, confined|limited to
near: from, near, above, below, under, beneath, underneath, over, between, beside, behind, around, along, adjacent, adjacent|next|close|parallel to, by, for, after, during, through, towards, toward, against, opposite, beyond, following, outside, off, past, per, than, about, supporting, carrying
offset: from, above, below
because: due|owing|attributed|attributable|related to, caused|induced by, because of, result of, resulting|arising from, consistent|associated with, indicating, indicative|typical of, suggesting
link: is, are, was, were, be, been, being, has, have, had, which, that, show, shows, showed, exhibit*, display*, appear*, seem*, remain*, become, became, turned, gave, give, gives, suffer*, run, runs, running, covering, covered, growing, developed, occurred, contain*, sustained, resting, rests, measuring, measures, measured, sounds, looks, got, follow, follows, pass, passes, passing, cross, crosses, crossing, reach*, start*, spans, spanning, sit, sits, sitting, stand, stands, standing, lie, lies, lying, indicate*, reveal*, allow*, held, holding, tapped, probed, built, cast, laid, fixed, used, placed, lined, affecting, involving, emanating, originating, coincid*, mirror*, reflect*, taken, varies, varying, ranging, ranges, appear*|seem*|found|noted|observed|seen|said|thought|believed|considered|continues to be, creat*, forming, consist*, compris*, includes, included, serve, serves, serving, reports, reported, states, advised, understood, believed, considered, deemed, rated, classified, assessed, associated, confirm*, suggests, demonstrat*, occur*, exist*, found, noted, observed, seen, identified, recorded, detected, evident, encountered, installed, fitted, applied, added, replaced, constructed, attached, connected, supported, mounted, embedded, encased, enclosed, surround*, boarded, boarded up|over, covers, protected, treated, sistered, reinstated, monitored, concentrated, distributed, confined, situated, positioned, spaced, aligned, totalling, extends, travel*, begin*, began, ending, meet*, goes, going, go, gets, getting, making, take, takes, feel*, rooted, trapped, retained, collect*, caused, causes, come, comes, coming, came, kept, done, carried, undertaken, performed, using, remaining, leads, stops, joins, connects, produces, presents, presenting, averaging, terminates, terminating, intersects, intersecting, oriented, accumulating, provides, providing, makes, stopped, joined, averaged, stabilis*, stabiliz*
not: not, never, isn't, aren't, wasn't, weren't, hasn't, haven't, doesn't, don't, no longer, cannot
"no": without, free of|from, neither, w/o, unable to find|detect, nothing to suggest|indicate
determiner: "no, without, free of|from, neither, w/o, absence"
absent: "no, none, nil, absent, absence, missing"
seen: observed, noted, seen, found, detected, identified, recorded, evident, apparent, present, reported, encountered, revealed, discovered, noticed, show, exhibit*, visible, evidenced, witnessed, observe, see, find, detect, identify, notice, reveal
fitted: installed, fitted, provided, in place, built, applied
sound: good, sound, satisfactory, intact, serviceable, fair, ok, okay, fine condition, dry, undamaged, uncracked, stable, adequate, acceptable, unaffected, plumb, tight, secure, as designed, unchanged, nothing to report|note, nothing found|noted|seen|observed|untoward|significant|adverse, nothing of note|concern|significance, no action, no concern, not significant, insignificant, cosmetic, performing, functional, functioning, operational, watertight, weathertight, well maintained, reasonable, not structural, non structural, nonstructural, collapse|failure unlikely, collapse|failure is|was|considered unlikely, unlikely to collapse|fall|fail, is|are|remains|appears crack|rust|rot|corrosion|defect free
within_limits: within limit|tolerance, within acceptable|allowable|permissible|normal|code|design|the limit|tolerance|range|allowable, negligible
threat: may|could|might lead|cause|result, risk, danger, threat*, hazard, imminent*, about|liable|likely|ready to, on the verge|point of, close to +collaps*|fall*, may, might, could, potential, in danger, at risk, likelihood|probability|chance|possibility +of
purpose: prevent*, avoid*, if, unless, in case, before, lest, may|could|might|will|would|can lead|cause|result, will, would, future, check|monitor|inspect|watch for, protect* against|from, susceptible|prone|vulnerable to, to stop|limit|arrest|reduce|rule
maybe: possibl*, probabl*, likely, suspect*, perhaps, presumably, may|might|could be|have|indicate
advice: recommend*, should, must, need*, requires, require, requiring, advis*, suggest, to be, consider
command: repair, replace, renew, repoint, rebuild, recoat, repaint, reinstate, monitor, investigate, remove, install, provide, strengthen, treat, make good|safe, keep, cordon, evacuate, refix, reseal, inject, clean, ensure, carry out, take down, fence off, prop now|immediately|urgently
ditto: ditto, as above|before|previous|item, same, same as above, see above|item, similar, idem, as
spreads: extend*, propagat*, continu*, running|runs into
through: through +crack*, through thickness|depth, full thickness|depth, through the|its full|whole|entire thickness|depth|section, through full thickness|depth, right through, through the +wall|slab, both faces|sides, daylight, through +at|in
wholly: complete*, total*, entire*, fully, wholly
local: local*, partial*, partly, minor, small, isolated, slight*, occasional, in places, patchy, early
surface: superficial*, shallow, surface +spall*|scaling
deep: deeply, deep +spall*, behind the bars|reinforcement
inclined: diagonal*, inclined, shear +crack*, raking, x shaped, punching shear
longitudinal: longitudinal*, lengthwise, along
normal: flexural, bending +crack*
transverse: transverse*
shrinkage: shrinkage, map, craz*
at_support: at|near|over|by support|bearing, at|near|over|under|beneath|below|by the support|bearing, beneath|under|below padstone|bearing, support zone|region, close|adjacent|next to support, at|along the root, at|along the fixed end|edge, built into
full_height: full height, whole|entire height
by_hand: by hand, finger pressure, with fingers
half: half, halved, half of the +section|cross
only: only, just, merely
fire: fire, blaze, flame, heat, arson
accident: blast, explosion, impact, strike, struck, hit, collision, shell, shelling, missile, rocket, bomb*, drone, airstrike, artillery, fallen|falling tree|debris
fragments: shrapnel, bullet, gunfire, shell fragment, fragmentation, small arms
earthquake: earthquake, seismic, quake
width: width, wide, aperture, opening up to
length: length, long
depth: depth, deep
area: area, surface area
size: size
diameter: diameter, dia
count: qty, quantity
courses: course
other_number: height, high, tall, spacing, spaced, centres, centers, crs, c/c, apart, thick, level, grid, gridline, photo, fig, figure, ref, item, bay, span, every, interval, storey, year, room, line
against: against, instead of, versus, vs, compared, specified, required, design, designed, allowable, permissible, permitted, limit, tolerance, nominal, original*
trailing: wide, long, deep, high, tall, thick, apart, centres, centers, crs, c/c
participle: bent, split, torn, lost, loose, blown, burnt, cut, gone, rusty, wet, visible, bare, hollow, sunk*, worn, broken, broke, fallen, fell, rotten, open, soft, weak, low, short, slid, unstable, unsafe, dangerous, pink*, sodden, insufficient*, inadequate*, came, gave, given, missing, rebuilt
up_to: up to, upto, max, maximum, less than, not exceeding, no more than, under, no wider|greater|larger|bigger|deeper|longer than
over: more|greater|wider than, in excess of, exceed*, at least, over
change: growth, widening, progression, growing, worsening, progressing
definite: the, this, these
which: which, that
alarm: evacuat*, cordon*, urgent*, immediate*, keep people|out|clear|away, fence off, make safe, propped, propping, shoring, shored, exclusion zone, do not enter|use, prop now|immediately|urgently
other_unit: blockwork, stonework, stone, rubble, ashlar, cmu, adobe, sandstone, limestone, flint, granite
silicate: calcium silicate
third: a|one third
example: such as, for example, e/g, eg, namely
in_span: midspan, mid span|length, in the span, middle, throughout, full|whole|entire length, along its|their length, span, centre, center
overall: overall +bow*|bend|bent|sweep, out of plane|straight*, sweep, twist*
unjudged: cast iron
onto: on, onto
from: from
aspect: cause, origin, source, extent, reason
span: span
mended: replaced, rebuilt, reinstated, renewed, reconstructed, repaired
sought: checked|inspected|examined|probed|tested|searched|looked|surveyed for
bridge: bridge, viaduct, footbridge, overpass, flyover, abutment, deck, river, scour*, pier cap
thickness: thick
filler: >-
  downward*, down, as, a, an, the, its, their, it, they, this, these, those, there, some, any, all, both, each, several, many, few, most, much, more, other, another, such, also, only, just, very,
  quite, now, still, already, again, yet, too, well, approx*, roughly, circa, ca, nearly, almost, typ, typical*, general*, overall, average, one, two, three, four, five, six,
  seven, eight, nine, ten, first, second, single, multiple, numerous, various, extensive*, widespread, severe*, heavy, heavily, significant*, substantial*, serious*, major,
  moderate*, large, big, badly, advanced, active, old, new, recent*, previous*, historic*, existing, ongoing, progressive, further, fine, hairline, narrow, thin, vertical*,
  horizontal*, stepped, random, tapering, tapered, radial, radiating, thermal, fatigue, structural*, mechanical*, visual*, measurable, noticeable, obvious, excessive,
  upper, lower, inner, outer, internal*, external*, interior, exterior, north*, south*, east*, west*, left, right, main, primary, secondary, central, mid, flank, boundary,
  adjoining, load bearing, loadbearing, cantilever*, reinforced, solid, flat, pitched, rising, penetrating, differential, lateral*, outward*, inward*, upward*, out, up, away,
  white, black, brown, green, grey, gray, dark, red, orange, repaired, repointed, patched, filled, sealed, inspected, checked, examined, tested, surveyed, located, formed, made,
  expanding, not measured|recorded +width, etc, eg, ie, see, note, cross, shear, tension, compression, laminated, laminar, full, whole,
  mm, cm, m, nr, here, elsewhere, below ground, above ground, can, do, does, did, when, corrugated, asbestos, cement, lime, bitumen, bituminous, rolled, welded, bolted, like,
  stair step, stairstep, step +crack*, saw cut, pt,
  temporary, lightweight, lightly, mainly, mostly, apparently, visibly, clearly, considerabl*, marked, pronounced, regular*, irregular, intermittent, scattered, sporadic, continuous, uniform*, parallel, similar, same, different, common, outside, inside, top most, uppermost, lowest, highest, long standing, longstanding, persistent, chronic, prolonged, repeated, fresh, live, dormant, nominal, natural, chemical, acid, sulphate, sulfate, ground floor, top floor, spider, alligator, zigzag, zig zag, dog leg, hair line, third, fourth, last, next, every, either, much, less, least, still, even, how, what, who, we, i, my, our, itself, than, induced, related,
  plastered, rendered, tiled, clad, not only, in may,
  overhead, abandoned, unsealed, redundant,
  vert, horiz, diag, long, trans, longit, approx, avg, min, hl, lt, rt, nb, sb, eb, wb, ne, nw, se, sw, int, ext, incl, adj, btm, bot, u/s, lhs, cont, misc, sim, biological, marine, tidal, double, triple, twin, glazed, underfoot, overheight, oversize, passing, turning, moving, noticeably, generally, relatively, fairly, rather, somewhat, particularly, especially, notably, predominantly, primarily, largely, typically, currently, presently, likewise, indeed, thus, therefore, hence, nearby, nearest, far, farther, opposite, adjacent, surrounding, neighbouring, neighboring, underlying, overlying, projecting, protected, sheltered, corresponding, respective, individual, separate, certain, particular, specific, additional, extra, odd, sundry, assorted, countless, frequent, rare, limited, modest, mild, slight, faint, tiny, little, larger, smaller, wider, longer, deeper, largest, widest, worst, worse, bigger, huge, massive, gross, extreme, acute, critical, notable, appreciable, distinct, definite, evident, clear, unusual, abnormal, normal, usual, expected, initial, original, earlier, later, former, prior, subsequent, current, present, modern, older, newer, past, permanent, seasonal, annual, daily, cyclic*, gradual, slow, rapid, sudden, non progressive, nonprogressive, static, inactive, architectural, ornamental, electrical, domestic, residential, commercial, industrial, communal, private, public, concealed, hidden, buried, sloped, curved, straight, square, round, circular, rectangular, triangular, linear, oblique, slanted, slant, jagged, meandering, branching, star, mapped, crocodile, reflective, smooth, rough, coarse, dense, heavyweight, hard, rigid, flexible, elastic, composite, prefabricated, modular, standard, traditional, conventional, proprietary, bespoke, stainless, painted, coated, treated, untreated, unreinforced, plain, mass, blue, pale, light coloured, purple, silver, cream, eleven, twelve, fifteen, twenty, dozen, fifth, sixth, once, twice, alone, together, them, he, she, you, his, her, whose, why, yes, please, n/a, tbc, tbd, ref,
  closer,
  freckled,
  relative,
  not measured|known,
  solar, polished, contour, varying, sizeable, resulting, accompanying, associated, abutting, intermediate,
  a number|couple|series of, over height, laid to fall, falls toward|towards, incipient, unauthorised, unauthorized, sideways, cuboidal, returned
