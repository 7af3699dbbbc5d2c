"""A stored number as the user sees it, where its format changes what it means."""

import datetime
import re
from functools import lru_cache
from typing import Literal

from shoreup.engine.text.cell import Cell, Padded, plain_digits

_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]')
_WORDS = r'((?:"[^"]*"|\\.|[ <>≤≥~])*)'
# As in `0.0" cm"`, `">"0` and `"1/"0`, which show words that the cell does not hold.
_WORDED = re.compile(rf"{_WORDS}(?:general|[#0](?:[#0,. ]*[#0])?){_WORDS}", re.IGNORECASE)
_MINUTES_IN_A_DAY = 24 * 60

_Look = Literal["plain", "percent", "date", "time", "padded", "decimals", "worded"]


def shown(number: float, code: str, *, from_1904: bool = False) -> Cell:
    """`code` is an Excel number format."""
    look, pattern = _look(code)
    if look == "plain" or not abs(number) < 1e15:
        return number
    if look == "percent":
        return shown_percent(number)
    if look == "worded":
        return pattern.replace("\0", plain_digits(number))
    if look == "padded":
        return f"{int(number):0{len(pattern)}d}" if number.is_integer() else number
    if look == "decimals":
        return shown_decimals(number, len(pattern))
    if look == "time":
        return "{}:{:02d}".format(*divmod(round(number * _MINUTES_IN_A_DAY), 60))
    epoch = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)
    try:
        return shown_moment(epoch + datetime.timedelta(days=number))
    except OverflowError:
        return "#NUM!"


def shown_decimals(number: float, decimals: int) -> float:
    text = f"{number:.{decimals}f}"
    if not text.endswith("0") or number.is_integer() or float(text) != number:
        return number
    padded = Padded(number)
    padded.text = text
    return padded


def shown_percent(share: float) -> str:
    return f"{plain_digits(share * 100)}%"


def shown_moment(moment: datetime.date | datetime.time) -> str:
    if isinstance(moment, datetime.time):
        return f"{moment.hour}:{moment.minute:02d}"
    return f"{moment.year:04d}-{moment.month:02d}-{moment.day:02d}"


@lru_cache(maxsize=1024)
def _look(code: str) -> tuple[_Look, str]:
    positive = code.split(";")[0].lower()
    bare = _LITERALS.sub("", positive).replace("general", "")
    if "%" in bare:
        return "percent", ""
    if re.search("[dy]|mmm", bare):
        return "date", ""
    if re.search("[hs]", bare):
        return "time", ""
    if re.fullmatch("00+", positive):
        return "padded", positive
    if re.fullmatch(r"0\.00+", positive):
        return "decimals", positive[2:]
    if found := _WORDED.fullmatch(code.split(";")[0]):
        before, after = (re.sub(r'["\\]', "", words) for words in found.groups())
        if (before + after).strip():
            return "worded", f"{before}\0{after}"
    return "plain", ""
