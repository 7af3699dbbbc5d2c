"""The elastic capacities of a steel section that `section.py` has put on the sheet.

All of them need the strength `R_y` and the working factor `gamma_c`.
"""

from shoreup.engine.members.steel.lines import write_buckling
from shoreup.engine.members.steel.section import (
    write_net_modulus,
    write_shift_stress,
    write_steps,
)
from shoreup.engine.sections.profiles import Profile
from shoreup.engine.sections.steel import shear_share, steel_modulus
from shoreup.engine.worksheet.sheet import Sheet

_LATERAL = "SNiP II-23-81 appendix 7"
# The two branches of ψ for a uniform load on the top flange, the lowest case of the norm's table.
_PSI_BRANCH = 40


def write_tension(sheet: Sheet, old: Profile) -> float:
    """The pull stays on the old axis, so it bends a section whose centroid the plates move."""
    text, source = "gamma_c*R_y*A", "NIISK 5.36"
    if sheet["e_ad"]:
        write_shift_stress(sheet, old)
        text, source = f"{text}/(1 + eta)", "NIISK 5.33, 5.36, own reading"
    return sheet.step("N_ult", text, "N", "steel.tension_capacity", source)


def write_compression(sheet: Sheet) -> float:
    """Needs `l_ef` and the bow `f_0`. An eccentricity grows with the force, as in Perry's bar."""
    write_buckling(sheet, "c", "l_ef/sqrt(I_min/A)", "R_y")
    offsets = [symbol for symbol in ("f_0", "e_ad") if sheet[symbol]]
    symbol = "N_0" if offsets else "N_ult"
    sheet.step(symbol, "phi_c*gamma_c*R_y*A", "N", "steel.compression_capacity", "NIISK 5.37")
    if offsets:
        steps = (
            ("N_e", _euler("I_min"), "N", "steel.euler_force"),
            ("eta", f"phi_c*A*({' + '.join(offsets)})/W_min", "", "steel.relative_eccentricity"),
            ("N_m", "(N_0 + (1 + eta)*N_e)/2", "N", "steel.perry_term"),
            ("N_ult", "N_m - sqrt(N_m**2 - N_0*N_e)", "N", "steel.eccentric_capacity"),
        )
        write_steps(sheet, steps, "statics, own reading")
    return sheet["N_ult"]


def write_bending(sheet: Sheet, old: Profile, *, free: bool, net: bool = False) -> float:
    """A `free` beam has its compression flange held only at points `l_ef` apart.

    A `net` one is plated over a loss.
    """
    text = "gamma_c*R_y*W_x"
    if net:
        write_net_modulus(sheet)
        text = "gamma_c*R_y*min(W_x, W_n)"
    if free:
        _write_lateral_factor(sheet, channel=old.family == "channels")
        text = f"phi_b*{text}"
    return sheet.step("M_ult", text, "N·mm", "steel.bending_capacity", "NIISK 5.17")


def write_shear(sheet: Sheet, share: str) -> float:
    """The old web alone, of which the formula `share` is left."""
    half = "b*t*(h - t)/2 + t_w*(h/2 - t)**2/2"
    sheet.step("S_x", half, "mm³", "steel.first_moment", "geometry")
    text = f"{share}*{shear_share():g}*gamma_c*R_y*t_w*I_x0/S_x"
    return sheet.step("Q_ult", text, "N", "steel.shear_capacity", "SP 16.13330 8.2.1")


def check_interaction(sheet: Sheet, *, compressed: bool) -> None:
    """`N` with `M`. A force past `N_ult` has failed already, and has no magnifier."""
    bending = "M/M_ult"
    if compressed and sheet["N"] <= sheet["N_ult"]:
        sheet.step("N_ex", _euler("I_x"), "N", "steel.euler_force", "statics")
        bending = "M/(M_ult*(1 - N/N_ex))"
    source = "NIISK 5.60, own reading"
    sheet.check("combined", f"N/N_ult + {bending}", "1", "", "steel.check_combined", source)


def _euler(inertia: str) -> str:
    return f"pi**2*{steel_modulus():g}*{inertia}/l_ef**2"


def _write_lateral_factor(sheet: Sheet, *, channel: bool) -> None:
    alpha = "min(1.54*I_t/I_y*(l_ef/h_tot)**2, 400)"
    stocky = sheet.step("alpha", alpha, "", "steel.lateral_term", _LATERAL) <= _PSI_BRANCH
    psi = "1.6 + 0.08*alpha" if stocky else "3.15 + 0.04*alpha - 27*alpha**2/10**6"
    elastic = f"psi*I_y/I_x*(h_tot/l_ef)**2*{steel_modulus():g}/R_y"
    factor = (
        "min(0.7*phi_1, 0.68 + 0.21*phi_1, 1)" if channel else "min(phi_1, 0.68 + 0.21*phi_1, 1)"
    )
    steps = (
        ("psi", psi, "", "steel.lateral_term"),
        ("phi_1", elastic, "", "steel.lateral_term"),
        ("phi_b", factor, "", "steel.lateral_factor"),
    )
    write_steps(sheet, steps, _LATERAL)
