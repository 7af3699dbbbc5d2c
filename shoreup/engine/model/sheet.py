"""The recorded lines of a calculation. Values are in N, mm and MPa."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from shoreup.engine.base.wording import Message

# Rounding in the last bits must not fail a size that meets its limit exactly.
_ROUNDING = 1e-9


def holds(ratio: float) -> bool:
    return ratio <= 1 + _ROUNDING


class Line(NamedTuple):
    """One line of a calculation sheet.

    given: `symbol` = `value`, an input.
    step: `symbol` = `formula` with `numbers` put in = `value`.
    solved: `symbol` = `value`, found by a solver; a later step shows that it holds.
    check: `formula` is `demand <= limit`, and `value` is their ratio.
    heading, note: `title` alone.
    """

    kind: Literal["given", "step", "solved", "check", "heading", "note"]
    title: Message
    symbol: str = ""
    formula: str = ""
    numbers: Mapping[str, float] | None = None
    value: float | None = None
    unit: str = ""
    source: str = ""

    @property
    def holds(self) -> bool:
        """Whether a check is met."""
        return self.value is not None and holds(self.value)


class Check(NamedTuple):
    """`strength` checks give the utilisation. The others are limits that only have to hold."""

    id: str
    title: Message
    ratio: float
    passes: bool
    strength: bool
    source: str
