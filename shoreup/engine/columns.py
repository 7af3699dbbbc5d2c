"""The survey columns, defined as data in `knowledge/columns`."""

from functools import cache
from typing import Literal

from pydantic import BaseModel, ConfigDict

from shoreup.engine.knowledge import tables
from shoreup.engine.wording import Phrase

Kind = Literal[
    "text", "texts", "flag", "choice", "choices", "number", "integer", "fraction",
    "bars", "stirrups", "concrete", "rebar", "steel", "profile",
]  # fmt: skip


class Option(BaseModel):
    """One allowed value of a choice column."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    label: Phrase
    aliases: tuple[str, ...] = ()


class Column(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    name: str
    kind: Kind
    label: Phrase
    help: Phrase
    aliases: tuple[str, ...] = ()
    # A finding may differ between the rows of one element; any other column must agree.
    finding: bool = False
    # The end of a range that is safe to take. None refuses a range.
    worse: Literal["high", "low"] | None = None
    unit: str = ""
    # Outside `possible` a value is refused; outside `likely` it is used and flagged.
    possible: tuple[float, float] | None = None
    likely: tuple[float, float] | None = None
    # For a finding, from the mildest to the worst.
    options: dict[str, Option] = {}


@cache
def columns() -> dict[str, Column]:
    """Every survey column by name, in the order of the template."""
    return {
        name: Column(name=name, **entry)
        for group in tables("columns").values()
        for name, entry in group.items()
    }
