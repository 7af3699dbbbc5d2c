"""What the owner reads first, in every output. The surveys are made up."""

import re
from dataclasses import replace
from itertools import product

import pytest

from shoreup.engine.base.wording import speaker
from shoreup.engine.model.categories import Condition
from shoreup.engine.reports.content.blocks import span_text
from shoreup.engine.reports.content.conclusions import conclusions
from shoreup.engine.reports.content.dangers import danger_lines
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.engine.reports.terminal.explanation import explanation
from shoreup.engine.reports.terminal.triage import triage
from shoreup.engine.runs.pipeline import Options
from shoreup.engine.runs.survey import assess_survey
from tests.engine.reports.builders import element, outcome
from tests.engine.reports.readers import Documents, assessed

EN = speaker("en")
CALM = "No recorded finding calls for urgent measures"
SOUND = "id,element,material,crack_mm,description,signs\nB1,beam,rc,0.05,,\n"


def openings(made, folder):
    documents = Documents(made, folder / "out")
    word = documents.texts()["docx"].split("1. Conclusions")[2].split("2. The building")[0]
    cells = (cell for row in documents.book["Conclusions"].values for cell in row if cell)
    terminal = " ".join(triage(made, EN)).split("Most dangerous first")[0]
    texts = (documents.text_of("//*[@id='conclusions']"), word, " ".join(cells), terminal)
    return [re.sub(r"[\s–▲]+", " ", text).replace(" ,", ",").replace(" .", ".") for text in texts]


def test_a_survey_that_was_read_whole_may_say_that_nothing_is_urgent(tmp_path):
    assert all(CALM in text for text in openings(assessed(tmp_path, SOUND), tmp_path))


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("X9,zzz,qqq,9,", "Not assessed: 1 X9"),
        (",zzz,qqq,9,", "Not assessed: 1 row 3"),
        ("B2,beam,rc,wide,", "With refused values: 1 B2"),
        ("B2,beam,rc,0.05,Qwzx vbnm plugh", "Not read in full: 1 B2 Beam"),
        ("B2,beam,rc,,,crack", "Could prove an emergency: 1 B2 Beam (check: crack width)"),
    ],
)
def test_any_doubt_is_named_and_nothing_is_called_safe(tmp_path, row, said):
    for text in openings(assessed(tmp_path, f"{SOUND}{row}\n"), tmp_path):
        assert said in text
        assert CALM not in text
        assert "At risk of collapse: 0" not in text


def test_an_overloaded_member_ranks_with_the_collapse_risks(tmp_path):
    short = Condition("emergency", "emergency", overloaded=True, allowed_share=0.819)
    made = outcome([element("T1", "total", "replace"), element("B1", condition=short)])
    assert all(
        re.search(r"B1 Beam.* Overloaded. Can take 82", text) for text in openings(made, tmp_path)
    )
    documents = Documents(made, tmp_path)
    assert documents.page.xpath("//table[@class='register']//td[1]//a/text()") == ["B1", "T1"]
    assert "can take 82 % of its design load" in documents.register_row("B1")


def test_props_are_listed_from_the_ground_up(tmp_path):
    survey = (
        "id,element,material,supported_by,buckled_bars\n"
        "B1,beam,rc,C2,2\nC2,column,rc,C1,2\nC1,column,rc,,2\n"
    )
    for text in openings(assessed(tmp_path, survey), tmp_path):
        assert "Prop, in this order C1, C2, B1" in text


REGISTER = """No.,Structure,Location,Description,Category,signs
1,Brick chimney,West gable,Cracks,2,may_fall
2,Attic,B/6,,,ordnance
3,Concrete canopy beam,Entrance,Soot,А,
"""


def test_a_danger_has_the_surveyors_name_its_place_its_defect_and_what_to_do(tmp_path):
    for text in openings(assessed(tmp_path, REGISTER), tmp_path):
        text = text.replace(" →", "")
        assert (
            "1 Brick chimney, West gable At risk of collapse. Cracks Close off, take down" in text
        )
        assert "beam, Entrance An emergency to the surveyor. Soot Close off" in text


def test_with_many_kinds_of_danger_the_gravest_keep_their_lines(tmp_path):
    kinds = ("slab,rc", "column,rc", "wall_panel,rc", "wall,masonry", "roof,other", "joint,steel")
    signs = ("collapse", "hanging", "rebar_rupture", "bulging+may_fall", "displacement")
    rows = (f"E{n},{kind},{sign}\n" for n, (sign, kind) in enumerate(product(signs, kinds)))
    found = conclusions(assessed(tmp_path, "id,element,material,signs\n" + "".join(rows)))
    lines = danger_lines(found.dangers, Phrasing("en"))
    said = " ".join(span_text(part) for line in lines for part in line)
    assert 8 <= len(lines) <= 13
    assert {danger.mention.id for danger in found.dangers} <= set(re.findall(r"E\d+", said))


