"""A column as it stands: its demand, its capacity and what it refuses. Figures are by hand."""

import math

import pytest

from shoreup.engine.members.concrete.column import ConcreteColumn
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.repairs.builders import make_case
from tests.engine.repairs.columns.builders import column

CONCRETE = 0.9 * 14.5
STEEL_KN = 355 * math.pi * 20**2 / 1e3
SQUASH_KN = CONCRETE * 400 * 400 / 1e3 + STEEL_KN


def appraised(case):
    sheet = Sheet()
    ConcreteColumn(case).appraise("axial", sheet)
    return sheet


def carried(**facts):
    return ConcreteColumn(column(**facts)).capacity().original.n_kn


def check_ids(sheet):
    return {check.id for check in sheet.checks}


def asked(sheet):
    return {item.column for item in sheet.to_check}


@pytest.mark.parametrize(
    ("length", "phi"), [(1000, 0.92), (2400, 0.92), (4000, 0.9), (5000, 0.865), (8000, 0.7)]
)
def test_phi_is_read_from_the_table(length, phi):
    assert carried(effective_length_mm=length) == pytest.approx(phi * SQUASH_KN)


def test_phi_takes_the_weaker_plane():
    squash = CONCRETE * 400 * 800 / 1e3 + STEEL_KN
    deep = {"h_mm": 800, "effective_length_mm": 8000}
    assert carried(**deep) == pytest.approx(0.7 * squash)
    assert carried(**deep, effective_length_b_mm=4000) == pytest.approx(0.9 * squash)


def test_a_small_section_loses_a_tenth():
    squash = CONCRETE * 200 * 400 / 1e3 + STEEL_KN
    assert carried(b_mm=200, effective_length_mm=2000) == pytest.approx(0.9 * 0.9 * squash)


def test_section_loss_narrows_the_column_and_makes_it_more_slender():
    capacity = ConcreteColumn(column(section_loss_pct=20, effective_length_mm=4800)).capacity()
    assert capacity.residual.n_kn == pytest.approx(0.83 * (CONCRETE * 128 + STEEL_KN))


@pytest.mark.parametrize("moment", [None, 150])
def test_a_severe_column_keeps_seven_tenths(moment):
    capacity = ConcreteColumn(column("severe", n_kn=1000, m_knm=moment)).capacity()
    assert capacity.residual.n_kn == pytest.approx(0.7 * capacity.original.n_kn)


def test_half_the_section_lost_leaves_nothing():
    case = column("severe", section_loss_pct=50, n_kn=10)
    assert ConcreteColumn(case).capacity().residual.n_kn == 0
    assert not appraised(case).passes


def test_beyond_twenty_sides_it_is_checked_as_eccentric_in_both_planes():
    at_limit, beyond = (column(effective_length_mm=length, n_kn=500) for length in (8000, 8001))
    assert check_ids(appraised(at_limit)) == {"axial"}
    assert {"eccentric_bars_top", "eccentric_across"} <= check_ids(appraised(beyond))
    assert (
        ConcreteColumn(at_limit).flags()["eccentric"],
        ConcreteColumn(beyond).flags()["eccentric"],
    ) == (0, 1)


def test_a_square_with_corner_bars_is_as_strong_in_either_plane():
    sheet = appraised(column(effective_length_mm=12000, n_kn=500))
    ratios = {check.id: check.ratio for check in sheet.checks}
    assert ratios["eccentric_across"] == pytest.approx(ratios["eccentric_bars_top"])


def test_the_critical_force_and_eta():
    sheet = appraised(column(effective_length_mm=6000, n_kn=800, m_knm=120))
    relative = (150 + 400 / 30) / 400
    stiffness = 0.15 * 30000 * 400**4 / 12 / (2 * (0.3 + relative))
    stiffness += 0.7 * 200000 * math.pi * 20**2 * 160**2
    critical = math.pi**2 * stiffness / 6000**2
    assert sheet["N_cr"] == pytest.approx(critical)
    assert sheet["e_Ed"] == pytest.approx((150 + 400 / 30) / (1 - 800e3 / critical))
    assert sheet["M_u"] == pytest.approx(sheet["M_Nu"])


