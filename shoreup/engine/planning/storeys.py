"""The storey on which each element is taken to stand, where its supports are not recorded."""

import math
from collections.abc import Mapping, Sequence

from shoreup.engine.model.kinds import kind_of
from shoreup.engine.model.survey import Element
from shoreup.engine.planning.assumptions import assumed
from shoreup.engine.text.grid_references import BASEMENT, ROOF
from shoreup.engine.text.levels import levels_in

_IN_THE_ROOF = ("truss", "truss_member", "purlin", "roof")
_UPRIGHT = ("column", "wall", "pier", "corbel", "joint", "lintel", "wall_panel", "bracing")
_FLOORS = ("slab", "ribbed_slab", "hollow_core_slab")
# Levels this close, in metres, are those of one floor.
_ONE_FLOOR = 1.0


def storeys_taken(
    elements: Mapping[str, Element], named: Mapping[str, float | None]
) -> dict[str, float]:
    """The named storey, or that of its level. With neither, roofs go on top, the rest lowest."""
    placed = {id_: storey for id_, storey in named.items() if storey is not None}
    if len(placed) == len(elements):
        return placed
    levels = {
        id_: min(found)
        for id_, element in elements.items()
        if id_ not in placed and (found := levels_in(str(element.facts.get("location", ""))))
    }
    kinds = {id_: kind_of(elements[id_].facts) for id_ in elements if id_ not in placed}
    numbered = [storey for storey in placed.values() if storey != ROOF]
    if any(storey > BASEMENT for storey in numbered):
        height = assumed().storey_height_m
        floors = [height * n for n in range(1, math.ceil(max([0, *levels.values()]) / height) + 1)]
    else:
        # A shed is one storey however tall, so only its surveyed floors divide it.
        floors = _distinct([level for id_, level in levels.items() if kinds[id_] in _FLOORS])
    lowest = min(numbered, default=1)
    placed |= {id_: _at_level(level, kinds[id_], floors) for id_, level in levels.items()}
    highest = max([lowest, *placed.values()])
    return {
        id_: placed.get(id_, highest if kinds.get(id_) in _IN_THE_ROOF else lowest)
        for id_ in elements
    }


def _distinct(levels: Sequence[float]) -> list[float]:
    floors = [0.0]
    for level in sorted(levels):
        if level > floors[-1] + _ONE_FLOOR:
            floors.append(level)
    return floors[1:]


def _at_level(level: float, kind: str, floors: Sequence[float]) -> float:
    """A column is of the storey over its floor, and a beam or slab of the one that it covers."""
    if kind in _UPRIGHT:
        return BASEMENT if level < -_ONE_FLOOR else 1 + sum(floor <= level for floor in floors)
    if level <= 0:
        return BASEMENT
    return 1 + sum(floor + _ONE_FLOOR < level for floor in floors)
