"""The tables of a PDF with text, page by page. A scan has none."""

import io
import logging
import re
import zlib
from collections.abc import Iterator
from typing import TYPE_CHECKING

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.survey import limits
from shoreup.engine.survey.documents import Box, DocumentTable, add_table, column_edges
from shoreup.engine.survey.formats.pdf_text import Area, Mark, Page, lines_of, text_of
from shoreup.engine.survey.formats.pdf_unruled import Unruled
from shoreup.engine.survey.grid import Book
from shoreup.engine.survey.register_words import keys
from shoreup.engine.text.spelling import key

if TYPE_CHECKING:
    import pdfplumber.page

_MOST_PAGES = 1000
# A page with more strokes than this is a drawing, and would take minutes to search for cells.
_MOST_EDGES = 6000
# In points.
_SLACK = 3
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
        found = list(_ruled(page)) or unruled.tables(page)
        for index, (area, rows, table) in enumerate(found):
            table.name = f"p{page.number}" + (f"-{index + 1}" if index else "")
            top = found[index - 1][0].bottom if index else 0
            bottom = found[index + 1][0].top if index + 1 < len(found) else page.height
            table.caption = tuple(page.lines_between(top, area.top)[-_NEAR_LINES:])
            table.footnotes = tuple(page.lines_between(area.bottom, bottom)[:_NEAR_LINES])
            table.edges = table.edges or column_edges(rows)
            if previous and not index and _lines_up(rows, previous.edges):
                table.edges, table.after_break = previous.edges, True
            add_table(book, table, rows)
        previous = found[-1][2] if found else None
    if scans and len(scans) == page.number:
        raise ShoreupError(message("register.scan", file=book.file))
    remarks = [message("register.scanned_pages", pages=tuple(map(str, scans)))] if scans else []
    book.start(DocumentTable(remarks=remarks))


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
        Mark(area(one), one["text"], 0 if one["upright"] else 1 if one["matrix"][1] > 0 else -1)
        for one in once.values()
        if not one["text"].startswith("(cid:")
    ]
    sheet = page.width * page.height
    is_covered = any(one["width"] * one["height"] > sheet / 2 for one in page.images)
    is_garbled = 2 * len(marks) < len(once)
    if is_garbled or (len(marks) < _FEWEST_LETTERS and (is_covered or not marks)):
        return Page(page.page_number, page.height, is_scan=bool(once or page.images or page.curves))
    tables = page.find_tables() if len(page.edges) <= _MOST_EDGES else []
    grids = [[Area(*cell) for cell in table.cells] for table in tables]
    photos = [one for one in page.images if one["width"] * one["height"] <= sheet / 2]
    pictures = zip(map(area, photos), _pictures(page, photos), strict=True)
    rules = [area(one) for one in page.horizontal_edges]
    return Page(page.page_number, page.height, marks, grids, rules, list(pictures))


def _pictures(page: "pdfplumber.page.Page", photos: list[dict[str, object]]) -> Iterator[bytes]:
    """A JPEG as it is stored. Any other picture is cut from the page as it is shown."""
    shown = None
    for photo in photos:
        stored = getattr(photo["stream"], "rawdata", None) or b""
        if stored.startswith(b"\xff\xd8"):
            yield stored
            continue
        scale = min(_RESOLUTION / 72, 3000 / max(page.width, page.height))
        shown = shown or page.to_image(resolution=scale * 72).original
        left, top, right, bottom = (
            max(0, min(round(float(str(photo[side])) * scale), max(shown.size)))
            for side in ("x0", "top", "x1", "bottom")
        )
        cut = io.BytesIO()
        shown.crop((left, top, max(right, left + 1), max(bottom, top + 1))).save(cut, "PNG")
        yield cut.getvalue()


def _ruled(page: Page) -> Iterator[tuple[Area, list[list[Box]], DocumentTable]]:
    for grid in page.grids:
        # A frame round the page is a cell that holds other cells.
        inner = [cell for other in page.grids if other is not grid for cell in other[:1]]
        cells = [cell for cell in grid if not any(map(cell.holds, inner))]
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
        if any(len(row) > 1 and any(box.text for box in row) for row in rows):
            left, right = min(one.left for one in cells), max(one.right for one in cells)
            yield (
                Area(left, tops[0], right, max(one.bottom for one in cells)),
                rows,
                DocumentTable(),
            )


def _without_frame(cells: list[Area], marks: dict[Area, list[Mark]]) -> list[Area]:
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


def _lines_up(rows: list[list[Box]], edges: tuple[float, ...]) -> bool:
    """Whether its columns are those of the page before, on a page whose margin may differ."""
    lefts = {box.left for row in rows for box in row}
    shift = min(lefts) - edges[0]
    if not all(any(abs(left - shift - edge) <= _SLACK for edge in edges) for left in lefts):
        return False
    for box in (box for row in rows for box in row):
        box.left, box.right = box.left - shift, box.right - shift
    return True
