"""Blocks as WordprocessingML.

python-docx keeps a whole document in memory and slows down as its tables grow, so the body is
written as text, piece by piece, and python-docx supplies the package around it.
"""

import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import assert_never

from shoreup.engine.reports.content.blocks import (
    METERS,
    Badge,
    Block,
    Bullets,
    Cell,
    Figure,
    Heading,
    Inline,
    Link,
    Number,
    Paragraph,
    Photo,
    ReportSection,
    Span,
    Styled,
    Table,
    TableRow,
    Thumbnail,
    Working,
    merged,
    span_text,
    spans,
)
from shoreup.engine.reports.photos import Picture
from shoreup.engine.reports.word.markup import KEEP, bookmark, link, paragraph, run
from shoreup.engine.reports.word.package import text_width_twips
from shoreup.engine.reports.word.shapes import drawing_run, picture_run
from shoreup.engine.reports.word.working import working_table

# Word lays out one very long table far more slowly than several shorter ones.
_ROWS_IN_A_TABLE = 500
_MOST_LINES_KEPT_TOGETHER = 28
PHOTO_BOX_MM, THUMBNAIL_BOX_MM = (140.0, 66.0), (21.0, 21.0)
_PARAGRAPH_STYLES = {"plain": "Normal", "small": "Small", "verdict": "Verdict"}
_CELL_STYLES = {"signatures": "Signature", "conclusions": "Conclusion"}
_TABLE_STYLES = {"signatures": "TableNormal", "conclusions": "Working"}
_GRAVE = ("severe", "total", "emergency")
_TINT = '<w:shd w:val="clear" w:color="auto" w:fill="EEF1F4"/>'
_HAIRLINE = '<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>'

# Each column's width in twips and in letters, and whether it holds numbers.
_Grid = tuple[tuple[int, int, bool], ...]


@dataclass(frozen=True, slots=True)
class XmlPiece:
    """XML that stays within one volume, and its pictures by relationship id."""

    xml: str
    landscape: bool
    pictures: tuple[tuple[str, bytes], ...] = ()


