"""Each repair of a column: its figures by hand, its limits and its refusals."""

import math

import pytest

from shoreup.engine.base.wording import LANGUAGES, speaker
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.beams.builders import checked as full_sheet
from tests.engine.repairs.builders import checked, failed
from tests.engine.repairs.columns.builders import column

BAR = {diameter: math.pi * diameter**2 / 4 for diameter in (8, 16, 20)}
JACKET = {"thickness_mm": 70, "bars": "4d16"}


def test_the_jacket_by_hand():
    case = column(section_loss_pct=20, n_kn=3000, span_mm=4000)
    design = lightest("rc_jacket", case).written()
    ring = 540**2 - 400**2
    old, new = 13.05 * 320 * 400 + 355 * 4 * BAR[20], 13.05 * ring + 355 * 4 * BAR[16]
    phi = 0.92 - 0.02 * (4000 / 540 - 6) / 4
    weight = 1.1 * 25e-6 * ring * 4000
    assert design.utilisation == pytest.approx((3000e3 + weight) / (phi * (old + 0.8 * new)))
    fixed = JACKET | {"bar_axis_mm": 40, "concrete": "B25", "rebar": "A400", "gamma_added": 0.8}
    assert fixed.items() <= design.parameters.items()
    assert design.quantities.concrete_m3 == pytest.approx(ring * 4000 / 1e9)
    assert design.quantities.formwork_m2 == pytest.approx(4 * 0.54 * 4)
    ties = BAR[8] * (4 * 500 + 160) * 4000 / 200
    assert design.quantities.bars_kg == pytest.approx((4 * BAR[16] * 4000 + ties) * 7850e-9)


def test_an_eccentric_jacket_by_hand():
    """Both rows in tension yield, and the block stays in the new concrete and the old cover."""
    case = column("total", n_kn=200, m_knm=90)
    trial = checked("rc_jacket", case, thickness_mm=100, bars="6d20", side_bars=0)
    force = trial.sheet["N"] / trial.summary().utilisation
    x = force / (0.8 * 13.05 * 600)
    moment = force * (300 - x / 2) + 0.8 * 355 * 3 * BAR[20] * 520
    assert 40 < x < 100
    assert force * 470 / (1 - force / trial.sheet["N_cr"]) == pytest.approx(moment)


def test_a_written_off_column_leaves_the_jacket_its_whole_original_capacity():
    trial = lightest("rc_jacket", column("total"))
    size = trial.size
    ring = (400 + 2 * size.thickness) ** 2 - 400**2
    assert trial.sheet["N_sq"] == pytest.approx(0.8 * (13.05 * ring + 355 * size.bars.area))
    assert trial.sheet["N_0"] == pytest.approx(0.9 * (13.05 * 400**2 + 355 * 4 * BAR[20]))


@pytest.mark.parametrize("method", ["steel_cage", "prestressed_struts"])
def test_angles_round_a_written_off_column_stand_alone(method):
    short, tall = (
        lightest(method, column("total", n_kn=1500, effective_length_mm=length, span_mm=4000))
        for length in (3000, 12000)
    )
    assert short.sheet["N_ax"] < 4 * short.size.angle.area * short.sheet["R_y"] * 0.85
    assert tall.size.angle.area > 1.2 * short.size.angle.area
    with pytest.raises(OutOfScopeError):
        prepare(method, column("total", n_kn=1500, m_knm=50))


@pytest.mark.parametrize(
    ("given", "limit"),
    [
        ({"thickness_mm": 60}, "least_thickness"),
        ({"thickness_mm": 310}, "most_thickness"),
        ({"bars": "8d14"}, "bar_diameter"),
        ({"bar_axis_mm": 30}, "cover"),
        ({"bar_axis_mm": 60}, "bars_inside"),
        ({"bars": "20d16"}, "bar_gap"),
        ({"bars": "12d22"}, "most_steel"),
        ({"thickness_mm": 200}, "least_steel"),
        ({"thickness_mm": 100}, "face_spacing"),
        ({"tie_diameter_mm": 6}, "tie_diameter"),
        ({"tie_spacing_mm": 210}, "tie_spacing"),
    ],
)
def test_a_given_jacket_is_held_to_the_detailing_limits(given, limit):
    case = column(n_kn=2000)
    assert checked("rc_jacket", case, **JACKET).passes
    assert limit in failed(checked("rc_jacket", case, **JACKET | given))


