"""The published examples, with their own strengths and factors, against recomputed figures."""

import pytest

from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.sections.shear import crack_capacity
from tests.engine.repairs.beams.builders import case_of, checked, failed, sized


def within_1_percent(value):
    return pytest.approx(value, rel=0.01)


def example(member, *, factors=None, settings=None, **changes):
    """The books' strengths already hold the long-term factor, and new material works in full."""
    own = {"gamma_added": 1.0, "second_opinion": False, "welded_share": 0.0} | (settings or {})
    own["factors"] = {"long_term": 1.0} | (factors or {})
    return case_of(member, settings=own, degree="none", load_ratio=0.5, **changes)


def before(case):
    return Beam(case).capacity().original


def moment(sheet):
    return sheet["M_u"] / 1e6


LECTURES_5 = {
    "b_mm": 250, "h_mm": 600, "rb_mpa": 14.5, "rebar": "A300", "rs_mpa": 280, "bars": "4d28",
    "a_mm": 50, "bars_top": "2d10", "a_top_mm": 40, "rebar_top": "A240", "m_knm": 400,
}  # fmt: skip
LECTURES_6 = {
    "b_mm": 250, "h_mm": 600, "rb_mpa": 11.5, "rs_mpa": 375, "bars": "4d25", "a_mm": 50,
    "m_knm": 360,
}  # fmt: skip
LECTURES_7 = {
    "element": "ribbed_slab", "b_mm": 170, "h_mm": 350, "bf_mm": 1460, "hf_mm": 50,
    "rb_mpa": 11.5, "rs_mpa": 280, "bars": "2d28", "a_mm": 50, "span_mm": 6000, "m_knm": 120,
}  # fmt: skip
TEXTBOOK_3_1_1 = {
    "element": "slab", "b_mm": 1000, "h_mm": 80, "rb_mpa": 7.7, "rebar": "A240", "bars": "7d8",
    "a_mm": 14, "m_knm": 7.5,
}  # fmt: skip
TEXTBOOK_3_1_2 = {
    "b_mm": 400, "h_mm": 900, "rb_mpa": 15.5, "rbt_mpa": 1.1, "rebar": "A400", "bars": "6d22",
    "a_mm": 60, "bars_top": "3d12", "a_top_mm": 30, "stirrups": "3d8@250",
}  # fmt: skip
TEXTBOOK_3_1_4 = {
    "b_mm": 300, "h_mm": 600, "rb_mpa": 13.0, "rebar": "A300", "bars": "5d20", "a_mm": 50,
    "bars_top": "3d10", "a_top_mm": 30, "rebar_top": "A240", "m_knm": 660,
}  # fmt: skip
TEXTBOOK_3_2_1 = {
    "b_mm": 300, "h_mm": 800, "bf_mm": 800, "hf_mm": 120, "rb_mpa": 15.5, "rbt_mpa": 1.1,
    "rebar": "A300", "bars": "6d28", "a_mm": 65, "bars_top": "5d12", "a_top_mm": 30,
    "rebar_top": "A240", "stirrups": "3d10@250",
}  # fmt: skip
TEXTBOOK_3_2_3 = {
    "b_mm": 500, "h_mm": 1000, "bf_mm": 1200, "hf_mm": 100, "rb_mpa": 7.7, "rebar": "A300",
    "bars": "8d25", "a_mm": 62.5, "bars_top": "6d10", "a_top_mm": 30, "rebar_top": "A240",
}  # fmt: skip
TOPPED = {"top_thickness_mm": 70, "top_bars": "4d12", "top_bar_axis_mm": 30}
# The example counts top bars of 12 mm, and welds to half of the old main bars.
AS_IN_3_2_3 = {
    "settings": {"rb_mpa": 10.5, "welded_share": 0.5},
    "factors": {"beam_least_compression_bar": 12},
}


def test_lectures_5_overlay_below():
    case = example(LECTURES_5, settings={"rs_mpa": 375})
    sheet = checked("overlay_tension", case, thickness_mm=100, bars="2d20", bar_axis_mm=50)
    assert before(case).m_knm == within_1_percent(318.8)
    assert moment(sheet) == within_1_percent(421.8)
    assert sheet.passes


def test_lectures_6_overlay_on_top():
    case = example(LECTURES_6, settings={"rb_mpa": 14.5})
    sheet = checked("overlay_compression", case, thickness_mm=67.6, bars="2d6", bar_axis_mm=40)
    assert before(case).m_knm == within_1_percent(310.7)
    assert moment(sheet) == within_1_percent(371.3)
    # It has no top bars, which NIISK asks of a beam.
    assert failed(sheet) == {"top_diameter"}


def test_lectures_7_fails_under_its_own_weight():
    # The topping weighs on the slab's nominal width of 1500 mm.
    weight = {"concrete_weight": 25e-6 * 1500 / 1460}
    case = example(LECTURES_7, settings={"rb_mpa": 14.5}, factors=weight)
    sheet = checked("overlay_compression", case, thickness_mm=110)
    assert before(case).m_knm == within_1_percent(99.9)
    assert moment(sheet) == within_1_percent(138.6)
    assert failed(sheet) == {"bending"}
    assert not checked("overlay_compression", case, thickness_mm=121).passes
    assert checked("overlay_compression", case, thickness_mm=122).passes
    assert sized("overlay_compression", case).parameters["thickness_mm"] == 130


