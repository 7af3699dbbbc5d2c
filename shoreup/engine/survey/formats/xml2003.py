"""Excel's XML Spreadsheet 2003, which many programs export under the name .xls."""

from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element

from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.display import shown, shown_string, stored_number
from shoreup.engine.survey.formats.formulas import may_be_empty
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet, Merge
from shoreup.engine.survey.formats.runs import PLAIN, Run, tagged, unstruck
from shoreup.engine.survey.formats.xml_parts import attributes, local, stream
from shoreup.engine.text.cell import Cell

_NAMED_FORMATS = {
    **dict.fromkeys(("General Number", "Scientific", "Currency", "Euro Currency"), ""),
    **dict.fromkeys(("Fixed", "Standard"), "0.00"),
    **dict.fromkeys(("General Date", "Long Date", "Medium Date", "Short Date"), "d"),
    **dict.fromkeys(("Long Time", "Medium Time", "Short Time"), "h"),
    **dict.fromkeys(("Yes/No", "True/False", "On/Off"), '"TRUE";"TRUE";"FALSE"'),
    "Percent": "0%",
}
_DAY_OF_BARE_TIMES = "1899-12-31"

_Style = tuple[str, Run]


def read_xml2003(source: IO[bytes], book: Book) -> None:
    styles: dict[str | None, _Style] = {}
    columns: list[tuple[range, str]] = []
    number = place = 0
    elements = stream(source, book.file, {"Style", "Column", "Row", "Visible"}, {"Worksheet"})
    for count, (name, element) in enumerate(elements):
        if count > limits.LINES:
            raise limits.exceeded(book.file, "survey_file.limit_lines", limits.LINES)
        given = attributes(element)
        hidden, more = given.get("Hidden") == "1", int(given.get("Span", 0))
        if name == "Style":
            styles[given.get("ID")] = _style(element, styles.get(given.get("Parent")))
        elif name == "Worksheet":
            book.start(FileSheet(given.get("Name")))
            number, place, columns = 0, 0, []
        elif name == "Visible":
            book.sheets[-1].hidden = "Hidden" in (element.text or "")
        elif name == "Column":
            first = int(given.get("Index", place + 1)) - 1
            place = first + more + 1
            columns.append((range(first, place), given.get("StyleID", "Default")))
            book.sheets[-1].hidden_columns += [columns[-1][0]] * hidden
        else:
            number = int(given.get("Index", number + 1))
            book.add(number, _cells(element, number, styles, columns, book), hidden=hidden)
            number += more


def _style(element: Element, parent: _Style | None) -> _Style:
    code, font = parent or ("", PLAIN)
    for child in element:
        given = attributes(child)
        if local(child.tag) == "NumberFormat":
            code = given.get("Format", "")
        elif local(child.tag) == "Font":
            font = font._replace(struck=given.get("StrikeThrough") == "1")
    return _NAMED_FORMATS.get(code, code), font


def _cells(
    row: Element,
    number: int,
    styles: dict[str | None, _Style],
    columns: list[tuple[range, str]],
    book: Book,
) -> Cells:
    cells: Cells = {}
    place = -1
    for element in row.iterfind("{*}Cell"):
        given = attributes(row) | {"Index": str(place + 2)} | attributes(element)
        place = int(given["Index"]) - 1
        style = given.get("StyleID") or next((one for at, one in columns if place in at), None)
        code, font = styles.get(style or "Default", ("", PLAIN))
        data, formula = element.find("{*}Data"), given.get("Formula")
        content = "" if data is None else _content(data, code)
        if formula and content == "" and (data is None or not may_be_empty(formula)):
            content = formula
            book.uncalculated(number)
        if (cell := unstruck(content, font, book, number, place)) != "":
            cells[place] = cell
        for comment in element.iterfind("{*}Comment"):
            book.comment(number, place, "".join(comment.itertext()))
        down, across = int(given.get("MergeDown", 0)), int(given.get("MergeAcross", 0))
        if down or across:
            book.merge(Merge(number, place, number + down, place + across))
        place += across
    return cells


def _content(data: Element, code: str) -> Cell | list[Run]:
    if len(data):
        # Rich text says for itself what is struck out.
        return list(_runs(data, PLAIN))
    text = (data.text or "").strip()
    match attributes(data).get("Type"):
        case "Number" if (number := stored_number(text)) is not None:
            return shown(number, code)
        case "Boolean":
            return "TRUE" if text == "1" else "FALSE"
        case "DateTime":
            day, _, time = text.partition("T")
            return time[:5].removeprefix("0") if day == _DAY_OF_BARE_TIMES else day
    return shown_string(text, code)


def _runs(element: Element, font: Run) -> Iterator[Run]:
    font = tagged(font, local(element.tag))
    yield font._replace(text=element.text or "")
    for child in element:
        yield from _runs(child, font)
        yield font._replace(text=child.tail or "")
