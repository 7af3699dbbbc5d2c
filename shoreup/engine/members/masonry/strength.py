"""The steps from a damaged section to its capacity in compression (SP 15.13330 7.1-7.11)."""

import math

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.masonry.damage import ALL_FACES, MasonryDamage
from shoreup.engine.members.masonry.tables import buckling_factor, creep_factor, tables
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.worksheet.sheet import Sheet

ECCENTRIC = "SP 15.13330 7.7"


def write_section_left(sheet: Sheet, case: Case, damage: MasonryDamage) -> bool:
    """From `b_0`, `h_0` and `e_0` to `b`, `h` and `e`. False if no section is left."""
    depth, width, offsets = "h_0", "b_0", ["e_0"]
    if damage.loss:
        source = case.source("section_loss_pct")
        sheet.given("s_h", damage.loss, "", "masonry.loss", source)
        depth, offsets = "h_0*(1 - s_h)", [*offsets, "s_h*h_0/2"]
    if _is_cut_off(case, damage, sheet["h_0"] * (1 - damage.loss)):
        source = case.source("damaged_depth_mm")
        sheet.given("d_t", damage.burnt_depth, "mm", "masonry.burnt_layer", source)
        across, along = cut_faces(case.kind, damage.burnt_faces)
        depth += ("", " - d_t", " - 2*d_t")[across]
        width += ("", " - d_t", " - 2*d_t")[along]
        offsets += ["d_t/2"] * (across == 1)
    h = sheet.step("h", depth, "mm", "masonry.thickness_left", "geometry")
    b = sheet.step("b", width, "mm", "masonry.width_left", "geometry")
    if min(b, h) <= 0:
        return False
    if case.kind != "column" and h <= case.factor("masonry_thin_wall"):
        case.give_factor(sheet, "e_v", "masonry_accidental")
        offsets.append("e_v")
    if damage.lean:
        sheet.given("f", damage.lean, "mm", "masonry.lean", "survey")
        offsets.append("f")
    sheet.step("e", " + ".join(offsets), "mm", "masonry.eccentricity", "STO 5.3.7, own reading")
    if case.kind != "wall" and b * h <= case.factor("masonry_small_area"):
        case.give_factor(sheet, "gamma_c", "masonry_small_section")
        sheet.step("R", "gamma_c*R_0", "MPa", "masonry.strength_used", "SP 15.13330 6.14")
    else:
        sheet.step("R", "R_0", "MPa", "masonry.strength_used", "SP 15.13330 6.14")
    return True


def cut_faces(kind: str, burnt_faces: int) -> tuple[int, int]:
    """How many burnt faces thin the member, and how many narrow it."""
    if kind == "wall":
        return min(burnt_faces, 2), 0
    return (2 if burnt_faces == ALL_FACES else 1), min(burnt_faces - 1, 2)


def write_damage_factors(sheet: Sheet, case: Case, damage: MasonryDamage) -> None:
    """`k`, and its parts: `k_cr` for cracks, `k_t` for fire and `k_w` for damp."""
    if damage.settled and damage.cracked:
        sheet.given("k_cr", 1, "", "masonry.settlement_cracks", "SP 427.1325800 7.2")
    else:
        place = "under_bearing" if damage.under_bearing else "in_body"
        key = "masonry.full_height" if math.isinf(damage.courses) else f"masonry.cracks_{place}"
        title = message(key, courses=damage.courses)
        sheet.given("k_cr", damage.crack_factor, "", title, tables().cracks.source)
    title = message("masonry.fire_factor", depth=damage.burnt_depth)
    sheet.given("k_t", damage.fire_factor(case.kind), "", title, tables().fire.source)
    if damage.damp:
        case.give_factor(sheet, "k_w", "masonry_damp")
    else:
        sheet.given("k_w", 1, "", "masonry.dry", "survey")
    sheet.step("k", "k_cr*k_t*k_w", "", "masonry.share_left", "SP 427.1325800 7.1, own reading")


def is_stable(sheet: Sheet, case: Case) -> bool:
    """Whether the force stays far enough inside the section for it to carry anything."""
    is_thin = sheet["h"] <= case.factor("masonry_thin_wall")
    most = "masonry_most_eccentricity_thin" if is_thin else "masonry_most_eccentricity"
    case.give_factor(sheet, "n_e", most)
    source = "SP 15.13330 7.10"
    holds = sheet.limit("eccentricity", "e", "n_e*h", "mm", "masonry.check_eccentricity", source)
    if "f" not in sheet.values:
        return holds
    source = "SP 427.1325800 12.7, own reading"
    return sheet.limit("lean", "f", "h/3", "mm", "masonry.check_lean", source) and holds


