"""What every repair shares that adds concrete and bars to a beam or slab in bending."""

import math
from abc import abstractmethod
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from operator import attrgetter

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.concrete.bending_lines import write_ductile_capacity
from shoreup.engine.members.concrete.materials import NewMaterials, assume_marked
from shoreup.engine.members.concrete.own_weight import OwnWeight
from shoreup.engine.members.concrete.shear_lines import write_deepened
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.repairs.beams.bar_rows import BarOption, NewRow, far_factor
from shoreup.engine.repairs.beams.bending_after import SUPPORT_MOMENT, write_hogging_after
from shoreup.engine.repairs.beams.shear_after import write_shear_after
from shoreup.engine.repairs.repair import Repair, Size
from shoreup.engine.sections.bending import bar_force_range, moment_capacity
from shoreup.engine.sections.section import Layer, Section
from shoreup.engine.sections.shear import Web
from shoreup.engine.worksheet.sheet import Sheet


class BendingRepair(Repair[Size]):
    """`old` is the old material that goes on working, after any welding."""

    # Whether it is sized for the shear too.
    carries_shear = False

    def __init__(self, case: Case, *, welds_to_bars: bool, on_formwork: bool) -> None:
        self.case = case
        self.beam = case.shared(Beam)
        if welds_to_bars and case.lacking("rebar"):
            self.beam.require("rebar")
        self.member = member = self.beam.bending.member
        self.moment = self.beam.moment
        self.weight = OwnWeight(case, self.beam.span)
        self.new = case.shared(NewMaterials)
        self.welds_to_bars, self.on_formwork = welds_to_bars, on_formwork
        self.old = self.beam.bending.held
        if welds_to_bars:
            member.allow_bar_welding()
            self.new.allow_welding()
            self.old = case.shared(_welded)

    @abstractmethod
    def section(self, size: Size) -> Section:
        """The strengthened section."""

    @abstractmethod
    def write_size(self, size: Size, sheet: Sheet) -> None:
        """What is added. Sets `A_c_ad`, the area of new concrete."""

    @abstractmethod
    def write_detailing(self, size: Size, sheet: Sheet) -> None: ...

    def strengthened_web(self, size: Size, sheet: Sheet, web: Web, depth: float) -> Web:
        """The old `web` with what the repair adds, for this effective depth in the span."""
        return write_deepened(sheet, web, self.shear_depth(size, depth))

    def shear_depth(self, size: Size, depth: float) -> float:
        """The effective depth in the span holds at a support only where that does not hog."""
        return min(depth, self.beam.shear.web.depth) if self.case.hogs else depth

    def over_support(self, size: Size) -> Section | None:
        """The section there, upside down, where this size answers for the hogging moment."""
        return None

    def helps_in_shear(self, size: Size) -> bool:
        """Whether this size adds to the web, though it was not chosen for the shear."""
        return False

    def check(self, size: Size, sheet: Sheet) -> None:
        self.beam.write_held_moment(sheet)
        sheet.heading("calc.heading_repair")
        self.new.write(sheet)
        self.write_size(size, sheet)
        self.weight.write_moment(sheet)
        self._write_conditions(sheet)
        sheet.heading("calc.heading_strength")
        write_ductile_capacity(sheet, self.section(size), "M_u")
        sheet.check("bending", "M_tot", "M_u", "N·mm", "beam.bending_check", "Textbook 3.1.2")
        depth = sheet["h_0"]
        sheet.heading("calc.heading_detailing")
        self.write_detailing(size, sheet)
        write_hogging_after(sheet, self.case, self.weight, self.over_support(size))
        write_shear_after(
            sheet,
            self.case,
            self.weight.shear_formula,
            lambda web: self.strengthened_web(size, sheet, web, depth),
            carries=self.carries_shear,
            helps=self.helps_in_shear(size),
        )

    def loading(self, size: Size, sheet: Sheet) -> StagedLoading:
        bending = self.beam.bending
        return StagedLoading(
            bending.member.original,
            bending.section,
            self.section(size),
            axial=0.0,
            moment=sheet["M_tot"],
            work_axial=0.0,
            work_moment=self._work_moment(sheet),
        )

    def support_loading(self, size: Size, sheet: Sheet) -> StagedLoading | None:
        if not (section := self.over_support(size)):
            return None
        hogging, whole = self.beam.hogging, sheet[SUPPORT_MOMENT]
        fresh = 0.0 if self.on_formwork else whole - hogging.moment
        work = self.case.load_ratio * hogging.moment + fresh
        return StagedLoading(hogging.built, hogging.section, section, 0.0, whole, 0.0, work)

    def tension_layer(self, depth: float, area: float, height: float) -> Layer:
        far = far_factor(self.case, depth - self.member.bottom.depth, height)
        return self.new.layer(depth, area, far)

    def write_far_factor(self, sheet: Sheet, depth: float, height: float) -> None:
        distance = abs(depth - self.member.bottom.depth)
        sheet.given("a_0", distance, "mm", "overlay.bar_distance", "geometry")
        factor = far_factor(self.case, distance, height)
        sheet.given("gamma_far", factor, "", "overlay.far_factor", "NIISK 4.40")

    def plausible_rows(
        self,
        concrete: Section,
        bottom: float,
        height: float,
        area: float,
        rows: Sequence[BarOption],
    ) -> Iterator[NewRow]:
        """Those of these rows, in order of area, that may make `concrete` strong enough.

        Their axes are measured up from `bottom`, and `area` is that of the new concrete.
        """
        moment = self.moment + self.weight.moment(area)
        unit = self.new.layer(0.0, 1.0)
        stress, old_depth = unit.tension * unit.factor, self.member.bottom.depth
        # The first has the thinnest bars, which lie nearest the face.
        lowest = rows[0].row.axis
        best = bar_force_range(concrete, bottom - lowest, unit.limit_ratio, moment)
        if best is None:
            return
        ranges: dict[float, tuple[float, float] | None] = {lowest: best}
        for option in rows[bisect_left(rows, best[0] / stress, key=attrgetter("area")) :]:
            axis = option.row.axis
            force = option.area * stress * far_factor(self.case, bottom - axis - old_depth, height)
            if not best[0] <= force <= best[1]:
                continue
            if axis not in ranges:
                ranges[axis] = bar_force_range(concrete, bottom - axis, unit.limit_ratio, moment)
            least, most = ranges[axis] or (math.inf, 0.0)
            if least <= force <= most:
                yield option.row

    @property
    def _capacity_during_work(self) -> float:
        return moment_capacity(self.old) if self.welds_to_bars else self.beam.bending.residual

    def _work_moment(self, sheet: Sheet) -> float:
        """Fresh concrete rests on the old member unless it is cast on propped formwork."""
        fresh = 0.0 if self.on_formwork else sheet["M_tot"] - self.moment
        return self.case.load_ratio * self.moment + fresh

    def _write_conditions(self, sheet: Sheet) -> None:
        sheet.assume(message("overlay.monolithic"))
        sheet.assume(message("overlay.whole_span"))
        if self.welds_to_bars:
            self.member.allow_bar_welding(sheet)
            assume_marked(sheet, self.member.rebar.name, self.new.rebar.name)
            self.case.give_factor(sheet, "k_weld", "weld_loss")
            share = self.case.settings.welded_share
            sheet.given("k_row", share, "", "overlay.welded_share", "settings")
            sheet.step(
                "k_s_weld", "1 - k_weld*k_row", "", "overlay.left_after_welding", "NIISK 4.18"
            )
        if self._work_moment(sheet) > self._capacity_during_work:
            most = math.floor(self._capacity_during_work / 1e5) / 10
            sheet.assume(message("overlay.prop_first", moment=most))


def _welded(case: Case) -> Section:
    bending = case.shared(Beam).bending
    return bending.member.welded(bending.held, bending.member.bottom)
