"""Equal overlays on the two faces of a column that the moment acts on."""

from shoreup.engine.repairs.case import Case
from shoreup.engine.repairs.compression.overlay import ColumnOverlay
from shoreup.engine.repairs.compression.shaft import FACES


def prepare(case: Case) -> ColumnOverlay:
    return ColumnOverlay(case, [FACES])