def write_capacity(sheet: Sheet, case: Case, unit: str) -> float:
    """`N_ult`: the least of the eccentric capacity and the axial ones about both axes."""
    write_slenderness(sheet, case, unit, "h")
    found = ["N_h"]
    axial = "SP 15.13330 7.1"
    sheet.step("N_h", "k*(1 - eta_h)*phi_h*R*b*h", "N", "masonry.axial_capacity", axial)
    if sheet["e"]:
        sheet.step("lambda_c", "H/(h - 2*e)", "", "masonry.slenderness_compressed", ECCENTRIC)
        _give_buckling(sheet, "c")
        sheet.step("phi_1", "(phi_h + phi_c)/2", "", "masonry.buckling_mean", ECCENTRIC)
        write_long_term(sheet)
        case.give_factor(sheet, "omega", "masonry_omega")
        sheet.note("masonry.omega_lost")
        sheet.assume(message("masonry.omega_lost"))
        eccentric = "k*m_g*phi_1*R*b*(h - 2*e)*omega"
        sheet.step("N_e", eccentric, "N", "masonry.eccentric_capacity", ECCENTRIC)
        found.append("N_e")
    if buckles_across_width(sheet):
        write_slenderness(sheet, case, unit, "b")
        across = "k*(1 - eta_b)*phi_b*R*b*h"
        sheet.step("N_b", across, "N", "masonry.capacity_across", "SP 15.13330 7.11")
        found.append("N_b")
    # Where l0 is over H the mean factor exceeds the axial one, and a slight lean would be a gain.
    least = f"min({', '.join(found)})" if len(found) > 1 else found[0]
    return sheet.step("N_ult", least, "N", "masonry.capacity", "SP 15.13330 7.1, 7.7, own reading")


def without_creep(sheet: Sheet) -> float:
    """The axial capacity under a brief load, which no lasting or eccentric one exceeds."""
    factor = buckling_factor(sheet["alpha"], sheet["l_0"] / sheet["h"])
    return sheet["k"] * factor * sheet["R"] * sheet["b"] * sheet["h"]


def buckles_across_width(sheet: Sheet) -> bool:
    return sheet["b"] < sheet["h"] or sheet["l_b"] > sheet["l_0"]


def write_slenderness(sheet: Sheet, case: Case, unit: str, side: str) -> None:
    """`phi` and `eta` across the side `h` or `b`, with that as their subscript."""
    length = "l_0" if side == "h" else "l_b"
    slenderness = sheet.step(
        f"lambda_{side}", f"{length}/{side}", "", "masonry.slenderness", "SP 15.13330 table 7.1"
    )
    _give_buckling(sheet, side)
    if sheet[side] >= case.factor("masonry_no_creep"):
        sheet.given(f"eta_{side}", 0, "", "masonry.no_creep", ECCENTRIC)
        return
    creep = creep_factor(unit, slenderness)
    if creep is None:
        most = tables().creep.columns[-1]
        reason = message("masonry.too_slender", slenderness=round(slenderness, 2), most=most)
        raise OutOfScopeError(reason)
    sheet.given(f"eta_{side}", creep, "", "masonry.creep", tables().creep.source)


def write_long_term(sheet: Sheet, *, either_way: bool = False) -> None:
    creep = "eta_h*(1 + 1.2*e/h)"
    creep = f"max({creep}, eta_b)" if either_way else creep
    sheet.step("m_g", f"1 - {creep}", "", "masonry.long_term", f"{ECCENTRIC}, own reading")


def _give_buckling(sheet: Sheet, subscript: str) -> None:
    alpha, slenderness = sheet["alpha"], sheet[f"lambda_{subscript}"]
    title = message("masonry.buckling", alpha=alpha, slenderness=round(slenderness, 2))
    factor = buckling_factor(alpha, slenderness)
    sheet.given(f"phi_{subscript}", factor, "", title, tables().buckling.source)


def _is_cut_off(case: Case, damage: MasonryDamage, thickness: float) -> bool:
    """Where the fire table does not reach, the burnt layer is discarded as well."""
    is_thin = thickness < case.factor("masonry_fire_thickness")
    return damage.burnt_depth > (0 if is_thin else tables().fire.columns[-1])
