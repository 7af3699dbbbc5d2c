"""A warning is seen without opening the element's record."""

import pytest

from tests.engine.reports.builders import element, outcome, overlay, said
from tests.engine.reports.readers import Documents, assessed


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    unread = element("U1", "light", "repair", cautions=(said("NOT GRADED: split"),))
    unread.surveyed.unread_damage = unread.cautions
    encase = (said("Encase it"),)
    members = [
        element("H1", "light", "repair", cautions=(said("It hogs."),), unchecked=True),
        unread,
        element("B1", design=overlay(), cautions=encase, other_cautions=(said("No room"),)),
        element("B2", "light", "repair", cautions=encase),
    ]
    return Documents(outcome(members, problems=[]), tmp_path_factory.mktemp("warned"), full=True)


def test_every_register_shows_the_warnings_on_what_is_built(documents):
    registers = (
        documents.text_of("//*[@id='register']"),
        documents.text_of("//*[@id='load-bearing']//table"),
        " ".join(row["Warnings"] for row in documents.rows("Register")),
    )
    for register in registers:
        assert all(part in register for part in ("It hogs.", "NOT GRADED: split", "Encase it"))
        assert "No room" not in register


def test_a_shared_caution_is_printed_once_and_each_row_points_to_it(documents):
    assert documents.text_of("//*[@id='register']").count("Encase it") == 1
    assert all("see caution 1" in documents.register_row(name) for name in ("B1", "B2"))


def test_what_is_not_checked_or_not_graded_is_not_verified(documents):
    opening = documents.text_of("//*[@id='conclusions']")
    assert "Not yet calculated: 1 H1" in opening
    assert "Not read in full: 1 U1" in opening
    assert [row["Risk of collapse"] for row in documents.rows("Register")][:3] == ["no", "?", "no"]


def test_a_sheet_repeats_its_warning_and_the_record_keeps_the_rest(documents):
    assert "B1: Encase it" in documents.text_of("//*[@id='sheet-1']")
    assert "No room" in documents.text_of("//*[@id='record-3']")


def test_word_keeps_a_sheets_signatures_with_its_last_words(documents):
    last = next(p for p in documents.word.paragraphs if "Any limit state" in p.text)
    assert last.paragraph_format.keep_with_next


def test_the_register_says_once_that_a_method_is_not_calculated(tmp_path):
    made = assessed(tmp_path, "id,element,material,fixings\nW1,wall_panel,rc,torn\n")
    register = Documents(made, tmp_path).text_of("//*[@id='register']")
    assert "an engineer has to design it" in register
    assert "only a scheme" not in register
    assert any("only a scheme" in str(warning) for warning in made.elements[0].warnings)
