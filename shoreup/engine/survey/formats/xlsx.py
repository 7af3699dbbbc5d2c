"""XLSX and XLSM.

Read directly, because no library gives in one streaming pass all that can change a cell's
meaning: its format, merges, hidden rows, and a formula that has no stored result.
"""

import posixpath
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import column_index_from_string, coordinate_to_tuple

from shoreup.engine.survey import limits
from shoreup.engine.survey.formats.display import shown
from shoreup.engine.survey.formats.xml_parts import local, stream
from shoreup.engine.survey.grid import Book, Cells, Merge, Sheet
from shoreup.engine.text.cell import Cell

_TRUE = ("1", "true")
_ESCAPED = re.compile("_x([0-9A-F]{4})_")


@dataclass(frozen=True, slots=True)
class _Lookups:
    strings: list[str]
    formats: dict[str, str]
    from_1904: bool


def read_xlsx(package: ZipFile, book: Book) -> None:
    links = stream(package, "xl/_rels/workbook.xml.rels", book.file, {"Relationship"})
    parts: dict[str, str] = {}
    for _, link in links:
        # Each part is found by its id and, for the single ones, by the last word of its type.
        path = posixpath.normpath(posixpath.join("/xl", link.attrib["Target"]))[1:]
        parts[link.attrib["Id"]] = parts[posixpath.basename(link.attrib["Type"])] = path
    sheets: dict[str, Sheet] = {}
    from_1904 = False
    for name, element in stream(package, "xl/workbook.xml", book.file, {"sheet", "workbookPr"}):
        given = {local(key): value for key, value in element.items()}
        if name == "workbookPr":
            from_1904 |= given.get("date1904") in _TRUE
        else:
            hidden = given.get("state", "visible") != "visible"
            sheets[parts[given["id"]]] = Sheet(given["name"], hidden)
    lookups = _Lookups(
        _strings(package, parts.get("sharedStrings"), book.file),
        _formats(package, parts.get("styles"), book.file),
        from_1904,
    )
    for part, sheet in sheets.items():
        total = _measure(package, part, book.file)
        items = stream(package, part, book.file, {"row", "mergeCell"})
        _read_sheet(
            book.progress(items, "progress.opening", total), book.start(sheet), book, lookups
        )


def _measure(package: ZipFile, part: str, file: str) -> int:
    """About how many rows and merges there are. Counting tags refuses a huge sheet unparsed."""
    items = rows = cells = 0
    with package.open(part) as source:
        while chunk := source.read(limits.MEGABYTE):
            items += chunk.count(b"<row") + chunk.count(b"<mergeCell ")
            rows += chunk.count(b"</v></c></row>") + chunk.count(b"</is></c></row>")
            cells += chunk.count(b"</v>") + chunk.count(b"</is>")
            if rows > limits.ROWS:
                raise limits.exceeded(file, "survey_file.limit_rows", limits.ROWS)
            if cells > limits.CELLS:
                raise limits.exceeded(file, "survey_file.limit_cells", limits.CELLS)
    return items


def _strings(package: ZipFile, part: str | None, file: str) -> list[str]:
    strings: list[str] = []
    for _, item in stream(package, part, file, {"si"}) if part else ():
        if len(strings) == limits.CELLS:
            raise limits.exceeded(file, "survey_file.limit_cells", limits.CELLS)
        strings.append(_text(item))
    return strings


def _text(item: Element) -> str:
    """Plain or rich text, without its phonetic hints."""
    runs = (child for child in item if not child.tag.endswith("rPh"))
    text = "".join(part.text or "" for run in runs for part in run.iter() if part.tag[-2:] == "}t")
    if "_x" in text:
        text = _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text)
    return text.strip()


def _formats(package: ZipFile, part: str | None, file: str) -> dict[str, str]:
    """The number format of each cell style that has one."""
    codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    styles: list[str] = []
    for name, group in stream(package, part, file, {"numFmts", "cellXfs"}) if part else ():
        if name == "numFmts":
            codes |= {entry.attrib["numFmtId"]: entry.attrib["formatCode"] for entry in group}
        else:
            styles = [style.get("numFmtId", "0") for style in group]
    return {str(place): codes[style] for place, style in enumerate(styles) if style in codes}


def _read_sheet(
    items: Iterable[tuple[str, Element]], sheet: Sheet, book: Book, lookups: _Lookups
) -> None:
    number = 0
    for count, (name, element) in enumerate(items):
        if count > limits.LINES:
            raise limits.exceeded(book.file, "survey_file.limit_lines", limits.LINES)
        if name == "mergeCell":
            corners = element.attrib["ref"].split(":")
            top, left = coordinate_to_tuple(corners[0])
            bottom, right = coordinate_to_tuple(corners[-1])
            book.merge(Merge(top, left - 1, bottom, right - 1))
            continue
        number = int(element.get("r", number + 1))
        cells, uncalculated = _cells(element, lookups)
        book.add(number, cells, hidden=element.get("hidden") in _TRUE)
        if uncalculated:
            sheet.uncalculated_rows.append(number)


def _cells(row: Element, lookups: _Lookups) -> tuple[Cells, bool]:
    namespace = row.tag.removesuffix("row")
    value_tag, formula_tag, inline_tag = f"{namespace}v", f"{namespace}f", f"{namespace}is"
    cells: Cells = {}
    uncalculated = False
    place = -1
    for element in row:
        reference = element.get("r")
        place = _place(reference.rstrip("0123456789")) if reference else place + 1
        cell: Cell = ""
        if stored := element.findtext(value_tag):
            cell = _value(stored, element, lookups)
        elif (inline := element.find(inline_tag)) is not None:
            cell = _text(inline)
        elif (formula := element.findtext(formula_tag)) is not None and element.get("t") != "str":
            cell, uncalculated = f"={formula or reference}", True
        if cell != "":
            cells[place] = cell
    return cells, uncalculated


@cache
def _place(letters: str) -> int:
    return column_index_from_string(letters) - 1


def _value(stored: str, element: Element, lookups: _Lookups) -> Cell:
    match element.get("t", "n"):
        case "s":
            return lookups.strings[int(stored)]
        case "n":
            code = lookups.formats.get(element.get("s", "0"), "")
            return shown(float(stored), code, from_1904=lookups.from_1904)
        case "b":
            return "TRUE" if stored in _TRUE else "FALSE"
        case "d":
            return stored.partition("T")[0]
    return stored.strip()
