"""An element's findings, shortlist and selected repairs, put together as its result."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import fields
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

from shoreup.engine.assessment.choice.catalogue import (
    REPLACE,
    SPECIAL_DESIGN,
    catalogue,
    find_method,
    need_name,
)
from shoreup.engine.assessment.examination import Examined
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.assessment import Candidate, Caution, Choice, ToCheck
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import Action, AssessedElement
from shoreup.engine.sizing.repair_selection import RepairSelection, action_of

_GRAVEST_FIRST: tuple[Action, ...] = ("replace", "strengthen", "repair", "inspect")
_FIRST_LOOKS = 3
_ALL_BUT_SURVEYED = attrgetter(*[one.name for one in fields(AssessedElement)[1:]])


class _Listing(NamedTuple):
    """What follows from the shortlist and the selection alone."""

    action: Action | None
    methods: tuple[Candidate, ...]
    warnings: tuple[Message, ...]
    in_force: tuple[Message, ...]
    others: tuple[Message, ...]


def conclude_all(
    examined: Sequence[Examined], selections: Sequence[RepairSelection], *, sizing: bool
) -> list[AssessedElement]:
    """Elements that were examined and sized as one share all but their `surveyed`."""
    elements = []
    done: dict[Hashable, AssessedElement] = {}
    listings: dict[Hashable, _Listing] = {}
    for one, selection in zip(examined, selections, strict=True):
        key = id(one.grading), id(selection), one.element.refused, one.element.unread_damage
        if like := done.get(key):
            elements.append(AssessedElement(one.element, *_ALL_BUT_SURVEYED(like)))
        else:
            # Far more of them share a shortlist and a selection.
            listed = id(one.choice.methods), id(one.choice.cautions), id(selection)
            if listed not in listings:
                listings[listed] = _listing(one.choice, selection)
            done[key] = _concluded(one, selection, listings[listed], sizing=sizing)
            elements.append(done[key])
    return elements


def _listing(choice: Choice, selection: RepairSelection) -> _Listing:
    actions = set(map(action_of, selection.designs))
    action = next((one for one in _GRAVEST_FIRST if one in actions), None)
    methods = _shortlist(choice.methods, selection, action)
    whole, in_force, others = _sorted_out(choice.cautions, methods, selection)
    return _Listing(action, methods, tuple(whole), tuple(in_force), tuple(others))


def _concluded(
    examined: Examined, selection: RepairSelection, listing: _Listing, *, sizing: bool
) -> AssessedElement:
    grading, choice, condition = examined.grading, examined.choice, examined.condition
    action = listing.action or _action_without_work(examined)
    design = _main_design(examined, selection, action)
    more = (*condition.warnings, *dict.fromkeys(_left_open(examined, selection, design)))
    return AssessedElement(
        surveyed=examined.element,
        degree=grading.degree,
        collapse_risk=grading.collapse_risk,
        trace=grading.trace + condition.trace + choice.trace,
        to_check=_to_check(examined, selection),
        methods=listing.methods,
        excluded=choice.excluded,
        warnings=listing.warnings + more,
        assumptions=grading.assumptions,
        capacity=examined.capacity,
        action=action,
        course=selection.designs,
        design=design if sizing else None,
        alternatives=(*[p for p in selection.proofs if p is not design], *selection.alternatives),
        condition=condition,
        cautions=listing.in_force + more,
        other_cautions=listing.others,
        unchecked=bool(examined.unchecked),
        conclusions=choice.conclusions,
    )


def _action_without_work(examined: Examined) -> Action:
    is_unknown = examined.grading.degree == examined.condition.category == "unknown"
    return "inspect" if is_unknown or examined.element.refused else "leave"


def _main_design(examined: Examined, selection: RepairSelection, action: Action) -> Design:
    if selection.designs and (action != "repair" or selection.designs[0].status != "by_detail"):
        return selection.designs[0]
    if action == "inspect":
        wanted = tuple(item.column for item in examined.grading.to_check[:_FIRST_LOOKS])
        if refused := examined.element.refused:
            return Design(
                "needs_data", missing=(*sorted(refused),), text=message("sizing.cells_refused")
            )
        return Design("needs_data", missing=wanted, text=message("sizing.not_inspected"))
    return next(chain(selection.proofs, selection.designs), None) or Design(
        "not_needed", text=message("sizing.no_damage")
    )


def _shortlist(
    methods: tuple[Candidate, ...], selection: RepairSelection, action: Action | None
) -> tuple[Candidate, ...]:
    """A last resort is listed just where it was taken. No repair goes with replacement."""
    dropped = "repair" if action == "replace" else "replace"
    known = catalogue()
    kept = [m for m in methods if REPLACE in m.cures or known[m.id].action != dropped]
    special = [design for design in selection.designs if design.method == SPECIAL_DESIGN]
    if special and all(method.id != SPECIAL_DESIGN for method in kept):
        method, cures = known[SPECIAL_DESIGN], tuple(str(design.need) for design in special)
        why = message("choice.last_resort")
        kept.append(Candidate(method.id, method.name(), method.source, cures, why, False))
    elif selection.proofs and not special:
        kept = [method for method in kept if method.id != SPECIAL_DESIGN]
    return methods if (listed := tuple(kept)) == methods else listed


def _sorted_out(
    cautions: tuple[Caution, ...], listed: tuple[Candidate, ...], selection: RepairSelection
) -> tuple[list[Message], list[Message], list[Message]]:
    """Every warning whole, then those on what is built, then those on the other methods."""
    whole, in_force, others = [], [], []
    built = {design.method for design in selection.designs}
    for caution in cautions:
        if not caution.methods:
            if not caution.gap or SPECIAL_DESIGN in built:
                whole.append(caution.text)
                in_force.append(caution.text)
            continue
        about = tuple([m for m in caution.methods if m.id != SPECIAL_DESIGN or m in listed])
        if about:
            whole.append(caution.about(about))
        taken = tuple([method for method in about if method.id in built])
        if taken and not caution.repeats_design:
            in_force.append(caution.about(taken))
        if rest := tuple([method for method in about if method.id not in built]):
            others.append(caution.about(rest))
    return whole, in_force, others


def _to_check(examined: Examined, selection: RepairSelection) -> tuple[ToCheck, ...]:
    """What could change a recorded finding, what the repair waits for, then all the rest."""
    graded, pressing = examined.grading.to_check, examined.grading.pressing
    asked = [item for design in (*selection.designs, *selection.proofs) for item in design.to_check]
    asked += examined.unchecked
    if not asked and not examined.choice.to_check:
        return graded
    items: dict[str, ToCheck] = {}
    for item in (*graded[:pressing], *asked, *graded[pressing:], *examined.choice.to_check):
        items.setdefault(item.column, item)
    return tuple(items.values())


def _left_open(examined: Examined, selection: RepairSelection, main: Design) -> Iterator[Message]:
    """So that the main design is not taken for the whole answer, or for the one asked for."""
    yield from examined.element.unread_damage
    yield from (item.text for item in examined.unchecked)
    for design in selection.designs:
        if main.status == "sized" and design.status in ("needs_data", "no_solution"):
            need = need_name(str(design.need))
            yield message("sizing.second_need_open", need=need, why=design.text)
    named = examined.element.facts.get("method")
    own = find_method(str(named)) if named else None
    if own and all(design.method != own.id for design in selection.designs):
        yield message("sizing.own_passed_over", method=own.name())
