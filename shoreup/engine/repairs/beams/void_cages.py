"""Cages lowered into some voids of a hollow-core slab, and concreted (NIISK 4.37)."""

import math
from collections.abc import Iterator

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.sketch import filled_void, old_section, opened_voids
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Bar, Dimension, Label, Rod, Sketch
from shoreup.engine.repairs.anchorage import write_anchorage
from shoreup.engine.repairs.beams import casing, reading
from shoreup.engine.repairs.beams.bar_rows import BarOption, NewRow, bar_axis, cover
from shoreup.engine.repairs.beams.bending_repair import BendingRepair
from shoreup.engine.repairs.beams.shear_after import CARRIED
from shoreup.engine.repairs.repair import Description
from shoreup.engine.sections.bars import Bars, Stirrups, bar_area
from shoreup.engine.sections.materials import bar_diameters, steel_kg
from shoreup.engine.sections.section import Section
from shoreup.engine.sections.shear import Web
from shoreup.engine.worksheet.sheet import Sheet

_METRE = 1000.0


class VoidCages(BendingRepair[NewRow]):
    """A size is the main bars, one to each filled void, with their axis above the soffit.

    The lightest fills the fewest voids, and then has the thinnest bars. A slab that is short in
    shear gets more where they carry it, since no other calculated method can.
    """

    def __init__(self, case: Case) -> None:
        if case.kind != "hollow_core_slab":
            raise OutOfScopeError(message("overlay.hollow_core_only"))
        super().__init__(case, welds_to_bars=False, on_formwork=False)
        if not self.old.strips:
            raise OutOfScopeError(message("overlay.nothing_to_build_on"))
        self.outline = self.member.outline
        self.voids, self.diameter = int(case.number("voids")), case.number("void_mm")
        # From the soffit to a void, and from a void to the top.
        self.shell = (self.outline.h - self.diameter) / 2
        self.slot = min(case.factor("void_slot"), self.diameter)
        self.most = math.ceil(self.voids * case.factor("void_filled_share"))
        self.fewest_for_shear = max(math.ceil(self.voids * case.factor("void_shear_share")), 1)

    def sizes(self) -> Iterator[NewRow]:
        if self._is_short_in_shear():
            yield from filter(self._carries_shear, self._plausible(self.fewest_for_shear))
        yield from self._plausible(1)
        yield from (option.row for option in self._options(self.most)[-1:])

    def section(self, size: NewRow) -> Section:
        h = self.outline.h
        bars = self.tension_layer(h - size.axis, size.bars.area, h)
        return self._filled(size.bars.count).plus(layers=(bars,))

    def write_size(self, size: NewRow, sheet: Sheet) -> None:
        sheet.given("n", size.bars.count, "", "overlay.filled_voids")
        sheet.given("D", self.diameter, "mm", "overlay.void_diameter", self.case.source("void_mm"))
        sheet.given("b_slot", self.slot, "mm", "overlay.slot", "own reading")
        sheet.given(
            "A_c_ad", self._area(size.bars.count), "mm²", "overlay.concrete_area", "geometry"
        )
        self.write_far_factor(sheet, self.outline.h - size.axis, self.outline.h)

    def write_detailing(self, size: NewRow, sheet: Sheet) -> None:
        sheet.note(message("overlay.bottom_row", bars=size.bars.mark))
        sheet.given("d_ad", size.bars.largest, "mm", "overlay.bar_diameter")
        sheet.given("a_ad", size.axis, "mm", "calc.face_to_axis")
        sheet.given("c_min", cover(self.case), "mm", "overlay.cover", "own reading")
        self.case.give_factor(sheet, "d_min", "beam_least_tension_bar")
        sheet.values.update(n_max=self.most, d_thin=size.bars.smallest)
        lowest = "(h - D)/2 + max(c_min, d_ad) + d_ad/2"
        sheet.limit(
            "voids", "n", "n_max", "", "overlay.few_enough_voids", "NIISK 4.37, own reading"
        )
        sheet.limit("diameter", "d_min", "d_thin", "mm", "overlay.thick_enough", "NIISK 4.19")
        self.case.give_factor(sheet, "d_max", "void_cage_bar")
        sheet.limit("thickest", "d_ad", "d_max", "mm", "overlay.thin_enough", "Textbook appendix 3")
        sheet.limit("cover", lowest, "a_ad", "mm", "overlay.covered", "own reading")
        sheet.limit("room", "a_ad", "h/2", "mm", "overlay.inside_void", "geometry")
        write_anchorage(sheet, self.new.bond, size.bars.largest)

    def helps_in_shear(self, size: NewRow) -> bool:
        return size.bars.count >= self.fewest_for_shear

    def strengthened_web(self, size: NewRow, sheet: Sheet, web: Web, depth: float) -> Web:
        """Each filled void counts as a rib as wide as its slot, if no web is far from one."""
        if not self.helps_in_shear(size):
            note = message("overlay.too_few_cages", least=self.fewest_for_shear)
            sheet.note(note, "own reading")
            sheet.assume(note)
            return web
        sheet.assume(message("overlay.cages_spread"))
        stirrups: Stirrups | None = self._stirrups(size)
        if stirrups and stirrups.spacing > self._widest_spacing(size):
            sheet.note("overlay.cage_stirrups_left_out", "Textbook appendix 3")
            stirrups = None
        web = super().strengthened_web(size, sheet, web, depth)
        return casing.write_cased_web(sheet, self.new, web, stirrups, "n*b_slot")

    def read_size(self, parameters: Parameters) -> NewRow:
        size = NewRow(reading.bars(parameters, "bars"), reading.length(parameters, "bar_axis_mm"))
        if size.bars.count > self.voids:
            raise ValueError("bars")
        if size.axis > self.outline.h / 2:
            raise ValueError("bar_axis_mm")
        return size

    def describe(self, size: NewRow, sheet: Sheet) -> Description:
        count, stirrups = size.bars.count, self._stirrups(size)
        hangers = Bars.of(count, self.case.factor("overlay_link_diameter"))
        parameters = {
            "filled_voids": count,
            "bars": str(size.bars),
            "bar_axis_mm": size.axis,
            "top_bars": str(hangers),
            "stirrups": str(stirrups),
            "gamma_far": sheet["gamma_far"],
            **self.new.parameters,
        }
        text = message(
            "overlay.void_cages",
            voids=count,
            concrete=self.new.concrete.name,
            bars=size.bars.mark,
            stirrups=stirrups.mark,
            rebar=self.new.rebar.name,
        )
        run = self.beam.span or _METRE
        steel = (
            size.bars.area + hangers.area + stirrups.legs.area * self.diameter / stirrups.spacing
        )
        amounts = Quantities(
            "member" if self.beam.span else "metre",
            concrete_m3=(self._area(count) + count * self.slot * self.shell) * run / 1e9,
            bars_kg=steel_kg(steel * run),
        )
        return Description(parameters, text, amounts, 0.0)

    def sketches(self, size: NewRow, sheet: Sheet) -> tuple[Sketch, ...]:
        old, h, count = old_section(self.member), self.outline.h, size.bars.count
        places = [x for x, _ in opened_voids(self.member, count)]
        low, high = h - size.axis, self.shell
        hanger, leg = self.case.factor("overlay_link_diameter"), self._stirrups(size).legs.largest
        shapes, bars, rods = list(old.shapes), list(old.bars), []
        for x in places:
            shapes += filled_void(x, h / 2, self.diameter, self.slot)
            bars += [Bar("new", (x, low), size.bars.largest), Bar("new", (x, high), hanger)]
            rods.append(Rod("new", ((x, high), (x, low)), leg))
        dimensions = (*old.dimensions, Dimension("right", low, h))
        labels = (*old.labels, Label((places[-1], low), f"{size.bars.mark} {self.new.rebar.name}"))
        return (Sketch("section", tuple(shapes), tuple(bars), tuple(rods), dimensions, labels),)

    def _plausible(self, fewest: int) -> Iterator[NewRow]:
        h = self.outline.h
        for count in range(fewest, self.most + 1):
            if rows := self._options(count):
                yield from self.plausible_rows(self._filled(count), h, h, self._area(count), rows)

    def _is_short_in_shear(self) -> bool:
        """With the weight of one filled void."""
        beam = self.beam
        if "shear" not in self.case.other_repairs.needs or beam.missing_for_shear:
            return False
        return beam.shear_force + self.weight.shear(self._area(1)) > beam.shear.residual

    def _carries_shear(self, size: NewRow) -> bool:
        sheet = Sheet(draft=True)
        self.check(size, sheet)
        return CARRIED in sheet.values

    def _options(self, count: int) -> list[BarOption]:
        found = []
        factor = self.case.factor
        for diameter in bar_diameters(factor("beam_least_tension_bar"), factor("void_cage_bar")):
            axis = bar_axis(self.shell + max(cover(self.case), diameter), diameter)
            if axis <= self.outline.h / 2:
                bars = Bars.of(count, diameter)
                found.append(BarOption(bars.area, NewRow(bars, axis), self.diameter))
        return found

    def _area(self, count: int) -> float:
        """The voids alone, since the concrete in the slots only takes the place of old."""
        return count * bar_area(self.diameter)

    def _filled(self, count: int) -> Section:
        """The slots are cut out of the top flange and cast again with the voids."""
        upper, lower = self.outline.bands()[1][:2]
        cut = count * self.slot
        old = tuple(
            strip._replace(width=strip.width * (1 - cut / self.outline.b))
            if strip.bottom <= upper
            else strip
            for strip in self.old.strips
        )
        filling = self.new.strip(upper, lower, self._area(count) / (lower - upper))
        return self.old._replace(strips=(*old, self.new.strip(0.0, upper, cut), filling))

    def _stirrups(self, size: NewRow) -> Stirrups:
        """One leg to each cage."""
        legs = Bars.of(size.bars.count, self.case.factor("void_cage_stirrup"))
        whole = casing.SPACING_STEP * (self._widest_spacing(size) // casing.SPACING_STEP)
        closest = max(self.case.factor("stirrup_least_spacing"), casing.SPACING_STEP)
        return Stirrups(legs, max(whole, closest))

    def _widest_spacing(self, size: NewRow) -> float:
        """Of stirrups that work."""
        factor = self.case.factor
        depth = min(self.outline.h - size.axis, self.member.bottom.depth)
        return min(factor("stirrup_spacing_depths") * depth, factor("stirrup_most_spacing"))
