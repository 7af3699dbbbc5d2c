"""Equilibrium of a section at failure by the limit-force method of SP 52-101-2003.

Concrete carries its design strength down to the depth x below the top face. A layer at depth d
yields in tension while x ≤ ξR·d, and its stress then falls along a straight line to full
compression at x = d (Textbook formula 4.25). The total force is therefore piecewise linear in x,
and x is found exactly, without iteration.
"""

from typing import NamedTuple

from shoreup.engine.sections.section import Section

# Steel on or beyond the compressed face is taken to lie this far inside it.
LEAST_DEPTH = 1e-6


class Resistance(NamedTuple):
    # The depth of the stress block below the section's top face.
    x: float
    # About the section's axis.
    moment: float


class StressBlock:
    """A section made ready for many depths x of its stress block."""

    __slots__ = ("_axis", "_layers", "_strips", "top")

    def __init__(self, section: Section) -> None:
        strips, layers, self._axis = section
        self.top = top = section.top
        self._strips = [(s.top, s.bottom, s.width * s.strength * s.factor) for s in strips]
        self._layers = []
        for depth, area, tension, compression, _, limit_ratio, _, factor, _ in layers:
            below = depth - top if depth - top > LEAST_DEPTH else LEAST_DEPTH
            pull, push = tension * area * factor, compression * area * factor
            self._layers.append((limit_ratio * below, below, pull, push, depth - self._axis))

    def forces(self, x: float) -> tuple[float, float]:
        """The axial force, and the moment about the axis."""
        axis, edge = self._axis, self.top + x
        force = moment = 0.0
        for upper, lower, per_depth in self._strips:
            if upper < edge:
                lower = lower if lower < edge else edge
                part = (lower - upper) * per_depth
                force += part
                moment += part * (axis - (upper + lower) / 2)
        for yielding, depth, pull, push, arm in self._layers:
            if x > yielding:
                share = (x - yielding) / (depth - yielding) if x < depth else 1.0
                pull -= (pull + push) * share
            force -= pull
            moment += pull * arm
        return force, moment

    def corners(self) -> list[float]:
        """The values of x, in order, between which the force is linear."""
        top, depths = self.top, {0.0}
        for upper, lower, _ in self._strips:
            depths.add(upper - top)
            depths.add(lower - top)
        for yielding, depth, _, _, _ in self._layers:
            depths.add(yielding)
            depths.add(depth)
        return sorted(depths)


def forces(section: Section, x: float) -> tuple[float, float]:
    """The axial force and the moment about the axis that a stress block x deep gives."""
    return StressBlock(section).forces(x)


def squash_load(section: Section) -> float:
    concrete = steel = 0.0
    for top, bottom, width, strength, _, _, _, factor in section.strips:
        concrete += (bottom - top) * width * strength * factor
    for layer in section.layers:
        steel += layer.area * layer.compression * layer.factor
    return concrete + steel


def resistance(section: Section, axial: float = 0.0) -> Resistance | None:
    """The greatest sagging moment that goes with this axial force; None if it cannot be borne."""
    block = StressBlock(section)
    depths = block.corners()
    # Bisect for the corners on either side of the force, keeping what was found at each.
    low, high, below, above = 0, len(depths), None, None
    while low < high:
        middle = (low + high) // 2
        found = block.forces(depths[middle])
        if found[0] < axial:
            low, below = middle + 1, found
        else:
            high, above = middle, found
    if above and above[0] == axial:
        return Resistance(depths[high], above[1])
    if not (above and below):
        return None
    lower = depths[high - 1]
    x = lower + (depths[high] - lower) * (axial - below[0]) / (above[0] - below[0])
    return Resistance(x, block.forces(x)[1])


def bending_capacity(section: Section) -> float:
    """The sagging moment that the section carries with no axial force."""
    found = resistance(section)
    return max(found.moment, 0.0) if found else 0.0
