"""A cage with prestressed angles round a compressed truss member (NIISK 4.73-4.78)."""

from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.compression.struts import Struts


def prepare(case: Case) -> Struts:
    return Struts(case, "truss_cage")
