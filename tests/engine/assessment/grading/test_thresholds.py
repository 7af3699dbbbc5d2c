"""On and just past every threshold. The expected degrees are read from NIISK, not from the YAML."""

import csv

import pytest

from shoreup.engine.model.project import Project
from shoreup.engine.survey.reading import read_survey
from tests.engine.assessment.grading.builders import graded, grader, verdict

BAR_LOSS = "0:none 0.1:moderate 30:moderate 30.1:severe 50:severe 50.1:total!"
PANEL = "rc wall_panel"
FIRE = "rc beam cause=fire"


def bow(limit):
    return f"0:none 1/750:light 1/749:moderate 1/{limit}:moderate 1/{limit - 1}:severe!"


# The element, the column, and `value:degree` pairs, with `!` for a risk of collapse.
SCALES = [
    ("rc beam", "collapsed", "no:none yes:total!"),
    ("steel truss", "collapsed", "no:none yes:total!"),
    # Table 2 and 2.5-2.10
    ("rc beam prestressed=no", "crack_mm", "0:none 0.01:light 0.5:light 0.51:moderate"),
    ("rc beam prestressed=no", "crack_mm", "5:moderate 5.01:severe 9.99:severe 10:severe!"),
    ("rc beam prestressed=yes", "crack_mm", "0:none 0.2:light 0.21:moderate 0.5:moderate"),
    ("rc beam prestressed=yes", "crack_mm", "0.51:severe 9.99:severe 10:severe!"),
    ("rc beam crack_type=through", "crack_mm", "0:none 0.01:moderate 1:moderate 1.01:severe"),
    ("rc column crack_mm=0.1", "crack_type", "transverse:moderate longitudinal:severe!"),
    ("rc column crack_mm=0.1", "crack_type", "corrosion:light shrinkage:light normal:light"),
    ("rc column crack_mm=0.1 crack_type=longitudinal", "stress", "tension:light bending:light"),
    ("rc truss_member crack_mm=0.1 crack_type=longitudinal", "stress", "compression:severe!"),
    ("rc truss_member crack_mm=0.1 crack_type=longitudinal", "n_kn", "-90:light 0:light 1:severe!"),
    ("rc beam", "spalling", "none:none surface:light corners:light deep:moderate"),
    ("rc beam", "section_loss_pct", "0:none 0.1:moderate 30:moderate 30.1:severe 90:severe"),
    ("rc column", "section_loss_pct", BAR_LOSS),
    ("rc beam", "compression_loss_pct", BAR_LOSS),
    ("rc beam", "rebar_rupture_pct", BAR_LOSS),
    ("rc beam", "rebar_corrosion_pct", BAR_LOSS),
    ("rc beam", "deflection", "0:none 1/150:none 1/149:moderate 1/50:moderate 1/49:severe"),
    ("rc beam", "anchorage_failed", "no:none yes:severe!"),
    ("rc beam", "buckled_bars", "0:none 1:severe! 2:severe!"),
    ("rc beam", "fixings", "intact:none torn:severe! destroyed:severe!"),
    ("rc beam", "unsteady", "no:none yes:severe!"),
    ("rc beam", "delamination", "none:none hollow:moderate fallen:moderate"),
    ("rc slab", "mesh_exposed_pct", "0:none 0.1:moderate 100:moderate"),
    ("rc beam", "rebar_exposed_pct", "0:none 0.1:moderate 100:moderate"),
    ("rc beam", "corner_bars_exposed", "no:none yes:moderate"),
    # Table 3
    ("rc beam", "soot", "none:none traces:light full:moderate"),
    ("rc beam", "colour", "grey:none pink:moderate brown_yellow:moderate yellow:severe"),
    ("rc beam", "rebar_temp_c", "0:none 200:none 201:moderate 300:moderate 301:total!"),
    ("rc beam", "concrete_temp_c", "0:none 80:none 81:moderate 400:moderate 401:severe"),
    ("rc beam", "damaged_depth_mm", "0:none 1:moderate"),
    (FIRE, "spalling", "none:none surface:light corners:moderate deep:severe"),
    (FIRE, "section_loss_pct", "0:none 0.1:severe 30:severe 30.1:total!"),
    (FIRE, "mesh_exposed_pct", "0:none 0.1:moderate 10:moderate 10.1:severe"),
    (FIRE, "corner_bars_exposed", "no:none yes:moderate"),
    (FIRE, "rebar_exposed_pct", "0:none 0.1:severe 50:severe 50.1:total!"),
    (FIRE, "delamination", "none:none hollow:moderate fallen:severe"),
    (FIRE, "crack_mm", "0:none 0.01:moderate 0.5:moderate 0.51:severe 1:severe 1.01:total!"),
    (FIRE, "buckled_bars", "0:none 1:severe! 2:total!"),
    (FIRE, "anchorage_failed", "no:none yes:total!"),
    (FIRE, "fixings", "intact:none torn:total! destroyed:total!"),
    (FIRE, "unsteady", "no:none yes:total!"),
    (FIRE, "deflection", "1/150:none 1/149:moderate 1/50:moderate 1/49:total!"),
    # What brings table 3 in
    ("rc beam crack_mm=2", "cause", "accident:moderate accident+fire:total!"),
    ("rc beam crack_mm=2", "soot", "none:moderate traces:total!"),
    ("rc beam crack_mm=2", "colour", "grey:moderate pink:total!"),
    ("rc beam crack_mm=2", "rebar_temp_c", "0:moderate 100:total!"),
    ("rc beam crack_mm=2", "concrete_temp_c", "0:moderate 60:total!"),
    ("rc beam crack_mm=2", "damaged_depth_mm", "0:moderate 5:total!"),
    # Table 12
    (PANEL, "crack_mm", "0:none 0.5:light 0.51:moderate 1:moderate 1.01:severe"),
    (f"{PANEL} prestressed=yes", "crack_mm", "0.5:light 1:moderate"),
    (PANEL, "joint_mm", "0:none 0.1:moderate 10:moderate 10.1:severe"),
    (PANEL, "section_loss_pct", "0:none 0.1:moderate 49.9:moderate 50:severe 50.1:total!"),
    (PANEL, "rebar_rupture_pct", "0:none 0.1:severe 50:severe 50.1:total!"),
    (PANEL, "fixings", "intact:none torn:severe! destroyed:total!"),
    (PANEL, "unsteady", "no:none yes:total!"),
    (PANEL, "deflection", "1/150:none 1/50:moderate 1/49:severe"),
    (f"{PANEL} cause=fire", "crack_mm", "0.5:moderate 1:severe 1.01:total!"),
    # Table 11
    ("rc roof", "hole_mm", "0:none 1:light 200:light 201:moderate 1000:moderate 1001:severe"),
    ("steel roof", "hole_mm", "200:light 201:moderate 1001:severe!"),
    ("rc ribbed_slab", "rib_damage", "none:none minor:moderate major:severe!"),
    # 3.4
    ("steel beam", "steel_damage", "none:none dent:moderate local_bend:moderate tear:moderate"),
    ("steel beam", "steel_damage", "long_bend:severe! rupture:severe! joint_failure:severe!"),
    ("steel purlin", "steel_damage", "dent:light local_bend:light tear:moderate"),
    ("steel bracing", "steel_damage", "long_bend:moderate rupture:moderate joint_failure:severe!"),
    ("steel bracing role=primary", "steel_damage", "dent:moderate rupture:severe!"),
    ("steel beam role=secondary", "steel_damage", "dent:light rupture:moderate"),
    # Table 10
    ("steel beam", "steel_scale", "none:none paint_burnt:light temper_colours:light"),
    ("steel beam", "steel_scale", "light_scale:light soot:light thin_scale:light"),
    ("steel beam", "steel_scale", "flaking_scale:moderate thick_scale:severe! burnt:total!"),
    ("steel beam", "hardness_loss_pct", "0:none 0.1:moderate 15:moderate 15.1:severe!"),
    # Table 9
    ("steel purlin roof_loaded=yes", "deflection", bow(100)),
    ("steel purlin roof_loaded=no", "deflection", bow(150)),
    ("steel purlin", "deflection", bow(150)),
    ("steel beam", "deflection", bow(300)),
    ("steel crane_beam", "deflection", bow(500)),
    ("steel truss", "deflection", bow(200)),
    ("steel slab", "deflection", bow(300)),
    *(
        (f"steel {kind} {stress}", "deflection", bow(limit))
        for kind in ("truss_member", "bracing", "column")
        for stress, limit in (("stress=tension", 100), ("stress=compression", 400), ("", 400))
    ),
    # Concrete's columns on a steel row
    ("steel beam", "crack_mm", "0:none 0.1:moderate"),
    ("steel beam", "hole_mm", "0:none 20:moderate"),
    ("steel beam", "section_loss_pct", "0:none 5:moderate"),
    ("steel beam", "soot", "none:none full:light"),
    ("steel beam", "fixings", "intact:none torn:severe!"),
    ("steel beam", "unsteady", "no:none yes:severe!"),
    ("steel column", "anchorage_failed", "no:none yes:severe!"),
]


