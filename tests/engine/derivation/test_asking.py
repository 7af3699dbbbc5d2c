"""What is asked for, and in what order."""

import pytest

import shoreup
from tests.surveys import assess, project_file, row

SECTION = {
    "concrete": "B25",
    "rebar": "A400",
    "b_mm": 1000,
    "h_mm": 160,
    "bars": "6d12",
    "a_mm": 25,
}
SLAB = row("S", "slab", **SECTION, span_mm=4000)
LOADED = SLAB | {"span_type": "simple", "use": "office", "finishes_kpa": 1.5}
LOADED |= {"rebar_corrosion_pct": 5}
BURNT = SLAB | {"fire_minutes": 90, "fire_faces": 1}


def one(cells, **options):
    [element] = assess(cells, **options)["elements"]
    return element


def asked(element):
    return {item["column"]: item["text"] for item in element["to_check"]}


@pytest.mark.parametrize(("width", "is_open"), [(2000, True), (600, True), (1010, False)])
def test_a_slabs_load_width_that_is_not_its_own_leaves_the_proof_open(width, is_open):
    slab = one(LOADED | {"load_width_mm": width})
    assert slab["demand"]["m_knm"] == pytest.approx((width / 1000 * 4.35 + 4.4) * 4**2 / 8)
    assert slab["design"]["text"].startswith("NOT PROVED") == is_open
    assert any("NOT COUNTED" in text for text in slab["design"]["reservations"]) == is_open


def test_the_projects_load_width_is_not_that_of_a_slab(tmp_path):
    slab = one(LOADED, project=project_file(tmp_path, "site: {load_width_mm: 6000}"))
    assert slab["demand"]["m_knm"] == pytest.approx(8.75 * 4**2 / 8)
    assert any("its own width" in text for text in slab["assumptions"])


@pytest.mark.parametrize(
    ("seen", "is_contradicted"),
    [
        ({"soot": "full"}, True),
        ({"colour": "grey"}, True),
        ({"signs": "soot"}, True),
        ({"soot": "full", "colour": "pink"}, False),
        ({"soot": "full", "fire_minutes": 5}, False),
        ({}, False),
    ],
)
def test_what_was_seen_may_contradict_the_computed_heating(seen, is_contradicted):
    slab = one(BURNT | seen, sizing=False)
    assert any("contradicts" in text for text in slab["warnings"]) == is_contradicted
    if is_contradicted:
        assert slab["degree"] == "severe"
        assert slab["to_check"][0]["column"] == "fire_minutes"
        assert "equivalent standard fire at this member" in asked(slab)["fire_minutes"]


def test_the_duration_is_asked_for_in_place_of_the_temperatures():
    slab = one(SLAB | {"colour": "pink"})
    assert slab["design"]["missing"][0] == "fire_minutes"
    assert set(slab["design"]["missing"][1:]) == set(slab["design"]["derivable"])
    assert "equivalent standard fire" in slab["design"]["text"]
    assert asked(slab)["rebar_temp_c"].startswith("Only if")


def test_a_burnt_hollow_core_slab_waits_for_its_temperatures():
    slab = one(row("S", "hollow_core_slab", cause="fire", fire_minutes=120))
    assert set(slab["design"]["missing"]) == {"damaged_depth_mm", "concrete_temp_c", "rebar_temp_c"}


def test_the_loads_are_offered_before_the_load_during_the_work():
    slab = one(SLAB | {"fire_minutes": 90})
    assert slab["design"]["missing"] == ["span_type", "finishes_kpa", "use", "load_ratio"]
    assert "fire_faces" in asked(slab)


def test_an_industrial_use_points_to_the_imposed_load(tmp_path):
    [problem] = assess(LOADED | {"use": "industrial"}, sizing=False)["problems"]
    assert "imposed_kpa" in problem["message"]
    with pytest.raises(shoreup.ShoreupError, match="imposed_kpa"):
        assess(SLAB, project=project_file(tmp_path, "site: {use: производственное}"))


def test_a_crane_beam_is_not_proved_while_fatigue_is_open():
    beam = row(
        "B", "crane_beam", "steel", profile="I36", steel="C245", section_loss_pct=5, m_knm=60
    )
    assert one(beam)["design"]["text"].startswith("NOT PROVED")


def test_a_piers_sides_are_compared_as_built():
    pier = row("P", "pier", "masonry", b_mm=1030, h_mm=510, span_mm=3000, unit_grade=100)
    pier |= {"mortar_grade": 50, "section_loss_pct": 20, "n_kn": 600}
    assert one(pier)["design"]["status"] == "sized"
