"""Forward chaining, stage by stage, to a fixed point."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache, reduce
from operator import attrgetter, or_
from typing import Any, Generic, NamedTuple, TypeVar

from shoreup.engine.inference.rules import Rule, RuleSet, Stage
from shoreup.engine.model.survey import Facts, Value

# A rule, and the value that it found for each fact that it reads.
Firing = tuple[Rule, tuple[Value | None, ...]]
Prepared = TypeVar("Prepared", bound=Hashable)


class Inference(NamedTuple):
    conclusions: Facts
    # By stage, then rule id, then values: the order of neither rules nor rows shows.
    firings: list[Firing]


class _Chain(NamedTuple):
    conclusions: Facts
    # By stage and id for all the rows together; and for each, where there are several.
    fired: tuple[Rule, ...]
    by_row: list[set[Rule]]


class Match:
    """Cases that the rules cannot tell apart share `conclusions` and `fired`: never change them."""

    __slots__ = ("_by_row", "_cases", "conclusions", "fired")

    def __init__(self, chain: _Chain, cases: list[Facts]) -> None:
        self.conclusions, self.fired, self._by_row = chain
        self._cases = cases
        # No rule reads a fact before its last writer, so each may read the final conclusions.
        for case in cases:
            case.update(self.conclusions)

    def firings(self, rules: Iterable[Rule]) -> list[Firing]:
        """Of these fired rules, by rule and then by values, so that no order of rows shows."""
        if len(self._cases) == 1:
            value = self._cases[0].get
            return [(rule, tuple(map(value, rule.reads))) for rule in rules]
        return [(rule, values) for rule in rules for values in self._found_by(rule)]

    def _found_by(self, rule: Rule) -> list[tuple[Value | None, ...]]:
        rows = zip(self._cases, self._by_row, strict=True)
        found = {tuple(map(case.get, rule.reads)) for case, fired in rows if rule in fired}
        return sorted(found, key=lambda values: [() if v is None else (v,) for v in values])


class _Selection(NamedTuple):
    """The rules that hold for one row, and what they conclude between them."""

    rules: list[Rule]
    concludes: tuple[tuple[str, Value], ...]


class Chainer(ABC, Generic[Prepared]):
    """The part that every engine shares. An engine only says which rules match."""

    name: str

    def __init__(self, rule_set: RuleSet) -> None:
        self.rule_set = rule_set
        self._facts = rule_set.facts
        self._defaults: Facts = {f.name: f.default for f in self._facts.values() if f.default}
        self._stages = {
            phase: [stage for stage in stages if stage.rules]
            for phase, stages in rule_set.phases.items()
        }
        self._ratios = [(f.name, *f.ratio) for f in self._facts.values() if f.ratio]
        self._selected = lru_cache(maxsize=1 << 15)(self._select)
        self._chained = lru_cache(maxsize=1 << 15)(self._chain)
        self._merged = lru_cache(maxsize=1 << 15)(self._merge)

    def run(
        self,
        phase: str,
        common: Mapping[str, Value],
        rows: Sequence[Mapping[str, Value]] = (),
        known: Mapping[str, Value] | None = None,
    ) -> Inference:
        match = self.match(phase, common, rows, known)
        return Inference(match.conclusions.copy(), match.firings(match.fired))

    def match(
        self,
        phase: str,
        common: Mapping[str, Value],
        rows: Sequence[Mapping[str, Value]] = (),
        known: Mapping[str, Value] | None = None,
    ) -> Match:
        """Match each row together with the `common` facts and the conclusions of all rows.

        `known` holds the given facts and the conclusions of earlier phases.
        """
        known = known or {}
        cases = [{**common, **row} for row in rows or [{}]]
        for name, part, whole in self._ratios:
            for case in cases:
                if part in case and (divisor := case.get(whole) or known.get(whole)):
                    case[name] = _quotient(case[part], divisor)
        prepared = tuple([self._prepare(phase, case) for case in cases])
        return Match(self._chained(phase, prepared, *known.items()), cases)

    def _chain(
        self, phase: str, prepared: tuple[Prepared, ...], *known: tuple[str, Value]
    ) -> _Chain:
        conclusions = self._defaults | dict(known)
        fired: list[Rule] = []
        by_row = [set[Rule]() for _ in prepared] if len(prepared) > 1 else []
        for stage in self._stages[phase]:
            matches = self._match(stage, prepared, conclusions)
            if any(matches):
                matches = self._settle(stage, prepared, matches, conclusions)
                rules = self._selected(stage, reduce(or_, matches)).rules
                fired += sorted(rules, key=attrgetter("id")) if by_row else rules
                for of_row, match in zip(by_row, matches, strict=False):
                    of_row.update(self._selected(stage, match).rules)
        return _Chain(conclusions, tuple(fired), by_row)

    @abstractmethod
    def _prepare(self, phase: str, case: Facts) -> Prepared:
        """One row's facts in the form that `_match` takes."""

    @abstractmethod
    def _match(self, stage: Stage, prepared: Sequence[Prepared], conclusions: Facts) -> list[int]:
        """For each row, a number whose bit i says that the stage's rule i holds."""

    def _settle(
        self, stage: Stage, prepared: Sequence[Prepared], matches: list[int], conclusions: Facts
    ) -> list[int]:
        """Conclude and match again, for as long as that fires more."""
        while True:
            for match in matches:
                for name, value in self._selected(stage, match).concludes:
                    held = conclusions.setdefault(name, value)
                    if held != value:
                        conclusions[name] = self._merged(name, held, value)
            if not reduce(or_, matches) & stage.feeding:
                return matches
            before, matches = matches, self._match(stage, prepared, conclusions)
            if matches == before:
                return matches

    def _select(self, stage: Stage, match: int) -> _Selection:
        rules = [stage.rules[position] for position in _positions(match)]
        merged: Facts = {}
        for rule in rules:
            for name, value in rule.concludes.items():
                merged[name] = self._merged(name, merged.get(name), value)
        return _Selection(rules, tuple(merged.items()))

    def _merge(self, name: str, held: Value | None, new: Value) -> Any:
        return self._facts[name].merged(held, new)


def _quotient(part: Value, whole: Value) -> float:
    """Exact, so that a share on a limit is not pushed past it by rounding."""
    return float(Fraction(str(part)) / Fraction(str(whole)))


def _positions(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
