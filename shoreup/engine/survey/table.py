"""The columns under one header: turns a row's cells into an entry."""

from collections.abc import Mapping
from functools import partial

from shoreup.engine.base.columns import REQUIRED, columns, spoken
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Problem
from shoreup.engine.survey.entries import ColumnReader, Entry, Told
from shoreup.engine.survey.formats.grid import FileSheet, Row, letters
from shoreup.engine.survey.headers.added_columns import is_own, may_be_own
from shoreup.engine.survey.headers.ambiguous_headers import settle_headers
from shoreup.engine.survey.headers.headings import ColumnHeading, takes
from shoreup.engine.survey.headers.role_columns import RoleColumns
from shoreup.engine.survey.headers.search import Header
from shoreup.engine.survey.headers.side_columns import SideColumn, derived_column, unknown_column
from shoreup.engine.survey.headers.titles import Stated
from shoreup.engine.survey.headers.vocabulary import (
    SERIAL,
    Meaning,
    Vocabulary,
    misspelt_column,
    nearest_column,
)
from shoreup.engine.survey.questions import is_loss_ambiguous
from shoreup.engine.survey.registers.as_read import mark_reading_columns
from shoreup.engine.survey.registers.headers import assign_roles
from shoreup.engine.survey.unseen import add_unseen
from shoreup.engine.text import units
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.member_names import without_mark
from shoreup.engine.text.numbers import Notation
from shoreup.engine.text.numerals import decimal_mark
from shoreup.engine.text.parsing import NUMERIC
from shoreup.engine.text.reading import CellReading
from shoreup.engine.text.spelling import key, tidy

# The rows that are looked at for the file's habits.
_SAMPLE_ROWS = 2000


