"""Overlays, the shirt and the jacket of a beam or slab: one calculation, on different faces."""

from bisect import bisect_left
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import starmap

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.concrete.outline import ribs_of
from shoreup.engine.members.concrete.sketch import old_section
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.repairs.beams import casing, reading
from shoreup.engine.repairs.beams.addition import Addition, Fixings, quantities, sketch
from shoreup.engine.repairs.beams.bar_rows import NewRow, far_factor, lightest_row, options
from shoreup.engine.repairs.beams.bending_repair import BendingRepair
from shoreup.engine.repairs.beams.detailing import BeamDetailing
from shoreup.engine.repairs.beams.fixings import dowels, links
from shoreup.engine.repairs.beams.laps import write_lap
from shoreup.engine.repairs.beams.slab_web import write_overlaid_slab
from shoreup.engine.repairs.beams.support import Support
from shoreup.engine.repairs.beams.thickness import thicknesses
from shoreup.engine.repairs.repair import NEARLY, Description
from shoreup.engine.sections.bending import counted, tension
from shoreup.engine.sections.limit_forces import bending_capacity
from shoreup.engine.sections.section import Layer, Section
from shoreup.engine.sections.shear import Web, shear_capacity
from shoreup.engine.worksheet.sheet import Sheet


@dataclass(frozen=True, slots=True)
class CastFaces:
    """Where the new concrete goes, and the key of the words that describe it."""

    words: str
    below: bool = False
    above: bool = False
    sides: bool = False

    @property
    def closed(self) -> bool:
        return self.above and self.sides


