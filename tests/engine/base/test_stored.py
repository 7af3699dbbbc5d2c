import os
import sys

import pytest

from shoreup.engine.base import stored as store

posix = pytest.mark.skipif(sys.platform == "win32", reason="rights are inherited there")


class Runs:
    """Each call is a new run of a package with one table."""

    def __init__(self, root):
        self.table, self.made = root / "package" / "table.yaml", 0
        self.beside, self.own = root / "package" / "__pycache__", root / "cache"
        self.table.parent.mkdir()
        self.table.write_text("one")

    def __call__(self, prefix=""):
        store._state_of_package.cache_clear()
        return store.stored(self.make)(prefix)

    def make(self, prefix):
        self.made += 1
        return prefix + self.table.read_text()

    def entries(self):
        return sorted(self.beside.glob("*/*"))


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "PACKAGE", tmp_path / "package")
    monkeypatch.setattr(sys, "pycache_prefix", None)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    yield Runs(tmp_path)
    store._state_of_package.cache_clear()


def test_a_later_run_makes_only_what_has_other_arguments(run):
    assert [run(), run(), run("no "), run("no ")] == ["one", "one", "no one", "no one"]
    assert run.made == 2
    assert not run.own.exists()


def test_an_edit_of_the_package_is_seen(run):
    run()
    run.table.write_text("three")
    assert run() == "three"
    assert len(run.entries()) == 1


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda old: old[:-3], lambda old: old.replace(b"one", b"two")]
)
def test_a_damaged_entry_is_made_anew(run, damage):
    run()
    [entry] = run.entries()
    entry.write_bytes(damage(entry.read_bytes()))
    assert (run(), run(), run.made) == ("one", "one", 2)


def test_one_entry_cannot_stand_for_another(run):
    run(), run("no ")
    first, second = run.entries()
    second.write_bytes(first.read_bytes())
    assert (run(), run("no ")) == ("one", "no one")


@posix
@pytest.mark.parametrize("opened", [lambda entry: entry, lambda entry: entry.parent])
def test_what_others_can_write_is_not_loaded(run, opened):
    run()
    opened(run.entries()[0]).chmod(0o777)
    assert (run(), run.made) == ("one", 2)


@posix
def test_what_another_user_owns_is_not_loaded(run):
    if os.geteuid():
        pytest.skip("only root can give a file away")
    run()
    os.chown(run.entries()[0], 12345, -1)
    assert (run(), run.made) == ("one", 2)


def test_a_package_that_cannot_be_written_to_uses_the_users_cache(run):
    run.beside.touch()
    assert (run(), run(), run.made) == ("one", "one", 1)


def test_a_run_works_where_nothing_can_be_written(run):
    run.beside.touch()
    run.own.touch()
    assert (run(), run(), run.made) == ("one", "one", 2)
