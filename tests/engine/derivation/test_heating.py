"""Expected temperatures are those of an independent solution of the same model."""

import pytest

import shoreup
from shoreup.engine.derivation.deriver import Deriver
from shoreup.engine.model.project import Project
from shoreup.engine.survey.reading import read_survey
from tests.surveys import assess, by_id, project_file, row

CONCRETE = {"cause": "fire", "concrete": "B25", "rebar": "A400", "prestressed": "no"}
COLUMN = row("K", "column", **CONCRETE, b_mm=400, h_mm=400, span_mm=3300, fire_minutes=120)
COLUMN |= {"bars": "3d25", "bars_top": "3d25", "a_mm": 50, "a_top_mm": 50}
BEAM = row("B", "beam", **CONCRETE, b_mm=300, h_mm=600, span_mm=6000, bars="3d25", a_mm=50)
BEAM |= {"fire_minutes": 90, "fire_faces": 3}
SLAB = row("S", "slab", **CONCRETE, h_mm=160, a_mm=20, fire_minutes=60, fire_faces=1)
# 20 + 345·log10(8·90 + 1)
GAS_AT_90 = 1006


def one(cells, **options):
    [element] = assess(cells, sizing=False, **options)["elements"]
    return element


def bar_peaks(cells):
    import pandas as pd

    survey = read_survey(pd.DataFrame([cells], dtype=object), Project())
    Deriver(survey, {}).derive(lambda element: True)
    return survey.elements[0].bar_temperatures


def without(cells, *names):
    return {name: value for name, value in cells.items() if name not in names}


def test_a_column_heated_all_round():
    column = one(COLUMN)
    assert column["heating"]["bar_temp_c"] == pytest.approx(723, abs=10)
    assert column["heating"]["damaged_depth_mm"] == pytest.approx(73.7, abs=1.5)
    assert column["heating"]["concrete_temp_c"] == pytest.approx(451, abs=10)
    assert column["survey"]["origins"]["rebar_temp_c"] == "derived"
    assert any("all are taken as heated" in text for text in column["assumptions"])


def test_each_bar_has_its_own_peak():
    assert bar_peaks(BEAM)["bars"] == pytest.approx((642, 500, 642), abs=10)


def test_a_slab_needs_only_its_thickness_and_the_depth_of_its_bars():
    assert one(SLAB)["heating"]["bar_temp_c"] == pytest.approx(556, abs=10)


def test_a_slab_has_two_faces_at_most():
    result = assess(SLAB | {"fire_faces": 3}, sizing=False)
    assert [(p["column"], p["severity"]) for p in result["problems"]] == [("fire_faces", "error")]
    assert result["elements"][0]["heating"] is None


def test_a_measurement_wins_and_a_worse_computation_is_told():
    beam = one(BEAM | {"rebar_temp_c": 250})
    assert beam["heating"]["bar_temp_c"] is None
    assert beam["heating"]["damaged_depth_mm"] > 0
    assert any("250" in text and "gives more" in text for text in beam["warnings"])
    assert bar_peaks(BEAM | {"rebar_temp_c": 250}) == {}
    assert not any("gives more" in text for text in one(BEAM | {"rebar_temp_c": 700})["warnings"])


def test_the_concrete_inside_a_thinner_measured_layer_is_hotter():
    computed = one(COLUMN)["heating"]["concrete_temp_c"]
    assert one(COLUMN | {"damaged_depth_mm": 20})["heating"]["concrete_temp_c"] > computed + 50


@pytest.mark.parametrize(
    ("finding", "bare"),
    [
        ({"corner_bars_exposed": "yes"}, (True, False, True)),
        ({"rebar_exposed_pct": 10}, (True, False, False)),
        ({"rebar_exposed_pct": 70}, (True, True, True)),
        ({"signs": "rebar_exposed"}, (True, True, True)),
        ({"spalling": "deep"}, (True, True, True)),
    ],
)
def test_bare_bars_take_the_peak_of_the_gas(finding, bare):
    found = [peak == GAS_AT_90 for peak in bar_peaks(BEAM | finding)["bars"]]
    assert found in (list(bare), list(bare)[::-1])


@pytest.mark.parametrize("finding", [{"spalling": "deep"}, {"delamination": "fallen"}])
def test_a_lost_cover_leaves_the_concrete_to_be_measured(finding):
    expected = {"bar_temp_c": GAS_AT_90, "damaged_depth_mm": None, "concrete_temp_c": None}
    assert one(BEAM | finding)["heating"] == expected


def test_a_thin_flange_governs_the_depth():
    short = BEAM | {"fire_minutes": 60}
    flanged = one(short | {"bf_mm": 1200, "hf_mm": 40})["heating"]["damaged_depth_mm"]
    assert flanged > one(short)["heating"]["damaged_depth_mm"]


def test_a_hollow_core_slab_has_to_be_measured():
    slab = one(SLAB | {"element": "hollow_core_slab"})
    assert slab["heating"] is None
    assert any("solid normal-weight concrete only" in text for text in slab["assumptions"])


def test_the_projects_duration_reaches_only_what_shows_a_fire(tmp_path):
    blank = without(BEAM, "fire_minutes", "cause")
    rows = [
        blank | {"id": "sooty", "soot": "full"},
        blank | {"id": "struck", "cause": "accident"},
        BEAM | {"id": "own", "fire_minutes": 20},
    ]
    project = project_file(tmp_path, "site: {fire_minutes: 90}")
    found = by_id(assess(*rows, project=project, sizing=False))
    assert found["sooty"]["heating"]["bar_temp_c"] == pytest.approx(642, abs=10)
    assert found["struck"]["heating"] is None
    assert found["own"]["heating"]["bar_temp_c"] < 400


def test_a_duration_past_the_model_stops_at_its_place(tmp_path):
    with pytest.raises(shoreup.ShoreupError, match=r"site\.fire_minutes"):
        assess(BEAM, project=project_file(tmp_path, "site: {fire_minutes: 300}"))


def test_the_duration_is_asked_for_before_the_temperatures():
    [beam] = assess(without(BEAM, "fire_minutes") | {"colour": "pink", "crack_mm": 0.8})["elements"]
    asked = [item["column"] for item in beam["to_check"]]
    assert beam["design"]["missing"][0] == "fire_minutes"
    assert asked.index("fire_minutes") < asked.index("rebar_temp_c")
