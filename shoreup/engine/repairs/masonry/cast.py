"""Tied jackets of concrete and of render round a brick pier or column."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import count, takewhile
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Bar, Fill, Label, Point, Rod, Sketch, rectangle
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.masonry.jacket import (
    Hoops,
    MasonryJacket,
    by_steel,
    give_size,
    hold_to_range,
    offered,
)
from shoreup.engine.repairs.repair import Description
from shoreup.engine.sections.bars import Bars, bar_area
from shoreup.engine.sections.materials import steel_kg
from shoreup.engine.worksheet.sheet import Sheet

_CORNERS = 4
_HOOK_DIAMETERS = 20


class Coat(NamedTuple):
    thickness: float
    ties: Hoops
    # Render has none that count.
    bars: Bars = Bars(())

    @property
    def tie_mark(self) -> str:
        return f"Ø{self.ties.thickness:g}@{self.ties.spacing:g}"


class _TiedJacket(MasonryJacket[Coat]):
    fill: Fill

    def tie_axis(self, size: Coat) -> float:
        """From the face of the masonry."""
        return size.thickness / 3

    def write_ties(self, size: Coat, sheet: Sheet) -> None:
        give_size(sheet, "d_w", size.ties.thickness, "tie_diameter")
        give_size(sheet, "s", size.ties.spacing, "tie_spacing")
        sheet.step("A_t", "pi*d_w**2/4", "mm²", "masonry.hoop_area", "geometry")
        sheet.note("masonry.term_borrowed")
        sheet.assume(message("masonry.term_borrowed"))

    def read_size(self, parameters: Parameters) -> Coat:
        names = "thickness_mm", "tie_diameter_mm", "tie_spacing_mm"
        thickness, diameter, spacing = (reading.length(parameters, name) for name in names)
        return Coat(thickness, _tie(diameter, spacing))

    def parameters(self, size: Coat) -> Parameters:
        return {
            "thickness_mm": size.thickness,
            "tie_diameter_mm": size.ties.thickness,
            "tie_spacing_mm": size.ties.spacing,
        }

    def steel_kg(self, size: Coat) -> float:
        girth = 2 * (self.b + self.h) + 8 * self.tie_axis(size)
        ties = self.hoop_volume(size.ties, girth + _HOOK_DIAMETERS * size.ties.thickness)
        return steel_kg(ties + size.bars.area * self.height)

    def coat_m3(self, size: Coat) -> float:
        return self.ring_area(size.thickness) * self.height / 1e9

    def sketches(self, size: Coat, sheet: Sheet) -> tuple[Sketch, ...]:
        t, out = size.thickness, self.tie_axis(size)
        plan = self.plan(rectangle(self.fill, -t, -t, self.b + t, self.h + t), size.ties, out)
        corners = self.corners(out)
        tie = Rod("new", (*corners, corners[0]), size.ties.thickness)
        label = Label((self.b + out, self.h * 0.6), size.tie_mark)
        return (replace(plan, rods=(*plan.rods, tie), labels=(*plan.labels, label)),)

    def corners(self, out: float) -> tuple[Point, ...]:
        right, bottom = self.b + out, self.h + out
        return (-out, -out), (right, -out), (right, bottom), (-out, bottom)


class RenderJacket(_TiedJacket):
    fill = "render"

    def sizes(self) -> Iterator[Coat]:
        # The render adds no strength, so the thinnest does.
        ties = next((ties for ties in _ties() if self.carries(ties)), _ties()[-1])
        yield Coat(offered("render_thickness")[0], ties)

    def write_jacket(self, size: Coat, sheet: Sheet) -> None:
        give_size(sheet, "t", size.thickness, "render_thickness")
        self.write_ties(size, sheet)

    def describe(self, size: Coat, sheet: Sheet) -> Description:
        text = message("masonry.render_jacket", t=size.thickness, ties=size.tie_mark)
        quantities = Quantities("member", bars_kg=self.steel_kg(size), mortar_m3=self.coat_m3(size))
        text = self.with_through_ties(text, size.ties.spacing)
        return Description(self.parameters(size), text, quantities, size.thickness)


class ConcreteJacket(_TiedJacket):
    fill = "new"
    own_share = "m_b*R_b*A_b + R_sc*A_s"

    def tie_axis(self, size: Coat) -> float:
        return self._core(size.thickness) - size.ties.thickness / 2

    def sizes(self) -> Iterator[Coat]:
        """The thinnest that works, and then the least steel."""
        for thickness in offered("concrete_thickness"):
            core = self.ring_area(self._core(thickness))
            if layouts := self._layouts(thickness):
                for ties, bars in self.lightest(_ties(), layouts, lambda one: one.area, A_b=core):
                    yield Coat(thickness, ties, bars)
        if layouts:
            yield Coat(thickness, _ties()[-1], layouts[-1])

    def write_jacket(self, size: Coat, sheet: Sheet) -> None:
        give_size(sheet, "t", size.thickness, "concrete_thickness")
        self.case.give_factor(sheet, "c", "masonry_jacket_cover")
        core = "2*(t - c)*(b + h + 2*(t - c))"
        sheet.step("A_b", core, "mm²", "masonry.concrete_area", "geometry")
        self.write_ties(size, sheet)
        sheet.given("n_s", size.bars.count, "", "masonry.bar_count")
        give_size(sheet, "d_s", size.bars.largest, "bar_diameter")
        sheet.step("A_s", "n_s*pi*d_s**2/4", "mm²", "masonry.upright_area", "geometry")
        spacings = self._spacings(size)
        sheet.given("s_min", min(spacings), "mm", "masonry.closest_bars", "geometry")
        sheet.given("s_max", max(spacings), "mm", "masonry.farthest_bars", "geometry")
        hold_to_range(sheet, "bar_spacing", "s_min", "s_max")

    def read_size(self, parameters: Parameters) -> Coat:
        bars = reading.bars(parameters, "bars")
        if len(bars.groups) > 1 or bars.count < _CORNERS:
            raise ValueError("bars")
        return super().read_size(parameters)._replace(bars=bars)

    def describe(self, size: Coat, sheet: Sheet) -> Description:
        t = size.thickness
        text = message("masonry.concrete_jacket", t=t, bars=size.bars.mark, ties=size.tie_mark)
        quantities = Quantities(
            "member",
            concrete_m3=self.coat_m3(size),
            bars_kg=self.steel_kg(size),
            formwork_m2=2 * (self.b + self.h + 4 * t) * self.height / 1e6,
        )
        text = self.with_through_ties(text, size.ties.spacing)
        return Description({**self.parameters(size), "bars": str(size.bars)}, text, quantities, t)

    def sketches(self, size: Coat, sheet: Sheet) -> tuple[Sketch, ...]:
        [plan] = super().sketches(size, sheet)
        corners = self.corners(self._bar_axis(size))
        sides = zip(corners, (*corners[1:], corners[0]), self._gaps(size), strict=True)
        bars = tuple(
            Bar("new", (x0 + (x1 - x0) * i / gaps, y0 + (y1 - y0) * i / gaps), size.bars.largest)
            for (x0, y0), (x1, y1), gaps in sides
            for i in range(gaps)
        )
        return (replace(plan, bars=bars, labels=(*plan.labels, Label(corners[1], size.bars.mark))),)

    def _core(self, thickness: float) -> float:
        return thickness - self.case.factor("masonry_jacket_cover")

    def _bar_axis(self, size: Coat) -> float:
        return self._core(size.thickness) - size.ties.thickness - size.bars.largest / 2

    def _sides(self, size: Coat) -> tuple[float, ...]:
        return (self.b + 2 * self._bar_axis(size), self.h + 2 * self._bar_axis(size)) * 2

    def _gaps(self, size: Coat) -> list[int]:
        """Between the bars of each face. Each bar past the corners goes where they are widest."""
        sides, gaps = self._sides(size), [1] * _CORNERS
        for _ in range(size.bars.count - _CORNERS):
            gaps[max(range(_CORNERS), key=lambda face: sides[face] / gaps[face])] += 1
        return gaps

    def _spacings(self, size: Coat) -> list[float]:
        return [side / gaps for side, gaps in zip(self._sides(size), self._gaps(size), strict=True)]

    def _layouts(self, thickness: float) -> list[Bars]:
        """Those that keep their spacing inside the thinnest ties and the thickest."""
        closest, farthest = offered("bar_spacing")
        girth = 2 * (self.b + self.h + 4 * thickness)
        counts = list(takewhile(lambda n: n * closest <= girth, count(_CORNERS, 2)))
        found = []
        for bars in (Bars.of(n, diameter) for n in counts for diameter in offered("bar_diameter")):
            if bars.count * farthest < 2 * (self.b + self.h):
                continue
            loose, tight = (Coat(thickness, ties, bars) for ties in (_ties()[0], _ties()[-1]))
            if max(self._spacings(loose)) <= farthest and min(self._spacings(tight)) >= closest:
                found.append(bars)
        return sorted(found, key=lambda bars: bars.area)


def _tie(diameter: float, spacing: float) -> Hoops:
    return Hoops(diameter, diameter, spacing, bar_area(diameter))


@cache
def _ties() -> tuple[Hoops, ...]:
    return by_steel(_tie(d, s) for d in offered("tie_diameter") for s in offered("tie_spacing"))