class Enlargement(BendingRepair[Addition]):
    """The lightest size is the thinnest, and at that thickness the one with the least steel."""

    def __init__(self, case: Case, words: str, **cast_on: bool) -> None:
        faces = CastFaces(words, **cast_on)
        self.faces, self.is_beam = faces, case.kind in BEAMS
        if faces.sides and not self.is_beam:
            raise OutOfScopeError(message("overlay.beams_only"))
        welds = faces.below and not faces.closed
        if welds and case.facts.get("prestressed"):
            raise OutOfScopeError(message("calc.no_welding_prestressed"))
        super().__init__(case, welds_to_bars=welds, on_formwork=faces.below)
        if not (self.old.strips or faces.sides):
            raise OutOfScopeError(message("overlay.nothing_to_build_on"))
        is_alone = case.other_repairs.alone
        self.carries_shear = (faces.sides or is_alone) and not self.beam.missing_for_shear
        if is_alone and not faces.sides and not self.beam.shear.is_solid_slab:
            # Stirrups are lighter than the depth that would stand in for them.
            raise OutOfScopeError(message("sizing.no_size"))
        if not self.old.strips and "q_kn" in case.facts and not self.carries_shear:
            raise MissingDataError(self.beam.missing_for_shear)
        self.outline, self.detailing = self.member.outline, case.shared(BeamDetailing.of)
        self.support = Support.of(case, has_top_bars=faces.closed)
        self._stirrups: dict[float, casing.CasingStirrups] = {}
        self._sections: dict[Hashable, Section] = {}
        is_topping = not (self.is_beam or faces.below)
        self.thinnest = "topping_least_thickness" if is_topping else "overlay_least_thickness"

    def sizes(self) -> Iterator[Addition]:
        steps = thicknesses(self.case.factors, self.thinnest)
        if self.carries_shear and not self.faces.sides:
            steps = tuple(t for t in steps if t <= self.outline.h)
        if self.faces.below:
            for thickness in steps:
                yield from self._with_bottom_bars(self._shape(thickness))
        else:
            yield from self._toppings(steps)
        if steps:
            yield self._strongest(self._shape(steps[-1]))

    def section(self, size: Addition) -> Section:
        # All but the stirrups, which are no part of it.
        key = size[:-1]
        if found := self._sections.get(key):
            return found
        outline, layers = self.outline, []
        strips = tuple(starmap(self.new.strip, size.bands(outline)))
        if size.bottom:
            depth = outline.h + size.below - size.bottom.axis
            layers.append(self.tension_layer(depth, size.bottom.bars.area, size.height(outline)))
        if size.top and not self._is_mesh(size.top):
            layers.append(self._top_layer(size, size.top))
        self._sections[key] = found = self.old.plus(strips, tuple(layers))
        return found

    def write_size(self, size: Addition, sheet: Sheet) -> None:
        outline = self.outline
        sheet.given("t", size.below or size.above, "mm", "overlay.thickness")
        if size.below and size.above:
            sheet.given("t_top", size.above, "mm", "overlay.top_thickness")
        sheet.given("A_c_ad", size.area(outline), "mm²", "overlay.concrete_area", "geometry")
        if size.bottom:
            depth = outline.h + size.below - size.bottom.axis
            self.write_far_factor(sheet, depth, size.height(outline))
        if size.top and self._is_mesh(size.top):
            sheet.note(message("overlay.mesh_not_counted", bars=size.top.bars.mark), "NIISK 4.30")
        if self.member.damage.heating.discarded and (size.below or outline.heated_top):
            sheet.assume(message("overlay.cast_on_sound_concrete"))
        if size.above and not self.faces.closed:
            sheet.assume(message("overlay.top_is_free"))

    def write_detailing(self, size: Addition, sheet: Sheet) -> None:
        self.detailing.write(sheet, size, self.thinnest)
        if size.stirrups and self.carries_shear:
            self.case.give_factor(sheet, "k_h", "stirrup_spacing_depths")
            source = "Textbook appendix 3"
            sheet.limit("most_spacing", "s_ad", "k_h*h_0", "mm", "shear.close", source)
        width = size.lower_width(self.outline) if self.is_beam else 0.0
        write_lap(sheet, self.case.factors, self.new.bond, size.thickest_bar, width)

    def strengthened_web(self, size: Addition, sheet: Sheet, web: Web, depth: float) -> Web:
        if size.bottom and not size.sides and (self.carries_shear or self._is_hogging_slab):
            sheet.assume(message("overlay.depth_for_shear"))
            # To the anchored bars, or steel would be added only to lower the resultant.
            depth = self.outline.h + size.below - size.bottom.axis - self.section(size).top
        if size.below and self._is_hogging_slab:
            old = self.beam.shear
            support = old.support_depth + size.below
            return write_overlaid_slab(sheet, old, self.new, web, span=depth, support=support)
        web = super().strengthened_web(size, sheet, web, depth)
        return casing.write_cased_web(sheet, self.new, web, size.stirrups) if size.stirrups else web

    def shear_depth(self, size: Addition, depth: float) -> float:
        """Over a support that hogs, concrete under the soffit deepens the compression zone."""
        if not (self.case.hogs and self.member.top):
            return super().shear_depth(size, depth)
        return min(depth, self.beam.shear.support_depth + size.below)

    def over_support(self, size: Addition) -> Section | None:
        return self.support.answered_by(size) if self.support else None

    def helps_in_shear(self, size: Addition) -> bool:
        is_overlay = size.bottom is not None and not size.sides
        if not is_overlay or self.beam.missing_for_shear:
            return False
        return self.beam.shear.lacks_only_bars or self._is_hogging_slab

    @property
    def _is_hogging_slab(self) -> bool:
        return bool(self.case.hogs and self.member.top) and self.beam.shear.is_solid_slab

    def read_size(self, parameters: Parameters) -> Addition:
        """Top bars and stirrups that are not given are the least that will do."""
        size = self._shape(reading.length(parameters, "thickness_mm"))
        if not self.faces.below:
            given = "bars" in parameters
            return size._replace(top=reading.row(parameters, "", size.above)) if given else size
        size = size._replace(bottom=reading.row(parameters, "", size.below))
        if size.above and "top_thickness_mm" in parameters:
            size = size._replace(above=reading.length(parameters, "top_thickness_mm"))
        if size.above and "top_bars" in parameters:
            size = size._replace(top=reading.row(parameters, "top_", size.above))
        if size.sides and "stirrups" in parameters:
            return size._replace(stirrups=reading.stirrups(parameters))
        return self._completed(size)

    def describe(self, size: Addition, sheet: Sheet) -> Description:
        main, fixings = size.rows[0], self._fixings(size)
        parameters: dict[str, float | int | str | bool] = {
            "thickness_mm": size.below or size.above,
            "bars": str(main.bars),
            "bar_axis_mm": main.axis,
            **self.new.parameters,
        }
        if size.bottom:
            parameters["gamma_far"] = sheet["gamma_far"]
        if size.bottom and size.top:
            parameters["top_thickness_mm"] = size.above
            parameters |= {"top_bars": str(size.top.bars), "top_bar_axis_mm": size.top.axis}
        if size.stirrups:
            parameters["stirrups"] = str(size.stirrups)
        for row, fixing in fixings.items():
            name = "link_spacing_mm" if row is size.bottom else "dowel_spacing_mm"
            parameters[name] = fixing.spacing
        parameters["lap_mm"] = sheet["l_lap"]
        text = message(
            self.faces.words,
            thickness=size.below or size.above,
            top_thickness=size.above,
            concrete=self.new.concrete.name,
            rebar=self.new.rebar.name,
            bars=main.bars.mark,
            top_bars=size.rows[-1].bars.mark,
            stirrups=size.stirrups.mark if size.stirrups else "",
        )
        amounts = quantities(size, self.outline, self.beam.span, fixings, ribs_of(self.case))
        return Description(parameters, text, amounts, size.below + size.above)

    def sketches(self, size: Addition, sheet: Sheet) -> tuple[Sketch, ...]:
        return (sketch(size, old_section(self.member), self.outline, self.new.rebar.name),)

    def _shape(self, thickness: float) -> Addition:
        """The concrete, and the least top bars that detailing and any hogging allow."""
        faces = self.faces
        below, sides = thickness * faces.below, thickness * faces.sides
        top = lightest_row(self.detailing.spaces(sides)[1]) if faces.above else None
        shape = Addition(below, thickness * faces.above, sides, None, top)
        if faces.closed and self.support:
            rows = options(self.detailing.spaces(sides)[1], thickness)
            return self.support.with_top_bars(shape, rows)
        return shape

    def _completed(self, size: Addition) -> Addition:
        """With stirrups, even where none are enough."""
        if not size.sides:
            return size
        least = casing.lightest_stirrups(self.case, size.sides, size.thinnest_bar)
        return self._with_stirrups(size) or size._replace(stirrups=least)

    def _with_stirrups(self, size: Addition) -> Addition | None:
        """None where no stirrups within the limits carry the shear."""
        if not size.sides:
            return size
        thickness, bar = size.sides, size.thinnest_bar
        if not self.carries_shear:
            return size._replace(stirrups=casing.lightest_stirrups(self.case, thickness, bar))
        if thickness not in self._stirrups:
            demand = self.beam.shear_force + self.weight.shear(size.area(self.outline))
            old = self.beam.shear
            self._stirrups[thickness] = casing.CasingStirrups(old, self.new, thickness, demand)
        section = self.section(size)
        depth = self.shear_depth(size, tension(section).depth - section.top)
        stirrups = self._stirrups[thickness].lightest(depth, bar)
        return size._replace(stirrups=stirrups) if stirrups else None

    def _with_bottom_bars(self, shape: Addition) -> Iterator[Addition]:
        outline = self.outline
        if self._is_hopeless(shape):
            return
        if rows := options(self.detailing.spaces(shape.sides)[0], shape.below):
            bottom, height = outline.h + shape.below, shape.height(outline)
            concrete, area = self.section(shape), shape.area(outline)
            for row in self.plausible_rows(concrete, bottom, height, area, rows):
                if size := self._with_stirrups(shape._replace(bottom=row)):
                    yield size

    def _is_hopeless(self, shape: Addition) -> bool:
        """Whether it falls short over a support or in shear, whatever its bottom bars."""
        if self.support and self.support.defeats(shape):
            return True
        if shape.sides or not self.carries_shear:
            return False
        sheet = Sheet(draft=True)
        self.new.write(sheet)
        web = self.beam.shear.give(sheet, held=True, tied=True)
        web = self.strengthened_web(shape, sheet, web, shape.height(self.outline))
        own = self.weight.shear(shape.area(self.outline))
        return shear_capacity(web) < NEARLY * (self.beam.shear_force + own)

    def _toppings(self, steps: Sequence[float]) -> Iterator[Addition]:
        """Concrete on top alone, where the old bars' force bounds the moment."""
        pull, unit = tension(self.old), self._shape(1.0)
        weight = self.weight.moment(unit.area(self.outline))

        def strong_enough(thickness: float) -> bool:
            section = counted(self.section(Addition(above=thickness, top=unit.top)))
            return bending_capacity(section) > NEARLY * (self.moment + weight * thickness)

        steps = [t for t in steps if pull.force * (pull.depth + t) >= self.moment + weight * t]
        # Where the thickest gains more than it weighs, the margin changes sign once on the way.
        if steps and not strong_enough(steps[0]) and strong_enough(steps[-1]):
            steps = steps[bisect_left(steps, True, 1, len(steps) - 1, key=strong_enough) :]
            return (Addition(above=thickness, top=unit.top) for thickness in steps)
        return (Addition(above=t, top=unit.top) for t in filter(strong_enough, steps))

    def _strongest(self, shape: Addition) -> Addition:
        if not self.faces.below:
            return shape
        space = self.detailing.spaces(shape.sides)[0]
        rows = options(space, shape.below)
        return self._completed(shape._replace(bottom=rows[-1].row if rows else lightest_row(space)))

    def _is_mesh(self, row: NewRow) -> bool:
        return row.bars.largest < self.case.factor("beam_least_compression_bar")

    def _top_layer(self, size: Addition, row: NewRow) -> Layer:
        depth, old = row.axis - size.above, self.member.top
        distance = (old.depth if old else 0.0) - depth
        far = far_factor(self.case, distance, size.height(self.outline))
        return self.new.layer(depth, row.bars.area, far)

    def _fixings(self, size: Addition) -> dict[NewRow, Fixings]:
        found = {}
        if size.bottom and self.welds_to_bars:
            found[size.bottom] = links(self.member, size.bottom, size.below)
        if size.top and not size.sides and not self._is_mesh(size.top):
            found[size.top] = dowels(self.case, size.top, size.above)
        return found
