"""A storey's grid, with its elements marked by category and the closed zone round them."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.categories import CATEGORIES
from shoreup.engine.model.sketch import Point
from shoreup.engine.reports.drawings.canvas import (
    PAGE_WIDTH,
    Drawing,
    Text,
    box,
    standard_scale,
    text_width,
)
from shoreup.engine.reports.plans.grid import BuildingGrid
from shoreup.engine.reports.plans.placing import PlanMark, Reach
from shoreup.engine.text.grid_references import BASEMENT, GROUND, ROOF

_TALLEST, _WIDEST_BAY = 78.0, 42.0
_LEFT, _TOP, _RIGHT = 22.0, 9.0, 9.0
# How far the closed zone runs past the outer lines, and the bubbles lie past that.
_OUTSIDE, _BUBBLE_AT, _BUBBLE = 5.5, 15.0, 2.8
# A stretch whose other direction is not known is drawn beside the grid.
_BESIDE = 8.5
# A bay keeps well clear of its lines, so that the closed zone shows round it.
_POINT, _LINE, _LINE_INSET, _BAY_INSET = 1.9, 1.0, 2.6, 6.0
_TAG_HEIGHT = 4.0
_LONGEST_TAG = 16
_MOST_TAGS = 150
_DOUBT = "in_doubt"
# A place takes the last of these that it has.
_SHADES = ("normal", "serviceable", "unknown", _DOUBT, "limited", "emergency")
_STOREY_NAMES = {BASEMENT: "basement", GROUND: "ground", ROOF: "roof", None: "no_storey"}
_NEAREST_FIRST = sorted(itertools.product(range(-3, 4), range(-7, 8)), key=lambda s: (
    (2.2 * s[0]) ** 2 + s[1] ** 2, -s[0], s[1]
))  # fmt: skip


class _Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def outline(self) -> tuple[Point, ...]:
        return box(self.left, self.top, self.right - self.left, self.bottom - self.top)

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def meets(self, other: "_Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.top < other.bottom
            and other.top < self.bottom
        )


def _shade(mark: PlanMark) -> str:
    return _DOUBT if mark.in_doubt else mark.category


def storey_name(storey: float | None, speaker: Speaker) -> str:
    return speaker(f"drawing.{_STOREY_NAMES.get(storey, 'storey')}", storey=storey)


def file_name(storey: float | None) -> str:
    return f"plan-{_STOREY_NAMES.get(storey, storey)}".replace("_", "-")


def draw_marked_plan(
    grid: BuildingGrid, storey: float | None, marks: Sequence[PlanMark], speaker: Speaker
) -> Drawing:
    across, up = _places(grid.numbers), _places(grid.letters)
    width, height = across[-1] - across[0], up[-1] - up[0]
    bays = (far - near for lines in (across, up) for near, far in itertools.pairwise(lines))
    free = PAGE_WIDTH - _LEFT - _RIGHT
    scale = max(width / free, height / _TALLEST, min(bays, default=6000) / _WIDEST_BAY)
    scale = standard_scale(scale) if grid.to_scale else scale
    origin = (_LEFT + (free - width / scale) / 2 - across[0] / scale, _TOP + up[-1] / scale)
    xs, ys = [origin[0] + x / scale for x in across], [origin[1] - y / scale for y in up]

    key = "drawing.marked_plan" if grid.to_scale else "drawing.marked_plan_even"
    title = speaker(key, storey=storey_name(storey, speaker), scale=scale)
    drawing = Drawing(title, height=ys[0] + _BUBBLE_AT + _BUBBLE + 1, scale=scale, origin=origin)
    closed, border = _closed_zone([mark for mark in marks if mark.closed], xs, ys)
    drawing.polygons("closed_area", *closed)
    _draw_grid(drawing, grid, xs, ys, speaker)
    drawing.lines("closed_border", *border)
    places = {reach: _box(*reach, xs, ys) for reach in {(mark.across, mark.up) for mark in marks}}
    _draw_marks(drawing, marks, places)
    untagged = _draw_tags(drawing, marks, places, bottom=ys[0] + _BESIDE + 3)

    names: dict[str, str] = {c: speaker(f"category.{c}") for c in CATEGORIES}
    names[_DOUBT] = speaker("drawing.in_doubt")
    shown = (c for c in reversed(_SHADES) if any(_shade(mark) == c for mark in marks))
    zone = [("closed_zone", speaker("drawing.closed_zone"))] * bool(closed)
    drawing.legend([*((f"category_{c}", names[c]) for c in shown), *zone])
    if any(_is_beside(mark.across, mark.up) for mark in marks):
        drawing.caption(speaker("drawing.beside"))
    if untagged:
        drawing.caption(speaker("drawing.untagged", count=untagged))
    return drawing


def _places(lines: Mapping[str, float]) -> list[float]:
    """A direction in which no line is named is given one bay."""
    return list(lines.values()) or [0.0, 6000.0]


def _draw_grid(
    drawing: Drawing, grid: BuildingGrid, xs: list[float], ys: list[float], speaker: Speaker
) -> None:
    left, bottom = xs[0] - _BUBBLE_AT, ys[0] + _BUBBLE_AT
    numbers, letters = (
        dict(zip(grid.numbers, xs, strict=False)),
        dict(zip(grid.letters, ys, strict=False)),
    )
    drawing.lines(
        "axis",
        *(((x, ys[-1] - _OUTSIDE), (x, bottom - _BUBBLE)) for x in numbers.values()),
        *(((left + _BUBBLE, y), (xs[-1] + _OUTSIDE, y)) for y in letters.values()),
    )
    bubbles = {n: (x, bottom) for n, x in numbers.items()} | {
        name: (left, y) for name, y in letters.items()
    }
    last = (-PAGE_WIDTH, 0.0)
    for name, (x, y) in bubbles.items():
        # Lines that lie closer than a bubble is wide are named in turn.
        if abs(x - last[0]) + abs(y - last[1]) >= 2 * _BUBBLE:
            drawing.circle("axis_bubble", last := (x, y), _BUBBLE)
            drawing.text((x, y), name, "middle")
    if grid.to_scale:
        for lines, upright in ((xs, False), (ys, True)):
            for near, far in itertools.pairwise(lines):
                figure = speaker.number(round(abs(far - near) * drawing.scale))
                if abs(far - near) > 2 * _BUBBLE + (4 if upright else text_width(figure)):
                    middle = (near + far) / 2
                    drawing.text((left, middle) if upright else (middle, bottom), figure, "middle")


def _closed_zone(
    marks: list[PlanMark], xs: list[float], ys: list[float]
) -> tuple[list[tuple[Point, ...]], list[tuple[Point, Point]]]:
    """The bays that hold or adjoin a mark, and their border. A narrow ring lies past the grid."""
    edges_x = [xs[0] - _OUTSIDE, *xs, xs[-1] + _OUTSIDE]
    edges_y = [ys[0] + _OUTSIDE, *ys, ys[-1] - _OUTSIDE]

    def bays(reach: Reach, lines: int) -> range:
        first, last = reach or (0, lines - 1)
        return range(first + 1, last + 1) if reach and first < last else range(first, last + 2)

    reaches = {(mark.across, mark.up) for mark in marks}
    cells = {
        cell for a, u in reaches for cell in itertools.product(bays(a, len(xs)), bays(u, len(ys)))
    }
    fills, border = [], []
    for i, j in sorted(cells):
        corners = _Box(edges_x[i], edges_y[j + 1], edges_x[i + 1], edges_y[j]).outline
        fills.append(corners)
        neighbours = ((i, j + 1), (i + 1, j), (i, j - 1), (i - 1, j))
        sides = zip(neighbours, corners, (*corners[1:], corners[0]), strict=True)
        border += [(start, end) for neighbour, start, end in sides if neighbour not in cells]
    return fills, border


def _is_beside(across: Reach, up: Reach) -> bool:
    known = [reach for reach in (across, up) if reach]
    return len(known) == 1 and known[0][0] < known[0][1]


def _box(across: Reach, up: Reach, xs: list[float], ys: list[float]) -> _Box:
    beside = _is_beside(across, up)
    whole_x = (xs[0] - _BESIDE,) * 2 if beside else (xs[0], xs[-1])
    whole_y = (ys[0] + _BESIDE,) * 2 if beside else (ys[-1], ys[0])
    left, right = (xs[across[0]], xs[across[1]]) if across else whole_x
    top, bottom = (ys[up[1]], ys[up[0]]) if up else whole_y
    if left == right and top == bottom:
        return _Box(left - _POINT, top - _POINT, right + _POINT, bottom + _POINT)

    def inset(length: float) -> float:
        most = _BAY_INSET if left < right and top < bottom else _LINE_INSET
        return min(most, length / 5) if length else -_LINE

    x, y = inset(right - left), inset(bottom - top)
    return _Box(left + x, top + y, right - x, bottom - y)


def _draw_marks(
    drawing: Drawing, marks: Iterable[PlanMark], places: Mapping[tuple[Reach, Reach], _Box]
) -> None:
    """A place takes its worst category. Small marks lie over large ones."""
    worst: dict[_Box, int] = {}
    for mark in marks:
        place = places[mark.across, mark.up]
        worst[place] = max(worst.get(place, 0), _SHADES.index(_shade(mark)))
    for place in sorted(worst, key=lambda p: (-(p.right - p.left) * (p.bottom - p.top), worst[p])):
        drawing.polygons(f"category_{_SHADES[worst[place]]}", place.outline)


def _draw_tags(
    drawing: Drawing,
    marks: Sequence[PlanMark],
    places: Mapping[tuple[Reach, Reach], _Box],
    bottom: float,
) -> int:
    """Each mark's id, as near it as there is room. Returns how many found none."""
    taken = [places[a, u] for a, u in places if a and u and a[0] == a[1] and u[0] == u[1]]
    tags = []
    for mark in marks[:_MOST_TAGS]:
        text = mark.id if len(mark.id) <= _LONGEST_TAG else f"{mark.id[:8]}…{mark.id[-7:]}"
        (x, y), half = places[mark.across, mark.up].centre, text_width(text) / 2 + 1.2
        for column, row in _NEAREST_FIRST:
            cx, cy = x + column * (2 * half + 0.8), y + row * (_TAG_HEIGHT + 0.6)
            tag = _Box(cx - half, cy - _TAG_HEIGHT / 2, cx + half, cy + _TAG_HEIGHT / 2)
            fits = tag.left > 0 and tag.right < PAGE_WIDTH and tag.top > 0 and tag.bottom < bottom
            if fits and not any(map(tag.meets, taken)):
                taken.append(tag)
                tags.append((mark, " ".join(text.split()), tag, (x, y)))
                break
    drawing.lines("leader", *((at, tag.centre) for *_, tag, at in tags if at != tag.centre))
    for mark, text, tag, _ in tags:
        drawing.polygons(f"tag_{_shade(mark)}", tag.outline)
        drawing.marks.append(Text(tag.centre, text, "middle", f"element-{mark.number}"))
    return len(marks) - len(tags)
