"""Shares of the span, such as 1/50, L/50, 1:50 and 0.02."""

import re

from shoreup.engine.base.columns import Column, columns, spoken
from shoreup.engine.base.wording import message
from shoreup.engine.text import units
from shoreup.engine.text.amounts import NUMBER, AmountTerm, split_amount
from shoreup.engine.text.dates import is_date, lost_denominator
from shoreup.engine.text.numbers import Notation, read_number, settle, term_value
from shoreup.engine.text.numerals import readings
from shoreup.engine.text.reading import BadCellError, CellReading
from shoreup.engine.text.spelling import fold, key, spellings

_OVER = re.compile(" ?[/:] ?")
_SHARE = re.compile(f"((?:l0?|{NUMBER}){_OVER.pattern}{NUMBER}|{NUMBER})")
_NAMED = re.compile(r"^f(?:/l)? ?(?=[=<>≤≥])")
# 1:50 saved as a time of day.
_CLOCK = re.compile(r"0?1:(\d\d):00(?: am)?")


def read_fraction(text: str, column: Column, notation: Notation) -> CellReading:
    if key(text) in spellings("no"):
        return CellReading(0.0)
    if is_date(text):
        return _recover(text, column)
    text = _CLOCK.sub(r"1:\1", _NAMED.sub("", fold(text)))
    amount = split_amount(text, _SHARE)
    fractions = [bool(_OVER.search(term.digits)) for term in amount.terms]
    if any(fractions):
        if not all(fractions):
            raise BadCellError("survey_value.not_a_fraction")
        return settle([_quotient(term) for term in amount.terms], amount.bound, column)
    unit = amount.terms[-1].unit or notation.unit
    if column.absolute and units.factor(column, unit) is None:
        length = read_number(text, columns()[column.absolute], notation)
        return length._replace(column=column.absolute)
    shares = [term_value(term, column, notation)[0] for term in amount.terms]
    if max(shares) >= 1:
        raise BadCellError("survey_value.not_a_fraction")
    return settle([_unrounded(share) for share in shares], amount.bound, column)


def _recover(text: str, column: Column) -> CellReading:
    denominator = lost_denominator(text)
    if denominator is None:
        raise BadCellError("survey_value.date_for_fraction")
    share = 1 / denominator
    return CellReading(share, message("survey_value.recovered", value=spoken(column.name, share)))


def _quotient(term: AmountTerm) -> float:
    above, below = _OVER.split(term.digits)
    numerator = 1 if above.startswith("l") else readings(above)[0]
    # Nobody's deflection is 1/1.2, so 1/1,200 has thousands.
    denominator = readings(below)[-1]
    if ":" in term.digits and numerator != 1:
        raise BadCellError("survey_value.date_for_fraction")
    if not denominator or term.negative or key(term.unit) not in spellings("of_the_span"):
        raise BadCellError("survey_value.not_a_fraction")
    return float(numerator / denominator)


def _unrounded(share: float) -> float:
    """A spreadsheet writes =1/150 as 0.00666666666666667, which is just past that limit."""
    if 1e-6 < share < 1 and abs(round(1 / share) * share - 1) < 1e-7:
        return 1 / round(1 / share)
    return share
