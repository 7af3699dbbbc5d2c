"""A recorded line of a calculation as symbols, then numbers, then its result."""

import ast
import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import cache, lru_cache

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.sheet import Line, holds
from shoreup.engine.reports.maths.boxes import (
    Brackets,
    Fraction,
    Power,
    Root,
    Row,
    Symbol,
    Token,
    sign,
    width,
    wrap,
)
from shoreup.engine.worksheet.formula import CONSTANTS, formula

# In widths of a digit: what the widest common maths font fits into a sheet on A4.
ROW_WIDTH = 72

_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "·"}
_PAIRS = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_LARGER_UNITS = {"N": ("kN", 1e3), "N·mm": ("kN·m", 1e6)}
_FIGURES = (5, 7, 9, 12)
_CALCULATOR_ERROR = 1e-3
# In N or N·mm: what is left of a balance of forces is rounding, not a result.
_NOTHING = 1e-2

Naming = Callable[[str], Row]


def statements(line: Line, speaker: Speaker) -> list[Row]:
    """The parts of a line, in order. Those of a step continue each other with `=`."""
    if line.value is None:
        return []
    if line.kind == "check":
        return _comparison(line, speaker)
    result = (sign("="), *_quantity(line.value, line.unit, speaker))
    if not line.formula or isinstance(formula(line.formula).tree, ast.Constant):
        return [(symbol(line.symbol), *result)]
    parts: list[Row] = [(symbol(line.symbol), sign("="), *_in_symbols(line.formula, speaker))]
    if line.numbers and not _is_bare(line.formula):
        parts.append((sign("="), *_in_numbers(line.formula, line.numbers, speaker)))
    return [*parts, result]


def page_rows(line: Line, speaker: Speaker) -> list[Row]:
    """The line in as few rows as fit the width of a calculation sheet."""
    joint = (sign(";"), Token("word", "\u2003")) if line.kind == "check" else ()
    rows: list[Row] = []
    for part in statements(line, speaker):
        first, *rest = wrap(part, ROW_WIDTH)
        if rows and not rest and width(joined := (*rows[-1], *joint, *first)) <= ROW_WIDTH:
            rows[-1] = joined
        else:
            rows += [first, *rest]
    return rows


def ratio_text(ratio: float, speaker: Speaker) -> str:
    """Two decimals, or as many as show that a ratio is over 1."""
    decimals = next((n for n in range(2, 9) if holds(ratio) or round(ratio, n) > 1), 9)
    return speaker.number(ratio, decimals)


def _comparison(line: Line, speaker: Speaker) -> list[Row]:
    lesser, greater = line.formula.split(" <= ")
    numbers = line.numbers or {}
    found = sign("≤" if line.holds else ">")

    def compared(side: Callable[[str], Row], relation: Token) -> Row:
        return (*side(lesser), relation, *side(greater))

    def result(text: str) -> Row:
        return _in_larger_unit(formula(text).evaluate(numbers), line.unit, speaker)

    parts = [compared(lambda text: _in_symbols(text, speaker), sign("≤"))]
    if not (_is_bare(lesser) and _is_bare(greater)):
        parts.append(compared(lambda text: _in_numbers(text, numbers, speaker), found))
    return [*parts, compared(result, found)]


def _is_bare(text: str) -> bool:
    return isinstance(formula(text).tree, ast.Name | ast.Constant)


def _quantity(value: float, unit: str, speaker: Speaker) -> Row:
    row = (*number(value, speaker), *_unit(unit, speaker))
    if unit not in _LARGER_UNITS:
        return row
    if abs(value) < _NOTHING:
        return (*number(0, speaker), *_unit(unit, speaker))
    return (*row, sign("="), *_in_larger_unit(value, unit, speaker))


def _in_larger_unit(value: float, unit: str, speaker: Speaker) -> Row:
    larger, size = _LARGER_UNITS.get(unit, (unit, 1))
    # Rounded first: dividing can tip a value that lies halfway to the other side.
    return (*number(_rounded(value, _FIGURES[0]) / size, speaker), *_unit(larger, speaker))


