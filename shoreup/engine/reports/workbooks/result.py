"""The flat tables as a workbook, streamed row by row."""

import io
import math
import textwrap
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, BinaryIO

from shoreup.engine.base.wording import Speaker
from shoreup.engine.reports.content.blocks import (
    Badge,
    Cell,
    Link,
    Number,
    Styled,
    TableColumn,
    span_text,
    spans,
)
from shoreup.engine.reports.content.flat import CellFormula, FlatTable, flat_tables
from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.markup import link_target, printable

# Excel's limits: rows under a header, and characters in a cell with a margin for a mark.
MOST_ROWS = 1_048_575
_MOST_CHARACTERS = 32_000
_MOST_ELEMENTS_IN_MEMORY = 2000
_A4 = 9
_LETTERS_ON_A_PAGE = 240
_LINE_POINTS, _TALLEST_ROW_POINTS = 12, 409
_FONT = {"font_name": "Arial", "font_size": 9}
_FILLS = {
    **dict.fromkeys(("total", "emergency"), "#F0A9A1"),
    "severe": "#FBE3E0",
    **dict.fromkeys(("moderate", "limited"), "#FDF0D5"),
    **dict.fromkeys(("light", "serviceable"), "#F4F7E6"),
}


def write_excel(report: Report, file: BinaryIO, scratch: Path) -> None:
    is_small = len(report.entries) <= _MOST_ELEMENTS_IN_MEMORY
    write_tables(flat_tables(report), report.name, report.say, file, scratch, is_small)


def write_tables(
    tables: Iterable[FlatTable],
    title: str,
    say: Speaker,
    file: BinaryIO,
    scratch: Path,
    is_small: bool,
) -> None:
    import xlsxwriter  # type: ignore[import-untyped]

    options = {
        "in_memory" if is_small else "constant_memory": True,
        "tmpdir": scratch,
        "use_zip64": True,
        "default_format_properties": _FONT,
    }
    # XlsxWriter leaves its archive open when a write fails, so the disk is written to from here.
    packed = io.BytesIO()
    book = xlsxwriter.Workbook(packed, options)
    try:
        book.set_properties({"title": printable(title), "author": "shoreup"})
        writer = _Writer(book, say)
        for table in tables:
            writer.add(table)
        book.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
    finally:
        # Windows would not remove the rows' scratch files while they are open.
        for sheet in book.worksheets():
            if sheet.row_data_fh:
                with suppress(OSError):
                    sheet.row_data_fh.close()
    file.write(packed.getbuffer())


class _Writer:
    def __init__(self, book: Any, say: Speaker) -> None:
        self.book = book
        self.say = say
        self.style = cache(self._new_style)
        self._number_style = cache(self._new_number_style)
        # Most cells repeat others.
        self._worded = lru_cache(maxsize=4096)(self._word)

    def add(self, table: FlatTable) -> None:
        """A table longer than a sheet goes on over further sheets."""
        # The filter's button takes about three letters.
        widths = [
            max(c.width, *(len(word) + 3 for word in c.title.split(" "))) for c in table.columns
        ]
        sheet, row, sheets = self._new_sheet(table.name, table.columns, widths), 0, 1
        for cells in table.rows:
            if row == MOST_ROWS:
                sheet.autofilter(0, 0, row, len(widths) - 1)
                row, sheets = 0, sheets + 1
                sheet = self._new_sheet(f"{table.name} {sheets}", table.columns, widths)
            row += 1
            texts = [self._write(sheet, row, column, cell) for column, cell in enumerate(cells)]
            _fit_height(sheet, row, texts, widths)
        sheet.autofilter(0, 0, row, len(widths) - 1)
        # Outside the filter, so that sorting leaves a total where it is.
        for below, cells in enumerate(table.footer, row + 2):
            texts = [self._write(sheet, below, column, cell) for column, cell in enumerate(cells)]
            _fit_height(sheet, below, texts, widths)

    def _new_sheet(self, name: str, columns: Sequence[TableColumn], widths: list[int]) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.fit_to_pages(math.ceil(sum(widths) / _LETTERS_ON_A_PAGE), 0)
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)
        sheet.hide_gridlines(0)
        sheet.set_footer("&L&A&R&P / &N")
        header = self.style(bold=True, bg_color="#DDE3EA", bottom=1)
        for at, column in enumerate(columns):
            sheet.set_column(at, at, widths[at])
            sheet.write_string(0, at, self._held(column.title), header)
        titles = [textwrap.fill(c.title, w - 3) for c, w in zip(columns, widths, strict=True)]
        _fit_height(sheet, 0, titles, widths)
        return sheet

    def _write(self, sheet: Any, row: int, column: int, cell: Cell | CellFormula) -> str:
        """Write a cell, and return the text that its row has to make room for."""
        if not cell:
            return ""
        if isinstance(cell, CellFormula):
            style = self.style(num_format="#,##0.00", align="right", indent=1, bold=True)
            shown = "" if cell.value is None else cell.value
            sheet.write_formula(row, column, cell.text, style, shown)
            return ""
        if isinstance(cell, Number) and math.isfinite(cell.value):
            sheet.write_number(row, column, cell.value, self._number_style(cell.decimals))
            return ""
        if isinstance(cell, Link) and cell.file:
            sheet.write_url(row, column, f"external:{link_target(cell.file)}")
        text, style = self._worded(cell)
        if text:
            sheet.write_string(row, column, text, style)
        return text

    def _new_number_style(self, decimals: int) -> Any:
        return self.style(num_format=f"0.{'0' * decimals}".rstrip("."), align="right", indent=1)

    def _word(self, cell: Cell) -> tuple[str, Any]:
        lines = spans(cell)
        text = self._held("\n".join(map(span_text, lines)))
        looks: dict[str, object] = {}
        if isinstance(cell, Badge) and cell.grade in _FILLS:
            looks = {"bg_color": _FILLS[cell.grade]}
        elif isinstance(cell, Link) and cell.file:
            looks = {"font_color": "#1B5A96", "underline": 1}
        elif any(alerts := [isinstance(s, Styled) and s.style == "alert" for s in lines]):
            # Red alone prints paler than black.
            looks = {"font_color": "#A62018", "bold": all(alerts)}
        if text.lstrip()[:1] in ("=", "+", "-", "@"):
            # Without the prefix, Excel would take it for a formula once the cell is edited.
            looks["quote_prefix"] = True
        return text, self.style(**looks)

    def _held(self, text: str) -> str:
        """As a cell can hold it."""
        text = printable(text)
        if len(text) > _MOST_CHARACTERS // 2 and len(text.encode("utf-16")) > 2 * _MOST_CHARACTERS:
            kept = text.encode("utf-16")[: 2 * _MOST_CHARACTERS].decode("utf-16", "ignore")
            text = f"{kept}… {self.say('report_table.cut')}"
        if text.startswith("<r>") and text.endswith("</r>"):
            text += " "  # XlsxWriter would pass it on as its own rich-text XML.
        return text

    def _new_style(self, **looks: object) -> Any:
        return self.book.add_format({"valign": "top", "text_wrap": True, **looks})


def _fit_height(sheet: Any, row: int, texts: list[str], widths: list[int]) -> None:
    """LibreOffice does not make room for wrapped text by itself."""
    lines = max(map(_lines, texts, widths))
    if lines > 1:
        sheet.set_row(row, min(lines * _LINE_POINTS + 3, _TALLEST_ROW_POINTS))


@lru_cache(maxsize=4096)
def _lines(text: str, width: int) -> int:
    return sum(1 + len(line) // width for line in text.split("\n"))
