"""Boards from support to support, which share the load with the beam by their stiffness."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.members.timber import strength
from shoreup.engine.members.timber.tables import tables
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Dimension, Label, Sketch, rectangle
from shoreup.engine.repairs.repair import Description
from shoreup.engine.repairs.timber.boards import (
    SPACING,
    BoltedBoards,
    read_boards,
    read_count,
    washer,
)
from shoreup.engine.worksheet.sheet import Sheet


class SidePlateSize(NamedTuple):
    thickness: float
    diameter: float
    bolts: int


class SidePlates(BoltedBoards[SidePlateSize]):
    def __init__(self, case: Case) -> None:
        super().__init__(case)
        self.member.require("span_mm", at_supports=True)
        left = self.member.residual
        self.decayed = case.optional_number("damaged_length_mm") or 0.0
        if not left["M_ult"] * left["Q_ult"] or self.decayed >= left["L"]:
            raise OutOfScopeError(message("timber.nothing_to_plate"))

    def sizes(self) -> Iterator[SidePlateSize]:
        """For each thickness, each diameter with the fewest bolts that it needs."""
        sheet = Sheet(draft=True)
        self.member.write(sheet, moment=True, shear=True)
        fewest = max(math.ceil(sheet["L"] / self.case.factor("timber_bolts_most_spacing")), 2)
        for thickness in tables().board_thicknesses:
            self._write_shares(sheet, thickness)
            found = []
            for diameter in tables().across_grain:
                needed = math.ceil(sheet["F"] / self.write_bolt(sheet, diameter, "b"))
                needed = math.ceil(needed / (1 - self.decayed / sheet["L"]))
                found.append(SidePlateSize(thickness, diameter, max(needed, fewest)))
            yield from sorted(found, key=lambda size: size.bolts * size.diameter**2)

    def check(self, size: SidePlateSize, sheet: Sheet) -> None:
        self.member.write(sheet, moment=True, shear=True)
        self._write_shares(sheet, size.thickness)
        self.write_bolt(sheet, size.diameter, "b")
        sheet.given("n", size.bolts, "", "timber.bolt_count")
        holding = "n"
        if self.decayed:
            source = self.case.source("damaged_length_mm")
            sheet.given("a", self.decayed, "mm", "timber.damaged_length", source)
            sheet.step("n_s", "n - ceil(n*a/L)", "", "timber.sound_bolts", "geometry")
            holding = "n_s"
        sheet.heading("calc.heading_strength")
        strength.write_bending(sheet)
        strength.write_shear(sheet)
        bending, shear = strength.BENDING, strength.SHEAR
        sheet.check("bending", "(1 - rho)*M", "M_ult", "N·mm", "timber.check_bending", bending)
        sheet.check("shear", "(1 - rho)*Q", "Q_ult", "N", "timber.check_shear", shear)
        sheet.check("board_bending", "rho*M", "M_p", "N·mm", "timber.check_board_bending", bending)
        sheet.check("board_shear", "rho*Q", "Q_p", "N", "timber.check_board_shear", shear)
        sheet.check("bolts", "F", f"{holding}*T", "N", "timber.check_bolts", "statics")
        if "m_knm" in self.case.facts:
            strength.check_sag(sheet, self.case, "(B + B_p)")
        if self.member.force:
            sheet.assume(message("timber.force_on_old"))
        sheet.heading("calc.heading_detailing")
        self.case.give_factor(sheet, "s_max", "timber_bolts_most_spacing")
        sheet.step("s", "L/n", "mm", "timber.bolt_spacing", "geometry")
        sheet.limit("most_spacing", "s", "s_max", "mm", "timber.bolt_spacing", "own reading")
        sheet.limit("bolts_fit", "(n + 1)*n_a*d", "L", "mm", "timber.bolts_fit", SPACING)
        # No bolt counts in an end whose length is known to be decayed.
        depth = "h" if self.decayed else "h_v"
        sheet.limit("edges", "2*n_e*d", depth, "mm", "timber.bolt_edges", SPACING)

    def read_size(self, parameters: Parameters) -> SidePlateSize:
        return SidePlateSize(*read_boards(parameters), read_count(parameters, "bolt_count"))

    def describe(self, size: SidePlateSize, sheet: Sheet) -> Description:
        parameters: Parameters = {
            "plate_thickness_mm": size.thickness,
            "bolt_diameter_mm": size.diameter,
            "bolt_count": size.bolts,
        }
        boards, bolts = _marks(size, sheet)
        text = message("timber.side_plates", boards=boards, bolts=bolts, apart=round(sheet["s"]))
        quantities = self.quantities(size.thickness, sheet["L"], size.bolts)
        return Description(parameters, text, quantities, 0.0)

    def sketches(self, size: SidePlateSize, sheet: Sheet) -> tuple[Sketch, ...]:
        span, depth = sheet["L"], sheet["h_0"]
        _, top, _, bottom = self.sound_wood(sheet)
        level, end = (top + bottom) / 2, max(sheet["s"] / 2, sheet["n_a"] * size.diameter)
        gap = (span - 2 * end) / max(size.bolts - 1, 1)
        places = [end + i * gap for i in range(size.bolts)]
        boards, bolts = _marks(size, sheet)
        elevation = Sketch(
            "elevation",
            (
                rectangle("new_timber", 0, 0, span, depth),
                *(washer((x, level), size.diameter) for x in places),
            ),
            dimensions=(
                Dimension("left", 0, depth),
                Dimension("top", 0, end),
                Dimension("top", end, end + gap),
                Dimension("bottom", 0, span),
            ),
            labels=(Label((places[-1], level), bolts),),
        )
        return self.section(sheet, [level], boards, bolts), elevation

    def _write_shares(self, sheet: Sheet, thickness: float) -> None:
        self.write_boards(sheet, thickness)
        strength.write_stiffness(sheet)
        sheet.step("B_p", "E_0*2*t*h_0**3/12", "N·mm²", "timber.boards_stiffness", "statics")
        sheet.step("rho", "B_p/(B + B_p)", "", "timber.boards_share", "statics")
        sheet.step("F", "rho*8*M/L", "N", "timber.load_on_bolts", "statics")


def _marks(size: SidePlateSize, sheet: Sheet) -> tuple[str, str]:
    return f"2 × {size.thickness:g}×{sheet['h_0']:g}", f"{size.bolts}Ø{size.diameter:g}"
