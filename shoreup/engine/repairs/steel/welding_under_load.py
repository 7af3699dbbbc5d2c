"""How far a steel member is unloaded before anything is welded to it."""

import math

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.members.steel.condition import is_unusable
from shoreup.engine.members.steel.member import SteelMember
from shoreup.engine.worksheet.sheet import Sheet


def refuse_unusable_steel(case: Case) -> None:
    if is_unusable(case):
        raise OutOfScopeError(message("steel.unusable"))


def write_member_unloading(sheet: Sheet, member: SteelMember) -> None:
    case, demand = member.case, member.demand
    sheet.heading("steel.heading_work")
    sheet.solved("u_0", member.utilisation, "", "steel.damaged_utilisation", "NIISK 3.19")
    tie = demand.action == "tension"
    case.give_factor(sheet, "u_w", "steel_work_tension" if tie else "steel_work_other")
    most = "1"
    if demand.compressed:
        case.give_factor(sheet, "r_c", "steel_work_strut_load")
        most = "r_c"
    text = f"min(u_w/u_0, {most})" if member.utilisation else most
    write_unloading(sheet, case, text, "NIISK 5.14, 5.33, 5.56")


def write_unloading(sheet: Sheet, case: Case, most: str, source: str) -> None:
    """Set `r_max` to the formula `most`, and hold `load_ratio` to it."""
    allowed = sheet.step("r_max", most, "", "steel.allowed_load", source)
    percent = math.floor(allowed * 100 + 1e-9)
    if case.optional_number("load_ratio") is None:
        sheet.assume(message("steel.unload_first", most=percent))
        return
    sheet.given("r", case.load_ratio, "", "steel.load_ratio", case.source("load_ratio"))
    title = message("steel.load_during_welding", most=percent)
    sheet.limit("load_during_work", "r", "r_max", "", title, source)
