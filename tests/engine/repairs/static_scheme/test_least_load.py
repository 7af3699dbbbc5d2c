"""Upward forces against the least load that a beam will carry."""

import pytest

from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import checked, failed
from tests.engine.repairs.steel.builders import girder_case
from tests.surveys import assess, row

approx = pytest.approx
TIE = {"bars": "2d36", "tie_depth_mm": 900, "tie_force_kn": 300}
# 25 kN/m³ on 250 × 600 mm over 5.8 m is 15.77 kN·m.
OWN_WEIGHT = 15.77 / 400


def loaded(**facts):
    return girder_case(**{"m_knm": 400, "load_ratio": 0.9, "post_height_mm": 3600} | facts)


@pytest.mark.parametrize(
    ("facts", "least"),
    [({}, OWN_WEIGHT), ({"live_ratio": 0.4}, 0.6), ({"live_ratio": 0.4, "load_ratio": 0.2}, 0.2)],
)
def test_a_trussed_tie_is_held_down_by_the_lasting_load_alone(facts, least):
    trial = checked("trussed_tie", loaded(**facts), **TIE)
    assert trial.sheet["r_0"] == approx(least, rel=1e-3)
    # 300 kN on 600 mm is 180 kN·m. The top bars' 55.8 kN and the 355.8 kN that balance them act
    # about 260 mm from the axis, and bear 107 kN·m. The rest is 0.243 of ¾·400.
    assert trial.sheet["r_min"] == approx(0.243, abs=0.005)
    assert ("hogging" in failed(trial)) == (least < 0.243)


def test_a_crane_beam_waits_for_its_live_load_and_then_gets_no_tie():
    cells = row(
        "B1", "crane_beam", b_mm=300, h_mm=600, concrete="B25", rebar="A400", bars="4d25",
        a_mm=50, span_mm=6000, stirrups="2d8@200", rebar_rupture_pct=45, m_knm=330, q_kn=100,
        load_ratio=0.9,
    )  # fmt: skip
    design = assess(cells)["elements"][0]["design"]
    assert (design["status"], design["missing"]) == ("needs_data", ["live_ratio"])
    assert assess(cells | {"live_ratio": 0.9})["elements"][0]["design"]["method"] != "trussed_tie"


def test_live_load_is_not_asked_for_where_it_could_not_help():
    assert lightest("trussed_tie", loaded(m_knm=2000)).status == "no_solution"


def test_jacks_under_a_relieving_beam_may_not_lift_the_unloaded_one():
    size = {"profile": "I24", "jack_force_kn": 200}
    trial = checked("relieving_beam", loaded(), **size)
    # The old beam's cracked stiffness is 68.0e12 N·mm², and the new one's 206 000 · 3460e4.
    share = 7.128 / (68.0 + 7.128)
    most = 8 * 400 / 5.8 * (OWN_WEIGHT + share * (0.9 - OWN_WEIGHT))
    [seated] = [check for check in trial.sheet.checks if check.id == "seated"]
    assert seated.ratio == approx(200 / most, rel=5e-3)
    assert "seated" not in failed(checked("relieving_beam", loaded(live_ratio=0.4), **size))


def test_live_load_leaving_one_span_adds_to_the_other():
    case = loaded(load_ratio=1, live_ratio=0.6, post_height_mm=100)
    sheet = checked("added_support", case, profile="2U40", jack_force_kn=100).sheet
    # On a rigid post, a load W taken off one span adds W/16 to the far end of the other.
    load = 8 * 400e6 / 5800
    end = (load - 100e3) / 2 + 0.6 * load / 2 / 16
    assert sheet["M_net"] == approx(end**2 / (2 * load / 5800), rel=2e-3)


def test_a_soft_post_hogs_the_beam_most_when_it_is_unloaded():
    case = loaded(load_ratio=1, live_ratio=0.9, post_height_mm=9000)
    sheet = checked("added_support", case, profile="2U5", jack_force_kn=250).sheet
    reaction = 250e3 - 5 / 8 * sheet["k_s"] * 0.9 * 8 * 400e6 / 5800
    assert sheet["M_sup"] == approx(reaction * 5800 / 4 - 0.1 * 400e6)
    assert sheet["M_sup"] > 0 > 250e3 * 5800 / 4 - 400e6
