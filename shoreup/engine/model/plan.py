"""The order of work."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from shoreup.engine.base.wording import Message

StepKind = Literal[
    "cordon", "shore", "unload", "inspect", "dismantle", "repair", "cure", "protect", "release"
]
HOLD_POINT = "hold:"


class Step(NamedTuple):
    id: str
    element: str
    kind: StepKind
    after: tuple[str, ...]
    # One reason for each entry of `after`.
    because: tuple[Message, ...]
    text: Message
    method: str | None
    # Steps of one stage wait for none of each other. The first stage is 1.
    stage: int
    start_day: float
    days: float
    critical: bool

    @property
    def is_hold_point(self) -> bool:
        """A check that other steps are done, rather than work on its `element`."""
        return self.id.startswith(HOLD_POINT)


@dataclass(frozen=True, slots=True)
class Schedule:
    days: float
    stages: int
    critical_path: tuple[str, ...]
    assumptions: tuple[Message, ...]
