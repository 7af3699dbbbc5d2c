"""New concrete below, with bars welded to the old ones (NIISK 4.19, 4.41)."""

from shoreup.engine.repairs.beams.enlargement import Enlargement, Faces
from shoreup.engine.repairs.case import Case


def prepare(case: Case) -> Enlargement:
    return Enlargement(case, Faces("overlay.overlay_tension", below=True))
