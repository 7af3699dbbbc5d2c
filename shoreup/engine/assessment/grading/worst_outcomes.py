"""What the blanks of an element could turn out to mean, found by trying values on the rules.

Numbers are reduced to their bands, and attributes to the rules that they allow, so a few thousand
trials serve any number of elements.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from shoreup.engine.assessment.rules.rule_base import Engine
from shoreup.engine.base.columns import columns
from shoreup.engine.inference.bands import Bands, samples
from shoreup.engine.inference.native import NativeEngine
from shoreup.engine.inference.rules import Rule
from shoreup.engine.model.assessment import DEGREES
from shoreup.engine.model.survey import Facts, Value

# Findings that some rule tests together, such as a crack's width and type.
Group = tuple[str, ...]
_Values = tuple[Value | None, ...]
_DANGERS = frozenset({"degree", "collapse_risk"})
_KEPT = 1 << 15


class DangerRank(NamedTuple):
    rank: int
    collapse_risk: bool

    @classmethod
    def of(cls, conclusions: Mapping[str, Value]) -> "DangerRank":
        return _DANGER_BY_DEGREE[conclusions["degree"]]["collapse_risk" in conclusions]

    def exceeds(self, other: "DangerRank") -> bool:
        return self.rank > other.rank or self.collapse_risk > other.collapse_risk


# An element that nobody inspected counts as sound here, since only damage is worse.
_DANGER_BY_DEGREE: dict[Value, list[DangerRank]] = {
    degree: [DangerRank(max(rank, DEGREES.index("none")), risk) for risk in (False, True)]
    for rank, degree in enumerate(DEGREES)
}


class PossibleOutcome(NamedTuple):
    """Some value in this blank column would bring this danger."""

    column: str
    danger: DangerRank
    # The trial made it a case of fire.
    fire: bool
    # It is a finding of its own, which changes how the recorded one is graded.
    indirect: bool


@dataclass(eq=False, slots=True)
class _Scope:
    """The rules that bear on one group, and one of the settings that allow just these."""

    group: Group
    rules: list[Rule]
    attributes: Facts
    conclusions: Facts


@dataclass(eq=False, slots=True)
class GradingContext:
    """What the findings of an element are graded against. Alike elements share one."""

    scopes: dict[Group | None, _Scope]


class WorstOutcomes:
    def __init__(self, engine: Engine) -> None:
        rule_set = engine.rule_set
        # Trials are many, and both engines give the same.
        self._engine = engine if isinstance(engine, NativeEngine) else NativeEngine(rule_set)
        self._facts = rule_set.facts
        # A sign is seen, not measured, and would tie every finding into one group.
        rules = [rule for rule in rule_set.rules("grading") if "signs" not in rule.reads]
        self._rules = _built_on([r for r in rules if _DANGERS & r.concludes.keys()], rules)
        read = [self._facts[n] for n in sorted({n for rule in self._rules for n in rule.reads})]
        self._links = [f.name for f in read if f.pooled and f.name not in _DANGERS]
        self._attributes = [f.name for f in read if not f.pooled and not f.per_row]
        self._bands = {f.name: Bands(f.name, self._rules) for f in read if f.kind == "number"}
        self._groups = _tested_together(self._rules, [f.name for f in read if f.per_row])
        self._samples = cache(lambda name: samples(self._facts[name], self._rules))
        self._witnesses = cache(lambda rule: tuple(self._witness(rule)))
        self._settings: dict[object, GradingContext] = {}
        self._scopes: dict[object, _Scope] = {}
        self._tried = lru_cache(_KEPT)(self._try)
        self._completing = lru_cache(_KEPT)(self._find_completing)
        self._setting = lru_cache(_KEPT)(self._find_setting)
        self._refusing = lru_cache(_KEPT)(self._find_refusing)
        self._bearing = lru_cache(_KEPT)(self._find_bearing)

    def setting(self, attributes: Facts, conclusions: Facts) -> GradingContext:
        values = tuple(map(attributes.get, self._attributes))
        return self._setting(values, tuple(map(conclusions.get, self._links)))

    def completing(
        self, setting: GradingContext, rows: Iterable[Facts]
    ) -> frozenset[PossibleOutcome]:
        """The blanks that bear on the findings recorded."""
        found = [
            self._completing(scope, *map(row.get, scope.group))
            for row in rows
            for scope in map(setting.scopes.get, map(self._groups.get, row))
            if scope
        ]
        return frozenset().union(*found)

    def unseen(self, setting: GradingContext) -> Iterator[PossibleOutcome]:
        """What each finding could mean on its own."""
        for scope in setting.scopes.values():
            outcomes = self._tried(scope, (None,) * len(scope.group))
            yield from (p for p in outcomes if not scope.group or p.column in scope.group)

    def _find_completing(self, scope: _Scope, *values: Value | None) -> frozenset[PossibleOutcome]:
        return self._tried(scope, self._banded(scope.group, values))

    def _try(self, scope: _Scope, values: _Values) -> frozenset[PossibleOutcome]:
        """For each rule that the findings allow, fill in the blanks that it needs, and grade."""
        recorded = _known(scope.group, values)
        known = scope.attributes | recorded
        fillings = {
            tuple(item for item in self._witnesses(rule) if item[0] not in known)
            for rule in scope.rules
            if all(rule.accepts(name, value) for name, value in recorded.items())
        }
        before = DangerRank.of(self._concluded(known, scope.conclusions))
        outcomes = set()
        for filling in fillings - {()}:
            concluded = self._concluded(known | dict(filling), scope.conclusions)
            if (danger := DangerRank.of(concluded)).exceeds(before):
                for name, _ in filling:
                    indirect = self._groups.get(name, scope.group) != scope.group
                    outcomes.add(PossibleOutcome(name, danger, "fire" in concluded, indirect))
        return frozenset(outcomes)

    def _concluded(self, facts: Facts, known: Facts) -> Facts:
        return self._engine.match("grading", facts, known=known).conclusions

    def _find_setting(self, values: _Values, links: _Values) -> GradingContext:
        banded = self._banded(self._attributes, values)
        if banded != values:
            return self._setting(banded, links)
        attributes = _known(self._attributes, values)
        # What follows from the attributes is not carried over, as a trial may undo it.
        implied = self._concluded(attributes, {}).items()
        concluded = dict(_known(self._links, links).items() - implied)
        allowed = frozenset(self._rules).difference(*map(self._refusing, attributes.items()))
        key = _essence(allowed, attributes, concluded)
        if key not in self._settings:
            self._settings[key] = GradingContext(
                {
                    group: self._scopes.setdefault(
                        (group, _essence(frozenset(rules), attributes, concluded)),
                        _Scope(group, rules, attributes, concluded),
                    )
                    for group, rules in self._bearing(allowed).items()
                }
            )
        return self._settings[key]

    def _find_refusing(self, attribute: tuple[str, Value]) -> list[Rule]:
        return [rule for rule in self._rules if not rule.accepts(*attribute)]

    def _find_bearing(self, allowed: frozenset[Rule]) -> dict[Group, list[Rule]]:
        """For each group its rules, what they build on, and the rules that test no finding."""
        by_group: dict[Group, list[Rule]] = {(): []}
        for rule in allowed:
            group = next((self._groups[name] for name in rule.reads if name in self._groups), ())
            by_group.setdefault(group, []).append(rule)
        links = [rule for rule in allowed if _DANGERS.isdisjoint(rule.concludes)]
        final = [rule for rule in by_group[()] if rule not in links or "fire" in rule.concludes]
        return {
            group: _built_on(own + final if group else final, links)
            for group, own in by_group.items()
        }

    def _witness(self, rule: Rule) -> Iterator[tuple[str, Value]]:
        """A value for each column that the rule cannot do without."""
        for name in rule.reads:
            if name in columns() and not rule.accepts(name, None):
                accepted = (value for value in self._samples(name) if rule.accepts(name, value))
                if (value := next(accepted, None)) is not None:
                    yield name, value

    def _banded(self, names: Sequence[str], values: _Values) -> _Values:
        return tuple(
            self._bands[name].sample(value) if name in self._bands and value is not None else value
            for name, value in zip(names, values, strict=True)
        )


def _known(names: Sequence[str], values: _Values) -> Facts:
    return {name: value for name, value in zip(names, values, strict=True) if value is not None}


def _essence(rules: frozenset[Rule], attributes: Facts, concluded: Facts) -> object:
    """All that a trial of these rules can depend on, given that the attributes allow them."""
    read = _read_by(rules)
    return rules, read.intersection(attributes), frozenset(concluded.items())


@lru_cache(_KEPT)
def _read_by(rules: frozenset[Rule]) -> frozenset[str]:
    return frozenset(name for rule in rules for name in rule.reads)


def _built_on(roots: list[Rule], others: list[Rule]) -> list[Rule]:
    """The roots, and those of the others whose conclusions they read, however indirectly."""
    rules = list(dict.fromkeys(roots))
    while True:
        read = {name for rule in rules for name in rule.reads}
        more = [r for r in others if not read.isdisjoint(r.concludes) and r not in rules]
        if not more:
            return rules
        rules += more


def _tested_together(rules: list[Rule], findings: list[str]) -> dict[str, Group]:
    groups: dict[str, Group] = {name: (name,) for name in findings}
    for rule in rules:
        joined = {member for name in rule.reads for member in groups.get(name, ())}
        groups |= dict.fromkeys(joined, tuple(sorted(joined)))
    return groups
