"""A set of files that is drafted whole, and then replaces the old set whole or not at all."""

import re
import shutil
import signal
import threading
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from shoreup.engine.reports.output import stale_files
from shoreup.engine.reports.output.files import ensure_writable, replacing, synced, writing
from shoreup.engine.reports.output.folder_lock import locked

_LONE_DRAFT = re.compile(r"\.shoreup-[0-9a-f]{12}\.tmp")
_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")


class FileSet:
    """Names are relative to the folder, with `/`. `protect` is the survey."""

    def __init__(self, folder: Path, protect: Path | None) -> None:
        self.folder, self._protect = folder, protect
        # Inside the folder, so that a draft moves into place by a rename.
        self.scratch = folder / ".shoreup-draft"
        self._new, self._ready, self._old = (self.scratch / n for n in ("new", "ready", "old"))
        self.drafts: dict[str, Path] = {}

    def check(self, name: str) -> None:
        ensure_writable(self.folder / name, self._protect)

    @contextmanager
    def draft(self, name: str) -> Iterator[BinaryIO]:
        self.check(name)
        self.drafts[name] = self._new / name
        with writing(self.folder / name), synced(self._new / name) as file:
            yield file

    def begin(self) -> None:
        with writing(self.folder):
            if self._ready.is_dir() and not self.scratch.is_symlink():
                # A run was killed outright in its swap. Its set is complete, so it goes in.
                files = (path for path in self._ready.rglob("*") if path.is_file())
                self._swap([path.relative_to(self._ready).as_posix() for path in files], ())
            self.discard()
            for path in self.folder.glob(".shoreup-*.tmp"):
                if _LONE_DRAFT.fullmatch(path.name):
                    path.unlink(missing_ok=True)
            self._new.mkdir(parents=True)

    def commit(self, formats: Collection[str]) -> None:
        surplus, record = stale_files.surplus(self.folder, self.drafts, formats)
        if record is not None:
            with self.draft(stale_files.RECORD) as file:
                file.write(record)
        # A file may have been opened while the others were drafted.
        for name in self.drafts:
            self.check(name)
        with writing(self.folder):
            self._new.replace(self._ready)
        self._swap(self.drafts, surplus)

    def discard(self) -> None:
        with _signals_deferred():
            shutil.rmtree(self.scratch, ignore_errors=True)

    def _swap(self, names: Collection[str], surplus: Collection[str]) -> None:
        """All the old files leave before a new one comes, so the two never lie side by side."""
        present = (name for name in (*names, *surplus) if (self.folder / name).is_file())
        moves = [(name, self.folder, self._old) for name in present]
        moves += [(name, self._ready, self.folder) for name in names]
        done = []
        with _signals_deferred():
            try:
                for name, source, target in moves:
                    with replacing(self.folder / name):
                        (target / name).parent.mkdir(parents=True, exist_ok=True)
                        (source / name).replace(target / name)
                    done.append((target / name, source / name))
            except BaseException:
                for source, target in reversed(done):
                    with suppress(OSError):
                        source.replace(target)
                raise


@contextmanager
def file_set(folder: Path, protect: Path | None, formats: Collection[str]) -> Iterator[FileSet]:
    """Surplus files of an earlier run in these `formats` go with the rest of its set."""
    with locked(folder):
        files = FileSet(folder, protect)
        try:
            files.begin()
            yield files
            files.commit(formats)
        finally:
            files.discard()


@contextmanager
def _signals_deferred() -> Iterator[None]:
    """Ctrl-C and `kill` take effect when the block has ended."""
    caught: list[int] = []
    handlers = {}
    # Only the main thread may set handlers, and no other is interrupted by them.
    if threading.current_thread() is threading.main_thread():
        for number in (getattr(signal, name) for name in _SIGNALS if hasattr(signal, name)):
            if signal.getsignal(number) is not None:
                handlers[number] = signal.signal(number, lambda got, _: caught.append(got))
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for number in caught[:1]:
            signal.raise_signal(number)
