"""Expected values are from the norms' tables and by hand."""

import random

import pytest
from pytest import approx

from shoreup.engine.members.masonry.tables import (
    buckling_factor,
    creep_factor,
    design_strength,
    elasticity,
)
from shoreup.engine.members.open_checks import open_checks
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.members.residual_capacity import member_of
from shoreup.engine.model.survey import Observation
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.members.masonry_and_timber import ECCENTRIC, left, pier

# l0/h = 5.882, between 1.00 at 4 and 0.96 at 6.
AXIAL = 0.962353 * 1.1 * 900 * 510 / 1e3


def carries(**facts):
    return left(pier(**facts)).n_kn


def appraised(**facts):
    sheet = Sheet()
    member_of(pier(**facts)).appraise("axial", sheet)
    return sheet


def test_published_column_buckling_factor():
    """kampus.ai, problem 8613, second-hand: printed 0.928, and 0.927 when recomputed."""
    sheet = appraised(element="column", b_mm=510.0, effective_length_mm=3900.0)
    assert sheet["phi_h"] == approx(0.927, abs=5e-4)


def test_example_pier_before_and_after_four_courses():
    capacity = member_of(pier(**ECCENTRIC, crack_courses=4)).capacity()
    assert capacity.original.n_kn == approx(384.8, abs=0.05)
    assert capacity.residual.n_kn == approx(288.6, abs=0.05)


@pytest.mark.parametrize(
    ("brick", "mortar", "strength"),
    [
        (300, 200, 3.9),
        (100, 50, 1.5),
        (99, 49, 1.1),
        (125, 200, 2.2),
        (50, 150, 1.1),
        (35, 1, 0.25),
    ],
)
def test_grades_round_down_and_a_dash_reads_rightwards(brick, mortar, strength):
    assert design_strength(brick, mortar) == strength


def test_tables_of_elasticity_buckling_and_creep():
    assert [elasticity("clay", m) for m in (200, 25, 24, 4, 2, 1)] == [
        1000,
        1000,
        750,
        500,
        350,
        200,
    ]
    assert (elasticity("silicate", 25), elasticity("semidry_clay", 10)) == (750, 500)
    assert [buckling_factor(750, x) for x in (2, 20, 38, 38.01)] == approx([1, 0.58, 0.26, 0])
    assert [creep_factor("silicate", x) for x in (10, 13, 26)] == approx([0, 0.07, 0.38])
    assert creep_factor("clay", 26.01) is None


@pytest.mark.parametrize(
    ("courses", "in_body", "under_bearing"),
    [(0, 1, 1), (1, 0.9, 0.75), (2, 0.9, 0.75), (3, 0.75, 0.5), (4, 0.75, 0.5), (5, 0.5, 0),
     (8, 0.5, 0), (9, 0, 0)],
)  # fmt: skip
def test_crack_factors(courses, in_body, under_bearing):
    assert carries(crack_courses=courses) == approx(in_body * AXIAL)
    assert carries(crack_courses=courses, at_support=True) == approx(under_bearing * AXIAL)


def test_a_crack_over_the_whole_height_leaves_nothing_unless_it_is_from_settlement_alone():
    assert carries(full_height_crack=True) == 0
    assert carries(full_height_crack=True, cause=("settlement",)) == approx(AXIAL)
    assert carries(full_height_crack=True, signs=("crack", "settlement")) == approx(AXIAL)
    assert carries(full_height_crack=True, cause=("accident", "settlement")) == 0


def test_a_bearing_on_one_row_does_not_meet_the_crack_of_another():
    case = pier(crack_courses=4, at_support=True)
    case.element.observations[:] = [
        Observation(2, {"crack_courses": 4}),
        Observation(3, {"crack_courses": 0, "at_support": True}),
    ]
    assert left(case).n_kn == approx(0.75 * AXIAL)


@pytest.mark.parametrize(
    ("depth", "one", "more", "column"),
    [(0, 1, 1, 1), (5, 1, 0.95, 0.9), (5.1, 0.95, 0.9, 0.85), (20, 0.95, 0.9, 0.85),
     (20.1, 0.9, 0.8, 0.7), (55, 0.9, 0.8, 0.7)],
)  # fmt: skip
def test_fire_factors(depth, one, more, column):
    assert carries(damaged_depth_mm=depth, fire_faces=1) == approx(one * AXIAL)
    assert carries(damaged_depth_mm=depth) == approx(more * AXIAL)
    assert carries(damaged_depth_mm=depth, fire_faces=1, element="column") == approx(column * AXIAL)


@pytest.mark.parametrize(
    ("facts", "b", "h", "e"),
    [
        ({"damaged_depth_mm": 56}, 788, 398, 0),
        ({"damaged_depth_mm": 56, "fire_faces": 1}, 900, 454, 28),
        ({"damaged_depth_mm": 56, "fire_faces": 2}, 844, 454, 28),
        ({"damaged_depth_mm": 56, "fire_faces": 3}, 788, 454, 28),
        ({"damaged_depth_mm": 56, "fire_faces": 2, "element": "wall"}, 900, 398, 0),
        ({"damaged_depth_mm": 10, "h_mm": 380}, 900, 380, 0),
        ({"damaged_depth_mm": 10, "h_mm": 379}, 880, 359, 0),
        ({"section_loss_pct": 10}, 900, 459, 25.5),
        ({"tilt_mm": 30, "deflection_mm": 40}, 900, 510, 40),
        ({"deflection": 0.01}, 900, 510, 30),
        ({"h_mm": 250}, 900, 250, 20),
        ({"h_mm": 251}, 900, 251, 0),
        ({"h_mm": 250, "element": "column"}, 900, 250, 0),
        ({"h_mm": 250, "element": "wall", "b_mm": None}, 1000, 250, 20),
    ],
)
def test_the_section_left_and_its_eccentricity(facts, b, h, e):
    sheet = appraised(**facts)
    assert (sheet["b"], sheet["h"], sheet["e"]) == approx((b, h, e))


