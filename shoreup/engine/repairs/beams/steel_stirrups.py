"""Bars outside the web, anchored to angles above and below (Textbook 3.3, NIISK 4.43)."""

import math
from abc import abstractmethod
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.concrete.materials import mildest_rebar
from shoreup.engine.members.concrete.outline import Outline, ribs_of
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.members.steel.lines import NewSteel, write_weld_length, write_weld_strength
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.repairs.beams import casing, reading
from shoreup.engine.repairs.beams.overlaid_sketch import overlaid_section
from shoreup.engine.repairs.beams.ribs import write_rib_limit
from shoreup.engine.repairs.beams.shear_repair import ShearRepair
from shoreup.engine.repairs.beams.stirrup_sketch import elevation, section
from shoreup.engine.repairs.repair import Description
from shoreup.engine.sections.bars import Stirrups, bar_area
from shoreup.engine.sections.materials import bar_diameters, steel_kg
from shoreup.engine.sections.profiles import Profile, profiles
from shoreup.engine.sections.shear import Web
from shoreup.engine.worksheet.sheet import Sheet

_METRE = 1000.0


class _StirrupAngles(NamedTuple):
    source: str
    largest_hole: dict[int, float]
    hole_clearance: float
    least_thickness: float


def _angles() -> _StirrupAngles:
    return checked("stirrup_angles", _StirrupAngles)


def hole_for(diameter: float) -> float:
    return diameter + _angles().hole_clearance


def widest_hole() -> float:
    return max(_angles().largest_hole.values())


@lru_cache(maxsize=64)
def angle_for(diameter: float) -> Profile:
    """The lightest equal angle that takes this bar's hole, or the widest hole that any does."""
    data, hole = _angles(), min(hole_for(diameter), widest_hole())
    legs = [leg for leg, largest in data.largest_hole.items() if largest >= hole]
    angles = profiles("equal_angles")
    return next(a for a in angles if a.h in legs and a.web >= data.least_thickness)


