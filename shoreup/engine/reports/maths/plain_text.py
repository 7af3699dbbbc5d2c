"""A line of a calculation sheet as plain text, for the terminal."""

from typing import assert_never

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.sheet import Line
from shoreup.engine.reports.maths.boxes import (
    Box,
    Brackets,
    Expression,
    Fraction,
    MathToken,
    Power,
    Root,
    Symbol,
    grouped,
)
from shoreup.engine.reports.maths.typesetting import ratio_text, statements

_SPACED = {"=": " = ", "≤": " ≤ ", ">": " > ", "+": " + ", "−": " − ", ";": "; "}
_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def line_text(line: Line, speaker: Speaker) -> str:
    """The title, the formula in symbols and in numbers, the result and the clause, on one line."""
    text = speaker.say(line.title)
    parts = statements(line, speaker)
    if line.kind == "check" and line.value is not None:
        verdict = "report_sheet.holds" if line.holds else "report_sheet.fails"
        ratio = speaker(verdict, ratio=ratio_text(line.value, speaker))
        text += f": {';  '.join(map(row_text, parts))}  — {ratio}"
    elif parts:
        text += f": {row_text(sum(parts, ()))}"
    return f"{text}  [{speaker.source(line.source)}]" if line.source else text


def row_text(row: Expression) -> str:
    text = ""
    for at, box in enumerate(row):
        part = _box_text(box)
        if part == " − " and (not text or text.endswith(" ")):
            part = "−"
        elif isinstance(box, Fraction) and row[at + 1 : at + 2] == (MathToken("sign", "·"),):
            part = f"({part})"
        text += part
    return text


def _box_text(box: Box) -> str:
    match box:
        case MathToken():
            return _SPACED.get(box.text, box.text)
        case Symbol():
            return f"{box.letter}_{box.subscript}" if box.subscript else box.letter
        case Fraction():
            return f"{row_text(grouped(box.above))}/{row_text(grouped(box.below))}"
        case Power():
            exponent = row_text(box.exponent)
            if exponent.removeprefix("−").isdecimal():
                return row_text(box.base) + exponent.translate(_RAISED)
            return f"{row_text(box.base)}^{row_text(grouped(box.exponent))}"
        case Root():
            return f"√({row_text(box.inside)})"
        case Brackets():
            return f"{box.pair[0]}{row_text(box.inside)}{box.pair[1]}"
    assert_never(box)
