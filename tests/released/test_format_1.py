"""Files written for format 1 must open whole in every later release."""

import json
from pathlib import Path

from click.testing import CliRunner

import shoreup
from shoreup.cli import main

FOLDER = Path(__file__).parent / "format_1"


def test_survey_project_and_rules():
    result = shoreup.assess(FOLDER / "survey.csv", FOLDER / "project.yaml", rules=FOLDER / "rules")
    column, beam = result["elements"]
    assert result["problems"] == []
    assert "firm.column_crack" in {reason["rule"] for reason in column["trace"]}
    assert (column["degree"], beam["degree"], beam["element"]) == ("moderate", "moderate", "beam")
    assert "deflection" in beam["survey"]["rows"][0]["findings"]
    assert beam["design"]["parameters"]["concrete"] == "B30"
    assert beam["design"]["parameters"]["gamma_added"] == 0.75
    assert {step["days"] for step in result["plan"] if step["kind"] == "cure"} == {10}
    assert [group["count"] for group in result["building"]["groups"]] == [20, 10]


def test_case():
    done = CliRunner().invoke(main, ["calc", str(FOLDER / "case.yaml"), "--json"])
    result = json.loads(done.stdout_bytes)
    assert result["passes"] is True
    assert result["elements"][0]["design"]["parameters"]["bars"] == "4d18"


def test_a_case_that_repeats_a_corrected_figure_opens_and_shows_the_correction():
    done = CliRunner().invoke(main, ["calc", str(FOLDER / "case_with_results.yaml"), "--json"])
    result = json.loads(done.stdout_bytes)
    design = result["elements"][0]["design"]
    assert (done.exit_code, result["passes"]) == (0, False)
    assert [check["id"] for check in design["checks"] if not check["passes"]] == [
        "given_pull_in_mm"
    ]
    assert "pull_in_mm is given as 10" in design["text"]
