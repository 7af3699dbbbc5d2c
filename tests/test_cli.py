import json
import shutil
import subprocess
import sys
import zipfile
from unittest.mock import Mock

import pytest
from click.testing import CliRunner

import shoreup
from shoreup.cli import main
from shoreup.engine.reports.result_json import result_json
from shoreup.examples import CASE, PROJECT, SURVEY

HEADER = "id,element,material,crack_mm,buckled_bars\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SHOREUP_DEBUG", "1")
    return tmp_path


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def survey(folder, rows):
    path = folder / "survey.csv"
    path.write_text(HEADER + rows, encoding="utf-8")
    return path


def test_demo_writes_the_set_and_its_inputs(folder):
    done = run("demo", "--out", "out")
    assert done.exit_code == 0
    written = {path.name for path in (folder / "out").iterdir()}
    assert written == {
        "result.json",
        "report.html",
        "report.docx",
        "report.xlsx",
        "input",
        "register",
    }
    assert "1989" in done.stdout
    assert (folder / "out/input/survey.csv").read_bytes() == SURVEY.read_bytes()


def test_demo_leaves_an_edited_input_alone(folder):
    (folder / "out/input").mkdir(parents=True)
    (folder / "out/input/survey.csv").write_text("mine")
    run("demo", "--out", "out", "--format", "json")
    assert (folder / "out/input/survey.csv").read_text() == "mine"


def test_triage_puts_the_most_dangerous_first(folder):
    path = survey(folder, "L1,beam,rc,0.1,\nS1,beam,rc,6,\nD1,column,rc,,1\n")
    done = run("assess", path, "--format", "json,html")
    assert done.exit_code == 0
    assert done.stdout.index("D1") < done.stdout.index("S1") < done.stdout.index("L1")
    assert {p.name for p in (folder / "report").iterdir()} == {"result.json", "report.html"}


def test_triage_marks_a_load_that_could_not_be_checked(folder):
    (folder / "s.csv").write_text("id,element,material,crack_mm,m_knm\nB1,beam,rc,0,900\n")
    assert "no damage, LOAD NOT CHECKED" in run("assess", "s.csv", "--format", "json").stdout


def test_json_stands_alone_and_writes_nothing_without_out(folder):
    path = survey(folder, "Б-1,beam,rc,0.1,\n")
    done = run("assess", path, "--json", "--lang", "uk")
    assert json.loads(done.stdout_bytes)["elements"][0]["id"] == "Б-1"
    assert list(folder.iterdir()) == [path]
    done = run("assess", path, "--json", "--out", "out", "--format", "json")
    assert done.stdout_bytes == (folder / "out/result.json").read_bytes()


def test_a_refused_cell_exits_1_and_the_rest_is_assessed(folder):
    done = run("assess", survey(folder, "B1,beam,rc,wide,\nB2,beam,rc,6,\n"), "--json")
    result = json.loads(done.stdout_bytes)
    assert done.exit_code == 1
    assert [(p["file"], p["row"], p["column"]) for p in result["problems"]] == [
        ("survey.csv", 2, "crack_mm")
    ]
    assert [(e["degree"], e["incomplete"]) for e in result["elements"]] == [
        ("unknown", True),
        ("severe", False),
    ]


def test_triage_names_an_element_that_could_not_be_assessed(folder):
    done = run("assess", survey(folder, "B1,beam,rc,6,\nX9,gizmo,rc,6,\n"), "--format", "json")
    assert done.exit_code == 1
    assert "NOT ASSESSED, elements: 1. Among them: X9" in done.stdout


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["assess", "absent.csv"], "absent.csv"),
        (["assess", SURVEY, "--project", "absent.yaml"], "absent.yaml"),
        (["assess", SURVEY, "--rules", "absent"], "absent"),
        (["assess", SURVEY, "--format", "pdf"], "pdf"),
        (["explain", SURVEY, "C11"], "C1"),
        (["calc", "absent.yaml"], "absent.yaml"),
    ],
)
def test_nothing_done_exits_2_with_the_cause(folder, arguments, named):
    done = run(*arguments)
    assert (done.exit_code, done.stdout) == (2, "")
    assert named in done.stderr
    assert list(folder.iterdir()) == []


