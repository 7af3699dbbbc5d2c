"""The worksheet on which a repair is calculated."""

import math
from functools import lru_cache
from typing import Literal

from shoreup.engine.base.wording import Message, bare
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.sheet import Check, Line, holds
from shoreup.engine.worksheet.formula import formula, numbers_in

_MOST_SHARED = 8192
# Added to a number on a line. Lines are shared, and whether 2 or 2.0 came first must not show.
_FLOAT = 0.0


class Sheet:
    """Evaluates steps and keeps their lines. A draft keeps only the checks, for speed.

    A `title` is a key of `knowledge/words`, or a message where the title has values.
    Units are N, mm and MPa and their products: `N·mm`, `mm²`, `N/mm`.
    """

    __slots__ = (
        "_assumed",
        "_checks",
        "draft",
        "lines",
        "passes",
        "reservations",
        "to_check",
        "values",
    )

    def __init__(self, *, draft: bool = False) -> None:
        self.draft = draft
        self.values: dict[str, float] = {}
        self.lines: list[Line] = []
        self.to_check: list[ToCheck] = []
        self.reservations: list[Message] = []
        self.passes = True
        self._assumed: list[Message] = []
        self._checks: list[Check] = []

    def __getitem__(self, symbol: str) -> float:
        return self.values[symbol]

    def heading(self, title: str | Message) -> None:
        if not self.draft:
            self.lines.append(_plain_line("heading", title))

    def note(self, title: str | Message, source: str = "") -> None:
        if not self.draft:
            self.lines.append(_plain_line("note", title, source))

    def given(
        self, symbol: str, value: float, unit: str, title: str | Message, source: str = ""
    ) -> float:
        self.values[symbol] = value
        if not self.draft:
            self.lines.append(_plain_line("given", title, source, symbol, unit, value))
        return value

    def solved(
        self, symbol: str, value: float, unit: str, title: str | Message, source: str
    ) -> float:
        """A solver's answer. Follow it with the step that lets a checker confirm it."""
        self.values[symbol] = value
        if not self.draft:
            self.lines.append(_plain_line("solved", title, source, symbol, unit, value))
        return value

    def step(self, symbol: str, text: str, unit: str, title: str | Message, source: str) -> float:
        """Evaluate a formula over the symbols so far, and keep the result as `symbol`."""
        values = self.values
        value = formula(text).evaluate(values)
        if not self.draft:
            numbers = numbers_in(text)(values)
            self.lines.append(
                Line("step", _title(title), symbol, text, numbers, value + _FLOAT, unit, source)
            )
        values[symbol] = value
        return value

    def limit(
        self,
        name: str,
        lesser: str,
        greater: str,
        unit: str,
        title: str | Message,
        source: str,
        strength: bool = False,
    ) -> bool:
        """A detailing or ductility limit, `lesser <= greater`, that only has to hold."""
        values = self.values
        demand, capacity = formula(lesser).evaluate(values), formula(greater).evaluate(values)
        if capacity > 0 and demand > 0:
            ratio = demand / capacity
        else:
            ratio = 0.0 if demand <= capacity else math.inf
        check = (_check if strength else _shared_check)(name, title, ratio, strength, source)
        self._checks.append(check)
        if not self.draft:
            numbers, text = numbers_in(lesser, greater)(values), f"{lesser} <= {greater}"
            self.lines.append(Line("check", check.title, "", text, numbers, ratio, unit, source))
        if ratio <= 1 or check.passes:
            return True
        self.passes = False
        return False

    def check(
        self, name: str, demand: str, capacity: str, unit: str, title: str | Message, source: str
    ) -> bool:
        """A strength check, `demand <= capacity`: its ratio counts as utilisation."""
        return self.limit(name, demand, capacity, unit, title, source, strength=True)

    def assume(self, assumption: Message) -> None:
        self._assumed.append(assumption)

    def reserve(self, shortfall: Message) -> None:
        """Say what the member is still short of, though every check on this sheet may hold."""
        self.reservations.append(shortfall)
        self.assume(shortfall)

    def ask(self, column: str, text: Message) -> None:
        """Name a secondary check that could not be made, and the column that it waits for."""
        self.to_check.append(_to_check(column, text))

    def include(self, part: "Sheet") -> None:
        """Go on with all that was written on another sheet."""
        self.values.update(part.values)
        self.lines += part.lines
        self.to_check += part.to_check
        self.reservations += part.reservations
        self._checks += part._checks
        self._assumed += part._assumed
        self.passes = self.passes and part.passes

    @property
    def assumptions(self) -> tuple[Message, ...]:
        return tuple(dict.fromkeys(self._assumed))

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(self._checks)

    @property
    def failures(self) -> tuple[Message, ...]:
        """The title of each check that fails, once."""
        return tuple(dict.fromkeys(check.title for check in self._checks if not check.passes))


def _title(title: str | Message) -> Message:
    return bare(title) if isinstance(title, str) else title


# Most inputs and detailing checks recur from member to member. Sharing one record of each keeps
# a large survey in memory, and lets it be put into words once.
@lru_cache(maxsize=_MOST_SHARED)
def _plain_line(
    kind: Literal["given", "solved", "heading", "note"],
    title: str | Message,
    source: str = "",
    symbol: str = "",
    unit: str = "",
    value: float | None = None,
) -> Line:
    number = None if value is None else value + _FLOAT
    return Line(kind, _title(title), symbol, "", None, number, unit, source)


def _check(name: str, title: str | Message, ratio: float, strength: bool, source: str) -> Check:
    return Check(name, _title(title), ratio, holds(ratio), strength, source)


_shared_check = lru_cache(maxsize=_MOST_SHARED)(_check)
_to_check = lru_cache(maxsize=_MOST_SHARED)(ToCheck)
