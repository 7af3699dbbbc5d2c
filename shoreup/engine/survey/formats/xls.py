"""Excel 97-2003 workbooks."""

import io
from typing import Any

import xlrd  # type: ignore[import-untyped]

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.survey.formats.display import shown
from shoreup.engine.survey.grid import Book, Merge, Sheet
from shoreup.engine.text.cell import Cell


def read_xls(content: bytes, book: Book) -> None:
    try:
        workbook = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        for place in range(workbook.nsheets):
            _read_sheet(workbook, workbook.sheet_by_index(place), book)
            workbook.unload_sheet(place)
    except ShoreupError:
        raise
    except Exception:  # On a damaged file xlrd raises anything from AssertionError to struct.error.
        raise ShoreupError(message("survey_file.damaged", file=book.file)) from None


def _read_sheet(workbook: Any, sheet: Any, book: Book) -> None:
    book.start(Sheet(sheet.name, hidden=sheet.visibility != 0))
    for index in range(sheet.nrows):
        values = (_value(workbook, cell) for cell in sheet.row(index))
        hidden = index in sheet.rowinfo_map and bool(sheet.rowinfo_map[index].hidden)
        cells = {place: cell for place, cell in enumerate(values) if cell != ""}
        book.add(index + 1, cells, hidden=hidden)
    for top, below, left, beyond in sheet.merged_cells:
        book.merge(Merge(top + 1, left, below, beyond - 1))


def _value(workbook: Any, cell: Any) -> Cell:
    match cell.ctype:
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
            style = workbook.format_map.get(workbook.xf_list[cell.xf_index].format_key)
            code = (style and style.format_str) or ""
            return shown(float(cell.value), code, from_1904=workbook.datemode == 1)
        case xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        case xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
    return str(cell.value).strip()
