import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import shoreup
from shoreup.engine.base.wording import LANGUAGES, speaker
from shoreup.engine.repairs.continuous.continuity import VoidBars
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.trial import Trial, try_size
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import checked, failed, make_case

# A made-up slab, 15 % of its bars rusted away, in the middle of Continuity's three spans.
SLAB = {
    "element": "hollow_core_slab",
    "b_mm": 1190,
    "h_mm": 220,
    "voids": 6,
    "void_mm": 159,
    "concrete": "B25",
    "rebar": "A400",
    "bars": "4d16",
    "a_mm": 30,
    "prestressed": False,
    "rebar_corrosion_pct": 15,
    "span_mm": 6300,
    "row_spans_mm": "3600+6300+3600",
    "live_ratio": 0.5,
    "load_ratio": 0.4,
}


def slab(**changes):
    return make_case(**(SLAB | changes))


def joined(bars, reach, **changes):
    return checked("continuity", slab(**changes), bars=bars, reach_mm=reach)


def test_continuity_example():
    """The paper's case: all dead load, none of it on the slabs during the work. 1 tf is 10 kN."""
    sheet = joined("2d18", 2500, m_knm=9 * 6.3**2 / 8, live_ratio=0, load_ratio=0).sheet
    assert sheet["M_sup"] == pytest.approx(25.58e6, rel=5e-4)
    assert sheet["M_span"] == pytest.approx(19.07e6, rel=5e-4)
    assert sheet["l_0"] == pytest.approx(3600 - 2020, abs=2)


def test_two_equal_spans_by_hand():
    # q = 10 kN/m: 4 stays on the simple spans, 1 more is dead, and 5 is live.
    sheet = joined("2d20", 2500, m_knm=45, span_mm=6000, row_spans_mm="6000+6000").sheet
    assert sheet["M_sup"] == pytest.approx(6 * 6000**2 / 8)
    one_loaded = (6 + 1) * 6000**2 / 16
    assert sheet["M_span"] == pytest.approx((10 * 3000 - one_loaded / 6000) ** 2 / 20)
    assert sheet["l_0"] == pytest.approx(2 * one_loaded / (5 * 6000))
    assert sheet["Q_max"] == pytest.approx(10 * 3000 + 6 * 6000 / 8)


def test_live_load_taken_off_a_neighbour_undoes_the_relief():
    # Joined under 7 of 10 kN/m, of which 3 is dead: +3 here and -4 next door leave no hogging.
    facts = {"m_knm": 45, "span_mm": 6000, "row_spans_mm": "6000+6000"}
    sheet = joined("2d20", 2500, **facts, live_ratio=0.7, load_ratio=0.7).sheet
    assert sheet["M_span"] == pytest.approx(45e6)


def test_one_concrete_reduces_to_itself():
    sheet = joined("2d16", 2500, settings={"gamma_added": 1}).sheet
    assert (sheet["f_red"], sheet["E_red"]) == pytest.approx((13.05, 30_000))
    force = 355 * 2 * math.pi * 64
    # A rectangular block differs from the paper's trapezium only in the lever arm.
    assert sheet["M_u_sup"] == pytest.approx(force * (190 - force / (13.05 * 1190) / 2), rel=1e-3)
    # With the bars elastic, plane sections and equilibrium must both hold at x_el.
    x, plastic = sheet["x_el"], 0.93 - 0.014 * 13.05
    stress = 200_000 * 13.05 / (30_000 * (1 - plastic)) * (190 - x) / x
    assert 13.05 * 1190 * x * (1 + plastic) / 2 == pytest.approx(stress * force / 355)


def test_stronger_infill_raises_the_reduced_strength_by_its_static_moment():
    sheet = joined("3d16", 2500, settings={"gamma_added": 1, "concrete": "B40"}).sheet
    x, height = sheet["x_lim"], 159 * math.sqrt(3) / 2
    void = math.pi * 159**2 / 4 / height * (x - (220 - height) / 2) ** 2 / 2
    share = 3 * void / (1190 * x**2 / 2 - 3 * void)
    assert sheet["f_red"] == pytest.approx(0.9 * (14.5 + share * (22 - 14.5)))


def test_a_row_is_sized_with_its_sheet_drawings_and_quantities():
    design = lightest("continuity", slab()).written()
    # 18.8 kN·m needs 2Ø16; hogging runs 1646 mm, and they anchor in 601 mm.
    assert (design.status, design.parameters["bars"]) == ("sized", "2d16")
    assert design.parameters["reach_mm"] == 2250
    assert design.quantities.bars_kg == pytest.approx(2 * 1.578 * 4 * 2.25, rel=1e-3)
    assert design.second_opinion.utilisation == pytest.approx(design.utilisation, rel=0.015)
    assert [sketch.view for sketch in design.sketches] == ["section", "elevation"]
    for language in LANGUAGES:
        said = [line.title for line in design.sheet] + [design.text, *design.assumptions]
        assert not any("{" in speaker(language).say(text) for text in said)


