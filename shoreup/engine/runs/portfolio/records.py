"""What was made of a building and from what, kept beside its documents for the next run."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from functools import cache
from pathlib import Path

from pydantic import TypeAdapter

from shoreup.engine.reports.output.files import write_atomically, writing
from shoreup.engine.runs.portfolio.building import Assessed, BuildingJob, Settings, photo_stamps
from shoreup.engine.runs.portfolio.discovery import Source
from shoreup.engine.runs.portfolio.program import digest, program
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.decoding import read_bytes

RECORD = ".shoreup-building.json"


@dataclass(frozen=True, slots=True)
class _StoredResult:
    fingerprint: str
    assessed: Assessed


def rule_files(folder: Path | None) -> dict[str, bytes]:
    """A firm's rules, by their paths from the folder above theirs."""
    if folder is None:
        return {}
    root = folder.resolve()
    paths = sorted(p for p in root.rglob("*") if p.suffix.lower() in (".yaml", ".yml"))
    files = (path for path in paths if path.is_file())
    return {p.relative_to(root.parent).as_posix(): read_bytes(p, limits.YAML_BYTES) for p in files}


def inputs(source: Source) -> dict[str, bytes]:
    """All but its photos. The project file has a folder of its own, as its name may be any."""
    files = {
        path.name: read_bytes(path, limits.FILE_BYTES) for path in (source.path, *source.repeats)
    }
    if source.project:
        files[f"project/{source.project.name}"] = read_bytes(source.project, limits.YAML_BYTES)
    return files


class Records:
    def __init__(self, settings: Settings) -> None:
        run = (program(), replace(settings, rules=None), rule_files(settings.rules))
        self._run = digest([ascii(run).encode()]).encode()
        # Taken before the work, so that a file which is saved meanwhile is done again next time.
        self._under_way: dict[str, str] = {}

    def recall(self, job: BuildingJob) -> Assessed | None:
        """The earlier result, if it still holds. If not, its record is withdrawn."""
        if job.folder is None:
            return None
        files = inputs(job.source)
        fingerprint = digest(
            [self._run, ascii([job.source.file, *files]).encode(), *files.values()]
        )
        with suppress(OSError, ValueError):
            record = _adapter().validate_python(json.loads((job.folder / RECORD).read_bytes()))
            old = record.assessed
            if (
                record.fingerprint == fingerprint
                and all((job.folder / name).is_file() for name in old.documents)
                and photo_stamps(old.photos, job.source.path) == old.photos
            ):
                return old
        with writing(job.folder):
            (job.folder / RECORD).unlink(missing_ok=True)
        self._under_way[job.source.file] = fingerprint
        return None

    def keep(self, job: BuildingJob, assessed: Assessed) -> None:
        """A failure is never kept: its cause may lie outside the files."""
        fingerprint = self._under_way.pop(job.source.file, None)
        if job.folder and fingerprint and not assessed.summary.error:
            with write_atomically(job.folder / RECORD) as file:
                file.write(json.dumps(asdict(_StoredResult(fingerprint, assessed))).encode())


@cache
def _adapter() -> TypeAdapter[_StoredResult]:
    return TypeAdapter(_StoredResult)
