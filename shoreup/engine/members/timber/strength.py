"""The steps from a damaged timber section to its strength and its sag (SP 64.13330 7)."""

from shoreup.engine.base.interpolation import interpolate
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.timber.damage import ALL_FACES, Losses, TimberDamage
from shoreup.engine.members.timber.tables import tables
from shoreup.engine.worksheet.sheet import Sheet

BENDING, SHEAR = "SP 64.13330 7.9, 7.17", "SP 64.13330 7.10"
GRADES = "SP 64.13330 table 3"
_AGE = "SP 64.13330 table 13"


def write_wood(sheet: Sheet, case: Case, *, wet: bool) -> None:
    """`m`, `R`, `R_v` and `E` of the old timber."""
    grade = int(case.optional_number("timber_grade") or case.factor("timber_usual_grade"))
    years = case.optional_number("service_years")
    years = case.factor("timber_usual_years") if years is None else years
    found = tables().grades[grade]
    sheet.given("R_0", found.bending, "MPa", message("timber.bending_grade", grade=grade), GRADES)
    sheet.given("R_v0", found.shear, "MPa", message("timber.shear_grade", grade=grade), GRADES)
    case.give_factor(sheet, "m_l", "timber_long_term")
    if wet:
        case.give_factor(sheet, "m_w", "timber_wet")
    else:
        sheet.given("m_w", 1, "", "timber.dry", "SP 64.13330 table 9")
    title = message("timber.age_in_bending", years=years)
    sheet.given("m_s", interpolate(tables().age_in_bending, years), "", title, _AGE)
    title = message("timber.age_in_shear", years=years)
    sheet.given("m_sv", interpolate(tables().age_in_shear, years), "", title, _AGE)
    sheet.step("m", "m_l*m_w*m_s", "", "timber.factor", "SP 64.13330 tables 4, 9, 13")
    sheet.step("R", "m*R_0", "MPa", "timber.bending_strength", GRADES)
    sheet.step("R_v", "m_l*m_w*m_sv*R_v0", "MPa", "timber.shear_strength", GRADES)
    case.give_factor(sheet, "E_0", "timber_modulus")
    sheet.step("E", "m_w*m_s*E_0", "MPa", "timber.modulus", "SP 64.13330 6.10, V.2")


def write_sections(sheet: Sheet, case: Case, damage: TimberDamage) -> None:
    """`b` and `h` in the span, and `b_v` and `h_v` where the shear is greatest."""
    _write_section(sheet, case, damage, damage.span._replace(split=0.0), "")
    _write_section(sheet, case, damage, damage.support, "_v")


def write_bending(sheet: Sheet) -> float:
    """`M_ult`, under the axial force `N` if the sheet has one."""
    capacity = "R*b*h**2/6"
    if sheet.values.get("N") and sheet["b"] * sheet["h"]:
        buckling = "max(1 - 12*N*(L/h)**2/(3000*R*b*h), 0)"
        sheet.step("xi", buckling, "", "timber.second_order", "SP 64.13330 7.17")
        capacity = "xi*max(R - N/(b*h), 0)*b*h**2/6"
    return sheet.step("M_ult", capacity, "N·mm", "timber.moment_capacity", BENDING)


def write_shear(sheet: Sheet) -> float:
    return sheet.step("Q_ult", "R_v*b_v*h_v/1.5", "N", "timber.shear_capacity", SHEAR)


def write_stiffness(sheet: Sheet) -> float:
    return sheet.step("B", "E*b*h**3/12", "N·mm²", "timber.stiffness", "statics")


def check_sag(sheet: Sheet, case: Case, stiffness: str) -> None:
    case.give_factor(sheet, "gamma_f", "timber_load_factor")
    sheet.step("f", f"5*M*L**2/(48*gamma_f*{stiffness})", "mm", "timber.sag", "statics")
    sheet.note("timber.shear_sag_lost")
    sheet.assume(message("timber.shear_sag_lost"))
    source = "SP 20.13330 table D.1"
    sheet.given("f_u", interpolate(tables().sag_limit, sheet["L"]), "mm", "timber.most_sag", source)
    sheet.check("sag", "f", "f_u", "mm", "timber.check_sag", source)


def _write_section(sheet: Sheet, case: Case, damage: TimberDamage, losses: Losses, at: str) -> None:
    width, depth = "b_0", "h_0"
    if losses.char:
        source = case.source("damaged_depth_mm")
        sheet.given(f"d_t{at}", losses.char, "mm", "timber.char", source)
        if "d_h" not in sheet.values:
            case.give_factor(sheet, "d_h", "timber_heated_layer")
        layer = f"c{at}"
        sheet.step(layer, f"d_t{at} + d_h", "mm", "timber.burnt_layer", "SP 64.13330 10.6")
        faces = damage.burnt_faces
        depth = f"max(h_0 - {'2*' * (faces == ALL_FACES)}{layer}, 0)"
        if faces > 1:
            width = f"max(b_0 - {'2*' * (faces > 2)}{layer}, 0)"
    if losses.depth:
        sheet.given(f"s_h{at}", losses.depth, "", "timber.loss", case.source("section_loss_pct"))
        depth += f"*(1 - s_h{at})"
    if losses.split:
        sheet.given("s_b", losses.split, "", "timber.split", case.source("split_depth_pct"))
        width += "*(1 - s_b)"
    if damage.broken:
        depth = "0"
    place = "in_shear" if at else "in_span"
    sheet.step(f"b{at}", width, "mm", f"timber.width_{place}", "own reading")
    sheet.step(f"h{at}", depth, "mm", f"timber.depth_{place}", "own reading")
