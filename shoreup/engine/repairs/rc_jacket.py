"""A closed concrete jacket round a column or a beam (NIISK 4.20)."""

from typing import Any

from shoreup.engine.members.case import Case
from shoreup.engine.repairs.beams.enlargement import Enlargement
from shoreup.engine.repairs.columns.jacket import ColumnJacket
from shoreup.engine.repairs.repair import Repair


def jacket(case: Case) -> Repair[Any]:
    if case.kind in ("column", "pier") or case.conclusions.get("compressed"):
        return ColumnJacket(case)
    return Enlargement(case, "overlay.rc_jacket", below=True, above=True, sides=True)
