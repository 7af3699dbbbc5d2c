"""Which model fits a concrete member."""

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.concrete.column import ConcreteColumn
from shoreup.engine.members.concrete.truss_member import TrussMember
from shoreup.engine.members.member import Member
from shoreup.engine.members.refusals import OutOfScopeError

_IN_BENDING = {*BEAMS, "slab", "ribbed_slab", "hollow_core_slab"}


def concrete_member(case: Case) -> Member:
    if case.kind == "truss_member":
        return case.shared(TrussMember)
    if case.kind in ("wall", "stair", "balcony"):
        raise OutOfScopeError(message(f"calc.no_model_{case.kind}"))
    if case.kind == "other":
        raise OutOfScopeError(message("sizing.no_model"))
    if case.kind in ("column", "pier") or case.conclusions.get("compressed"):
        return case.shared(ConcreteColumn)
    if case.kind in _IN_BENDING:
        return case.shared(Beam)
    raise OutOfScopeError(message("sizing.no_model"))


def is_concrete_beam(case: Case) -> bool:
    """Or slab: whether it is calculated as a `Beam`."""
    is_concrete = case.facts["material"] == "rc"
    return is_concrete and case.kind in _IN_BENDING and not case.conclusions.get("compressed")