class SteelStirrups(ShearRepair[Stirrups]):
    """One bar on each side of each web. The lightest is the least steel per metre, with angles."""

    # The key of the words that describe it.
    words: str
    # Of each bar.
    welded_ends: int

    def __init__(self, case: Case) -> None:
        if case.kind not in BEAMS and case.kind != "ribbed_slab" and ribs_of(case) == 1:
            raise OutOfScopeError(message("overlay.beams_only"))
        super().__init__(case)
        if not self.old.web.crushing:
            raise OutOfScopeError(message("overlay.nothing_to_build_on"))
        self.steel, self.rebar = NewSteel.of(case), mildest_rebar()
        self.ribs = ribs_of(case)

    @abstractmethod
    def working_diameter(self, diameter: float) -> float: ...

    @abstractmethod
    def write_bars(self, sheet: Sheet) -> str:
        """Set `A_sw_ad` from `n_leg` and `d_w`. Gives the symbol of their working factor."""

    @abstractmethod
    def write_tightening(self, sheet: Sheet) -> None: ...

    @abstractmethod
    def own_parameters(self, sheet: Sheet) -> Parameters: ...

    def can_be_tightened(self, size: Stirrups) -> bool:
        return True

    def sizes(self) -> Iterator[Stirrups]:
        diameters = bar_diameters(self.case.factor("stud_least_diameter"))
        fitting = tuple(d for d in diameters if hole_for(d) <= widest_hole())
        if choices := casing.stirrup_choices(fitting, self.spacings(math.inf), 2 * self.ribs):
            strong = self.strong_enough(_lightest_first(choices, self.outline))
            yield from filter(self.can_be_tightened, strong)
            yield next(filter(self.can_be_tightened, reversed(choices)), choices[-1])

    def stirrups_of(self, size: Stirrups) -> tuple[float, float]:
        return size.legs.count * bar_area(self.working_diameter(size.legs.largest)), size.spacing

    def write_size(self, size: Stirrups, sheet: Sheet, web: Web) -> Web:
        sheet.given("d_w", size.legs.largest, "mm", "overlay.stirrup_diameter")
        sheet.given("n_leg", size.legs.count, "", "shear.legs")
        factor = self.write_bars(sheet)
        self.write_total(sheet)
        return casing.write_added_stirrups(
            sheet, self.case, web, self.rebar.rsw, size.spacing, factor
        )

    def write_detailing(self, size: Stirrups, sheet: Sheet) -> None:
        case, angle = self.case, angle_for(size.legs.largest)
        source = _angles().source
        case.give_factor(sheet, "d_w_min", "stud_least_diameter")
        sheet.limit("diameter", "d_w_min", "d_w", "mm", "overlay.stirrups_thick", "own reading")
        if self.ribs > 1:
            write_rib_limit(sheet, "ribs", 2 * self.ribs, size.legs.count, "shear.legs_to_a_rib")
            sheet.assume(message("shear.clamp_to_a_rib"))
        sheet.given("d_0", hole_for(size.legs.largest), "mm", "shear.hole", source)
        sheet.given("d_0_max", widest_hole(), "mm", "shear.widest_hole", source)
        sheet.limit("hole", "d_0", "d_0_max", "mm", "shear.hole_fits", source)
        sheet.given("R_s_w", self.rebar.rs, "MPa", "calc.tensile_strength", "Textbook appendix 2")
        sheet.step("F_w", "R_s_w*A_sw_ad/n_leg", "N", "shear.bar_force", "Textbook example 3.3.1")
        title = message("shear.angle_modulus", name=angle.name)
        sheet.given("W", angle.modulus_x, "mm³", title, angle.source)
        sheet.given("t_L", angle.web, "mm", "shear.angle_thickness", angle.source)
        self.steel.give(sheet, "R_y", angle.web)
        sheet.limit("angle", "F_w*(t_L + d_0)", "R_y*W", "N·mm", "shear.angle_holds", "own reading")
        write_weld_strength(sheet, case.factors, case.factor("stud_weld_leg"))
        write_weld_length(sheet, case, "weld", "F_w", 2)
        self.write_zone(sheet)
        if case.other_repairs.depth:
            sheet.assume(message("shear.through_overlay", depth=self.outline.h))
        self.write_tightening(sheet)

    def read_size(self, parameters: Parameters) -> Stirrups:
        return reading.stirrups(parameters, self.ribs)

    def describe(self, size: Stirrups, sheet: Sheet) -> Description:
        angle = angle_for(size.legs.largest)
        parameters: dict[str, float | int | str | bool] = {
            "stirrups": str(size),
            "rebar": self.rebar.name,
            "angle": angle.name,
            "steel": self.steel.name,
            "weld_leg_mm": sheet["k_f"],
            "weld_length_mm": sheet["l_weld"],
            **self.own_parameters(sheet),
        }
        if self.beam.span:
            parameters["zone_mm"] = sheet["l_z"]
        mark = size.mark
        text = message(self.words, stirrups=mark, rebar=self.rebar.name, angle=angle.name)
        return Description(parameters, text, self._quantities(size, sheet), angle.h + angle.web)

    def sketches(self, size: Stirrups, sheet: Sheet) -> tuple[Sketch, ...]:
        angle, outline = angle_for(size.legs.largest), self.outline
        count = self._at_one_support(size, sheet["l_z"] if self.beam.span else _METRE)
        pull_in = sheet.values.get("delta", 0.0)
        old = overlaid_section(self.member, self.overlay)
        return (
            section(old, outline, size, angle, _cross_length(size, outline.b), self.rebar.name),
            elevation(outline, self.overlay, size, angle, count, pull_in),
        )

    def _at_one_support(self, size: Stirrups, zone: float) -> int:
        """An even number, so that they can be drawn together in pairs."""
        return 2 * math.ceil((zone / size.spacing + 1) / 2)

    def _quantities(self, size: Stirrups, sheet: Sheet) -> Quantities:
        count, run = _METRE / size.spacing, _METRE
        if self.beam.span:
            count = 2 * self._at_one_support(size, sheet["l_z"])
            run = min(self.beam.span, count * size.spacing)
        bars, angles = _volumes(size, self.outline, count, run)
        return Quantities(
            "member" if self.beam.span else "metre",
            bars_kg=steel_kg(bars),
            profiles_kg=steel_kg(angles),
            welds_m=count * size.legs.count * self.welded_ends * 2 * sheet["l_weld"] / _METRE,
        )


def _cross_length(size: Stirrups, width: float) -> float:
    diameter = size.legs.largest
    return width + 2 * angle_for(diameter).web + 4 * hole_for(diameter)


def _volumes(size: Stirrups, outline: Outline, count: float, run: float) -> tuple[float, float]:
    """Of the bars, and for each web a cross angle over each pair and two corner angles."""
    angle, pairs = angle_for(size.legs.largest), size.legs.count // 2
    bars = count * size.legs.area * (outline.h + angle.h)
    return bars, pairs * angle.area * (count * _cross_length(size, outline.b / pairs) + 2 * run)


@lru_cache(maxsize=256)
def _lightest_first(choices: tuple[Stirrups, ...], outline: Outline) -> list[Stirrups]:
    return sorted(choices, key=lambda size: sum(_volumes(size, outline, 1 / size.spacing, 1.0)))
