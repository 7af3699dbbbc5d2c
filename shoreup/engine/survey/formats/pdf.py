"""The tables of a PDF with text, page by page. A scan has none."""

import io
import logging
import re
import zlib
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.documents import DocumentTable, add_table, column_edges
from shoreup.engine.survey.formats.grid import Book
from shoreup.engine.survey.formats.pdf_ruled import closing_lines, lines_up, ruled_tables
from shoreup.engine.survey.formats.pdf_text import Area, FoundTable, Page, PlacedText
from shoreup.engine.survey.formats.pdf_unruled import Unruled

if TYPE_CHECKING:
    import pdfplumber.page

_MOST_PAGES = 1000
# A page with more strokes than this is a drawing, and would take minutes to search for cells.
_MOST_EDGES = 6000
_NEAR_LINES = 3
# A page with fewer letters, under a picture of over half its size, is a scan with a stamp on it.
_FEWEST_LETTERS = 80
_RESOLUTION = 150
_STREAM = re.compile(rb"stream\r?\n(?=[\x08-\x78])")

# The parser's remarks on fonts and colours are of no use to a surveyor.
logging.getLogger("pdfminer").addHandler(logging.NullHandler())


def read_pdf(content: bytes, book: Book) -> None:
    _check_unpacked(content, book.file)
    unruled = Unruled(book.file)
    scans: list[int] = []
    previous: DocumentTable | None = None
    for page in _pages(content, book):
        if page.is_scan:
            scans.append(page.number)
        found = _tables(page, unruled)
        for index, (area, rows, table) in enumerate(found):
            table.name = f"p{page.number}" + (f"-{index + 1}" if index else "")
            top = found[index - 1][0].bottom if index else 0
            bottom = found[index + 1][0].top if index + 1 < len(found) else page.height
            table.caption = tuple(page.lines_between(top, area.top)[-_NEAR_LINES:])
            table.footnotes = tuple(page.lines_between(area.bottom, bottom)[:_NEAR_LINES])
            table.edges = table.edges or column_edges(rows)
            if previous and not index and lines_up(rows, previous.edges):
                table.edges, table.after_break = previous.edges, True
            add_table(book, table, rows)
        previous = found[-1][2] if found else None
    if scans and len(scans) == page.number:
        raise ShoreupError(message("register.scan", file=book.file))
    remarks = [message("register.scanned_pages", pages=tuple(map(str, scans)))] if scans else []
    book.start(DocumentTable(remarks=remarks))


def _tables(page: Page, unruled: Unruled) -> list[FoundTable]:
    """From the top down. Shaded rows of a table with no lines pass for ruled tables of one row."""
    ruled = list(ruled_tables(page))
    whole = [one.area for one in ruled if len(one.rows) > 1]
    rest = [mark for mark in page.marks if not any(area.holds(mark.area) for area in whole)]
    others = [
        one
        for one in unruled.tables(replace(page, marks=rest))
        if len(one.rows) > 1 or not one.table.remarks
    ]
    spans = [(one.area.top, one.area.bottom) for one in others]
    ruled = [
        one
        for one in ruled
        if one.area in whole or not any(top <= one.area.middle <= end for top, end in spans)
    ]
    return sorted((*ruled, *others), key=lambda one: one.area.top)


def _check_unpacked(content: bytes, file: str) -> None:
    """The parser unpacks each stream whole, so their sizes are counted first."""
    left, view = limits.UNPACKED_BYTES, memoryview(content)
    for found in _STREAM.finditer(content):
        unpacker, start = zlib.decompressobj(), found.end()
        try:
            while not unpacker.eof and left > 0 and (piece := view[start : start + 16384]):
                left -= len(unpacker.decompress(piece))
                start += len(piece)
        except zlib.error:  # Packed in some other way, or not at all.
            continue
        if left <= 0:
            megabytes = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise limits.exceeded(file, "survey_file.limit_unpacked", megabytes)


def _pages(content: bytes, book: Book) -> Iterator[Page]:
    import pdfplumber

    try:
        with pdfplumber.open(io.BytesIO(content)) as pdf:
            if not 0 < len(pdf.pages) <= _MOST_PAGES:
                raise ShoreupError(message("register.pages", file=book.file, most=_MOST_PAGES))
            for page in book.progress(pdf.pages, "progress.reading", len(pdf.pages)):
                yield _page(page)
                page.close()
    except ShoreupError:
        raise
    except Exception as error:  # The parser may raise anything on a damaged file.
        raise ShoreupError(message("register.damaged_pdf", file=book.file)) from error


def _page(page: "pdfplumber.page.Page") -> Page:
    def area(one: dict[str, float]) -> Area:
        return Area(one["x0"], one["top"], one["x1"], one["bottom"])

    # Bold is sometimes made by printing each letter twice.
    once = {(one["text"], round(one["x0"]), round(one["top"])): one for one in page.chars}
    marks = [
        PlacedText(
            area(one), one["text"], 0 if one["upright"] else 1 if one["matrix"][1] > 0 else -1
        )
        for one in once.values()
        if not one["text"].startswith("(cid:")
    ]
    sheet = page.width * page.height
    is_covered = any(one["width"] * one["height"] > sheet / 2 for one in page.images)
    is_garbled = 2 * len(marks) < len(once)
    if is_garbled or (len(marks) < _FEWEST_LETTERS and (is_covered or not marks)):
        return Page(page.page_number, page.height, is_scan=bool(once or page.images or page.curves))
    tables = page.find_tables(closing_lines(page)) if len(page.edges) <= _MOST_EDGES else []
    grids = [[Area(*cell) for cell in table.cells] for table in tables]
    photos = [one for one in page.images if one["width"] * one["height"] <= sheet / 2]
    pictures = zip(map(area, photos), _pictures(page, photos), strict=True)
    rules = [area(one) for one in page.horizontal_edges]
    return Page(page.page_number, page.height, marks, grids, rules, list(pictures))


def _pictures(page: "pdfplumber.page.Page", photos: list[dict[str, Any]]) -> Iterator[bytes]:
    """A JPEG as it is stored. Any other picture is cut from the page as it is shown."""
    shown = None
    for photo in photos:
        if any(name.name == "DCTDecode" for name, _ in photo["stream"].get_filters()):
            yield photo["stream"].get_data()
            continue
        scale = min(_RESOLUTION / 72, 3000 / max(page.width, page.height))
        shown = shown or page.to_image(resolution=scale * 72).original
        left, top, right, bottom = (
            max(0, min(round(photo[side] * scale), max(shown.size)))
            for side in ("x0", "top", "x1", "bottom")
        )
        cut = io.BytesIO()
        shown.crop((left, top, max(right, left + 1), max(bottom, top + 1))).save(cut, "PNG")
        yield cut.getvalue()
