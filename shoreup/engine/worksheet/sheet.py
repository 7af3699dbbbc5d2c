"""The worksheet on which a repair is calculated."""

import math

from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.sheet import Check, Line, holds
from shoreup.engine.wording import Message, message
from shoreup.engine.worksheet.formula import formula


class Sheet:
    """Evaluates steps and keeps their lines. A draft keeps only the checks, for speed.

    A `title` is a key of `knowledge/words`, or a message where the title has values.
    Units are N, mm and MPa and their products: `N·mm`, `mm²`, `N/mm`.
    """

    def __init__(self, *, draft: bool = False) -> None:
        self.draft = draft
        self.values: dict[str, float] = {}
        self.lines: list[Line] = []
        self.assumptions: list[Message] = []
        self.to_check: list[ToCheck] = []
        self.passes = True
        self._checks: list[tuple[str, str | Message, float, bool, str]] = []

    def __getitem__(self, symbol: str) -> float:
        return self.values[symbol]

    def heading(self, title: str | Message) -> None:
        if not self.draft:
            self.lines.append(Line("heading", _title(title)))

    def note(self, title: str | Message, source: str = "") -> None:
        if not self.draft:
            self.lines.append(Line("note", _title(title), source=source))

    def given(
        self, symbol: str, value: float, unit: str, title: str | Message, source: str = ""
    ) -> float:
        self.values[symbol] = value
        if not self.draft:
            self.lines.append(Line("given", _title(title), symbol, "", None, value, unit, source))
        return value

    def solved(
        self, symbol: str, value: float, unit: str, title: str | Message, source: str
    ) -> float:
        """A solver's answer. Follow it with the step that lets a checker confirm it."""
        self.values[symbol] = value
        if not self.draft:
            self.lines.append(Line("solved", _title(title), symbol, "", None, value, unit, source))
        return value

    def step(self, symbol: str, text: str, unit: str, title: str | Message, source: str) -> float:
        """Evaluate a formula over the symbols so far, and keep the result as `symbol`."""
        value = formula(text).evaluate(self.values)
        if not self.draft:
            numbers = self._numbers(text)
            self.lines.append(
                Line("step", _title(title), symbol, text, numbers, value, unit, source)
            )
        self.values[symbol] = value
        return value

    def check(
        self, name: str, demand: str, capacity: str, unit: str, title: str | Message, source: str
    ) -> bool:
        """A strength check, `demand <= capacity`: its ratio counts as utilisation."""
        return self._compare(name, demand, capacity, unit, title, source, strength=True)

    def limit(
        self, name: str, lesser: str, greater: str, unit: str, title: str | Message, source: str
    ) -> bool:
        """A detailing or ductility limit, `lesser <= greater`, that only has to hold."""
        return self._compare(name, lesser, greater, unit, title, source, strength=False)

    def assume(self, assumption: Message) -> None:
        if assumption not in self.assumptions:
            self.assumptions.append(assumption)

    def ask(self, column: str, text: Message) -> None:
        """Name a secondary check that could not be made, and the column that it waits for."""
        self.to_check.append(ToCheck(column, text))

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(
            Check(name, _title(title), ratio, holds(ratio), strength, source)
            for name, title, ratio, strength, source in self._checks
        )

    def _compare(
        self,
        name: str,
        lesser: str,
        greater: str,
        unit: str,
        title: str | Message,
        source: str,
        *,
        strength: bool,
    ) -> bool:
        ratio = _ratio(
            formula(lesser).evaluate(self.values), formula(greater).evaluate(self.values)
        )
        self._checks.append((name, title, ratio, strength, source))
        if not self.draft:
            numbers = self._numbers(lesser) | self._numbers(greater)
            text = f"{lesser} <= {greater}"
            self.lines.append(Line("check", _title(title), "", text, numbers, ratio, unit, source))
        met = holds(ratio)
        self.passes = self.passes and met
        return met

    def _numbers(self, text: str) -> dict[str, float]:
        return {symbol: self.values[symbol] for symbol in formula(text).symbols}


def _title(title: str | Message) -> Message:
    return message(title) if isinstance(title, str) else title


def _ratio(lesser: float, greater: float) -> float:
    if greater > 0 and not math.isnan(lesser):
        return max(lesser, 0.0) / greater
    return 0.0 if lesser <= greater else math.inf
