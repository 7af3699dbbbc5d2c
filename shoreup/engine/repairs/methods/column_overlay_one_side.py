"""An overlay on one face of a column: whichever face needs the lighter one."""

from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.compression.overlay import ColumnOverlay


def prepare(case: Case) -> ColumnOverlay:
    return ColumnOverlay(case, [("bars",), ("bars_top",)])