def test_textbook_3_1_1_slab_topping():
    case = example(TEXTBOOK_3_1_1, settings={"rb_mpa": 10.5})
    assert before(case).m_knm == within_1_percent(4.62)
    assert moment(checked("overlay_compression", case, thickness_mm=40)) == within_1_percent(7.75)
    assert sized("overlay_compression", case).parameters["thickness_mm"] == 40


def test_textbook_3_1_2_and_3_1_3_overlay_below():
    case = example(TEXTBOOK_3_1_2, settings={"welded_share": 0.5}, m_knm=924.2)
    sheet = checked("overlay_tension", case, thickness_mm=130, bars="5d18", bar_axis_mm=40)
    assert before(case).m_knm == within_1_percent(638.2)
    assert moment(sheet) == within_1_percent(951.5)
    assert sheet.passes


def test_textbook_3_1_4_both_sides():
    case = example(TEXTBOOK_3_1_4, settings={"rb_mpa": 15.5, "welded_share": 0.6})
    size = {"thickness_mm": 100, "bars": "5d22", "bar_axis_mm": 40}
    sheet = checked("overlay_both", case, **size, top_bars="3d16", top_bar_axis_mm=30)
    assert moment(sheet) == within_1_percent(668.4)
    assert not failed(sheet) & {"bending", "ductility"}


def test_textbook_3_2_1_and_3_2_2_tee_with_overlay_below():
    case = example(TEXTBOOK_3_2_1, settings={"welded_share": 0.5}, m_knm=1501.2)
    sheet = checked("overlay_tension", case, thickness_mm=130, bars="3d32+2d28", bar_axis_mm=45)
    assert before(case).m_knm == within_1_percent(698.6)
    assert moment(sheet) == within_1_percent(1593.3)
    assert not failed(sheet) & {"bending", "ductility"}


def test_textbook_3_2_3_tee_on_both_sides():
    assert before(example(TEXTBOOK_3_2_3, bf_mm=1100)).m_knm == within_1_percent(935.8)
    case = example(TEXTBOOK_3_2_3, **AS_IN_3_2_3, m_knm=1550.5)
    sheet = checked("overlay_both", case, thickness_mm=130, bars="5d22", bar_axis_mm=40, **TOPPED)
    assert moment(sheet) == within_1_percent(1625.6)
    assert not failed(sheet) & {"bending", "ductility"}


def test_textbook_3_2_4_and_3_2_5_neutral_axis_in_the_web():
    case = example(TEXTBOOK_3_2_3, **AS_IN_3_2_3, m_knm=2140)
    size = {"thickness_mm": 180, "bars": "2d32+5d28", "bar_axis_mm": 45}
    sheet = checked("overlay_both", case, **size, **TOPPED)
    assert moment(sheet) == within_1_percent(2658.4)
    assert sheet["x"] > 170


# Neither shear example applies formula 3.49, and both take 2 mm off for the thread.
AS_IN_3_3 = {"shear_least_stirrups": 0, "stud_thread_share": 0}


def strengthened_web(case, sheet):
    return Beam(case).shear.web._replace(stirrups=sheet["q_sw_tot"])


def test_textbook_3_3_1_fails_at_the_longest_crack():
    case = example(TEXTBOOK_3_1_2, factors=AS_IN_3_3, q_kn=589.5)
    sheet = checked("external_stirrups", case, stirrups="2d18@400")
    assert crack_capacity(Beam(case).shear.web, 1680) == within_1_percent(406.4e3)
    assert crack_capacity(strengthened_web(case, sheet), 1680) == within_1_percent(621.7e3)
    assert before(case).q_kn == within_1_percent(314.0)
    assert sheet["Q_u"] == within_1_percent(529.3e3)
    assert sheet["c"] == 3 * 840
    assert "shear" in failed(sheet)


def test_textbook_3_3_1_stirrups_are_too_light_to_count_in_full():
    # q = 102.5 < 0.25·1.1·400, so Q = 0.5·(4·102.5)·840 + 0.75·102.5·1680.
    assert before(example(TEXTBOOK_3_1_2)).q_kn == pytest.approx(301.5, abs=0.1)


# The beam of example 3.2.2 with its overlay, as one section with h0 = 815 mm.
OVERLAID = TEXTBOOK_3_2_1 | {"h_mm": 930, "a_mm": 115, "crack_type": "inclined", "q_kn": 828.5}


def test_textbook_3_3_2_as_printed():
    printed = AS_IN_3_3 | {"shear_stirrups": 1, "shear_cracked_stirrups": 1}
    web = Beam(example(TEXTBOOK_3_2_1, factors=printed)).shear.web
    assert min(crack_capacity(web, c) for c in range(735, 1471)) == within_1_percent(414.0e3)
    case = example(OVERLAID, factors=printed)
    sheet = checked("external_stirrups", case, stirrups="2d28@300")
    assert sheet["Q_b"] + sheet["Q_sw"] == within_1_percent(867.0e3)


def test_textbook_3_3_2_fails_with_its_own_factors_on_stirrups():
    plain = example(TEXTBOOK_3_2_1, factors=AS_IN_3_3)
    assert crack_capacity(Beam(plain).shear.web, 1470) == within_1_percent(358.5e3)
    # At c = 3·h0: 0.5·1.1·300·735 + 0.75·160.2·1470.
    assert before(plain).q_kn == pytest.approx(297.9, abs=0.1)
    sheet = checked("external_stirrups", example(OVERLAID, factors=AS_IN_3_3), stirrups="2d28@300")
    assert sheet["Q_u"] == within_1_percent(704.9e3)
    assert sheet["Q_strut"] == within_1_percent(1136.9e3)
    assert "shear" in failed(sheet)
