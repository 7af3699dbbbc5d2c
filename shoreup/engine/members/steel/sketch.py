"""The section of a rolled profile with its plates, centred on x = 0."""

from collections.abc import Iterable

from shoreup.engine.members.steel.section import SteelPlates
from shoreup.engine.model.sketch import Dimension, Fill, Label, Shape, Sketch, rectangle
from shoreup.engine.sections.profiles import Profile

# Drawn between the backs of a pair, so that it reads as two.
_HALF_GAP = 2.0


def profile_shapes(section: Profile, fill: Fill, top: float = 0.0) -> list[Shape]:
    points = [(x, top + section.h - y) for x, y in section.corners]
    return _placed(section, [Shape(fill, tuple(points))])


def flange_plates(old: Profile, plates: SteelPlates) -> list[Shape]:
    """The bottom plate, then the top one."""
    half, t = plates.width / 2, plates.thickness
    return [rectangle("new_steel", -half, top, half, top + t) for top in (old.h, -t)]


def web_plates(old: Profile, plates: SteelPlates) -> list[Shape]:
    """One on each outer face of the web or webs."""
    top, t = (old.h - plates.width) / 2, plates.thickness
    back = 0.0 if old.family == "channels" else (old.b - old.web) / 2
    lefts = [back + old.web] if old.count == 2 else [back - t, back + old.web]
    sides = [rectangle("new_steel", left, top, left + t, top + plates.width) for left in lefts]
    return _placed(old, sides)


def leg_plates(old: Profile, plates: SteelPlates, start: float) -> list[Shape]:
    """Inside each leg of an angle, from `start` off the heel."""
    inner, outer, end = old.flange, old.flange + plates.thickness, start + plates.width
    upright = rectangle("new_steel", inner, old.h - end, outer, old.h - start)
    return _placed(old, [upright, rectangle("new_steel", start, old.h - outer, end, old.h - inner)])


def plated_section(old: Profile, groups: Iterable[tuple[SteelPlates, list[Shape]]]) -> Sketch:
    shapes = profile_shapes(old, "old_steel")
    # The upper right-hand corner, so that the leader crosses no plate.
    labels = [Label(max(shapes[0].points, key=lambda point: point[0] - point[1]), old.name)]
    half = old.b * old.count / 2
    dimensions = [Dimension("left", 0, old.h)]
    if old.count == 1:
        dimensions.append(Dimension("bottom", -half, half))
    for plates, drawn in groups:
        shapes += drawn
        labels.append(Label(drawn[0].points[2], plates.mark))
    return Sketch("section", tuple(shapes), dimensions=tuple(dimensions), labels=tuple(labels))


def _placed(section: Profile, shapes: list[Shape]) -> list[Shape]:
    """Shapes drawn beside one piece: centred, or mirrored for a pair."""
    moves = [(1, -section.b / 2)] if section.count == 1 else [(1, _HALF_GAP), (-1, _HALF_GAP)]
    return [
        Shape(shape.fill, tuple((side * (x + shift), y) for x, y in shape.points))
        for side, shift in moves
        for shape in shapes
    ]
