"""Numbers as they stand in a sentence: 0,3…0,6 мм, 1,2х2,1 м, 1/8", L/60, В25."""

import re
from typing import Literal, NamedTuple

Unit = Literal["", "mm", "m2", "m3", "%", "pieces", "mpa", "class", "ratio", "other"]

_METRE = 1000
# Each unit's spelling, and what it is in the base unit. The longer spellings come first.
_UNITS: tuple[tuple[str, Unit, float], ...] = (
    (r"[мm]\^?[2²]|кв\.? ?м(?:етр\w*)?|м\.? ?кв|sq\.? ?m(?:et\w+)?|square met\w+", "m2", 1),
    (r"(?:см|cm)[2²]", "m2", 1e-4),
    (r"sq\.? ?f(?:ee)?t|ft[2²]|sf|square f[eo]+t", "m2", 0.09290304),
    (r"[мm]\^?[3³]|куб\.? ?м|м\.? ?куб|cu\.? ?m", "m3", 1),
    (r"мпа|mpa|n/mm[2²]", "mpa", 1),
    (r"кгс?/см[2²]|мм[2²]|mm[2²]|psi|кн|kn|°[cс]?|град\w*|deg\w*", "other", 1),
    (r"мм|mm|мил+иметр\w*|міліметр\w*|millimet\w+", "mm", 1),
    (r"[сc][мm]|сантиметр\w*|centimet\w+", "mm", 10),
    (r"п(?:ог)?[./]? ?м|м[./]? ?п(?:ог)?|lin\.? ?m|lm|метр\w*|met(?:re|er)s?|[мm]", "mm", _METRE),
    (r"inch(?:es)?|in(?=\.|,|\)|$| (?:wide|long|deep))|[\"″”]", "mm", 25.4),
    (r"ft|feet|foot|lf|['′]", "mm", 304.8),
    (r"%|процент\w*|відсот\w*|per ?cent", "%", 1),
    (r"шт(?:ук\w*)?|pcs|nr|no(?=\.)|nos|ед|од|мест\w?|місц\w{1,2}|places|locations", "pieces", 1),
)
_NUMBER = r"(?:\d{1,9}(?:[.,]\d{1,6})?|(?<![\w.])\.\d{1,6})"
_UNIT = rf"(?:{'|'.join(spelling for spelling, _, _ in _UNITS)})(?![^\W\d_xх])(?![xх][^\W\d])"
_JOIN = r"(?:[-–—−÷…~]|\.{2,3}|до|to|[xх×*])"
_INCHES = r"(?:\d{1,2}[ -])?\d{1,2}/(?:2|4|8|16|32|64) ?(?:[\"″”]|inch(?:es)?\b|in\b)"
PATTERN = (
    rf"{_INCHES}|(?:2/3|3/4)(?= [^\W\d]{{4}})|(?:1|l) ?/ ?\d{{1,4}}(?![\w/]|-\d)"
    r"|(?-i:[BВCСMМ])\d{2,3}(?:[.,]5|/\d\d)?(?![\w/-])"
    rf"|{_NUMBER}(?:[ -]?{_UNIT})?(?: ?{_JOIN} ?{_NUMBER}(?: ?{_UNIT})?){{0,3}}"
)
_PART = re.compile(rf"({_NUMBER})(?:[ -]?({_UNIT}))?(?: ?({_JOIN}))?", re.IGNORECASE)
_SPELLINGS = [(re.compile(spelling, re.IGNORECASE), unit, size) for spelling, unit, size in _UNITS]
_IN_INCHES = re.compile(_INCHES, re.IGNORECASE)
_RATIO = re.compile(r"([123l]) ?/ ?(\d+)", re.IGNORECASE)


class Quantity(NamedTuple):
    """`sides` has the top of a range, or each side of a product, in the base unit."""

    sides: tuple[float, ...]
    unit: Unit
    in_metres: bool = False
    whole: bool = False
    # The last number of a range that runs downward, as in "с 11 до 9 мм".
    fell_to: float | None = None

    @property
    def value(self) -> float:
        return max(self.sides)


def quantity(text: str) -> Quantity:
    """The value of a match of `PATTERN`."""
    if _IN_INCHES.fullmatch(text):
        *whole, over, under = map(int, re.findall(r"\d+", text))
        return Quantity((round((sum(whole) + over / under) * 25.4, 6),), "mm")
    if ratio := _RATIO.fullmatch(text):
        over, under = int(ratio[1]) if ratio[1].isdigit() else 1, int(ratio[2])
        return Quantity((over / under,), "ratio") if under else Quantity((0,), "other")
    parts = _PART.findall(text)
    if text[0].isalpha():
        return Quantity((_number(parts[0][0]),), "class")
    unit: Unit = ""
    size = 1.0
    sides: list[float] = []
    # A unit holds for the numbers before it that have none.
    for number, written, join in reversed(parts):
        if written:
            unit, size = _unit(written)
        value = round(_number(number) * size, 6)
        if sides and join.lower() not in ("x", "х", "×", "*"):
            sides[-1] = max(sides[-1], value)
        else:
            sides.append(value)
    last = _number(parts[-1][0]) * size
    falls = len(parts) == 2 and parts[0][2].lower() in ("до", "to") and last < sides[0]
    whole = parts[-1][0].isdigit()
    return Quantity(tuple(sides), unit, size == _METRE, whole, last if falls else None)


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _unit(written: str) -> tuple[Unit, float]:
    # A spelling that looks ahead is shown what it needs.
    for pattern, unit, size in _SPELLINGS:
        if (found := pattern.match(f"{written}.")) and found.end() == len(written):
            return unit, size
    return "other", 1
