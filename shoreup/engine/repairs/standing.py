"""A member as it stands: which model fits it, what it can carry, and whether that is enough."""

from shoreup.engine.model.assessment import Capacity
from shoreup.engine.model.design import Design
from shoreup.engine.model.survey import Facts
from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.members.beam import Beam
from shoreup.engine.repairs.members.column import Column
from shoreup.engine.repairs.members.steel import SteelMember
from shoreup.engine.repairs.members.truss_member import TrussMember
from shoreup.engine.repairs.patched import patched_member
from shoreup.engine.repairs.refusals import OutOfScopeError, RefusalError
from shoreup.engine.repairs.repair import Member
from shoreup.engine.repairs.trial import design_from
from shoreup.engine.wording import message
from shoreup.engine.worksheet.sheet import Sheet

_IN_BENDING = {"beam", "crane_beam", "purlin", "slab", "ribbed_slab", "hollow_core_slab"}
_NOT_CALCULATED = Capacity()


def member_of(case: Case, *, patched: bool = False) -> Member:
    if patched:
        return patched_member(case)
    if case.facts["material"] == "steel":
        return case.shared(SteelMember)
    if case.kind == "truss_member":
        return case.shared(TrussMember)
    if case.kind == "column" or case.conclusions.get("compressed"):
        return case.shared(Column)
    if case.kind in _IN_BENDING:
        return case.shared(Beam)
    raise OutOfScopeError(message("sizing.no_model"))


def is_concrete_beam(case: Case) -> bool:
    """Or slab: whether `member_of` takes it as a `Beam`."""
    is_concrete = case.facts["material"] != "steel"
    return is_concrete and case.kind in _IN_BENDING and not case.conclusions.get("compressed")


def strength(case: Case) -> tuple[Capacity, Facts]:
    """The capacities, and the flags that the choice rules read. Empty where data are lacking."""
    try:
        member = member_of(case)
        capacity, flags = member.capacity(), member.flags()
    except (RefusalError, ArithmeticError):
        return _NOT_CALCULATED, {}
    if case.degree == "unknown":
        # Nobody has looked at it, so what is left of it is not known.
        return Capacity(capacity.original, assumptions=capacity.assumptions), flags
    return capacity, flags


def sufficient(case: Case, need: str, *, patched: bool = False) -> Design | None:
    """The proof that the member needs no strengthening for this need, where there is one."""
    try:
        member, draft = member_of(case, patched=patched), Sheet(draft=True)
        member.appraise(need, draft)
    except (RefusalError, ArithmeticError):
        return None
    if not draft.passes or not any(check.strength for check in draft.checks):
        return None
    sheet = Sheet()
    member.appraise(need, sheet)
    key = "steel.patch_suffices" if patched else "sizing.not_needed"
    text = message(key, need=message(f"need.{need}"))
    return design_from(sheet, "not_needed", None, text=text, need=need)
