"""An element's degree of damage, with the reasons for it and the doubts about it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple, cast

from shoreup.engine.assessment.grading.to_check import COMPANIONS, Checklist
from shoreup.engine.assessment.rules.reasoning import label, reason, recorded, run
from shoreup.engine.assessment.rules.rule_base import Engine
from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.chainer import Firing, Inference
from shoreup.engine.inference.rules import listed
from shoreup.engine.model.assessment import Degree, Grading, Reason, ToCheck
from shoreup.engine.model.kinds import MATERIALS_WITH_DEGREE
from shoreup.engine.model.survey import Element, Facts, Value


class _Reasoned(NamedTuple):
    conclusions: Facts
    trace: list[Reason]
    assumptions: list[Message]
    ungraded: list[tuple[str, Value]]


class Grader:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._checklist = Checklist(engine)
        rules, facts = engine.rule_set.rules("grading"), engine.rule_set.facts
        self._read = {name for rule in rules for name in rule.reads}
        self._findings = {n for n, c in columns().items() if c.finding and n in self._read}
        # The findings that are damage in themselves.
        self._graded = self._findings - COMPANIONS
        # The text of a rule that only assumes is an assumption, not a reason.
        silent = {"assumed", "ungraded", *(f.name for f in facts.values() if not f.traced)}
        self._untraced = {rule for rule in rules if rule.concludes.keys() <= silent}

    def is_after_fire(self, element: Element) -> bool:
        return "fire" in run(self._engine, "grading", element).conclusions

    def grade(self, element: Element) -> Grading:
        return self.grade_each([element])[0]

    def grade_each(self, elements: Sequence[Element]) -> list[Grading]:
        """All take one step before any takes the next: code that has just run, runs faster."""
        inferred = list(map(self._inferred, elements))
        reasoned = list(map(self._reasoned, elements, inferred))
        return list(map(self._with_checklist, elements, reasoned))

    def _computed(self, element: Element) -> list[str]:
        return [
            name
            for name, origin in element.origins.items()
            if origin == "derived" and name in self._findings
        ]

    def _inferred(self, element: Element) -> Inference:
        known: Facts = {f"{name}_computed": True for name in self._computed(element)}
        if any(row.findings.get("signs") == () for row in element.observations):
            known["nothing_found"] = True
        return run(self._engine, "grading", element, known)

    def _reasoned(self, element: Element, inferred: Inference) -> _Reasoned:
        conclusions, firings = inferred
        has_degree = element.attributes["material"] in MATERIALS_WITH_DEGREE
        ungraded = self._ungraded(element, firings) if has_degree else []
        in_doubt = ungraded or "ungraded" in conclusions or self._findings & element.refused
        is_unread = element.unread_damage or element.unread
        if (in_doubt or is_unread) and conclusions["degree"] == "none":
            conclusions["degree"] = "unknown"
        if conclusions["degree"] == "unknown" and (has_degree or not _has_findings(element)):
            conclusions["condition_unknown"] = True
        assumptions = _assumed(firings) if "assumed" in conclusions else []
        if has_degree and (ungraded or element.refused or element.open_ended):
            assumptions += self._left_out(element, ungraded)
        trace = [reason(rule, values) for rule, values in firings if rule not in self._untraced]
        if computed := self._computed(element):
            trace = [_marked_if_computed(one, computed) for one in trace]
        return _Reasoned(conclusions, trace, assumptions, ungraded)

    def _with_checklist(self, element: Element, reasoned: _Reasoned) -> Grading:
        conclusions, trace, assumptions, ungraded = reasoned
        wanted = _to_measure(trace) if "measure" in conclusions else {}
        to_check, pressing = self._checklist.of(element, conclusions, ungraded, wanted)
        return Grading(
            cast(Degree, conclusions["degree"]),
            "collapse_risk" in conclusions,
            tuple(trace),
            to_check,
            conclusions,
            tuple(assumptions),
            pressing,
        )

    def _ungraded(self, element: Element, firings: list[Firing]) -> list[tuple[str, Value]]:
        """Damage that no rule gave a degree: of the other material, or in a gap between bands."""
        graded = self._graded
        left = {
            item
            for row in element.observations
            for item in row.findings.items()
            if item[0] in graded
        }
        for rule, values in firings:
            if left and "degree" in rule.concludes:
                left.difference_update(zip(rule.reads, values))  # noqa: B905
        return sorted([item for item in left if is_damage(*item)]) if left else []

    def _left_out(self, element: Element, ungraded: list[tuple[str, Value]]) -> Iterator[Message]:
        for finding in ungraded:
            yield message("grading.not_graded", finding=recorded(*finding))
        for name in sorted(self._read & element.refused):
            yield message("grading.refused_not_graded", label=label(name))
        for name in sorted(self._findings & element.open_ended):
            yield message("grading.graded_at_bound", label=label(name))


def _has_findings(element: Element) -> bool:
    return any(row.findings.keys() - {"at_support"} for row in element.observations)


def _assumed(firings: list[Firing]) -> list[Message]:
    texts = [reason(rule, values).text for rule, values in firings if "assumed" in rule.concludes]
    # A rule may fire on several rows and say the same each time.
    return [text for text, _ in groupby(texts)]


def _marked_if_computed(said: Reason, computed: list[str]) -> Reason:
    if any(test.fact in computed for test in said.evidence):
        return replace(said, text=message("grading.computed", text=said.text))
    return said


def _to_measure(trace: list[Reason]) -> dict[str, ToCheck]:
    return {
        str(name): ToCheck(str(name), said.text)
        for said in trace
        for name in listed(said.concludes.get("measure", ()))
    }


def is_damage(name: str, value: Value) -> bool:
    mildest = next(iter(columns()[name].options), None)
    return bool(value) and value != mildest
