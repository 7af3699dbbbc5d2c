"""A section or an elevation to a standard scale, with its dimensions, leaders and legend."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.sketch import Dimension, Label, Point, Rod, Sketch
from shoreup.engine.reports.drawings.canvas import (
    LINE_HEIGHT,
    PAGE_WIDTH,
    STYLES,
    TEXT_SIZE,
    Drawing,
    standard_scale,
    text_width,
    wrapped,
)

_TALLEST = {"section": 100.0, "elevation": 125.0}
_TALLEST_ON_A_SHORT_SHEET = 48.0
# Between chains of dimensions. Figures stand level, so upright chains need more.
_TIERS = {"left": 10.0, "right": 10.0, "top": 7.0, "bottom": 7.0}
_MARGIN = 5.0
_LEADER = 7.0
_WIDEST_LABEL = 42.0
_TICK = 0.8
_SMALLEST_BAR_RADIUS = 0.5


@dataclass(frozen=True, slots=True)
class _Frame:
    """Where the member's bounding box lies on the paper."""

    origin: Point
    scale: float
    left: float
    top: float
    right: float
    bottom: float

    def place(self, point: Point) -> Point:
        x, y = point[0] - self.origin[0], point[1] - self.origin[1]
        return self.left + x / self.scale, self.top + y / self.scale


def draw_sketch(sketch: Sketch, speaker: Speaker, small: bool = False) -> Drawing:
    named = named_points(sketch)
    # The right-hand side is left to the labels, whose leaders would cross any figure there.
    tiers = chains(
        Dimension("left", each.start, each.end) if named and each.side == "right" else each
        for each in sketch.dimensions
    )
    room = {
        side: _TIERS[side] * (len(rows) + 0.5) + 3 if rows else _MARGIN
        for side, rows in tiers.items()
    }
    labels = [(label.at, wrapped(speaker.say(label.text), _WIDEST_LABEL)) for label in named]
    label_room = max((_LEADER + text_width(t) for _, lines in labels for t in lines), default=0)
    tallest = _TALLEST_ON_A_SHORT_SHEET if small else _TALLEST[sketch.view]
    frame = _fit(sketch, room["left"], room["top"], room["right"] + label_room, tallest)

    title = speaker(f"drawing.{sketch.view}", scale=frame.scale)
    drawing = Drawing(title, height=frame.bottom + room["bottom"])
    used = _draw_member(drawing, sketch, frame)
    for side, rows in tiers.items():
        for tier, row in enumerate(rows):
            _draw_dimensions(drawing, row, frame, _MARGIN + 1 + _TIERS[side] * tier, speaker)
    _draw_labels(drawing, labels, frame, frame.right + room["right"] + _LEADER - _MARGIN)
    drawing.legend((style, speaker(f"drawing.{style}")) for style in STYLES if style in used)
    return drawing


def named_points(sketch: Sketch) -> list[Label]:
    """From the top down. An isoline may come in several pieces, and is named once."""
    points: dict[str, list[Point]] = {}
    for line in sketch.isolines:
        points.setdefault(line.text, []).extend(line.points)
    # Isolines lie close together, so each is named at a height of its own.
    isolines = {
        text: Label(_rightmost(these, number / (len(points) + 1)), text)
        for number, (text, these) in enumerate(points.items(), 1)
        if these
    }
    labels = (Label(_last_of_its_row(label.at, sketch), label.text) for label in sketch.labels)
    return sorted((*labels, *isolines.values()), key=lambda label: label.at[::-1])


def _rightmost(points: list[Point], share: float) -> Point:
    """The point of their right-hand side that is nearest that share of their height."""
    xs, ys = zip(*points, strict=True)
    target = (max(xs), min(ys) + share * (max(ys) - min(ys)))
    return min(points, key=lambda point: math.dist(point, target))


def _last_of_its_row(point: Point, sketch: Sketch) -> Point:
    """For a point on a bar, the like bar nearest the labels, so that a leader crosses no other."""
    pointed = {(bar.age, bar.diameter, point[1]) for bar in sketch.bars if bar.centre == point}
    alike = (b.centre for b in sketch.bars if (b.age, b.diameter, b.centre[1]) in pointed)
    return max(alike, default=point)


