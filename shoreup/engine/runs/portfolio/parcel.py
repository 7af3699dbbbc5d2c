"""A building sent to a worker that shares no disk with us, and its documents sent back."""

import tempfile
import threading
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.model.survey import Survey
from shoreup.engine.reports.output.file_set import file_set
from shoreup.engine.reports.photos import MOST_MEGABYTES, photo_files
from shoreup.engine.runs.portfolio.building import (
    Assessed,
    BuildingJob,
    PhotosWantedError,
    Settings,
    Stamps,
    assess_building,
    failed,
    photo_names,
    photo_stamps,
)
from shoreup.engine.runs.portfolio.discovery import Source
from shoreup.engine.runs.portfolio.program import program
from shoreup.engine.runs.portfolio.records import inputs

# A worker's threads would gain nothing by running side by side, and would multiply its memory.
_ONE_AT_A_TIME = threading.Lock()


class Wanted(NamedTuple):
    """Only the survey knows which photos are its own, so they go in a second parcel."""

    photos: list[str]


class Returned(NamedTuple):
    assessed: Assessed
    documents: dict[str, bytes]


@dataclass(frozen=True, slots=True)
class Parcel:
    """Names stand for the sender's paths, which another system could not even unpickle."""

    sender: str
    file: str
    inputs: dict[str, bytes]
    settings: Settings
    rules: dict[str, bytes]
    writes: bool
    # None until they have been asked for.
    stamps: Stamps | None = None
    photos: dict[str, bytes] = field(default_factory=dict)

    def __call__(self) -> Wanted | Returned | str:
        """On the worker. Another program answers with its own name alone."""
        if program() != self.sender:
            return program()
        with _ONE_AT_A_TIME, tempfile.TemporaryDirectory() as scratch:
            try:
                return self._assess(Path(scratch))
            except PhotosWantedError as wanted:
                return Wanted(wanted.args[0])

    def _assess(self, scratch: Path) -> Returned:
        survey, *others = _unpacked(self.inputs, scratch / "in")
        project = next((path for path in others if path.parent != survey.parent), None)
        settings, out = self.settings, scratch / "out"
        if _unpacked(self.rules, scratch / "rules"):
            settings = replace(settings, rules=next((scratch / "rules").iterdir()))
        job = BuildingJob(Source(self.file, survey, project), out if self.writes else None)
        assessed = assess_building(job, settings, self._fetch)
        documents = {name: (out / name).read_bytes() for name in assessed.documents}
        return Returned(replace(assessed, photos=self.stamps or {}), documents)

    def _fetch(self, survey: Survey) -> None:
        if self.stamps is None and self.writes and (names := photo_names(survey)):
            raise PhotosWantedError(names)
        survey.pictures.update(self.photos)


def pack(
    job: BuildingJob, settings: Settings, rules: dict[str, bytes], photos: list[str] | None
) -> Parcel:
    source, plain = job.source, replace(settings, rules=None)
    parcel = Parcel(program(), source.file, inputs(source), plain, rules, job.folder is not None)
    if photos is None:
        return parcel
    parcel = replace(parcel, stamps=photo_stamps(photos, source.path))
    for name, path in photo_files(photos, source.path.absolute().parent).items():
        # The report says which photos it goes without.
        with suppress(OSError), path.open("rb") as file:
            parcel.photos[name] = file.read(min(path.stat().st_size, (MOST_MEGABYTES << 20) + 1))
    return parcel


def unpack(job: BuildingJob, returned: Returned, settings: Settings) -> Assessed:
    if job.folder and returned.documents:
        try:
            with file_set(job.folder, job.source.path, settings.formats) as files:
                for name, content in returned.documents.items():
                    with files.draft(name) as file:
                        file.write(content)
        except ShoreupError as error:
            return failed(returned.assessed.summary, error.reason, settings)
    return returned.assessed


def _unpacked(files: dict[str, bytes], folder: Path) -> list[Path]:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return [folder / name for name in files]
