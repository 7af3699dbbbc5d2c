"""What an owner has to know, as plain data in no language."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple, get_args

from shoreup.engine.model.building import Building
from shoreup.engine.model.categories import HAZARDS, Category, MeasureKind
from shoreup.engine.model.outcome import Action, AssessedElement, Outcome, lost_rows
from shoreup.engine.model.survey import Problem
from shoreup.engine.planning.load_path import storey_of
from shoreup.engine.planning.summary import measures_by_action
from shoreup.engine.reports.content.lookups import Total, bill_total, has_unmet_need, is_unread


class NamedElement(NamedTuple):
    """An element as the conclusions name it."""

    id: str
    # Its place in the survey, from 1, by which its row is linked.
    number: int
    kind: str
    location: str
    category: Category
    allowed_share: float | None
    # The column whose measurement would settle its category.
    settled_by: str | None
    decided_because: str
    # What the surveyor calls it.
    name: str = ""


class Danger(NamedTuple):
    """An element that something has to be done about today."""

    # The gravest of `_STATES` that holds.
    state: str
    mention: NamedElement
    element: AssessedElement


class _Rank(NamedTuple):
    """The elements that are equally dangerous, and their part of each list."""

    elements: list[AssessedElement]
    dangers: list[Danger]
    lists: defaultdict[str, list[NamedElement]]


# The gravest first.
_STATES: dict[str, Callable[[AssessedElement], object]] = {
    "hazard": lambda e: e.surveyed.shows(*HAZARDS),
    "collapsed": lambda e: e.collapse_risk and "fallen" in e.conclusions,
    "collapse_risk": lambda e: e.collapse_risk,
    "overloaded": lambda e: e.condition.overloaded,
    "emergency": lambda e: e.is_urgent,
    "surveyors": lambda e: e.condition.is_emergency_to_surveyor,
    "endangered": lambda e: e.endangered_by,
    "loose": lambda e: "loose" in e.conclusions,
    "precaution": lambda e: e.measures,
}
_GRAVITY = {state: at for at, state in enumerate(_STATES)}
# The lists of `Conclusions` that hold every element of some sort.
_LISTS = (
    "collapse_risks", "overloaded", "emergencies", "endangered", "loose", "could_be_emergencies",
    "unread", "incomplete", "not_inspected", "lowered", "unverified", "partly_sized",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Conclusions:
    """Each list has the most dangerous first, but `measures` put supports before their loads."""

    building: Building
    elements: list[AssessedElement]
    # Each element once, whichever of the lists below it is in.
    dangers: list[Danger]
    collapse_risks: list[NamedElement]
    overloaded: list[NamedElement]
    # Those that are in neither list above.
    emergencies: list[NamedElement]
    endangered: list[NamedElement]
    # They carry no load, but may fall.
    loose: list[NamedElement]
    measures: Mapping[MeasureKind, list[NamedElement]]
    could_be_emergencies: list[NamedElement]
    unread: list[NamedElement]
    incomplete: list[NamedElement]
    not_inspected: list[NamedElement]
    # Its strength or its repair is still open: wholly, or beside a repair that is sized.
    unverified: list[NamedElement]
    partly_sized: list[NamedElement]
    # Those to be propped whose storey and supports are not known, where others' storeys are.
    unplaced_props: list[NamedElement]
    # Refusals of rows and sheets that reached no element.
    lost_rows: list[Problem]
    lowered: list[NamedElement]
    actions: Mapping[Action, list[NamedElement]]
    days: float
    cost: Total
    sizing: bool

    @property
    def hazards(self) -> list[NamedElement]:
        return [danger.mention for danger in self.dangers if danger.state == "hazard"]

    @property
    def has_dangers(self) -> bool:
        return bool(self.dangers)

    @property
    def nothing_urgent(self) -> bool:
        caveats = (self.could_be_emergencies, self.unread, self.incomplete, self.lost_rows)
        return self.building.nothing_urgent and not (self.has_dangers or any(caveats))


def conclusions(outcome: Outcome) -> Conclusions:
    mentions: dict[str, NamedElement] = {}
    ranks: defaultdict[tuple[int, ...], _Rank] = defaultdict(
        lambda: _Rank([], [], defaultdict(list))
    )
    # One pass, in their own order: fetching an element from memory costs more than testing it.
    for number, element in enumerate(outcome.elements, 1):
        rank, mention = ranks[element.danger], _mention(number, element)
        mentions[mention.id] = mention
        rank.elements.append(element)
        for name in _lists_with(element):
            rank.lists[name].append(mention)
        for state, holds in _STATES.items():
            if holds(element):
                rank.dangers.append(Danger(state, mention, element))
                break
    worst_first = [ranks[danger] for danger in sorted(ranks, reverse=True)]
    dangers = chain.from_iterable(rank.dangers for rank in worst_first)

    def listed(name: str) -> list[NamedElement]:
        return list(chain.from_iterable(rank.lists[name] for rank in worst_first))

    def named(elements: Iterable[AssessedElement]) -> list[NamedElement]:
        return [mentions[element.id] for element in elements]

    of_the_survey = (p for p in outcome.problems if p.file in (None, outcome.provenance.survey))
    measures = measures_by_action(outcome.elements)
    return Conclusions(
        outcome.building,
        [element for rank in worst_first for element in rank.elements],
        dangers=sorted(dangers, key=lambda danger: _GRAVITY[danger.state]),
        measures={k: named(these) for k, these in measures.items()},
        unplaced_props=named(_unplaced(measures.get("shore", []))),
        lost_rows=lost_rows(outcome.elements, of_the_survey),
        actions={action: these for action in get_args(Action) if (these := listed(action))},
        days=outcome.schedule.days,
        cost=bill_total(outcome),
        sizing=outcome.provenance.sizing,
        **{name: listed(name) for name in _LISTS},
    )


def _lists_with(element: AssessedElement) -> Iterator[str]:
    """Its action, and those of `_LISTS` that it is in."""
    condition, is_urgent = element.condition, element.is_urgent
    is_known = element.category != "unknown"
    yield element.action
    if element.collapse_risk:
        yield "collapse_risks"
    if condition.overloaded:
        yield "overloaded"
    if is_urgent and not (element.collapse_risk or condition.overloaded):
        yield "emergencies"
    if not is_urgent and element.at_worst == "emergency":
        yield "could_be_emergencies"
    if element.endangered_by:
        yield "endangered"
    if element.surveyed.attributes["material"] == "other" and _is_loose(element):
        yield "loose"
    if is_unread(element):
        yield "unread"
    elif not is_known:
        yield "not_inspected"
    if element.incomplete:
        yield "incomplete"
    if condition.lowered:
        yield "lowered"
    if is_known and has_unmet_need(element):
        yield "partly_sized" if _is_sized(element) else "unverified"


def _mention(number: int, element: AssessedElement) -> NamedElement:
    attributes, condition = element.surveyed.attributes, element.condition
    return NamedElement(
        element.id,
        number,
        str(attributes["element"]),
        str(attributes.get("location", "")),
        element.category,
        condition.allowed_share,
        condition.settled_by.column if condition.settled_by else None,
        condition.decided_because or "",
        element.surveyed.name,
    )


def _is_sized(element: AssessedElement) -> bool:
    return any(design.status == "sized" for design in element.course)


def _unplaced(propped: list[AssessedElement]) -> list[AssessedElement]:
    loose = [e for e in propped if storey_of(e.surveyed) is None]
    if len(loose) == len(propped):
        return []
    return [e for e in loose if "supported_by" not in e.surveyed.facts]


def _is_loose(element: AssessedElement) -> bool:
    closed = any(measure.kind == "cordon" for measure in element.measures)
    return closed and not (element.is_urgent or element.endangered_by)
