"""A steel beam wedged under the old one, sharing its load by stiffness (Lectures formula 1.14).

The stiffness of a damaged beam is not known well. The old beam is checked with a high estimate
of it, and the new beam with a low one.
"""

from functools import cache, cached_property

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.concrete.outline import ribs_of
from shoreup.engine.members.concrete.sketch import old_section, with_additions
from shoreup.engine.members.steel.capacity import write_bending, write_shear
from shoreup.engine.members.steel.section import write_steps
from shoreup.engine.members.steel.sketch import profile_shapes
from shoreup.engine.model.design import Quantities
from shoreup.engine.model.sketch import Dimension, Label, Sketch, rectangle
from shoreup.engine.repairs.beams.ribs import write_rib_limit
from shoreup.engine.repairs.beams.shear_after import CARRIED, write_shear_unchanged
from shoreup.engine.repairs.repair import NEARLY, Description
from shoreup.engine.repairs.static_scheme.jacked import Jacked, JackedRepair
from shoreup.engine.sections.profiles import GRAVITY, Profile, pair, profiles, single
from shoreup.engine.sections.steel import steel_modulus
from shoreup.engine.worksheet.recurring import PER_MEMBER, recurring
from shoreup.engine.worksheet.sheet import Sheet

_SHARING = "Lectures formula 1.14"


