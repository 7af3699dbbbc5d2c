"""The building's degree of damage, from the share of badly damaged elements in each group."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from shoreup.engine.base.knowledge import table
from shoreup.engine.base.listing import first_few
from shoreup.engine.base.wording import Message, Phrase, message
from shoreup.engine.model.assessment import DEGREES, Degree
from shoreup.engine.model.building import Building, GroupVerdict
from shoreup.engine.model.kinds import kind_of
from shoreup.engine.model.outcome import AssessedElement, lost_rows
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Problem

_BANDS: tuple[Degree, ...] = ("light", "moderate", "severe", "total")
_MOST_NAMED = 10
Groups = dict[str, dict[str, Any]]


def countable() -> set[str]:
    """What a project file may give a count for: element kinds and groups."""
    layouts = (table("building")[layout] for layout in ("single_storey", "multi_storey"))
    return {
        name
        for groups in layouts
        for group, entry in groups.items()
        for name in (group, *entry["elements"])
    }


def verdict(
    elements: Sequence[AssessedElement], problems: Sequence[Problem], project: Project
) -> Building:
    left_out = _left_out(lost_rows(elements, problems))
    doubts = [left_out] if left_out else []
    storeys = _storeys(elements, project, doubts)
    groups: Groups = table("building")["multi_storey" if storeys > 1 else "single_storey"]
    members = _by_group(elements, groups, project, storeys)
    verdicts = tuple(
        _group_verdict(group, entry, members[group], project, doubts)
        for group, entry in groups.items()
        if members[group]
    )
    if uncounted := tuple(group.name for group in verdicts if not group.counted):
        doubts.append(message("building.not_counted", groups=uncounted))
    if unsure := sum(e.degree == "unknown" or e.incomplete for e in elements):
        doubts.append(message("building.not_inspected", count=unsure))
    if unread := sum(bool(element.surveyed.unread_damage) for element in elements):
        doubts.append(message("building.not_graded", count=unread))
    bearing = [group.degree for group in verdicts if group.load_bearing]
    degree: Degree = max(bearing, key=DEGREES.index, default="unknown")
    labour = table("building")["labour_pct"].get(degree)
    if bearing:
        text = _text(degree, labour, provisional=bool(doubts))
    else:
        doubts.append(why := message("building.no_bearing_elements"))
        text = message("building.without_labour", degree=message("building.undetermined"))
        text = message("building.with_reason", verdict=text, reason=why)
    if left_out:
        text = message("building.with_reason", verdict=text, reason=left_out)
    if risks := sum(element.collapse_risk for element in elements):
        text = message("building.not_about_safety", verdict=text, count=risks)
    return Building(
        degree,
        bool(doubts),
        tuple(labour) if labour else None,
        verdicts,
        text,
        (*doubts, message("building.method")),
        table("building")["source"],
    )


def _left_out(lost: Sequence[Problem]) -> Message | None:
    names = first_few(map(_name, lost), _MOST_NAMED)
    return message("building.left_out", names=names) if lost else None


def _name(lost: Problem) -> str | Message:
    """Its mark, or else its place in the survey."""
    if lost.element:
        return lost.element
    if lost.row is None:
        return message("building.sheet", sheet=lost.sheet or lost.file)
    key = "building.row_of_sheet" if lost.sheet else "cli.row"
    return message(key, row=str(lost.row), sheet=lost.sheet)


def _storeys(elements: Sequence[AssessedElement], project: Project, doubts: list[Message]) -> int:
    given = (element.surveyed.facts.get("storey") for element in elements)
    highest = max((int(storey) for storey in given if isinstance(storey, int | float)), default=1)
    if project.storeys is None:
        doubts.append(message("building.storeys_assumed", storeys=max(highest, 1)))
    elif highest > project.storeys:
        doubts.append(message("building.storeys_exceeded", storeys=project.storeys, found=highest))
    return max(highest, project.storeys or 1)


def _by_group(
    elements: Sequence[AssessedElement], groups: Groups, project: Project, storeys: int
) -> dict[str, list[AssessedElement]]:
    usual = {kind: group for group, entry in groups.items() for kind in entry["elements"]}
    on_top = {
        kind: group
        for group, entry in groups.items()
        for kind in entry.get("on_top_storey", ())
        if kind not in project.counts
    }
    members = defaultdict(list)
    for element in elements:
        facts = element.surveyed.facts
        kind = kind_of(facts)
        at_top = kind in on_top and facts.get("storey") == storeys
        members[on_top[kind] if at_top else usual[kind]].append(element)
    return members


def _group_verdict(
    group: str,
    entry: dict[str, Any],
    members: list[AssessedElement],
    project: Project,
    doubts: list[Message],
) -> GroupVerdict:
    name = Phrase(**entry["name"])()
    surveyed = Counter(kind_of(element.surveyed.facts) for element in members)
    count, counted = _count(group, entry, surveyed, project.counts)
    too_few = [kind for kind, found in surveyed.items() if project.counts.get(kind, found) < found]
    if count < len(members) or too_few:
        doubts.append(message("building.count_too_low", group=name))
        count = max(count, len(members))
    degrees = Counter(element.degree for element in members)
    bad = degrees["severe"] + degrees["total"]
    share = 100 * bad / count
    if bad or degrees["light"] or degrees["moderate"]:
        degree = _BANDS[bisect_left(entry["up_to"], share)]
    else:
        degree = "none" if degrees["none"] else "unknown"
    bearing = entry.get("load_bearing", True)
    return GroupVerdict(group, name, bearing, len(members), count, counted, bad, share, degree)


def _count(
    group: str, entry: dict[str, Any], surveyed: Counter[str], counts: dict[str, int]
) -> tuple[int, bool]:
    """A kind with no count stands at the number surveyed, which can only overstate the share."""
    if group in counts:
        return counts[group], True
    kinds = {*entry["elements"], *surveyed}
    total = sum(max(counts.get(kind, 0), surveyed[kind]) for kind in kinds)
    return total, all(kind in counts for kind in surveyed)


def _text(degree: Degree, labour: list[int | None] | None, *, provisional: bool) -> Message:
    label = message(f"common.degree_{degree}")
    if labour is None:
        text = message("building.without_labour", degree=label)
    elif labour[1] is None:
        text = message("building.labour_over", degree=label, low=labour[0])
    else:
        text = message("building.labour_between", degree=label, low=labour[0], high=labour[1])
    return message("building.provisional", verdict=text) if provisional else text
