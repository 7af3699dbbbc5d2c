"""Plates along a steel strut or tie (NIISK 5.33-5.37, 5.56-5.60)."""

from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.plating import Plating


def prepare(case: Case) -> Plating:
    return Plating(case, ("axial", "tension"))
