"""The stretch that a tie needs, and how it is shared between pulling in and the nuts."""

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.worksheet.sheet import Sheet


def write_tensioning(sheet: Sheet, case: Case, modulus: float, *, can_pull_in: bool) -> None:
    """Set `sigma_t`, `delta` by which the two sides close up, and the nuts' travel `Delta_n`.

    The sheet holds the tie's path, with `n_j`: how many joints' give is felt along the bars.
    """
    case.give_factor(sheet, "k_p", "tie_prestressed_share")
    case.give_factor(sheet, "sigma_min", "tie_least_prestress")
    stress = "max(k_p*k_n*N/A_t, sigma_min)"
    sheet.step("sigma_t", stress, "MPa", "scheme.prestress", "NIISK 4.50")
    # Bars much thicker than needed would bring more than the thrust that the beam is checked for.
    sheet.limit("prestress", "sigma_t*A_t", "k_n*N", "N", "scheme.within_thrust", "own reading")
    case.give_factor(sheet, "Delta_c", "joint_give_concrete")
    case.give_factor(sheet, "Delta_b", "joint_give_bolted")
    sheet.given("E_t", modulus, "MPa", "scheme.modulus")
    stretch = "sigma_t*l_t/E_t + n_j*(Delta_c + Delta_b)"
    sheet.step("Delta_l", stretch, "mm", "scheme.stretch", "NIISK 4.28, 4.51")
    closing = "min(sqrt((l_1 + Delta_l)**2 - l_1**2), b)" if can_pull_in else "0"
    sheet.step("delta", closing, "mm", "scheme.closing", "Lectures formula 1.26, 1.28")
    if can_pull_in:
        sheet.step("g_t", "b - delta", "mm", "scheme.gap_left", "Lectures formula 1.26, 1.28")
        case.give_factor(sheet, "i_min", "tie_least_slope")
        sheet.limit("slope", "i_min", "delta/l_1", "", "scheme.slope", "NIISK 4.27")
    rest = "max(Delta_l - (sqrt(l_1**2 + delta**2) - l_1), 0)"
    sheet.step("Delta_n", rest, "mm", "scheme.nut_travel", "NIISK 4.51")
    sheet.assume(message("scheme.gauge", stretch=round(1000 * sheet["sigma_t"] / modulus, 2)))
