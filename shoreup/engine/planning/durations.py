"""How long a step is assumed to take."""

from collections.abc import Iterable, Mapping

from shoreup.engine.assessment.catalogue import catalogue
from shoreup.engine.base.knowledge import table
from shoreup.engine.model.plan import StepKind


def timed() -> set[str]:
    """What a project file may give a duration for: step kinds and methods."""
    return {*table("planning")["days"], "repair", *catalogue()}


def step_days(kind: StepKind, methods: Iterable[str], given: Mapping[str, float]) -> float:
    defaults = table("planning")
    if kind != "repair":
        return float(given.get(kind, defaults["days"][kind]))
    usual = defaults["repair_days"]
    return sum(
        float(given.get(method, given.get("repair", usual[catalogue()[method].action])))
        for method in methods
    )
