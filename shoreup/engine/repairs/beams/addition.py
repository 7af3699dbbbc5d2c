"""New concrete and bars on the faces of a beam or slab: the geometry, amounts and drawing."""

import math
from typing import NamedTuple

from shoreup.engine.members.concrete.outline import Band, Outline
from shoreup.engine.members.concrete.sketch import bar_row, with_additions
from shoreup.engine.model.design import Quantities
from shoreup.engine.model.sketch import Bar, Dimension, Label, Rod, Sketch, rectangle
from shoreup.engine.repairs.beams.bar_rows import NewRow
from shoreup.engine.sections.bars import Stirrups, bar_area
from shoreup.engine.sections.materials import steel_kg

_METRE = 1000.0


class Addition(NamedTuple):
    """Thicknesses are zero on the faces that are left bare."""

    below: float = 0.0
    above: float = 0.0
    sides: float = 0.0
    bottom: NewRow | None = None
    top: NewRow | None = None
    stirrups: Stirrups | None = None

    @property
    def rows(self) -> list[NewRow]:
        return [row for row in (self.bottom, self.top) if row]

    @property
    def thinnest_bar(self) -> float:
        return min([row.bars.smallest for row in self.rows])

    @property
    def thickest_bar(self) -> float:
        return max([row.bars.largest for row in self.rows])

    def lower_width(self, outline: Outline) -> float:
        return outline.b + 2 * self.sides

    def upper_width(self, outline: Outline) -> float:
        """A jacket closes over the web alone, through holes in the flange."""
        return self.lower_width(outline) if self.sides else outline.top_width

    def height(self, outline: Outline) -> float:
        return outline.h + self.below + self.above

    def bands(self, outline: Outline) -> list[Band]:
        below, above, sides, h = self.below, self.above, self.sides, outline.h
        bands = []
        if above:
            bands.append((-above, 0.0, self.upper_width(outline)))
        if sides:
            bands.append((outline.flange[1] if outline.flange else 0.0, h, 2 * sides))
        if below:
            bands.append((h, h + below, self.lower_width(outline)))
        return bands

    def area(self, outline: Outline) -> float:
        return sum([(bottom - top) * width for top, bottom, width in self.bands(outline)])


class Fixings(NamedTuple):
    """Links welded to the old bars, or dowels, at this spacing along each new bar."""

    spacing: float
    diameter: float
    # Of one fixing.
    length: float
    weld: float


def quantities(
    size: Addition,
    outline: Outline,
    length: float | None,
    fixings: dict[NewRow, Fixings],
    ribs: int = 1,
) -> Quantities:
    run = length or _METRE
    steel = sum(row.bars.area for row in size.rows) * run
    welds = 0.0
    for row, fixing in fixings.items():
        count = row.bars.count * _number(length, fixing.spacing)
        steel += count * bar_area(fixing.diameter) * fixing.length
        welds += count * fixing.weld
    if size.stirrups:
        outer = 2 * size.height(outline) + size.lower_width(outline) * (2 if size.above else 1)
        steel += _number(length, size.stirrups.spacing) * size.stirrups.legs.area / 2 * outer
    formwork = 2 * size.above if outline.open_sides else 0.0
    if size.below:
        walls = outline.h - (outline.flange[1] if outline.flange else 0.0) if size.sides else 0.0
        formwork += size.lower_width(outline) + 2 * ribs * (walls + size.below)
    return Quantities(
        "member" if length else "metre",
        concrete_m3=size.area(outline) * run / 1e9,
        bars_kg=steel_kg(steel),
        formwork_m2=formwork * run / 1e6,
        welds_m=welds / _METRE,
    )


def sketch(size: Addition, old: Sketch, outline: Outline, rebar: str) -> Sketch:
    """`old` is the drawing of what lies within `outline`."""
    h, lower, upper = outline.h, size.lower_width(outline) / 2, size.upper_width(outline) / 2
    shapes = [
        rectangle("new", -width / 2, top, width / 2, bottom)
        for top, bottom, width in size.bands(outline)
        if top < 0 or bottom > h
    ]
    dimensions = []
    if size.sides:
        shapes.append(rectangle("new", -lower, size.bands(outline)[-2][0], lower, h))
        dimensions.append(Dimension("bottom", outline.b / 2, lower))
    if size.below:
        dimensions.append(Dimension("left", h, h + size.below))
    if size.above:
        dimensions.append(Dimension("left", -size.above, 0))
    bars: list[Bar] = []
    labels = []
    for row, face, inwards, half in (
        (size.bottom, h + size.below, -1, lower),
        (size.top, -size.above, 1, upper),
    ):
        if row:
            depth = face + inwards * row.axis
            bars += bar_row("new", row.bars, depth, half - row.axis)
            labels.append(Label(bars[-1].centre, f"{row.bars.mark} {rebar}"))
            dimensions.append(Dimension("right", min(face, depth), max(face, depth)))
    rods = _stirrup(size, outline)
    if size.stirrups and rods:
        mark = f"Ø{size.stirrups.legs.largest:g}@{size.stirrups.spacing:g} {rebar}"
        labels.append(Label((rods[0].points[2][0], h / 2), mark))
    added = Sketch("section", tuple(shapes), tuple(bars), rods, tuple(dimensions), tuple(labels))
    return with_additions(old, added)


def _stirrup(size: Addition, outline: Outline) -> tuple[Rod, ...]:
    if not (size.stirrups and size.bottom):
        return ()
    diameter = size.stirrups.legs.largest
    inset = size.bottom.axis - (size.bottom.bars.largest + diameter) / 2
    x, low = size.lower_width(outline) / 2 - inset, outline.h + size.below - inset
    high = inset - size.above
    points = ((-x, high), (-x, low), (x, low), (x, high))
    return (Rod("new", (*points, points[0]) if size.above else points, diameter),)


def _number(length: float | None, spacing: float) -> float:
    return math.floor(length / spacing) + 1 if length else _METRE / spacing
