"""Hollow-core slabs made continuous by bars cast into their voids over the supports."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.concrete.bending_lines import write_residual_capacity
from shoreup.engine.members.concrete.materials import NewMaterials
from shoreup.engine.members.concrete.own_weight import OwnWeight
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.repairs.anchorage import write_anchorage
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.beams.bar_rows import bar_axis, cover
from shoreup.engine.repairs.beams.shear_after import LEFT, write_shear_after
from shoreup.engine.repairs.continuous import statics_lines
from shoreup.engine.repairs.continuous.sketches import elevation, support_section
from shoreup.engine.repairs.continuous.slab_row import COLUMNS, SlabRow
from shoreup.engine.repairs.continuous.support_lines import write_support_capacity
from shoreup.engine.repairs.repair import Description, Repair
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.materials import bar_diameters, steel_kg
from shoreup.engine.sections.section import Section
from shoreup.engine.worksheet.sheet import Sheet

# Bars are cut to these steps.
_REACH_STEP = 50


class VoidBars(NamedTuple):
    """One bar in each opened void, running `reach` to both sides of every inner support."""

    bars: Bars
    reach: float


class Continuity(Repair[VoidBars]):
    def __init__(self, case: Case) -> None:
        if case.kind != "hollow_core_slab":
            raise OutOfScopeError(message("continuity.hollow_core_only"))
        case.require_simple_span()
        self.case = case
        self.beam = case.shared(Beam)
        self.beam.require(*COLUMNS)
        self.bending = self.beam.bending
        self.member = self.bending.member
        if self.bending.residual <= 0:
            raise OutOfScopeError(message("continuity.span_carries_nothing"))
        self.new = case.shared(NewMaterials)
        self.row = SlabRow(case, self.beam.moment)
        self.void = case.number("void_mm")
        self.slot = min(case.factor("void_slot"), self.void)
        self.most_voids = math.ceil(case.number("voids") * case.factor("void_filled_share"))

    def sizes(self) -> Iterator[VoidBars]:
        """Concrete outweighs the bars, so the fewest voids come first."""
        factor = self.case.factor
        diameters = bar_diameters(
            factor("beam_least_tension_bar"), factor("continuity_thickest_bar")
        )
        counts = range(math.ceil(factor("continuity_fewest_voids")), self.most_voids + 1)
        rows = [Bars.of(count, diameter) for count in counts for diameter in diameters]
        # No lever arm is longer than the slab is deep.
        stress = self.new.rebar.rs * self.case.gamma_added
        least = -self.row.hogging.span.left / (stress * self.member.outline.h)
        plausible = [bars for bars in rows if bars.area >= least] or rows[-1:]
        # Support bars do not change the span's moment, so if it fails one size is enough to say so.
        if self.row.sagging.span.greatest_moment > self.bending.residual:
            plausible = plausible[-1:]
        return (VoidBars(bars, self._reach(bars)) for bars in plausible)

    def check(self, size: VoidBars, sheet: Sheet) -> None:
        self.beam.write_held_moment(sheet)
        self._write_repair(size, sheet)
        sheet.heading("continuity.heading_statics")
        statics_lines.write_loads(sheet, self.case, self.row)
        statics_lines.write_span_moment(sheet, self.row)
        statics_lines.write_support_moment(sheet, self.row)
        statics_lines.write_hogging_length(sheet, self.row)
        statics_lines.write_shear(sheet, self.row)
        self._check_span(sheet)
        sheet.heading("continuity.heading_support")
        write_support_capacity(sheet, self._support(size.bars).flipped())
        source = "Continuity formula 1"
        sheet.check("support", "M_sup", "M_u_sup", "N·mm", "continuity.support_check", source)
        sheet.limit("ductility", "x_y", "x_el", "mm", "continuity.bars_yield", "NIISK 4.29")
        self._check_detailing(size, sheet)
        write_shear_after(sheet, self.case, "max(Q_c, Q_max - Q) + g*min(l_bar, L/2)")
        if LEFT in sheet.values and sheet["Q_max"] > min(sheet["Q_u"], sheet["Q_strut"]):
            # Even with no shear force given, the statics of the row show a real one.
            sheet.values[LEFT] = True

    def read_size(self, parameters: Parameters) -> VoidBars:
        return VoidBars(reading.bars(parameters, "bars"), reading.length(parameters, "reach_mm"))

    def describe(self, size: VoidBars, sheet: Sheet) -> Description:
        bars, new = size.bars, self.new
        length = sum(end - start for start, end in self.row.stretches(size.reach))
        parameters: Parameters = {
            "bars": str(bars),
            "reach_mm": size.reach,
            "bar_axis_mm": self._axis(bars),
            **new.parameters,
        }
        text = message(
            "continuity.size", bars=self._mark(bars), reach=size.reach, concrete=new.concrete.name
        )
        quantities = Quantities(
            "member", sheet["A_c_ad"] * length / 1e9, steel_kg(bars.area * length)
        )
        return Description(parameters, text, quantities, 0.0)

    def sketches(self, size: VoidBars, sheet: Sheet) -> tuple[Sketch, ...]:
        bars, axis, mark = size.bars, self._axis(size.bars), self._mark(size.bars)
        return (
            support_section(self.member, bars, axis, self.slot, mark),
            elevation(self.row, self.member.outline.h, bars, axis, size.reach, mark),
        )

    def loading(self, size: VoidBars, sheet: Sheet) -> StagedLoading:
        """The span or the support, whichever is nearer to failure without `gamma_added`."""
        span = self.bending.section
        if sheet["M_tot"] / sheet["M_u"] >= sheet["gamma_ad"] * sheet["M_sup"] / sheet["M_u_sup"]:
            return StagedLoading(
                self.member.original, span, span, 0, sheet["M_tot"], 0, sheet["M_w"]
            )
        original, joint = self.member.original._replace(layers=()), span._replace(layers=())
        support = StagedLoading(original, joint, self._support(size.bars), 0, -sheet["M_sup"], 0, 0)
        return support._replace(work_share=sheet["M_w"] / sheet["M_u"])

    def _mark(self, bars: Bars) -> str:
        return f"{bars.mark} {self.new.rebar.name}"

    def _axis(self, bars: Bars) -> float:
        return bar_axis(max(cover(self.case), bars.largest), bars.largest)

    def _reach(self, bars: Bars) -> float:
        sheet = Sheet(draft=True)
        self.new.write(sheet)
        needed = self.row.longest_hogging.span.hogging_length
        needed += write_anchorage(sheet, self.new.bond, bars.largest)
        return _REACH_STEP * math.ceil(needed / _REACH_STEP)

    def _support(self, bars: Bars) -> Section:
        """The old bars end at the joint, so only the old concrete counts."""
        outline, old = self.member.outline, self.bending.held
        top, bottom, web = outline.bands()[1]
        width = (outline.b - web) * min(bars.count / self.case.number("voids"), 1.0)
        infill = self.new.strip(max(top, old.top), min(bottom, old.bottom), width)
        return Section(
            (*old.strips, infill), (self.new.layer(self._axis(bars), bars.area),), old.axis
        )

    def _write_repair(self, size: VoidBars, sheet: Sheet) -> None:
        sheet.heading("calc.heading_repair")
        self.new.write(sheet)
        bars = size.bars
        sheet.given("A_s_ad", bars.area, "mm²", message("continuity.bars", bars=bars.mark))
        sheet.given("n", bars.count, "", "continuity.voids_opened")
        sheet.given("l_bar", size.reach, "mm", "continuity.reach")
        sheet.given("D", self.void, "mm", "continuity.void", self.case.source("void_mm"))
        sheet.given("b_slot", self.slot, "mm", "continuity.slot", "own reading")
        area = "n*(pi*D**2/4 + b_slot*(h - D)/2)"
        sheet.step("A_c_ad", area, "mm²", "continuity.infill_area", "geometry")
        OwnWeight(self.case, self.beam.span).write_load(sheet)
        sheet.assume(message("continuity.row_alike"))
        sheet.assume(message("continuity.whole_row"))
        growth = math.ceil((self.row.reaction_growth - 1) * 100)
        sheet.assume(message("continuity.reactions_grow", percent=growth))
        if len(self.row.own) > 1:
            sheet.assume(message("continuity.worst_span", number=self.row.sagging.place + 1))

    def _check_span(self, sheet: Sheet) -> None:
        sheet.heading("continuity.heading_span")
        weight = "g*min(l_bar, L/2)**2/2"
        sheet.step("M_g", weight, "N·mm", "continuity.infill_moment", "statics")
        sheet.step("M_tot", "M_span + M_g", "N·mm", "overlay.total_moment", "statics")
        sheet.step("M_w", "k_work*M + M_g", "N·mm", "continuity.work_moment", "statics")
        self.bending.write_residual_strengths(sheet)
        write_residual_capacity(sheet, self.bending.section, "M_u")
        sheet.check("bending", "M_tot", "M_u", "N·mm", "continuity.span_check", "Textbook 3.1.2")
        sheet.check("work", "M_w", "M_u", "N·mm", "continuity.work_check", "Textbook 3.1.2")

    def _check_detailing(self, size: VoidBars, sheet: Sheet) -> None:
        sheet.heading("calc.heading_detailing")
        factor, end = self.case.factor, self.row.tightest_end.span
        write_anchorage(sheet, self.new.bond, size.bars.largest)
        sheet.given(
            "L_end", end.length, "mm", "continuity.end_span", self.case.source("row_spans_mm")
        )
        sheet.solved("l_end", end.hogging_length, "mm", "continuity.end_hogging", "statics")
        sheet.values.update(
            d_thin=size.bars.smallest,
            d_ad=size.bars.largest,
            d_min=factor("beam_least_tension_bar"),
            d_max=factor("continuity_thickest_bar"),
            n_min=factor("continuity_fewest_voids"),
            n_max=self.most_voids,
        )
        for name, lesser, greater, unit, title, source in (
            ("reach", "l_0 + l_an", "l_bar", "mm", "continuity.long_enough", "Continuity"),
            ("end_span", "l_end + l_an", "L_end", "mm", "continuity.anchored_in_end", "Continuity"),
            ("diameter", "d_min", "d_thin", "mm", "overlay.thick_enough", "NIISK 4.19, 4.20"),
            ("fit", "d_ad", "d_max", "mm", "continuity.thin_enough", "own reading"),
            ("count", "n_min", "n", "", "continuity.enough_voids", "own reading"),
            ("voids", "n", "n_max", "", "continuity.few_enough_voids", "NIISK 4.37, own reading"),
        ):
            sheet.limit(name, lesser, greater, unit, title, source)
