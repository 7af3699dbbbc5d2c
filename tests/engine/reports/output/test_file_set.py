"""A folder holds all of the old set or all of the new, whatever cuts a run short."""

import io
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.reports.output import folder_lock
from shoreup.engine.reports.output.file_set import file_set
from shoreup.engine.reports.publication import Publication
from tests.engine.reports.builders import element, outcome

NAMES = ("report.html", "report.docx", "result.json")


def publish(folder, text, meanwhile=lambda: None):
    with file_set(folder, None, ()) as files:
        for name in NAMES:
            with files.draft(name) as file:
                file.write(text.encode())
            meanwhile()


def held(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


@pytest.fixture
def folder(tmp_path):
    publish(tmp_path / "out", "old")
    return tmp_path / "out"


def at_move(monkeypatch, number, act):
    """Act once, just before that rename. One marks the drafts ready, and six swap the files."""
    moves, replace = iter(range(100)), Path.replace

    def counted(source, target):
        if next(moves) == number:
            act()
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", counted)


def test_an_interrupt_in_drafting_leaves_the_old_set_and_nothing_else(folder):
    with pytest.raises(KeyboardInterrupt):
        publish(folder, "new", lambda: signal.raise_signal(signal.SIGINT))
    assert held(folder) == dict.fromkeys(NAMES, "old")


@pytest.mark.parametrize("move", range(1, 7))
def test_a_file_that_will_not_move_brings_the_old_set_back(folder, monkeypatch, move):
    def refuse():
        raise PermissionError(13, "Access is denied")

    at_move(monkeypatch, move, refuse)
    with pytest.raises(ShoreupError, match="open in Word or Excel"):
        publish(folder, "new")
    assert held(folder) == dict.fromkeys(NAMES, "old")


@pytest.mark.parametrize("move", range(1, 7))
def test_an_interrupt_waits_for_the_end_of_the_swap(folder, monkeypatch, move):
    at_move(monkeypatch, move, lambda: signal.raise_signal(signal.SIGINT))
    with pytest.raises(KeyboardInterrupt):
        publish(folder, "new")
    assert held(folder) == dict.fromkeys(NAMES, "new")
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_the_next_run_completes_a_swap_that_was_killed_and_clears_stale_drafts(folder):
    for name in NAMES:
        (folder / name).unlink()
    (folder / NAMES[0]).write_text("new")
    (folder / ".shoreup-draft/ready").mkdir(parents=True)
    for name in NAMES[1:]:
        (folder / ".shoreup-draft/ready" / name).write_text("new")
    (folder / ".shoreup-0123456789ab.tmp").touch()
    (folder / ".shoreup-lock").touch()
    with file_set(folder, None, ()):
        pass
    assert held(folder) == dict.fromkeys(NAMES, "new")


def test_runs_at_once_leave_one_whole_set(folder):
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda text: publish(folder, text), "abc"))
    assert held(folder) in [dict.fromkeys(NAMES, text) for text in "abc"]


def test_a_run_that_cannot_get_the_folder_says_so(folder, monkeypatch):
    monkeypatch.setattr(folder_lock, "PATIENCE_SECONDS", 0)
    with folder_lock.locked(folder), pytest.raises(ShoreupError, match="Another run"):
        publish(folder, "new")
    assert held(folder) == dict.fromkeys(NAMES, "old")


def test_the_printed_json_is_never_that_of_a_later_run(tmp_path):
    first, printed = Publication(outcome([element("FIRST")]), "en"), io.BytesIO()
    written = first.write(tmp_path, ["json"])
    Publication(outcome([element("SECOND")]), "en").write(tmp_path, ["json"])
    first.json_to(printed, written)
    assert b"FIRST" in printed.getvalue()


@pytest.mark.skipif(sys.platform == "win32", reason="it has no limit on a file's size")
@pytest.mark.parametrize("kind", ["xlsx", "docx"])
def test_a_full_disk_gets_one_line_with_the_place_and_the_cause(folder, kind):
    import resource

    survey = folder.parent / "survey.csv"
    survey.write_text("id,element,material,crack_mm\nB1,beam,rc,0.1\n")
    done = subprocess.run(
        [
            sys.executable,
            "-B",
            "-m",
            "shoreup",
            "assess",
            survey,
            "--out",
            folder,
            "--format",
            kind,
        ],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 2
    assert done.stderr == f"Error: {folder}/report.{kind} cannot be written: File too large.\n"
    assert held(folder) == dict.fromkeys(NAMES, "old")
