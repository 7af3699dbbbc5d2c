"""Forward chaining, stage by stage, to a fixed point."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache, lru_cache, reduce
from operator import itemgetter, or_
from types import NoneType
from typing import Any, Generic, NamedTuple, TypeVar

from shoreup.engine.inference.rules import Rule, RuleSet, Stage
from shoreup.engine.model.survey import Facts, Value

# A rule, and the value that it found for each fact that it reads.
Firing = tuple[Rule, tuple[Value | None, ...]]
Prepared = TypeVar("Prepared", bound=Hashable)
# One row's facts, where a blank reads as None.
_Case = defaultdict[str, Any]
_Reader = Callable[[_Case], tuple[Value | None, ...]]
_Readers = list[tuple[Rule, _Reader]]


class Inference(NamedTuple):
    conclusions: Facts
    # By stage, then rule id, then values: the order of neither rules nor rows shows.
    firings: list[Firing]


class _Selection(NamedTuple):
    """The rules that hold for one row, and what they conclude between them."""

    readers: _Readers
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
        """Match each row together with the `common` facts and the conclusions of all rows.

        `known` holds the given facts and the conclusions of earlier phases.
        """
        known = known or {}
        cases: list[_Case] = [defaultdict(NoneType, common, **row) for row in rows or [{}]]
        for name, part, whole in self._ratios:
            for case in cases:
                if part in case and (divisor := case.get(whole) or known.get(whole)):
                    case[name] = _quotient(case[part], divisor)
        prepared = tuple([self._prepare(phase, case) for case in cases])
        conclusions, stages = self._chained(phase, prepared, *known.items())
        # No rule reads a fact before its last writer, so each may read the final conclusions.
        for case in cases:
            case.update(conclusions)
        if len(cases) == 1:
            firings = [(rule, read(cases[0])) for (readers,) in stages for rule, read in readers]
        else:
            firings = [firing for by_row in stages for firing in _in_order(by_row, cases)]
        return Inference(conclusions.copy(), firings)

    def _chain(
        self, phase: str, prepared: tuple[Prepared, ...], *known: tuple[str, Value]
    ) -> tuple[Facts, list[list[_Readers]]]:
        """The conclusions, and the rules that fired by stage and row. Like rows share them."""
        conclusions = self._defaults | dict(known)
        fired = []
        for stage in self._stages[phase]:
            matches = self._match(stage, prepared, conclusions)
            if any(matches):
                matches = self._settle(stage, prepared, matches, conclusions)
                fired.append([self._selected(stage, match).readers for match in matches])
        return conclusions, fired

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
        return _Selection([(rule, _reader(rule.reads)) for rule in rules], tuple(merged.items()))

    def _merge(self, name: str, held: Value | None, new: Value) -> Any:
        return self._facts[name].merged(held, new)


def _quotient(part: Value, whole: Value) -> float:
    """Exact, so that a share on a limit is not pushed past it by rounding."""
    return float(Fraction(str(part)) / Fraction(str(whole)))


@cache
def _reader(names: tuple[str, ...]) -> _Reader:
    # Given a single name, itemgetter would not return a tuple.
    return itemgetter(*names) if len(names) > 1 else lambda case: tuple(map(case.get, names))


def _in_order(by_row: list[_Readers], cases: list[_Case]) -> list[Firing]:
    """The firings of several rows, each once."""
    distinct = {
        (rule, read(case))
        for readers, case in zip(by_row, cases, strict=True)
        for rule, read in readers
    }
    by_id = {firing[0].id: firing for firing in distinct}
    if len(by_id) == len(distinct):
        return [by_id[name] for name in sorted(by_id)]
    return sorted(distinct, key=_by_id_and_values)


def _positions(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest


def _by_id_and_values(firing: Firing) -> tuple[str, list[tuple[Value, ...]]]:
    rule, values = firing
    return rule.id, [() if value is None else (value,) for value in values]
