"""New concrete on top, which lengthens the lever arm of the old bars (NIISK 4.30, 4.42)."""

from shoreup.engine.repairs.beams.enlargement import Enlargement, Faces
from shoreup.engine.repairs.case import Case


def prepare(case: Case) -> Enlargement:
    return Enlargement(case, Faces("overlay.overlay_compression", above=True))