def test_factors_multiply():
    found = carries(crack_courses=2, damaged_depth_mm=10, signs=("damp",))
    assert found == approx(0.9 * 0.9 * 0.85 * AXIAL)


def test_small_piers_are_weaker_but_walls_are_not():
    assert appraised(b_mm=600, h_mm=500)["R"] == approx(0.88)
    assert appraised(b_mm=601, h_mm=500)["R"] == 1.1
    assert appraised(b_mm=600, h_mm=500, element="wall")["R"] == 1.1


def test_thin_wall_by_hand():
    # l0/h = 12 and H/(h - 2e) = 14.286: the factors are 0.84 and 0.78286, and creep 0.04.
    expected = (1 - 0.04 * (1 + 1.2 * 20 / 250)) * (0.84 + 0.78286) / 2 * 1.1 * 210
    assert carries(element="wall", b_mm=None, h_mm=250) == approx(expected, rel=1e-5)


def test_creep_ends_at_300_mm():
    assert appraised(h_mm=300, span_mm=4200)["eta_h"] == 0
    assert appraised(h_mm=299, span_mm=4186)["eta_h"] == approx(0.08)


@pytest.mark.parametrize(
    ("on", "past"),
    [
        ({"n_kn": 1000, "m_knm": 229.5}, {"m_knm": 229.6}),
        ({"n_kn": 1000, "m_knm": 80, "h_mm": 250, "span_mm": 1500}, {"m_knm": 80.1}),
        ({"tilt_mm": 170}, {"tilt_mm": 170.1}),
    ],
)
def test_too_much_eccentricity_or_lean_leaves_nothing(on, past):
    assert carries(**on) > 0
    assert carries(**(on | past)) == 0


def test_a_narrow_pier_buckles_across_its_width():
    # l0/b = 12: 0.84 and creep 0.04, on a section of under 0.3 m².
    assert carries(b_mm=250) == approx(0.96 * 0.84 * 0.88 * 250 * 510 / 1e3)


@pytest.mark.parametrize(
    ("facts", "missing"),
    [
        ({"unit_grade": None, "mortar_grade": None}, ("unit_grade", "mortar_grade")),
        ({"b_mm": None, "signs": ("crack",)}, ("b_mm", "crack_courses")),
        ({"crack_mm": 2}, ("crack_courses",)),
        ({"signs": ("out_of_plumb",)}, ("tilt_mm",)),
        ({"signs": ("unit_decay",)}, ("section_loss_pct",)),
        ({"signs": ("heat_damage",)}, ("damaged_depth_mm",)),
        ({"m_knm": 10}, ("n_kn",)),
        ({"refused": ["tilt_mm"]}, ("tilt_mm",)),
    ],
)
def test_a_blank_is_not_a_zero(facts, missing):
    assert carries(**facts) is None
    with pytest.raises(MissingDataError) as refusal:
        appraised(**facts)
    assert refusal.value.columns == missing


@pytest.mark.parametrize(
    ("facts", "why"),
    [
        ({"masonry_unit": "other"}, "hollow units"),
        ({"element": "lintel"}, "only walls, piers and columns"),
        ({"n_kn": -10}, "only in compression"),
        ({"h_mm": 120, "span_mm": 3200}, "table of creep ends at 26"),
    ],
)
def test_what_is_out_of_scope_is_refused_with_the_reason(facts, why):
    capacity = member_of(pier(**facts)).capacity()
    assert capacity.residual.n_kn is None
    assert why in str(capacity.assumptions[-1])
    with pytest.raises(OutOfScopeError):
        appraised(**facts)


def test_cracks_that_cost_15_per_cent_fail_under_any_load():
    assert appraised(crack_courses=2, n_kn=10).passes
    assert not appraised(crack_courses=3, n_kn=10).passes
    assert not appraised(crack_courses=2, section_loss_pct=3, n_kn=10).passes
    assert appraised(damaged_depth_mm=50, signs=("damp",), n_kn=10).passes


def test_what_the_model_ignores_is_left_open():
    case = pier(signs=("separation", "soot"), hole_mm=100, mortar_crumbles=True, n_kn=10)
    assert {check.column for check in open_checks(case)} == {"signs", "hole_mm", "mortar_crumbles"}
    assert open_checks(pier(signs=("crack", "damp"), crack_courses=2)) == ()


def test_the_sheet_says_that_omega_is_lost():
    sheet = appraised(**ECCENTRIC)
    assert any("lost in the available copy" in str(line.title) for line in sheet.lines)


def test_more_damage_never_raises_the_capacity():
    rng, compared = random.Random(15), 0
    steps = {"crack_courses": 3, "section_loss_pct": 12, "tilt_mm": 40, "damaged_depth_mm": 40}
    for _ in range(400):
        facts = {
            "element": rng.choice(["wall", "pier", "column"]),
            "b_mm": rng.choice([250, 380, 640, 1200]),
            "h_mm": rng.choice([250, 310, 380, 510]),
            "effective_length_mm": rng.choice([2100, 3000, 6000]),
            "fire_faces": rng.randint(1, 4),
            **{name: rng.choice([0, rng.randint(1, most)]) for name, most in steps.items()},
        }
        before, name = carries(**facts), rng.choice(list(steps))
        after = carries(**(facts | {name: facts[name] + rng.choice([1, steps[name]])}))
        if None not in (before, after):
            compared += 1
            assert after <= before + 1e-9, (facts, name)
    assert compared > 300


def test_a_rule_can_write_it_off():
    assert carries(conclusions={"written_off": True}) == 0
