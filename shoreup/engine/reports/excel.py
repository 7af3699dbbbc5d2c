"""The flat tables as a workbook, streamed row by row."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any, BinaryIO

from shoreup.engine.reports.content.blocks import (
    Badge,
    Cell,
    Column,
    Number,
    Styled,
    span_text,
    spans,
)
from shoreup.engine.reports.content.flat import FlatTable, flat_tables
from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.markup import printable

# Excel's limits: rows under a header, and characters in a cell with a margin for a mark.
MOST_ROWS = 1_048_575
_MOST_CHARACTERS = 32_000
_A4 = 9
_DEGREE_FILLS = {"total": "#F0A9A1", "severe": "#FBE3E0", "moderate": "#FDF0D5", "light": "#F4F7E6"}


def write_excel(report: Report, file: BinaryIO) -> None:
    import xlsxwriter  # type: ignore[import-untyped]

    with xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True}) as book:
        book.set_properties({"title": printable(report.name), "author": "shoreup"})
        writer = _Writer(book, report)
        for table in flat_tables(report):
            writer.add(table)


class _Writer:
    def __init__(self, book: Any, report: Report) -> None:
        self.book = book
        self.voice = report.voice
        self.style = cache(self._new_style)

    def add(self, table: FlatTable) -> None:
        """A table longer than a sheet goes on over further sheets."""
        sheet, row, sheets = self._new_sheet(table.name, table.columns), 0, 1
        last_column = len(table.columns) - 1
        for cells in table.rows:
            if row == MOST_ROWS:
                sheet.autofilter(0, 0, row, last_column)
                row, sheets = 0, sheets + 1
                sheet = self._new_sheet(f"{table.name} {sheets}", table.columns)
            row += 1
            for column, cell in enumerate(cells):
                if cell:
                    self._write(sheet, row, column, cell)
        sheet.autofilter(0, 0, row, last_column)

    def _new_sheet(self, name: str, columns: Sequence[Column]) -> Any:
        sheet = self.book.add_worksheet(name)
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.fit_to_pages(math.ceil(sum(column.width for column in columns) / 230), 0)
        sheet.repeat_rows(0)
        sheet.repeat_columns(0)
        sheet.hide_gridlines(0)
        sheet.set_footer("&L&A&R&P / &N")
        header = self.style(bold=True, bg_color="#DDE3EA", bottom=1)
        for at, column in enumerate(columns):
            # The filter's button takes about three letters.
            longest_word = max(map(len, column.title.split()), default=0)
            sheet.set_column(at, at, max(column.width, longest_word + 3))
            self._write_text(sheet, 0, at, column.title, header)
        return sheet

    def _write(self, sheet: Any, row: int, column: int, cell: Cell) -> None:
        if isinstance(cell, Number) and math.isfinite(cell.value):
            shown = f"0.{'0' * cell.decimals}".rstrip(".")
            sheet.write_number(row, column, cell.value, self.style(num_format=shown))
            return
        text = cell if isinstance(cell, str) else "\n".join(map(span_text, spans(cell)))
        looks: dict[str, object] = {}
        if isinstance(cell, Badge) and cell.degree in _DEGREE_FILLS:
            looks = {"bg_color": _DEGREE_FILLS[cell.degree]}
        elif any(isinstance(span, Styled) and span.style == "alert" for span in spans(cell)):
            looks = {"font_color": "#A62018"}
        if text.lstrip()[:1] in ("=", "+", "-", "@"):
            # Without the prefix, Excel would take it for a formula once the cell is edited.
            looks["quote_prefix"] = True
        if text:
            self._write_text(sheet, row, column, text, self.style(**looks))

    def _write_text(self, sheet: Any, row: int, column: int, text: str, style: Any) -> None:
        text = printable(text)
        if len(text) > _MOST_CHARACTERS // 2 and len(text.encode("utf-16")) > 2 * _MOST_CHARACTERS:
            kept = text.encode("utf-16")[: 2 * _MOST_CHARACTERS].decode("utf-16", "ignore")
            text = f"{kept}… {self.voice('report_table.cut')}"
        if text.startswith("<r>") and text.endswith("</r>"):
            text += " "  # XlsxWriter would pass it on as its own rich-text XML.
        sheet.write_string(row, column, text, style)

    def _new_style(self, **looks: object) -> Any:
        return self.book.add_format({"valign": "top", "text_wrap": True, **looks})
