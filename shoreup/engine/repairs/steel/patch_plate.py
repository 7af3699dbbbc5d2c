"""Plates over a tear, as strong as the part that they cover (NIISK 5.21, 5.22, 5.46)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.members.steel import sketch as steel_sketch
from shoreup.engine.members.steel.condition import OldSteel, damage_seen
from shoreup.engine.members.steel.lines import NewSteel, write_buckling, write_plate_welds
from shoreup.engine.members.steel.member import SteelMember, rolled_profile
from shoreup.engine.members.steel.section import SteelPlates, overall_width, write_profile
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Shape, Sketch
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.repair import Description, Repair
from shoreup.engine.repairs.steel.welding_under_load import (
    refuse_unusable_steel,
    write_member_unloading,
)
from shoreup.engine.sections.materials import steel_kg
from shoreup.engine.sections.profiles import plate_thicknesses
from shoreup.engine.sections.steel import shear_share
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet

# The thickness of the plates of each part.
Size = tuple[float, ...]


@dataclass(frozen=True, slots=True)
class PatchedPart:
    name: str
    # Its letter in the symbols.
    tag: str
    count: int
    # Formulas: the old area that one plate stands in for, the plate's width, the old thickness.
    area: str
    width: str
    base: str

    @property
    def parameter(self) -> str:
        return f"{self.name}_plate_mm"


class PatchPlate(Repair[Size]):
    def __init__(self, case: Case) -> None:
        refuse_unusable_steel(case)
        case.require("profile", *OldSteel.columns(case), *case.refused_findings)
        self.case = case
        self.old = rolled_profile(case)
        if self.old.family == "i_beams" and self.old.count > 1:
            raise OutOfScopeError(message("steel.patch_each_beam"))
        self.old_steel = OldSteel(case, self.old)
        self.steel = NewSteel.of(case)
        self.parts = self._parts()
        self._require_room_on_web()
        self._require_loss_covered()
        self.loaded_member = self._loaded_member()

    def sizes(self) -> Iterator[Size]:
        yield tuple(self._thinnest(part) for part in self.parts)

    def check(self, size: Size, sheet: Sheet) -> None:
        self._open(sheet)
        for part, thickness in zip(self.parts, size, strict=True):
            self._check_part(sheet, part, thickness)
        if self.loaded_member:
            write_member_unloading(sheet, self.loaded_member)
        else:
            sheet.assume(message("steel.prop_first"))
        if not self.old.is_angle and "torn_part" not in self.case.facts:
            sheet.assume(message("steel.whole_section_patched"))
        if "hole_mm" not in self.case.facts:
            sheet.assume(message("steel.tear_has_no_length"))

    def read_size(self, parameters: Parameters) -> Size:
        return tuple(reading.length(parameters, part.parameter) for part in self.parts)

    def describe(self, size: Size, sheet: Sheet) -> Description:
        parameters: dict[str, float | str] = {"steel": self.steel.name}
        texts, volume, welds = [], 0.0, 0.0
        for part in self.parts:
            plates, length = self._plates(part, sheet), sheet[f"L_{part.tag}"]
            parameters[part.parameter] = plates.thickness
            texts.append(
                message(
                    "steel.patch",
                    part=message(f"steel.part_{part.name}"),
                    count=part.count,
                    plates=plates.mark,
                    length=length,
                    leg=sheet[f"k_f_{part.tag}"],
                )
            )
            volume += part.count * plates.area * length
            welds += part.count * 2 * length
        return Description(
            parameters | {"gamma_added": sheet["gamma_ad"]},
            message("steel.patches", steel=self.steel.name, parts=tuple(texts)),
            Quantities("member", profiles_kg=steel_kg(volume), welds_m=welds / 1000),
            sheet.values.get("t_pf", 0.0),
        )

    def sketches(self, size: Size, sheet: Sheet) -> tuple[Sketch, ...]:
        groups = [(self._plates(part, sheet), self._shapes(part, sheet)) for part in self.parts]
        return (steel_sketch.plated_section(self.old, groups),)

    def _parts(self) -> tuple[PatchedPart, ...]:
        if self.old.is_angle:
            # Both legs get the plate of the long one, which laps past the toe of either.
            width = "10*ceil((h - t - t_pl)/10)"
            area = f"A_0*h/({self.old.count}*(h + b))"
            return (PatchedPart("leg", "l", 2 * self.old.count, area, width, "t"),)
        torn = "whole" if "rupture" in damage_seen(self.case) else self.case.optional("torn_part")
        count = 1 if torn == "flange" else 2
        width = "10*ceil(max(b + 2*c_gap, P_f/(phi_p*gamma_ad*R_y_ad*t_pf))/10)"
        flange = PatchedPart("flange", "f", count, "b*t", width, "t")
        width = "10*floor((h - 4*t - 2*c_gap)/10)"
        web = PatchedPart("web", "w", 2, "(A_0 - 2*b*t)/2", width, "t_1")
        return {"flange": (flange,), "web": (web,)}.get(str(torn), (flange, web))

    def _require_room_on_web(self) -> None:
        old = self.old
        values = {"h": old.h, "t": old.flange, "c_gap": self.case.factor("plate_weld_room")}
        for part in self.parts:
            if part.name == "web" and formula(part.width).evaluate(values) <= 0:
                raise OutOfScopeError(message("steel.no_patch_fits", name=old.name))

    def _require_loss_covered(self) -> None:
        """More than the whole of the torn part is lost only if another part is torn too."""
        old, [part, *others] = self.old, self.parts
        if old.is_angle or others:
            return
        flange = overall_width(old) * old.flange
        covered = flange if part.name == "flange" else old.area - 2 * flange
        lost = (self.case.optional_number("section_loss_pct") or 0.0) / 100 * old.area
        if lost > covered:
            name = message(f"steel.part_{part.name}")
            why = message("steel.loss_over_part", lost=round(lost), part=name, area=round(covered))
            raise MissingDataError(["torn_part"], why)

    def _loaded_member(self) -> SteelMember | None:
        """The torn member, where it is known to carry something during the work."""
        try:
            member = self.case.shared(SteelMember)
            return member if math.isfinite(member.utilisation) else None
        except RefusalError:
            return None

    def _open(self, sheet: Sheet) -> None:
        sheet.heading("steel.heading_member")
        write_profile(sheet, self.old)
        self.old_steel.write(sheet)
        sheet.given("R_y", self.old_steel.original, "MPa", "steel.strength_restored", "NIISK 5.21")
        if not self.old.is_angle:
            sheet.given("t_1", self.old.web, "mm", "steel.one_web", self.old.source)
        hole = self.case.optional_number("hole_mm") or 0.0
        sheet.given("l_0", hole, "mm", "steel.damaged_length", self.case.source("hole_mm"))
        self.case.give_gamma_added(sheet)
        self.case.give_factor(sheet, "c_gap", "plate_weld_room")
        self.case.give_factor(sheet, "n_b", "plate_most_width")

    def _thinnest(self, part: PatchedPart) -> float:
        offered = [t for t in plate_thicknesses() if self.steel.strength(t, plate=True)]
        for thickness in offered:
            sheet = Sheet(draft=True)
            self._open(sheet)
            self._check_part(sheet, part, thickness)
            if sheet.passes:
                return thickness
        return offered[-1]

    def _check_part(self, sheet: Sheet, part: PatchedPart, thickness: float) -> None:
        i, name = part.tag, part.name
        force, b, t = f"P_{i}", f"b_p{i}", f"t_p{i}"
        sheet.heading(message("steel.heading_patch", part=message(f"steel.part_{name}")))
        sheet.step(force, f"R_y*{part.area}", "N", "steel.part_force", "NIISK 5.21")
        sheet.given(t, thickness, "mm", "steel.plate_thickness")
        self.steel.give(sheet, "R_y_ad", thickness, plate=True)
        self._write_buckling(sheet, t)
        sheet.step(b, part.width, "mm", "steel.plate_width", "NIISK 5.21, own reading")
        capacity = f"phi_p*gamma_ad*R_y_ad*{b}*{t}"
        sheet.check(f"{name}_plate", force, capacity, "N", "steel.check_patch", "NIISK 5.21")
        sheet.limit(f"{name}_width", b, f"n_b*{t}", "mm", "steel.plate_stability", "NIISK 5.15")
        if name == "flange":
            self.case.give_factor(sheet, "n_o", "plate_most_overhang")
            overhang, most = f"({b} - b)/2", f"n_o*{t}"
            sheet.limit("overhang", overhang, most, "mm", "steel.plate_overhang", "own reading")
        in_shear = name == "web" and (self.case.kind in BEAMS or self.case.optional_number("q_kn"))
        if in_shear:
            self._check_shear(sheet)
        leg, at_toe = self._leg_for_shear(sheet) if in_shear else 0.0, name != "web"
        write_plate_welds(sheet, self.case, f"w{i}", force, t, part.base, at_toe=at_toe, wanted=leg)
        sheet.values[f"k_f_{i}"] = sheet["k_f"]
        if in_shear:
            self._lengthen_for_shear(sheet)
        sheet.step(f"L_{i}", f"l_0 + 2*l_w{i}", "mm", "steel.plate_length", "geometry")

    @property
    def _is_plain_tie(self) -> bool:
        """A moment can compress one flange of a tie."""
        return self.case.optional("stress") == "tension" and not self.case.optional("m_knm")

    def _write_buckling(self, sheet: Sheet, thickness: str) -> None:
        """Set `phi_p`. Over a hole nothing holds the plate, and only a tie never compresses it."""
        if not sheet["l_0"] or self._is_plain_tie:
            sheet.given("phi_p", 1.0, "", "steel.buckling_factor", "statics")
            return
        self.case.give_factor(sheet, "mu", "patch_length_factor")
        write_buckling(sheet, "p", f"mu*l_0*sqrt(12)/{thickness}", "R_y_ad")

    def _check_shear(self, sheet: Sheet) -> None:
        """The two web plates carry the shear across the gap, each fixed at both its ends."""
        own, given = "statics, own reading", self.case.optional_number("q_kn")
        sheet.given("k_s", shear_share(), "", "steel.shear_share", "SP 16.13330 8.2.1")
        if given:
            sheet.given("Q", abs(given) * 1e3, "N", "steel.shear_force", self.case.source("q_kn"))
        else:
            sheet.step("Q", "k_s*R_y*t_w*(h - 2*t)", "N", "steel.demand_original", "NIISK 5.21")
            sheet.ask("q_kn", message("steel.ask_patch_shear"))
        capacity = "2*gamma_ad*R_y_ad*t_pw*b_pw/max(1.5/k_s, 3*l_0/b_pw)"
        sheet.step("Q_p", capacity, "N", "steel.patch_shear_capacity", own)
        sheet.check("web_shear", "Q", "Q_p", "N", "steel.check_patch_shear", own)

    def _leg_for_shear(self, sheet: Sheet) -> float:
        """The leg at which `l_Q` is the longest weld that works: the root of a quadratic."""
        factor, shear, width = self.case.factor, sheet["Q"], sheet["b_pw"]
        longest = factor("fillet_most_length") * factor("fillet_penetration")
        carried = 4 * factor("fillet_penetration") * factor("fillet_strength") * max(width, 1.0)
        root = math.sqrt(shear**2 + 4 * carried * shear * (width + sheet["l_0"]) / longest)
        return (shear + root) / (2 * carried)

    def _lengthen_for_shear(self, sheet: Sheet) -> None:
        """Each weld takes Q/4 across it, and along it the couple of Q/2 about the pair's centre."""
        own = "statics, own reading"
        length = "Q*(b_pw + l_0)/max(4*q_w*b_pw - Q, 1)"
        sheet.step("l_Q", length, "mm", "steel.patch_shear_weld", own)
        title, source = "steel.weld_not_too_long", "SP 16.13330 14.1.7"
        sheet.limit("web_shear_weld", "l_Q", "n_w*beta_f*k_f", "mm", title, source)
        welds = message("steel.weld_length", runs=2)
        sheet.step("l_ww", "max(l_ww, 10*ceil((l_Q + l_end)/10))", "mm", welds, own)

    def _plates(self, part: PatchedPart, sheet: Sheet) -> SteelPlates:
        return SteelPlates(sheet[f"b_p{part.tag}"], sheet[f"t_p{part.tag}"])

    def _shapes(self, part: PatchedPart, sheet: Sheet) -> list[Shape]:
        plates = self._plates(part, sheet)
        if part.name == "flange":
            return steel_sketch.flange_plates(self.old, plates)[: part.count]
        if part.name == "web":
            return steel_sketch.web_plates(self.old, plates)
        start = self.old.flange + plates.thickness + sheet["c_gap"]
        return steel_sketch.leg_plates(self.old, plates, start)
