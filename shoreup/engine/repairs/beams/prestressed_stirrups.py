"""Bars outside the web, welded at both ends and drawn together in pairs (NIISK 4.43)."""

from functools import cached_property

from shoreup.engine.base.wording import message
from shoreup.engine.model.design import Parameters
from shoreup.engine.repairs.beams.steel_stirrups import SteelStirrups
from shoreup.engine.sections.bars import Stirrups
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet

# What two bars take when they are drawn together.
_ROOM = "2*delta + d_w"


class PrestressedStirrups(SteelStirrups):
    words = "shear.prestressed_stirrups"
    welded_ends = 2

    def working_diameter(self, diameter: float) -> float:
        return diameter

    def write_bars(self, sheet: Sheet) -> str:
        sheet.step("A_sw_ad", "n_leg*pi*d_w**2/4", "mm²", "beam.stirrup_area", "geometry")
        self.case.give_factor(sheet, "m", "prestressed_stirrup_factor")
        return "m"

    def write_tightening(self, sheet: Sheet) -> None:
        self._write_pull_in(sheet)
        sheet.limit(
            "prestress", "sigma_w", "m*R_sw_ad", "MPa", "shear.not_overstressed", "NIISK 4.26"
        )
        sheet.limit("pull_in", _ROOM, "s_ad", "mm", "shear.room_to_pull", "geometry")
        sheet.assume(message("shear.take_up_slack"))

    def own_parameters(self, sheet: Sheet) -> Parameters:
        return {"prestress_mpa": sheet["sigma_w"], "pull_in_mm": sheet["delta"]}

    def can_be_tightened(self, size: Stirrups) -> bool:
        values = {"delta": self._pull_in, "d_w": size.legs.largest}
        return formula(_ROOM).evaluate(values) <= size.spacing

    @cached_property
    def _pull_in(self) -> float:
        return self._write_pull_in(Sheet(draft=True))

    def _write_pull_in(self, sheet: Sheet) -> float:
        """Each half of a bar is stretched, and takes up the give of the angle at its end."""
        self.case.give_factor(sheet, "sigma_w", "stirrup_prestress")
        sheet.given("E_s", self.rebar.modulus, "MPa", "shear.modulus")
        sheet.given("l_w", self.outline.h, "mm", "shear.free_length", "geometry")
        self.case.give_factor(sheet, "Delta_m", "joint_give_mortar")
        pull_in = "ceil(sqrt((l_w/2*(1 + sigma_w/E_s) + Delta_m)**2 - (l_w/2)**2))"
        return sheet.step("delta", pull_in, "mm", "shear.pull_in", "NIISK 4.28, geometry")
