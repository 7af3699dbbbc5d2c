"""Made-up members on which a worse input once gave a better answer, or the same one."""

import re

import pytest

from shoreup.engine.members.concrete.beam import Beam
from tests.engine.repairs.beams.builders import HOLLOW, TEE, case_of, checked, failed

PROPPED = {
    "b_mm": 400, "h_mm": 900, "concrete": "B30", "rebar": "A400", "bars": "6d22", "a_mm": 60,
    "bars_top": "4d16", "a_top_mm": 40, "span_mm": 9000, "load_ratio": 0.2, "live_ratio": 0.4,
    "post_height_mm": 3500, "m_knm": 900,
}  # fmt: skip
POST = {"profile": "2U24", "jack_force_kn": 80}


@pytest.mark.parametrize("ruptured", [0, 15, 30])
def test_broken_main_bars_give_a_severe_beam_no_strength_over_a_post(ruptured):
    case = case_of(PROPPED, degree="severe", rebar_rupture_pct=ruptured)
    sheet = checked("added_support", case, **POST)
    # x = 804.25·355/(15.3·400) = 46.65 mm, so the main bars are too high to help.
    assert sheet["M_h"] == pytest.approx(0.7 * 804.25 * 355 * (860 - 46.65 / 2), rel=1e-4)
    assert sheet["R_loc"] == pytest.approx(0.7 * 15.3)
    # 167.2 kN·m against 80·9/4 + (5/4·0.8 - 1)·900 = 180.
    assert "hogging" in failed(sheet)


@pytest.mark.parametrize("ruptured", [0, 28])
def test_broken_main_bars_give_a_severe_slab_no_strength_over_a_joint(ruptured):
    row = {"row_spans_mm": "5900+5900", "live_ratio": 0.4, "m_knm": 39}
    case = case_of(HOLLOW | row, degree="severe", rebar_rupture_pct=ruptured)
    sheet = checked("continuity", case, bars="3d20", reach_mm=2500)
    assert sheet["f_0"] == pytest.approx(0.7 * 0.9 * 14.5)


@pytest.mark.parametrize(("prestress", "expected"), [(600, 277.08), (900, 207.37)])
def test_tendons_weaken_the_section_over_a_post(prestress, expected):
    # The top bars pull 1272.3·355 = 451.7 kN, and the tendons 923.6·(σsp - 400) = 184.7 or 461.8.
    # The web takes 15.3·160 = 2448 N/mm, so x = 260.0 or 373.2 mm, and about the top bars
    # M = 2448·x·(770 - x/2) - 705·pull. Without the tendons it would be 306.1 kN·m.
    tendons = {"rebar": "K-7", "rs_mpa": 1170, "bars": "6d14", "prestress_mpa": prestress}
    tee = TEE | {"b_mm": 160, "bars_top": "5d18", "rebar_top": "A400", "prestressed": True}
    case = case_of(tee | tendons, m_knm=850, load_ratio=0.2, live_ratio=0.4, post_height_mm=3500)
    sheet = checked("added_support", case, profile="2U24", jack_force_kn=155)
    assert sheet["M_h"] == pytest.approx(expected * 1e6, rel=1e-4)
    # 155·7.5/4 = 290.6 kN·m.
    assert "hogging" in failed(sheet)


def test_the_prestress_of_a_burnt_member_is_asked_for_again():
    def asked(**changes):
        sheet = checked("void_cages", case_of(HOLLOW, **changes), bars="3d12", bar_axis_mm=60)
        return sheet["xi_R"], "prestress_mpa" in {item.column for item in sheet.to_check}

    fire = {"damaged_depth_mm": 0, "concrete_temp_c": 200, "rebar_temp_c": 280}
    burnt = {"conclusions": {"fire": True}, **fire}
    stressed = pytest.approx(0.8 / (1 + ((695 - 0.9 * 450) / 2e5 + 0.002) / 0.0035))
    slack = pytest.approx(0.8 / (1 + (695 / 2e5 + 0.002) / 0.0035))
    assert asked() == (stressed, False)
    assert asked(**burnt) == (stressed, True)
    assert asked(**burnt, prestress_mpa=0) == (slack, False)


@pytest.mark.parametrize(
    ("method", "size"),
    [
        ("overlay_tension", {"thickness_mm": 60, "bars": "6d16", "bar_axis_mm": 40}),
        ("horizontal_tie", {"bars": "2d32", "tie_depth_mm": 950}),
        ("added_support", POST),
    ],
)
def test_a_severe_beam_s_sheet_derives_each_strength_that_it_uses(method, size):
    case = case_of(PROPPED, degree="severe", rebar_rupture_pct=15, rebar_top="A240")
    lines = checked(method, case, **size).lines
    steps = [line for line in lines if line.kind == "step" and line.unit == "MPa"]
    derived = {line.symbol: line.value for line in steps}
    capped = (0.7 * 15.3, 0.7 / 0.85 * 355, 0.7 * 215)
    assert (derived["R_b"], derived["R_s"], derived["R_st"]) == pytest.approx(capped)
    old = [line for line in lines if line.kind == "given" and str(line.title).startswith("Old ")]
    used = [abs(line.value) for line in old if re.fullmatch(r"R_b1|sigma_s1", line.symbol)]
    assert len(used) >= 2
    for strength in used:
        assert any(strength == pytest.approx(value) for value in derived.values())


@pytest.mark.parametrize("lost", [0, 15, 29])
def test_lost_concrete_gives_a_severe_web_no_strength_under_an_overlay(lost):
    web = {"stirrups": "4d10@150", "stirrup_rebar": "A400", "q_kn": 700}
    case = case_of(PROPPED | web, degree="severe", section_loss_pct=lost)
    sheet = checked("overlay_compression", case, thickness_mm=300)
    cracking, stirrups = 0.7 * 0.9 * 1.15 * 400, 0.7 * 285 * 314.16 / 150 * 840 / 1140
    # The weakest crack is the flattest, and the old stirrups cross 840 of the 1140 mm.
    expected = 0.5 * cracking * 1140 + 1.5 * stirrups * 1140
    assert sheet["Q_u"] == pytest.approx(expected, rel=1e-4)
    assert "shear" in failed(sheet)


def test_fire_takes_concrete_from_both_sides_of_each_rib():
    fire = {"damaged_depth_mm": 15, "concrete_temp_c": 20, "rebar_temp_c": 20}
    ribbed = PROPPED | {"element": "ribbed_slab", "b_mm": 170, "h_mm": 400, "bars": "2d22"}
    ribbed |= {"bf_mm": 1460, "hf_mm": 50, "stirrups": "2d6@150"}
    beam = Beam(case_of(ribbed | fire, conclusions={"fire": True}))
    assert beam.bending.member.remaining.strips[-1].width == 170 - 4 * 15
    assert beam.shear.web.crushing == pytest.approx(15.3 * 110)


@pytest.mark.parametrize(("shear", "is_asked"), [(199, True), (200, False)])
def test_a_shear_force_that_the_moment_rules_out_is_asked_for_again(shear, is_asked):
    # 900 kN·m on 9 m takes at least 400 kN at mid-span, and half of it at each support.
    sheet = checked("added_support", case_of(PROPPED, stirrups="2d10@150", q_kn=shear), **POST)
    assert any("2M/L = 200 kN" in str(item.text) for item in sheet.to_check) == is_asked
