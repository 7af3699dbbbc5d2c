"""An element's degree of damage, with the reasons for it and the doubts about it."""

from collections.abc import Iterator
from itertools import groupby
from typing import cast

from shoreup.engine.assessment.reasoning import label, reason, recorded, run
from shoreup.engine.assessment.rule_base import Engine
from shoreup.engine.assessment.to_check import COMPANIONS, Checklist
from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.chainer import Firing
from shoreup.engine.model.assessment import Degree, Grading
from shoreup.engine.model.survey import Element, Value


class Grader:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._checklist = Checklist(engine.rule_set)
        rules = engine.rule_set.rules("grading")
        self._read = {name for rule in rules for name in rule.reads}
        self._findings = {n for n, c in columns().items() if c.finding and n in self._read}
        self._graded = self._findings - COMPANIONS
        # The text of such a rule is an assumption, not a reason.
        self._assuming = {r for r in rules if r.concludes.keys() <= {"assumed", "ungraded"}}

    def grade(self, element: Element) -> Grading:
        conclusions, firings = run(self._engine, "grading", element)
        ungraded = self._ungraded(element, firings)
        in_doubt = ungraded or "ungraded" in conclusions or self._findings & element.refused
        if (in_doubt or element.unread_damage) and conclusions["degree"] == "none":
            conclusions["degree"] = "unknown"
        assumptions = _assumed(firings) if "assumed" in conclusions else []
        if ungraded or element.refused or element.open_ended:
            assumptions += self._left_out(element, ungraded)
        to_check, pressing = self._checklist.of(element, conclusions, ungraded)
        return Grading(
            cast(Degree, conclusions["degree"]),
            "collapse_risk" in conclusions,
            tuple([reason(rule, values) for rule, values in firings if rule not in self._assuming]),
            to_check,
            conclusions,
            tuple(assumptions),
            pressing,
        )

    def _ungraded(self, element: Element, firings: list[Firing]) -> list[tuple[str, Value]]:
        """Damage that no rule gave a degree: of the other material, or in a gap between bands."""
        left = {finding for row in element.observations for finding in row.findings.items()}
        for rule, values in firings:
            if "degree" in rule.concludes:
                left.difference_update(zip(rule.reads, values, strict=True))
        return sorted([item for item in left if item[0] in self._graded and _is_damage(*item)])

    def _left_out(self, element: Element, ungraded: list[tuple[str, Value]]) -> Iterator[Message]:
        for finding in ungraded:
            yield message("grading.not_graded", finding=recorded(*finding))
        for name in sorted(self._read & element.refused):
            yield message("grading.refused_not_graded", label=label(name))
        for name in sorted(self._findings & element.open_ended):
            yield message("grading.graded_at_bound", label=label(name))


def _assumed(firings: list[Firing]) -> list[Message]:
    texts = [reason(rule, values).text for rule, values in firings if "assumed" in rule.concludes]
    # A rule may fire on several rows and say the same each time.
    return [text for text, _ in groupby(texts)]


def _is_damage(name: str, value: Value) -> bool:
    mildest = next(iter(columns()[name].options), None)
    return bool(value) and value != mildest
