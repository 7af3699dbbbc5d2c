"""Letters on a page of a PDF, put back together as words and lines."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from shoreup.engine.survey.formats.documents import Box, DocumentTable
from shoreup.engine.survey.formats.runs import RAISED_DIGITS
from shoreup.engine.survey.registers.words import words

# As shares of a letter's height: the gap that parts two words, and two columns.
_SPACE, _GUTTER = 0.18, 0.75
_SHORTEST_CUT = 6
# A break between letters stays, because only a dictionary can tell whether its hyphen does.
_BREAK_IN_FIGURES = re.compile(r"(?<=\d[-/])\n|(?<=\S[-/])\n(?=[\dA-ZА-ЯІЇЄ])|(?<=\S/)\n")
_PLAIN_BREAK = re.compile(r"(?<![^\W\d_]-)\n")


class Area(NamedTuple):
    """In points, from the page's top left corner."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def holds(self, other: "Area") -> bool:
        return self.left <= other.centre < self.right and self.top <= other.middle < self.bottom


class PlacedText(NamedTuple):
    """A letter or a run of words. `turn` is 1 if it reads upwards, and -1 if downwards."""

    area: Area
    text: str
    turn: int = 0


class FoundTable(NamedTuple):
    area: Area
    rows: list[list[Box]]
    table: DocumentTable


@dataclass(slots=True)
class Page:
    number: int
    height: float
    marks: list[PlacedText] = field(default_factory=list)
    # The cells of each ruled table, and every level stroke.
    grids: list[list[Area]] = field(default_factory=list)
    rules: list[Area] = field(default_factory=list)
    pictures: list[tuple[Area, bytes]] = field(default_factory=list)
    is_scan: bool = False

    def marks_by_cell(self, cells: Iterable[Area]) -> dict[Area, list[PlacedText]]:
        ordered = sorted(self.marks, key=lambda mark: mark.area.middle)
        middles = [mark.area.middle for mark in ordered]
        return {
            cell: [
                mark
                for mark in ordered[
                    bisect_left(middles, cell.top) : bisect_left(middles, cell.bottom)
                ]
                if cell.holds(mark.area)
            ]
            for cell in cells
        }

    def pictures_in(self, cell: Area) -> list[bytes]:
        return [content for area, content in self.pictures if cell.holds(area)]

    def lines_between(self, top: float, bottom: float) -> list[str]:
        marks = [one for one in self.marks if top < one.area.middle < bottom and not one.turn]
        return [text_of(line) for line in lines_of(marks)]


def lines_of(marks: Iterable[PlacedText]) -> list[list[PlacedText]]:
    """From the top down, each from the left. A raised or lowered letter stays in its line."""
    lines: list[list[PlacedText]] = []
    tallest = Area(0, 0, 0, 0)
    for mark in sorted(map(_upright, marks), key=lambda mark: mark.area.middle):
        reach = max(tallest.height, mark.area.height) * 0.55
        if not lines or mark.area.middle - tallest.middle > reach:
            lines.append([])
            tallest = mark.area
        elif mark.area.height > tallest.height:
            tallest = mark.area
        lines[-1].append(mark)
    return [sorted(line) for line in lines if any(mark.text.strip() for mark in line)]


def _upright(mark: PlacedText) -> PlacedText:
    left, top, right, bottom = mark.area
    if not mark.turn:
        return mark
    area = Area(-bottom, left, -top, right) if mark.turn > 0 else Area(top, -right, bottom, -left)
    return PlacedText(area, mark.text)


def phrases_of(line: Sequence[PlacedText]) -> list[PlacedText]:
    """The runs of a line that stand too far apart to be one sentence."""
    phrases: list[PlacedText] = []
    spaced = False
    for area, text, _ in line:
        if text.isspace():
            spaced = True
            continue
        last = phrases[-1] if phrases else None
        size = max(area.height, last.area.height) if last else 0
        if last is None or area.left - last.area.right > _GUTTER * size:
            phrases.append(PlacedText(area, text))
        else:
            if area.height < 0.85 * size and area.bottom < last.area.bottom - 0.2 * size:
                text = text.translate(RAISED_DIGITS)
            space = " " if spaced or area.left - last.area.right > _SPACE * size else ""
            whole = last.area._replace(right=area.right)
            phrases[-1] = PlacedText(whole, last.text + space + text)
        spaced = False
    return phrases


def text_of(marks: Iterable[PlacedText]) -> str:
    """A column too narrow for a word cuts it with no hyphen, which shows if an ending is left."""
    texts: list[str] = []
    for line in lines_of(marks):
        text = " ".join(one.text for one in phrases_of(line))
        is_solid = texts and len(texts[-1]) >= _SHORTEST_CUT and texts[-1].isalpha()
        if is_solid and re.split(r"[ ,.;]", text)[0] in ("", *words().endings):
            texts[-1] += text
        else:
            texts.append(text)
    return unwrapped(texts)


def unwrapped(lines: Iterable[str]) -> str:
    return _PLAIN_BREAK.sub(" ", _BREAK_IN_FIGURES.sub("", "\n".join(lines)))
