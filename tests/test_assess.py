"""The whole pipeline, through the public interface."""

import csv
import json

import pytest

import shoreup
from benchmarks.district import district, to_size
from shoreup.examples import PROJECT, SURVEY
from tests.surveys import BEAM, assess, by_id, project_file, row

WEAK_BEAM = BEAM | {"rebar_rupture_pct": 17}


def only(*rows, **options):
    return assess(*rows, **options)["elements"][0]


@pytest.mark.parametrize("name", ["workshop", "thresholds", "as-typed-uk"])
def test_reference_surveys_get_their_expected_degrees(shared, name):
    with (shared / f"surveys/{name}-expected.csv").open(encoding="utf-8") as file:
        expected = {
            r["id"]: (r["degree"], r["collapse_risk"] == "yes") for r in csv.DictReader(file)
        }
    elements = shoreup.assess(shared / f"surveys/{name}.csv")["elements"]
    assert {e["id"]: (e["degree"], e["collapse_risk"]) for e in elements} == expected


def test_the_workshop_is_sized(shared):
    elements = by_id(shoreup.assess(shared / "surveys/workshop.csv"))
    designs = {id_: (e["design"]["method"], e["design"]["status"]) for id_, e in elements.items()}
    assert designs["B1"] == ("overlay_tension", "sized")
    assert designs["C1"] == ("rc_jacket", "sized")
    assert designs["C2"] == ("prestressed_struts", "sized")
    assert designs["C4"] == ("replace", "by_detail")
    assert designs["B3"][1] == "needs_data"


def test_the_public_surface_and_the_keys_of_the_result():
    assert sorted(shoreup.__all__) == ["Result", "ShoreupError", "__version__", "assess"]
    result = shoreup.assess(str(SURVEY), PROJECT)
    assert dict(result) == result.to_dict() == json.loads(result.to_json())
    assert result["schema"] == 1
    assert result["problems"] == []
    assert result.keys() >= {"elements", "plan", "building", "schedule", "provenance"}
    element = by_id(result)["R1"]
    assert element["trace"][0].keys() >= {"rule", "source", "text", "own_reading", "evidence"}
    assert element["to_check"][0].keys() == {"column", "text"}
    assert element["capacity"]["residual"].keys() == {"m_knm", "n_kn", "q_kn"}
    assert element["design"]["parameters"].keys() >= {
        *("thickness_mm", "bars", "bar_axis_mm", "concrete", "rebar", "gamma_added")
    }
    assert result["plan"][0].keys() >= {"id", "element", "kind", "after"}


@pytest.mark.parametrize("options", [{"lang": "de"}, {"jobs": 0}, {"engine": "other"}])
def test_a_bad_argument_is_refused(options):
    with pytest.raises(shoreup.ShoreupError):
        shoreup.assess(SURVEY, **options)


def test_write_gives_the_files(tmp_path):
    result = assess(WEAK_BEAM)
    assert result.write(tmp_path, ["json"]) == [tmp_path / "result.json"]
    assert (tmp_path / "result.json").read_text(encoding="utf-8") == result.to_json()


def test_every_calculated_candidate_is_sized_for_comparison():
    element = only(WEAK_BEAM)
    calculated = {m["id"] for m in element["methods"] if m["calculated"]}
    assert {d["method"] for d in (element["design"], *element["alternatives"])} >= calculated
    sized = [design for design in element["alternatives"] if design["status"] == "sized"]
    assert sized
    assert all(d["utilisation"] <= 1 and d["quantities"] for d in sized)


def test_a_member_that_still_carries_its_demand_is_only_made_good():
    element = only(WEAK_BEAM | {"m_knm": 300, "q_kn": 100, "stirrups": "3d8@250"})
    assert (element["design"]["status"], element["action"]) == ("not_needed", "repair")
    assert element["design"]["sheet"]
    assert element["course"]


