"""The native engine: each value looks up the rules that accept it, as the bits of a number."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import and_, getitem
from typing import Any

from shoreup.engine.inference.bands import Bands
from shoreup.engine.inference.chainer import Chainer
from shoreup.engine.inference.rules import Fact, Rule, RuleSet, Stage
from shoreup.engine.model.survey import Facts


class _Index(dict[Any, int]):
    """Value -> the rules that it does not rule out. Words are indexed as they turn up."""

    def __init__(self, fact: Fact, rules: Sequence[Rule]) -> None:
        self._fact = fact.name
        self._readers = [
            (1 << at, rule) for at, rule in enumerate(rules) if fact.name in rule.reads
        ]
        self._all = (1 << len(rules)) - 1
        self[None] = self._accepting(None)
        self._bands = Bands(fact.name, rules) if fact.kind == "number" else None
        self._by_band = [self._accepting(n) for n in self._bands.samples] if self._bands else []

    def __missing__(self, value: Any) -> int:
        if self._bands:
            return self._by_band[self._bands.index(value)]
        accepting = self[value] = self._accepting(value)
        return accepting

    def _accepting(self, value: Any) -> int:
        refusing = (bit for bit, rule in self._readers if not rule.accepts(self._fact, value))
        return self._all - sum(refusing)


@dataclass(frozen=True, slots=True)
class _Lookup:
    names: list[str]
    indexes: list[_Index]
    every_rule: int

    def accepting(self, facts: Facts) -> int:
        """The rules that none of the named facts rules out."""
        found = map(getitem, self.indexes, map(facts.get, self.names))
        return reduce(and_, found, self.every_rule)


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
        read = sorted({name for rule in rules for name in rule.reads})
        names = [name for name in read if self._facts[name].pooled == pooled]
        indexes = [_Index(self._facts[name], rules) for name in names]
        return _Lookup(names, indexes, (1 << len(rules)) - 1)

    def _prepare(self, phase: str, case: Facts) -> int:
        return self._of_rows[phase].accepting(case)

    def _match(self, stage: Stage, prepared: list[int], conclusions: Facts) -> list[int]:
        first, lookup = self._of_stages[stage]
        accepting = lookup.accepting(conclusions)
        if len(prepared) == 1:
            return [prepared[0] >> first & accepting]
        return [row >> first & accepting for row in prepared]
