"""What a portfolio keeps of each building, and the order of urgency."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, get_args

from shoreup.engine.base.wording import Language, Message
from shoreup.engine.model.bill import Unit
from shoreup.engine.model.categories import CATEGORIES, Category
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.reports.content.bill import work_name
from shoreup.engine.reports.content.conclusions import Conclusions, NamedElement, conclusions
from shoreup.engine.reports.content.lookups import Total
from shoreup.engine.reports.content.phrasing import Phrasing

# The most urgent first. What nobody has assessed may be anything, so it follows known emergencies.
Urgency = Literal["collapse", "emergency", "failed", "doubt", "measures", "open", "not_urgent"]
URGENCIES: tuple[Urgency, ...] = get_args(Urgency)
# Lists of `Conclusions`.
DANGERS = (
    "hazards", "collapse_risks", "overloaded", "emergencies", "surveyors", "loose", "endangered",
)  # fmt: skip
UNKNOWNS = (
    "could_be_emergencies", "lost_rows", "unread", "incomplete", "not_inspected", "unverified",
)  # fmt: skip
_MOST_NAMED = 8


class Tally(NamedTuple):
    number: int
    # The most dangerous few.
    marks: str


class WorkTotal(NamedTuple):
    """A line of the bill. Its quantity and cost are None where they are not known."""

    name: str
    unit: Unit
    quantity: float | None
    unmeasured: int
    cost: float | None
    currency: str


@dataclass(frozen=True, slots=True)
class Summary:
    """Its size does not grow with the building's. Its texts are in the run's language."""

    # From the portfolio's folder, with `/`.
    file: str
    error: str | None = None
    name: str = ""
    address: str = ""
    # None where it was not assessed.
    elements: int | None = None
    urgency: Urgency = "failed"
    category: Category = "unknown"
    category_at_worst: Category = "unknown"
    # By the names in `DANGERS` and `UNKNOWNS`, and by kind of safety measure. None is empty.
    tallies: dict[str, Tally] = field(default_factory=dict)
    limited: int = 0
    refused: int = 0
    # Why it is not called free of urgent matters.
    cautions: tuple[str, ...] = ()
    # Its class, where that is heavy.
    war_damage: str = ""
    bill: tuple[WorkTotal, ...] = ()
    cost: Total = field(default_factory=lambda: Total(None, "", partial=True))
    # The document to link to, from the output folder.
    report: str | None = None
    project: str | None = None
    notes: tuple[str, ...] = ()

    def count(self, *names: str) -> int:
        return sum(self.tallies[name].number for name in names if name in self.tallies)


class PassedOver(NamedTuple):
    file: str
    why: Message


@dataclass(frozen=True, slots=True)
class Portfolio:
    name: str
    language: Language
    # The most urgent first.
    buildings: list[Summary]
    passed_over: list[PassedOver]
    # How many buildings were taken from an earlier run.
    unchanged: int = 0
    # Folders of the output that hold reports which this run does not stand behind.
    outdated: Sequence[str] = ()

    @property
    def is_whole(self) -> bool:
        return not any(one.error or one.refused for one in self.buildings)


def summarise(file: str, outcome: Outcome, say: Phrasing) -> Summary:
    found, building, project = conclusions(outcome), outcome.building, outcome.project
    lists: dict[str, list[NamedElement]] = {
        name: getattr(found, name)
        for name in (*DANGERS, *UNKNOWNS)
        if name not in ("lost_rows", "surveyors")
    }
    lists |= {"lowered": found.lowered} | {str(k): these for k, these in found.measures.items()}
    lists["surveyors"] = [one.mention for one in found.dangers if one.state == "surveyors"]
    tallies = {
        name: Tally(len(these), say.some((each.id for each in these), _MOST_NAMED))
        for name, these in lists.items()
        if these
    }
    if lost := {(one.sheet, one.row) for one in found.lost_rows}:
        tallies["lost_rows"] = Tally(len(lost), "")
    currency, war = project.currency.strip(), building.war_damage
    heavy = war.text if war and war.is_heavy else None
    return Summary(
        file,
        name=project.name,
        address=project.address,
        elements=len(outcome.elements),
        urgency=_urgency(found),
        category=building.category,
        category_at_worst=building.category_at_worst,
        tallies=tallies,
        limited=sum(element.category == "limited" for element in outcome.elements),
        refused=sum(one.severity == "error" for one in outcome.problems),
        cautions=tuple(map(say.say, (one for one in building.cautions if one != heavy))),
        war_damage=say.say(heavy) if heavy else "",
        bill=tuple(
            WorkTotal(work_name(x, say), x.unit, x.quantity, len(x.unmeasured), x.cost, currency)
            for x in outcome.bill
        ),
        cost=found.cost._replace(currency=currency),
    )


def _urgency(found: Conclusions) -> Urgency:
    if found.hazards or found.collapse_risks:
        return "collapse"
    war = found.building.war_damage
    is_said = (war and war.is_urgent) or any(one.state == "surveyors" for one in found.dangers)
    if found.overloaded or found.emergencies or is_said:
        return "emergency"
    unread = found.lost_rows or found.unread or found.incomplete
    if unread or found.could_be_emergencies:
        return "doubt"
    if found.has_dangers:
        return "measures"
    return "not_urgent" if found.nothing_urgent else "open"


def ranked(buildings: Iterable[Summary]) -> list[Summary]:
    def key(one: Summary) -> tuple[object, ...]:
        return (
            URGENCIES.index(one.urgency),
            -one.count("hazards"),
            -one.count("collapse_risks"),
            -one.count("overloaded", "emergencies", "surveyors"),
            -CATEGORIES.index(one.category),
            -one.count("could_be_emergencies", "lost_rows", "unread", "incomplete"),
            -one.limited,
            one.file,
        )

    return sorted(buildings, key=key)


def total_bill(buildings: Iterable[Summary]) -> list[WorkTotal]:
    """Equal work is added up within each currency, and apart from that which has no price."""
    alike: defaultdict[tuple[str, Unit, bool, str], list[WorkTotal]] = defaultdict(list)
    for line in (line for one in buildings for line in one.bill):
        is_unpriced = line.cost is None
        alike[line.name, line.unit, is_unpriced, "" if is_unpriced else line.currency].append(line)
    return [
        WorkTotal(
            name,
            unit,
            _sum(line.quantity for line in lines),
            sum(line.unmeasured for line in lines),
            _sum(line.cost for line in lines),
            currency,
        )
        for (name, unit, _, currency), lines in sorted(alike.items())
    ]


def totals(buildings: Sequence[Summary]) -> list[Total]:
    """One for each currency. All are partial while any building's work is not priced."""
    costs = [one.cost for one in buildings]
    unpriced = any(cost.partial and cost.amount is None for cost in costs)
    found = []
    for currency in sorted({cost.currency for cost in costs if cost.amount is not None}):
        own = [cost for cost in costs if cost.currency == currency]
        partial = unpriced or any(cost.partial for cost in own)
        found.append(Total(_sum(cost.amount for cost in own), currency, partial))
    return found


def _sum(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return math.fsum(known) if known else None
