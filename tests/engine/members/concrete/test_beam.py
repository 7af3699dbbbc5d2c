"""The member as it stands. Expected values are worked by hand beside each test."""

import pytest

from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.repairs.beams.builders import HOLLOW, RECTANGLE, SLAB, TEE, case_of

approx = pytest.approx
PLAIN = {"b_mm": 300, "h_mm": 600, "concrete": "B25", "rebar": "A400", "bars": "4d20", "a_mm": 50}
# 4Ø20 at 355 MPa, in N, and B25 with the long-term factor, in MPa.
PULL, RB = 446_106, 13.05


def beam(member, **changes):
    return Beam(case_of(member, **changes))


def capacity(member, **changes):
    return beam(member, **changes).capacity()


def appraised(need, member, **changes):
    sheet = Sheet()
    beam(member, **changes).appraise(need, sheet)
    return sheet


def test_a_row_without_a_section_has_no_capacity_and_no_flags():
    assert capacity({}).original.m_knm is None
    assert beam({}).flags() == {}


def test_a_refusal_names_every_missing_column():
    with pytest.raises(MissingDataError) as refusal:
        appraised("shear", {"b_mm": 300})
    assert set(refusal.value.columns) == {"h_mm", "concrete", "rebar", "bars", "a_mm", "stirrups"}


def test_a_fire_without_its_measurements_leaves_only_the_original_capacity():
    found = capacity(PLAIN, conclusions={"fire": True}, colour="pink")
    assert found.original.m_knm == approx(PULL * (550 - PULL / RB / 300 / 2) / 1e6, rel=1e-4)
    assert found.residual.m_knm is None


def test_top_bars_that_would_lift_the_neutral_axis_give_the_codes_lever_arm():
    found = capacity(PLAIN, bars_top="4d20", a_top_mm=40)
    assert found.original.m_knm == approx(PULL * (550 - 40) / 1e6, rel=1e-4)


def test_top_bars_deeper_than_half_the_block_give_nothing():
    # x = 114 mm, less than twice 60.
    assert capacity(PLAIN, bars_top="4d20", a_top_mm=60).original == capacity(PLAIN).original


def test_top_bars_below_the_neutral_axis_are_not_counted_in_tension():
    with_top = capacity(SLAB, bars_top="7d10", a_top_mm=45)
    assert with_top.original.m_knm == capacity(SLAB).original.m_knm


def test_an_over_reinforced_beam_is_held_to_the_limit_depth():
    x = 0.8 / (1 + 355 / 700) * 550
    heavy = beam(PLAIN, bars="6d32")
    assert heavy.capacity().original.m_knm == approx(RB * 300 * x * (550 - x / 2) / 1e6)
    assert heavy.flags()["over_reinforced"]
    assert not beam(PLAIN).flags()["over_reinforced"]


def test_prestress_raises_the_limit_depth_of_high_strength_bars():
    def limit_ratio(**changes):
        return beam(HOLLOW, **changes).bending.section.layers[0].limit_ratio

    assert limit_ratio() == approx(0.8 / (1 + (695 + 400 - 0.9 * 450) / 700))
    assert limit_ratio(prestressed=False, prestress_mpa=None) == approx(0.8 / (1 + 1095 / 700))


def test_a_hollow_core_slab_bends_on_its_flange_and_shears_on_its_ribs():
    pull = 452.39 * 695
    found = capacity(HOLLOW).original
    assert found.m_knm == approx(pull * (190 - pull / RB / 1190 / 2) / 1e6, rel=1e-4)
    assert found.q_kn == approx(0.5 * 0.9 * 1.05 * (1190 - 6 * 159) * 190 / 1e3)


@pytest.mark.parametrize("prestress", [None, 900])
def test_a_prestressed_member_needs_a_credible_prestress(prestress):
    with pytest.raises(MissingDataError) as refusal:
        appraised("bending", HOLLOW, prestress_mpa=prestress)
    assert refusal.value.columns == ("prestress_mpa",)
    assert "prestress" in str(refusal.value.reason)


