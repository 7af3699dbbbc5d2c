"""The native engine: each value looks up the rules that accept it, as the bits of a number."""

from collections.abc import Sequence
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


class NativeEngine(Chainer[int]):
    """A row's own facts are looked up once for a phase, and the conclusions once for a stage."""

    name = "native"

    def __init__(self, rule_set: RuleSet) -> None:
        super().__init__(rule_set)
        self._of_rows = {
            phase: self._indexes(rule_set.rules(phase), pooled=False) for phase in rule_set.phases
        }
        self._of_stages: dict[Stage, tuple[int, list[tuple[str, _Index]]]] = {}
        for stages in rule_set.phases.values():
            first = 0
            for stage in stages:
                self._of_stages[stage] = first, self._indexes(stage.rules, pooled=True)
                first += len(stage.rules)

    def _indexes(self, rules: Sequence[Rule], *, pooled: bool) -> list[tuple[str, _Index]]:
        read = (self._facts[name] for name in sorted({n for rule in rules for n in rule.reads}))
        return [(fact.name, _Index(fact, rules)) for fact in read if fact.pooled == pooled]

    def _prepare(self, phase: str, case: Facts) -> int:
        accepting = -1
        for fact, index in self._of_rows[phase]:
            accepting &= index[case.get(fact)]
        return accepting

    def _match(self, stage: Stage, prepared: list[int], conclusions: Facts) -> list[int]:
        first, indexes = self._of_stages[stage]
        accepting = (1 << len(stage.rules)) - 1
        for fact, index in indexes:
            accepting &= index[conclusions.get(fact)]
        return [row >> first & accepting for row in prepared]
