"""Walks down a sheet and tells the entries from titles, headings, totals and signatures."""

import re
from functools import cache

from shoreup.engine.base.columns import REQUIRED, columns
from shoreup.engine.base.progress import Progress
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Problem
from shoreup.engine.survey.entries import Entry
from shoreup.engine.survey.formats.grid import FileSheet, Row
from shoreup.engine.survey.headers.search import Header, header_at, named_columns
from shoreup.engine.survey.headers.titles import stated_units
from shoreup.engine.survey.headers.vocabulary import Vocabulary
from shoreup.engine.survey.table import SurveyTable
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.member_names import has_mark
from shoreup.engine.text.parsing import read_cell
from shoreup.engine.text.spelling import any_of, fold, tidy
from shoreup.engine.text.tables import spelling_table

# A heading has a real word in it, which marks such as К-7 or ПК 60.15 do not.
_WORDY = re.compile(r"[^\W\d_]{4,}(?![-_]?\d)|^#")


@cache
def dittos() -> frozenset[Cell]:
    words = spelling_table().ditto
    return frozenset(form for word in words for form in (word, word.capitalize(), word.upper()))


@cache
def footer() -> re.Pattern[str]:
    return re.compile(rf"{any_of(spelling_table().footers)}(?![\w-])")


class Walk:
    """Gives the `entries` of one sheet, each with an id. Other rows end up in `problems`."""

    def __init__(self, sheet: FileSheet, header: Header, vocabulary: Vocabulary) -> None:
        self.problems: list[Problem] = []
        self.entries: list[Entry] = []
        self._stated = stated_units(sheet, header)
        self.table = SurveyTable(sheet, header, vocabulary, self._stated, self.problems)
        self._sheet = sheet
        self._vocabulary = vocabulary
        # The entry that a row without an id would continue.
        self._above: Entry | None = None
        self._part: tuple[str, ...] = (sheet.name or "",)
        self._wide = {(merge.top, merge.left) for merge in sheet.merges if merge.right > merge.left}

    def run(self, progress: Progress) -> list[Entry]:
        self.table.report_header()
        rows = self._sheet.rows
        self._check_titles(rows[: self.table.header.end])
        for index in progress(range(len(rows)), "progress.reading", len(rows)):
            if index >= self.table.header.end:
                self._visit(index, rows[index])
        return self.entries

    def _check_titles(self, rows: list[Row]) -> None:
        """An entry above the header must not pass for a title."""
        for row in rows:
            if row.number >= self.table.header.row:
                continue
            readers = self.table.readers
            read = {
                readers[place].name
                for place, cell in row.cells.items()
                if place in readers and readers[place][cell].value is not None
            }
            if read.issuperset(REQUIRED):
                quoted = Entry(row.number, self._sheet.name, row.cells).quoted()
                why = message("survey.above_header", cells=quoted)
                self.problems.append(Problem(row.number, None, why, sheet=self._sheet.name))

    def _visit(self, index: int, row: Row) -> None:
        if self._above and not dittos().isdisjoint(row.cells.values()):
            row = _without_dittos(row, self._above)
        entry = self.table.entry(row)
        if "id" in entry.values and "element" in entry.values:
            if self.table.has_findings:
                entry.part = self._part + self.table.second_marks(row)
            self._keep(entry)
        elif self._is_column_numbers(row) or self._starts_table(index, row):
            return
        elif self._is_footer(row, entry):
            self._above = None
        elif self._is_heading(row):
            self._above = None
            self._part = (self._part[0], entry.quoted())
        elif "id" in entry.values:
            self._keep(entry)
        elif entry.values or entry.refused or entry.extra:
            self._continue(row, entry)

    def _keep(self, entry: Entry) -> None:
        self.entries.append(entry)
        self._above = entry

    def _continue(self, row: Row, entry: Entry) -> None:
        """A row with nothing that would start a new element adds to the one above."""
        above = self._above
        if above is None or self._starts_element(row, entry, above):
            why = message("survey.no_id", cells=entry.quoted())
            self.problems.append(Problem(row.number, "id", why, sheet=self._sheet.name))
            self._above = None
            return
        entry.values["id"] = above.values["id"]
        if row.number > above.row + 1:
            entry.warn("id", message("survey.continued_after_gap", id=above.values["id"]))
        self._keep(entry)

    def _starts_element(self, row: Row, entry: Entry, above: Entry) -> bool:
        if any(name in entry.values or name in entry.refused for name in REQUIRED):
            return True
        serials = self.table.serials & row.cells.keys()
        return any(row.cells[place] != above.cells.get(place) for place in serials)

    def _is_column_numbers(self, row: Row) -> bool:
        texts = [tidy(cell).strip("().") for cell in row.cells.values()]
        if len(texts) < 2 or not all(re.fullmatch("[0-9]{1,4}", text) for text in texts):
            return False
        keys = self.table.header.key_places()
        # Columns get moved and deleted under such a row, but an element's kind is never a number.
        if len(keys) > 1:
            return row.cells.keys() >= {*keys} and len(set(texts)) == len(texts)
        return not self.entries and [*map(int, texts)] == [*range(1, len(texts) + 1)]

    def _starts_table(self, index: int, row: Row) -> bool:
        """The header comes again on each printed page, or a new table begins."""
        if len(row.cells) < 2:
            return False
        named = named_columns(row.cells, self._vocabulary)
        if "id" not in named or len(named) < 2:
            return False
        header = header_at(self._sheet, index, self._vocabulary, titled=False)
        if row.cells == self.table.header.cells:
            self.table.header.end = header.end
        else:
            self.table = SurveyTable(
                self._sheet, header, self._vocabulary, self._stated, self.problems
            )
            self.table.report_header()
            self._above = None
        return True

    def _is_footer(self, row: Row, entry: Entry) -> bool:
        first = min(row.cells)
        reader = self.table.readers.get(first)
        if "element" in entry.values or "material" in entry.values:
            return False
        if reader is not None and reader.name not in REQUIRED:
            return False
        if footer().match(fold(tidy(row.cells[first]))) is None:
            return False
        if any(columns()[name].finding for name in entry.values):
            self._warn(row, message("survey.taken_as_footer", cells=entry.quoted()))
        return True

    def _is_heading(self, row: Row) -> bool:
        """A lone text that names a group of rows, such as `Columns` or `Storey 2`."""
        if len(row.cells) > 1:
            return False
        ((place, cell),) = row.cells.items()
        reader = self.table.readers.get(place)
        leftmost = place <= min(self.table.header.headings)
        if place in self.table.serials or (leftmost and (row.number, place) in self._wide):
            return True
        if not (leftmost or (reader is not None and reader.name in REQUIRED)):
            return False
        text = tidy(cell)
        known = any(read_cell(text, columns()[name]).value for name in ("element", "material"))
        if known and not has_mark(text):
            return True
        if not _WORDY.search(text) or (
            reader and (reader.column.finding or reader.name == "notes")
        ):
            return False
        self._warn(row, message("survey.taken_as_heading", text=text))
        return True

    def _warn(self, row: Row, why: Message) -> None:
        self.problems.append(Problem(row.number, None, why, "warning", sheet=self._sheet.name))


def _without_dittos(row: Row, above: Entry) -> Row:
    cells = {
        place: above.cells.get(place, cell) if cell in dittos() else cell
        for place, cell in row.cells.items()
    }
    return Row(row.number, cells)
