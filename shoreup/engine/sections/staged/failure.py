"""The load at which a section fails, found on the edge of its polygon of strain limits."""

import math
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.sections.staged.composite import Composite, State
from shoreup.engine.sections.staged.limits import Corner, along, failure_limits, polygon, subdivided
from shoreup.engine.sections.staged.search import find_peak, find_root

# A capacity below this many tolerances is rounding error.
_NOTHING = 1e4
_PEAK_SCAN = 8
_PEAK_TOLERANCE = 1e-5

# A force and a moment.
Load = tuple[float, float]


class NoEquilibriumError(ArithmeticError):
    """The solver stopped at a plane whose stresses do not balance the load."""


class Failure(NamedTuple):
    """`part` is the name of the part that governs; it is empty if the section just opens."""

    state: State
    part: str


class LoadPath(NamedTuple):
    """A straight line of loads from the axial force `held`, heading by `force` and `moment`."""

    held: float
    force: float
    moment: float


def ultimate_moment(section: Composite, force: float = 0.0, sign: float = 1.0) -> Failure | None:
    """Failure in sagging (`sign` 1) or hogging (-1). None if there is no such capacity."""
    return _failure(section, LoadPath(force, 0.0, sign))


def ultimate_load(section: Composite, force: float, moment: float) -> Failure | None:
    """Failure as force and moment grow in proportion. None if it carries none of that load."""
    return _failure(section, LoadPath(0.0, force, moment))


def verify(section: Composite, out_of_balance: float) -> None:
    """Refuse an answer with a force out of balance; a moment counts over the section's depth."""
    if not abs(out_of_balance) <= 100 * section.tolerance:
        raise NoEquilibriumError(f"{out_of_balance:g} N out of balance")


def softens(section: Composite) -> bool:
    return any(strip.law.softens for strip in section.concrete)


def last_crossing(section: Composite, corners: list[Corner], path: LoadPath) -> Failure | None:
    """The state on the polygon where the load path leaves it for good."""
    return _last_crossing(section, corners, _loads(section, corners), path)


def _loads(section: Composite, corners: list[Corner]) -> list[Load]:
    forces = section.forces
    return [forces(strain, curvature) for strain, curvature, _ in corners]


# One section is often tried under several loads.
@lru_cache(maxsize=128)
def failure_corners(section: Composite) -> tuple[list[Corner], list[Load]]:
    """The polygon of failure limits, and the load at each of its corners."""
    corners = polygon(section, failure_limits(section))
    return corners, _loads(section, corners)


def _last_crossing(
    section: Composite, corners: list[Corner], loads: list[Load], path: LoadPath
) -> Failure | None:
    if found := _crossing(section, corners, loads, path):
        return found
    # An edge can cut the path's line twice, which its two ends do not show.
    finer = subdivided(corners, section.depth)
    return _crossing(section, finer, _loads(section, finer), path)


def _crossing(
    section: Composite, corners: list[Corner], loads: list[Load], path: LoadPath
) -> Failure | None:
    depth, forces, tolerance, held = section.depth, section.forces, section.tolerance, path.held
    size = math.hypot(path.force, path.moment / depth)
    per_force, per_moment = path.moment / depth / size, -path.force / depth / size

    def on_edge(start: Corner, end: Corner, ends: tuple[float, float]) -> State:
        def aside(share: float) -> float:
            force, moment = forces(*along(start, end, share, depth))
            return per_force * (force - held) + per_moment * moment

        share = find_root(aside, (0.0, 1.0), ends, tolerance)
        state = section.state(*along(start, end, share, depth))
        verify(section, per_force * (state.force - held) + per_moment * state.moment)
        return state

    offsets = [per_force * (force - held) + per_moment * moment for force, moment in loads]
    # Only under a held force can the failure moment lie behind the start.
    last, furthest = None, -math.inf if held else _NOTHING * tolerance
    for index, offset in enumerate(offsets):
        # The loads circle the same way as the corners, so the way out crosses from - to +.
        if offset >= -tolerance and offsets[index - 1] <= tolerance:
            start = corners[index - 1]
            state = on_edge(start, corners[index], (offsets[index - 1], offset))
            if (progress := _progress(section, path, state)) > furthest:
                last, furthest = Failure(state, start[2]), progress
    return last


def _progress(section: Composite, path: LoadPath, state: State) -> float:
    """How far along the path a state is, in N."""
    lever = path.moment / section.depth
    ahead = (state.force - path.held) * path.force + state.moment / section.depth * lever
    return ahead / math.hypot(path.force, lever)


def _failure(section: Composite, path: LoadPath) -> Failure | None:
    corners, loads = failure_corners(section)
    at_limit = _last_crossing(section, corners, loads, path)
    if at_limit is None or not softens(section):
        return at_limit
    return _peak(section, corners, path, at_limit)


def _peak(section: Composite, corners: list[Corner], path: LoadPath, at_limit: Failure) -> Failure:
    """With a falling branch the load can peak before any limit: look on shrunken polygons."""
    strain, curvature = section.start

    def crossing(scale: float) -> Failure | None:
        shrunken = [
            (strain + scale * (e - strain), curvature + scale * (k - curvature), part)
            for e, k, part in corners
        ]
        return last_crossing(section, shrunken, path)

    def load(scale: float) -> float:
        failure = crossing(scale)
        return _progress(section, path, failure.state) if failure else -math.inf

    step = 1 / _PEAK_SCAN
    best = max((step * count for count in range(2, _PEAK_SCAN + 1)), key=load)
    peak = crossing(find_peak(load, best - step, min(best + step, 1.0), _PEAK_TOLERANCE))
    if peak is None or _progress(section, path, peak.state) <= load(1.0):
        return at_limit
    # Only concrete softens, so the concrete nearest to crushing is what governs.
    plane = peak.state.plane
    spent = max(
        section.concrete,
        key=lambda c: max(plane.at(z) - c.cast.at(z) for z in (c.bottom, c.top)) / c.law.squashing,
    )
    return Failure(peak.state, spent.name)
