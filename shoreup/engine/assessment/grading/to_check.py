"""What is still worth measuring on an element, the most useful first."""

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import chain
from typing import NamedTuple

from shoreup.engine.assessment.grading.worst_outcomes import (
    DangerRank,
    GradingContext,
    PossibleOutcome,
    WorstOutcomes,
)
from shoreup.engine.assessment.rules.reasoning import label
from shoreup.engine.assessment.rules.rule_base import Engine
from shoreup.engine.base.columns import columns
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import message
from shoreup.engine.inference.rules import listed
from shoreup.engine.model.assessment import DEGREES, ToCheck
from shoreup.engine.model.kinds import kind_of
from shoreup.engine.model.survey import Element, Facts, Value

# These describe another finding, and are not damage in themselves.
COMPANIONS = frozenset({"crack_type", "deflection_mm", "at_support", "damaged_length_mm"})
_LISTS_KEPT = 1 << 15

# By column, in order.
_Items = dict[str, ToCheck]


class WorthAsking(NamedTuple):
    """A row of `knowledge/worth_checking.yaml`. None sets no limit."""

    material: tuple[str, ...] | None = None
    element: tuple[str, ...] | None = None
    cause: tuple[str, ...] | None = None


class _Traits(NamedTuple):
    material: Value
    element: Value
    causes: tuple[Value, ...]
    # Its cause or its defects are described, with no word of fire, so nobody need look for soot.
    unburnt: bool


class Checklist:
    def __init__(self, engine: Engine) -> None:
        self._outcomes = WorstOutcomes(engine)
        self._rest = lru_cache(_LISTS_KEPT)(self._find_rest)
        self._usual = lru_cache(_LISTS_KEPT)(self._find_usual)

    def of(
        self,
        element: Element,
        conclusions: Facts,
        ungraded: list[tuple[str, Value]],
        wanted: _Items,
    ) -> tuple[tuple[ToCheck, ...], int]:
        """Cells in doubt, blanks that bear on a recorded finding, then findings not made.

        The number is how many are of the first two kinds.
        """
        attributes, now = element.attributes, DangerRank.of(conclusions)
        rows = [observation.findings for observation in element.observations]
        causes, burnt = listed(attributes.get("cause", ())), "fire" in conclusions
        is_described = causes or element.unread or any("signs" in row for row in rows)
        unburnt = bool(is_described) and not burnt
        if causes and burnt:
            causes += ("fire",)
        elif unburnt and not causes:
            causes = tuple([cause for cause in columns()["cause"].options if cause != "fire"])
        member = _Traits(attributes["material"], kind_of(attributes), causes, unburnt)
        setting = self._outcomes.setting(attributes, conclusions)

        completing = self._outcomes.completing(setting, rows)
        assumed, filled = conclusions.get("assumed", ()), frozenset(chain(*rows))
        if not (wanted or element.refused or element.open_ended or ungraded):
            return self._usual(setting, completing, assumed, member, now, filled)
        first, indirect = _pressing(completing, assumed, member, now)
        first = _in_doubt(element, [name for name, _ in ungraded], wanted | first)
        return _joined(first, self._rest(setting, indirect, member, now), filled)

    def _find_usual(
        self,
        setting: GradingContext,
        completing: frozenset[PossibleOutcome],
        assumed: Value,
        member: _Traits,
        now: DangerRank,
        filled: frozenset[str],
    ) -> tuple[tuple[ToCheck, ...], int]:
        """With no cell in doubt, so that many elements share it."""
        first, indirect = _pressing(completing, assumed, member, now)
        return _joined(first, self._rest(setting, indirect, member, now), filled)

    def _find_rest(
        self,
        setting: GradingContext,
        indirect: frozenset[PossibleOutcome],
        member: _Traits,
        now: DangerRank,
    ) -> _Items:
        """The findings not yet made, led by those that would change a recorded one."""
        unseen = (p for p in self._outcomes.unseen(setting) if p.column not in COMPANIONS)
        items = _ranked(chain(indirect, unseen), member, now)
        leading = _ranked(indirect, member, now)
        return {name: item for name, item in items.items() if name in leading} | items


def _joined(first: _Items, rest: _Items, filled: frozenset[str]) -> tuple[tuple[ToCheck, ...], int]:
    rest = rest.copy()
    for name in chain(first, filled):
        rest.pop("deflection" if name == "deflection_mm" else name, None)
    return (*first.values(), *rest.values()), len(first)


def _in_doubt(element: Element, ungraded: list[str], others: _Items) -> _Items:
    items: _Items = {}
    for key, names in (
        ("grading.check_refused", sorted(element.refused)),
        ("grading.check_open_ended", sorted(element.open_ended)),
        ("grading.check_ungraded", ungraded),
    ):
        items |= {name: _item(key, name) for name in names if name not in items}
    return items | {name: item for name, item in others.items() if name not in items}


@lru_cache(_LISTS_KEPT)
def _pressing(
    completing: frozenset[PossibleOutcome], assumed: Value, member: _Traits, now: DangerRank
) -> tuple[_Items, frozenset[PossibleOutcome]]:
    """What completes the recorded findings, and the other findings that would change them."""
    items = _ranked((p for p in completing if not p.indirect), member, now)
    for name in map(str, listed(assumed)):
        items.setdefault(name, _item("grading.check_assumed", name))
    return items, frozenset(p for p in completing if p.indirect and p.danger.exceeds(now))


def _ranked(outcomes: Iterable[PossibleOutcome], member: _Traits, now: DangerRank) -> _Items:
    """A risk of collapse first, then the worst degree, then the order of the columns."""
    asked = worth_asking(member.material, member.element, member.causes)
    worse = sorted(
        (not danger.collapse_risk or now.collapse_risk, -danger.rank, asked[name], name)
        for name, danger, fire, _ in outcomes
        if name in asked and danger.exceeds(now) and not (fire and member.unburnt)
    )
    items: _Items = {}
    for _, negated_rank, _, name in worse:
        if name not in items and -negated_rank > now.rank:
            items[name] = _item("grading.check_degree", name, DEGREES[-negated_rank])
        elif name not in items:
            items[name] = _item("grading.check_risk", name)
    return items


def asking_limits() -> dict[str, WorthAsking]:
    return checked("worth_checking", dict[str, WorthAsking])


@cache
def worth_asking(material: Value, element: Value, causes: tuple[Value, ...]) -> dict[str, int]:
    """The columns that suit such a member, each with its place in the survey."""
    limits = asking_limits()
    member = ((material,), (element,), causes)
    return {
        name: place
        for place, name in enumerate(columns())
        if all(
            allowed is None or not found or not set(found).isdisjoint(allowed)
            for found, allowed in zip(member, limits.get(name, WorthAsking()), strict=True)
        )
    }


@lru_cache(maxsize=1 << 12)
def _item(key: str, name: str, degree: str | None = None) -> ToCheck:
    if degree is None:
        return ToCheck(name, message(key, label=label(name)))
    return ToCheck(name, message(key, label=label(name), degree=message(f"common.degree_{degree}")))
