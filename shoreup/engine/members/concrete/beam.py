"""A concrete beam or slab in bending and in shear, before any repair."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam_bending import ROUNDING, Bending
from shoreup.engine.members.concrete.beam_web import OldWeb
from shoreup.engine.members.concrete.bending_lines import write_standing_capacity
from shoreup.engine.members.concrete.hogging import Hogging, given_support_moment
from shoreup.engine.members.concrete.materials import doubted_strengths
from shoreup.engine.members.concrete.opening_lines import write_held_member, write_member
from shoreup.engine.members.concrete.own_weight import OwnWeight
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.concrete.shear_lines import check_shear, write_shear_capacity
from shoreup.engine.members.factors import Factors
from shoreup.engine.members.member import Member
from shoreup.engine.members.open_checks import not_checked, unused_cells
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.model.assessment import Actions, Capacity, Grading, ToCheck
from shoreup.engine.model.survey import Facts
from shoreup.engine.sections.bending import counted, moment_capacity, yielding_share
from shoreup.engine.sections.section import Section
from shoreup.engine.sections.shear import Web, shear_capacity
from shoreup.engine.worksheet.recurring import PER_MEMBER, recurring
from shoreup.engine.worksheet.sheet import Sheet

# A concrete beam's lateral stability is not calculated.
_SIDEWAYS = frozenset({"effective_length_mm", "effective_length_b_mm", "lateral_bow"})
_UNDAMAGED = Grading("none", False, (), (), {})


class Beam(Member):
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

    def capacity(self) -> Capacity:
        if "h_mm" not in self.case.facts:
            return Capacity()
        try:
            return self._capacity()
        except MissingDataError:
            # The damage may be unmeasured while the member as built is known.
            with suppress(RefusalError):
                return Capacity(Beam(self._as_built())._capacity().original)
        return Capacity()

    def flags(self) -> Facts:
        found: Facts = {}
        if "h_mm" not in self.case.facts:
            return found
        with suppress(RefusalError):
            found["over_reinforced"] = yielding_share(counted(self.bending.section)) < 1
            if not self._proves_nothing("m_knm", self.bending):
                found["short_in_bending"] = self.moment > self.bending.residual * ROUNDING
        with suppress(RefusalError):
            if not (self._proves_nothing("q_kn", self.shear) or self._turns_on_a_crack()):
                found["short_in_shear"] = self.shear_force > self.shear.residual * ROUNDING
                if not found["short_in_shear"] and self._is_tight_in_shear():
                    found["tight_in_shear"] = True
        with suppress(RefusalError):
            if self.hogging.given or not self._proves_nothing("m_support_knm", self.hogging):
                found["short_in_hogging"] = self.hogging.moment > self.hogging.residual * ROUNDING
        return found

    def need_for(self, column: str) -> str | None:
        return "hogging" if column == "m_knm" and self.case.is_cantilever else None

    def open_checks(self) -> Iterator[ToCheck]:
        case = self.case
        yield from unused_cells(case, _SIDEWAYS)
        yield from doubted_strengths(case)
        if not case.hogs:
            return
        try:
            if not given_support_moment(case):
                yield ToCheck("m_support_knm", message("open.support_moment"))
            else:
                self.appraise("hogging", Sheet(draft=True))
        except RefusalError as refusal:
            yield from not_checked("m_support_knm", refusal)

    def appraise(self, need: str, sheet: Sheet) -> None:
        if need == "bending":
            self._require_proof("m_knm", self.bending)
            self.write_moment(sheet)
            sheet.heading("calc.heading_strength")
            write_standing_capacity(sheet, self.bending.section, "M_u")
            sheet.check("bending", "M", "M_u", "N·mm", "beam.bending_check", "Textbook 3.1.2")
        elif need == "hogging":
            hogging = self.hogging
            if not hogging.given:
                self._require_proof("m_support_knm", hogging)
            write_member(sheet, hogging.member, hogging.share)
            hogging.write_demand(sheet)
            sheet.heading("calc.heading_strength")
            write_standing_capacity(sheet, hogging.section, "M_u")
            sheet.check("hogging", "M", "M_u", "N·mm", "hogging.check", "Textbook 3.1.2")
        elif need == "shear":
            self._require_proof("q_kn", self.shear)
            self.write_shear_force(sheet)
            sheet.heading("calc.heading_strength")
            write_shear_capacity(sheet, self.case.factors, self.shear.give(sheet))
            check_shear(sheet, "Q")
        else:
            raise OutOfScopeError(message("beam.need_not_calculated"))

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

    def _require_proof(self, demand: str, capacity: Bending | Hogging | OldWeb) -> None:
        if self._proves_nothing(demand, capacity):
            raise MissingDataError([demand], message("beam.loss_unmeasured"))

    def _turns_on_a_crack(self) -> bool:
        """Whether the web is short only if a crack of unrecorded direction is inclined."""
        old = self.shear
        if not old.may_be_uncracked:
            return False
        uncracked = shear_capacity(old.web._replace(crack_factor=1.0))
        return old.residual < self.shear_force <= uncracked * ROUNDING

    @property
    def _is_load_raised(self) -> bool:
        """Whether a given moment is more than the member was built for."""
        if self.case.is_cantilever:
            return (self.hogging.given or 0.0) > self.hogging.original * ROUNDING
        return self._own_moment > moment_capacity(self.bending.to_restore) * ROUNDING

    def _is_tight_in_shear(self) -> bool:
        """Whether the weight of the thickest overlay could be more than the web has to spare."""
        if "q_kn" not in self.case.facts:
            return False
        area = self.case.factor("overlay_most_thickness") * self.bending.member.outline.top_width
        return self.shear_force + OwnWeight(self.case, self.span).shear(area) > self.shear.residual

    def _refuse_axial_force(self) -> None:
        if self.case.optional_number("n_kn") or self.case.optional("stress") == "tension":
            raise OutOfScopeError(message("beam.axial_force"))

    def _given(self, column: str) -> float | None:
        self._refuse_axial_force()
        given = self.case.optional_number(column)
        if given == 0:
            raise MissingDataError([column], message("beam.zero_demand"))
        return given

    def _capacity(self) -> Capacity:
        bending = self.bending
        original = Actions(bending.original / 1e6)
        residual = Actions(bending.residual / 1e6)
        assumptions = bending.member.assumptions + bending.assumptions
        with suppress(RefusalError):
            shear = self.shear
            original = replace(original, q_kn=shear.original / 1e3)
            residual = replace(residual, q_kn=shear.residual / 1e3)
            assumptions += shear.assumptions
        with suppress(RefusalError):
            hogging = self.case.shared(Hogging)
            original = replace(original, m_support_knm=hogging.original / 1e6)
            residual = replace(residual, m_support_knm=hogging.residual / 1e6)
        if not bending.member.bottom.bars.count:
            original, residual = replace(original, m_knm=None), replace(residual, m_knm=None)
        if bending.share < 1:
            assumptions.append(message("calc.working_share_taken", share=round(bending.share, 3)))
        return Capacity(original, residual, tuple(assumptions))

    def _as_built(self) -> Case:
        element, known = self.case.element, columns()
        built = replace(
            element,
            observations=[],
            facts={name: value for name, value in element.facts.items() if not known[name].finding},
            refused=element.refused.difference(self.case.refused_findings),
        )
        return Case(built, _UNDAMAGED, self.case.settings)


# A building has few sections as built, however differently each member is damaged.
@recurring()
def _write_moment_as_built(sheet: Sheet, section: Section) -> None:
    sheet.note("beam.moment_restored", "NIISK 1.1")
    write_standing_capacity(sheet, section, "M_0")
    sheet.step("M", "M_0", "N·mm", "beam.design_moment", "NIISK 1.1")


@recurring("r_b", "r_bt", "q_sw")
def _write_shear_as_built(sheet: Sheet, factors: Factors, web: Web) -> None:
    write_shear_capacity(sheet, factors, web)
    sheet.step("Q", "min(Q_u, Q_strut)", "N", "beam.design_shear", "NIISK 1.1")
