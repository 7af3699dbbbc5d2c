"""One prestressed strut, on the face of a column that the moment compresses (Textbook 5.1)."""

from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.compression.struts import Struts
from shoreup.engine.repairs.members.compressed import CompressedMember
from shoreup.engine.repairs.refusals import OutOfScopeError
from shoreup.engine.wording import message


def prepare(case: Case) -> Struts:
    member = case.shared(CompressedMember)
    if member.reverses or not member.eccentricity:
        raise OutOfScopeError(message("angles.one_way_only"))
    return Struts(case, "strut", one_sided=True)
