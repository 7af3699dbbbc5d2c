"""Facts, conditions and rules, as the engines see them. With slots they would unpickle slowly."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from shoreup.engine.base.wording import Phrase
from shoreup.engine.model.survey import Value

FactKind = Literal["flag", "number", "word", "set"]
Merge = Literal["any", "worst", "least", "union"]

LOWER_BOUNDS = ("gt", "ge")
UPPER_BOUNDS = ("lt", "le")
BOUNDS = LOWER_BOUNDS + UPPER_BOUNDS

# The end of the id of a table's rule that takes a zero, "no" or "none" for its mildest grade.
SOUND = "sound"

# A blank is None. It passes only `not`, `lacks` and `known: false`.
_TESTS: dict[str, Callable[[Any, Any], bool]] = {
    "is": operator.eq,
    "in": lambda value, operand: value in operand,
    "not": lambda value, operand: value not in listed(operand),
    "gt": lambda value, operand: value is not None and value > operand,
    "ge": lambda value, operand: value is not None and value >= operand,
    "lt": lambda value, operand: value is not None and value < operand,
    "le": lambda value, operand: value is not None and value <= operand,
    "known": lambda value, operand: (value is not None) == operand,
    "has": lambda value, operand: any(member in operand for member in value or ()),
    "lacks": lambda value, operand: not any(member in operand for member in value or ()),
}


def listed(value: Value) -> tuple[Value, ...]:
    return value if isinstance(value, tuple) else (value,)


@dataclass(frozen=True)
class Fact:
    """Something that a rule can test. Only a fact with a `merge` can be concluded."""

    name: str
    kind: FactKind
    # The allowed words, from the mildest to the worst. Empty allows any.
    values: tuple[str, ...] = ()
    # The least and the greatest possible number.
    span: tuple[float, float] | None = None
    # It may differ between the rows of a case.
    per_row: bool = False
    # Declared in a rule file, and so one value for all the rows of a case.
    pooled: bool = False
    merge: Merge | None = None
    default: str | None = None
    # Pairs of a word and a broader one, whose tests it passes too.
    broader: tuple[tuple[str, str], ...] = ()
    # The two numbers of which it is the quotient, on each row.
    ratio: tuple[str, str] | None = None
    label: Phrase | None = None
    traced: bool = True

    def merged(self, held: Any, new: Any) -> Any:
        """Two conclusions as one. Their order never matters."""
        if held is None or held == new:
            return new
        if self.merge == "worst":
            return max(held, new, key=self.values.index)
        if self.merge == "union":
            return self.ordered({*held, *new})
        return min(held, new) if self.merge == "least" else held or new

    def ordered(self, members: set[str]) -> tuple[str, ...]:
        return tuple(sorted(members, key=self.values.index if self.values else None))


@dataclass(frozen=True)
class Premise:
    fact: str
    test: str
    operand: Value
    # The words that count as one of the operand's.
    narrower: tuple[str, ...] = ()

    def holds(self, value: Value | None) -> bool:
        if value in self.narrower:
            return self.test != "not"
        return _TESTS[self.test](value, self.operand)

    @property
    def lasting(self) -> bool:
        """Once true it stays true, whatever else is concluded."""
        return self.test == "has" or (self.test in ("is", "known") and self.operand is True)


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    stage: str
    conditions: tuple[Premise, ...]
    concludes: Mapping[str, Value]
    source: str
    own_reading: bool
    text: Phrase | None
    file: str
    # The facts tested, each once, in the order written.
    reads: tuple[str, ...]

    def accepts(self, fact: str, value: Value | None) -> bool:
        return all(c.holds(value) for c in self.conditions if c.fact == fact)

    def quotable(self) -> dict[str, tuple[str, Value]]:
        """The fixed placeholders of the text: name -> the fact whose terms it is in, value."""
        fixed = {fact: (fact, value) for fact, value in self.concludes.items()}
        for tests in (LOWER_BOUNDS, UPPER_BOUNDS):
            for c in self.conditions:
                if c.test in tests:
                    fixed["limit"] = fixed[f"{c.fact}_{c.test}"] = (c.fact, c.operand)
        return fixed


@dataclass(frozen=True, eq=False)
class Stage:
    name: str
    # In the order of their ids, which is the order of the trace.
    rules: tuple[Rule, ...]
    # Bit i says that its rules read what rule i concludes, which calls for a second pass.
    feeding: int


@dataclass(frozen=True, eq=False)
class RuleSet:
    facts: Mapping[str, Fact]
    # Each phase is a run of stages that can be started on its own.
    phases: Mapping[str, tuple[Stage, ...]]

    def rules(self, phase: str | None = None) -> list[Rule]:
        """The rules of one phase or of all, by stage and then by id."""
        chosen = self.phases if phase is None else [phase]
        return [rule for name in chosen for stage in self.phases[name] for rule in stage.rules]
