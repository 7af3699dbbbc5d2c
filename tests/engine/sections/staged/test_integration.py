"""Exact strip integration against a sum over thin fibres whose laws are written out afresh."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.parts import ConcreteRectangle, Plane, Steel
from tests.engine.sections.staged.builders import BILINEAR, HARDENING, PARABOLA, PLATEAU, POLYNOMIAL

FIBRES = 60_000
LEVELS = (np.arange(FIBRES) + 0.5) / FIBRES * 600 - 300
C25 = [0.03295, -0.35004, 1.3416, -2.7649, 2.7404, 0]
# Each law with its compression curve and its initial modulus.
CURVES = [
    (PARABOLA, lambda e: 20 * (1 - (1 - np.minimum(e / 0.002, 1)) ** 2), 20_000),
    (BILINEAR, lambda e: 20 * np.minimum(e / 0.0015, 1), 20 / 0.0015),
    (POLYNOMIAL, lambda e: 17 * np.polyval(C25, e / 0.00169), 17 * 2.7404 / 0.00169),
]

face_strains = st.integers(-4000, 3200).map(lambda micro: micro * 1.0001e-6)
planes = st.builds(lambda t, b: Plane((t + b) / 2, (t - b) / 600), face_strains, face_strains)


def fibre_stresses(curve, modulus, tension, first, second):
    def pulled(strain):
        return np.where(strain > -0.00015, np.maximum(modulus * strain, -tension), 0)

    reached, strain = first.at(LEVELS), second.at(LEVELS)
    permanent = np.where(reached > 0, reached - curve(reached) / modulus, 0)
    elastic = strain - permanent
    compressed = np.where(strain >= reached, curve(strain), modulus * elastic)
    return np.where(elastic > 0, compressed, np.where(reached > -0.00015, pulled(elastic), 0))


@given(st.sampled_from(CURVES), st.sampled_from([0, 1.2]), planes, planes)
def test_two_stages_match_fibres(curve, tension, first, second):
    law, compression, modulus = curve
    law = law.with_tension(tension, 0.00015) if tension else law
    section = Composite([ConcreteRectangle("old", law, 300, -300, 300)], []).strengthened(
        first, [], []
    )
    stresses = fibre_stresses(compression, modulus, tension, first, second)
    force, moment = section.forces(*second)
    # A crack front inside a fibre costs the sum up to 1.2 MPa on 3 mm².
    assert force == pytest.approx(stresses.sum() * 3, abs=10)
    assert moment == pytest.approx((stresses * LEVELS).sum() * 3, abs=3000)
    for fibre in (7, 20_011, 59_990):
        strip = next(c for c in section.concrete if c.bottom <= LEVELS[fibre] <= c.top)
        assert strip.stress(second, LEVELS[fibre]) == pytest.approx(stresses[fibre], abs=1e-6)


def test_a_nearly_uniform_strain_loses_no_digits():
    force, moment = ConcreteRectangle("old", PARABOLA, 300, -300, 300).forces(0.001, 1e-18)
    # σ = 15 MPa and the tangent modulus is 10 000 MPa at half the peak strain.
    assert force == pytest.approx(15 * 180_000, rel=1e-12)
    assert moment == pytest.approx(10_000 * 300 * 600**3 / 12 * 1e-18, rel=1e-9)


@pytest.mark.parametrize(
    ("strain", "stress"),
    [
        (-0.001, -200),
        (-0.00234, -468),
        (-0.0046, -520),
        (-0.00686, -572),
        (-0.015, -572),
        (0.001, 200),
        (0.003, 400),
    ],
)
def test_steel_without_a_plateau_passes_through_its_proof_stress(strain, stress):
    assert HARDENING.stress(strain) == pytest.approx(stress)


@pytest.mark.parametrize(
    ("reached", "strain", "stress"),
    [
        (-0.005, -0.006, -435),
        (-0.005, -0.004, -235),
        (-0.005, -0.002, 165),
        (-0.005, 0.001, 435),
        (0.003, 0.0035, 435),
        (0.003, 0.002, 235),
        (0.003, -0.002, -435),
        (-0.001, 0.001, 200),
    ],
)
def test_yielded_steel_unloads_elastically(reached, strain, stress):
    bar = Steel("old", PLATEAU, 100, 0).after(Plane(reached, 0))
    assert bar.stress(Plane(strain, 0)) == pytest.approx(stress)
