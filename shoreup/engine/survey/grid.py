"""What every file format is read into: sheets of numbered rows of filled cells."""

from bisect import bisect_right
from dataclasses import dataclass, field
from typing import NamedTuple

from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.survey import limits
from shoreup.engine.text.cell import Cell

Cells = dict[int, Cell]


class Row(NamedTuple):
    number: int
    cells: Cells


class Merge(NamedTuple):
    """A merged range, both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(slots=True)
class Sheet:
    name: str | None = None
    hidden: bool = False
    rows: list[Row] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    uncalculated_rows: list[int] = field(default_factory=list)
    # Only for delimited text: the separator, and the number of fields in each row.
    separator: str = ""
    widths: dict[int, int] = field(default_factory=dict)


class Book:
    """Collects the sheets of one file, and stops at the first limit that it passes."""

    def __init__(self, file: str, progress: Progress = SILENT) -> None:
        self.file = file
        self.progress = progress
        self.sheets: list[Sheet] = []
        self._rows = 0
        self._cells = 0

    def start(self, sheet: Sheet) -> Sheet:
        if len(self.sheets) == limits.SHEETS:
            raise limits.exceeded(self.file, "survey_file.limit_sheets", limits.SHEETS)
        self.sheets.append(sheet)
        return sheet

    def add(self, number: int, cells: Cells, *, hidden: bool = False, times: int = 1) -> None:
        """Add a row to the latest sheet, or the same row several `times` over."""
        if not cells:
            return
        self._rows += times
        if self._rows > limits.ROWS:
            raise limits.exceeded(self.file, "survey_file.limit_rows", limits.ROWS)
        if len(cells) > limits.COLUMNS:
            raise limits.exceeded(self.file, "survey_file.limit_columns", limits.COLUMNS)
        self._count_cells(len(cells) * times)
        for cell in cells.values():
            if isinstance(cell, str) and len(cell) > limits.CELL_LENGTH:
                raise self.too_long(number)
        sheet = self.sheets[-1]
        sheet.rows.append(Row(number, cells))
        if times > 1:
            sheet.rows += (Row(number + step, dict(cells)) for step in range(1, times))
        if hidden:
            sheet.hidden_rows += range(number, number + times)

    def merge(self, merge: Merge) -> None:
        self._count_cells(1)
        self.sheets[-1].merges.append(merge)

    def fill_merges(self) -> None:
        """A cell that is merged downwards holds for every filled row beside it."""
        for sheet in self.sheets:
            numbers = [row.number for row in sheet.rows] if sheet.merges else []
            for merge in sheet.merges:
                after = bisect_right(numbers, merge.top)
                if not after or numbers[after - 1] != merge.top:
                    continue
                cell = sheet.rows[after - 1].cells.get(merge.left)
                if cell is not None:
                    beside = sheet.rows[after : bisect_right(numbers, merge.bottom)]
                    self._count_cells(len(beside))
                    for row in beside:
                        row.cells[merge.left] = cell

    def too_long(self, row: int) -> Exception:
        return limits.exceeded(f"{self.file}:{row}", "survey_file.limit_cell", limits.CELL_LENGTH)

    def _count_cells(self, more: int) -> None:
        self._cells += more
        if self._cells > limits.CELLS:
            raise limits.exceeded(self.file, "survey_file.limit_cells", limits.CELLS)
