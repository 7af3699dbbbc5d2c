"""One building's folder.

A change is on the disk, in `.page/state.json`, before it is acknowledged. The workbook and the
project file follow from it: at once, or for a long survey in the next pause. A checksum of
each, recorded before the file is replaced, tells one that is behind from one edited elsewhere.
"""

import hashlib
import json
import threading
from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from contextlib import suppress
from functools import partial
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import Message, message
from shoreup.engine.base.workers import worker_pool
from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.output.files import ensure_writable, write_atomically, writing
from shoreup.engine.reports.workbooks.reading import reading_workbook
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.decoding import decode, read_bytes
from shoreup.web.keeping.attachments import ORIGINALS, keep
from shoreup.web.keeping.importing import read_register
from shoreup.web.keeping.state import PROJECT, SURVEY, Change, EditState, Row, parsed_project

PRIVATE = ".page"
STATE, _WRITTEN = f"{PRIVATE}/state.json", f"{PRIVATE}/written.json"
# A workbook takes about a millisecond a row.
_ROWS_WRITTEN_AT_ONCE = 100
_DELAY_SECONDS = 2.0
# For each file, the revision that it holds by its checksum.
_Written = dict[str, dict[str, int]]


class StaleError(ShoreupError):
    """The change was made to a revision that is no longer the latest."""


