"""The words around numbers: ranges, "up to" and "over"."""

import re
from functools import cache
from typing import NamedTuple, cast

from shoreup.engine.text.reading import BadCellError
from shoreup.engine.text.spelling import any_of, fold, key
from shoreup.engine.text.tables import Bound, spelling_table

# The 2 of mm2 and cm2 is no number.
NUMBER = r"(?<!mm)(?<!cm)(?:0, \d+|\d+(?:[ .,']\d+)*|(?<![.\w])[.,]\d+)(?:e[-+]?\d{1,3}(?!\d))?"
_SIGNED = re.compile(r"(.*?) ?([-+]?) ?")


class AmountTerm(NamedTuple):
    digits: str
    unit: str
    negative: bool = False


class Amount(NamedTuple):
    """One term, or the two ends of a range."""

    bound: Bound
    terms: tuple[AmountTerm, ...]


def split_amount(text: str, number: re.Pattern[str], *, sides: bool = False) -> Amount:
    """`number` finds each number in its only group. With `sides`, 300x500 is like a range."""
    before, *rest = number.split(fold(text))
    if len(rest) not in (2, 4):
        raise BadCellError("survey_value.not_a_number")
    words, sign = cast("re.Match[str]", _SIGNED.fullmatch(before)).groups()
    bound = _before().get(key(words))
    if bound is None or "(" in words or words.endswith("-"):
        raise BadCellError("survey_value.not_a_number")
    unit, closing = _after(rest[-1])
    first = AmountTerm(rest[0], unit, sign == "-")
    if len(rest) == 2:
        return Amount(closing or bound, (first,))
    between = _between(sides).fullmatch(rest[1])
    if between is None:
        raise BadCellError("survey_value.not_a_number")
    # "From 1 to 3" and "over 1 to 3" are closed, but "over 5-6" is not.
    if bound != "over" or between["word"]:
        bound = "exact"
    first = first._replace(unit=between["unit"] or unit)
    return Amount(closing or bound, (first, AmountTerm(rest[2], unit, bool(between["minus"]))))


@cache
def _before() -> dict[str, Bound]:
    groups = spelling_table().before_number
    return {key(word): bound for bound, words in groups.items() for word in words}


@cache
def _closings() -> list[tuple[re.Pattern[str], Bound]]:
    groups = spelling_table().after_number
    return [(re.compile(rf"{any_of(words)}\.?$"), bound) for bound, words in groups.items()]


def _after(text: str) -> tuple[str, Bound | None]:
    """The unit, and the bound if it is put after the number."""
    if text.strip() and not key(text) and text != ".":
        raise BadCellError("survey_value.not_a_number")  # An unfinished range or fraction.
    for closing, bound in _closings():
        if found := closing.search(text):
            return text[: found.start()].strip(), bound
    return text.strip(), None


@cache
def _between(sides: bool) -> re.Pattern[str]:
    words = any_of(spelling_table().range_words)
    signs = r"-|\.{2,3}|[÷;~]" + ("|[x×*]" if sides else "")
    return re.compile(rf" ?(?P<unit>.*?) ?(?:{signs}|(?P<word>{words})) ?(?P<minus>-)?")
