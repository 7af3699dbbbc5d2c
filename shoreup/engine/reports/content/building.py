"""The building: what happened to it, the rule sets in force, and its marked plans."""

from typing import NamedTuple

from shoreup.engine.model.categories import NormTitle
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Figure,
    Inline,
    Paragraph,
    facts,
    strong,
)
from shoreup.engine.reports.content.condition import native
from shoreup.engine.reports.content.phrasing import Phrasing
from shoreup.engine.reports.drawings.plans import draw_marked_plan, file_name
from shoreup.engine.reports.plans.placing import MarkedPlans, marked_plans

_MOST_UNPLACED = 300


class Plans(NamedTuple):
    """A figure for each storey, and what is said under them of whatever could not be placed."""

    figures: list[Figure]
    notes: list[str]


def building(outcome: Outcome, plans: Plans, say: Phrasing) -> list[Block]:
    project, verdict = outcome.project, outcome.building
    about: dict[str, Cell] = {
        "report.address": project.address,
        "report.description": project.description,
        "report.storeys": say.say(project.storeys or ""),
        "report.cranes": project.cranes,
        "report.causes": causes(outcome, say),
        "report.count_elements": say.number(len(outcome.elements)),
        "report_register.category": say.say(verdict.condition_text or ""),
        "report.building_degree": say("building.undetermined")
        if verdict.degree == "unknown"
        else say.badge(verdict.degree),
        "report_register.by_norm": tuple(
            native(verdict.categories[norm.id], say, f"{say.say(norm.name)}: ")
            for norm in verdict.norms
            if norm.id in verdict.categories
        ),
        "report_register.norms": tuple(_cited(norm, say) for norm in verdict.norms),
    }
    table = facts(*((say(key), cell) for key, cell in about.items() if cell))
    return [table, *plans.figures, *map(Paragraph, plans.notes)]


def _cited(norm: NormTitle, say: Phrasing) -> Inline:
    name, citation = say.say(norm.name), say.say(norm.citation)
    opens_with_it = citation.startswith((f"{name},", f"{name}."))
    rest = citation.removeprefix(name) if opens_with_it else f": {citation}"
    return Inline((strong(name), rest))


def causes(outcome: Outcome, say: Phrasing) -> str:
    given = (element.surveyed.attributes.get("cause") for element in outcome.elements)
    seen = dict.fromkeys(cause for each in given if isinstance(each, tuple) for cause in each)
    return say.value("cause", tuple(seen))


def drawn_plans(outcome: Outcome, say: Phrasing) -> Plans:
    plans = marked_plans(outcome.elements, outcome.project)
    figures = [
        Figure(file_name(storey), draw_marked_plan(plans.grid, storey, marks, say))
        for storey, marks in plans.storeys.items()
    ]
    return Plans(figures, _unplaced(plans, say))


def _unplaced(plans: MarkedPlans, say: Phrasing) -> list[str]:
    if not plans.unplaced:
        return []
    if not plans.storeys:
        return [say("report_register.no_plan")]
    ids = say.some((element.id for element in plans.unplaced), _MOST_UNPLACED)
    return [say("report_register.unplaced", ids=ids)]
