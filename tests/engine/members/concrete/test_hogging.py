"""The moment over a support, in concrete and in steel."""

import pytest

from shoreup.engine.members.open_checks import open_checks
from shoreup.engine.members.residual_capacity import strength
from shoreup.engine.sizing.proof import sufficient
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import checked, failed, make_case
from tests.surveys import assess

CANTILEVER = {"b_mm": 300, "h_mm": 500, "concrete": "B25", "rebar": "A400", "span_mm": 2000}
CANTILEVER |= {"bars_top": "3d20", "a_top_mm": 40, "span_type": "cantilever", "m_knm": 0}
CANTILEVER |= {"load_ratio": 0.25}
CONTINUOUS = CANTILEVER | {"span_type": "continuous", "span_mm": 6000, "m_knm": 80}
CONTINUOUS |= {"bars": "3d16", "a_mm": 40}
STEEL = {"material": "steel", "profile": "I30", "steel": "C245", "span_type": "continuous"}
# 355 · 942.5 = 334.6 kN, x = 85.5 mm, and the lever is 460 - 42.7.
TOP_BARS = 139.6


def open_columns(case):
    return [check.column for check in open_checks(case)]


@pytest.mark.parametrize("cells", [{"m_support_knm": 150}, {"m_knm": -150}, {"m_knm": 150}])
def test_a_cantilever_is_checked_against_its_top_bars(cells):
    capacity, flags = strength(make_case(**CANTILEVER | cells))
    assert capacity.residual.m_support_knm == pytest.approx(TOP_BARS, rel=1e-3)
    assert flags["short_in_hogging"]
    assert "short_in_bending" not in flags


def test_a_flange_in_tension_adds_nothing_and_ruptured_bars_are_taken_off_the_top():
    cells = CANTILEVER | {"bf_mm": 900, "hf_mm": 100, "m_support_knm": 60}
    assert strength(make_case(**cells))[0].residual.m_support_knm == pytest.approx(TOP_BARS, 1e-3)
    proof = sufficient(make_case(**cells, rebar_rupture_pct=25), "hogging")
    assert proof.utilisation == pytest.approx(60 / (250.9 * (0.460 - 0.0320)), rel=1e-3)


@pytest.mark.parametrize(
    ("cells", "wanted"),
    [
        (CONTINUOUS, ["m_support_knm"]),
        (CANTILEVER, ["m_support_knm"]),
        (CONTINUOUS | {"m_support_knm": 0}, ["m_support_knm"]),
        (CONTINUOUS | {"m_support_knm": 90, "bars_top": None}, ["bars_top"]),
        (CONTINUOUS | {"m_support_knm": 90, "prestress_mpa": 200}, ["m_support_knm"]),
        (CONTINUOUS | {"m_support_knm": 90}, []),
        (STEEL | {"m_knm": 20}, ["m_support_knm", "effective_length_mm"]),
        (STEEL | {"m_knm": 20, "m_support_knm": 30}, ["effective_length_mm"]),
    ],
)
def test_hogging_that_is_not_checked_is_open(cells, wanted):
    assert open_columns(make_case(**cells)) == wanted


def test_steel_takes_the_greater_moment_and_is_plated_for_it():
    case = make_case(**STEEL, m_knm=90, m_support_knm=130)
    capacity, flags = strength(case)
    assert capacity.residual.m_support_knm == pytest.approx(472 * 0.235, rel=1e-3)
    assert flags["short_in_bending"]
    assert lightest("cover_plates", case).sheet["M"] == 130e6


@pytest.mark.parametrize(
    "method", ["horizontal_tie", "trussed_tie", "relieving_beam", "added_support", "shear_jacket"]
)
def test_methods_for_a_simple_span_refuse_any_other(method):
    design = lightest(method, make_case(**CONTINUOUS, m_support_knm=100))
    assert "simply supported" in str(design.text)


def test_an_overlay_over_the_support_by_hand():
    """The new bars lie at 530 mm and count 0.9: 128.5 kN beside the old 334.6, so x = 118.3."""
    case = make_case(**CANTILEVER, m_support_knm=180)
    size = {"thickness_mm": 60, "bars": "2d16", "bar_axis_mm": 30}
    sheet = checked("support_overlay", case, **size).sheet
    expected = 334.6 * (0.460 - 0.05914) + 128.5 * (0.530 - 0.05914)
    assert sheet["M_u"] / 1e6 == pytest.approx(expected, rel=1e-3)
    assert sheet["M_tot"] / 1e6 == pytest.approx(180 + 27.5 * 0.3 * 0.06 * 2**2 / 2)


def test_an_overlay_in_the_span_must_not_overload_the_support():
    for support, failures in ((100, set()), (138, {"hogging"})):
        case = make_case(**CONTINUOUS, m_support_knm=support)
        assert failed(checked("overlay_compression", case, thickness_mm=100)) == failures


def test_an_overlay_below_is_the_compression_zone_over_the_support():
    """334.6 kN on new concrete at 0.9 · 13.05 takes x = 95.0 mm of its 100, at a depth of 560."""
    size = {"thickness_mm": 100, "bars": "2d12", "bar_axis_mm": 40}
    trial = checked("overlay_tension", make_case(**CONTINUOUS, m_support_knm=138), **size)
    assert trial.passes
    assert trial.sheet["M_h"] / 1e6 == pytest.approx(334.6 * (0.560 - 0.0475), rel=1e-3)
    assert trial.sheet["M_h_tot"] / 1e6 == pytest.approx(138 + 27.5 * 0.3 * 0.1 * 6**2 / 8)


def test_a_continuous_beam_gets_a_repair_for_each_moment_and_the_second_carries_the_first():
    cells = CONTINUOUS | {"id": "B1", "element": "beam", "material": "rc", "crack_mm": 0.4}
    cells |= {"m_knm": 120, "stirrups": "2d10@100", "q_kn": 100}
    [element] = assess(cells | {"m_support_knm": 170})["elements"]
    assert {"overlay_tension", "support_overlay"} <= set(element["course"])
