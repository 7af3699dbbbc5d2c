"""Typeset rows as Word's own editable equations."""

import re
from functools import lru_cache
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
)

_SPELLINGS = {";": "; ", "−": "-", "·": "⋅"}
_OPERATORS = frozenset("=≤>+−·")
# Numbers and signs that follow each other share a run, which halves the file.
_JOINT = "</m:t></m:r><m:r><m:t>"
_NEIGHBOURS = re.compile("(?:<m:r><m:t>[^<]*</m:t></m:r>){2,}")


def omml(row: Expression) -> str:
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara>{left}<m:oMath>{_boxes(row)}</m:oMath></m:oMathPara>"


def _boxes(row: Expression) -> str:
    first = row[0]
    # LibreOffice shows an error mark for an operator with nothing before it, unless it is text.
    is_loose = isinstance(first, MathToken) and first.text in _OPERATORS and first.text != "−"
    opening = (
        _run(f"{first.text} ", plain=True) if isinstance(first, MathToken) and is_loose else ""
    )
    markup = opening + "".join(map(_box, row[is_loose:]))
    return _NEIGHBOURS.sub(lambda runs: runs[0].replace(_JOINT, ""), markup)


@lru_cache(maxsize=16384)
def _run(text: str, plain: bool = False) -> str:
    upright = "<m:rPr><m:nor/></m:rPr>" if plain else ""
    spaced = ' xml:space="preserve"' * (text.strip(" ") != text)
    return f"<m:r>{upright}<m:t{spaced}>{escaped(text)}</m:t></m:r>"


def _box(box: Box) -> str:
    match box:
        case MathToken():
            # A bracket or semicolon on its own is text too, or LibreOffice looks for its partner.
            plain = box.kind != "number" and box.text not in _OPERATORS
            return _run(_SPELLINGS.get(box.text, box.text), plain)
        case Symbol():
            letter = _run(box.letter, plain=len(box.letter) > 1)
            if not box.subscript:
                return letter
            return f"<m:sSub><m:e>{letter}</m:e><m:sub>{_run(box.subscript, True)}</m:sub></m:sSub>"
        case Fraction():
            return (
                f"<m:f><m:num>{_boxes(box.above)}</m:num><m:den>{_boxes(box.below)}</m:den></m:f>"
            )
        case Power():
            exponent = f"<m:sup>{_boxes(box.exponent)}</m:sup>"
            return f"<m:sSup><m:e>{_boxes(box.base)}</m:e>{exponent}</m:sSup>"
        case Root():
            square = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{square}<m:e>{_boxes(box.inside)}</m:e></m:rad>"
        case Brackets(pair="⌈⌉" | "⌊⌋"):
            # LibreOffice does not know these as delimiters.
            return _run(box.pair[0], True) + _boxes(box.inside) + _run(box.pair[1], True)
        case Brackets(pair="()"):
            return f"<m:d><m:e>{_boxes(box.inside)}</m:e></m:d>"
        case Brackets():
            pair = f'<m:begChr m:val="{box.pair[0]}"/><m:endChr m:val="{box.pair[1]}"/>'
            return f"<m:d><m:dPr>{pair}</m:dPr><m:e>{_boxes(box.inside)}</m:e></m:d>"
    assert_never(box)
