"""Which faces of a concrete member the fire reached. The front, with the main bars, always is."""

from typing import NamedTuple

from shoreup.engine.base.knowledge import checked
from shoreup.engine.model.survey import Facts
from shoreup.engine.sections.fire import HeatedFaces


class HeatedShapes(NamedTuple):
    plates: tuple[str, ...]
    ribbed: tuple[str, ...]
    measured_only: tuple[str, ...]


def shapes() -> HeatedShapes:
    return checked("fire/shapes", HeatedShapes)


def ribs(kind: str) -> int:
    """The webs that share `b_mm`, each heated by itself."""
    return 2 if kind in shapes().ribbed else 1


def heated_faces(facts: Facts) -> HeatedFaces:
    """By `fire_faces`; a blank is all faces. For a ribbed slab, the sides are those of each rib."""
    count, kind = facts.get("fire_faces"), facts["element"]
    if kind in shapes().plates or kind in shapes().measured_only:
        return HeatedFaces(back=count != 1, sides=0)
    if kind in shapes().ribbed:
        return HeatedFaces(back=count not in (1, 3), sides=2)
    return HeatedFaces(
        back=count not in (1, 2, 3), sides=0 if count == 1 else 1 if count == 2 else 2
    )
