"""ODS, read directly so that repeated rows and cells are counted before they are made."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from shoreup.engine.survey import limits
from shoreup.engine.survey.formats.display import shown_decimals, shown_percent
from shoreup.engine.survey.formats.xml_parts import stream
from shoreup.engine.survey.grid import Book, Cells, Merge, Sheet
from shoreup.engine.text.cell import Cell, plain_digits

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_SPACING = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}
_DURATION = re.compile(r"PT0*(\d+)H(\d+)M.*")
_AS_SHOWN = re.compile(r"0\d+|[1lL]/\d+")
# A number whose format adds words, as in 5 cm and >5.
_WORDED = re.compile(r"([^\d(+−-]\D*)?\d(?:[\d.,\s]*\d)?(\s*(?![eE][-+\d])(?:[^\W\d]|\+).*)?")
_DECIMALS = re.compile(r"\d+[.,](\d+0)")


def read_ods(package: ZipFile, book: Book) -> None:
    hidden_styles: set[str | None] = set()
    number = 1
    parts = stream(package, "content.xml", book.file, {"table-row", "style"}, {"table"})
    for count, (name, element) in enumerate(parts):
        if count > limits.LINES:
            raise limits.exceeded(book.file, "survey_file.limit_lines", limits.LINES)
        if name == "style":
            if any(child.get(f"{_TABLE}display") == "false" for child in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
        elif name == "table":
            hidden = element.get(f"{_TABLE}style-name") in hidden_styles
            book.start(Sheet(element.get(f"{_TABLE}name"), hidden))
            number = 1
        else:
            times = _count(element, "number-rows-repeated")
            hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
            book.add(number, _cells(element, number, book), hidden=hidden, times=times)
            number += times


def _count(element: Element, attribute: str) -> int:
    given = element.get(_TABLE + attribute)
    return max(1, int(given)) if given else 1


def _cells(row: Element, number: int, book: Book) -> Cells:
    cells: Cells = {}
    place = 0
    for element in row:
        times = _count(element, "number-columns-repeated")
        # What lies under a merged cell cannot be seen, so it is not read.
        cell = "" if element.tag.endswith("covered-table-cell") else _value(element, number, book)
        if cell != "":
            if len(cells) + times > limits.COLUMNS:
                raise limits.exceeded(book.file, "survey_file.limit_columns", limits.COLUMNS)
            for step in range(times):
                cells[place + step] = cell
            down = _count(element, "number-rows-spanned") - 1
            across = _count(element, "number-columns-spanned") - 1
            if down or across:
                book.merge(Merge(number, place, number + down, place + across))
        place += times
    return cells


def _value(element: Element, number: int, book: Book) -> Cell:
    paragraphs = element.findall(f"{_TEXT}p")
    text = "\n".join("".join(_pieces(paragraph)) for paragraph in paragraphs).strip()
    match element.get(f"{_OFFICE}value-type"):
        case "float" | "currency" if not text.startswith(("#", "Err:")):
            return _shown(float(element.attrib[f"{_OFFICE}value"]), text)
        case "percentage":
            return shown_percent(float(element.attrib[f"{_OFFICE}value"]))
        case "date":
            return element.attrib[f"{_OFFICE}date-value"].partition("T")[0]
        case "time":
            return _DURATION.sub(r"\1:\2", element.attrib[f"{_OFFICE}time-value"])
        case "boolean":
            return element.attrib[f"{_OFFICE}boolean-value"].upper()
        case None if not paragraphs and (formula := element.get(f"{_TABLE}formula")):
            book.sheets[-1].uncalculated_rows.append(number)
            return formula.removeprefix("of:")
    return text or element.get(f"{_OFFICE}string-value", "")


def _shown(number: float, text: str) -> Cell:
    """With the words and zeros that its format adds, but not rounded by it."""
    if _AS_SHOWN.fullmatch(text):
        return text
    if (found := _WORDED.fullmatch(text)) and any(found.groups()):
        return f"{found[1] or ''}{plain_digits(number)}{found[2] or ''}"
    found = _DECIMALS.fullmatch(text)
    return shown_decimals(number, len(found[1])) if found else number


def _pieces(element: Element) -> Iterator[str]:
    yield _SPACING.get(element.tag) or element.text or ""
    for child in element:
        yield from _pieces(child)
        yield child.tail or ""
