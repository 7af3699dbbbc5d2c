"""Plans and repair sections for CAD: at full size in mm, on named layers, with y upwards."""

import io
import math
from collections.abc import Iterable, Sequence
from typing import Any

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.sketch import Point, Sketch
from shoreup.engine.reports.drawings.canvas import (
    LINE_HEIGHT,
    STYLES,
    Circle,
    Drawing,
    Path,
)
from shoreup.engine.reports.drawings.sketches import chains, extreme_points, named_points, rod_style
from shoreup.engine.reports.markup import printable

_LETTER_MM = 2.0
_SKETCH_ON_PAPER_MM = 120
_TURNS = {"rising": 0, "dense": 90, "falling": 90, "cross": 0, "grain": -45, "brick": 0, "dots": 0}
_PATTERNS = {"cross": "ANSI37", "dots": "DOTS", "brick": "ANSI32"}
_ALIGNMENTS = {"start": "MIDDLE_LEFT", "middle": "MIDDLE_CENTER", "end": "MIDDLE_RIGHT"}
# The first of AutoCAD's colours that is black on white and white on black.
_FOREGROUND = 7
_DARKEST_COLOUR = 150


class _ModelSpace:
    """`scale` is that of the paper for which text and hatching are sized."""

    def __init__(self, scale: float) -> None:
        from ezdxf.filemanagement import new

        self.scale = scale
        self.document: Any = new("R2013", units=4)
        self.document.styles.get("Standard").dxf.font = "arial.ttf"
        self.document.linetypes.add("DASHED", [2.5, 1.6, -0.9])
        self.document.header["$LTSCALE"] = scale
        self.space: Any = self.document.modelspace()
        self.corners: list[Point] = []

    def on(self, style: str) -> dict[str, str]:
        name = style.upper()
        if name not in self.document.layers:
            layer, look = self.document.layers.add(name, color=_FOREGROUND), STYLES.get(style)
            if look and sum(rgb := bytes.fromhex(look.line)) > _DARKEST_COLOUR:
                layer.rgb = tuple(rgb)
            if look and look.dash:
                layer.dxf.linetype = "DASHED"
        return {"layer": name}

    def line(self, style: str, points: Sequence[Point], closed: bool = False) -> None:
        self.corners += points
        look = STYLES.get(style)
        if closed and look and look.fill:
            fill = self.space.add_hatch(dxfattribs=self.on(style))
            fill.set_solid_fill(rgb=tuple(bytes.fromhex(look.fill)))
            fill.paths.add_polyline_path(points)
            if look.hatch:
                hatch = self.space.add_hatch(dxfattribs=self.on(style))
                pattern = _PATTERNS.get(look.hatch, "ANSI31")
                hatch.set_pattern_fill(pattern, 256, _TURNS[look.hatch], self.scale / 2)
                hatch.paths.add_polyline_path(points)
        self.space.add_lwpolyline(points, close=closed, dxfattribs=self.on(style))

    def text(self, layer: str, at: Point, text: str, anchor: str = "start") -> None:
        from ezdxf.enums import TextEntityAlignment

        # CAD reads %%, ^ and a backslash as the start of a code.
        plain = " ".join(printable(text).split()).replace("%%", "% %").replace("\\", "/")
        entity = self.space.add_text(
            plain.replace("^", "^ "), height=_LETTER_MM * self.scale, dxfattribs=self.on(layer)
        )
        entity.set_placement(at, align=TextEntityAlignment[_ALIGNMENTS[anchor]])
        self.corners.append(at)

    def finished(self, captions: Iterable[str]) -> bytes:
        left, bottom = map(min, zip(*self.corners, strict=True))
        for row, caption in enumerate(captions, 3):
            self.text("title", (left, bottom - row * LINE_HEIGHT * self.scale), caption)
        xs, ys = zip(*self.corners, strict=True)
        centre = ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2)
        self.document.set_modelspace_vport(1.3 * (max(ys) - min(ys)), centre)
        stream = io.StringIO()
        self.document.write(stream)
        return bytes(self.document.encode(stream.getvalue()))


def plan_dxf(drawing: Drawing, captions: Iterable[str]) -> bytes:
    """The grid lines come out at the coordinates that the project file gives them."""
    model, scale = _ModelSpace(drawing.scale), drawing.scale

    def at(point: Point) -> Point:
        x, y = point[0] - drawing.origin[0], drawing.origin[1] - point[1]
        return round(x * scale, 3), round(y * scale, 3)

    for mark in drawing.marks:
        if isinstance(mark, Path):
            for stroke in mark.strokes:
                model.line(mark.style, [at(point) for point in stroke], mark.closed)
        elif isinstance(mark, Circle):
            model.space.add_circle(at(mark.centre), mark.radius * scale, model.on(mark.style))
        else:
            model.text("marks" if mark.link else "text", at(mark.at), mark.text, mark.anchor)
    return model.finished(captions)


def sketch_dxf(sketch: Sketch, speaker: Speaker, captions: Iterable[str]) -> bytes:
    xs, ys = zip(*map(_flipped, extreme_points(sketch)), strict=True)
    edges = {"left": min(xs), "right": max(xs), "top": max(ys), "bottom": min(ys)}
    size = max(max(xs) - min(xs), max(ys) - min(ys))
    model = _ModelSpace(math.ceil(size / _SKETCH_ON_PAPER_MM) or 1)
    for shape in sketch.shapes:
        model.line(shape.fill, [_flipped(point) for point in shape.points], closed=True)
    for line in sketch.isolines:
        model.line("isoline", [_flipped(point) for point in line.points])
    for rod in sketch.rods:
        model.line(rod_style(rod), [_flipped(point) for point in rod.points])
    for bar in sketch.bars:
        model.space.add_circle(_flipped(bar.centre), bar.diameter / 2, model.on(f"{bar.age}_bar"))
    reach = _dimensions(model, sketch, edges)
    x, y = reach + 8 * model.scale, math.inf
    for label in named_points(sketch):
        target = _flipped(label.at)
        y = min(y - 1.5 * LINE_HEIGHT * model.scale, target[1] + 4 * model.scale)
        model.line("leader", [target, (x - 3 * model.scale, y), (x, y)])
        model.text("text", (x + model.scale, y), speaker.say(label.text))
    return model.finished(captions)


def _dimensions(model: _ModelSpace, sketch: Sketch, edges: dict[str, float]) -> float:
    """True dimensions, which CAD can measure and move. Returns how far right they reach."""
    style = {"dimscale": model.scale, "dimtxt": _LETTER_MM, "dimtsz": 1, "dimdec": 1, "dimzin": 8}
    style |= {"dimtad": 1, "dimlfac": 1, "dimtih": 0, "dimtoh": 0, "dimexo": 1, "dimexe": 1}
    reach = edges["right"]
    for side, rows in chains(sketch.dimensions).items():
        upright, edge = side in ("left", "right"), edges[side]
        for tier, row in enumerate(rows, 1):
            level = edge + (1 if side in ("right", "top") else -1) * 7 * tier * model.scale
            reach = level if side == "right" else reach
            for each in row:
                ends = [(edge, -end) if upright else (end, edge) for end in (each.start, each.end)]
                base = (level, ends[0][1]) if upright else (ends[0][0], level)
                model.space.add_linear_dim(
                    base,
                    *ends,
                    angle=90 * upright,
                    dimstyle="Standard",
                    override=style,
                    dxfattribs=model.on("dimensions"),
                ).render()
                model.corners.append(base)
    return reach


def _flipped(point: Point) -> Point:
    return point[0], -point[1]
