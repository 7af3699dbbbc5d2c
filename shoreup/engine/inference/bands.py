"""The few values of a fact that stand for all: those that the rules can tell apart."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from shoreup.engine.inference.rules import Fact, Rule, listed
from shoreup.engine.model.survey import Value


class Bands:
    """The number line, cut at every threshold that the rules set for one fact.

    Even bands lie between the thresholds, and odd bands are the thresholds themselves.
    """

    def __init__(self, fact: str, rules: Iterable[Rule]) -> None:
        tests = [c for rule in rules for c in rule.conditions if c.fact == fact]
        numbers = {c.operand for c in tests if c.test != "known"}
        self.cuts = sorted(n for n in numbers if isinstance(n, int | float)) or [0]
        self.samples: list[float] = [self.cuts[0] - 1]
        for cut, following in pairwise([*self.cuts, self.cuts[-1] + 2]):
            self.samples += [cut, (cut + following) / 2]

    def index(self, value: float) -> int:
        return bisect_left(self.cuts, value) + bisect_right(self.cuts, value)

    def sample(self, value: Any) -> float:
        """A number that every rule treats as it does this one."""
        return self.samples[self.index(value)]


def samples(fact: Fact, rules: Sequence[Rule]) -> list[Value | None]:
    """A blank and one possible value of each sort. A set is sampled by its single members."""
    if fact.kind == "flag":
        return [None, False, True]
    if fact.kind == "number":
        low, high = fact.span or (-math.inf, math.inf)
        numbers = {*Bands(fact.name, rules).samples, *(fact.span or ())}
        return [None, *sorted(n for n in numbers if low <= n <= high)]
    tests = [c for r in rules for c in r.conditions if c.fact == fact.name and c.test != "known"]
    words = fact.values or sorted({"", *(str(w) for c in tests for w in listed(c.operand))})
    return [None, *((word,) if fact.kind == "set" else word for word in words)]
