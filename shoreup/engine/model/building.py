"""The verdict on the whole building (NIISK table 1)."""

from dataclasses import dataclass

from shoreup.engine.base.wording import Message
from shoreup.engine.model.assessment import Degree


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


@dataclass(frozen=True, slots=True)
class Building:
    degree: Degree
    provisional: bool
    # The labour to restore it as a percentage of building it anew; None is an open end.
    labour_pct: tuple[float | None, float | None] | None
    groups: tuple[GroupVerdict, ...]
    text: Message
    notes: tuple[Message, ...]
    source: str
