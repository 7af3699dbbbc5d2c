"""Condition categories, and the measures that make an element safe."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, get_args

from shoreup.engine.base.wording import Message
from shoreup.engine.model.assessment import Reason, ToCheck

Category = Literal["unknown", "normal", "serviceable", "limited", "emergency"]
CATEGORIES: tuple[Category, ...] = get_args(Category)
# In the order in which they are taken.
MeasureKind = Literal[
    "evacuate", "cordon", "shore", "take_down", "clear", "unload", "limit_load", "cover"
]
# Signs of a danger to life that is not structural, the gravest first.
HAZARDS = ("ordnance", "gas_leak", "live_cable")


def worst(categories: Iterable[Category]) -> Category:
    return max(categories, key=CATEGORIES.index, default="unknown")


class NormTitle(NamedTuple):
    id: str
    # Short enough to head a column.
    name: Message
    citation: Message


class NormVerdict(NamedTuple):
    """One rule set's own category of an element, or of the building."""

    category: Category
    native: Message | str
    source: str
    # It rests on a sign that nobody has measured.
    provisional: bool = False


@dataclass(frozen=True, slots=True)
class Condition:
    category: Category = "unknown"
    at_worst: Category = "unknown"
    by_norm: Mapping[str, NormVerdict] = field(default_factory=dict)
    # The one measurement that would do most to close the gap between the two categories.
    settled_by: ToCheck | None = None
    # The surveyor's own category on this scale, where it can be placed on it.
    surveyors: Category | None = None
    overloaded: bool = False
    # Residual capacity over design load, where that is under 1.
    allowed_share: float | None = None
    trace: tuple[Reason, ...] = ()
    # Something that the survey says of it could not be read or graded.
    in_doubt: bool = False
    decided: Category | None = None
    decided_because: str | None = None
    warnings: tuple[Message, ...] = ()

    @property
    def governing(self) -> Category:
        """What conclusions and plans follow: the engineer's word, where it is given."""
        return self.decided or self.category

    @property
    def lowered(self) -> bool:
        """The engineer has taken it out of the emergency category."""
        return self.category == "emergency" != self.governing

    @property
    def is_emergency_to_surveyor(self) -> bool:
        """The surveyor saw an emergency that no rule found, and no engineer has ruled on it."""
        return self.surveyors == "emergency" != self.category and not self.decided

    @property
    def disagrees(self) -> bool:
        """The surveyor's own category is not the computed one."""
        return self.surveyors not in (None, self.category) and self.category != "unknown"


class SafetyMeasure(NamedTuple):
    """What is done today, before any repair. `rule` is in the element's trace."""

    kind: MeasureKind
    text: Message
    rule: str
