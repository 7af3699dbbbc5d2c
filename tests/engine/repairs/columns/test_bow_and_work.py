"""A bowed member, and the load on a damaged one during the work. Figures are by hand."""

import math

import numpy as np
import pytest

from shoreup.engine.members.concrete.column import ConcreteColumn
from shoreup.engine.members.concrete.truss_member import TrussMember
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import checked, failed, make_case
from tests.engine.repairs.columns.builders import chord, column
from tests.engine.repairs.steel.builders import GIRDER

ROW = 2 * math.pi * 100
SQUASH = 13.05 * 400**2 + 2 * 355 * ROW
STAGED = {"second_opinion": True}


def by_hand(offset, b=400, h=400):
    """The force in kN on the builders' column, with the far bars short of yield."""
    e = offset + h / 30
    stiffness = 0.15 * 30_000 * b * h**3 / 12 / (2 * (0.3 + max(e / h, 0.15)))
    stiffness += 0.7 * 200_000 * 2 * ROW * (h / 2 - 40) ** 2
    critical, limit = math.pi**2 * stiffness / 4000**2, 0.8 / (1 + 355 / 700)
    x = np.linspace(limit, 1, 200_001) * (h - 40)
    far = 355 - 710 * (x / (h - 40) - limit) / (1 - limit)
    force = 13.05 * b * x + (355 - far) * ROW
    moment = 13.05 * b * x * (h - x) / 2 + (355 + far) * ROW * (h / 2 - 40)
    return force[np.argmax(force * e / (1 - force / critical) > moment)] / 1e3


def capacities(degree="moderate", **facts):
    found = ConcreteColumn(column(degree, **{"span_mm": 4000, "n_kn": 1500} | facts)).capacity()
    return found.original.n_kn, found.residual.n_kn


def near(value):
    return pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize("bow", [{"deflection": 1 / 80}, {"deflection_mm": 50}])
def test_a_bow_weakens_the_damaged_column_but_not_the_original(bow):
    assert capacities(**bow) == (near(0.9 * SQUASH / 1e3), near(by_hand(50)))


def test_a_bow_lies_in_the_weaker_plane():
    assert capacities(h_mm=600, deflection_mm=50)[1] == near(by_hand(50, b=600))
    assert capacities(b_mm=600, deflection_mm=50)[1] == near(by_hand(50, b=600))


@pytest.mark.parametrize("moment", [45, -45])
def test_a_bow_adds_to_a_moment_of_either_sign(moment):
    trial = checked("rc_jacket", column(span_mm=4000, n_kn=1500, m_knm=moment, deflection_mm=50),
                    thickness_mm=70, bars="6d16")  # fmt: skip
    assert abs(trial.sheet["e_Ed"]) == near(trial.sheet["eta"] * (30 + 50 + 540 / 30))
    assert capacities(m_knm=moment, deflection_mm=50)[1] <= by_hand(80) * (1 + 1e-4)


def test_a_bow_across_a_moment_costs_more_than_either_alone():
    found = capacities(h_mm=800, m_knm=300, deflection_mm=50)[1]
    squash = (13.05 * 400 * 800 + 2 * 355 * ROW) / 1e3
    both = 1 / (1 / by_hand(200, h=800) + 1 / by_hand(50, b=800) - 1 / squash)
    # The product keeps the slightly lower stiffness that goes with the bow in the plane.
    assert both * 0.998 < found <= both < by_hand(250, h=800)


def test_with_no_span_a_bow_is_taken_over_the_longest_likely_length():
    assert capacities(span_mm=None, deflection=0.007)[1] == near(by_hand(0.007 * 4000 / 0.7))


def test_a_column_that_is_seen_to_bow_asks_by_how_much():
    assert lightest("rc_jacket", column(lateral_bow=True)).missing == ("deflection",)


@pytest.mark.parametrize("method", ["steel_cage", "spiral_jacket"])
@pytest.mark.parametrize(("bow", "is_axial"), [(13, True), (14, False)])
def test_axial_methods_take_a_bow_of_a_thirtieth_of_the_side(method, bow, is_axial):
    case = column(deflection_mm=bow, n_kn=2400)
    assert ConcreteColumn(case).flags()["eccentric"] != is_axial
    assert hasattr(lightest(method, case), "size") == is_axial


def test_a_jacket_for_the_straight_column_fails_on_the_bowed_one():
    size = lightest("rc_jacket", column(n_kn=3200)).summary().parameters
    bowed = checked("rc_jacket", column(n_kn=3200, deflection_mm=67), **size)
    assert {"eccentric_bars_top", "eccentric_across"} <= failed(bowed)


def test_a_bow_never_makes_the_repair_of_a_severe_column_stronger():
    size = {"thickness_mm": 70, "bars": "6d16"}
    trials = [checked("rc_jacket", column("severe", deflection_mm=f), **size) for f in (0, 30, 100)]
    found = [trial.summary().utilisation for trial in trials]
    assert found == sorted(found)


