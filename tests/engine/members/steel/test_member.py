import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.members.steel.member import SteelMember
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.repairs.steel.builders import OVERHEATED, steel_case

# I30 in C245 at a relative slenderness of 2, where table D.1 gives 0.744 on curve c.
STRUT = {"element": "column", "effective_length_mm": 1594, "span_mm": 1594}


def capacity(**facts):
    return SteelMember(steel_case(**facts)).capacity()


def appraised(need, **facts):
    sheet = Sheet()
    SteelMember(steel_case(**facts)).appraise(need, sheet)
    return sheet


def test_a_beam_carries_its_tabled_modulus_and_web():
    original = capacity(profile="I20").original
    assert original.m_knm == pytest.approx(184e3 * 235 / 1e6)
    # The standard's own first moment is 104 cm³.
    assert original.q_kn == pytest.approx(0.58 * 235 * 5.2 * 1840e4 / 104e3 / 1e3, rel=0.02)


def test_overheated_steel_keeps_three_quarters():
    found = capacity(conclusions=OVERHEATED, **STRUT)
    assert found.original.n_kn == pytest.approx(0.744 * 235 * 4650 / 1e3, rel=2e-3)
    assert found.residual.n_kn == pytest.approx(0.75 * found.original.n_kn)


def test_a_beam_loses_its_section_from_one_flange():
    lost, left = 0.2 * 2680, 0.8 * 2680
    shift = lost * 100 / left
    modulus = (1840e4 - lost * 100**2 - left * shift**2) / (100 + shift)
    residual = capacity(profile="I20", section_loss_pct=20).residual
    assert residual.m_knm == pytest.approx(modulus * 235 / 1e6)


def test_a_bowed_strut_just_yields_at_its_capacity():
    force = capacity(deflection=1 / 450, **STRUT).residual.n_kn * 1e3
    euler = math.pi**2 * 206000 * 337e4 / 1594**2
    bow = 1594 / 450 - 1594 / 750
    stress = force / (0.744 * 4650) + force * bow / (49.9e3 * (1 - force / euler))
    assert stress == pytest.approx(235, rel=2e-3)


@pytest.mark.parametrize(
    ("length", "phi_b"),
    [
        # It = (2·135·10.2³ + 279.6·6.5³)/3 = 121 104 mm⁴.
        # φ1 = ψ·(337/7080)·(300/l)²·206000/235.
        (2500, 0.68 + 0.21 * 1.1461),  # α = 3.843, ψ = 1.6 + 0.08α = 1.9075
        (4000, 0.56026),  # α = 9.838, ψ = 2.3871
        (6000, 0.35163),  # α = 22.137, ψ = 3.3709
        (9000, 0.23530),  # α = 49.807, ψ = 3.15 + 0.04α − 2.7e-5·α² = 5.0753
    ],
)
def test_lateral_buckling_by_hand(length, phi_b):
    found = capacity(effective_length_mm=length).original.m_knm
    assert found == pytest.approx(phi_b * 235 * 472e3 / 1e6, rel=1e-4)


@pytest.mark.parametrize("length", [2000, 4000, 6000, 9000])
def test_lateral_buckling_does_not_exceed_the_elastic_critical_moment(length):
    torsion = (2 * 135 * 10.2**3 + 279.6 * 6.5**3) / 3
    euler, arm = math.pi**2 * 206000 * 337e4 / length**2, 0.454 * 150
    critical = 1.13 * euler * (math.sqrt(150**2 + 79000 * torsion / euler + arm**2) - arm)
    assert capacity(effective_length_mm=length).original.m_knm * 1e6 < critical


@pytest.mark.parametrize(
    ("facts", "need", "column"),
    [
        ({"m_knm": 0}, "bending", "m_knm"),
        ({"m_knm": 0, "q_kn": 10}, "shear", "m_knm"),
        (STRUT | {"n_kn": 0}, "axial", "n_kn"),
        ({"element": "bracing", "stress": "tension", "n_kn": 0}, "tension", "n_kn"),
    ],
)
def test_a_demand_of_zero_proves_nothing(facts, need, column):
    member = SteelMember(steel_case(section_loss_pct=20, **facts))
    with pytest.raises(MissingDataError) as refusal:
        member.appraise(need, Sheet())
    assert refusal.value.columns == (column,)
    assert member.flags() == {}


def test_a_tie_works_at_nine_tenths():
    found = capacity(element="bracing", stress="tension").original.n_kn
    assert found == pytest.approx(0.9 * 235 * 4650 / 1e3)


def test_a_beam_with_no_restraint_length_names_lateral_stability():
    assert "effective_length_mm" in {item.column for item in appraised("bending").to_check}


@pytest.mark.parametrize(
    "damage",
    [
        {"degree": "severe"},
        {"degree": "total"},
        {"steel_damage": "rupture"},
        {"steel_damage": "long_bend"},
        {"steel_damage": "joint_failure"},
        {"section_loss_pct": 50},
        {"conclusions": {"non_structural": True}},
    ],
)
@pytest.mark.parametrize("moment", [None, 0, 1])
def test_a_disabled_member_carries_nothing_and_never_passes(damage, moment):
    assert capacity(**damage).residual.m_knm == 0
    assert not appraised("bending", m_knm=moment, **damage).passes


@pytest.mark.parametrize(
    "damage", [{"steel_damage": "tear"}, {"steel_damage": "dent"}, {"web_buckled": True}]
)
def test_unmeasured_local_damage_gives_no_residual_capacity(damage):
    member = SteelMember(steel_case(**damage))
    assert member.capacity().original.m_knm > 0
    assert (member.capacity().residual.m_knm, member.flags()) == (None, {})
    with pytest.raises(MissingDataError) as refusal:
        member.appraise("bending", Sheet())
    assert refusal.value.columns == ("section_loss_pct",)


