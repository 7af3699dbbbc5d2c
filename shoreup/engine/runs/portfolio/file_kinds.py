"""What a file in a council's folder is, as far as its name and a glance tell."""

import re
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import Literal

# All but the first three are the keys of their words in `portfolio.yaml`.
Kind = Literal["survey", "perhaps", "project", "picture", "hidden", "lock", "ours", "other"]

# With those that cannot be read but may well hold a register, so that they fail in plain view.
_SURVEYS = (
    *(".csv", ".tsv", ".json", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".fods"),
    *(".docx", ".docm", ".pdf", ".doc", ".rtf", ".odt", ".numbers", ".pages", ".rar", ".7z"),
)
_PERHAPS = (".txt", ".xml", ".html", ".htm")
_PICTURES = (".jpg", ".jpeg", ".png", ".webp", ".tif", ".tiff", ".bmp", ".gif", ".heic")
_OF_THE_SYSTEM = ("thumbs.db", "desktop.ini", "__macosx", "$recycle.bin")
_OUR_TEXT = re.compile(
    rb"""\A\{\s*"(?:schema":\s*\d+,\s*"language|buildings":\s*\[\s*\{\s*"file)"|"""
    rb"""<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:"""
)
_READING = re.compile(rb"shoreup-reading-of-([0-9a-f]{64})")
_GLANCE = 4096
_DAMAGED = (OSError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError)


def is_hidden(name: str) -> bool:
    return name.startswith(".") or name.lower() in _OF_THE_SYSTEM


def kind_of(path: Path) -> Kind:
    suffix = path.suffix.lower()
    if path.name.startswith(("~$", ".~lock.")):
        return "lock"
    if is_hidden(path.name):
        return "hidden"
    if suffix in (".yaml", ".yml"):
        return "project"
    if suffix in _PICTURES:
        return "picture"
    if suffix not in (*_SURVEYS, *_PERHAPS, ".zip"):
        return "other"
    try:
        return _by_content(path, suffix)
    except _DAMAGED:
        return "survey"  # The reader will say what is wrong with it.


def _by_content(path: Path, suffix: str) -> Kind:
    if path.exists() and not path.is_file():
        return "other"  # A pipe would never end.
    if suffix == ".zip":
        with zipfile.ZipFile(path) as archive:
            inner = {PurePosixPath(name).suffix.lower() for name in archive.namelist()}
        return "other" if inner.isdisjoint(_SURVEYS) else "survey"
    if suffix in (".docx", ".xlsx") and b">shoreup</dc:creator>" in _properties(path):
        return "ours"
    if suffix in (".json", ".html"):
        with path.open("rb") as file:
            if _OUR_TEXT.search(file.read(_GLANCE)):
                return "ours"
    return "perhaps" if suffix in _PERHAPS else "survey"


def read_from(path: Path) -> str | None:
    """For a workbook of `shoreup read`, the checksum of its register."""
    found = _READING.search(_properties(path)) if path.suffix.lower() == ".xlsx" else None
    return found[1].decode() if found else None


def _properties(path: Path) -> bytes:
    with (
        suppress(KeyError, *_DAMAGED),
        zipfile.ZipFile(path) as archive,
        archive.open("docProps/core.xml") as about,
    ):
        return about.read(_GLANCE)
    return b""
