"""The shapes that a typeset formula is made of, and how they are broken into rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, assert_never


@dataclass(frozen=True, slots=True)
class MathToken:
    """A `word` is upright text: a unit or a function's name."""

    kind: Literal["number", "sign", "word"]
    text: str


@dataclass(frozen=True, slots=True)
class Symbol:
    letter: str
    subscript: str = ""


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Expression"
    below: "Expression"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Expression"
    exponent: "Expression"


@dataclass(frozen=True, slots=True)
class Root:
    inside: "Expression"


@dataclass(frozen=True, slots=True)
class Brackets:
    inside: "Expression"
    pair: str = "()"


Box = MathToken | Symbol | Fraction | Power | Root | Brackets
Expression = tuple[Box, ...]

# What it costs to break a row at a sign. A row never breaks at any other.
_BREAK_COST = {"=": 0, "≤": 0, ">": 0, ";": 1, "+": 2, "−": 2, "/": 3, "·": 4}
_COST_OF_DEPTH = 3
_SMALL = 0.75


def sign(text: str) -> MathToken:
    return MathToken("sign", text)


def width(row: Expression) -> float:
    """An estimate, in widths of a digit."""
    return sum(map(_box_width, row))


def _box_width(box: Box) -> float:
    match box:
        case MathToken():
            return 2.4 if box.kind == "sign" else len(box.text)
        case Symbol():
            return 1.5 * len(box.letter) + _SMALL * len(box.subscript)
        case Fraction():
            return max(width(box.above), width(box.below)) + 1
        case Power():
            return width(box.base) + _SMALL * width(box.exponent)
        case Root() | Brackets():
            return width(box.inside) + 2
    assert_never(box)


def wrap(row: Expression, limit: float) -> list[Expression]:
    """Rows no wider than `limit`. The sign at a break opens the next row."""
    if width(row) <= limit:
        return [row]
    rows: list[Expression] = []
    pending: list[tuple[Box, int]] = []
    used = 0.0
    for box, depth in _opened(row, 0.8 * limit, 0):
        pending.append((box, depth))
        used += _box_width(box)
        while used > limit and (at := _best_break(pending)):
            at += pending[at][0] == sign(";")
            rows.append(tuple(box for box, _ in pending[:at]))
            pending = pending[at:]
            used = width(tuple(box for box, _ in pending))
    return [*rows, tuple(box for box, _ in pending)]


def _best_break(pending: list[tuple[Box, int]]) -> int:
    """The index of the loosest sign, late ones first, or 0 where there is none."""
    costs = [
        (_BREAK_COST[box.text] + _COST_OF_DEPTH * depth - 5 * at / len(pending), at)
        for at, (box, depth) in enumerate(pending[:-1])
        if at > 1 and isinstance(box, MathToken) and box.text in _BREAK_COST
        # A minus that follows another sign belongs to its number.
        if not (
            isinstance(before := pending[at - 1][0], MathToken) and before.text in ("(", ";", "=")
        )
    ]
    return min(costs)[1] if costs else 0


def _opened(row: Expression, limit: float, depth: int) -> Iterator[tuple[Box, int]]:
    """The boxes with their depth, those too wide for one row rewritten along the line."""
    for box in row:
        if _box_width(box) <= limit:
            yield box, depth
            continue
        match box:
            case Brackets():
                yield sign(box.pair[0]), depth
                yield from _opened(box.inside, limit, depth + 1)
                yield sign(box.pair[1]), depth
            case Fraction():
                linear = (*grouped(box.above), sign("/"), *grouped(box.below))
                yield from _opened(linear, limit, depth)
            case Root():
                yield sign("√"), depth
                yield from _opened((Brackets(box.inside),), limit, depth)
            case Power():
                *front, (last, _) = _opened(box.base, limit, depth)
                yield from front
                yield Power((last,), box.exponent), depth
            case _:
                yield box, depth


def grouped(row: Expression) -> Expression:
    """The row in brackets, unless it already reads as one thing beside a slash."""
    return row if len(row) == 1 and not isinstance(row[0], Fraction) else (Brackets(row),)


def is_tall(row: Expression) -> bool:
    return any(
        isinstance(box, Fraction | Root)
        or (isinstance(box, Brackets) and is_tall(box.inside))
        or (isinstance(box, Power) and is_tall(box.base))
        for box in row
    )
