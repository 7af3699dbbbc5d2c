"""One element through the rules: its degree, its strength, its category, then its shortlist."""

import hashlib
from collections.abc import Hashable, Iterable
from dataclasses import replace
from functools import lru_cache, partial
from itertools import islice, starmap
from pathlib import Path
from typing import NamedTuple

from shoreup.engine.assessment.choice.methods import Chooser
from shoreup.engine.assessment.grading.degree import Grader
from shoreup.engine.assessment.norms.condition import Categorised, Categoriser
from shoreup.engine.assessment.norms.loading import all_norms, in_force
from shoreup.engine.assessment.norms.stacking import directly_above
from shoreup.engine.assessment.norms.utilisation import falls_short, utilisation
from shoreup.engine.assessment.rules.rule_base import (
    EngineName,
    load_rule_base,
    refuse,
    start_engine,
)
from shoreup.engine.assessment.unchecked_actions import unchecked_actions
from shoreup.engine.members.case import Case
from shoreup.engine.members.residual_capacity import strength
from shoreup.engine.model.assessment import Capacity, Choice, Grading, ToCheck
from shoreup.engine.model.categories import Condition
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Element, Facts

# These say which element it is and where. Unless a firm's rule reads one, no result rests on it.
_LABELS = frozenset({
    "storey", "location", "supported_by", "notes", "photo", "description", "recommendation",
    "extent_m", "extent_m2", "extent_m3", "pieces",
})  # fmt: skip
_BATCH = 2000


class Examined(NamedTuple):
    element: Element
    grading: Grading
    capacity: Capacity
    choice: Choice
    # Given actions that no calculation speaks for.
    unchecked: tuple[ToCheck, ...]
    # With the member that was built for its capacity, where sizing will go on with it.
    case: Case | None
    condition: Condition
    # The condition as the rules read it: see `rules/condition_facts.yaml`.
    condition_facts: Facts
    passes_upwards: bool


class Examiner:
    def __init__(
        self, rules: Path | None, engine: EngineName, norms: tuple[str, ...] | None = None
    ) -> None:
        base = load_rule_base(rules)
        self.norms = in_force(all_norms(base, rules), norms)
        # A firm's slip stops the run at once, whether or not an element would meet it.
        refuse([fault for norm in self.norms if norm.is_firms for fault in norm.assembled[1]])
        self.stamp = base.stamp
        if changes := "".join(norm.firms_changes() for norm in self.norms):
            said = (base.stamp.sha256 + changes).encode()
            self.stamp = replace(base.stamp, sha256=hashlib.sha256(said).hexdigest())
        self.engine = start_engine(base, engine)
        self._grader, self._chooser = Grader(self.engine), Chooser(self.engine)
        self._categoriser = Categoriser(base, self.norms, engine)
        read = [base, *(norm.assembled[0] for norm in self.norms if norm.is_firms)]
        self._labels = _LABELS.difference(
            *(rule.reads for rule_set in read for rule in rule_set.rules()),
            *(norm.heading.covers for norm in self.norms),
        )

    def is_after_fire(self, element: Element) -> bool:
        return self._grader.is_after_fire(element)

    def examine_all(
        self, elements: Iterable[Element], settings: DesignSettings, *, to_size: bool
    ) -> list[Examined]:
        """Equal elements are worked out once, and those above an emergency may be again."""
        examined: list[Examined] = []
        # Each distinct element, and its place among them by its likeness.
        done: list[Examined] = []
        places: dict[Hashable, int] = {}
        waiting = iter(elements)
        while batch := list(islice(waiting, _BATCH)):
            found = [places.setdefault(key, len(places)) for key in map(self._likeness, batch)]
            new: dict[int, Element] = {}
            for at, one in zip(found, batch, strict=True):
                if at >= len(done):
                    new.setdefault(at, one)
            done += self._examine_each(list(new.values()), settings, to_size)
            examined += [
                done[at] if new.get(at) is one else Examined(one, *done[at][1:])
                for at, one in zip(found, batch, strict=True)
            ]
        passing = [one.element.id for one in examined if one.passes_upwards]
        above = directly_above([one.element for one in examined]) if passing else {}
        while passing:
            for place in above.pop(passing.pop(), ()):
                element = examined[place].element
                [again] = self._examine_each([element], settings, to_size, emergency_below=True)
                examined[place] = again
                if again.passes_upwards:
                    passing.append(element.id)
        return examined

    def _likeness(self, element: Element) -> Hashable:
        labels, first = self._labels, element.observations[0].row
        return (
            tuple([item for item in element.facts.items() if item[0] not in labels]),
            tuple([(row.row - first, *row.findings.items()) for row in element.observations]),
            element.refused,
            element.open_ended,
            element.unread,
            bool(element.unread_damage),
            *element.questions.items(),
            *element.origins.items(),
            *element.bar_temperatures.items(),
        )

    def examine(self, element: Element, settings: DesignSettings, *, to_size: bool) -> Examined:
        return self._examine_each([element], settings, to_size)[0]

    def _examine_each(
        self, elements: list[Element], settings: DesignSettings, to_size: bool, **known: bool
    ) -> list[Examined]:
        """Step by step, as in grading."""
        gradings = self._grader.grade_each(elements)
        cases = [Case(*graded, settings) for graded in zip(elements, gradings, strict=True)]
        strengths = list(map(strength, cases))
        given = [one | known for one in map(_calculated, cases, strengths)]
        found = self._categoriser.categorise_each(elements, gradings, given)
        gradings = list(map(_with_questions, gradings, found, elements))
        told = [flags | one.facts for (_, flags), one in zip(strengths, found, strict=True)]
        choices = self._chooser.choose_each(elements, gradings, told)
        return list(map(partial(_examined, to_size), cases, gradings, strengths, found, choices))


