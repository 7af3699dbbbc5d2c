"""One building from its files to its documents, as a worker does it."""

import gc
import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import Language, Message, message, phrase, speaker
from shoreup.engine.model.survey import Survey
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.engine.reports.photos import photo_files
from shoreup.engine.reports.portfolio.summary import Summary, summarise
from shoreup.engine.reports.publication import Publication
from shoreup.engine.runs.pipeline import Options, Pipeline
from shoreup.engine.runs.portfolio.discovery import Source
from shoreup.engine.runs.survey import load_project
from shoreup.engine.survey.reading import read_survey

_NO_REGISTER = (
    *("register.no_tables", "register.none_found", "register.or_description"),
    *("survey_file.empty", "survey_file.not_text"),
)

# By a photo's name in the survey. One that is not there is stamped "".
Stamps = dict[str, str]


@dataclass(frozen=True, slots=True)
class Settings:
    """What holds for every building."""

    language: Language
    formats: tuple[str, ...]
    sizing: bool = True
    rules: Path | None = None
    norms: tuple[str, ...] | None = None
    full: bool = False


@dataclass(frozen=True, slots=True)
class BuildingJob:
    source: Source
    # For its documents. None writes nothing.
    folder: Path | None


@dataclass(frozen=True, slots=True)
class Assessed:
    summary: Summary
    documents: tuple[str, ...] = ()
    photos: Stamps = field(default_factory=dict)
    # The file opened, and nothing in it is a register.
    holds_no_register: bool = False


class PhotosWantedError(Exception):
    """A worker that cannot see the survey's folder has to be sent these."""


def assess_building(
    job: BuildingJob, settings: Settings, fetch: Callable[[Survey], None] | None = None
) -> Assessed:
    """Whatever goes wrong is this building's error. `fetch` supplies photos from elsewhere."""
    # Workers search only the youngest objects, and the last building's would pile up.
    gc.collect(1)
    summary = Summary(job.source.file)
    try:
        project = load_project(job.source.project)
        summary = replace(summary, name=project.name, address=project.address)
        survey = read_survey(job.source.path, project)
        photos = photo_stamps(photo_names(survey), job.source.path)
        if fetch:
            fetch(survey)
        options = Options(settings.sizing, "native", settings.rules, 1, norms=settings.norms)
        outcome = Pipeline(project, options).run(survey)
        summary = summarise(job.source.file, outcome, Phrasing(settings.language))
        if (folder := job.folder) is None:
            return Assessed(summary)
        publication = Publication(outcome, settings.language, full=settings.full)
        written = publication.write(folder, settings.formats)
        return Assessed(summary, tuple(p.relative_to(folder).as_posix() for p in written), photos)
    except PhotosWantedError:
        raise
    except ShoreupError as error:
        why = error.reason
    except MemoryError:
        why = message("cli.out_of_memory")
    except Exception as error:
        if os.environ.get("SHOREUP_DEBUG"):
            raise
        why = message("cli.internal_error", error=repr(error))
    return failed(summary, why, settings)


def failed(summary: Summary, why: Message, settings: Settings) -> Assessed:
    """Dangers that were found before it failed keep their place in the ranking."""
    is_known = summary.urgency in ("collapse", "emergency")
    error = speaker(settings.language).say(why)
    summary = replace(summary, error=error, urgency=summary.urgency if is_known else "failed")
    return Assessed(summary, holds_no_register=why.phrase in map(phrase, _NO_REGISTER))


def photo_names(survey: Survey) -> list[str]:
    """Those that the survey file does not hold itself."""
    listed = (element.facts.get("photo") for element in survey.elements)
    names = {name for some in listed if isinstance(some, tuple) for name in some}
    return sorted(names - survey.pictures.keys())


def photo_stamps(names: Iterable[str], survey: Path) -> Stamps:
    """By size and date, since reading a town's photos again would take as long as the work."""
    stamps = dict.fromkeys(names, "")
    for name, path in photo_files(stamps, survey.absolute().parent).items():
        status = path.stat()
        stamps[name] = f"{status.st_size} {status.st_mtime_ns}"
    return stamps
