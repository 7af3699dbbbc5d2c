"""A checked or sized repair."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from shoreup.engine.base.wording import Message
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.sheet import Check, Line
from shoreup.engine.model.sketch import Diagram, Sketch

Status = Literal["sized", "not_needed", "needs_data", "no_solution", "by_detail"]
Parameters = Mapping[str, float | int | str | bool]


class Quantities(NamedTuple):
    """For one member, or for one metre of it where its length is not known."""

    per: Literal["member", "metre"]
    concrete_m3: float = 0.0
    bars_kg: float = 0.0
    profiles_kg: float = 0.0
    formwork_m2: float = 0.0
    welds_m: float = 0.0
    mortar_m3: float = 0.0
    timber_m3: float = 0.0
    bolts: float = 0.0


class SecondOpinion(NamedTuple):
    """The two-stage deformation model's verdict. No utilisation means that it found no answer."""

    utilisation: float | None
    passes: bool
    needs_props: bool
    text: Message


@dataclass(frozen=True, slots=True)
class Design:
    status: Status
    method: str | None = None
    utilisation: float | None = None
    missing: tuple[str, ...] = ()
    # Each name has its label in `knowledge/words/parameter.yaml`, and ends in its unit.
    parameters: Parameters = field(default_factory=dict)
    # The size in one line, or why there is none.
    text: Message | None = None
    # The id of the check with the highest utilisation.
    governing: str | None = None
    checks: tuple[Check, ...] = ()
    second_opinion: SecondOpinion | None = None
    quantities: Quantities | None = None
    clearance_lost_mm: float | None = None
    assumptions: tuple[Message, ...] = ()
    to_check: tuple[ToCheck, ...] = ()
    # Which of the element's needs it answers, from `knowledge/needs`.
    need: str | None = None
    # Only a design that is to be built carries these three.
    sheet: tuple[Line, ...] = ()
    sketches: tuple[Sketch, ...] = ()
    diagram: Diagram | None = None
    # What it was not checked for, or is known to leave short. A sheet shows these at its top.
    reservations: tuple[Message, ...] = ()
    # A patch without which the member does not carry its demand.
    relied_on: bool = False
    # Those of `missing` that are worked out once the others are given.
    derivable: tuple[str, ...] = ()

    @property
    def to_fill_in(self) -> tuple[str, ...]:
        return tuple(name for name in self.missing if name not in self.derivable)
