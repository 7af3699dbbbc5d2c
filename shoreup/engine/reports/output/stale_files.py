"""Files of an earlier run, which someone could take for part of the new set and sign."""

import hashlib
import json
import re
from collections.abc import Collection, Mapping
from pathlib import Path

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.listing import first_few
from shoreup.engine.base.wording import Message, message
from shoreup.engine.reports.output.files import ensure_writable

# The checksum of each further volume and drawing as it was written, by its name in the folder.
RECORD = ".shoreup-written.json"
MAIN_FILES = ("checklist.docx", "report.docx", "report.html", "report.xlsx", "result.json")
_VOLUME = re.compile(r"report-\d+\.docx")
_MOST_NAMED = 50


def surplus(
    folder: Path, drafts: Mapping[str, Path], formats: Collection[str]
) -> tuple[list[str], bytes | None]:
    """The spare volumes and drawings in `formats` that are just as shoreup wrote them.

    Also the record for the next run, where it has changed.
    """
    before = _read_record(folder)
    after: dict[str, object] = {n: _checksum(p) for n, p in drafts.items() if n not in MAIN_FILES}
    spare = []
    # Only files found in the folder are touched, whatever the record names.
    for path in _volumes_and_drawings(folder):
        name = path.relative_to(folder).as_posix()
        if name in before and name not in drafts:
            if path.suffix[1:] in formats and _is_untouched(path, before[name]):
                spare.append(name)
            else:
                after[name] = before[name]
    return spare, None if after == before else json.dumps(after, indent=0).encode()


def stale_files_warning(
    folder: Path, written: Collection[Path], survey: Path | None
) -> Message | None:
    """Names what looks like part of the set but was not written with it."""
    found = [folder / name for name in MAIN_FILES if (folder / name).is_file()]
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
    drawings = (path for kind in ("svg", "dxf") for path in folder.glob(f"drawings/*.{kind}"))
    return [*sorted(volumes), *sorted(drawings)]


def _read_record(folder: Path) -> dict[str, object]:
    try:
        record = json.loads((folder / RECORD).read_bytes())
    except (OSError, ValueError):
        return {}
    return record if isinstance(record, dict) else {}


def _is_untouched(path: Path, checksum: object) -> bool:
    """A file that is open may hold edits that are not saved yet."""
    try:
        ensure_writable(path)
        return not path.is_symlink() and _checksum(path) == checksum
    except (ShoreupError, OSError):
        return False


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
