import os
import sys
from pathlib import Path

import pytest

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.reports.output.files import write_atomically
from tests.engine.reports.builders import outcome
from tests.engine.reports.readers import write_documents


def write(path, protect=None):
    with write_atomically(path, protect) as file:
        file.write(b"new")


def test_a_failure_halfway_keeps_the_old_file_and_leaves_nothing_else(tmp_path):
    path = tmp_path / "report.html"
    path.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), write_atomically(path, None) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert path.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [path]


def test_the_file_gets_the_permissions_of_any_other(tmp_path):
    write(tmp_path / "out" / "report.html")
    (tmp_path / "other").touch()
    assert (tmp_path / "out" / "report.html").stat().st_mode == (tmp_path / "other").stat().st_mode


def test_the_survey_is_known_under_another_name(tmp_path):
    survey = tmp_path / "survey.xlsx"
    survey.write_bytes(b"findings")
    os.link(survey, tmp_path / "report.xlsx")
    with pytest.raises(ShoreupError, match="survey itself"):
        write(tmp_path / "report.xlsx", survey)
    assert survey.read_bytes() == b"findings"


@pytest.mark.parametrize(
    ("name", "owner"),
    [
        ("report.xlsx", "~$report.xlsx"),
        ("report.docx", "~$report.docx"),
        ("report-2.docx", "~$port-2.docx"),
        ("report.docx", ".~lock.report.docx#"),
    ],
)
def test_an_open_file_is_known_by_its_owner_file(tmp_path, name, owner):
    (tmp_path / name).write_bytes(b"old")
    (tmp_path / owner).touch()
    with pytest.raises(ShoreupError, match="is open in Word"):
        write(tmp_path / name)
    assert (tmp_path / name).read_bytes() == b"old"


def test_a_file_that_windows_will_not_release_leaves_no_debris(tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(ShoreupError, match=r"report\.docx.*open in Word or Excel"):
        write(tmp_path / "report.docx")
    assert not list(tmp_path.iterdir())


@pytest.mark.skipif(sys.platform == "win32", reason="the wording of the cause differs")
def test_a_file_in_place_of_the_folder_is_explained(tmp_path):
    (tmp_path / "out").touch()
    with pytest.raises(ShoreupError, match="cannot be written"):
        write(tmp_path / "out" / "report.html")


def test_one_refused_file_stops_the_set_before_any_is_written(tmp_path):
    survey = tmp_path / "report.xlsx"
    survey.write_bytes(b"findings")
    with pytest.raises(ShoreupError):
        write_documents(outcome(survey_path=survey), tmp_path, "en", ["html", "docx", "xlsx"])
    assert list(tmp_path.iterdir()) == [survey]


def test_only_the_formats_asked_for_are_written(tmp_path):
    written = write_documents(outcome(), tmp_path, "en", ["xlsx"])
    assert written == list(tmp_path.iterdir()) == [tmp_path / "report.xlsx"]
