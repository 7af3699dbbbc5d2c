"""The weight of new concrete on a simply supported span."""

from dataclasses import dataclass

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet

_LOAD = "gamma_f*rho*A_c_ad"
_MOMENT = "g*L**2/8"


@dataclass(frozen=True, slots=True)
class OwnWeight:
    case: Case
    span: float | None

    def moment(self, area: float) -> float:
        """At mid-span, from this area of new concrete; nothing where the span is not known."""
        return formula(_MOMENT).evaluate({"g": self._load(area), "L": self.span or 0.0})

    def shear(self, area: float) -> float:
        """At a support, likewise."""
        return self._load(area) * (self.span or 0.0) / 2

    def _load(self, area: float) -> float:
        factor = self.case.factor
        values = {"gamma_f": factor("own_weight_factor"), "rho": factor("concrete_weight")}
        return formula(_LOAD).evaluate(values | {"A_c_ad": area})

    def write_load(self, sheet: Sheet) -> bool:
        """Set `g` and `L` from `A_c_ad`. False, and said so, where the span is not known."""
        if self.span is None:
            sheet.assume(message("overlay.weight_left_out"))
            sheet.ask("span_mm", message("overlay.ask_span"))
            return False
        sheet.given("L", self.span, "mm", "overlay.span", self.case.source("span_mm"))
        self.case.give_factor(sheet, "rho", "concrete_weight")
        self.case.give_factor(sheet, "gamma_f", "own_weight_factor")
        sheet.step("g", _LOAD, "N/mm", "overlay.own_weight", "statics")
        return True

    def write_moment(self, sheet: Sheet) -> None:
        """Set `M_tot` from `M` and `A_c_ad`."""
        total = f"M + {_MOMENT}" if self.write_load(sheet) else "M"
        sheet.step("M_tot", total, "N·mm", "overlay.total_moment", "statics")
