"""The strength of a compressed concrete member, as it stands or strengthened.

The sheet must hold the force `N`, its eccentricity `e_0` towards the top face, the bow `f_0`, the
length `l` and the effective lengths `l_0` and `l_0b`. Every check compares `N` with the force that
the member carries at that eccentricity, so a utilisation is a ratio of loads.
"""

from collections import defaultdict
from typing import NamedTuple

from shoreup.engine.base.interpolation import interpolate
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.section_lines import write_resistance
from shoreup.engine.members.concrete.shaft import Shaft
from shoreup.engine.members.factors import Factors
from shoreup.engine.sections.limit_forces import squash_load
from shoreup.engine.sections.section import Section
from shoreup.engine.sections.slenderness import (
    Eccentricity,
    UltimateForce,
    stiffness,
    ultimate_force,
)
from shoreup.engine.worksheet.recurring import recurring
from shoreup.engine.worksheet.sheet import Sheet

# The values of l0/h at which φ is tabled. Past the last, a member counts as eccentric.
_TABLED = (6, 10, 15, 20)
AXIAL_SLENDERNESS = _TABLED[-1]
_DEFLECTED = "Textbook formula 4.24, own reading"
_BELOW_TABLE = {"B10", "B15"}


class _Side(NamedTuple):
    """One face taken as the more compressed, on top of its section."""

    name: str
    section: Section
    # The formula of the eccentricity towards this face.
    eccentricity: str
    heading: str
    title: str


def write_strength(sheet: Sheet, case: Case, shaft: Shaft, *, reverses: bool) -> float:
    """Write every strength check, and return the least capacity.

    Where it is checked in the plane of the moment, `e_Ed` is left as the eccentricity under `N`
    that goes with the weaker face, if `N` is below the critical force.
    """
    if not shaft.section.strips:
        sheet.given("N_u", 0.0, "N", "column.carries_nothing", "NIISK 2.10, own reading")
        sheet.check("axial", "N", "N_u", "N", "column.axial_check", "statics")
        return 0.0
    capacity = _write_axial(sheet, case, shaft)
    bow = sheet["f_0"]
    either_way = "e_a + f_0" if bow else "e_a"
    if bow or sheet["lambda_b"] > AXIAL_SLENDERNESS:
        across = _Side("across", shaft.turned(), either_way, "column.across", "column.across_check")
        capacity = min(capacity, _write_plane(sheet, case, "b", [across])[0])
        if bow and sheet["e_0"]:
            sheet.step("N_ub", "N_u", "N", "column.force_across", "statics")
        elif sheet["e_0"]:
            sheet.assume(message("column.planes_apart"))
    if bow or sheet["e_0"] or not shaft.symmetric or sheet["lambda_h"] > AXIAL_SLENDERNESS:
        sides = _sides(shaft, sheet["e_0"], either_way, reverses)
        in_plane, eccentricity = _write_plane(sheet, case, "h", sides)
        capacity = min(capacity, in_plane)
        if eccentricity is not None:
            sheet.values["e_Ed"] = eccentricity
    return capacity


def phi_row(section: Section) -> str:
    """What the names of the factors φ start with. Any B60 in a section brings its lower row."""
    is_b60 = any(strip.grade == "B60" for strip in section.strips)
    return "column_phi_b60_at" if is_b60 else "column_phi_at"


def _write_axial(sheet: Sheet, case: Case, shaft: Shaft) -> float:
    _write_phi(sheet, case.factors, shaft.b, shaft.h, phi_row(shaft.section))
    if shaft.section.strips[0].grade in _BELOW_TABLE:
        sheet.note("column.phi_below_table", "own reading")
    _write_squash_load(sheet, shaft.section)
    formula = "phi*N_sq"
    if min(shaft.b, shaft.h) <= case.factor("column_small_side"):
        case.give_factor(sheet, "m", "column_small_factor")
        formula = f"m*{formula}"
    capacity = sheet.step("N_ax", formula, "N", "column.axial_capacity", "Textbook formula 4.12")
    sheet.check("axial", "N", "N_ax", "N", "column.axial_check", "Textbook formula 4.12")
    return capacity


