"""A concrete beam or slab with the actions on it, and the opening of each of its sheets."""

from contextlib import suppress
from functools import cached_property

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam_bending import ROUNDING, Bending
from shoreup.engine.members.concrete.beam_web import OldWeb
from shoreup.engine.members.concrete.bending_lines import write_residual_capacity
from shoreup.engine.members.concrete.hogging import Hogging
from shoreup.engine.members.concrete.opening_lines import write_held_member, write_member
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.concrete.shear_lines import write_shear_capacity
from shoreup.engine.members.factors import Factors
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.sections.bending import moment_capacity
from shoreup.engine.sections.section import Section
from shoreup.engine.sections.shear import Web
from shoreup.engine.worksheet.recurring import PER_MEMBER, recurring
from shoreup.engine.worksheet.sheet import Sheet


class LoadedBeam:
    """Each property raises a refusal where the data do not allow it. Forces are in N and N·mm."""

    def __init__(self, case: Case) -> None:
        self.case = case

    @cached_property
    def bending(self) -> Bending:
        return self.case.shared(Bending)

    @cached_property
    def hogging(self) -> Hogging:
        self._refuse_axial_force()
        return self.case.shared(Hogging)

    @cached_property
    def shear(self) -> OldWeb:
        web = self.case.shared(OldWeb)
        # What is refused in bending, such as bars in the wrong place, is refused in shear too.
        self.case.shared(Bending)
        return web

    @cached_property
    def span(self) -> float | None:
        return self.case.optional_number("span_mm")

    def require(self, *more: str) -> None:
        """Ask at once for the section's columns and for these."""
        ConcreteMember.require(self.case, *more)

    @cached_property
    def moment(self) -> float:
        """The sagging moment to be carried, with that of any jackets at the supports."""
        return self._own_moment + self.case.other_repairs.moment

    @cached_property
    def _own_moment(self) -> float:
        if self.case.is_cantilever:
            raise OutOfScopeError(message("hogging.no_sagging"))
        given = self._given("m_knm")
        if given is not None and given < 0:
            raise OutOfScopeError(message("beam.hogging"))
        return moment_capacity(self.bending.to_restore) if given is None else given * 1e6

    @cached_property
    def shear_force(self) -> float:
        """The shear force to be carried at a support."""
        given = self._given("q_kn")
        if given is not None:
            return abs(given) * 1e3
        if self._is_load_raised:
            raise MissingDataError(["q_kn"], message("beam.shear_of_higher_load"))
        return self.shear.original

    @cached_property
    def missing_for_shear(self) -> tuple[str, ...]:
        """The columns without which the web or the shear force is not known."""
        missing: list[str] = []
        for part in ("shear", "shear_force"):
            try:
                getattr(self, part)
            except MissingDataError as refusal:
                missing += refusal.columns
        return tuple(dict.fromkeys(missing))

    @recurring(kept=PER_MEMBER)
    def write_moment(self, sheet: Sheet) -> None:
        """Open a bending calculation: the member, its damage and the demand. Sets `b`, `h`, `M`."""
        write_member(sheet, self.bending.member, self.bending.share)
        self._write_demand(sheet)

    def write_held_moment(self, sheet: Sheet) -> None:
        """As `write_moment`, with the strengths of `Bending.held`."""
        if self.bending.member.is_capped:
            self._write_capped_moment(sheet)
        else:
            self.write_moment(sheet)

    @recurring(kept=PER_MEMBER)
    def _write_capped_moment(self, sheet: Sheet) -> None:
        write_held_member(sheet, self.bending.member)
        self._write_demand(sheet)

    def _write_demand(self, sheet: Sheet) -> None:
        bending = self.bending
        for assumption in bending.assumptions:
            sheet.assume(assumption)
        if bending.has_heated_tendons:
            sheet.ask("prestress_mpa", message("beam.prestress_after_fire"))
        sheet.heading("calc.heading_demand")
        if "m_knm" in self.case.facts:
            sheet.given(
                "M", self._own_moment, "N·mm", "beam.design_moment", self.case.source("m_knm")
            )
        else:
            self._write_restored_moment(sheet)
        if added := self.case.other_repairs.moment:
            sheet.given("M_j", added, "N·mm", "beam.jacket_moment", "statics")
            sheet.step("M", "M + M_j", "N·mm", "overlay.total_moment", "statics")

    def _write_restored_moment(self, sheet: Sheet) -> None:
        bending = self.bending
        sheet.values["M"] = self._own_moment
        sheet.assume(message("beam.moment_restored"))
        if bending.to_restore != bending.member.original:
            wider = message("beam.moment_of_wider_flange", width=bending.to_restore.strips[0].width)
            sheet.assume(wider)
            sheet.ask("m_knm", wider)
        if self._shear_exceeds_original:
            sheet.ask("m_knm", message("beam.moment_of_higher_load"))
        elif self._proves_nothing("m_knm", bending):
            sheet.ask("m_knm", message("beam.loss_unmeasured"))
        if not sheet.draft:
            _write_moment_as_built(sheet, bending.to_restore)

    @recurring(kept=PER_MEMBER)
    def write_shear_force(self, sheet: Sheet) -> None:
        """Open a shear calculation: the member, its damage and the demand. Sets `b`, `h`, `Q`."""
        write_member(sheet, self.shear.member, self.shear.share)
        sheet.heading("calc.heading_demand")
        self.give_shear_force(sheet)

    @recurring(kept=PER_MEMBER)
    def give_shear_force(self, sheet: Sheet) -> None:
        """Set `Q`, with the assumptions behind it and behind the old web."""
        old, case = self.shear, self.case
        sheet.values["Q"] = self.shear_force
        for assumption in old.assumptions:
            sheet.assume(assumption)
        if old.is_rust_estimated:
            sheet.ask("stirrup_corrosion_pct", message("beam.stirrup_rust_estimated"))
        if old.inclined_cracks is None:
            sheet.ask("crack_type", message("beam.ask_crack_type"))
        if "q_kn" in case.facts:
            if case.number("q_kn") < 0:
                sheet.assume(message("beam.shear_sign"))
            if self.shear_force * ROUNDING < (least := self._least_shear):
                sheet.ask("q_kn", message("beam.shear_below_statics", least=round(least / 1e3, 1)))
            sheet.given("Q", self.shear_force, "N", "beam.design_shear", self.case.source("q_kn"))
            return
        sheet.assume(message("beam.shear_restored"))
        if not sheet.draft:
            sheet.note("beam.shear_restored", "NIISK 1.1")
            _write_shear_as_built(sheet, case.factors, old.write_original(sheet))

    @property
    def _least_shear(self) -> float:
        """Of all loads that give the sagging moment, one at mid-span gives the least shear."""
        moment, span = self.case.facts.get("m_knm"), self.case.facts.get("span_mm")
        if self.case.is_cantilever:
            return 0.0
        if isinstance(moment, int | float) and isinstance(span, int | float) and span:
            return 2e6 * moment / span
        return 0.0

    @cached_property
    def _shear_exceeds_original(self) -> bool:
        with suppress(RefusalError):
            return "q_kn" in self.case.facts and self.shear_force > self.shear.original
        return False

    def _proves_nothing(self, demand: str, capacity: Bending | Hogging | OldWeb) -> bool:
        """Whether real damage with no measured loss would be compared with the member itself."""
        return (
            not self.case.facts.get(demand)
            and self.case.strength_in_doubt
            and capacity.residual * ROUNDING >= capacity.original
        )

    @property
    def _is_load_raised(self) -> bool:
        """Whether a given moment is more than the member was built for."""
        if self.case.is_cantilever:
            return (self.hogging.given or 0.0) > self.hogging.original * ROUNDING
        return self._own_moment > moment_capacity(self.bending.to_restore) * ROUNDING

    def _refuse_axial_force(self) -> None:
        if self.case.optional_number("n_kn") or self.case.optional("stress") == "tension":
            raise OutOfScopeError(message("beam.axial_force"))

    def _given(self, column: str) -> float | None:
        self._refuse_axial_force()
        given = self.case.optional_number(column)
        if given == 0:
            raise MissingDataError([column], message("beam.zero_demand"))
        return given


# A building has few sections as built, however differently each member is damaged.
@recurring()
def _write_moment_as_built(sheet: Sheet, section: Section) -> None:
    sheet.note("beam.moment_restored", "NIISK 1.1")
    write_residual_capacity(sheet, section, "M_0")
    sheet.step("M", "M_0", "N·mm", "beam.design_moment", "NIISK 1.1")


@recurring("r_b", "r_bt", "q_sw")
def _write_shear_as_built(sheet: Sheet, factors: Factors, web: Web) -> None:
    write_shear_capacity(sheet, factors, web)
    sheet.step("Q", "min(Q_u, Q_strut)", "N", "beam.design_shear", "NIISK 1.1")
