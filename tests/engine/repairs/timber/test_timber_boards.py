import random

import pytest
from pytest import approx

from shoreup.engine.repairs.trial import Trial
from shoreup.engine.sizing.search import lightest
from tests.engine.members.masonry_and_timber import ROT, joist
from tests.engine.repairs.builders import checked, failed

PLATES, PROSTHESIS = "timber_side_plates", "timber_end_prosthesis"
END = {"signs": ("rot",), "at_support": True, "damaged_length_mm": 300.0, "q_kn": 6.0}
BOARDS = {"plate_thickness_mm": 40, "bolt_diameter_mm": 12}
GROUPS = BOARDS | {"near_bolts": 4, "far_bolts": 2, "near_mm": 450, "far_mm": 1350}
THICKNESSES = (30, 40, 50, 60, 75, 100)


def test_example_beam():
    trial = lightest(PLATES, joist(**ROT, m_knm=10))
    assert trial.summary().parameters == BOARDS | {"bolt_count": 8}
    assert trial.sheet["F"] == approx(11.0e3, abs=50)
    assert trial.sheet["T"] == approx(3.74e3, abs=5)
    # The stiffnesses add: 7650 x 51.2e6 and 9000 x 53.33e6.
    assert trial.sheet["f"] == approx(5 * (10e6 / 1.2) * 4000**2 / (48 * 871.68e9))
    assert trial.summary().quantities.timber_m3 == approx(2 * 0.04 * 0.2 * 4)


@pytest.mark.parametrize(
    ("facts", "t", "d", "plane"),
    [
        ({"b_mm": 40}, 40, 12, 0.7 * 7.5 * 0.66 * 40 * 12),
        ({}, 40, 24, 0.5 * 12 * 0.66 * 40 * 24),
        ({}, 60, 16, 0.65 * 0.66**0.5 * (22 * 256 + 900)),
        ({}, 100, 12, 0.7 * 0.66**0.5 * 31 * 144),
    ],
)
def test_each_way_in_which_a_bolt_fails(facts, t, d, plane):
    size = {"plate_thickness_mm": t, "bolt_diameter_mm": d, "bolt_count": 8}
    assert checked(PLATES, joist(**facts), **size).sheet["T"] == approx(2 * plane)


@pytest.mark.parametrize(
    ("facts", "on", "past", "check"),
    [
        ({}, {"bolt_count": 8}, {"bolt_count": 7}, "most_spacing"),
        ({}, {"bolt_count": 46}, {"bolt_count": 47}, "bolts_fit"),
        ({"h_mm": 150}, {"bolt_diameter_mm": 20}, {"bolt_diameter_mm": 24}, "edges"),
    ],
)
def test_limits_of_side_plates(facts, on, past, check):
    case, size = joist(**ROT, **facts, m_knm=2), BOARDS | {"bolt_count": 8}
    assert failed(checked(PLATES, case, **(size | on))) == set()
    assert failed(checked(PLATES, case, **(size | past))) == {check}


def test_bolts_in_a_decayed_end_are_not_counted():
    # 11.0 kN takes three bolts, and three quarters of the span cannot hold any.
    trial = lightest(PLATES, joist(**ROT, m_knm=10, damaged_length_mm=3000))
    assert (trial.sheet["n"], trial.sheet["n_s"]) == (12, 3)


def test_prosthesis_by_statics():
    trial = checked(PROSTHESIS, joist(**END), **GROUPS)
    assert (trial.sheet["F_1"], trial.sheet["F_2"]) == approx((9e3, 3e3))
    ratios = {check.id: check.ratio for check in trial.sheet.checks if check.strength}
    assert ratios == approx(
        {
            "shear": 9e3 / (2.4 * 0.561 * 150 * 200 / 1.5),
            "board_shear": 6e3 / (1.584 * 80 * 200 / 1.5),
            "board_bending": 6e3 * 450 / (12.87 * 80 * 200**2 / 6),
            "near_bolts": 9 / (4 * 3.7414),
            "far_bolts": 3 / (2 * 3.7414),
        },
        rel=1e-4,
    )


@pytest.mark.parametrize(
    ("on", "past", "check"),
    [
        # Two columns of bolts 84 mm apart, the first 84 mm inside sound wood.
        ({"near_mm": 426}, {"near_mm": 425}, "sound_wood"),
        ({"far_mm": 2000}, {"far_mm": 2001}, "half_span"),
        ({"far_mm": 576}, {"far_mm": 575}, "groups_apart"),
        ({"far_bolts": 2}, {"far_bolts": 1}, "fewest_bolts"),
    ],
)
def test_limits_of_a_prosthesis(on, past, check):
    case = joist(**END | {"q_kn": 1})
    assert failed(checked(PROSTHESIS, case, **(GROUPS | on))) == set()
    assert failed(checked(PROSTHESIS, case, **(GROUPS | past))) == {check}


@pytest.mark.parametrize(
    ("method", "facts", "status"),
    [
        (PROSTHESIS, END | {"damaged_length_mm": None}, "needs_data"),
        (PROSTHESIS, END | {"damaged_length_mm": 1900}, "no_solution"),
        (PROSTHESIS, END | {"at_support": False}, "no_solution"),
        (PROSTHESIS, END | {"n_kn": 10}, "by_detail"),
        (PROSTHESIS, END | {"span_type": "continuous"}, "by_detail"),
        (PLATES, {"signs": ("rot",)}, "needs_data"),
        (PLATES, {"signs": ("member_rupture",)}, "no_solution"),
        (PLATES, ROT | {"m_knm": 80}, "no_solution"),
        (PLATES, ROT | {"element": "truss"}, "by_detail"),
    ],
)
def test_where_boards_are_not_sized(method, facts, status):
    assert lightest(method, joist(**facts)).status == status


def test_every_bolt_of_a_prosthesis_is_drawn_in_sound_wood():
    design = lightest(PROSTHESIS, joist(**END | {"q_kn": 12})).written()
    size = design.parameters
    washers = {shape.points for shape in design.sketches[1].shapes if shape.fill == "new_steel"}
    assert len(washers) == size["near_bolts"] + size["far_bolts"]
    assert min((one[0][0] + one[1][0]) / 2 for one in washers) >= 300 + 7 * size["bolt_diameter_mm"]


@pytest.mark.parametrize("method", [PLATES, PROSTHESIS])
def test_the_size_passes_when_given_and_the_next_lighter_fails(method):
    rng, sized = random.Random(64), 0
    for _ in range(40):
        facts = ROT | {"section_loss_pct": rng.randint(5, 45), "m_knm": rng.uniform(6, 20)}
        if method == PROSTHESIS:
            facts = END | {"q_kn": rng.uniform(4, 18), "damaged_length_mm": rng.randint(100, 600)}
        case = joist(**facts)
        if not isinstance(trial := lightest(method, case), Trial):
            continue
        sized += 1
        size = dict(trial.summary().parameters)
        assert checked(method, case, **size).passes
        thinner = THICKNESSES[THICKNESSES.index(size["plate_thickness_mm"]) - 1]
        changes = [{"plate_thickness_mm": thinner}]
        changes += [{name: size[name] - 1} for name in size if name.endswith(("bolts", "count"))]
        for change in changes:
            assert not checked(method, case, **(size | change)).passes, (size, change)
    assert sized >= 25
