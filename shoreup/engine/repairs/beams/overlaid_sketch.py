"""A member with the overlay that its repair in shear goes round."""

from dataclasses import replace

from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.concrete.sketch import old_section, with_additions
from shoreup.engine.model.sketch import Dimension, Point, Sketch, rectangle
from shoreup.engine.repairs.beams.addition import Addition


def overlaid_section(member: ConcreteMember, overlay: Addition) -> Sketch:
    """With y from the top of the overlay. Its bars are left to its own drawing."""
    bands = overlay.bands(member.outline)
    shapes = tuple(rectangle("new", -wide / 2, top, wide / 2, foot) for top, foot, wide in bands)
    depths = tuple(Dimension("left", top, foot) for top, foot, _ in bands)
    whole = with_additions(old_section(member), Sketch("section", shapes, dimensions=depths))
    return _lowered(whole, overlay.above)


def _lowered(sketch: Sketch, by: float) -> Sketch:
    def moved(point: Point) -> Point:
        return point[0], point[1] + by

    return replace(
        sketch,
        shapes=tuple(replace(one, points=tuple(map(moved, one.points))) for one in sketch.shapes),
        bars=tuple(replace(bar, centre=moved(bar.centre)) for bar in sketch.bars),
        dimensions=tuple(
            Dimension(one.side, one.start + by, one.end + by)
            if one.side in ("left", "right")
            else one
            for one in sketch.dimensions
        ),
        labels=tuple(replace(label, at=moved(label.at)) for label in sketch.labels),
    )
