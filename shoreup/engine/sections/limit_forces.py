"""Equilibrium of a section at failure by the limit-force method of SP 52-101-2003.

Concrete carries its design strength down to the depth x below the top face. A layer at depth d
yields in tension while x ≤ ξR·d, and its stress then falls along a straight line to full
compression at x = d (Textbook formula 4.25). The total force is therefore piecewise linear in x,
and x is found exactly, without iteration.
"""

from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.sections.section import Section

# Steel on or beyond the compressed face is taken to lie this far inside it.
LEAST_DEPTH = 1e-6


class Resistance(NamedTuple):
    # The depth of the stress block below the section's top face.
    x: float
    # About the section's axis.
    moment: float


def forces(section: Section, x: float) -> tuple[float, float]:
    """The axial force and the moment about the axis that a stress block x deep gives."""
    return _forces(section, section.top, x)


def squash_load(section: Section) -> float:
    concrete = steel = 0.0
    for top, bottom, width, strength, _, _, _, factor in section.strips:
        concrete += (bottom - top) * width * strength * factor
    for layer in section.layers:
        steel += layer.area * layer.compression * layer.factor
    return concrete + steel


def corners(section: Section) -> list[float]:
    """The values of x, in order, between which the force is linear."""
    top = section.top
    depths = {0.0}
    for strip in section.strips:
        depths.update((strip.top - top, strip.bottom - top))
    for layer in section.layers:
        depth = max(layer.depth - top, LEAST_DEPTH)
        depths.update((layer.limit_ratio * depth, depth))
    return sorted(depths)


# A size is screened, checked and then written out, all with the same section.
@lru_cache(maxsize=256)
def resistance(section: Section, axial: float = 0.0) -> Resistance | None:
    """The greatest sagging moment that goes with this axial force; None if it cannot be borne."""
    top, depths = section.top, corners(section)
    # Bisect for the corners on either side of the force, keeping what was found at each.
    low, high, below, above = 0, len(depths), None, None
    while low < high:
        middle = (low + high) // 2
        found = _forces(section, top, depths[middle])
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
    return Resistance(x, _forces(section, top, x)[1])


def bending_capacity(section: Section) -> float:
    """The sagging moment that the section carries with no axial force."""
    found = resistance(section)
    return max(found.moment, 0.0) if found else 0.0


def _forces(section: Section, top: float, x: float) -> tuple[float, float]:
    axis, edge = section.axis, top + x
    force = moment = 0.0
    for upper, lower, width, strength, _, _, _, factor in section.strips:
        if upper < edge:
            lower = lower if lower < edge else edge
            part = (lower - upper) * width * strength * factor
            force += part
            moment += part * (axis - (upper + lower) / 2)
    for depth, area, stress, compression, _, limit_ratio, _, factor, _ in section.layers:
        ratio = x / (depth - top if depth - top > LEAST_DEPTH else LEAST_DEPTH)
        if ratio > limit_ratio:
            fall = (ratio - limit_ratio) / (1 - limit_ratio) if ratio < 1 else 1.0
            stress -= (stress + compression) * fall
        part = stress * area * factor
        force -= part
        moment += part * (depth - axis)
    return force, moment
