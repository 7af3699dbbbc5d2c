"""The isotherms on a section, with its bars. The front is at the bottom."""

import math
from functools import lru_cache

from shoreup.engine.derivation.heated_faces import ribs
from shoreup.engine.derivation.heated_section import HeatedSection
from shoreup.engine.derivation.inputs import Inputs
from shoreup.engine.model.sketch import Bar, Dimension, Isoline, Sketch, rectangle
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.heat_field import isotherms

_LEVELS = (100, 300, 500, 700, 900)


def heat_sketch(inputs: Inputs, section: HeatedSection) -> Sketch:
    """Of the web or one rib alone, as that is what was solved."""
    bars = []
    for name, distance in (("bars", "a_mm"), ("bars_top", "a_top_mm")):
        if not inputs.lacking(name, distance):
            row, a = Bars.parse(str(inputs.get(name))), inputs.number(distance)
            y = section.h - a if name == "bars" else a
            places = section.places(math.ceil(row.count / ribs(inputs.kind)), a)
            bars += [Bar("old", (x - section.b / 2, y), row.largest) for x in places]
    return _drawn(section, tuple(bars))


@lru_cache(maxsize=512)
def _drawn(section: HeatedSection, bars: tuple[Bar, ...]) -> Sketch:
    half, h = section.b / 2, section.h
    lines = [
        Isoline(tuple((x - half, h - y) for x, y in line), f"{level} °C")
        for level in _LEVELS
        for line in isotherms(section.web, level)
    ]
    return Sketch(
        "section",
        (rectangle("old", -half, 0, half, h),),
        bars,
        dimensions=(Dimension("bottom", -half, half), Dimension("left", 0, h)),
        isolines=tuple(lines),
    )
