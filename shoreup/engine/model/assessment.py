"""What the rules conclude about one element."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

from shoreup.engine.base.wording import Message
from shoreup.engine.model.survey import Value

Degree = Literal["unknown", "none", "light", "moderate", "severe", "total"]
DEGREES: tuple[Degree, ...] = get_args(Degree)


@dataclass(frozen=True, slots=True)
class Evidence:
    """One condition of a fired rule: the value found, and the threshold that it met."""

    fact: str
    value: Value | None
    test: str
    threshold: Value | None


@dataclass(frozen=True, slots=True)
class Reason:
    """A rule that fired. Its text quotes the measured value and the threshold."""

    rule: str
    source: str
    text: Message
    own_reading: bool
    evidence: tuple[Evidence, ...]
    concludes: Mapping[str, Value]


class ToCheck(NamedTuple):
    """A measurement or check that is still wanted, and why."""

    column: str
    text: Message


@dataclass(frozen=True, slots=True)
class Grading:
    degree: Degree
    collapse_risk: bool
    trace: tuple[Reason, ...]
    to_check: tuple[ToCheck, ...]
    # Every fact that the rules derived, such as `fire` or `capacity_factor`.
    conclusions: Mapping[str, Value]
    assumptions: tuple[Message, ...] = ()
    # How many leading entries of `to_check` bear on a finding that is already recorded.
    pressing: int = 0


class Candidate(NamedTuple):
    """A method that suits the element. `cures` lists which of the element's needs it meets."""

    id: str
    name: Message
    source: str
    cures: tuple[str, ...]
    reason: Message
    calculated: bool


@dataclass(frozen=True, slots=True)
class Exclusion:
    id: str
    name: Message
    reason: Message
    rule: str
    source: str


@dataclass(frozen=True, slots=True)
class Choice:
    """The shortlist, best first. The element gets one method for each of its `needs`."""

    needs: tuple[str, ...]
    methods: tuple[Candidate, ...]
    excluded: tuple[Exclusion, ...]
    trace: tuple[Reason, ...]
    warnings: tuple[Message, ...] = ()
    to_check: tuple[ToCheck, ...] = ()

    @property
    def is_calculated(self) -> bool:
        return any(method.calculated for method in self.methods)


@dataclass(frozen=True, slots=True)
class Actions:
    """Forces, or the capacity to carry them. None is not calculated, never zero."""

    m_knm: float | None = None
    n_kn: float | None = None
    q_kn: float | None = None
    m_support_knm: float | None = None


@dataclass(frozen=True, slots=True)
class Capacity:
    original: Actions = Actions()
    residual: Actions = Actions()
    assumptions: tuple[Message, ...] = ()
