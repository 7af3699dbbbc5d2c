"""The repair and strengthening methods, defined as data in `knowledge/methods`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Annotated, Any, Literal, NamedTuple

from shoreup.engine.base.knowledge import checked, table, tables
from shoreup.engine.base.listing import nearest
from shoreup.engine.base.schema import Limits, Strict, validated
from shoreup.engine.base.stored import stored
from shoreup.engine.base.wording import Message, Phrase
from shoreup.engine.model.bill import Unit
from shoreup.engine.model.kinds import kind_of

Requirement = Literal[
    "welding", "bar_welding", "hot_work", "wet_work", "unloading", "shutdown", "clearance",
    "dismantling", "timber", "own_strength", "propping",
]  # fmt: skip


ANY = "any"
REPLACE = "replace"
SPECIAL_DESIGN = "special_design"
_USUAL_TURN = {"inspect": 1, "repair": 3, "strengthen": 5, "replace": 5}
_Words = Annotated[tuple[str, ...], Limits(min_length=1)]
_Sentences = Annotated[tuple[Phrase, ...], Limits(min_length=1)]


class Need(NamedTuple):
    """Something that an element has to be given, defined in `knowledge/needs`."""

    rank: float
    name: Phrase
    # A calculation may show that the member has it already.
    strength: bool = False
    # A structure that takes the whole load meets it, or covers it up.
    met_by_whole_load: bool = False
    # The needs whose repairs add to the load for this one.
    sized_after: tuple[str, ...] = ()


@stored
def known_needs() -> dict[str, Need]:
    """Everything that an element can need, the gravest first."""
    groups = (checked(f"needs/{stem}", dict[str, Need]) for stem in tables("needs"))
    needs = {name: need for group in groups for name, need in group.items()}
    return dict(sorted(needs.items(), key=lambda item: (item[1].rank, item[0])))


def need_name(need: str) -> Message:
    return known_needs()[need].name()


class CalculatedBy(NamedTuple):
    """The `Repair` class that sizes a method, and what it is given beside the case."""

    repair: str
    arguments: Mapping[str, Any] = {}


@dataclass(frozen=True, kw_only=True)
class Method(Strict):
    id: Annotated[str, Limits(pattern=r"^[a-z][a-z_]*$")]
    name: Phrase
    source: str
    # Values of the survey's columns, or `any`.
    material: _Words
    elements: _Words = (ANY,)
    cures: _Words
    action: Literal["replace", "strengthen", "repair", "inspect"]
    # What its defect is usually measured in. With none, the bill counts members.
    unit: Unit | None = None
    # Its place in the work on one element, where that is not the usual one for its action.
    turn: int | None = None
    calculation: CalculatedBy | None = None
    # The `Interplay` class that says what it does to the member's other repairs.
    interplay: str | None = None
    requires: frozenset[Requirement] = frozenset()
    # New steel is left bare, so it has to be protected from fire and corrosion.
    exposed_steel: bool = False
    # Labour and disruption from 1 to 5, for ranking only. The figure is this project's own.
    effort: Annotated[int, Limits(ge=1, le=5)]
    # Suits special cases only: a matching need is not enough, a rule has to name it.
    by_rule: bool = False
    steps: _Sentences
    limits: _Sentences

    def __post_init__(self) -> None:
        if unknown := set(self.cures).difference(known_needs()):
            raise ValueError(f"{sorted(unknown)} are in no file of knowledge/needs")
        if "bar_welding" in self.requires and "welding" not in self.requires:
            raise ValueError("a method that requires bar_welding also requires welding")

    def __hash__(self) -> int:
        return hash(self.id)

    @property
    def calculated(self) -> bool:
        return self.calculation is not None

    def suits(self, material: str, kind: str) -> bool:
        kinds = {ANY, kind, kind_of({"element": kind, "material": material})}
        is_for_material = ANY in self.material or material in self.material
        return is_for_material and not kinds.isdisjoint(self.elements)

    @property
    def place_in_work(self) -> int:
        """Cracks and spalls are made good before the strengthening covers them."""
        return _USUAL_TURN[self.action] if self.turn is None else self.turn

    @cached_property
    def traits(self) -> frozenset[str]:
        """The words by which a rule can point at this method: its id and what it involves."""
        marks = {
            "exposed_steel": self.exposed_steel,
            "not_calculated": self.action == "strengthen" and not self.calculated,
        }
        return frozenset({self.id, *self.requires, *(mark for mark, on in marks.items() if on)})


def method_from(name: str, entry: dict[str, Any]) -> Method:
    """A lone word stands for a list of one, and a sentence's name for the shared sentence."""
    shared, entry = table("methods/shared/phrases"), {"id": name, **entry}
    for key in entry.keys() & {"material", "elements"}:
        entry[key] = [entry[key]] if isinstance(entry[key], str) else entry[key]
    for key in entry.keys() & {"steps", "limits"}:
        entry[key] = [shared[one] if isinstance(one, str) else one for one in entry[key]]
    return validated(entry, Method)


@stored
def catalogue() -> dict[str, Method]:
    """Every method by id, in the order of the files."""
    return {
        name: method_from(name, entry)
        for group in tables("methods").values()
        for name, entry in group.items()
    }


@cache
def suitable(material: str, kind: str) -> tuple[Method, ...]:
    return tuple(method for method in catalogue().values() if method.suits(material, kind))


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