def test_instability_is_reported_and_eta_is_never_negative():
    sheet = appraised(column(effective_length_mm=14000, n_kn=1400))
    assert "stability" in {check.id for check in sheet.checks if not check.passes}
    assert "eta" not in sheet.values
    assert any("buckles" in str(assumption) for assumption in sheet.assumptions)
    assert 0 < sheet["N_u"] < sheet["N_cr"] < 1400e3


def test_a_reversing_moment_is_limited_by_the_weaker_face():
    facts = {"bars": "4d25", "n_kn": 300}
    strong, weak = carried(**facts, m_knm=150), carried(**facts, m_knm=-150)
    assert weak < 0.6 * strong
    assert carried(**facts, m_knm=150, moment_reverses=True) == pytest.approx(weak)


def test_a_face_of_weaker_steel_limits_a_reversing_moment():
    facts = {"rebar": "A500", "rebar_top": "A240", "n_kn": 300}
    strong, weak = carried(**facts, m_knm=150), carried(**facts, m_knm=-150)
    assert weak < 0.6 * strong
    assert carried(**facts, m_knm=150, moment_reverses=True) == pytest.approx(weak)


@pytest.mark.parametrize(("across", "is_said"), [(8000, False), (9000, True)])
def test_two_planes_that_are_checked_apart_are_said_to_be(across, is_said):
    sheet = appraised(column(n_kn=500, m_knm=50, effective_length_b_mm=across))
    assert any("one at a time" in str(text) for text in sheet.assumptions) == is_said


def test_unequal_faces_are_checked_for_eccentricity_without_a_moment():
    assert "eccentric_bars" in check_ids(appraised(column(bars="4d32", n_kn=1000)))


def test_a_lower_force_is_asked_about_only_at_large_eccentricity():
    assert "n_kn" in asked(appraised(column(n_kn=300, m_knm=100)))
    assert "n_kn" not in asked(appraised(column(n_kn=1800, m_knm=20)))


def test_a_blank_moment_is_shown_as_an_assumption_and_asked_for():
    blank, zero = appraised(column(n_kn=1000)), appraised(column(n_kn=1000, m_knm=0))
    assert "m_knm" in asked(blank) - asked(zero)
    assert len(blank.assumptions) == len(zero.assumptions) + 1


def test_with_no_demand_any_loss_falls_short():
    case = column(section_loss_pct=1)
    assert appraised(case)["N"] == pytest.approx(0.9 * SQUASH_KN * 1e3)
    assert not appraised(case).passes
    assert ConcreteColumn(case).flags()["short_in_axial"]


def test_damage_with_no_measured_loss_does_not_pass_against_the_original_capacity():
    with pytest.raises(MissingDataError, match="n_kn"):
        appraised(column())
    assert "short_in_axial" not in ConcreteColumn(column()).flags()
    assert appraised(column("light")).passes


def test_everything_missing_is_named_at_once():
    case = make_case(element="column", m_knm=100, b_mm=400)
    with pytest.raises(MissingDataError) as refusal:
        appraised(case)
    assert set(refusal.value.columns) == {
        *("h_mm", "concrete", "rebar", "bars", "bars_top", "a_mm", "a_top_mm"),
        *("effective_length_mm", "n_kn"),
    }
    assert ConcreteColumn(case).capacity().original.n_kn is None
    assert ConcreteColumn(case).flags() == {"eccentric": True}


@pytest.mark.parametrize("name", ["n_kn", "m_knm", "moment_reverses", "span_mm"])
def test_a_refused_cell_is_not_taken_as_blank(name):
    with pytest.raises(MissingDataError, match=name):
        appraised(column("light", refused=[name]))


@pytest.mark.parametrize(
    "facts",
    [
        {"stress": "tension"},
        {"bf_mm": 600, "hf_mm": 100},
        {"prestressed": True, "prestress_mpa": 300},
    ],
)
def test_what_is_not_a_plain_compressed_rectangle_is_refused(facts):
    with pytest.raises(OutOfScopeError):
        appraised(column("light", **facts))


@pytest.mark.parametrize("force", [0, -200])
def test_a_force_that_does_not_compress_is_asked_for_again(force):
    with pytest.raises(MissingDataError, match="n_kn"):
        appraised(column("light", n_kn=force))


def test_another_need_is_refused():
    with pytest.raises(OutOfScopeError):
        ConcreteColumn(column(n_kn=100)).appraise("shear", Sheet())