@recurring("l_0", "l_0b")
def _write_phi(sheet: Sheet, factors: Factors, b: float, h: float, row: str) -> None:
    sheet.heading("column.heading_axial")
    sheet.given("b_c", b, "mm", "column.working_width", "geometry")
    sheet.given("h_c", h, "mm", "column.working_depth", "geometry")
    in_plane = sheet.step("lambda_h", "l_0/h_c", "", "column.slenderness_h", "Textbook 4.1.1")
    across = sheet.step("lambda_b", "l_0b/b_c", "", "column.slenderness_b", "Textbook 4.1.1")
    points = [(ratio, factors.value(f"{row}_{ratio}")) for ratio in _TABLED]
    phi = interpolate(points, max(in_plane, across))
    is_set = any(name.startswith(row) for name in factors.overrides)
    sheet.given("phi", phi, "", "column.phi", "settings" if is_set else "SP 63.13330 table 8.1")


def _write_squash_load(sheet: Sheet, section: Section) -> None:
    if sheet.draft:
        sheet.values["N_sq"] = squash_load(section)
        return
    areas: defaultdict[tuple[str, float, float], float] = defaultdict(float)
    for strip in section.strips:
        part = "column.new_concrete" if strip.added else "column.old_concrete"
        areas[part, strip.strength, strip.factor] += strip.area
    for layer in section.layers:
        part = "column.new_steel" if layer.added else "column.old_steel"
        areas[part, layer.compression, layer.factor] += layer.area
    terms = []
    for i, ((part, strength, factor), area) in enumerate(areas.items(), 1):
        sheet.given(f"A_{i}", area, "mm²", message("calc.part_area", part=message(part)))
        sheet.given(f"R_{i}", strength, "MPa", message("calc.part_strength", part=message(part)))
        terms.append(f"R_{i}*A_{i}" if factor == 1 else f"{factor:.12g}*R_{i}*A_{i}")
    sheet.step("N_sq", " + ".join(terms), "N", "column.squash_load", "Textbook formula 4.12")


def _sides(shaft: Shaft, eccentricity: float, either_way: str, reverses: bool) -> list[_Side]:
    """The face that the moment compresses, and the other one unless the two are alike."""
    top, bottom = shaft.section, shaft.section.flipped()
    towards = f"abs(e_0) + {either_way}"
    away = towards if reverses else f"{either_way} - abs(e_0)"
    on_top, on_bottom = (towards, away) if eccentricity >= 0 else (away, towards)
    sides = [
        _Side("bars_top", top, on_top, "column.top_compressed", "column.top_check"),
        _Side("bars", bottom, on_bottom, "column.bottom_compressed", "column.bottom_check"),
    ]
    if eccentricity < 0:
        sides.reverse()
    return sides[:1] if shaft.symmetric else sides


def _write_plane(
    sheet: Sheet, case: Case, plane: str, sides: list[_Side]
) -> tuple[float, float | None]:
    """The least capacity of these sides, and that side's eccentricity under `N`."""
    in_plane = plane == "h"
    sheet.heading("column.heading_in_plane" if in_plane else "column.heading_across")
    length = "l_0" if in_plane else "l_0b"
    case.give_factor(sheet, "n_l", "column_accidental_lengths")
    case.give_factor(sheet, "n_c", "column_accidental_sides")
    case.give_factor(sheet, "e_min", "column_least_accidental")
    accidental = f"max(max(l, {length})/n_l, {plane}_c/n_c, e_min)"
    sheet.step("e_a", accidental, "mm", "column.accidental", "Textbook chapter 4")
    case.give_factor(sheet, "k_l", "column_long_term_share")
    sheet.step("phi_l", "1 + k_l", "", "column.creep_factor", "Textbook 4.2.2")
    case.give_factor(sheet, "delta_min", "column_least_relative_offset")
    found = stiffness(sides[0].section)
    shift = found.centroid - sides[0].section.axis
    relative = f"max(({_greatest_offset(sheet, sides, shift)})/{plane}_c, delta_min)"
    sheet.step("delta_e", relative, "", "column.relative_eccentricity", "Textbook formula 4.22")
    sheet.given("EI_b", found.concrete, "N·mm²", "column.concrete_stiffness", "geometry")
    sheet.given("EI_s", found.bars, "N·mm²", "column.bars_stiffness", "geometry")
    rigidity = "0.15*EI_b/(phi_l*(0.3 + delta_e)) + 0.7*EI_s"
    sheet.step("D", rigidity, "N·mm²", "column.stiffness", "Textbook formula 4.17")
    sheet.step("N_cr", f"pi**2*D/{length}**2", "N", "column.critical", "Textbook formula 4.16")
    name = "stability" if in_plane else "stability_across"
    sheet.limit(name, "N", "N_cr", "N", "column.stability", "Textbook formula 4.15")
    if sheet["N"] < sheet["N_cr"]:
        sheet.step("eta", "1/(1 - N/N_cr)", "", "column.eta", "Textbook formula 4.15")
    else:
        sheet.assume(message("column.unstable", force=round(sheet["N_cr"] / 1e3)))
    # The second side is the first upside down.
    results = [_write_side(sheet, side, -shift if i else shift) for i, side in enumerate(sides)]
    return min(results, key=lambda result: result[0])


