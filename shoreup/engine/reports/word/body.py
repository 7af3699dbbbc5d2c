"""Blocks as WordprocessingML. Every text passes through `escaped` here.

python-docx keeps a whole document in memory and slows down as its tables grow, so the body is
written as text, piece by piece, and python-docx supplies the package around it.
"""

import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import assert_never

from shoreup.engine.base.wording import Speaker
from shoreup.engine.reports.content.blocks import (
    METERS,
    Badge,
    Block,
    Bullets,
    Cell,
    Figure,
    Heading,
    Link,
    Maths,
    Number,
    Paragraph,
    Photo,
    Row,
    Section,
    Span,
    Styled,
    Table,
    merged,
    span_text,
    spans,
)
from shoreup.engine.reports.markup import escaped
from shoreup.engine.reports.maths.omml import omml
from shoreup.engine.reports.maths.typesetting import page_rows
from shoreup.engine.reports.word.package import text_width_twips
from shoreup.engine.reports.word.shapes import drawing_run, picture_run

# Word lays out one very long table far more slowly than several shorter ones.
_ROWS_IN_A_TABLE = 500
_MOST_LINES_KEPT_TOGETHER = 28
_PHOTO_BOX_MM = (150.0, 100.0)
_RUN_STYLES = {"strong": "Strong", "quiet": "Quiet", "alert": "Alert"}
_TINT = '<w:shd w:val="clear" w:color="auto" w:fill="EEF1F4"/>'
_KEEP = "<w:keepNext/>"
_HAIRLINE = '<w:spacing w:before="0" w:after="0" w:line="20" w:lineRule="exact"/>'

# Each column's width in twips and in letters, and whether it holds numbers.
_Grid = tuple[tuple[int, int, bool], ...]


@dataclass(frozen=True, slots=True)
class Piece:
    """XML that stays within one volume, and its pictures by relationship id."""

    xml: str
    landscape: bool
    pictures: tuple[tuple[str, bytes], ...] = ()


