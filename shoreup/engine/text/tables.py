"""The schemas of the three tables that say how people type things."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from shoreup.engine.base.knowledge import checked

Bound = Literal["exact", "up_to", "over", "at_least"]
Shape = Literal["I", "U", "L"]
Words = tuple[str, ...]


class Direction(NamedTuple):
    """What a crack that runs this way is, in a member that stands and in one that lies."""

    words: Words
    standing: str
    lying: str


class Spellings(NamedTuple):
    yes: Words
    no: Words
    without: Words
    any_damage: Words
    blank: Words
    ditto: Words
    before_number: dict[Bound, Words]
    after_number: dict[Bound, Words]
    range_words: Words
    of_the_span: Words
    between_choices: Words
    ordinal_endings: Words
    units: dict[str, tuple[tuple[float, Words], ...]]
    unit_prepositions: Words
    header_remarks: Words
    serial_headers: Words
    footers: Words
    months: tuple[Words, ...]
    crack_directions: dict[str, Direction]
    postures: dict[Literal["standing", "lying"], Words]


class Product(NamedTuple):
    noun: str
    adjectives: Words


class Cover(NamedTuple):
    link_mm: float
    with_links: Words
    least_gap_mm: float


class Designations(NamedTuple):
    concrete: Words
    class_words: Words
    class_per_mark: float
    rebar: dict[str, Words]
    rebar_near: dict[str, Words]
    steel: Words
    steel_marks: dict[str, Words]
    bar_diameters: tuple[float, ...]
    diameter_signs: Words
    bar_letters: dict[Literal["ribbed", "mild"], Words]
    count_words: Words
    spacing_signs: Words
    spacing_words: Words
    usual_legs: int
    spaced_bars_in: Words
    cover: Cover
    profiles: dict[Shape, Words]
    products: dict[str, Product]
    sized_by_name: Words
    section_words: Words


class Qualifiers(NamedTuple):
    columns: Words
    words: Words
    nouns: Words = ()
    implies: Mapping[str, bool | str] = {}
    assumed: bool = False
    means: str | None = None


def spelling_table() -> Spellings:
    return checked("spellings", Spellings)


def designation_table() -> Designations:
    return checked("designations", Designations)


def qualifier_table() -> tuple[Qualifiers, ...]:
    return checked("qualifiers", tuple[Qualifiers, ...])
