"""All that is built on one member, and the choice between whole selections for a concrete span.

The best-ranked repair in bending may call for others that weigh more than one repair for all, or
leave a strength with no calculated repair. Other repairs that are cast are then tried in its place.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from shoreup.engine.assessment.choice.catalogue import catalogue, known_needs, need_name
from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import BEAMS, Case, OtherRepairs
from shoreup.engine.model.assessment import Candidate
from shoreup.engine.model.design import Design

BENDING = "bending"


@dataclass(frozen=True, slots=True)
class RepairSelection:
    # To be built, the main one first.
    designs: tuple[Design, ...]
    # Calculations that show no strengthening to be needed.
    proofs: tuple[Design, ...] = ()
    alternatives: tuple[Design, ...] = ()
    # The moment of its later repairs, which the earlier ones were sized to carry too.
    added_moment: float = 0.0

    @property
    def unsized(self) -> list[Design]:
        """Those for a strength."""
        needs = known_needs()
        return [d for d in self.designs if d.status != "sized" and needs[str(d.need)].strength]

    @property
    def concrete_m3(self) -> float:
        return sum(map(_concrete_m3, self.designs))


LedBy = Callable[[Case, Candidate, tuple[Candidate, ...]], RepairSelection]


def lightest_selection(
    ranked: RepairSelection,
    case: Case,
    methods: tuple[Candidate, ...],
    needs: tuple[str, ...],
    led_by: LedBy,
) -> RepairSelection:
    """The `ranked` selection, unless another is complete where it is not, or much lighter."""
    if BENDING not in needs or not _may_be_bettered(ranked, case):
        return ranked
    best, margin = ranked, case.factor("heavier_repairs")
    most = math.inf if ranked.unsized else ranked.concrete_m3 / margin
    for lead, least in _leads(ranked, methods):
        for alone in (True, False):
            if least >= most:
                break
            selection = led_by(case.beside(OtherRepairs(needs, alone=alone)), lead, methods)
            if not selection.unsized and selection.concrete_m3 < most:
                best, most = selection, selection.concrete_m3 / margin
    return ranked if best is ranked else _in_place_of(ranked, best)


def _may_be_bettered(selection: RepairSelection, case: Case) -> bool:
    """The engineer's own method stands, and so does a request for data."""
    is_span = case.facts["material"] == "rc" and case.kind in (*BEAMS, "slab")
    is_waiting = any(design.missing for design in selection.designs)
    return is_span and "method" not in case.facts and not is_waiting


def _leads(
    ranked: RepairSelection, methods: tuple[Candidate, ...]
) -> Iterator[tuple[Candidate, float]]:
    """Each with the concrete that it takes for bending alone, where that was worked out."""
    tried = {d.method: d for d in (*ranked.alternatives, *ranked.designs) if d.need == BENDING}
    for method in methods:
        is_cast = "wet_work" in catalogue()[method.id].requires
        if not (method.calculated and is_cast and BENDING in method.cures):
            continue
        if (design := tried.get(method.id)) and design.status == "sized":
            yield method, _concrete_m3(design)
        elif ranked.unsized and not design:
            yield method, 0.0


def _concrete_m3(design: Design) -> float:
    return design.quantities.concrete_m3 if design.quantities else 0.0


def _in_place_of(ranked: RepairSelection, taken: RepairSelection) -> RepairSelection:
    """With the reason, and with what was tried in bending among its alternatives."""
    lead = next(design for design in taken.designs if design.need == BENDING)
    noted = replace(lead, assumptions=(_why(ranked, taken), *lead.assumptions))
    passed_over = (
        replace(design, sheet=(), sketches=(), diagram=None)
        for design in (*ranked.designs, *ranked.alternatives)
        if design.need == BENDING and design.method != lead.method
        if catalogue()[str(design.method)].calculated
    )
    return replace(
        taken,
        designs=tuple(noted if design is lead else design for design in taken.designs),
        alternatives=(*passed_over, *taken.alternatives),
    )


def _why(ranked: RepairSelection, taken: RepairSelection) -> Message:
    if unsized := ranked.unsized:
        needs = tuple(need_name(str(design.need)) for design in unsized)
        return message("overlay.completes_repairs", need=needs)
    cast = (design for design in ranked.designs if _concrete_m3(design))
    return message(
        "overlay.heavier_repairs",
        method=tuple(catalogue()[str(design.method)].name() for design in cast),
        heavier=round(ranked.concrete_m3, 2),
        lighter=round(taken.concrete_m3, 2),
    )
