"""Forward chaining, stage by stage, to a fixed point."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

from shoreup.engine.inference.rules import Rule, RuleSet, Stage
from shoreup.engine.model.survey import Facts, Value

# A rule, and the value that it found for each fact that it reads.
Firing = tuple[Rule, tuple[Value | None, ...]]
Prepared = TypeVar("Prepared")


class Inference(NamedTuple):
    conclusions: Facts
    # By stage, then rule id, then values: the order of neither rules nor rows shows.
    firings: list[Firing]


class Chainer(ABC, Generic[Prepared]):
    """The part that every engine shares. An engine only says which rules match."""

    name: str

    def __init__(self, rule_set: RuleSet) -> None:
        self.rule_set = rule_set
        self._facts = rule_set.facts
        self._defaults: Facts = {f.name: f.default for f in self._facts.values() if f.default}

    def run(
        self,
        phase: str,
        common: Mapping[str, Value],
        rows: Sequence[Mapping[str, Value]] = (),
        known: Mapping[str, Value] | None = None,
    ) -> Inference:
        """Match each row together with the `common` facts and the conclusions of all rows.

        `known` holds the given facts and the conclusions of earlier phases.
        """
        conclusions = {**self._defaults, **known} if known else dict(self._defaults)
        cases = [{**common, **row} for row in rows] or [{**common}]
        prepared = [self._prepare(phase, case) for case in cases]
        firings: list[Firing] = []
        for stage in self.rule_set.phases[phase]:
            if stage.rules:
                fired, matches = self._settle(stage, prepared, conclusions)
                if fired:
                    firings += _firings(stage, fired, matches, cases, conclusions)
        return Inference(conclusions, firings)

    def _settle(
        self, stage: Stage, prepared: list[Prepared], conclusions: Facts
    ) -> tuple[int, list[int]]:
        fired = 0
        while True:
            matches = self._match(stage, prepared, conclusions)
            before = fired
            for match in matches:
                fired |= match
            for position in positions(fired ^ before):
                for fact, value in stage.rules[position].concludes.items():
                    conclusions[fact] = self._facts[fact].merged(conclusions.get(fact), value)
            if fired == before or not stage.recursive:
                return fired, matches

    @abstractmethod
    def _prepare(self, phase: str, case: Facts) -> Prepared:
        """One row's facts in the form that `_match` takes."""

    @abstractmethod
    def _match(self, stage: Stage, prepared: list[Prepared], conclusions: Facts) -> list[int]:
        """For each row, a number whose bit i says that the stage's rule i holds."""


def positions(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest


def _firings(
    stage: Stage, fired: int, matches: list[int], cases: list[Facts], conclusions: Facts
) -> list[Firing]:
    rules = stage.rules
    finders = [{**case, **conclusions}.get for case in cases]
    if len(finders) == 1:
        return [(rules[at], tuple(map(finders[0], rules[at].reads))) for at in positions(fired)]
    firings = []
    for at in positions(fired):
        found = {
            tuple(map(find, rules[at].reads))
            for find, match in zip(finders, matches, strict=True)
            if match >> at & 1
        }
        for values in found if len(found) == 1 else sorted(found, key=_blanks_first):
            firings.append((rules[at], values))
    return firings


def _blanks_first(values: tuple[Value | None, ...]) -> list[tuple[Value, ...]]:
    return [() if value is None else (value,) for value in values]
