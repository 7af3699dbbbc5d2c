"""The tables of `knowledge/timber.yaml`."""

from pydantic import BaseModel, ConfigDict

from shoreup.engine.base.knowledge import checked

Points = tuple[tuple[float, float], ...]


class Grade(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    bending: float
    shear: float


class TimberTables(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    grades: dict[int, Grade]
    age_in_bending: Points
    age_in_shear: Points
    sag_limit: Points
    board_thicknesses: tuple[float, ...]
    across_grain: dict[float, float]


def tables() -> TimberTables:
    return checked("timber", TimberTables)
