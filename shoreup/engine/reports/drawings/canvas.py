"""The marks of a drawing, in millimetres of paper with y downwards, and their styles."""

import math
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from shoreup.engine.model.sketch import Point

PAGE_WIDTH = 170.0
TEXT_SIZE = 2.8
LINE_HEIGHT = 3.6
_LETTER_WIDTH = 0.57
_SCALES = (1, 2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100, 200, 250, 300, 400, 500, 800, 1000)

Hatch = Literal["rising", "falling", "dense", "cross", "dots", "brick", "grain"]
Anchor = Literal["start", "middle", "end"]


@dataclass(frozen=True, slots=True)
class Style:
    """Colours are RRGGBB. A hatch is drawn in the colour of the line, over the fill."""

    line: str
    weight: float = 0.25
    fill: str | None = None
    hatch: Hatch | None = None
    dash: Literal["dash", "dot"] | None = None


INK = "1F2933"
_GREY, _RED, _BLUE, _WHITE = "616E7C", "B3261E", "1B5A96", "FFFFFF"

_CATEGORIES = {
    "emergency": Style(_RED, 0.6, "F3B5AE", "cross"),
    "limited": Style("9A6200", 0.3, "FBE2AE", "falling"),
    "in_doubt": Style(_RED, 0.4, "FFF7CC", "dots", "dash"),
    "serviceable": Style("4F7320", 0.15, "E6F1D6", "dots"),
    "normal": Style(_GREY, 0.15, _WHITE),
    "unknown": Style(_GREY, 0.3, "E4E7EB", dash="dash"),
}
# Whatever differs in colour also differs in hatch, dash or darkness.
STYLES = {
    "thin": Style(INK, 0.15),
    "grid": Style("D9DEE4", 0.15),
    "old": Style(INK, 0.3, "E4E7EB"),
    "lost": Style(_RED, 0.25, "FDF0EE", "cross", "dash"),
    "new": Style(_BLUE, 0.3, "E8F1FA", "rising"),
    "old_steel": Style(INK, 0.2, _GREY),
    "new_steel": Style(_BLUE, 0.3, "7FB0DE", "dense"),
    "masonry": Style("7A4A35", 0.3, "F6E7DF", "brick"),
    "render": Style(_BLUE, 0.3, "E8F1FA", "dots"),
    "timber": Style("7A5C28", 0.3, "F7EEDA", "grain"),
    "new_timber": Style(_BLUE, 0.3, "E8F1FA", "falling"),
    "isoline": Style("C25E00", 0.25),
    "void": Style(INK, 0.2, _WHITE),
    "old_bar": Style(INK, 0.1, INK),
    "new_bar": Style(_BLUE, 0.45, _WHITE),
    "lost_bar": Style(_RED, 0.2, _WHITE),
    "old_rod": Style(_GREY, 0.3),
    "new_rod": Style(_BLUE, 0.6),
    "lost_rod": Style(_RED, 0.3, dash="dot"),
    "temporary_rod": Style(_BLUE, 0.3, dash="dash"),
    "original": Style(_GREY, 0.4, dash="dash"),
    "damaged": Style(_RED, 0.5, dash="dot"),
    "strengthened": Style(_BLUE, 0.6),
    "demand": Style(INK, 0.25, INK),
    "step": Style(_GREY, 0.15, "F0F3F6"),
    "urgent_step": Style(_RED, 0.15, "FBE3E0"),
    "work_step": Style(_BLUE, 0.15, "DCEAF7"),
    "critical": Style(INK, 0.6),
    "axis": Style("9AA5B1", 0.15),
    "axis_bubble": Style(INK, 0.2, _WHITE),
    "leader": Style(INK, 0.2),
    "closed_area": Style("FDEBE8", 0.05, "FDEBE8"),
    "closed_border": Style(_RED, 0.5, dash="dash"),
    "closed_zone": Style(_RED, 0.5, "FDEBE8", dash="dash"),
    **{f"category_{name}": style for name, style in _CATEGORIES.items()},
    # A hatch would hide the letters on a tag.
    **{f"tag_{name}": replace(style, hatch=None) for name, style in _CATEGORIES.items()},
    "degree_total": Style("5C0F0A", 0.2, "5C0F0A"),
    "degree_severe": Style(_RED, 0.2, "F3B5AE", "cross"),
    "degree_moderate": Style("9A6200", 0.2, "FBE2AE", "falling"),
    "degree_light": Style("5E7320", 0.2, "EEF3D6", "dots"),
    "degree_none": Style(_GREY, 0.2, _WHITE),
    "degree_unknown": Style(_GREY, 0.2, "CBD2D9", dash="dash"),
}


