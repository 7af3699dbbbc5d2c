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


def checklist_columns(voice: Phrasing) -> tuple[TableColumn, ...]:
    return (
        voice.column("report_visit.purpose", 20),
        voice.column("report.elements", 32),
        voice.column("report.place", 22),
        voice.column("report.measurement", 80),
        voice.column("report_visit.found", 36),
    )


def checklist(
    by_danger: Sequence[RegisterEntry], lost_rows: Iterable[Problem], voice: Phrasing
) -> Iterator[tuple[Cell, ...]]:
    """Elements with the same questions share a line, and none is asked a thing twice."""
    safety: Span = alert(voice("report_visit.safety"))
    for problem in lost_rows:
        place = "" if problem.row is None else voice("cli.row", row=str(problem.row))
        yield safety, problem.element or "", place, voice.say(problem.message)
    urgent: dict[tuple[str, ...], list[RegisterEntry]] = {}
    sizing: dict[tuple[str, ...], list[RegisterEntry]] = {}
    unseen: dict[object, tuple[dict[str, None], list[RegisterEntry]]] = {}
    for_all: dict[str, None] = {}
    for entry in by_danger:
        element = entry.element
        asked = {*IN_WORDS, *element.surveyed.refused, *element.surveyed.facts}
        if questions := tuple(_of_safety(element, asked, voice)):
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
        text = voice("report_visit.find", what="; ".join(_with_unit(n, voice) for n in needed))
        yield voice("report_visit.sizing"), *_where(entries), text
    if for_all:
        questions = tuple(_question(name, voice) for name in for_all)
        yield voice("report_visit.other"), voice("report_visit.whole_site"), "", questions
    for names, entries in unseen.values():
        text = voice("report_visit.look_for", what="; ".join(map(voice.label, names)))
        yield voice("report_visit.other"), *_where(entries), text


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


def _of_safety(element: AssessedElement, asked: set[str], voice: Phrasing) -> Iterator[str]:
    """The column that it asks for is added to `asked`."""
    surveyed, settled_by = element.surveyed, element.condition.settled_by
    for clause in surveyed.unread:
        yield voice("report_visit.unread", clause=clause)
    yield from map(voice.sentence, surveyed.unread_damage)
    if refused := tuple(map(voice.label, sorted(surveyed.refused))):
        yield voice("report_visit.refused", columns=refused)
    if element.category == "unknown":
        yield voice("report_visit.inspect")
    elif element.condition.is_emergency_to_surveyor:
        yield voice("report_visit.why_emergency")
    if not settled_by or element.at_worst != "emergency" or element.action == "replace":
        return
    if (column := settled_by.column) == "signs" and element.category != "unknown":
        yield voice("report_visit.describe")
    elif column in _BY_CALCULATION:
        yield voice("report_visit.loads")
    elif column not in (*IN_WORDS, *surveyed.refused):
        asked.add(column)
        yield _question(column, voice)


def _with_unit(name: str, voice: Phrasing) -> str:
    unit = columns()[name].unit
    return f"{voice.label(name)}, {voice.unit(unit)}" if unit else voice.label(name)


def _question(name: str, voice: Phrasing) -> str:
    """With the answers that it takes."""
    column = columns()[name]
    answers = (True, False) if column.kind == "flag" else column.options
    listed = " / ".join(voice.value(name, answer) for answer in answers)
    return f"{sentence(_with_unit(name, voice))}{listed and f': {listed}'}?"


def to_measure(by_danger: Sequence[RegisterEntry], voice: Phrasing) -> list[Block]:
    asked: dict[ToCheck, list[str]] = {}
    for entry in by_danger:
        for item in wanted(entry.element):
            asked.setdefault(item, []).append(entry.id)
    heads = (
        voice.column("report.measurement", 24),
        voice.column("report.what_for", 50),
        voice.column("report.elements", 26),
    )
    rows = []
    for item, ids in asked.items():
        label = sentence(voice.label(item.column))
        why = sentence(voice.sentence(item.text).removeprefix(f"{label}: "))
        rows.append(TableRow((label, why, id_lines(ids))))
    return [Paragraph(voice("report.to_measure_intro")), Table(heads, rows)] if rows else []