def _greatest_offset(sheet: Sheet, sides: list[_Side], shift: float) -> str:
    """The eccentricity that cracks the section, counted from its centre where that is farther."""
    first, last = sides[0].eccentricity, sides[-1].eccentricity
    if not round(shift, 6):
        return first
    sheet.given("s_c", round(shift, 6), "mm", "column.centre_shift", "geometry")
    return f"{first} + s_c" if shift > 0 else f"max({first}, {last} - s_c)"


def _write_side(sheet: Sheet, side: _Side, shift: float) -> tuple[float, float | None]:
    sheet.heading(side.heading)
    sheet.given("s_c", round(shift, 6), "mm", "column.centre_shift", "geometry")
    _write_lever(sheet, side.eccentricity)
    design = None
    if sheet["N"] < sheet["N_cr"]:
        design = sheet.step("e", "e_1 + (eta - 1)*e_c", "mm", "column.eccentricity", _DEFLECTED)
        design = -design if side.name == "bars" else design
    force, x = _write_ultimate(sheet, side.section)
    sheet.check(f"eccentric_{side.name}", "N", "N_u", "N", side.title, "Textbook 4.2.5")
    if side.name != "across" and sheet["e_0"]:
        if _is_large_eccentricity(side.section, x):
            sheet.ask("n_kn", message("column.ask_least_force"))
        if sheet["f_0"]:
            force = min(force, _write_both_planes(sheet, side))
    return force, design


def _write_lever(sheet: Sheet, eccentricity: str) -> None:
    sheet.step("e_1", eccentricity, "mm", "column.initial", "Textbook 4.2.2")
    sheet.step("e_c", "max(e_1 + max(s_c, 0), 0)", "mm", "column.lever", _DEFLECTED)


def _write_ultimate(sheet: Sheet, section: Section) -> UltimateForce:
    found = ultimate_force(section, Eccentricity(sheet["e_1"], sheet["e_c"], sheet["N_cr"]))
    sheet.solved("N_u", found.force, "N", "column.ultimate_force", "statics")
    if not sheet.draft:
        _write_proof(sheet, section, found.force)
    return found


def _write_both_planes(sheet: Sheet, side: _Side) -> float:
    """The moment in its own plane and the bow across it, by the reciprocal-load rule."""
    sheet.heading("column.bow_across")
    _write_lever(sheet, side.eccentricity.replace(" + f_0", ""))
    carries = _write_ultimate(sheet, side.section).force and sheet["N_ub"]
    reciprocal = "1/(1/N_u + 1/N_ub - 1/N_sq)" if carries else "0"
    force = sheet.step("N_hb", reciprocal, "N", "column.force_both_planes", "own reading")
    name = f"both_planes_{side.name}"
    sheet.check(name, "N", "N_hb", "N", "column.both_planes_check", "own reading")
    return force


def _write_proof(sheet: Sheet, section: Section, force: float) -> None:
    """Let a checker confirm the solver's force: the moment acting equals the moment borne."""
    if force >= min(squash_load(section), sheet["N_cr"]) * (1 - 1e-9):
        sheet.note("column.face_does_not_govern")
        return
    acting = "N_u*(e_1 + e_c*N_u/(N_cr - N_u))"
    sheet.step("M_Nu", acting, "N·mm", "column.moment_at_failure", "Textbook formula 4.24")
    write_resistance(sheet, section, "M_u", force)


def _is_large_eccentricity(section: Section, x: float) -> bool:
    """Whether the tension side gives way first, so that less force means less moment borne."""
    top = section.top
    yielding = (bars.limit_ratio * (bars.depth - top) for bars in section.layers if bars.tension)
    return x <= max((*yielding, section.axis - top))
