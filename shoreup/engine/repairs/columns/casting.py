"""New concrete and bars on a compressed member: what jackets and overlays have in common."""

import math
from abc import abstractmethod
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import ClassVar, TypeVar

from shoreup.engine.base.interpolation import interpolate
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.compressed import CompressedMember
from shoreup.engine.members.concrete.materials import NewMaterials
from shoreup.engine.members.concrete.shaft import Face, Shaft
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.repairs.anchorage import write_anchorage
from shoreup.engine.repairs.columns.detailing import (
    Cast,
    ColumnDetailing,
    cover_factor,
    write_limits,
)
from shoreup.engine.repairs.repair import Repair
from shoreup.engine.repairs.trial import try_size
from shoreup.engine.sections.bars import bar_area
from shoreup.engine.sections.materials import steel_kg
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet

Item = TypeVar("Item")

# The values of l0/h between which the least share of steel rises (Textbook appendix 4).
_STOCKY, _SLENDER = 5, 25
# So many sizes rejected in a row mean that the two-stage model governs, which no estimate foresees.
_PATIENCE = 8


def first_that(items: Sequence[Item], holds: Callable[[Item], bool]) -> int:
    """The index from which `holds` is true. The first item is the commonest answer."""
    if not items or holds(items[0]):
        return 0
    return bisect_left(items, True, lo=1, key=holds)


