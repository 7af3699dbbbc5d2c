"""Concrete truss members, their ties and their cages. Figures are by hand."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.members.concrete.column import ConcreteColumn
from shoreup.engine.members.concrete.truss_member import TrussMember
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.sizing.search import lightest
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.repairs.builders import checked, failed
from tests.engine.repairs.columns.builders import chord

YIELD_KN = 355 * math.pi * 20**2 / 1e3
STRUT = {"stress": "compression", "effective_length_mm": 2700}


def test_the_bars_alone_carry_tension():
    member = TrussMember(chord(rebar_rupture_pct=25))
    assert member.capacity().original.n_kn == pytest.approx(YIELD_KN)
    assert member.capacity().residual.n_kn == pytest.approx(0.75 * YIELD_KN)
    assert member.flags() == {"short_in_tension": True}


def test_the_weaker_row_limits_a_pull_on_the_axis():
    assert TrussMember(chord(bars="4d25")).capacity().original.n_kn == pytest.approx(YIELD_KN)


@pytest.mark.parametrize(("force", "passes"), [(-330, True), (-340, False)])
def test_appraisal_in_tension(force, passes):
    sheet = Sheet()
    TrussMember(chord(rebar_rupture_pct=25, n_kn=force, stress=None)).appraise("tension", sheet)
    assert sheet.passes == passes


def test_a_compressed_member_is_a_column():
    case = chord(**STRUT, n_kn=500)
    assert TrussMember(case).capacity() == ConcreteColumn(case).capacity()
    assert TrussMember(case).flags() == {"eccentric": False, "short_in_axial": False}


@pytest.mark.parametrize(
    ("facts", "need", "refusal"),
    [
        ({"n_kn": 300}, "tension", MissingDataError),
        ({"stress": None}, "tension", MissingDataError),
        ({"stress": None, "effective_length_mm": 2700}, "axial", MissingDataError),
        ({"n_kn": -300, "m_knm": 10}, "tension", OutOfScopeError),
        (STRUT, "tension", OutOfScopeError),
        (STRUT | {"n_kn": -300}, "axial", MissingDataError),
    ],
)
def test_a_doubtful_sign_is_never_guessed(facts, need, refusal):
    with pytest.raises(refusal):
        TrussMember(chord(rebar_rupture_pct=25, **facts)).appraise(need, Sheet())


def test_the_tie_by_hand():
    design = lightest("truss_tie", chord(rebar_rupture_pct=25, n_kn=-480, span_mm=6000)).written()
    # 145.4 kN short needs 482 mm² at 0.85 × 355: 4Ø12 is too little and 2Ø18 the next.
    area = 2 * math.pi * 81
    assert design.parameters == {
        "bars": "2d18",
        "rebar": "A400",
        "prestress_mpa": 248.5,
        "thread_mm": 22,
        "elongation_mm": 7.5,
    }
    assert design.utilisation == pytest.approx(480 / (0.75 * YIELD_KN + 0.85 * 0.355 * area))
    assert design.quantities.bars_kg == pytest.approx(area * 6000 * 7850e-9)
    assert [sketch.view for sketch in design.sketches] == ["section", "elevation"]


def test_a_written_off_member_leaves_the_tie_everything():
    assert lightest("truss_tie", chord("total")).size.bars.area * 0.85 * 0.355 >= YIELD_KN


@pytest.mark.parametrize(
    ("given", "limit"),
    [
        ({"prestress_mpa": 200}, "least_prestress"),
        ({"prestress_mpa": 400}, "most_prestress"),
        ({"bars": "8d10"}, "least_bar"),
        ({"bars": "2d40"}, "most_bar"),
        ({"bars": "8d28"}, "nuts_fit"),
        ({"bars": "6d32"}, "reaction"),
    ],
)
def test_a_given_tie_is_held_to_its_limits(given, limit):
    assert limit in failed(checked("truss_tie", chord(n_kn=-480), **{"bars": "2d18"} | given))


@given(force=st.integers(100, 900), lost=st.integers(0, 60))
def test_a_sized_tie_passes_and_no_lighter_one_does(force, lost):
    case = chord(n_kn=-force, rebar_rupture_pct=lost)
    best = lightest("truss_tie", case)
    assert checked("truss_tie", case, **best.summary().parameters).passes
    for count in (2, 4, 6, 8):
        for diameter in (12, 14, 16, 18, 20, 22, 25, 28, 32, 36):
            if count * math.pi * diameter**2 / 4 < best.size.bars.area - 1e-6:
                assert not checked("truss_tie", case, bars=f"{count}d{diameter}").passes


def test_the_cage_by_hand():
    trial = checked("truss_cage", chord(**STRUT, n_kn=1400, span_mm=3000), angle="L50x5")
    phi = 0.9 - 0.07 * (2700 / 250 - 10) / 5
    squash = 13.05 * 250**2 + YIELD_KN * 1e3 + 0.9 * trial.sheet["R_y"] * 4 * 480
    assert trial.sheet["N_ax"] == pytest.approx(phi * squash, rel=0.001)
    assert trial.size.prestress == 60
    assert trial.passes


def test_a_ruptured_bar_shows_in_the_section():
    section = lightest("truss_tie", chord(rebar_rupture_pct=25)).written().sketches[0]
    assert sorted(bar.age for bar in section.bars if bar.age != "new") == ["lost"] + ["old"] * 3


def test_a_thin_member_bears_the_whole_prestress_with_no_help_from_the_load():
    trial = checked("truss_tie", chord(b_mm=200, n_kn=-900, load_ratio=1), bars="4d32")
    ratio = next(check.ratio for check in trial.sheet.checks if check.id == "reaction")
    carried = 0.9 * 0.7 * (13.05 * 200 * 250 + YIELD_KN * 1e3)
    assert ratio == pytest.approx(248.5 * math.pi * 32**2 / carried)


def test_ruptured_bars_give_no_strength_back_to_the_concrete_that_a_tie_presses_on():
    case = chord("severe", n_kn=-400, rebar_rupture_pct=40)
    sheet = checked("truss_tie", case, bars="2d20").sheet
    assert sheet["N_sq"] == pytest.approx(0.7 * 0.9 * 14.5 * 250**2 + 0.6 * 355 * 1256.6, rel=1e-4)
