import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.trial import Trial, try_size
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.materials import bar_diameters
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import checked, failed
from tests.engine.repairs.steel.builders import girder_case, sized

# The Lectures use no long-term factor and no 30 % rule, prestress to 100 MPa only, and allow
# for the joints afterwards by eye.
AS_LECTURES = {
    "long_term": 1.0,
    "relieving_share": 0,
    "tie_prestressed_share": 0,
    "tie_horizontal_factor": 0.8,
    "tie_saddle_position": 1420 / 5790,
    "joint_give_concrete": 0,
    "joint_give_bolted": 0,
}
SAGGING = {"degree": "severe", "deflection": 1 / 45, "crack_mm": 2, "no_welding": True}


def lectures_tie(method):
    design = {"second_opinion": False, "rs_mpa": 375, "factors": AS_LECTURES}
    case = girder_case(
        degree="none", rs_mpa=375, rebar_top="A240", m_knm=411.8, span_mm=5790, settings=design
    )
    trial = checked(method, case, bars="2d25", tie_depth_mm=650)
    sheet = trial.sheet
    found = (sheet["M_u"] / 1e6, sheet["N_0"] / 1e3, sheet["M_s"] / 1e6, sheet["M_net"] / 1e6)
    assert found == pytest.approx((335.8, 217.2, 406.8, 335.8), rel=0.01)
    return trial


def test_lectures_3():
    trial = lectures_tie("trussed_tie")
    sheet = trial.sheet
    assert trial.passes
    assert (sheet["V"] / 1e3, sheet["M_a"] / 1e6) == pytest.approx((91.9, 54.4), rel=0.01)
    assert (sheet["l_t"], sheet["g_t"]) == pytest.approx((6030, 117), rel=0.01)


def test_lectures_4():
    # 250 - sqrt(5792.9² - 5790²) is 66.7; the book prints 68.5.
    trial = lectures_tie("horizontal_tie")
    assert trial.sheet["g_t"] == pytest.approx(66.7, rel=0.01)
    # The book does not check the ends, which 218 kN on 350 mm bends upwards by 76.3 kN·m.
    # With x = 39.8 mm they bear 144.2 · 0.280 + 107.6 · 0.25 + 33.8 · 0.26 = 76.1 kN·m.
    assert trial.sheet["M_h"] == pytest.approx(76.1e6, rel=2e-3)
    assert failed(trial) == {"hogging"}


def test_a_severely_sagging_beam_gets_a_trussed_tie_with_no_welding():
    trial = sized("trussed_tie", girder_case(live_ratio=0.5, **SAGGING))
    design = trial.summary()
    # 0.3 · 318.1 kN·m on a lever of 550 mm, less a quarter of the 129 mm sag.
    assert trial.size == (Bars.of(2, 22), 850, 185e3)
    assert design.quantities.welds_m == 0
    assert design.second_opinion.passes


def test_a_tie_is_stretched_for_its_whole_force_and_for_its_joints():
    trial = checked("horizontal_tie", girder_case(m_knm=330), bars="2d28", tie_depth_mm=650)
    parameters = trial.summary().parameters
    # 0.3 · 330 / 0.35 = 283 kN on 1231.5 mm². Each bar can move 125 mm, which gives 5.4 mm.
    assert parameters["prestress_mpa"] == pytest.approx(229.8, abs=0.1)
    assert parameters["pull_in_mm"] == 125
    assert parameters["nut_travel_mm"] == pytest.approx(6.66 + 2 * 6 - 5.39, abs=0.1)


def test_a_straight_tie_can_break_the_ends_of_a_beam_upwards():
    case = girder_case(m_knm=330, bars_top=None, a_top_mm=None)
    assert "hogging" in failed(checked("horizontal_tie", case, bars="2d28", tie_depth_mm=650))


def test_a_trussed_tie_needs_load_on_the_beam():
    design = lightest("trussed_tie", girder_case(load_ratio=0.05, **SAGGING))
    assert "Hogging over the saddles" in str(design.text)


def test_the_net_moment_is_the_peak_of_the_whole_diagram():
    size = {"bars": "2d36", "tie_depth_mm": 900, "tie_force_kn": 480}
    sheet = checked("trussed_tie", girder_case(m_knm=330), **size).sheet
    x = np.linspace(0, 5800, 5801)
    lever = np.interp(x, [0, 1450, 4350, 5800], [-250, 600, 600, -250])
    diagram = 4 * 330e6 * x * (5800 - x) / 5800**2 - 480e3 * lever
    assert sheet["M_net"] == pytest.approx(diagram.max())


@pytest.mark.parametrize("depth", [200, 5000])
def test_a_tie_off_the_beam_is_a_bad_parameter(depth):
    with pytest.raises(ValueError, match="tie_depth_mm"):
        checked("trussed_tie", girder_case(), bars="2d25", tie_depth_mm=depth)


@pytest.mark.parametrize("method", ["horizontal_tie", "trussed_tie", "added_support"])
def test_a_destroyed_beam_cannot_be_tied_or_propped_for_good(method):
    case = girder_case(degree="total", load_ratio=0.5, post_height_mm=3000)
    assert lightest(method, case).status == "no_solution"


@settings(max_examples=25)
@given(st.sampled_from(["horizontal_tie", "trussed_tie"]), st.floats(5, 30), st.floats(200, 380))
def test_no_thinner_pair_of_bars_passes_at_any_depth(method, corrosion, moment):
    facts = {"rebar_corrosion_pct": corrosion, "m_knm": moment}
    case = girder_case(bars_top="3d16", settings={"second_opinion": False}, **facts)
    found = lightest(method, case)
    assume(isinstance(found, Trial))
    assert checked(method, case, **found.summary().parameters).passes
    thinner = bar_diameters(most=found.size.bars.largest - 1)[-1]
    for depth in found.repair.depths():
        assert not checked(method, case, bars=f"2d{thinner}", tie_depth_mm=depth).passes


