"""What the documents and the terminal both look up in an outcome."""

from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import Outcome, lost_rows
from shoreup.engine.model.sheet import Check

FORCES = {"m_knm": ("M", "kN·m"), "n_kn": ("N", "kN"), "q_kn": ("Q", "kN")}


def not_assessed(outcome: Outcome) -> list[str]:
    """Elements whose rows were refused whole. Any of them may be the most dangerous."""
    lost = lost_rows(outcome.elements, outcome.problems)
    return list(dict.fromkeys(problem.element for problem in lost if problem.element))


def governing_check(design: Design) -> Check | None:
    named = (check for check in design.checks if check.id == design.governing)
    return next((check for check in named if check.ratio == design.utilisation), None)
