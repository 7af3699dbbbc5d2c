"""What a calculation may say of a member's category. Expected values are by hand."""

import pytest
from pytest import approx

from tests.surveys import BEAM, assess, row

JOIST = row("J", "beam", "timber", b_mm=150, h_mm=200, span_mm=4000)
BRICK = {"unit_grade": 75, "mortar_grade": 25}
PIER = row("P", "pier", "masonry", b_mm=900, h_mm=510, span_mm=3000, **BRICK)
SLAB = row("S", "slab", b_mm=1000, h_mm=160, concrete="B20", rebar="A400", bars="6d12", a_mm=25)
SLAB |= {"span_mm": 4000, "cause": "fire", "fire_faces": 1}


def one(cells, **more):
    return assess(cells | more)["elements"][0]


def asked(element):
    return [item["column"] for item in element["to_check"]]


@pytest.mark.parametrize("shear", [None, 9])
def test_a_shear_that_follows_from_the_moment_counts_as_a_given_one(shear):
    found = one(JOIST, m_knm=9, q_kn=shear, load_ratio=1, split_depth_pct=80)
    assert found["overloaded"]
    assert found["allowed_share"] == approx(1.584 * 30 * 200 / 1.5 / 9000)


@pytest.mark.parametrize(
    "cells",
    [
        PIER | {"n_kn": 100, "m_knm": 23, "crack_courses": 1},
        PIER | {"crack_courses": 9},
        JOIST | {"section_loss_pct": 100, "at_support": "yes"},
        SLAB | {"m_knm": 10, "damaged_depth_mm": 30, "rebar_temp_c": 290, "concrete_temp_c": 200},
    ],
)
def test_a_member_with_nothing_left_is_overloaded_by_any_load(cells):
    found = one(cells)
    assert (found["overloaded"], found["category"]) == (True, "emergency")


@pytest.mark.parametrize(
    "cells",
    [
        PIER | {"n_kn": 600, "crack_courses": 0},
        JOIST | {"m_knm": 14, "section_loss_pct": 0},
        BEAM | {"m_knm": 800, "crack_mm": 0, "load_ratio": None},
    ],
)
def test_a_short_member_whose_present_load_is_unknown_may_be_an_emergency(cells):
    found = one(cells)
    assert (found["category"], found["category_at_worst"]) == ("limited", "emergency")
    assert asked(found)[0] == "load_ratio"


def test_a_wall_too_slender_to_calculate_is_still_held_to_what_it_could_carry_at_most():
    # 0.9 · 0.52 · 1.1 · 250 is 128 kN.
    wall = row("W", "wall", "masonry", h_mm=250, span_mm=6510, crack_courses=2, **BRICK)
    heavy, light = (one(wall, n_kn=force, load_ratio=1) for force in (130, 125))
    assert (heavy["overloaded"], heavy["allowed_share"]) == (True, None)
    assert "calculation" not in light["categories"]


@pytest.mark.parametrize(
    "cells",
    [
        JOIST | {"m_knm": 10, "span_mm": 6000, "section_loss_pct": 0},
        PIER | {"n_kn": 100, "q_kn": 50, "crack_courses": 0},
    ],
)
def test_a_member_does_not_pass_while_it_sags_too_far_or_a_force_is_unchecked(cells):
    assert "calculation" not in one(cells)["categories"]


def test_timber_is_checked_over_its_support():
    found = one(JOIST, section_loss_pct=10, span_type="continuous", m_knm=5, m_support_knm=40)
    assert found["capacity"]["residual"]["m_support_knm"] == approx(12.87 * 0.9**2)
    assert found["allowed_share"] == approx(12.87 * 0.9**2 / 40)
    assert found["course"][0] == "special_design"


def test_a_pier_that_passes_is_patched_and_gets_no_jacket():
    assert one(PIER, n_kn=100, section_loss_pct=5)["course"] == ["masonry_patching"]


def test_boards_are_bolted_clear_of_a_rotten_end():
    beam = JOIST | {"b_mm": 100, "h_mm": 150, "span_mm": 4500, "m_knm": 5.56, "signs": "rot"}
    found = one(beam, section_loss_pct=70, at_support="yes", damaged_length_mm=300)
    assert found["design"]["method"] == "timber_side_plates"


def test_bars_in_a_computed_burnt_layer_keep_their_heated_strength_and_their_bond_is_asked_for():
    # At 507 °C NIISK table 6 leaves 0.77: 679·355·0.77 = 186 kN, on a lever of about 112 mm.
    found = one(SLAB, fire_minutes=60, m_knm=17.5, load_ratio=0.8)
    assert found["heating"]["damaged_depth_mm"] > 25
    assert found["capacity"]["residual"]["m_knm"] == approx(186 * 0.112, rel=0.03)
    assert "bars_debonded" in asked(found)
    assert "calculation" not in found["categories"]
    assert one(SLAB, fire_minutes=60, bars_debonded="yes")["capacity"]["residual"]["m_knm"] == 0
