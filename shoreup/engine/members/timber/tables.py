"""The tables of `knowledge/timber.yaml`."""

from typing import NamedTuple

from shoreup.engine.base.knowledge import checked

Points = tuple[tuple[float, float], ...]


class TimberGrade(NamedTuple):
    bending: float
    shear: float


class TimberTables(NamedTuple):
    grades: dict[int, TimberGrade]
    age_in_bending: Points
    age_in_shear: Points
    sag_limit: Points
    board_thicknesses: tuple[float, ...]
    across_grain: dict[float, float]


def tables() -> TimberTables:
    return checked("timber", TimberTables)
