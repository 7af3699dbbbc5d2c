"""Moment-curvature and N-M diagrams."""

import math
from bisect import insort
from itertools import pairwise

from shoreup.engine.sections.staged.composite import Composite, StrainState
from shoreup.engine.sections.staged.crossing import LoadLine, last_crossing
from shoreup.engine.sections.staged.equilibrium import at_curvature
from shoreup.engine.sections.staged.failure import (
    failure_corners,
    softens,
    ultimate_load,
    ultimate_moment,
)
from shoreup.engine.sections.staged.limits import (
    along,
    cracking_limits,
    failure_limits,
    first_yield_limits,
    polygon,
)


def moment_curvature(
    section: Composite, force: float = 0.0, sign: float = 1.0, count: int = 20
) -> list[StrainState]:
    """`count` states from the starting curvature to failure, one of them at first yield.

    The last is the failure itself, whatever the count. Concrete that works in tension adds the
    state at which it cracks. Empty if the force alone is too much.
    """
    failure = ultimate_moment(section, force, sign)
    if failure is None:
        return []
    first, last = section.start.curvature, failure.state.plane.curvature
    # Under a great force the section may not survive its starting curvature.
    opposite = ultimate_moment(section, force, -sign) if force else None
    if opposite and not sign * opposite.state.plane.curvature < sign * first < sign * last:
        first = opposite.state.plane.curvature
    corners = polygon(section, first_yield_limits(section))
    yielding = last_crossing(section, corners, LoadLine(force, 0.0, sign))
    knee = yielding.state.plane.curvature if yielding else last
    if not sign * first < sign * knee < sign * (last - (last - first) / count):
        knee = (first + last) / 2
    before, after = count // 2, count - count // 2 - 1
    curvatures = [first + (knee - first) * step / before for step in range(before)]
    # The curve flattens after the knee, so the steps grow.
    curvatures += [knee + (last - knee) * (step / after) ** 2 for step in range(after)]
    limits = failure_limits(section)
    states: list[StrainState] = []
    for curvature in curvatures:
        guess = _extrapolated(states, curvature) if states else section.start.strain
        states.append(at_curvature(section, limits, force, curvature, guess))
    for part in dict.fromkeys(c.name for c in section.concrete if c.law.cracking):
        uncracked = polygon(section, cracking_limits(section, part))
        crack = last_crossing(section, uncracked, LoadLine(force, 0.0, sign)) if uncracked else None
        if crack and sign * first < sign * crack.state.plane.curvature < sign * last:
            insort(states, crack.state, key=lambda state: sign * state.plane.curvature)
    return [*states, failure.state]


def _extrapolated(states: list[StrainState], curvature: float) -> float | None:
    if len(states) < 2 or states[-2].plane.curvature == states[-1].plane.curvature:
        return None
    older, newer = states[-2].plane, states[-1].plane
    slope = (newer.strain - older.strain) / (newer.curvature - older.curvature)
    return newer.strain + slope * (curvature - newer.curvature)


def interaction(
    section: Composite, sign: float = 1.0, count: int = 35
) -> list[tuple[float, float]]:
    """Failure loads (force, moment) from tension to compression, on the side of `sign`.

    There are `count` of them, or every corner of the polygon of limits if those are more.
    """
    depth, forces = section.depth, section.forces
    corners, loads = failure_corners(section)
    order = _from_tension_to_compression(loads, 1 if sign > 0 else -1)
    # Moments span about a quarter of the depth times the forces' range.
    lengths = [
        math.hypot(loads[b][0] - loads[a][0], 4 * (loads[b][1] - loads[a][1]) / depth)
        for a, b in pairwise(order)
    ]
    points = [loads[index] for index in order[:1]]
    spare, left = max(count - len(order), 0), sum(lengths)
    for (a, b), length in zip(pairwise(order), lengths, strict=True):
        inner = min(spare, round(spare * length / left)) if left > 0 else 0
        spare, left = spare - inner, left - length
        for step in range(1, inner + 1):
            points.append(forces(*along(corners[a], corners[b], step / (inner + 1), depth)))
        points.append(loads[b])
    return [_at_peak(section, point) for point in points] if softens(section) else points


def _from_tension_to_compression(loads: list[tuple[float, float]], step: int) -> list[int]:
    if not loads:
        return []
    order, last = [loads.index(min(loads))], loads.index(max(loads))
    while order[-1] != last:
        order.append((order[-1] + step) % len(loads))
    return order


def _at_peak(section: Composite, load: tuple[float, float]) -> tuple[float, float]:
    failure = ultimate_load(section, *load) if any(load) else None
    return (failure.state.force, failure.state.moment) if failure else load
