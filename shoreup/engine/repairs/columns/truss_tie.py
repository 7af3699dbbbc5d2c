"""Prestressed rods beside a concrete truss member in tension (NIISK 4.87-4.96)."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.axial_strength import AXIAL_SLENDERNESS, phi_row
from shoreup.engine.members.concrete.materials import new_rebar
from shoreup.engine.members.concrete.opening_lines import assume_held
from shoreup.engine.members.concrete.sketch import old_section, with_additions
from shoreup.engine.members.concrete.truss_member import TensionMember
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Bar, Dimension, Label, Rod, Sketch, rectangle
from shoreup.engine.repairs.columns.detailing import read_number
from shoreup.engine.repairs.repair import Description, Repair
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.limit_forces import squash_load
from shoreup.engine.sections.materials import bar_diameters, steel_kg
from shoreup.engine.sections.tables import material_tables
from shoreup.engine.worksheet.sheet import Sheet

# Rods come in equal numbers on the two sides, so that they pull on the axis.
_COUNTS = (2, 4, 6, 8)
# The length that is drawn where the real one is not known, in depths of the member.
_DRAWN_DEPTHS = 8


class _Threads(NamedTuple):
    diameters: tuple[int, ...]


class TrussTieSize(NamedTuple):
    bars: Bars
    prestress: float


class TrussTie(Repair[TrussTieSize]):
    def __init__(self, case: Case) -> None:
        self.case = case
        self.member = case.shared(TensionMember)
        self.rebar = new_rebar(case)
        self.span = case.optional_number("span_mm")
        self.least_prestress = case.factor("truss_tie_least_prestress") * self.rebar.rs

    def sizes(self) -> Iterator[TrussTieSize]:
        factor, member = self.case.factor, self.member
        rods = _rods(factor("truss_tie_least_bar"), factor("truss_tie_most_bar"))
        short = member.force - member.held_capacity
        enough = [r for r in rods if r.area * self.rebar.rs * factor("truss_tie_factor") >= short]
        for bars in enough or rods[-1:]:
            yield TrussTieSize(bars, self.least_prestress)

    def check(self, size: TrussTieSize, sheet: Sheet) -> None:
        self.member.write(sheet)
        sheet.heading("calc.heading_repair")
        sheet.given("A_t", size.bars.area, "mm²", message("truss.rods", bars=size.bars.mark))
        source = "settings" if self.case.settings.rs_mpa else material_tables().rebar.source
        title = message("calc.new_rebar_class", name=self.rebar.name)
        sheet.given("R_t", self.rebar.rs, "MPa", title, source)
        self.case.give_factor(sheet, "m", "truss_tie_factor")
        sheet.step("N_u", "N_old + m*R_t*A_t", "N", "truss.capacity", "NIISK 4.26, 4.87")
        sheet.check("tension", "N", "N_u", "N", "truss.check", "NIISK 4.87")
        self._write_tensioning(size, sheet)
        self._write_limits(size, sheet)
        sheet.note("truss.fittings", "NIISK 4.90-4.95")
        sheet.assume(message("truss.anchors"))

    def read_size(self, parameters: Parameters) -> TrussTieSize:
        try:
            bars = Bars.parse(str(parameters["bars"]))
        except ValueError:
            raise ValueError("bars") from None
        is_real = len(bars.groups) == 1 and bars.largest in bar_diameters()
        if not is_real or bars.count < 2 or bars.count % 2:
            raise ValueError("bars")
        return TrussTieSize(bars, read_number(parameters, "prestress_mpa", self.least_prestress))

    def describe(self, size: TrussTieSize, sheet: Sheet) -> Description:
        parameters: dict[str, float | str] = {
            "bars": str(size.bars),
            "rebar": self.rebar.name,
            "prestress_mpa": round(size.prestress, 6),
            "thread_mm": sheet["d_M"],
        }
        if self.span:
            parameters["elongation_mm"] = round(sheet["Delta_L"], 1)
        text = message(
            "truss.tie",
            bars=size.bars.mark,
            rebar=self.rebar.name,
            prestress=size.prestress,
            thread=sheet["d_M"],
        )
        steel = steel_kg(size.bars.area * (self.span or 1000.0))
        quantities = Quantities("member" if self.span else "metre", bars_kg=steel)
        return Description(parameters, text, quantities, 2 * sheet["d_M"])

    def sketches(self, size: TrussTieSize, sheet: Sheet) -> tuple[Sketch, ...]:
        outline, diameter = self.member.concrete.outline, size.bars.largest
        h, x, each = outline.h, outline.b / 2 + sheet["d_M"], size.bars.count // 2
        depths = [h * (i + 0.5) / each for i in range(each)]
        mark = f"{size.bars.mark} {self.rebar.name}"
        rods = tuple(Bar("new", (side, y), diameter) for y in depths for side in (-x, x))
        added = Sketch("section", (), rods, labels=(Label((x, depths[0]), mark),))
        length, plate = self.span or _DRAWN_DEPTHS * h, sheet["d_M"]
        elevation = Sketch(
            "elevation",
            (
                rectangle("old", 0, 0, length, h),
                rectangle("new_steel", -plate, -plate, 0, h + plate),
                rectangle("new_steel", length, -plate, length + plate, h + plate),
            ),
            rods=tuple(
                Rod("new", ((-3 * plate, y), (length + 3 * plate, y)), diameter) for y in depths
            ),
            dimensions=(Dimension("bottom", 0, length),) if self.span else (),
            labels=(Label((0.75 * length, depths[0]), mark),),
        )
        return with_additions(old_section(self.member.concrete), added), elevation

    def _write_tensioning(self, size: TrussTieSize, sheet: Sheet) -> None:
        sheet.given("sigma_0", size.prestress, "MPa", "truss.prestress")
        self.case.give_factor(sheet, "k_0", "truss_tie_least_prestress")
        source = "NIISK 4.96"
        sheet.limit("least_prestress", "k_0*R_t", "sigma_0", "MPa", "angles.limit_slack", source)
        sheet.limit("most_prestress", "sigma_0", "R_t", "MPa", "angles.limit_tight", "statics")
        sheet.step("P", "sigma_0*A_t", "N", "truss.pull", "statics")
        self._write_reaction(sheet)
        if self.span is None:
            sheet.ask("span_mm", message("truss.ask_length"))
            return
        sheet.given("l", self.span, "mm", "column.length", self.case.source("span_mm"))
        stretch = f"sigma_0*l/{self.rebar.modulus:g}"
        sheet.step("Delta_L", stretch, "mm", "truss.elongation", source)

    def _write_reaction(self, sheet: Sheet) -> None:
        """The rods' whole pull may compress the old member: props or a lighter load relieve it."""
        concrete = self.member.concrete
        section = concrete.held(self.member.section)
        if not section.strips:
            sheet.assume(message("truss.prop_first"))
            return
        if concrete.is_capped:
            assume_held(sheet, concrete)
        sheet.given("N_sq", squash_load(section), "N", "column.squash_load", "statics")
        self.case.give_factor(sheet, "phi", f"{phi_row(section)}_{AXIAL_SLENDERNESS}")
        capacity = "phi*N_sq"
        if min(sheet["b"], sheet["h"]) <= self.case.factor("column_small_side"):
            self.case.give_factor(sheet, "m_c", "column_small_factor")
            capacity = f"m_c*{capacity}"
        if self.member.bow:
            sheet.values["f_0"] = self.member.bow
            capacity += "/(1 + 6*f_0/min(b, h))"
            sheet.assume(message("truss.rods_straight"))
        sheet.limit("reaction", "P", capacity, "N", "truss.reaction", "own reading")
        sheet.assume(message("truss.spacers"))

    def _write_limits(self, size: TrussTieSize, sheet: Sheet) -> None:
        sheet.heading("calc.heading_detailing")
        diameter = sheet.given("d", size.bars.largest, "mm", "truss.diameter")
        sheet.given("n", size.bars.count, "", "column.bar_count")
        self.case.give_factor(sheet, "d_min", "truss_tie_least_bar")
        self.case.give_factor(sheet, "d_max", "truss_tie_most_bar")
        sheet.limit("least_bar", "d_min", "d", "mm", "column.limit_bar", "NIISK 4.88")
        sheet.limit("most_bar", "d", "d_max", "mm", "truss.limit_thickest", "NIISK 4.88")
        least = diameter + self.case.give_factor(sheet, "Delta_d", "truss_tie_thread_excess")
        threads = checked("threads", _Threads).diameters
        thread = next((m for m in threads if m >= least), least)
        sheet.given("d_M", thread, "mm", "truss.thread", "NIISK 4.89")
        # A nut measures under two diameters across its corners.
        sheet.limit("nuts_fit", "n*d_M", "h", "mm", "truss.limit_nuts", "own reading")


@cache
def _rods(least: float, most: float) -> list[Bars]:
    found = (Bars.of(count, d) for count in _COUNTS for d in bar_diameters(least, most))
    return sorted(found, key=lambda bars: bars.area)