@pytest.mark.parametrize(
    ("method", "parameters", "name"),
    [
        ("rc_jacket", JACKET | {"bars": "5d16"}, "bars"),
        ("rc_jacket", JACKET | {"bars": "4d17"}, "bars"),
        ("rc_jacket", JACKET | {"bars": "plenty"}, "bars"),
        ("rc_jacket", JACKET | {"thickness_mm": -70}, "thickness_mm"),
        ("rc_jacket", JACKET | {"thickness_mm": "thick"}, "thickness_mm"),
        ("rc_jacket", JACKET | {"bar_axis_mm": 70}, "bar_axis_mm"),
        ("rc_jacket", JACKET | {"side_bars": 1}, "side_bars"),
        ("spiral_jacket", JACKET | {"thickness_mm": 20, "bar_axis_mm": 10}, "thickness_mm"),
        ("column_overlay_one_side", JACKET | {"face": "left"}, "face"),
        ("steel_cage", {"angle": "U16"}, "angle"),
        ("steel_cage", {"angle": "L99x9"}, "angle"),
        ("prestressed_struts", {"angle": "L90x7", "prestress_mpa": 0}, "prestress_mpa"),
    ],
)
def test_a_size_that_makes_no_sense_is_refused_by_name(method, parameters, name):
    with pytest.raises(ValueError, match=name):
        checked(method, column(n_kn=2000), **parameters)


def test_an_overlay_costs_the_welded_row_a_quarter():
    trial = checked("column_overlay_one_side", column(n_kn=500, m_knm=100), face="bars", **JACKET)
    bottom, top, _ = trial.repair.shaft(trial.size).section.layers
    assert (bottom.area, top.area) == pytest.approx((1.5 * BAR[20], 2 * BAR[20]))


def test_one_overlay_goes_where_the_column_is_short():
    def face(**facts):
        return lightest("column_overlay_one_side", column(**facts)).summary().parameters["face"]

    assert face(n_kn=100, m_knm=130) == "bars"
    assert face(n_kn=100, m_knm=-130) == "bars_top"
    assert face(n_kn=1700, m_knm=170) == "bars_top"


@pytest.mark.parametrize(
    ("method", "facts"),
    [
        ("spiral_jacket", {"m_knm": 10}),
        ("steel_cage", {"m_knm": 10}),
        ("prestressed_strut_one_side", {}),
        ("prestressed_strut_one_side", {"m_knm": 100, "moment_reverses": True}),
        ("column_overlay_two_sides", {"load_ratio": 0.9}),
        ("column_overlay_two_sides", {"rebar": "B500"}),
        ("column_overlay_one_side", {"section_loss_pct": 50}),
    ],
)
def test_a_method_refuses_what_it_is_not_for(method, facts):
    with pytest.raises(OutOfScopeError):
        prepare(method, column(n_kn=2000, **facts))


def test_a_long_strut_is_given_less_prestress_or_a_stiffer_angle():
    short, long = (column(n_kn=2400, span_mm=span) for span in (3000, 9000))
    assert checked("prestressed_struts", short, angle="L63x5", prestress_mpa=80).passes
    assert failed(checked("prestressed_struts", long, angle="L63x5")) == {"straightening"}
    trial = lightest("prestressed_struts", long)
    assert 60 <= trial.size.prestress <= trial.sheet["phi_x"] * trial.sheet["R_y"]
    assert trial.size.angle.radius_x > 25


def test_battens_and_their_welds_by_hand():
    battens = {"batten_width_mm": 150, "batten_thickness_mm": 6, "batten_spacing_mm": 850}
    case = column(n_kn=2400, settings={"steel": "C235"})
    trial = checked("prestressed_struts", case, angle="L90x7", weld_leg_mm=6, **battens)
    shear = 7.15e-6 * (2330 - 206000 / 225) * 2 * 1228 * 225
    moment, force = shear * 425, shear * 850 / (400 + 14 - 2 * 24.7)
    assert trial.sheet["sigma_p"] == pytest.approx(moment / 22500, rel=0.002)
    stress = math.hypot(moment / 13720, force / 588)
    assert trial.sheet["q_p"] / trial.sheet["q_w"] == pytest.approx(stress / 180, rel=0.002)
    assert failed(trial) == {"batten_spacing"}


def test_a_hopeless_demand_names_the_check_that_fails():
    design = lightest("rc_jacket", column(n_kn=50_000))
    assert design.status == "no_solution"
    assert "axial force" in str(design.text)


@pytest.mark.parametrize(
    ("method", "moment"),
    [
        ("rc_jacket", 0),
        ("rc_jacket", 200),
        ("spiral_jacket", 0),
        ("steel_cage", 0),
        ("column_overlay_one_side", 200),
        ("column_overlay_two_sides", -200),
        ("prestressed_struts", 0),
        ("prestressed_strut_one_side", 200),
        ("truss_cage", 0),
    ],
)
def test_a_full_design_agrees_with_its_draft_and_with_the_two_stage_model(method, moment):
    force = 1200 if moment else 2400
    case = column(section_loss_pct=10, n_kn=force, m_knm=moment, settings={"second_opinion": True})
    trial = lightest(method, case)
    design = trial.written()
    assert design.utilisation == pytest.approx(trial.summary().utilisation)
    assert design.second_opinion.utilisation == pytest.approx(design.utilisation, rel=0.2)
    views = [sketch.view for sketch in design.sketches]
    assert views == (["section", "elevation"] if "angle" in design.parameters else ["section"])
    for language in LANGUAGES:
        said = [speaker(language).say(line.title) for line in design.sheet]
        assert not any("{" in text for text in [*said, speaker(language).say(design.text)])


