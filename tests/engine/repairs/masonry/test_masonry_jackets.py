import random

import pytest
from pytest import approx

from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.trial import Trial
from shoreup.engine.sizing.search import lightest
from shoreup.engine.worksheet.formula import formula
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.members.masonry_and_timber import ECCENTRIC, pier
from tests.engine.repairs.builders import checked, failed

CAGE, CONCRETE, RENDER = "masonry_cage", "masonry_concrete_jacket", "masonry_render_jacket"
GIVEN = {
    CAGE: {
        "angle": "L50x5",
        "batten_width_mm": 35,
        "batten_thickness_mm": 5,
        "batten_spacing_mm": 500,
    },
    CONCRETE: {"thickness_mm": 60, "bars": "12d10", "tie_diameter_mm": 6, "tie_spacing_mm": 150},
    RENDER: {"thickness_mm": 30, "tie_diameter_mm": 8, "tie_spacing_mm": 100},
}
CRACKED = ECCENTRIC | {"crack_courses": 4}


def given(method, facts=CRACKED, **size):
    return checked(method, pier(**facts), **(GIVEN[method] | size))


@pytest.mark.parametrize(("method", "kn"), [(CAGE, 450.5), (CONCRETE, 743.6), (RENDER, 414.5)])
def test_example_pier(method, kn):
    trial = given(method)
    assert trial.passes
    assert trial.sheet["N_ult"] / 1e3 == approx(kn, abs=0.06)
    said = [str(line.title) for line in trial.written().sheet]
    assert any("for jackets, but lacks the formulas" in line for line in said)
    assert any("steel cage's is used" in line for line in said) == (method != CAGE)


def test_published_cage():
    """studopedia.info/5-17025, second-hand, in kgf and cm: 63,800 printed, 63,900 redone."""
    steps = {line.symbol: line.formula for line in given(CAGE).written().sheet}
    # Its 1 - 4e/h is 0.61, and its leading factors come to 0.83 times 0.85.
    values = {"b": 90, "h": 51, "e": 0.39 * 51 / 4, "mu": 0.21, "R": 14, "m_g": 1, "m_k": 1}
    values |= {"R_sw": 1500, "R_sc": 430, "A_s": 27.6, "phi": 0.83 * 0.85 / 0.805}
    values["R_k"] = formula(steps["R_k"]).evaluate(values)
    assert formula(steps["N_ult"]).evaluate(values) == approx(63_900, rel=2e-3)


@pytest.mark.parametrize(("bearing", "concrete", "steel"), [("top", 0.7, 130), ("both", 1, 190)])
def test_a_loaded_jacket_carries_more(bearing, concrete, steel):
    own = concrete * 13.05 * 103_600 + steel * 942.5
    found = given(CONCRETE, CRACKED | {"jacket_bearing": bearing}).sheet["N_ult"]
    assert found == approx(0.77365 * (447_380 + own), rel=1e-4)


def test_the_masonry_factor_has_cracks_fire_and_damp():
    assert given(CAGE, {"crack_courses": 0}).sheet["m_k"] == 1
    facts = {"crack_courses": 1, "damaged_depth_mm": 10, "signs": ("damp",)}
    assert given(CAGE, facts).sheet["m_k"] == approx(0.7 * 0.9 * 0.85)


@pytest.mark.parametrize(
    ("method", "name", "on", "past", "check"),
    [
        (CAGE, "angle", "L50x5", "L50x4", "least_angle_thickness"),
        (CAGE, "angle", "L50x5", "L45x5", "least_angle_leg"),
        (CAGE, "angle", "L125x10", "L125x12", "most_angle_thickness"),
        (CAGE, "batten_width_mm", 35, 34, "least_batten_width"),
        (CAGE, "batten_width_mm", 60, 61, "most_batten_width"),
        (CAGE, "batten_thickness_mm", 5, 4, "least_batten_thickness"),
        (CAGE, "batten_thickness_mm", 12, 13, "most_batten_thickness"),
        (CAGE, "batten_spacing_mm", 200, 199, "least_batten_spacing"),
        (CAGE, "batten_spacing_mm", 500, 501, "most_batten_spacing"),
        (CONCRETE, "thickness_mm", 60, 59, "least_concrete_thickness"),
        (CONCRETE, "thickness_mm", 100, 101, "most_concrete_thickness"),
        (CONCRETE, "bars", "12d12", "12d14", "most_bar_diameter"),
        (CONCRETE, "bars", "12d6", "10d6", "most_bar_spacing"),
        (CONCRETE, "bars", "18d6", "20d6", "least_bar_spacing"),
        (CONCRETE, "tie_diameter_mm", 4, 3, "least_tie_diameter"),
        (CONCRETE, "tie_spacing_mm", 150, 151, "most_tie_spacing"),
        (RENDER, "tie_diameter_mm", 10, 12, "most_tie_diameter"),
        (RENDER, "tie_spacing_mm", 50, 49, "least_tie_spacing"),
        (RENDER, "thickness_mm", 30, 29, "least_render_thickness"),
        (RENDER, "thickness_mm", 40, 41, "most_render_thickness"),
    ],
)
def test_detailing_limits(method, name, on, past, check):
    light = {"crack_courses": 4, "n_kn": 100}
    assert check not in failed(given(method, light, **{name: on}))
    assert check in failed(given(method, light, **{name: past}))


