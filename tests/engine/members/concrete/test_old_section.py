"""How much of the old section counts: thin flanges, holes, and severe damage."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.base.wording import speaker
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.sizing.search import lightest
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.repairs.beams.builders import (
    HOLLOW,
    RECTANGLE,
    RIBBED,
    SLAB,
    case_of,
    checked,
    sized,
)

approx = pytest.approx
DEEP = {
    "b_mm": 200, "h_mm": 1000, "bf_mm": 1200, "hf_mm": 80, "concrete": "B15", "rebar": "A400",
    "bars": "6d32", "a_mm": 80,
}  # fmt: skip
PLAIN = {
    "b_mm": 300, "h_mm": 600, "concrete": "B25", "rebar": "A400", "bars": "4d25", "a_mm": 50,
    "stirrups": "2d8@200", "load_ratio": 0.4, "degree": "severe",
}  # fmt: skip


def deep_moment(flange):
    """Over-reinforced, so x = ξR·h0."""
    x = 0.8 / (1 + 355 / 700) * 920
    return 7.65 * (200 * x * (920 - x / 2) + (flange - 200) * 80 * 880)


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({"hf_mm": 100, "bf_mm": 2000}, 200 + 12 * 100),
        ({"hf_mm": 99}, 200 + 6 * 99),
        ({"hf_mm": 50}, 200 + 6 * 50),
        ({"hf_mm": 49}, 200),
        ({"hf_mm": 100, "span_mm": 2400}, 200 + 2 * 400),
    ],
)
def test_an_overhang_is_limited_by_its_thickness_and_by_the_span(changes, width):
    assert Beam(case_of(DEEP, **changes)).bending.member.outline.top_width == width


def test_a_thin_flange_lowers_the_capacity_but_not_the_moment_to_restore():
    beam = Beam(case_of(DEEP, rebar_corrosion_pct=5))
    assert beam.bending.residual == approx(deep_moment(680), rel=1e-3)
    assert beam.moment == approx(deep_moment(1160), rel=1e-3)
    assert "680 mm is counted" in " ".join(map(str, beam.capacity().assumptions))
    assert not Beam(case_of(DEEP, degree="none")).flags()["short_in_bending"]


@pytest.mark.parametrize(
    ("member", "hole", "weakened"),
    [(RECTANGLE, 50, True), (HOLLOW, 201, True), (SLAB, 201, True), (SLAB, 200, False),
     (RIBBED, 800, False)],
)  # fmt: skip
def test_a_hole_in_the_working_section_needs_its_losses(member, hole, weakened):
    case = case_of(member, hole_mm=hole)
    assert (Beam(case).capacity().residual.m_knm is None) == weakened
    if weakened:
        missing = lightest("overlay_compression", case).missing
        assert missing == ("section_loss_pct", "rebar_rupture_pct")
        measured = case_of(member, hole_mm=hole, section_loss_pct=20, rebar_rupture_pct=0)
        assert Beam(measured).capacity().residual.m_knm


@pytest.mark.parametrize("loss", [None, 30, 49])
def test_a_topping_finds_the_bars_of_a_severe_beam_at_seven_tenths(loss):
    case = case_of(PLAIN, m_knm=320, q_kn=50, section_loss_pct=loss)
    sheet = checked("overlay_compression", case, thickness_mm=200, bars="2d16", bar_axis_mm=100)
    pull = 0.7 * 1963.5 * 355
    x = pull / (0.84 * 13.05 * 300)
    assert sheet["M_u"] == approx(pull * (750 - x / 2), rel=1e-3)


def test_a_severe_beam_with_no_loss_keeps_exactly_seven_tenths():
    capacity = Beam(case_of(PLAIN)).capacity()
    assert capacity.residual.m_knm == approx(0.7 * capacity.original.m_knm)
    assert capacity.residual.q_kn == approx(0.7 * capacity.original.q_kn)


@given(
    st.sampled_from(["section_loss_pct", "rebar_rupture_pct", "rebar_corrosion_pct"]),
    st.floats(0, 25),
    st.floats(0, 24),
    st.sampled_from(
        [
            ("overlay_compression", "M_u", {"thickness_mm": 150}),
            ("overlay_tension", "M_u", {"thickness_mm": 80, "bars": "2d16", "bar_axis_mm": 40}),
            ("external_stirrups", "Q_u", {"stirrups": "2d16@200"}),
        ]
    ),
)
def test_more_damage_never_makes_a_repaired_beam_stronger(column, loss, more, repair):
    method, symbol, size = repair
    less, worse = (
        checked(method, case_of(PLAIN, **{column: lost}), **size) for lost in (loss, loss + more)
    )
    assert worse[symbol] <= less[symbol] * (1 + 1e-9)


def test_blanks_are_named_by_their_labels():
    case = case_of(RECTANGLE, degree="light", conclusions={"fire": True}, m_knm=700)
    said = " ".join(map(speaker("uk").say, sized("overlay_tension", case).assumptions))
    assert said.count("Не записано") == 2
    assert not any(ending in said for ending in ("_pct", "_mm", "_temp_c"))


@pytest.mark.parametrize(("name", "title"), [("B25", "B25"), ("B27", "B27, by the table row B25")])
def test_the_table_row_is_named_only_where_it_differs(name, title):
    sheet = Sheet()
    Beam(case_of(PLAIN, concrete=name)).write_moment(sheet)
    assert f"Old concrete {title}" in {str(line.title) for line in sheet.lines}
