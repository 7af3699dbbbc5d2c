"""Plates welded along the whole length of a steel beam, strut or tie (NIISK 5.14-5.17, 5.33)."""

from collections.abc import Iterator
from functools import lru_cache

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.members.steel import sketch as steel_sketch
from shoreup.engine.members.steel.lines import NewSteel, write_plate_welds
from shoreup.engine.members.steel.member import SteelMember
from shoreup.engine.members.steel.section import SteelPlates, overall_width
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.repair import Description, Repair
from shoreup.engine.repairs.steel.welding_under_load import (
    refuse_unusable_steel,
    write_member_unloading,
)
from shoreup.engine.sections.materials import steel_kg
from shoreup.engine.sections.profiles import Profile, plate_thicknesses
from shoreup.engine.worksheet.sheet import Sheet

_WIDTH_STEP = 10
_NARROWEST = 30
# Flange plates on offer, by how much wider they are than the flange. Half its width is one more.
_WIDER_BY = (-20, 20, 40, 60, 100)


class Plating(Repair[SteelPlates]):
    def __init__(self, case: Case, actions: list[str]) -> None:
        refuse_unusable_steel(case)
        self.case = case
        self.member = member = case.shared(SteelMember)
        if member.demand.action not in actions:
            raise OutOfScopeError(message("steel.need_not_calculated"))
        if member.residual[member.demand.symbol] <= 0:
            raise OutOfScopeError(message("steel.nothing_to_plate"))
        self.old = member.profile
        self.steel = NewSteel.of(case)
        self._opening = Sheet(draft=True)
        self._open(self._opening)

    def sizes(self) -> Iterator[SteelPlates]:
        offered = [size for size in offered_plates(self.old) if self._is_buildable(size)]
        # Too much load during the work fails every size alike.
        promising = filter(self._may_suffice, offered[:-1]) if self._opening.passes else ()
        yield from promising
        yield from offered[-1:]

    def check(self, size: SteelPlates, sheet: Sheet) -> None:
        self._open(sheet)
        sheet.heading("steel.heading_plates")
        self.case.give_gamma_added(sheet)
        self.steel.give(sheet, "R_y_ad", size.thickness, plate=True)
        sheet.step("R_y", "min(R_y0, R_y_ad)", "MPa", "steel.strength_used", "NIISK 5.17")
        self.case.give_factor(sheet, "c_gap", "plate_weld_room")
        self.member.check(sheet, size)
        sheet.heading("steel.heading_welds")
        sheet.step("N_p", "b_p*t_p*R_y_ad", "N", "steel.plate_force", "NIISK 5.33")
        write_plate_welds(sheet, self.case, "w", "N_p", "t_p", "t", at_toe=self._reaches_toe(sheet))
        if "Q_ult" in sheet.values and "Q" in sheet.values:
            flow = "Q*b_p*t_p*(h + t_p)/(2*I_x)"
            sheet.check("weld_shear", flow, "2*q_w", "N/mm", "steel.check_weld_shear", "statics")
        self._limit_plates(sheet)
        sheet.assume(message("steel.plates_whole_length"))
        if self.case.hogs:
            sheet.assume(message("steel.plates_over_supports"))
        sheet.ask("weld_length_mm", message("steel.ask_joints"))

    def read_size(self, parameters: Parameters) -> SteelPlates:
        width = reading.length(parameters, "plate_width_mm")
        return SteelPlates(width, reading.length(parameters, "plate_thickness_mm"))

    def describe(self, size: SteelPlates, sheet: Sheet) -> Description:
        count = 2 * self.old.count if self.old.is_angle else 2
        span = self.case.optional_number("span_mm")
        length = span or 1000.0
        parameters: Parameters = {
            "plate_width_mm": size.width,
            "plate_thickness_mm": size.thickness,
            "steel": self.steel.name,
            "weld_leg_mm": sheet["k_f"],
            "gamma_added": sheet["gamma_ad"],
            "most_load_ratio": round(sheet["r_max"], 3),
        }
        key = "steel.leg_plates" if self.old.is_angle else "steel.flange_plates"
        return Description(
            parameters,
            message(key, count=count, plates=size.mark, steel=self.steel.name, leg=sheet["k_f"]),
            Quantities(
                "member" if span else "metre",
                profiles_kg=steel_kg(count * size.area * length),
                welds_m=2 * count * length / 1000,
            ),
            0.0 if self.old.is_angle else size.thickness,
        )

    def sketches(self, size: SteelPlates, sheet: Sheet) -> tuple[Sketch, ...]:
        if self.old.is_angle:
            drawn = steel_sketch.leg_plates(self.old, size, sheet["s_p"])
        else:
            drawn = steel_sketch.flange_plates(self.old, size)
        return (steel_sketch.plated_section(self.old, [(size, drawn)]),)

    def _open(self, sheet: Sheet) -> None:
        self.member.write(sheet)
        write_member_unloading(sheet, self.member)

    def _reaches_toe(self, sheet: Sheet) -> bool:
        """Whether a weld runs along the rounded edge of a flange or leg."""
        if self.old.is_angle:
            return sheet["s_p"] + sheet["b_p"] + sheet["c_gap"] > sheet["b"]
        return sheet["b_p"] > sheet["b"]

    def _limit_plates(self, sheet: Sheet) -> None:
        self.case.give_factor(sheet, "n_b", "plate_most_width")
        self.case.give_factor(sheet, "n_o", "plate_most_overhang")
        sheet.limit("plate_width", "b_p", "n_b*t_p", "mm", "steel.plate_stability", "NIISK 5.15")
        overhang, room = "(b_p - b)/2", "abs(b_p - b)/2"
        if self.old.is_angle:
            overhang, room = "s_p + b_p - b", "min(b - s_p, b_p)"
        sheet.limit("overhang", overhang, "n_o*t_p", "mm", "steel.plate_overhang", "own reading")
        sheet.limit("weld_room", "c_gap", room, "mm", "steel.weld_room", "own reading")
        if self.member.demand.action == "tension" and sheet["e_ad"]:
            self.case.give_factor(sheet, "n_e", "plate_most_shift")
            sheet.limit("centroid", "e_ad", "n_e*h", "mm", "steel.centroid_shift", "NIISK 5.33")

    def _is_buildable(self, size: SteelPlates) -> bool:
        factor, thickness = self.case.factor, size.thickness
        return (
            size.width <= factor("plate_most_width") * thickness
            and thickness <= 2 * factor("fillet_most_leg") * self.old.flange
            and self.steel.strength(thickness, plate=True) is not None
        )

    def _may_suffice(self, size: SteelPlates) -> bool:
        """False where the plates are too small even if nothing buckles."""
        given, old = self._opening, self.old
        added = 2 * self.case.gamma_added * size.area * (old.count if old.is_angle else 1)
        most = given["k"] * old.area + added
        if self.member.demand.action == "bending":
            most = given["k"] * old.modulus_x + added * (old.h + size.thickness) / 2
        return most * given["gamma_c"] * given["R_y0"] >= self.member.main_demand


@lru_cache(maxsize=256)
def offered_plates(old: Profile) -> tuple[SteelPlates, ...]:
    if old.is_angle:
        widths = set(range(_NARROWEST, int(old.b) + _WIDTH_STEP, _WIDTH_STEP))
    else:
        flange = overall_width(old)
        widths = {int(flange / 2 // _WIDTH_STEP) * _WIDTH_STEP}
        for by in _WIDER_BY:
            # Rounded away from the flange's edge, to keep room for the weld.
            sign = 1 if by < 0 else -1
            widths.add(sign * int(sign * (flange + by) // _WIDTH_STEP) * _WIDTH_STEP)
    sizes = [SteelPlates(w, t) for w in widths if w >= _NARROWEST for t in plate_thicknesses()]
    return tuple(sorted(sizes, key=lambda size: (size.area, size.thickness)))
