"""A beam's or slab's section in sagging bending, as built and as the damage leaves it."""

from functools import cached_property

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.refusals import MissingDataError
from shoreup.engine.sections.bending import moment_capacity
from shoreup.engine.sections.section import Section
from shoreup.engine.worksheet.sheet import Sheet

# Rounding in the last bits must not make an undamaged beam fall short of itself.
ROUNDING = 1 + 1e-9


class Bending:
    """`original` and `residual` are moments in N·mm, and `section` is what is relied on."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.member = member = case.shared(ConcreteMember)
        axis = member.original.axis
        if member.bottom.depth < axis or (member.top and member.top.depth >= axis):
            raise MissingDataError(["h_mm", "a_mm"], message("beam.bars_on_wrong_side"))
        self.original = moment_capacity(member.original)
        left = member.pushing_on(member.remaining, member.top)
        remaining = self.original if left == member.original else moment_capacity(left)
        self.share = member.working_share(self.original, remaining)
        self.section = left.weakened(self.share)
        self.residual = remaining * self.share
        self.assumptions: list[Message] = []
        if member.damage.corrosion:
            self.assumptions.append(message("beam.corrosion_at_worst_section"))
        self.has_heated_tendons = bool(
            member.prestress and self.residual and case.conclusions.get("fire")
        )
        if self.has_heated_tendons:
            self.assumptions.append(message("beam.prestress_after_fire"))
        # The section whose capacity is the demand where none is given.
        self.to_restore = member.original
        if flange := member.outline.flange:
            self._allow_for_flange(*flange)

    @property
    def is_weakened(self) -> bool:
        return self.residual * ROUNDING < self.original

    @cached_property
    def held(self) -> Section:
        """The old material that a strengthened section counts on."""
        return self.member.pushing_on(self.member.held(self.section), self.member.top)

    def write_residual_strengths(self, sheet: Sheet) -> None:
        """Those of `section`, on a sheet that opened with those of `held`."""
        if not self.member.is_capped:
            return
        if self.share < 1:
            sheet.assume(message("beam.unrepaired_share", share=round(self.share, 3)))
        if not sheet.draft:
            source = "NIISK 2.5, 4.23, own reading"
            sheet.given("k_u", self.share, "", "calc.working_share", source)
            sheet.step("R_bu", "k_u*R_b/k_wb", "MPa", "calc.old_concrete_strength", source)
            sheet.step("R_su", "k_u*R_s/k_ws", "MPa", "calc.old_rebar_strength", source)

    def _allow_for_flange(self, width: float, thickness: float) -> None:
        case, built = self.case, self.member.original
        whole = case.number("bf_mm")
        if width < whole:
            self.assumptions.append(message("beam.flange_cut", whole=whole, width=width))
        else:
            self.assumptions.append(message("beam.flange_counted", width=width))
        if case.kind not in BEAMS:
            return
        if "span_mm" not in case.facts:
            self.assumptions.append(message("beam.flange_without_span"))
        # A narrow flange is safe for a capacity but not for a demand: it may be part of a floor.
        widest = min(whole, self.member.outline.b + 2 * case.factor("flange_overhang") * thickness)
        damaged = case.strength_in_doubt or self.residual < self.original
        if width < widest and damaged:
            flange, *web = built.strips
            self.to_restore = built._replace(strips=(flange._replace(width=widest), *web))
