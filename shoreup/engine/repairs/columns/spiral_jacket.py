"""A round jacket with a spiral, for a column under axial load (NIISK 4.61, Textbook 4.1.1)."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.compressed import axial_member
from shoreup.engine.members.concrete.shaft import Face, Shaft
from shoreup.engine.members.concrete.sketch import circle_shape, old_section, with_additions
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Bar, Dimension, Label, Rod, Sketch
from shoreup.engine.repairs.columns.casting import CastRepair
from shoreup.engine.repairs.columns.detailing import Cast, ColumnDetailing
from shoreup.engine.repairs.repair import Description
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.section import Section
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet

# A square of this share of a circle's diameter has the circle's radius of gyration.
_EQUAL_SQUARE = math.sqrt(3) / 2
# How many more bars than the spacing calls for are tried.
_EXTRA_BARS = 6
_DIAMETER_STEP = 10
_OUTSIDE = f"{_DIAMETER_STEP}*ceil((sqrt(b**2 + h**2) + 2*t)/{_DIAMETER_STEP})"


class SpiralJacket(CastRepair):
    """Its thickness is measured at the old corners, cover included.

    The formwork's diameter is rounded up. What that adds is in the weight, but not in the strength.
    """

    concrete_area = f"pi*({_OUTSIDE})**2/4 - b*h"
    least_tie = "spiral_least_wire"
    most_pitch = "spiral_most_pitch"

    def __init__(self, case: Case) -> None:
        axial_member(case)
        super().__init__(case)
        self.diagonal = math.hypot(self.member.b, self.member.h)

    def options(self, thickness: float, faces: tuple[Face, ...]) -> Sequence[Cast]:
        factor, outside = self.case.factor, self._outside(thickness)
        fewest = math.ceil(math.pi * self._core(thickness) / max(factor("spiral_bar_spacing"), 1))
        fewest = max(fewest, math.ceil(factor("spiral_least_bars")), 2)
        concrete = math.pi * outside**2 / 4 - self.member.b * self.member.h
        rules = self.detailing
        widest = factor("spiral_pitch_in_cores") * self._core(thickness)
        rules = rules._replace(most_pitch=min(rules.most_pitch, widest))
        return _layouts(rules, thickness, outside, concrete, fewest, factor("column_least_bar"))

    def ideal(self, thickness: float, faces: tuple[Face, ...], area: float) -> Cast:
        size = self.detailing.cast(thickness, Bars.of(4, self.case.factor("column_least_bar")))
        return size._replace(bars=Bars.of(4, math.sqrt(area / math.pi)))

    def shaft(self, size: Cast) -> Shaft:
        old, side = self.member.shaft, _EQUAL_SQUARE * self._core(size.thickness)
        section = self._round(old.section, size)
        return Shaft(section, side, side, old.symmetric, lambda: self._round(old.turned(), size))

    def write_preparation(self, size: Cast, sheet: Sheet) -> None:
        sheet.note("column.ring_counted", "Textbook formula 4.8")
        sheet.step("D_1", "sqrt(b**2 + h**2)", "mm", "column.diagonal", "geometry")
        sheet.given("D_2", self._core(size.thickness), "mm", "column.core", "geometry")

    def write_layout(self, size: Cast, sheet: Sheet) -> None:
        self.write_least_steel(sheet, "A_s_ad/2", "b_c*(h_c - a_ad)")
        sheet.given("n", size.bars.count, "", "column.bar_count")
        sheet.given("s_w", size.pitch, "mm", "column.tie_pitch")
        sheet.step("s_min", f"pi*({_OUTSIDE} - 2*a_ad)/n", "mm", "column.ring_spacing", "geometry")
        for symbol, name in (
            ("n_min", "spiral_least_bars"),
            ("s_max", "spiral_bar_spacing"),
            ("s_w_min", "spiral_least_pitch"),
            ("k_D", "spiral_pitch_in_cores"),
        ):
            self.case.give_factor(sheet, symbol, name)
        source = "Textbook example 4.1.2"
        sheet.limit("bar_count", "n_min", "n", "", "column.limit_bar_count", source)
        sheet.limit("bar_spacing", "s_min", "s_max", "mm", "column.ring_spacing", source)
        sheet.limit("close_pitch", "s_w_min", "s_w", "mm", "column.limit_close_pitch", "NIISK 4.61")
        sheet.limit("core_pitch", "s_w", "k_D*D_2", "mm", "column.limit_core_pitch", "NIISK 4.61")

    def read_size(self, parameters: Parameters) -> Cast:
        size = self.detailing.read(parameters, "bars")
        if size.thickness <= self.detailing.cover:
            raise ValueError("thickness_mm")
        return size

    def describe(self, size: Cast, sheet: Sheet) -> Description:
        outside = self._outside(size.thickness)
        text = message(
            "column.spiral",
            d=outside,
            concrete=self.new.concrete.name,
            bars=size.bars.mark,
            rebar=self.new.rebar.name,
            tie=size.tie,
            pitch=size.pitch,
        )
        turn, girth = math.pi * sheet["D_2"], math.pi * outside
        return Description(
            {**self.parameters(size, sheet), "diameter_mm": outside},
            text,
            self.quantities(size, sheet, tie_length=turn, girth=girth),
            (outside - min(self.member.b, self.member.h)) / 2,
        )

    def sketches(self, size: Cast, sheet: Sheet) -> tuple[Sketch, ...]:
        middle, radius = self.member.h / 2, self._outside(size.thickness) / 2
        reach, turn = radius - size.axis, 2 * math.pi / size.bars.count
        bars = tuple(
            Bar("new", (reach * math.cos(i * turn), middle + reach * math.sin(i * turn)), diameter)
            for i, diameter in enumerate(size.diameters)
        )
        wire = circle_shape(0, middle, 2 * reach + size.bars.largest + size.tie).points
        added = Sketch(
            "section",
            (replace(circle_shape(0, middle, 2 * radius), fill="new"),),
            bars,
            (Rod("new", (*wire, wire[0]), size.tie),),
            (Dimension("top", -radius, radius),),
            (
                Label(bars[0].centre, f"{size.bars.mark} {self.new.rebar.name}"),
                Label(wire[len(wire) // 8], f"Ø{size.tie:g}@{size.pitch:g}"),
            ),
        )
        return (with_additions(old_section(self.member.concrete), added),)

    def _outside(self, thickness: float) -> float:
        return formula(_OUTSIDE).evaluate({"b": self.member.b, "h": self.member.h, "t": thickness})

    def _core(self, thickness: float) -> float:
        return self.diagonal + 2 * (thickness - self.detailing.cover)

    def _round(self, old: Section, size: Cast) -> Section:
        """The ring in slices of its true area; the bars as three layers of a ring's stiffness."""
        inner, outer, axis = self.diagonal / 2, self._core(size.thickness) / 2, old.axis
        strips = tuple(
            [self.new.strip(axis + y0, axis + y1, b) for y0, y1, b in _ring(inner, outer)]
        )
        reach = _EQUAL_SQUARE * (inner + size.thickness - size.axis)
        layers = tuple(self.new.layer(axis + y, size.bars.area / 3) for y in (-reach, 0, reach))
        return old.plus(strips, layers)


@lru_cache(maxsize=256)
def _ring(inner: float, outer: float) -> list[tuple[float, float, float]]:
    """Slices between two offsets from the centre, each with its mean width."""
    edges = pairwise((-outer, -inner, -inner / 2, inner / 2, inner, outer))
    return [(y0, y1, _ring_area(inner, outer, y0, y1) / (y1 - y0)) for y0, y1 in edges]


def _ring_area(inner: float, outer: float, first: float, last: float) -> float:
    """Between two offsets from the centre."""

    def up_to(radius: float, offset: float) -> float:
        y = max(-radius, min(radius, offset))
        return y * math.sqrt(radius**2 - y**2) + radius**2 * math.asin(y / radius)

    return up_to(outer, last) - up_to(outer, first) - up_to(inner, last) + up_to(inner, first)


@lru_cache(maxsize=512)
def _layouts(
    rules: ColumnDetailing, t: float, outside: float, concrete: float, fewest: int, least: float
) -> tuple[Cast, ...]:
    def spacing(size: Cast) -> float:
        return math.pi * (outside - 2 * size.axis) / size.bars.count

    counts = range(fewest, fewest + _EXTRA_BARS + 1)
    return rules.layouts(t, counts, least, rules.most_ratio * concrete, spacing)
