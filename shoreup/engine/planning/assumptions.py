"""What planning takes for granted, from `knowledge/planning.yaml`."""

from pydantic import BaseModel, ConfigDict, NonNegativeFloat

from shoreup.engine.base.knowledge import checked
from shoreup.engine.model.outcome import Action
from shoreup.engine.model.plan import StepKind


class Assumptions(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    days: dict[StepKind, NonNegativeFloat]
    repair_days: dict[Action, NonNegativeFloat]
    tiers: tuple[frozenset[str], ...]
    carry_nothing: frozenset[str]
    parts: dict[str, frozenset[str]]


def assumed() -> Assumptions:
    return checked("planning", Assumptions)
