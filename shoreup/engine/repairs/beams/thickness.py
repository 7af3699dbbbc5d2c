"""The thicknesses of new concrete that may be built on a beam or slab."""

import math

from shoreup.engine.repairs.case import Case
from shoreup.engine.worksheet.sheet import Sheet


def thicknesses(case: Case, least: str) -> list[float]:
    """In whole steps, from the factor of this name up to the thickest allowed."""
    step = max(case.factor("thickness_step"), 1.0)
    first = max(math.ceil(case.factor(least) / step), 1)
    last = math.floor(case.factor("overlay_most_thickness") / step)
    return [step * steps for steps in range(first, last + 1)]


def write_thickness_limits(sheet: Sheet, case: Case, least: str, *symbols: str) -> None:
    case.give_factor(sheet, "t_min", least)
    case.give_factor(sheet, "t_max", "overlay_most_thickness")
    listed = ", ".join(symbols)
    thinnest, thickest = (f"min({listed})", f"max({listed})") if symbols[1:] else (listed, listed)
    sheet.limit("least_thickness", "t_min", thinnest, "mm", "overlay.not_too_thin", "Textbook 1.1")
    sheet.limit("most_thickness", thickest, "t_max", "mm", "overlay.not_too_thick", "Textbook 1.1")
