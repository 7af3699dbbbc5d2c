"""What holds the new bars of an overlay to the old member (NIISK 4.19)."""

import math

from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.repairs.beams.addition import Fixings
from shoreup.engine.repairs.beams.bar_rows import NewRow
from shoreup.engine.repairs.beams.casing import SPACING_STEP


def links(member: ConcreteMember, row: NewRow, thickness: float) -> Fixings:
    """Welded to the old bottom bars, no closer than so many of their diameters."""
    factor, old = member.case.factor, member.bottom
    steps = math.ceil(factor("overlay_link_diameters") * old.bars.largest / SPACING_STEP)
    spacing = max(factor("overlay_link_spacing"), SPACING_STEP * steps)
    welded, across = 2 * factor("overlay_link_length"), member.outline.h - old.depth
    length = welded + across + thickness - row.axis
    return Fixings(spacing, factor("overlay_link_diameter"), length, welded)


def dowels(case: Case, row: NewRow, thickness: float) -> Fixings:
    """Close enough to keep top bars from buckling."""
    factor, along = case.factor, case.factor("overlay_link_length")
    steps = math.floor(factor("overlay_link_diameters") * row.bars.largest / SPACING_STEP)
    spacing = max(min(factor("overlay_link_spacing"), SPACING_STEP * steps), along)
    return Fixings(spacing, factor("overlay_link_diameter"), 2 * along + thickness, 0.0)
