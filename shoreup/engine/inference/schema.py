"""The shape of a rule file."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

from shoreup.engine.base.wording import Message
from shoreup.engine.inference.rules import FactKind, Merge
from shoreup.engine.inference.texts import Text
from shoreup.engine.inference.texts import TextEntry as TextEntry

_Name = Annotated[str, StringConstraints(pattern=r"^[\w.\-]+$")]


class _Block(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class FactEntry(_Block):
    """A fact that rules conclude, that the caller supplies, or that is one number over another."""

    merge: Merge | None = None
    given: FactKind | None = None
    ratio: tuple[str, str] | None = None
    values: tuple[str, ...] = ()
    default: str | None = None
    label: TextEntry | None = None
    # False keeps the rules that conclude nothing else out of the trace.
    traced: bool = True

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if sum(map(bool, (self.merge, self.given, self.ratio))) != 1:
            raise ValueError("give one of merge, given and ratio")
        if self.merge == "worst" and not self.values:
            raise ValueError("merge: worst needs values")
        if self.default is not None and (self.merge != "worst" or self.default != self.values[0]):
            raise ValueError("a default is the first of the values of merge: worst")
        return self


class RuleEntry(_Block):
    id: _Name
    when: dict[str, Any]
    then: Annotated[dict[str, Any], Field(min_length=1)]
    source: Text
    own_reading: bool = False
    text: TextEntry | Text | None = None
    replaces: bool = False


class TableEntry(RuleEntry):
    """Rules as a norm prints them: for each fact, the values that give each grade."""

    table: Annotated[dict[str, dict[str | int, Any]], Field(min_length=1)]
    # The fact whose values the grades are.
    gives: str = "grade"
    # What damage in any cell concludes besides.
    then: dict[str, Any] = {}


class FileEntry(_Block):
    format: Literal[1] = 1
    stages: dict[_Name, tuple[_Name, ...]] = {}
    facts: dict[_Name, FactEntry] = {}
    limits: dict[_Name, Any] = {}
    stage: str | None = None
    # These hold for every rule of the file that does not say otherwise.
    when: dict[str, Any] = {}
    source: Text | None = None
    own_reading: bool = False
    # Checked one by one, so that a fault names its rule and does not hide the others.
    rules: list[Any] = []
    disable: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class RuleFile:
    name: str
    content: FileEntry
    rules: tuple[RuleEntry, ...]


class Release(_Block):
    """The rules of an earlier release, by which a copy of them is told from a change to them."""

    # File -> rule id -> fingerprint.
    rules: dict[str, dict[str, str]] = {}
    limits: frozenset[str] = frozenset()
    facts: frozenset[str] = frozenset()
    stages: frozenset[str] = frozenset()

    def fingerprints(self) -> dict[str, str]:
        return {name: mark for marks in self.rules.values() for name, mark in marks.items()}


class RuleError(Exception):
    """One fault in a rule. Whoever catches it adds the file and the rule."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason
