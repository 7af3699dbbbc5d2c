import math

import pytest

from shoreup.engine.base.wording import LANGUAGES, phrase, speaker
from shoreup.engine.members.case import OtherRepairs
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.beams.builders import (
    HOLLOW,
    RECTANGLE,
    RIBBED,
    SLAB,
    TEE,
    case_of,
    checked,
    failed,
    said,
    sized,
)

approx = pytest.approx
BROKEN_BAR = RECTANGLE | {"rebar_rupture_pct": 17}
CRACKED = TEE | {"degree": "severe", "crack_mm": 6, "crack_type": "inclined", "q_kn": 330}
FIXED = {"thickness_mm", "bars", "bar_axis_mm", "concrete", "rebar", "gamma_added"}
ROW = {"thickness_mm": 80, "bars": "4d20", "bar_axis_mm": 40}


def test_an_overlay_below_can_be_recomputed_from_its_parameters():
    design = sized("overlay_tension", case_of(BROKEN_BAR))
    found = design.parameters
    old, top = 2280.8 * 0.83 * 0.75 * 355, 339.3 * 355
    new = Bars.parse(found["bars"]).area * 355 * found["gamma_added"]
    x = (old + new - top) / (15.3 * 400)
    depth = 900 + found["thickness_mm"] - found["bar_axis_mm"]
    borne = old * 840 + new * depth - top * 30 - 15.3 * 400 * x * x / 2
    weight = 27.5e-6 * 400 * found["thickness_mm"] * 9000**2 / 8
    assert (found["concrete"], found["rebar"], found["gamma_added"]) == ("B30", "A400", 0.9)
    assert design.utilisation == approx((637.7e6 + weight) / borne, rel=1e-3)
    assert design.governing == "bending"
    assert design.quantities.concrete_m3 == approx(0.4 * found["thickness_mm"] / 1e3 * 9)
    assert design.second_opinion.passes


def test_a_jacket_can_be_recomputed_and_does_not_weld():
    sheet = checked("rc_jacket", case_of(RECTANGLE, bars_top=None, m_knm=900), **ROW)
    old, new, top = 2280.8 * 355, 1256.6 * 355 * 0.9, 603.2 * 355 * 0.9
    cap, below_cap = 0.9 * 15.3 * 560 * 80, 15.3 * (400 + 0.9 * 160)
    rest = old + new - top - cap
    borne = old * 920 + new * 1020 - top * 40 - cap * 40 - rest * (80 + rest / below_cap / 2)
    assert sheet["M_u"] == approx(borne, rel=1e-3)


def test_cages_in_voids_can_be_recomputed():
    sheet = checked("void_cages", case_of(HOLLOW, m_knm=65), bars="2d16", bar_axis_mm=60)
    old, new = 452.4 * 695, 402.1 * 355 * 0.9
    x = (old + new) / (13.05 * (990 + 0.9 * 200))
    assert sheet["M_u"] == approx(old * (190 - x / 2) + new * (160 - x / 2), rel=1e-3)
    assert sheet["g"] == approx(27.5e-6 * 2 * math.pi * 159**2 / 4)
    assert sheet.passes


def test_a_shear_jacket_can_be_recomputed():
    sheet = checked(
        "shear_jacket", case_of(RECTANGLE, q_kn=500), thickness_mm=60, stirrups="2d10@150"
    )
    cracking = 0.9 * 1.15 * (400 + 0.9 * 120)
    stirrups = 170 * 150.8 / 250 + 0.9 * 285 * 157.08 / 150
    steepest = 2 * math.sqrt(1.5 * cracking * 840**2 * 0.75 * stirrups)
    longest = 0.5 * cracking * 840 + 0.75 * stirrups * 1680
    assert sheet["Q_u"] == approx(min(steepest, longest), rel=1e-3)
    # A quarter of the span, and a lap as long as the jacket is wide, in whole 50 mm.
    assert sheet["l_z"] == 2800
    assert sheet["Q_tot"] == approx(500e3 + 27.5e-6 * (520 * 1020 - 400 * 900) * 2800)


def test_prestressed_stirrups_take_the_lower_factor_and_a_pull_in():
    cracked = checked("prestressed_stirrups", case_of(CRACKED), stirrups="2d16@200")
    whole = checked("prestressed_stirrups", case_of(TEE, q_kn=400), stirrups="2d16@200")
    assert cracked["q_sw_ad"] == approx(0.85 * 170 * 402.12 / 200, rel=1e-4)
    assert whole["q_sw_ad"] == approx(0.9 * 170 * 402.12 / 200, rel=1e-4)
    # Each half, 400 mm long, is stretched by 0.2 mm and takes up 4 mm of give.
    assert whole["delta"] == math.ceil(math.sqrt(404.2**2 - 400**2)) == 59
    topped = case_of(TEE, q_kn=400).beside(OtherRepairs(depth=200))
    deeper = checked("prestressed_stirrups", topped, stirrups="2d16@200")
    assert deeper["delta"] == math.ceil(math.sqrt(504.25**2 - 500**2))


def test_prestressed_stirrups_leave_room_for_their_pull_in():
    case = case_of(TEE, q_kn=400)
    # 2·59 + 12 = 130 mm.
    assert failed(checked("prestressed_stirrups", case, stirrups="2d12@100")) == {"pull_in"}
    assert min(size.spacing for size in prepare("prestressed_stirrups", case).sizes()) == 150


def test_the_textbooks_stud_gets_the_textbooks_angle():
    repair = prepare("external_stirrups", case_of(RECTANGLE, q_kn=450))
    size = {"stirrups": "2d18@300"}
    sheet = checked("external_stirrups", repair.case, **size)
    found = repair.describe(repair.read_size(size), sheet).parameters
    assert (found["angle"], found["hole_diameter_mm"]) == ("L70x5", 19)


def test_shear_strengthening_reaches_as_far_as_the_old_web_is_overloaded():
    # The old web bears 301.5 kN: 4500·(1 − 301.5/800) = 2804.
    assert sized("prestressed_stirrups", case_of(RECTANGLE, q_kn=800)).parameters["zone_mm"] == 2850
    crane = case_of(RECTANGLE, element="crane_beam", q_kn=400)
    assert sized("external_stirrups", crane).parameters["zone_mm"] == 4500


def test_stirrups_cannot_mend_a_crushed_strut_but_a_jacket_can():
    case = case_of(TEE, b_mm=150, bars="2d28", q_kn=520)
    assert lightest("external_stirrups", case).status == "no_solution"
    assert sized("shear_jacket", case).utilisation <= 1


def test_bars_far_from_the_old_ones_work_at_eight_tenths():
    def factor(thickness):
        size = ROW | {"thickness_mm": thickness}
        return checked("overlay_tension", case_of(BROKEN_BAR), **size)["gamma_far"]

    # 290 mm apart in a depth of 1170, and 300 mm in 1180.
    assert (factor(270), factor(280)) == (1, 0.8)


def test_an_overlay_that_over_reinforces_fails_though_it_is_strong_enough():
    case = case_of(RECTANGLE, h_mm=400, concrete="B20", m_knm=200)
    assert failed(checked("overlay_tension", case, **ROW)) == {"ductility"}


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        ({"thickness_mm": 310}, "most_thickness"),
        ({"bars": "6d10", "thickness_mm": 200}, "bottom_diameter"),
        ({"bars": "8d16"}, "bottom_fit"),
        ({"bars": "1d36", "bar_axis_mm": 55, "thickness_mm": 90}, "bottom_count"),
        ({"bar_axis_mm": 30}, "bottom_cover"),
        ({"bar_axis_mm": 70}, "bottom_room"),
    ],
)
def test_a_given_size_is_held_to_the_detailing_limits(change, limit):
    case = case_of(BROKEN_BAR, m_knm=500)
    assert failed(checked("overlay_tension", case, **ROW | change)) == {limit}


def test_a_shirts_stirrups_are_held_to_fifteen_bar_diameters():
    size = ROW | {"bars": "4d12", "stirrups": "2d8@200"}
    assert failed(checked("rc_shirt", case_of(RECTANGLE, m_knm=500), **size)) == {"stirrup_spacing"}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("thickness_mm", "thick"),
        ("thickness_mm", -60),
        ("thickness_mm", math.nan),
        ("bars", "four"),
        ("bars", "0d20"),
        ("bars", "4d21"),
        ("bar_axis_mm", 80),
        ("stirrups", "2d8@0"),
    ],
)
def test_a_bad_parameter_is_named(name, value):
    with pytest.raises(ValueError, match=name):
        prepare("rc_jacket", case_of(BROKEN_BAR)).read_size(ROW | {name: value})


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"load_ratio": 0.85}, "80 %"),
        ({"rebar": "A600"}, "A600"),
        ({"settings": {"rebar": "B500"}}, "B500"),
        ({"prestressed": True}, "prestressed"),
        ({"degree": "total"}, "not counted"),
    ],
)
def test_an_overlay_below_is_refused_with_the_reason(change, reason):
    design = lightest("overlay_tension", case_of(BROKEN_BAR, **change))
    assert design.status == "no_solution"
    assert reason in str(design.text)


