"""The planes of strain that a section survives: a convex polygon, as every limit is linear."""

from typing import NamedTuple

from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.parts import Plane

# Closes the polygon where no steel does: a face stretched this far has simply opened.
_OPEN = 1.0
# About the strain at which concrete starts to yield; it only shapes the spacing along an edge.
_SPACING_STRAIN = 0.001
_SUBDIVISIONS = 12


class Limit(NamedTuple):
    """`sign` times the section's strain at level `z` may not pass `strain`."""

    part: str
    z: float
    sign: float
    strain: float

    def excess(self, plane: Plane) -> float:
        return self.sign * plane.at(self.z) - self.strain


# A corner of the polygon, with the part whose limit the edge to the next corner is.
Corner = tuple[float, float, str]


def concrete_limits(section: Composite) -> list[Limit]:
    """Crushing at the faces of each concrete, and squashing at two levels inside the section.

    The squashing level is the one that has the squashing strain when one face crushes and the
    other is at zero, so this limit acts only on a wholly compressed section. Each stage's strain
    is read at that level of the section as it then was.
    """
    extents: dict[tuple[str, Plane, float, float], tuple[float, float]] = {}
    for c in section.concrete:
        key = c.name, c.cast, c.law.squashing, c.law.crushing
        bottom, top = extents.get(key, (c.bottom, c.top))
        extents[key] = min(bottom, c.bottom), max(top, c.top)
    if not extents:
        return []
    bottoms, tops = zip(*extents.values(), strict=True)
    lowest, highest = min(bottoms), max(tops)
    limits, start = [], section.start
    for (name, cast, squashing, crushing), (bottom, top) in extents.items():
        limits += [Limit(name, z, 1.0, crushing + cast.at(z)) for z in (top, bottom)]
        inset = 1 - squashing / crushing
        for own, whole in (
            (top - inset * (top - bottom), highest - inset * (highest - lowest)),
            (bottom + inset * (top - bottom), lowest + inset * (highest - lowest)),
        ):
            left = squashing - (start.at(own) - cast.at(own))
            limits.append(Limit(name, whole, 1.0, start.at(whole) + left))
    return limits


def failure_limits(section: Composite) -> list[Limit]:
    rupture = [Limit(s.name, s.z, -1.0, s.law.rupture - s.slack) for s in section.steel]
    return concrete_limits(section) + rupture


def first_yield_limits(section: Composite) -> list[Limit]:
    """As for failure, but stopping where steel that is still elastic yields in tension."""
    return failure_limits(section) + [
        Limit(s.name, s.z, -1.0, s.law.proportional / s.law.modulus - s.slack)
        for s in section.steel
        if s.reached is None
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
    excesses = [sign * (strain + curvature * z) - bound for strain, curvature, _ in corners]
    # A limit that only repeats an earlier one must not cut off slivers of rounding error.
    if not excesses or max(excesses) <= 1e-14:
        return corners
    kept = []
    previous, before = corners[-1], excesses[-1]
    for corner, excess in zip(corners, excesses, strict=True):
        if (before > 0) != (excess > 0):
            share = before / (before - excess)
            strain = previous[0] + share * (corner[0] - previous[0])
            curvature = previous[1] + share * (corner[1] - previous[1])
            kept.append((strain, curvature, part if excess > 0 else previous[2]))
        if excess <= 0:
            kept.append(corner)
        previous, before = corner, excess
    return kept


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
