import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.sections.staged import laws
from shoreup.engine.sections.staged.composite import Composite
from shoreup.engine.sections.staged.crossing import NoEquilibriumError
from shoreup.engine.sections.staged.curves import interaction, moment_curvature
from shoreup.engine.sections.staged.equilibrium import at_curvature, under_load
from shoreup.engine.sections.staged.failure import ultimate_load, ultimate_moment
from shoreup.engine.sections.staged.limits import failure_limits
from shoreup.engine.sections.staged.parts import ConcreteRectangle, Plane, Steel
from tests.engine.sections.staged.builders import (
    BILINEAR,
    CONCRETE_LAWS,
    HARDENING,
    PARABOLA,
    PLATEAU,
    POLYNOMIAL,
    beam,
    jacket,
    monolithic,
    staged,
)


def test_the_reference_beam_crushes_at_341_51():
    failure = ultimate_moment(beam())
    assert failure.state.moment == pytest.approx(341.51e6, abs=0.005e6)
    assert failure.state.plane.at(300) == pytest.approx(0.0035, rel=1e-9)
    assert failure.part == "old_concrete"


def test_a_light_beam_fails_by_its_bars():
    failure = ultimate_moment(beam(below=200, above=0))
    assert failure.part == "old_bars"
    assert failure.state.plane.at(-250) == pytest.approx(-0.025, rel=1e-9)


def test_the_bilinear_block_by_hand():
    # At crushing the block is 11/14 full, and its centroid lies 31/77 of its depth down.
    depth = 1500 * 435 / (11 / 14 * 20 * 300)
    expected = 1500 * 435 * (550 - 31 / 77 * depth)
    assert ultimate_moment(beam(BILINEAR, below=1500, above=0)).state.moment == pytest.approx(
        expected, rel=1e-8
    )


def test_axial_loads_by_hand():
    column = beam(below=1000, above=1000)
    assert ultimate_load(column, 1, 0).state.force == pytest.approx(20 * 180_000 + 400 * 2000)
    assert ultimate_load(column, -1, 0).state.force == pytest.approx(-435 * 2000)
    assert ultimate_moment(column, 4.41e6) is None
    assert ultimate_moment(column, -0.88e6) is None


def test_plain_concrete_carries_compression_only():
    plain = beam(below=0, above=0)
    assert ultimate_load(plain, 0, 1) is None
    assert ultimate_load(plain, -1, 0) is None
    assert ultimate_load(plain, 1, 0).state.force == pytest.approx(3.6e6)
    assert ultimate_load(Composite([], []), 1, 0) is None


def test_a_load_nearly_opposite_to_the_pull_of_one_row_of_bars():
    failure = ultimate_load(beam(below=500, above=0), 1, -237).state
    assert failure.moment == pytest.approx(-237 * failure.force)
    # Concrete alone carries 20 MPa on about 2·(300 - 237) mm; the bars add at most 217.5 kN twice.
    assert 0.97 * 20 * 300 * 126 < failure.force < 20 * 300 * 126 + 435e3


def test_two_elastic_stages_in_closed_form():
    """Uncracked and linear, each stage is N/EA and M/EI of the section that then exists."""
    old_e, new_e, steel_e = 20_000, 30_000, 200_000
    old = Composite(
        [ConcreteRectangle("old", laws.bilinear(30, 0.0015, 0.002, 0.0035), 300, -200, 200)], []
    )
    topping = ConcreteRectangle("new", laws.bilinear(45, 0.0015, 0.002, 0.0035), 300, 200, 300)
    n1, m1, n2, m2 = 900e3, 20e6, 700e3, 90e6
    section = staged(old, n1, m1, [topping], [Steel("bars", PLATEAU, 500, -230)])
    plane = under_load(section, n1 + n2, m1 + m2).plane

    first = Plane(n1 / (old_e * 120_000), m1 / (old_e * 300 * 400**3 / 12))
    ea = old_e * 120_000 + new_e * 30_000 + steel_e * 500
    centroid = (new_e * 30_000 * 250 - steel_e * 500 * 230) / ea
    ei = (
        old_e * (300 * 400**3 / 12 + 120_000 * centroid**2)
        + new_e * (300 * 100**3 / 12 + 30_000 * (250 - centroid) ** 2)
        + steel_e * 500 * (230 + centroid) ** 2
    )
    curvature = (m2 - n2 * centroid) / ei
    second = Plane(n2 / ea - curvature * centroid, curvature)
    assert plane.curvature == pytest.approx(first.curvature + curvature, rel=1e-7)
    assert section.concrete[0].stress(plane, -200) == pytest.approx(
        old_e * (first.at(-200) + second.at(-200)), rel=1e-7
    )
    assert section.concrete[-1].stress(plane, 300) == pytest.approx(
        new_e * second.at(300), rel=1e-7
    )
    assert section.steel[0].stress(plane) == pytest.approx(steel_e * second.at(-230), rel=1e-7)


def test_a_jacket_cast_under_load_takes_only_the_strain_that_is_left():
    # 1800 kN strains the core by 0.00075, which leaves 0.00125 of the squashing strain.
    section = staged(beam(BILINEAR, below=0, above=0), 1.8e6, 0, *jacket(BILINEAR))
    failure = ultimate_load(section, 1, 0)
    added = 20 * 0.00125 / 0.0015 * (440 * 740 - 180_000) + 250 * 1200
    assert failure.state.force == pytest.approx(3.6e6 + added)
    assert failure.part == "old_concrete"


