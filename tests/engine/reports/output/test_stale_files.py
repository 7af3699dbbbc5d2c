"""A folder that holds the files of an earlier, larger run."""

import pytest
from click.testing import CliRunner

import shoreup
from shoreup.cli import main
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.reports.word import volumes
from tests.engine.reports.builders import element, outcome
from tests.engine.reports.readers import write_documents

SMALL = outcome([element("B1")])
DRAWING = "drawings/sheet-1-1-section.svg"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(volumes, "VOLUME_BYTES", 30_000)
        write_documents(outcome(), tmp_path / "out", "en", ["docx", "svg"])
    assert {"report-2.docx", DRAWING} <= set(content(tmp_path / "out"))
    (tmp_path / "survey.csv").write_text("id,element,material,crack_mm\nB1,beam,rc,0.1\n")
    return tmp_path / "out"


def content(folder):
    files = (path for path in folder.rglob("[!.]*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def assess(folder, *options):
    arguments = ["assess", str(folder.parent / "survey.csv"), "--out", str(folder), *options]
    done = CliRunner().invoke(main, arguments)
    assert done.exit_code == 0
    return done.stderr.replace("\\", "/")


@pytest.mark.parametrize("held", ["report-2.docx", DRAWING])
def test_any_open_file_stops_the_set_before_one_is_replaced(folder, monkeypatch, held):
    monkeypatch.setattr(volumes, "VOLUME_BYTES", 30_000)
    (folder / held).with_name(f".~lock.{(folder / held).name}#").touch()
    before = content(folder)
    with pytest.raises(ShoreupError, match="is open in Word"):
        write_documents(outcome(), folder, "uk", ["html", "docx", "xlsx", "svg"])
    assert content(folder) == before


def test_untouched_volumes_and_drawings_are_removed(folder):
    written = write_documents(SMALL, folder, "en", ["docx", "svg"])
    assert {folder / name for name in content(folder)} == set(written)
    assert not {"report-2.docx", DRAWING} & set(content(folder))


def test_edited_and_foreign_files_are_kept_and_named(folder):
    for name in ("report-2.docx", DRAWING):
        (folder / name).write_bytes((folder / name).read_bytes() + b" ")
    (folder / "report-99.docx").write_bytes((folder / "report.docx").read_bytes())
    (folder / "drawings/mine.svg").write_text("<svg/>")
    before = content(folder)
    warning = assess(folder, "--format", "docx,svg")
    for name in ("report-2.docx", DRAWING, "report-99.docx", "drawings/mine.svg"):
        assert content(folder)[name] == before[name]
        assert name in warning
    assert "report.docx" not in warning


@pytest.mark.parametrize("record", [None, b"\xff{", b"[1]"])
def test_nothing_is_removed_without_a_readable_record(folder, record):
    (folder / ".shoreup-written.json").unlink()
    if record:
        (folder / ".shoreup-written.json").write_bytes(record)
    assert "report-2.docx" in assess(folder)
    assert (folder / "report-2.docx").exists()


def test_an_open_volume_is_kept_until_it_is_closed(folder):
    (folder / "~$port-2.docx").touch()
    assert "report-2.docx" in assess(folder)
    (folder / "~$port-2.docx").unlink()
    assert "report-2.docx" not in assess(folder)
    assert not (folder / "report-2.docx").exists()


def test_formats_that_were_not_asked_for_are_kept_and_named(folder, caplog):
    before = content(folder)
    shoreup.assess(folder.parent / "survey.csv").write(folder, "html")
    assert before.items() <= content(folder).items()
    assert "report.docx, report-2.docx" in caplog.text
    assert assess(folder, "--format", "html,docx,svg") == ""
