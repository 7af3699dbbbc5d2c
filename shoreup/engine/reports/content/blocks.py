"""The parts that a document is made of. All their text is final, and none of it is markup."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from shoreup.engine.model.assessment import Degree
from shoreup.engine.model.categories import Category
from shoreup.engine.reports.drawings.canvas import Drawing
from shoreup.engine.reports.maths.typesetting import Equation
from shoreup.engine.reports.photos import Picture

# A degree or a category can be counted off as well as read, so that no colour is needed.
METERS: dict[Degree | Category, str] = {
    "unknown": "?",
    "none": "○○○○",
    "light": "●○○○",
    "moderate": "●●○○",
    "severe": "●●●○",
    "total": "●●●●",
    "normal": "○○○",
    "serviceable": "●○○",
    "limited": "●●○",
    "emergency": "●●●",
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
    grade: Degree | Category
    # One verdict among several, which is set more quietly.
    minor: bool = False


@dataclass(frozen=True, slots=True)
class Link:
    text: str
    anchor: str
    # Another document, by its path from this one, in place of an anchor.
    file: str = ""


@dataclass(frozen=True, slots=True)
class Thumbnail:
    text: str
    picture: Picture


@dataclass(frozen=True, slots=True)
class Inline:
    """Several spans on one line."""

    parts: tuple["Span", ...]

    @property
    def text(self) -> str:
        return "".join(map(span_text, self.parts))


Span = str | Styled | Number | Badge | Link | Thumbnail | Inline
# One span, or several, each on a line of its own. None is merged into the cell on its left.
Cell = Span | tuple[Span, ...] | None


@dataclass(frozen=True, slots=True)
class TableColumn:
    """`width` is relative to the other columns, and roughly in letters."""

    title: str
    width: int
    numeric: bool = False


@dataclass(frozen=True, slots=True)
class TableRow:
    cells: tuple[Cell, ...]
    # A group row heads the rows below it.
    kind: Literal["plain", "group", "total"] = "plain"
    # A register's row is linked to by its anchor, and filtered by its tags.
    anchor: str = ""
    tags: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class Table:
    """`facts` and `conclusions` have a name and a value in each row."""

    columns: tuple[TableColumn, ...]
    rows: Sequence[TableRow]
    kind: Literal["plain", "facts", "conclusions", "register", "signatures"] = "plain"

    @property
    def has_header(self) -> bool:
        return self.kind in ("plain", "register")


class Input(NamedTuple):
    """A given value. `text` goes on from the symbol: its value, its title and its source."""

    letter: str
    subscript: str
    text: str


class WorkedLine(NamedTuple):
    title: str
    source: str
    equation: Equation
    # Of a check.
    verdict: Styled | None = None


class WorkingStage(NamedTuple):
    """The lines of a calculation under one heading. A string among its steps is a note."""

    title: str
    inputs: list[Input]
    steps: list[WorkedLine | str]


@dataclass(frozen=True, slots=True)
class Working:
    stages: Sequence[WorkingStage]


@dataclass(frozen=True, slots=True)
class Heading:
    text: str


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Span
    style: Literal["plain", "small", "verdict"] = "plain"


@dataclass(frozen=True, slots=True)
class Bullets:
    items: tuple[Span, ...]


@dataclass(frozen=True, slots=True)
class Figure:
    # That of its file.
    name: str
    drawing: Drawing


@dataclass(frozen=True, slots=True)
class Photo:
    picture: Picture
    caption: str


@dataclass(frozen=True, slots=True)
class ReportSection:
    """A part that can be linked to: a record, a calculation sheet, an element's photos."""

    anchor: str
    title: str
    blocks: Iterable["Block"]
    own_page: bool = False


Block = Heading | Paragraph | Bullets | Table | Working | Figure | Photo | ReportSection


@dataclass(frozen=True, slots=True)
class Chapter:
    anchor: str
    title: str
    blocks: Sequence[Block]
    landscape: bool
    own_page: bool
    # What is said to the program's user is shown on the screen only.
    signed: bool = True


def strong(text: str) -> Styled:
    return Styled(text, "strong")


def quiet(text: str) -> Styled:
    return Styled(text, "quiet")


def alert(text: str) -> Styled:
    return Styled(text, "alert")


def marked(text: str) -> Inline:
    """An alert's mark before text that is too long to be read in bold."""
    return Inline((alert(""), text))


def spans(cell: Cell) -> list[Span]:
    """The lines of a cell, without the empty ones."""
    if not cell:
        return []
    return [span for span in (cell if isinstance(cell, tuple) else (cell,)) if span_text(span)]


def span_text(span: Span) -> str:
    return span if isinstance(span, str) else span.text


def merged(row: TableRow) -> list[tuple[Cell, int, int]]:
    """Each cell with its first column and the number of columns that it covers."""
    starts = [at for at, cell in enumerate(row.cells) if cell is not None]
    ends = [*starts[1:], len(row.cells)]
    return [(row.cells[at], at, end - at) for at, end in zip(starts, ends, strict=True)]


def facts(*pairs: tuple[str, Cell]) -> Table:
    rows = tuple(TableRow(pair) for pair in pairs)
    return Table((TableColumn("", 27), TableColumn("", 73)), rows, "facts")


def listed(title: str, items: Sequence[Span]) -> list[Block]:
    """A heading over its distinct items, or nothing where there are none."""
    return [Heading(title), Bullets(tuple(dict.fromkeys(items)))] if items else []
