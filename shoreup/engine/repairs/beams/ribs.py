"""A ribbed slab is calculated as one T, but what is fixed to it goes on each of its ribs."""

from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.members.outline import BEAMS
from shoreup.engine.worksheet.sheet import Sheet


def ribs_of(case: Case) -> int:
    """The webs that share `b_mm`."""
    return 2 if case.kind not in BEAMS and "bf_mm" in case.facts else 1


def write_rib_limit(sheet: Sheet, name: str, needed: int, given: int, title: str) -> None:
    """That there are enough bars, legs or beams for each rib to have its own."""
    sheet.values.update(n_need=needed, n_ad=given)
    sheet.limit(name, "n_need", "n_ad", "", title, "own reading")
