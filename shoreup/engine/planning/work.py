"""What has to be done to one element, before any ordering."""

from collections.abc import Mapping
from functools import lru_cache
from typing import cast

from shoreup.engine.assessment.catalogue import Method, catalogue
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.plan import StepKind
from shoreup.engine.model.sheet import holds

Work = Mapping[StepKind, Message]


def work_on(element: AssessedElement, *, loses_support: bool) -> Work:
    """The text of each step that the element needs. `loses_support`: a member under it goes."""
    made_safe = _making_safe(element, loses_support)
    methods = tuple(design.method for design in element.course if design.method)
    return _work(made_safe, _inspection(element), methods)


def is_taken_down(element: AssessedElement) -> bool:
    return any(_dismantles(catalogue()[d.method]) for d in element.course if d.method)


def _dismantles(method: Method) -> bool:
    return method.action == "replace" or "dismantling" in method.requires


def is_failed_bracing(element: AssessedElement) -> bool:
    is_bracing = element.surveyed.facts["element"] == "bracing"
    return is_bracing and element.degree in ("moderate", "severe", "total")


def _making_safe(element: AssessedElement, loses_support: bool) -> tuple[tuple[StepKind, str], ...]:
    steps: list[tuple[StepKind, str]] = []
    if element.collapse_risk:
        steps.append(("cordon", "plan.cordon"))
    elif element.endangered_by or element.action == "replace":
        steps.append(("cordon", "plan.cordon_endangered"))
    if props := _props(element, loses_support):
        steps.append(("shore", props))
    return tuple(steps)


def _props(element: AssessedElement, loses_support: bool) -> str | None:
    if element.surveyed.facts.get("collapsed"):
        return "plan.shore_wreckage"
    if is_failed_bracing(element):
        return "plan.shore_bracing"
    if loses_support:
        return "plan.shore_endangered"
    if element.collapse_risk or element.degree == "severe" or element.action == "replace":
        return "plan.shore"
    opinions = (design.second_opinion for design in element.course)
    if any(opinion and opinion.needs_props for opinion in opinions) or _overloaded(element):
        return "plan.shore_overloaded"
    return None


def _overloaded(element: AssessedElement) -> bool:
    """Whether the load during the work, all of it if not given, exceeds what is left."""
    if element.action != "strengthen":
        return False
    facts, capacity = element.surveyed.facts, element.capacity
    share = cast(float, facts.get("load_ratio", 1.0))
    for action in ("m_knm", "n_kn", "q_kn"):
        original, residual = getattr(capacity.original, action), getattr(capacity.residual, action)
        demand = cast(float | None, facts.get(action, original))
        if (
            demand
            and residual is not None
            and not (residual and holds(share * abs(demand) / residual))
        ):
            return True
    return False


def _inspection(element: AssessedElement) -> str | None:
    if element.degree == "unknown":
        return "plan.inspect_unknown"
    if element.incomplete:
        return "plan.inspect_incomplete"
    statuses = {design.status for design in element.course}
    if "no_solution" in statuses:
        return "plan.inspect_no_solution"
    return "plan.inspect_for_design" if "needs_data" in statuses else None


@lru_cache(maxsize=4096)
def _work(
    made_safe: tuple[tuple[StepKind, str], ...], inspection: str | None, ids: tuple[str, ...]
) -> Work:
    work = {kind: message(key) for kind, key in made_safe}
    if inspection:
        work["inspect"] = message(inspection)
    methods = sorted((catalogue()[id_] for id_ in ids), key=lambda m: m.place_in_work)
    requires = {need for method in methods for need in method.requires}
    replaced = any(method.action == "replace" for method in methods)
    if replaced or "unloading" in requires or ("shore", "plan.shore_overloaded") in made_safe:
        work["unload"] = message("plan.unload")
    if any(map(_dismantles, methods)):
        work["dismantle"] = message("plan.dismantle")
    if methods:
        work["repair"] = message("plan.repair", methods=tuple(m.name() for m in methods))
    if "wet_work" in requires:
        work["cure"] = message("plan.cure")
    if any(method.exposed_steel for method in methods):
        work["protect"] = message("plan.protect")
    if "shore" in work:
        work["release"] = message("plan.release")
    return work
