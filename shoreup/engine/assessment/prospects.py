"""What the blanks of an element could turn out to mean, found by trying values on the rules."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from shoreup.engine.columns import columns
from shoreup.engine.inference.bands import Bands, samples
from shoreup.engine.inference.native import NativeEngine
from shoreup.engine.inference.rules import Rule, RuleSet
from shoreup.engine.knowledge import table
from shoreup.engine.model.assessment import DEGREES
from shoreup.engine.model.survey import Facts, Value

# Facts in a form that can key a cache.
Pattern = tuple[tuple[str, Value], ...]
_PATTERNS_KEPT = 1 << 15


class Danger(NamedTuple):
    rank: int
    collapse_risk: bool

    @classmethod
    def of(cls, conclusions: Mapping[str, Value]) -> "Danger":
        return cls(DEGREES.index(conclusions["degree"]), "collapse_risk" in conclusions)

    def exceeds(self, other: "Danger") -> bool:
        return self.rank > other.rank or self.collapse_risk > other.collapse_risk

    def joined(self, other: "Danger") -> "Danger":
        return Danger(max(self.rank, other.rank), self.collapse_risk or other.collapse_risk)


SOUND = Danger(DEGREES.index("none"), False)


class Setting(NamedTuple):
    """What a finding is graded against: the attributes, and conclusions such as `fire`."""

    attributes: Pattern
    conclusions: Pattern


class Prospects:
    """Numbers are reduced to their bands, so a few trials serve any number of elements."""

    def __init__(self, rule_set: RuleSet) -> None:
        self._engine = NativeEngine(rule_set)
        self._facts = rule_set.facts
        self._rules = _leading_to_danger(rule_set.rules("grading"))
        read = {name for rule in self._rules for name in rule.reads}
        self._links = sorted(read - columns().keys() - {"degree", "collapse_risk"})
        self._findings = {name for name in read & columns().keys() if columns()[name].finding}
        self._attributes = sorted((read & columns().keys()) - self._findings)
        self._bands = {n: Bands(n, self._rules) for n in read if self._facts[n].kind == "number"}
        self._groups = _tested_together(self._rules, self._findings)
        self._witnesses = {rule: dict(self._witness(rule)) for rule in self._rules}
        self._setting = lru_cache(_PATTERNS_KEPT)(self._new_setting)
        self._trials = lru_cache(_PATTERNS_KEPT)(self._new_trials)
        self.completing = lru_cache(_PATTERNS_KEPT)(self._completing)
        self.unseen = lru_cache(_PATTERNS_KEPT)(self._unseen)

    def setting(self, attributes: Facts, conclusions: Facts) -> Setting:
        return self._setting(
            self._pattern(self._attributes, attributes), self._pattern(self._links, conclusions)
        )

    def patterns(self, findings: Facts) -> set[Pattern]:
        """One row, split into the groups of findings that the rules test together."""
        groups = {self._groups[name] for name in findings if name in self._groups}
        return {self._pattern(group, findings) for group in groups}

    def _completing(self, setting: Setting, recorded: Pattern) -> dict[str, Danger]:
        """The blanks that bear on recorded findings, each with the worst that it could mean."""
        group = self._groups[recorded[0][0]]
        trials = self._trials(setting.attributes)
        reached: dict[str, Danger] = {}
        for trial in self._fillings([*trials[()], *trials.get(group, ())], setting, recorded):
            danger = self._tried(setting, {**dict(recorded), **dict(trial)})
            _credit(reached, (name for name, _ in trial), danger)
        return reached

    def _unseen(self, setting: Setting) -> dict[str, Danger]:
        """The worst that each finding could mean on its own."""
        attributes = dict(setting.attributes)
        # Where the cause is known and is not fire, nobody need look for soot.
        fire_ruled_out = "cause" in attributes and "fire" not in self._concluded(setting, {})
        reached: dict[str, Danger] = {}
        for group, rules in self._trials(setting.attributes).items():
            for trial in self._fillings(rules if group else (), setting, ()):
                concluded = self._concluded(setting, dict(trial))
                if not (fire_ruled_out and "fire" in concluded):
                    findings = (name for name, _ in trial if name in group)
                    _credit(reached, findings, Danger.of(concluded))
        return reached

    def _fillings(self, rules: Iterable[Rule], setting: Setting, recorded: Pattern) -> set[Pattern]:
        """For each rule that the recorded findings allow, values for the blanks that it needs."""
        known = dict(setting.attributes + recorded)
        fillings = {
            tuple(item for item in self._witnesses[rule].items() if item[0] not in known)
            for rule in rules
            if all(rule.accepts(name, value) for name, value in recorded)
        }
        return {f for f in fillings if f and all(_worth_asking(name, known) for name, _ in f)}

    def _tried(self, setting: Setting, facts: Facts) -> Danger:
        return Danger.of(self._concluded(setting, facts))

    def _concluded(self, setting: Setting, facts: Facts) -> Facts:
        attributes, known = dict(setting.attributes), dict(setting.conclusions)
        return self._engine.run("grading", attributes, [facts], known).conclusions

    def _new_setting(self, attributes: Pattern, conclusions: Pattern) -> Setting:
        # What follows from the attributes is not carried over, as a trial may undo it.
        implied = self._concluded(Setting(attributes, ()), {})
        return Setting(
            attributes, tuple(item for item in conclusions if item not in implied.items())
        )

    def _new_trials(self, attributes: Pattern) -> dict[tuple[str, ...], list[Rule]]:
        """The rules that these attributes allow, by the group of findings that they test."""
        trials: dict[tuple[str, ...], list[Rule]] = {(): []}
        for rule in self._rules:
            if all(rule.accepts(name, value) for name, value in attributes):
                group = next((self._groups[n] for n in rule.reads if n in self._groups), ())
                trials.setdefault(group, []).append(rule)
        return trials

    def _witness(self, rule: Rule) -> Iterator[tuple[str, Value]]:
        """A value for each column that the rule cannot do without."""
        for name in rule.reads:
            if name in columns() and not rule.accepts(name, None):
                values = samples(self._facts[name], self._rules)
                if accepted := [v for v in values if v is not None and rule.accepts(name, v)]:
                    yield name, accepted[0]

    def _pattern(self, names: Iterable[str], facts: Facts) -> Pattern:
        bands = self._bands
        return tuple(
            (name, bands[name].sample(facts[name]) if name in bands else facts[name])
            for name in names
            if name in facts
        )


def _credit(reached: dict[str, Danger], names: Iterable[str], danger: Danger) -> None:
    for name in names:
        reached[name] = danger.joined(reached.get(name, SOUND))


def _worth_asking(name: str, attributes: Facts) -> bool:
    return all(attributes.get(fact) in values for fact, values in _where_asked(name))


@cache
def _where_asked(name: str) -> list[tuple[str, list[str]]]:
    return list(table("worth_checking").get(name, {}).items())


def _leading_to_danger(rules: list[Rule]) -> list[Rule]:
    """The rules that give a degree or a risk, and all that those build on."""
    wanted: set[str] = set()
    needed = {"degree", "collapse_risk"}
    while needed != wanted:
        wanted = needed
        leading = [rule for rule in rules if not wanted.isdisjoint(rule.concludes)]
        needed = wanted.union(*(rule.reads for rule in leading))
    return leading


def _tested_together(rules: list[Rule], findings: set[str]) -> dict[str, tuple[str, ...]]:
    groups: dict[str, tuple[str, ...]] = {name: (name,) for name in findings}
    for rule in rules:
        joined = {member for name in rule.reads for member in groups.get(name, ())}
        groups |= dict.fromkeys(joined, tuple(sorted(joined)))
    return groups
