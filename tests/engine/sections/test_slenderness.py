import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.sections.limit_forces import resistance
from shoreup.engine.sections.section import Layer, Section, Strip
from shoreup.engine.sections.slenderness import Eccentricity, stiffness, ultimate_force

PLAIN = Section((Strip(0, 600, 300, 10, 30000, "B20"),), (), 300)
BARS = (Layer(560, 1500, 355, 355, 2e5, 0.53), Layer(40, 600, 355, 355, 2e5, 0.53))


@pytest.mark.parametrize(
    ("offset", "depth"), [(-50, 600), (0, 600), (100, 400), (300, 0), (900, 0)]
)
def test_plain_concrete_is_compressed_evenly_about_the_force(offset, depth):
    found = ultimate_force(PLAIN, Eccentricity(offset))
    assert found.force == pytest.approx(10 * 300 * depth, abs=0.1)


@given(offset=st.floats(0, 3000), critical=st.floats(1e5, 1e8))
def test_the_force_found_is_in_equilibrium_with_its_own_deflection(offset, critical):
    section = PLAIN.plus((), BARS)
    force = ultimate_force(section, Eccentricity(offset + 20, offset + 20, critical)).force
    assert 0 < force < critical
    acting = force * (offset + 20) / (1 - force / critical)
    assert resistance(section, force).moment == pytest.approx(acting)


def test_stiffness_is_taken_about_the_centre_of_the_concrete():
    strut = Layer(30, 2000, 0, 225, 2e5, 0.8, added=True)
    found = stiffness(PLAIN.plus((Strip(600, 800, 300, 13, 30000, "B25"),), (*BARS, strut)))
    bars = 2e5 * (1500 * 160**2 + 600 * 360**2)
    assert found == pytest.approx((30000 * 300 * 800**3 / 12, bars, 400))
