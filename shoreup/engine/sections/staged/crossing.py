"""Where a straight path of loads leaves the polygon of strain limits."""

import math
from typing import NamedTuple

from shoreup.engine.sections.staged.composite import Composite, StrainState
from shoreup.engine.sections.staged.limits import (
    Corner,
    along,
    edge_of,
    failure_limits,
    first_reached,
    subdivided,
)
from shoreup.engine.sections.staged.parts import Plane
from shoreup.engine.sections.staged.search import find_root

# A capacity below this many tolerances is rounding error.
_NOTHING = 1e4
# The difference in strain between the faces at which the search for a beam's failure starts.
_LIKELY_BEND = 0.01
_EDGES_TRIED = 4

# A force and a moment.
Load = tuple[float, float]
# How far a load lies to one side of a path: factors on its force and moment, and the held force.
Aside = tuple[float, float, float]


class NoEquilibriumError(ArithmeticError):
    """The solver stopped at a plane whose stresses do not balance the load."""


class Failure(NamedTuple):
    """`part` is the name of the part that governs; it is empty if the section just opens."""

    state: StrainState
    part: str


class LoadLine(NamedTuple):
    """A straight line of loads from the axial force `held`, heading by `force` and `moment`."""

    held: float
    force: float
    moment: float


def verify(section: Composite, out_of_balance: float) -> None:
    """Refuse an answer with a force out of balance; a moment counts over the section's depth."""
    if not abs(out_of_balance) <= 100 * section.tolerance:
        raise NoEquilibriumError(f"{out_of_balance:g} N out of balance")


def loads_at(section: Composite, corners: list[Corner]) -> list[Load]:
    forces = section.forces
    return [forces(strain, curvature) for strain, curvature, _ in corners]


def last_crossing(
    section: Composite, corners: list[Corner], path: LoadLine, loads: list[Load] | None = None
) -> Failure | None:
    """The state on the polygon where the load path leaves it for good."""
    if found := _crossing(section, corners, loads or loads_at(section, corners), path):
        return found
    # An edge can cut the path's line twice, which its two ends do not show.
    finer = subdivided(corners, section.depth)
    return _crossing(section, finer, loads_at(section, finer), path)


def likely_crossing(section: Composite, force: float, moment: float) -> Failure | None:
    """A crossing on or near the edge where such loads usually fail, without the whole polygon.

    None where it is not clearly there. Were there a later crossing, this one would be the safer.
    """
    depth, tolerance = section.depth, section.tolerance
    path, limits = LoadLine(0.0, force, moment), failure_limits(section)
    per_force, per_moment, _ = aside = _aside(path, depth)

    def offset(corner: Corner) -> float:
        force, moment = section.forces(corner[0], corner[1])
        return per_force * force + per_moment * moment

    bend = _LIKELY_BEND * moment / (abs(moment) + abs(force) * depth)
    limit = first_reached(limits, section.start.curvature + bend / depth)
    before = after = None
    for _ in range(_EDGES_TRIED):
        if limit is None or (edge := edge_of(limit, limits, depth)) is None:
            break
        previous, start, end, following = edge
        before = offset(start) if before is None else before
        if before >= -tolerance:
            limit, before, after = previous, None, before
            continue
        after = offset(end) if after is None else after
        if after > tolerance:
            failure = _on_edge(section, start, end, (before, after), aside)
            return (
                failure if progress(section, path, failure.state) > _NOTHING * tolerance else None
            )
        limit, before, after = following, after, None
    return None


def progress(section: Composite, path: LoadLine, state: StrainState) -> float:
    """How far along the path a state is, in N."""
    lever = path.moment / section.depth
    ahead = (state.force - path.held) * path.force + state.moment / section.depth * lever
    return ahead / math.hypot(path.force, lever)


def _crossing(
    section: Composite, corners: list[Corner], loads: list[Load], path: LoadLine
) -> Failure | None:
    tolerance, aside = section.tolerance, _aside(path, section.depth)
    per_force, per_moment, held = aside
    offsets = [per_force * (force - held) + per_moment * moment for force, moment in loads]
    # Only under a held force can the failure moment lie behind the start.
    last, furthest = None, -math.inf if held else _NOTHING * tolerance
    for index, offset in enumerate(offsets):
        # The loads circle the same way as the corners, so the way out crosses from - to +.
        if offset >= -tolerance and offsets[index - 1] <= tolerance:
            ends = offsets[index - 1], offset
            failure = _on_edge(section, corners[index - 1], corners[index], ends, aside)
            if (reached := progress(section, path, failure.state)) > furthest:
                last, furthest = failure, reached
    return last


def _aside(path: LoadLine, depth: float) -> Aside:
    held, force, moment = path
    size = math.hypot(force, moment / depth)
    return moment / depth / size, -force / depth / size, held


def _on_edge(
    section: Composite, start: Corner, end: Corner, ends: tuple[float, float], aside: Aside
) -> Failure:
    depth, forces = section.depth, section.forces
    per_force, per_moment, held = aside
    last: tuple[float, tuple[float, float], Load] | None = None

    def offset(share: float) -> float:
        nonlocal last
        strain, curvature = plane = along(start, end, share, depth)
        force, moment = load = forces(strain, curvature)
        last = share, plane, load
        return per_force * (force - held) + per_moment * moment

    share = find_root(offset, (0.0, 1.0), ends, section.tolerance)
    if last and last[0] == share:
        state = StrainState(Plane(*last[1]), *last[2])
    else:
        state = section.state(*along(start, end, share, depth))
    verify(section, per_force * (state.force - held) + per_moment * state.moment)
    return Failure(state, start[2])
