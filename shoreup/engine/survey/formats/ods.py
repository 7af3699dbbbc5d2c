"""ODS, read directly so that repeated rows and cells are counted before they are made."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from xml.etree.ElementTree import Element

from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.display import as_displayed, as_percentage, stored_number
from shoreup.engine.survey.formats.formulas import may_be_empty
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet, Merge
from shoreup.engine.survey.formats.ods_styles import STYLES, Styles
from shoreup.engine.survey.formats.runs import Run, shown_text, unstruck
from shoreup.engine.survey.formats.xml_parts import attributes, local
from shoreup.engine.text.cell import Cell

# What `read_ods` needs of a file: the elements that come whole, and those that only open.
WHOLE, OPENING = {"table-row", "table-column", "shapes", *STYLES}, {"table"}

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text")
)
_SPACING = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}
_DURATION = re.compile(r"PT0*(\d+)H(\d+)M.*")


def read_ods(
    elements: Iterable[tuple[str, Element]], fetch: Callable[[str], bytes], book: Book
) -> None:
    """`fetch` gives a picture by its name in the package."""
    styles = Styles()
    table = None
    for count, (name, element) in enumerate(elements):
        if count > limits.LINES:
            raise limits.exceeded(book.file, "survey_file.limit_lines", limits.LINES)
        if name in STYLES:
            styles.add(element)
        elif name == "table":
            hidden = styles.hides(element.get(f"{_TABLE}style-name"))
            book.start(FileSheet(element.get(f"{_TABLE}name"), hidden))
            table = _OdsTable(book, styles, fetch)
        elif table is None:
            continue
        elif name == "table-row":
            table.add_row(element)
        elif name == "table-column":
            table.add_columns(element)
        else:
            table.add_pictures(element, 0, 0)


def _count(element: Element, attribute: str) -> int:
    given = element.get(_TABLE + attribute)
    return max(1, int(given)) if given else 1


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


class _OdsTable:
    def __init__(self, book: Book, styles: Styles, fetch: Callable[[str], bytes]) -> None:
        self._book = book
        self._styles = styles
        self._fetch = fetch
        self._number = 1
        # Where each run of like columns starts, and the style of its cells.
        self._starts = [0]
        self._column_styles: list[str | None] = []

    def add_columns(self, element: Element) -> None:
        start = self._starts[-1]
        self._starts.append(start + _count(element, "number-columns-repeated"))
        self._column_styles.append(element.get(f"{_TABLE}default-cell-style-name"))
        if _is_hidden(element):
            self._book.sheets[-1].hidden_columns.append(range(start, self._starts[-1]))

    def add_pictures(self, element: Element, row: int, place: int) -> None:
        for frame in element.iterfind(".//{*}frame"):
            # A chart comes with a picture of itself.
            if len(frame) and local(frame[0].tag) == "image":
                self._book.picture(row, place, self._fetch(attributes(frame[0]).get("href", "")))

    def add_row(self, row: Element) -> None:
        book, number = self._book, self._number
        cells: Cells = {}
        place = 0
        for element in row:
            times = _count(element, "number-columns-repeated")
            if len(element) or len(element.attrib) > (times > 1):
                self._add_cell(element, row, range(place, place + times), cells)
            place += times
        times = _count(row, "number-rows-repeated")
        book.add(number, cells, hidden=_is_hidden(row), times=times)
        self._number += times

    def _add_cell(self, element: Element, row: Element, places: range, cells: Cells) -> None:
        book, number, place = self._book, self._number, places[0]
        down = _count(element, "number-rows-spanned") - 1
        across = _count(element, "number-columns-spanned") - 1
        if down or across:
            book.merge(Merge(number, place, number + down, place + across))
        if any(child.tag != f"{_TEXT}p" for child in element):
            self.add_pictures(element, number, place)
            for paragraph in element.iterfind(f"{_OFFICE}annotation/{_TEXT}p"):
                book.comment(number, place, "".join(paragraph.itertext()))
        style = element.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
        # Only the cells of one element are alike: their columns' styles may differ.
        for place in places[: limits.COLUMNS + 1]:
            own = style or self._column_style(place)
            content = self._content(element, own)
            if content == "":
                return
            if (cell := unstruck(content, self._styles.font(own), book, number, place)) != "":
                cells[place] = cell
        if len(cells) > limits.COLUMNS:
            raise limits.exceeded(book.file, "survey_file.limit_columns", limits.COLUMNS)

    def _column_style(self, place: int) -> str | None:
        at = bisect_right(self._starts, place) - 1
        return self._column_styles[at] if at < len(self._column_styles) else None

    def _content(self, element: Element, style: str | None) -> Cell | list[Run]:
        font = self._styles.font(style)
        paragraphs = element.findall(f"{_TEXT}p")
        runs = [run for one in paragraphs for run in (*self._runs(one, font), Run("\n"))]
        text = "".join(run.text for run in runs).strip()
        kind, stored = element.get(f"{_OFFICE}value-type"), element.get(f"{_OFFICE}value", "")
        formula = element.get(f"{_TABLE}formula", "").removeprefix("of:")
        if formula and not text and _has_no_result(formula, stored, bool(paragraphs)):
            self._book.uncalculated(self._number)
            return formula if formula.startswith("=") else f"={formula}"
        number = stored_number(stored) if stored and not text.startswith(("#", "Err:")) else None
        match kind:
            case "float" | "currency" if number is not None:
                divided = self._styles.divides(style)
                return as_displayed(number, text, divided=divided) if paragraphs else number
            case "percentage" if number is not None:
                return as_percentage(number, text)
            case "date":
                return element.attrib[f"{_OFFICE}date-value"].partition("T")[0]
            case "time":
                return _DURATION.sub(r"\1:\2", element.attrib[f"{_OFFICE}time-value"])
            case "boolean":
                return element.attrib[f"{_OFFICE}boolean-value"].upper()
        if not text:
            return element.get(f"{_OFFICE}string-value", "")
        return runs if font.struck or any(run.struck for run in runs) else shown_text(runs)

    def _runs(self, element: Element, font: Run) -> Iterator[Run]:
        if name := element.get(f"{_TEXT}style-name"):
            font = self._styles.font(name, font)
        yield Run(_SPACING.get(element.tag) or element.text or "", *font[1:])
        for child in element:
            yield from self._runs(child, font)
            yield Run(child.tail or "", *font[1:])


def _has_no_result(formula: str, stored: str, displayed: bool) -> bool:
    """For a formula that shows nothing. A script writes no text, and at most a 0."""
    if stored:
        return not displayed and stored_number(stored) == 0
    return not displayed or not may_be_empty(formula)