def _examined(
    to_size: bool,
    case: Case,
    grading: Grading,
    residual: tuple[Capacity, Facts],
    found: Categorised,
    choice: Choice,
) -> Examined:
    capacity, flags = residual
    unchecked = tuple(unchecked_actions(case, flags, choice.needs))
    is_wanted = to_size and flags and choice.is_calculated
    if not is_wanted:
        case.forget()
    return Examined(
        case.element,
        grading,
        capacity,
        choice,
        unchecked,
        case if is_wanted else None,
        found.condition,
        found.facts,
        found.passes_upwards,
    )


def _calculated(case: Case, residual: tuple[Capacity, Facts]) -> Facts:
    """What the norms are told of its strength."""
    capacity, flags = residual
    given = utilisation(case.element, case.grading, capacity, flags)
    if given.get("short_of_demand") is False and _is_left_open(case, flags):
        given["left_open"] = True
    return given


def _is_left_open(case: Case, flags: Facts) -> bool:
    """Whether anything stands against calling a member that carries its given forces sound."""
    unchecked = unchecked_actions(case, flags, ())
    return bool(case.element.unread_damage or falls_short(flags) or next(unchecked, None))


def _with_questions(grading: Grading, found: Categorised, element: Element) -> Grading:
    """Safety comes first: what could change the category leads what could change the degree."""
    if not (found.urgent or found.unseen or element.questions):
        return grading
    checks = {check.column: check for check in found.urgent}
    for check in (
        *starmap(ToCheck, element.questions.items()),
        *grading.to_check[: grading.pressing],
    ):
        checks.setdefault(check.column, check)
    pressing = len(checks)
    for check in (*grading.to_check[grading.pressing :], *found.unseen):
        checks.setdefault(check.column, check)
    return grading._replace(to_check=tuple(checks.values()), pressing=pressing)


def examiner(
    rules: Path | None, engine: EngineName, norms: tuple[str, ...] | None = None
) -> Examiner:
    """A firm's rules are read afresh each time, as they may have been edited."""
    if rules is None and engine == "native":
        return _built_in(norms)
    return Examiner(rules, engine, norms)


@lru_cache(maxsize=8)
def _built_in(norms: tuple[str, ...] | None) -> Examiner:
    return Examiner(None, "native", norms)
