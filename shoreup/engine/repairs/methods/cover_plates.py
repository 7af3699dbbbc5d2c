"""A plate on each flange of a steel beam (NIISK 5.14-5.17)."""

from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.plating import Plating


def prepare(case: Case) -> Plating:
    return Plating(case, ("bending",))
