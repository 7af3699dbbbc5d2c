"""What the rules conclude about one element."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

from shoreup.engine.base.wording import Message, message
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


class Grading(NamedTuple):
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


class Caution(NamedTuple):
    """A warning, and what it depends on."""

    text: Message
    # The methods that it is about. Empty where it holds whatever is built.
    methods: tuple[Candidate, ...] = ()
    # The need that no method is left for. It lapses if the calculation finds that need met.
    gap: str | None = None
    # It says that its methods are not calculated, as their designs do.
    repeats_design: bool = False

    def about(self, methods: tuple[Candidate, ...]) -> Message:
        names = tuple([method.name for method in methods])
        return _concerning(self.text, names) if names else self.text


@lru_cache(maxsize=1 << 12)
def _concerning(text: Message, names: tuple[Message, ...]) -> Message:
    return message("choice.concerning", text=text, methods=names)


@dataclass(frozen=True, slots=True)
class Choice:
    """The shortlist, best first. The element gets one method for each of its `needs`."""

    needs: tuple[str, ...]
    methods: tuple[Candidate, ...]
    excluded: tuple[Exclusion, ...]
    trace: tuple[Reason, ...]
    cautions: tuple[Caution, ...] = ()
    to_check: tuple[ToCheck, ...] = ()
    # A calculation could size one of its methods, or show that a need is met already.
    is_calculated: bool = False
    # What the rules concluded, on top of the grading and of the facts given to them.
    conclusions: Mapping[str, Value] = field(default_factory=dict)

    @property
    def warnings(self) -> tuple[Message, ...]:
        return tuple(caution.about(caution.methods) for caution in self.cautions)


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
