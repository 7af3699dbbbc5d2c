"""The strength of an inclined section, written out for a checker."""

from shoreup.engine.members.factors import Factors
from shoreup.engine.sections.shear import (
    Web,
    inclined_capacity,
    projections,
    strut_capacity,
    worst_projection,
)
from shoreup.engine.worksheet.sheet import Sheet


def write_shear_capacity(sheet: Sheet, factors: Factors, web: Web) -> None:
    """Set `Q_strut` and `Q_u`.

    The web's `r_b`, `r_bt` and `q_sw` are on the sheet already, each followed by `_tot` where a
    repair has added to it.
    """
    if sheet.draft or web.depth <= 0:
        sheet.solved("Q_strut", strut_capacity(web), "N", "beam.strut_capacity", "statics")
        sheet.solved("Q_u", inclined_capacity(web), "N", "beam.shear_capacity", "statics")
        return
    sheet.given("h_0", web.depth, "mm", "beam.effective_depth", "geometry")
    r_b, r_bt = _latest(sheet, "r_b"), _latest(sheet, "r_bt")
    factors.give(sheet, "phi_b3", "shear_strut")
    sheet.step("Q_strut", f"phi_b3*{r_b}*h_0", "N", "beam.strut_capacity", "Textbook formula 3.43")
    factors.give(sheet, "phi_b2", "shear_concrete")
    sheet.given("phi_cr", web.crack_factor, "", "beam.crack_factor", "Textbook formula 3.45")
    plain = f"phi_cr*phi_b2*{r_bt}*h_0/{projections()[2]:g}"
    symbol = "Q_b0" if web.stirrups else "Q_u"
    sheet.step(symbol, plain, "N", "beam.plain_concrete_shear", "Textbook formula 3.45, 3.46")
    if web.stirrups:
        _write_with_stirrups(sheet, factors, web)


def write_deepened(sheet: Sheet, web: Web, depth: float) -> Web:
    """The old web in a section of this effective depth. Sets `q_sw` anew where it is deeper."""
    deepened = web.deepened(depth)
    if sheet.draft:
        sheet.values["q_sw"] = deepened.stirrups
    elif deepened.stirrups < web.stirrups:
        sheet.given("h_0_old", web.depth, "mm", "beam.old_effective_depth", "geometry")
        sheet.given("h_0", depth, "mm", "beam.effective_depth", "geometry")
        source = "Textbook example 3.3.1, own reading"
        sheet.step("q_sw", "q_sw*h_0_old/h_0", "N/mm", "beam.short_stirrups", source)
    return deepened


def check_shear(sheet: Sheet, demand: str) -> None:
    sheet.check("shear", demand, "Q_u", "N", "beam.shear_check", "Textbook formula 3.44")
    sheet.check("strut", demand, "Q_strut", "N", "beam.strut_check", "Textbook formula 3.43")


def _write_with_stirrups(sheet: Sheet, factors: Factors, web: Web) -> None:
    r_bt, q_sw = _latest(sheet, "r_bt"), _latest(sheet, "q_sw")
    cracking = r_bt
    if web.stirrups < web.factors.least_stirrups * web.cracking:
        cracking = "r_bt_red"
        factors.give(sheet, "k_sw", "shear_least_stirrups")
        source = "Textbook formula 3.49, 3.50"
        sheet.step(cracking, f"{q_sw}/k_sw", "N/mm", "beam.light_stirrups", source)
    sheet.solved("c", worst_projection(web), "mm", "beam.worst_projection", "Textbook 3.3.2")
    concrete = f"phi_cr*phi_b2*{cracking}*h_0**2/c"
    sheet.step("Q_b", concrete, "N", "beam.concrete_share", "Textbook formula 3.45")
    factors.give(sheet, "phi_sw", "shear_stirrups")
    stirrups = f"phi_sw*{q_sw}*min(c, {projections()[1]:g}*h_0)"
    sheet.step("Q_sw", stirrups, "N", "beam.stirrup_share", "Textbook formula 3.47")
    sheet.given("s", web.spacing, "mm", "beam.stirrup_spacing")
    sheet.step("Q_s", f"{r_bt}*h_0**2/s", "N", "beam.between_stirrups", "Textbook formula 3.53")
    capacity = "max(Q_b0, min(Q_b + Q_sw, Q_s))"
    sheet.step("Q_u", capacity, "N", "beam.shear_capacity", "Textbook formula 3.44")


def _latest(sheet: Sheet, symbol: str) -> str:
    return f"{symbol}_tot" if f"{symbol}_tot" in sheet.values else symbol
