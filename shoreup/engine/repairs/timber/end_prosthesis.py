"""Boards that take the place of a decayed end, held by two groups of bolts in the sound wood."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import ByDetailError, MissingDataError, OutOfScopeError
from shoreup.engine.members.survey_rows import rows_of
from shoreup.engine.members.timber import strength
from shoreup.engine.members.timber.tables import tables
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Dimension, Isoline, Label, Sketch, rectangle
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.repair import Description
from shoreup.engine.repairs.timber.boards import (
    SPACING,
    BoltedBoards,
    read_boards,
    read_count,
    washer,
)
from shoreup.engine.worksheet.sheet import Sheet

_FEWEST, _MOST_OFFERED = 2, 16
_STEP = 10


class Prosthesis(NamedTuple):
    thickness: float
    diameter: float
    near_bolts: int
    far_bolts: int
    # From the support to the centre of each group.
    near: float
    far: float


class EndProsthesis(BoltedBoards[Prosthesis]):
    def __init__(self, case: Case) -> None:
        super().__init__(case)
        if not any(row.get("at_support") for row in rows_of(case)):
            if "at_support" in case.facts:
                raise OutOfScopeError(message("timber.not_at_support"))
            raise MissingDataError(["at_support"], message("timber.not_at_support"))
        if self.member.force or not self.member.is_simple_span:
            raise ByDetailError(message("timber.end_by_detail"))
        # The end is cut off, so how much of it is left does not matter.
        self.member.require("span_mm", "damaged_length_mm", at_supports=False)
        if not self.member.residual["M_ult"]:
            raise OutOfScopeError(message("timber.nothing_to_plate"))

    def sizes(self) -> Iterator[Prosthesis]:
        """The thinnest boards, then the least steel in the bolts, then the shortest boards."""
        sheet = Sheet(draft=True)
        self._open(sheet)
        for thickness in tables().board_thicknesses:
            self.write_boards(sheet, thickness)
            found = [size for d in tables().across_grain for size in self._options(sheet, d)]
            found.sort(key=lambda s: ((s.near_bolts + s.far_bolts) * s.diameter**2, s.far))
            yield from found[:1]
        # None works. This one shows why.
        diameter = min(tables().across_grain)
        near = self._nearest(sheet, diameter, _MOST_OFFERED // 2)
        bolts = _MOST_OFFERED // 2, _MOST_OFFERED // 4
        yield Prosthesis(thickness, diameter, *bolts, near, max(sheet["L"] / 2, 2 * near))

    def check(self, size: Prosthesis, sheet: Sheet) -> None:
        self._open(sheet)
        self.write_boards(sheet, size.thickness)
        self.write_bolt(sheet, size.diameter, "b")
        sheet.given("n_1", size.near_bolts, "", "timber.near_bolts")
        sheet.given("n_2", size.far_bolts, "", "timber.far_bolts")
        sheet.given("x_1", size.near, "mm", "timber.near")
        sheet.given("x_2", size.far, "mm", "timber.far")
        sheet.heading("calc.heading_strength")
        sheet.step("F_1", "Q*x_2/(x_2 - x_1)", "N", "timber.near_force", "statics")
        sheet.step("F_2", "Q*x_1/(x_2 - x_1)", "N", "timber.far_force", "statics")
        shear, bending = strength.SHEAR, "SP 64.13330 7.9"
        sheet.check("shear", "F_1", "Q_s", "N", "timber.check_shear", shear)
        sheet.check("board_shear", "max(F_2, Q)", "Q_p", "N", "timber.check_board_shear", shear)
        sheet.check("board_bending", "Q*x_1", "M_p", "N·mm", "timber.check_board_bending", bending)
        sheet.check("near_bolts", "F_1", "n_1*T", "N", "timber.check_near_bolts", "statics")
        sheet.check("far_bolts", "F_2", "n_2*T", "N", "timber.check_far_bolts", "statics")
        self._write_detailing(sheet, size)

    def read_size(self, parameters: Parameters) -> Prosthesis:
        near, far = reading.length(parameters, "near_mm"), reading.length(parameters, "far_mm")
        if far <= near:
            raise ValueError("far_mm")
        bolts = read_count(parameters, "near_bolts"), read_count(parameters, "far_bolts")
        return Prosthesis(*read_boards(parameters), *bolts, near, far)

    def describe(self, size: Prosthesis, sheet: Sheet) -> Description:
        parameters: Parameters = {
            "plate_thickness_mm": size.thickness,
            "bolt_diameter_mm": size.diameter,
            "near_bolts": size.near_bolts,
            "far_bolts": size.far_bolts,
            "near_mm": size.near,
            "far_mm": size.far,
        }
        text = message(
            "timber.prosthesis",
            boards=_boards_mark(sheet),
            near_bolts=f"{size.near_bolts}Ø{size.diameter:g}",
            far_bolts=f"{size.far_bolts}Ø{size.diameter:g}",
            near=size.near,
            far=size.far,
        )
        bolts = size.near_bolts + size.far_bolts
        return Description(
            parameters, text, self.quantities(size.thickness, sheet["l_p"], bolts), 0.0
        )

    def sketches(self, size: Prosthesis, sheet: Sheet) -> tuple[Sketch, ...]:
        depth, cut, length, d = sheet["h_0"], sheet["a"], sheet["l_p"], size.diameter
        _, top, _, bottom = self.sound_wood(sheet)
        edge, rows = sheet["n_e"] * d, int(sheet["r"])
        levels = [top + edge, bottom - edge] if rows == 2 else [(top + bottom) / 2]
        bolts = [
            (centre - half + sheet["n_a"] * d * (i // rows), levels[i % rows])
            for centre, half, count in (
                (size.near, sheet["w_1"], size.near_bolts),
                (size.far, sheet["w_2"], size.far_bolts),
            )
            for i in range(count)
        ]
        marks = f"{size.near_bolts}Ø{d:g} + {size.far_bolts}Ø{d:g}"
        elevation = Sketch(
            "elevation",
            (
                rectangle("timber", cut, 0, length + depth, depth),
                rectangle("new_timber", 0, 0, length, depth),
                *(washer(bolt, d) for bolt in bolts),
            ),
            # Where the beam is cut off, behind the board.
            isolines=(Isoline(((cut, 0), (cut, depth)), f"a = {cut:g}"),),
            dimensions=(
                Dimension("left", 0, depth),
                Dimension("top", 0, cut),
                Dimension("top", 0, length),
                Dimension("bottom", 0, size.near),
                Dimension("bottom", size.near, size.far),
            ),
            labels=(Label(bolts[-1], marks),),
        )
        return self.section(sheet, levels, _boards_mark(sheet), marks), elevation

    def _open(self, sheet: Sheet) -> None:
        case = self.case
        self.member.write(sheet, moment=False, shear=True)
        cut = case.number("damaged_length_mm")
        sheet.given("a", cut, "mm", "timber.damaged_length", case.source("damaged_length_mm"))
        width = "b"
        if split := self.member.damage.span.split:
            sheet.given("s_b1", split, "", "timber.split", case.source("split_depth_pct"))
            width = "b*(1 - s_b1)"
        sheet.step("Q_s", f"R_v*{width}*h/1.5", "N", "timber.sound_shear", strength.SHEAR)
        sheet.assume(message("timber.one_end"))
        if "m_knm" not in case.facts:
            sheet.ask("m_knm", message("timber.ask_moment"))

    def _write_detailing(self, sheet: Sheet, size: Prosthesis) -> None:
        sheet.heading("calc.heading_detailing")
        self.case.give_factor(sheet, "n_c", "timber_bolts_across")
        sheet.given("r", self._rows(sheet, size.diameter), "", "timber.bolt_rows", "own reading")
        sheet.limit("edges", "(2*n_e + (r - 1)*n_c)*d", "h", "mm", "timber.bolt_edges", SPACING)
        for group in "12":
            half = f"(ceil(n_{group}/r) - 1)*n_a*d/2"
            sheet.step(f"w_{group}", half, "mm", "timber.half_group", SPACING)
        own = "own reading"
        sheet.limit("fewest_bolts", f"{_FEWEST}", "min(n_1, n_2)", "", "timber.fewest_bolts", own)
        sheet.limit("sound_wood", "a + n_a*d + w_1", "x_1", "mm", "timber.in_sound_wood", SPACING)
        apart = "x_1 + w_1 + n_a*d + w_2"
        sheet.limit("groups_apart", apart, "x_2", "mm", "timber.groups_apart", SPACING)
        sheet.limit("half_span", "x_2", "L/2", "mm", "timber.within_half_span", own)
        length = f"{_STEP}*ceil((x_2 + w_2 + n_a*d)/{_STEP})"
        sheet.step("l_p", length, "mm", "timber.board_length", "geometry")

    def _rows(self, sheet: Sheet, diameter: float) -> int:
        factor = self.case.factor
        two = (2 * factor("timber_bolts_edge") + factor("timber_bolts_across")) * diameter
        return 2 if two <= sheet["h"] else 1

    def _half_group(self, sheet: Sheet, diameter: float, bolts: int) -> float:
        gaps = math.ceil(bolts / self._rows(sheet, diameter)) - 1
        return gaps * self.case.factor("timber_bolts_along") * diameter / 2

    def _nearest(self, sheet: Sheet, diameter: float, bolts: int) -> float:
        end = self.case.factor("timber_bolts_along") * diameter
        return _rounded_up(sheet["a"] + end + self._half_group(sheet, diameter, bolts))

    def _options(self, sheet: Sheet, diameter: float) -> Iterator[Prosthesis]:
        """For each count of bolts, the nearest places at which the checks hold."""
        bolt, shear = self.write_bolt(sheet, diameter, "b"), sheet["Q"]
        if shear > sheet["Q_p"] or 2 * sheet["n_e"] * diameter > sheet["h"]:
            return
        for near_bolts in range(_FEWEST, _MOST_OFFERED + 1):
            near = self._nearest(sheet, diameter, near_bolts)
            # The nearer group carries the shear and as much again as the farther one.
            spare = min(min(near_bolts * bolt, sheet["Q_s"]) - shear, sheet["Q_p"])
            if spare <= 0 or shear * near > sheet["M_p"]:
                continue
            for far_bolts in range(_FEWEST, near_bolts + 1):
                halves = sum(self._half_group(sheet, diameter, n) for n in (near_bolts, far_bolts))
                arm = shear * near / min(spare, far_bolts * bolt)
                far = near + max(arm, halves + sheet["n_a"] * diameter)
                if far <= sheet["L"] / 2:
                    far = min(_rounded_up(far), sheet["L"] / 2)
                    yield Prosthesis(sheet["t"], diameter, near_bolts, far_bolts, near, far)
                    break


def _rounded_up(length: float) -> float:
    return float(_STEP * math.ceil(length / _STEP))


def _boards_mark(sheet: Sheet) -> str:
    return f"2 × {sheet['t']:g}×{sheet['h_0']:g}×{sheet['l_p']:g}"
