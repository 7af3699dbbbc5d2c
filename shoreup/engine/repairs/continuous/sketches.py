"""The drawings of slabs made continuous."""

from dataclasses import replace
from itertools import accumulate, pairwise

from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.concrete.sketch import (
    filled_void,
    old_section,
    opened_voids,
    void_centres,
)
from shoreup.engine.model.sketch import Bar, Dimension, Label, Rod, Sketch, rectangle
from shoreup.engine.repairs.continuous.slab_row import SlabRow
from shoreup.engine.sections.bars import Bars


def support_section(
    member: ConcreteMember, bars: Bars, axis: float, slot: float, mark: str
) -> Sketch:
    """One bar in each of the opened voids, which are spread evenly across the slab."""
    old, middle = old_section(member), member.outline.h / 2
    opened = opened_voids(member, min(bars.count, len(void_centres(member))))
    slots, fillings = zip(*(filled_void(x, middle, d, slot) for x, d in opened), strict=True)
    added = tuple(Bar("new", (x, axis), bars.largest) for x, _ in opened)
    return replace(
        old,
        shapes=old.shapes + slots + fillings,
        bars=old.bars + added,
        dimensions=(*old.dimensions, Dimension("right", 0, axis)),
        labels=(*old.labels, Label(added[-1].centre, mark)),
    )


def elevation(row: SlabRow, h: float, bars: Bars, axis: float, reach: float, mark: str) -> Sketch:
    supports = list(accumulate(row.lengths, initial=0.0))
    stretches = row.stretches(reach)
    shapes = [rectangle("old", left, 0, right, h) for left, right in pairwise(supports)]
    shapes += [rectangle("old", x - h, h, x + h, 3 * h) for x in supports]
    shapes += [rectangle("new", start, 0, end, h) for start, end in stretches]
    rods = (Rod("new", ((start, axis), (end, axis)), bars.largest) for start, end in stretches)
    dimensions = [Dimension("bottom", left, right) for left, right in pairwise(supports)]
    for start, end in stretches:
        marks = [start, *(x for x in supports if start < x < end), end]
        dimensions += [Dimension("top", left, right) for left, right in pairwise(marks)]
    label = Label((supports[-2], axis), mark)
    return Sketch("elevation", tuple(shapes), (), tuple(rods), tuple(dimensions), (label,))
