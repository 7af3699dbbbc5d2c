"""The section over a support, as one reduced concrete with a bilinear curve (Continuity).

The old bars stop short of the joint, so there is no compression steel. Three formulas are
mended: (8) has a product where a minus is printed, (13) needs 1 - λ², and 0.33 in (1) is 1/3.
"""

from shoreup.engine.sections.section import Section, Strip
from shoreup.engine.worksheet.sheet import Sheet

_PLASTIC_SHARE = "max(0.93 - 0.014*{}, 0)"
_YIELDING_DEPTH = "R_s_ad*A_st/(0.5*f_red*b_c*(1 + lambda_red))"


def write_support_capacity(sheet: Sheet, section: Section) -> None:
    """Sets `M_u_sup`, and `x_y` and `x_el`, the depths with the bars yielding and elastic.

    The section is upside down. The infill is its one added strip, and the new bars its layer.
    """
    (bars,) = section.layers
    (infill,) = (strip for strip in section.strips if strip.added)
    old = sorted(strip for strip in section.strips if not strip.added)
    face = old[0].top
    sheet.given("d", bars.depth - face, "mm", "continuity.effective_depth", "geometry")
    sheet.given("E_s", bars.modulus, "MPa", "continuity.steel_modulus", "Textbook appendix 2")
    sheet.step("A_st", "gamma_ad*A_s_ad", "mm²", "continuity.working_area", "NIISK 4.26")
    _write_reduced_concrete(sheet, old, infill)

    sheet.given("b_c", old[0].width, "mm", "continuity.flange_width", "geometry")
    source = "Continuity formula 10"
    if (
        sheet.step("x_y", _YIELDING_DEPTH, "mm", "continuity.x_yield", source)
        > old[0].bottom - face
    ):
        web = min(min(strip.width for strip in old) + infill.width, old[0].width)
        sheet.given("b_c", web, "mm", "continuity.web_width", "geometry, own reading")
        sheet.step("x_y", _YIELDING_DEPTH, "mm", "continuity.x_yield", source)
    for symbol, text, unit, title, number in (
        ("A_1", "0.5*f_red*b_c*(1 - lambda_red**2)", "N/mm", "continuity.coefficient", 13),
        ("A_2", "E_s/E_red*f_red*A_st", "N", "continuity.coefficient", 14),
        ("x_el", "(sqrt(A_2**2 + 4*A_1*A_2*d) - A_2)/(2*A_1)", "mm", "continuity.x_elastic", 12),
        ("x", "min(x_y, x_el)", "mm", "continuity.x", 10),
        (
            "M_u_sup",
            "0.5*f_red*b_c*x*((1 + lambda_red)*d - x*(1 + lambda_red + lambda_red**2)/3)",
            "N·mm",
            "continuity.support_capacity",
            1,
        ),
    ):
        sheet.step(symbol, text, unit, title, f"Continuity formula {number}")


def _write_reduced_concrete(sheet: Sheet, old: list[Strip], infill: Strip) -> None:
    sheet.given("f_0", old[0].strength, "MPa", "continuity.old_strength", "Textbook appendix 1")
    sheet.given("E_0", old[0].modulus, "MPa", "continuity.old_modulus", "Textbook appendix 1")
    sheet.step("f_m", "gamma_ad*R_b_ad", "MPa", "continuity.new_strength", "NIISK 4.26")
    sheet.given("E_m", infill.modulus, "MPa", "continuity.new_modulus", "Textbook appendix 1")
    _write_plastic_share(sheet, "0")
    _write_plastic_share(sheet, "m")
    limit = "E_s/E_0*f_0*d/(E_s/E_0*f_0 + R_s_ad*(1 - lambda_0))"
    axis = old[0].top + sheet.step(
        "x_lim", limit, "mm", "continuity.x_limit", "Continuity formula 5"
    )
    filled = _static_moment(infill, axis)
    whole = filled + sum(_static_moment(strip, axis) for strip in old)
    sheet.given("S_m", filled, "mm³", "continuity.infill_static_moment", "geometry")
    sheet.given("S", whole, "mm³", "continuity.static_moment", "geometry")
    source = "Continuity formula 4"
    sheet.step("k_m", "S_m/S", "", "continuity.infill_share", source)
    sheet.step("f_red", "f_0*(1 - k_m) + f_m*k_m", "MPa", "continuity.reduced_strength", source)
    _write_plastic_share(sheet, "red")
    source = "Continuity formula 8"
    crushing = "f_0*(1 - k_m)/(E_0*(1 - lambda_0)) + f_m*k_m/(E_m*(1 - lambda_m))"
    sheet.step("epsilon_u", crushing, "", "continuity.crushing_strain", source)
    modulus = "f_red/((1 - lambda_0*(1 - k_m) - lambda_m*k_m)*epsilon_u)"
    sheet.step("E_red", modulus, "MPa", "continuity.reduced_modulus", source)


def _write_plastic_share(sheet: Sheet, index: str) -> None:
    text = _PLASTIC_SHARE.format(f"f_{index}")
    sheet.step(f"lambda_{index}", text, "", "continuity.plastic_share", "Continuity formula 3")


def _static_moment(strip: Strip, axis: float) -> float:
    """Of the part of a strip that lies above this depth, about it."""
    return strip.width * (max(axis - strip.top, 0) ** 2 - max(axis - strip.bottom, 0) ** 2) / 2
