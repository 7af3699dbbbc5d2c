"""Ask least: what a surveyor can know goes before the forces and temperatures themselves."""

from dataclasses import replace
from functools import lru_cache
from operator import attrgetter

from shoreup.engine.base.wording import Message, message
from shoreup.engine.derivation.deriver import Deriver
from shoreup.engine.derivation.heating_inputs import TEMPERATURES
from shoreup.engine.derivation.inputs import label
from shoreup.engine.derivation.take_down import FORCES, LOAD_COLUMNS
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.derived import Derived
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement

_DERIVABLE = frozenset((*TEMPERATURES, *FORCES))
_LOAD = "load_ratio"
_COLUMN = attrgetter("column")


def add_derived(element: AssessedElement, derived: Derived, deriver: Deriver) -> None:
    element.derived = derived
    for warning in derived.warnings:
        element.warn(warning)
    element.assumptions += derived.assumptions
    asked = [*filter(_DERIVABLE.__contains__, map(_COLUMN, element.to_check))]
    if _waits_for_load(element):
        asked.append(_LOAD)
    offers = deriver.instead_of(element.surveyed, asked) if asked else {}
    if not offers and not derived.to_check:
        return
    # The duration comes first where what was seen puts it in doubt.
    doubted = tuple(item for item in derived.to_check if item.column == "fire_minutes")
    element.to_check = _offered((*doubted, *element.to_check, *derived.to_check), offers)
    _settle_by_loads(element, offers)
    _ask_for_heat(element, derived)
    waiting = [one for one in (*element.course, element.design) if one]
    if not any(one.missing for one in waiting):
        # Equal elements go on sharing their course.
        return
    designs = {id(one): _asking(one, offers) for one in waiting}
    element.course = tuple(designs[id(design)] for design in element.course)
    element.design = element.design and designs[id(element.design)]


def _offered(items: tuple[ToCheck, ...], offers: dict[str, list[str]]) -> tuple[ToCheck, ...]:
    found: dict[str, ToCheck] = {}
    for item in items:
        inputs = offers.get(item.column)
        for one in _in_place_of(item, *inputs) if inputs else (item,):
            found.setdefault(one.column, one)
    return tuple(found.values())


def _named(column: str) -> Message:
    return message("derived.duration") if column == "fire_minutes" else label(column)


@lru_cache(maxsize=4096)
def _in_place_of(item: ToCheck, *inputs: str) -> tuple[ToCheck, ...]:
    is_heat = item.column in TEMPERATURES
    key = "heat.wanted" if is_heat else "loads.wanted"
    if is_heat:
        needed, what = tuple(map(label, inputs)), label(item.column)
        item = ToCheck(item.column, message("derived.alternative", needed=needed, what=what))
    return (*(ToCheck(name, message(key, what=_named(name))) for name in inputs), item)


def _waits_for_load(element: AssessedElement) -> bool:
    settling = element.condition.settled_by
    is_open = settling is not None and settling.column == _LOAD
    return is_open or any(_LOAD in design.missing for design in element.course)


def _settle_by_loads(element: AssessedElement, offers: dict[str, list[str]]) -> None:
    settling = element.condition.settled_by
    if settling and settling.column == _LOAD and (inputs := offers.get(_LOAD)):
        text = message("derived.load_now", needed=tuple(map(label, inputs)), what=label(_LOAD))
        element.condition = replace(element.condition, settled_by=ToCheck(inputs[0], text))


def _ask_for_heat(element: AssessedElement, derived: Derived) -> None:
    """A member that was in a fire, with no finding, waits for its heating and not for cracks."""
    design = element.design
    is_unseen = design and design.missing and not (design.method or element.surveyed.refused)
    if design and is_unseen and element.surveyed.facts.get("fire_minutes") and not derived.heating:
        names = tuple(item.column for item in derived.to_check if item.column not in LOAD_COLUMNS)
        if names:
            text = message("derived.after_fire", needed=tuple(map(label, names)))
            element.design = replace(design, missing=names, text=text)
            element.to_check = tuple(sorted(element.to_check, key=lambda i: i.column not in names))


def _asking(design: Design, offers: dict[str, list[str]]) -> Design:
    replaced = [name for name in design.missing if name in offers]
    if not replaced:
        return design
    inputs = dict.fromkeys(name for one in replaced for name in offers[one])
    others = [name for name in design.missing if name not in replaced and name not in inputs]
    text = message(
        "loads.or_else",
        needed=tuple(map(_named, (*inputs, *others))),
        derived=tuple(map(label, replaced)),
    )
    missing = (*inputs, *others, *replaced)
    to_check = _offered(design.to_check, offers)
    return replace(design, missing=missing, derivable=(*replaced,), text=text, to_check=to_check)