def test_where_the_first_method_cannot_work_the_next_is_taken_and_planned():
    # No overlay below can double the capacity twice over while the bars still yield.
    result = assess(WEAK_BEAM | {"m_knm": 3200, "method": "overlay_tension"})
    [element] = result["elements"]
    design = element["design"]
    assert element["methods"][0]["id"] == "overlay_tension" != design["method"]
    assert "passed over" in design["assumptions"][0]
    assert [s["method"] for s in result["plan"] if s["kind"] == "repair"] == [design["method"]]


def test_where_nothing_works_the_member_is_replaced_and_not_also_repaired():
    result = assess(WEAK_BEAM | {"m_knm": 90_000, "crack_mm": 1})
    [element] = result["elements"]
    assert (element["design"]["status"], element["course"]) == ("no_solution", ["replace"])
    assert "crack_injection" not in {method["id"] for method in element["methods"]}
    assert {"inspect", "dismantle"} <= {step["kind"] for step in result["plan"]}


def test_missing_inputs_are_named_first_in_to_check():
    element = only(WEAK_BEAM | {"bars": None, "a_mm": None})
    assert (element["design"]["status"], element["design"]["missing"]) == (
        "needs_data",
        ["bars", "a_mm"],
    )
    assert [item["column"] for item in element["to_check"][:2]] == ["bars", "a_mm"]
    assert element["capacity"]["residual"]["m_knm"] is None


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        ("section_loss_pct", "a lot"),
        ("rebar_rupture_pct", "over 20"),
        ("m_knm", "?!"),
        ("cause", "x"),
    ],
)
def test_a_doubtful_cell_is_never_sized_as_if_it_were_blank(column, cell):
    design = only(WEAK_BEAM | {column: cell})["design"]
    assert design["status"] == "needs_data"
    assert column in design["missing"]


def test_an_uninspected_member_has_no_residual_capacity():
    element = only(BEAM)
    assert (element["degree"], element["action"]) == ("unknown", "inspect")
    assert element["design"]["status"] == "needs_data"
    assert element["capacity"]["original"]["m_knm"] == pytest.approx(638, rel=0.005)
    assert element["capacity"]["residual"]["m_knm"] is None


def test_a_severe_member_keeps_at_most_seven_tenths():
    capacity = only(BEAM | {"crack_mm": 6, "crack_type": "normal"})["capacity"]
    assert capacity["residual"]["m_knm"] == pytest.approx(0.7 * capacity["original"]["m_knm"])


def test_without_sizing_there_is_no_design_but_still_a_plan():
    result = assess(WEAK_BEAM, sizing=False)
    assert result["elements"][0]["design"] is None
    assert "overlay_tension" in {step["method"] for step in result["plan"]}


def test_an_unknown_method_is_refused_by_cell():
    result = assess(WEAK_BEAM | {"method": "overlay_tensoin"})
    assert [(p["row"], p["column"]) for p in result["problems"]] == [(2, "method")]


@pytest.mark.parametrize(
    ("recorded", "severities", "status"),
    [(None, [], "sized"), ("A240", ["warning"], "sized"), ("A400", ["error"], "needs_data")],
)
def test_a_bar_test_that_shows_a300(recorded, severities, status):
    test = {"rebar_yield_mpa": 320, "rebar_ultimate_mpa": 510, "rebar_elongation_pct": 22}
    result = assess(WEAK_BEAM | test | {"rebar": recorded})
    assert [problem["severity"] for problem in result["problems"]] == severities
    assert result["elements"][0]["design"]["status"] == status


def test_project_settings_reach_the_sizing(tmp_path):
    project = project_file(tmp_path, "design: {concrete: B40, under_load: lectures}")
    parameters = only(WEAK_BEAM, project=project)["design"]["parameters"]
    assert (parameters["concrete"], parameters["gamma_added"]) == ("B40", 0.75)


def test_every_damaged_element_of_a_district_has_a_course_of_action():
    for element in assess(*district(300, sections=True), row("X", "joint", crack_mm=3))["elements"]:
        assert element["course"] or element["degree"] in ("none", "unknown")
        assert "replace" not in element["course"] or element["course"] == ["replace"]
        assert "broke down" not in json.dumps(element)