class SurveyTable:
    def __init__(
        self,
        sheet: FileSheet,
        header: Header,
        vocabulary: Vocabulary,
        stated: list[Stated],
        problems: list[Problem],
    ) -> None:
        self.header = header
        self.sheet = sheet
        self._vocabulary = vocabulary
        self._stated = stated
        self.problems = problems
        sample = sheet.rows[header.end : header.end + _SAMPLE_ROWS]
        self._is_reading = mark_reading_columns(header)
        assign_roles(header, sample, vocabulary)
        self._outranked = settle_headers(header, sample, vocabulary)
        self._numbering = set(header.places(SERIAL))
        # A change in any of these starts a new element.
        self.serials = self._numbering.union(self._outranked.marks)
        meanings = {
            place: one.meaning
            for place, one in header.headings.items()
            if one.meaning and place not in self._numbering
        }
        self._mark = _decimal_mark(sample, meanings)
        self.readers = {
            place: ColumnReader(
                columns()[name], self._notation(place, name, unit), vocabulary.words.get(name, {})
            )
            for place, (name, unit) in meanings.items()
        }
        self.is_described = bool(header.places("description"))
        self.is_register = self.is_described and not header.is_typed
        self._of_damage: set[int] = set()
        self._lenient = self._sort_out_own_columns(sample)
        self._roles = RoleColumns(header, vocabulary.prose) if RoleColumns.serves(header) else None
        losses = () if self._is_reading else header.places("section_loss_pct")
        self._loss_headers = [header.headings[place].text for place in losses]
        self.names = {reader.name for reader in self.readers.values()}
        self.has_findings = any(columns()[name].finding for name in self.names)
        self._sides: dict[int, SideColumn] = {}
        self._width = sheet.widths.get(header.row, 0)
        self._usual_width = max(self._width, _usual_width(sample, sheet))

    def _notation(self, place: int, name: str, unit: str) -> Notation:
        """A header that gives no unit takes the sheet's, if a title states one."""
        text, column = self.header.headings[place].text, columns()[name]
        if unit or not column.unit or key(text) == key(name) or self._vocabulary.is_own(text):
            return Notation(unit, self._mark)
        stated = [(one, title) for one, title in self._stated if takes(name, one)]
        if any(units.factor(column, one) != 1 for one, _ in stated):
            unit = stated[0][0] if len(stated) == 1 else ""
            titles = tuple(dict.fromkeys(title for _, title in stated))
            words = "survey.title_unit" if unit else "survey.title_units"
            self._warn(name, message(words, header=text, titles=titles))
        return Notation(unit, self._mark, unit_unsaid=not unit)

    def _sort_out_own_columns(self, sample: list[Row]) -> set[int]:
        """The places whose unreadable cells are carried. A column of mostly such cells goes."""
        headings, register = self.header.headings, self.is_register
        lenient = {
            place
            for place, reader in self.readers.items()
            if not self._vocabulary.is_own(headings[place].text)
            and may_be_own(headings[place], reader, in_register=register)
            and not self._is_reading
        }
        for place in lenient:
            reader, heading = self.readers[place], headings[place]
            if is_own(place, reader, sample, in_register=register):
                why = message(
                    "survey.own_column", header=heading.text, column=reader.column.label()
                )
                if reader.name == "use":
                    why = message("survey_value.other_use", why=why)
                headings[place] = ColumnHeading(heading.text, None, why)
                if reader.column.finding:
                    self._of_damage.add(place)
                del self.readers[place]
        return lenient

    def report_header(self) -> None:
        for place, heading in sorted(self.header.headings.items()):
            if heading.meaning is None:
                self._side_column(place)
            elif heading.doubt:
                self._warn(heading.meaning.column, heading.doubt)
        for name in sorted(self.names):
            texts = tuple(self.header.headings[place].text for place in self.header.places(name))
            column = columns()[name]
            is_joined = self.is_register and (column.joined or column.kind == "texts")
            if len(texts) > 1 and not (column.absolute or is_joined):
                self._warn(name, message("survey.repeated_column", headers=texts))

    def entry(self, row: Row) -> Entry:
        entry = Entry(row.number, self.sheet.name, row.cells)
        shifted = self._is_shifted(row)
        values, readers = entry.values, self.readers
        cells = self._with_whole_kind(entry) if self._outranked.kinds else row.cells
        if self.is_described:
            entry.told = Told()
        if self._roles:
            cells = self._roles.take(entry, cells, readers, trusted=not shifted)
        for place, cell in cells.items():
            reader = readers.get(place)
            if reader is None:
                if place not in self._numbering and (text := tidy(cell)):
                    self._side_column(place).give(entry, text, trusted=not shifted)
                continue
            name, reading = reader.name, reader[cell]
            if shifted and name not in REQUIRED:
                why = message(
                    "survey.shifted", fields=self.sheet.widths[row.number], width=self._width
                )
                reading = CellReading(
                    remark=message("survey_value.refused", text=tidy(cell), why=why)
                )
            # The common case, spared a call: a plain value that comes once.
            unusual = reading.remark or reading.column or reading.implied
            plain = not (unusual or entry.refused or name in values)
            if plain and reading.value is not None:
                values[name] = reading.value
            elif reading.remark and (reading.value is None or reading.partial):
                self._take_unreadable(entry, place, tidy(cell), reading, shifted=shifted)
            else:
                entry.take(name, reading)
        add_unseen(entry, self.sheet, readers)
        if values.get("section_loss_pct") and is_loss_ambiguous(self._loss_headers, values):
            entry.questions += ("rebar_corrosion_pct",)
        return entry

    def _take_unreadable(
        self, entry: Entry, place: int, text: str, reading: CellReading, *, shifted: bool
    ) -> None:
        reader, header = self.readers[place], self.header.headings[place].text
        names_member = reader.name in ("element", "material") and entry.told is not None
        if shifted or not (place in self._lenient or (names_member and self.is_register)):
            entry.unreadable += ((reader.name, text),)
            entry.take(reader.name, reading)
            return
        entry.extra += ((header, text),)
        if names_member and entry.told:
            entry.told.name = f"{entry.told.name} {text}".strip()
            return
        if reading.value is not None:
            entry.take(reader.name, CellReading(reading.value))
        entry.warn(reader.name, message("survey.own_cell", why=reading.remark))
        if reader.column.finding:
            entry.not_graded(header, text)

    def _is_shifted(self, row: Row) -> bool:
        """Whether a stray separator, such as the comma of 0,5, has pushed the cells along."""
        width = self.sheet.widths.get(row.number, 0)
        if width <= self._width:
            return False
        with_commas = self.sheet.separator == ","
        return max(row.cells) >= self._width or (with_commas and width > self._usual_width)

    def second_marks(self, row: Row) -> tuple[str, ...]:
        marks = self._outranked.marks
        return (
            tuple(tidy(row.cells[place]) for place in marks if place in row.cells) if marks else ()
        )

    def _with_whole_kind(self, entry: Entry) -> Mapping[int, Cell]:
        """`Element: slab` and `Type: ribbed` are read together, where they make a known name."""
        cells, main = dict(entry.cells), self.header.places("element")[0]
        reader = self.readers[main]
        for other in (cells[place] for place in self._outranked.kinds if place in cells):
            kind = reader[cells.get(main, "")].value
            both = f"{without_mark(tidy(cells.get(main, '')))} {tidy(other)}"
            if reader[both].value:
                cells[main] = both
            elif kind and reader[other].value not in (None, kind):
                why = message("survey.other_kind", text=tidy(other), kind=spoken("element", kind))
                entry.warn("element", why)
        return cells

    def _side_column(self, place: int) -> SideColumn:
        if place not in self._sides:
            self._sides[place] = self._open_side_column(place)
        return self._sides[place]

    def _open_side_column(self, place: int) -> SideColumn:
        heading = self.header.headings.get(place)
        if heading is None:
            self._warn(letters(place), message("survey.unnamed_column", letters=letters(place)))
            return unknown_column(
                ColumnHeading(letters(place), None),
                self._vocabulary.prose,
                of_damage=self.is_register,
            )
        if heading.role:
            return SideColumn(heading.text)
        derived = derived_column(heading, partial(self._notation, place, "b_mm"))
        if derived is not None:
            return derived
        text = heading.text
        why = heading.doubt or message("survey.unknown_column", header=text)
        if not heading.doubt and misspelt_column(text):
            why = message("survey.misspelt_column", why=why, nearest=nearest_column(text))
        self._warn(text, why)
        return unknown_column(heading, self._vocabulary.prose, of_damage=place in self._of_damage)

    def _warn(self, column: str, why: Message) -> None:
        row = self.header.row or None
        self.problems.append(Problem(row, column, why, "warning", sheet=self.sheet.name))


def _decimal_mark(sample: list[Row], meanings: dict[int, Meaning]) -> str:
    numeric = {place for place, one in meanings.items() if columns()[one.column].kind in NUMERIC}
    texts = {
        cell
        for row in sample
        for place, cell in row.cells.items()
        if place in numeric and isinstance(cell, str)
    }
    return decimal_mark(texts)


def _usual_width(sample: list[Row], sheet: FileSheet) -> int:
    """Some programs end every row but the header with a separator."""
    widths = {sheet.widths.get(row.number, 0) for row in sample}
    return widths.pop() if len(widths) == 1 and len(sample) > 1 else 0