def test_all_missing_columns_are_named_at_once():
    with pytest.raises(MissingDataError) as refusal:
        capacity(element="column", profile=None, steel=None, steel_damage="tear")
    assert set(refusal.value.columns) == {
        "profile",
        "steel",
        "effective_length_mm",
        "section_loss_pct",
    }


def test_a_refused_finding_is_not_a_blank():
    assert capacity(refused=["section_loss_pct"]).residual.m_knm is None


@pytest.mark.parametrize(
    ("facts", "column"),
    [
        ({"element": "bracing"}, "stress"),
        ({"element": "bracing", "stress": "tension", "n_kn": 50}, "n_kn"),
        ({"profile": "HEA200"}, "profile"),
        ({"m_knm": 10, **STRUT}, "n_kn"),
    ],
)
def test_an_unclear_member_asks(facts, column):
    with pytest.raises(MissingDataError) as refusal:
        capacity(**facts)
    assert column in refusal.value.columns


@pytest.mark.parametrize("facts", [{"element": "truss"}, {"profile": "L100x8"}])
def test_what_has_no_model_is_refused(facts):
    with pytest.raises(OutOfScopeError):
        capacity(**facts)


def test_a_force_and_a_moment_that_each_pass_can_fail_together():
    sheet = appraised("axial", n_kn=500, m_knm=60, **STRUT)
    assert {check.id for check in sheet.checks if not check.passes} == {"combined"}


def test_flags_name_what_falls_short():
    assert SteelMember(steel_case(m_knm=-120, q_kn=50)).flags() == {
        "short_in_bending": True,
        "short_in_shear": False,
    }
    assert SteelMember(steel_case(element="column", n_kn=-1100)).flags() == {
        "short_in_tension": True
    }


DAMAGE = st.tuples(st.floats(0, 60), st.floats(0, 0.01), st.floats(0, 0.25))


@given(
    st.sampled_from(
        [
            {"profile": "I30", "effective_length_mm": 3000},
            {"profile": "U20"},
            {"profile": "2U16", **STRUT},
            {"profile": "L140x90x8", **STRUT},
            {"profile": "2L75x6", "element": "bracing", "stress": "tension"},
        ]
    ),
    DAMAGE,
    DAMAGE,
)
def test_more_damage_never_raises_capacity(member, first, second):
    def residual(loss, bow, heat):
        conclusions = {"capacity_factor": 1 - heat}
        left = capacity(section_loss_pct=loss, deflection=bow, conclusions=conclusions, **member)
        return [value or 0.0 for value in (left.residual.m_knm, left.residual.n_kn)]

    milder, worse = residual(*map(min, first, second)), residual(*map(max, first, second))
    assert all(after <= before + 1e-9 for before, after in zip(milder, worse, strict=True))


@pytest.mark.parametrize("lengths", [(3000, 6000), (6000, 3000)])
def test_a_strut_buckles_over_the_greater_of_its_two_lengths(lengths):
    # λ = 6000/26.9 = 223, or 7.53 relative; φ = 7.6/7.53² = 0.134; 0.134·235·0.9·4650 = 132 kN.
    facts = dict(zip(("effective_length_mm", "effective_length_b_mm"), lengths, strict=True))
    sheet = appraised("axial", element="column", n_kn=350, section_loss_pct=10, **facts)
    assert sheet["N_ult"] == pytest.approx(132e3, rel=0.005)
    assert not sheet.passes
    assert any("the greater" in str(assumption) for assumption in sheet.assumptions)


def test_a_beam_with_only_a_length_out_of_plane_is_not_taken_as_held():
    free = capacity(effective_length_b_mm=6000).original.m_knm
    assert free == capacity(effective_length_mm=6000).original.m_knm
    assert free < 0.6 * 472e3 * 235 / 1e6


@pytest.mark.parametrize("where", [{"torn_part": "flange"}, {"flange_damaged": True}])
def test_a_force_bends_a_member_that_has_lost_part_of_one_flange(where):
    # 930 mm² off one edge of I30 leaves 3720 mm², with the centroid 37.5 mm off the force.
    # I = 7080e4 - 930·150² - 3720·37.5² = 4464e4, and the torn edge is 187.5 mm away.
    tie = {"element": "bracing", "stress": "tension", "section_loss_pct": 20}
    stress_per_kn = 1e3 / 3720 + 1e3 * 37.5 * 187.5 / 4464e4
    carried = capacity(**tie, **where).residual.n_kn
    assert carried == pytest.approx(0.9 * 235 / stress_per_kn, rel=1e-3)
    assert capacity(**tie, torn_part="web").residual.n_kn == pytest.approx(0.9 * 235 * 3.72)


def test_a_loss_at_the_edges_of_a_flange_costs_most_in_lateral_buckling():
    """Half of the top flange of I30 over 3 m is gone: the elastic critical moment is 29.7 kN·m."""
    facts = {"effective_length_mm": 3000, "section_loss_pct": 15, "m_knm": 50}
    for where in ({"flange_damaged": True}, {"torn_part": "flange"}):
        assert 20 < SteelMember(steel_case(**facts, **where)).capacity().residual.m_knm <= 29.7
    unplaced = SteelMember(steel_case(**facts)).open_checks()
    assert [check.column for check in unplaced] == ["flange_damaged"]
