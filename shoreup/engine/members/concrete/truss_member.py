"""A member of a concrete truss before its repair: a column if compressed, else its bars alone."""

from collections.abc import Iterator

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.bow import BOW_COLUMNS, Bow
from shoreup.engine.members.concrete.column import (
    ConcreteColumn,
    calculable,
    default_demand_misleads,
    require_telling_demand,
)
from shoreup.engine.members.concrete.materials import doubted_strengths
from shoreup.engine.members.concrete.opening_lines import write_force, write_member
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.member import Member
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.model.assessment import Actions, Capacity, ToCheck
from shoreup.engine.model.survey import Facts
from shoreup.engine.sections.section import Section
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
        self.bow, self.assumptions = Bow.of(case)
        bowed = self._bowed_capacity(concrete.remaining)
        self.residual_capacity = bowed * concrete.working_share(self.original_capacity, bowed)
        # A bow may use up the cap on a severe member, but must not give its tie stronger bars.
        self.held_capacity = self._bowed_capacity(self.section)
        self.force = self.original_capacity if given is None else -given * 1e3

    def write(self, sheet: Sheet) -> None:
        """Sets the demand `N` and the capacity `N_old`."""
        write_member(sheet, self.concrete, self.share)
        for assumption in self.assumptions:
            sheet.assume(assumption)
        write_force(sheet, self.case, "N", self.force, "truss.force")
        if "n_kn" not in self.case.facts:
            sheet.assume(message("truss.demand_blank"))
        sheet.heading("calc.heading_strength")
        if not self.residual_capacity:
            sheet.given("N_old", 0.0, "N", "column.carries_nothing", "NIISK 2.10, own reading")
            return
        for i, row in enumerate(self.section.layers, 1):
            title = message("calc.part_force", part=message("calc.old_steel", i=i))
            sheet.given(f"F_{i}", row.area * row.tension, "N", title, "statics")
            sheet.given(f"z_{i}", abs(row.depth - self.section.axis), "mm", "truss.arm", "geometry")
        capacity = "min(F_1/z_2, F_2/z_1)*(z_1 + z_2)"
        sheet.step("N_s" if self.bow else "N_old", capacity, "N", "truss.old_capacity", "statics")
        if self.bow:
            self._write_bow(sheet)

    def _write_bow(self, sheet: Sheet) -> None:
        """The lever rule in each plane, with the pull off the axis by the whole bow."""
        arm, count = self._across()
        sheet.given("f_0", self.bow, "mm", "column.bow", self.case.source(*BOW_COLUMNS))
        sheet.given("z_b", arm, "mm", "truss.arm_across", "geometry, own reading")
        sheet.given("n_r", count, "", "column.face_bars", self.case.source("bars", "bars_top"))
        in_plane = "min(F_1/(z_2 + f_0), F_2/(z_1 + f_0))*(z_1 + z_2)"
        sheet.step("N_h", in_plane, "N", "truss.bowed_in_plane", "statics")
        across = "N_s*z_b/max(z_b + f_0, n_r*f_0)"
        sheet.step("N_b", across, "N", "truss.bowed_across", "statics")
        sheet.step("N_old", "min(N_h, N_b)", "N", "truss.bowed_capacity", "own reading")

    def _bowed_capacity(self, section: Section) -> float:
        if not self.bow:
            return axial_tension(section)
        arm, count = self._across()
        across = axial_tension(section) * arm / max(arm + self.bow, count * self.bow)
        return min(axial_tension(section, self.bow), across)

    def _across(self) -> tuple[float, int]:
        """From the axis to the end bars of a row, and the most bars in a row."""
        outline = self.concrete.outline
        rows = self.concrete.rows
        counts = [row.bars.count for row in rows]
        cover = max(min(row.depth, outline.h - row.depth) for row in rows)
        return max(outline.b / 2 - cover, 0.0) if min(counts) > 1 else 0.0, max(counts)


class TrussMember(Member):
    def __init__(self, case: Case) -> None:
        self.case = case

    def capacity(self) -> Capacity:
        """A capacity in tension is given by its magnitude."""
        if _is_compressed(self.case):
            return ConcreteColumn(self.case).capacity()
        member = calculable(self.case, TensionMember)
        if member is None:
            return Capacity()
        return Capacity(
            Actions(n_kn=member.original_capacity / 1e3),
            Actions(n_kn=member.residual_capacity / 1e3),
            (
                *member.concrete.assumptions,
                *member.assumptions,
                message("truss.capacity_in_tension"),
            ),
        )

    def flags(self) -> Facts:
        if _is_compressed(self.case):
            return ConcreteColumn(self.case).flags()
        member = calculable(self.case, TensionMember)
        if member is None or default_demand_misleads(member.concrete, member.share, member.bow):
            return {}
        return {"short_in_tension": member.residual_capacity < member.force}

    def open_checks(self) -> Iterator[ToCheck]:
        if _is_compressed(self.case):
            return ConcreteColumn(self.case).open_checks()
        return doubted_strengths(self.case)

    def appraise(self, need: str, sheet: Sheet) -> None:
        if need != "tension":
            ConcreteColumn(self.case).appraise(need, sheet)
            return
        member = self.case.shared(TensionMember)
        require_telling_demand(member.concrete, member.share, member.bow)
        member.write(sheet)
        sheet.check("tension", "N", "N_old", "N", "truss.check", "statics")


def axial_tension(section: Section, offset: float = 0.0) -> float:
    """The pull at which either row yields, by the lever rule, this far off the axis either way."""
    if len(section.layers) < 2:
        return 0.0
    bottom, top = section.layers
    below, above = bottom.depth - section.axis, section.axis - top.depth
    if below <= 0 or above <= 0:
        return 0.0
    lower, upper = bottom.area * bottom.tension, top.area * top.tension
    return min(lower / (above + offset), upper / (below + offset)) * (below + above)


def _is_compressed(case: Case) -> bool:
    force = case.facts.get("n_kn")
    by_force = "stress" not in case.facts and isinstance(force, int | float) and force > 0
    return case.facts.get("stress") == "compression" or by_force


def _is_in_tension(case: Case) -> bool:
    if "stress" not in case.facts and "n_kn" not in case.facts:
        raise MissingDataError(case.lacking("stress", *ConcreteMember.columns(case)))
    return not _is_compressed(case) and case.facts.get("stress") != "bending"
