"""What rust and fire leave of bars and stirrups, by hand."""

from dataclasses import replace

import pytest

from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.concrete.sketch import old_section
from shoreup.engine.members.residual_capacity import strength
from shoreup.engine.sizing.proof import sufficient
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import make_case
from tests.surveys import assess

BEAM = {"b_mm": 250, "h_mm": 450, "concrete": "B20", "rebar": "A400", "bars": "3d25", "a_mm": 50}
BEAM |= {"stirrups": "2d8@150", "m_knm": 40, "q_kn": 20}
COLUMN = {"element": "column", "b_mm": 400, "h_mm": 400, "concrete": "B20", "rebar": "A400"}
COLUMN |= {"bars": "2d25", "bars_top": "2d25", "a_mm": 50, "a_top_mm": 50, "n_kn": 900}
COLUMN |= {"effective_length_mm": 2400}
BURNT = {"conclusions": {"fire": True}, "concrete_temp_c": 20, "damaged_depth_mm": 20}


def residual(**facts):
    return strength(make_case(**facts))[0].residual


def stirrup_force(case):
    return next(line.value for line in sufficient(case, "shear").sheet if line.symbol == "q_sw")


@pytest.mark.parametrize(
    ("cells", "left"),
    [
        # 19 % of Ø25 is 1.25 mm all round, which leaves Ø5.5 of Ø8.
        ({"rebar_corrosion_pct": 19}, (5.5 / 8) ** 2),
        ({"rebar_corrosion_pct": 19, "stirrup_corrosion_pct": 10}, 0.9),
        ({"stirrup_corrosion_pct": 100}, 0),
    ],
)
def test_rust_takes_a_depth_of_the_stirrups_unless_they_were_measured(cells, left):
    whole = 170 * 100.53 / 150
    assert stirrup_force(make_case(**BEAM | cells)) == pytest.approx(left * whole, rel=1e-3)


def test_ties_that_have_rusted_through_restrain_no_bars():
    concrete = 0.9 * 11.5 * 160
    assert residual(**COLUMN).n_kn == pytest.approx(0.92 * (concrete + 355 * 1.9635), rel=1e-3)
    assert residual(**COLUMN, stirrup_corrosion_pct=100).n_kn == pytest.approx(0.92 * concrete)
    assert lightest("rc_jacket", make_case(**COLUMN, stirrup_corrosion_pct=100)).passes


def test_a_measured_loss_of_strength_is_taken_off_the_concrete_once():
    expected = 0.92 * (0.75 * 0.9 * 11.5 * 160 + 355 * 1.9635)
    for tested in (None, 0.75 * 11.5):
        found = residual(**COLUMN, strength_loss_pct=25, rb_mpa=tested).n_kn
        assert found == pytest.approx(expected, rel=1e-3)


def test_general_corrosion_crosses_out_no_bar():
    drawn = old_section(ConcreteMember(make_case(**BEAM, rebar_corrosion_pct=30)))
    assert {bar.age for bar in drawn.bars} == {"old"}
    assert "30 %" in drawn.labels[0].text


@pytest.mark.parametrize(
    ("cells", "strip"),
    [
        ({"fire_faces": 1}, (0, 430, 250)),
        ({"fire_faces": 2}, (0, 430, 230)),
        ({"fire_faces": 3}, (0, 430, 210)),
        ({}, (20, 430, 210)),
        ({"element": "slab", "fire_faces": 1}, (0, 430, 250)),
        ({"element": "slab", "fire_faces": 2}, (20, 430, 250)),
    ],
)
def test_burnt_concrete_is_discarded_from_the_heated_faces_only(cells, strip):
    member = ConcreteMember(make_case(**BEAM | BURNT | cells, rebar_temp_c=300))
    assert [one[:3] for one in member.remaining.strips] == [strip]


@pytest.mark.parametrize(
    ("origin", "share"),
    # NIISK table 6 leaves A400 0.45, 1 and 0.8 after 600, 450 and 500 °C.
    [("derived", (625 * 0.45 + 256 + 625 * 0.8) / 1506), ("measured", 0.45)],
)
def test_each_bar_takes_its_own_computed_temperature(origin, share):
    case = make_case(**BEAM | BURNT | {"bars": "1d16+2d25"}, rebar_temp_c=600)
    peaks = {"bars": (600, 450, 500), "stirrups": (650,)}
    element = replace(case.element, origins={"rebar_temp_c": origin}, bar_temperatures=peaks)
    case = Case(element, case.grading, case.settings)
    [bars] = ConcreteMember(case).remaining.layers
    assert bars.tension == pytest.approx(355 * share)
    written = {line.symbol: line.value for line in sufficient(case, "shear").sheet}
    assert written["m_at"] == pytest.approx(share)
    assert written["m_atw"] == (0.25 if origin == "derived" else 0.4)


@pytest.mark.parametrize("minutes", [45, 90])
def test_members_with_only_the_duration_of_their_fire_come_out_sized(minutes):
    fire = {"material": "rc", "cause": "fire", "fire_minutes": minutes, "load_ratio": 0.3}
    beam = BEAM | {"element": "beam", "fire_faces": 3, "span_mm": 6000, "m_knm": 150, "q_kn": 100}
    slab = {"element": "slab", "b_mm": 1000, "h_mm": 160, "concrete": "B20", "rebar": "A400"}
    slab |= {"bars": "5d12", "a_mm": 25, "fire_faces": 1, "span_mm": 4000, "m_knm": 24}
    members = (beam, slab, COLUMN | {"n_kn": 2000, "span_mm": 3300})
    rows = [fire | cells | {"id": f"X{i}"} for i, cells in enumerate(members)]
    assert [one["design"]["status"] for one in assess(*rows)["elements"]] == ["sized"] * 3


def test_new_bars_let_a_slab_whose_own_are_burnt_carry_shear_again():
    slab = {"element": "slab", "b_mm": 1000, "h_mm": 160, "concrete": "B20", "rebar": "A400"}
    slab |= {"bars": "5d12", "a_mm": 18, "m_knm": 20, "q_kn": 30, "rebar_temp_c": 550}
    case = make_case(**slab | BURNT, fire_faces=1)
    assert strength(case)[0].residual.q_kn == 0
    sheet = lightest("overlay_tension", case).sheet
    assert sheet["Q_u"] == pytest.approx(0.5 * 0.81 * 1000 * (160 + 60 - 30))
