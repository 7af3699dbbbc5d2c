"""The verdict on the whole building: its degree (NIISK table 1) and its category."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from shoreup.engine.base.wording import Message
from shoreup.engine.model.assessment import Degree
from shoreup.engine.model.categories import Category, NormTitle, NormVerdict


@dataclass(frozen=True, slots=True)
class GroupVerdict:
    id: str
    name: Message
    load_bearing: bool
    surveyed: int
    # The project file's count where `counted`, otherwise the number surveyed.
    count: int
    counted: bool
    severe_or_total: int
    share_pct: float
    degree: Degree


class WarDamage(NamedTuple):
    category: str
    text: Message
    source: Message
    # Whether it rules out "nothing is urgent", and whether it is itself an emergency.
    is_heavy: bool = False
    is_urgent: bool = False


@dataclass(frozen=True, slots=True)
class Building:
    # Unknown where the project file lacks the counts that it would rest on.
    degree: Degree
    provisional: bool
    # The labour to restore it as a percentage of building it anew; None is an open end.
    labour_pct: tuple[float | None, float | None] | None
    groups: tuple[GroupVerdict, ...]
    text: Message
    notes: tuple[Message, ...]
    source: str
    # The rule sets in force.
    norms: tuple[NormTitle, ...] = ()
    # These follow the engineer's decided categories.
    category: Category = "unknown"
    category_at_worst: Category = "unknown"
    categories: Mapping[str, NormVerdict] = field(default_factory=dict)
    condition_text: Message | None = None
    war_damage: WarDamage | None = None
    # Whether it may be said that nothing is urgent. If not, the cautions say why.
    nothing_urgent: bool = False
    cautions: tuple[Message, ...] = ()
