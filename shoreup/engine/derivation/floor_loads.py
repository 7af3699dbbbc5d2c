"""The loads on a floor or roof and a member's own weight, as lines of a sheet, in kN and m."""

import math
from typing import NamedTuple

from shoreup.engine.base.columns import spoken
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import message
from shoreup.engine.derivation.inputs import Inputs
from shoreup.engine.sections.profiles import GRAVITY, profile
from shoreup.engine.worksheet.sheet import Sheet

OWN = "own reading"
# The length of wall that is calculated where none is given.
_RUN_MM = 1000


class Use(NamedTuple):
    kpa: float
    source: str
    lasting: bool = False


class ImposedFactor(NamedTuple):
    light_under: float
    light: float
    heavy: float


class Weight(NamedTuple):
    factor: float
    kn_m3: float | None = None


class LoadTable(NamedTuple):
    uses: dict[str, Use]
    imposed: ImposedFactor
    factors: dict[str, float]
    least_partitions: float
    during_work: float
    own_weight: dict[str, Weight]
    beams: frozenset[str]
    slabs: frozenset[str]
    uprights: frozenset[str]
    span_types: dict[str, dict[str, str]]


def loads() -> LoadTable:
    return checked("loads", LoadTable)


def give(sheet: Sheet, inputs: Inputs, symbol: str, name: str, unit: str) -> None:
    value = inputs.number(name) / (1000 if unit == "m" else 1)
    sheet.given(symbol, value, unit, f"loads.{name}", inputs.source(name))


def is_per_metre(inputs: Inputs) -> bool:
    return inputs.kind == "wall" and inputs.material != "steel" and not inputs.is_filled("b_mm")


def lacking_for_weight(inputs: Inputs) -> list[str]:
    if inputs.material not in loads().own_weight:
        return ["material"]
    if inputs.material == "steel":
        return [] if profile(str(inputs.get("profile"))) else ["profile"]
    if is_per_metre(inputs):
        return inputs.lacking("h_mm")
    ribbed = ("bf_mm", "hf_mm") if inputs.kind == "ribbed_slab" else ()
    return inputs.lacking("b_mm", "h_mm", *ribbed)


def own_weight(sheet: Sheet, inputs: Inputs) -> float:
    """`g_0`, of a metre of the undamaged member. Gives its load factor."""
    weight, title = loads().own_weight[inputs.material], "loads.own_weight"
    if rolled := inputs.material == "steel" and profile(str(inputs.get("profile"))):
        sheet.given("g_0", rolled.kg_per_m * GRAVITY / 1000, "kN/m", title, rolled.source)
        return weight.factor
    if is_per_metre(inputs):
        sheet.given("b", _RUN_MM / 1000, "m", "loads.b_mm", "assumed")
        sheet.assume(message("loads.per_metre"))
    else:
        give(sheet, inputs, "b", "b_mm", "m")
    give(sheet, inputs, "h", "h_mm", "m")
    sheet.step("g_0", f"{weight.kn_m3:g} * {_area(sheet, inputs)}", "kN/m", title, OWN)
    return weight.factor


def _area(sheet: Sheet, inputs: Inputs) -> str:
    """A beam's flange is the floor's weight. Voids that are not given count as concrete."""
    if inputs.kind == "hollow_core_slab":
        if inputs.lacking("voids", "void_mm"):
            return "b * h"
        hollow = inputs.number("voids") * math.pi * (inputs.number("void_mm") / 1000) ** 2 / 4
        if hollow >= sheet["b"] * sheet["h"]:
            return "b * h"
        sheet.given("A_v", hollow, "m²", "loads.voids", "geometry")
        return "(b * h - A_v)"
    if inputs.kind in loads().slabs and not inputs.lacking("bf_mm", "hf_mm"):
        give(sheet, inputs, "b_f", "bf_mm", "m")
        give(sheet, inputs, "h_f", "hf_mm", "m")
        return "(b * h + (b_f - b) * h_f)" if sheet["b_f"] > sheet["b"] else "b * h"
    return "b * h"


def permanent(sheet: Sheet, inputs: Inputs) -> str:
    """`g`, the design permanent load on the area. Gives the formula of the characteristic one."""
    parts = {"g_f": "floor", "g_p": "finishes"}
    if inputs.kind in loads().slabs:
        del parts["g_f"]
    for symbol, name in parts.items():
        give(sheet, inputs, symbol, f"{name}_kpa", "kPa")
    factored = " + ".join(f"{loads().factors[name]} * {symbol}" for symbol, name in parts.items())
    sheet.step("g", factored, "kPa", "loads.permanent", "SP 20.13330 table 7.1")
    return " + ".join(parts)


def lacking_for_floor(inputs: Inputs) -> list[str]:
    if "imposed_kpa" in inputs.doubtful:
        return ["imposed_kpa"]
    has_use = inputs.get("use") not in (None, "roof")
    is_replaced = inputs.get("imposed_kpa") is not None and "use" not in inputs.doubtful
    return [] if has_use or is_replaced else ["use"]


def floor_imposed(sheet: Sheet, inputs: Inputs) -> str:
    """`p`, the design imposed load. Gives the formula of what acts during the work."""
    use, given = inputs.get("use"), inputs.get("imposed_kpa")
    tabled = loads().uses[str(use)] if use else None
    # The project's figure must not lower that of the row's own use.
    is_outranked = "use" in inputs.own and "imposed_kpa" not in inputs.own
    if tabled and (given is None or (is_outranked and tabled.kpa > inputs.number("imposed_kpa"))):
        title = message("loads.by_use", use=spoken("use", use))
        sheet.given("p_k", tabled.kpa, "kPa", title, tabled.source)
        share = "" if tabled.lasting else f"{loads().during_work} * "
    else:
        give(sheet, inputs, "p_k", "imposed_kpa", "kPa")
        share = ""
    factored = f"{_imposed_factor(sheet['p_k'])} * p_k"
    sheet.step("p", factored, "kPa", "loads.imposed", "SP 20.13330 8.2.7")
    if use not in ("attic", "roof") and sheet["g_p"] < loads().least_partitions:
        sheet.assume(message("loads.no_partitions", least=loads().least_partitions))
    return f"{share}p_k"


def roof_imposed(sheet: Sheet, inputs: Inputs, *, is_replaced: bool) -> str:
    """`p_r`, the greater of snow and the imposed load. All of it acts during the work."""
    if is_replaced:
        give(sheet, inputs, "p_rk", "imposed_kpa", "kPa")
    else:
        roof = loads().uses["roof"]
        title = message("loads.by_use", use=spoken("use", "roof"))
        sheet.given("p_rk", roof.kpa, "kPa", title, roof.source)
    give(sheet, inputs, "s", "snow_kpa", "kPa")
    factored = f"max({_imposed_factor(sheet['p_rk'])} * p_rk, {loads().factors['snow']} * s)"
    sheet.step("p_r", factored, "kPa", "loads.on_roof", "SP 20.13330 table 8.3, 10.12")
    return "max(p_rk, s)"


def has_own_roof_load(inputs: Inputs) -> bool:
    """Whether `imposed_kpa` is meant for the roof, and not for the building's floors."""
    if inputs.get("imposed_kpa") is None:
        return False
    if "imposed_kpa" in inputs.own:
        return inputs.own.get("use", "roof") == "roof"
    return "use" not in inputs.own and inputs.get("use") == "roof"


def _imposed_factor(kpa: float) -> float:
    factor = loads().imposed
    return factor.light if kpa < factor.light_under else factor.heavy
