"""Ask least: what a surveyor can know goes before the forces and temperatures themselves."""

from dataclasses import replace

from shoreup.engine.base.wording import message
from shoreup.engine.derivation.deriver import Deriver
from shoreup.engine.derivation.heating_inputs import TEMPERATURES
from shoreup.engine.derivation.inputs import label, wanted
from shoreup.engine.derivation.take_down import FORCES
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.derived import Derived
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement

_DERIVABLE = frozenset((*TEMPERATURES, *FORCES))


def add_derived(element: AssessedElement, derived: Derived, deriver: Deriver) -> None:
    element.derived = derived
    for warning in derived.warnings:
        element.warn(warning)
    element.assumptions += derived.assumptions
    asked = [item.column for item in element.to_check if item.column in _DERIVABLE]
    offers = deriver.instead_of(element.surveyed, asked) if asked else {}
    if not offers and not derived.to_check:
        return
    element.to_check = _offered((*element.to_check, *derived.to_check), offers)
    designs = {id(one): _asking(one, offers) for one in (*element.course, element.design) if one}
    element.course = tuple(designs[id(design)] for design in element.course)
    element.design = element.design and designs[id(element.design)]


def _offered(items: tuple[ToCheck, ...], offers: dict[str, list[str]]) -> tuple[ToCheck, ...]:
    found: dict[str, ToCheck] = {}
    for item in items:
        key = "heat.wanted" if item.column in TEMPERATURES else "loads.wanted"
        for one in (*wanted(offers.get(item.column, []), key), item):
            found.setdefault(one.column, one)
    return tuple(found.values())


def _asking(design: Design, offers: dict[str, list[str]]) -> Design:
    replaced = [name for name in design.missing if name in offers]
    if not replaced:
        return design
    inputs = dict.fromkeys(name for one in replaced for name in offers[one])
    others = [name for name in design.missing if name not in replaced and name not in inputs]
    text = message(
        "loads.or_else",
        needed=tuple(map(label, (*inputs, *others))),
        derived=tuple(map(label, replaced)),
    )
    missing = (*inputs, *others, *replaced)
    return replace(design, missing=missing, text=text, to_check=_offered(design.to_check, offers))