def test_the_result_is_the_same_on_any_number_of_cores(monkeypatch):
    monkeypatch.setattr("shoreup.engine.sizing.batch._WORTH_WORKERS", 1)
    monkeypatch.setattr("shoreup.engine.sizing.batch._BATCH", 5)
    rows = to_size(20)
    assert assess(*rows, jobs=2).to_json() == assess(*rows, jobs=1).to_json()


def test_a_patch_is_the_main_design_of_a_torn_beam_that_is_otherwise_strong_enough():
    torn = {"steel_damage": "tear", "section_loss_pct": 5, "profile": "I30", "steel": "C245"}
    element = only(row("B", "beam", "steel", **torn, m_knm=20, q_kn=10, span_mm=3000))
    assert element["design"]["method"] == "patch_plate"


COLUMN = row("K", "column", b_mm=400, h_mm=400, concrete="B25", rebar="A400", load_ratio=0.4) | {
    "bars": "2d20",
    "bars_top": "2d20",
    "a_mm": 40,
    "a_top_mm": 40,
    "effective_length_mm": 4000,
}
LIGHTLY_LOADED = BEAM | {"m_knm": 150, "q_kn": 60, "stirrups": "3d8@250"}


@pytest.mark.parametrize(
    ("member", "need"),
    [
        (COLUMN | {"n_kn": 900, "crack_mm": 12, "crack_type": "longitudinal"}, "axial"),
        (COLUMN | {"n_kn": 900, "buckled_bars": 1}, "axial"),
        (LIGHTLY_LOADED | {"crack_mm": 12, "crack_type": "inclined"}, "shear"),
        (LIGHTLY_LOADED | {"deflection": "1/25"}, "bending"),
    ],
)
def test_a_severe_member_is_strengthened_however_small_its_load(member, need):
    design = only(member)["design"]
    assert (design["status"], design["need"]) == ("sized", need)
    assert "NIISK 2.6" in design["assumptions"][0]


def test_unsteady_concrete_is_held_fast_as_well_as_strengthened():
    assert "special_design" in only(COLUMN | {"n_kn": 900, "unsteady": "yes"})["course"]


@pytest.mark.parametrize(
    ("member", "column"),
    [
        (BEAM | {"m_knm": -900}, "m_knm"),
        (BEAM | {"m_knm": 900, "a_mm": None}, "a_mm"),
        (COLUMN | {"n_kn": -4000}, "n_kn"),
        (row("F", "foundation", n_kn=4000), "n_kn"),
    ],
)
def test_an_action_that_cannot_be_checked_is_not_passed_in_silence(member, column):
    element = only(member | {"crack_mm": 0.2})
    assert "NOT CHECKED" in element["warnings"][0]
    assert column in {item["column"] for item in element["to_check"]}


def test_a_member_outside_every_method_is_not_demolished_for_it():
    element = only(COLUMN | {"section_loss_pct": 10, "n_kn": -1000})
    assert element["design"]["status"] != "sized"
    assert element["action"] != "replace"


def test_the_engineer_is_told_when_their_method_is_not_the_one_built():
    element = only(WEAK_BEAM | {"m_knm": 3200, "method": "overlay_tension"})
    assert any("engineer's method" in warning for warning in element["warnings"])


def test_the_engineers_cosmetic_method_is_not_all_that_a_total_element_gets():
    element = only(COLUMN | {"section_loss_pct": 60, "method": "surface_repair"})
    assert set(element["course"]) == {"surface_repair", "special_design"}


@pytest.mark.parametrize(
    ("column", "degree"), [("other damage seen", "unknown"), ("paint", "none")]
)
def test_damage_in_an_unknown_column_keeps_an_element_from_looking_sound(column, degree):
    element = only(row("B", "beam", crack_mm=0) | {column: "grey, chipped"})
    assert element["degree"] == degree
    assert bool(element["warnings"]) == (degree == "unknown")
