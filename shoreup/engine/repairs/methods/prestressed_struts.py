"""Prestressed struts on two opposite faces of a column, for axial load or a moment either way."""

from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.compression.struts import Struts


def prepare(case: Case) -> Struts:
    return Struts(case, "strut")
