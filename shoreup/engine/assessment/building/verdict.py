"""The building's verdict: its degree, from the share of bad elements, and its category."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from shoreup.engine.assessment.building import condition as building_condition
from shoreup.engine.assessment.building.condition import MOST_NAMED
from shoreup.engine.assessment.building.war_damage import war_damage
from shoreup.engine.assessment.norms.loading import Norm
from shoreup.engine.base.knowledge import checked
from shoreup.engine.base.listing import first_few
from shoreup.engine.base.wording import Message, Phrase, message
from shoreup.engine.model.assessment import DEGREES, Degree
from shoreup.engine.model.building import Building, GroupVerdict
from shoreup.engine.model.kinds import BROADER_KINDS, MATERIALS_WITH_DEGREE, kind_of
from shoreup.engine.model.outcome import AssessedElement, lost_rows
from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Problem

_BANDS: tuple[Degree, ...] = ("light", "moderate", "severe", "total")


# How many elements there are of each kind and degree.
_Tally = Counter[tuple[str, Degree]]


class _Group(NamedTuple):
    name: Phrase
    elements: tuple[str, ...]
    up_to: tuple[float, float, float]
    on_top_storey: tuple[str, ...] = ()
    load_bearing: bool = True


class _BuildingTable(NamedTuple):
    source: str
    labour_pct: dict[Degree, tuple[int, int | None]]
    single_storey: dict[str, _Group]
    multi_storey: dict[str, _Group]


def countable() -> set[str]:
    """What a project file may give a count for: element kinds and groups."""
    table = checked("building", _BuildingTable)
    return {
        name
        for groups in (table.single_storey, table.multi_storey)
        for group, entry in groups.items()
        for name in (group, *entry.elements)
    }


def verdict(
    elements: Sequence[AssessedElement],
    problems: Sequence[Problem],
    project: Project,
    norms: Sequence[Norm] = (),
) -> Building:
    table = checked("building", _BuildingTable)
    left_out = _left_out(lost_rows(elements, problems))
    caveats = [left_out] if left_out else []
    graded = [e for e in elements if e.surveyed.facts["material"] in MATERIALS_WITH_DEGREE]
    counts = _with_broader_kinds(project.counts)
    storeys = _storeys(elements, project, caveats)
    layout = table.multi_storey if storeys > 1 else table.single_storey
    members = _by_group(graded, layout, counts, storeys)
    groups = _groups(layout, members, counts, caveats)
    if unsure := sum(e.degree == "unknown" or e.incomplete for e in graded):
        caveats.append(message("building.not_inspected", count=unsure))
    if unread := sum(bool(e.surveyed.unread_damage or e.surveyed.unread) for e in elements):
        caveats.append(message("building.not_graded", count=unread))
    if others := sum(e.surveyed.facts["material"] != "other" for e in elements) - len(graded):
        caveats.append(message("building.without_degree", count=others))
    bearing = [group for group in groups if group.load_bearing]
    degree = _degree(bearing)
    labour = table.labour_pct.get(degree or "unknown")
    if degree:
        text = _text(degree, labour, provisional=bool(caveats))
    elif bearing:
        found = sum(group.severe_or_total for group in groups)
        kinds = _uncounted(bearing, members, counts)
        text = message("building.needs_counts", bad=found, surveyed=len(graded), kinds=kinds)
    else:
        key = "building.no_concrete_or_steel" if others else "building.no_bearing_elements"
        caveats.append(why := message(key))
        text = message("building.without_labour", degree=message("building.undetermined"))
        text = message("building.with_reason", verdict=text, reason=why)
    if left_out:
        text = message("building.with_reason", verdict=text, reason=left_out)
    if risks := sum(element.collapse_risk for element in elements):
        key = "building.not_about_safety" if degree else "building.at_risk"
        text = message(key, verdict=text, count=risks)
    category, at_worst = building_condition.categories(elements, is_whole=not left_out)
    cautions = (*([left_out] if left_out else []), *building_condition.cautions(elements))
    if (war := war_damage(project.war_damage_pct)) and war.is_heavy:
        cautions += (war.text,)
    is_decided = any(element.category != element.condition.category for element in elements)
    return Building(
        degree or "unknown",
        bool(caveats),
        labour,
        tuple(_as_far_as_counted(group) for group in groups),
        text,
        (*caveats, message("building.method")),
        table.source,
        tuple(norm.title for norm in norms),
        category,
        at_worst,
        building_condition.by_norm(elements, norms, counts),
        building_condition.condition_text(category, at_worst, is_decided=is_decided),
        war,
        bool(elements) and not cautions,
        cautions,
    )


def _uncounted(
    groups: Sequence[GroupVerdict], members: dict[str, _Tally], counts: dict[str, int]
) -> tuple[str, ...]:
    """The keys that `counts` lacks for these groups."""
    kinds = (kind for group in groups if not group.counted for kind, _ in members[group.id])
    return tuple(kind for kind in dict.fromkeys(kinds) if kind not in counts)


def _with_broader_kinds(counts: dict[str, int]) -> dict[str, int]:
    """Lintels that are counted apart are added to the beams, among which they are graded."""
    added = {
        broader: counts.get(broader, 0) + counts[kind]
        for kind, broader in BROADER_KINDS.items()
        if kind in counts
    }
    return {kind: n for kind, n in counts.items() if kind not in BROADER_KINDS} | added


def _groups(
    groups: dict[str, _Group],
    members: dict[str, _Tally],
    counts: dict[str, int],
    caveats: list[Message],
) -> list[GroupVerdict]:
    verdicts = [
        _group_verdict(group, entry, members[group], counts, caveats)
        for group, entry in groups.items()
        if members[group]
    ]
    if uncounted := tuple(group.name for group in verdicts if not group.counted):
        caveats.append(message("building.not_counted", groups=uncounted))
    return verdicts


def _degree(bearing: Sequence[GroupVerdict]) -> Degree | None:
    """None where it would rest on a group that is not counted, whose share may be far too high."""
    ranks = [DEGREES.index(group.degree) for group in bearing if group.counted]
    if ranks and all(DEGREES.index(group.degree) <= max(ranks) for group in bearing):
        return DEGREES[max(ranks)]
    # Where nothing is badly damaged the share is nil, whatever the count.
    if ranks and not any(group.severe_or_total for group in bearing if not group.counted):
        return max((group.degree for group in bearing), key=DEGREES.index)
    return None


def _as_far_as_counted(group: GroupVerdict) -> GroupVerdict:
    is_known = group.counted or not group.severe_or_total
    return group if is_known else replace(group, degree="unknown")


def _left_out(lost: Sequence[Problem]) -> Message | None:
    names = first_few(map(_name, lost), MOST_NAMED)
    return message("building.left_out", names=names) if lost else None


def _name(lost: Problem) -> str | Message:
    """Its mark, or else its place in the survey."""
    if lost.element:
        return lost.element
    if lost.row is None:
        return message("building.sheet", sheet=lost.sheet or lost.file)
    key = "building.row_of_sheet" if lost.sheet else "cli.row"
    return message(key, row=str(lost.row), sheet=lost.sheet)


def _storeys(elements: Sequence[AssessedElement], project: Project, caveats: list[Message]) -> int:
    given = (element.surveyed.facts.get("storey") for element in elements)
    highest = max((int(storey) for storey in given if isinstance(storey, int | float)), default=1)
    if project.storeys is None:
        caveats.append(message("building.storeys_assumed", storeys=max(highest, 1)))
    elif highest > project.storeys:
        caveats.append(message("building.storeys_exceeded", storeys=project.storeys, found=highest))
    return max(highest, project.storeys or 1)


def _by_group(
    elements: Sequence[AssessedElement],
    groups: dict[str, _Group],
    counts: dict[str, int],
    storeys: int,
) -> dict[str, _Tally]:
    usual = {kind: group for group, entry in groups.items() for kind in entry.elements}
    on_top = {
        kind: group
        for group, entry in groups.items()
        for kind in entry.on_top_storey
        if kind not in counts
    }
    members = defaultdict[str, _Tally](Counter)
    for element in elements:
        facts = element.surveyed.facts
        kind = kind_of(facts)
        at_top = kind in on_top and facts.get("storey") == storeys
        members[on_top[kind] if at_top else usual[kind]][kind, element.degree] += 1
    return members


def _group_verdict(
    group: str,
    entry: _Group,
    members: _Tally,
    counts: dict[str, int],
    caveats: list[Message],
) -> GroupVerdict:
    name = entry.name()
    surveyed, degrees, total = Counter[str](), Counter[Degree](), members.total()
    for (kind, degree), number in members.items():
        surveyed[kind] += number
        degrees[degree] += number
    count, counted = _count(group, entry, surveyed, counts)
    too_few = [kind for kind, found in surveyed.items() if counts.get(kind, found) < found]
    if count < total or too_few:
        caveats.append(message("building.count_too_low", group=name))
        count = max(count, total)
    bad = degrees["severe"] + degrees["total"]
    share = 100 * bad / count
    if bad or degrees["light"] or degrees["moderate"]:
        degree = _BANDS[bisect_left(entry.up_to, share)]
    else:
        degree = "none" if degrees["none"] else "unknown"
    bearing = entry.load_bearing
    return GroupVerdict(group, name, bearing, total, count, counted, bad, share, degree)


def _count(
    group: str, entry: _Group, surveyed: Counter[str], counts: dict[str, int]
) -> tuple[int, bool]:
    """A kind with no count stands at the number surveyed, which can only overstate the share."""
    if group in counts:
        return counts[group], True
    kinds = {*entry.elements, *surveyed}
    total = sum(max(counts.get(kind, 0), surveyed[kind]) for kind in kinds)
    return total, all(kind in counts for kind in surveyed)


def _text(degree: Degree, labour: tuple[int, int | None] | None, *, provisional: bool) -> Message:
    label = message(f"common.degree_{degree}")
    if labour is None:
        text = message("building.without_labour", degree=label)
    elif labour[1] is None:
        text = message("building.labour_over", degree=label, low=labour[0])
    else:
        text = message("building.labour_between", degree=label, low=labour[0], high=labour[1])
    return message("building.provisional", verdict=text) if provisional else text
