"""Nothing is lost: to a second tab, a killed server, Excel or a full disk."""

import errno
import shutil
import threading

import pytest
from openpyxl import load_workbook

import shoreup
from shoreup.examples import PROJECT, SURVEY
from shoreup.web.keeping import building
from shoreup.web.keeping.library import Library
from shoreup.web.keeping.names import safe_file_name, safe_name
from tests.web.visitor import word_register


class KilledError(BaseException):
    pass


def edit_in_excel(tab, was, now):
    workbook = load_workbook(tab.folder / "survey.xlsx")
    next(cell for cell in workbook.worksheets[0][2] if cell.value == was).value = now
    workbook.save(tab.folder / "survey.xlsx")


def test_a_typed_survey_keeps_its_result_and_its_original(start):
    tab = start.do("upload", {path.name: path.read_bytes() for path in (SURVEY, PROJECT)})
    direct = shoreup.assess(SURVEY, PROJECT)["elements"]
    kept = list(tab.by_command().values())
    for key in ("id", "degree", "category", "category_at_worst", "methods", "design"):
        assert [one[key] for one in kept] == [one[key] for one in direct]
    marks = tab.get("?order=register").marks
    shown = {mark: tab.category(row) for row, mark in enumerate(marks, 1)}
    assert shown == {one["id"]: one["category"] for one in kept}
    assert (tab.folder / "originals" / SURVEY.name).read_bytes() == SURVEY.read_bytes()


def test_a_stale_tab_overwrites_nothing(tab):
    second = tab.get("?row=1").another()
    tab.set(1, "crack_mm", "3")
    for action in ("undo", "remove"):
        second.revision = "0"
        assert second.do(action, row=1).status == 409
    assert "another tab" in second.text("refusal")
    second.revision = "0"
    assert "You typed: my words" in second.set(1, "notes", "my words").text("refusal")
    assert second.value("crack_mm") == "3"
    assert second.set(1, "location", "В/1").status == 200


def test_a_restart_keeps_the_changes_and_their_undoing(tab):
    tab = tab.set(1, "crack_mm", "3").restarted()
    assert (tab.category(1), tab.text("notices")) == ("emergency", "This page needs JavaScript.")
    assert tab.do("undo").category(1) == "serviceable"


def test_a_long_survey_is_caught_up_after_a_kill(tab, monkeypatch):
    with monkeypatch.context() as killed:
        killed.setattr(building, "_ROWS_WRITTEN_AT_ONCE", 0)
        killed.setattr(threading.Timer, "start", lambda _: None)
        assert tab.set(1, "crack_mm", "3").category(1) == "emergency"
    assert tab.by_command()["Б1"]["category"] == "serviceable"
    Library(tab.root).catch_up()
    assert tab.by_command()["Б1"]["category"] == "emergency"


def test_a_long_surveys_workbook_follows_the_last_of_several_changes(tab, monkeypatch):
    monkeypatch.setattr(building, "_ROWS_WRITTEN_AT_ONCE", 0)
    monkeypatch.setattr(building, "_DELAY_SECONDS", 0)
    tab.set(1, "crack_mm", "3").do("remove", row=2)
    for thread in threading.enumerate():
        if isinstance(thread, threading.Timer):
            thread.join()
    elements = tab.by_command()
    assert (list(elements), elements["Б1"]["category"]) == (["Б1", "Пр1"], "emergency")


@pytest.mark.parametrize("writes", [1, 2, 3, 4])
def test_a_kill_between_any_two_writes_leaves_one_whole_state(tab, monkeypatch, writes):
    opened, done, replace = tab.library.building("цех"), [], building.Path.replace

    def dying(draft, path):
        done.append(replace(draft, path))
        if len(done) == writes:
            raise KilledError

    with monkeypatch.context() as killed, pytest.raises(KilledError):
        killed.setattr(building.Path, "replace", dying)
        opened.change(0, lambda state: state.after(building.Change(rows={1: None})))
    tab = tab.restarted()
    assert (tab.revision, list(tab.by_command())) == ("1", ["П1", "Пр1"])


def test_a_change_that_cannot_be_stored_is_not_acknowledged(tab, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    assert (tab.set(1, "crack_mm", "3").status, tab.category(1)) == (422, "serviceable")
    assert "No space left" in tab.text("refusal")


def test_an_edit_made_in_excel_is_taken_and_can_be_undone(tab):
    edit_in_excel(tab, 0.1, 3)
    assert tab.set(1, "location", "В/1").status == 409
    assert tab.category(1) == "emergency"
    assert tab.do("undo").by_command()["Б1"]["category"] == "serviceable"
    assert (tab.folder / "originals" / "survey-edited.xlsx").exists()


def test_rows_wait_while_excel_has_the_workbook_open(tab):
    (tab.folder / "~$survey.xlsx").touch()
    assert tab.set(1, "crack_mm", "3").status == 422
    assert "is open in" in tab.text("refusal")


def test_a_spoilt_project_file_is_left_to_be_mended(tab):
    (path := tab.folder / "project.yaml").write_text("storeys: [", encoding="utf-8")
    assert "project-edited.yaml" in tab.step("check").text("notices")
    assert path.read_text(encoding="utf-8") == "storeys: ["
    path.write_text("storeys: 3  # mine", encoding="utf-8")
    assert tab.step("details").value("storeys") == "3"
    assert path.read_text(encoding="utf-8") == "storeys: 3  # mine"


@pytest.mark.parametrize("spoil", [shutil.rmtree, lambda own: (own / "state.json").write_text("{")])
def test_the_two_files_alone_are_enough(tab, spoil):
    spoil(tab.set(1, "crack_mm", "3").folder / ".page")
    assert tab.restarted().category(1) == "emergency"


def test_the_same_register_twice_makes_two_buildings(tab):
    tab.set(1, "crack_mm", "3")
    assert tab.get("/").do("upload", {"цех.docx": word_register()}).folder.name == "цех-2"
    assert tab.get("/buildings/цех/check").category(1) == "emergency"


def test_names_suit_every_system():
    assert [safe_name(name, "x") for name in ("..", "a/b:c", "NUL", " .git ")] == [
        "x",
        "a b c",
        "_NUL",
        "git",
    ]
    assert safe_file_name("..\\..\\Відомість №2.docx") == "Відомість №2.docx"
