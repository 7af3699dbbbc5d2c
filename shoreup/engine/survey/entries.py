"""One row of a table as values by column."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from shoreup.engine.base.columns import Column, columns, spoken
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Facts, Finding, Origin, Problem, Value
from shoreup.engine.text import units
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.numbers import Notation
from shoreup.engine.text.parsing import read_cell
from shoreup.engine.text.reading import CellReading
from shoreup.engine.text.spelling import tidy

# What stands for an element or a material that cannot be told.
UNTOLD = {"element": "other", "material": "unknown"}
# The columns that say by themselves whether there is a defect of some kind.
_KIND_OF = {
    "collapsed": "collapse",
    "unsteady": "may_fall",
    "displaced": "displacement",
    "short_bearing": "short_bearing",
    "crack_mm": "crack",
    "buckled_bars": "buckled_bars",
    "rebar_rupture_pct": "rebar_rupture",
}


class ColumnReader(dict[Cell, CellReading]):
    """The reading of each cell of one column. A text is parsed once, however often it comes."""

    def __init__(self, column: Column, notation: Notation, own_words: Mapping[str, str]) -> None:
        self.column = column
        self.name = column.name
        self._notation = notation
        self._own_words = own_words
        measured = (column, columns()[column.absolute or column.name])
        self._unit_fits = any(units.factor(one, notation.unit) is not None for one in measured)

    def __missing__(self, cell: Cell) -> CellReading:
        reading = read_cell(cell, self.column, self._notation, self._own_words)
        if not self._unit_fits and reading.value is None and reading.remark:
            why = message("survey_value.header_unit", unit=self._notation.unit)
            reading = CellReading(remark=message("survey_value.refused", text=tidy(cell), why=why))
        self[cell] = reading
        return reading


def denies(column: str, value: Value | None, kind: str) -> bool:
    """Whether a typed 0 or no says that there is no defect of this kind."""
    return value is not None and not value and _KIND_OF.get(column) == kind


def not_graded(header: str, text: str) -> Message:
    words = "survey.note_not_graded" if header == "notes" else "survey.damage_not_graded"
    return message(words, text=text)


@dataclass(slots=True)
class Told:
    """What a row in sentences has beside its values."""

    number: str = ""
    section: str = ""
    # The caption of its table, or the name of its sheet.
    title: str = ""
    # The cells that name its member and give its sizes, as written.
    name: str = ""
    size: str = ""
    findings: tuple[Finding, ...] = ()
    unread: tuple[str, ...] = ()
    origins: dict[str, Origin] = field(default_factory=dict)
    # How well the element and the material are known, the best being 0.
    source_ranks: dict[str, int] = field(default_factory=dict)
    # Whether it is a row of a register, and one without a number among rows that have them.
    is_listed: bool = False
    is_addition: bool = False
    # The entry above, if this one has no number, name or place of its own.
    continues: "Entry | None" = None
    # Whether its reading came from a workbook, so that its words are not to be read again.
    is_read: bool = False
    # From such a workbook: the names of its pictures, and whether its notes have been passed.
    pictures: tuple[str, ...] = ()
    has_seen_notes: bool = False


@dataclass(slots=True)
class Entry:
    """Most rows are clean, so the rarer parts start as shared empty tuples."""

    row: int
    sheet: str | None
    # The cells as typed, to quote if the row has to be left out.
    cells: Mapping[int, Cell]
    values: Facts = field(default_factory=dict)
    refused: tuple[str, ...] = ()
    open_ended: tuple[str, ...] = ()
    extra: tuple[tuple[str, str], ...] = ()
    problems: tuple[Problem, ...] = ()
    implied: tuple[tuple[str, Value], ...] = ()
    # What sets it apart from rows elsewhere: its sheet, its group heading, a second mark.
    part: tuple[str, ...] = ()
    told: Told | None = None
    # Each header and text that seems to record damage and is not graded.
    ungraded: tuple[tuple[str, str], ...] = ()
    # The columns that it asks to have filled in, to settle a doubt about another.
    questions: tuple[str, ...] = ()
    # The text of each refused cell, by column.
    unreadable: tuple[tuple[str, str], ...] = ()

    def take(self, name: str, reading: CellReading) -> None:
        value, remark, open_ended, other, implied, partial = reading
        if value is None:
            if remark:
                self.refuse(name, remark)
            return
        name = other or name
        if remark and not partial:
            self.warn(name, remark)
        if open_ended:
            self.open_ended += (name,)
        self.implied += implied
        self._put(name, value)
        if remark and partial:
            self.refuse(name, remark)

    def take_implied(self) -> None:
        """Once the row is read, so that a refused cell of that column stays refused."""
        for name, value in self.implied:
            self._put(name, value)
        self.implied = ()

    def _put(self, name: str, value: Value) -> None:
        if name in self.values:
            self._take_again(name, value)
        elif name not in self.refused:
            self.values[name] = value

    def _take_again(self, name: str, value: Value) -> None:
        """Two columns of the table mean the same."""
        earlier = self.values[name]
        if earlier == value:
            return
        if columns()[name].joined:
            self.values[name] = f"{earlier}; {value}"
        elif (
            isinstance(earlier, tuple) and isinstance(value, tuple) and not columns()[name].finding
        ):
            self.values[name] = tuple(dict.fromkeys(earlier + value))
        else:
            del self.values[name]
            self.refuse(name, message("survey.two_values", values=spoken(name, (earlier, value))))

    def refuse(self, column: str, why: Message) -> None:
        self.refused += (column,)
        self.problems += (Problem(self.row, column, why, "error", sheet=self.sheet),)

    def withdraw(self, column: str, why: Message) -> None:
        """Refuses a column whether its cell has been read yet or not."""
        if (value := self.values.pop(column, None)) is not None:
            self.unreadable += ((column, str(value)),)
        self.refuse(column, why)

    def warn(self, column: str | None, why: Message) -> None:
        self.problems += (Problem(self.row, column, why, "warning", sheet=self.sheet),)

    def not_graded(self, header: str, text: str) -> None:
        """Damage that no rule will see, so that the element is never passed as sound."""
        self.ungraded += ((header, text),)
        self.warn(header, not_graded(header, text))

    def quoted(self) -> str:
        return " | ".join(tidy(cell) for _, cell in sorted(self.cells.items()))