class KeptBuilding:
    def __init__(self, folder: Path, state: EditState | None = None) -> None:
        """With a state it is a new building."""
        self.folder = folder
        # What was found in the folder since the last change, and why a file is behind.
        self.notices: list[Message] = []
        self.fault: Message | None = None
        self._lock = threading.RLock()
        self._in_background = threading.Lock()
        self._timer: threading.Timer | None = None
        self._written: _Written = {SURVEY: {}, PROJECT: {}}
        self._seen: dict[str, tuple[tuple[int, ...], str]] = {}
        self._state = state or EditState()
        if state:
            self._commit(state)
            self.write_files()
        else:
            self._load()

    def current(self) -> EditState:
        with self._lock:
            self._take_outside_edits()
            if not self._timer and self._behind():
                self._follow()
            return self._state

    def change(self, revision: int, made: Callable[[EditState], EditState]) -> None:
        with self._lock:
            self._take_outside_edits()
            if revision != self._state.revision:
                raise StaleError(message("web.stale"))
            if (state := made(self._state)) is self._state:
                return
            if state.changed[SURVEY] == state.revision:
                # Saved from Excel later on, the workbook would take this change back.
                ensure_writable(self.folder / SURVEY)
            self._commit(state)
            self.notices.clear()
            self._follow()

    def write_files(self) -> None:
        """Returns once both are up to date."""
        while self._write_next():
            pass

    def close(self) -> None:
        if timer := self._timer:
            timer.cancel()
            self._catch_up(lambda: True)

    def _follow(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
        if len(self._state.rows) <= _ROWS_WRITTEN_AT_ONCE or SURVEY not in self._behind():
            self._catch_up(lambda: True)
        else:
            self._timer = threading.Timer(_DELAY_SECONDS, self._catch_up_in_a_pause)
            self._timer.daemon = True
            self._timer.start()

    def _catch_up_in_a_pause(self) -> None:
        """It gives way to a later change, whose answer it would slow."""
        own = threading.current_thread()
        with self._in_background:
            self._catch_up(lambda: self._timer is own)
        with self._lock:
            if self._timer is own:
                self._timer = None

    def _catch_up(self, is_wanted: Callable[[], bool]) -> None:
        try:
            # A folder that the user has moved or deleted is not made again.
            while is_wanted() and self.folder.is_dir() and self._write_next():
                pass
        except ShoreupError as error:
            self.fault = message("web.file_behind", why=error.reason)

    def _write_next(self) -> bool:
        """Whether a file was behind. The building is not locked while its workbook is made."""
        with self._lock:
            self._take_outside_edits()
            state, behind = self._state, self._behind()
        if not behind:
            self.fault = None
            return False
        name, is_in_pause = behind[0], threading.current_thread() is self._timer
        content = _workbook(state, apart=is_in_pause) if name == SURVEY else state.project.encode()
        with self._lock:
            self._take_outside_edits()
            if self._state.changed[name] == state.changed[name]:
                self._write(name, content)
        return True

    def _load(self) -> None:
        if not (path := self.folder / STATE).exists():
            return
        with writing(path):
            content = path.read_bytes()
        try:
            self._state = EditState.model_validate_json(content)
        except ValidationError:
            keep(self.folder / ORIGINALS, "state", ".json", content)
            self.notices.append(message("web.history_lost"))
            return
        try:
            record = (self.folder / _WRITTEN).read_bytes()
            self._written |= TypeAdapter(_Written).validate_json(record)
        except (OSError, ValidationError):
            pass  # Both files are then read as if they had been edited elsewhere.

    def _commit(self, state: EditState) -> None:
        with write_atomically(self.folder / STATE) as file:
            file.write(state.model_dump_json().encode())
        self._state = state

    def _checksum(self, name: str) -> str | None:
        path = self.folder / name
        if not path.is_file():
            return None
        status = path.stat()
        stamp = (status.st_ino, status.st_size, status.st_mtime_ns)
        if name not in self._seen or self._seen[name][0] != stamp:
            self._seen[name] = stamp, _digest(read_bytes(path, limits.FILE_BYTES))
        return self._seen[name][1]

    def _behind(self) -> list[str]:
        return [
            name
            for name in (PROJECT, SURVEY)
            if self._written[name].get(self._checksum(name) or "") != self._state.changed[name]
        ]

    def _write(self, name: str, content: bytes) -> None:
        new = {_digest(content): self._state.changed[name]}
        held = {one: at for one, at in self._written[name].items() if one == self._checksum(name)}
        with write_atomically(self.folder / name) as file:
            file.write(content)
            self._record(name, held | new)
        self._record(name, new)

    def _record(self, name: str, revisions: dict[str, int]) -> None:
        self._written[name] = revisions
        with write_atomically(self.folder / _WRITTEN) as file:
            file.write(json.dumps(self._written).encode())

    def _take_outside_edits(self) -> None:
        """Each becomes a change that can be undone. A copy keeps its layout and comments."""
        for name in (PROJECT, SURVEY):
            if (checksum := self._checksum(name)) is None or checksum in self._written[name]:
                continue
            path = self.folder / name
            content = read_bytes(path, limits.FILE_BYTES)
            copy = keep(self.folder / ORIGINALS, f"{path.stem}-edited", path.suffix, content)
            try:
                change = self._read_workbook() if name == SURVEY else _read_project(content)
            except ShoreupError as error:
                said = message("web.edit_refused", why=error.reason, copy=copy.name)
                self.notices.append(said)
                # It is left for its author to mend, unless it lacks a change made on the page.
                self._record(name, {checksum: max(self._written[name].values(), default=0)})
            else:
                self._commit(self._state.after(change))
                self.notices.append(message("web.edit_taken", file=name))
                self._record(name, {checksum: self._state.changed[name]})

    def _read_workbook(self) -> Change:
        state = self._state
        project = parsed_project(state.project)
        rows, remarks = read_register(
            self.folder / SURVEY, project, state.language, self.folder, {}
        )
        self.notices += (remark() for remark in remarks)
        gone: dict[int, Row | None] = dict.fromkeys(state.rows)
        return Change(rows=gone | dict(enumerate(rows, 1)))


def _read_project(content: bytes) -> Change:
    text = decode(content, PROJECT)
    parsed_project(text)
    return Change(project=text)


def _workbook(state: EditState, *, apart: bool) -> bytes:
    remarks = [Problem(None, None, remark(), "warning") for remark in state.remarks]
    make = partial(reading_workbook, list(state.rows.values()), state.language, {}, remarks)
    if apart:
        # Nobody waits for it, and in this process it would slow the answer to the next change.
        with suppress(BrokenExecutor, OSError), worker_pool(1) as pool:
            return pool.submit(make).result()
    return make()


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
