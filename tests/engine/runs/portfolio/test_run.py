import gc
import io
import os
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from urllib.parse import unquote

import docx
import pytest
from openpyxl import load_workbook

from shoreup.engine.model.outcome import Outcome
from shoreup.engine.runs.portfolio import building, local, records
from shoreup.engine.runs.portfolio.building import Assessed, BuildingJob, Settings, Summary
from shoreup.engine.runs.portfolio.discovery import Source
from shoreup.engine.runs.portfolio.run import assess_portfolio
from tests.phones import jpeg
from tests.towns import CRACKED, SOUND, UNREAD, WITH_PHOTO, crushed, lay_out, portfolio, ranking

SETTINGS = Settings("en", ("json",))


@pytest.fixture
def in_process(monkeypatch):
    """Spares the start of a worker."""
    monkeypatch.setattr(local, "worker_pool", lambda _: ThreadPoolExecutor(1))


def letter():
    document, content = docx.Document(), io.BytesIO()
    document.add_paragraph("We enclose the survey.")
    document.save(content)
    return content.getvalue()


def test_a_town_from_start_to_finish(tmp_path):
    odd = "<b>буд. 5 #1 100%/survey.csv"
    files = {"a/survey.csv": SOUND, odd: crushed(1), "c.csv": crushed(3), "d.csv": UNREAD}
    files |= {"e.xlsx": b"PK\x03\x04 cut short", "a/project.yaml": "name: '=1+1 <i>'"}
    town, out = lay_out(tmp_path, files), tmp_path / "out"
    code, result = ranking(town, "--out", out, "--format", "html", "--jobs", 2)
    assert code == 1
    assert [(b["file"], b["collapse_risks"], b["urgency"]) for b in result["buildings"]] == [
        ("c.csv", 3, "collapse"),
        (odd, 1, "collapse"),
        ("e.xlsx", None, "failed"),
        ("d.csv", 0, "doubt"),
        ("a/survey.csv", 0, "not_urgent"),
    ]
    assert [b["file"] for b in result["buildings"] if b["error"]] == ["e.xlsx"]
    page = (out / "portfolio.html").read_text(encoding="utf-8")
    assert "<b>" not in page and "=1+1 &lt;i&gt;" in page
    sheet = load_workbook(out / "portfolio.xlsx").worksheets[0]
    assert (sheet["C6"].value, sheet["C6"].data_type) == ("=1+1 <i>", "s")
    in_sheet = [cell.hyperlink.target for cell in sheet["B"] if cell.hyperlink]
    for links in (re.findall(r'<a href="([^#"]+)"', page), in_sheet):
        assert len(set(links)) == 4
        assert all((out / unquote(link).replace("\\", "/")).is_file() for link in links)
    assert ranking(town, "--out", out, "--format", "html", "--jobs", 1) == (code, result)


@pytest.mark.parametrize("language", ["uk", "ru"])
def test_the_terminal_in_each_language(tmp_path, in_process, language):
    town = lay_out(tmp_path / "town", {"a.csv": crushed(2), "b.csv": SOUND, "plan.dwg": ""})
    run = portfolio(town, "--out", tmp_path, "--lang", language, "--format", "json")
    assert run.exit_code == 0
    assert re.search(
        r"1\. a\.csv – (Загроза обвалення або життю|Угроза обрушения или жизни): 2", run.stdout
    )
    assert "plan.dwg" in run.stdout


def test_a_refused_row_is_never_safe(tmp_path, in_process):
    code, result = ranking(lay_out(tmp_path, {"a.csv": SOUND + "B2,beam,rc,ageing,wide,,,,,\n"}))
    assert (code, result["buildings"][0]["urgency"]) == (1, "doubt")


def test_a_letter_is_no_building_unless_it_is_all_that_there_is(tmp_path, in_process):
    files = {"a/s.csv": SOUND, "a/letter.docx": letter(), "b/letter.docx": letter()}
    _, result = ranking(lay_out(tmp_path, files | {"readme.txt": "Surveys of March", "x.yaml": ""}))
    assert [(b["file"], bool(b["error"])) for b in result["buildings"]] == [
        ("b/letter.docx", True),
        ("a/s.csv", False),
    ]
    assert [one["file"] for one in result["passed_over"]] == [
        "a/letter.docx",
        "readme.txt",
        "x.yaml",
    ]


def test_currencies_are_kept_apart(tmp_path, in_process):
    files = {f"{name}.csv": CRACKED for name in "abcd"}
    for name, rate, currency in (("a", 40, "UAH"), ("b", 50, "UAH"), ("c", 2, "EUR")):
        files[f"{name}.yaml"] = f"currency: {currency}\nrates: {{crack_injection: {{m: {rate}}}}}"
    _, result = ranking(lay_out(tmp_path, files))
    # 10 m in each. The fourth building has no rate, so neither total is the whole.
    assert result["totals"] == [
        {"amount": 20, "currency": "EUR", "partial": True},
        {"amount": 900, "currency": "UAH", "partial": True},
    ]
    assert sum(line["quantity"] for line in result["bill"] if line["unit"] == "m") == 40


