"""From a folder of surveys to their ranking."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path

from shoreup.engine.assessment.examination import examiner
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.progress import SILENT, Progress
from shoreup.engine.base.wording import message, speaker
from shoreup.engine.reports.output.files import ensure_writable, writing
from shoreup.engine.reports.output.stale_files import MAIN_FILES
from shoreup.engine.reports.portfolio.output import PAGE, WORKBOOK
from shoreup.engine.reports.portfolio.summary import PassedOver, Portfolio, Summary, ranked
from shoreup.engine.runs.portfolio.building import Assessed, BuildingJob, Settings, failed
from shoreup.engine.runs.portfolio.cluster import connected
from shoreup.engine.runs.portfolio.discovery import REPORTS, FoundSurveys, Source, discover
from shoreup.engine.runs.portfolio.local import Results, run_locally
from shoreup.engine.runs.portfolio.records import Records
from shoreup.engine.runs.survey import load_project

_LINKED = ("report.html", "report.docx", "report.xlsx", "result.json")


def assess_portfolio(
    folder: Path,
    out: Path | None,
    settings: Settings,
    *,
    project: Path | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    progress: Progress = SILENT,
) -> Portfolio:
    """Writes each building's documents under `out`. `project` is for those that have none."""
    _check(folder, out, settings, project)
    found = discover(folder, out, project)
    jobs = [BuildingJob(source, out and out / REPORTS / source.file) for source in found.sources]
    run = _Run(settings)
    with ExitStack() as stack:
        work: Callable[[Iterator[BuildingJob]], Results]
        if scheduler is None:
            work = partial(run_locally, settings=settings, workers=workers)
        else:
            work = stack.enter_context(connected(scheduler, settings)).run
        results = run.results(progress(jobs, "portfolio.progress", len(jobs)), work)
    buildings, passed_over = _sorted_out(found, results, folder, settings)
    if not buildings:
        count = len(passed_over)
        raise ShoreupError(message("portfolio.no_surveys", folder=str(folder), count=count))
    outdated = _outdated(out, buildings) if out else []
    name = folder.resolve().name
    return Portfolio(name, settings.language, buildings, passed_over, run.unchanged, outdated)


def _check(folder: Path, out: Path | None, settings: Settings, project: Path | None) -> None:
    """What would fail every building, or the page at the very end, fails at once."""
    if not folder.is_dir():
        raise ShoreupError(message("portfolio.not_a_folder", folder=str(folder)))
    load_project(project)
    if settings.rules or settings.norms:
        examiner(settings.rules, "native", settings.norms)
    if out:
        with writing(out):
            out.mkdir(parents=True, exist_ok=True)
        for name in (PAGE, WORKBOOK):
            ensure_writable(out / name)


class _Run:
    def __init__(self, settings: Settings) -> None:
        self._settings, self._records = settings, Records(settings)
        self._results: dict[str, Assessed] = {}
        self.unchanged = 0

    def results(
        self, jobs: Iterable[BuildingJob], work: Callable[[Iterator[BuildingJob]], Results]
    ) -> dict[str, Assessed]:
        for job, assessed in work(filter(self._is_due, jobs)):
            try:
                self._records.keep(job, assessed)
            except ShoreupError as error:
                assessed = failed(assessed.summary, error.reason, self._settings)
            self._note(job, assessed)
        return self._results

    def _is_due(self, job: BuildingJob) -> bool:
        try:
            earlier = self._records.recall(job)
            self.unchanged += earlier is not None
        except ShoreupError as error:
            earlier = failed(Summary(job.source.file), error.reason, self._settings)
        if earlier:
            self._note(job, earlier)
        return earlier is None

    def _note(self, job: BuildingJob, assessed: Assessed) -> None:
        """Without its lists of photos and documents, which grow with the building."""
        file, documents = job.source.file, assessed.documents
        name = next((name for name in (*_LINKED, *documents) if name in documents), None)
        summary = replace(assessed.summary, report=name and f"{REPORTS}/{file}/{name}")
        self._results[file] = Assessed(summary, holds_no_register=assessed.holds_no_register)


def _sorted_out(
    found: FoundSurveys, results: dict[str, Assessed], root: Path, settings: Settings
) -> tuple[list[Summary], list[PassedOver]]:
    say, passed_over = speaker(settings.language), list(found.passed_over)
    buildings = [Summary(file, say.say(why)) for file, why in found.closed]
    assessed: defaultdict[Path, list[Source]] = defaultdict(list)
    for source in found.sources:
        if results[source.file].summary.elements:
            assessed[source.path.parent].append(source)
    used: set[Path | None] = set()
    for source in found.sources:
        result = results[source.file]
        if result.holds_no_register and (source.is_doubtful or _belongs(source, assessed, root)):
            why = message("portfolio.no_register", why=result.summary.error)
            passed_over.append(PassedOver(source.file, why))
        else:
            notes = tuple(map(say.say, source.notes))
            buildings.append(replace(result.summary, project=_shown(source, root), notes=notes))
            used.add(source.project)
    for path in (path for path in found.projects if path not in used):
        file = path.relative_to(root).as_posix()
        passed_over.append(PassedOver(file, message("portfolio.unused_project")))
    return ranked(buildings), sorted(passed_over, key=lambda one: one.file)


def _belongs(source: Source, assessed: dict[Path, list[Source]], root: Path) -> bool:
    """A letter in a building's own folder is no building. Elsewhere it may stand for one."""
    if source.path.suffix.lower() not in (".docx", ".docm", ".pdf"):
        return False
    beside = assessed[source.path.parent]
    if any(other.path.stem == source.path.stem for other in beside):
        return True
    parents = (folder for folder in source.path.parents if folder.is_relative_to(root))
    nearest = next((folder for folder in parents if assessed[folder]), root)
    return nearest != root and len(assessed[nearest]) == 1


def _shown(source: Source, root: Path) -> str | None:
    project = source.project
    if project and project.is_relative_to(root):
        return project.relative_to(root).as_posix()
    return project.name if project else None


def _outdated(out: Path, buildings: list[Summary]) -> list[str]:
    """The reports of surveys that have since been removed, replaced or broken."""
    current = {out / REPORTS / one.file for one in buildings if one.report}
    holding = (
        Path(folder)
        for folder, _, names in os.walk(out / REPORTS)
        if not set(names).isdisjoint(MAIN_FILES)
    )
    return sorted(path.relative_to(out).as_posix() for path in holding if path not in current)
