"""A steel post under mid-span (NIISK 4.45, Lectures figure 8).

Load added after the work acts on two continuous spans, where the post takes 5/8 of it. With
that load on one span only, the far end of the loaded span takes 7/16 of what is on it. Load
that is taken off after the work, down to the least share `r_0`, acts likewise in reverse.
"""

from functools import cache, cached_property

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.concrete.bending_lines import write_residual_capacity
from shoreup.engine.members.concrete.section_lines import write_resistance
from shoreup.engine.members.steel.capacity import write_compression
from shoreup.engine.model.design import Quantities
from shoreup.engine.model.sketch import Dimension, Label, Sketch, rectangle
from shoreup.engine.repairs.beams.shear_after import write_shear_unchanged
from shoreup.engine.repairs.repair import Description
from shoreup.engine.repairs.static_scheme.jacked import Jacked, JackedRepair
from shoreup.engine.sections.profiles import Profile, boxed, profiles
from shoreup.engine.sections.steel import buckling_factor, steel_modulus
from shoreup.engine.worksheet.sheet import Sheet

_END_SHARE = "r + (1 - r)*max(3/4 - 5*k_s/16, 1 - 5*k_s/8) + (r - r_0)*max(5*k_s/16 - 1/4, 0)"
_OVER_POST = "max(R*L/4 - M, P*L/4 - r_0*M - 5*k_s*(r - r_0)*M/4)"


class AddedSupport(JackedRepair):
    def __init__(self, case: Case) -> None:
        super().__init__(case, _posts(), "post_height_mm")
        self.refuse_if_written_off()
        self.height = case.number("post_height_mm")

    def may_suffice(self, profile: Profile) -> bool:
        slenderness = self.height / profile.radius_min
        if slenderness > self.case.factor("post_most_slenderness"):
            return False
        strength = self.steel.strength(profile.flange) or 0.0
        carried = buckling_factor(slenderness, strength) * strength * profile.area
        return carried * self.case.gamma_added >= 5 / 8 * (1 - self.case.load_ratio) * self.load

    def write_estimate(self, sheet: Sheet) -> None:
        sheet.given(
            "l_ef", self.height, "mm", "scheme.post_height", self.case.source("post_height_mm")
        )
        sheet.given("B", self._stiffness, "N·mm²", "scheme.uncracked_stiffness", "geometry")
        softness = f"1/(1 + 48*B*l_ef/({steel_modulus():g}*A*L**3))"
        sheet.step("k_s", softness, "", "scheme.post_stiffness", "statics")
        sheet.step("k_end", _END_SHARE, "", "scheme.end_share", "statics")
        least = "F*max(k_end - sqrt(M_u/M), k_rel/2 - 5*k_s*(1 - r)/8, 0)"
        sheet.step("P_0", least, "N", "scheme.least_jack", "statics, NIISK 4.23")

    def check_scheme(self, size: Jacked, sheet: Sheet) -> None:
        self.limit_share(sheet, "(P + 5*k_s*(1 - r)*F/8)*L/4")
        seated = "F*(r_0 + 5*k_s*(r - r_0)/8)"
        sheet.limit("seated", "P", seated, "N", "scheme.stays_seated", "statics")
        sheet.heading("calc.heading_strength")
        sheet.step("M_net", "M*(k_end - P/F)**2", "N·mm", "scheme.net_moment", "statics")
        sheet.check("bending", "M_net", "M_u", "N·mm", "beam.bending_check", "Textbook 3.1.2")
        sheet.step("R", "P + 5*(1 - r)*F/8", "N", "scheme.post_reaction", "statics")
        self._check_hogging(sheet)
        self._check_post(sheet)
        reaction = round(sheet["R"] / 1e3, 1)
        sheet.ask("post_height_mm", message("scheme.ask_footing", force=reaction))
        sheet.ask("stirrups", message("scheme.ask_shear_at_post", force=round(reaction / 2, 1)))
        if self.case.kind not in BEAMS:
            sheet.assume(message("scheme.spreader"))
        write_shear_unchanged(sheet, self.case)

    def describe(self, size: Jacked, sheet: Sheet) -> Description:
        text = message(
            "scheme.post",
            profile=size.profile.name,
            steel=self.steel.name,
            jack=round(size.jack / 1e3, 1),
            force=round(sheet["R"] / 1e3),
        )
        quantities = Quantities("member", profiles_kg=size.profile.kg_per_m * self.height / 1e3)
        return Description(self.parameters(size, sheet), text, quantities, self.height)

    def sketches(self, size: Jacked, sheet: Sheet) -> tuple[Sketch, ...]:
        h, middle, half = self.member.outline.h, self.span / 2, size.profile.h / 2
        foot = h + self.height
        shapes, dimensions = self.side_view(self.height)
        shapes.append(rectangle("new_steel", middle - half, h, middle + half, foot))
        dimensions += [Dimension("left", h, foot), Dimension("bottom", 0, middle)]
        label = Label((middle, (h + foot) / 2), f"{size.profile.name} {self.steel.name}")
        return (Sketch("elevation", tuple(shapes), dimensions=tuple(dimensions), labels=(label,)),)

    @cached_property
    def _stiffness(self) -> float:
        """As built and uncracked: the stiffer the beam, the less an elastic post takes off it."""
        section = self.member.original
        return sum(
            s.modulus * s.width * ((s.bottom - section.axis) ** 3 - (s.top - section.axis) ** 3) / 3
            for s in section.strips
        )

    def _check_hogging(self, sheet: Sheet) -> None:
        if sheet.step("M_sup", _OVER_POST, "N·mm", "scheme.support_moment", "statics") <= 0:
            sheet.note("scheme.no_hogging")
            return
        sheet.heading("scheme.heading_hogging")
        sheet.assume(message("scheme.top_bars_run_through"))
        upside_down = self.bending.held.flipped()
        write_residual_capacity(sheet, upside_down, "M_h")
        if any(layer.compression < 0 for layer in upside_down.layers):
            # Bars in the compression zone may be left out only where they would help.
            sheet.note("scheme.tendons_still_pull", "statics")
            write_resistance(sheet, upside_down, "M_hp")
            sheet.step("M_h", "max(min(M_h, M_hp), 0)", "N·mm", "scheme.lesser_hogging", "statics")
        sheet.check("hogging", "M_sup", "M_h", "N·mm", "scheme.check_over_post", "Textbook 3.1.2")

    def _check_post(self, sheet: Sheet) -> None:
        sheet.heading("scheme.heading_post")
        sheet.values["f_0"] = 0.0
        write_compression(sheet)
        sheet.check("post", "R", "N_ult", "N", "scheme.check_post", "NIISK 5.37")
        self.case.give_factor(sheet, "lambda_max", "post_most_slenderness")
        source = "SP 16.13330 table 32"
        sheet.limit("slenderness", "lambda_c", "lambda_max", "", "steel.slenderness", source)
        weakest = min(strip.strength for strip in self.bending.held.strips)
        sheet.given("R_loc", weakest, "MPa", "scheme.bearing_strength", "NIISK 4.18")
        area = sheet.step("A_cap", "R/R_loc", "mm²", "scheme.cap_area", "own reading")
        sheet.assume(message("scheme.post_details", area=round(area / 100 + 0.5)))


@cache
def _posts() -> list[Profile]:
    return [boxed(channel) for channel in profiles("channels")]
