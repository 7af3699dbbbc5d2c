"""Numbers that a spreadsheet has turned into dates."""

import re
from functools import cache

from shoreup.engine.text.spelling import any_of, fold
from shoreup.engine.text.tables import spelling_table

_MIDNIGHT = r"(?:[ t]0?0:00(?::00)?)?"
# 1/30 to 1/99 become January of that year; 1/25 could be 25 January or January 2025.
_CERTAIN_YEAR = r"(?P<year>19[3-9]\d|20(?:3[2-9]|4\d))"


@cache
def _date() -> re.Pattern[str]:
    month = any_of(name for names in spelling_table().months for name in names)
    month += r"[^\W\d]*\.?"
    return re.compile(
        r"(?:\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\1(?:\d\d|\d{4}))(?:[ t]\d\d?:\d\d.*)?"
        rf"|\d\d?[ ./-]{month}(?:[ ./-]?\d+)?|{month}[ ./-]?(?:\d\d?|\d{{4}})"
    )


@cache
def _januaries() -> list[re.Pattern[str]]:
    january = any_of(spelling_table().months[0])
    return [
        re.compile(rf"{_CERTAIN_YEAR}-01-01{_MIDNIGHT}"),
        re.compile(rf"0?1[./-]0?1[./-]{_CERTAIN_YEAR}{_MIDNIGHT}"),
        re.compile(rf"{january}[^\W\d]*\.?[ ./-]?(?P<year>[3-9]\d)"),
    ]


def is_date(text: str) -> bool:
    return _date().fullmatch(fold(text)) is not None


def named_month(text: str) -> str:
    """Folded text with `31 березня 2025` turned into 31.3.2025."""
    for number, names in enumerate(spelling_table().months, 1):
        text = re.sub(rf"^(\d\d?)[ -]{any_of(names)}[^\W\d]*\.?[ -]", rf"\g<1>.{number}.", text)
    return text


def lost_denominator(text: str) -> int | None:
    """The 50 of a 1/50 that became January 1950, where no other entry gives that date."""
    for pattern in _januaries():
        if found := pattern.fullmatch(fold(text)):
            return int(found["year"]) % 100
    return None
