"""The opening of a concrete member's calculation sheet: what was built and what is left."""

from collections import Counter

from shoreup.engine.base.wording import message
from shoreup.engine.derivation.bar_class import bar_test_note
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.heated_strength import rebar_factor
from shoreup.engine.members.concrete.materials import rebar_source, tested_strength
from shoreup.engine.members.concrete.reinforcement import BarRow
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.tables import material_tables
from shoreup.engine.worksheet.sheet import Sheet

_BAR_LOSSES = ("rebar_rupture_pct", "rebar_corrosion_pct", "buckled_bars", "damaged_depth_mm")


def write_member(sheet: Sheet, member: ConcreteMember, working_share: float = 1.0) -> None:
    """Sets `b` and `h` on any sheet. The other lines only inform, so a draft leaves them out."""
    _write_section(sheet, member)
    if working_share < 1:
        sheet.assume(message("calc.working_share_taken", share=round(working_share, 3)))
    if not (sheet.draft or member.damage.written_off):
        _write_strengths(sheet, member, working_share)


def write_held_member(sheet: Sheet, member: ConcreteMember) -> None:
    """As `write_member`, with the strengths that `ConcreteMember.held` leaves to a repair."""
    if not member.is_capped:
        write_member(sheet, member, member.case.capacity_factor)
        return
    _write_section(sheet, member)
    assume_held(sheet, member)
    if not sheet.draft:
        _write_held_strengths(sheet, member)


def write_force(sheet: Sheet, case: Case, symbol: str, force: float, title: str) -> None:
    """The axial demand: the given force, or else the capacity before the damage."""
    sheet.heading("calc.heading_demand")
    if "n_kn" in case.facts:
        sheet.given(symbol, force, "N", title, case.source("n_kn"))
    else:
        sheet.given(symbol, force, "N", "column.force_before_damage", "NIISK 1.1")
        sheet.ask("n_kn", message("column.ask_force"))


def assume_held(sheet: Sheet, member: ConcreteMember) -> None:
    percent = round(100 * member.case.factor("severe_cap"))
    sheet.assume(message("beam.held_to_cap", percent=percent))


def _write_section(sheet: Sheet, member: ConcreteMember) -> None:
    for assumption in member.assumptions:
        sheet.assume(assumption)
    sheet.heading("calc.heading_member")
    sheet.given("b", member.outline.b, "mm", "calc.width", member.case.source("b_mm"))
    sheet.given("h", member.outline.h, "mm", "calc.height", member.case.source("h_mm"))
    if sheet.draft:
        return
    _write_outline(sheet, member)
    _write_materials(sheet, member)
    rows = _rows(member)
    for index, row in rows.items():
        _write_row(sheet, member, index, row)
    sheet.heading("calc.heading_damage")
    if member.damage.written_off:
        sheet.note("calc.written_off", "NIISK 2.10, own reading")
    else:
        _write_losses(sheet, member, rows)


def _rows(member: ConcreteMember) -> dict[str, BarRow]:
    """By their index in the symbols."""
    return {"s" if row is member.bottom else "sc": row for row in member.rows}


def _write_outline(sheet: Sheet, member: ConcreteMember) -> None:
    if flange := member.outline.flange:
        whole = flange[0] == member.case.facts["bf_mm"]
        source = (
            member.case.source("bf_mm") if whole else "Textbook example 3.2.3; SP 63.13330 8.1.11"
        )
        sheet.given("b_f", flange[0], "mm", "calc.flange_width", source)
        sheet.given("h_f", flange[1], "mm", "calc.flange_depth", member.case.source("hf_mm"))
    if voids := member.outline.voids:
        sheet.note(message("calc.voids_as_rectangles", count=voids[0], d=voids[1]), "geometry")


def _write_materials(sheet: Sheet, member: ConcreteMember) -> None:
    facts, data = member.case.facts, material_tables()
    if tested_strength(member.case, "rb_mpa"):
        sheet.given(
            "R_b0",
            member.concrete.rb,
            "MPa",
            "calc.measured_concrete",
            member.case.source("rb_mpa"),
        )
    else:
        name, row = facts["concrete"], member.concrete.name
        title = message("calc.old_concrete_named", name=name)
        if name != row:
            title = message("calc.old_concrete_class", name=name, row=row)
        sheet.given("R_b0", member.concrete.rb, "MPa", title, data.concrete.source)
    member.case.give_factor(sheet, "gamma_b", "long_term")
    is_tested = tested_strength(member.case, "rs_mpa")
    source = member.case.source("rs_mpa") if is_tested else rebar_source(member.rebar.name)
    title = message("calc.old_rebar_class", name=member.rebar.name or "—")
    sheet.given("R_s0", member.rebar.rs, "MPa", title, source)
    if note := bar_test_note(facts):
        sheet.note(note, "NIISK table 8")
    if member.top_rebar is not member.rebar:
        title = message("beam.top_class", name=member.top_rebar.name)
        sheet.given("R_sc0", member.top_rebar.rsc, "MPa", title, data.rebar.source)
    if member.prestress is not None:
        sheet.given(
            "sigma_sp",
            member.prestress,
            "MPa",
            "calc.prestress",
            member.case.source("prestress_mpa"),
        )


