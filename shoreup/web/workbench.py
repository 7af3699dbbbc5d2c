"""The work in hand for one building: at most one job of each kind, for its latest revision."""

import threading
import zipfile
from collections.abc import Callable, Hashable
from pathlib import Path
from typing import Any, NamedTuple

from shoreup.engine.base.progress import Progress
from shoreup.engine.base.wording import Language
from shoreup.engine.reports.output.files import write_atomically
from shoreup.engine.reports.publication import FORMATS, Publication
from shoreup.engine.runs.pipeline import Options
from shoreup.engine.runs.survey import assess_survey
from shoreup.engine.sizing.repair_selection import RepairSelection
from shoreup.web.assessment import Assessment
from shoreup.web.jobs import BackgroundJob, Made
from shoreup.web.keeping.building import KeptBuilding
from shoreup.web.keeping.state import PROJECT, SURVEY, EditState

DOCUMENTS = "documents"
_DRAWINGS = "drawings.zip"


class Documents(NamedTuple):
    files: list[Path]
    full: bool
    # Of older files that lie beside them.
    warning: str | None


class Workbench:
    def __init__(self, building: KeptBuilding, rules: Path | None) -> None:
        self.building, self.rules = building, rules
        self._lock = threading.Lock()
        self._revision = -1
        self._jobs: dict[Hashable, BackgroundJob[Any]] = {}
        self._selections: dict[Hashable, RepairSelection] = {}

    def assessment(self, state: EditState, *, sizing: bool) -> BackgroundJob[Assessment]:
        def work(progress: Progress) -> Assessment:
            made = Assessment(
                state, Options(sizing, rules=self.rules, progress=progress), self._selections
            )
            if sizing:
                self._selections = made.selections
            return made

        return self._job(state, sizing, work)

    def write_documents(self, state: EditState, language: Language, *, full: bool) -> None:
        """From the files themselves, so that the documents carry the workbook's checksum."""
        folder = self.building.folder

        def work(progress: Progress) -> Documents:
            self.building.write_files()
            options = Options(rules=self.rules, progress=progress)
            outcome = assess_survey(folder / SURVEY, folder / PROJECT, options)
            publication, out = (
                Publication(outcome, language, progress, full=full),
                folder / DOCUMENTS,
            )
            written = publication.write(out, FORMATS)
            files = sorted(path for path in written if path.parent == out)
            files.sort(key=lambda path: path.stem != "report")
            if drawings := [path for path in written if path.parent != out]:
                files.append(_packed(drawings, out / _DRAWINGS))
            return Documents(files, full, publication.warning(out, written))

        with self._lock:
            # Every language writes the same files.
            for kind in [kind for kind in self._jobs if isinstance(kind, str)]:
                self._jobs.pop(kind).cancel()
        self._job(state, language, work)

    def documents(self, state: EditState, language: Language) -> BackgroundJob[Documents] | None:
        with self._lock:
            return self._jobs.get(language) if state.revision == self._revision else None

    def written(self) -> list[Path]:
        """The documents in the folder, of whatever revision."""
        return list((self.building.folder / DOCUMENTS).glob("[!.]*.*"))

    def cancel(self) -> None:
        with self._lock:
            for job in self._jobs.values():
                job.cancel()

    def resume(self) -> None:
        """Forgets what was cancelled or failed, so that it starts again when it is wanted."""
        with self._lock:
            self._jobs = {kind: job for kind, job in self._jobs.items() if job.result is not None}

    def _job(
        self, state: EditState, kind: Hashable, work: Callable[[Progress], Made]
    ) -> BackgroundJob[Made]:
        with self._lock:
            if state.revision < self._revision:
                # A request that a change has overtaken must not cancel the work on that change.
                return BackgroundJob(work)
            if state.revision > self._revision:
                for job in self._jobs.values():
                    job.cancel()
                self._revision, self._jobs = state.revision, {}
            if kind not in self._jobs:
                self._jobs[kind] = BackgroundJob(work)
            return self._jobs[kind]


def _packed(files: list[Path], path: Path) -> Path:
    with write_atomically(path) as out, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(file, file.name)
    return path
