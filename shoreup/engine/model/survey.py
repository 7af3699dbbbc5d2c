"""A survey after reading and validation."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from shoreup.engine.base.wording import Message

# Numbers are in the column's unit, `deflection` is a share of the span, lists are tuples, and
# classes and bars are canonical text (B25, A400, 2d22+1d20, 2d8@200). A blank has no key.
Value = bool | int | float | str | tuple[str, ...]
Facts = dict[str, Value]
Severity = Literal["error", "warning"]
Origin = Literal["measured", "prose", "derived", "project", "assumed"]
# How a sheet cites each origin of a fact.
CITED: dict[str, str] = {
    "measured": "survey",
    "prose": "description",
    "project": "project file",
    "derived": "derived",
    "assumed": "assumed",
}
ACTIONS = ("m_knm", "m_support_knm", "n_kn", "q_kn")
EXTENTS = ("extent_m", "extent_m2", "extent_m3", "pieces")


class Finding(NamedTuple):
    """A defect that the prose states, the words that state it, and its values by survey column."""

    kind: str
    quote: str
    values: Facts


@dataclass(frozen=True, slots=True)
class Problem:
    """An `error` is a refused cell or row. A `warning` was used but deserves a look."""

    row: int | None
    column: str | None
    message: Message
    severity: Severity = "error"
    file: str | None = None
    sheet: str | None = None
    element: str | None = None


@dataclass(frozen=True, slots=True)
class Observation:
    """The findings of one row, kept together so that no unseen combination arises."""

    row: int
    findings: Facts
    sheet: str | None = None


class Extent(NamedTuple):
    """How much there is of a defect. `column` is one of `EXTENTS`."""

    column: str
    quantity: float
    # The kinds of defect that it may measure. Empty where the row names none.
    kinds: tuple[str, ...]


class RegisterRow(NamedTuple):
    """One line of the register. Its observations are those with its `row` and `sheet`."""

    row: int
    sheet: str | None
    # All that this row gives, by column: `description`, `location`, `photo`, `category`, ...
    values: Facts
    # Its printed running number, and the section row above it.
    number: str = ""
    section: str = ""
    findings: tuple[Finding, ...] = ()
    unread: tuple[str, ...] = ()
    extents: tuple[Extent, ...] = ()
    # What the surveyor calls the member.
    name: str = ""
    # The heading over its table.
    title: str = ""


@dataclass(slots=True)
class Element:
    id: str
    # What holds for the whole element, with the project's site limits filled in.
    attributes: Facts
    observations: list[Observation]
    # The attributes and the worst of each finding; the crack type is that of the widest crack.
    facts: Facts
    # Columns with a refused cell: their true value is not known.
    refused: frozenset[str] = frozenset()
    # Columns typed as "over 5": the stored value is just past the bound.
    open_ended: frozenset[str] = frozenset()
    # Text of the columns that shoreup does not know, by the user's header.
    extra: dict[str, str] = field(default_factory=dict)
    # One warning for each such text that seems to record damage.
    unread_damage: tuple[Message, ...] = ()
    # For an element of several rows, the row in which each of its attributes was first given.
    given_in: dict[str, Observation] = field(default_factory=dict)
    # What its descriptions state, and the clauses of them that were not understood.
    findings: tuple[Finding, ...] = ()
    unread: tuple[str, ...] = ()
    register_rows: tuple[RegisterRow, ...] = ()
    # What the survey leaves in doubt, by the column that would settle it.
    questions: dict[str, Message] = field(default_factory=dict)
    # For each fact that was not typed in its own cell.
    origins: dict[str, Origin] = field(default_factory=dict)
    # Computed peaks for `bars` and `bars_top`: each bar's own, from one side to the other.
    bar_temperatures: dict[str, tuple[float, ...]] = field(default_factory=dict)

    @property
    def name(self) -> str:
        """What the surveyor calls it, where the register has a column for that."""
        return next((row.name for row in self.register_rows if row.name), "")

    def shows(self, *signs: str) -> bool:
        seen = self.facts.get("signs")
        return isinstance(seen, tuple) and any(sign in seen for sign in signs)

    def origin(self, column: str) -> Origin:
        """A blank that a calculation fills in is assumed."""
        return self.origins.get(column, "measured" if column in self.facts else "assumed")

    def problem(
        self, column: str, why: Message, file: str, severity: Severity = "error"
    ) -> Problem:
        """A problem with one of its attributes, at the row that holds it."""
        at = self.given_in.get(column, self.observations[0])
        return Problem(at.row, column, why, severity, file, at.sheet, self.id)

    def refuse(self, column: str, why: Message, file: str) -> Problem:
        """Mark it incomplete for a fault that the reader could not know of."""
        self.refused |= {column}
        return self.problem(column, why, file)


@dataclass(slots=True)
class Survey:
    name: str
    sha256: str
    elements: list[Element]
    problems: list[Problem]
    path: Path | None = None
    # The pictures that the file itself holds, by the name that stands for each in `photo`.
    pictures: dict[str, bytes] = field(default_factory=dict)