@pytest.mark.parametrize(("member", "column", "steps"), SCALES)
def test_scale(member, column, steps):
    expected = dict(step.split(":") for step in steps.split())
    assert {value: verdict(graded(f"{member} {column}={value}")) for value in expected} == expected


@pytest.mark.parametrize(
    ("member", "fact", "expected"),
    [
        ("rc column crack_mm=0.1 crack_type=transverse", "capacity_factor", 0.85),
        ("rc beam crack_mm=0.1 crack_type=transverse", "capacity_factor", None),
        ("rc beam crack_mm=0.4", "overloaded", None),
        ("rc beam crack_mm=0.41", "overloaded", True),
        ("rc beam crack_mm=1", "needs_calculation", None),
        ("rc beam crack_mm=1.01", "needs_calculation", True),
        ("steel beam steel_scale=soot", "no_hot_work", None),
        ("steel beam steel_scale=soot", "fire", True),
        ("steel beam steel_scale=thin_scale", "no_hot_work", True),
        ("steel beam steel_scale=thin_scale", "capacity_factor", None),
        ("steel beam steel_scale=flaking_scale", "capacity_factor", 0.75),
        ("steel beam steel_scale=flaking_scale", "non_structural", None),
        ("steel beam steel_scale=thick_scale", "non_structural", True),
        ("steel beam hardness_loss_pct=15", "capacity_factor", 0.75),
        ("steel beam hardness_loss_pct=16 steel_scale=flaking_scale", "capacity_factor", 0),
        ("steel column", "compressed", True),
    ],
)
def test_conclusions_beside_the_degree(member, fact, expected):
    assert graded(member).conclusions.get(fact) == expected


@pytest.mark.parametrize("name", ["thresholds", "workshop", "as-typed-uk"])
def test_reference_surveys(shared, name):
    survey = read_survey(shared / "surveys" / f"{name}.csv", Project())
    with (shared / "surveys" / f"{name}-expected.csv").open(encoding="utf-8") as file:
        expected = {
            row["id"]: row["degree"] + "!" * (row["collapse_risk"] == "yes")
            for row in csv.DictReader(file)
        }
    assert {e.id: verdict(grader().grade(e)) for e in survey.elements} == expected
