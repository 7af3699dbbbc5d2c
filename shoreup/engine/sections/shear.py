"""The strength of an inclined section by SP 52-101-2003 (Textbook 3.3.2), in N.

No load is taken to act within the crack's projection, which is safe for any pattern of load.
"""

import math
from functools import cache, lru_cache
from typing import NamedTuple

from shoreup.engine.sections.tables import material_tables


class ShearFactors(NamedTuple):
    strut: float
    concrete: float
    stirrups: float
    # The stirrup intensity, as a share of Rbt·b, below which the concrete is marked down.
    least_stirrups: float


class Web(NamedTuple):
    """Strengths are per millimetre of depth or length, so that old and new parts add up."""

    # h0
    depth: float
    # Rb·b
    crushing: float
    # Rbt·b
    cracking: float
    # On the concrete's share, for inclined cracks that are already there.
    crack_factor: float
    # Rsw·Asw/s
    stirrups: float
    spacing: float
    factors: ShearFactors

    def deepened(self, depth: float) -> "Web":
        """Its stirrups stay as short as they were, and cross only that share of a crack."""
        share = self.depth / depth if depth > self.depth else 1.0
        return self.with_stirrups(self.stirrups * share, self.spacing, depth)

    def with_stirrups(self, intensity: float, spacing: float, depth: float) -> "Web":
        crushing, cracking, crack_factor = self[1:4]
        return Web(depth, crushing, cracking, crack_factor, intensity, spacing, self.factors)


@cache
def projections() -> tuple[float, float, float]:
    """In effective depths: the shortest crack, the reach of the stirrups, the longest crack."""
    crack = material_tables().inclined_crack
    return crack.shortest, crack.reach, crack.longest


def strut_capacity(web: Web) -> float:
    """Formula 3.43."""
    return web.factors.strut * web.crushing * web.depth


def crack_capacity(web: Web, projection: float) -> float:
    """Concrete and stirrups across a crack of this projection (formulas 3.44-3.51)."""
    crossed = min(projection, projections()[1] * web.depth)
    return _concrete_moment(web) / projection + web.factors.stirrups * web.stirrups * crossed


def worst_projection(web: Web) -> float:
    return _worst_crack(web)[0]


def _worst_crack(web: Web) -> tuple[float, float]:
    """Its projection and capacity: a minimum within the stirrups' reach, or the flattest crack."""
    depth, (shortest, reach, longest) = web.depth, projections()
    flattest = longest * depth, crack_capacity(web, longest * depth)
    pull = web.factors.stirrups * web.stirrups
    if pull <= 0:
        return flattest
    steep = min(max(math.sqrt(_concrete_moment(web) / pull), shortest * depth), reach * depth)
    capacity = crack_capacity(web, steep)
    return flattest if flattest[1] < capacity else (steep, capacity)


# Most repairs of a beam leave its web as it is.
@lru_cache(maxsize=128)
def inclined_capacity(web: Web) -> float:
    """The least over all projections. Stirrups that would lower it are left out."""
    if web.depth <= 0:
        return 0.0
    plain = web.crack_factor * web.factors.concrete * web.cracking * web.depth / projections()[2]
    if not web.stirrups:
        return plain
    # A steep crack can pass between two stirrups (formula 3.53).
    between = web.cracking * web.depth**2 / web.spacing
    return max(plain, min(_worst_crack(web)[1], between))


def shear_capacity(web: Web) -> float:
    return min(strut_capacity(web), inclined_capacity(web))


def _concrete_moment(web: Web) -> float:
    cracking, least = web.cracking, web.factors.least_stirrups
    if web.stirrups < least * cracking:
        cracking = web.stirrups / least
    return web.crack_factor * web.factors.concrete * cracking * web.depth**2
