"""The battens that join a pair of corner angles, and their welds (Textbook example 5.1)."""

import math
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.members.factors import Factors
from shoreup.engine.members.steel.lines import NewSteel, least_weld_leg, write_weld_strength
from shoreup.engine.sections.profiles import Profile
from shoreup.engine.sections.steel import steel_modulus
from shoreup.engine.worksheet.recurring import recurring
from shoreup.engine.worksheet.sheet import Sheet

_SPACING_STEP = 50
# Width and thickness of the strips that are tried, lightest first.
_STRIPS = (
    (80, 6), (100, 6), (80, 8), (120, 6), (100, 8), (150, 6), (120, 8), (150, 8), (200, 8),
    (200, 10), (250, 10), (300, 10),
)  # fmt: skip


class Batten(NamedTuple):
    width: float
    thickness: float
    # Between centres.
    spacing: float
    weld: float


class Battening(NamedTuple):
    """The battens of one member. `heated` ones are welded hot, to grip it as they cool."""

    factors: Factors
    steel: NewSteel
    # The member's lesser side.
    side: float
    heated: bool
    # Whether the angles ever stand clear of sound concrete, so that the battens work as a frame.
    framed: bool

    def lightest(self, angle: Profile, strength: float) -> Batten:
        """The first strip that passes, or else the first, so that its failure can be shown."""
        return self.passing(angle, strength) or self._strips(angle)[0]

    @lru_cache(maxsize=2048)  # noqa: B019
    def passing(self, angle: Profile, strength: float) -> Batten | None:
        for batten in self._strips(angle):
            sheet = Sheet(draft=True)
            write_angle(sheet, angle)
            sheet.values["R_y"] = strength
            self.write(sheet, batten)
            if sheet.passes:
                return batten
            if self.heated and sheet["N_w"] < sheet["N_p"]:
                # A heavier strip only pulls harder on the same short lap.
                break
        return None

    @recurring("A_L", "b_L", "t_L", "y_L", "i_min", "R_y")
    def write(self, sheet: Sheet, batten: Batten) -> None:
        """After `write_angle`, with `R_y` on the sheet."""
        sheet.heading("angles.heading_battens")
        sheet.given("b_min", self.side, "mm", "angles.lesser_side")
        sheet.given("b_p", batten.width, "mm", "angles.batten_width")
        sheet.given("t_p", batten.thickness, "mm", "angles.batten_thickness")
        sheet.given("s_p", batten.spacing, "mm", "angles.batten_spacing")
        self.steel.give(sheet, "R_yp", batten.thickness, plate=True)
        write_weld_strength(sheet, self.factors, batten.weld)
        source = "Textbook example 5.1"
        sheet.step("l_w", "max(b_p - l_end, 1)", "mm", "angles.weld_length", source)
        if self.framed:
            self._write_frame_action(sheet)
        if self.heated:
            self._write_grip(sheet)
        for symbol, name in (
            ("lambda_p", "batten_slenderness"),
            ("s_p_max", "batten_most_spacing"),
            ("b_p_min", "batten_least_width"),
            ("t_p_min", "batten_least_thickness"),
            ("n_f", "fillet_most_leg"),
        ):
            self.factors.give(sheet, symbol, name)
        least = self._least_weld(batten.thickness, sheet["t_L"])
        sheet.given("k_f_min", least, "mm", "steel.least_leg", "SP 16.13330 table 38, own reading")
        for name, lesser, greater, title, source in _LIMITS:
            sheet.limit(name, lesser, greater, "mm", title, source)

    def _strips(self, angle: Profile) -> list[Batten]:
        factor = self.factors.value
        most = min(factor("batten_slenderness") * angle.radius_min, factor("batten_most_spacing"))
        most = float(min(most, self.side))
        spacing = _SPACING_STEP * (most // _SPACING_STEP) or most
        return [Batten(w, t, spacing, self._weld(t, angle.web)) for w, t in _STRIPS]

    def _weld(self, batten: float, angle: float) -> float:
        return max(math.floor(min(batten, angle)), self._least_weld(batten, angle))

    def _least_weld(self, batten: float, angle: float) -> float:
        most = self.factors.value("fillet_most_leg") * min(batten, angle)
        return max(least_weld_leg(batten, angle, most), self.factors.value("batten_least_weld"))

    def _write_frame_action(self, sheet: Sheet) -> None:
        # A pair never carries more than φ·2A·Ry, so this bounds the formula's N/φ at every stage.
        shear = f"7.15e-6*(2330 - {steel_modulus():g}/R_y)*2*A_L*R_y"
        source = "Textbook example 5.1"
        sheet.step("Q_fic", shear, "N", "angles.notional_shear", "SP 16.13330 formula 18")
        sheet.step("c_L", "max(b_min + 2*t_L - 2*y_L, b_p)", "mm", "angles.between", "geometry")
        sheet.step("F_p", "Q_fic*s_p/c_L", "N", "angles.batten_shear", source)
        sheet.step("M_p", "Q_fic*s_p/2", "N·mm", "angles.batten_moment", source)
        sheet.step("sigma_p", "6*M_p/(t_p*b_p**2)", "MPa", "angles.batten_stress", source)
        self.factors.give(sheet, "gamma_p", "batten_factor")
        sheet.limit("batten", "sigma_p", "gamma_p*R_yp", "MPa", "angles.batten_check", source)
        flow = "sqrt((6*M_p/l_w**2)**2 + (F_p/l_w)**2)"
        sheet.step("q_p", flow, "N/mm", "angles.weld_force", source)
        sheet.limit("batten_weld", "q_p", "q_w", "N/mm", "angles.weld_check", source)

    def _write_grip(self, sheet: Sheet) -> None:
        source = "Textbook example 4.1.3"
        self.factors.give(sheet, "a_p", "batten_set_back")
        sheet.step("N_p", "R_yp*t_p*b_p", "N", "angles.batten_pull", source)
        sheet.step("N_w", "q_w*(l_w + 2*(b_L - a_p))", "N", "angles.weld_all_round", source)
        sheet.limit("batten_grip", "N_p", "N_w", "N", "angles.grip_check", source)


_LIMITS = (
    (
        "batten_spacing",
        "s_p",
        "min(lambda_p*i_min, b_min, s_p_max)",
        "angles.limit_spacing",
        "Textbook 4.1.2",
    ),
    ("batten_overlap", "b_p", "s_p", "angles.limit_overlap", "geometry"),
    ("batten_width", "b_p_min", "b_p", "angles.limit_width", "Textbook 5.1"),
    ("batten_thickness", "t_p_min", "t_p", "angles.limit_thickness", "Textbook 5.1"),
    ("least_weld", "k_f_min", "k_f", "angles.limit_least_weld", "SP 16.13330 14.1.7"),
    ("most_weld", "k_f", "n_f*min(t_p, t_L)", "angles.limit_most_weld", "SP 16.13330 14.1.7"),
)


@recurring()
def write_angle(sheet: Sheet, angle: Profile) -> None:
    """The long leg lies along the member's side h."""
    source = "" if sheet.draft else angle.source
    sheet.given("A_L", angle.area, "mm²", "angles.area", source)
    sheet.given("h_L", angle.h, "mm", "angles.long_leg", source)
    sheet.given("b_L", angle.b, "mm", "angles.short_leg", source)
    sheet.given("t_L", angle.web, "mm", "angles.thickness", source)
    sheet.given("y_L", angle.y0, "mm", "angles.centroid", source)
    sheet.given("i_x", angle.radius_x, "mm", "angles.radius", source)
    sheet.given("i_min", angle.radius_min, "mm", "angles.least_radius", source)
