"""Sections for the tests of the deformation model, with levels upwards from mid-depth."""

import math

from shoreup.engine.members.member import StagedLoading
from shoreup.engine.sections.section import Layer, Section, Strip
from shoreup.engine.sections.staged import laws
from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.equilibrium import under_load
from shoreup.engine.sections.staged.parts import ConcreteRectangle, Steel

PARABOLA = laws.parabola_rectangle(20, 0.002, 0.0035)
BILINEAR = laws.bilinear(20, 0.0015, 0.002, 0.0035)
# C25/30 of DBN V.2.6-98:2009.
POLYNOMIAL = laws.polynomial(17, 0.00169, 0.00328, (2.7404, -2.7649, 1.3416, -0.35004, 0.03295))
PLATEAU = laws.with_plateau(200_000, 435, 435, 0.025)
HARDENING = laws.without_plateau(200_000, 520, 400, 0.015, offset=0.002, spread=0.1)
CONCRETE_LAWS = (PARABOLA, BILINEAR, POLYNOMIAL)


def area(count, diameter):
    return count * math.pi * diameter**2 / 4


def beam(concrete=PARABOLA, steel=PLATEAU, below=1570.796327, above=235.619449):
    """300 x 600 with 5Ø20 below and 3Ø10 above, both 50 mm from the face."""
    rows = [Steel("old_bars", steel, a, z) for a, z in ((below, -250), (above, 250)) if a]
    return Composite([ConcreteRectangle("old_concrete", concrete, 300, -300, 300)], rows)


def jacket(concrete=PARABOLA, steel=PLATEAU):
    """70 mm all round the beam, with 600 mm² at each face."""
    strips = [
        ConcreteRectangle("new_concrete", concrete, width, bottom, top)
        for width, bottom, top in ((440, -370, -300), (140, -300, 300), (440, 300, 370))
    ]
    return strips, [Steel("new_bars", steel, 600, z) for z in (-335, 335)]


def staged(old, force, moment, concrete, steel):
    return old.strengthened(under_load(old, force, moment).plane, concrete, steel)


def monolithic(old, concrete, steel):
    return Composite([*old.concrete, *concrete], [*old.steel, *steel])


def strip(top, bottom, width, strength=13.05, grade="B25", added=False):
    return Strip(top, bottom, width, strength, 30_000, grade, added, 0.8 if added else 1.0)


def layer(depth, area, added=False, **changes):
    bars = Layer(depth, area, 355, 355, 200_000, 0.531, added, 0.8 if added else 1.0)
    return bars._replace(**changes)


def overlaid_beam(moment, work_moment, grade="B25"):
    """300 x 600 with 1200 of its 1500 mm² left, and 600 mm² added 40 mm below it."""
    original = Section((strip(0, 600, 300, grade=grade),), (layer(550, 1500),), 300)
    damaged = original._replace(layers=(layer(550, 1200),))
    whole = damaged.plus((strip(600, 680, 300, added=True),), (layer(640, 600, added=True),))
    return StagedLoading(original, damaged, whole, 0, moment, 0, work_moment)


def jacketed_column(force, work_force):
    """400 x 400 with 600 mm² at each face, in a 70 mm jacket with 400 mm² at each face."""
    old = Section((strip(0, 400, 400),), (layer(40, 600), layer(360, 600)), 200)
    shell = [(-70, 0, 540), (0, 400, 140), (400, 470, 540)]
    whole = old.plus(
        tuple(strip(*band, added=True) for band in shell),
        (layer(-35, 400, added=True), layer(435, 400, added=True)),
    )
    return StagedLoading(old, old, whole, force, 0, work_force, 0)
