"""Geometry for the drawings, in mm, with x to the right and y down from the original top face."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from shoreup.engine.base.wording import Message

Point = tuple[float, float]
Fill = Literal[
    "old", "lost", "new", "old_steel", "new_steel", "void",
    "masonry", "render", "timber", "new_timber",
]  # fmt: skip
Age = Literal["old", "lost", "new"]


@dataclass(frozen=True, slots=True)
class Shape:
    """A closed polygon. Later shapes are painted over earlier ones."""

    fill: Fill
    points: tuple[Point, ...]


@dataclass(frozen=True, slots=True)
class Bar:
    age: Age
    centre: Point
    diameter: float


@dataclass(frozen=True, slots=True)
class Rod:
    """A stirrup, tie or strut seen from the side. `temporary` is its position before stressing."""

    age: Age
    points: tuple[Point, ...]
    diameter: float
    temporary: bool = False


@dataclass(frozen=True, slots=True)
class Dimension:
    """The distance between two coordinates, written outside the drawing on that side."""

    side: Literal["left", "right", "top", "bottom"]
    start: float
    end: float


@dataclass(frozen=True, slots=True)
class Label:
    """A leader to a point, with a mark such as 4Ø18 A400."""

    at: Point
    text: Message | str


@dataclass(frozen=True, slots=True)
class Isoline:
    """A thin line over the shapes and under the bars, with a text such as 500 °C."""

    points: tuple[Point, ...]
    text: str


@dataclass(frozen=True, slots=True)
class Sketch:
    view: Literal["section", "elevation"]
    shapes: tuple[Shape, ...]
    bars: tuple[Bar, ...] = ()
    rods: tuple[Rod, ...] = ()
    dimensions: tuple[Dimension, ...] = ()
    labels: tuple[Label, ...] = ()
    isolines: tuple[Isoline, ...] = ()


@dataclass(frozen=True, slots=True)
class Curve:
    state: Literal["original", "damaged", "strengthened"]
    points: tuple[Point, ...]


@dataclass(frozen=True, slots=True)
class Diagram:
    """Points are (M kN·m, N kN) for `interaction`, (curvature 1/m, M kN·m) for `curvature`."""

    kind: Literal["interaction", "curvature"]
    curves: Sequence[Curve]
    demand_m_knm: float
    demand_n_kn: float


def rectangle(fill: Fill, left: float, top: float, right: float, bottom: float) -> Shape:
    return Shape(fill, ((left, top), (right, top), (right, bottom), (left, bottom)))
