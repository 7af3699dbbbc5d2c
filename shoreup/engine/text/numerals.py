"""Digits with decimal marks and thousands separators of either kind."""

import re
from collections.abc import Iterable
from decimal import Decimal

from shoreup.engine.text.reading import BadCellError

_PLAIN = re.compile(r"(\d+([.,]\d+)?|[.,]\d+)(e[-+]?\d+)?")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?P<by>[ .,'])\d{3}((?P=by)\d{3})*((?!(?P=by))[.,]\d+)?")
_CLEAR_DECIMAL = re.compile(r"(?<![\d.,])(?:0([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}))(?![\d.,])")


def readings(digits: str) -> list[Decimal]:
    """The one number that the digits mean or, as for 1,200, the decimal and then the thousands."""
    digits = digits.replace("0, ", "0,")
    found = []
    if _PLAIN.fullmatch(digits):
        found.append(Decimal(digits.replace(",", ".")))
    if grouped := _GROUPED.fullmatch(digits):
        found.append(Decimal(digits.replace(grouped["by"], "").replace(",", ".")))
    if not found:
        raise BadCellError("survey_value.not_a_number")
    return found


def decimal_mark(texts: Iterable[str]) -> str:
    """The mark that the unambiguous numbers among the texts agree on; empty if they do not."""
    marks = {"".join(found) for text in texts for found in _CLEAR_DECIMAL.findall(text)}
    return marks.pop() if len(marks) == 1 else ""
