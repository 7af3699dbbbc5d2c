"""Expected degrees are read from NIISK table 1."""

import pytest

import shoreup
from tests.surveys import assess, project_file, row


def severe(kind, count, **cells):
    return [row(f"{kind}{i}", kind, rebar_rupture_pct=40, **cells) for i in range(count)]


def verdict(folder, project, *rows):
    return assess(*rows, project=project_file(folder, project), sizing=False)["building"]


@pytest.mark.parametrize(
    ("storeys", "kind", "damaged", "degree", "labour"),
    [
        (1, "column", 1, "light", [5, 15]),
        (1, "column", 10, "light", [5, 15]),
        (1, "column", 11, "moderate", [15, 40]),
        (1, "column", 40, "moderate", [15, 40]),
        (1, "column", 41, "severe", [40, 80]),
        (1, "column", 60, "severe", [40, 80]),
        (1, "column", 61, "total", [80, None]),
        (1, "beam", 80, "severe", [40, 80]),
        (1, "ribbed_slab", 20, "light", [5, 15]),
        (3, "column", 31, "severe", [40, 80]),
        (3, "column", 70, "total", [80, None]),  # in the gap between 60 and 80
        (3, "slab", 11, "moderate", [15, 40]),
        (3, "truss", 45, "severe", [40, 80]),  # in the gap between 40 and 50
    ],
)
def test_bands(tmp_path, storeys, kind, damaged, degree, labour):
    project = f"{{storeys: {storeys}, counts: {{{kind}: 100}}}}"
    building = verdict(tmp_path, project, *severe(kind, damaged))
    assert (building["degree"], building["labour_pct"]) == (degree, labour)
    assert building["groups"][0]["share_pct"] == damaged
    assert not building["provisional"]


def test_walls_do_not_set_the_verdict(tmp_path):
    project = "{storeys: 1, counts: {columns: 20, walls: 4}}"
    building = verdict(tmp_path, project, *severe("column", 1), *severe("wall_panel", 4))
    assert [group["degree"] for group in building["groups"]] == ["light", "total"]
    assert building["degree"] == "light"


def test_a_light_verdict_does_not_hide_a_collapse_risk(tmp_path):
    project = "{storeys: 1, counts: {column: 100}}"
    building = verdict(tmp_path, project, row("C", "column", buckled_bars=1))
    assert building["degree"] == "light"
    assert "at risk of collapse: 1" in building["text"]


def test_slabs_on_the_top_storey_belong_to_the_roof(tmp_path):
    building = verdict(tmp_path, "storeys: 2", *severe("slab", 1, storey=2))
    assert [group["id"] for group in building["groups"]] == ["roof_structure"]


@pytest.mark.parametrize(
    ("project", "rows", "why"),
    [
        ("storeys: 1", severe("column", 2), "gives no count"),
        ("counts: {column: 9}", severe("column", 2), "number of storeys"),
        ("{storeys: 1, counts: {column: 1}}", severe("column", 2), "more elements"),
        ("{storeys: 1, counts: {column: 9}}", [row("C", "column")], "not inspected"),
    ],
)
def test_a_provisional_verdict_says_why(tmp_path, project, rows, why):
    building = verdict(tmp_path, project, *rows)
    assert building["provisional"]
    assert why in building["notes"][0]


def test_a_count_of_something_unknown_is_refused(tmp_path):
    with pytest.raises(shoreup.ShoreupError, match=r"counts.*colum.*column"):
        verdict(tmp_path, "counts: {colum: 9}", *severe("column", 1))


@pytest.mark.parametrize(
    ("lost", "named"),
    [
        (row("C2", "gizmo", crack_mm=12), "C2"),
        (row(None, "column", crack_mm=12), "row 3"),
    ],
)
def test_a_row_that_was_not_assessed_makes_the_verdict_provisional(tmp_path, lost, named):
    project = "{storeys: 1, counts: {column: 2}}"
    building = verdict(tmp_path, project, row("C1", "column", crack_mm=0.1), lost)
    assert (building["degree"], building["provisional"]) == ("light", True)
    assert f"NOT ASSESSED, and so left out of the verdict: {named}." in building["notes"][0]
    assert building["notes"][0] in building["text"]


def test_many_lost_rows_are_counted_rather_than_listed(tmp_path):
    building = verdict(tmp_path, "storeys: 1", *severe("column", 1), *severe("gizmo", 25))
    assert "gizmo9 and 15 more" in building["text"]


def test_damage_that_was_not_graded_makes_the_verdict_provisional(tmp_path):
    column = row("C1", "column", crack_mm=0.1, **{"Other damage": "crushed at the foot"})
    building = verdict(tmp_path, "{storeys: 1, counts: {column: 2}}", column)
    assert (building["degree"], building["provisional"]) == ("light", True)
    assert "not graded: 1" in building["notes"][0]


def test_walls_alone_leave_the_degree_undetermined_and_say_why(tmp_path):
    project = project_file(tmp_path, "{storeys: 1, counts: {walls: 4}}")
    result = assess(*severe("wall_panel", 4), project=project, sizing=False)
    building = result["building"]
    assert (building["degree"], building["groups"][0]["degree"]) == ("unknown", "total")
    assert "not determined. No load-bearing element was assessed" in building["text"]
