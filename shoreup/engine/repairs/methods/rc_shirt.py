"""New concrete on both sides and below, open at the top (NIISK 4.20, 4.40)."""

from shoreup.engine.repairs.beams.enlargement import Enlargement, Faces
from shoreup.engine.repairs.case import Case


def prepare(case: Case) -> Enlargement:
    return Enlargement(case, Faces("overlay.rc_shirt", below=True, sides=True))
