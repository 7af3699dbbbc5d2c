"""The bill of all the work: calculated quantities, measured extents and counted members."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from math import fsum
from typing import get_args

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.base.knowledge import table
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.bill import BILLED_STEPS, BillLine, Unit
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Problem
from shoreup.engine.planning.extents import Allotment, allot, has_extents
from shoreup.engine.planning.rates import Rates, read_rates
from shoreup.engine.planning.work import dismantles, methods_of

_STRIP_MM = 1000
# A method or step, a unit, and how much. None is work that nobody has measured.
Item = tuple[str, Unit, float | None]
Amounts = list[tuple[str, float | None]]


def bill_of(
    elements: Sequence[AssessedElement], project: Project, file: str
) -> tuple[tuple[BillLine, ...], list[Problem]]:
    """Safety measures first, then the methods in the order of the catalogue."""
    rates, problems = read_rates(project)
    lines: defaultdict[tuple[str, Unit], Amounts] = defaultdict(list)
    # Equal courses and measures are mostly the same objects.
    unmeasured: dict[Hashable, list[tuple[Amounts, float | None]]] = {}
    for element in elements:
        id_ = element.id
        if not (has_extents(element.surveyed) or element.goes_with or _is_strip(element)):
            key = id(element.course), id(element.measures), id(element.before_work)
            if (entries := unmeasured.get(key)) is None:
                items = _items(element, allot(element))
                entries = unmeasured[key] = [(lines[method, unit], n) for method, unit, n in items]
            for amounts, quantity in entries:
                amounts.append((id_, quantity))
            continue
        extents = allot(element)
        for method, unit, quantity in _items(element, extents):
            lines[method, unit].append((id_, quantity))
        is_replaced = element.action == "replace" or element.goes_with
        for row, extent in extents.left_over:
            why = message("bill.replaced" if is_replaced else "bill.no_work", id=id_)
            problems.append(Problem(row.row, extent.column, why, "warning", file, row.sheet, id_))
    order, units = [*BILLED_STEPS, *catalogue()], get_args(Unit)
    keys = sorted(lines, key=lambda key: (order.index(key[0]), units.index(key[1])))
    return tuple(_line(*key, lines[key], rates) for key in keys), problems


def gloss(line: BillLine) -> Message | None:
    """What the line counts, where its method has several materials."""
    method = catalogue().get(line.method)
    if not (method and method.calculated):
        return None
    words = table("words/bill")
    own = (key for name in method.material if (key := f"of_{line.unit}_{name}") in words)
    return message(f"bill.{next(own, f'of_{line.unit}')}")


def _items(element: AssessedElement, extents: Allotment) -> Iterator[Item]:
    for kind in {measure.kind for measure in element.measures + element.before_work}:
        if kind in BILLED_STEPS:
            yield kind, "pcs", 1
    if element.goes_with:
        return
    work = [item for design in element.course for item in _of_design(design, extents)]
    yield from work
    if _is_strip(element):
        sized = {design.method for design in element.course if design.status == "sized"}
        yield from ((method, unit, None) for method, unit, _ in work if method in sized)
    if element.action == "replace":
        yield from (("dismantle", unit, quantity) for _, unit, quantity in work)
    elif dismantles(methods_of(element)):
        counts = (n for id_, unit, n in extents.measured if unit == "pcs" and dismantles((id_,)))
        yield "dismantle", "pcs", max(counts, default=1)


def _is_strip(element: AssessedElement) -> bool:
    """A slab given as one metre wide stands for a floor whose width nobody has recorded."""
    facts = element.surveyed.facts
    return facts["element"] == "slab" and facts.get("b_mm") == _STRIP_MM


def _of_design(design: Design, extents: Allotment) -> list[Item]:
    method = catalogue()[str(design.method)]
    if design.status == "sized" and (amounts := design.quantities):
        materials: dict[Unit, float] = {
            "m3": amounts.concrete_m3 + amounts.mortar_m3 + amounts.timber_m3,
            "kg": amounts.bars_kg + amounts.profiles_kg,
            "m2": amounts.formwork_m2,
            "m": amounts.welds_m,
        }
        # Quantities for one metre say nothing until the member's length is known.
        whole = amounts.per == "member"
        items: list[Item] = [
            (method.id, u, n if whole else None) for u, n in materials.items() if n
        ]
        if amounts.bolts:
            # Apart, as the pieces of a method are its members that are not yet sized.
            items.append(("bolting", "pcs", amounts.bolts if whole else None))
        return items or [(method.id, "pcs", 1)]
    items = [item for item in extents.measured if item[0] == method.id]
    if method.unit is None or (method.unit == "pcs" and method.action != "repair"):
        return items or [(method.id, "pcs", 1)]
    if not items or method.id in extents.unmeasured:
        items.append((method.id, items[0][1] if items else method.unit, None))
    return items


def _line(method: str, unit: Unit, amounts: Amounts, rates: Rates) -> BillLine:
    measured = [quantity for _, quantity in amounts if quantity is not None]
    quantity = round(fsum(measured), 3) if measured else None
    rate = rates.get((method, unit))
    return BillLine(
        method,
        unit,
        quantity,
        tuple(dict(amounts)),
        tuple(dict.fromkeys(id_ for id_, amount in amounts if amount is None)),
        rate,
        None if rate is None or quantity is None else round(quantity * rate, 2),
    )
