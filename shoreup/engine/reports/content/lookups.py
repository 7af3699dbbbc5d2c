"""What the documents and the terminal both look up in an outcome."""

from typing import NamedTuple

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.model.assessment import Reason
from shoreup.engine.model.design import Design
from shoreup.engine.model.kinds import MATERIALS_WITH_DEGREE
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.sheet import Check

FORCES = {"m_knm": ("M", "kN·m"), "n_kn": ("N", "kN"), "q_kn": ("Q", "kN")}
ALL_FORCES = FORCES | {"m_support_knm": ("M′", "kN·m")}
UNMET = ("needs_data", "no_solution")


class Total(NamedTuple):
    # None where no line has a cost.
    amount: float | None
    currency: str
    # Some work has no rate, or was not measured.
    partial: bool


def bill_total(outcome: Outcome) -> Total:
    costs = [line.cost for line in outcome.bill if line.cost is not None]
    partial = any(line.cost is None or line.unmeasured for line in outcome.bill)
    return Total(sum(costs) if costs else None, outcome.project.currency, partial)


def governing_check(design: Design) -> Check | None:
    named = (check for check in design.checks if check.id == design.governing)
    return next((check for check in named if check.ratio == design.utilisation), None)


def designs(element: AssessedElement) -> tuple[Design, ...]:
    """What is to be built, then the calculations which show that nothing more is needed."""
    main, course = element.design, element.course
    proofs = (each for each in element.alternatives if each.status == "not_needed" and each.sheet)
    if main is None or main in course:
        return (*course, *proofs)
    return (*course, main, *proofs)


def awaits_designer(design: Design) -> bool:
    """Strengthening that the program chooses but cannot calculate."""
    method = catalogue().get(design.method or "")
    return design.status == "by_detail" and method is not None and method.action == "strengthen"


def has_unmet_need(element: AssessedElement) -> bool:
    """Whether the element or its strengthening waits for data or for an engineer."""
    waits = any(d.status in UNMET or awaits_designer(d) for d in designs(element))
    return waits or element.unchecked


def is_unread(element: AssessedElement) -> bool:
    return bool(element.surveyed.unread or element.surveyed.unread_damage)


def may_be_worse(element: AssessedElement) -> bool:
    """Whether the survey says something of the element that its category leaves out."""
    return element.incomplete or is_unread(element)


def has_degree(element: AssessedElement) -> bool:
    """NIISK's tables leave out masonry, timber and signs with no number."""
    is_covered = element.surveyed.facts["material"] in MATERIALS_WITH_DEGREE
    return element.degree != "unknown" or (is_covered and element.condition.category == "unknown")


def reasons_for(element: AssessedElement) -> list[Reason]:
    """Every rule that fired for its degree, its methods and its categories."""
    return [*element.trace, *(r for r in element.condition.trace if r not in element.trace)]