def test_a_thick_overlay_does_not_turn_bending_into_squashing():
    # The old top face, strained past 0.002, comes to lie at the new section's squashing level.
    old = beam(below=3000)
    work = 0.97 * ultimate_moment(old).state.moment
    section = staged(old, 0, work, [ConcreteRectangle("new_concrete", PARABOLA, 300, 300, 750)], [])
    assert section.start.at(300) > 0.002
    # The bars yield against a block in the overlay, 1000 mm above them.
    block = 3000 * 435 / (20 * 300)
    assert ultimate_moment(section).state.moment == pytest.approx(
        3000 * 435 * (1000 - block / 2), rel=0.05
    )


def test_prestress_lets_a_strut_reach_its_strength():
    def capacity(prestress):
        struts = [Steel("strut", PLATEAU, 1000, z, -prestress / 200_000) for z in (-310, 310)]
        section = staged(beam(BILINEAR, below=0, above=0), 1.8e6, 0, [], struts)
        return ultimate_load(section, 1, 0).state.force

    assert capacity(0) == pytest.approx(3.6e6 + 250 * 2000)
    assert capacity(80) == pytest.approx(3.6e6 + 330 * 2000)
    assert capacity(300) == pytest.approx(3.6e6 + 435 * 2000)


@pytest.mark.parametrize("law", CONCRETE_LAWS)
@pytest.mark.parametrize("force", [-300e3, 0, 2e6, 5e6])
@pytest.mark.parametrize("sign", [1, -1])
def test_zero_preload_gives_the_monolithic_answer(law, force, sign):
    two_stage = ultimate_moment(staged(beam(law), 0, 0, *jacket(law)), force, sign)
    at_once = ultimate_moment(monolithic(beam(law), *jacket(law)), force, sign)
    assert two_stage.state.moment == pytest.approx(at_once.state.moment, rel=1e-9)


@pytest.mark.parametrize("force", [0, 1.5e6, 2.5e6])
def test_a_falling_branch_fails_at_the_peak_of_the_curve(force):
    section = beam(POLYNOMIAL)
    failure = ultimate_moment(section, force).state
    limits, last = failure_limits(section), failure.plane.curvature
    sweep = [at_curvature(section, limits, force, last * i / 200).moment for i in range(100, 203)]
    assert max(sweep) == pytest.approx(failure.moment, rel=1e-7)
    assert failure.plane.at(300) < 0.00328


@pytest.mark.parametrize("count", [4, 7, 20, 51])
def test_the_curve_ends_at_failure_and_marks_first_yield_whatever_the_step(count):
    curve = moment_curvature(beam(), count=count)
    assert len(curve) == count
    assert curve[0].moment == pytest.approx(0, abs=1)
    assert curve[-1].moment == pytest.approx(341.51e6, abs=0.005e6)
    assert curve[count // 2].plane.at(-250) == pytest.approx(-435 / 200_000, rel=1e-7)
    assert [s.moment for s in curve] == sorted(s.moment for s in curve)


@pytest.mark.parametrize("law", CONCRETE_LAWS)
@pytest.mark.parametrize("sign", [1, -1])
def test_every_point_of_the_diagram_is_a_failure_load(law, sign):
    section = beam(law)
    points = interaction(section, sign, 12)
    assert len(points) == 12
    assert points[0][0] == pytest.approx(-435 * (1570.796327 + 235.619449))
    for force, moment in points[1:-1]:
        assert ultimate_load(section, force, moment).state.moment == pytest.approx(moment, rel=1e-5)


def test_an_answer_out_of_balance_is_refused():
    section = beam()
    with pytest.raises(NoEquilibriumError):
        at_curvature(section, failure_limits(section), 5e6, 0)


def test_concrete_tension_stiffens_until_it_cracks():
    law = laws.bilinear(30, 0.001, 0.002, 0.0035)
    pulled = beam(law.with_tension(1.5, 0.00015), below=1000, above=1000)
    stiffness = 30_000 * 300 * 600**3 / 12 + 200_000 * 2000 * 250**2
    assert under_load(pulled, 0, 20e6).plane.curvature == pytest.approx(20e6 / stiffness)
    cracked = under_load(beam(law, below=1000, above=1000), 0, 200e6).plane.curvature
    assert under_load(pulled, 0, 200e6).plane.curvature == pytest.approx(cracked, rel=0.01)


directions = st.tuples(st.integers(-3, 10), st.integers(-10, 10)).filter(any)


@given(
    st.sampled_from([PARABOLA, BILINEAR, POLYNOMIAL, PARABOLA.with_tension(1.0, 0.00015)]),
    st.sampled_from([PLATEAU, HARDENING]),
    directions,
    directions,
    st.floats(0, 0.99),
)
def test_loads_are_carried_up_to_failure_and_not_past_it(concrete, steel, first, second, share):
    old = beam(concrete, steel, above=900)
    most = ultimate_load(old, first[0], first[1] * 100).state
    section = staged(old, share * most.force, share * most.moment, *jacket(concrete, steel))
    failure = ultimate_load(section, second[0], second[1] * 100).state
    assert under_load(section, 0.98 * failure.force, 0.98 * failure.moment) is not None
    assert under_load(section, 1.02 * failure.force, 1.02 * failure.moment) is None
