"""Prestressed bars from the top of a beam's ends, under two saddles (Lectures figure 14)."""

import math

from shoreup.engine.base.wording import message
from shoreup.engine.model.sketch import Point
from shoreup.engine.repairs.repair import NEARLY, Description
from shoreup.engine.repairs.static_scheme.tie import Tie, TieRepair
from shoreup.engine.sections.limit_forces import resistance
from shoreup.engine.worksheet.sheet import Sheet


class TrussedTie(TieRepair):
    FACTOR = "tie_trussed_factor"

    def depths(self) -> list[float]:
        h, step = self.member.outline.h, self.case.factor("tie_depth_step")
        most = step if self.case.facts.get("keep_clearance") else self.case.factor("tie_most_drop")
        return [h + step * level for level in range(1, max(int(most // step), 1) + 1)]

    def write_path(self, sheet: Sheet) -> None:
        flange = self.member.outline.flange
        anchor = (flange[1] if flange else 0.0) + self.case.factor("tie_depth_step")
        sheet.given("d_a", anchor, "mm", "scheme.anchor_depth", "own reading")
        self.case.give_factor(sheet, "alpha", "tie_saddle_position")
        for symbol, text, unit, title in (
            ("a", "alpha*L", "mm", "scheme.saddle_distance"),
            ("l_1", "L - 2*a", "mm", "scheme.straight_length"),
            ("i", "(d_t - d_a)/a", "", "scheme.tie_slope"),
            ("k_n", "sqrt(1 + i**2)", "", "scheme.slope_factor"),
            ("l_t", "2*a*k_n + l_1", "mm", "scheme.tie_length"),
            ("n_j", "2 + 2*i", "", "scheme.joints"),
            # Only the sag between the saddles brings the beam down towards the tie.
            ("e_t", "d_t - y_c - f*(1 - 2*alpha)**2", "mm", "scheme.lever"),
        ):
            sheet.step(symbol, text, unit, title, "geometry")

    def write_net_moment(self, sheet: Sheet) -> None:
        sheet.step("V", "N*i", "N", "scheme.saddle_force", "Lectures formula 1.17")
        sheet.step("M_a", "N*(y_c - d_a)", "N·mm", "scheme.anchor_moment", "Lectures formula 1.18")
        # Under the sloping bars the net moment is a parabola less a straight line.
        peak = "min(max((1 - V*L/(4*M))/2, 0), alpha)"
        sheet.step("xi_p", peak, "", "scheme.peak_position", "statics")
        side = "M_a + 4*M*xi_p*(1 - xi_p) - V*L*xi_p"
        sheet.step("M_side", side, "N·mm", "scheme.side_moment", "statics")
        net = "max(M - N*e_t, M_side)"
        sheet.step("M_net", net, "N·mm", "scheme.net_moment", "Lectures formula 1.20")

    def check_hogging(self, sheet: Sheet) -> None:
        least = "max(N*(d_t - y_c) - M_h, 0)/(4*alpha*(1 - alpha)*M)"
        needed = sheet.step("r_min", least, "", "scheme.least_load", "statics")
        sheet.values["r_0"] = self.least_load
        if needed:
            sheet.assume(message("scheme.keep_loaded", least=math.ceil(100 * needed)))
            self.write_least_load(sheet)
        sheet.limit("hogging", "r_min", "r_0", "", "scheme.check_saddles", "statics")

    def breaks_upwards(self, depth: float, force: float) -> bool:
        """The tie lies outside the section, so its moment grows faster than the beam's strength."""
        alpha = self.case.factor("tie_saddle_position")
        holding = 4 * alpha * (1 - alpha) * self.least_load * self.moment
        left = NEARLY * force * (depth - self.section.axis) - holding
        if left <= 0:
            return False
        borne = resistance(self.upside_down, force)
        return borne is None or left > borne.moment

    def describe(self, size: Tie, sheet: Sheet) -> Description:
        described = super().describe(size, sheet)
        more = {"saddle_mm": round(sheet["a"]), "least_load_ratio": round(sheet["r_min"], 3)}
        return described._replace(parameters={**described.parameters, **more})

    def path(self, size: Tie, sheet: Sheet) -> tuple[Point, ...]:
        a, top, span = sheet["a"], sheet["d_a"], self.span
        return ((0.0, top), (a, size.depth), (span - a, size.depth), (span, top))
