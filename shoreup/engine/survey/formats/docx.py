"""The tables of a Word document, as it reads with its tracked changes accepted.

The XML is read directly: python-docx's tables need a column grid, pass over inserted text and
content controls, and do not open at all once a link to a picture is broken.
"""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.documents import Box, DocumentTable, add_table
from shoreup.engine.survey.formats.docx_text import (
    Numbering,
    attribute,
    child,
    children,
    picture_ids,
    runs,
    value,
    whole,
)
from shoreup.engine.survey.formats.grid import Book
from shoreup.engine.survey.formats.package import Package, linked
from shoreup.engine.survey.formats.runs import shown_text, struck_text
from shoreup.engine.survey.formats.xml_parts import local

_NEAR_PARAGRAPHS = 3
# A longer table inside a cell is no part of that cell's text: the outer one only frames it.
_LONGEST_INNER = 2000
# The XML elements of one table, which is held whole.
_MOST_PARTS = limits.CELLS


@dataclass(slots=True)
class _WordTable:
    sheet: DocumentTable
    rows: list[list[Box]] = field(default_factory=list)


def read_docx(content: bytes, book: Book) -> None:
    package = Package(ZipFile(io.BytesIO(content)), book.file)
    body = linked(package.links(""), "officeDocument", "word/document.xml")
    document = _Document(package, body)
    before: list[str] = []
    for name, block in _blocks(package, body):
        document.visit(name, block, before)
    notes = tuple(document.footnotes())
    for table in document.tables:
        table.sheet.footnotes += notes
        add_table(book, table.sheet, table.rows)
    if not document.tables:
        book.start(DocumentTable())


def _blocks(package: Package, body: str) -> Iterator[tuple[str, Element]]:
    """Paragraphs and tables. A table may be larger than one piece may be, so it comes by rows."""
    table: Element | None = None
    held = 0
    for name, element in package.stream(body, ("p", "tr", "tblGrid"), ("tbl",)):
        if name in ("p", "tbl") and table is not None:
            yield "tbl", table
            table = None
        if name == "tbl":
            table, held = Element("tbl"), 0
        elif name == "p":
            yield name, element
        elif table is not None:
            table.append(element)
            if (held := held + sum(1 for _ in element.iter())) > _MOST_PARTS:
                raise limits.exceeded(package.file, "survey_file.limit_cells", limits.CELLS)
    if table is not None:
        yield "tbl", table


class _Document:
    def __init__(self, package: Package, body: str) -> None:
        self.tables: list[_WordTable] = []
        self._package = package
        self._links = package.links(body)
        self._numbering = Numbering(
            self._part("numbering", "abstractNum", "num"), self._part("styles", "style")
        )
        self._latest: DocumentTable | None = None

    def _part(self, kind: str, *tags: str) -> Iterator[Element]:
        return (element for _, element in self._package.stream(linked(self._links, kind), tags))

    def footnotes(self) -> Iterator[str]:
        texts = (shown_text(runs(one)) for one in self._part("footnotes", "p"))
        return filter(None, texts)

    def visit(self, name: str, block: Element, before: list[str]) -> None:
        """`before` gathers the paragraphs since the last table."""
        if name == "tbl":
            self._latest = self._table(block, before).sheet
            before.clear()
            return
        self._numbering.label(block)
        if text := shown_text(runs(block)):
            before.append(text)
            if self._latest and len(before) <= _NEAR_PARAGRAPHS:
                self._latest.footnotes += (text,)

    def _table(self, element: Element, before: list[str]) -> _WordTable:
        name, caption = f"T{len(self.tables) + 1}", tuple(before[-_NEAR_PARAGRAPHS:])
        table = _WordTable(DocumentTable(name, caption=caption))
        self.tables.append(table)
        grid = [whole(attribute(one, "w")) for one in children(child(element, "tblGrid"))]
        for row in children(element, "tr"):
            is_deleted = child(child(row, "trPr"), "del") is not None
            boxes = [
                self._box(cell, Box(*edges), name, is_deleted=is_deleted)
                for cell, edges in zip(children(row, "tc"), _edges(row, grid), strict=True)
            ]
            table.rows.append(_without_old_merges(row, boxes))
        return table

    def _box(self, cell: Element, box: Box, outer: str, *, is_deleted: bool) -> Box:
        lines: list[str] = []
        label = ""
        for block in children(cell, "p", "tbl"):
            if local(block.tag) == "tbl":
                inner = self._table(block, lines)
                rows = (" ".join(one.text for one in row if one.text) for row in inner.rows)
                if len(text := "; ".join(filter(None, rows))) <= _LONGEST_INNER:
                    inner.sheet.inside = outer
                    lines.append(text)
                    box.pictures += (p for row in inner.rows for one in row for p in one.pictures)
                continue
            parts = [run._replace(struck=run.struck or is_deleted) for run in runs(block)]
            lines.append(shown_text(parts))
            box.struck += struck_text(parts)
            if not is_deleted:
                label = self._numbering.label(block) or label
                box.pictures += map(self._picture, picture_ids(block))
        box.text = "\n".join(filter(None, lines)) or label
        # A frame's cell may hold a whole report.
        if child(cell, "tbl") is not None:
            box.text = box.text[: limits.CELL_LENGTH]
        merge = child(child(cell, "tcPr"), "vMerge")
        box.continues = merge is not None and attribute(merge, "val") != "restart"
        return box

    def _picture(self, link: str) -> bytes:
        """Empty for a picture that is only linked, which is never fetched."""
        return self._package.read(self._links[link].part) if link in self._links else b""


def _edges(row: Element, grid: list[int]) -> list[tuple[float, float]]:
    """By the column grid, or else by the cells' own widths, or else by their spans."""
    properties = [child(cell, "tcPr") for cell in children(row, "tc")]
    spans = [whole(value(child(row, "trPr"), "gridBefore"))]
    spans += (max(whole(value(one, "gridSpan")), 1) for one in properties)
    stops = list(accumulate(spans))
    widths = [whole(attribute(child(one, "tcW"), "w")) for one in properties]
    if len(grid) >= stops[-1] and all(grid):
        offsets = [0, *accumulate(grid)]
        stops = [offsets[stop] for stop in stops]
    elif all(widths):
        stops = list(
            accumulate(widths, initial=whole(attribute(child(child(row, "trPr"), "wBefore"), "w")))
        )
    return list(pairwise(stops))


def _without_old_merges(row: Element, boxes: list[Box]) -> list[Box]:
    """Older programs keep the cells that a sideways merge covers."""
    kept: list[Box] = []
    for cell, box in zip(children(row, "tc"), boxes, strict=True):
        merge = child(child(cell, "tcPr"), "hMerge")
        if kept and merge is not None and attribute(merge, "val") != "restart" and not box.text:
            kept[-1].right = box.right
        else:
            kept.append(box)
    return kept
