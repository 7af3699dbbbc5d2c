"""An overlay on top with new tension bars, over the supports of a span that hogs (NIISK 4.30).

Using the overlay of the tension zone upside down is our own reading.
"""

from bisect import bisect_left
from collections.abc import Iterator
from functools import partial
from itertools import starmap, takewhile

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.concrete.bending_lines import write_ductile_capacity
from shoreup.engine.members.concrete.materials import NewMaterials
from shoreup.engine.members.concrete.opening_lines import write_held_member
from shoreup.engine.members.concrete.own_weight import OwnWeight
from shoreup.engine.members.concrete.sketch import old_section
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.beams.addition import Addition, Fixings, quantities, sketch
from shoreup.engine.repairs.beams.bar_rows import (
    RowSpace,
    far_factor,
    lightest_row,
    options,
)
from shoreup.engine.repairs.beams.bending_after import write_bending_after
from shoreup.engine.repairs.beams.laps import write_lap
from shoreup.engine.repairs.beams.shear_after import write_shear_after
from shoreup.engine.repairs.beams.slab_web import write_overlaid_slab
from shoreup.engine.repairs.beams.thickness import thicknesses, write_thickness_limits
from shoreup.engine.repairs.repair import Description, Repair
from shoreup.engine.sections.bending import counted, moment_capacity, tension, yielding_share
from shoreup.engine.sections.section import Section
from shoreup.engine.sections.shear import Web
from shoreup.engine.worksheet.sheet import Sheet


