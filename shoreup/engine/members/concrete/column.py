"""A concrete column, or any other compressed concrete member, before its repair."""

from collections.abc import Callable, Iterator

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Built, Case
from shoreup.engine.members.concrete.compressed import CompressedMember
from shoreup.engine.members.concrete.materials import doubted_strengths
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.member import Member
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.model.assessment import Actions, Capacity, ToCheck
from shoreup.engine.model.survey import Facts, Value
from shoreup.engine.sections.bars import Bars, Stirrups
from shoreup.engine.sections.materials import bar_diameters
from shoreup.engine.worksheet.sheet import Sheet


class ConcreteColumn(Member):
    def __init__(self, case: Case) -> None:
        self.case = case

    def capacity(self) -> Capacity:
        """The force at the demand's eccentricity, and the moment that goes with it."""
        member = calculable(self.case, CompressedMember)
        if member is None:
            return Capacity()
        return Capacity(
            _actions(member, member.original_capacity),
            _actions(member, member.residual_capacity),
            (*member.concrete.assumptions, *member.assumptions),
        )

    def flags(self) -> Facts:
        member = calculable(self.case, CompressedMember)
        if member is None:
            return {"eccentric": True} if self.case.facts.get("m_knm") else {}
        flags: dict[str, Value] = {"eccentric": member.is_eccentric}
        if not default_demand_misleads(member.concrete, member.share, member.bow):
            flags["short_in_axial"] = member.residual_capacity < member.force
        return flags

    def open_checks(self) -> Iterator[ToCheck]:
        yield from doubted_strengths(self.case)
        member = self.case.shared(CompressedMember).concrete
        if member.outline.heated_sides == 1 and member.damage.heating.discarded:
            yield ToCheck("fire_faces", message("open.one_side_burnt"))
        ties = self.case.facts.get("stirrups")
        legs = Stirrups.parse(str(ties)).legs if ties else Bars.of(1, bar_diameters()[0])
        lost = 1 - member.stirrups_left(legs)
        if member.is_restrained and lost >= self.case.factor("written_off_loss"):
            yield ToCheck("stirrup_corrosion_pct", message("open.ties_rusty"))

    def appraise(self, need: str, sheet: Sheet) -> None:
        if need != "axial":
            raise OutOfScopeError(message("column.only_axial"))
        member = self.case.shared(CompressedMember)
        require_telling_demand(member.concrete, member.share, member.bow)
        member.write(sheet, unrepaired=True)
        sheet.step("N", "N_0", "N", "column.force", "statics")
        member.write_strength(sheet, member.unrepaired)


def calculable(case: Case, build: Callable[[Case], Built]) -> Built | None:
    """The member, or None where it was not measured or is refused."""
    if "h_mm" not in case.facts:
        return None
    try:
        return case.shared(build)
    except RefusalError:
        return None


def default_demand_misleads(member: ConcreteMember, working_share: float, bow: float) -> bool:
    """With no force given: real damage would pass as no loss, or a harmless bow would fail."""
    case = member.case
    is_slight = not (case.strength_in_doubt or case.written_off or case.condition_unknown)
    return (
        "n_kn" not in case.facts
        and working_share == 1
        and member.remaining == member.original
        and bool(bow) == is_slight
    )


def require_telling_demand(member: ConcreteMember, working_share: float, bow: float) -> None:
    if default_demand_misleads(member, working_share, bow):
        reason = None if bow else message("column.loss_unmeasured")
        raise MissingDataError(["n_kn"], reason)


def _actions(member: CompressedMember, force: float) -> Actions:
    moment = force * abs(member.eccentricity) / 1e6 if member.eccentricity else None
    return Actions(m_knm=moment, n_kn=force / 1e3)