def test_the_survey_is_never_overwritten(folder):
    path = folder / "result.json"
    text = '[{"id": "B1", "element": "beam", "material": "rc", "crack_mm": 1}]'
    path.write_text(text)
    assert run("assess", path, "--out", folder).exit_code == 2
    assert path.read_text() == text


def test_a_fault_in_the_program_is_not_a_traceback(monkeypatch):
    monkeypatch.delenv("SHOREUP_DEBUG")
    monkeypatch.setattr("shoreup.engine.runs.survey.assess_survey", lambda *_: 1 / 0)
    done = run("assess", SURVEY)
    assert done.exit_code == 2
    assert "fault in shoreup itself" in done.stderr


def test_explain_gives_value_threshold_clause_and_size():
    text = run("explain", SURVEY, "R1", "--project", PROJECT).stdout
    reason = next(line for line in text.splitlines() if "20 %" in line and "NIISK" in line)
    assert "30" in reason
    for part in ("R1, beam: moderate", "overlay_tension", "residual", "Governing check", "Stage"):
        assert part in text


@pytest.mark.parametrize("language", ["uk", "ru"])
@pytest.mark.parametrize("command", [["explain", SURVEY, "C3"], ["calc", CASE]])
def test_output_is_translated(command, language):
    text = run(*command, "--lang", language).stdout
    assert not {"the", "of", "is", "table", "mm", "kN"} & set(text.split())


def test_explain_finds_a_mark_typed_in_the_other_alphabet():
    assert run("explain", SURVEY, "С1").stdout.startswith("C1, column")


def test_rules_lists_a_clean_base_and_finds_a_fault(folder):
    done = run("rules")
    assert done.exit_code == 0
    assert "NIISK table 2" in done.stdout
    (folder / "own").mkdir()
    (folder / "own/a.yaml").write_text(
        "stage: grade\nrules:\n"
        "  - {id: own.a, when: {crak: {gt: 1}}, then: {degree: severe}, source: firm}\n"
    )
    done = run("rules", "--rules", "own")
    assert done.exit_code == 1
    assert "crak" in done.stdout


def test_a_template_is_written(folder):
    assert run("template", "blank.xlsx", "--lang", "uk").exit_code == 0
    assert (folder / "blank.xlsx").read_bytes().startswith(b"PK")


def test_a_pipe_gets_utf8_under_a_narrow_code_page(folder, monkeypatch):
    shutil.copy(CASE, folder)
    monkeypatch.setenv("PYTHONIOENCODING", "cp1251")
    command = [sys.executable, "-m", "shoreup", "calc", "case.yaml", "--lang", "uk"]
    done = subprocess.run(command, capture_output=True, check=True)
    assert "Несуча здатність" in done.stdout.decode("utf-8")


def test_version():
    assert shoreup.__version__ in run("--version").stdout


@pytest.mark.parametrize(
    ("language", "why"),
    [
        ("en", "left out of the verdict: C2."),
        ("uk", "не враховано в оцінці будівлі: C2."),
        ("ru", "не учтено в оценке здания: C2."),
    ],
)
def test_every_output_says_that_the_verdict_lacks_a_row(folder, language, why):
    path = survey(folder, "C1,column,rc,0.1,\nC2,gizmo,rc,12,\n")
    (folder / "p.yaml").write_text("{storeys: 1, counts: {column: 2}}")
    assert why in run("assess", path, "--project", "p.yaml", "--lang", language).stdout
    for name in ("result.json", "report.html"):
        assert why in (folder / "report" / name).read_text(encoding="utf-8")
    for name in ("report.docx", "report.xlsx"):
        with zipfile.ZipFile(folder / "report" / name) as package:
            assert any(why.encode() in package.read(part) for part in package.namelist())


@pytest.mark.parametrize("formats", ["json", "html"])
def test_the_json_is_encoded_once(folder, monkeypatch, formats):
    encode = Mock(wraps=result_json)
    monkeypatch.setattr("shoreup.engine.reports.publication.result_json", encode)
    path = survey(folder, "B1,beam,rc,0.1,\n")
    (folder / "result.json").write_text("an earlier result")
    done = run("assess", path, "--json", "--out", ".", "--format", formats)
    assert json.loads(done.stdout_bytes)["elements"][0]["id"] == "B1"
    assert encode.call_count == 1
