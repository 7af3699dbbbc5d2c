"""How a steel member works, and the actions that the survey gives it."""

from dataclasses import dataclass
from typing import ClassVar

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.refusals import MissingDataError
from shoreup.engine.worksheet.sheet import Sheet

_ACTION_OF_STRESS = {"bending": "bending", "compression": "axial", "tension": "tension"}
# By symbol: the column, its unit in N and mm, that unit's name, and the title.
_ACTIONS = {
    "M": ("m_knm", 1e6, "N·mm", "steel.moment"),
    "N": ("n_kn", 1e3, "N", "steel.force"),
    "Q": ("q_kn", 1e3, "N", "steel.shear_force"),
}


@dataclass(frozen=True, slots=True)
class SteelDemand:
    KINDS: ClassVar = (*BEAMS, "column", "truss_member", "bracing")

    # The main action, named as its need: bending, axial or tension.
    action: str
    # Magnitudes by symbol. A section is as strong in hogging as in sagging: M is the greater.
    given: dict[str, float]
    compressed: bool
    hogging: bool

    @property
    def symbol(self) -> str:
        return "M" if self.action == "bending" else "N"

    @property
    def column(self) -> str:
        return _ACTIONS[self.symbol][0]

    @property
    def bends(self) -> bool:
        return self.action == "bending" or "M" in self.given

    @property
    def axial(self) -> bool:
        return self.action != "bending" or "N" in self.given

    @staticmethod
    def columns(case: Case) -> list[str]:
        action, facts = main_action(case), case.facts
        if action is None:
            return ["stress"]
        needed = []
        # The capacity before the damage is a demand only when it acts alone.
        if facts.get("n_kn" if action == "bending" else "m_knm"):
            needed += ["m_knm", "n_kn"]
        if action == "axial" or (action == "bending" and _force(case) > 0):
            needed.append("effective_length_mm")
        return needed

    @staticmethod
    def of(case: Case) -> "SteelDemand":
        action, force = str(main_action(case)), _force(case)
        if (action == "axial" and force < 0) or (action == "tension" and force > 0):
            raise MissingDataError(["n_kn", "stress"], message("steel.force_against_stress"))
        main = "M" if action == "bending" else "N"
        given = {
            symbol: abs(value) * unit
            for symbol, (column, unit, *_) in _ACTIONS.items()
            if (value := case.optional_number(column)) is not None and (value or symbol == main)
        }
        hogging = (case.optional_number("m_knm") or 0.0) < 0
        if action == "bending" and case.hogs:
            hogging, support = True, abs(case.optional_number("m_support_knm") or 0.0) * 1e6
            if moment := max(given.pop("M", 0.0), support):
                given = {"M": moment} | given
        return SteelDemand(action, given, action == "axial" or force > 0, hogging)

    def write(self, sheet: Sheet, case: Case, main: float) -> None:
        if self.symbol not in self.given:
            sheet.assume(message("steel.demand_blank"))
            unit = _ACTIONS[self.symbol][2]
            sheet.given(self.symbol, main, unit, "steel.demand_original", "NIISK 1.1")
        if self.hogging:
            sheet.assume(message("steel.greater_moment" if case.hogs else "steel.hogging"))
        for symbol, value in self.given.items():
            column, _, unit, title = _ACTIONS[symbol]
            source = case.source(column, *["m_support_knm"] * (symbol == "M" and case.hogs))
            sheet.given(symbol, value, unit, title, source)


def zero_demand(column: str) -> MissingDataError:
    """Against no load at all, any damage would pass."""
    return MissingDataError([column], message("steel.zero_demand"))


def _force(case: Case) -> float:
    return case.optional_number("n_kn") or 0.0


def main_action(case: Case) -> str | None:
    if stress := case.optional("stress"):
        return _ACTION_OF_STRESS[str(stress)]
    if case.kind in BEAMS:
        return "bending"
    if _force(case) < 0:
        return "tension"
    return "axial" if case.kind == "column" or _force(case) > 0 else None