def test_a_hazard_heads_the_page_in_words(tmp_path):
    for text in openings(assessed(tmp_path, REGISTER), tmp_path):
        hazard = re.search(r"Unexploded ordnance. 2 Attic \(B/6\).? Do not touch it", text)
        assert hazard.start() < text.index("Condition of the building")


def test_the_terminal_lists_disagreements_and_the_categories_that_it_could_not_place(tmp_path):
    text = "\n".join(triage(assessed(tmp_path, REGISTER), EN))
    assert "surveyor “А”, computed “serviceable”: 3" in text
    assert "Categories not compared: 2." in text


def test_the_engineers_word_is_followed_and_named(tmp_path):
    survey = (
        "id,element,material,location,crack_mm,decided_category,decided_because\n"
        "B1,beam,rc,A/1-2,1.2,limited,The crack is in the render\n"
    )
    made = assessed(tmp_path, survey)
    for text in openings(made, tmp_path):
        assert "B1 Taken as limited serviceability. Reason: The crack is in the render" in text
        assert "In emergency condition" not in text
    documents = Documents(made, tmp_path)
    explained = " ".join(explanation(made, made.elements[0], EN))
    for text in (documents.register_row("B1"), explained):
        assert "engineer's decision: The crack is in the render" in text
        assert "computed: emergency" in text
    assert documents.page.xpath("//svg/path[@class='s-tag_limited']")


def test_the_register_and_explain_show_the_text_with_its_reading(tmp_path):
    text = "Cracks in the concrete. Qwzx vbnm plugh"
    made = assessed(tmp_path, f"id,element,material,description,category\nB1,beam,rc,{text},А\n")
    explained = " ".join(explanation(made, made.elements[0], EN))
    for shown in (Documents(made, tmp_path).register_row("B1"), explained):
        assert text in shown
        assert "not read: “Qwzx vbnm plugh”" in shown
        assert "at worst emergency settled by: " in " ".join(shown.split())
        assert "External signs: 2" in shown
        assert "surveyor's category differs: А" in shown


@pytest.mark.parametrize(("norms", "cited"), [(None, True), (("external_signs",), False)])
def test_with_the_russian_norms_off_none_is_cited(tmp_path, norms, cited):
    survey = "id,element,material,cause,spalling,category\nC1,column,rc,fire,deep,А\n"
    documents = Documents(assessed(tmp_path, survey, norms=norms), tmp_path, full=True)
    for text in documents.texts().values():
        assert "Dobromyslov" in text
        assert bool(re.search(r"\b(GOST|SP 329|SP 454|RD)\b", text)) == cited


def test_the_terminal_says_a_repeated_problem_once(tmp_path):
    rows = "".join(f"B{n},beam,rc,wide{n},\n" for n in range(2, 6))
    text = "\n".join(triage(assessed(tmp_path, SOUND + rows), EN))
    assert text.count("refused: s.csv") == 1
    assert "3 more like it, in rows 4, 5, 6" in text


def test_a_thousand_dangers_are_counted_and_still_fit_a_page(tmp_path):
    members = [replace(element(f"C{n}", "total"), collapse_risk=True) for n in range(1000)]
    lines = [line for line in triage(outcome(members), EN) if "At risk of collapse" in line]
    *alone, shared = lines
    named, more = len(re.findall(r"C\d+", shared)), int(re.search(r"and (\d+) more", shared)[1])
    assert (len(alone) + named + more, len(lines), len(shared) < 400) == (1000, 13, True)


def test_the_checklist_opens_with_the_questions_of_safety(tmp_path):
    survey = "id,element,material,cause,signs\nB1,beam,rc,ageing,damp\nB2,beam,rc,ageing,crack\n"
    rows = Documents(assessed(tmp_path, survey), tmp_path).rows("Next visit")
    assert (rows[0]["For"], rows[0]["Elements"]) == ("safety", "B2")
    assert not any("soot" in row["What to find"].lower() for row in rows)


def test_the_workshop_takes_a_third_of_the_words_and_opens_on_every_danger(shared, tmp_path):
    made = assess_survey(shared / "surveys/workshop.csv", None, Options(workers=1))
    assert len(Documents(made, tmp_path).texts()["docx"].split()) <= 29_900 / 3
    dangers = {each.id for each in made.elements if each.is_urgent or each.measures}
    assert dangers
    assert all(dangers <= set(re.findall(r"\w+", text)) for text in openings(made, tmp_path))
