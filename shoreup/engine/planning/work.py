"""What has to be done to one element, before any ordering."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.categories import MeasureKind, SafetyMeasure
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.plan import StepKind
from shoreup.engine.planning.durations import step_days


class ElementWork(NamedTuple):
    text: Message
    # The main one.
    method: str | None
    days: float


Work = Mapping[StepKind, ElementWork]
# Everything waits for the cordons, and so for a hazard to be removed. A limit on the load and a
# temporary cover hold nothing up, and are no steps.
_STEPS: dict[MeasureKind, StepKind] = {
    "evacuate": "cordon",
    "cordon": "cordon",
    "take_down": "dismantle",
    "shore": "shore",
    "clear": "dismantle",
    "unload": "unload",
}


def methods_of(element: AssessedElement) -> tuple[str, ...]:
    """What is done to the element itself. A part is rebuilt by the work on its whole."""
    return () if element.goes_with else tuple([d.method for d in element.course if d.method])


@cache
def dismantles(ids: tuple[str, ...]) -> bool:
    methods = map(catalogue().__getitem__, ids)
    return any(m.action == "replace" or "dismantling" in m.requires for m in methods)


def work_on_each(
    elements: Mapping[str, AssessedElement], durations: Mapping[str, float]
) -> dict[str, Work]:
    """Elements with the same measures, doubts and methods share one answer."""
    shared: dict[object, Work] = {}
    found = {}
    for id_, element in elements.items():
        today, later = element.measures, element.before_work
        doubt, methods = _doubt(element), methods_of(element)
        # Equal measures are the same objects, and their texts are slow to hash.
        key = id(today), id(later), doubt, methods
        if (work := shared.get(key)) is None:
            work = shared[key] = _work(today + later, doubt, methods, durations)
        found[id_] = work
    return found


def _doubt(element: AssessedElement) -> str | ToCheck | None:
    """Why somebody has to look at it again: a key of `words/plan.yaml`, or a measurement."""
    if element.action == "inspect" and not element.course and not element.incomplete:
        return "inspect_unknown"
    if element.incomplete:
        return "inspect_incomplete"
    statuses = [design.status for design in element.course]
    if "no_solution" in statuses:
        return "inspect_no_solution"
    if "needs_data" in statuses:
        return "inspect_for_design"
    is_open = element.at_worst == "emergency" != element.category and element.action != "replace"
    return element.condition.settled_by if is_open else None


def _work(
    measures: tuple[SafetyMeasure, ...],
    doubt: str | ToCheck | None,
    ids: tuple[str, ...],
    durations: Mapping[str, float],
) -> Work:
    texts: dict[StepKind, Message] = {}
    for measure in measures:
        if step := _STEPS.get(measure.kind):
            texts.setdefault(step, measure.text)
    surveys = tuple(id_ for id_ in ids if catalogue()[id_].action == "inspect")
    built = tuple(id_ for id_ in ids if id_ not in surveys)
    if inspection := _inspection(doubt, surveys):
        texts["inspect"] = inspection
    if dismantles(built):
        texts.setdefault("dismantle", message("plan.dismantle"))
    methods = sorted((catalogue()[id_] for id_ in built), key=lambda m: m.place_in_work)
    if methods:
        texts["repair"] = _by_methods(tuple(method.id for method in methods))
    if any("wet_work" in method.requires for method in methods):
        texts["cure"] = message("plan.cure")
    if any(method.exposed_steel for method in methods):
        texts["protect"] = message("plan.protect")
    if "shore" in texts:
        texts["release"] = message("plan.release")
    used = dict.fromkeys(texts, ()) | {"inspect": surveys, "repair": built}
    return {
        kind: ElementWork(
            text, next(iter(used[kind]), None), step_days(kind, used[kind], durations)
        )
        for kind, text in texts.items()
    }


@cache
def _by_methods(ids: tuple[str, ...]) -> Message:
    return message("plan.repair", methods=tuple(catalogue()[id_].name() for id_ in ids))


def _inspection(doubt: str | ToCheck | None, surveys: tuple[str, ...]) -> Message | None:
    why = None
    if isinstance(doubt, ToCheck):
        why = message("plan.inspect_to_settle", what=doubt.text)
    elif doubt:
        why = message(f"plan.{doubt}")
    if not surveys:
        return why
    how = _by_methods(surveys)
    return message("plan.inspect_by", how=how, why=why) if why else how
