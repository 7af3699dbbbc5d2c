"""The shear check that follows a bending repair. It reports, and never fails the repair."""

from collections.abc import Callable

from shoreup.engine.columns import columns
from shoreup.engine.repairs.members.beam import Beam
from shoreup.engine.repairs.shear_lines import write_shear_capacity
from shoreup.engine.sections.shear import Web
from shoreup.engine.wording import message
from shoreup.engine.worksheet.sheet import Sheet


def write_shear_after(
    sheet: Sheet, beam: Beam, added: str = "", strengthen: Callable[[Web], Web] | None = None
) -> None:
    """`added` is the formula of what the repair adds to the shear force, such as its own weight.

    `strengthen` writes what the repair does to the web, and returns the new one.
    """
    sheet.heading("beam.heading_shear")
    if missing := beam.missing_for_shear:
        sheet.note("beam.shear_unchecked")
        for column in missing:
            sheet.ask(column, message("beam.ask_shear", what=columns()[column].label()))
        return
    beam.give_shear_force(sheet)
    total = f"Q + {added}" if added else "Q"
    demand = sheet.step("Q_tot", total, "N", "beam.total_shear", "statics")
    web = beam.shear.give(sheet)
    write_shear_capacity(sheet, beam.case, strengthen(web) if strengthen else web)
    capacity = min(sheet["Q_u"], sheet["Q_strut"])
    if demand <= capacity:
        sheet.limit(
            "shear", "Q_tot", "min(Q_u, Q_strut)", "N", "beam.shear_check", "Textbook 3.3.2"
        )
        return
    short = message(
        "beam.short_in_shear", demand=round(demand / 1e3, 1), capacity=round(capacity / 1e3, 1)
    )
    sheet.note(short, "Textbook 3.3.2")
    sheet.assume(short)
    sheet.ask("q_kn", short)