def propped(**facts):
    return girder_case(**{"m_knm": 400, "post_height_mm": 3600} | facts)


def test_a_post_under_an_unloaded_beam_gives_the_two_span_moments():
    case = propped(load_ratio=0, bars_top="3d18", post_height_mm=100)
    sheet = checked("added_support", case, profile="2U40").sheet
    w, half = 8 * 400e6 / 5800**2, 2900
    assert sheet["R"] == pytest.approx(1.25 * w * half)
    assert sheet["M_sup"] == pytest.approx(w * half**2 / 8)
    # With load on one span only.
    assert sheet["M_net"] == pytest.approx(49 / 512 * w * half**2, rel=2e-3)


def test_light_top_bars_fail_over_the_post():
    design = lightest("added_support", propped(load_ratio=0))
    assert "Hogging over the post" in str(design.text)


def test_a_post_under_a_fully_loaded_beam_carries_only_what_is_jacked_into_it():
    trial = sized("added_support", propped(load_ratio=1))
    # P·L/4 = 0.3 · 400 kN·m
    assert trial.sheet["R"] == trial.size.jack == 83e3
    load = 8 * 400e6 / 5800
    assert trial.sheet["M_net"] == pytest.approx(((load - 83e3) / 2) ** 2 / (2 * load / 5800))
    unjacked = checked("added_support", propped(load_ratio=1), profile="2U10", jack_force_kn=0)
    assert failed(unjacked) == {"bending", "share"}


def test_a_relieving_beam_shares_only_the_later_load_by_stiffness():
    case = girder_case(m_knm=400, load_ratio=0.25)
    sheet = checked("relieving_beam", case, profile="I45", jack_force_kn=0).sheet
    # The cracked transformed section: n = 6.667, and 125 x² = 13 090 (550 - x) at x = 193.3 mm.
    old = 30000 * (250 * 193.3**3 / 3 + 13090 * (550 - 193.3) ** 2)
    new = 206000 * 27696e4
    assert sheet["M_net"] == pytest.approx(100e6 + 300e6 * old / (old + new), rel=1e-3)
    assert sheet["M_2"] > 400e6 - sheet["M_net"]


def test_a_relieving_beam_takes_thirty_per_cent_however_small_the_shortfall():
    trial = sized("relieving_beam", girder_case(m_knm=320, load_ratio=1))
    assert trial.size.jack == 133e3  # 8 · 0.3 · 320 / 5.8 = 132.4


@pytest.mark.parametrize("ratio", [0, 0.4, 1])
def test_a_relieving_beam_takes_all_from_a_destroyed_one(ratio):
    sheet = sized("relieving_beam", girder_case(degree="total", m_knm=300, load_ratio=ratio)).sheet
    assert sheet["M_rel"] == pytest.approx(300e6)


def test_jacking_is_not_calculated_without_the_load_during_the_work():
    assert lightest("relieving_beam", girder_case()).missing == ("load_ratio",)
    assert lightest("added_support", girder_case()).missing == ("load_ratio", "post_height_mm")


@settings(max_examples=25)
@given(st.sampled_from(["added_support", "relieving_beam"]), st.floats(0.2, 1), st.floats(330, 600))
def test_no_lighter_profile_passes(method, ratio, moment):
    case = propped(load_ratio=ratio, m_knm=moment, settings={"second_opinion": False})
    found, repair = sized(method, case), prepare(method, case)
    assert checked(method, case, **found.summary().parameters).passes
    for profile in repair.offered[: repair.offered.index(found.size.profile)]:
        size = repair.read_size({"profile": profile.name})
        assert not try_size(method, case, repair, size).passes


def test_a_ribbed_slab_gets_a_relieving_beam_under_each_rib():
    ribs = {"element": "ribbed_slab", "b_mm": 160, "h_mm": 400, "bf_mm": 1460, "hf_mm": 50}
    case = girder_case(**ribs, degree="total", m_knm=115, load_ratio=0.5, live_ratio=0.5)
    # 117.6 kN·m at 0.8 · 235 MPa needs 626 cm³: two I24 have 578, and two I27 have 742.
    assert sized("relieving_beam", case).size.profile.name == "2I27"
    assert failed(checked("relieving_beam", case, profile="I36")) == {"ribs"}


@pytest.mark.parametrize(("element", "asked"), [("slab", True), ("beam", False)])
def test_bending_across_a_relieved_slab_is_left_to_check(element, asked):
    case = girder_case(element=element, m_knm=400, load_ratio=0.5, live_ratio=0.5)
    wanted = sized("relieving_beam", case).summary().to_check
    assert any("cross-beams" in str(item.text) for item in wanted) == asked


@pytest.mark.parametrize(("moment", "printed"), [(320, 213.3), (322, 214.7)])
def test_the_printed_jack_force_passes_when_given_back(moment, printed):
    # The load present is 0.5 · 8 · M / 6: 213.33 and 214.67 kN.
    case = girder_case(degree="total", m_knm=moment, span_mm=6000, load_ratio=0.5)
    assert f"{printed} kN" in str(sized("relieving_beam", case).summary().text)
    for force, passes in ((printed - 0.1, False), (printed, True), (printed + 0.1, False)):
        assert checked("relieving_beam", case, profile="I55", jack_force_kn=force).passes == passes
