"""Straight prestressed bars along the tension face of a beam (Lectures figure 15)."""

from shoreup.engine.base.wording import message
from shoreup.engine.model.sketch import Point
from shoreup.engine.repairs.static_scheme.tie import Tie, TieRepair
from shoreup.engine.worksheet.sheet import Sheet

# In steps below the underside. A higher tie bends the ends of the beam less.
_LEVELS = (-2, -1, 1)


class HorizontalTie(TieRepair):
    FACTOR = "tie_horizontal_factor"

    def depths(self) -> list[float]:
        h, step = self.member.outline.h, self.case.factor("tie_depth_step")
        levels = _LEVELS[:-1] if self.case.facts.get("keep_clearance") else _LEVELS
        return [h + level * step for level in levels]

    def write_path(self, sheet: Sheet) -> None:
        # A straight tie does not follow the beam down, so a sag shortens its lever.
        sheet.step("e_t", "d_t - y_c - f", "mm", "scheme.lever", "geometry")
        sheet.step("l_t", "L", "mm", "scheme.tie_length", "geometry")
        sheet.step("l_1", "L", "mm", "scheme.straight_length", "geometry")
        sheet.given("k_n", 1.0, "", "scheme.slope_factor", "geometry")
        sheet.given("n_j", 2, "", "scheme.joints", "geometry")

    def write_net_moment(self, sheet: Sheet) -> None:
        sheet.step("M_net", "M - N*e_t", "N·mm", "scheme.net_moment", "Lectures formula 1.27")
        sheet.assume(message("scheme.spacers"))

    def check_hogging(self, sheet: Sheet) -> None:
        # At the anchors no load works against the tie.
        sheet.check("hogging", "N*(d_t - y_c)", "M_h", "N·mm", "scheme.check_ends", "statics")

    def path(self, size: Tie, sheet: Sheet) -> tuple[Point, ...]:
        return ((0.0, size.depth), (self.span, size.depth))
