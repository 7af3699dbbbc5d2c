"""What to find out on the next visit, the questions of safety first."""

from collections.abc import Iterable, Iterator, Sequence

from shoreup.engine.base.columns import columns
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.project import SITE_LIMITS
from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Paragraph,
    Span,
    Table,
    TableColumn,
    TableRow,
    alert,
)
from shoreup.engine.reports.content.condition import IN_WORDS
from shoreup.engine.reports.content.entries import RegisterEntry
from shoreup.engine.reports.content.lookups import designs
from shoreup.engine.reports.content.phrasing import Phrasing, id_lines, sentence

_MOST_PLACED, _MOST_UNSEEN = 4, 3
_BY_CALCULATION = ("m_knm", "n_kn", "load_ratio", "decided_category")


def wanted(element: AssessedElement) -> Iterable[ToCheck]:
    of_designs = (item for design in designs(element) for item in design.to_check)
    return dict.fromkeys((*element.to_check, *element.derived.to_check, *of_designs))


def checklist_columns(say: Phrasing) -> tuple[TableColumn, ...]:
    return (
        say.column("report_visit.purpose", 20),
        say.column("report.elements", 32),
        say.column("report.place", 22),
        say.column("report.measurement", 80),
        say.column("report_visit.found", 36),
    )


def checklist(
    by_danger: Sequence[RegisterEntry], lost_rows: Iterable[Problem], say: Phrasing
) -> Iterator[tuple[Cell, ...]]:
    """Elements with the same questions share a line, and none is asked a thing twice."""
    safety: Span = alert(say("report_visit.safety"))
    for problem in lost_rows:
        place = "" if problem.row is None else say("cli.row", row=str(problem.row))
        yield safety, problem.element or "", place, say.say(problem.message)
    urgent: dict[tuple[str, ...], list[RegisterEntry]] = {}
    sizing: dict[tuple[str, ...], list[RegisterEntry]] = {}
    unseen: dict[object, tuple[dict[str, None], list[RegisterEntry]]] = {}
    for_all: dict[str, None] = {}
    for entry in by_danger:
        element = entry.element
        asked = {*IN_WORDS, *element.surveyed.refused, *element.surveyed.facts}
        if questions := tuple(_of_safety(element, asked, say)):
            urgent.setdefault(questions, []).append(entry)
        if needed := tuple(name for name in _for_sizing(element) if name not in asked):
            sizing.setdefault(needed, []).append(entry)
        rest = [name for name, _ in wanted(element) if name not in asked and name not in needed]
        for_all |= dict.fromkeys(name for name in rest if name in SITE_LIMITS)
        if findings := [name for name in rest if columns()[name].finding]:
            names, entries = unseen.setdefault(entry.facts["material"], ({}, []))
            names |= dict.fromkeys(findings[:_MOST_UNSEEN])
            entries.append(entry)
    for questions, entries in urgent.items():
        yield safety, *_where(entries), questions
    for needed, entries in sizing.items():
        text = say("report_visit.find", what="; ".join(_with_unit(n, say) for n in needed))
        yield say("report_visit.sizing"), *_where(entries), text
    if for_all:
        questions = tuple(_question(name, say) for name in for_all)
        yield say("report_visit.other"), say("report_visit.whole_site"), "", questions
    for names, entries in unseen.values():
        text = say("report_visit.look_for", what="; ".join(map(say.label, names)))
        yield say("report_visit.other"), *_where(entries), text


def _where(entries: Sequence[RegisterEntry]) -> tuple[Cell, Cell]:
    if len(entries) > _MOST_PLACED:
        return id_lines([entry.id for entry in entries]), ""
    names = (f"{entry.id} {entry.element.surveyed.name}".strip() for entry in entries)
    return tuple(names), tuple(entry.place or "—" for entry in entries)


def _for_sizing(element: AssessedElement) -> Iterable[str]:
    """What a calculation waits for or has left open. What is replaced needs neither."""
    if element.action == "replace" or element.category == "unknown":
        return ()
    names = [name for design in designs(element) for name in design.to_fill_in]
    open_ = (item for design in designs(element) if design.sheet for item in design.to_check)
    names += (name for name, _ in (*element.derived.to_check, *open_))
    return dict.fromkeys(name for name in names if name not in SITE_LIMITS)


def _of_safety(element: AssessedElement, asked: set[str], say: Phrasing) -> Iterator[str]:
    """The column that it asks for is added to `asked`."""
    surveyed, settled_by = element.surveyed, element.condition.settled_by
    for clause in surveyed.unread:
        yield say("report_visit.unread", clause=clause)
    yield from map(say.sentence, surveyed.unread_damage)
    if refused := tuple(map(say.label, sorted(surveyed.refused))):
        yield say("report_visit.refused", columns=refused)
    if element.category == "unknown":
        yield say("report_visit.inspect")
    elif element.condition.is_emergency_to_surveyor:
        yield say("report_visit.why_emergency")
    if not settled_by or element.at_worst != "emergency" or element.action == "replace":
        return
    if (column := settled_by.column) == "signs" and element.category != "unknown":
        yield say("report_visit.describe")
    elif column in _BY_CALCULATION:
        yield say("report_visit.loads")
    elif column not in (*IN_WORDS, *surveyed.refused):
        asked.add(column)
        yield _question(column, say)


def _with_unit(name: str, say: Phrasing) -> str:
    unit = columns()[name].unit
    return f"{say.label(name)}, {say.unit(unit)}" if unit else say.label(name)


def _question(name: str, say: Phrasing) -> str:
    """With the answers that it takes."""
    column = columns()[name]
    answers = (True, False) if column.kind == "flag" else column.options
    listed = " / ".join(say.value(name, answer) for answer in answers)
    return f"{sentence(_with_unit(name, say))}{listed and f': {listed}'}?"


def to_measure(by_danger: Sequence[RegisterEntry], say: Phrasing) -> list[Block]:
    asked: dict[ToCheck, list[str]] = {}
    for entry in by_danger:
        for item in wanted(entry.element):
            asked.setdefault(item, []).append(entry.id)
    heads = (
        say.column("report.measurement", 24),
        say.column("report.what_for", 50),
        say.column("report.elements", 26),
    )
    rows = []
    for item, ids in asked.items():
        label = sentence(say.label(item.column))
        why = sentence(say.sentence(item.text).removeprefix(f"{label}: "))
        rows.append(TableRow((label, why, id_lines(ids))))
    return [Paragraph(say("report.to_measure_intro")), Table(heads, rows)] if rows else []
