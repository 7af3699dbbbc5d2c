"""The repair and strengthening methods, defined as data in `knowledge/methods`."""

import re
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from shoreup.engine.base.knowledge import table, tables
from shoreup.engine.base.wording import Phrase
from shoreup.engine.inference.parsing import nearest

Requirement = Literal[
    "welding", "bar_welding", "hot_work", "wet_work", "unloading", "shutdown", "clearance",
    "dismantling", "timber",
]  # fmt: skip


def known_needs() -> tuple[str, ...]:
    """Everything that an element can need, the most pressing first."""
    return tuple(table("words/need"))


def _known_need(need: str) -> str:
    if need not in known_needs():
        raise ValueError(f"{need!r} is not in knowledge/words/need.yaml")
    return need


def _inline_or_shared(entry: object) -> object:
    return table("methods/shared/phrases")[entry] if isinstance(entry, str) else entry


_Need = Annotated[str, AfterValidator(_known_need)]
_Sentence = Annotated[Phrase, BeforeValidator(_inline_or_shared)]


class Calculation(BaseModel):
    """The `Repair` class that sizes a method, and what it is given beside the case."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    repair: str
    arguments: dict[str, Any] = {}

    def __hash__(self) -> int:
        return hash(self.repair)


class Method(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    id: str = Field(pattern=r"^[a-z][a-z_]*$")
    name: Phrase
    source: str
    material: Literal["rc", "steel", "any"]
    elements: tuple[str, ...] = Field(min_length=1)
    cures: tuple[_Need, ...] = Field(min_length=1)
    action: Literal["replace", "strengthen", "repair"]
    calculation: Calculation | None = None
    requires: frozenset[Requirement] = frozenset()
    # New steel is left bare, so it has to be protected from fire and corrosion.
    exposed_steel: bool = False
    # Labour and disruption from 1 to 5, for ranking only. The figure is this project's own.
    effort: int = Field(ge=1, le=5)
    # Suits special cases only: a matching need is not enough, a rule has to name it.
    by_rule: bool = False
    steps: tuple[_Sentence, ...] = Field(min_length=1)
    limits: tuple[_Sentence, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _bar_welding_is_welding(self) -> Self:
        if "bar_welding" in self.requires and "welding" not in self.requires:
            raise ValueError("a method that requires bar_welding also requires welding")
        return self

    @property
    def calculated(self) -> bool:
        return self.calculation is not None

    def suits(self, material: str, kind: str) -> bool:
        return self.material in (material, "any") and kind in self.elements

    @property
    def traits(self) -> frozenset[str]:
        """The words by which a rule can point at this method: its id and what it involves."""
        marks = {
            "exposed_steel": self.exposed_steel,
            "not_calculated": self.action == "strengthen" and not self.calculated,
        }
        return frozenset({self.id, *self.requires, *(mark for mark, on in marks.items() if on)})


@cache
def catalogue() -> dict[str, Method]:
    """Every method by id, in the order of the files."""
    return {
        name: Method(id=name, **entry)
        for group in tables("methods").values()
        for name, entry in group.items()
    }


def find_method(text: str) -> Method | None:
    """The method with this id, or with this name in any language."""
    return _by_spelling().get(_plain(text))


def nearest_method(text: str) -> str:
    """The id of the method whose id or name is most like the text."""
    spellings = _by_spelling()
    return spellings[nearest(_plain(text), spellings)].id


@cache
def _by_spelling() -> dict[str, Method]:
    return {
        _plain(spelling): method
        for method in catalogue().values()
        for spelling in (method.id, *method.name)
    }


def _plain(text: str) -> str:
    """Letters and digits only, so that case, spacing and the kind of apostrophe do not matter."""
    return re.sub(r"[\W_ʼ]+", "", text.casefold().replace("ё", "е"))
