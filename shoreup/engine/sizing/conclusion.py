"""An element's findings, shortlist and course of work, put together as its result."""

from collections.abc import Iterator
from itertools import chain

from shoreup.engine.assessment.catalogue import catalogue, find_method, need_name
from shoreup.engine.assessment.examination import Examined
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.assessment import Candidate, ToCheck
from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import Action, AssessedElement
from shoreup.engine.sizing.repair_selection import Course, action_of

_GRAVEST_FIRST: tuple[Action, ...] = ("replace", "strengthen", "repair", "inspect")
_FIRST_LOOKS = 3


def conclude(examined: Examined, course: Course, *, sizing: bool) -> AssessedElement:
    grading, choice = examined.grading, examined.choice
    action = _action(examined, course)
    design = _main_design(examined, course, action)
    return AssessedElement(
        surveyed=examined.element,
        degree=grading.degree,
        collapse_risk=grading.collapse_risk,
        trace=grading.trace + choice.trace,
        to_check=_to_check(examined, course),
        methods=_shortlist(choice.methods, action),
        excluded=choice.excluded,
        warnings=(*choice.warnings, *dict.fromkeys(_left_open(examined, course, design))),
        assumptions=grading.assumptions,
        capacity=examined.capacity,
        action=action,
        course=course.designs,
        design=design if sizing else None,
        alternatives=(*(p for p in course.proofs if p is not design), *course.alternatives),
    )


def _action(examined: Examined, course: Course) -> Action:
    actions = set(map(action_of, course.designs))
    for action in _GRAVEST_FIRST:
        if action in actions:
            return action
    return (
        "inspect" if examined.grading.degree == "unknown" or examined.element.refused else "leave"
    )


def _main_design(examined: Examined, course: Course, action: Action) -> Design:
    if course.designs and (action != "repair" or course.designs[0].status != "by_detail"):
        return course.designs[0]
    if action == "inspect":
        wanted = tuple(item.column for item in examined.grading.to_check[:_FIRST_LOOKS])
        if refused := examined.element.refused:
            return Design(
                "needs_data", missing=(*sorted(refused),), text=message("sizing.cells_refused")
            )
        return Design("needs_data", missing=wanted, text=message("sizing.not_inspected"))
    return next(chain(course.proofs, course.designs), None) or Design(
        "not_needed", text=message("sizing.no_damage")
    )


def _shortlist(methods: tuple[Candidate, ...], action: Action) -> tuple[Candidate, ...]:
    """Never both: sizing's last resort is listed only where it was taken, and then no repair is."""
    dropped = "repair" if action == "replace" else "replace"
    return tuple(
        method
        for method in methods
        if "replace" in method.cures or catalogue()[method.id].action != dropped
    )


def _to_check(examined: Examined, course: Course) -> tuple[ToCheck, ...]:
    """What could change a recorded finding, what the repair waits for, then all the rest."""
    graded, pressing = examined.grading.to_check, examined.grading.pressing
    asked = [item for design in (*course.designs, *course.proofs) for item in design.to_check]
    asked += examined.unchecked
    if not asked and not examined.choice.to_check:
        return graded
    items: dict[str, ToCheck] = {}
    for item in (*graded[:pressing], *asked, *graded[pressing:], *examined.choice.to_check):
        items.setdefault(item.column, item)
    return tuple(items.values())


def _left_open(examined: Examined, course: Course, main: Design) -> Iterator[Message]:
    """So that the main design is not taken for the whole answer, or for the one asked for."""
    yield from examined.element.unread_damage
    yield from (item.text for item in examined.unchecked)
    for design in course.designs:
        if main.status == "sized" and design.status in ("needs_data", "no_solution"):
            need = need_name(str(design.need))
            yield message("sizing.second_need_open", need=need, why=design.text)
    own = find_method(str(examined.element.facts.get("method", "")))
    if own and all(design.method != own.id for design in course.designs):
        yield message("sizing.own_passed_over", method=own.name())
