"""How far new concrete and its bars run past the damage."""

from shoreup.engine.repairs.anchorage import write_anchorage
from shoreup.engine.repairs.members.materials import NewMaterials
from shoreup.engine.worksheet.sheet import Sheet


def write_lap(sheet: Sheet, new: NewMaterials, diameter: float, width: float) -> None:
    """Set `l_lap`. After `NewMaterials.write` and `t`, the thickness."""
    write_anchorage(sheet, new, diameter)
    sheet.values["w"] = width
    new.case.give_factor(sheet, "n_lap", "beam_lap_thicknesses")
    new.case.give_factor(sheet, "l_min", "beam_least_lap")
    lap = "10*ceil(max(l_an, n_lap*t, w, l_min)/10)"
    sheet.step("l_lap", lap, "mm", "overlay.lap", "NIISK 4.20")