class CastRepair(Repair[Cast]):
    """The lightest size is the thinnest, and at that thickness the one with the least steel."""

    # The area of new concrete that goes with `Cast.bars`, from b, h and t.
    concrete_area: ClassVar[str]
    least_tie: ClassVar[str] = "column_least_tie"
    most_pitch: ClassVar[str] = "column_most_pitch"

    def __init__(self, case: Case) -> None:
        self.case = case
        self.member = case.shared(CompressedMember)
        self.new = case.shared(NewMaterials)
        self.detailing = ColumnDetailing.of(case, self.least_tie, self.most_pitch)

    @abstractmethod
    def options(self, thickness: float, faces: tuple[Face, ...]) -> Sequence[Cast]:
        """Every layout that can be built at this thickness, the least steel first."""

    @abstractmethod
    def ideal(self, thickness: float, faces: tuple[Face, ...], area: float) -> Cast:
        """This area of steel, placed at least as well as in any real layout."""

    @abstractmethod
    def shaft(self, size: Cast) -> Shaft: ...

    @abstractmethod
    def write_layout(self, size: Cast, sheet: Sheet) -> None:
        """Check what is particular to the method, and set the closest bar spacing `s_min`."""

    def placements(self) -> list[tuple[Face, ...]]:
        return [()]

    def least_bar(self, faces: tuple[Face, ...]) -> str:
        return "column_least_bar"

    def write_preparation(self, size: Cast, sheet: Sheet) -> None:
        """Whatever the work does to the old member."""

    def thicknesses(self) -> list[float]:
        least, step = self.case.factor("column_least_thickness"), self.case.factor("thickness_step")
        steps = (self.case.factor("column_most_thickness") - least) // max(step, 1)
        return [least + step * i for i in range(int(steps) + 1)]

    def sizes(self) -> Iterator[Cast]:
        thicknesses = self.thicknesses()
        hopeful = {faces: self._hopeful(thicknesses, faces) for faces in self.placements()}
        rejected = 0
        for thickness in thicknesses:
            screen = self._promising if rejected < _PATIENCE else self._passing
            found = [
                size
                for faces, (least, best) in hopeful.items()
                if best <= 1 and thickness >= least
                for size in screen(thickness, faces)
            ]
            yield from sorted(found, key=lambda size: size.bars.area)
            rejected += len(found)
        if thicknesses:
            # Rounding in the last bits must not choose between two faces that are alike.
            faces = min(hopeful, key=lambda faces: round(hopeful[faces][1], 9))
            yield from self.options(thicknesses[-1], faces)[-1:]

    def check(self, size: Cast, sheet: Sheet) -> None:
        self.member.write(sheet)
        sheet.heading("calc.heading_repair")
        self.new.write(sheet)
        self.write_preparation(size, sheet)
        self._write_addition(size, sheet)
        self.member.write_repaired(sheet, self.shaft(size))
        self.write_layout(size, sheet)
        limits = self.least_bar(size.faces), self.least_tie, self.most_pitch
        write_limits(sheet, self.case.factors, size, cover_factor(self.case), *limits)
        self._write_lap(size, sheet)

    def loading(self, size: Cast, sheet: Sheet) -> StagedLoading:
        return self.member.loading(self.shaft(size), sheet)

    def write_least_steel(self, sheet: Sheet, area: str, section: str) -> None:
        """`area` is the new steel at one face, and `section` the concrete that it is a share of."""
        least = ("column_least_steel_stocky", "column_least_steel_slender")
        points = list(zip((_STOCKY, _SLENDER), map(self.case.factor, least), strict=True))
        share, source = interpolate(points, sheet["lambda_h"]), "Textbook appendix 4"
        sheet.given("mu_min", share, "", "column.least_steel", source)
        sheet.limit("least_steel", f"mu_min*{section}", area, "mm²", "column.limit_steel", source)

    def parameters(self, size: Cast, sheet: Sheet, bars: str = "bars") -> Parameters:
        return {
            "thickness_mm": size.thickness,
            bars: str(size.bars),
            "bar_axis_mm": size.axis,
            "concrete": self.new.concrete.name,
            "rebar": self.new.rebar.name,
            "gamma_added": self.case.gamma_added,
            "tie_diameter_mm": size.tie,
            "tie_spacing_mm": size.pitch,
            "lap_mm": sheet["l_lap"],
        }

    def quantities(
        self, size: Cast, sheet: Sheet, *, tie_length: float, girth: float, weld: float = 0.0
    ) -> Quantities:
        """The length of one tie, the girth of the formwork and the welds at one tie, per face."""
        length = self.member.length * (len(size.faces) or 1)
        steel = size.bars.area + bar_area(size.tie) * tie_length / size.pitch
        return Quantities(
            "member",
            concrete_m3=sheet["A_b_ad"] * length / 1e9,
            bars_kg=steel_kg(steel * length),
            formwork_m2=girth * length / 1e6,
            welds_m=weld * length / size.pitch / 1e3,
        )

    def _write_addition(self, size: Cast, sheet: Sheet) -> None:
        sheet.given("t", size.thickness, "mm", "column.thickness")
        sheet.given("A_s_ad", size.bars.area, "mm²", message("column.bars", bars=size.bars.mark))
        sheet.given("a_ad", size.axis, "mm", "calc.face_to_axis")
        sheet.step("A_b_ad", self.concrete_area, "mm²", "column.concrete_area", "geometry")
        self.case.give_factor(sheet, "rho", "concrete_weight")
        self.case.give_factor(sheet, "gamma_f", "own_weight_factor")
        weight = "gamma_f*rho*2*A_b_ad*l" if len(size.faces) == 2 else "gamma_f*rho*A_b_ad*l"
        sheet.step("N", f"N_0 + {weight}", "N", "column.force_with_weight", "statics")

    def _write_lap(self, size: Cast, sheet: Sheet) -> None:
        write_anchorage(sheet, self.new.bond, size.bars.largest)
        self.case.give_factor(sheet, "n_lt", "column_lap_in_thicknesses")
        self.case.give_factor(sheet, "n_lb", "column_lap_in_sides")
        self.case.give_factor(sheet, "l_min", "column_least_lap")
        lap = "50*ceil(max(l_an, n_lt*t, n_lb*max(b, h), l_min)/50)"
        found = sheet.step("l_lap", lap, "mm", "column.lap", "NIISK 4.20, Textbook 1.1")
        sheet.assume(message("column.full_height", lap=found))

    def _utilisation(self, size: Cast) -> float:
        sheet = self.member.scratch(self.member.force)
        self._write_addition(size, sheet)
        capacity = self.member.estimate(sheet, self.shaft(size))
        return sheet["N"] / capacity if capacity > 0 else math.inf

    def _hopeful(self, thicknesses: list[float], faces: tuple[Face, ...]) -> tuple[float, float]:
        """The first thickness that works with the most steel allowed, and its utilisation.

        Where none works it is the best one: past it, more concrete only adds weight.
        """

        @cache
        def best(i: int) -> float:
            values = {"b": self.member.b, "h": self.member.h, "t": thicknesses[i]}
            area = self.detailing.most_ratio * formula(self.concrete_area).evaluate(values)
            return self._utilisation(self.ideal(thicknesses[i], faces, area))

        if not thicknesses:
            return math.inf, math.inf
        last = len(thicknesses) - 1
        index = first_that(range(last), lambda i: best(i) <= 1 or best(i + 1) > best(i))
        return thicknesses[index], best(index)

    def _promising(self, thickness: float, faces: tuple[Face, ...]) -> Sequence[Cast]:
        def may_pass(size: Cast) -> bool:
            return self._utilisation(self.ideal(thickness, faces, size.bars.area)) <= 1

        options = self.options(thickness, faces)
        return options[first_that(options, may_pass) :]

    def _passing(self, thickness: float, faces: tuple[Face, ...]) -> Sequence[Cast]:
        def passes(size: Cast) -> bool:
            return try_size("", self.case, self, size).passes

        options = self.options(thickness, faces)
        return options[first_that(options, passes) :] if options and passes(options[-1]) else ()