def test_a_jacket_carries_the_whole_load_of_a_written_off_beam():
    case = case_of(TEE, degree="total")
    design = sized("rc_jacket", case)
    found = design.parameters
    depth = 800 + 2 * found["thickness_mm"]
    assert Bars.parse(found["bars"]).area * 355 * found["gamma_added"] * depth > 699e6
    assert "Prop or unload" in said(design)


def test_without_a_span_the_own_weight_is_openly_left_out():
    design = sized("overlay_tension", case_of(BROKEN_BAR, span_mm=None))
    assert "NOT in the demand" in said(design)
    assert "span_mm" in {wanted.column for wanted in design.to_check}
    assert design.quantities.per == "metre"


def test_shear_without_data_is_left_to_check():
    design = sized("overlay_tension", case_of(RECTANGLE, m_knm=900, stirrups=None))
    assert {"stirrups", "q_kn"} <= {wanted.column for wanted in design.to_check}
    assert "shear" not in {check.id for check in design.checks}


def test_a_bending_repair_leaves_a_shortfall_in_shear_only_to_a_shear_repair():
    case = case_of(CRACKED, m_knm=600)
    assert "Strength in shear" in str(lightest("overlay_tension", case).text)
    design = sized("overlay_tension", case.beside(OtherRepairs(("bending", "shear"))))
    assert design.status == "sized"
    assert "short in shear" in said(design)
    enough = sized("overlay_tension", case_of(CRACKED, m_knm=600, q_kn=100))
    assert "short in shear" not in said(enough)
    assert "shear" in {check.id for check in enough.checks}


@pytest.mark.parametrize(
    ("method", "member"),
    [
        ("overlay_tension", RIBBED | {"m_knm": 120}),
        ("overlay_compression", BROKEN_BAR),
        ("overlay_compression", SLAB | {"m_knm": 25}),
        ("overlay_both", CRACKED | {"q_kn": 150}),
        ("rc_shirt", CRACKED),
        ("rc_jacket", BROKEN_BAR),
        ("void_cages", HOLLOW | {"m_knm": 70, "q_kn": 30}),
        ("shear_jacket", CRACKED | {"m_knm": 400}),
        ("external_stirrups", CRACKED | {"m_knm": 400}),
        ("prestressed_stirrups", CRACKED | {"m_knm": 400, "span_mm": None}),
    ],
)
def test_a_design_is_complete_in_every_language(method, member):
    design = sized(method, case_of(member))
    if method.startswith(("overlay", "rc_")):
        assert design.parameters.keys() >= FIXED
    assert design.quantities.bars_kg > 0
    assert any(shape.fill.startswith("new") for shape in design.sketches[0].shapes)
    for language in LANGUAGES:
        say = speaker(language).say
        labels = [phrase(f"parameter.{name}") for name in design.parameters]
        texts = [design.text, *labels, *design.assumptions, *(line.title for line in design.sheet)]
        assert not any("{" in say(text) for text in texts)


GIRDER = {
    "b_mm": 300, "h_mm": 600, "concrete": "B25", "rebar": "A400", "bars": "4d25", "a_mm": 50,
    "span_mm": 6000, "stirrups": "2d10@150", "load_ratio": 0.5, "m_knm": 320,
}  # fmt: skip


def test_old_stirrups_do_not_work_in_a_topping():
    sheet = checked("overlay_compression", case_of(GIRDER, q_kn=270), thickness_mm=140)
    # The concrete over 690 mm, and the stirrups over 2·550: 97.8 + 0.75·178.0·1100.
    assert sheet["Q_u"] == approx(244.7e3, rel=1e-3)
    assert failed(sheet) == {"shear"}
    assert "q_sw*h_0_old/h_0" in {line.formula for line in sheet.lines}


def test_a_jacket_chooses_its_stirrups_with_the_old_ones_at_their_own_height():
    # h0 is 0.8·1256.6·720 + 1963.5·630 over 2968.8 = 660.5 mm, and Rbt·b = 0.945·428 = 404.5.
    # Q = 0.5·404.5·660.5 + 1.5·178.0·550 + 1.5·660.5·0.8·285·Asw/s, which is 394.0 kN with
    # 2d8@200 and 431.8 with 2d8@150. Over the whole depth the old stirrups would add 29.5 more.
    sheet = checked("rc_jacket", case_of(GIRDER, q_kn=390), **ROW)
    assert sheet["Q_tot"] == approx(390e3 + 27.5e-6 * (460 * 760 - 300 * 600) * 3000)
    assert (sheet["s_ad"], sheet["Q_u"]) == (150, approx(431.8e3, rel=1e-3))
    assert sheet.passes


def test_one_cage_does_not_help_seven_webs():
    case = case_of(HOLLOW, m_knm=55, q_kn=30)
    sheet = checked("void_cages", case, bars="1d18", bar_axis_mm=60)
    assert sheet["Q_u"] == approx(0.5 * 0.945 * 236 * 190)
    assert failed(sheet) == {"shear"}


def test_cages_in_every_other_void_count_without_stirrups_that_are_too_far_apart():
    sheet = checked("void_cages", case_of(HOLLOW, m_knm=55, q_kn=30), bars="3d12", bar_axis_mm=60)
    old, new = 452.4 * 695, 339.3 * 355 * 0.9
    depth = (old * 190 + new * 160) / (old + new)
    assert sheet["Q_u"] == approx(0.5 * 0.945 * (236 + 0.9 * 300) * depth, rel=1e-3)
    assert sheet.passes


def test_the_stirrups_of_cages_work_in_a_deep_slab():
    case = case_of(HOLLOW, h_mm=300, m_knm=55, q_kn=30)
    # The bar is 200 mm down, so stirrups 100 mm apart are just close enough.
    sheet = checked("void_cages", case, bars="3d12", bar_axis_mm=100)
    assert sheet["q_sw_ad"] == approx(0.9 * 285 * 3 * 28.27 / 100, rel=1e-3)


def test_each_rib_of_a_slab_gets_its_own_studs_and_angles():
    case = case_of(RIBBED, m_knm=80, q_kn=75)
    design = sized("external_stirrups", case)
    assert (design.parameters["stirrups"], design.parameters["zone_mm"]) == ("4d12@150", 1500)
    sheet = checked("external_stirrups", case, stirrups="4d12@150")
    assert sheet["q_sw_ad"] == approx(0.9 * 170 * 4 * 78.54 / 150, rel=1e-4)
    assert sheet["F_w"] == approx(215 * 78.54, rel=1e-4)
    # Twelve places at each end. On each 85 mm rib, L50x5 of 480 mm²: 147 mm across, 3600 along.
    found = design.quantities
    assert found.bars_kg == approx(24 * 4 * 113.1 * 400 * 7.85e-6, rel=1e-3)
    assert found.profiles_kg == approx(2 * 480 * (24 * 147 + 2 * 3600) * 7.85e-6, rel=2e-3)
    assert found.welds_m == approx(24 * 4 * 2 * 0.05)
    assert failed(checked("external_stirrups", case, stirrups="2d12@150")) == {"ribs"}
    with pytest.raises(ValueError, match="stirrups"):
        checked("external_stirrups", case_of(RECTANGLE), stirrups="4d12@150")


@pytest.mark.parametrize(("bars", "fits"), [("3d14", False), ("1d14+1d16", False), ("2d14", True)])
def test_both_ribs_get_the_same_bars(bars, fits):
    case = case_of(RIBBED, b_mm=200, m_knm=80, q_kn=40)
    sheet = checked("overlay_tension", case, thickness_mm=60, bars=bars, bar_axis_mm=30)
    assert failed(sheet) == (set() if fits else {"bottom_ribs"})


def test_an_overlay_under_two_ribs_is_formed_on_four_sides():
    design = sized("overlay_tension", case_of(RIBBED, m_knm=100, q_kn=40))
    assert design.parameters["thickness_mm"] == 60
    assert design.quantities.formwork_m2 == approx((0.17 + 4 * 0.06) * 6)


@pytest.mark.parametrize(
    ("aggressive", "stirrups", "least"),
    [(True, "2d10@100", 70), (False, "2d12@100", 60), (False, "2d16@100", 70)],
)
def test_a_shear_jacket_has_room_for_its_cover_and_bars(aggressive, stirrups, least):
    # Cover, stirrup, a Ø16 bar and 10 mm clear: 66, 58 and 62 mm.
    case = case_of(GIRDER, m_knm=280, q_kn=300, aggressive=aggressive)
    assert checked("shear_jacket", case, thickness_mm=least, stirrups=stirrups).passes
    thinner = checked("shear_jacket", case, thickness_mm=least - 10, stirrups=stirrups)
    assert "top_room" in failed(thinner)


def test_a_shear_jacket_in_an_aggressive_place_is_sized_thicker():
    repair = prepare("shear_jacket", case_of(GIRDER, m_knm=280, q_kn=300, aggressive=True))
    assert next(repair.sizes()).sides == 70
