"""What is asked once a fire's duration has been used, or could not be."""

from dataclasses import replace
from typing import cast

from shoreup.engine.base.wording import Message, message
from shoreup.engine.derivation.heating_inputs import TEMPERATURES, can_be_heated
from shoreup.engine.derivation.inputs import Inputs, wanted
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.derived import Derived
from shoreup.engine.model.survey import Element
from shoreup.engine.sections.fire import concrete

# Soot that lies beside any of these settled after the heat had passed.
_MARKS_OF_HEAT = ("heat_damage", "burnt_through", "rebar_exposed", "buckled_bars")


def with_questions(element: Element, derived: Derived) -> Derived:
    """Computed values stay findings. A contradiction is reported, and is our own reading."""
    inputs = Inputs(element, {})
    if not can_be_heated(inputs):
        return replace(derived, to_check=wanted(inputs.lacking(*TEMPERATURES), "derived.measure"))
    if not (derived.heating and (depth := derived.heating.damaged_depth_mm)):
        return derived
    asked, warnings = derived.to_check, derived.warnings
    if seen := _signs_of_little_heat(inputs):
        minutes, limit = inputs.number("fire_minutes"), concrete().ruined_above
        why = message("derived.contradicted", seen=seen, minutes=minutes, depth=depth, limit=limit)
        duration = message("heat.wanted", what=message("derived.duration"))
        asked, warnings = (ToCheck("fire_minutes", duration), *asked), (why, *warnings)
    if not inputs.is_filled("fire_faces"):
        asked += (ToCheck("fire_faces", message("derived.faces")),)
    return replace(derived, to_check=asked, warnings=warnings)


def _signs_of_little_heat(inputs: Inputs) -> tuple[Message, ...]:
    """The facts hold the worst of its rows, so grey means that no row saw another colour."""
    facts = inputs.own
    signs = cast(tuple[str, ...], facts.get("signs", ()))
    is_marked = facts.get("colour", "grey") != "grey" or not set(signs).isdisjoint(_MARKS_OF_HEAT)
    has_soot = facts.get("soot", "none") != "none" or "soot" in signs
    seen = {"soot": has_soot and not is_marked, "grey": facts.get("colour") == "grey"}
    return tuple(message(f"derived.seen_{name}") for name, is_seen in seen.items() if is_seen)
