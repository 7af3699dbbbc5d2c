"""The design strength of old steel from coupons or Brinell hardness (NIISK 3.14, 3.15)."""

from collections.abc import Mapping

from shoreup.engine.sections.tables import steel_tables
from shoreup.engine.worksheet.sheet import Sheet

TEST_COLUMNS = ("steel_yield_mpa", "steel_ultimate_mpa", "hardness_hb")


def write_tested_strength(
    sheet: Sheet, tests: Mapping[str, float], ceiling: str, symbol: str
) -> float:
    """Set `symbol` from at least one of `TEST_COLUMNS`.

    The lesser of the strengths by yield and by rupture governs, and in mild steel that is the
    one by yield. So without a yield test the result is also held to the formula `ceiling`.
    """
    data = steel_tables().tests
    bounds = []
    if "steel_yield_mpa" in tests:
        sheet.given("sigma_y", tests["steel_yield_mpa"], "MPa", "steel.tested_yield", "survey")
        by_yield = f"sigma_y/{data.yield_factor}"
        sheet.step("R_t", by_yield, "MPa", "steel.by_yield", "NIISK 3.14")
        bounds.append("R_t")
    if _write_ultimate(sheet, tests):
        by_rupture = f"sigma_u/{data.ultimate_factor}"
        sheet.step("R_u", by_rupture, "MPa", "steel.by_ultimate", "NIISK 3.14, own reading")
        bounds.append("R_u")
    source = "NIISK 3.14"
    if "steel_yield_mpa" not in tests:
        bounds.append(ceiling)
        source += ", own reading"
    least = f"min({', '.join(bounds)})" if len(bounds) > 1 else bounds[0]
    return sheet.step(symbol, least, "MPa", "steel.tested_strength", source)


def unclassed_ceiling() -> str:
    """The `ceiling` of a steel of unknown class: a low share of its ultimate strength."""
    data = steel_tables().tests
    return f"{data.least_yield_ratio}*sigma_u/{data.yield_factor}, {data.unclassed_most}"


def _write_ultimate(sheet: Sheet, tests: Mapping[str, float]) -> bool:
    """A coupon comes before the hardness, which only estimates it."""
    if "steel_ultimate_mpa" in tests:
        ultimate = tests["steel_ultimate_mpa"]
        sheet.given("sigma_u", ultimate, "MPa", "steel.tested_ultimate", "survey")
        return True
    if "hardness_hb" not in tests:
        return False
    hardness = sheet.given("HB", tests["hardness_hb"], "", "steel.hardness", "survey")
    data = steel_tables().tests.brinell
    factor = data.harder if hardness > data.up_to else data.softer
    sheet.step("sigma_u", f"9.81*{factor}*HB", "MPa", "steel.by_hardness", "NIISK 3.15")
    return True
