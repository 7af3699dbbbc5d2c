"""What goes into the reading of one row, and what comes out."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from shoreup.engine.model.survey import Facts, Finding

# `defect`: only one material can have it, as only timber rots. `assumed`: nothing says so.
Source = Literal[
    "typed", "name", "text", "location", "mark", "section", "above", "defect", "assumed"
]
# Members that one word may name, so that it contradicts none of them.
_FAMILIES = (
    {"slab", "ribbed_slab", "hollow_core_slab", "roof", "balcony", "stair"},
    {"beam", "crane_beam", "lintel", "purlin"},
    {"truss", "truss_member", "bracing"},
    {"wall", "wall_panel", "pier"},
    {"column", "corbel", "pier"},
)


def are_alike(one: object, other: object) -> bool:
    return one == other or any({one, other} <= family for family in _FAMILIES)


class NamedMember(NamedTuple):
    """The element and material, each None where it is not known, and how each was known."""

    element: str | None = None
    material: str | None = None
    element_from: Source | None = None
    material_from: Source | None = None


class TextSpan(NamedTuple):
    """Understood characters of the description, as `text[start:end]`."""

    start: int
    end: int
    role: Literal["defect", "denied", "member", "value"]


@dataclass(frozen=True, slots=True)
class ProseReading:
    member: NamedMember = field(default_factory=NamedMember)
    findings: tuple[Finding, ...] = ()
    unread: tuple[str, ...] = ()
    # The row's survey columns, the worst of each. The element and material are not among them.
    facts: Facts = field(default_factory=dict)
    # Columns written as "over 5": the value is just past the bound.
    open_ended: frozenset[str] = frozenset()
    spans: tuple[TextSpan, ...] = ()
    # The description, with a leading "То же" replaced by the words that it stands for.
    text: str = ""


class Context(NamedTuple):
    """The rest of the row. `element` and `material` are the choices typed in their own cells."""

    location: str = ""
    mark: str = ""
    section: str = ""
    name: str = ""
    size: str = ""
    element: str | None = None
    material: str | None = None
    above: ProseReading | None = None
