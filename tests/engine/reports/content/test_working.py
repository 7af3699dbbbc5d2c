"""A short sheet holds all that is needed to redo it by hand."""

from dataclasses import replace

import pytest

from shoreup.engine.model.derived import Derived
from shoreup.engine.reports.content import working
from shoreup.engine.reports.content.lookups import designs
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.engine.reports.content.working import abridged
from shoreup.engine.runs.pipeline import Options
from shoreup.engine.runs.survey import assess_survey
from shoreup.engine.worksheet.sheet import Sheet
from shoreup.examples import PROJECT, SURVEY
from tests.engine.reports.builders import SECTION, element, outcome, overlay, said
from tests.engine.reports.readers import Documents


def two_faces(spacing=100):
    sheet = Sheet()
    sheet.given("N", 80, "", said("force"))
    for face, depth in (("top", 10), ("bottom", 20)):
        sheet.heading(said(face))
        sheet.given("h", depth, "", said(f"depth at the {face}"))
        sheet.solved("x", depth / 2, "", said(f"zone at the {face}"), "")
        sheet.step("r", "h - 2*x", "", said(f"balance at the {face}"), "")
        sheet.check(face, "N", "20*x", "", said(f"strength at the {face}"), "")
    sheet.heading(said("detailing"))
    sheet.given("s", spacing, "", said("spacing"))
    sheet.limit("spacing", "s", "200", "", said("widest spacing"), "")
    return replace(overlay(), sheet=tuple(sheet.lines), checks=sheet.checks)


def test_the_governing_check_keeps_its_own_inputs_and_the_proof_of_a_solved_value(monkeypatch):
    monkeypatch.setattr(working, "_MOST_STEPS_OF_ALL", 3)
    monkeypatch.setattr(working, "_MOST_STEPS", 3)
    shown = abridged(two_faces())
    assert [str(line.title) for line in shown.lines] == [
        "force",
        "top",
        "depth at the top",
        "zone at the top",
        "balance at the top",
        "strength at the top",
    ]
    assert ([str(line.title) for line in shown.strengths], shown.limits) == (
        ["strength at the bottom"],
        1,
    )


def test_a_limit_that_fails_is_never_left_out():
    shown = abridged(two_faces(spacing=300))
    assert (str(shown.lines[-1].title), shown.limits) == ("widest spacing", 0)


def test_an_input_that_changes_stands_after_the_steps_that_used_its_old_value():
    sheet = Sheet()
    for factor in (1, 0.7):
        sheet.given("k", factor, "", said("factor"))
        sheet.step("Q", "100*k", "", said("shear"), "")
    stages = working.working(sheet.lines, Phrasing("en")).stages
    assert [(len(stage.inputs), len(stage.steps)) for stage in stages] == [(1, 1), (1, 1)]


def test_every_number_on_a_short_sheet_of_the_demo_stands_above_its_use():
    result = assess_survey(SURVEY, PROJECT, Options(workers=1))
    calculated = [design for each in result.elements for design in designs(each) if design.sheet]
    assert calculated
    for design in calculated:
        known, lines = {}, abridged(design).lines
        for line in lines:
            assert {name: known.get(name) for name in line.numbers or ()} == pytest.approx(
                line.numbers or {}
            )
            known[line.symbol] = line.value
        assert design.utilisation in [line.value for line in lines if line.kind == "check"]


@pytest.mark.parametrize("design", [overlay(), None])
def test_what_was_derived_has_a_sheet_of_its_own_with_or_without_a_design(tmp_path, design):
    loads = Sheet()
    loads.given("q", 30, "kN/m", said("Load on a metre"))
    loads.step("M", "q*6**2/8", "kN·m", said("Moment in the span"), "statics")
    derived = Derived(lines=tuple(loads.lines), sketches=(SECTION,), assumptions=(said("Hinged."),))
    members = [element("B1", design=design, derived=derived), element("B2", design=design)]
    documents = Documents(outcome(members), tmp_path)
    sheet = documents.text_of("//*[@id='sheet-1']")
    assert "B2" not in sheet
    assert "135 kN·m" in sheet
    assert "Hinged." in sheet
    assert "Design moment" not in sheet
    titles = documents.page.xpath("//*[@id='sheets']//summary/h3/text()")
    assert [title.split(":")[0] for title in titles[1:]] == ["Sheet 2. B1, B2"] * bool(design)
