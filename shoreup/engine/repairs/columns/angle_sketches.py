"""The section and the elevation of a member with battened angles on its corners."""

from shoreup.engine.members.concrete.compressed import CompressedMember
from shoreup.engine.members.concrete.shaft import FACES, Face
from shoreup.engine.members.concrete.sketch import old_section, with_additions
from shoreup.engine.model.sketch import Dimension, Label, Rod, Shape, Sketch, rectangle
from shoreup.engine.repairs.columns.angles import Angles


def angle_section(member: CompressedMember, faces: tuple[Face, ...], size: Angles) -> Sketch:
    angle, plate = size.angle, size.batten.thickness
    t, h = angle.web, member.h
    edge, back = member.b / 2 + t, angle.b / 3
    shapes = [
        Shape(
            "new_steel",
            tuple(
                (side * (edge - x), y - t if face == "bars_top" else h + t - y)
                for x, y in angle.corners
            ),
        )
        for face in FACES
        for side in (-1, 1)
    ]
    shapes += [
        rectangle("new_steel", back - edge, -t - plate, edge - back, -t),
        rectangle("new_steel", back - edge, h + t, edge - back, h + t + plate),
        rectangle("new_steel", -edge - plate, back - t, -edge, h + t - back),
        rectangle("new_steel", edge, back - t, edge + plate, h + t - back),
    ]
    labels = [Label((edge + plate, h / 2), _batten_mark(size))]
    for face, y in zip(FACES, (h + t, -t), strict=True):
        # A single strut is strapped to short pieces of angle on the far corners.
        piece = "" if face in faces else f", l = {size.batten.width:g}"
        labels.append(Label((edge, y), f"2{angle.name}{piece}"))
    added = Sketch("section", tuple(shapes), labels=tuple(labels))
    return with_additions(old_section(member.concrete), added)


def angle_elevation(
    member: CompressedMember, faces: tuple[Face, ...], size: Angles, offset: float = 0.0
) -> Sketch:
    """Seen on the side h, with the top face at the left. `offset` is a strut's bend."""
    angle, batten = size.angle, size.batten
    t, h, length = angle.web, member.h, member.length
    shapes = [rectangle("old", 0, 0, h, length)]
    rods, dimensions = [], [Dimension("left", 0, length), Dimension("bottom", 0, h)]
    for face in faces:
        outer, inward = (-t, 1) if face == "bars_top" else (h + t, -1)
        left, right = sorted((outer, outer + inward * angle.h))
        shapes.append(rectangle("new_steel", left, 0, right, length))
        if offset:
            bend = outer - inward * offset
            rods.append(Rod("new", ((outer, 0), (bend, length / 2), (outer, length)), t, True))
    count = int((length - batten.width) // batten.spacing)
    first = (length - count * batten.spacing) / 2
    for i in range(count + 1):
        top = first + i * batten.spacing - batten.width / 2
        shapes.append(rectangle("new_steel", 0, top, h, top + batten.width))
    labels = [Label((h, first), _batten_mark(size))]
    if rods:
        labels.append(Label(max(rod.points[1] for rod in rods), f"a = {offset:.0f}"))
    return Sketch("elevation", tuple(shapes), (), tuple(rods), tuple(dimensions), tuple(labels))


def _batten_mark(size: Angles) -> str:
    batten = size.batten
    return f"{batten.width:g}×{batten.thickness:g}@{batten.spacing:g}"
