"""Arithmetic written once as text: its tree is both evaluated and typeset.

A formula has numbers, symbols, `+ - * / **` and the functions in `FUNCTIONS`. In a symbol, the
first underscore starts the subscript and a Greek letter is spelt out: `gamma_b`, `A_s_new`.
"""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

FUNCTIONS: dict[str, Callable[..., float]] = {
    "abs": abs,
    "ceil": math.ceil,
    "floor": math.floor,
    "max": max,
    "min": min,
    "sqrt": math.sqrt,
}
CONSTANTS = {"pi": math.pi}

_OPERATORS: dict[type[ast.operator], Callable[[Any, Any], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}

Evaluator = Callable[[Mapping[str, float]], float]


@dataclass(frozen=True, slots=True)
class Formula:
    tree: ast.expr
    symbols: tuple[str, ...]
    evaluate: Evaluator


@cache
def formula(text: str) -> Formula:
    tree = ast.parse(text, mode="eval").body
    names = (node.id for node in ast.walk(tree) if isinstance(node, ast.Name))
    symbols = dict.fromkeys(n for n in names if n not in FUNCTIONS and n not in CONSTANTS)
    return Formula(tree, tuple(symbols), _evaluator(tree))


def _evaluator(node: ast.expr) -> Evaluator:
    match node:
        case ast.Constant(value=int() | float() as number):
            return lambda _: number
        case ast.Name(id=name) if name in CONSTANTS:
            return lambda _: CONSTANTS[name]
        case ast.Name(id=name):
            return operator.itemgetter(name)
        case ast.UnaryOp(op=ast.USub()):
            operand = _evaluator(node.operand)
            return lambda values: -operand(values)
        case ast.BinOp(op=sign) if type(sign) in _OPERATORS:
            apply = _OPERATORS[type(sign)]
            left, right = _evaluator(node.left), _evaluator(node.right)
            return lambda values: apply(left(values), right(values))
        case ast.Call(func=ast.Name(id=name), keywords=[]) if name in FUNCTIONS:
            function = FUNCTIONS[name]
            arguments = [_evaluator(argument) for argument in node.args]
            return lambda values: function(*[argument(values) for argument in arguments])
    raise ValueError(f"not allowed in a formula: {ast.unparse(node)}")
