"""Which elements stand directly on which, for a norm that passes an emergency upwards."""

from collections import defaultdict
from collections.abc import Sequence

from shoreup.engine.inference.rules import listed
from shoreup.engine.model.survey import Element, Value


def directly_above(elements: Sequence[Element]) -> dict[str, list[int]]:
    """By mark, the places of those that name it, or else are like it and one storey over it."""
    by_position: dict[tuple[Value, Value, Value], list[str]] = defaultdict(list)
    for element in elements:
        facts = element.attributes
        if "location" in facts and "storey" in facts:
            by_position[facts["element"], facts["location"], facts["storey"]].append(element.id)
    above: dict[str, list[int]] = defaultdict(list)
    for place, element in enumerate(elements):
        facts = element.attributes
        below, storey = listed(facts.get("supported_by", ())), facts.get("storey")
        if not below and isinstance(storey, int | float):
            position = facts["element"], facts.get("location", ""), storey - 1
            below = tuple(by_position.get(position, ()))
        for mark in below:
            above[str(mark)].append(place)
    return above
