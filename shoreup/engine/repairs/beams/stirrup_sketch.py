"""Drawings of stirrups that stand outside the web."""

from shoreup.engine.members.concrete.outline import Outline
from shoreup.engine.members.concrete.sketch import with_additions
from shoreup.engine.model.sketch import Dimension, Label, Rod, Shape, Sketch, rectangle
from shoreup.engine.repairs.beams.addition import Addition
from shoreup.engine.sections.bars import Stirrups
from shoreup.engine.sections.profiles import Profile


def section(
    old: Sketch, outline: Outline, size: Stirrups, angle: Profile, cross_length: float, rebar: str
) -> Sketch:
    h, diameter = outline.h, size.legs.largest
    heel = outline.b / 2 + angle.web
    shapes = [rectangle("new_steel", -cross_length / 2, -angle.h, cross_length / 2, 0)]
    rods = []
    for side in (-1, 1):
        corner = tuple((side * (heel - x), h + angle.web - y) for x, y in angle.corners)
        shapes.append(Shape("new_steel", corner))
        x = side * (heel + diameter / 2)
        rods.append(Rod("new", ((x, -angle.h), (x, h)), diameter))
    labels = (
        Label((heel + diameter / 2, h / 2), f"Ø{diameter:g}@{size.spacing:g} {rebar}"),
        Label((heel - angle.h / 2, h + angle.web), angle.name),
        Label((0, -angle.h / 2), angle.name),
    )
    added = Sketch("section", tuple(shapes), rods=tuple(rods), labels=labels)
    return with_additions(old, added)


def elevation(
    outline: Outline, overlay: Addition, size: Stirrups, angle: Profile, count: int, pull_in: float
) -> Sketch:
    """One end of the beam. Bars that are pulled in lean towards each other in pairs."""
    h, spacing, diameter = outline.h, size.spacing, size.legs.largest
    places = [spacing * (i + 0.5) for i in range(count)]
    end = spacing * (count + 1)
    shapes = [rectangle("new", 0, 0, end, h)] if overlay.below or overlay.above else []
    shapes += [
        rectangle("old", 0, overlay.above, end, h - overlay.below),
        rectangle("new_steel", 0, h + angle.web - angle.h, spacing * count, h + angle.web),
    ]
    rods = []
    for i, x in enumerate(places):
        across = tuple((x - angle.b / 2 + along, -up) for along, up in angle.corners)
        shapes.append(Shape("new_steel", across))
        middle = x - pull_in if i % 2 else x + pull_in
        rods.append(Rod("new", ((x, 0), (middle, h / 2), (x, h)), diameter))
        if pull_in:
            rods.append(Rod("new", ((x, 0), (x, h)), diameter, temporary=True))
    dimensions = (
        Dimension("top", places[0], places[1]),
        Dimension("bottom", 0, spacing * count),
        Dimension("left", 0, h),
    )
    label = Label((places[-1], h / 4), f"{count}×{size.legs.mark}")
    return Sketch("elevation", tuple(shapes), (), tuple(rods), dimensions, (label,))
