"""What is still worth measuring on an element, the most useful first."""

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache

from shoreup.engine.assessment.prospects import SOUND, Danger, Prospects, Setting
from shoreup.engine.assessment.reasoning import label
from shoreup.engine.columns import columns
from shoreup.engine.inference.rules import RuleSet, listed
from shoreup.engine.model.assessment import DEGREES, ToCheck
from shoreup.engine.model.survey import Element, Facts
from shoreup.engine.wording import message

# These describe another finding, and are not damage in themselves.
COMPANIONS = frozenset({"crack_type", "deflection_mm"})


class Checklist:
    def __init__(self, rule_set: RuleSet) -> None:
        self._prospects = Prospects(rule_set)
        self._not_yet_seen = lru_cache(1 << 15)(self._ranked_unseen)

    def of(self, element: Element, conclusions: Facts, ungraded: list[str]) -> tuple[ToCheck, ...]:
        """Cells in doubt, then blanks that bear on a recorded finding, then findings not made."""
        now = Danger.of(conclusions).joined(SOUND)
        setting = self._prospects.setting(element.attributes, conclusions)
        doubts = (
            ("grading.check_refused", sorted(element.refused)),
            ("grading.check_open_ended", sorted(element.open_ended)),
            ("grading.check_ungraded", ungraded),
        )
        first = [_item(key, name) for key, names in doubts for name in names]
        first += _ranked(self._completing(element, setting), now)
        assumed = listed(conclusions.get("assumed", ()))
        first += [_item("grading.check_assumed", name) for name in assumed]

        items: dict[str, ToCheck] = {}
        for item in first:
            items.setdefault(item.column, item)
        skipped = set(items).union(*(row.findings for row in element.observations))
        if "deflection_mm" in skipped:
            skipped.add("deflection")
        unseen = [item for item in self._not_yet_seen(setting, now) if item.column not in skipped]
        return (*items.values(), *unseen)

    def _completing(self, element: Element, setting: Setting) -> dict[str, Danger]:
        reached: dict[str, Danger] = {}
        for row in element.observations:
            for recorded in self._prospects.patterns(row.findings):
                for name, danger in self._prospects.completing(setting, recorded).items():
                    reached[name] = danger.joined(reached[name]) if name in reached else danger
        return reached

    def _ranked_unseen(self, setting: Setting, now: Danger) -> list[ToCheck]:
        ranked = _ranked(self._prospects.unseen(setting), now)
        return [item for item in ranked if item.column not in COMPANIONS]


def _ranked(reached: Mapping[str, Danger], now: Danger) -> Iterable[ToCheck]:
    worse = sorted(
        (-danger.rank, not danger.collapse_risk, _position(name), name)
        for name, danger in reached.items()
        if danger.exceeds(now)
    )
    for *_, name in worse:
        rank = reached[name].rank
        if rank > now.rank:
            yield _item("grading.check_degree", name, DEGREES[rank])
        else:
            yield _item("grading.check_risk", name)


@cache
def _position(name: str) -> int:
    return list(columns()).index(name)


@lru_cache(maxsize=1 << 12)
def _item(key: str, name: str, degree: str | None = None) -> ToCheck:
    if degree is None:
        return ToCheck(name, message(key, label=label(name)))
    return ToCheck(name, message(key, label=label(name), degree=message(f"common.degree_{degree}")))
