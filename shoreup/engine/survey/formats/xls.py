"""Excel 95 and 97-2003 workbooks."""

import io
from collections.abc import Callable
from typing import Any

import xlrd  # type: ignore[import-untyped]

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.survey.formats.decoding import code_page
from shoreup.engine.survey.formats.display import shown, shown_string
from shoreup.engine.survey.formats.format_codes import BUILT_IN
from shoreup.engine.survey.formats.grid import Book, Cells, FileSheet, Merge
from shoreup.engine.survey.formats.runs import PLAIN, Run, split_runs, unstruck
from shoreup.engine.survey.formats.xls_records import scan_sheet
from shoreup.engine.text.cell import Cell

_FIRST_UNICODE = 80
_CYRILLIC_FONT = 204
# None, ASCII and Western: what a program writes that takes no thought for the alphabet.
_CARELESS_PAGES = (None, 367, 1252, 32769)
_BYTES_AS_THEY_ARE = "latin-1"
_NUMBERS = (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE)


class _Lenient(bytes):
    """Decodes half of a surrogate pair, as a program that cuts a text short leaves it."""

    def __getitem__(self, at: Any) -> Any:
        found = super().__getitem__(at)
        return _Lenient(found) if isinstance(found, bytes) else found

    def decode(self, encoding: str = "utf-8", errors: str = "replace") -> str:
        return super().decode(encoding, errors)


def read_xls(stream: bytes, book: Book) -> None:
    """`stream` holds the workbook's records, out of their container."""
    try:
        try:
            workbook, sheets = _open(stream)
        except UnicodeDecodeError:
            workbook, sheets = _open(_Lenient(stream))
        recode = _recoder(workbook, sheets)
        for place, sheet in enumerate(sheets):
            book.start(FileSheet(recode(sheet.name, None), hidden=sheet.visibility != 0))
            start = next(iter(workbook._sh_abs_posn[place:]), 0)
            _read_sheet(workbook, sheet, scan_sheet(stream, start, book), recode, book)
    except ShoreupError:
        raise
    except Exception as error:  # xlrd raises anything from AssertionError to struct.error.
        raise ValueError(book.file) from error


def _open(stream: bytes, encoding: str | None = None) -> tuple[Any, list[Any]]:
    workbook = xlrd.open_workbook_xls(
        file_contents=stream,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
        encoding_override=encoding,
    )
    careless = workbook.biff_version < _FIRST_UNICODE and workbook.codepage in _CARELESS_PAGES
    if careless and not encoding:
        return _open(stream, _BYTES_AS_THEY_ARE)
    return workbook, workbook.sheets()


def _recoder(workbook: Any, sheets: list[Any]) -> Callable[[str, Any], str]:
    """Before Excel 97 a text was bytes, and its font said in which alphabet."""
    if not workbook.encoding_override:
        return lambda text, _: text
    texts = (
        cell.value
        for sheet in sheets
        for row in sheet.get_rows()
        for cell in row
        if cell.ctype == xlrd.XL_CELL_TEXT and _font(workbook, cell).character_set != _CYRILLIC_FONT
    )
    usual = code_page(";".join(texts).encode(_BYTES_AS_THEY_ARE, "replace"))

    def recode(text: str, font: Any) -> str:
        page = "cp1251" if font and font.character_set == _CYRILLIC_FONT else usual
        return text.encode(_BYTES_AS_THEY_ARE, "replace").decode(page, "replace")

    return recode


def _font(workbook: Any, cell: Any) -> Any:
    return _font_at(workbook, workbook.xf_list[cell.xf_index].font_index)


def _font_at(workbook: Any, index: int) -> Any:
    return workbook.font_list[index] if index < len(workbook.font_list) else xlrd.formatting.Font()


def _run(font: Any) -> Run:
    if not (font.escapement or font.struck_out):
        return PLAIN
    return Run("", font.escapement == 1, font.escapement == 2, bool(font.struck_out))


def _read_sheet(
    workbook: Any,
    sheet: Any,
    uncalculated: set[tuple[int, int]],
    recode: Callable[[str, Any], str],
    book: Book,
) -> None:
    for index in range(sheet.nrows):
        cells: Cells = {}
        for place, cell in enumerate(sheet.row(index)):
            if (index, place) in uncalculated:
                cells[place] = "=…"
                book.uncalculated(index + 1)
            elif cell.value != "":
                starts = sheet.rich_text_runlist_map.get((index, place), ())
                font = _font(workbook, cell)
                content = _content(workbook, cell, font, starts, recode)
                if (value := unstruck(content, _run(font), book, index + 1, place)) != "":
                    cells[place] = value
        hidden = index in sheet.rowinfo_map and bool(sheet.rowinfo_map[index].hidden)
        book.add(index + 1, cells, hidden=hidden)
    for top, below, left, beyond in sheet.merged_cells:
        book.merge(Merge(top + 1, left, below, beyond - 1))
    for (index, place), note in sheet.cell_note_map.items():
        book.comment(index + 1, place, recode(note.text, None))
    book.sheets[-1].hidden_columns += (
        range(place, place + 1)
        for place, column in sheet.colinfo_map.items()
        if column.hidden or not column.width
    )


def _content(
    workbook: Any, cell: Any, font: Any, starts: Any, recode: Callable[[str, Any], str]
) -> Cell | list[Run]:
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    number = workbook.xf_list[cell.xf_index].format_key
    style = workbook.format_map.get(number)
    code = recode((style and style.format_str) or BUILT_IN.get(number, ""), font)
    if cell.ctype in _NUMBERS:
        return shown(float(cell.value), code, from_1904=workbook.datemode == 1)
    text = recode(cell.value, font)
    if not starts:
        return shown_string(text.strip(), code)
    return split_runs(text, [(at, _run(_font_at(workbook, one))) for at, one in starts], _run(font))
