"""What planning takes for granted, from `knowledge/planning.yaml`."""

from typing import Annotated, NamedTuple

from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.schema import Limits
from shoreup.engine.model.outcome import Action
from shoreup.engine.model.plan import StepKind

_Days = Annotated[float, Limits(ge=0)]


class Assumptions(NamedTuple):
    days: dict[StepKind, _Days]
    repair_days: dict[Action, _Days]
    tiers: tuple[frozenset[str], ...]
    storey_height_m: Annotated[float, Limits(ge=2)]
    carry_nothing: frozenset[str]
    parts: dict[str, frozenset[str]]


def assumed() -> Assumptions:
    return checked("planning", Assumptions)
