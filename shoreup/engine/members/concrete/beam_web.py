"""A beam's or slab's web in shear, as built and as the damage leaves it."""

from functools import cached_property

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.materials import mildest_rebar, recorded_rebar
from shoreup.engine.members.concrete.section import ConcreteMember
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
        self.stirrups, self.rebar = self._read_stirrups(), recorded_rebar(case, "stirrup_rebar")
        if self.stirrups and not self.rebar:
            self.assumptions.append(message("beam.stirrup_class_blank", name=mildest_rebar().name))
        self.inclined_cracks = self._read_cracks()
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

    def give(self, sheet: Sheet, *, held: bool = False) -> Web:
        """`write_residual`, without working it out again for a draft.

        `held` is for a web that is added to, and caps each part as `ConcreteMember.held` does.
        """
        held = held and self.case.capacity_capped
        if not sheet.draft:
            return self.write_residual(sheet, held=held)
        web = self._held if held else self.web
        sheet.values.update(r_b=web.crushing, r_bt=web.cracking, q_sw=web.stirrups)
        return web

    def write_original(self, sheet: Sheet) -> Web:
        self._write_inputs(sheet)
        strengths = _AS_BUILT if self.stirrups else (*_AS_BUILT[:2], "")
        return self._write_web(sheet, self.member.bottom.depth, 1.0, *strengths)

    def write_residual(self, sheet: Sheet, *, held: bool = False) -> Web:
        """Sets `r_b`, `r_bt` and `q_sw`."""
        member, damage = self.member, self.member.damage
        depth = max(member.bottom.depth - damage.heating.discarded, 0.0)
        crack_factor = 1.0
        if self.inclined_cracks is not False:
            crack_factor = self.case.factor("shear_cracked_concrete")
        if not any(layer.depth == member.bottom.depth for layer in member.remaining.layers):
            sheet.note("beam.web_carries_nothing", "own reading")
            return self._write_web(sheet, depth, crack_factor, "", "", "")
        self._write_inputs(sheet)
        width = "k_q*k_b*max(b_w - t_side, 0)*gamma_b"
        faces = 2 * member.outline.ribs if member.outline.open_sides else 0
        burnt = faces * damage.heating.discarded
        heating = damage.heating
        share = self.case.capacity_factor if held else self.share
        sheet.given("k_q", share, "", "calc.working_share", "NIISK 2.5, 4.23, own reading")
        sheet.given(
            "k_b",
            1 - damage.section_loss,
            "",
            "calc.width_left",
            self.case.source("section_loss_pct", "compression_loss_pct") + ", own reading",
        )
        crushing, cracking = f"{width}*R_b0", f"{width}*R_bt0"
        sheet.given("t_side", burnt, "mm", "beam.burnt_width", self.case.source("damaged_depth_mm"))
        if heating.concrete < 1:
            in_tension = min(heating.concrete, heating.modulus)
            sheet.given("m_bt", heating.concrete, "", "calc.heat_on_concrete", "NIISK table 4")
            sheet.given("m_btt", in_tension, "", "beam.heat_in_tension", "NIISK tables 4, 5")
            crushing, cracking = f"m_bt*{crushing}", f"m_btt*{cracking}"
        stirrups = ""
        if self.stirrups:
            sheet.given("k_sw0", self._stirrups_left(), "", "beam.stirrups_left", "survey")
            stirrups = "k_q*k_sw0*R_sw*A_sw/s_w"
        strengths = [crushing, cracking, stirrups]
        if held:
            cap = self._cap(crack_factor)
            sheet.given("k_cap", cap, "", "beam.web_cap", "NIISK 4.23, own reading")
            pairs = zip(strengths, _AS_BUILT, strict=True)
            strengths = [left and f"min({left}, k_cap*{built})" for left, built in pairs]
        return self._write_web(sheet, depth, crack_factor, *strengths)

    @cached_property
    def _held(self) -> Web:
        return self.write_residual(Sheet(draft=True), held=True)

    def _cap(self, crack_factor: float) -> float:
        """The working share of this web with no measured loss."""
        cracked = self.write_original(Sheet(draft=True))._replace(crack_factor=crack_factor)
        return self.member.working_share(self.original, shear_capacity(cracked))

    def _write_inputs(self, sheet: Sheet) -> None:
        case, member = self.case, self.member
        sheet.given("b_w", member.outline.web, "mm", "beam.web_width", self.case.source("b_mm"))
        sheet.values.update(gamma_b=case.factor("long_term"), R_b0=member.concrete.rb)
        measured = case.optional_number("rbt_mpa")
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

    def _stirrups_left(self) -> float:
        """They wrap the main bars, so burnt concrete and rust reach them first."""
        member, row = self.member, self.member.bottom
        if member.damage.heating.discarded > member.outline.h - row.depth - row.bars.largest / 2:
            return 0.0
        return (1 - member.damage.corrosion) * member.heat_on(self.rebar or mildest_rebar())

    def _read_stirrups(self) -> Stirrups | None:
        if text := self.case.optional("stirrups"):
            return Stirrups.parse(str(text))
        self.assumptions.append(message("beam.slab_without_stirrups"))
        return None

    def _read_cracks(self) -> bool | None:
        """None where a crack was recorded without its direction."""
        seen = {
            findings.get("crack_type")
            for findings in (row.findings for row in self.case.element.observations)
            if findings.get("crack_mm", "crack_type" in findings)
        }
        if "inclined" in seen:
            self.assumptions.append(message("beam.stirrups_unbroken"))
            return True
        if seen & {None, "through"}:
            self.assumptions.append(message("beam.crack_may_be_inclined"))
            return None
        return False
