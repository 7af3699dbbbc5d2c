"""Expected values are by hand. The beam's section modulus is 1e6 mm³."""

import random

import pytest
from pytest import approx

from shoreup.engine.members.open_checks import open_checks
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.members.residual_capacity import member_of
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.members.masonry_and_timber import ROT, joist, left


def appraised(need="bending", **facts):
    sheet = Sheet()
    member_of(joist(**facts)).appraise(need, sheet)
    return sheet


def test_example_beam_before_and_after_rot():
    capacity = member_of(joist(**ROT)).capacity()
    assert capacity.original.m_knm == approx(12.87)
    assert capacity.residual.m_knm == approx(7.00, abs=0.005)
    assert capacity.residual.q_kn == approx(2.4 * 0.561 * 150 * 160 / 1.5e3)


@pytest.mark.parametrize(
    ("facts", "bending", "shear"),
    [
        ({"timber_grade": 1}, 21, 2.7),
        ({"timber_grade": 3}, 13, 2.4),
        ({"signs": ("damp",)}, 19.5 * 0.85, 2.4 * 0.85),
        ({"service_years": 0}, 19.5, 2.4),
        ({"service_years": 50}, 19.5, 2.4),
        ({"service_years": 60}, 19.5 * 0.96, 2.4 * 0.94),
        ({"service_years": 100}, 19.5 * 0.8, 2.4 * 0.7),
        ({"service_years": 150}, 19.5 * 0.8, 2.4 * 0.7),
    ],
)
def test_strengths(facts, bending, shear):
    found = left(joist(**facts))
    assert (found.m_knm, found.q_kn) == approx((0.66 * bending, 0.66 * shear * 20))


@pytest.mark.parametrize(
    ("facts", "in_span", "in_shear"),
    [
        ({"damaged_depth_mm": 0}, (150, 200), (150, 200)),
        ({"damaged_depth_mm": 13, "fire_faces": 1}, (150, 180), (150, 180)),
        ({"damaged_depth_mm": 13, "fire_faces": 2}, (130, 180), (130, 180)),
        ({"damaged_depth_mm": 13, "fire_faces": 3}, (110, 180), (110, 180)),
        ({"damaged_depth_mm": 13, "section_loss_pct": 25}, (110, 120), (110, 120)),
        ({"damaged_depth_mm": 80}, (0, 26), (0, 26)),
        ({"split_depth_pct": 40}, (150, 200), (90, 200)),
        ({"section_loss_pct": 50, "at_support": True}, (150, 200), (150, 100)),
        ({"signs": ("member_rupture", "charring")}, (150, 0), (150, 0)),
    ],
)
def test_the_sections_left(facts, in_span, in_shear):
    found = left(joist(**facts))
    assert found.m_knm == approx(12.87 * in_span[0] * in_span[1] ** 2 / 6e6)
    assert found.q_kn == approx(1.584 * in_shear[0] * in_shear[1] / 1.5e3)


def test_rafter_by_hand():
    # 1 MPa of axial stress at L/h = 20.
    xi = 1 - 12 * 400 / (3000 * 12.87)
    assert left(joist(n_kn=30)).m_knm == approx(xi * 11.87)
    # Two negative factors must not make a capacity.
    assert left(joist(n_kn=900)).m_knm == 0


@pytest.mark.parametrize(("span", "most"), [(500, 4.15), (1000, 8.3), (4500, 25), (12000, 48)])
def test_sag_limits(span, most):
    assert appraised(span_mm=span, m_knm=5)["f_u"] == approx(most)


def test_sag_is_checked_only_under_a_given_moment():
    # EI is 9e11, so over 6 m the sag reaches its 30 mm at 8.64 kN·m.
    assert member_of(joist(span_mm=6000, m_knm=8.64)).flags()["sags_too_far"] is False
    flags = member_of(joist(span_mm=6000, m_knm=8.65)).flags()
    assert flags["sags_too_far"]
    assert (flags["short_in_bending"], flags["short_in_shear"]) == (False, False)
    assert "f" not in appraised(span_mm=6000).values


def test_blank_demands():
    assert appraised(**ROT)["M"] == approx(12.87e6)
    assert appraised("shear", m_knm=10)["Q"] == approx(10e3)
    assert member_of(joist(**ROT)).flags() == {}
    with pytest.raises(MissingDataError):
        appraised(**ROT, m_knm=0)


def test_a_sign_with_no_number_is_not_a_zero():
    assert left(joist(signs=("rot",))).m_knm is None
    assert left(joist(signs=("charring",))).q_kn is None
    at_end = left(joist(signs=("rot",), at_support=True))
    assert (at_end.m_knm, at_end.q_kn) == (approx(0.85 * 12.87), None)


@pytest.mark.parametrize(
    ("facts", "column"),
    [
        ({"m_support_knm": 3}, "m_support_knm"),
        ({"span_type": "continuous"}, "m_support_knm"),
        ({"m_knm": -3}, "m_support_knm"),
        ({"m_knm": 3, "span_mm": None}, "span_mm"),
        ({"signs": ("crack",)}, "split_depth_pct"),
        ({"deflection": 0.01}, "deflection"),
    ],
)
def test_what_the_model_ignores_is_left_open(facts, column):
    assert [check.column for check in open_checks(joist(**facts))] == [column]


@pytest.mark.parametrize(
    "facts",
    [{"element": "column"}, {"n_kn": -5}, {"stress": "tension"}, {"span_type": "cantilever"}],
)
def test_what_is_out_of_scope_is_refused(facts):
    with pytest.raises(OutOfScopeError):
        appraised(**facts)


def test_the_sheet_says_that_the_shear_term_of_the_sag_is_lost():
    assert any("lost in the available copy" in str(line.title) for line in appraised(m_knm=5).lines)


def test_more_damage_never_raises_a_capacity():
    rng = random.Random(64)
    steps = {"section_loss_pct": 45, "damaged_depth_mm": 40, "split_depth_pct": 45}
    for _ in range(300):
        facts = {name: rng.choice([0, rng.randint(1, most)]) for name, most in steps.items()}
        facts |= {"n_kn": rng.choice([None, 20, 200]), "fire_faces": rng.randint(1, 3)}
        name = rng.choice([*steps, "fire_faces"])
        worse = facts | {name: facts[name] + rng.randint(1, steps.get(name, 1))}
        before, after = left(joist(**facts)), left(joist(**worse))
        assert 0 <= after.m_knm <= before.m_knm, (facts, name)
        assert 0 <= after.q_kn <= before.q_kn, (facts, name)


def test_a_rule_can_write_it_off():
    assert left(joist(conclusions={"written_off": True})).m_knm == 0
