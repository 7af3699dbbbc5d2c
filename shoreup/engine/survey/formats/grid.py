"""What every file format is read into: sheets of numbered rows of filled cells."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.survey.formats import limits
from shoreup.engine.text.cell import Cell, Concealed, plain_digits

Cells = dict[int, Cell]
# Why a text that is in a cell is not read, or is read though it cannot be seen.
Unseen = Literal["struck", "covered", "concealed", "comment"]

_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def letters(place: int) -> str:
    """A column's letters in a spreadsheet."""
    before, last = divmod(place, len(_LETTERS))
    return (letters(before - 1) if before else "") + _LETTERS[last]


class Row(NamedTuple):
    number: int
    cells: Cells


class Merge(NamedTuple):
    """A merged range, both ends included."""

    top: int
    left: int
    bottom: int
    right: int


class Aside(NamedTuple):
    """A text that a cell holds and does not plainly show."""

    place: int
    why: Unseen
    text: str


@dataclass(slots=True)
class FileSheet:
    name: str | None = None
    hidden: bool = False
    rows: list[Row] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    uncalculated_rows: list[int] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    # By row and left column: the right column of each range that is merged sideways.
    spans: dict[tuple[int, int], int] = field(default_factory=dict)
    # The cells, by row and column, that repeat a cell merged downwards.
    carried: set[tuple[int, int]] = field(default_factory=set)
    asides: dict[int, list[Aside]] = field(default_factory=dict)
    # By row and column. Empty bytes stand for one that cannot be fetched, and row 0 for no place.
    pictures: dict[tuple[int, int], list[bytes]] = field(default_factory=dict)
    # Whether only its bare values could be read, without formats or hidden parts.
    values_only: bool = False
    # Only for delimited text: the separator, and the number of fields in each row.
    separator: str = ""
    widths: dict[int, int] = field(default_factory=dict)


class Book:
    """Collects the sheets of one file, and stops at the first limit that it passes."""

    def __init__(self, file: str, progress: Progress = SILENT) -> None:
        self.file = file
        self.progress = progress
        self.sheets: list[FileSheet] = []
        # The photos of an archive, by the names that its rows give them.
        self.attachments: dict[str, bytes] = {}
        self._rows = 0
        self._cells = 0
        self._places: set[int] = set()

    def start(self, sheet: FileSheet) -> FileSheet:
        if len(self.sheets) == limits.SHEETS:
            raise limits.exceeded(self.file, "survey_file.limit_sheets", limits.SHEETS)
        self.sheets.append(sheet)
        self._places.clear()
        return sheet

    def add(self, number: int, cells: Cells, *, hidden: bool = False, times: int = 1) -> None:
        """Add a row to the latest sheet, or the same row several `times` over."""
        if not cells:
            return
        self._rows += times
        if self._rows > limits.ROWS:
            raise limits.exceeded(self.file, "survey_file.limit_rows", limits.ROWS)
        self._places.update(cells)
        if len(self._places) > limits.COLUMNS:
            raise limits.exceeded(self.file, "survey_file.limit_columns", limits.COLUMNS)
        self._count_cells(len(cells) * times)
        for place, cell in cells.items():
            if isinstance(cell, str):
                if len(cell) > limits.CELL_LENGTH:
                    raise self.too_long(number)
            elif isinstance(cell, Concealed):
                self._set_aside(self.sheets[-1], number, place, "concealed", cell)
        sheet = self.sheets[-1]
        sheet.rows.append(Row(number, cells))
        if times > 1:
            sheet.rows += (Row(number + step, dict(cells)) for step in range(1, times))
        if hidden:
            sheet.hidden_rows += range(number, number + times)

    def merge(self, merge: Merge) -> None:
        self._count_cells(1)
        self.sheets[-1].merges.append(merge)

    def picture(self, row: int, place: int, content: bytes) -> None:
        self._count_cells(1)
        self.sheets[-1].pictures.setdefault((row, place), []).append(content)

    def uncalculated(self, row: int) -> None:
        """The row has a formula with no stored result."""
        rows = self.sheets[-1].uncalculated_rows
        if row not in rows[-1:]:
            rows.append(row)

    def struck(self, row: int, place: int, text: str) -> None:
        """Struck-out text, which the reader leaves out of the cell."""
        self._set_aside(self.sheets[-1], row, place, "struck", text.strip())

    def comment(self, row: int, place: int, text: str) -> None:
        self._set_aside(self.sheets[-1], row, place, "comment", text.strip())

    def _set_aside(self, sheet: FileSheet, row: int, place: int, why: Unseen, cell: Cell) -> None:
        if text := cell if isinstance(cell, str) else plain_digits(cell):
            self._count_cells(1)
            aside = Aside(place, why, text[: limits.CELL_LENGTH])
            sheet.asides.setdefault(row, []).append(aside)

    def fill_merges(self) -> None:
        """A range shows its first cell alone, which holds for every filled row beside it."""
        for sheet in (sheet for sheet in self.sheets if sheet.merges):
            numbers = [row.number for row in sheet.rows]
            ranges = []
            for merge in sheet.merges:
                start, end = bisect_left(numbers, merge.top), bisect_right(numbers, merge.bottom)
                self._count_cells(max(0, end - start - 1))
                ranges.append((merge, sheet.rows[start:end]))
                self._uncover(sheet, *ranges[-1])
            for merge, rows in ranges:
                _carry_down(sheet, merge, rows)
            sheet.rows = [row for row in sheet.rows if row.cells]

    def _uncover(self, sheet: FileSheet, merge: Merge, rows: list[Row]) -> None:
        first = _first_cell(merge, rows)
        for number, cells in rows:
            for place in [place for place in cells if merge.left <= place <= merge.right]:
                if (number, place) != (merge.top, merge.left):
                    cell = cells.pop(place)
                    # Some programs repeat the value under the whole range.
                    if cell != first:
                        self._set_aside(sheet, number, place, "covered", cell)

    def too_long(self, row: int) -> Exception:
        return limits.exceeded(f"{self.file}:{row}", "survey_file.limit_cell", limits.CELL_LENGTH)

    def _count_cells(self, more: int) -> None:
        self._cells += more
        if self._cells > limits.CELLS:
            raise limits.exceeded(self.file, "survey_file.limit_cells", limits.CELLS)


def _first_cell(merge: Merge, rows: list[Row]) -> Cell | None:
    return rows[0].cells.get(merge.left) if rows and rows[0].number == merge.top else None


def _carry_down(sheet: FileSheet, merge: Merge, rows: list[Row]) -> None:
    if (cell := _first_cell(merge, rows)) is None:
        return
    for number, cells in (row for row in rows if row.cells):
        if number != merge.top:
            cells[merge.left] = cell
            sheet.carried.add((number, merge.left))
        if merge.right > merge.left:
            sheet.spans[number, merge.left] = merge.right
