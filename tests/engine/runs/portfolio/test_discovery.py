import os

import pytest
from click.testing import CliRunner

import shoreup
from shoreup.cli import main
from shoreup.engine.runs.portfolio.discovery import discover
from tests.phones import as_csv
from tests.towns import CRACKED, SOUND, lay_out


def found_in(folder, *names, fallback=None, out=None):
    found = discover(lay_out(folder, dict.fromkeys(names, SOUND)), out, fallback)
    projects = {
        s.file: s.project and s.project.relative_to(folder).as_posix() for s in found.sources
    }
    return projects, {file: str(why) for file, why in found.passed_over}


def test_each_survey_takes_the_nearest_project_file_that_is_no_other_buildings(tmp_path):
    names = ("a.csv", "A.yaml", "b.csv", "project.yaml", "c/s.csv", "d/project.yml", "d/in/s.csv")
    projects, _ = found_in(tmp_path, *names, fallback=tmp_path / "town.yaml")
    assert projects == {
        "a.csv": "A.yaml",
        "b.csv": "project.yaml",
        "c/s.csv": "town.yaml",
        "d/in/s.csv": "d/project.yml",
    }


def test_every_other_file_is_listed(tmp_path):
    others = ("~$a.xlsx", ".~lock.a.csv#", "._a.csv", "Thumbs.db", "plan.dwg")
    projects, passed = found_in(tmp_path, "a.csv", *others, ".git/b.csv", "p/1.jpg", "p/2.JPG")
    assert list(projects) == ["a.csv"]
    assert passed.keys() == {*others, ".git", "p"}
    assert ": 2." in passed["p"]


def test_our_reports_are_known_by_content_and_not_by_name(tmp_path):
    lay_out(tmp_path, {"a.csv": SOUND})
    shoreup.assess(tmp_path / "a.csv").write(tmp_path)
    (tmp_path / "report.docx").rename(tmp_path / "Звіт.docx")
    projects, passed = found_in(tmp_path, "b/report.xlsx", "Звіт.pdf")
    assert list(projects) == ["a.csv", "b/report.xlsx"]
    assert passed.keys() == {
        "Звіт.docx",
        "Звіт.pdf",
        "report.xlsx",
        "report.html",
        "result.json",
    }


@pytest.mark.parametrize("reading", ["a-reading.xlsx", "corrected.xlsx"])
def test_a_reading_replaces_its_register_until_the_register_changes(tmp_path, reading):
    lay_out(tmp_path, {"a.csv": CRACKED})
    CliRunner().invoke(main, ["read", str(tmp_path / "a.csv"), "--out", str(tmp_path / reading)])
    projects, passed = found_in(tmp_path, "b.csv", "a.yaml")
    assert projects == {reading: "a.yaml", "b.csv": None}
    assert reading in passed["a.csv"]
    projects, _ = found_in(tmp_path, "a.csv")
    assert projects.keys() == {"a.csv", "b.csv", reading}


def test_namesakes_are_both_assessed_and_say_so(tmp_path):
    lay_out(tmp_path, dict.fromkeys(("a.csv", "a.tsv", "b.csv"), SOUND))
    assert [len(one.notes) for one in discover(tmp_path, None, None).sources] == [1, 1, 0]


def test_a_phone_forms_tables_are_one_building(tmp_path):
    tables = {
        "f.csv": as_csv([{"SubmissionDate": "x", "id": "C1", "KEY": "u"}]),
        "f-defect.csv": as_csv([{"crack_mm": "1", "PARENT_KEY": "u", "KEY": "u/1"}]),
    }
    projects, passed = found_in(lay_out(tmp_path, tables), "f-2.csv")
    assert (list(projects), list(passed)) == (["f-2.csv", "f.csv"], ["f-defect.csv"])


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs links and pipes")
def test_a_loop_of_links_and_a_pipe_do_not_hang(tmp_path):
    (tmp_path / "loop").symlink_to(tmp_path)
    os.mkfifo(tmp_path / "pipe.csv")
    projects, passed = found_in(tmp_path, "a.csv")
    assert (list(projects), passed.keys()) == (["a.csv"], {"loop", "pipe.csv"})
