"""The tables of a Word or PDF document, whose cells are known by where they lie."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from shoreup.engine.base.wording import Message
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet, Merge

# A table has as many columns as the fullest rows that make up this share of it.
_USUAL = 0.25


@dataclass(slots=True)
class DocumentTable(FileSheet):
    # The paragraphs just above it, and those just below it.
    caption: tuple[str, ...] = ()
    footnotes: tuple[str, ...] = ()
    # Where its columns start.
    edges: tuple[float, ...] = ()
    # Whether a page ends just above it, so that its first row may be the rest of another.
    after_break: bool = False
    # The table in one of whose cells its text stands too.
    inside: str | None = None
    remarks: list[Message] = field(default_factory=list)


@dataclass(slots=True)
class Box:
    """A cell, from its left edge to its right in any one unit."""

    left: float
    right: float
    text: str = ""
    # Whether it is the lower part of the cell above.
    continues: bool = False
    struck: str = ""
    pictures: list[bytes] = field(default_factory=list)


def add_table(book: Book, table: DocumentTable, rows: Sequence[Sequence[Box]]) -> None:
    """Rows count from 1. Editing leaves edges ragged, so a full row is placed by count alone."""
    book.start(table)
    edges = table.edges = table.edges or column_edges(rows)
    above: dict[int, Merge] = {}
    for number, boxes in enumerate(rows, 1):
        cells: Cells = {}
        ranges: dict[int, Merge] = {}
        for index, box in enumerate(boxes):
            place, right = (index, index) if len(boxes) == len(edges) else _places(box, edges)
            if len(boxes) == 1 and place == 0:
                right = len(edges) - 1
            if box.continues and not box.text and place in above:
                ranges[place] = above.pop(place)._replace(bottom=number)
            elif place not in ranges:
                ranges[place] = Merge(number, place, number, right)
            if box.text:
                cells[place] = f"{cells[place]}; {box.text}" if place in cells else box.text
            book.struck(number, place, box.struck)
            for picture in box.pictures:
                book.picture(number, place, picture)
        book.add(number, cells)
        _close(book, above)
        above = ranges
    _close(book, above)


def column_edges(rows: Sequence[Sequence[Box]]) -> tuple[float, ...]:
    counts = Counter(len(row) for row in rows if len(row) > 1)
    usual = [count for count, times in counts.items() if times >= _USUAL * counts.total()]
    width = max(usual or counts or [1])
    layouts = Counter(tuple(box.left for box in row) for row in rows if len(row) == width)
    return layouts.most_common(1)[0][0] if layouts else (0.0,)


def _places(box: Box, edges: Sequence[float]) -> tuple[int, int]:
    """The first and the last column that it covers, forgiving an edge a little out of line."""
    slack = min(box.right - box.left, (edges[-1] - edges[0]) / len(edges)) / 4
    first = max(bisect_left(edges, box.left + slack) - 1, 0)
    return first, max(bisect_left(edges, box.right - slack) - 1, first)


def _close(book: Book, ranges: dict[int, Merge]) -> None:
    for merge in ranges.values():
        if merge.bottom > merge.top or merge.right > merge.left:
            book.merge(merge)
