"""The load on a column, pier or wall: by its area, or by what rests on it, whichever is greater."""

from collections.abc import Sequence
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.derivation import floor_loads
from shoreup.engine.derivation.floor_loads import OWN, give
from shoreup.engine.derivation.inputs import Inputs
from shoreup.engine.worksheet.sheet import Sheet

_MOST_NAMED = 12


class Reaction(NamedTuple):
    """What a member passes down, in kN: by design, and during the work."""

    id: str
    design: float
    working: float


def lacking_for_weight(inputs: Inputs) -> list[str]:
    return [*inputs.lacking("span_mm"), *floor_loads.lacking_for_weight(inputs)]


def lacking_for_area(inputs: Inputs) -> list[str]:
    needed = inputs.lacking("load_area_m2", "floors_above", "floor_kpa", "finishes_kpa", "snow_kpa")
    if inputs.get("floors_above") != 0:
        needed += floor_loads.lacking_for_floor(inputs)
    elif "imposed_kpa" in inputs.doubtful:
        needed.append("imposed_kpa")
    return [*needed, *lacking_for_weight(inputs)]


def upright_sheet(inputs: Inputs, reactions: Sequence[Reaction]) -> Sheet:
    """With `N`, and `eta`, the share of it that acts during the work. It needs one of the two."""
    sheet = Sheet()
    sheet.heading("loads.heading")
    give(sheet, inputs, "H", "span_mm", "m")
    factor = floor_loads.own_weight(sheet, inputs)
    sheet.step("G", f"{factor} * g_0 * H", "kN", "loads.storey_weight", OWN)
    working = {}
    if not lacking_for_area(inputs):
        working["N_A"] = _by_area(sheet, inputs)
    if reactions:
        working["N_R"] = _by_take_down(sheet, reactions)
    sheet.step("N", _greater(list(working)), "kN", "loads.n_kn", OWN)
    sheet.step("eta", f"({_greater(list(working.values()))}) / N", "", "loads.load_ratio", OWN)
    return sheet


def _greater(formulas: list[str]) -> str:
    return formulas[0] if len(formulas) == 1 else f"max({', '.join(formulas)})"


def _by_area(sheet: Sheet, inputs: Inputs) -> str:
    give(sheet, inputs, "A", "load_area_m2", "m²")
    give(sheet, inputs, "n", "floors_above", "")
    permanent = floor_loads.permanent(sheet, inputs)
    is_replaced = not sheet["n"] and floor_loads.has_own_roof_load(inputs)
    design = "g + p_r"
    working = f"{permanent} + {floor_loads.roof_imposed(sheet, inputs, is_replaced=is_replaced)}"
    if sheet["n"]:
        design = f"n * (g + p) + {design}"
        working = f"n * ({permanent} + {floor_loads.floor_imposed(sheet, inputs)}) + {working}"
    sheet.step("N_A", f"A * ({design}) + (n + 1) * G", "kN", "loads.by_area", OWN)
    return f"A * ({working}) + (n + 1) * g_0 * H"


def _by_take_down(sheet: Sheet, reactions: Sequence[Reaction]) -> str:
    parts: list[object] = [
        message("loads.reaction", id=one.id, force=round(one.design, 1))
        for one in reactions[:_MOST_NAMED]
    ]
    title = message("loads.reactions", parts=(*parts, *["…"] * (len(reactions) > _MOST_NAMED)))
    sheet.given("R", sum(one.design for one in reactions), "kN", title, "derived")
    working = sum(one.working for one in reactions)
    sheet.given("R_w", working, "kN", "loads.reactions_working", "derived")
    sheet.step("N_R", "R + G", "kN", "loads.by_take_down", OWN)
    return "R_w + g_0 * H"
