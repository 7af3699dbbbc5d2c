"""One row of new bars across a beam or slab: what fits, and the limits that say so."""

import math
from functools import lru_cache
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import BEAMS, Case
from shoreup.engine.members.concrete.outline import ribs_of
from shoreup.engine.repairs.beams.ribs import write_rib_limit
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.materials import bar_diameters
from shoreup.engine.worksheet.sheet import Sheet

# Spacers come in these steps.
_AXIS_STEP = 5


class NewRow(NamedTuple):
    bars: Bars
    # From the new face.
    axis: float


class BarOption(NamedTuple):
    area: float
    row: NewRow
    # The thinnest layer that holds it.
    thickness: float


class RowSpace(NamedTuple):
    """The width that a row has, shared between `ribs`, and the limits on bars within it."""

    width: float
    ribs: int
    # From a face to a bar, with any link or stirrup round it.
    cover: float
    gap: float
    clear_of_old: float
    width_per_bar: float
    least_spacing: float
    least_diameter: float

    @staticmethod
    def of(case: Case, width: float, *, in_tension: bool) -> "RowSpace":
        factor, is_beam = case.factor, case.kind in BEAMS
        ribs = ribs_of(case) if in_tension else 1
        slab_bar = "beam_least_tension_bar" if in_tension else "topping_mesh_diameter"
        beam_bar = "beam_least_tension_bar" if in_tension else "beam_least_compression_bar"
        return RowSpace(
            width,
            ribs,
            cover(case) + (factor("overlay_link_diameter") if is_beam else 0.0),
            factor("beam_bar_gap"),
            factor("overlay_clear_of_old"),
            factor("beam_width_per_bar"),
            factor("beam_least_bar_spacing" if is_beam or ribs > 1 else "slab_least_bar_spacing"),
            factor(beam_bar if is_beam else slab_bar),
        )

    def option(self, count: int, diameter: float) -> BarOption:
        axis = bar_axis(max(self.cover, diameter), diameter)
        bars = Bars.of(count, diameter)
        return BarOption(bars.area, NewRow(bars, axis), axis + diameter / 2 + self.clear_of_old)

    @property
    def fewest(self) -> int:
        count = max(2, math.ceil(self.width / max(self.width_per_bar, 1.0)))
        return count + count % self.ribs

    def width_taken(self, bars: Bars) -> float:
        steel = sum(count * diameter for count, diameter in bars.groups)
        gaps = (bars.count - self.ribs) * max(self.gap, bars.largest)
        packed = steel + gaps + 2 * self.ribs * max(self.cover, bars.largest)
        return max(packed, bars.count * self.least_spacing)

    def write_limits(self, sheet: Sheet, tag: str, row: NewRow, thickness: str) -> None:
        """`tag` is bottom or top, and `thickness` the symbol of the layer that holds the row."""
        bars = row.bars
        if not sheet.draft:
            title = "overlay.top_row" if tag == "top" else "overlay.bottom_row"
            sheet.note(message(title, bars=bars.mark))
        sheet.given("d_ad", bars.largest, "mm", "overlay.bar_diameter")
        sheet.given("a_ad", row.axis, "mm", "calc.face_to_axis")
        sheet.given("c_min", self.cover, "mm", "overlay.cover", "own reading")
        sheet.given("w_row", self.width_taken(bars), "mm", "overlay.width_taken", "geometry")
        sheet.given("w", self.width, "mm", "overlay.width_there", "geometry")
        sheet.values.update(
            d_min=self.least_diameter,
            d_thin=bars.smallest,
            c_old=self.clear_of_old,
            n_min=self.fewest,
            n=bars.count,
        )
        for name, lesser, greater, unit, title, source in (
            ("diameter", "d_min", "d_thin", "mm", "overlay.thick_enough", "NIISK 4.19, 4.20"),
            ("count", "n_min", "n", "", "overlay.enough_bars", "own reading"),
            ("fit", "w_row", "w", "mm", "overlay.bars_fit", "Textbook example 3.2.4"),
            ("cover", "max(c_min, d_ad) + d_ad/2", "a_ad", "mm", "overlay.covered", "own reading"),
            ("room", "a_ad + d_ad/2 + c_old", thickness, "mm", "overlay.embedded", "own reading"),
        ):
            sheet.limit(f"{tag}_{name}", lesser, greater, unit, title, source)
        if self.ribs > 1:
            alike = sum(count + -count % self.ribs for count in _by_diameter(bars))
            write_rib_limit(sheet, f"{tag}_ribs", alike, bars.count, "overlay.alike_under_ribs")


def _by_diameter(bars: Bars) -> list[int]:
    diameters = {diameter for _, diameter in bars.groups}
    return [sum(count for count, d in bars.groups if d == diameter) for diameter in diameters]


def bar_axis(clear: float, diameter: float) -> float:
    """From the face, for a bar that is at least this far clear of it."""
    return _AXIS_STEP * math.ceil((clear + diameter / 2) / _AXIS_STEP)


def far_factor(case: Case, distance: float, height: float) -> float:
    """NIISK 4.40, for bars this far from the old ones in a section now this high."""
    far = abs(distance) > case.factor("far_bars_distance") * height
    return case.factor("far_bars") if far else 1.0


def cover(case: Case) -> float:
    aggressive = case.optional("aggressive")
    return case.factor("overlay_cover_aggressive" if aggressive else "overlay_cover")


@lru_cache(maxsize=1024)
def lightest_row(space: RowSpace) -> NewRow:
    return space.option(space.fewest, min(bar_diameters(space.least_diameter), default=40)).row


@lru_cache(maxsize=4096)
def options(space: RowSpace, thickness: float) -> tuple[BarOption, ...]:
    """Every row of one diameter that fits, by area and then by number of bars."""
    return tuple(option for option in _across(space) if option.thickness <= thickness)


@lru_cache(maxsize=512)
def _across(space: RowSpace) -> tuple[BarOption, ...]:
    found = []
    for diameter in bar_diameters(space.least_diameter):
        count = space.fewest
        while space.width_taken(Bars.of(count, diameter)) <= space.width:
            found.append(space.option(count, diameter))
            count += space.ribs
    return tuple(sorted(found, key=lambda option: (round(option.area, 6), option.row.bars.count)))
