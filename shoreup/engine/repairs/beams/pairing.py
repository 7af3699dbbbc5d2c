"""What a beam's repair in bending and its repair in shear tell each other."""

from shoreup.engine.members.case import OtherRepairs
from shoreup.engine.repairs.beams.addition import Addition
from shoreup.engine.repairs.beams.bending_after import SUPPORT_MOMENT
from shoreup.engine.repairs.beams.shear_after import CARRIED, LEFT
from shoreup.engine.repairs.beams.support_overlay import SupportOverlay
from shoreup.engine.repairs.trial import Trial


def also_meets(bending: Trial) -> tuple[str, ...]:
    """The strengths that it answers for besides its own."""
    marks = {"hogging": SUPPORT_MOMENT, "shear": CARRIED}
    return tuple(need for need, mark in marks.items() if bending.sheet.values.get(mark))


def leaves_shear(bending: Trial) -> bool:
    """Whether the beam is known to be short in shear with this repair alone."""
    return bool(bending.sheet.values.get(LEFT))


def with_load_of(bending: Trial, others: OtherRepairs) -> OtherRepairs:
    """After a repair in the span, and again after one over the supports."""
    values = bending.sheet.values
    size = bending.size if isinstance(bending.size, Addition) else Addition()
    above = max(others.above, size.above)
    in_span = not isinstance(bending.repair, SupportOverlay)
    return others._replace(
        shear=values["Q_tot"] - values["Q"] if "Q_tot" in values else others.shear,
        depth=others.below + size.below + above,
        above=above,
        support_moment=values.get("M_r", 0.0) if in_span else others.support_moment,
        cased=others.cased or values.get(CARRIED, 0.0),
    )


def added_moment(shear: Trial) -> float:
    return shear.sheet.values.get("M_ad", 0.0)
