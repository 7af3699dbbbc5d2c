"""One run at a time in a folder. The system releases the lock of a run that was killed."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message
from shoreup.engine.reports.output.files import writing

PATIENCE_SECONDS = 120.0
_PAUSE_SECONDS = 0.1


@contextmanager
def locked(folder: Path, *, wait: bool = True) -> Iterator[None]:
    path, deadline = folder / ".shoreup-lock", time.monotonic() + PATIENCE_SECONDS * wait
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
        while (descriptor := _acquire(path)) is None:
            if time.monotonic() >= deadline:
                raise ShoreupError(message("files.busy", folder=str(folder)))
            time.sleep(_PAUSE_SECONDS)
    try:
        yield
    finally:
        _release(path, descriptor)


if sys.platform == "win32":
    import msvcrt

    def _acquire(path: Path) -> int | None:
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT)
        try:
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        except PermissionError:
            os.close(descriptor)
            return None
        return descriptor

    def _release(path: Path, descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_UNLCK, 1)
        os.close(descriptor)
        # Windows refuses this while the next run has it open, and that run then removes it.
        with suppress(OSError):
            path.unlink()

else:
    import fcntl

    def _acquire(path: Path) -> int | None:
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            # The run before may have removed the file between our opening and our locking it.
            if os.path.samestat(os.fstat(descriptor), path.stat()):
                return descriptor
        except (BlockingIOError, FileNotFoundError):
            pass
        except OSError:
            # Some network drives have no locks, and must still get their documents.
            return descriptor
        os.close(descriptor)
        return None

    def _release(path: Path, descriptor: int) -> None:
        with suppress(OSError):
            path.unlink()
        os.close(descriptor)
