"""XLSX and XLSM.

Read directly, because no library gives in one streaming pass all that can change a cell's
meaning: its format and font, merges, hidden parts, and a formula that has no stored result.
"""

import re
from dataclasses import dataclass
from functools import cache
from xml.etree.ElementTree import Element

from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.display import shown, shown_string, stored_number
from shoreup.engine.survey.formats.format_codes import BUILT_IN
from shoreup.engine.survey.formats.formulas import may_be_empty
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet, Merge
from shoreup.engine.survey.formats.package import Package, linked
from shoreup.engine.survey.formats.runs import PLAIN, Run, unstruck
from shoreup.engine.survey.formats.xlsx_pictures import add_floating, pictures_in_cells
from shoreup.engine.survey.formats.xml_parts import attributes, local
from shoreup.engine.text.cell import Cell

_TRUE = ("1", "true")
_FALSE = ("0", "false")
_ESCAPED = re.compile("_x([0-9A-F]{4})_")
_DIGITS = "$0123456789"
_NO_STYLE = ("", PLAIN)

# Plain text, or its pieces, each with its own font or else that of the cell.
_Text = str | list[tuple[str, Run | None]]


@dataclass(frozen=True, slots=True)
class _XlsxLookups:
    strings: list[_Text]
    # The number format and the font of each cell style.
    styles: dict[str, tuple[str, Run]]
    pictures: dict[str, bytes]
    from_1904: bool
    # A script that cannot calculate asks the spreadsheet to do so on opening.
    uncalculated: bool


def read_xlsx(package: Package, workbook: str, book: Book) -> None:
    links = package.links(workbook)
    sheets: dict[str, FileSheet] = {}
    settings: dict[str, str] = {}
    for name, element in package.stream(workbook, {"sheet", "workbookPr", "calcPr"}):
        given = attributes(element)
        if name != "sheet":
            settings |= given
        elif given.get("id"):  # A sheet of macros has no part.
            hidden = given.get("state", "visible") != "visible"
            sheets[links[given["id"]].part] = FileSheet(given["name"], hidden)
    lookups = _XlsxLookups(
        _strings(package, linked(links, "sharedStrings", "xl/sharedStrings.xml")),
        _styles(package, linked(links, "styles", "xl/styles.xml")),
        pictures_in_cells(package, links),
        settings.get("date1904") in _TRUE,
        settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcCompleted") in _FALSE,
    )
    for part, sheet in sheets.items():
        book.start(sheet)
        if part in package or not sheet.hidden:
            _read_sheet(package, part, book, lookups)
            add_floating(package, part, book)
            for _, one in package.stream(linked(package.links(part), "comments"), {"comment"}):
                text = "".join(run.text or "" for run in one.iterfind(".//{*}t"))
                book.comment(*_corner(one.attrib["ref"].partition(":")[0]), text)


def _measure(package: Package, part: str) -> int:
    """About how many rows and merges there are. Counting tags refuses a huge sheet unparsed."""
    items = rows = cells = 0
    with package.open(part) as source:
        while chunk := source.read(limits.MEGABYTE):
            items += chunk.count(b"<row") + chunk.count(b"<mergeCell ") + chunk.count(b"<col ")
            rows += chunk.count(b"</v></c></row>") + chunk.count(b"</is></c></row>")
            cells += chunk.count(b"</v>") + chunk.count(b"</is>")
            if rows > limits.ROWS:
                raise limits.exceeded(package.file, "survey_file.limit_rows", limits.ROWS)
            if cells > limits.CELLS:
                raise limits.exceeded(package.file, "survey_file.limit_cells", limits.CELLS)
    return items


def _strings(package: Package, part: str) -> list[_Text]:
    strings: list[_Text] = []
    for _, item in package.stream(part, {"si"}):
        if len(strings) == limits.CELLS:
            raise limits.exceeded(package.file, "survey_file.limit_cells", limits.CELLS)
        strings.append(_text(item))
    return strings


def _text(item: Element) -> _Text:
    """Plain or rich text, without its phonetic hints."""
    if len(item) == 1 and item[0].tag[-2:] == "}t":
        return _unescaped(item[0].text or "").strip()
    pieces: list[tuple[str, Run | None]] = []
    for run in (child for child in item if not child.tag.endswith("rPh")):
        text = "".join(part.text or "" for part in run.iter() if local(part.tag) == "t")
        font = run.find("{*}rPr")
        pieces.append((_unescaped(text), None if font is None else _font(font)))
    return pieces


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _font(element: Element) -> Run:
    given = {local(child.tag): child.get("val", "1") for child in element}
    position = given.get("vertAlign")
    return Run("", position == "superscript", position == "subscript", given.get("strike") in _TRUE)