class Path(NamedTuple):
    style: str
    strokes: Sequence[Sequence[Point]]
    closed: bool


class Circle(NamedTuple):
    style: str
    centre: Point
    radius: float


class Text(NamedTuple):
    """`at` is level with the middle of the letters. LibreOffice cannot turn text, so none is."""

    at: Point
    text: str
    anchor: Anchor = "start"
    # Where it leads, in a page that has that anchor.
    link: str = ""


@dataclass(slots=True)
class Drawing:
    title: str
    width: float = PAGE_WIDTH
    height: float = 0.0
    # Of a plan: the millimetres of building in one of paper, and where their zero lies.
    scale: float = 1.0
    origin: Point = (0.0, 0.0)
    marks: list[Path | Circle | Text] = field(default_factory=list)

    def lines(self, style: str, *strokes: Sequence[Point]) -> None:
        if strokes:
            self.marks.append(Path(style, strokes, closed=False))

    def polygons(self, style: str, *outlines: Sequence[Point]) -> None:
        if outlines:
            self.marks.append(Path(style, outlines, closed=True))

    def circle(self, style: str, centre: Point, radius: float) -> None:
        self.marks.append(Circle(style, centre, radius))
        if style == "lost_bar":
            (x, y), reach = centre, radius + 0.3
            self.lines(style, *[((x - reach, y - d), (x + reach, y + d)) for d in (reach, -reach)])

    def text(self, at: Point, text: str, anchor: Anchor = "start") -> None:
        self.marks.append(Text(at, text, anchor))

    def caption(self, text: str) -> None:
        """Add text below what is there, and make room."""
        for line in wrapped(text, self.width - 2):
            self.text((1, self.height + LINE_HEIGHT / 2), line)
            self.height += LINE_HEIGHT

    def legend(self, entries: Iterable[tuple[str, str]]) -> None:
        """Add a sample of each style with its meaning below what is there, and make room."""
        x, y = 1.0, self.height + LINE_HEIGHT
        for style, meaning in entries:
            length = 9 + text_width(meaning)
            if x > 1 and x + length > self.width:
                x, y = 1.0, y + 1.4 * LINE_HEIGHT
            self.sample(style, (x, y))
            self.text((x + 8, y), meaning)
            x += length + 3
        self.height = y + LINE_HEIGHT

    def sample(self, style: str, at: Point) -> None:
        x, y = at
        if style.endswith("_bar") or style == "demand":
            self.circle(style, (x + 4.5, y), 1.0)
        elif STYLES[style].fill or style == "critical":
            self.polygons(style, box(x, y - 1.6, 6.5, 3.2))
        else:
            self.lines(style, ((x, y), (x + 6.5, y)))


def box(left: float, top: float, width: float, height: float) -> tuple[Point, ...]:
    right, bottom = left + width, top + height
    return (left, top), (right, top), (right, bottom), (left, bottom)


def standard_scale(needed: float) -> float:
    return next((scale for scale in _SCALES if scale >= needed), math.ceil(needed / 500) * 500)


def text_width(text: str) -> float:
    return len(text) * TEXT_SIZE * _LETTER_WIDTH


def wrapped(text: str, width: float) -> list[str]:
    letters = int(width / text_width("0"))
    return [text] if len(text) <= letters else textwrap.wrap(text, letters) or [""]


def shortened(text: str, width: float) -> str:
    letters = int(width / text_width("0"))
    return text if len(text) <= letters else f"{text[: letters - 1]}…"
