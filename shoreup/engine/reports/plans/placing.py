"""Each element's marks on its storey's plan, and what cannot be placed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.model.categories import Category
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Element, Problem
from shoreup.engine.reports.plans.grid import BuildingGrid, grid_of
from shoreup.engine.text.grid_references import GridReference, grid_references, storeys_in

# The first and the last grid line, counted from 0. None where the location leaves it open.
Reach = tuple[int, int] | None


class PlanMark(NamedTuple):
    id: str
    # The element's place in the survey, from 1, by which its row is linked.
    number: int
    category: Category
    closed: bool
    across: Reach
    up: Reach
    # Milder than limited for now, but it may prove an emergency.
    in_doubt: bool = False


@dataclass(frozen=True, slots=True)
class MarkedPlans:
    grid: BuildingGrid
    # From the lowest, each with its most dangerous marks first. None is a storey that is not given.
    storeys: dict[float | None, list[PlanMark]]
    # Those with a row that names no place on the grid.
    unplaced: list[AssessedElement]


def marked_plans(elements: Sequence[AssessedElement], project: Project) -> MarkedPlans:
    grid, _ = grid_of(project.grid, _references([each.surveyed for each in elements]))
    numbers, letters = list(grid.numbers), list(grid.letters)
    storeys: dict[float | None, dict[PlanMark, None]] = {}
    unplaced = {}
    by_danger = sorted(enumerate(elements, 1), key=lambda pair: pair[1].danger, reverse=True)
    for number, element in by_danger:
        closed = any(measure.kind == "cordon" for measure in element.measures)
        may_be = element.at_worst == "emergency" or element.condition.is_emergency_to_surveyor
        in_doubt = may_be and element.category in ("normal", "serviceable")
        for location, section in _locations(element.surveyed):
            references = grid_references(location)
            on_grid = [each for each in references if not grid.missing(each)]
            if not references or on_grid != list(references):
                unplaced[number] = element
            for each in on_grid:
                across = _reach(numbers, each.numbers or ())
                up = _reach(letters, [grid.letter(name) for name in each.letters or ()])
                mark = PlanMark(element.id, number, element.category, closed, across, up, in_doubt)
                for storey in _storeys(element.surveyed, location, section):
                    storeys.setdefault(storey, {})[mark] = None
    in_order = sorted(storeys, key=lambda storey: (storey is None, storey or 0))
    return MarkedPlans(grid, {s: list(storeys[s]) for s in in_order}, list(unplaced.values()))


def grid_problems(
    elements: Sequence[Element], project: Project, survey_file: str, project_file: str | None
) -> list[Problem]:
    """Faults of the project's grid, and locations that lie off it. They cost only the plans."""
    if not project.grid:
        return []
    grid, faults = grid_of(project.grid, _references(elements))
    problems = [
        Problem(None, "grid", message("drawing.grid_fault", fault=fault), "warning", project_file)
        for fault in faults
    ]
    for element in elements:
        if missing := {n: None for each in _references([element]) for n in grid.missing(each)}:
            why = message("drawing.off_grid", id=element.id, names=tuple(missing))
            problems.append(element.problem("location", why, survey_file, "warning"))
    return problems


def _locations(element: Element) -> Iterator[tuple[str, str]]:
    """Each row's own location with its section's title, or else the element's."""
    rows = [row for row in element.register_rows if "location" in row.values]
    for row in rows:
        yield str(row.values["location"]), row.section
    if rows:
        return
    # A register may give the member and its axes in one cell.
    named = [row for row in element.register_rows if grid_references(row.name)]
    if named and "location" not in element.attributes:
        yield from ((row.name, row.section) for row in named)
    else:
        yield str(element.attributes.get("location", "")), ""


def _references(elements: Sequence[Element]) -> list[GridReference]:
    locations = (location for element in elements for location, _ in _locations(element))
    return [each for location in locations for each in grid_references(location)]


def _storeys(element: Element, location: str, section: str) -> Sequence[float | None]:
    if isinstance(typed := element.attributes.get("storey"), int):
        return [typed]
    return storeys_in(location) or storeys_in(section) or [None]


def _reach(lines: list[str], ends: Sequence[str]) -> Reach:
    places = sorted(map(lines.index, ends))
    return (places[0], places[-1]) if places else None
