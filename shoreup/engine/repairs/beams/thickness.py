"""The thicknesses of new concrete that may be built on a beam or slab."""

import math
from functools import lru_cache

from shoreup.engine.members.factors import Factors
from shoreup.engine.worksheet.sheet import Sheet


@lru_cache(maxsize=64)
def thicknesses(factors: Factors, least: str) -> tuple[float, ...]:
    """In whole steps, from the factor of this name up to the thickest allowed."""
    step = max(factors.value("thickness_step"), 1.0)
    first = max(math.ceil(factors.value(least) / step), 1)
    last = math.floor(factors.value("overlay_most_thickness") / step)
    return tuple(step * steps for steps in range(first, last + 1))


def write_thickness_limits(sheet: Sheet, factors: Factors, least: str, *symbols: str) -> None:
    factors.give(sheet, "t_min", least)
    factors.give(sheet, "t_max", "overlay_most_thickness")
    listed = ", ".join(symbols)
    thinnest, thickest = (f"min({listed})", f"max({listed})") if symbols[1:] else (listed, listed)
    sheet.limit("least_thickness", "t_min", thinnest, "mm", "overlay.not_too_thin", "Textbook 1.1")
    sheet.limit("most_thickness", thickest, "t_max", "mm", "overlay.not_too_thick", "Textbook 1.1")