def _styles(package: Package, part: str) -> dict[str, tuple[str, Run]]:
    groups = dict(package.stream(part, {"numFmts", "fonts", "cellXfs"}))
    codes = {str(number): code for number, code in BUILT_IN.items()}
    for entry in groups.get("numFmts", ()):
        if code := entry.get("formatCode"):
            codes[entry.get("numFmtId", "")] = code
    fonts = {str(place): _font(font) for place, font in enumerate(groups.get("fonts", ()))}
    return {
        str(place): (
            codes.get(one.get("numFmtId", ""), ""),
            fonts.get(one.get("fontId", ""), PLAIN),
        )
        for place, one in enumerate(groups.get("cellXfs", ()))
    }


def _read_sheet(package: Package, part: str, book: Book, lookups: _XlsxLookups) -> None:
    total = _measure(package, part)
    items = package.stream(part, {"row", "mergeCell", "col"})
    number = 0
    for count, (name, element) in enumerate(book.progress(items, "progress.opening", total)):
        if count > limits.LINES:
            raise limits.exceeded(book.file, "survey_file.limit_lines", limits.LINES)
        hidden = element.get("hidden") in _TRUE
        if name == "row":
            number = int(element.get("r", number + 1))
            cells = _cells(element, number, book, lookups)
            book.add(number, cells, hidden=hidden or element.get("ht") == "0")
        elif name == "mergeCell":
            corners = element.attrib["ref"].split(":")
            book.merge(Merge(*_corner(corners[0]), *_corner(corners[-1])))
        elif hidden or element.get("width") == "0":
            first, last = int(element.attrib["min"]), int(element.attrib["max"])
            book.sheets[-1].hidden_columns.append(range(first - 1, last))


def _cells(row: Element, number: int, book: Book, lookups: _XlsxLookups) -> Cells:
    namespace = row.tag.removesuffix("row")
    value_tag, formula_tag, inline_tag = f"{namespace}v", f"{namespace}f", f"{namespace}is"
    cells: Cells = {}
    place = -1
    for element in row:
        reference = element.get("r")
        place = _place(reference.rstrip(_DIGITS)) if reference else place + 1
        if not len(element):
            continue
        stored, formula = element.findtext(value_tag), element.findtext(formula_tag)
        if (picture := _picture(element, formula, lookups)) is not None:
            book.picture(number, place, picture)
            continue
        code, font = lookups.styles.get(element.get("s", "0"), _NO_STYLE)
        content: _Text | float = ""
        if (inline := element.find(inline_tag)) is not None and len(inline):
            content = _text(inline)
        elif formula is not None and _has_no_result(formula, stored, element, lookups):
            content = f"={formula or reference}"
            book.uncalculated(number)
        elif stored:
            content = _value(stored, element.get("t", "n"), lookups)
        cell = _shown(content, code, font, lookups.from_1904)
        if (cell := unstruck(cell, font, book, number, place)) != "":
            cells[place] = cell
    return cells


def _picture(element: Element, formula: str | None, lookups: _XlsxLookups) -> bytes | None:
    if formula and "DISPIMG(" in formula:  # WPS Office keeps these in a part of its own.
        return b""
    return lookups.pictures.get(element.get("vm", "")) if lookups.pictures else None


def _has_no_result(
    formula: str, stored: str | None, element: Element, lookups: _XlsxLookups
) -> bool:
    if stored:
        return lookups.uncalculated and stored in ("0", "0.0")
    is_empty_text = stored is not None and element.get("t") == "str"
    return lookups.uncalculated or not (is_empty_text and may_be_empty(formula))


def _shown(content: _Text | float, code: str, font: Run, from_1904: bool) -> Cell | list[Run]:
    if isinstance(content, list):
        return [(own or font)._replace(text=text) for text, own in content]
    if not code:
        return content
    if isinstance(content, str):
        return shown_string(content, code)
    return shown(content, code, from_1904=from_1904)


@cache
def _place(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters := letters.lstrip("$")):
        raise ValueError(letters)
    return sum((ord(one) - 64) * 26**at for at, one in enumerate(reversed(letters.upper()))) - 1


def _corner(reference: str) -> tuple[int, int]:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :].lstrip("$")), _place(letters)


def _value(stored: str, kind: str, lookups: _XlsxLookups) -> _Text | float:
    match kind:
        case "s":
            return lookups.strings[int(stored)]
        case "n" if (number := stored_number(stored)) is not None:
            return number
        case "b":
            return "TRUE" if stored in _TRUE else "FALSE"
        case "d":
            return stored.partition("T")[0]
    return stored.strip()