def test_the_support_gets_the_second_opinion_where_it_is_nearer_to_failure():
    trial = joined("2d20", 3000, load_ratio=0, live_ratio=0.2, rebar_corrosion_pct=5)
    design = trial.written()
    assert design.diagram.demand_m_knm == pytest.approx(-trial.sheet["M_sup"] / 1e6)
    assert design.second_opinion.utilisation == pytest.approx(0.95 * design.utilisation, rel=0.015)


@pytest.mark.parametrize(
    ("bars", "reach", "changes", "fails"),
    [
        ("2d14", 2250, {}, {"support"}),
        ("2d16", 2200, {}, {"reach"}),
        ("1d25", 2700, {}, {"count"}),
        ("4d12", 2200, {}, {"voids"}),
        ("2d16", 2250, {"load_ratio": 0.9}, {"bending", "work"}),
        ("2d20", 2500, {"row_spans_mm": "1800+6300+1800"}, {"reach", "end_span"}),
    ],
)
def test_a_given_size_names_what_fails(bars, reach, changes, fails):
    assert failed(joined(bars, reach, **changes)) == fails


def test_a_blank_place_takes_the_worst_span_of_that_length():
    def moment(**place):
        return joined("2d20", 2500, row_spans_mm="6300+6300+6300", **place).sheet["M_span"]

    assert moment() == pytest.approx(moment(span_number=1))
    assert moment(span_number=2) < moment()


def test_bars_that_meet_are_counted_once():
    trial = joined("2d20", 2000, row_spans_mm="6300+3000+6300")
    assert trial.summary().quantities.bars_kg == pytest.approx(2 * 2.466 * 7, rel=1e-3)


def test_everything_missing_is_asked_for_at_once():
    design = lightest("continuity", slab(row_spans_mm=None, live_ratio=None, load_ratio=None))
    assert set(design.missing) == {"row_spans_mm", "live_ratio", "load_ratio"}


@pytest.mark.parametrize(
    "spans", ["6300", "3,6+6,3", "3+6", "6300+", "6300+x", "6000+6000", "6300+" * 50 + "6300"]
)
def test_a_doubtful_row_of_spans_is_refused(spans):
    design = lightest("continuity", slab(row_spans_mm=spans))
    assert design.status == "needs_data"
    assert "row_spans_mm" in design.missing


@pytest.mark.parametrize("changes", [{"element": "slab"}, {"degree": "total"}, {"load_ratio": 0.9}])
def test_what_continuity_cannot_cure_has_no_solution(changes):
    assert lightest("continuity", slab(**changes)).status == "no_solution"


@given(
    st.lists(st.sampled_from([3000, 4800, 6300, 7200]), min_size=1, max_size=3),
    st.integers(0, 3),
    st.sampled_from([0, 0.3, 0.6]),
    st.sampled_from([0, 0.2, 0.5]),
    st.integers(30, 60),
)
def test_the_size_is_the_lightest_that_passes(others, place, live, work, moment):
    spans = "+".join(map(str, [*others[:place], 6300, *others[place:]]))
    case = slab(row_spans_mm=spans, live_ratio=live, load_ratio=work, m_knm=moment)
    repair = prepare("continuity", case)

    def shortest(bars):
        needed = try_size("continuity", case, repair, VoidBars(bars, 100)).sheet
        return VoidBars(bars, 50 * math.ceil((needed["l_0"] + needed["l_an"]) / 50))

    every = (shortest(Bars.of(n, d)) for n in (2, 3) for d in (12, 14, 16, 18, 20, 22, 25))
    passing = (size for size in every if try_size("continuity", case, repair, size).passes)
    found = lightest("continuity", case)
    assert (found.size if isinstance(found, Trial) else None) == next(passing, None)


def test_a_survey_row_selects_and_sizes_it(tmp_path):
    row = SLAB | {"id": "S1", "material": "rc", "prestressed": "no", "method": "continuity"}
    survey = tmp_path / "survey.csv"
    survey.write_text(f"{','.join(row)}\n{','.join(map(str, row.values()))}\n", encoding="utf-8")
    element = shoreup.assess(survey)["elements"][0]
    design = element["design"]
    # The row's shear force is more than the bare webs bear.
    assert ("shear", "special_design") in [
        (further["need"], further["method"]) for further in element["further_designs"]
    ]
    assert (design["status"], design["method"]) == ("sized", "continuity")
    assert design["parameters"]["bars"] == "2d16"
