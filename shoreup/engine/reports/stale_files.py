"""Files of an earlier run, which someone could take for part of the new set and sign."""

import hashlib
import json
import re
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.listing import first_few
from shoreup.engine.base.wording import Message, message
from shoreup.engine.reports.files import ensure_writable, write_atomically

# The checksum of each further volume and drawing as it was written, by its name in the folder.
_RECORD = ".shoreup-written.json"
_MAIN_FILES = ("report.docx", "report.html", "report.xlsx", "result.json")
_VOLUME = re.compile(r"report-\d+\.docx")
_MOST_NAMED = 50


def clear_leftovers(folder: Path, written: Collection[Path], formats: Collection[str]) -> None:
    """Remove the surplus volumes and drawings in `formats` that are just as shoreup wrote them."""
    fresh, before = set(written), _read_record(folder)
    after: dict[str, object] = {}
    # Only files found in the folder are touched, whatever the record names.
    for path in _volumes_and_drawings(folder):
        name = path.relative_to(folder).as_posix()
        with suppress(OSError):
            if path in fresh:
                after[name] = _checksum(path)
            elif name in before:
                after[name] = before[name]
                if path.suffix[1:] in formats and _is_untouched(path, before[name]):
                    path.unlink()
                    del after[name]
    if after != before:
        with write_atomically(folder / _RECORD) as file:
            file.write(json.dumps(after, indent=0).encode())


def leftover_warning(
    folder: Path, written: Collection[Path], survey: Path | None
) -> Message | None:
    """Names what looks like part of the set but was not written with it."""
    found = [folder / name for name in _MAIN_FILES if (folder / name).is_file()]
    fresh = set(written)
    names = tuple(
        path.relative_to(folder).as_posix()
        for path in found + _volumes_and_drawings(folder)
        if path not in fresh and not (survey and path.resolve() == survey.resolve())
    )
    listed = first_few(names, _MOST_NAMED)
    return message("files.left_over", folder=str(folder), files=listed) if names else None


def _volumes_and_drawings(folder: Path) -> list[Path]:
    volumes = (path for path in folder.glob("report-*.docx") if _VOLUME.fullmatch(path.name))
    return [*sorted(volumes), *sorted(folder.glob("drawings/*.svg"))]


def _read_record(folder: Path) -> dict[str, object]:
    try:
        record = json.loads((folder / _RECORD).read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def _is_untouched(path: Path, checksum: object) -> bool:
    """A file that is open may hold edits that are not saved yet."""
    try:
        ensure_writable(path)
    except ShoreupError:
        return False
    return not path.is_symlink() and _checksum(path) == checksum


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
