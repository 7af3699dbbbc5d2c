"""What is worked out from the survey before an element is graded."""

from dataclasses import dataclass, field
from typing import NamedTuple

from shoreup.engine.base.wording import Message
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.sheet import Line
from shoreup.engine.model.sketch import Sketch


class Demand(NamedTuple):
    """Given or derived. None is not known, never zero."""

    m_knm: float | None = None
    m_support_knm: float | None = None
    q_kn: float | None = None
    n_kn: float | None = None
    load_ratio: float | None = None


class Heating(NamedTuple):
    """None where the value was measured, or cannot be computed."""

    bar_temp_c: float | None = None
    damaged_depth_mm: float | None = None
    concrete_temp_c: float | None = None


@dataclass(frozen=True, slots=True)
class Derived:
    """The derived values themselves are among the element's facts, with the origin `derived`."""

    demand: Demand = field(default_factory=Demand)
    heating: Heating | None = None
    # These open the element's calculation sheet.
    lines: tuple[Line, ...] = ()
    sketches: tuple[Sketch, ...] = ()
    assumptions: tuple[Message, ...] = ()
    warnings: tuple[Message, ...] = ()
    to_check: tuple[ToCheck, ...] = ()
