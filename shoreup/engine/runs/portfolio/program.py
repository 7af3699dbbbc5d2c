"""Which program this is, down to its tables: two builds may share a version number."""

import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from shoreup.engine.base.knowledge import PACKAGE
from shoreup.engine.base.version import VERSION

_FOLDERS = ("engine", "knowledge", "rules")
_SOURCES = (".py", ".yaml", ".html", ".css", ".js")


@cache
def program() -> str:
    paths = (path for folder in _FOLDERS for path in (PACKAGE / folder).rglob("*"))
    files = {p.relative_to(PACKAGE).as_posix(): p for p in paths if p.suffix in _SOURCES}
    return f"{VERSION} ({digest(_plain(files[name]) for name in sorted(files))[:12]})"


def digest(parts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()


def _plain(path: Path) -> bytes:
    """A checkout on Windows has other line ends."""
    return path.read_bytes().replace(b"\r\n", b"\n")
