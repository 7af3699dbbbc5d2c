"""The old member's part of a section drawing, and helpers for what is added to it."""

import math
from dataclasses import replace

from shoreup.engine.members.concrete.reinforcement import BarRow
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.model.sketch import Age, Bar, Dimension, Label, Shape, Sketch, rectangle
from shoreup.engine.sections.bars import Bars

_CIRCLE_SIDES = 24


def old_section(member: ConcreteMember) -> Sketch:
    """Centred on x = 0. Where the losses lie is not surveyed, so they are drawn evenly."""
    outline, half = member.outline, member.outline.b / 2
    whole = [(0.0, outline.h, outline.b)] if outline.voids else outline.bands()
    shapes = [rectangle("lost", -width / 2, top, width / 2, bottom) for top, bottom, width in whole]
    strips = member.remaining.strips
    if [strip[:3] for strip in strips] == outline.bands():
        shapes = []
    if strips:
        if outline.voids:
            strips = (strips[0]._replace(bottom=strips[-1].bottom),)
        x = member.damage.heating.discarded / 2 if outline.heated_sides == 1 else 0.0
        shapes += [
            rectangle("old", x - s.width / 2, s.top, x + s.width / 2, s.bottom) for s in strips
        ]
    shapes += [circle_shape(x, outline.h / 2, diameter) for x, diameter in void_centres(member)]
    bars: list[Bar] = []
    labels = []
    rows = member.rows
    for row, lost in zip(rows, _lost_bars(member, rows), strict=True):
        drawn = _old_bars(member, row, lost)
        bars += drawn
        mark = f"{row.bars.mark} {row.rebar.name}".strip()
        if row.left and (rust := member.damage.corrosion):
            mark += f", \N{MINUS SIGN}{100 * rust:.0f} %"
        labels.append(Label(drawn[0].centre, mark))
    dimensions = [Dimension("bottom", -half, half), Dimension("left", 0, outline.h)]
    if outline.flange:
        dimensions.append(Dimension("top", -outline.top_width / 2, outline.top_width / 2))
    return Sketch("section", tuple(shapes), tuple(bars), (), tuple(dimensions), tuple(labels))


def with_additions(old: Sketch, added: Sketch) -> Sketch:
    """New concrete goes behind the old, so a jacket can be one rectangle; the rest in front."""
    behind = tuple(shape for shape in added.shapes if shape.fill == "new")
    in_front = tuple(shape for shape in added.shapes if shape.fill != "new")
    return Sketch(
        old.view,
        behind + old.shapes + in_front,
        old.bars + added.bars,
        old.rods + added.rods,
        old.dimensions + added.dimensions,
        old.labels + added.labels,
    )


def bar_row(age: Age, bars: Bars, depth: float, reach: float) -> list[Bar]:
    """Bars spread evenly from x = -reach to x = reach."""
    diameters = [diameter for count, diameter in bars.groups for _ in range(count)]
    gaps = len(diameters) - 1
    return [
        Bar(age, (reach * (2 * i / gaps - 1) if gaps else 0.0, depth), diameter)
        for i, diameter in enumerate(diameters)
    ]


def void_centres(member: ConcreteMember) -> list[tuple[float, float]]:
    """The x and the diameter of each void."""
    if not member.outline.voids:
        return []
    (count, diameter), b = member.outline.voids, member.outline.b
    return [(b * ((i + 0.5) / count - 0.5), diameter) for i in range(count)]


def opened_voids(member: ConcreteMember, count: int) -> list[tuple[float, float]]:
    """This many of `void_centres`, spread evenly across the slab."""
    voids = void_centres(member)
    return [voids[int((i + 0.5) * len(voids) / count)] for i in range(count)]


def filled_void(x: float, y: float, diameter: float, slot: float) -> tuple[Shape, Shape]:
    """The new concrete in the slot that is cut down to a void, and in the void itself."""
    return (
        rectangle("new", x - slot / 2, 0, x + slot / 2, y),
        replace(circle_shape(x, y, diameter), fill="new"),
    )


def circle_shape(x: float, y: float, diameter: float) -> Shape:
    turns = (2 * math.pi * i / _CIRCLE_SIDES for i in range(_CIRCLE_SIDES))
    radius = diameter / 2
    return Shape("void", tuple((x + radius * math.cos(t), y + radius * math.sin(t)) for t in turns))


def _lost_bars(member: ConcreteMember, rows: tuple[BarRow, ...]) -> list[int]:
    """Whole bars in each row. They are rounded together, a rupture always shows, and rust none."""
    shares = [row.bars.count * (1 - row.unbroken) for row in rows]
    least = 1 if member.damage.rupture else 0
    first = max(round(shares[0]), least)
    return [
        first,
        *(max(round(shares[0] + share) - first, 0) if share else 0 for share in shares[1:]),
    ]


def _old_bars(member: ConcreteMember, row: BarRow, lost: int) -> list[Bar]:
    outline = member.outline
    side_cover = min(row.depth, outline.h - row.depth, outline.b / 6)
    drawn = bar_row("old", row.bars, row.depth, outline.b / 2 - side_cover)
    kept = max(len(drawn) - lost, 0)
    return drawn[:kept] + [Bar("lost", bar.centre, bar.diameter) for bar in drawn[kept:]]
