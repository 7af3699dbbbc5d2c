"""The tables of `knowledge/lexicon`: what words mean, and the words of each language."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from typing import Literal, NamedTuple, get_args

from pydantic import BaseModel, ConfigDict

from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import Language
from shoreup.engine.model.survey import Value

Mark = Literal[
    # Joining. `in` says where the damage is, `near` and `offset` name a landmark, `link` is a
    # verb that states nothing, and `spreads` carries a crack on to another noun.
    "and", "or", "but", "with", "of", "in", "near", "offset", "because", "link", "which", "spreads",
    "onto", "from",
    # Denying. `no` looks only onward, `absent` either way, and `seen` and `fitted` follow "not".
    # A `determiner` covers "no bars exposed"; a `change` or a `definite` keeps its crack.
    "not", "no", "absent", "determiner", "seen", "fitted", "change", "definite", "sound",
    # An `aspect`, such as its cause, can be denied while the defect stays.
    "within_limits", "aspect",
    # What is `sought` may then be not found, and what is `mended` is in the past.
    # `many` governs a genitive, as a denial does.
    "sought", "mended", "many",
    # Hedging. A `command` advises only where it opens a clause; an `alarm` calls for safety; an
    # `example` lists what the word before it means, and `unjudged` is beyond the rules.
    "threat", "purpose", "maybe", "advice", "command", "alarm", "ditto", "example", "unjudged",
    # Qualifying a defect, its material and its cause.
    "through", "wholly", "local", "surface", "deep", "only", "inclined", "longitudinal", "normal",
    "transverse", "shrinkage", "at_support", "full_height", "by_hand", "half", "third",
    "overall", "in_span", "other_unit", "silicate", "fire", "accident", "fragments",
    "earthquake", "bridge",
    # Naming a number. `against` is a design value; a `trailing` name follows its number.
    "width", "breadth", "length", "depth", "area", "size", "diameter", "count", "courses",
    "other_number", "against", "trailing", "up_to", "over", "span", "thickness",
    # An English state that acts as a verb though it lacks -ed, and a word that may be passed over.
    "participle", "filler",
]  # fmt: skip

_PLAIN = str.maketrans({"ё": "е", "ґ": "г", "_": None, "\u00ad": None} | dict.fromkeys("'’ʼ`‘´"))
# A text is read with the words of the other languages too, but its own come first.
_ORDER: dict[Language, tuple[Language, ...]] = {
    "en": ("en",),
    "ru": ("en", "uk", "ru"),
    "uk": ("en", "ru", "uk"),
}


class _Row(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Group(_Row):
    harm: str | None = None
    like: str | None = None
    spare: bool = False
    property: bool = False


class _ThingRow(_Row):
    group: str | None = None
    element: str | None = None
    rank: Literal[1, 2, 3] = 3
    refines: tuple[str, ...] = ()
    material: str | None = None
    usually: str | None = None
    part: bool = False
    ruined: str | None = None
    within: dict[str, str] = {}
    made_of: dict[str, str] = {}


class _Things(_Row):
    groups: dict[str, Group]
    things: dict[str, _ThingRow]


class _StateRow(_Row):
    kinds: dict[str, str]
    fire: dict[str, str] = {}
    blast: dict[str, str] = {}
    usually: str | None = None
    values: dict[str, dict[str, Value]] = {}
    absorbs: tuple[str, ...] = ()
    own: bool = False
    follows: bool = False
    bodily: bool = False
    vague: bool = False


class Thing(_ThingRow):
    name: str
    spare: bool = False


class DamageState(_StateRow):
    name: str


class Kinds(_Row):
    spare: frozenset[str]
    superficial: frozenset[str]
    grave: frozenset[str]
    grave_from: dict[str, float]
    ageing: frozenset[str]
    material: dict[str, frozenset[str]]
    usually: dict[str, frozenset[str]]
    reported_as: dict[str, str]
    size: dict[str, str]
    percent: dict[str, str]


class Term(NamedTuple):
    """What a word or phrase stands for."""

    thing: Thing | None = None
    state: DamageState | None = None
    marks: frozenset[str] = frozenset()


@dataclass(slots=True)
class Node:
    """A word of a phrase. A term under `before` holds for the words up to this one."""

    term: Term | None = None
    before: Term | None = None
    following: dict[str, "Node"] = field(default_factory=dict)


def plain(word: str) -> str:
    return word.lower().translate(_PLAIN)


@cache
def kinds() -> Kinds:
    return checked("lexicon/kinds", Kinds)


@cache
def groups() -> dict[str, Group]:
    return checked("lexicon/things", _Things).groups


@cache
def things() -> dict[str, Thing]:
    return {
        name: Thing(name=name, spare=bool(row.group and groups()[row.group].spare), **dict(row))
        for name, row in checked("lexicon/things", _Things).things.items()
    }


@cache
def states() -> dict[str, DamageState]:
    rows = checked("lexicon/states", dict[str, _StateRow])
    return {name: DamageState(name=name, **dict(row)) for name, row in rows.items()}


def entries(language: Language, part: str) -> Iterator[tuple[tuple[str, ...], str]]:
    """Each phrase of one file, word by word, with the name that it is listed under."""
    for name, listed in checked(f"lexicon/{language}/{part}", dict[str, str]).items():
        for entry in plain(listed).split(","):
            choices = [
                [f"+{one}" for one in word[1:].split("|")] if word[0] == "+" else word.split("|")
                for word in entry.split()
            ]
            yield from ((phrase, name) for phrase in product(*choices))


@cache
def _terms(language: Language) -> dict[tuple[str, ...], Term]:
    found = {phrase: Term(things()[name]) for phrase, name in entries(language, "things")}
    for phrase, name in entries(language, "states"):
        found[phrase] = Term(state=states()[name])
    for phrase, name in entries(language, "grammar"):
        if name not in get_args(Mark):
            raise KeyError(name)
        thing, state, marks = found.get(phrase, Term())
        found[phrase] = Term(thing, state, marks | {name})
    return found


def phrase_tree(language: Language, own: Mapping[tuple[str, ...], Term]) -> Node:
    """Every phrase that a text in this language is read with."""
    terms: dict[tuple[str, ...], Term] = {}
    for source in _ORDER[language]:
        terms |= _terms(source)
    root = Node()
    for phrase, term in (terms | dict(own)).items():
        node = root
        for word in phrase:
            key = word.lstrip("+")
            node = node.following.get(key) or node.following.setdefault(key, Node())
        if phrase[-1][0] == "+":
            node.before = term
        else:
            node.term = term
    return root
