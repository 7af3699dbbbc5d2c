"""The survey columns, defined as data in `knowledge/columns`."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from shoreup.engine.base.knowledge import tables
from shoreup.engine.base.schema import validated
from shoreup.engine.base.stored import stored
from shoreup.engine.base.wording import Phrase, Speaker, message

Kind = Literal[
    "text", "texts", "flag", "choice", "choices", "number", "integer", "fraction",
    "bars", "stirrups", "concrete", "rebar", "steel", "profile",
]  # fmt: skip

REQUIRED = ("id", "element", "material")


class Option(NamedTuple):
    """One allowed value of a choice column."""

    label: Phrase
    aliases: tuple[str, ...] = ()
    # Words that may also mean a milder option. They are read as this one, with a warning.
    loose: tuple[str, ...] = ()


class Column(NamedTuple):
    name: str
    kind: Kind
    label: Phrase
    help: Phrase
    aliases: tuple[str, ...] = ()
    # A finding may differ between the rows of one element; any other column must agree.
    finding: bool = False
    # The finding that this one qualifies, so that the two are only ever read from one row.
    describes: str | None = None
    # Free text whose rows are all kept.
    joined: bool = False
    # An extent: each row has its own, and the element their sum.
    summed: bool = False
    # The column without which this one is refused.
    needs: str | None = None
    # The end of a range that is safe to take, by magnitude. None refuses a range.
    worse: Literal["high", "low"] | None = None
    unit: str = ""
    # Outside `possible` a value is refused; outside `likely` it is used and flagged.
    possible: tuple[float, float] | None = None
    likely: tuple[float, float] | None = None
    # In place of `likely`, for some kinds of concrete element.
    likely_for: Mapping[str, tuple[float, float]] = {}
    # The column that this one cannot reach, as a bar cannot lie outside its section.
    below: str | None = None
    # For a share of the span: the column that takes the same thing given as a length.
    absolute: str | None = None
    # Whether 300x500 may be typed, for the longer side.
    sides: bool = False
    # Words that stand for numbers.
    named: Mapping[str, float] = {}
    # For a flag: the words for yes and no that suit only this column.
    yes_words: tuple[str, ...] = ()
    no_words: tuple[str, ...] = ()
    # For a percentage with no % in its cell or header: up to here it may be a count or a grade.
    may_count: int = 0
    # For a finding, from the mildest to the worst.
    options: Mapping[str, Option] = {}

    def title(self, say: Speaker) -> str:
        """As a header or a question, with its unit."""
        label = say.say(self.label)
        return label[0].upper() + label[1:] + (f", {say.unit(self.unit)}" if self.unit else "")


@stored
def columns() -> dict[str, Column]:
    """Every survey column by name, in the order of the template."""
    return {
        name: validated({"name": name, **entry}, Column)
        for group in tables("columns").values()
        for name, entry in group.items()
    }


def spoken(column_name: str, value: object) -> object:
    """A column's value, ready to go into a message. The unit is left to the caller."""
    column = columns().get(column_name)
    if column is None:
        return value
    if isinstance(value, tuple | list):
        return tuple(spoken(column_name, item) for item in value)
    if isinstance(value, str) and value in column.options:
        return column.options[value].label()
    if column.kind == "fraction" and isinstance(value, int | float) and value > 0:
        return message("survey.one_over", denominator=round(1 / value, 2))
    return value
