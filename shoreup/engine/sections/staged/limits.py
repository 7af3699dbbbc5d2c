"""The planes of strain that a section survives: a convex polygon, as every limit is linear."""

from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.parts import Plane

# Closes the polygon where no steel does: a face stretched this far has simply opened.
_OPEN = 1.0
# About the strain at which concrete starts to yield; it only shapes the spacing along an edge.
_SPACING_STRAIN = 0.001
_SUBDIVISIONS = 12
# A limit that only repeats an earlier one must not cut off slivers of rounding error.
_SLIVER = 1e-14

# (part, z, sign, bound): `sign` times the section's strain at level `z` may not pass `bound`.
Limit = tuple[str, float, float, float]
# A corner of the polygon, with the part whose limit the edge to the next corner is.
Corner = tuple[float, float, str]
# An edge's two corners in the polygon's order, between the limits of the edges on either side.
Edge = tuple[Limit, Corner, Corner, Limit]


def concrete_limits(section: Composite) -> list[Limit]:
    """Crushing at the faces of each concrete, and squashing at two levels inside the section.

    The squashing level is the one that has the squashing strain when one face crushes and the
    other is at zero, so this limit acts only on a wholly compressed section. Each stage's strain
    is read at that level of the section as it then was.
    """
    extents: dict[tuple[str, Plane, float, float], tuple[float, float]] = {}
    for c in section.concrete:
        key = c.name, c.cast, c.law.squashing, c.law.crushing
        known = extents.get(key)
        extents[key] = (
            (min(known[0], c.bottom), max(known[1], c.top)) if known else (c.bottom, c.top)
        )
    if not extents:
        return []
    bottoms, tops = zip(*extents.values(), strict=True)
    lowest, highest = min(bottoms), max(tops)
    limits: list[Limit] = []
    bend = section.start.curvature
    for (name, (cast, curve), squashing, crushing), (bottom, top) in extents.items():
        inset = 1 - squashing / crushing
        own, whole = inset * (top - bottom), inset * (highest - lowest)
        # The squashing strain that is left at its own level, from where the section starts.
        upper = squashing + cast + curve * (top - own) + bend * (highest - whole - top + own)
        lower = squashing + cast + curve * (bottom + own) + bend * (lowest + whole - bottom - own)
        limits += (
            (name, top, 1.0, crushing + cast + curve * top),
            (name, bottom, 1.0, crushing + cast + curve * bottom),
            (name, highest - whole, 1.0, upper),
            (name, lowest + whole, 1.0, lower),
        )
    return limits


def failure_limits(section: Composite) -> list[Limit]:
    rupture = [(s.name, s.z, -1.0, s.law.rupture - s.slack) for s in section.steel]
    return concrete_limits(section) + rupture


def passes_a_limit(plane: Plane, limits: list[Limit]) -> bool:
    strain, curvature = plane
    return any(sign * (strain + curvature * z) > bound for _, z, sign, bound in limits)


def first_yield_limits(section: Composite) -> list[Limit]:
    """As for failure, but stopping where steel that is still elastic yields in tension."""
    return failure_limits(section) + [
        (s.name, s.z, -1.0, s.law.proportional / s.law.modulus - s.slack)
        for s in section.steel
        if s.reached is None
    ]


def cracking_limits(section: Composite, part: str) -> list[Limit]:
    """As for failure, but stopping where this concrete first cracks."""
    return failure_limits(section) + [
        (part, z, -1.0, c.law.cracking - c.cast.at(z))
        for c in section.concrete
        if c.name == part and c.law.cracking
        for z in (c.bottom, c.top)
    ]


def polygon(section: Composite, limits: list[Limit]) -> list[Corner]:
    """The corners in order: from tension through sagging to compression, and back by hogging."""
    middle, turn = (section.top + section.bottom) / 2, 2 * _OPEN / section.depth
    corners = [
        (-_OPEN, 0.0, ""),
        (-turn * middle, turn, ""),
        (_OPEN, 0.0, ""),
        (turn * middle, -turn, ""),
    ]
    for limit in limits:
        corners = _clipped(corners, limit)
    return corners


def _clipped(corners: list[Corner], limit: Limit) -> list[Corner]:
    part, z, sign, bound = limit
    for strain, curvature, _ in corners:
        if sign * (strain + curvature * z) - bound > _SLIVER:
            break
    else:
        return corners
    kept = []
    previous = corners[-1]
    before = sign * (previous[0] + previous[1] * z) - bound
    for corner in corners:
        strain, curvature, _ = corner
        excess = sign * (strain + curvature * z) - bound
        if excess <= 0:
            if before > 0:
                kept.append(_cut(previous, corner, before / (before - excess), previous[2]))
            kept.append(corner)
        elif before <= 0:
            kept.append(_cut(previous, corner, before / (before - excess), part))
        previous, before = corner, excess
    return kept


def _cut(start: Corner, end: Corner, share: float, part: str) -> Corner:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1]), part


def first_reached(limits: list[Limit], curvature: float) -> Limit | None:
    """The limit that a section meets first as it is compressed at this curvature."""
    first, least = None, _OPEN
    for limit in limits:
        _, z, sign, bound = limit
        if sign > 0 and bound - curvature * z < least - _SLIVER:
            first, least = limit, bound - curvature * z
    return first


def edge_of(limit: Limit, limits: list[Limit], depth: float) -> Edge | None:
    """One edge of the polygon without the rest. None if the other limits leave it open or empty."""
    part, level, side, strain = limit
    strain *= side
    low, high, below, above = -_OPEN / depth, _OPEN / depth, None, None
    for other in limits:
        _, z, sign, bound = other
        rate, room = sign * (z - level), bound - sign * strain
        if rate > 0:
            if rate * high - room > _SLIVER:
                high, above = room / rate, other
        elif rate * low - room > _SLIVER:
            if not rate:
                return None
            low, below = room / rate, other
    if below is None or above is None or low > high:
        return None
    least, most = (strain - low * level, low, part), (strain - high * level, high, part)
    return (above, most, least, below) if side > 0 else (below, least, most, above)


def along(start: Corner, end: Corner, share: float, depth: float) -> tuple[float, float]:
    """A plane on an edge. Equal steps of `share` move the neutral axis by about equal steps."""
    near = (1 - share) * (abs(end[1]) * depth + _SPACING_STRAIN)
    far = share * (abs(start[1]) * depth + _SPACING_STRAIN)
    share = far / (near + far)
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def subdivided(corners: list[Corner], depth: float) -> list[Corner]:
    return [
        (*along(start, end, step / _SUBDIVISIONS, depth), start[2])
        for start, end in zip(corners, corners[1:] + corners[:1], strict=True)
        for step in range(_SUBDIVISIONS)
    ]