class RelievingBeam(JackedRepair):
    uses_held = False

    def __init__(self, case: Case) -> None:
        super().__init__(case, _beams())
        self.ribs = ribs_of(case)

    def may_suffice(self, profile: Profile) -> bool:
        if profile.count < self.ribs:
            return False
        share = self.case.factor("relieving_share") * self.moment
        strength = self.case.gamma_added * (self.steel.strength(profile.flange) or 0.0)
        relief = max(share, self.moment - self.bending.residual)
        if strength * profile.modulus_x < relief:
            return False
        # What the jacks lock in must not lift the old beam once the live load has gone.
        new, least = steel_modulus() * profile.inertia_x, self.least_load
        taken = least + (1 - least) * new / (new + self._old_stiffness)
        return taken * self.moment >= NEARLY * relief

    def write_estimate(self, sheet: Sheet) -> None:
        sheet.heading("scheme.heading_sharing")
        self._write_old_stiffness(sheet)
        steps = (
            ("B_2", f"{steel_modulus():g}*I_x", "N·mm²", "scheme.new_stiffness"),
            ("k_lo", "B_2/(B_2 + B_hi)", "", "scheme.least_new_share"),
            ("k_hi", "B_2/(B_2 + B_lo)", "", "scheme.most_new_share"),
        )
        write_steps(sheet, steps, _SHARING)
        least = "F*max(max(1 - M_u/M, k_rel) - k_lo*(1 - r), 0)"
        sheet.step("P_0", least, "N", "scheme.least_jack", "statics, NIISK 4.23")

    def check_scheme(self, size: Jacked, sheet: Sheet) -> None:
        sheet.step("M_rel", "P*L/8 + k_lo*(1 - r)*M", "N·mm", "scheme.relief", _SHARING)
        self.limit_share(sheet, "M_rel")
        sheet.limit(
            "seated", "P", "F*(r_0 + k_lo*(r - r_0))", "N", "scheme.stays_seated", "statics"
        )
        sheet.step("M_net", "M - M_rel", "N·mm", "scheme.net_moment", "statics")
        if self.bending.residual > 0:
            sheet.check("bending", "M_net", "M_u", "N·mm", "beam.bending_check", "Textbook 3.1.2")
        else:
            sheet.limit("bending", "M", "M_rel", "N·mm", "scheme.takes_all", "NIISK 4.23")
        self._check_new_beam(size.profile, sheet)
        sheet.step("f_j", "5*P*L**3/(384*B_2)", "mm", "scheme.jack_deflection", "NIISK 4.55")
        details = message(
            "scheme.beam_details", spacing=sheet["l_ef"], deflection=round(sheet["f_j"], 1)
        )
        sheet.assume(details)
        sheet.ask("supported_by", message("scheme.ask_seats", force=round(sheet["R"] / 1e3, 1)))
        if self.ribs > 1:
            write_rib_limit(sheet, "ribs", self.ribs, size.profile.count, "scheme.beam_to_a_rib")
            sheet.assume(message("scheme.under_each_rib"))
        if self.case.kind not in BEAMS:
            sheet.ask("b_mm", message("scheme.ask_cross_beams"))
        if self.bending.residual > 0:
            write_shear_unchanged(sheet, self.case)

    def describe(self, size: Jacked, sheet: Sheet) -> Description:
        text = message(
            "scheme.beam",
            profile=size.profile.name,
            steel=self.steel.name,
            jack=round(size.jack / 1e3, 1),
            share=round(100 * sheet["M_rel"] / self.moment),
        )
        quantities = Quantities("member", profiles_kg=size.profile.kg_per_m * self.span / 1e3)
        return Description(self.parameters(size, sheet), text, quantities, size.profile.h)

    def sketches(self, size: Jacked, sheet: Sheet) -> tuple[Sketch, ...]:
        h, new = self.member.outline.h, size.profile
        mark, foot = f"{new.name} {self.steel.name}", h + new.h
        depth = Dimension("left", h, foot)
        drawn = tuple(profile_shapes(new, "new_steel", h))
        added = Sketch("section", drawn, (), (), (depth,), (Label(drawn[0].points[0], mark),))
        shapes, dimensions = self.side_view(2 * new.h)
        shapes.append(rectangle("new_steel", 0, h, self.span, foot))
        for left in (0, self.span - new.h / 2):
            shapes.append(rectangle("new_steel", left, foot, left + new.h / 2, foot + new.h / 2))
        label = Label((self.span / 2, foot), mark)
        elevation = Sketch("elevation", tuple(shapes), (), (), (*dimensions, depth), (label,))
        return with_additions(old_section(self.member), added), elevation

    @cached_property
    def _old_stiffness(self) -> float:
        sheet = Sheet(draft=True)
        self._write_old_stiffness(sheet)
        return sheet["B_hi"]

    @recurring(kept=PER_MEMBER)
    def _write_old_stiffness(self, sheet: Sheet) -> None:
        """A cracked rectangle: at its widest under short load, and its narrowest under long."""
        if self.bending.residual <= 0:
            for tag in ("hi", "lo"):
                sheet.given(f"B_{tag}", 0.0, "N·mm²", "scheme.beam_carries_nothing", "NIISK 2.10")
            return
        section = self.member.remaining
        bars, widths = max(section.layers), [strip.width for strip in section.strips]
        sheet.given(
            "D_s", bars.modulus * bars.area, "N", "scheme.bar_stiffness", self.case.source("bars")
        )
        sheet.given("h_s", bars.depth - section.top, "mm", "scheme.bar_depth", "geometry")
        sheet.given("E_b", section.strips[0].modulus, "MPa", "scheme.concrete_modulus")
        sheet.given("b_max", max(widths), "mm", "scheme.widest", "geometry")
        sheet.given("b_min", min(widths), "mm", "scheme.narrowest", "geometry")
        sheet.given("k_w", self.bending.share, "", "calc.working_share", "own reading")
        self.case.give_factor(sheet, "phi_t", "relieving_creep")
        for tag, ratio, share, title in (
            ("hi", "D_s/(E_b*b_max*h_s)", "", "scheme.high_stiffness"),
            ("lo", "D_s*(1 + phi_t)/(E_b*b_min*h_s)", "k_w*", "scheme.low_stiffness"),
        ):
            nu, xi = f"nu_{tag}", f"xi_{tag}"
            steps = (
                (nu, ratio, "", "scheme.steel_ratio"),
                (xi, f"sqrt({nu}**2 + 2*{nu}) - {nu}", "", "calc.depth_ratio"),
                (f"B_{tag}", f"{share}D_s*h_s**2*(1 - {xi})*(1 - {xi}/3)", "N·mm²", title),
            )
            write_steps(sheet, steps, "statics, own reading")

    def _check_new_beam(self, new: Profile, sheet: Sheet) -> None:
        sheet.heading("scheme.heading_new_beam")
        self.case.give_factor(sheet, "gamma_f", "own_weight_factor")
        sheet.given("g_0", new.kg_per_m * GRAVITY / 1e3, "N/mm", "scheme.own_weight", new.source)
        moment = "P*L/8 + k_hi*(1 - r)*M + gamma_f*g_0*L**2/8"
        sheet.step("M_2", moment, "N·mm", "scheme.new_moment", _SHARING)
        sheet.step("R", self._reaction(sheet), "N", "scheme.seat_reaction", "statics")
        self.case.give_factor(sheet, "l_ef", "relieving_clamp_spacing")
        if new.count > 1:
            # The two are not joined, so each buckles sideways on its own.
            apart = new.count * single(new).inertia_y
            sheet.given("I_y", apart, "mm⁴", "steel.inertia_y", new.source)
        write_bending(sheet, new, free=True)
        sheet.check("new_bending", "M_2", "M_ult", "N·mm", "steel.check_bending", "NIISK 4.23")
        write_shear(sheet, "k")
        sheet.check("new_shear", "R", "Q_ult", "N", "steel.check_shear", "SP 16.13330 8.2.1")

    def _reaction(self, sheet: Sheet) -> str:
        """The new beam takes all the shear too where the old one carries nothing."""
        if self.bending.residual > 0:
            return "4*M_2/L"
        sheet.values[CARRIED] = True
        if (shear := self.case.optional_number("q_kn")) is None:
            return "4*M_2/L"
        sheet.given("Q", abs(shear) * 1e3, "N", "beam.design_shear", self.case.source("q_kn"))
        return "max(4*M_2/L, Q + gamma_f*g_0*L/2)"


@cache
def _beams() -> list[Profile]:
    """Singly or two side by side, lightest first."""
    beams = profiles("i_beams")
    return sorted((*beams, *map(pair, beams)), key=lambda beam: beam.area)
