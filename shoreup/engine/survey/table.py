"""The columns under one header: turns a row's cells into an entry."""

from collections import Counter
from itertools import islice

from shoreup.engine.columns import REQUIRED, columns
from shoreup.engine.model.survey import Problem
from shoreup.engine.survey.entries import ColumnReader, Entry
from shoreup.engine.survey.grid import Row, Sheet
from shoreup.engine.survey.headers import Header, Heading
from shoreup.engine.survey.spelling import tidy
from shoreup.engine.survey.values.numbers import Notation
from shoreup.engine.survey.values.numerals import decimal_mark
from shoreup.engine.survey.values.parsing import NUMERIC
from shoreup.engine.survey.values.reading import Reading
from shoreup.engine.survey.vocabulary import SERIAL, Meaning, Vocabulary, nearest_column
from shoreup.engine.wording import Message, message

# The rows that are looked at for the file's habits.
_SAMPLE_ROWS = 2000
_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def letters(place: int) -> str:
    """A column's letters in a spreadsheet."""
    before, last = divmod(place, len(_LETTERS))
    return (letters(before - 1) if before else "") + _LETTERS[last]


class Table:
    def __init__(
        self, sheet: Sheet, header: Header, vocabulary: Vocabulary, problems: list[Problem]
    ) -> None:
        self.header = header
        self._sheet = sheet
        self._problems = problems
        self._find_spare_id()
        sample = sheet.rows[header.end : header.end + _SAMPLE_ROWS]
        meanings = {place: one.meaning for place, one in header.headings.items() if one.meaning}
        self.serials = set(header.places(SERIAL))
        meanings = {place: one for place, one in meanings.items() if place not in self.serials}
        mark = _decimal_mark(sample, meanings)
        self.readers = {
            place: ColumnReader(
                columns()[name], Notation(unit, mark), vocabulary.words.get(name, {})
            )
            for place, (name, unit) in meanings.items()
        }
        self.names = {reader.name for reader in self.readers.values()}
        self._unknown: dict[int, str] = {}
        self._width = sheet.widths.get(header.row, 0)
        self._usual_width = max(self._width, _usual_width(sample, sheet))

    def _find_spare_id(self) -> None:
        """With no column of marks, the first of `Element | Type` serves, or the running number."""
        header = self.header
        spare = header.places("element")[:-1] or header.places(SERIAL)
        if spare and header.places("element") and not header.places("id"):
            text = header.headings[spare[0]].text
            header.headings[spare[0]] = Heading(text, Meaning("id"))
            self._warn("id", message("survey.spare_id", header=text))

    def report_header(self) -> None:
        for place, heading in sorted(self.header.headings.items()):
            if heading.meaning is None:
                self._unknown_name(place)
            elif heading.borrowed_unit and heading.meaning.unit:
                why = message(
                    "survey.borrowed_unit", header=heading.text, unit=heading.meaning.unit
                )
                self._warn(heading.meaning.column, why)
        for name in sorted(self.names):
            texts = tuple(self.header.headings[place].text for place in self.header.places(name))
            if len(texts) > 1 and not columns()[name].absolute:
                self._warn(name, message("survey.repeated_column", headers=texts))

    def entry(self, row: Row) -> Entry:
        entry = Entry(row.number, self._sheet.name, row.cells)
        shifted = self._is_shifted(row)
        values, readers = entry.values, self.readers
        for place, cell in row.cells.items():
            reader = readers.get(place)
            if reader is None:
                if place not in self.serials and (text := tidy(cell)):
                    entry.extra += ((self._unknown_name(place), text),)
                continue
            name, reading = reader.name, reader[cell]
            if shifted and name not in REQUIRED:
                why = message(
                    "survey.shifted", fields=self._sheet.widths[row.number], width=self._width
                )
                reading = Reading(remark=message("survey_value.refused", text=tidy(cell), why=why))
            # The common case, spared a call: a plain value that comes once.
            plain = not (reading.remark or reading.column or entry.refused or name in values)
            if plain and reading.value is not None:
                values[name] = reading.value
            else:
                entry.take(name, reading)
        return entry

    def _is_shifted(self, row: Row) -> bool:
        """Whether a stray separator, such as the comma of 0,5, has pushed the cells along."""
        width = self._sheet.widths.get(row.number, 0)
        if width <= self._width:
            return False
        with_commas = self._sheet.separator == ","
        return max(row.cells) >= self._width or (with_commas and width > self._usual_width)

    def _unknown_name(self, place: int) -> str:
        if place not in self._unknown:
            heading = self.header.headings.get(place)
            name = heading.text if heading else letters(place)
            self._unknown[place] = name
            if heading:
                why = message("survey.unknown_column", header=name, nearest=nearest_column(name))
            else:
                why = message("survey.unnamed_column", letters=name)
            self._warn(name, why)
        return self._unknown[place]

    def _warn(self, column: str, why: Message) -> None:
        row = self.header.row or None
        self._problems.append(Problem(row, column, why, "warning", sheet=self._sheet.name))


def _decimal_mark(sample: list[Row], meanings: dict[int, Meaning]) -> str:
    numeric = {place for place, one in meanings.items() if columns()[one.column].kind in NUMERIC}
    texts = {
        cell
        for row in sample
        for place, cell in row.cells.items()
        if place in numeric and isinstance(cell, str)
    }
    return decimal_mark(texts)


def _usual_width(sample: list[Row], sheet: Sheet) -> int:
    """Some programs end every row but the header with a separator."""
    widths = Counter(sheet.widths.get(row.number, 0) for row in sample)
    for width, count in islice(widths.most_common(), 1):
        if count == len(sample) > 1:
            return width
    return 0
