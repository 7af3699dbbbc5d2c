"""The stirrups and side walls of a concrete jacket or shirt round a beam."""

import math
from functools import lru_cache

from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam_web import OldWeb
from shoreup.engine.members.concrete.materials import NewMaterials
from shoreup.engine.members.factors import Factors
from shoreup.engine.sections.bars import Bars, Stirrups
from shoreup.engine.sections.materials import bar_diameters
from shoreup.engine.sections.shear import Web, shear_capacity
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet

SPACING_STEP = 50
_WIDEST = "min(n_d*d_long, n_t*t, s_max)"
_LIMITS = {
    "n_d": "casing_spacing_diameters",
    "n_t": "casing_spacing_thicknesses",
    "s_max": "casing_most_spacing",
}


@lru_cache(maxsize=256)
def widest_spacing(factors: Factors, thickness: float, bar: float) -> float:
    """For longitudinal bars of this diameter, rounded down to a whole step."""
    limits = {symbol: factors.value(name) for symbol, name in _LIMITS.items()}
    widest = formula(_WIDEST).evaluate(limits | {"d_long": bar, "t": thickness})
    return SPACING_STEP * max(math.floor(widest / SPACING_STEP), 1)


def lightest_stirrups(case: Case, thickness: float, bar: float) -> Stirrups:
    diameter = min(bar_diameters(case.factor("casing_least_stirrup")), default=40)
    return Stirrups(Bars.of(2, diameter), widest_spacing(case.factors, thickness, bar))


@lru_cache(maxsize=64)
def stirrup_choices(
    diameters: tuple[int, ...], spacings: range, legs: int = 2
) -> tuple[Stirrups, ...]:
    """By their area per unit length."""
    found = (Stirrups(Bars.of(legs, d), spacing) for d in diameters for spacing in spacings)
    return tuple(sorted(found, key=lambda stirrups: stirrups.legs.area / stirrups.spacing))


class CasingStirrups:
    """The stirrups with which a shirt or jacket of this thickness carries the shear."""

    def __init__(self, old: OldWeb, new: NewMaterials, thickness: float, demand: float) -> None:
        self.case, self.thickness, self.demand = new.case, thickness, demand
        sheet = Sheet(draft=True)
        new.write(sheet)
        sheet.values["t"] = thickness
        self.old, probe = old.give(sheet, held=True), Stirrups(Bars.of(2, 10), SPACING_STEP)
        self.web = write_cased_web(sheet, new, self.old, probe)
        self.stress = sheet["q_sw_ad"] * probe.spacing / probe.legs.area

    def lightest(self, depth: float, bar: float) -> Stirrups | None:
        """For this effective depth, and longitudinal bars of this diameter."""
        factor = self.case.factor
        # The rows of bars leave room in their cover for a link, and no more.
        least = factor("casing_least_stirrup")
        diameters = bar_diameters(least, max(least, factor("overlay_link_diameter")))
        widest = widest_spacing(self.case.factors, self.thickness, bar)
        widest = min(widest, factor("stirrup_spacing_depths") * depth)
        closest = min(max(int(factor("stirrup_least_spacing")), SPACING_STEP), int(widest))
        old = self.old.deepened(depth).stirrups
        for stirrups in stirrup_choices(diameters, range(closest, int(widest) + 1, SPACING_STEP)):
            intensity = old + self.stress * stirrups.legs.area / stirrups.spacing
            web = self.web.with_stirrups(intensity, stirrups.spacing, depth)
            if shear_capacity(web) >= self.demand:
                return stirrups
        return None


def write_stirrup_limits(sheet: Sheet, factors: Factors, stirrups: Stirrups, bar: float) -> None:
    """After `t`, the thickness of the walls."""
    sheet.given("d_w", stirrups.legs.largest, "mm", "overlay.stirrup_diameter")
    sheet.given("s_ad", stirrups.spacing, "mm", "beam.stirrup_spacing")
    sheet.values.update(d_long=bar, d_w_min=factors.value("casing_least_stirrup"))
    for symbol, name in _LIMITS.items():
        factors.give(sheet, symbol, name)
    sheet.limit("stirrup_diameter", "d_w_min", "d_w", "mm", "overlay.stirrups_thick", "NIISK 4.20")
    sheet.limit("stirrup_spacing", "s_ad", _WIDEST, "mm", "overlay.stirrups_close", "NIISK 4.20")


def write_cased_web(
    sheet: Sheet, new: NewMaterials, web: Web, stirrups: Stirrups | None, width: str = "2*t"
) -> Web:
    """The old web with this width of new concrete beside it. After `NewMaterials.write`."""
    source = "Textbook formula 3.44"
    sheet.given("R_bt_ad0", new.concrete.rbt, "MPa", "overlay.new_tensile", "Textbook appendix 1")
    crushing = sheet.step(
        "r_b_tot", f"r_b + {width}*gamma_ad*R_b_ad", "N/mm", "overlay.crushing", source
    )
    cracking = f"r_bt + {width}*gamma_ad*gamma_b*R_bt_ad0"
    sheet.step("r_bt_tot", cracking, "N/mm", "overlay.cracking", source)
    web = web._replace(crushing=crushing, cracking=sheet["r_bt_tot"])
    if stirrups is None:
        return web
    sheet.given("A_sw_ad", stirrups.legs.area, "mm²", "beam.stirrup_area")
    return write_added_stirrups(sheet, new.case, web, new.rebar.rsw, stirrups.spacing, "gamma_ad")


def write_added_stirrups(
    sheet: Sheet, case: Case, web: Web, strength: float, spacing: float, factor: str
) -> Web:
    """After `A_sw_ad`. `factor` is the symbol of the new stirrups' working factor."""
    sheet.given("R_sw_ad", strength, "MPa", "overlay.new_stirrup_strength", "Textbook appendix 2")
    sheet.given("s_ad", spacing, "mm", "beam.stirrup_spacing")
    if web.crack_factor < 1:
        case.give_factor(sheet, "phi_swr", "shear_cracked_stirrups")
        factor = f"min({factor}, phi_swr)"
    added = f"{factor}*R_sw_ad*A_sw_ad/s_ad"
    sheet.step("q_sw_ad", added, "N/mm", "overlay.added_intensity", "Textbook formula 3.51, 3.52")
    total = sheet.step("q_sw_tot", "q_sw + q_sw_ad", "N/mm", "overlay.intensity", "Textbook 3.3.2")
    return web.with_stirrups(total, spacing, web.depth)
