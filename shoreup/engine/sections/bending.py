"""The code's rules for beams, laid over the limit-force solver.

Bars above the section's axis are compression bars, and the others tension bars.
"""

from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.sections.limit_forces import StressBlock, bending_capacity, forces, resistance
from shoreup.engine.sections.section import Layer, Section

# As a limit ratio, it lets a bar keep its full tension until the stress block reaches it.
_ALMOST_ONE = 1 - 1e-9
_HALVINGS = 5
# Covers rounding, and the slack that every check is allowed.
_MARGIN = 0.9999


class Tension(NamedTuple):
    """The tension bars of a section, all yielding."""

    force: float
    # Of their resultant, below the original top face.
    depth: float
    # The lowest ξR among them.
    limit_ratio: float


def tension(section: Section) -> Tension:
    force = moment = 0.0
    ratio, axis = 1.0, section.axis
    for layer in section.layers:
        if (depth := layer.depth) >= axis:
            part = layer.area * layer.tension * layer.factor
            force += part
            moment += part * depth
            if layer.limit_ratio < ratio:
                ratio = layer.limit_ratio
    return Tension(force, moment / force if force else axis, ratio)


@lru_cache(maxsize=128)
def counted(section: Section) -> Section:
    """Without the compression bars that lie too near the neutral axis to reach their strength.

    Bars at a' from the compressed face count only while x ≥ 2a' (Textbook 3.1.2). Where all of
    them would bring x below that, only the part that leaves x = 2a' is kept, so that the capacity
    has no jump. For a rectangle this is the familiar M = Rs·As·(h0 − a').
    """
    tension_bars, compression_bars = _split(section)
    if not compression_bars:
        return section
    kept = section.with_layers(tension_bars)
    top, pull = section.top, tension(section)
    # Judged from the face as built, so that burnt concrete cannot bring bars into play.
    face = min(top, 0.0)
    for layer in sorted(compression_bars):
        if 2 * (layer.depth - face) > pull.limit_ratio * (pull.depth - face):
            break
        unbalanced = -forces(kept, max(2 * (layer.depth - top), 1e-3))[0]
        if unbalanced <= 0:
            break
        stress = layer.compression * layer.factor
        if stress > 0:
            area = unbalanced / stress
            kept = kept.plus((), (layer._replace(area=area) if area < layer.area else layer,))
    return kept


def yielding_share(section: Section) -> float:
    """The share of the tension bars that the compression zone balances at ξ = ξR, at most 1."""
    pull = tension(section)
    if not pull.force:
        return 1.0
    pushing = section.with_layers(_split(section)[1])
    limit = pull.limit_ratio * (pull.depth - section.top)
    return min(1.0, forces(pushing, limit)[0] / pull.force)


def relied_on(section: Section) -> Section:
    """`counted`, and with x held to ξR·h0 where it is over-reinforced (Lectures formula 1.34)."""
    section = counted(section)
    share = yielding_share(section)
    if share == 1:
        return section
    tension_bars, compression_bars = _split(section)
    fewer = tuple(layer._replace(area=layer.area * share) for layer in tension_bars)
    return section._replace(layers=fewer + compression_bars)


@lru_cache(maxsize=128)
def moment_capacity(section: Section) -> float:
    """The sagging moment that the code allows a beam."""
    return bending_capacity(relied_on(section))


def yielding_depth(section: Section) -> float:
    """The depth of the stress block with every tension bar yielding, as ξ ≤ ξR presumes."""
    tension_bars, compression_bars = _split(section)
    yielding = tuple(layer._replace(limit_ratio=_ALMOST_ONE) for layer in tension_bars)
    found = resistance(section._replace(layers=yielding + compression_bars))
    return found.x if found else section.bottom - section.top


def bar_force_range(
    section: Section, depth: float, limit_ratio: float, moment: float
) -> tuple[float, float] | None:
    """Bounds on the force of new bars at this depth with which a ductile beam bears the moment.

    They are generous: every force outside them fails, and None means that all do.
    """
    (old_force, old_depth, old_ratio), axis = tension(section), section.axis
    best_case = tuple(
        layer._replace(tension=0.0, limit_ratio=_ALMOST_ONE) for layer in _split(section)[1]
    )
    pushing = StressBlock(section.with_layers(best_case))
    top = pushing.top

    def balanced(x: float) -> tuple[float, float]:
        push, borne = pushing.forces(x)
        new = push - old_force
        return new, borne + old_force * (old_depth - axis) + new * (depth - axis)

    # More steel draws the resultant down and allows a deeper block, so the limit is approached
    # from above.
    ratio, resultant = min(limit_ratio, old_ratio), max(depth, old_depth)
    for _ in range(3):
        deepest = ratio * (resultant - top)
        most, greatest = balanced(deepest)
        if most <= 0 or greatest < moment:
            return None
        resultant = old_depth + max(depth - old_depth, 0.0) * most / (most + old_force)

    low, high, (least, borne) = 0.0, deepest, balanced(0.0)
    if borne >= moment:
        return 0.0, most
    for _ in range(_HALVINGS):
        x = (low + high) / 2
        found = balanced(x)
        if found[1] < moment:
            low, (least, borne) = x, found
        else:
            high = x
    # Any further force has a shorter lever than this, so the estimate stays below the truth.
    least += (moment - borne) / (depth - top - low)
    return (least + old_force) * _MARGIN - old_force, most


def _split(section: Section) -> tuple[tuple[Layer, ...], tuple[Layer, ...]]:
    below: tuple[Layer, ...] = ()
    above: tuple[Layer, ...] = ()
    for layer in section.layers:
        if layer.depth >= section.axis:
            below += (layer,)
        else:
            above += (layer,)
    return below, above
