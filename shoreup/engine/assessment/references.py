"""Names in the user's files that only the catalogue and the tables can confirm."""

import difflib
from collections.abc import Collection, Iterable

from shoreup.engine.assessment.building import countable
from shoreup.engine.assessment.choice import Chooser
from shoreup.engine.errors import ShoreupError
from shoreup.engine.model.project import Project
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Problem, Survey
from shoreup.engine.planning.durations import timed
from shoreup.engine.repairs.factors import factors
from shoreup.engine.wording import message


def check_project(project: Project, file: str) -> None:
    check_names(project.counts, countable(), file, "counts")
    check_names(project.durations, timed(), file, "durations")
    check_settings(project.design, file)


def check_settings(settings: DesignSettings, file: str) -> None:
    check_names(settings.factors, factors(), file, "design.factors")


def check_names(given: Iterable[str], known: Collection[str], file: str, block: str) -> None:
    for name in given:
        if name not in known:
            [nearest] = difflib.get_close_matches(name, sorted(known), n=1, cutoff=0)
            why = message("sizing.unknown_name", name=name, nearest=nearest)
            raise ShoreupError(message("survey_file.at", file=file, place=block, why=why))


def unknown_methods(survey: Survey) -> list[Problem]:
    """A refusal for each `method` cell that names no method."""
    faults = ((element, Chooser.unknown_method(element)) for element in survey.elements)
    return [element.refuse("method", why, survey.name) for element, why in faults if why]
