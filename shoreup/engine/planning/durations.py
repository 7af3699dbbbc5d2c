"""How long a step is assumed to take."""

from collections.abc import Iterable, Mapping

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.model.plan import StepKind
from shoreup.engine.planning.assumptions import assumed


def timed() -> set[str]:
    """What a project file may give a duration for: step kinds and methods."""
    return {*assumed().days, "repair", *catalogue()}


def step_days(kind: StepKind, methods: Iterable[str], given: Mapping[str, float]) -> float:
    if kind != "repair":
        usual = given.get(kind, assumed().days[kind])
        return float(max((given.get(method, usual) for method in methods), default=usual))
    by_action = assumed().repair_days
    return sum(
        float(given.get(method, given.get("repair", by_action[catalogue()[method].action])))
        for method in methods
    )
