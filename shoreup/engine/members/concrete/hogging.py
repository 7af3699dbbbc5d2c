"""A concrete beam or slab over its support, where the top bars are in tension."""

from functools import cached_property

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam_bending import Bending
from shoreup.engine.members.concrete.bending_lines import write_residual_capacity
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.sections.bending import moment_capacity
from shoreup.engine.sections.section import Section
from shoreup.engine.worksheet.sheet import Sheet


class Hogging:
    """Sections are upside down, so that the rules for sagging serve. Moments are in N·mm."""

    def __init__(self, case: Case) -> None:
        if not case.hogs:
            raise OutOfScopeError(message("hogging.simple_span"))
        ConcreteMember.require(case, "bars_top", "a_top_mm")
        self.case = case
        self.member = member = case.shared(Bending).member
        if member.prestress is not None:
            raise OutOfScopeError(message("hogging.prestressed"))
        self.built, remaining = member.original.flipped(), self._turned(member.remaining)
        self.original, left = moment_capacity(self.built), moment_capacity(remaining)
        self.share = member.working_share(self.original, left)
        self.section = remaining.weakened(self.share)
        self.residual = left * self.share
        self.given = given_support_moment(case)
        # With none given, the capacity before the damage is restored.
        self.moment = (self.given or self.original) + case.other_repairs.support_moment

    @cached_property
    def held(self) -> Section:
        """The old material that a strengthened section counts on."""
        member = self.member
        return self._turned(member.held(member.remaining.weakened(self.share)))

    def write_demand(self, sheet: Sheet) -> None:
        """Set `M`."""
        sheet.assume(message("hogging.bars_run_through"))
        sheet.heading("calc.heading_demand")
        if self.given:
            source = self.case.source("m_support_knm", *["m_knm"] * self.case.is_cantilever)
            sheet.given("M", self.given, "N·mm", "hogging.moment", source)
        else:
            sheet.assume(message("beam.moment_restored"))
            sheet.note("beam.moment_restored", "NIISK 1.1")
            write_residual_capacity(sheet, self.built, "M_0")
            sheet.step("M", "M_0", "N·mm", "hogging.moment", "NIISK 1.1")
        if added := self.case.other_repairs.support_moment:
            sheet.given("M_r", added, "N·mm", "hogging.repair_moment", "statics")
            sheet.step("M", "M + M_r", "N·mm", "overlay.total_moment", "statics")
        sheet.note("hogging.upside_down")

    def _turned(self, section: Section) -> Section:
        """Buckled bars may be the bottom ones, which are in compression here."""
        if self.member.damage.buckled_bars:
            top_bars = tuple(layer for layer in section.layers if layer.depth < section.axis)
            section = section.with_layers(top_bars)
        return self.member.pushing_on(section, self.member.bottom).flipped()


def given_support_moment(case: Case) -> float | None:
    """A cantilever's only moment is hogging, in whichever column it stands. Zero is not known."""
    names = ("m_support_knm", "m_knm") if case.is_cantilever else ("m_support_knm",)
    return 1e6 * max(abs(case.optional_number(name) or 0.0) for name in names) or None
