"""The shear check that follows a repair in bending."""

from collections.abc import Callable

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.concrete.beam_bending import ROUNDING
from shoreup.engine.members.concrete.shear_lines import write_shear_capacity
from shoreup.engine.members.refusals import MissingDataError
from shoreup.engine.sections.shear import Web, shear_capacity
from shoreup.engine.worksheet.recurring import PER_MEMBER, recurring
from shoreup.engine.worksheet.sheet import Sheet

# Set on the sheet, for the selection to read: what the repair carries, or that it leaves the shear.
CARRIED, LEFT = "shear_carried", "shear_left"


def write_shear_after(
    sheet: Sheet,
    case: Case,
    added: str = "",
    strengthen: Callable[[Web], Web] | None = None,
    *,
    carries: bool = False,
    helps: bool = False,
) -> None:
    """`added` is the formula of what the repair adds to the shear force, such as its own weight.

    `strengthen` writes what the repair does to the web, and returns the new one. A shortfall
    fails a repair that `carries` the shear itself, and any other with no shear repair beside it.
    One that `helps` carries the shear where it is enough.
    """
    beam = case.shared(Beam)
    sheet.heading("beam.heading_shear")
    if missing := beam.missing_for_shear:
        sheet.note("beam.shear_unchecked")
        for column in missing:
            sheet.ask(column, message("beam.ask_shear", what=columns()[column].label()))
        return
    beam.give_shear_force(sheet)
    total = f"Q + {added}" if added else "Q"
    demand = sheet.step("Q_tot", total, "N", "beam.total_shear", "statics")
    web = beam.shear.give(sheet, held=strengthen is not None, tied=helps)
    web = strengthen(web) if strengthen else web
    write_shear_capacity(sheet, case.factors, web)
    capacity = min(sheet["Q_u"], sheet["Q_strut"])
    is_short = demand > capacity * ROUNDING
    is_doubtful = is_short and _is_doubtful(beam, web)
    carries = carries or (helps and not is_short)
    if carries:
        sheet.values[CARRIED] = capacity
    elif is_doubtful or (is_short and "shear" in case.other_repairs.needs):
        short = message(
            "beam.short_in_shear", demand=round(demand / 1e3, 1), capacity=round(capacity / 1e3, 1)
        )
        sheet.note(short, "Textbook 3.3.2")
        sheet.reserve(short)
        sheet.values[LEFT] = not is_doubtful
        if is_doubtful:
            sheet.ask("q_kn", short)
        return
    elif is_short and demand <= shear_capacity(_at_best(beam, web)):
        raise MissingDataError(["crack_type"], message("beam.ask_crack_type"))
    capacities, source = "min(Q_u, Q_strut)", "Textbook 3.3.2"
    sheet.limit("shear", "Q_tot", capacities, "N", "beam.shear_check", source, carries or is_short)


@recurring(kept=PER_MEMBER)
def write_shear_unchanged(sheet: Sheet, case: Case) -> None:
    """After a repair that adds neither to the web nor to the shear force."""
    write_shear_after(sheet, case)


def _is_doubtful(beam: Beam, web: Web) -> bool:
    """Whether no shear force is given, and the web is not known to be weaker than it was."""
    if "q_kn" in beam.case.facts:
        return False
    return beam.shear_force <= shear_capacity(_at_best(beam, web)) * ROUNDING


def _at_best(beam: Beam, web: Web) -> Web:
    return web._replace(crack_factor=1.0) if beam.shear.may_be_uncracked else web
