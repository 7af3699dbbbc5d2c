"""A member of a concrete truss before its repair: a column if compressed, else its bars alone."""

from shoreup.engine.model.assessment import Actions, Capacity
from shoreup.engine.model.survey import Facts
from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.members.column import Column, loss_is_unmeasured, require_measured_loss
from shoreup.engine.repairs.members.concrete import ConcreteMember
from shoreup.engine.repairs.members.concrete_lines import write_member
from shoreup.engine.repairs.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.sections.section import Section
from shoreup.engine.wording import message
from shoreup.engine.worksheet.sheet import Sheet


class TensionMember:
    """Forces are magnitudes. The concrete is cracked through and carries nothing."""

    def __init__(self, case: Case) -> None:
        if not _is_in_tension(case):
            raise OutOfScopeError(message("truss.not_in_tension"))
        self.case = case
        self.concrete = concrete = case.shared(ConcreteMember)
        given = case.optional_number("n_kn")
        if given is not None and given >= 0:
            raise MissingDataError(["n_kn"], message("truss.sign"))
        if case.optional_number("m_knm"):
            raise OutOfScopeError(message("truss.moment"))
        self.original_capacity = axial_tension(concrete.original)
        self.section, self.share = concrete.residual(axial_tension)
        self.residual_capacity = axial_tension(self.section)
        self.force = self.original_capacity if given is None else -given * 1e3

    def write(self, sheet: Sheet) -> None:
        """Sets the demand `N` and the capacity `N_old`."""
        write_member(sheet, self.concrete, self.share)
        sheet.heading("calc.heading_demand")
        if "n_kn" in self.case.facts:
            sheet.given("N", self.force, "N", "truss.force", "survey")
        else:
            sheet.given("N", self.force, "N", "column.force_before_damage", "NIISK 1.1")
            sheet.assume(message("truss.demand_blank"))
            sheet.ask("n_kn", message("column.ask_force"))
        sheet.heading("calc.heading_strength")
        if not self.residual_capacity:
            sheet.given("N_old", 0.0, "N", "column.carries_nothing", "NIISK 2.10, own reading")
            return
        for i, row in enumerate(self.section.layers, 1):
            title = message("calc.part_force", part=message("calc.old_steel", i=i))
            sheet.given(f"F_{i}", row.area * row.tension, "N", title, "statics")
            sheet.given(f"z_{i}", abs(row.depth - self.section.axis), "mm", "truss.arm", "geometry")
        capacity = "min(F_1/z_2, F_2/z_1)*(z_1 + z_2)"
        sheet.step("N_old", capacity, "N", "truss.old_capacity", "statics")


class TrussMember:
    def __init__(self, case: Case) -> None:
        self.case = case

    def capacity(self) -> Capacity:
        """A capacity in tension is given by its magnitude."""
        if _is_compressed(self.case):
            return Column(self.case).capacity()
        member = self._in_tension()
        if member is None:
            return Capacity()
        return Capacity(
            Actions(n_kn=member.original_capacity / 1e3),
            Actions(n_kn=member.residual_capacity / 1e3),
            (*member.concrete.assumptions, message("truss.capacity_in_tension")),
        )

    def flags(self) -> Facts:
        if _is_compressed(self.case):
            return Column(self.case).flags()
        member = self._in_tension()
        if member is None or loss_is_unmeasured(member.concrete, member.share):
            return {}
        return {"short_in_tension": member.residual_capacity < member.force}

    def appraise(self, need: str, sheet: Sheet) -> None:
        if need != "tension":
            Column(self.case).appraise(need, sheet)
            return
        member = self.case.shared(TensionMember)
        require_measured_loss(member.concrete, member.share)
        member.write(sheet)
        sheet.check("tension", "N", "N_old", "N", "truss.check", "statics")

    def _in_tension(self) -> TensionMember | None:
        if "h_mm" not in self.case.facts:
            return None
        try:
            return self.case.shared(TensionMember)
        except RefusalError:
            return None


def axial_tension(section: Section) -> float:
    """The pull on the axis at which either of the two rows yields, by the lever rule."""
    if len(section.layers) < 2:
        return 0.0
    bottom, top = section.layers
    below, above = bottom.depth - section.axis, section.axis - top.depth
    if below <= 0 or above <= 0:
        return 0.0
    return min(bottom.area * bottom.tension / above, top.area * top.tension / below) * (
        below + above
    )


def _is_compressed(case: Case) -> bool:
    force = case.facts.get("n_kn")
    by_force = "stress" not in case.facts and isinstance(force, int | float) and force > 0
    return case.facts.get("stress") == "compression" or by_force


def _is_in_tension(case: Case) -> bool:
    if "stress" not in case.facts and "n_kn" not in case.facts:
        raise MissingDataError(case.lacking("stress", *ConcreteMember.columns(case)))
    return not _is_compressed(case) and case.facts.get("stress") != "bending"
