"""Arithmetic written once as text: its tree is both evaluated and typeset.

A formula has numbers, symbols, `+ - * / **` and the functions in `FUNCTIONS`. In a symbol, the
first underscore starts the subscript and a Greek letter is spelt out: `gamma_b`, `A_s_new`.
"""

import ast
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, cast

FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "ceil": math.ceil,
    "floor": math.floor,
    "max": max,
    "min": min,
    "sqrt": math.sqrt,
}
CONSTANTS = {"pi": math.pi}

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}

Evaluator = Callable[[Mapping[str, float]], float]


@dataclass(frozen=True, slots=True)
class Formula:
    tree: ast.expr
    symbols: tuple[str, ...]
    evaluate: Evaluator


# Bounded, since some formulas carry a member's own numbers.
@lru_cache(maxsize=4096)
def formula(text: str) -> Formula:
    tree = ast.parse(text, mode="eval").body
    names = (node.id for node in ast.walk(tree) if isinstance(node, ast.Name))
    symbols = dict.fromkeys(n for n in names if n not in FUNCTIONS and n not in CONSTANTS)
    return Formula(tree, tuple(symbols), _compiled(_python(tree)))


@lru_cache(maxsize=4096)
def numbers_in(*texts: str) -> Callable[[Mapping[str, float]], dict[str, float]]:
    """Picks the symbols of these formulas out of a sheet's values, each as a float."""
    symbols = dict.fromkeys(symbol for text in texts for symbol in formula(text).symbols)
    return _compiled(f"{{{', '.join(f'{name!r}: values[{name!r}] + 0.0' for name in symbols)}}}")


def _compiled(python: str) -> Callable[[Mapping[str, float]], Any]:
    return cast(Evaluator, eval(f"lambda values: {python}", {"__builtins__": {}, **FUNCTIONS}))


def _python(node: ast.expr) -> str:
    """The same arithmetic on `values`. Nothing else gets through, so it is safe to compile."""
    match node:
        case ast.Constant(value=int() | float()):
            return ast.unparse(node)
        case ast.Name(id=name):
            return repr(CONSTANTS[name]) if name in CONSTANTS else f"values[{name!r}]"
        case ast.UnaryOp(op=ast.USub()):
            return f"(-{_python(node.operand)})"
        case ast.BinOp(op=sign) if type(sign) in _OPERATORS:
            return f"({_python(node.left)} {_OPERATORS[type(sign)]} {_python(node.right)})"
        case ast.Call(func=ast.Name(id=name), keywords=[]) if name in FUNCTIONS:
            return f"{name}({', '.join(map(_python, node.args))})"
    raise ValueError(f"not allowed in a formula: {ast.unparse(node)}")
