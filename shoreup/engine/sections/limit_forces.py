"""Equilibrium of a section at failure by the limit-force method of SP 52-101-2003.

Concrete carries its design strength down to the depth x below the top face. A layer at depth d
yields in tension while x ≤ ξR·d, and its stress then falls along a straight line to full
compression at x = d (Textbook formula 4.25). The total force is therefore piecewise linear in x,
and x is found exactly, without iteration.
"""

from bisect import bisect_left
from typing import NamedTuple

from shoreup.engine.sections.section import Layer, Section

# Steel on or beyond the compressed face is taken to lie this far inside it.
LEAST_DEPTH = 1e-6


class Resistance(NamedTuple):
    # The depth of the stress block below the section's top face.
    x: float
    # About the section's axis.
    moment: float


def layer_stress(layer: Layer, depth: float, x: float) -> float:
    """Tension positive, without the layer's factor. `depth` is below the compressed face."""
    ratio = x / max(depth, LEAST_DEPTH)
    if ratio <= layer.limit_ratio:
        return layer.tension
    if ratio >= 1:
        return -layer.compression
    fall = (ratio - layer.limit_ratio) / (1 - layer.limit_ratio)
    return layer.tension - (layer.tension + layer.compression) * fall


def forces(section: Section, x: float) -> tuple[float, float]:
    """The axial force and the moment about the axis that a stress block x deep gives."""
    return _forces(section, section.top, x)


def squash_load(section: Section) -> float:
    concrete = sum(strip.area * strip.strength * strip.factor for strip in section.strips)
    return concrete + sum(layer.area * layer.compression * layer.factor for layer in section.layers)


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


def resistance(section: Section, axial: float = 0.0) -> Resistance | None:
    """The greatest sagging moment that goes with this axial force; None if it cannot be borne."""
    top = section.top
    depths = corners(section)
    index = bisect_left(depths, axial, key=lambda x: _forces(section, top, x)[0])
    if index == len(depths):
        return None
    x = depths[index]
    force, moment = _forces(section, top, x)
    if force == axial:
        return Resistance(x, moment)
    if index == 0:
        return None
    lower = depths[index - 1]
    lower_force = _forces(section, top, lower)[0]
    x = lower + (x - lower) * (axial - lower_force) / (force - lower_force)
    return Resistance(x, _forces(section, top, x)[1])


def bending_capacity(section: Section) -> float:
    """The sagging moment that the section carries with no axial force."""
    found = resistance(section)
    return max(found.moment, 0.0) if found else 0.0


def _forces(section: Section, top: float, x: float) -> tuple[float, float]:
    axis, edge = section.axis, top + x
    force = moment = 0.0
    for strip in section.strips:
        if strip.top < edge:
            bottom = min(strip.bottom, edge)
            part = (bottom - strip.top) * strip.width * strip.strength * strip.factor
            force += part
            moment += part * (axis - (strip.top + bottom) / 2)
    for layer in section.layers:
        part = layer_stress(layer, layer.depth - top, x) * layer.area * layer.factor
        force -= part
        moment += part * (layer.depth - axis)
    return force, moment
