"""Names of files and folders that every system takes."""

import itertools
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath

_LONGEST = 60
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)", re.IGNORECASE)


def safe_name(text: str, otherwise: str) -> str:
    """One part of a path, neither hidden nor a device."""
    name = " ".join(re.sub(r"[^\w.,()№’ -]", " ", unicodedata.normalize("NFC", text)).split())
    name = name.lstrip(". ")[:_LONGEST].rstrip(". ") or otherwise
    return f"_{name}" if _DEVICE.match(name) else name


def safe_file_name(sent: str) -> str:
    path = PureWindowsPath(sent)
    return safe_name(path.stem, "file") + re.sub(r"[^\w.]", "", path.suffix)[:10]


def numbered(folder: Path, stem: str, suffix: str = "") -> Iterator[Path]:
    """`stem`, `stem-2`, `stem-3` and so on."""
    yield folder / f"{stem}{suffix}"
    yield from (folder / f"{stem}-{number}{suffix}" for number in itertools.count(2))
