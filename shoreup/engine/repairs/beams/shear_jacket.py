"""A closed concrete jacket with stirrups at each support of a beam (NIISK 4.43)."""

import math
from collections.abc import Iterator
from typing import cast

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.concrete.materials import NewMaterials
from shoreup.engine.members.concrete.own_weight import OwnWeight
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.repairs.beams import casing, reading
from shoreup.engine.repairs.beams.addition import Addition, quantities, sketch
from shoreup.engine.repairs.beams.bar_rows import RowSpace, cover, lightest_row
from shoreup.engine.repairs.beams.laps import write_lap
from shoreup.engine.repairs.beams.overlaid_sketch import overlaid_section
from shoreup.engine.repairs.beams.shear_repair import ShearRepair
from shoreup.engine.repairs.beams.thickness import thicknesses, write_thickness_limits
from shoreup.engine.repairs.repair import Description
from shoreup.engine.sections.bars import Stirrups
from shoreup.engine.sections.materials import bar_diameters
from shoreup.engine.sections.shear import Web
from shoreup.engine.worksheet.sheet import Sheet


class ShearJacket(ShearRepair[Addition]):
    """Its longitudinal bars only hold the stirrups, and are not counted."""

    def __init__(self, case: Case) -> None:
        if case.kind not in BEAMS:
            raise OutOfScopeError(message("overlay.beams_only"))
        case.require_simple_span()
        super().__init__(case)
        self.new = case.shared(NewMaterials)
        self.weight = OwnWeight(case, self.beam.span)
        self._cover = cover(case)
        self._rows = [RowSpace.of(case, 0.0, in_tension=side) for side in (True, False)]

    def sizes(self) -> Iterator[Addition]:
        factor, found = self.case.factor, []
        diameters = bar_diameters(factor("casing_least_stirrup"), factor("casing_most_stirrup"))
        for thickness in thicknesses(self.case.factors, "overlay_least_thickness"):
            shape = self._shape(thickness)
            widest = casing.widest_spacing(self.case.factors, thickness, shape.thinnest_bar)
            choices = casing.stirrup_choices(diameters, self.spacings(widest))
            if found := [shape._replace(stirrups=stirrups) for stirrups in choices]:
                strong = map(self._inside_stirrups, self.strong_enough(found))
                yield from filter(self._has_room, strong)
        yield from map(self._inside_stirrups, found[-1:])

    def stirrups_of(self, size: Addition) -> tuple[float, float]:
        stirrups = cast(Stirrups, size.stirrups)
        return stirrups.legs.area, stirrups.spacing

    def write_size(self, size: Addition, sheet: Sheet, web: Web) -> Web:
        outline = self.outline
        self.new.write(sheet)
        sheet.given("t", size.sides, "mm", "overlay.thickness")
        sheet.given("A_c_ad", size.area(outline), "mm²", "overlay.concrete_area", "geometry")
        write_lap(
            sheet, self.case.factors, self.new.bond, size.thinnest_bar, size.lower_width(outline)
        )
        self.write_zone(sheet, "l_lap")
        self.write_total(sheet, "g*l_z" if self.weight.write_load(sheet) else "")
        return casing.write_cased_web(sheet, self.new, web, cast(Stirrups, size.stirrups))

    def write_detailing(self, size: Addition, sheet: Sheet) -> None:
        write_thickness_limits(sheet, self.case.factors, "overlay_least_thickness", "t")
        stirrups = cast(Stirrups, size.stirrups)
        casing.write_stirrup_limits(sheet, self.case.factors, stirrups, size.thinnest_bar)
        self.case.give_factor(sheet, "d_w_max", "casing_most_stirrup")
        sheet.limit("most_stirrup", "d_w", "d_w_max", "mm", "shear.bendable", "own reading")
        spaces = self._spaces(size.sides, stirrups.legs.largest)
        for tag, space, row in zip(("bottom", "top"), spaces, size.rows, strict=True):
            space.write_limits(sheet, tag, row, "t")
        sheet.assume(message("shear.monolithic"))
        if self.case.other_repairs.depth:
            sheet.assume(message("shear.round_overlay"))
        if not self.old.web.crushing:
            sheet.assume(message("shear.needs_main_bars"))
        if self.beam.span:
            self._write_added_moment(sheet)

    def read_size(self, parameters: Parameters) -> Addition:
        shape = self._shape(reading.length(parameters, "thickness_mm"))
        return self._inside_stirrups(shape._replace(stirrups=reading.stirrups(parameters)))

    def describe(self, size: Addition, sheet: Sheet) -> Description:
        parameters: dict[str, float | int | str | bool] = {
            "thickness_mm": size.sides,
            "stirrups": str(size.stirrups),
            "bars": str(size.rows[0].bars),
            "top_bars": str(size.rows[1].bars),
            **self.new.parameters,
        }
        zone = sheet["l_z"] if self.beam.span else None
        if zone:
            parameters["zone_mm"] = zone
        text = message(
            "shear.jacket",
            thickness=size.sides,
            concrete=self.new.concrete.name,
            stirrups=size.stirrups.mark if size.stirrups else "",
            rebar=self.new.rebar.name,
        )
        amounts = quantities(size, self.outline, zone and 2 * zone, {})
        return Description(parameters, text, amounts, size.below + size.above)

    def sketches(self, size: Addition, sheet: Sheet) -> tuple[Sketch, ...]:
        old = overlaid_section(self.member, self.overlay)
        return (sketch(size, old, self.outline, self.new.rebar.name),)

    def _spaces(self, thickness: float, stirrup: float) -> list[RowSpace]:
        """For the bottom and the top row, inside stirrups of this diameter."""
        width = self.outline.b + 2 * thickness
        return [space._replace(width=width, cover=self._cover + stirrup) for space in self._rows]

    def _shape(self, thickness: float, stirrup: float = 0.0) -> Addition:
        bottom, top = map(lightest_row, self._spaces(thickness, stirrup))
        return Addition(thickness, thickness, thickness, bottom, top)

    def _inside_stirrups(self, size: Addition) -> Addition:
        """With its bars set in far enough to leave the stirrups their cover."""
        stirrups = cast(Stirrups, size.stirrups)
        return self._shape(size.sides, stirrups.legs.largest)._replace(stirrups=stirrups)

    def _has_room(self, size: Addition) -> bool:
        deepest = max(row.axis + row.bars.largest / 2 for row in size.rows)
        return deepest + self.case.factor("overlay_clear_of_old") <= size.sides

    def _write_added_moment(self, sheet: Sheet) -> None:
        added = sheet.step("M_ad", "g*l_z**2/2", "N·mm", "shear.added_moment", "statics")
        sheet.assume(message("shear.moment_passed_on", moment=math.ceil(added / 1e5) / 10))
