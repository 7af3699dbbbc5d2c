import datetime
import re

import pytest

from shoreup.engine.model.design import Design
from shoreup.engine.model.project import Project, Signatory
from shoreup.engine.model.survey import Observation
from tests.engine.reports.builders import SURVEY_SHA256, element, outcome, overlay, said
from tests.engine.reports.readers import Documents


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    return Documents(outcome(), tmp_path_factory.mktemp("set"))


@pytest.fixture(scope="module")
def in_full(tmp_path_factory):
    return Documents(outcome(), tmp_path_factory.mktemp("full"), full=True)


def chapters(documents):
    signed = documents.page.xpath("//section[not(contains(@class, 'unsigned'))]/h2/text()")
    assert signed == [p.text for p in documents.word.paragraphs if p.style.name == "Heading 1"]
    return [title.split(". ")[1] for title in signed]


def test_the_set_to_sign_is_short_and_has_no_empty_chapter(documents):
    assert chapters(documents) == [
        "Conclusions",
        "The building and its plans",
        "Defect register",
        "Phases of the work",
        "Limits and signatures",
        "Calculation sheets",
    ]
    assert documents.texts()["docx"].count("Chair of the commission") == 1
    assert "Not a number." in documents.text_of("//*[@id='problems']")
    assert "Not a number." not in documents.texts()["docx"]


def test_the_full_set_adds_the_rest(documents, in_full):
    assert [title for title in chapters(in_full) if title not in chapters(documents)] == [
        "Building passport",
        "Defect register: load-bearing structures",
        "Defect register: enclosing structures",
        "Materials of the calculated repairs",
        "Order of work",
        "Lists by decision",
        "How the work is done",
        "Still to be measured",
        "Grounds for each decision",
        "Problems in the survey",
    ]


def test_the_register_has_the_most_dangerous_first(documents):
    ids = documents.page.xpath("//table[@class='register']//td[1]//a/text()")
    assert (ids[:2], ids[-1]) == (["C1", "B10"], "W1")


def test_a_wall_panel_goes_to_the_enclosing_register(in_full):
    assert in_full.page.xpath("//*[@id='enclosing']//td[2]//a/text()") == ["W1"]
    assert "W1" not in in_full.text_of("//*[@id='load-bearing']")


def test_every_format_records_its_origin(documents):
    for text in documents.texts().values():
        assert all(part in text for part in ("shoreup 9.8.7", SURVEY_SHA256, "firm", "c" * 64))


def test_equal_members_share_a_sheet_that_opens_with_its_verdict(documents):
    titles = documents.page.xpath("//*[@id='sheets']//summary/h3/text()")
    assert [title.split(":")[0] for title in titles] == ["Sheet 1. B1, B2", "Sheet 2. B10"]
    # 200 / 255.6 = 0.78
    in_order = (
        "passes every check.*Governing check: Bending strength.*0.78.*355 MPa.*255.6 kN·m"
        ".*The model agrees.*Long-term load"
    )
    assert re.search(in_order, re.sub(r"\s+", " ", documents.text_of("//*[@id='sheet-1']")))
    assert "Shear is not checked" in str(documents.rows("To measure"))
    assert "section width, mm" in documents.rows("Next visit")[-1]["What to find"]


def test_nothing_unverified_looks_verified(documents):
    assert "not verified: needs data" in documents.register_row("B4")
    assert "by detail, not calculated" in documents.register_row("C1")
    assert "incomplete, may be worse" in documents.register_row("B10")
    assert "Not to be relied on for B10" in documents.text_of("//*[@id='sheet-2']")
    assert "relied on" not in documents.text_of("//*[@id='sheet-1']")
    rows = {row["Element"]: row for row in documents.rows("Register")}
    assert [rows[name]["Risk of collapse"] for name in ("C1", "B7", "B1")] == ["yes", "?", "no"]


def test_a_sized_repair_does_not_hide_an_open_one(tmp_path):
    shear = Design("no_solution", "shear_jacket", text=said("Nothing fits."))
    sized = overlay()
    documents = Documents(outcome([element("B1", design=sized, course=(sized, shear))]), tmp_path)
    assert "not verified: no solution" in documents.register_row("B1")
    assert "Not enough by itself for B1" in documents.text_of("//*[@id='sheet-1']")
    [row] = documents.rows("Register")
    assert (row["Calculation"], row["Utilisation"]) == ("no solution", None)


def test_the_materials_total_whole_members_and_name_what_they_leave_out(in_full):
    total = in_full.page.xpath("//*[@id='materials']//tr[@class='total']/td/text()")
    assert total[:4] == ["Total", "2", "0.360", "119.0"]
    _, per_metre, left_out = (
        in_full.text_of(f"(//*[@id='materials']//table)[{n}]") for n in (1, 2, 3)
    )
    assert "B10" in per_metre
    assert re.findall(r"\b[BCW]\d+", left_out) == ["B4", "C1", "B7"]


def test_each_row_of_findings_stays_by_itself(tmp_path):
    beam = element("B1")
    beam.surveyed.observations.append(Observation(3, {"crack_mm": 5.000001, "collapsed": True}))
    beam.surveyed.facts["crack_mm"] = 5.000001
    beam.surveyed.open_ended = frozenset({"crack_mm"})
    findings = Documents(outcome([beam]), tmp_path).rows("Register")[0]["Findings"]
    assert findings.replace("\u00a0", " ").splitlines() == [
        "crack width: 1.5 mm",
        "collapsed; crack width: > 5 mm",
    ]


def test_own_readings_of_rules_and_of_calculations_are_listed(in_full):
    text = in_full.text_of("//*[@id='limits']")
    assert "A wide crack." in text
    assert "Moment borne" in text


def test_the_commission_is_named_or_left_blank(documents, tmp_path):
    block = "//*[@id='limits']//table[contains(@class, 'signatures')]"
    assert len(re.findall("_{5,}", documents.text_of(block))) == 3 * 3
    people = (Signatory(name="Second"), Signatory(name="First", position="Engineer", chair=True))
    project = Project(commission=people, date=datetime.date(2025, 3, 7))
    named = Documents(outcome(project=project), tmp_path, "uk")
    assert re.search("Голова комісії Engineer _+ First.*Second", named.text_of(block), re.S)
    assert "07.03.2025" in named.text_of("//header")


@pytest.mark.parametrize(("language", "word"), [("uk", "Відомість"), ("ru", "Ведомость")])
def test_a_translation_has_its_own_words_units_and_decimal_comma(tmp_path, language, word):
    texts = Documents(outcome(), tmp_path, language).texts()
    for text in (texts["html"], texts["docx"]):
        assert word in text
        assert "1,5\u00a0мм" in text or "1,5 мм" in text
        assert not re.search(r"\b(kN|MPa|Textbook|Sheet|Element)\b", text)


def test_a_survey_with_no_elements_still_gives_the_set(tmp_path):
    documents = Documents(outcome([]), tmp_path)
    assert "Safety is not confirmed" in documents.texts()["docx"]
    assert documents.rows("Register") == []
