"""Faults that only show across a whole rule set: rules that cannot fire, gaps between bands."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, product

from shoreup.engine.inference.bands import Bands, samples
from shoreup.engine.inference.rules import BOUNDS, Rule, RuleSet
from shoreup.engine.model.survey import Value

_Samples = dict[str, list[Value | None]]


@dataclass(frozen=True, slots=True)
class Gap:
    """Values of `fact` from `low` to `high` for which nothing is concluded, next to `rule`."""

    rule: Rule
    fact: str
    low: float
    # None is an open end, and `low` itself is a gap of one value.
    high: float | None


def unreachable(rule_set: RuleSet) -> Iterator[tuple[Rule, str]]:
    """Each rule that can never fire, with a fact whose tests cannot be met."""
    rules = rule_set.rules()
    possible = _samples(rule_set)
    live: set[Rule] = set()
    while True:
        blocked = {
            rule: fact
            for rule in rules
            if rule not in live and (fact := _blocking(rule, rule_set, possible, live))
        }
        if len(blocked) + len(live) == len(rules):
            return iter(blocked.items())
        live = set(rules) - blocked.keys()


def gaps(rule_set: RuleSet, conclusion: str) -> Iterator[Gap]:
    """Where a number gives the conclusion in one band, and nothing in a band above it."""
    rules = [rule for rule in rule_set.rules() if conclusion in rule.concludes]
    possible = _samples(rule_set)
    for fact in sorted({c.fact for rule in rules for c in rule.conditions if c.test in BOUNDS}):
        readers = [rule for rule in rules if fact in rule.reads and not rule.accepts(fact, None)]
        bands = Bands(fact, readers)
        low, high = rule_set.facts[fact].span or (bands.samples[0], bands.samples[-1])
        numbers = [n for n in possible[fact] if isinstance(n, int | float) and low <= n <= high]
        found = {
            (gap.low, gap.high): gap
            for together in _applying_together(fact, readers, possible)
            for gap in _uncovered(fact, together, bands, numbers)
        }
        yield from found.values()


def _samples(rule_set: RuleSet) -> _Samples:
    rules = rule_set.rules()
    read = {name for rule in rules for name in rule.reads}
    return {name: samples(rule_set.facts[name], rules) for name in read}


def _blocking(rule: Rule, rule_set: RuleSet, possible: _Samples, live: set[Rule]) -> str | None:
    for name in rule.reads:
        fact, values = rule_set.facts[name], possible[name]
        if fact.merge:
            # Only a writer that can fire together with this rule will do.
            writers = (w for w in live if name in w.concludes)
            written = [w.concludes[name] for w in writers if _agree(rule, w, rule_set, possible)]
            values = [fact.default, *written]
        if not any(rule.accepts(name, value) for value in values):
            return name
    return None


def _agree(rule: Rule, writer: Rule, rule_set: RuleSet, possible: _Samples) -> bool:
    shared = (rule_set.facts[name] for name in rule.reads if name in writer.reads)
    return all(
        any(rule.accepts(f.name, v) and writer.accepts(f.name, v) for v in possible[f.name])
        for f in shared
        if not f.per_row and f.kind != "set"
    )


def _applying_together(fact: str, rules: list[Rule], possible: _Samples) -> list[list[Rule]]:
    """Every distinct selection of the rules that the values of the other facts can make."""
    selections = {frozenset(rules)}
    for other in sorted({name for rule in rules for name in rule.reads} - {fact}):
        accepting = {
            frozenset(rule for rule in rules if rule.accepts(other, value))
            for value in possible[other]
        }
        selections = {held & more for held, more in product(selections, accepting)}
    ordered = [[rule for rule in rules if rule in selection] for selection in selections]
    return sorted(ordered, key=lambda selection: [rule.id for rule in selection])


def _uncovered(fact: str, rules: list[Rule], bands: Bands, numbers: list[float]) -> Iterator[Gap]:
    # A finding of zero alone starts no scale, as it holds for elements that have none.
    if not any(c.fact == fact and c.test in BOUNDS for rule in rules for c in rule.conditions):
        return
    below: Rule | None = None
    for rule, run in groupby(
        numbers, lambda n: next((r for r in rules if r.accepts(fact, n)), None)
    ):
        indexes = [bands.index(number) for number in run]
        if rule is None and below is not None:
            upper = indexes[-1] // 2
            high = bands.cuts[upper] if upper < len(bands.cuts) else None
            yield Gap(below, fact, bands.cuts[(indexes[0] - 1) // 2], high)
        below = rule
