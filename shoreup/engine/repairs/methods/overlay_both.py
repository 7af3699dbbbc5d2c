"""New concrete and bars above and below (NIISK 4.48)."""

from shoreup.engine.repairs.beams.enlargement import Enlargement, Faces
from shoreup.engine.repairs.case import Case


def prepare(case: Case) -> Enlargement:
    return Enlargement(case, Faces("overlay.overlay_both", below=True, above=True))
