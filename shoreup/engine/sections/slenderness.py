"""A slender member under an eccentric force: its stiffness, and the force at which it fails."""

import math
from bisect import bisect_left
from typing import NamedTuple

from shoreup.engine.sections.limit_forces import StressBlock
from shoreup.engine.sections.section import Section

# Halving a stretch of the section this often leaves less than rounding.
_HALVINGS = 38


class Stiffness(NamedTuple):
    """Sums of E·I about `centroid`, the depth of the concrete's elastic centre."""

    concrete: float
    bars: float
    centroid: float


class Eccentricity(NamedTuple):
    """Towards the top face, from the section's axis. Deflection multiplies `lever` by η."""

    initial: float
    lever: float = 0.0
    critical_force: float = math.inf


class UltimateForce(NamedTuple):
    force: float
    # The depth of the stress block.
    x: float


def stiffness(section: Section) -> Stiffness:
    """Steel that only bears against the member and takes no tension does not stiffen it."""
    parts = [
        (strip.modulus * strip.area, (strip.top + strip.bottom) / 2, strip.bottom - strip.top)
        for strip in section.strips
    ]
    axial = sum(part[0] for part in parts)
    if axial <= 0:
        return Stiffness(0.0, 0.0, section.axis)
    centroid = sum(rigidity * depth for rigidity, depth, _ in parts) / axial
    concrete = sum(rigidity * (h * h / 12 + (y - centroid) ** 2) for rigidity, y, h in parts)
    bars = sum(
        layer.modulus * layer.area * (layer.depth - centroid) ** 2
        for layer in section.layers
        if layer.tension > 0
    )
    return Stiffness(concrete, bars, centroid)


def ultimate_force(section: Section, eccentricity: Eccentricity) -> UltimateForce:
    """The force that crushes the top face; the squash load if the other face crushes first."""
    initial, lever, critical = eccentricity

    def fails(force: float, moment: float) -> bool:
        # From the critical force upwards nothing is borne, so η is never negative.
        return force >= critical or (
            force > 0 and moment < force * (initial + lever * force / (critical - force))
        )

    block = StressBlock(section)
    depths = block.corners()
    found: dict[float, tuple[float, float]] = {}

    def at(x: float) -> tuple[float, float]:
        if x not in found:
            found[x] = block.forces(x)
        return found[x]

    index = bisect_left(depths, True, key=lambda x: fails(*at(x)))
    if index == len(depths):
        return UltimateForce(at(depths[-1])[0], depths[-1])
    start, end = depths[max(index - 1, 0)], depths[index]
    # Between corners the force is linear in x and the moment quadratic: three points fix both.
    (n0, m0), (n1, m1) = at(start), at(end)
    bulge = 4 * block.forces((start + end) / 2)[1] - 2 * (m0 + m1)
    share, step = 0.0, 0.5
    for _ in range(_HALVINGS):
        trial = share + step
        if not fails(n0 + (n1 - n0) * trial, m0 + (m1 - m0 + bulge * (1 - trial)) * trial):
            share = trial
        step /= 2
    return UltimateForce(max(n0 + (n1 - n0) * share, 0.0), start + (end - start) * share)
