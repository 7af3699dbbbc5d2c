"""A tied concrete jacket round a column, for axial or eccentric load (NIISK 4.60)."""

import math
from collections.abc import Sequence
from functools import lru_cache

from shoreup.engine.base.wording import message
from shoreup.engine.members.concrete.shaft import Face, Shaft, turned_row
from shoreup.engine.members.concrete.sketch import old_section, with_additions
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Bar, Dimension, Label, Rod, Sketch, rectangle
from shoreup.engine.repairs.columns.casting import CastRepair
from shoreup.engine.repairs.columns.detailing import Cast, ColumnDetailing
from shoreup.engine.repairs.repair import Description
from shoreup.engine.sections.bars import Bars, bar_area
from shoreup.engine.sections.section import Layer, Section, Strip
from shoreup.engine.worksheet.sheet import Sheet

# How many more bars than the spacing calls for are tried on each face.
_EXTRA_BARS = 3


class ColumnJacket(CastRepair):
    """The thinnest bars stand on the side faces, and the rest in equal rows on the other two."""

    concrete_area = "2*t*(b + h + 2*t)"

    def options(self, thickness: float, faces: tuple[Face, ...]) -> Sequence[Cast]:
        spacings = self.case.factor(self._face_spacing), self.case.factor("column_bar_spacing")
        least = self.case.factor("column_least_bar")
        return _layouts(self.detailing, self.member.b, self.member.h, thickness, least, *spacings)

    def ideal(self, thickness: float, faces: tuple[Face, ...], area: float) -> Cast:
        least = self.case.factor("column_least_bar")
        size = self.detailing.cast(thickness, Bars.of(4, least))
        sides = self._side_bars(size)
        corner = math.sqrt(max(area - 2 * sides * bar_area(least), 4 * bar_area(least)) / math.pi)
        return size._replace(bars=Bars(((4, corner), (2 * sides, least))), side_bars=sides)

    def shaft(self, size: Cast) -> Shaft:
        old, t = self.member.shaft, size.thickness
        b, h = self.member.b, self.member.h
        on_side, on_face = _areas(size)
        top, bottom = size.axis - t, h + t - size.axis
        gap = (bottom - top) / (size.side_bars + 1)
        sides = (top + gap * (i + 1) for i in range(size.side_bars))
        layers = (self.new.layer(top, on_face), self.new.layer(bottom, on_face))
        layers_between = tuple(self.new.layer(y, 2 * on_side / size.side_bars) for y in sides)
        section = old.section.plus(self._ring(b, h, t), layers + layers_between)
        return Shaft(section, b + 2 * t, h + 2 * t, old.symmetric, lambda: self._turned(size))

    def loading_on_props(self, size: Cast, sheet: Sheet) -> StagedLoading | None:
        """So that a loaded core never calls for more than a core that is written off."""
        whole, nothing = self.shaft(size), Section((), (), self.member.shaft.section.axis)
        alone = whole._replace(
            section=_added(whole.section), symmetric=True, turned=lambda: _added(whole.turned())
        )
        draft = self.member.scratch(sheet["N"])
        self.member.write_strength(draft, alone)
        if not draft.passes:
            return None
        return self.member.loading(alone, draft)._replace(damaged=nothing, work_share=math.inf)

    def write_layout(self, size: Cast, sheet: Sheet) -> None:
        sheet.given("n_f", _face_bars(size), "", "column.face_bars")
        sheet.given("n_s", size.side_bars, "", "column.side_bars")
        sheet.given("A_s_f", _areas(size)[1], "mm²", "column.face_area")
        self.write_least_steel(sheet, "A_s_f", "b_c*(h_c - a_ad)")
        sheet.step("s_f", "(b_c - 2*a_ad)/(n_f - 1)", "mm", "column.face_spacing", "geometry")
        sheet.step("s_s", "(h_c - 2*a_ad)/(n_s + 1)", "mm", "column.side_spacing", "geometry")
        sheet.values["s_min"] = min(sheet["s_f"], sheet["s_s"])
        self.case.give_factor(sheet, "s_f_max", self._face_spacing)
        self.case.give_factor(sheet, "s_s_max", "column_bar_spacing")
        source = "SP 63.13330 10.3.8"
        sheet.limit("face_spacing", "s_f", "s_f_max", "mm", "column.face_spacing", source)
        sheet.limit("side_spacing", "s_s", "s_s_max", "mm", "column.side_spacing", source)
        if size.bars.count > 4:
            sheet.assume(message("column.hold_middle_bars"))

    def read_size(self, parameters: Parameters) -> Cast:
        size = self.detailing.read(parameters, "bars")
        spare, odd = divmod(size.bars.count - 4, 2)
        if spare < 0 or odd:
            raise ValueError("bars")
        sides = parameters.get("side_bars", min(self._side_bars(size), spare))
        if isinstance(sides, bool | str) or sides not in range(spare + 1):
            raise ValueError("side_bars")
        return size._replace(side_bars=int(sides))

    def describe(self, size: Cast, sheet: Sheet) -> Description:
        girth = 2 * (sheet["b_c"] + sheet["h_c"])
        tie_length = girth - 8 * self.detailing.cover + 20 * size.tie
        text = message(
            "column.jacket",
            t=size.thickness,
            concrete=self.new.concrete.name,
            bars=size.bars.mark,
            rebar=self.new.rebar.name,
            tie=size.tie,
            pitch=size.pitch,
        )
        return Description(
            {**self.parameters(size, sheet), "side_bars": size.side_bars},
            text,
            self.quantities(size, sheet, tie_length=tie_length, girth=girth),
            size.thickness,
        )

    def sketches(self, size: Cast, sheet: Sheet) -> tuple[Sketch, ...]:
        t, half, h = size.thickness, self.member.b / 2, self.member.h
        x, top, bottom = half + t - size.axis, size.axis - t, h + t - size.axis
        rows, sides = _face_bars(size), size.side_bars
        across = sorted((x * (2 * i / (rows - 1) - 1) for i in range(rows)), key=abs)
        between = (top + (bottom - top) * (i + 1) / (sides + 1) for i in range(sides))
        centres = [(side, y) for y in between for side in (-x, x)]
        centres += [(along, y) for along in across for y in (top, bottom)]
        bars = tuple(Bar("new", *bar) for bar in zip(centres, size.diameters, strict=True))
        out = (size.bars.largest + size.tie) / 2
        left, right, upper, lower = -x - out, x + out, top - out, bottom + out
        hoop = ((left, upper), (right, upper), (right, lower), (left, lower), (left, upper))
        added = Sketch(
            "section",
            (rectangle("new", -half - t, -t, half + t, h + t),),
            bars,
            (Rod("new", hoop, size.tie),),
            (
                Dimension("left", -t, 0),
                Dimension("left", h, h + t),
                Dimension("top", -half - t, half + t),
            ),
            (
                Label((x, top), f"{size.bars.mark} {self.new.rebar.name}"),
                Label((right, h * 0.4), f"Ø{size.tie:g}@{size.pitch:g}"),
            ),
        )
        return (with_additions(old_section(self.member.concrete), added),)

    @property
    def _face_spacing(self) -> str:
        is_bent = self.member.eccentricity or self.member.is_bowed
        return "column_bar_spacing_bent" if is_bent else "column_bar_spacing"

    def _side_bars(self, size: Cast) -> int:
        return _bars_between(self.member.h, size, self.case.factor("column_bar_spacing"))

    def _ring(self, b: float, h: float, t: float) -> tuple[Strip, ...]:
        strip = self.new.strip
        return strip(-t, 0, b + 2 * t), strip(0, h, 2 * t), strip(h, h + t, b + 2 * t)

    def _turned(self, size: Cast) -> Section:
        b, t = self.member.b, size.thickness
        first, last = size.axis - t, b + t - size.axis
        on_side, on_face = _areas(size)
        layers: tuple[Layer, ...] = (self.new.layer(first, on_side), self.new.layer(last, on_side))
        layers += turned_row(self.new.layer(0, 2 * on_face), _face_bars(size), first, last)
        ring = self._ring(self.member.h, b, t)
        return self.member.shaft.turned().plus(ring, tuple(row for row in layers if row.area))


