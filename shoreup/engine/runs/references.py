"""Names in the user's files that only the catalogue and the tables can confirm."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import Any

from shoreup.engine.assessment.building.verdict import countable
from shoreup.engine.assessment.choice.methods import Chooser
from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import at_place
from shoreup.engine.base.listing import nearest
from shoreup.engine.base.wording import message
from shoreup.engine.members.factors import factors
from shoreup.engine.model.project import Project
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.model.survey import Problem, Survey
from shoreup.engine.planning.durations import timed
from shoreup.engine.text.parsing import read_cell

# This many times the usual value is taken for a misplaced decimal mark or a percentage.
_SLIP = 5


def check_project(project: Project, file: str) -> None:
    check_names(project.counts, countable(), file, "counts")
    check_names(project.durations, timed(), file, "durations")
    check_settings(project.design, file)


def with_canonical_site(project: Project, file: str) -> Project:
    """Its loads are held to their columns' limits, and its words spelt as the tables spell them."""
    values: dict[str, Any] = {}
    for name, typed in project.site.loads().items():
        # Three decimals could be read as a group of thousands.
        text = f"{typed:.6f}" if isinstance(typed, float) else str(typed)
        reading = read_cell(text, columns()[name])
        if reading.value is None:
            raise at_place(file, f"site.{name}", reading.remark or message("survey_file.missing"))
        values[name] = reading.value
    return replace(project, site=replace(project.site, **values))


def check_settings(settings: DesignSettings, file: str) -> None:
    check_names(settings.factors, factors(), file, "design.factors")
    for name, value in settings.factors.items():
        usual = factors()[name].value
        # A share may be switched off with 0, but a size or a count may not.
        if value > _SLIP * usual > 0 or (value == 0 and usual > 1):
            why = message("sizing.factor_unlikely", value=value, usual=usual)
            raise at_place(file, f"design.factors.{name}", why)


def check_names(given: Iterable[str], known: Collection[str], file: str, block: str) -> None:
    for name in given:
        if name not in known:
            why = message("sizing.unknown_name", name=name, nearest=nearest(name, known))
            raise at_place(file, block, why)


def unknown_methods(survey: Survey) -> list[Problem]:
    """A refusal for each `method` cell that names no method."""
    faults = ((element, Chooser.unknown_method(element)) for element in survey.elements)
    return [element.refuse("method", why, survey.name) for element, why in faults if why]
