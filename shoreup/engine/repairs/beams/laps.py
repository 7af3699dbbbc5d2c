"""How far new concrete and its bars run past the damage."""

from shoreup.engine.members.concrete.materials import Bond
from shoreup.engine.members.factors import Factors
from shoreup.engine.repairs.anchorage import write_anchorage
from shoreup.engine.worksheet.recurring import recurring
from shoreup.engine.worksheet.sheet import Sheet


@recurring("t", "R_s_ad", "gamma_b")
def write_lap(sheet: Sheet, factors: Factors, bond: Bond, diameter: float, width: float) -> None:
    """Set `l_lap`. After `NewMaterials.write` and `t`, the thickness."""
    write_anchorage(sheet, bond, diameter)
    sheet.values["w"] = width
    factors.give(sheet, "n_lap", "beam_lap_thicknesses")
    factors.give(sheet, "l_min", "beam_least_lap")
    lap = "10*ceil(max(l_an, n_lap*t, w, l_min)/10)"
    sheet.step("l_lap", lap, "mm", "overlay.lap", "NIISK 4.20")
