"""The shape of a rule file."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

from shoreup.engine.base.wording import Message
from shoreup.engine.inference.rules import Merge

_Name = Annotated[str, StringConstraints(pattern=r"^[\w.\-]+$")]
_Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class _Entry(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class FactEntry(_Entry):
    """A fact that rules conclude (`merge`) or that the caller supplies (`given`)."""

    merge: Merge | None = None
    given: Literal["flag", "number"] | None = None
    values: tuple[str, ...] = ()
    default: str | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.merge is None) == (self.given is None):
            raise ValueError("give either merge or given")
        if self.merge == "worst" and not self.values:
            raise ValueError("merge: worst needs values")
        if self.default is not None and (self.merge != "worst" or self.default != self.values[0]):
            raise ValueError("a default is the first of the values of merge: worst")
        return self


class TextEntry(_Entry):
    en: _Text
    uk: _Text
    ru: _Text


class RuleEntry(_Entry):
    id: _Name
    when: dict[str, Any]
    then: Annotated[dict[str, Any], Field(min_length=1)]
    source: _Text
    own_reading: bool = False
    text: TextEntry | _Text | None = None
    replaces: bool = False


class FileEntry(_Entry):
    format: Literal[1] = 1
    stages: dict[_Name, tuple[_Name, ...]] = {}
    facts: dict[_Name, FactEntry] = {}
    limits: dict[_Name, Any] = {}
    stage: str | None = None
    # Checked one by one, so that a fault names its rule and does not hide the others.
    rules: list[Any] = []
    disable: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class RuleFile:
    name: str
    content: FileEntry
    rules: tuple[RuleEntry, ...]


class RuleError(Exception):
    """One fault in a rule. Whoever catches it adds the file and the rule."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason
