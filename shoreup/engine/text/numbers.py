"""Numeric cells: converted to the column's unit, taken at their worse end and checked."""

import math
import re
from decimal import Decimal
from typing import NamedTuple

from shoreup.engine.base.columns import Column, spoken
from shoreup.engine.base.wording import LANGUAGES, Message, Phrase, message, speaker
from shoreup.engine.text import units
from shoreup.engine.text.amounts import NUMBER, AmountTerm, split_amount
from shoreup.engine.text.dates import is_date
from shoreup.engine.text.numerals import readings
from shoreup.engine.text.reading import BadCellError, CellReading
from shoreup.engine.text.spelling import key, spellings
from shoreup.engine.text.tables import Bound

_NUMBER = re.compile(f"({NUMBER})")
# How far past its bound "over 5" is put: the least that shows in five significant figures.
_JUST_PAST = 1e-4


class Notation(NamedTuple):
    """What the rest of the file says about a column's numbers."""

    unit: str = ""
    decimal_mark: str = ""
    # Whether the header leaves the unit open, as `Broken bars` does.
    unit_unsaid: bool = False


def read_number(text: str, column: Column, notation: Notation) -> CellReading:
    if (named := _named(text, column)) is not None:
        return named
    if is_date(text):
        raise BadCellError("survey_value.date")
    amount = split_amount(text, _NUMBER, sides=column.sides)
    ends = [term_value(term, column, notation) for term in amount.terms]
    reading = settle([value for value, _ in ends], amount.bound, column)
    doubt = next((doubt for _, doubt in ends if doubt), None)
    if column.unit == "%" and not amount.terms[-1].unit:
        number = ends[-1][0]
        if 0 < number < 1:
            doubt = message("survey_value.share_or_percent", value=number)
        elif notation.unit_unsaid and 0 < number <= column.may_count:
            doubt = message("survey_value.count_or_percent", value=number)
    return reading._replace(remark=reading.remark or doubt)


def _named(text: str, column: Column) -> CellReading | None:
    word = key(text)
    for name, value in column.named.items():
        if key(name) == word:
            return settle([value], "exact", column)
    if word in spellings("no"):
        return settle([0.0], "exact", column) if _within(0, column.possible) else CellReading()
    if word in spellings("yes") and column.finding and column.kind == "integer":
        return settle([1.0], "at_least", column)
    return None


def term_value(
    term: AmountTerm, column: Column, notation: Notation
) -> tuple[float, Message | None]:
    """One number in the column's unit, and a doubt if its digits could mean another."""
    unit = "" if _is_wording(term.unit, column) else term.unit
    size = units.factor(column, unit or notation.unit)
    if size is None:
        raise BadCellError(
            "survey_value.wrong_unit" if units.is_unit(unit) else "survey_value.not_a_number"
        )
    size *= Decimal(-1 if term.negative else 1)
    values = [float(reading * size) + 0.0 for reading in readings(term.digits)]
    if len(values) == 1:
        return values[0], None
    return _choose(values[0], values[1], term.digits, column, notation.decimal_mark)


def _is_wording(unit: str, column: Column) -> bool:
    """Whether the words after a whole number only say what it counts, as in `2nd floor`."""
    if column.kind != "integer":
        return False
    names = {"", *map(key, (column.name, *column.label, *column.aliases))}
    endings = {"", *spellings("ordinal_endings")}
    return any(key(unit).removeprefix(ending) in names for ending in endings)


def _choose(
    decimal: float, thousands: float, digits: str, column: Column, mark: str
) -> tuple[float, Message | None]:
    """Is 1,200 one and a bit or twelve hundred? Ask the column's range, then the file's habit."""
    # By the separator and the file's mark. Those who use commas type points for them too,
    # so a point is taken to part their thousands only where more is worse.
    habits = {(".", "."): decimal, (",", ","): decimal, (",", "."): thousands}
    # With nothing else to go on, 12.345 is a program's output, but 3.400 could be either.
    by_habit = habits.get((digits[-4], mark or ("." if re.search(r"\...[1-9]$", digits) else "")))
    if (digits[-4], mark) == (".", ",") and column.worse == "high":
        by_habit = thousands
    possible = [value for value in (decimal, thousands) if _within(value, column.possible)]
    if len(possible) < 2:
        return (possible or [decimal])[0], None
    likely = [value for value in possible if _within(value, column.likely)]
    value = likely[0] if len(likely) == 1 else by_habit
    if value is None:
        raise BadCellError("survey_value.ambiguous", decimal=decimal, thousands=thousands)
    if value == by_habit == decimal and (len(likely) == 1 or not digits.endswith("0")):
        return value, None
    return value, message("survey_value.read_as", value=with_unit(value, column))


def settle(ends: list[float], bound: Bound, column: Column) -> CellReading:
    """The value to use for a number, a range or a bound."""
    for end in ends:
        _check_possible(end, column)
    if (bound != "exact" or len(set(ends)) > 1) and (
        column.worse is None or min(ends) < 0 < max(ends)
    ):
        raise BadCellError("survey_value.needs_one_number")
    value = min(ends, key=abs) if column.worse == "low" else max(ends, key=abs)
    open_ended = bound in (("up_to",) if column.worse == "low" else ("over", "at_least"))
    if (open_ended and (not column.finding or column.worse == "low")) or (
        bound != "exact" and value < 0
    ):
        raise BadCellError("survey_value.no_safe_end")
    if open_ended:
        value = _just_past(value, bound, column)
    remark = message("survey_value.open_ended") if open_ended else unlikely(value, column)
    return CellReading(int(value) if column.kind == "integer" else value, remark, open_ended)


def _check_possible(value: float, column: Column) -> None:
    if not math.isfinite(value):
        raise BadCellError("survey_value.not_a_number")
    if column.possible and not _within(value, column.possible):
        low, high = column.possible
        if not column.unit and column.kind == "number" and 0 < value / 100 <= high:
            raise BadCellError("survey_value.percent_sign", share=value / 100, percent=value)
        raise BadCellError("survey_value.impossible", low=low, high=with_unit(high, column))
    if column.kind == "integer" and value != int(value):
        raise BadCellError("survey_value.not_whole")


def _just_past(value: float, bound: Bound, column: Column) -> float:
    if column.kind == "integer":
        return value + 1 if bound == "over" else value
    past = float(f"{value * (1 + _JUST_PAST):.12g}") or _JUST_PAST
    return min(past, column.possible[1]) if column.possible else past


def unlikely(value: float, column: Column, kind: str = "") -> Message | None:
    """A doubt about a value outside the usual range, for any element or for one `kind`."""
    usual = column.likely_for.get(kind, column.likely)
    if usual is None or value == 0 or _within(value, usual):
        return None
    low, high = spoken(column.name, usual[0]), with_unit(usual[1], column)
    return message("survey_value.unlikely", value=with_unit(value, column), low=low, high=high)


def with_unit(value: object, column: Column) -> object:
    if not column.unit:
        return spoken(column.name, value)
    unit = Phrase(*(speaker(language).unit(column.unit) for language in LANGUAGES))
    return message("survey_value.with_unit", value=value, unit=unit())


def _within(value: float, bounds: tuple[float, float] | None) -> bool:
    return bounds is None or bounds[0] <= value <= bounds[1]
