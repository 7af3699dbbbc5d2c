"""An element's condition: the norms side by side, the worst of them, and the doubts about it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from itertools import starmap
from typing import NamedTuple, cast

from shoreup.engine.assessment.grading.degree import is_damage
from shoreup.engine.assessment.grading.to_check import COMPANIONS, worth_asking
from shoreup.engine.assessment.norms.applying import AppliedNorm, Question, RowFindings, Ruling
from shoreup.engine.assessment.norms.loading import Norm
from shoreup.engine.assessment.norms.surveyors import place
from shoreup.engine.assessment.rules.reasoning import label
from shoreup.engine.assessment.rules.rule_base import EngineName
from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.rules import RuleSet, listed
from shoreup.engine.members.case import is_cracked
from shoreup.engine.model.assessment import Grading, ToCheck
from shoreup.engine.model.categories import CATEGORIES, Category, Condition, worst
from shoreup.engine.model.kinds import MATERIALS_WITH_DEGREE, kind_of
from shoreup.engine.model.survey import Element, Facts, Value

# In the canonical text of bars, such as 2d22+1d20.
_BAR_COUNTS = re.compile(r"(\d+)d")
# Signs that nobody has been able to look at the member.
_UNSEEN = ("not_inspected", "ordnance")


class Categorised(NamedTuple):
    condition: Condition
    # What could still prove worse than its category, the gravest first.
    urgent: tuple[ToCheck, ...]
    # Findings not yet made, for a material whose degree asks for none.
    unseen: tuple[ToCheck, ...]
    # What the choice and safety rules are given.
    facts: Facts
    passes_upwards: bool


class _Subject(NamedTuple):
    """An element as the norms see it, and what each has ruled."""

    facts: Facts
    rows: tuple[RowFindings, ...]
    rulings: dict[str, Ruling]


class Categoriser:
    def __init__(self, base: RuleSet, norms: Sequence[Norm], engine: EngineName) -> None:
        self._base = base
        self._ungraded = cache(self._find_ungraded)
        self._norms = [AppliedNorm(norm, engine) for norm in norms]
        self._decisive = lru_cache(maxsize=1 << 10)(self._find_decisive)

    def categorise_each(
        self, elements: Sequence[Element], gradings: Sequence[Grading], given: Sequence[Facts]
    ) -> list[Categorised]:
        """`given` is what the calculation found, and whether the element below is an emergency."""
        subjects = list(map(_subject, elements, gradings, given))
        for one in self._norms:
            for facts, rows, rulings in subjects:
                if one.covers(facts) and (ruling := one.ruling(facts, rows)):
                    rulings[one.norm.id] = ruling
        return list(map(self._categorised, elements, gradings, given, subjects))

    def _categorised(
        self, element: Element, grading: Grading, given: Facts, subject: _Subject
    ) -> Categorised:
        facts, rows, rulings = subject
        category = worst([ruling.verdict.category for ruling in rulings.values()])
        if grading.collapse_risk:
            category = "emergency"
        at_worst = worst([category, *[ruling.at_worst for ruling in rulings.values()]])
        questions = [question for ruling in rulings.values() for question in ruling.questions]
        ungraded = self._ungraded(facts["material"], facts["element"])
        if caveats := list(_caveats(element, rows, ungraded)):
            # What was not read could be anything, short of a collapse where no load is carried.
            top: Category = "limited" if facts["material"] == "other" else "emergency"
            category = "unknown" if category == "normal" else category
            at_worst = worst([at_worst, top])
            questions = [*[Question(top, top, doubt) for doubt in caveats], *questions]
        urgent = _gravest_first(questions, category) if questions else ()
        condition = Condition(
            category,
            at_worst,
            {name: ruling.verdict for name, ruling in rulings.items()},
            urgent[0] if urgent else None,
            overloaded="overloaded_now" in given,
            allowed_share=cast(float | None, given.get("allowed_share")),
            trace=tuple([said for ruling in rulings.values() for said in ruling.trace]),
            in_doubt=bool(caveats),
        )
        if "category" in facts or "decided_category" in facts:
            condition = _with_opinions(condition, element)
        told = {
            **given,
            "condition": condition.governing,
            "condition_computed": category,
            "condition_at_worst": at_worst,
            "norm_grades": tuple([f"{name}.{ruling.grade}" for name, ruling in rulings.items()]),
        }
        passes = condition.governing == "emergency" and any(
            ruling.passes_upwards for ruling in rulings.values()
        )
        return Categorised(condition, urgent, self._unseen(element, category), told, passes)

    def _find_ungraded(self, material: Value, element: Value) -> set[str]:
        """The findings that no rule grades on such an element, such as spalling on timber."""
        member = {"material": material, "element": element}
        left = {name for name, column in columns().items() if column.finding} - COMPANIONS
        for rules in (self._base, *(one.rule_set for one in self._norms if one.covers(member))):
            for rule in rules.rules():
                grades = "degree" in rule.concludes or "grade" in rule.concludes
                if grades and all(starmap(rule.accepts, member.items())):
                    left.difference_update(rule.reads)
        return left

    def _unseen(self, element: Element, category: Category) -> tuple[ToCheck, ...]:
        facts = element.attributes
        if facts["material"] in (*MATERIALS_WITH_DEGREE, "other") or category == "emergency":
            return ()
        causes = listed(facts.get("cause", ()))
        checks = self._decisive(facts["material"], facts["element"], causes)
        return tuple([check for check in checks if check.column not in element.facts])

    def _find_decisive(
        self, material: Value, element: Value, causes: tuple[Value, ...]
    ) -> list[ToCheck]:
        facts = {"material": material, "element": element}
        asked = worth_asking(material, kind_of(facts), causes)
        names = {n for one in self._norms if one.covers(facts) for n in one.decisive(facts)}
        top = message("category.emergency")
        return [
            ToCheck(name, message("norms.check_range", label=label(name), top=top))
            for name in asked
            if name in names - COMPANIONS
        ]


def _subject(element: Element, grading: Grading, given: Facts) -> _Subject:
    facts = {**element.attributes, **grading.conclusions, **given}
    if "fire" in facts:
        facts |= _counts(element)
    return _Subject(facts, tuple([tuple(row.findings.items()) for row in element.observations]), {})


def _counts(element: Element) -> Facts:
    """The counts that `knowledge/norm_facts.yaml` promises."""
    counts: Facts = {}
    cracked = {
        (row.sheet, row.row)
        for row in element.observations
        if is_cracked(row.findings) and row.findings.get("crack_type") != "shrinkage"
    }
    if cracked:
        counts["cracked_rows"] = len(cracked)
    if "bars" in element.attributes:
        faces = (element.attributes.get(name, "") for name in ("bars", "bars_top"))
        counts["bar_count"] = sum(map(int, _BAR_COUNTS.findall("+".join(map(str, faces)))))
    return counts


def _caveats(
    element: Element, rows: tuple[RowFindings, ...], ungraded: set[str]
) -> Iterator[ToCheck]:
    """Whatever the survey says of its damage that no category takes in."""
    if element.shows(*_UNSEEN):
        yield ToCheck("signs", message("report_visit.inspect"))
    if element.unread:
        yield ToCheck("description", message("norms.check_unread", clauses=element.unread))
    if element.unread_damage:
        yield ToCheck("notes", message("norms.check_unread_damage"))
    if element.refused or element.open_ended:
        for key, names in (("refused", element.refused), ("open_ended", element.open_ended)):
            for name in sorted(names):
                if name in ("element", "material") or (
                    name in columns() and columns()[name].finding
                ):
                    yield ToCheck(name, message(f"grading.check_{key}", label=label(name)))
    for name in dict.fromkeys(
        [name for row in rows for name, value in row if name in ungraded and is_damage(name, value)]
    ):
        yield ToCheck(name, message("grading.check_ungraded", label=label(name)))


def _gravest_first(questions: list[Question], category: Category) -> tuple[ToCheck, ...]:
    """What could make it worse; and in an emergency, what could show that it is none."""
    rank = CATEGORIES.index
    open_ = [q for q in questions if rank(q.at_worst) > rank(category) or q.least == category]
    open_.sort(key=lambda q: (-rank(q.at_worst), q.check.column == "signs", -rank(q.least)))
    checks: dict[str, ToCheck] = {}
    for question in open_:
        checks.setdefault(question.check.column, question.check)
    return tuple(checks.values())


def _with_opinions(condition: Condition, element: Element) -> Condition:
    """The surveyor's category and the engineer's, neither of which changes the computed one."""
    facts = element.attributes
    printed, warnings = str(facts.get("category", "")), list[Message]()
    placed = place(printed)
    condition = replace(
        condition,
        surveyors=placed.category,
        decided=cast(Category | None, facts.get("decided_category")),
        decided_because=cast(str | None, facts.get("decided_because")),
    )
    computed = message(f"category.{condition.category}")
    if placed.is_ambiguous:
        warnings.append(message("norms.latin_letter", printed=printed))
    if condition.disagrees:
        theirs = message(f"category.{placed.category}")
        warnings.append(message("norms.disagrees", printed=printed, theirs=theirs, ours=computed))
    return replace(condition, warnings=tuple(warnings))