def _unit(unit: str, speaker: Speaker) -> Row:
    return (Token("word", f"\u00a0{speaker.unit(unit)}"),) if unit else ()


@lru_cache(maxsize=65536)
def number(value: float, speaker: Speaker, figures: int = _FIGURES[0]) -> Row:
    """Rounded to significant figures, with a power of ten where it is very large or small."""
    if value < 0:
        return (sign("−"), *number(-value, speaker, figures))
    if value == 0 or not math.isfinite(value):
        return (Token("number", speaker.number(value)),)
    value = _rounded(value, figures)
    magnitude = math.floor(math.log10(value))
    exponent = 0 if -5 < magnitude < 6 else 3 * (magnitude // 3)
    decimals = max(0, figures - 1 - magnitude + exponent)
    digits = speaker.number(value / 10.0**exponent, decimals)
    mantissa = Token("number", digits.rstrip("0").rstrip(".,") if decimals else digits)
    if not exponent:
        return (mantissa,)
    return (mantissa, sign("·"), Power((Token("number", "10"),), number(exponent, speaker)))


def _rounded(value: float, figures: int) -> float:
    return float(f"{value:.{figures}g}")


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


@cache
def _in_symbols(text: str, speaker: Speaker) -> Row:
    return _Typesetter(lambda name: (symbol(name),), speaker).row(formula(text).tree)


def _in_numbers(text: str, numbers: Mapping[str, float], speaker: Speaker) -> Row:
    figures = _figures_needed(text, numbers)

    def value_of(name: str) -> Row:
        if name in CONSTANTS:
            return (symbol(name),)
        digits = number(numbers[name], speaker, figures)
        return (Brackets(digits),) if numbers[name] < 0 else digits

    return _Typesetter(value_of, speaker).row(formula(text).tree)


def _figures_needed(text: str, numbers: Mapping[str, float]) -> int:
    """The fewest figures with which a calculator gets the printed result.

    Five are too few for a small difference of large numbers, or just beside a rounding step.
    """
    evaluate = formula(text).evaluate
    exact = evaluate(numbers)
    for figures in _FIGURES:
        try:
            redone = evaluate({name: _rounded(value, figures) for name, value in numbers.items()})
        except (ArithmeticError, ValueError):
            continue
        if abs(redone - exact) <= _CALCULATOR_ERROR * abs(exact):
            return figures
    # What is left is a balance that comes to nothing, and more figures would not help.
    return _FIGURES[1]


class _Typesetter:
    """Turns a formula's tree into boxes, with brackets only where they are needed."""

    def __init__(self, naming: Naming, speaker: Speaker) -> None:
        self.naming = naming
        self.speaker = speaker

    def row(self, node: ast.expr) -> Row:
        match node:
            case ast.Name():
                return self.naming(node.id)
            case ast.Constant(value=int() | float() as value):
                return number(value, self.speaker, _FIGURES[-1])
            case ast.UnaryOp():
                return (sign("−"), *self._factor(node.operand))
            case ast.BinOp():
                return self._operation(node)
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, node.args)
        raise ValueError(f"cannot typeset {ast.unparse(node)}")

    def _operation(self, node: ast.BinOp) -> Row:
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

    def _factor(self, node: ast.expr) -> Row:
        is_sum = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)
        row = self.row(node)
        return (Brackets(row),) if is_sum or isinstance(node, ast.UnaryOp) else row

    def _call(self, name: str, arguments: list[ast.expr]) -> Row:
        # A semicolon parts the arguments, since a comma may be the decimal mark.
        inside = tuple(box for each in arguments for box in (sign(";"), *self.row(each)))[1:]
        if name == "sqrt":
            return (Root(inside),)
        if name in _PAIRS:
            return (Brackets(inside, _PAIRS[name]),)
        return (Token("word", name), Brackets(inside))
