"""The bending checks that follow a repair, for a moment that has no repair of its own."""

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.concrete.bending_lines import write_ductile_capacity
from shoreup.engine.members.concrete.own_weight import OwnWeight
from shoreup.engine.members.refusals import RefusalError
from shoreup.engine.sections.bending import counted, moment_capacity, yielding_share
from shoreup.engine.sections.section import Section
from shoreup.engine.worksheet.sheet import Sheet

# On the sheet of a repair in the span that answers for the support: the whole moment there.
SUPPORT_MOMENT = "M_h_tot"


def write_bending_after(sheet: Sheet, beam: Beam) -> None:
    """With `M_ad`, the moment of the repair's own weight, where the sheet has it."""
    if beam.case.is_cantilever:
        return
    bending, is_given = beam.bending, "m_knm" in beam.case.facts
    try:
        moment = beam.moment
    except RefusalError:
        moment = None
    if moment is None or not is_given:
        sheet.ask("m_knm", message("shear.ask_moment"))
    # With no moment given, only a beam that is known to be weaker than it was can be judged.
    if moment is None or not (is_given or bending.is_weakened):
        return
    sheet.heading("shear.heading_bending")
    for assumption in bending.assumptions:
        sheet.assume(assumption)
    if not is_given:
        sheet.assume(message("beam.moment_restored"))
    sheet.given(
        "M",
        moment,
        "N·mm",
        "beam.design_moment",
        beam.case.source("m_knm") if is_given else "NIISK 1.1",
    )
    sheet.given("M_u", bending.residual, "N·mm", "scheme.heading_residual", "Textbook 3.1.2")
    added = sheet.values.get("M_ad", 0.0)
    demand = "M + M_ad" if added else "M"
    title = "shear.moment_borne" if added else "beam.bending_check"
    # It counts as utilisation only where it fails, since no size of stirrups changes it.
    is_short = moment + added > bending.residual
    sheet.limit("bending", demand, "M_u", "N·mm", title, "Textbook 3.1.2", is_short)


def bears_hogging(section: Section, moment: float) -> bool:
    """For a strengthened section that is upside down. It has to be ductile (NIISK 4.29)."""
    return moment_capacity(section) >= moment and yielding_share(counted(section)) == 1


def write_hogging_after(
    sheet: Sheet, case: Case, weight: OwnWeight, strengthened: Section | None = None
) -> None:
    """After `g` and `L` of a repair in the span. Sets `M_r`, what it adds over the support.

    `strengthened` is the section there, upside down, where the repair answers for it.
    """
    beam = case.shared(Beam)
    if not (case.hogs and (beam.span or strengthened)):
        return
    sheet.heading("hogging.heading")
    if beam.span:
        sheet.step("M_r", weight.support_formula, "N·mm", "hogging.repair_moment", "statics")
    if strengthened:
        _write_support(sheet, beam, strengthened)
        return
    try:
        hogging = beam.hogging
    except RefusalError:
        # It is among the member's open checks.
        return
    # A support that is short without this weight is reported by itself, and fails no size here.
    given = hogging.given or 0.0
    if 0 < given <= hogging.residual and "hogging" not in case.other_repairs.needs:
        source = "Textbook 3.1.2"
        sheet.given("M_sup", given, "N·mm", "hogging.moment", beam.case.source("m_support_knm"))
        sheet.given("M_h", hogging.residual, "N·mm", "hogging.capacity", source)
        is_short = given + sheet["M_r"] > hogging.residual
        sheet.limit("hogging", "M_sup + M_r", "M_h", "N·mm", "hogging.check", source, is_short)


def _write_support(sheet: Sheet, beam: Beam, section: Section) -> None:
    hogging = beam.hogging
    sheet.assume(message("hogging.bars_run_through"))
    if any(strip.added and strip.top < section.axis for strip in section.strips):
        sheet.assume(message("hogging.soffit_bears"))
    if any(layer.added for layer in section.layers):
        sheet.assume(message("hogging.overlay_runs_through"))
    if not hogging.given:
        sheet.assume(message("beam.moment_restored"))
    source = beam.case.source("m_support_knm") if hogging.given else "NIISK 1.1"
    sheet.given("M_sup", hogging.moment, "N·mm", "hogging.moment", source)
    total = "M_sup + M_r" if beam.span else "M_sup"
    sheet.step(SUPPORT_MOMENT, total, "N·mm", "overlay.total_moment", "statics")
    if beam.case.load_ratio * hogging.moment > hogging.residual:
        sheet.assume(message("hogging.prop_first", moment=hogging.residual // 1e5 / 10))
    sheet.note("hogging.upside_down")
    write_ductile_capacity(sheet, section, "M_h", "support_ductility")
    sheet.check("hogging", SUPPORT_MOMENT, "M_h", "N·mm", "hogging.check", "Textbook 3.1.2")