def test_battens_are_no_farther_apart_than_the_lesser_side():
    narrow = {"b_mm": 380, "crack_courses": 4, "n_kn": 100}
    assert failed(given(CAGE, narrow, batten_spacing_mm=380)) == set()
    assert failed(given(CAGE, narrow, batten_spacing_mm=381)) == {"batten_spacing"}


@pytest.mark.parametrize("method", GIVEN)
@pytest.mark.parametrize(
    ("on", "past", "status"),
    [
        ({"tilt_mm": 85}, {"tilt_mm": 85.1}, "no_solution"),
        ({"crack_courses": 8}, {"crack_courses": 9}, "no_solution"),
        ({"masonry_unit": "silicate"}, {"masonry_unit": "other"}, "by_detail"),
        ({"b_mm": 1275}, {"b_mm": 1276}, "by_detail"),
        ({"element": "column"}, {"element": "wall"}, "by_detail"),
    ],
)
def test_where_a_jacket_is_not_sized(method, on, past, status):
    assert isinstance(lightest(method, pier(n_kn=100, **on)), Trial)
    assert lightest(method, pier(n_kn=100, **past)).status == status


def test_long_faces_are_tied_through():
    assert prepare(CAGE, pier(b_mm=1020)).through_ties(300)[0] == 0
    assert prepare(CAGE, pier(b_mm=1021)).through_ties(300) == (1, 600)
    assert prepare(CAGE, pier(b_mm=2100, h_mm=900)).through_ties(150) == (2, 750)


def test_with_no_force_the_capacity_before_the_damage_is_restored():
    sheet = lightest(CAGE, pier(crack_courses=4)).sheet
    assert sheet["N"] == approx(0.962353 * 1.1 * 900 * 510)
    assert sheet["N_ult"] >= sheet["N"]


def test_quantities_by_hand():
    cage, cast = (given(method).summary().quantities for method in (CAGE, CONCRETE))
    # Four angles of 3.77 kg/m, and seven rings of battens.
    assert cage.profiles_kg == approx(12 * 3.77 + 7 * 2.82 * 1.374, rel=2e-3)
    assert cage.mortar_m3 == approx((0.95 * 0.56 - 0.9 * 0.51) * 3)
    assert cast.concrete_m3 == approx((1.02 * 0.63 - 0.9 * 0.51) * 3)
    assert cast.formwork_m2 == approx(2 * (1.02 + 0.63) * 3)


def test_every_bar_is_drawn_inside_its_cover():
    [section] = given(CONCRETE).written().sketches
    assert len({bar.centre for bar in section.bars}) == 12
    assert min(min(bar.centre) for bar in section.bars) == -(60 - 25 - 6 - 5)


def _lighter(method, size):
    """Each dimension one step lighter."""
    steps = {"batten_width_mm": -5, "batten_spacing_mm": 50, "tie_spacing_mm": 25}
    steps |= {"thickness_mm": -10}
    found = [{name: size[name] + step} for name, step in steps.items() if name in size]
    for name, series in (
        ("batten_thickness_mm", (4, 5, 6, 8, 10, 12)),
        ("tie_diameter_mm", (3, 4, 5, 6, 8, 10)),
    ):
        if name in size:
            found.append({name: series[series.index(size[name]) - 1]})
    if method == CAGE and size["angle"] != "L50x5":
        found.append({"angle": "L50x5"})
    if method == CONCRETE:
        count, diameter = map(int, size["bars"].split("d"))
        found += [{"bars": f"{count}d{diameter - 2}"}] * (diameter > 6)
    return found


@pytest.mark.parametrize("method", GIVEN)
def test_the_size_passes_when_given_and_the_next_lighter_fails(method):
    rng, sized = random.Random(427), 0
    for _ in range(30):
        b, h = rng.choice([510, 640, 900]), rng.choice([380, 510, 640])
        stress = rng.uniform(0.9, 1.6) * (2 if method == CONCRETE else 1)
        case = pier(
            b_mm=b, h_mm=h, crack_courses=4, tilt_mm=rng.randint(0, 25), n_kn=stress * b * h / 1e3
        )
        trial = lightest(method, case)
        if not isinstance(trial, Trial):
            heaviest = Sheet()
            repair = prepare(method, case)
            repair.check(list(repair.sizes())[-1], heaviest)
            assert heaviest["N_ult"] < heaviest["N"]
            continue
        sized += 1
        size = dict(trial.summary().parameters)
        assert checked(method, case, **size).passes
        for change in _lighter(method, size):
            assert not checked(method, case, **(size | change)).passes, (size, change)
    assert sized >= 10
