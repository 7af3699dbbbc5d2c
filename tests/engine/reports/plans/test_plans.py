"""Marked plans, from a survey to SVG and DXF. The surveys are made up."""

import ezdxf
import pytest

from shoreup.engine.base.wording import speaker
from shoreup.engine.model.project import Project
from shoreup.engine.reports.drawings.canvas import Path, Text
from shoreup.engine.reports.drawings.plans import draw_marked_plan
from shoreup.engine.reports.plans.placing import grid_problems, marked_plans
from tests.engine.reports.builders import element, outcome
from tests.engine.reports.readers import Documents, assessed, write_documents

GRID = {"1": 0, "2": 6000, "3": 12000, "A": 0, "B": 7200, "C": 12000}
SURVEY = """id,element,material,storey,location,crack_mm,collapsed
K1,column,rc,1,A/1,,yes
B1,beam,rc,1,B/2-3,0.1,
S1,slab,rc,,"B-C/2-3, level 2",0.1,
S2,slab,rc,1,by the door,0.1,
S3,slab,rc,1,D/9,0.1,
"""


def placed(*locations, grid=None):
    members = [element(f"E{n}", attributes={"location": at}) for n, at in enumerate(locations)]
    return marked_plans(members, Project(grid=grid or {}))


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shop")
    return assessed(folder, SURVEY, f"grid: {GRID}"), folder


def test_each_storey_has_its_plan_and_the_rest_is_listed_under_them(shop):
    documents = Documents(*shop)
    plans = documents.page.xpath("//*[@id='building']//svg")
    assert [plan.xpath(".//a//text()") for plan in plans] == [["K1", "B1"], ["S1"]]
    for link in documents.page.xpath("//svg//a"):
        row = documents.page.get_element_by_id(link.get("href")[1:])
        assert row.xpath("td[1]//a/text()") == [link.text_content()]
    assert "place on the grid: S2, S3." in documents.texts()["docx"]
    assert "not to scale" not in documents.texts()["html"]


def test_a_place_off_the_grid_is_a_problem_at_its_row(shop):
    [problem] = [each for each in shop[0].problems if each.column == "location"]
    assert (problem.row, problem.element) == (6, "S3")
    assert "no line 9, D" in str(problem.message)


def test_the_dxf_passes_its_audit_and_has_the_grids_own_coordinates(shop):
    written = {path.name: path for path in write_documents(*shop, "uk", ["dxf"])}
    drawing = ezdxf.readfile(written["plan-1.dxf"])
    assert not drawing.audit().has_errors
    assert drawing.units == ezdxf.units.MM

    def lines(layer):
        found = drawing.modelspace().query(f"LWPOLYLINE[layer=='{layer}']")
        return [each.get_points("xy") for each in found]

    assert {a[0] for a, b in lines("AXIS") if a[0] == b[0]} == {0, 6000, 12000}
    assert {a[1] for a, b in lines("AXIS") if a[1] == b[1]} == {0, 7200, 12000}
    column, _legend = lines("CATEGORY_EMERGENCY")
    assert [sum(axis) for axis in zip(*column, strict=True)] == pytest.approx([0, 0])
    # The one bay that adjoins the corner column.
    assert max(point for line in lines("CLOSED_BORDER") for point in line) == (6000, 7200)
    assert {each.dxf.text for each in drawing.query("TEXT[layer=='MARKS']")} == {"K1", "B1"}


def test_a_section_goes_to_dxf_at_full_size(tmp_path):
    written = {path.name: path for path in write_documents(outcome(), tmp_path, "en", ["dxf"])}
    drawing = ezdxf.readfile(written["sheet-1-1-section.dxf"])
    assert not drawing.audit().has_errors
    space = drawing.modelspace()
    [old] = space.query("LWPOLYLINE[layer=='OLD']")
    assert old.get_points("xy") == [(0, 0), (300, 0), (300, -600), (0, -600)]
    [bar] = space.query("CIRCLE[layer=='NEW_BAR']")
    assert (*bar.dxf.center.vec2, bar.dxf.radius) == (150, -660, 10)
    lengths = sorted(each.get_measurement() for each in space.query("DIMENSION"))
    assert lengths == pytest.approx([100, 300, 600, 700])


def test_with_no_grid_the_lines_are_even_and_the_plan_says_so():
    plans = placed("Б/2", "Д/5")
    assert (list(plans.grid.letters), list(plans.grid.numbers)) == (list("БВГД"), list("2345"))
    assert "not to scale" in draw_marked_plan(plans.grid, 1, plans.storeys[1], speaker("en")).title


def test_a_latin_letter_among_cyrillic_lines_is_its_twin():
    plans = placed("A/1", "Б/1", "B/1")
    assert list(plans.grid.letters) == ["А", "Б", "В"]
    assert [mark.up for mark in plans.storeys[1]] == [(0, 0), (1, 1), (2, 2)]


@pytest.mark.parametrize(
    ("grid", "why"),
    [
        (GRID | {"2": "six"}, "line 2 lies at “six”"),
        (GRID | {"2": True}, "line 2 lies at"),
        (GRID | {"2": float("nan")}, "line 2 lies at"),
        (GRID | {"3": 6000}, "lines 2 and 3 coincide"),
        (GRID | {"B": 7.2}, "Give millimetres"),
        (GRID | {"north": 5}, "“north” is not a grid line"),
        ({1: 0, 2: 6000}, "both numbered and lettered"),
        ([0, 6000], "each line with its place"),
    ],
)
def test_a_bad_grid_is_named_and_costs_only_the_scale(grid, why):
    [problem] = grid_problems([], Project(grid=grid), "s.csv", "p.yaml")
    assert (problem.file, problem.column) == ("p.yaml", "grid")
    assert why in str(problem.message)
    plans = placed("A/1", grid=grid)
    assert (plans.grid.to_scale, plans.unplaced) == (False, [])


def test_a_crowded_plan_keeps_its_tags_apart_and_counts_those_it_drops():
    plans = placed(*["A/1"] * 200, "B/40")
    drawing = draw_marked_plan(plans.grid, 1, plans.storeys[1], speaker("en"))
    tags = [m.strokes[0] for m in drawing.marks if isinstance(m, Path) and m.style == "tag_limited"]
    for at, ((left, top), _, (right, bottom), _) in enumerate(tags):
        assert 0 <= left < right <= drawing.width
        for (x0, y0), _, (x1, y1), _ in tags[:at]:
            assert x1 <= left or right <= x0 or y1 <= top or bottom <= y0
    words = " ".join(mark.text for mark in drawing.marks if isinstance(mark, Text))
    assert f"want of room: {201 - len(tags)}." in words
