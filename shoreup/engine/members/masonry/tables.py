"""The tables of `knowledge/masonry.yaml`, and how each is read between its rows."""

from bisect import bisect_left
from dataclasses import dataclass
from typing import Generic, TypeVar

from shoreup.engine.base.interpolation import interpolate
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.schema import Strict

Row = TypeVar("Row")
Cell = TypeVar("Cell")


@dataclass(frozen=True)
class TwoWayTable(Strict, Generic[Row, Cell]):
    source: str
    columns: tuple[float, ...]
    rows: dict[Row, tuple[Cell, ...]]

    def __post_init__(self) -> None:
        if any(len(row) != len(self.columns) for row in self.rows.values()):
            raise ValueError("a row needs one cell for each column")

    def points(self, row: Row) -> list[tuple[float, Cell]]:
        return list(zip(self.columns, self.rows[row], strict=True))

    def up_to(self, row: Row, value: float) -> Cell:
        """The cell of the first column that is not under the value, or else the last."""
        return self.rows[row][min(bisect_left(self.columns, value), len(self.columns) - 1)]


@dataclass(frozen=True)
class Bearing(Strict):
    concrete: float
    steel: float


@dataclass(frozen=True)
class SizeSeries(Strict):
    values: tuple[float, ...]
    source: str

    def spans(self, value: float) -> bool:
        return self.values[0] <= value <= self.values[-1]


@dataclass(frozen=True)
class MasonryTables(Strict):
    strength: TwoWayTable[float, float | None]
    elasticity: TwoWayTable[str, float]
    buckling: TwoWayTable[float, float]
    creep: TwoWayTable[str, float]
    cracks: TwoWayTable[str, float]
    fire: TwoWayTable[str, float]
    bearing: dict[str, Bearing]
    sizes: dict[str, SizeSeries]


def tables() -> MasonryTables:
    return checked("masonry", MasonryTables)


def design_strength(unit_grade: float, mortar_grade: float) -> float:
    """Both grades are rounded down, and a dash gives way to the next weaker mortar."""
    grid = tables().strength
    row = max(grade for grade in grid.rows if grade <= unit_grade)
    return next(r for grade, r in grid.points(row) if grade <= mortar_grade and r is not None)


def elasticity(unit: str, mortar_grade: float) -> float:
    return next(a for grade, a in tables().elasticity.points(unit) if grade <= mortar_grade)


def buckling_factor(alpha: float, slenderness: float) -> float:
    """Nothing is carried past the end of the table."""
    grid = tables().buckling
    return interpolate(grid.points(alpha), slenderness) if slenderness <= grid.columns[-1] else 0.0


def creep_factor(unit: str, slenderness: float) -> float | None:
    """None past the end of the table."""
    grid = tables().creep
    return interpolate(grid.points(unit), slenderness) if slenderness <= grid.columns[-1] else None
