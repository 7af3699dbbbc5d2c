"""The opening of a concrete member's calculation sheet: what was built and what is left."""

from shoreup.engine.assessment.bar_class import bar_test_note
from shoreup.engine.knowledge import table
from shoreup.engine.repairs.members.concrete import ConcreteMember, Row
from shoreup.engine.repairs.members.materials import rebar_source
from shoreup.engine.wording import message
from shoreup.engine.worksheet.sheet import Sheet


def write_member(sheet: Sheet, member: ConcreteMember, working_share: float = 1.0) -> None:
    """Sets `b` and `h` on any sheet. The other lines only inform, so a draft leaves them out."""
    for assumption in member.assumptions:
        sheet.assume(assumption)
    if working_share < 1:
        sheet.assume(message("calc.working_share_taken", share=round(working_share, 3)))
    sheet.heading("calc.heading_member")
    sheet.given("b", member.outline.b, "mm", "calc.width", "survey")
    sheet.given("h", member.outline.h, "mm", "calc.height", "survey")
    if sheet.draft:
        return
    _write_outline(sheet, member)
    _write_materials(sheet, member)
    rows = {"s": member.bottom} | ({"sc": member.top} if member.top else {})
    for index, row in rows.items():
        _write_row(sheet, member, index, row)
    sheet.heading("calc.heading_damage")
    if member.damage.written_off:
        sheet.note("calc.written_off", "NIISK 2.10, own reading")
        return
    _write_losses(sheet, member, rows)
    _write_strengths(sheet, member, working_share)


def _write_outline(sheet: Sheet, member: ConcreteMember) -> None:
    if flange := member.outline.flange:
        whole = flange[0] == member.case.facts["bf_mm"]
        source = "survey" if whole else "Textbook example 3.2.3; SP 63.13330 8.1.11"
        sheet.given("b_f", flange[0], "mm", "calc.flange_width", source)
        sheet.given("h_f", flange[1], "mm", "calc.flange_depth", "survey")
    if voids := member.outline.voids:
        sheet.note(message("calc.voids_as_rectangles", count=voids[0], d=voids[1]), "geometry")


def _write_materials(sheet: Sheet, member: ConcreteMember) -> None:
    facts, data = member.case.facts, table("materials")
    if "rb_mpa" in facts:
        sheet.given("R_b0", member.concrete.rb, "MPa", "calc.measured_concrete", "survey")
    else:
        name, row = facts["concrete"], member.concrete.name
        title = message("calc.old_concrete_named", name=name)
        if name != row:
            title = message("calc.old_concrete_class", name=name, row=row)
        sheet.given("R_b0", member.concrete.rb, "MPa", title, data["concrete"]["source"])
    member.case.give_factor(sheet, "gamma_b", "long_term")
    source = "survey" if "rs_mpa" in facts else rebar_source(member.rebar.name)
    title = message("calc.old_rebar_class", name=member.rebar.name or "—")
    sheet.given("R_s0", member.rebar.rs, "MPa", title, source)
    if note := bar_test_note(facts):
        sheet.note(note, "NIISK table 8")
    if member.top_rebar is not member.rebar:
        title = message("beam.top_class", name=member.top_rebar.name)
        sheet.given("R_sc0", member.top_rebar.rsc, "MPa", title, data["rebar"]["source"])
    if member.prestress is not None:
        sheet.given("sigma_sp", member.prestress, "MPa", "calc.prestress", "survey")


def _write_row(sheet: Sheet, member: ConcreteMember, index: str, row: Row) -> None:
    is_bottom = row is member.bottom
    title = message("calc.bottom_bars" if is_bottom else "calc.top_bars", bars=row.bars.mark)
    sheet.given(f"A_{index}0", row.bars.area, "mm²", title, "survey")
    cover = member.outline.h - row.depth if is_bottom else row.depth
    sheet.given(f"a_{index}", cover, "mm", "calc.face_to_axis", "survey")


def _write_losses(sheet: Sheet, member: ConcreteMember, rows: dict[str, Row]) -> None:
    damage = member.damage
    if damage.heating.discarded:
        sheet.given("t_fire", damage.heating.discarded, "mm", "calc.discarded_depth", "survey")
    if damage.section_loss:
        sheet.given("k_b", 1 - damage.section_loss, "", "calc.width_left", "survey, own reading")
    for index, row in rows.items():
        if row.left < 1:
            title = message("calc.bars_left", bars=row.bars.mark)
            sheet.given(f"k_{index}", row.left, "", title, "survey")
            area = f"k_{index}*A_{index}0"
            sheet.step(f"A_{index}", area, "mm²", "calc.area_left", "NIISK 4.18")


def _write_strengths(sheet: Sheet, member: ConcreteMember, working_share: float) -> None:
    heating = member.damage.heating
    concrete, rebar = "gamma_b*R_b0", "R_s0"
    if heating.concrete < 1:
        sheet.given("m_bt", heating.concrete, "", "calc.heat_on_concrete", "NIISK table 4")
        concrete = f"m_bt*{concrete}"
    if heating.rebar < 1:
        sheet.given("m_at", heating.rebar, "", "calc.heat_on_rebar", "NIISK tables 6, 7")
        rebar = f"m_at*{rebar}"
    if working_share < 1:
        source = "NIISK 2.5, 4.23, own reading"
        sheet.given("k_w", working_share, "", "calc.working_share", source)
        concrete, rebar = f"k_w*{concrete}", f"k_w*{rebar}"
    sheet.step("R_b", concrete, "MPa", "calc.old_concrete_strength", "NIISK 4.18")
    sheet.step("R_s", rebar, "MPa", "calc.old_rebar_strength", "NIISK 4.18")