def _write_row(sheet: Sheet, member: ConcreteMember, index: str, row: BarRow) -> None:
    is_bottom = row is member.bottom
    title = message("calc.bottom_bars" if is_bottom else "calc.top_bars", bars=row.bars.mark)
    sheet.given(
        f"A_{index}0",
        row.bars.area,
        "mm²",
        title,
        member.case.source("bars" if is_bottom else "bars_top"),
    )
    cover = member.outline.h - row.depth if is_bottom else row.depth
    sheet.given(
        f"a_{index}",
        cover,
        "mm",
        "calc.face_to_axis",
        member.case.source("a_mm" if is_bottom else "a_top_mm"),
    )


def _write_losses(sheet: Sheet, member: ConcreteMember, rows: dict[str, BarRow]) -> None:
    damage = member.damage
    if damage.heating.discarded:
        sheet.given(
            "t_fire",
            damage.heating.discarded,
            "mm",
            "calc.discarded_depth",
            member.case.source("damaged_depth_mm"),
        )
    if damage.section_loss:
        sheet.given(
            "k_b",
            1 - damage.section_loss,
            "",
            "calc.width_left",
            member.case.source("section_loss_pct", "compression_loss_pct") + ", own reading",
        )
    for index, row in rows.items():
        if row.left < 1:
            title = message("calc.bars_left", bars=row.bars.mark)
            sheet.given(f"k_{index}", row.left, "", title, member.case.source(*_BAR_LOSSES))
            area = f"k_{index}*A_{index}0"
            sheet.step(f"A_{index}", area, "mm²", "calc.area_left", "NIISK 4.18")


def give_concrete_left(sheet: Sheet, member: ConcreteMember) -> list[str]:
    """The symbol of the share of its strength that the concrete keeps, where it has lost any."""
    damage = member.damage
    if damage.concrete_left == 1:
        return []
    if damage.tested < damage.heating.concrete:
        source = member.case.source("strength_loss_pct")
        sheet.given("m_bt", damage.tested, "", "calc.strength_left", source)
    else:
        sheet.given("m_bt", damage.heating.concrete, "", "calc.heat_on_concrete", "NIISK table 4")
    return ["m_bt"]


def _give_heat(sheet: Sheet, member: ConcreteMember, row: BarRow) -> list[str]:
    """The symbol of the share of their strength that these bars keep, where heat took any."""
    symbol, source = "m_at" if row is member.bottom else "m_atc", "NIISK tables 6, 7"
    if row.heat == 1:
        return []
    if not row.heated:
        sheet.given(symbol, row.heat, "", "calc.heat_on_rebar", source)
        return [symbol]
    alike = Counter(
        (diameter, rebar_factor(t, row.rebar.name), round(t)) for diameter, t in row.heated
    )
    kept, whole = [], []
    for i, ((diameter, share, celsius), count) in enumerate(alike.items(), 1):
        title = message("calc.heat_on_bar", bars=Bars.of(count, diameter).mark, celsius=celsius)
        sheet.given(f"{symbol}{i}", share, "", title, source)
        whole.append(f"{count}*{diameter:g}**2")
        kept.append(f"{whole[-1]}*{symbol}{i}")
    mean = f"({' + '.join(kept)})/({' + '.join(whole)})"
    sheet.step(symbol, mean, "", "calc.heat_on_rebar", "statics")
    return [symbol]


def _write_strengths(sheet: Sheet, member: ConcreteMember, working_share: float) -> None:
    shares = []
    if working_share < 1:
        source = "NIISK 2.5, 4.23, own reading"
        sheet.given("k_w", working_share, "", "calc.working_share", source)
        shares.append("k_w")
    _write_concrete_strength(sheet, [*shares, *give_concrete_left(sheet, member)])
    for row in member.rows:
        if row is member.bottom or row.heat < 1 or member.case.hogs:
            _write_bar_strength(sheet, member, row, [*shares, *_give_heat(sheet, member, row)])


def _write_held_strengths(sheet: Sheet, member: ConcreteMember) -> None:
    member.case.give_factor(sheet, "k_cap", "severe_cap")
    sheet.given("k_w", member.case.capacity_factor, "", "calc.working_share", "NIISK 2.5")
    weakened = give_concrete_left(sheet, member)
    _write_held_share(sheet, "k_wb", ["k_b"] * bool(member.damage.section_loss) + weakened)
    _write_concrete_strength(sheet, ["k_wb", *weakened])
    for index, row in _rows(member).items():
        if row.left * row.heat:
            heated = _give_heat(sheet, member, row)
            _write_held_share(sheet, f"k_w{index}", [f"k_{index}"] * (row.left < 1) + heated)
            _write_bar_strength(sheet, member, row, [f"k_w{index}", *heated])


def _write_concrete_strength(sheet: Sheet, shares: list[str]) -> None:
    strength = "*".join([*shares, "gamma_b", "R_b0"])
    sheet.step("R_b", strength, "MPa", "calc.old_concrete_strength", "NIISK 4.18")


def _write_bar_strength(
    sheet: Sheet, member: ConcreteMember, row: BarRow, shares: list[str]
) -> None:
    built = "R_s0" if row.rebar is member.rebar else "R_sc0"
    symbol = "R_s" if row is member.bottom else "R_st"
    title = message("calc.row_strength", bars=row.bars.mark)
    sheet.step(symbol, "*".join([*shares, built]), "MPa", title, "NIISK 4.18")


def _write_held_share(sheet: Sheet, symbol: str, losses: list[str]) -> None:
    """`losses` are the symbols of the shares that are left of this part."""
    cap = "/".join(["k_cap", *losses])
    sheet.step(symbol, f"min(k_w, {cap})", "", "calc.held_share", "NIISK 4.23, own reading")
