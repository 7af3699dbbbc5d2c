"""The conclusions in words, for one page, one screen and the terminal."""

import math
from collections.abc import Iterator, Sized

from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.content.bill import total_text
from shoreup.engine.reports.content.blocks import (
    Block,
    Inline,
    Paragraph,
    Span,
    Table,
    TableColumn,
    TableRow,
    alert,
    quiet,
    strong,
)
from shoreup.engine.reports.content.conclusions import Conclusions, NamedElement
from shoreup.engine.reports.content.condition import to_settle
from shoreup.engine.reports.content.dangers import danger_lines, hazard_lines
from shoreup.engine.reports.content.naming import DESCRIBED, LabelledText, link, named
from shoreup.engine.reports.content.phrasing import Phrasing, sentence

_MOST_MEASUREMENTS = 6
_MOST_LOST_ROWS = 12
_MOST_IN_DOUBT = 40
_ONE_LINE = 110


def opening(found: Conclusions, say: Phrasing) -> list[Block]:
    """A hazard to life comes even before the building's category."""
    blocks: list[Block] = [
        Paragraph(Inline((label, ". ", text)), "verdict")
        for label, text, _ in hazard_lines(found.dangers, say)
    ]
    rows = []
    for title, group in statements(found, say).items():
        heads_actions = any(each.action for each in group)
        rows.append(
            TableRow((title, None, say("report_opening.today") if heads_actions else None), "group")
        )
        rows += [TableRow((label, text, action or None)) for label, text, action in group]
    return [
        *blocks,
        Paragraph(verdict(found, say), "verdict"),
        *map(Paragraph, about_the_building(found, say)),
        Table(tuple(TableColumn("", width) for width in (29, 44, 27)), rows, "conclusions"),
    ]


def verdict(found: Conclusions, say: Phrasing) -> Inline:
    category, at_worst = found.building.category, found.building.category_at_worst
    parts: list[Span] = [strong(say("report_opening.building") + " "), say.category(category)]
    if at_worst != category:
        parts.append("; " + say("report_register.at_worst", category=say.category(at_worst).text))
    if category in ("limited", "emergency"):
        parts.append(". " + say(f"report_opening.obliges_{category}"))
    return Inline(tuple(parts))


def about_the_building(found: Conclusions, say: Phrasing) -> Iterator[str]:
    """With no degree, the building's text only tells the program's user how to get one."""
    building = found.building
    if building.degree != "unknown":
        yield say.say(building.text)
    if war := building.war_damage:
        is_unsafe = building.category_at_worst == "emergency"
        contrast = f" {say('report_opening.war_is_extent')}" * is_unsafe
        yield f"{say.say(war.text)} [{say.say(war.source)}]{contrast}"


def statements(found: Conclusions, say: Phrasing) -> dict[str, list[LabelledText]]:
    groups = {
        "dangers": _dangers(found, say),
        "engineer": (_lowered(each, say) for each in found.lowered),
        "unknown": _unknown(found, say),
        "work": _work(found, say),
    }
    listed = {say(f"report_opening.{name}"): list(group) for name, group in groups.items()}
    return {title: group for title, group in listed.items() if group}


def _dangers(found: Conclusions, say: Phrasing) -> Iterator[LabelledText]:
    yield from danger_lines(found.dangers, say)
    if (props := found.measures.get("shore", []))[1:]:
        order = named(props, say, room=0).parts
        if unplaced := [each.id for each in found.unplaced_props]:
            order += (quiet(". " + say("report_opening.no_storey", ids=say.some(unplaced))),)
        yield LabelledText(strong(say("report_opening.shore")), Inline(order))
    if found.nothing_urgent:
        yield LabelledText(say("report_opening.none_found"), say("report.nothing_urgent"))
    elif not found.has_dangers:
        why = (say("report_opening.not_safe_yet"), *map(say.say, found.building.cautions))
        yield LabelledText(alert(say("report_opening.open")), " ".join(why))


def _lowered(each: NamedElement, say: Phrasing) -> LabelledText:
    category = say.category(each.category).text
    text = say("report_opening.lowered", category=category, reason=each.decided_because)
    return LabelledText(link(each), text)


def _unknown(found: Conclusions, say: Phrasing) -> Iterator[LabelledText]:
    if found.lost_rows:
        places = [_place(problem, say) for problem in found.lost_rows]
        label = alert(_counted("lost_rows", set(places), say))
        rows = say.some(places, _MOST_LOST_ROWS)
        yield LabelledText(label, say("report_opening.lost_rows_text", rows=rows))
    # Each is named once: as a danger, or under the reason why it is not known.
    elsewhere = {danger.mention.id for danger in found.dangers}
    not_inspected = [each for each in found.not_inspected if each.id not in elsewhere]
    elsewhere.update(each.id for each in (*found.unread, *found.incomplete, *not_inspected))
    if these := [each for each in found.could_be_emergencies if each.id not in elsewhere]:
        label = alert(_counted("could_be_emergencies", these, say))
        yield LabelledText(label, _by_measurement(these, say))
    for name, these in (("unread", found.unread), ("incomplete", found.incomplete)):
        if these:
            why = quiet(". " + say(f"report_opening.{name}_text"))
            text = Inline((*named(these, say, _ONE_LINE).parts, why))
            yield LabelledText(alert(_counted(name, these, say)), text)
    if not_inspected:
        label = alert(_counted("not_inspected", not_inspected, say))
        yield LabelledText(label, named(not_inspected, say, places=True))
    if not found.sizing:
        yield LabelledText(say("report.sizing"), say("report.open_sizing_off"))


def _by_measurement(these: list[NamedElement], say: Phrasing) -> Inline:
    """Each with what would settle it. Where the questions are many, the rarer share a line."""
    look = to_settle(None, say)
    asked: dict[str, list[NamedElement]] = {}
    for each in these:
        what = to_settle(each.settled_by, say)
        asked.setdefault(
            what if what in asked or len(asked) < _MOST_MEASUREMENTS else look, []
        ).append(each)
    room = DESCRIBED * 3 // 2
    parts: list[Span] = []
    for what, some in asked.items():
        shown = some[: max(1, _MOST_IN_DOUBT * len(some) // len(these))]
        parts += named(shown, say, room * len(some) // len(these) + len(shown[0].name)).parts
        if more := len(some) - len(shown):
            parts.append(say("report.and_more", ids="", more=more))
        parts.append(quiet(f" ({say('report_opening.settle', what=what)}). "))
    return Inline(tuple(parts))


def _place(problem: Problem, say: Phrasing) -> str:
    if problem.element:
        return problem.element
    row = "" if problem.row is None else say("cli.row", row=str(problem.row))
    return " ".join(filter(None, (problem.sheet, row))) or problem.file or "?"


def _work(found: Conclusions, say: Phrasing) -> Iterator[LabelledText]:
    if found.actions.keys() - {"leave"}:
        counts = "; ".join(
            f"{say(f'report.action_{action}')}: {say.number(len(these))}"
            for action, these in found.actions.items()
        )
        days = say("report_opening.days", days=max(1, math.ceil(found.days)))
        text = f"{sentence(counts)}. {days} {total_text(found.cost, say)}"
        yield LabelledText(say("report_opening.decisions"), text)
    for name, these in (("unverified", found.unverified), ("partly_sized", found.partly_sized)):
        if these:
            yield LabelledText(_counted(name, these, say), named(these, say, room=0))


def _counted(name: str, these: Sized, say: Phrasing) -> str:
    return f"{say(f'report_opening.{name}')}: {say.number(len(these))}"
