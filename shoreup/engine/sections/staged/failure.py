"""The load at which a section fails, found on the edge of its polygon of strain limits."""

import math
from functools import lru_cache

from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.crossing import (
    Failure,
    Load,
    LoadLine,
    last_crossing,
    likely_crossing,
    loads_at,
    progress,
)
from shoreup.engine.sections.staged.limits import Corner, failure_limits, polygon
from shoreup.engine.sections.staged.search import find_peak

_PEAK_SCAN = 8
_PEAK_TOLERANCE = 1e-5


def ultimate_moment(section: Composite, force: float = 0.0, sign: float = 1.0) -> Failure | None:
    """Failure in sagging (`sign` 1) or hogging (-1). None if there is no such capacity."""
    return _failure(section, LoadLine(force, 0.0, sign))


def ultimate_load(section: Composite, force: float, moment: float) -> Failure | None:
    """Failure as force and moment grow in proportion. None if it carries none of that load."""
    can_shed_load = any(strip.law.softens or strip.law.cracking for strip in section.concrete)
    likely = None if can_shed_load else likely_crossing(section, force, moment)
    return likely or _failure(section, LoadLine(0.0, force, moment))


def softens(section: Composite) -> bool:
    return any(strip.law.softens for strip in section.concrete)


# One section is often tried under several loads.
@lru_cache(maxsize=128)
def failure_corners(section: Composite) -> tuple[list[Corner], list[Load]]:
    """The polygon of failure limits, and the load at each of its corners."""
    corners = polygon(section, failure_limits(section))
    return corners, loads_at(section, corners)


def _failure(section: Composite, path: LoadLine) -> Failure | None:
    corners, loads = failure_corners(section)
    at_limit = last_crossing(section, corners, path, loads)
    if at_limit is None or not softens(section):
        return at_limit
    return _peak(section, corners, path, at_limit)


def _peak(section: Composite, corners: list[Corner], path: LoadLine, at_limit: Failure) -> Failure:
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
        return progress(section, path, failure.state) if failure else -math.inf

    step = 1 / _PEAK_SCAN
    best = max((step * count for count in range(2, _PEAK_SCAN + 1)), key=load)
    peak = crossing(find_peak(load, best - step, min(best + step, 1.0), _PEAK_TOLERANCE))
    if peak is None or progress(section, path, peak.state) <= load(1.0):
        return at_limit
    # Only concrete softens, so the concrete nearest to crushing is what governs.
    plane = peak.state.plane
    spent = max(
        section.concrete,
        key=lambda c: max(plane.at(z) - c.cast.at(z) for z in (c.bottom, c.top)) / c.law.squashing,
    )
    return Failure(peak.state, spent.name)
