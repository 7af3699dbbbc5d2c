"""The parts that a document is made of. All their text is final, and none of it is markup."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from shoreup.engine.model.assessment import Degree
from shoreup.engine.model.sheet import Line
from shoreup.engine.reports.drawings.canvas import Drawing
from shoreup.engine.reports.photos import Picture

# A degree can be counted off as well as read, so that no colour is needed.
METERS: dict[Degree, str] = {
    "unknown": "?",
    "none": "○○○○",
    "light": "●○○○",
    "moderate": "●●○○",
    "severe": "●●●○",
    "total": "●●●●",
}


@dataclass(frozen=True, slots=True)
class Styled:
    """An `alert` marks what is dangerous or not verified."""

    text: str
    style: Literal["strong", "quiet", "alert"]


@dataclass(frozen=True, slots=True)
class Number:
    text: str
    value: float
    decimals: int


@dataclass(frozen=True, slots=True)
class Badge:
    text: str
    degree: Degree


@dataclass(frozen=True, slots=True)
class Link:
    text: str
    anchor: str


@dataclass(frozen=True, slots=True)
class Maths:
    """A line of a calculation. Equal ones are typeset once, whatever their titles."""

    line: Line = field(compare=False)
    key: tuple[object, ...]


Span = str | Styled | Number | Badge | Link | Maths
# One span, or several, each on a line of its own. None is merged into the cell on its left.
Cell = Span | tuple[Span, ...] | None


@dataclass(frozen=True, slots=True)
class Column:
    """`width` is relative to the other columns, and roughly in letters."""

    title: str
    width: int
    numeric: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    cells: tuple[Cell, ...]
    # A group row heads the rows below it.
    kind: Literal["plain", "group", "total"] = "plain"
    # What a register's row is filtered by and opens to.
    tags: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class Table:
    """`facts` has a name and a value in each row, and no header."""

    columns: tuple[Column, ...]
    rows: Sequence[Row]
    kind: Literal["plain", "facts", "register", "calculation", "signatures"] = "plain"


@dataclass(frozen=True, slots=True)
class Heading:
    text: str


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Span


@dataclass(frozen=True, slots=True)
class Bullets:
    items: tuple[Span, ...]


@dataclass(frozen=True, slots=True)
class Figure:
    """Drawn when it is written, so that thousands of them are never held at once."""

    name: str
    draw: Callable[[], Drawing]


@dataclass(frozen=True, slots=True)
class Photo:
    picture: Picture
    caption: str


@dataclass(frozen=True, slots=True)
class Section:
    """A part that can be linked to: a record, a calculation sheet, an element's photos."""

    anchor: str
    title: str
    blocks: Sequence["Block"]
    own_page: bool = False


Block = Heading | Paragraph | Bullets | Table | Figure | Photo | Section


@dataclass(frozen=True, slots=True)
class Chapter:
    anchor: str
    title: str
    blocks: Sequence[Block]
    landscape: bool
    own_page: bool


def strong(text: str) -> Styled:
    return Styled(text, "strong")


def quiet(text: str) -> Styled:
    return Styled(text, "quiet")


def alert(text: str) -> Styled:
    return Styled(text, "alert")


def maths(line: Line) -> Maths:
    numbers = tuple((line.numbers or {}).values())
    return Maths(line, (line.kind, line.symbol, line.formula, numbers, line.value, line.unit))


def spans(cell: Cell) -> list[Span]:
    """The lines of a cell, without the empty ones."""
    if cell is None:
        return []
    return [span for span in (cell if isinstance(cell, tuple) else (cell,)) if span_text(span)]


def span_text(span: Span) -> str:
    if isinstance(span, Maths):
        return span.line.symbol or span.line.formula
    return span if isinstance(span, str) else span.text


def merged(row: Row) -> list[tuple[Cell, int, int]]:
    """Each cell with its first column and the number of columns that it covers."""
    starts = [at for at, cell in enumerate(row.cells) if cell is not None]
    ends = [*starts[1:], len(row.cells)]
    return [(row.cells[at], at, end - at) for at, end in zip(starts, ends, strict=True)]


def facts(*pairs: tuple[str, Cell]) -> Table:
    rows = tuple(Row(pair) for pair in pairs)
    return Table((Column("", 36), Column("", 64)), rows, "facts")


def listed(title: str, items: Sequence[Span]) -> list[Block]:
    """A heading over its distinct items, or nothing where there are none."""
    return [Heading(title), Bullets(tuple(dict.fromkeys(items)))] if items else []
