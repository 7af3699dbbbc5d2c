"""Design strengths of rolled steel in MPa, and the buckling of a steel bar."""

from functools import cache, lru_cache
from typing import Literal

from shoreup.engine.sections.tables import steel_tables
from shoreup.engine.worksheet.formula import formula

Curve = Literal["a", "b", "c"]


def steel_grades() -> tuple[str, ...]:
    return tuple(steel_tables().grades)


@cache
def steel_modulus() -> float:
    return steel_tables().modulus


@cache
def shear_share() -> float:
    return steel_tables().shear_share


@lru_cache(maxsize=1024)
def yield_strength(grade: str, thickness: float, *, plate: bool = False) -> float | None:
    """Ry, or None where the tables do not hold this class at this thickness."""
    found = steel_tables().grades.get(grade)
    rows = (found.plates if plate else found.profiles) if found else ()
    return next((float(strength) for most, strength in rows if thickness <= most), None)


def grade_source(grade: str) -> str:
    return steel_tables().grades[grade].source


def buckling_formulas(curve: Curve, slenderness: float, symbol: str, delta: str) -> tuple[str, str]:
    """The formulas of δ and of φ (SP 16.13330 7.1.3), for a relative slenderness `symbol`."""
    alpha, beta, elastic_from = steel_tables().buckling.curves[curve]
    # The norm's expression times its conjugate: the same number, and defined at zero slenderness.
    factor = f"19.74/({delta} + sqrt({delta}**2 - 39.48*{symbol}**2))"
    most = f"7.6/{symbol}**2" if slenderness > elastic_from else "1"
    return f"9.87*(1 - {alpha} + {beta}*{symbol}) + {symbol}**2", f"min({factor}, {most})"


def buckling_factor(slenderness: float, strength: float, curve: Curve = "c") -> float:
    """φ for a slenderness l/i and a design strength Ry. Curve c is the lowest of the three."""
    values = {"relative": slenderness * (strength / steel_modulus()) ** 0.5}
    delta, factor = buckling_formulas(curve, values["relative"], "relative", "delta")
    values["delta"] = formula(delta).evaluate(values)
    return formula(factor).evaluate(values)
