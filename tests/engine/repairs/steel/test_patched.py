"""A torn member's course: its patch, and plates only where the patch is not enough."""

import pytest

from shoreup.engine.sections.profiles import profiles
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import checked
from tests.engine.repairs.steel.builders import steel_case
from tests.surveys import assess, row

BEAM = row("B1", "beam", "steel", profile="I30", steel="C245", span_mm=6000, m_knm=100, q_kn=90) | {
    "load_ratio": 0.2
}
TEAR = {"steel_damage": "tear", "section_loss_pct": 15, "hole_mm": 150}


def element(*rows):
    [found] = assess(*(BEAM | cells for cells in rows))["elements"]
    return found


def plates_assume(result):
    [plates] = (d for d in result["further_designs"] if d["method"] == "cover_plates")
    assert plates["status"] == "sized"
    return " ".join(plates["assumptions"])


@pytest.mark.parametrize("cells", [{}, {"steel_damage": None, "torn_part": "web"}])
def test_a_patch_that_makes_up_the_only_loss_needs_no_plates(cells):
    result = element(TEAR | cells)
    assert result["course"] == ["patch_plate", "recoating"]
    [proof] = (d for d in result["alternatives"] if d["status"] == "not_needed")
    # The whole I30 carries 472 cm³ · 235 MPa = 110.9 kN·m.
    assert proof["utilisation"] == pytest.approx(100 / 110.92, rel=1e-3)
    assert any("outside the patch" in item["text"] for item in result["to_check"])


def test_a_patch_that_the_member_cannot_do_without_is_a_strengthening():
    # Torn, it keeps 1 - 0.15·(1 + 4650·150²/7080e4) = 0.63 of 110.9, or 70 kN·m.
    assert element(TEAR | {"m_knm": 100})["action"] == "strengthen"
    assert element(TEAR | {"m_knm": 60})["action"] == "repair"


@pytest.mark.parametrize(
    "rows",
    [
        [TEAR, {"section_loss_pct": 10}],
        [TEAR | {"section_loss_pct": None}, {"section_loss_pct": 15}],
        [TEAR, {"steel_damage": "dent"}],
        [TEAR | {"aggressive": "yes"}],
        # A 20 mm hole takes at most 20·(6.5 + 10.2) = 334 mm², and 698 are lost.
        [{"hole_mm": 20, "section_loss_pct": 15}],
    ],
)
def test_a_loss_that_may_lie_outside_the_patch_stays_lost(rows):
    said = plates_assume(element(*rows))
    assert "may lie outside the patch" in said
    assert "engineer's to detail" in said


def test_a_patch_gives_back_nothing_of_what_heat_took():
    # 0.75·110.9 = 83 kN·m.
    assert "torn section" in plates_assume(element(TEAR | {"steel_scale": "flaking_scale"}))


@pytest.mark.parametrize(("part", "meet"), [("flange", True), ("web", False)])
def test_plates_say_where_they_meet_the_patch(part, meet):
    said = plates_assume(element(TEAR | {"m_knm": 130, "torn_part": part}))
    assert ("engineer's to detail" in said) == meet


@pytest.mark.parametrize("family", ["i_beams", "channels"])
def test_web_plates_restore_the_moment_although_they_are_shallower_than_the_web(family):
    """With the whole web gone: the flanges at their strength, and the plates elastic."""
    for old in profiles(family):
        if old.name == "U5":
            continue
        case = steel_case(element="column", profile=old.name, torn_part="web")
        depth = checked("patch_plate", case, web_plate_mm=8).sheet["b_pw"]
        flange = old.b * old.flange
        modulus = flange * (old.h - old.flange) + (old.area - 2 * flange) * depth / 6
        assert modulus >= 0.99 * old.modulus_x, old.name


@pytest.mark.parametrize("name", ["U5", "2U5"])
@pytest.mark.parametrize("part", ["web", None])
def test_a_web_with_no_room_for_a_plate_is_said_to_be_so(name, part):
    design = lightest("patch_plate", steel_case(profile=name, torn_part=part))
    assert design.status == "no_solution"
    assert "No patch fits" in str(design.text)