@pytest.mark.parametrize(
    ("losses", "concrete", "bars"),
    [
        ({}, 0.7, 0.7),
        ({"section_loss_pct": 20}, 0.7, 0.7),
        ({"section_loss_pct": 40}, 0.6, 0.7),
        ({"rebar_rupture_pct": 40}, 0.7, 0.6),
    ],
)
def test_a_repair_counts_on_no_part_of_a_severe_column_for_over_70_percent(losses, concrete, bars):
    case = column("severe", {"gamma_added": 1}, n_kn=3000, **losses)
    sheet = full_sheet("rc_jacket", case, thickness_mm=70, bars="4d18")
    old = concrete * 0.9 * 14.5 * 400**2 + bars * 355 * 1256.6
    new = 0.9 * 14.5 * (540**2 - 400**2) + 355 * 1017.9
    assert sheet["N_sq"] == pytest.approx(old + new, rel=1e-4)
    # The strengths that the sheet shows are the ones that were used.
    width, area = sheet.values.get("k_b", 1) * 400, sheet.values.get("k_s", 1) * 628.3
    shown = sheet["R_b"] * width * 400 + (sheet["R_s"] + sheet["R_st"]) * area
    assert shown == pytest.approx(old, rel=1e-4)


@pytest.mark.parametrize(("moment", "face"), [(60, "bars"), (-60, "bars_top")])
def test_stiffness_falls_with_the_eccentricity_from_the_enlarged_centre(moment, face):
    # 200 mm of the same concrete on the far face: h = 600, and the centre moves 100 mm away.
    # The load is 60 mm off the old axis, and accident adds 600/30.
    case = column(n_kn=1000, m_knm=moment)
    size = {"thickness_mm": 200, "bars": "3d16", "face": face}
    sheet = checked("column_overlay_one_side", case, **size).sheet
    assert sheet["delta_e"] == pytest.approx((60 + 20 + 100) / 600)


@pytest.mark.parametrize("face", ["bars", "bars_top"])
def test_an_axial_load_is_off_the_centre_of_a_one_sided_overlay(face):
    size = {"thickness_mm": 200, "bars": "3d16", "face": face}
    sheet = checked("column_overlay_one_side", column(n_kn=1000), **size).sheet
    assert sheet["delta_e"] == pytest.approx((20 + 100) / 600)


def test_an_overlay_is_not_welded_to_top_bars_of_an_unweldable_class():
    case = column(n_kn=2000, m_knm=150, rebar_top="B500")
    with pytest.raises(OutOfScopeError, match="B500"):
        prepare("column_overlay_two_sides", case)
    assert prepare("column_overlay_one_side", case).placements() == [("bars",)]


@pytest.mark.parametrize("method", ["column_overlay_one_side", "column_overlay_two_sides"])
def test_an_overlay_is_not_made_of_unweldable_bars(method):
    with pytest.raises(OutOfScopeError, match="A800"):
        prepare(method, column(settings={"rebar": "A800", "rs_mpa": 695}, n_kn=2500))


@pytest.mark.parametrize(("face", "asked"), [("bars_top", True), ("bars", False)])
def test_an_overlay_asks_whether_the_a500_under_it_is_weldable(face, asked):
    size = {"thickness_mm": 100, "bars": "3d16", "face": face}
    trial = checked("column_overlay_one_side", column(n_kn=1000, rebar_top="A500"), **size)
    assert any("A500C" in str(note) for note in trial.written().assumptions) == asked


@pytest.mark.parametrize("span", [6000, None])
def test_angles_that_stand_alone_buckle_over_the_clear_length(span):
    # L90x8: 1393 mm², i = 27.6 and 17.7 mm, centroid 25.1 mm from its back, so 215.8 mm apart.
    # Over 6000 mm the slenderness is 55.6. Battens 100x6 at 250 mm add 1.64·3.26·8.47², so 58.9.
    # That is 1.99 in relative terms, where curve c has 0.746. The column's own 4200 mm gives 0.83.
    case = column("total", b_mm=250, h_mm=300, n_kn=850, effective_length_mm=4200, span_mm=span)
    trial = checked("steel_cage", case, angle="L90x8")
    assert trial.sheet["N_ax"] == pytest.approx(0.746 * 0.8 * 235 * 4 * 1393, rel=0.003)
    assert failed(trial) == {"axial"}
