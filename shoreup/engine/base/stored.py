"""What is made from the package's own files alone, kept on disk for the next run as bytecode is.

Any change to the package outdates every entry. An entry that is stale, damaged or open to other
users is made anew, and where nothing can be written it is made in every run.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, wraps
from importlib.util import cache_from_source
from pathlib import Path
from typing import Any, TypeVar, cast

Make = TypeVar("Make", bound=Callable[..., Any])

PACKAGE = Path(__file__).resolve().parents[2]

_SEAL_LENGTH = hashlib.sha256().digest_size
_OTHERS_WRITE = 0o022


def stored(make: Make) -> Make:
    """Like `cache`. Arguments are told apart by `repr`. Callers share a result: never change it."""

    @cache
    @wraps(make)
    def recall(*arguments: object) -> object:
        name = _short(f"{make.__module__}.{make.__qualname__}{arguments!r}")
        for folder in _folders():
            if content := _read(folder / name):
                return pickle.loads(content)
        made = make(*arguments)
        content = pickle.dumps(made, pickle.HIGHEST_PROTOCOL)
        any(_written(folder / name, content) for folder in _folders())
        return made

    return cast(Make, recall)


def _folders() -> Iterator[Path]:
    """Beside the bytecode, or for a package that is read-only, in the user's own cache."""
    name = f"tables.{sys.implementation.cache_tag}"
    yield Path(cache_from_source(PACKAGE / "__init__.py")).with_name(name)
    own = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    with suppress(RuntimeError):  # The user has no home.
        caches = Path(own) if own and Path(own).is_absolute() else Path.home() / ".cache"
        yield caches / "shoreup" / f"{name}.{_short(str(PACKAGE))}"


def _read(path: Path) -> bytes | None:
    with suppress(OSError):
        if _is_trusted(path.parent.stat()):
            with path.open("rb") as file:
                if _is_trusted(os.fstat(file.fileno())):
                    seal, content = file.read(_SEAL_LENGTH), file.read()
                    return content if seal == _seal(path.name, content) else None
    return None


def _written(path: Path, content: bytes) -> bool:
    from tempfile import mkstemp

    with suppress(OSError):
        path.parent.mkdir(0o755, parents=True, exist_ok=True)
        if _is_trusted(path.parent.stat()):
            handle, name = mkstemp(dir=path.parent)
            draft = Path(name)
            try:
                with os.fdopen(handle, "wb") as file:
                    file.write(_seal(path.name, content) + content)
                draft.chmod(0o644)
                draft.replace(path)
            finally:
                draft.unlink(missing_ok=True)
            return True
    return False


def _is_trusted(status: os.stat_result) -> bool:
    """A pickle can run code, so only this user or the package's owner may have written it."""
    if sys.platform == "win32":
        # Both folders inherit their rights, from the package and from the user's profile.
        return True
    is_ours = status.st_uid == os.geteuid() or status.st_uid == PACKAGE.stat().st_uid
    return is_ours and not status.st_mode & _OTHERS_WRITE


def _seal(name: str, content: bytes) -> bytes:
    return hashlib.sha256(_state_of_package() + name.encode() + content).digest()


@cache
def _state_of_package() -> bytes:
    return hashlib.sha256(ascii([sys.version, sorted(_files(str(PACKAGE)))]).encode()).digest()


def _files(folder: str) -> Iterator[tuple[str, int, int]]:
    for entry in os.scandir(folder):
        if entry.name.endswith((".py", ".yaml")):
            with suppress(FileNotFoundError):  # An editor's lock is a link to nothing.
                status = entry.stat()
                yield entry.path, status.st_size, status.st_mtime_ns
        elif entry.name != "__pycache__" and entry.is_dir():
            yield from _files(entry.path)


def _short(text: str) -> str:
    return hashlib.sha256(ascii(text).encode()).hexdigest()[:20]