def _fit(sketch: Sketch, left: float, top: float, right: float, tallest: float) -> _Frame:
    """The largest standard scale that leaves these margins, centred on the page."""
    xs, ys = zip(*extreme_points(sketch), strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    free = PAGE_WIDTH - left - right
    scale = standard_scale(max(width / free, height / tallest))
    left += (free - width / scale) / 2
    return _Frame((min(xs), min(ys)), scale, left, top, left + width / scale, top + height / scale)


def extreme_points(sketch: Sketch) -> Iterator[Point]:
    for shape in sketch.shapes:
        yield from shape.points
    for rod in sketch.rods:
        yield from rod.points
    for bar in sketch.bars:
        (x, y), radius = bar.centre, bar.diameter / 2
        yield from ((x - radius, y - radius), (x + radius, y + radius))
    x, y = sketch.shapes[0].points[0]
    for dimension in sketch.dimensions:
        for end in (dimension.start, dimension.end):
            yield (end, y) if dimension.side in ("top", "bottom") else (x, end)


def _draw_member(drawing: Drawing, sketch: Sketch, frame: _Frame) -> set[str]:
    """Draw the material, and return the styles that the legend has to explain."""
    for shape in sketch.shapes:
        drawing.polygons(shape.fill, [frame.place(point) for point in shape.points])
    isolines = ([frame.place(point) for point in line.points] for line in sketch.isolines)
    drawing.lines("isoline", *filter(None, isolines))
    rods: dict[str, list[list[Point]]] = {}
    for rod in sketch.rods:
        rods.setdefault(rod_style(rod), []).append([frame.place(point) for point in rod.points])
    for style, strokes in rods.items():
        drawing.lines(style, *strokes)
    for bar in sketch.bars:
        radius = max(_SMALLEST_BAR_RADIUS, bar.diameter / 2 / frame.scale)
        drawing.circle(f"{bar.age}_bar", frame.place(bar.centre), radius)
    fills = {shape.fill for shape in sketch.shapes if shape.fill != "void"}
    return {*fills, *rods, *(f"{bar.age}_bar" for bar in sketch.bars)}


def rod_style(rod: Rod) -> str:
    return "temporary_rod" if rod.temporary else f"{rod.age}_rod"


def chains(dimensions: Iterable[Dimension]) -> dict[str, list[list[Dimension]]]:
    """Each side's chains of dimensions that do not overlap, the shortest nearest the member."""
    tiers: dict[str, list[list[Dimension]]] = {s: [] for s in ("left", "right", "top", "bottom")}
    forwards = {Dimension(d.side, *sorted((d.start, d.end))): None for d in dimensions}
    for new in sorted(forwards, key=lambda d: d.end - d.start):
        if new.end == new.start:
            continue
        for chain in tiers[new.side]:
            if all(min(new.end, old.end) - max(new.start, old.start) < 1e-6 for old in chain):
                chain.append(new)
                break
        else:
            tiers[new.side].append([new])
    return tiers


def _draw_dimensions(
    drawing: Drawing, chain: list[Dimension], frame: _Frame, offset: float, speaker: Speaker
) -> None:
    side = chain[0].side
    upright = side in ("left", "right")
    outwards = -1 if side in ("left", "top") else 1
    edge: float = getattr(frame, side)
    level = edge + outwards * offset

    def at(along: float, across: float) -> Point:
        return (across, along) if upright else (along, across)

    strokes: list[tuple[Point, Point]] = []
    taken = -PAGE_WIDTH
    for dimension in sorted(chain, key=lambda d: d.start):
        start, end = (frame.place((v, v))[upright] for v in (dimension.start, dimension.end))
        strokes.append((at(start - 1, level), at(end + 1, level)))
        for mark in (start, end):
            strokes.append((at(mark, edge + outwards), at(mark, level + outwards)))
            strokes.append((at(mark - _TICK, level + _TICK), at(mark + _TICK, level - _TICK)))
        figure = speaker.number(round(dimension.end - dimension.start, 1))
        half = (TEXT_SIZE if upright else text_width(figure)) / 2 + 0.3
        middle = (start + end) / 2
        if end - start < 2 * half and not upright:
            # Too short to hold its figure, which goes beside it on the side nearer the outside.
            before = middle < (frame.left + frame.right) / 2 and start - 2 * half > taken
            middle = start - half - 0.3 if before else end + half + 0.3
        middle = max(middle, taken + half)
        taken = middle + half
        if upright:
            drawing.text(
                (level + 1.3 * outwards, middle), figure, "end" if outwards < 0 else "start"
            )
        else:
            drawing.text((middle, level - 1.8), figure, "middle")
    drawing.lines("thin", *strokes)


def _draw_labels(
    drawing: Drawing, labels: list[tuple[Point, list[str]]], frame: _Frame, x: float
) -> None:
    leaders = []
    free = LINE_HEIGHT
    for point, lines in labels:
        target = frame.place(point)
        # A slope keeps a leader from running along a row of bars or an edge.
        slope = -4 if target[1] < (frame.top + frame.bottom) / 2 else 4
        y = max(free, target[1] + slope)
        leaders.append((target, (x - 3, y), (x, y)))
        for row, text in enumerate(lines):
            drawing.text((x + 1, y + row * LINE_HEIGHT), text)
        free = y + len(lines) * LINE_HEIGHT + 1.2
    drawing.lines("thin", *leaders)
    drawing.height = max(drawing.height, free - LINE_HEIGHT / 2)
