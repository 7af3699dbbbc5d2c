"""The steps that every repair in rolled steel shares: its strength, buckling and fillet welds."""

import math
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.factors import Factors
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.sections.steel import (
    Curve,
    buckling_formulas,
    grade_source,
    steel_grades,
    steel_modulus,
    yield_strength,
)
from shoreup.engine.sections.tables import steel_tables
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet

# Rounds a length up to whole centimetres.
_WHOLE = "10*ceil(({})/10)"


class NewSteel(NamedTuple):
    """The rolled steel of a repair: the settings' class, else the old member's (NIISK 5.11)."""

    name: str
    given_strength: float | None

    @staticmethod
    def of(case: Case) -> "NewSteel":
        old = case.facts.get("steel") if case.facts["material"] == "steel" else None
        like_old = str(old) if old in steel_grades() else None
        name = case.settings.steel or like_old or steel_tables().default_grade
        if name not in steel_grades() and case.settings.ry_mpa is None:
            raise OutOfScopeError(message("steel.unknown_grade", name=name, known=steel_grades()))
        return NewSteel(name, case.settings.ry_mpa)

    def strength(self, thickness: float, *, plate: bool = False) -> float | None:
        """None for a thickness that the class is not tabled in."""
        return self.given_strength or yield_strength(self.name, thickness, plate=plate)

    def give(self, sheet: Sheet, symbol: str, thickness: float, *, plate: bool = False) -> float:
        strength = self.strength(thickness, plate=plate)
        if strength is None:
            raise OutOfScopeError(message("steel.too_thick", name=self.name, thickness=thickness))
        if sheet.draft:
            return sheet.given(symbol, strength, "MPa", "")
        title = message("steel.new_plate" if plate else "steel.new_profile", name=self.name)
        source = "settings" if self.given_strength else grade_source(self.name)
        return sheet.given(symbol, strength, "MPa", title, source)


def write_buckling(
    sheet: Sheet, tag: str, slenderness: str, strength: str, curve: Curve = "c"
) -> float:
    """Set `lambda_<tag>` and `phi_<tag>`, from formulas for l/i and for Ry."""
    source = steel_tables().buckling.source
    sheet.step(f"lambda_{tag}", slenderness, "", "steel.slenderness", "geometry")
    symbol, delta = f"lambda_rel_{tag}", f"delta_{tag}"
    text = f"lambda_{tag}*sqrt({strength}/{steel_modulus():g})"
    relative = sheet.step(symbol, text, "", "steel.relative_slenderness", source)
    delta_text, factor_text = buckling_formulas(curve, relative, symbol, delta)
    sheet.step(delta, delta_text, "", message("steel.buckling_term", curve=curve), source)
    return sheet.step(f"phi_{tag}", factor_text, "", "steel.buckling_factor", source)


def write_weld_strength(sheet: Sheet, factors: Factors, leg: float) -> float:
    """Set `k_f`, `l_end`, and `q_w`: what a millimetre of manual fillet weld carries.

    With E42 electrodes the weld metal is weaker than the fusion boundary of any tabled steel.
    """
    sheet.given("k_f", leg, "mm", "steel.weld_leg")
    factors.give(sheet, "beta_f", "fillet_penetration")
    factors.give(sheet, "R_wf", "fillet_strength")
    factors.give(sheet, "l_end", "fillet_end_loss")
    return sheet.step("q_w", "beta_f*k_f*R_wf", "N/mm", "steel.weld_per_mm", "SP 16.13330 14.1.16")


def write_weld_length(sheet: Sheet, case: Case, tag: str, force: str, runs: int) -> float:
    """Set `l_<tag>`, for `runs` side welds that share a force. Follows `write_weld_strength`."""
    case.give_factor(sheet, "l_least", "fillet_least_length")
    case.give_factor(sheet, "n_w", "fillet_most_length")
    case.give_factor(sheet, "n_k", "fillet_least_legs")
    length = _WHOLE.format(f"max(({force})/({runs}*q_w), n_k*k_f, l_least) + l_end")
    title = message("steel.weld_length", runs=runs)
    found = sheet.step(f"l_{tag}", length, "mm", title, "SP 16.13330 14.1.7, 14.1.16")
    sheet.limit(
        f"{tag}_length",
        f"({force})/({runs}*q_w)",
        "n_w*beta_f*k_f",
        "mm",
        "steel.weld_not_too_long",
        "SP 16.13330 14.1.7",
    )
    return found


def least_weld_leg(first: float, second: float, most: float) -> int:
    """For parts of these thicknesses, which can take a leg of `most`."""
    legs, thicker = steel_tables().fillet_legs, max(first, second)
    rows = legs.least
    leg = int(next((leg for up_to, leg in rows if thicker <= up_to), rows[-1][1]))
    if min(first, second) < legs.holds_from * thicker:
        return max(min(leg, math.floor(most)), int(rows[0][1]))
    return leg


def write_plate_welds(
    sheet: Sheet,
    case: Case,
    tag: str,
    force: str,
    plate: str,
    base: str,
    *,
    at_toe: bool,
    wanted: float = 0.0,
) -> float:
    """Two side welds of the least leg that can anchor a plate, from three symbols of the sheet.

    `wanted` is the leg that some other force on them needs.
    """
    throat = case.factor("fillet_penetration")
    per_leg_squared = 2 * case.factor("fillet_most_length") * throat**2
    needed = math.sqrt(sheet[force] / (per_leg_squared * case.factor("fillet_strength")))
    case.give_factor(sheet, "n_f", "fillet_most_leg")
    most = f"n_f*min({plate}, {base})"
    if at_toe:
        case.give_factor(sheet, "n_toe", "fillet_most_leg_at_toe")
        most = f"min(n_f*{plate}, n_toe*{base})"
    least = least_weld_leg(sheet[plate], sheet[base], formula(most).evaluate(sheet.values))
    sheet.given("k_f_min", least, "mm", "steel.least_leg", steel_tables().fillet_legs.source)
    write_weld_strength(sheet, case.factors, max(least, math.ceil(max(needed, wanted))))
    limit_weld_leg(sheet, tag, most)
    return write_weld_length(sheet, case, tag, force, 2)


def limit_weld_leg(sheet: Sheet, tag: str, most: str) -> None:
    sheet.limit(f"{tag}_leg", "k_f", most, "mm", "steel.most_leg", "SP 16.13330 14.1.7")
