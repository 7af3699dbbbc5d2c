"""The N-M or moment-curvature diagram, before and after, with the demand marked."""

import math
from dataclasses import dataclass

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.sketch import Diagram, Point
from shoreup.engine.reports.drawings.canvas import Drawing

_LEFT, _TOP, _WIDTH, _HEIGHT = 28.0, 7.0, 115.0, 62.0
_MOST_INTERVALS = 7


@dataclass(frozen=True, slots=True)
class _Axis:
    ticks: list[float]
    start: float
    length: float

    def place(self, value: float) -> float:
        return self.start + self.length * (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


def draw_diagram(diagram: Diagram, speaker: Speaker) -> Drawing:
    moment, force = diagram.demand_m_knm, diagram.demand_n_kn
    is_interaction = diagram.kind == "interaction"
    demand = (moment, force) if is_interaction else (0.0, moment)
    xs, ys = zip(demand, *(p for curve in diagram.curves for p in curve.points), strict=True)
    across = _Axis(round_ticks(min(0, *xs), max(0, *xs)), _LEFT, _WIDTH)
    up = _Axis(round_ticks(min(0, *ys), max(0, *ys)), _TOP + _HEIGHT, -_HEIGHT)

    def place(point: Point) -> Point:
        return across.place(point[0]), up.place(point[1])

    drawing = Drawing(speaker(f"drawing.{diagram.kind}"), height=_TOP + _HEIGHT + 10)
    _draw_axes(drawing, across, up, speaker)
    names = ("axis_moment", "axis_force") if is_interaction else ("axis_curvature", "axis_moment")
    drawing.text((_LEFT + _WIDTH / 2, _TOP + _HEIGHT + 8), speaker(f"drawing.{names[0]}"), "middle")
    drawing.text((_LEFT - 8, 2), speaker(f"drawing.{names[1]}"))
    curves = [curve for curve in diagram.curves if curve.points]
    for curve in curves:
        drawing.lines(curve.state, [place(point) for point in curve.points])

    x, y = place(demand)
    if is_interaction:
        meaning = speaker("drawing.demand_point", m=round(moment, 1), n=round(force, 1))
    else:
        meaning = speaker("drawing.demand_moment", m=round(moment, 1))
        drawing.lines("demand", ((_LEFT, y), (_LEFT + _WIDTH, y)))
    drawing.circle("demand", (x, y), 1.0)
    drawing.legend(
        [*((c.state, speaker(f"drawing.{c.state}")) for c in curves), ("demand", meaning)]
    )
    return drawing


def round_ticks(low: float, high: float) -> list[float]:
    """Evenly spaced round values that enclose a range."""
    high = high if high > low else low + 1
    rough = (high - low) / _MOST_INTERVALS
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(decade * n for n in (1, 2, 5, 10, 20) if decade * n >= rough)
    return [n * step for n in range(math.floor(low / step), math.ceil(high / step) + 1)]


def _draw_axes(drawing: Drawing, across: _Axis, up: _Axis, speaker: Speaker) -> None:
    def vertical(value: float) -> tuple[Point, Point]:
        return (across.place(value), _TOP), (across.place(value), _TOP + _HEIGHT)

    def horizontal(value: float) -> tuple[Point, Point]:
        return (_LEFT, up.place(value)), (_LEFT + _WIDTH, up.place(value))

    drawing.lines("grid", *map(vertical, across.ticks), *map(horizontal, up.ticks))
    drawing.lines("thin", vertical(0), horizontal(0))
    for tick in across.ticks:
        drawing.text((across.place(tick), _TOP + _HEIGHT + 3), speaker.number(tick), "middle")
    for tick in up.ticks:
        drawing.text((_LEFT - 1.5, up.place(tick)), speaker.number(tick), "end")
