"""A member as it stands: which model fits it, and what it can carry."""

from shoreup.engine.base.knowledge import checked, named
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.member import Member
from shoreup.engine.members.refusals import OutOfScopeError, RefusalError
from shoreup.engine.model.assessment import Capacity
from shoreup.engine.model.survey import Facts

_NOT_CALCULATED = Capacity()


def member_of(case: Case) -> Member:
    """By the row of its material in `knowledge/member_models.yaml`. With no row it is refused."""
    model = checked("member_models", dict[str, str]).get(str(case.facts["material"]))
    if model is None:
        raise OutOfScopeError(message("sizing.no_model"))
    member: Member = case.shared(named(model))
    return member


def strength(case: Case) -> tuple[Capacity, Facts]:
    """The capacities, and the flags that the choice rules read. Empty where data are lacking."""
    try:
        member = member_of(case)
        capacity, flags = member.capacity(), member.flags()
    except (RefusalError, ArithmeticError):
        return _NOT_CALCULATED, {}
    left = capacity.residual
    known = [one for one in (left.m_knm, left.n_kn, left.m_support_knm) if one is not None]
    if known and not any(known):
        flags = flags | {"spent": True}
    if case.condition_unknown:
        # Nobody has looked at it, so what is left of it is not known.
        capacity = Capacity(capacity.original, assumptions=capacity.assumptions)
    return _NOT_CALCULATED if capacity == _NOT_CALCULATED else capacity, flags
