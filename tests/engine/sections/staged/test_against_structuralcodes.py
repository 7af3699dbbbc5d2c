"""Random unstaged sections against an independent library's exact (Marin) integration."""

import random

import pytest

from shoreup.engine.sections.staged import laws
from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.curves import moment_curvature
from shoreup.engine.sections.staged.failure import ultimate_moment
from shoreup.engine.sections.staged.parts import ConcreteRectangle, Steel
from tests.engine.sections.staged.builders import area

pytest.importorskip("structuralcodes")
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials import constitutive_laws as their_laws
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.sections import BeamSection


def random_pair(seed):
    """The same rectangle or T in both libraries, and an axial force that leaves it cracked."""
    pick = random.Random(seed)
    b, h, fc, fy = (pick.uniform(*r) for r in ((200, 500), (300, 900), (8, 33), (215, 435)))
    bands = [(b, -h / 2, h / 2)]
    if pick.random() < 0.5:
        bands = [(b, -h / 2, h * 0.3), (b * pick.uniform(1.5, 4), h * 0.3, h / 2)]
    rows = [(pick.uniform(15, 70), 50 - h / 2), (pick.uniform(10, 40), h / 2 - 40)]
    if pick.random() < 0.5:
        ours, theirs = laws.parabola_rectangle(fc, 0.002, 0.0035), their_laws.ParabolaRectangle(fc)
    else:
        ours = laws.bilinear(fc, 0.0015, 0.002, 0.0035)
        theirs = their_laws.BilinearCompression(fc, 0.0015, 0.0035)

    steel = laws.with_plateau(200_000, fy, fy, 0.025)
    section = Composite(
        [ConcreteRectangle("concrete", ours, *band) for band in bands],
        [Steel("bars", steel, area(1, d), z) for d, z in rows],
    )
    concrete = GenericMaterial(2400, theirs)
    bars = GenericMaterial(7850, their_laws.ElasticPlastic(200_000, fy, eps_su=0.025))
    geometry, *flange = (
        RectangularGeometry(width, top - bottom, concrete, origin=(0, (top + bottom) / 2))
        for width, bottom, top in bands
    )
    geometry = sum(flange, geometry)
    for d, z in rows:
        geometry = add_reinforcement(geometry, (0, z), d, bars)
    force = pick.choice([0, pick.uniform(-30e3, 0.55 * fc * b * h)])
    return section, BeamSection(geometry).section_calculator, force


@pytest.mark.parametrize("seed", range(30))
def test_ultimate_moment(seed):
    section, theirs, force = random_pair(seed)
    expected = theirs.calculate_bending_strength(n=-force, tol=1)
    found = ultimate_moment(section, force).state
    assert found.moment == pytest.approx(-expected.m_y, rel=0.005)
    assert found.plane.curvature == pytest.approx(-expected.chi_y, rel=0.005)


@pytest.mark.parametrize("seed", range(30, 36))
def test_moment_curvature(seed):
    section, theirs, force = random_pair(seed)
    states = moment_curvature(section, force, count=7)[1:-1]
    curvatures = [-state.plane.curvature for state in states]
    expected = theirs.calculate_moment_curvature(n=-force, chi=curvatures, tol=1).m_y
    assert [state.moment for state in states] == pytest.approx(list(-expected), rel=0.005)


@pytest.mark.parametrize("seed", range(36, 42))
def test_interaction(seed):
    section, theirs, _ = random_pair(seed)
    diagram = theirs.calculate_nm_interaction_domain()
    # Wholly compressed planes are left out: there the two libraries place the pivot differently.
    cracked = (diagram.field_num > 1) & (diagram.field_num < 6)
    assert cracked.sum() > 25
    for force, moment in zip(diagram.n[cracked], diagram.m_y[cracked], strict=True):
        assert ultimate_moment(section, -force).state.moment == pytest.approx(-moment, rel=0.005)
