"""A concrete beam or slab in bending and in shear, before any repair."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam_bending import ROUNDING, Bending
from shoreup.engine.members.concrete.beam_demand import LoadedBeam
from shoreup.engine.members.concrete.beam_web import OldWeb
from shoreup.engine.members.concrete.bending_lines import write_residual_capacity
from shoreup.engine.members.concrete.hogging import Hogging, given_support_moment
from shoreup.engine.members.concrete.materials import doubted_strengths
from shoreup.engine.members.concrete.opening_lines import write_member
from shoreup.engine.members.concrete.own_weight import OwnWeight
from shoreup.engine.members.concrete.shear_lines import check_shear, write_shear_capacity
from shoreup.engine.members.member import Member
from shoreup.engine.members.open_checks import not_checked, unused_cells
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.model.assessment import Actions, Capacity, Grading, ToCheck
from shoreup.engine.model.survey import Facts
from shoreup.engine.sections.bending import counted, yielding_share
from shoreup.engine.sections.shear import shear_capacity
from shoreup.engine.worksheet.sheet import Sheet

# A concrete beam's lateral stability is not calculated.
_SIDEWAYS = frozenset({"effective_length_mm", "effective_length_b_mm", "lateral_bow"})
_UNDAMAGED = Grading("none", False, (), (), {})


class Beam(LoadedBeam, Member):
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
            if not self.bending.section.strips:
                found["spent"] = True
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
        with suppress(RefusalError):
            member = self.bending.member
            if member.remaining.layers and any(row.in_burnt_layer for row in member.rows):
                yield ToCheck("bars_debonded", message("open.bond_in_burnt_layer"))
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
            write_residual_capacity(sheet, self.bending.section, "M_u")
            sheet.check("bending", "M", "M_u", "N·mm", "beam.bending_check", "Textbook 3.1.2")
        elif need == "hogging":
            hogging = self.hogging
            if not hogging.given:
                self._require_proof("m_support_knm", hogging)
            write_member(sheet, hogging.member, hogging.share)
            hogging.write_demand(sheet)
            sheet.heading("calc.heading_strength")
            write_residual_capacity(sheet, hogging.section, "M_u")
            sheet.check("hogging", "M", "M_u", "N·mm", "hogging.check", "Textbook 3.1.2")
        elif need == "shear":
            self._require_proof("q_kn", self.shear)
            self.write_shear_force(sheet)
            sheet.heading("calc.heading_strength")
            write_shear_capacity(sheet, self.case.factors, self.shear.give(sheet))
            check_shear(sheet, "Q")
        else:
            raise OutOfScopeError(message("beam.need_not_calculated"))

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

    def _is_tight_in_shear(self) -> bool:
        """Whether the weight of the thickest overlay could be more than the web has to spare."""
        if "q_kn" not in self.case.facts:
            return False
        area = self.case.factor("overlay_most_thickness") * self.bending.member.outline.top_width
        relied_on = shear_capacity(self.shear.give(Sheet(draft=True), held=True))
        demand = self.shear_force + OwnWeight(self.case, self.span).shear(area)
        return demand > min(self.shear.residual, relied_on)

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
