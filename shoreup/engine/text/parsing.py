"""Reads a cell by the kind of its column."""

import re
from collections.abc import Callable, Mapping

from shoreup.engine.base.columns import Column
from shoreup.engine.base.wording import message
from shoreup.engine.text import designations
from shoreup.engine.text.cell import Cell, plain_digits
from shoreup.engine.text.choices import is_no, read_choice, read_flag, read_list
from shoreup.engine.text.dates import is_date
from shoreup.engine.text.fractions import read_fraction
from shoreup.engine.text.numbers import Notation, read_number
from shoreup.engine.text.phrases import says_sound
from shoreup.engine.text.reading import BLANK, BadCellError, CellReading
from shoreup.engine.text.spelling import key, spellings, tidy

NUMERIC = ("number", "integer", "fraction")

_DASHES = re.compile(r"[-‐‑‒–—―−_\s]*")
_ERROR = re.compile(r"#[^\W\d][\w/]*[!?]|#N/A|#Н/Д|Err:\d+|#{3,}")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
# A power, an index or a footnote's sign. Folded, 2² would be 22.
_RAISED = "[²³¹⁰⁴-⁹₀-₉①-⑳¼-¾]"
_RUN_TOGETHER = re.compile(rf"\d[ .,]?{_RAISED}|(?<![^\W\d]){_RAISED}[.,]?\d")
# No number, word or class is this long, and the patterns that read them need not cope with more.
_LONGEST_VALUE = 200
_DESIGNATIONS: dict[str, Callable[[str], CellReading]] = {
    "concrete": designations.read_concrete,
    "rebar": designations.read_rebar,
    "steel": designations.read_steel,
    "bars": designations.read_bars,
    "stirrups": designations.read_stirrups,
    "profile": designations.read_profile,
}


def read_cell(
    cell: Cell,
    column: Column,
    notation: Notation = Notation(),  # noqa: B008 - a tuple
    own_words: Mapping[str, str] | None = None,
) -> CellReading:
    """Never raises. A remark quotes the cell, so that a refused one is not lost."""
    own_words = own_words or {}
    typed = tidy(cell)
    text = plain_digits(cell) if isinstance(cell, float) and column.kind in NUMERIC else typed
    if own_words and key(typed) in own_words:
        # The project gives the value in the column's own unit, whatever the header's.
        text, notation = own_words[key(typed)], Notation()
    try:
        reading = _read(text, column, notation, own_words)
    except BadCellError as refusal:
        return CellReading(remark=message("survey_value.refused", text=typed, why=refusal.why))
    if reading.remark is None:
        return reading
    return reading._replace(remark=message("survey_value.doubtful", text=typed, why=reading.remark))


def _read(
    text: str, column: Column, notation: Notation, own_words: Mapping[str, str]
) -> CellReading:
    if _DASHES.fullmatch(text):
        return BLANK
    if _ERROR.fullmatch(text) and not column.joined:
        raise BadCellError("survey_value.error_cell")
    if column.kind == "text":
        return _read_text(text, column)
    if column.kind == "texts":
        # NA may be an element's mark.
        return BLANK if not text.isalnum() and _says_blank(text) else read_list(text, column)
    if len(text) > _LONGEST_VALUE * (10 if column.kind == "choices" else 1):
        raise BadCellError("survey_value.too_long")
    # The code of the sign `not_inspected` is a finding, and no blank.
    if _says_blank(text) and not ("_" in text and text.lower() in column.options):
        return BLANK
    if text.startswith("="):
        raise BadCellError("survey_value.formula")
    if _RUN_TOGETHER.search(text):
        raise BadCellError("survey_value.raised_digit")
    try:
        return _read_value(text, column, notation, own_words)
    except BadCellError:
        if not (column.finding and says_sound(text, column)):
            raise
        return _read_value("none", column, notation, own_words)


def is_blank(text: str) -> bool:
    return bool(_DASHES.fullmatch(text)) or _says_blank(text)


def _says_blank(text: str) -> bool:
    return key(text) in spellings("blank")


def _read_text(text: str, column: Column) -> CellReading:
    if column.joined:
        return CellReading(text)
    text = " ".join(text.split())
    if column.name != "id":
        return BLANK if _says_blank(text) or is_no(text) else CellReading(text)
    return CellReading(
        text, message("survey_value.date_for_id") if _ISO_DATE.fullmatch(text) else None
    )


def _read_value(
    text: str, column: Column, notation: Notation, own_words: Mapping[str, str]
) -> CellReading:
    match column.kind:
        case "number" | "integer":
            return read_number(text, column, notation)
        case "fraction":
            return read_fraction(text, column, notation)
        case "flag":
            return read_flag(text, column)
        case "choice" | "choices":
            return read_choice(text, column, own_words)
    if is_date(text):
        raise BadCellError("survey_value.date")
    return BLANK if is_no(text) else _DESIGNATIONS[column.kind](text)
