"""A stored number as the user sees it: the one account for every kind of workbook.

A format never rounds a value away. It may add words, zeros or a % sign, divide by thousands, or
make a date. `shown` works from a format's code, and `as_displayed` from the text that it gave.
"""

import datetime
import re
import unicodedata
from fractions import Fraction

from shoreup.engine.survey.formats.format_codes import FormatSection, section_for, text_section
from shoreup.engine.text.cell import Cell, Concealed, Padded, plain_digits

_MINUTES_IN_A_DAY = 24 * 60
_MOST_EXACT = 1e15
_FIGURE = re.compile(r"[.,]?\d+(?:(?:[.,]|[\s'’](?=\d{3}(?!\d)))\d+)*(?:[eE][-+]?\d+)?")
_FRACTION = re.compile(r"(?:(\d+) +)?(\d+) ?/ ?(\d+)")
_SIGN = re.compile(r"^[-−+(\s]+|(?<![^\W\d])[-−+(]\s*$")
_THOUSANDS = (1000.0, 1e6)


def shown(number: float, code: str, *, from_1904: bool = False) -> Cell:
    """`code` is an Excel number format."""
    section = section_for(code, number)
    if section is None or not abs(number) < _MOST_EXACT:
        return number
    if section.look == "time":
        return "{}:{:02d}".format(*divmod(round(number * _MINUTES_IN_A_DAY), 60))
    if section.look == "date":
        epoch = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)
        try:
            return shown_moment(epoch + datetime.timedelta(days=number))
        except OverflowError:
            return "#NUM!"
    if section.look == "words":
        return _words_alone(number, section.before)
    number = _scaled(number, section.scale)
    return _dressed(number, section.before, _digits(abs(number), section), section.after)


def shown_string(text: str, code: str) -> str:
    """A format may add words to text too, as `@" cm"` does."""
    section = text_section(code) if text else None
    return f"{section.before}{text}{section.after}".strip() if section else text


def shown_moment(moment: datetime.date | datetime.time) -> str:
    if isinstance(moment, datetime.time):
        return f"{moment.hour}:{moment.minute:02d}"
    return f"{moment.year:04d}-{moment.month:02d}-{moment.day:02d}"


def as_displayed(number: float, text: str, *, divided: bool = False) -> Cell:
    """`divided` says that the format is known to show thousands or millions."""
    if not any(map(str.isdigit, text)):
        return _words_alone(number, text)
    for found in _FRACTION.finditer(text):
        whole, above, below = (int(part or 0) for part in found.groups())
        if below and abs(whole + above / below - abs(number)) <= 0.5 / below:
            exact = found[0] if abs(whole + above / below - abs(number)) < 1e-12 else ""
            return _dressed(number, text[: found.start()], exact, text[found.end() :])
    scales = (*_THOUSANDS, 1.0) if divided else (1.0, *_THOUSANDS)
    figures = list(_FIGURE.finditer(text))
    # The last that agrees, as the 150 of 1/150, but never the 2 of m2.
    figures[1:] = [one for one in figures[1:] if not text[: one.start()].endswith(("m", "м", "^"))]
    for found in reversed(figures):
        # Any small number is 0 thousands.
        for scale in scales if divided or found[0].strip("0.,") else scales[:1]:
            value = _scaled(number, 1 / scale)
            if (digits := _agreeing(found[0], abs(value))) is not None:
                return _dressed(value, text[: found.start()], digits, text[found.end() :])
    # Either the digits are set in a pattern, as in 01-05, or the text is out of date.
    return number if _FIGURE.fullmatch(text) else text


def as_percentage(share: float, text: str) -> Cell:
    percent = _scaled(share, 100)
    cell = as_displayed(percent, text)
    return cell if isinstance(cell, str) and "%" in cell else f"{plain_digits(percent)}%"


def stored_number(stored: str) -> float | None:
    """Some programs store a number with their own decimal comma."""
    try:
        return float(stored)
    except ValueError:
        return float(stored.replace(",", ".")) if re.fullmatch(r"-?\d*,\d+", stored) else None


def _scaled(number: float, scale: float) -> float:
    return number if scale == 1 else float(f"{number * scale:.15g}")


def _digits(size: float, section: FormatSection) -> str:
    """The digits with the zeros that the format adds; empty where it would round."""
    if section.look == "fraction":
        fraction = Fraction(size).limit_denominator(10**section.decimals - 1)
        return str(fraction) if size < 1 and abs(fraction - size) < 1e-12 else ""
    if section.pattern:
        return _in_pattern(size, section.pattern)
    text = (
        f"{size:0{section.width + section.decimals + bool(section.decimals)}.{section.decimals}f}"
    )
    return text if float(text) == size else ""


def _in_pattern(size: float, pattern: str) -> str:
    """As `00-00` shows 105."""
    if not size.is_integer():
        return ""
    first, *rest = pattern.split("\0")
    digits = f"{size:0{len(rest)}.0f}"
    spare = len(digits) - len(rest)
    pairs = zip(digits[spare:], rest, strict=True)
    return first + digits[:spare] + "".join(digit + words for digit, words in pairs)


def _agreeing(figure: str, size: float) -> str | None:
    """None unless the figure is this number. Then its digits, or nothing if they are rounded."""
    if "e" in figure.lower():
        return ""
    *groups, last = re.split("[.,]", re.sub(r"[\s'’]", "", figure))
    whole = "".join(groups)
    options = [(f"{whole or 0}.{last}", len(last))] if groups else []
    if not groups or len(last) == 3:
        options.append((whole + last, 0))
    for digits, decimals in options:
        if abs(float(digits) - size) <= 0.5000001 * 10**-decimals:
            return digits if float(digits) == size else ""
    return None


def _words_alone(number: float, text: str) -> Cell:
    """A zero that is shown as a dash or as nothing is still a zero."""
    if any(map(str.isalnum, text)):
        return text.strip()
    return Concealed(number) if number and not text.strip() else number


def _dressed(number: float, before: str, digits: str, after: str) -> Cell:
    """The number between its format's words. The sign is the stored one, however it is shown."""
    if "(" in before and ")" in after:
        after = after.replace(")", "", 1)
    before, after = _SIGN.sub("", _without_money(before)), _without_money(after).rstrip()
    after = after.removesuffix("-") if number < 0 else after
    sign = "-" if number < 0 else ""
    if before or after:
        # A mark keeps its zeros. A measure must not come to look like thousands.
        is_mark = digits and not after and before.rstrip("-. ")[-1:].isalpha()
        is_pattern = digits and not re.fullmatch(r"[\d./ ]+", digits)
        figure = sign + digits if is_mark or is_pattern else plain_digits(number)
        return f"{before}{figure}{after}"
    if not digits or sign or digits == f"{number:.15g}":
        return number
    if number.is_integer():
        return number if re.fullmatch(r"\d+\.0+", digits) else digits
    padded = Padded(number)
    padded.text = digits
    return padded


def _without_money(words: str) -> str:
    return "".join(sign for sign in words if unicodedata.category(sign) != "Sc")
