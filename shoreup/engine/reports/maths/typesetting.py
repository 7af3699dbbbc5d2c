"""A recorded line of a calculation as symbols, then numbers, then its result."""

import ast
import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.sheet import Line, holds
from shoreup.engine.reports.maths.boxes import (
    Brackets,
    Expression,
    Fraction,
    MathToken,
    Power,
    Root,
    Symbol,
    sign,
    width,
    wrap,
)
from shoreup.engine.reports.maths.figures import (
    LARGER_UNITS,
    MOST_FIGURES,
    NumberShape,
    digits,
    printed_numbers,
)
from shoreup.engine.worksheet.formula import CONSTANTS, formula

# In widths of a digit: what the widest common maths font fits into a sheet's column on A4.
ROW_WIDTH = 72

_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "·"}
_PAIRS = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
# A number's place in a layout is a run of one letter from Unicode's private area.
_FIRST_SLOT = 0xE000
_SLOT = re.compile("([\ue000-\uf8ff])\\1*")

Naming = Callable[[str], Expression]


class _Form(NamedTuple):
    """All that decides how a line is set, but for its numbers."""

    symbol: str
    formula: str
    unit: str
    names: tuple[str, ...]
    # None for any line but a check.
    holds: bool | None


@dataclass(frozen=True, slots=True, eq=False)
class Layout:
    """Rows with slots for numbers. Members differ in their numbers alone, so they share these."""

    rows: Sequence[Expression]

    def template(self, write: Callable[[Expression], str]) -> str:
        """The rows' markup, as a format string that takes an equation's `numbers`."""
        markup = "".join(map(write, self.rows)).replace("{", "{{").replace("}", "}}")
        return _SLOT.sub(lambda slot: f"{{{ord(slot[1]) - _FIRST_SLOT}}}", markup)


class Equation(NamedTuple):
    layout: Layout
    numbers: tuple[str, ...]


def statements(line: Line, speaker: Speaker) -> list[Expression]:
    """The parts of a line, in order. Those of a step continue each other with `=`."""
    if line.value is None:
        return []
    numbers = [_number(each.text, each.shape) for each in printed_numbers(line, speaker)]
    return _parts(_form(line), numbers, speaker)


def equation(line: Line, speaker: Speaker) -> Equation:
    """The line in as few rows as fit the width of a calculation sheet."""
    texts, shapes, _ = zip(*printed_numbers(line, speaker), strict=True)
    return Equation(_layout(_form(line), shapes, speaker), texts)


def _form(line: Line) -> _Form:
    verdict = line.holds if line.kind == "check" else None
    return _Form(line.symbol, line.formula, line.unit, tuple(line.numbers or ()), verdict)


@lru_cache(maxsize=8192)
def _layout(form: _Form, shapes: tuple[NumberShape, ...], speaker: Speaker) -> Layout:
    slots = [_number(chr(_FIRST_SLOT + at) * each.width, each) for at, each in enumerate(shapes)]
    joint = () if form.holds is None else (sign(";"), MathToken("word", "\u2003"))
    rows: list[Expression] = []
    for part in _parts(form, slots, speaker):
        first, *rest = wrap(part, ROW_WIDTH)
        if rows and not rest and width(joined := (*rows[-1], *joint, *first)) <= ROW_WIDTH:
            rows[-1] = joined
        else:
            rows += [first, *rest]
    return Layout(rows)


def _parts(form: _Form, numbers: Sequence[Expression], speaker: Speaker) -> list[Expression]:
    """`numbers` are those of `printed_numbers`."""
    named, results = dict(zip(form.names, numbers, strict=False)), numbers[len(form.names) :]
    if form.holds is not None:
        return _comparison(form, named, results, speaker)
    units = (form.unit, LARGER_UNITS.get(form.unit, ("", 1))[0])
    pairs = zip(results, units, strict=False)
    result = tuple(box for n, unit in pairs for box in (sign("="), *n, *_unit(unit, speaker)))
    if not form.formula or isinstance(formula(form.formula).tree, ast.Constant):
        return [(symbol(form.symbol), *result)]
    parts = [(symbol(form.symbol), sign("="), *_in_symbols(form.formula, speaker))]
    if named and not _is_bare(form.formula):
        parts.append((sign("="), *_in_numbers(form.formula, named, speaker)))
    return [*parts, result]


def ratio_text(ratio: float, speaker: Speaker) -> str:
    """Two decimals, or as many as show that a ratio is over 1."""
    decimals = next((n for n in range(2, 9) if holds(ratio) or round(ratio, n) > 1), 9)
    return speaker.number(ratio, decimals)


