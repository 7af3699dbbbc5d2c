"""Longer side welds at the end of a steel member, and thicker where length is not enough.

NIISK 5.67, 5.70 and 5.72. Each piece of the member is held by two side welds.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.members.steel.condition import OldSteel, damage_seen
from shoreup.engine.members.steel.demand import zero_demand
from shoreup.engine.members.steel.lines import limit_weld_leg, write_weld_strength
from shoreup.engine.members.steel.member import rolled_profile
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Dimension, Label, Sketch, rectangle
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.repair import Description, Repair
from shoreup.engine.repairs.steel.welding_under_load import refuse_unusable_steel, write_unloading
from shoreup.engine.worksheet.sheet import Sheet

_LENGTH_STEP = 10
_FORCES = {"n_kn": "steel.force", "q_kn": "steel.shear_force"}


class Welds(NamedTuple):
    """Each weld after the work."""

    leg: float
    length: float


class WeldExtension(Repair[Welds]):
    def __init__(self, case: Case) -> None:
        refuse_unusable_steel(case)
        moment, self.is_beam = case.optional_number("m_knm") or 0.0, case.kind in BEAMS
        # A beam's sagging moment is that of its span, but it hogs only where an end is fixed.
        reverses = moment and (not self.is_beam or case.optional("moment_reverses"))
        if moment < 0 or reverses or case.hogs:
            raise OutOfScopeError(message("steel.moment_joint"))
        main = "q_kn" if self.is_beam else "n_kn"
        if case.optional_number(main) == 0:
            raise zero_demand(main)
        self.forces = {
            column: abs(value) * 1e3
            for column in _FORCES
            if (value := case.optional_number(column))
        }
        self.failed = "joint_failure" in damage_seen(case)
        needed = ["profile", "weld_leg_mm", *([] if self.failed else ["weld_length_mm"])]
        is_full_section = not self.is_beam and "n_kn" not in case.facts
        if self.is_beam:
            needed.append("q_kn")
        case.require(*needed, *(OldSteel.columns(case) if is_full_section else []))
        self.case = case
        self.profile = rolled_profile(case)
        self.steel = OldSteel(case, self.profile) if is_full_section else None
        sound = 0.0 if self.failed else case.number("weld_length_mm")
        self.old = Welds(case.number("weld_leg_mm"), sound)

    def sizes(self) -> Iterator[Welds]:
        """The thinnest weld takes the least metal, as capacity grows with leg times length."""
        thickest = math.floor(self.case.factor(self._most_leg) * self._edge)
        for leg in (self.old.leg, *range(math.floor(self.old.leg) + 1, thickest + 1)):
            sheet = Sheet(draft=True)
            self._open(sheet, leg)
            counted = max(sheet["N_w"] / sheet["q_w"] + sheet["l_lost"], sheet["l_min"])
            length = _LENGTH_STEP * math.ceil((counted + sheet["l_end"]) / _LENGTH_STEP)
            yield Welds(leg, max(length, self.old.length))

    def check(self, size: Welds, sheet: Sheet) -> None:
        self._open(sheet, size.leg)
        self.case.give_factor(sheet, "n_w", "fillet_most_length")
        sheet.given("l_w", size.length, "mm", "steel.weld_length_after")
        working = "min(l_w - l_end, n_w*beta_f*k_f) - l_lost"
        source = "SP 16.13330 14.1.7"
        sheet.step("l_ef", working, "mm", "steel.weld_not_too_long", source)
        sheet.check("weld", "N_w", "q_w*l_ef", "N", "steel.check_weld", "NIISK 5.70")
        sheet.limit("weld_length", "l_min", "l_w - l_end", "mm", "steel.least_length", source)
        sheet.limit("old_leg", "k_f0", "k_f", "mm", "steel.not_below_old", "NIISK 5.67")
        if size.leg > self.old.leg:
            sheet.given("t", self._edge, "mm", "steel.welded_edge", self.profile.source)
            self.case.give_factor(sheet, "n_f", self._most_leg)
            limit_weld_leg(sheet, "weld", "n_f*t")
        self._write_work(sheet)
        sheet.assume(message("steel.side_welds_only"))
        if self.is_beam:
            sheet.ask("m_knm", message("steel.ask_pinned"))
        sheet.ask("weld_length_mm", message("steel.ask_gusset", length=size.length))

    def read_size(self, parameters: Parameters) -> Welds:
        leg = reading.length(parameters, "weld_leg_mm")
        return Welds(leg, reading.length(parameters, "weld_length_mm"))

    def describe(self, size: Welds, sheet: Sheet) -> Description:
        count = 2 * self.profile.count
        added = max(size.length - self.old.length, 0.0)
        laid = size.length if size.leg > self.old.leg else added
        key = "steel.welds_extended" if self.old.length else "steel.welds_new"
        key = key if laid else "steel.welds_enough"
        return Description(
            {"weld_leg_mm": size.leg, "weld_length_mm": size.length},
            message(key, count=count, leg=size.leg, length=size.length, added=added),
            Quantities("member", welds_m=count * laid / 1000),
            0.0,
        )

    def sketches(self, size: Welds, sheet: Sheet) -> tuple[Sketch, ...]:
        h, length = self.profile.h, size.length
        kept = min(self.old.length, length)
        shapes = [rectangle("void", -h / 2, -h / 2, length + h / 4, 3 * h / 2)]
        for edge, side in ((0.0, -1), (h, 1)):
            shapes.append(rectangle("new_steel", 0, edge, length, edge + side * size.leg))
            shapes.append(rectangle("old_steel", 0, edge, kept, edge + side * self.old.leg))
        return (
            Sketch(
                "elevation",
                (*shapes, rectangle("old_steel", 0, 0, length + h, h)),
                dimensions=(Dimension("bottom", 0, length), Dimension("left", 0, h)),
                labels=(
                    Label((length, 0), message("steel.leg_mark", leg=size.leg)),
                    Label((length + h / 2, h / 2), self.profile.name),
                ),
            ),
        )

    @property
    def _edge(self) -> float:
        return min(self.profile.web, self.profile.flange)

    @property
    def _most_leg(self) -> str:
        """One of an angle's two welds runs along its rounded toe."""
        return "fillet_most_leg_at_toe" if self.profile.is_angle else "fillet_most_leg"

    def _open(self, sheet: Sheet, leg: float) -> None:
        sheet.heading("steel.heading_demand")
        self._write_force(sheet)
        profile, share = self.profile, "1/2"
        if profile.is_angle:
            # The weld at the heel is nearer to the axis. Either leg may be the welded one.
            sheet.given("x_0", profile.x0, "mm", "steel.centroid", profile.source)
            sheet.given("b", profile.b, "mm", "steel.profile_width", profile.source)
            share = "(1 - x_0/b)"
        title = message("steel.weld_force", name=profile.name)
        sheet.step("N_w", f"{share}*N/{profile.count}", "N", title, "NIISK 5.70")
        sheet.heading("steel.heading_welds")
        sheet.given("k_f0", self.old.leg, "mm", "steel.old_leg", self.case.source("weld_leg_mm"))
        sheet.given(
            "l_w0", self.old.length, "mm", "steel.old_length", self.case.source("weld_length_mm")
        )
        sheet.given("k_t", self.case.capacity_factor, "", "steel.heat_factor", "NIISK table 10")
        write_weld_strength(sheet, self.case.factors, leg)
        sheet.step("l_lost", "(1 - k_t)*l_w0", "mm", "steel.length_lost", "own reading")
        self.case.give_factor(sheet, "l_least", "fillet_least_length")
        self.case.give_factor(sheet, "n_k", "fillet_least_legs")
        sheet.step(
            "l_min", "max(n_k*k_f, l_least)", "mm", "steel.least_length", "SP 16.13330 14.1.7"
        )

    def _write_force(self, sheet: Sheet) -> None:
        if self.steel:
            sheet.assume(message("steel.joint_for_full_section"))
            area = message("steel.profile_area", name=self.profile.name)
            sheet.given("A_0", self.profile.area, "mm²", area, self.profile.source)
            sheet.given("R_y", self.steel.original, "MPa", "steel.strength_restored", "NIISK 1.1")
            sheet.step("F_1", "R_y*A_0", "N", "steel.demand_original", "NIISK 1.1")
        for i, (column, value) in enumerate(self.forces.items(), 2 if self.steel else 1):
            sheet.given(f"F_{i}", value, "N", _FORCES[column], self.case.source(column))
        total = "F_1" if len(self.forces) + bool(self.steel) == 1 else "sqrt(F_1**2 + F_2**2)"
        sheet.step("N", total, "N", "steel.joint_force", "statics")

    def _write_work(self, sheet: Sheet) -> None:
        if self.old.length <= sheet["l_end"]:
            sheet.assume(message("steel.prop_first"))
            return
        sheet.heading("steel.heading_work")
        self.case.give_factor(sheet, "sigma_w", "weld_work_stress")
        carried = "k_t*sigma_w*beta_f*k_f0*min(l_w0 - l_end, n_w*beta_f*k_f0)"
        write_unloading(sheet, self.case, f"min({carried}/N_w, 1)", "NIISK 5.72")
