"""The page on which each chapter should begin.

Only a word processor can lay a document out. These estimates stand in the contents until it has.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

from shoreup.engine.reports.content.blocks import (
    Block,
    Bullets,
    Cell,
    Chapter,
    Figure,
    Heading,
    Paragraph,
    Photo,
    ReportSection,
    Span,
    Table,
    Thumbnail,
    merged,
    span_text,
    spans,
)
from shoreup.engine.reports.word.body import PHOTO_BOX_MM, THUMBNAIL_BOX_MM, fitted
from shoreup.engine.reports.word.package import PARAGRAPH_STYLES, text_size_points

_POINTS_IN_A_MM = 72 / 25.4
# Of Arial, in sizes of the font. A letter's width allows for the ragged ends of lines.
_LINE, _LETTER = 1.15, {"en": 0.49, "uk": 0.56, "ru": 0.57}
_CELL_MARGINS, _RULE = 6, 0.5


def first_pages(chapters: Sequence[Chapter], language: str) -> list[int]:
    """The cover is page 1."""
    pages, page, used, landscape = [], 1, 0.0, False
    for chapter in chapters:
        width, height = text_size_points(chapter.landscape)
        ruler = _Ruler(width, _LETTER[language])
        title = ruler.text(chapter.title, "Heading 1")
        if chapter.own_page or chapter.landscape != landscape or used + 3 * title > height:
            page, used = page + 1, 0.0
        pages.append(page)
        landscape, used = chapter.landscape, used + title
        if chapter is not chapters[-1]:
            for part, repeated in ruler.parts(chapter.blocks):
                if used + part > height:
                    page, used = page + math.ceil(part / height), repeated
                used += part % height
    return pages


class _Ruler:
    def __init__(self, width: float, letter: float) -> None:
        self._width, self._letter = width, letter

    def parts(self, blocks: Iterable[Block]) -> Iterator[tuple[float, float]]:
        """The height of each part that stays whole, and of the header that a new page repeats."""
        for block in blocks:
            match block:
                case Heading():
                    yield self.text(block.text, "Heading 2"), 0
                case Paragraph():
                    style = {"plain": "Normal", "small": "Small", "verdict": "Verdict"}[block.style]
                    yield self.text(block.content, style), 0
                case Bullets():
                    yield from ((self.text(item, "List Bullet"), 0) for item in block.items)
                case Figure():
                    caption = self.text(block.drawing.title, "Caption")
                    yield block.drawing.height * _POINTS_IN_A_MM + 6 + caption, 0
                case Photo():
                    yield fitted(block.picture, PHOTO_BOX_MM)[1] * _POINTS_IN_A_MM + 26, 0
                case ReportSection():
                    yield self.text(block.title, "Heading 2"), 0
                    yield from self.parts(block.blocks)
                case Table():
                    yield from self._rows(block)

    def text(self, span: Span, style: str, width: float | None = None) -> float:
        size, _, _, before, after = PARAGRAPH_STYLES[style]
        if isinstance(span, Thumbnail):
            return fitted(span.picture, THUMBNAIL_BOX_MM)[1] * _POINTS_IN_A_MM + 4
        letters = max(1.0, (width or self._width) / (size * self._letter))
        lines = sum(math.ceil(len(line) / letters) or 1 for line in span_text(span).split("\n"))
        return lines * size * _LINE + max(before, after)

    def _rows(self, table: Table) -> Iterator[tuple[float, float]]:
        shares = [column.width for column in table.columns]
        style = {"signatures": "Signature", "conclusions": "Conclusion"}.get(table.kind, "Cell")

        def height(cell: Cell, first: int, count: int) -> float:
            width = self._width * sum(shares[first : first + count]) / sum(shares) - _CELL_MARGINS
            return sum(self.text(span, style, width) for span in spans(cell) or [""]) + 1 + _RULE

        titles = (height(column.title, at, 1) for at, column in enumerate(table.columns))
        header = max(titles) * table.has_header
        yield header + 5, 0
        rows = (max(height(*cell) for cell in merged(row)) for row in table.rows)
        if table.kind == "signatures":
            yield sum(rows), 0
        else:
            yield from ((row, header) for row in rows)
