"""Writing a file whole or not at all."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message

_BUFFER_BYTES = 1 << 18


@contextmanager
def write_atomically(path: Path, protect: Path | None = None) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once the block ends without an error.

    `protect` is the survey, which is never written over. Missing folders are made.
    """
    ensure_writable(path, protect)
    # Not tempfile: its files are readable by their owner alone.
    draft = path.with_name(f".shoreup-{secrets.token_hex(6)}.tmp")
    try:
        with writing(path), synced(draft) as file:
            yield file
        with replacing(path):
            draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def synced(path: Path) -> Iterator[BinaryIO]:
    """A new file that is on the disk when the block ends."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb", _BUFFER_BYTES) as file:
        yield file
        file.flush()
        os.fsync(file.fileno())


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Turns the system's refusal into an error that names the place and the cause."""
    try:
        yield
    except OSError as error:
        cause = error.strerror or str(error)
        raise ShoreupError(message("files.cannot_write", file=str(path), cause=cause)) from error


@contextmanager
def replacing(path: Path) -> Iterator[None]:
    with writing(path):
        try:
            yield
        except PermissionError as error:
            raise ShoreupError(message("files.locked", file=str(path))) from error


def ensure_writable(path: Path, protect: Path | None = None) -> None:
    """Refuse the survey itself, and a file that an office program holds open."""
    with replacing(path):
        if not path.exists():
            return
        if protect is not None and protect.exists() and path.samefile(protect):
            raise ShoreupError(message("files.is_survey", file=str(path)))
        for owner in _owner_files(path):
            if owner.exists():
                raise ShoreupError(message("files.open", file=str(path), owner=owner.name))
        # Windows refuses this for a file that is open elsewhere. Nothing is changed by it.
        path.open("r+b").close()


def _owner_files(path: Path) -> list[Path]:
    """The marks that Excel, LibreOffice and Word leave beside a file while it is open."""
    names = [f"~${path.name}", f".~lock.{path.name}#"]
    if path.suffix == ".docx":
        # Word drops up to two letters from the front of a name longer than six.
        names.append(f"~${path.name[min(2, max(0, len(path.stem) - 6)) :]}")
    return [path.with_name(name) for name in names]