class SupportOverlay(Repair[Addition]):
    """Its weight is taken along the whole span. Nothing is welded to the old bars."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.beam = case.shared(Beam)
        self.hogging = self.beam.hogging
        self.member, self.outline = self.hogging.member, self.hogging.member.outline
        if not self.hogging.held.strips:
            raise OutOfScopeError(message("overlay.nothing_to_build_on"))
        self.new = case.shared(NewMaterials)
        self.weight = OwnWeight(case, self.beam.span)
        self.space = RowSpace.of(case, self.outline.top_width, in_tension=True)._replace(ribs=1)
        is_beam = case.kind in BEAMS
        self.thinnest = "overlay_least_thickness" if is_beam else "topping_least_thickness"

    def sizes(self) -> Iterator[Addition]:
        """It is cast with any overlay in the span, so it is no thinner than that."""
        steps = thicknesses(self.case.factors, self.thinnest)
        for thickness in (t for t in steps if t >= self.case.other_repairs.above):
            rows = options(self.space, thickness)
            sizes = [Addition(above=thickness, top=option.row) for option in rows]
            yield from takewhile(
                self._is_ductile, sizes[bisect_left(sizes, True, key=self._bears) :]
            )
        if steps:
            rows = options(self.space, steps[-1])
            yield Addition(above=steps[-1], top=rows[-1].row if rows else lightest_row(self.space))

    def check(self, size: Addition, sheet: Sheet) -> None:
        [row] = size.rows
        write_held_member(sheet, self.member)
        self.hogging.write_demand(sheet)
        sheet.heading("calc.heading_repair")
        self.new.write(sheet)
        sheet.given("t", size.above, "mm", "overlay.thickness")
        sheet.given("A_c_ad", size.area(self.outline), "mm²", "overlay.concrete_area", "geometry")
        sheet.given("gamma_far", self._far_factor(size), "", "overlay.far_factor", "NIISK 4.40")
        self.weight.write_moment(sheet, hogging=True)
        sheet.assume(message("overlay.monolithic"))
        sheet.assume(message("hogging.overlay_runs_through"))
        if self.member.damage.heating.discarded:
            sheet.assume(message("overlay.cast_on_sound_concrete"))
        if self.case.other_repairs.below:
            sheet.assume(message("hogging.soffit_bears"))
        if self._work_moment(sheet) > self.hogging.residual:
            most = self.hogging.residual // 1e5 / 10
            sheet.assume(message("overlay.prop_first", moment=most))
        sheet.heading("calc.heading_strength")
        write_ductile_capacity(sheet, self._section(size), "M_u")
        sheet.check("hogging", "M_tot", "M_u", "N·mm", "hogging.check", "Textbook 3.1.2")
        sheet.heading("calc.heading_detailing")
        write_thickness_limits(sheet, self.case.factors, self.thinnest, "t")
        self.space.write_limits(sheet, "top", row, "t")
        write_lap(sheet, self.case.factors, self.new.bond, row.bars.largest, 0.0)
        self._write_reach(sheet)
        self._write_shear(size, sheet)
        if "bending" not in self.case.other_repairs.needs:
            write_bending_after(sheet, self.beam)

    def loading(self, size: Addition, sheet: Sheet) -> StagedLoading:
        sections = self.hogging.built, self.hogging.section, self._section(size)
        return StagedLoading(*sections, 0.0, sheet["M_tot"], 0.0, self._work_moment(sheet))

    def read_size(self, parameters: Parameters) -> Addition:
        thickness = reading.length(parameters, "thickness_mm")
        return Addition(above=thickness, top=reading.row(parameters, "", thickness))

    def describe(self, size: Addition, sheet: Sheet) -> Description:
        [row], factor = size.rows, self.case.factor
        along = factor("overlay_link_length")
        spacing, diameter = factor("overlay_link_spacing"), factor("overlay_link_diameter")
        dowels = Fixings(spacing, diameter, 2 * along + size.above, 0.0)
        parameters: dict[str, float | str] = {
            "thickness_mm": size.above,
            "bars": str(row.bars),
            "bar_axis_mm": row.axis,
            **self.new.parameters,
            "gamma_far": sheet["gamma_far"],
            "dowel_spacing_mm": spacing,
            "lap_mm": sheet["l_lap"],
        }
        length = None
        if self.beam.span:
            parameters["reach_mm"] = sheet["l_z"]
            length = sheet["l_z"] * (2 if self.case.is_cantilever else 4)
        text = message(
            "hogging.overlay",
            thickness=size.above,
            concrete=self.new.concrete.name,
            bars=row.bars.mark,
            rebar=self.new.rebar.name,
        )
        amounts = quantities(size, self.outline, length, {row: dowels})
        return Description(parameters, text, amounts, size.above)

    def sketches(self, size: Addition, sheet: Sheet) -> tuple[Sketch, ...]:
        return (sketch(size, old_section(self.member), self.outline, self.new.rebar.name),)

    def _section(self, size: Addition) -> Section:
        [row] = size.rows
        bars = self.new.layer(row.axis - size.above, row.bars.area, self._far_factor(size))
        with_soffit = size._replace(below=self.case.other_repairs.below)
        strips = tuple(starmap(self.new.strip, with_soffit.bands(self.outline)))
        return self.hogging.held.flipped().plus(strips, (bars,)).flipped()

    def _far_factor(self, size: Addition) -> float:
        distance = self.member.rows[-1].depth + size.above - size.rows[0].axis
        return far_factor(self.case, distance, size.height(self.outline))

    def _bears(self, size: Addition) -> bool:
        own = self.weight.support_moment(size.area(self.outline))
        return moment_capacity(self._section(size)) >= self.hogging.moment + own

    def _is_ductile(self, size: Addition) -> bool:
        return yielding_share(counted(self._section(size))) == 1

    def _work_moment(self, sheet: Sheet) -> float:
        """The fresh concrete rests on the old member."""
        return sheet["M_tot"] - (1 - self.case.load_ratio) * self.hogging.moment

    def _write_reach(self, sheet: Sheet) -> None:
        if not self.beam.span:
            return
        if self.case.is_cantilever:
            sheet.step("l_z", "max(L, l_lap)", "mm", "hogging.reach", "own reading")
            return
        self.case.give_factor(sheet, "k_z", "support_overlay_reach")
        reach = "min(10*ceil((k_z*L + l_lap)/10), L/2)"
        sheet.step("l_z", reach, "mm", "hogging.reach", "own reading")
        sheet.step("M_ad", "g*l_z**2/2", "N·mm", "hogging.span_moment", "statics")

    def _write_shear(self, size: Addition, sheet: Sheet) -> None:
        others = self.case.other_repairs
        terms = [self.weight.shear_formula] if self.beam.span else []
        if others.shear:
            sheet.given("Q_ad", others.shear, "N", "shear.repair_shear", "statics")
            terms.append("Q_ad")
        added = " + ".join(terms)
        if not self.beam.missing_for_shear and self.beam.shear.is_solid_slab:
            deepen = partial(self._overlaid_slab, size, sheet)
            is_sole = bool(others.cased)
            write_shear_after(sheet, self.case, added, deepen, carries=is_sole, helps=True)
        elif others.cased:
            sheet.heading("beam.heading_shear")
            self.beam.give_shear_force(sheet)
            sheet.given("Q_u", others.cased, "N", "hogging.cased_web", "Textbook 3.3.2")
            total = " + ".join(["Q", *terms])
            sheet.limit("shear", total, "Q_u", "N", "beam.shear_check", "Textbook 3.3.2")
        else:
            write_shear_after(sheet, self.case, added)

    def _overlaid_slab(self, size: Addition, sheet: Sheet, web: Web) -> Web:
        """Where the overlay ends the shear is under half, so it may double the depth at most."""
        section, old = self._section(size), self.beam.shear
        most = 2 * web.depth + self.case.other_repairs.below
        support = min(tension(section).depth - section.top, most)
        span = None if self.case.is_cantilever else self.member.bottom.depth + size.above
        return write_overlaid_slab(sheet, old, self.new, web, span=span, support=support)
