from dataclasses import replace
from xml.etree import ElementTree

import pytest

from shoreup.engine.base.wording import speaker
from shoreup.engine.model.categories import CATEGORIES
from shoreup.engine.model.sketch import Dimension, Isoline, Sketch, rectangle
from shoreup.engine.reports.drawings.canvas import STYLES, Circle, Path, Text
from shoreup.engine.reports.drawings.charts import draw_stages
from shoreup.engine.reports.drawings.diagrams import draw_diagram
from shoreup.engine.reports.drawings.sketches import draw_sketch
from tests.engine.reports.builders import DIAGRAM, SECTION, element, outcome
from tests.engine.reports.readers import write_documents

EN = speaker("en")


def marks(drawing, kind, style=None):
    return [
        m for m in drawing.marks if isinstance(m, kind) and style in (None, getattr(m, "style", ""))
    ]


def texts(drawing):
    return [mark.text for mark in marks(drawing, Text)]


def test_a_section_is_drawn_at_the_scale_that_it_states():
    drawing = draw_sketch(SECTION, EN)
    (left, top), _, (right, bottom), _ = marks(drawing, Path, "old")[0].strokes[0]
    assert "1:10 " in drawing.title
    assert (right - left, bottom - top) == pytest.approx((30, 60))
    assert marks(drawing, Circle, "old_bar")[0].radius == pytest.approx(1.25)
    assert {"300", "600", "100", "700", "1Ø20 A400"} <= set(texts(drawing))


def test_an_isotherm_in_several_pieces_is_named_once():
    pieces = (Isoline(((0, 50), (50, 0)), "500 °C"), Isoline(((250, 0), (300, 50)), "500 °C"))
    drawing = draw_sketch(replace(SECTION, isolines=pieces), EN)
    assert len(marks(drawing, Path, "isoline")[0].strokes) == 2
    assert texts(drawing).count("500 °C") == 1


def test_the_legend_explains_what_is_drawn_and_nothing_else():
    legend = texts(draw_sketch(SECTION, EN))
    assert {"existing concrete", "lost or removed", "new concrete", "lost bar"} <= set(legend)
    assert "new steel" not in legend


@pytest.mark.parametrize(
    "names",
    [
        ("old", "lost", "new", "new_steel"),
        ("masonry", "render", "timber", "new_timber", "lost", "new_steel"),
        tuple(f"category_{name}" for name in CATEGORIES),
        ("original", "damaged", "strengthened"),
        ("degree_severe", "degree_moderate", "degree_light", "degree_none", "degree_unknown"),
    ],
)
def test_styles_differ_without_colour(names):
    assert len({(STYLES[name].hatch, STYLES[name].dash) for name in names}) == len(names)


@pytest.mark.parametrize(("width", "height"), [(18000, 900), (400, 9000), (60, 8)])
def test_any_member_stays_on_the_paper(width, height):
    sides = (Dimension("bottom", 0, width), Dimension("right", 0, height))
    sketch = Sketch("elevation", (rectangle("old", 0, 0, width, height),), dimensions=sides)
    drawing = draw_sketch(sketch, EN)
    points = [point for path in marks(drawing, Path) for line in path.strokes for point in line]
    assert all(0 <= x <= drawing.width and 0 <= y <= drawing.height <= 160 for x, y in points)


def test_the_demand_is_marked_between_the_damaged_and_strengthened_curves():
    drawing = draw_diagram(DIAGRAM, EN)
    damaged, strengthened = (
        marks(drawing, Path, state)[0].strokes[0][-1][1] for state in ("damaged", "strengthened")
    )
    demand = marks(drawing, Circle, "demand")[0].centre[1]
    assert (demand - damaged) / (strengthened - damaged) == pytest.approx((200 - 160) / (250 - 160))


def test_a_large_plan_is_charted_by_kind_of_work():
    assert {"C1", "Cor", "Rep"} <= set(texts(draw_stages(outcome().plan, EN)))
    many = outcome([element(f"B{n}") for n in range(90)]).plan
    assert texts(draw_stages(many, EN)) == ["Stage", "1", "repair", "90", "on the critical path"]


def test_drawings_are_written_as_files_that_stand_alone(tmp_path):
    written = {p.name: p for p in write_documents(outcome(), tmp_path, "uk", ["svg"])}
    assert {"plan.svg", "plan-2.svg", "damage-by-storey.svg", "damage-by-group.svg"} < set(written)
    section = ElementTree.parse(written["sheet-1-1-section.svg"]).getroot()
    assert section.find(".//{*}pattern[@id='hatch-new']") is not None
    words = " ".join(text.text for text in section.iterfind(".//{*}text"))
    assert all(part in words for part in ("новий бетон", "B1, B2", "1:10", "survey.csv"))
