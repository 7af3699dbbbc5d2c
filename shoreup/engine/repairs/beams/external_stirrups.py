"""Threaded studs outside the web, welded below and tightened by nuts on top (Textbook 3.3)."""

from shoreup.engine.base.wording import message
from shoreup.engine.model.design import Parameters
from shoreup.engine.repairs.beams.steel_stirrups import SteelStirrups
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet

_INSIDE_THREAD = "max(d_w - max(d_thr, k_thr*d_w), 1)"
_THREAD = {"d_thr": "stud_thread_loss", "k_thr": "stud_thread_share"}


class ExternalStirrups(SteelStirrups):
    words = "shear.external_stirrups"
    welded_ends = 1

    def working_diameter(self, diameter: float) -> float:
        thread = {symbol: self.case.factor(name) for symbol, name in _THREAD.items()}
        return formula(_INSIDE_THREAD).evaluate(thread | {"d_w": diameter})

    def write_bars(self, sheet: Sheet) -> str:
        for symbol, name in _THREAD.items():
            self.case.give_factor(sheet, symbol, name)
        source = "Textbook example 3.3.1, own reading"
        sheet.step("d_n", _INSIDE_THREAD, "mm", "shear.inside_thread", source)
        sheet.step("A_sw_ad", "n_leg*pi*d_n**2/4", "mm²", "beam.stirrup_area", "geometry")
        self.case.give_gamma_added(sheet)
        return "gamma_ad"

    def write_tightening(self, sheet: Sheet) -> None:
        sheet.assume(message("shear.tighten_nuts"))

    def own_parameters(self, sheet: Sheet) -> Parameters:
        return {"hole_diameter_mm": sheet["d_0"], "gamma_added": self.case.gamma_added}