class WordBody:
    def __init__(self) -> None:
        self._ids = itertools.count(1)
        self._pictures: list[tuple[str, bytes]] = []

    def pieces(self, blocks: Iterable[Block], landscape: bool) -> Iterator[XmlPiece]:
        for block, keep in _with_keeping(blocks):
            for xml in self._block(block, 2, landscape, keep):
                yield XmlPiece(xml, landscape, tuple(self._pictures))
                self._pictures.clear()

    def heading(self, text: str, level: int, anchor: str, own_page: bool = False) -> str:
        marked = self._bookmarked(run(text), anchor)
        return paragraph(marked, f"Heading{level}", "<w:pageBreakBefore/>" * own_page)

    def _bookmarked(self, content: str, anchor: str) -> str:
        number = next(self._ids)
        return (
            f'<w:bookmarkStart w:id="{number}" w:name="{bookmark(anchor)}"/>'
            f'{content}<w:bookmarkEnd w:id="{number}"/>'
        )

    def _block(self, block: Block, level: int, landscape: bool, keep: bool) -> Iterable[str]:
        match block:
            case Heading():
                return [paragraph(run(block.text), f"Heading{level}")]
            case Paragraph():
                return [self._line(block.content, _PARAGRAPH_STYLES[block.style], KEEP * keep)]
            case Bullets():
                return [self._line(item, "ListBullet", KEEP * keep) for item in block.items]
            case Table():
                return self._tables(block, landscape)
            case Working():
                return [working_table(block)]
            case Figure():
                return [_captioned(drawing_run(block.drawing, self._ids), block.drawing.title)]
            case Photo():
                picture = self._picture(block.picture, PHOTO_BOX_MM, block.caption)
                return [_captioned(picture, block.caption)]
            case ReportSection():
                title = self.heading(block.title, level, block.anchor, block.own_page)
                parts = (
                    xml
                    for inner, kept in _with_keeping(block.blocks)
                    for xml in self._block(inner, level + 1, landscape, kept)
                )
                return [title + "".join(parts)]
        assert_never(block)

    def _picture(self, picture: Picture, box: tuple[float, float], title: str) -> str:
        number = next(self._ids)
        self._pictures.append((f"photo{number}", picture.jpeg))
        return picture_run(f"photo{number}", *fitted(picture, box), title, number)

    def _tables(self, table: Table, landscape: bool) -> Iterator[str]:
        whole = text_width_twips(landscape)
        shares = sum(column.width for column in table.columns)
        grid = tuple((whole * c.width // shares, c.width, c.numeric) for c in table.columns)
        is_signed = table.kind == "signatures"
        table_style = _TABLE_STYLES.get(table.kind, "ReportTable")
        opening = (
            f'<w:tbl><w:tblPr><w:tblStyle w:val="{table_style}"/>'
            f'<w:tblW w:w="{whole}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>'
            "<w:tblGrid>"
            + "".join(f'<w:gridCol w:w="{twips}"/>' for twips, _, _ in grid)
            + "</w:tblGrid>"
        )
        if table.has_header:
            titles = TableRow(tuple(column.title for column in table.columns), "group")
            opening += self._row(titles, grid, "CellHead", True, "<w:tblHeader/>")

        def written(row: TableRow) -> str:
            is_kept = row.kind == "group" or (is_signed and row is not table.rows[-1])
            style = _CELL_STYLES.get(table.kind, "Cell") if row.kind == "plain" else "CellHead"
            return self._row(row, grid, style, is_kept)

        # Signatures end their page, where a gap below them could spill onto an empty one.
        after = paragraph("", "AfterTable", _HAIRLINE * is_signed)
        for start in range(0, len(table.rows), _ROWS_IN_A_TABLE):
            rows = "".join(map(written, table.rows[start : start + _ROWS_IN_A_TABLE]))
            yield f"{opening}{rows}</w:tbl>{after}"

    def _row(self, row: TableRow, grid: _Grid, style: str, keep: bool, marks: str = "") -> str:
        cells = []
        tint = _TINT * (row.kind != "plain")
        for cell, at, count in merged(row):
            twips = sum(twips for twips, _, _ in grid[at : at + count])
            right = '<w:jc w:val="right"/>' * (grid[at][2] and count == 1)
            wide = f'<w:gridSpan w:val="{count}"/>' * (count > 1)
            cells.append(
                f'<w:tc><w:tcPr><w:tcW w:w="{twips}" w:type="dxa"/>{wide}{tint}</w:tcPr>'
                f"{self._cell(cell, style, KEEP * keep + right)}</w:tc>"
            )
        # Word cuts off a row that is taller than the page, unless it may be split.
        whole = "<w:cantSplit/>" * _is_short(row, grid)
        return f"<w:tr><w:trPr>{whole}{marks}</w:trPr>{''.join(cells)}</w:tr>"

    def _cell(self, cell: Cell, style: str, marks: str) -> str:
        return "".join(self._line(span, style, marks) for span in spans(cell) or [""])

    def _line(self, span: Span, style: str, marks: str) -> str:
        return paragraph(self._runs(span), style, marks)

    def _runs(self, span: Span) -> str:
        match span:
            case str():
                return run(span)
            case Styled():
                return run("▲\u00a0" * (span.style == "alert") + span.text, span.style.title())
            case Number():
                return run(span.text)
            case Badge():
                style = "Alert" if span.grade in _GRAVE else "Strong"
                return run(f"{METERS[span.grade]}\u00a0{span.text}", "" if span.minor else style)
            case Link():
                is_id = span.anchor.startswith("element-")
                return run(span.text, "Strong") if is_id else link(run(span.text), span.anchor)
            case Thumbnail():
                return self._picture(span.picture, THUMBNAIL_BOX_MM, span.text)
            case Inline():
                return "".join(map(self._runs, span.parts))
        assert_never(span)


def fitted(picture: Picture, box: tuple[float, float]) -> tuple[float, float]:
    scale = min(box[0] / picture.width, box[1] / picture.height)
    return picture.width * scale, picture.height * scale


def _with_keeping(blocks: Iterable[Block]) -> Iterator[tuple[Block, bool]]:
    """Each block, and whether it stays on the page of the next: as an opening or as signed text."""
    pairs = itertools.pairwise(itertools.chain(blocks, [None]))
    for at, (block, following) in enumerate(pairs):
        is_signed = isinstance(following, Table) and following.kind == "signatures"
        leads = following is not None and (at == 0 or isinstance(following, Table | Working))
        if block is not None:
            yield block, is_signed or (leads and isinstance(block, Paragraph))


def _captioned(picture: str, caption: str) -> str:
    return paragraph(picture, "Figure") + paragraph(run(caption), "Caption")


def _is_short(row: TableRow, grid: _Grid) -> bool:
    """Whether the row is certain to take well under a page."""
    lines = (
        sum(1 + len(text) // letters + text.count("\n") for text in map(span_text, spans(cell)))
        for cell, (_, letters, _) in zip(row.cells, grid, strict=True)
    )
    return max(lines) <= _MOST_LINES_KEPT_TOGETHER
