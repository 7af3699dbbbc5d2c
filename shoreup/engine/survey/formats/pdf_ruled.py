"""Tables whose cells are drawn on the page."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from shoreup.engine.survey.formats.documents import Box, DocumentTable
from shoreup.engine.survey.formats.pdf_text import (
    Area,
    FoundTable,
    Page,
    PlacedText,
    lines_of,
    text_of,
)
from shoreup.engine.survey.registers.words import keys
from shoreup.engine.text.spelling import key

if TYPE_CHECKING:
    import pdfplumber.page

# In points, as are the other lengths here.
_SLACK = 3
_SHORTEST_RULE = 15
_NUMBERS = re.compile(r"(?:\d[\d.]{0,5} ){2,}\d[\d.]{0,5}")


def closing_lines(page: "pdfplumber.page.Page") -> dict[str, object]:
    """A table may be open at its sides, or where the page's end cuts a row."""
    upright = [Area(one["x0"], one["top"], one["x0"], one["bottom"]) for one in page.vertical_edges]
    drawn = {round(one.left / _SLACK) + step for one in upright for step in (-1, 0, 1)}
    sides: set[Area] = set()
    for edge in page.horizontal_edges:
        for x in (x for x in (edge["x0"], edge["x1"]) if round(x / _SLACK) not in drawn):
            sides |= {
                one._replace(left=x, right=x)
                for one in upright
                if edge["x0"] - _SLACK < one.left < edge["x1"] + _SLACK
                and one.top - _SLACK < edge["top"] < one.bottom + _SLACK
                and edge["width"] > _SHORTEST_RULE
            }
    ends: dict[int, list[float]] = {}
    for one in (one for one in (*upright, *sides) if one.height > _SLACK):
        for level in (one.top, one.bottom):
            ends.setdefault(round(level), []).append(one.left)
    levels = [
        Area(min(xs), y, max(xs), y)
        for y, xs in ends.items()
        if len({round(x / _SLACK) for x in xs}) > 2
    ]
    return {
        "explicit_horizontal_lines": [_line(one, "h") for one in levels],
        "explicit_vertical_lines": [_line(one, "v") for one in sides],
    }


def _line(area: Area, orientation: str) -> dict[str, object]:
    place = dict(zip(("x0", "top", "x1", "bottom"), area, strict=True))
    size = {"width": area.right - area.left, "height": area.height}
    return {"object_type": "line", "orientation": orientation, **place, **size}


def ruled_tables(page: Page) -> Iterator[FoundTable]:
    for grid in page.grids:
        # A frame round the page is a cell that holds other cells.
        inner = [cell for other in page.grids if other is not grid for cell in other[:1]]
        cells = [
            cell
            for cell in grid
            if not any(cell.holds(one) and cell.height > one.height for one in inner)
        ]
        marks = page.marks_by_cell(cells)
        cells = _without_frame(cells, marks)
        tops = sorted({cell.top for cell in cells})
        rows = [
            [
                Box(cell.left, cell.right, text_of(marks[cell]), pictures=page.pictures_in(cell))
                if cell.top == top
                else Box(cell.left, cell.right, continues=True)
                for cell in sorted(cells)
                if cell.top <= top < cell.bottom
            ]
            for top in tops
        ]
        # With no lines between its rows, one cell holds all their numbers.
        if any(row and _NUMBERS.fullmatch(row[0].text) for row in rows):
            continue
        if any(len(row) > 1 and any(box.text for box in row) for row in rows):
            left, right = min(one.left for one in cells), max(one.right for one in cells)
            area = Area(left, tops[0], right, max(one.bottom for one in cells))
            yield FoundTable(area, rows, DocumentTable())


def _without_frame(cells: list[Area], marks: dict[Area, list[PlacedText]]) -> list[Area]:
    """Leaves out a drawing frame's title block, and its boxes in the left margin."""
    named = [cell for cell in cells if key(text_of(marks[cell])) in keys("frame")]
    upright = [cell for cell in named if not marks[cell][0].turn]
    if len(named) < 3:
        return cells
    if margin := [cell for cell in named if cell not in upright]:
        # A label's own box stands to its right, and is less than twice as wide.
        edge = max(cell.right + 2 * (cell.right - cell.left) for cell in margin)
        cells = [cell for cell in cells if cell.right > edge]
    if len(upright) >= 3:
        lowest = max(upright, key=lambda cell: cell.top)
        # The block's narrow cells stand in blank rows above their names.
        block = [
            cell.top
            for cell in cells
            for name in upright
            if (cell.left, cell.right) == (name.left, name.right)
            and (cell == name or (not marks[cell] and cell.bottom - cell.top < 20))
            and cell.top > lowest.top - 60
        ]
        cells = [cell for cell in cells if cell.top < min(block)]
    # What is left of the frame holds running text, not a row.
    return [cell for cell in cells if len(lines_of(marks[cell])) < 40]


def lines_up(rows: list[list[Box]], edges: tuple[float, ...]) -> bool:
    """Whether its columns are those of the page before, on a page whose margin may differ."""
    lefts = {box.left for row in rows for box in row}
    shift = min(lefts) - edges[0]
    if not all(any(abs(left - shift - edge) <= _SLACK for edge in edges) for left in lefts):
        return False
    for box in (box for row in rows for box in row):
        box.left, box.right = box.left - shift, box.right - shift
    return True