def _added(section: Section) -> Section:
    strips = tuple(strip for strip in section.strips if strip.added)
    return Section(strips, tuple(layer for layer in section.layers if layer.added), section.axis)


def _face_bars(size: Cast) -> int:
    return size.bars.count // 2 - size.side_bars


def _areas(size: Cast) -> tuple[float, float]:
    """The steel on one side face between the corners, and on one of the other faces."""
    on_sides = sum(map(bar_area, size.diameters[: 2 * size.side_bars]))
    return on_sides / 2, (size.bars.area - on_sides) / 2


def _bars_between(side: float, size: Cast, spacing: float) -> int:
    """The fewest bars between two corners."""
    return max(math.ceil((side + 2 * (size.thickness - size.axis)) / max(spacing, 1)) - 1, 0)


@lru_cache(maxsize=512)
def _layouts(
    rules: ColumnDetailing,
    b: float,
    h: float,
    t: float,
    least: float,
    on_face: float,
    on_side: float,
) -> tuple[Cast, ...]:
    plainest = rules.cast(t, Bars.of(4, least))
    sides, fewest = _bars_between(h, plainest, on_side), _bars_between(b, plainest, on_face) + 2
    most_steel = rules.most_ratio * 2 * t * (b + h + 2 * t)
    fewest_in_all = 2 * (fewest + sides)
    counts = range(fewest_in_all, fewest_in_all + 2 * _EXTRA_BARS + 1, 2)

    def spacing(size: Cast) -> float:
        return (b + 2 * (t - size.axis)) / (size.bars.count // 2 - sides - 1)

    found = rules.layouts(t, counts, least, most_steel, spacing)
    return tuple(size._replace(side_bars=sides) for size in found)
