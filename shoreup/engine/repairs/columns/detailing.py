"""The size of a jacket or overlay on a column, and the detailing limits on it."""

import math
from collections.abc import Callable
from typing import NamedTuple

from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.shaft import Face
from shoreup.engine.members.factors import Factors
from shoreup.engine.model.design import Parameters
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.materials import bar_diameters
from shoreup.engine.worksheet.recurring import recurring
from shoreup.engine.worksheet.sheet import Sheet

_AXIS_STEP = 5
PITCH_STEP = 50
# No column needs more than these, so a larger figure is a slip of the pen.
_LARGEST_MM = 10_000
_MOST_BARS = 200


class Cast(NamedTuple):
    thickness: float
    bars: Bars
    # From the new face to the bar axis.
    axis: float
    tie: float
    pitch: float
    # Of a jacket: the bars on each side face between the corners.
    side_bars: int = 0
    # Of an overlay: the faces that it is cast on.
    faces: tuple[Face, ...] = ()

    @property
    def diameters(self) -> list[float]:
        """Of every bar, the thinnest first."""
        return sorted(diameter for count, diameter in self.bars.groups for _ in range(count))

    @property
    def thinnest(self) -> float:
        return self.bars.smallest


class ColumnDetailing(NamedTuple):
    """The limits by which sizes are laid out. `write_limits` checks a size against the same."""

    cover: float
    least_tie: float
    tie_in_bars: float
    pitch_in_bars: float
    pitch_in_thicknesses: float
    most_pitch: float
    clearance: float
    gap: float
    most_ratio: float

    @staticmethod
    def of(case: Case, least_tie: str, most_pitch: str) -> "ColumnDetailing":
        return ColumnDetailing(
            case.factor(cover_factor(case)),
            case.factor(least_tie),
            case.factor("column_tie_in_bars"),
            case.factor("column_pitch_in_bars"),
            case.factor("column_pitch_in_thicknesses"),
            case.factor(most_pitch),
            case.factor("column_bar_clearance"),
            case.factor("column_bar_gap"),
            case.factor("column_most_steel"),
        )

    def cast(self, thickness: float, bars: Bars) -> Cast:
        """With the thinnest ties at the widest pitch, and the bars as far out as they may go."""
        largest, thinnest = bars.largest, bars.smallest
        ties = bar_diameters(max(self.least_tie, largest * self.tie_in_bars))
        tie = ties[0] if ties else self.least_tie
        axis = _AXIS_STEP * math.ceil((max(self.cover + tie, largest) + largest / 2) / _AXIS_STEP)
        most = min(
            self.pitch_in_bars * thinnest, self.pitch_in_thicknesses * thickness, self.most_pitch
        )
        return Cast(thickness, bars, axis, tie, PITCH_STEP * (most // PITCH_STEP) or most)

    def layouts(
        self,
        thickness: float,
        counts: range,
        least_bar: float,
        most_steel: float,
        spacing: Callable[[Cast], float],
    ) -> tuple[Cast, ...]:
        """Every size with one of these bar counts that can be built, the least steel first."""
        found = []
        for count in counts:
            for diameter in bar_diameters(least_bar):
                size = self.cast(thickness, Bars.of(count, diameter))
                if self._fits(size, spacing(size)) and size.bars.area <= most_steel:
                    found.append(size)
        return tuple(sorted(found, key=lambda size: size.bars.area))

    def _fits(self, size: Cast, spacing: float) -> bool:
        largest = size.bars.largest
        inside = size.axis + largest / 2 + self.clearance <= size.thickness
        return inside and spacing - largest >= max(self.gap, largest)

    def read(self, parameters: Parameters, bars: str) -> Cast:
        """What is not given is laid out as for a sized repair."""
        thickness = read_number(parameters, "thickness_mm")
        try:
            size = self.cast(thickness, Bars.parse(str(parameters[bars])))
        except ValueError:
            raise ValueError(bars) from None
        if not 2 <= size.bars.count <= _MOST_BARS or not set(size.diameters) <= set(
            bar_diameters()
        ):
            raise ValueError(bars)
        axis = read_number(parameters, "bar_axis_mm", size.axis)
        if axis >= thickness and "bar_axis_mm" in parameters:
            raise ValueError("bar_axis_mm")
        return size._replace(
            axis=axis,
            tie=read_number(parameters, "tie_diameter_mm", size.tie),
            pitch=read_number(parameters, "tie_spacing_mm", size.pitch),
        )


def cover_factor(case: Case) -> str:
    return "column_cover_aggressive" if case.facts.get("aggressive") else "column_cover"


def read_number(parameters: Parameters, name: str, default: float | None = None) -> float:
    """A positive size or stress. KeyError if it is missing and has no default."""
    if default is not None and name not in parameters:
        return default
    value = parameters[name]
    if isinstance(value, bool | str) or not 0 < value <= _LARGEST_MM:
        raise ValueError(name)
    return value


@recurring("t", "a_ad", "A_s_ad", "A_b_ad", "s_min")
def write_limits(
    sheet: Sheet,
    factors: Factors,
    size: Cast,
    cover: str,
    least_bar: str,
    least_tie: str,
    most_pitch: str,
) -> None:
    """The last four arguments name factors. `s_min` is the closest bar spacing."""
    sheet.given("d_max", size.bars.largest, "mm", "column.thickest_bar")
    sheet.given("d_min", size.thinnest, "mm", "column.thinnest_bar")
    sheet.given("d_w", size.tie, "mm", "column.tie_diameter")
    sheet.given("s_w", size.pitch, "mm", "column.tie_pitch")
    for symbol, name in (
        ("t_min", "column_least_thickness"),
        ("t_max", "column_most_thickness"),
        ("d_least", least_bar),
        ("d_w_min", least_tie),
        ("k_w", "column_tie_in_bars"),
        ("n_d", "column_pitch_in_bars"),
        ("n_t", "column_pitch_in_thicknesses"),
        ("s_w_max", most_pitch),
        ("c", cover),
        ("c_in", "column_bar_clearance"),
        ("c_gap", "column_bar_gap"),
        ("mu_max", "column_most_steel"),
    ):
        factors.give(sheet, symbol, name)
    for name, lesser, greater, title, source in _LIMITS:
        sheet.limit(name, lesser, greater, "mm", title, source)
    most, source = "mu_max*A_b_ad", "Textbook example 4.2.1"
    sheet.limit("most_steel", "A_s_ad", most, "mm²", "column.limit_most_steel", source)


_CODE = "SP 63.13330"
_LIMITS = (
    ("least_thickness", "t_min", "t", "column.limit_least_thickness", "NIISK 4.60"),
    ("most_thickness", "t", "t_max", "column.limit_most_thickness", "NIISK 4.60"),
    ("bar_diameter", "d_least", "d_min", "column.limit_bar", "NIISK 4.60"),
    ("tie_diameter", "max(d_w_min, k_w*d_max)", "d_w", "column.limit_tie", f"{_CODE} 10.3.12"),
    ("tie_spacing", "s_w", "min(n_d*d_min, n_t*t, s_w_max)", "column.limit_pitch", "NIISK 4.60"),
    ("cover", "max(c + d_w, d_max) + d_max/2", "a_ad", "column.limit_cover", f"{_CODE} 10.3.2"),
    ("bars_inside", "a_ad + d_max/2 + c_in", "t", "column.limit_inside", "own reading"),
    ("bar_gap", "d_max + max(c_gap, d_max)", "s_min", "column.limit_gap", f"{_CODE} 10.3.5"),
)