def _comparison(
    form: _Form, named: dict[str, Expression], results: Sequence[Expression], speaker: Speaker
) -> list[Expression]:
    sides, found = form.formula.split(" <= "), sign("≤" if form.holds else ">")
    lesser, greater = (_in_symbols(side, speaker) for side in sides)
    parts = [(*lesser, sign("≤"), *greater)]
    if not all(map(_is_bare, sides)):
        lesser, greater = (_in_numbers(side, named, speaker) for side in sides)
        parts.append((*lesser, found, *greater))
    unit = _unit(LARGER_UNITS.get(form.unit, (form.unit, 1))[0], speaker)
    return [*parts, (*results[0], *unit, found, *results[1], *unit)]


def _is_bare(text: str) -> bool:
    return isinstance(formula(text).tree, ast.Name | ast.Constant)


def _unit(unit: str, speaker: Speaker) -> Expression:
    return (MathToken("word", f"\u00a0{speaker.unit(unit)}"),) if unit else ()


def _number(text: str, shape: NumberShape) -> Expression:
    row: Expression = (*(sign("−"),) * shape.negative, MathToken("number", text))
    if not shape.exponent:
        return row
    exponent = (*(sign("−"),) * (shape.exponent < 0), MathToken("number", str(abs(shape.exponent))))
    return (*row, sign("·"), Power((MathToken("number", "10"),), exponent))


@cache
def symbol(name: str) -> Symbol:
    letter, *subscripts = name.split("_")
    if letter == "Delta" and subscripts and subscripts[0][:1].isupper():
        # An increment of a quantity is one name, ΔM, not a delta with a subscript.
        letter = f"Δ{subscripts.pop(0)}"
    return Symbol(_greek(letter), ",".join(_greek(part) for part in subscripts if part))


def _greek(name: str) -> str:
    spelt = re.fullmatch(r"([A-Za-z]{2,})(\d*)", name)
    if spelt is None:
        return name
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    letter = spelt[1].upper().replace("LAMBDA", "LAMDA")  # Unicode's own spelling
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {letter}") + spelt[2]
    except KeyError:
        return name


@lru_cache(maxsize=4096)
def _in_symbols(text: str, speaker: Speaker) -> Expression:
    return _Typesetter(lambda name: (symbol(name),), speaker).row(formula(text).tree)


def _in_numbers(text: str, named: dict[str, Expression], speaker: Speaker) -> Expression:
    def value_of(name: str) -> Expression:
        if name in CONSTANTS:
            return (symbol(name),)
        return (Brackets(named[name]),) if named[name][0] == sign("−") else named[name]

    return _Typesetter(value_of, speaker).row(formula(text).tree)


class _Typesetter:
    """Turns a formula's tree into boxes, with brackets only where they are needed."""

    def __init__(self, naming: Naming, speaker: Speaker) -> None:
        self.naming = naming
        self.speaker = speaker

    def row(self, node: ast.expr) -> Expression:
        match node:
            case ast.Name():
                return self.naming(node.id)
            case ast.Constant(value=int() | float() as value):
                return _number(*digits(value, MOST_FIGURES, self.speaker)[:2])
            case ast.UnaryOp():
                return (sign("−"), *self._factor(node.operand))
            case ast.BinOp():
                return self._operation(node)
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, node.args)
        raise ValueError(f"cannot typeset {ast.unparse(node)}")

    def _operation(self, node: ast.BinOp) -> Expression:
        match node.op:
            case ast.Div():
                return (Fraction(self.row(node.left), self.row(node.right)),)
            case ast.Pow():
                base = self.row(node.left)
                if len(base) > 1 or isinstance(base[0], Fraction | Power | Root):
                    base = (Brackets(base),)
                return (Power(base, self.row(node.right)),)
            case ast.Mult():
                return (*self._factor(node.left), sign("·"), *self._factor(node.right))
        return (*self.row(node.left), sign(_SIGNS[type(node.op)]), *self._factor(node.right))

    def _factor(self, node: ast.expr) -> Expression:
        is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
        row = self.row(node)
        return (Brackets(row),) if is_sum or isinstance(node, ast.UnaryOp) else row

    def _call(self, name: str, arguments: list[ast.expr]) -> Expression:
        # A semicolon parts the arguments, since a comma may be the decimal mark.
        inside = tuple(box for each in arguments for box in (sign(";"), *self.row(each)))[1:]
        if name == "sqrt":
            return (Root(inside),)
        if name in _PAIRS:
            return (Brackets(inside, _PAIRS[name]),)
        return (MathToken("word", name), Brackets(inside))
