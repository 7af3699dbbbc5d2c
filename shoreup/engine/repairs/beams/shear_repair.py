"""What every repair shares that adds stirrups at the supports of a beam."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.concrete.beam_web import OldWeb
from shoreup.engine.members.concrete.shear_lines import check_shear, write_shear_capacity
from shoreup.engine.repairs.beams.addition import Addition
from shoreup.engine.repairs.beams.bending_after import write_bending_after
from shoreup.engine.repairs.beams.casing import SPACING_STEP
from shoreup.engine.repairs.repair import NEARLY, Repair, Size
from shoreup.engine.sections.shear import Web, projections, shear_capacity
from shoreup.engine.worksheet.sheet import Sheet

# The needs whose repair answers for the moment.
_GIVE_BENDING = frozenset({"bending", "capacity"})


class ShearRepair(Repair[Size]):
    """The effective depth stays that of the old bars."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.beam = case.shared(Beam)
        self.beam.require(*OldWeb.columns(case))
        self.old = self.beam.shear
        self.member = self.old.member
        self.demand = self.beam.shear_force
        # What the stirrups go round: the member with any overlay.
        bare, added = self.member.outline, case.other_repairs.depth
        self.outline = replace(bare, h=bare.h + added) if added else bare

    @property
    def overlay(self) -> Addition:
        other_repairs = self.case.other_repairs
        return Addition(other_repairs.below, other_repairs.above)

    @abstractmethod
    def write_size(self, size: Size, sheet: Sheet, web: Web) -> Web:
        """What is added, and the web with it. Sets `s_ad` and `Q_tot`."""

    @abstractmethod
    def write_detailing(self, size: Size, sheet: Sheet) -> None:
        """Sets `M_ad` where the repair's weight adds to the moment."""

    @abstractmethod
    def stirrups_of(self, size: Size) -> tuple[float, float]:
        """The working area of one stirrup, and the spacing."""

    def check(self, size: Size, sheet: Sheet) -> None:
        self.beam.write_shear_force(sheet)
        sheet.heading("shear.heading_old_web")
        web = self.old.give(sheet, held=True)
        sheet.heading("calc.heading_repair")
        web = self.write_size(size, sheet, web)
        sheet.heading("calc.heading_strength")
        write_shear_capacity(sheet, self.case.factors, web)
        check_shear(sheet, "Q_tot")
        sheet.heading("calc.heading_detailing")
        self._write_spacing_limits(sheet, web.depth)
        self.write_detailing(size, sheet)
        if _GIVE_BENDING.isdisjoint(self.case.other_repairs.needs):
            write_bending_after(sheet, self.beam)

    def write_total(self, sheet: Sheet, weight: str = "") -> None:
        """Set `Q_tot`, with the formula of this repair's own weight and any repair in bending."""
        terms = ["Q", weight] if weight else ["Q"]
        if added := self.case.other_repairs.shear:
            sheet.given("Q_ad", added, "N", "shear.repair_shear", "statics")
            terms.append("Q_ad")
        sheet.step("Q_tot", " + ".join(terms), "N", "beam.total_shear", "statics")

    def spacings(self, widest: float) -> range:
        """Whole steps within the limits on working stirrups, and at least the closest."""
        factor = self.case.factor
        widest = min(
            widest,
            factor("stirrup_most_spacing"),
            factor("stirrup_spacing_depths") * self.old.web.depth,
        )
        closest = max(int(factor("stirrup_least_spacing")), SPACING_STEP)
        return range(closest, max(closest, int(widest)) + 1, SPACING_STEP)

    def strong_enough(self, sizes: Sequence[Size]) -> Iterator[Size]:
        """Those that carry the shear, of sizes that differ in their stirrups alone."""
        sheet = Sheet(draft=True)
        sheet.values["Q"] = self.demand
        old = self.old.give(sheet, held=True)
        web = self.write_size(sizes[0], sheet, old)
        area, spacing = self.stirrups_of(sizes[0])
        stress = (web.stirrups - old.stirrups) * spacing / area
        for size in sizes:
            area, spacing = self.stirrups_of(size)
            tried = web.with_stirrups(old.stirrups + stress * area / spacing, spacing, web.depth)
            if shear_capacity(tried) >= NEARLY * sheet["Q_tot"]:
                yield size

    def write_zone(self, sheet: Sheet, lap: str = "") -> None:
        """Set `l_z`, the strengthened length at each support, where the span is known."""
        span = self.beam.span
        sheet.assume(message("shear.zone_assumed"))
        if span is None:
            sheet.ask("span_mm", message("shear.ask_span"))
            return
        sheet.given("L", span, "mm", "overlay.span", self.case.source("span_mm"))
        if self.case.is_cantilever:
            sheet.assume(message("hogging.whole_cantilever"))
            sheet.step("l_z", "L/2", "mm", "hogging.from_each_end", "own reading")
            return
        if self.case.kind == "crane_beam":
            sheet.step("l_z", "L/2", "mm", "shear.whole_span", "own reading")
            return
        self.case.give_factor(sheet, "k_z", "shear_zone")
        sheet.given("Q_0", self.old.residual, "N", "shear.residual", "Textbook 3.3.2")
        sheet.values["h_0"] = self.old.web.depth
        sheet.values["Q_ad"] = added = self.case.other_repairs.shear
        force = "(Q + Q_ad)" if added else "Q"
        reach = "5*L/8" if self.case.hogs else "L/2"
        overloaded = f"{reach}*(1 - Q_0/{force})" if self.demand else "0"
        needed = f"max(k_z*L, {overloaded}, {projections()[1]:g}*h_0){lap and ' + ' + lap}"
        zone = f"min(L/2, {SPACING_STEP}*ceil(({needed})/{SPACING_STEP}))"
        sheet.step("l_z", zone, "mm", "shear.zone", "Textbook 3.3.2, own reading")

    def _write_spacing_limits(self, sheet: Sheet, depth: float) -> None:
        case, source = self.case, "Textbook appendix 3"
        sheet.values["h_0"] = depth
        case.give_factor(sheet, "k_h", "stirrup_spacing_depths")
        case.give_factor(sheet, "s_top", "stirrup_most_spacing")
        case.give_factor(sheet, "s_min", "stirrup_least_spacing")
        sheet.limit("most_spacing", "s_ad", "min(k_h*h_0, s_top)", "mm", "shear.close", source)
        sheet.limit("least_spacing", "s_min", "s_ad", "mm", "shear.apart", "own reading")
