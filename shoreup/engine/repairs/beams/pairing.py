"""What a beam's repair in bending and its repair in shear tell each other."""

from shoreup.engine.members.case import OtherRepairs
from shoreup.engine.repairs.beams.enlargement import Enlargement
from shoreup.engine.repairs.beams.shear_after import CARRIED, LEFT
from shoreup.engine.repairs.trial import Trial


def carries_shear(bending: Trial) -> bool:
    return bool(bending.sheet.values.get(CARRIED))


def leaves_shear(bending: Trial) -> bool:
    """Whether the beam is known to be short in shear with this repair alone."""
    return bool(bending.sheet.values.get(LEFT))


def with_load_of(bending: Trial, other_repairs: OtherRepairs) -> OtherRepairs:
    values, size = bending.sheet.values, bending.size
    below, above = (size.below, size.above) if isinstance(bending.repair, Enlargement) else (0, 0)
    return other_repairs._replace(
        shear=values["Q_tot"] - values["Q"] if "Q_tot" in values else 0.0,
        depth=below + above,
        above=above,
    )


def added_moment(shear: Trial) -> float:
    return shear.sheet.values.get("M_ad", 0.0)
