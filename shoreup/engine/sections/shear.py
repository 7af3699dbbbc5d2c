"""The strength of an inclined section by SP 52-101-2003 (Textbook 3.3.2), in N.

No load is taken to act within the crack's projection, which is safe for any pattern of load.
"""

import math
from functools import cache, lru_cache
from typing import NamedTuple

from shoreup.engine.knowledge import table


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
        return self._replace(depth=depth, stirrups=self.stirrups * share)


@cache
def projections() -> tuple[float, float, float]:
    """In effective depths: the shortest crack, the reach of the stirrups, the longest crack."""
    crack = table("materials")["inclined_crack"]
    return crack["shortest"], crack["reach"], crack["longest"]


def strut_capacity(web: Web) -> float:
    """Formula 3.43."""
    return web.factors.strut * web.crushing * web.depth


def crack_capacity(web: Web, projection: float) -> float:
    """Concrete and stirrups across a crack of this projection (formulas 3.44-3.51)."""
    crossed = min(projection, projections()[1] * web.depth)
    return _concrete_moment(web) / projection + web.factors.stirrups * web.stirrups * crossed


def worst_projection(web: Web) -> float:
    """The capacity has a minimum within the stirrups' reach, and falls again beyond it."""
    shortest, reach, longest = [share * web.depth for share in projections()]
    pull = web.factors.stirrups * web.stirrups
    if pull <= 0:
        return longest
    steep = min(max(math.sqrt(_concrete_moment(web) / pull), shortest), reach)
    return longest if crack_capacity(web, longest) < crack_capacity(web, steep) else steep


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
    return max(plain, min(crack_capacity(web, worst_projection(web)), between))


def shear_capacity(web: Web) -> float:
    return min(strut_capacity(web), inclined_capacity(web))


def _concrete_moment(web: Web) -> float:
    cracking, least = web.cracking, web.factors.least_stirrups
    if web.stirrups < least * cracking:
        cracking = web.stirrups / least
    return web.crack_factor * web.factors.concrete * cracking * web.depth**2