def test_a_harmless_bow_needs_a_force_to_fall_short_of():
    assert "short_in_axial" not in ConcreteColumn(column("none", deflection_mm=5)).flags()
    assert ConcreteColumn(column("none", deflection_mm=5, n_kn=2270)).flags()["short_in_axial"]
    assert ConcreteColumn(column(deflection_mm=40)).flags()["short_in_axial"]


@pytest.mark.parametrize(("b", "arm"), [(300, 85), (200, 60)])
def test_a_bowed_member_in_tension_follows_the_lever_rule(b, arm):
    case = chord(b_mm=b, deflection=1 / 100, span_mm=4000)
    found, whole = TrussMember(case).capacity(), 2 * 355 * ROW / 1e3
    assert found.original.n_kn == near(whole)
    assert found.residual.n_kn == near(whole * arm / (arm + 40))
    assert lightest("truss_tie", case).sheet["N_old"] == near(1e3 * found.residual.n_kn)


def test_a_bowed_truss_strut_is_a_bowed_column():
    case = column(element="truss_member", n_kn=1500, deflection_mm=50)
    assert TrussMember(case).capacity().residual.n_kn == near(by_hand(50))


def test_b60_has_a_row_of_its_own():
    assert capacities("none", concrete="B60")[0] == near(0.89 * (29.7 * 160 + 0.71 * ROW))
    assert capacities("none", concrete="B15")[0] == near(0.90 * (7.65 * 160 + 0.71 * ROW))


def test_a_round_jacket_is_set_out_in_whole_centimetres():
    design = checked("spiral_jacket", column(), thickness_mm=70, bars="6d16").written()
    assert design.parameters["diameter_mm"] == 710
    assert 710 in [line.end - line.start for line in design.sketches[0].dimensions]


@pytest.mark.parametrize(("ratio", "props"), [(0.5, False), (1, True)])
def test_the_load_of_the_work_is_set_against_the_reported_capacity(ratio, props):
    # 300 mm is left of the width, so l0/b = 13.3 and φ = 0.8533: 1717 kN.
    residual = (0.9 - 0.07 * (4000 / 300 - 10) / 5) * (13.05 * 300 * 400 + 2 * 355 * ROW) / 1e3
    case = column(settings=STAGED, section_loss_pct=25, n_kn=1800, load_ratio=ratio)
    opinion = lightest("rc_jacket", case).opinion
    assert ConcreteColumn(case).capacity().residual.n_kn == near(residual)
    assert f" {round(100 * ratio * 1800 / residual)} % " in str(opinion.text)
    assert opinion.needs_props == props
    assert "M =" not in str(opinion.text)


def test_a_column_whose_bars_are_welded_to_is_unloaded_to_what_it_then_carries():
    case = column(n_kn=2800, load_ratio=0.79)
    design = checked("column_overlay_two_sides", case, thickness_mm=70, bars_each_face="2d16")
    carried = math.floor(0.9 * (13.05 * 160 + 0.75 * 0.71 * ROW))
    assert any(f"carries {carried} kN" in str(text) for text in design.written().assumptions)


@pytest.mark.parametrize(
    ("method", "case_at", "ratios"),
    [
        (
            "rc_jacket",
            lambda r: column(settings=STAGED, section_loss_pct=40, n_kn=3000, load_ratio=r),
            np.arange(0.3, 0.6, 0.02),
        ),
        (
            "overlay_tension",
            lambda r: make_case(**GIRDER, rebar_rupture_pct=25, m_knm=380, load_ratio=r),
            np.arange(0.5, 0.75, 0.01),
        ),
    ],
)
def test_more_load_during_the_work_never_gives_a_lighter_repair(method, case_at, ratios):
    trials = [lightest(method, case_at(float(ratio))) for ratio in ratios]
    bills = [trial.summary().quantities for trial in trials]
    weights = [(bill.concrete_m3, bill.bars_kg) for bill in bills]
    assert weights == sorted(weights)
    assert (trials[0].opinion.needs_props, trials[-1].opinion.needs_props) == (False, True)


def test_struts_on_a_column_that_stays_in_use_do_without_unloading():
    facts = {"section_loss_pct": 25, "n_kn": 2400, "load_ratio": 0.694}  # 97 % of 1717 kN
    free, in_use = (
        lightest("prestressed_struts", column(settings=STAGED, no_shutdown=stays, **facts))
        for stays in (False, True)
    )
    assert (free.opinion.needs_props, in_use.opinion.needs_props) == (True, False)
    assert in_use.size.angle.area > free.size.angle.area


def test_struts_on_a_column_that_stays_in_use_do_not_balloon_near_its_capacity():
    facts = {"section_loss_pct": 25, "n_kn": 1400, "m_knm": 140, "no_shutdown": True}
    full = ConcreteColumn(column(**facts)).capacity().residual.n_kn / 1400
    cases = (column(settings=STAGED, load_ratio=full * p / 100, **facts) for p in range(90, 102))
    areas = [lightest("prestressed_struts", case).size.angle.area for case in cases]
    assert max(areas) < 1.5 * areas[-1]
