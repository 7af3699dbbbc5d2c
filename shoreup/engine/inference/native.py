"""The native engine: each value looks up the rules that accept it, as the bits of a number."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

from shoreup.engine.inference.bands import Bands
from shoreup.engine.inference.chainer import Chainer
from shoreup.engine.inference.rules import Fact, Premise, Rule, RuleSet, Stage
from shoreup.engine.model.survey import Facts

_KEPT = 1 << 12


class _Index(dict[Any, int]):
    """Value -> the rules that it does not rule out. Values are indexed as they turn up."""

    def __init__(self, fact: Fact, rules: Sequence[Rule]) -> None:
        self._fact, self._rules = fact, rules
        # Each test of the fact, with the bit of its rule.
        self.tests: list[tuple[int, Premise]] = []
        self._by_band: dict[float, int] = {}

    def __missing__(self, value: Any) -> int:
        if self._fact.kind != "number" or value is None:
            accepting = self[value] = self._accepting(value)
            return accepting
        sample = self._bands.sample(value)
        if sample not in self._by_band:
            self._by_band[sample] = self._accepting(sample)
        if len(self) < _KEPT:
            self[value] = self._by_band[sample]
        return self._by_band[sample]

    @cached_property
    def _bands(self) -> Bands:
        return Bands(self._fact.name, self._rules)

    def _accepting(self, value: Any) -> int:
        return ~sum({bit for bit, test in self.tests if not test.holds(value)})


class _Lookup:
    """Most facts are blank, so the blanks are looked up once for each set of names."""

    def __init__(self, indexes: dict[str, _Index], rules: int) -> None:
        self._indexes, self._every_rule = indexes, (1 << rules) - 1
        self._plan = lru_cache(_KEPT)(self._find_plan)

    def accepting(self, facts: Facts) -> int:
        """The rules that none of the facts rules out."""
        accepting, filled = self._plan(*facts)
        for name, index in filled:
            accepting &= index[facts[name]]
        return accepting

    def _find_plan(self, *names: str) -> tuple[int, list[tuple[str, _Index]]]:
        accepting = self._every_rule
        for name in self._indexes.keys() - names:
            accepting &= self._indexes[name][None]
        return accepting, [(name, self._indexes[name]) for name in names if name in self._indexes]


class NativeEngine(Chainer[int]):
    """A row's own facts are looked up once for a phase, and the conclusions once for a stage."""

    name = "native"

    def __init__(self, rule_set: RuleSet) -> None:
        super().__init__(rule_set)
        self._of_rows = {
            phase: self._lookup(rule_set.rules(phase), pooled=False) for phase in rule_set.phases
        }
        self._of_stages: dict[Stage, tuple[int, _Lookup]] = {}
        for stages in rule_set.phases.values():
            first = 0
            for stage in stages:
                self._of_stages[stage] = first, self._lookup(stage.rules, pooled=True)
                first += len(stage.rules)

    def _lookup(self, rules: Sequence[Rule], *, pooled: bool) -> _Lookup:
        indexes: dict[str, _Index] = {}
        for place, rule in enumerate(rules):
            for test in rule.conditions:
                if (fact := self._facts[test.fact]).pooled == pooled:
                    if fact.name not in indexes:
                        indexes[fact.name] = _Index(fact, rules)
                    indexes[fact.name].tests.append((1 << place, test))
        return _Lookup(indexes, len(rules))

    def _prepare(self, phase: str, case: Facts) -> int:
        return self._of_rows[phase].accepting(case)

    def _match(self, stage: Stage, prepared: Sequence[int], conclusions: Facts) -> list[int]:
        first, lookup = self._of_stages[stage]
        accepting = lookup.accepting(conclusions)
        if len(prepared) == 1:
            return [prepared[0] >> first & accepting]
        return [row >> first & accepting for row in prepared]