class Body:
    def __init__(self, speaker: Speaker) -> None:
        self.speaker = speaker
        self._ids = itertools.count(1)
        self._maths = lru_cache(maxsize=4096)(self._typeset)
        self._row = lru_cache(maxsize=8192)(self._new_row)
        self._pictures: list[tuple[str, bytes]] = []

    def pieces(self, blocks: Iterable[Block], landscape: bool) -> Iterator[Piece]:
        for block, keep in _with_keeping(blocks):
            for xml in self._block(block, 2, landscape, keep):
                yield Piece(xml, landscape, tuple(self._pictures))
                self._pictures.clear()

    def heading(self, text: str, level: int, anchor: str, own_page: bool = False) -> str:
        number = next(self._ids)
        marked = (
            f'<w:bookmarkStart w:id="{number}" w:name="{_bookmark(anchor)}"/>'
            f'{run(text)}<w:bookmarkEnd w:id="{number}"/>'
        )
        return paragraph(marked, f"Heading{level}", "<w:pageBreakBefore/>" * own_page)

    def _block(self, block: Block, level: int, landscape: bool, keep: bool) -> Iterable[str]:
        match block:
            case Heading():
                return [paragraph(run(block.text), f"Heading{level}")]
            case Paragraph():
                return [self._span(block.content, "Normal", _KEEP * keep)]
            case Bullets():
                return [self._span(item, "ListBullet", _KEEP * keep) for item in block.items]
            case Table():
                return self._tables(block, landscape)
            case Figure():
                drawing = block.draw()
                return [_captioned(drawing_run(drawing, self._ids), drawing.title)]
            case Photo():
                return [self._photo(block)]
            case Section():
                title = self.heading(block.title, level, block.anchor, block.own_page)
                parts = (
                    xml
                    for inner, kept in _with_keeping(block.blocks)
                    for xml in self._block(inner, level + 1, landscape, kept)
                )
                return [title + "".join(parts)]
        assert_never(block)

    def _photo(self, photo: Photo) -> str:
        picture, number = photo.picture, next(self._ids)
        scale = min(_PHOTO_BOX_MM[0] / picture.width, _PHOTO_BOX_MM[1] / picture.height)
        self._pictures.append((f"photo{number}", picture.jpeg))
        size = (picture.width * scale, picture.height * scale)
        return _captioned(
            picture_run(f"photo{number}", *size, photo.caption, number), photo.caption
        )

    def _tables(self, table: Table, landscape: bool) -> Iterator[str]:
        whole = text_width_twips(landscape)
        shares = sum(column.width for column in table.columns)
        grid = tuple((whole * c.width // shares, c.width, c.numeric) for c in table.columns)
        is_signed = table.kind == "signatures"
        opening = (
            f'<w:tbl><w:tblPr><w:tblStyle w:val="{"TableNormal" if is_signed else "ReportTable"}"/>'
            f'<w:tblW w:w="{whole}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr>'
            "<w:tblGrid>"
            + "".join(f'<w:gridCol w:w="{twips}"/>' for twips, _, _ in grid)
            + "</w:tblGrid>"
        )
        if table.kind not in ("facts", "signatures"):
            titles = Row(tuple(column.title for column in table.columns), "group")
            opening += self._row(titles, grid, "CellHead", True, "<w:tblHeader/>")

        def written(row: Row) -> str:
            is_last = row is table.rows[-1]
            # Signatures stay together, and with the end of the register that they sign.
            leads = not is_last if is_signed else is_last and table.kind == "register"
            style = "Signature" if is_signed else "Cell" if row.kind == "plain" else "CellHead"
            return self._row(row, grid, style, leads or row.kind == "group")

        # Signatures end their page, where a gap below them could spill onto an empty one.
        marks = _HAIRLINE if is_signed else _KEEP * (table.kind == "register")
        after = paragraph("", "AfterTable", marks)
        for start in range(0, len(table.rows), _ROWS_IN_A_TABLE):
            rows = "".join(map(written, table.rows[start : start + _ROWS_IN_A_TABLE]))
            yield f"{opening}{rows}</w:tbl>{after}"

    def _new_row(self, row: Row, grid: _Grid, style: str, keep: bool, marks: str = "") -> str:
        cells = []
        tint = _TINT * (row.kind != "plain")
        for cell, at, count in merged(row):
            twips = sum(twips for twips, _, _ in grid[at : at + count])
            right = '<w:jc w:val="right"/>' * (grid[at][2] and count == 1)
            wide = f'<w:gridSpan w:val="{count}"/>' * (count > 1)
            cells.append(
                f'<w:tc><w:tcPr><w:tcW w:w="{twips}" w:type="dxa"/>{wide}{tint}</w:tcPr>'
                f"{self._cell(cell, style, _KEEP * keep + right)}</w:tc>"
            )
        # Word cuts off a row that is taller than the page, unless it may be split.
        whole = "<w:cantSplit/>" * _is_short(row, grid)
        return f"<w:tr><w:trPr>{whole}{marks}</w:trPr>{''.join(cells)}</w:tr>"

    def _cell(self, cell: Cell, style: str, marks: str) -> str:
        return "".join(self._span(span, style, marks) for span in spans(cell) or [""])

    def _span(self, span: Span, style: str, marks: str = "") -> str:
        match span:
            case str():
                content = run(span)
            case Number():
                content = run(span.text)
            case Styled():
                mark = "▲\u00a0" * (span.style == "alert")
                content = run(mark + span.text, _RUN_STYLES[span.style])
            case Badge():
                is_grave = span.degree in ("severe", "total")
                content = run(f"{METERS[span.degree]} {span.text}", "Alert" if is_grave else "")
            case Link():
                is_id = span.anchor.startswith("element-")
                content = run(span.text, "Strong") if is_id else link(span.text, span.anchor)
            case Maths():
                return self._maths(span)
        return paragraph(content, style, marks)

    def _typeset(self, maths: Maths) -> str:
        rows = page_rows(maths.line, self.speaker)
        return "".join(paragraph(omml(row), "Equation") for row in rows)


def _with_keeping(blocks: Iterable[Block]) -> Iterator[tuple[Block, bool]]:
    """Each block, and whether it stays on the page of the next: as an opening or as signed text."""
    pairs = itertools.pairwise(itertools.chain(blocks, [None]))
    for at, (block, following) in enumerate(pairs):
        is_signed = isinstance(following, Table) and following.kind == "signatures"
        leads = following is not None and (at == 0 or isinstance(following, Table))
        if block is not None:
            yield block, is_signed or (leads and isinstance(block, Paragraph))


def paragraph(content: str, style: str, marks: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{marks}</w:pPr>{content}</w:p>'


def run(text: str, style: str = "") -> str:
    if not text:
        return ""
    styled = f'<w:rPr><w:rStyle w:val="{style}"/></w:rPr>' if style else ""
    opening = '<w:t xml:space="preserve">'
    lines = escaped(text).replace("\n", f"</w:t><w:br/>{opening}")
    return f"<w:r>{styled}{opening}{lines}</w:t></w:r>"


def link(text: str, anchor: str) -> str:
    return f'<w:hyperlink w:anchor="{_bookmark(anchor)}">{run(text)}</w:hyperlink>'


def _bookmark(anchor: str) -> str:
    return anchor.replace("-", "_")


def _captioned(picture: str, caption: str) -> str:
    return paragraph(picture, "Figure") + paragraph(run(caption), "Caption")


def _is_short(row: Row, grid: _Grid) -> bool:
    """Whether the row is certain to take well under a page."""
    lines = (
        sum(1 + len(text) // letters + text.count("\n") for text in map(span_text, spans(cell)))
        for cell, (_, letters, _) in zip(row.cells, grid, strict=True)
    )
    return max(lines) <= _MOST_LINES_KEPT_TOGETHER
