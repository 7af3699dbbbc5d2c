"""Typeset rows as MathML."""

from typing import assert_never

from shoreup.engine.reports.markup import escaped
from shoreup.engine.reports.maths.boxes import (
    Box,
    Brackets,
    Expression,
    Fraction,
    MathToken,
    Power,
    Root,
    Symbol,
    is_tall,
)

_TAGS = {"number": "mn", "sign": "mo", "word": "mtext"}


def mathml(row: Expression) -> str:
    return f"<math>{_boxes(row)}</math>"


def _boxes(row: Expression) -> str:
    return "".join(map(_box, row))


def _group(row: Expression) -> str:
    return _box(row[0]) if len(row) == 1 else f"<mrow>{_boxes(row)}</mrow>"


def _box(box: Box) -> str:
    match box:
        case MathToken():
            return f"<{_TAGS[box.kind]}>{escaped(box.text)}</{_TAGS[box.kind]}>"
        case Symbol():
            letter = f"<mi>{escaped(box.letter)}</mi>"
            subscript = f"<mtext>{escaped(box.subscript)}</mtext>"
            return f"<msub>{letter}{subscript}</msub>" if box.subscript else letter
        case Fraction():
            return f"<mfrac>{_group(box.above)}{_group(box.below)}</mfrac>"
        case Power():
            return f"<msup>{_group(box.base)}{_group(box.exponent)}</msup>"
        case Root():
            return f"<msqrt>{_boxes(box.inside)}</msqrt>"
        case Brackets():
            fence = "<mo>" if is_tall(box.inside) else '<mo stretchy="false">'
            opening, closing = (f"{fence}{bracket}</mo>" for bracket in box.pair)
            return f"<mrow>{opening}{_group(box.inside)}{closing}</mrow>"
    assert_never(box)
