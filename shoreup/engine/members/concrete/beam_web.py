"""A beam's or slab's web in shear, as built and as the damage leaves it."""

from functools import cached_property

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case, is_cracked
from shoreup.engine.members.concrete.materials import mildest_rebar, recorded_rebar, tested_strength
from shoreup.engine.members.concrete.opening_lines import give_concrete_left
from shoreup.engine.members.concrete.reinforcement import BarRow, heat_on
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.concrete.shear_lines import write_shear_capacity
from shoreup.engine.sections.bars import Stirrups
from shoreup.engine.sections.shear import ShearFactors, Web, shear_capacity
from shoreup.engine.worksheet.sheet import Sheet

_WITHOUT_STIRRUPS = ("slab", "hollow_core_slab")
# Crushing, cracking and stirrups.
_AS_BUILT = ("gamma_b*R_b0*b_w", "gamma_b*R_bt0*b_w", "R_sw*A_sw/s_w")


class OldWeb:
    """`original` and `residual` are its capacities, and `web` is what is relied on."""

    def __init__(self, case: Case) -> None:
        ConcreteMember.require(case, *self.columns(case))
        self.case = case
        self.member = member = case.shared(ConcreteMember)
        self.assumptions: list[Message] = []
        # The row in tension at the support.
        self.row = member.top if case.hogs and member.top else member.bottom
        self.stirrups, self.rebar = self._read_stirrups(), recorded_rebar(case, "stirrup_rebar")
        if self.stirrups and not self.rebar:
            self.assumptions.append(message("beam.stirrup_class_blank", name=mildest_rebar().name))
        if self.is_rust_estimated:
            self.assumptions.append(message("beam.stirrup_rust_estimated"))
        self.inclined_cracks = self._read_cracks()
        if self._has_bars and not (case.is_cantilever or self._is_left(member.bottom)):
            self.assumptions.append(message("hogging.web_on_top_bars"))
        if member.damage.heating.concrete < 1:
            self.assumptions.append(message("beam.heated_in_tension"))
        draft = Sheet(draft=True)
        self.original = shear_capacity(self.write_original(draft))
        self.share = 1.0
        self.web = self.write_residual(draft)
        self.share = member.working_share(self.original, shear_capacity(self.web))
        if self.share < 1:
            self.web = self.write_residual(draft)
        self.residual = shear_capacity(self.web)

    @staticmethod
    def columns(case: Case) -> list[str]:
        return [] if case.kind in _WITHOUT_STIRRUPS else ["stirrups"]

    @property
    def may_be_uncracked(self) -> bool:
        """If a crack of unrecorded direction is not inclined. A severe web is capped either way."""
        return self.inclined_cracks is None and not self.case.capacity_capped

    @property
    def is_rust_estimated(self) -> bool:
        """Whether the stirrups' loss is worked out from that of the main bars."""
        is_measured = "stirrup_corrosion_pct" in self.case.facts
        return bool(self.stirrups and self.member.damage.corrosion) and not is_measured

    @property
    def lacks_only_bars(self) -> bool:
        """Whether its concrete would work again over new bottom bars."""
        return bool(self.member.remaining.strips) and not (self._has_bars or self.case.hogs)

    @property
    def _has_bars(self) -> bool:
        return self._is_left(self.row)

    def _is_left(self, row: BarRow) -> bool:
        return any(layer.depth == row.depth for layer in self.member.remaining.layers)

    @property
    def is_solid_slab(self) -> bool:
        """Whether only more depth can add to it: no ribs for stirrups, and no shear crack."""
        return self.case.kind == "slab" and not (self.member.outline.flange or self.inclined_cracks)

    @property
    def support_depth(self) -> float:
        """From the soffit that is left to the top bars, or to the bottom ones if none is known."""
        member = self.member
        if not member.top:
            return self.web.depth
        return max(member.outline.h - member.top.depth - member.damage.heating.discarded, 0.0)

    def give(self, sheet: Sheet, *, held: bool = False, tied: bool = False) -> Web:
        """`write_residual`, without working it out again for a draft.

        `held` is for a web that is added to, and caps each part as `ConcreteMember.held` does.
        `tied` is for one that gets new tension bars.
        """
        held = held and self.case.capacity_capped
        tied = tied and self.lacks_only_bars
        if tied or not sheet.draft:
            return self.write_residual(sheet, held=held, tied=tied)
        web = self._held if held else self.web
        sheet.values.update(r_b=web.crushing, r_bt=web.cracking, q_sw=web.stirrups)
        return web

    def write_original(self, sheet: Sheet) -> Web:
        self._write_inputs(sheet)
        return self._write_as_built(sheet)

    def _write_as_built(self, sheet: Sheet) -> Web:
        strengths = _AS_BUILT if self.stirrups else (*_AS_BUILT[:2], "")
        return self._write_web(sheet, self._depth(0.0), 1.0, *strengths)

    def write_residual(self, sheet: Sheet, *, held: bool = False, tied: bool = False) -> Web:
        """Sets `r_b`, `r_bt` and `q_sw`."""
        case, member, damage = self.case, self.member, self.member.damage
        depth = self._depth(damage.heating.discarded)
        crack_factor = 1.0
        if self.inclined_cracks is not False:
            crack_factor = case.factor("shear_cracked_concrete")
        if tied:
            sheet.assume(message("beam.web_tied_anew"))
        elif not self._has_bars:
            sheet.note("beam.web_carries_nothing", "own reading")
            return self._write_web(sheet, depth, crack_factor, "", "", "")
        self._write_inputs(sheet)
        if held:
            self._write_cap(sheet, crack_factor)
        share = case.capacity_factor if held else self.share
        sheet.given("k_q", share, "", "calc.working_share", "NIISK 2.5, 4.23, own reading")
        source = case.source("section_loss_pct", "compression_loss_pct") + ", own reading"
        sheet.given("k_b", 1 - damage.section_loss, "", "calc.width_left", source)
        burnt = member.outline.heated_sides * member.outline.ribs * damage.heating.discarded
        sheet.given("t_side", burnt, "mm", "beam.burnt_width", case.source("damaged_depth_mm"))
        width = "k_q*k_b*max(b_w - t_side, 0)*gamma_b"
        crushing, cracking = f"{width}*R_b0", f"{width}*R_bt0"
        if give_concrete_left(sheet, member):
            in_tension = min(damage.concrete_left, damage.stiffness_left)
            if in_tension < damage.tested:
                sheet.given("m_btt", in_tension, "", "beam.heat_in_tension", "NIISK tables 4, 5")
            else:
                sheet.step("m_btt", "m_bt", "", "calc.strength_left", "own reading")
            crushing, cracking = f"m_bt*{crushing}", f"m_btt*{cracking}"
        strengths = [crushing, cracking, self._write_stirrups(sheet)]
        if held:
            pairs = zip(strengths, _AS_BUILT, strict=True)
            strengths = [left and f"min({left}, k_cap*{built})" for left, built in pairs]
        return self._write_web(sheet, depth, crack_factor, *strengths)

    @cached_property
    def _held(self) -> Web:
        return self.write_residual(Sheet(draft=True), held=True)

    def _depth(self, discarded: float) -> float:
        """From the compressed face to the tension bars. A continuous span takes the lesser."""
        member, outline = self.member, self.member.outline
        depths = []
        if not (self.case.is_cantilever and member.top):
            depths.append(member.bottom.depth - discarded * outline.heated_top)
        if member.top and self.case.hogs:
            depths.append(outline.h - member.top.depth - discarded)
        return max(min(depths), 0.0)

    def _write_cap(self, sheet: Sheet, crack_factor: float) -> None:
        """Set `k_cap`: the share at which a web with no measured loss meets the cap."""
        self.case.give_factor(sheet, "k_sev", "severe_cap")
        cap = "k_sev"
        if crack_factor < 1:
            sheet.note("beam.web_as_built")
            built = self._write_as_built(sheet)
            for symbol, title, web in (
                ("Q_w0", "beam.web_uncracked", built),
                ("Q_wc", "beam.web_cracked", built._replace(crack_factor=crack_factor)),
            ):
                write_shear_capacity(sheet, self.case.factors, web)
                sheet.step(symbol, "min(Q_u, Q_strut)", "N", title, "Textbook 3.3.2")
            cap = "k_sev*Q_w0/Q_wc"
        sheet.step("k_cap", f"min({cap}, 1)", "", "beam.web_cap", "NIISK 4.23, own reading")

    def _write_inputs(self, sheet: Sheet) -> None:
        case, member = self.case, self.member
        sheet.given("b_w", member.outline.web, "mm", "beam.web_width", self.case.source("b_mm"))
        sheet.values.update(gamma_b=case.factor("long_term"), R_b0=member.concrete.rb)
        measured = tested_strength(case, "rbt_mpa")
        source = self.case.source("rbt_mpa") if measured else "Textbook appendix 1"
        sheet.given("R_bt0", measured or member.concrete.rbt, "MPa", "beam.old_tensile", source)
        if self.stirrups:
            rebar = self.rebar or mildest_rebar()
            sheet.given("R_sw", rebar.rsw, "MPa", "beam.stirrup_strength", "Textbook appendix 2")
            sheet.given(
                "A_sw",
                self.stirrups.legs.area,
                "mm²",
                "beam.stirrup_area",
                self.case.source("stirrups"),
            )
            sheet.given(
                "s_w",
                self.stirrups.spacing,
                "mm",
                "beam.stirrup_spacing",
                self.case.source("stirrups"),
            )

    def _write_web(
        self, sheet: Sheet, depth: float, crack: float, crushing: str, cracking: str, stirrups: str
    ) -> Web:
        factor = self.case.factor
        return Web(
            depth,
            sheet.step("r_b", crushing or "0", "N/mm", "beam.crushing", "Textbook formula 3.43"),
            sheet.step("r_bt", cracking or "0", "N/mm", "beam.cracking", "Textbook formula 3.45"),
            crack,
            sheet.step("q_sw", stirrups or "0", "N/mm", "beam.intensity", "Textbook formula 3.48"),
            self.stirrups.spacing if self.stirrups else 0.0,
            ShearFactors(
                factor("shear_strut"),
                factor("shear_concrete"),
                factor("shear_stirrups"),
                factor("shear_least_stirrups"),
            ),
        )

    def _write_stirrups(self, sheet: Sheet) -> str:
        """The formula of their force. They wrap the bars, so fire and rust reach them first."""
        if not self.stirrups:
            return ""
        case, member, row = self.case, self.member, self.member.bottom
        if member.damage.heating.discarded > member.outline.h - row.depth - row.bars.largest / 2:
            sheet.note("beam.stirrups_burnt", "own reading")
            return ""
        shares, left = ["k_q"], member.stirrups_left(self.stirrups.legs)
        if self.is_rust_estimated:
            source = case.source("rebar_corrosion_pct")
            sheet.given("k_r", member.damage.corrosion, "", "beam.rust_share", source)
            thickest = max(one.bars.largest for one in member.rows)
            sheet.given("d_s", thickest, "mm", "beam.thickest_bar", case.source("bars"))
            sheet.step("t_r", "d_s/2*(1 - sqrt(1 - k_r))", "mm", "beam.rust_depth", "own reading")
            groups = self.stirrups.legs.groups
            area = " + ".join(f"{count}*max({d:g} - 2*t_r, 0)**2" for count, d in groups)
            sheet.step("k_sw0", f"pi/4*({area})/A_sw", "", "beam.stirrups_left", "geometry")
            shares.append("k_sw0")
        elif left < 1:
            source = case.source("stirrup_corrosion_pct")
            sheet.given("k_sw0", left, "", "beam.stirrups_left", source)
            shares.append("k_sw0")
        if (heat := heat_on(case, self.rebar or mildest_rebar(), "stirrups")) < 1:
            sheet.given("m_atw", heat, "", "calc.heat_on_rebar", "NIISK tables 6, 7")
            shares.append("m_atw")
        return "*".join([*shares, "R_sw*A_sw/s_w"])

    def _read_stirrups(self) -> Stirrups | None:
        if text := self.case.optional("stirrups"):
            return Stirrups.parse(str(text))
        self.assumptions.append(message("beam.slab_without_stirrups"))
        return None

    def _read_cracks(self) -> bool | None:
        """None where a crack was recorded without its direction."""
        rows = (row.findings for row in self.case.element.observations)
        seen = {row.get("crack_type") for row in rows if is_cracked(row)}
        if "inclined" in seen:
            self.assumptions.append(message("beam.stirrups_unbroken"))
            return True
        if seen & {None, "through"}:
            self.assumptions.append(message("beam.crack_may_be_inclined"))
            return None
        return False
