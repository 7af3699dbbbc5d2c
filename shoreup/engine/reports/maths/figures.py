"""The figures to which a calculation's numbers are printed."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.sheet import Line
from shoreup.engine.worksheet.formula import formula

LARGER_UNITS = {"N": ("kN", 1e3), "N·mm": ("kN·m", 1e6)}
FIGURES, MOST_FIGURES = 5, 12
_CALCULATOR_ERROR = 1e-3
# In N or N·mm: what is left of a balance of forces is rounding, not a result.
_NOTHING = 1e-2
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class NumberShape(NamedTuple):
    negative: bool
    exponent: int
    # In digits, rounded up so that most numbers have one of two widths.
    width: int


class Digits(NamedTuple):
    """`text` lacks the sign and the power of ten."""

    text: str
    shape: NumberShape
    rounded: float

    def in_full(self) -> str:
        negative, exponent, _ = self.shape
        power = f"·10{str(exponent).translate(_RAISED)}" if exponent else ""
        return f"{'−' * negative}{self.text}{power}"


@lru_cache(maxsize=65536)
def digits(value: float, figures: int, speaker: Speaker) -> Digits:
    """Rounded to significant figures, with a power of ten where it is very large or small."""
    rounded = float(f"{value:.{figures}g}")
    size, exponent = abs(rounded), 0
    if size == 0 or not math.isfinite(size):
        text = speaker.number(size)
    else:
        magnitude = math.floor(math.log10(size))
        exponent = 0 if -5 < magnitude < 6 else 3 * (magnitude // 3)
        decimals = max(0, figures - 1 - magnitude + exponent)
        text = speaker.number(size / 10.0**exponent, decimals)
        text = text.rstrip("0").rstrip(".,") if decimals else text
    length = len(text)
    return Digits(
        text, NumberShape(value < 0, exponent, 3 if length <= 3 else max(length, 6)), rounded
    )


def printed_numbers(line: Line, speaker: Speaker) -> list[Digits]:
    """Those put into its formula. Then a check's two sides, or else the result in its units."""
    numbers = line.numbers or {}
    if line.kind == "check":
        sides = [formula(side).evaluate(numbers) for side in line.formula.split(" <= ")]
        put_in = _enough(
            dict(zip(line.formula.split(" <= "), sides, strict=True)), numbers, speaker
        )
        return [*put_in, *(_in_larger_unit(side, line.unit, speaker) for side in sides)]
    value = line.value or 0.0
    printed = _enough({line.formula: value}, numbers, speaker) if numbers else []
    if line.unit not in LARGER_UNITS:
        return [*printed, digits(value, FIGURES, speaker)]
    if abs(value) < _NOTHING:
        return [*printed, digits(0.0, FIGURES, speaker)]
    return [*printed, digits(value, FIGURES, speaker), _in_larger_unit(value, line.unit, speaker)]


def _in_larger_unit(value: float, unit: str, speaker: Speaker) -> Digits:
    # Rounded first: dividing can tip a value that lies halfway to the other side.
    size = LARGER_UNITS.get(unit, (unit, 1))[1]
    return digits(digits(value, FIGURES, speaker).rounded / size, FIGURES, speaker)


def _enough(
    results: Mapping[str, float], numbers: Mapping[str, float], speaker: Speaker
) -> list[Digits]:
    """The fewest figures with which a calculator gets each formula's printed result.

    Five are too few for a small difference of large numbers, or just beside a rounding step.
    """
    for figures in (FIGURES, 7, 9, MOST_FIGURES):
        printed = [digits(value, figures, speaker) for value in numbers.values()]
        rounded = {name: each.rounded for name, each in zip(numbers, printed, strict=True)}
        if rounded == numbers or all(_gives(*result, rounded) for result in results.items()):
            return printed
    # What is left is a balance that comes to nothing, and more figures would not help.
    return [digits(value, 7, speaker) for value in numbers.values()]


def _gives(text: str, exact: float, rounded: Mapping[str, float]) -> bool:
    try:
        return abs(formula(text).evaluate(rounded) - exact) <= _CALCULATOR_ERROR * abs(exact)
    except (ArithmeticError, ValueError):
        return False
