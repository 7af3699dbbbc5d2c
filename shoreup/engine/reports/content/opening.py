"""The conclusions in words, for one page, one screen and the terminal."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.content.bill import total_text
from shoreup.engine.reports.content.blocks import (
    Block,
    Inline,
    Link,
    Paragraph,
    Span,
    Table,
    TableColumn,
    TableRow,
    alert,
    quiet,
    strong,
)
from shoreup.engine.reports.content.conclusions import Conclusions, Mention
from shoreup.engine.reports.content.condition import percent
from shoreup.engine.reports.content.phrasing import Phrasing, sentence

# In letters: the room for a list that says what each element is, and for one of bare ids.
_DESCRIBED, _BARE = 190, 300
_LONGEST_PLACE = 28
_MOST_MEASUREMENTS = 8
_MOST_LOST_ROWS = 12


class Statement(NamedTuple):
    label: Span
    text: Span


def opening(found: Conclusions, voice: Phrasing) -> list[Block]:
    rows = []
    for title, group in statements(found, voice).items():
        rows += [TableRow((title, None), "group"), *(TableRow(tuple(each)) for each in group)]
    return [
        Paragraph(verdict(found, voice), "verdict"),
        *map(Paragraph, about_the_building(found, voice)),
        Table((TableColumn("", 31), TableColumn("", 69)), rows, "conclusions"),
    ]


def verdict(found: Conclusions, voice: Phrasing) -> Inline:
    category, at_worst = found.building.category, found.building.category_at_worst
    parts: list[Span] = [strong(voice("report_opening.building") + " "), voice.category(category)]
    if at_worst != category:
        parts.append(
            "; " + voice("report_register.at_worst", category=voice.category(at_worst).text)
        )
    if category in ("limited", "emergency"):
        parts.append(". " + voice(f"report_opening.obliges_{category}"))
    return Inline(tuple(parts))


def about_the_building(found: Conclusions, voice: Phrasing) -> Iterator[str]:
    """With no degree, the building's text only tells the program's user how to get one."""
    building = found.building
    if building.degree != "unknown":
        yield voice.say(building.text)
    if war := building.war_damage:
        yield f"{voice.say(war.text)} [{voice.say(war.source)}]"


def statements(found: Conclusions, voice: Phrasing) -> dict[str, list[Statement]]:
    groups = {
        "dangers": _dangers(found, voice),
        "today": _today(found, voice),
        "engineer": (_lowered(each, voice) for each in found.lowered),
        "unknown": _unknown(found, voice),
        "work": _work(found, voice),
    }
    listed = {voice(f"report_opening.{name}"): list(group) for name, group in groups.items()}
    return {title: group for title, group in listed.items() if group}


def _dangers(found: Conclusions, voice: Phrasing) -> Iterator[Statement]:
    described = partial(_described, voice=voice)
    lists = {
        "collapse_risks": found.collapse_risks,
        "overloaded": found.overloaded,
        "emergencies": found.emergencies,
        "loose": found.loose,
        "endangered": found.endangered,
    }
    for name, these in lists.items():
        if these:
            yield Statement(alert(_counted(name, these, voice)), _named(these, voice, described))
    if found.nothing_urgent:
        yield Statement(voice("report_opening.none_found"), voice("report.nothing_urgent"))
    elif not found.has_dangers:
        why = (voice("report_opening.not_safe_yet"), *map(voice.say, found.building.cautions))
        yield Statement(alert(voice("report_opening.open")), " ".join(why))


def _described(each: Mention, voice: Phrasing) -> str:
    place = " ".join(each.location.split())
    place = place if len(place) <= _LONGEST_PLACE else ""
    kind = voice.value("element", each.kind)
    is_said = each.kind == "other" or kind in place.lower()
    return ", ".join(filter(None, ("" if is_said else kind, place)))


def _today(found: Conclusions, voice: Phrasing) -> Iterator[Statement]:
    def share(each: Mention) -> str:
        if each.allowed_share is None:
            return ""
        return f"{percent(each.allowed_share)}\u00a0%"

    for kind, these in found.measures.items():
        gloss = share if kind == "limit_load" else None
        yield Statement(strong(voice(f"report_opening.{kind}")), _named(these, voice, gloss))


def _lowered(each: Mention, voice: Phrasing) -> Statement:
    category = voice.category(each.category).text
    text = voice("report_opening.lowered", category=category, reason=each.decided_because)
    return Statement(_link(each), text)


def _unknown(found: Conclusions, voice: Phrasing) -> Iterator[Statement]:
    if found.lost_rows:
        places = [_place(problem, voice) for problem in found.lost_rows]
        label = alert(_counted("lost_rows", set(places), voice))
        rows = voice.some(places, _MOST_LOST_ROWS)
        yield Statement(label, voice("report_opening.lost_rows_text", rows=rows))
    if these := found.could_be_emergencies:
        wanted = [voice.label(each.settled_by) for each in these if each.settled_by]
        settle = voice("report_opening.settle", what=voice.some(wanted, _MOST_MEASUREMENTS))
        text = Inline((*_named(these, voice).parts, quiet(f". {settle}") if wanted else ""))
        yield Statement(alert(_counted("could_be_emergencies", these, voice)), text)
    for name, these in (("unread", found.unread), ("incomplete", found.incomplete)):
        if these:
            why = quiet(". " + voice(f"report_opening.{name}_text"))
            text = Inline((*_named(these, voice).parts, why))
            yield Statement(alert(_counted(name, these, voice)), text)
    for name, these in (("not_inspected", found.not_inspected), ("unverified", found.unverified)):
        if these:
            yield Statement(_counted(name, these, voice), _named(these, voice))
    if not found.sizing:
        yield Statement(voice("report.sizing"), voice("report.open_sizing_off"))


def _place(problem: Problem, voice: Phrasing) -> str:
    if problem.element:
        return problem.element
    row = "" if problem.row is None else voice("cli.row", row=str(problem.row))
    return " ".join(filter(None, (problem.sheet, row))) or problem.file or "?"


def _work(found: Conclusions, voice: Phrasing) -> Iterator[Statement]:
    if not found.actions.keys() - {"leave"}:
        return
    if replaced := found.actions.get("replace"):
        named = _named(replaced, voice, partial(_described, voice=voice))
        yield Statement(_counted("replace", replaced, voice), named)
    counts = "; ".join(
        f"{voice(f'report.action_{action}')}: {voice.number(len(these))}"
        for action, these in found.actions.items()
    )
    yield Statement(voice("report_opening.decisions"), sentence(counts))
    days = voice("report_opening.days", days=max(1, round(found.days)))
    cost = total_text(found.cost, voice)
    yield Statement(voice("report_opening.time_and_cost"), f"{days} {cost}")


def _counted(name: str, these: Iterable[object], voice: Phrasing) -> str:
    return f"{voice(f'report_opening.{name}')}: {voice.number(len(list(these)))}"


def _named(
    these: Sequence[Mention], voice: Phrasing, gloss: Callable[[Mention], str] | None = None
) -> Inline:
    """As many as there is room for, each with its gloss while that fits too."""
    shown: list[Mention] = []
    used = 0
    for each in these:
        used += len(each.id) + 2
        if used > _BARE and shown:
            break
        shown.append(each)
    glosses = [f" ({text})" if gloss and (text := gloss(each)) else "" for each in shown]
    if used + sum(map(len, glosses)) > _DESCRIBED:
        glosses = [""] * len(shown)
    parts: list[Span] = []
    for each, text in zip(shown, glosses, strict=True):
        parts += [_link(each), text + ", " * (each is not shown[-1])]
    if more := len(these) - len(shown):
        parts.append(voice("report.and_more", ids="", more=more))
    return Inline(tuple(parts))


def _link(each: Mention) -> Link:
    return Link(each.id, f"element-{each.number}")