def test_a_rerun_does_only_what_has_changed(tmp_path, in_process, monkeypatch):
    town = lay_out(tmp_path / "town", {"a.csv": SOUND, "b/s.csv": WITH_PHOTO, "c.csv": SOUND})
    out, settings = tmp_path / "out", SETTINGS

    def redone():
        return 3 - assess_portfolio(town, out, settings).unchanged

    assert (redone(), redone()) == (3, 0)
    for change in (
        {"a.csv": CRACKED},
        {"a.yaml": "name: A"},
        {"a.yaml": "name: B"},
        {"b/shots/1.jpg": jpeg()},
        {"b/shots/1.jpg": jpeg("red") + b" "},
        {f"../out/shoreup-reports/c.csv/{records.RECORD}": "{"},
    ):
        lay_out(town, change)
        assert (redone(), redone()) == (1, 0), change
    (out / "shoreup-reports/c.csv/result.json").unlink()
    assert redone() == 1
    settings = replace(settings, sizing=False)
    assert redone() == 3
    monkeypatch.setattr(records, "program", lambda: "another")
    assert redone() == 3


def test_no_full_result_outlives_its_building(tmp_path, in_process):
    town = lay_out(tmp_path / "town", {f"kept-{count}.csv": crushed(count) for count in (1, 2)})
    found = assess_portfolio(town, tmp_path / "out", replace(SETTINGS, formats=("json", "html")))
    gc.collect()
    alive = [one.provenance.survey for one in gc.get_objects() if type(one) is Outcome]
    assert len(found.buildings) == 2
    assert not any(name.startswith("kept-") for name in alive)


def test_changed_rules_are_another_run(tmp_path):
    lay_out(tmp_path, {"a.csv": SOUND, "rules/r.yaml": "rules: []"})
    job = BuildingJob(Source("a.csv", tmp_path / "a.csv", None), tmp_path / "out")
    settings, done = replace(SETTINGS, rules=tmp_path / "rules"), Assessed(Summary("a.csv"))
    first = records.Records(settings)
    assert first.recall(job) is None
    first.keep(job, done)
    assert records.Records(settings).recall(job) == done
    lay_out(tmp_path, {"rules/r.yaml": "rules: [] # edited"})
    assert records.Records(settings).recall(job) is None


def test_the_report_of_a_survey_that_has_broken_is_disowned(tmp_path, in_process):
    town, out = lay_out(tmp_path / "town", {"a.csv": SOUND}), tmp_path / "out"
    assess_portfolio(town, out, SETTINGS)
    again = assess_portfolio(lay_out(town, {"a.csv": "nothing"}), out, SETTINGS)
    assert (again.buildings[0].report, again.outdated) == (None, ["shoreup-reports/a.csv"])


def test_a_report_that_is_open_in_word_hides_no_danger(tmp_path, in_process):
    town = lay_out(tmp_path / "town", {"a.csv": crushed(1)})
    lay_out(tmp_path / "shoreup-reports/a.csv", {"report.docx": "", "~$report.docx": ""})
    code, result = ranking(town, "--out", tmp_path)
    (one,) = result["buildings"]
    assert (code, one["collapse_risks"], one["urgency"]) == (1, 1, "collapse")
    assert "Close it" in one["error"]


def test_running_out_of_memory_is_one_buildings_error(tmp_path, in_process, monkeypatch):
    def read(path, project, real=building.read_survey):
        if path.name == "a.csv":
            raise MemoryError
        return real(path, project)

    monkeypatch.setattr(building, "read_survey", read)
    _, result = ranking(lay_out(tmp_path, {"a.csv": SOUND, "b.csv": SOUND}))
    assert ["memory" in (one["error"] or "") for one in result["buildings"]] == [True, False]


def test_a_file_that_kills_its_worker_takes_no_other_with_it():
    def work(job, _):
        if job.source.file == "1":
            os._exit(9)
        return Assessed(Summary(job.source.file))

    jobs = (BuildingJob(Source(str(number), Path(), None), None) for number in range(5))
    results = [
        (r.summary.file, bool(r.summary.error))
        for _, r in local.run_locally(jobs, SETTINGS, 1, work)
    ]
    assert sorted(results) == [(str(number), number == 1) for number in range(5)]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ((), "holds no survey"),
        (("--norm", "none_such"), "none_such"),
        (("--project", "x"), "no such"),
    ],
)
def test_nothing_can_be_done(tmp_path, options, words):
    run = portfolio(tmp_path, "--json", *options)
    assert (run.exit_code, words in run.stderr) == (2, True)


def test_war_damage_and_a_surveyors_own_emergency_are_not_passed_as_sound(tmp_path, in_process):
    said = "id,element,material,crack_mm,category\nB1,beam,rc,0,emergency\n"
    files = {"said.csv": said}
    for percent in (40, 41, 81):
        files |= {f"{percent}.csv": SOUND, f"{percent}.yaml": f"war_damage_pct: {percent}"}
    found = assess_portfolio(lay_out(tmp_path, files), None, SETTINGS).buildings
    assert [(one.file, one.urgency, one.count("surveyors")) for one in found] == [
        ("said.csv", "emergency", 1),
        ("81.csv", "emergency", 0),
        ("41.csv", "open", 0),
        ("40.csv", "not_urgent", 0),
    ]
    assert "urgent demolition" in found[1].war_damage
