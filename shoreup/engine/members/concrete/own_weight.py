"""The weight of new concrete on a span. Its moment there is that of a simple span, the most."""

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
        return self._of(_MOMENT, area)

    def shear(self, area: float) -> float:
        """At a support, likewise."""
        return self._of(self.shear_formula, area)

    def support_moment(self, area: float) -> float:
        return self._of(self.support_formula, area)

    @property
    def shear_formula(self) -> str:
        """Empty where the span is not known."""
        if not self.span:
            return ""
        return "g*L" if self.case.is_cantilever else "5*g*L/8" if self.case.hogs else "g*L/2"

    @property
    def support_formula(self) -> str:
        """For a span that hogs: a cantilever, or two equal spans, which is the worst."""
        return "g*L**2/2" if self.case.is_cantilever else "g*L**2/8"

    def _of(self, text: str, area: float) -> float:
        return formula(text).evaluate({"g": self._load(area), "L": self.span}) if self.span else 0.0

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

    def write_moment(self, sheet: Sheet, *, hogging: bool = False) -> None:
        """Set `M_tot` from `M` and `A_c_ad`."""
        own = self.support_formula if hogging else _MOMENT
        total = f"M + {own}" if self.write_load(sheet) else "M"
        sheet.step("M_tot", total, "N·mm", "overlay.total_moment", "statics")