def test_rusty_wire_is_not_counted():
    found = capacity(HOLLOW, rebar="Vr-II", rs_mpa=1050, rebar_corrosion_pct=2)
    assert found.residual.m_knm == 0


def test_a_beams_flange_counts_to_six_thicknesses_each_side():
    assert capacity(TEE, bf_mm=6000).original == capacity(TEE, bf_mm=300 + 12 * 120).original


def test_a_severe_member_keeps_seventy_percent():
    found = capacity(TEE, degree="severe", crack_mm=6, crack_type="inclined")
    assert found.residual.m_knm == approx(0.7 * found.original.m_knm)
    assert found.residual.q_kn == approx(0.7 * found.original.q_kn)


def test_half_the_bars_lost_leaves_nothing():
    found = capacity(RECTANGLE, rebar_rupture_pct=50).residual
    assert (found.m_knm, found.q_kn) == (0, 0)


def test_the_strut_governs_a_thin_web_with_heavy_stirrups():
    found = capacity(PLAIN, b_mm=120, concrete="B15", stirrups="4d12@50", stirrup_rebar="A400")
    assert found.original.q_kn == approx(0.3 * 0.9 * 8.5 * 120 * 550 / 1e3)


def test_stirrups_too_far_apart_add_nothing():
    found = capacity(PLAIN, stirrups="4d16@1200")
    assert found.original.q_kn == approx(0.5 * 0.9 * 1.05 * 300 * 550 / 1e3)


def test_a_beam_without_recorded_stirrups_has_no_shear_capacity():
    assert capacity(PLAIN).original.q_kn is None
    assert "short_in_shear" not in beam(PLAIN, q_kn=10).flags()


def test_only_a_crack_known_to_be_inclined_flags_shear():
    def flag(crack_type):
        cracked = beam(RECTANGLE, degree="light", crack_mm=0.3, crack_type=crack_type)
        return cracked.flags().get("short_in_shear")

    assert (flag("normal"), flag(None), flag("inclined")) == (False, None, True)
    assert not appraised("shear", RECTANGLE, degree="light", crack_mm=0.3).passes


def test_damage_without_a_measured_loss_is_not_passed_against_itself():
    cracked = {"crack_mm": 3, "crack_type": "normal"}
    assert "short_in_bending" not in beam(RECTANGLE, **cracked).flags()
    with pytest.raises(MissingDataError, match="m_knm"):
        appraised("bending", RECTANGLE, **cracked)
    assert appraised("bending", RECTANGLE, **cracked, m_knm=600).passes
    assert not appraised("bending", RECTANGLE, **cracked, m_knm=650).passes


def test_a_higher_moment_needs_its_own_shear_force():
    with pytest.raises(MissingDataError, match="q_kn"):
        appraised("shear", RECTANGLE, degree="light", m_knm=900)


@pytest.mark.parametrize(
    ("demand", "refusal"),
    [
        ({"m_knm": -100}, OutOfScopeError),
        ({"m_knm": 100, "n_kn": -50}, OutOfScopeError),
        ({"m_knm": 0}, MissingDataError),
        ({"degree": "light", "refused": ["m_knm"]}, MissingDataError),
    ],
)
def test_a_demand_that_is_not_a_sagging_moment_is_refused(demand, refusal):
    with pytest.raises(refusal):
        appraised("bending", RECTANGLE, **demand)
    assert "short_in_bending" not in beam(RECTANGLE, **demand).flags()


def test_a_negative_shear_force_is_taken_by_size_and_says_so():
    sheet = appraised("shear", RECTANGLE, q_kn=-400)
    assert not sheet.passes
    assert any("negative" in str(assumption) for assumption in sheet.assumptions)


def test_bars_burnt_to_nothing_fail_on_a_full_sheet():
    fire = {"damaged_depth_mm": 10, "concrete_temp_c": 20, "rebar_temp_c": 900}
    sheet = appraised("bending", HOLLOW, conclusions={"fire": True}, **fire)
    assert (sheet["M_u"], sheet.passes) == (0, False)
