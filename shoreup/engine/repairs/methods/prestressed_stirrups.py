"""Bars outside the web, welded at both ends and drawn together in pairs (NIISK 4.43)."""

from shoreup.engine.model.design import Parameters
from shoreup.engine.repairs.beams.steel_stirrups import SteelStirrups
from shoreup.engine.repairs.case import Case
from shoreup.engine.wording import message
from shoreup.engine.worksheet.sheet import Sheet


class PrestressedStirrups(SteelStirrups):
    words = "shear.prestressed_stirrups"
    welded_ends = 2

    def working_diameter(self, diameter: float) -> float:
        return diameter

    def write_bars(self, sheet: Sheet) -> str:
        sheet.step("A_sw_ad", "n_w*pi*d_w**2/4", "mm²", "beam.stirrup_area", "geometry")
        self.case.give_factor(sheet, "m", "prestressed_stirrup_factor")
        return "m"

    def write_tightening(self, sheet: Sheet) -> None:
        self.case.give_factor(sheet, "sigma_w", "stirrup_prestress")
        sheet.limit(
            "prestress", "sigma_w", "m*R_sw_ad", "MPa", "shear.not_overstressed", "NIISK 4.26"
        )
        sheet.given("E_s", self.rebar.modulus, "MPa", "shear.modulus")
        sheet.given("l_w", self.outline.h, "mm", "shear.free_length", "geometry")
        pull_in = "ceil(l_w/2*sqrt((1 + sigma_w/E_s)**2 - 1))"
        sheet.step("delta", pull_in, "mm", "shear.pull_in", "geometry")
        sheet.limit("pull_in", "2*delta + d_w", "s_ad", "mm", "shear.room_to_pull", "geometry")
        sheet.assume(message("shear.take_up_slack"))

    def own_parameters(self, sheet: Sheet) -> Parameters:
        return {"prestress_mpa": sheet["sigma_w"], "pull_in_mm": sheet["delta"]}


def prepare(case: Case) -> PrestressedStirrups:
    return PrestressedStirrups(case)
