"""One norm's verdict on one element, with its reasons and what would settle it."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property, lru_cache
from itertools import starmap
from typing import NamedTuple, cast

from shoreup.engine.assessment.norms.loading import PHASE, Norm
from shoreup.engine.assessment.rules.reasoning import (
    capitalised,
    label,
    meant,
    reason_saying,
    recorded,
    rule_text,
)
from shoreup.engine.assessment.rules.rule_base import Engine, EngineName, refuse, start_engine
from shoreup.engine.base.columns import spoken
from shoreup.engine.base.knowledge import table
from shoreup.engine.base.wording import Message, message
from shoreup.engine.inference.rules import BOUNDS, SOUND, Rule, RuleSet, listed
from shoreup.engine.model.assessment import Reason, ToCheck
from shoreup.engine.model.categories import CATEGORIES, Category, NormVerdict, worst
from shoreup.engine.model.survey import Facts, Value

# A row's findings, in a form that equal elements can share their verdict by.
RowFindings = tuple[tuple[str, Value], ...]
_KEPT = 1 << 15
_OUTCOME = ("grade", "at_most", "at_worst", "settled_by", "passes_upwards")


class Question(NamedTuple):
    """A measurement that is wanted, and the range that it would settle."""

    at_worst: Category
    least: Category
    check: ToCheck


class Ruling(NamedTuple):
    grade: str
    verdict: NormVerdict
    at_worst: Category
    trace: tuple[Reason, ...]
    questions: tuple[Question, ...]
    passes_upwards: bool


class AppliedNorm:
    def __init__(self, norm: Norm, engine: EngineName) -> None:
        self.norm, self._engine_name = norm, engine
        self._covered = lru_cache(_KEPT)(self._covers)
        self._ranks = {grade: rank for rank, grade in enumerate(norm.grades)}
        self._ruled = lru_cache(_KEPT)(self._rule)
        self._judged = lru_cache(_KEPT)(self._judge)
        self._reason = lru_cache(_KEPT)(self._find_reason)

    def covers(self, facts: Mapping[str, Value]) -> bool:
        return self._covered(*map(facts.get, self.norm.heading.covers))

    def ruling(self, facts: Mapping[str, Value], rows: tuple[RowFindings, ...]) -> Ruling | None:
        """None where it has no row for any finding. `facts` hold for the whole element."""
        of_element, of_rows = self._reads
        read = [tuple([item for item in row if item[0] in of_rows]) for row in rows if of_rows]
        return self._ruled(tuple(map(facts.get, of_element)), tuple(read))

    @property
    def rule_set(self) -> RuleSet:
        return self._engine.rule_set

    def decisive(self, facts: Mapping[str, Value]) -> Iterator[str]:
        """The findings that could alone show such an element to be an emergency."""
        known = self.rule_set.facts
        for rule in self.rule_set.rules():
            if self._category(rule) != "emergency":
                continue
            findings = [name for name in rule.reads if known[name].per_row]
            if all(rule.accepts(n, facts.get(n)) for n in rule.reads if n not in findings):
                needed = [name for name in findings if not rule.accepts(name, None)]
                if len(needed) == 1:
                    yield (known[needed[0]].ratio or needed)[0]

    def _covers(self, *values: Value | None) -> bool:
        found = dict(zip(self.norm.heading.covers, values, strict=True))
        return all(test.holds(found[test.fact]) for test in self.norm.scope)

    @cached_property
    def _engine(self) -> Engine:
        rules, faults = self.norm.assembled
        refuse(faults)
        return start_engine(rules, self._engine_name)

    @cached_property
    def _reads(self) -> tuple[list[str], set[str]]:
        """What its rules read of the whole element, and of its rows."""
        facts = self.rule_set.facts
        read = {name for rule in self.rule_set.rules() for name in rule.reads}
        read.update([part for name in read for part in facts[name].ratio or ()])
        of_rows = {name for name in read if facts[name].per_row}
        return sorted(name for name in read - of_rows if not facts[name].merge), of_rows

    def _rule(
        self, values: tuple[Value | None, ...], rows: tuple[RowFindings, ...]
    ) -> Ruling | None:
        common: Facts = {}
        known: Facts = {}
        facts = self.rule_set.facts
        for name, value in zip(self._reads[0], values, strict=True):
            if value is not None:
                (known if facts[name].pooled else common)[name] = value
        found = self._engine.match(PHASE, common, list(map(dict, rows)), known)
        if "grade" not in found.conclusions:
            return None
        outcome = map(found.conclusions.get, _OUTCOME)
        (grade, verdict, at_worst, _, questions, passes), shown = self._judged(
            found.fired, *outcome
        )
        trace = tuple(starmap(self._reason, found.firings(shown)))
        return Ruling(grade, verdict, at_worst, trace, questions, passes)

    def _judge(self, fired: tuple[Rule, ...], *outcome: Value | None) -> tuple[Ruling, list[Rule]]:
        """All but the trace, which quotes the element's own values; and the rules for that."""
        concluded = {n: v for n, v in zip(_OUTCOME, outcome, strict=True) if v is not None}
        reached = str(concluded["grade"])
        grade = min(reached, str(concluded.get("at_most", reached)), key=self._ranks.__getitem__)
        category: Category = self.norm.grades[grade].category
        at_worst = worst([category, cast(Category, concluded.get("at_worst", category))])
        if "at_most" in concluded:
            ceiling = self.norm.grades[str(concluded["at_most"])].category
            at_worst = min(at_worst, ceiling, key=CATEGORIES.index)
        deciding = [rule for rule in fired if rule.concludes.get("grade") == reached]
        is_open = at_worst != category or all("settled_by" in rule.concludes for rule in deciding)
        source = "; ".join(dict.fromkeys([rule.source for rule in deciding]))
        # That a cell says "none" is a reason only where nothing else is found.
        is_mildest = not self._ranks[reached]
        shown = [rule for rule in fired if is_mildest or not rule.id.endswith(SOUND)]
        ruling = Ruling(
            grade,
            NormVerdict(category, self.norm.native(grade), source, is_open),
            at_worst,
            (),
            tuple(self._questions(fired, at_worst)) if "settled_by" in concluded else (),
            "passes_upwards" in concluded,
        )
        return ruling, list(filter(self._is_traced, shown))

    def _is_traced(self, rule: Rule) -> bool:
        facts = self.rule_set.facts
        return any(facts[name].traced for name in rule.concludes)

    def _category(self, rule: Rule) -> Category:
        grade = rule.concludes.get("grade")
        return "unknown" if grade is None else self.norm.grades[str(grade)].category

    def _questions(self, fired: Iterable[Rule], ceiling: Category) -> Iterator[Question]:
        for rule in fired:
            least = self._category(rule)
            top = cast(Category, rule.concludes.get("at_worst", least))
            top = min(top, ceiling, key=CATEGORIES.index)
            for column in listed(rule.concludes.get("settled_by", ())):
                yield Question(top, least, _check(str(column), top, is_range=top != least))

    def _find_reason(self, rule: Rule, values: tuple[Value | None, ...]) -> Reason:
        found = dict(zip(rule.reads, values, strict=True))
        text = rule_text(rule, found) if rule.text else self._findings(rule, meant(rule, found))
        name = self.norm.title.name
        if "grade" not in rule.concludes:
            text = message("norms.remark", norm=name, finding=text or rule_text(rule, found))
        else:
            key = "norms.graded" if text else "norms.only_grade"
            text = message(key, norm=name, finding=text, grade=self._grade_in_words(rule))
        return reason_saying(rule, found, text, f"{self.norm.id}.")

    def _grade_in_words(self, rule: Rule) -> Message:
        grade = str(rule.concludes["grade"])
        words = category = message(f"category.{self.norm.grades[grade].category}")
        if (native := self.norm.native(grade)) != category:
            key = "norms.numbered" if isinstance(native, str) else "norms.named"
            words = message(key, grade=native, category=category)
        if top := rule.concludes.get("at_worst"):
            return message("norms.range", least=words, top=message(f"category.{top}"))
        means = self.norm.means(grade)
        return message("norms.means", grade=words, means=means) if means else words

    def _findings(self, rule: Rule, found: Mapping[str, Value | None]) -> Message | None:
        """What was found, and for a number the band in which it lies."""
        facts, said = self.rule_set.facts, []
        for name, value in found.items():
            fact = facts[name]
            if value is None or rule.accepts(name, None) or not (fact.per_row or fact.label):
                continue
            like = "deflection" if fact.ratio else name
            if fact.label:
                words = capitalised(fact.label)
                text = message("grading.recorded", label=words, value=spoken(like, value))
            else:
                text = recorded(name, value)
            band = tuple(
                message(f"norms.{test.test}", limit=spoken(like, test.operand))
                for test in rule.conditions
                if test.fact == name and test.test in BOUNDS and test.operand
            )
            said.append(message("norms.in_band", finding=text, band=band) if band else text)
        return message("grading.plain", facts=tuple(said)) if said else None


@lru_cache(maxsize=1 << 10)
def _check(column: str, top: Category, *, is_range: bool) -> ToCheck:
    """Where a column is not itself the measurement, the words have a question of its own."""
    key = f"check_{column}"
    if key not in table("words/norms"):
        key = "check_range" if is_range else "check_least"
    return ToCheck(
        column, message(f"norms.{key}", label=label(column), top=message(f"category.{top}"))
    )
