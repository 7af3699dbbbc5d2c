"""A warning is seen without opening the element's record."""

import pytest
from click.testing import CliRunner
from lxml import html

from shoreup.cli import main
from shoreup.engine.assessment.catalogue import catalogue
from shoreup.engine.base.wording import message
from tests.engine.reports.builders import element, outcome, overlay, said
from tests.engine.reports.readers import Documents


def concerning(text, *methods):
    names = tuple(catalogue()[method].name() for method in methods)
    return message("choice.concerning", text=said(text), methods=names)


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    hogging = message("sizing.unchecked", action=said("moment"), why=said("It hogs."))
    unread = element("U1", "light", "repair", warnings=(said("NOT GRADED: split"),))
    unread.surveyed.unread_damage = unread.warnings
    cautions = (concerning("Encase it", "overlay_tension"), concerning("No room", "rc_shirt"))
    members = [
        element("H1", "light", "repair", warnings=(hogging,)),
        unread,
        element("B1", design=overlay(), warnings=cautions),
    ]
    return Documents(outcome(members, problems=[]), tmp_path_factory.mktemp("warned"))


def test_every_register_shows_the_warnings_on_what_is_built(documents):
    word = next(table for table in documents.word.tables if len(table.columns) == 9)
    registers = (
        documents.text_of("//*[@id='load-bearing']//table"),
        " ".join(cell.text for row in word.rows for cell in row.cells),
        " ".join(row["Warnings"] for row in documents.rows("Register")),
    )
    for register in registers:
        assert "NOT CHECKED against the given moment" in register
        assert "NOT GRADED: split" in register
        assert "Encase it" in register
        assert "No room" not in register


def test_what_is_not_checked_or_not_graded_is_not_verified(documents):
    note = documents.text_of("//*[@id='note']")
    assert "a separate design: H1." in note
    assert "worse than shown: U1." in note
    assert "Not yet verified: 2" in [each.text for each in documents.word.paragraphs]
    assert [row["Risk of collapse"] for row in documents.rows("Register")] == ["no", "?", "no"]


def test_a_sheet_repeats_its_warning_and_the_record_keeps_the_rest(documents):
    assert documents.text_of("//*[@id='sheet-1']").count("B1: Encase it") == 2
    assert "No room" in documents.text_of("//*[@id='record-3']")


def test_word_keeps_a_sheets_signatures_with_its_last_words(documents):
    last = next(p for p in documents.word.paragraphs if p.text.startswith("Any limit state"))
    assert last.paragraph_format.keep_with_next


def test_the_register_says_once_that_a_method_is_not_calculated(tmp_path):
    survey = tmp_path / "survey.csv"
    survey.write_text("id,element,material,fixings\nW1,wall_panel,rc,torn\n", encoding="utf-8")
    assert (
        CliRunner()
        .invoke(main, ["assess", str(survey), "--out", str(tmp_path), "--format", "html"])
        .exit_code
        == 0
    )
    page = html.fromstring((tmp_path / "report.html").read_text(encoding="utf-8"))
    register = page.get_element_by_id("enclosing").text_content()
    assert "an engineer has to design it" in register
    assert "only a scheme" not in register
    assert "only a scheme" in page.get_element_by_id("record-1").text_content()
