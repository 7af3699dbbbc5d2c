"""What to find out on the next visit, the questions of safety first."""

from collections.abc import Iterable, Iterator, Sequence

from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.outcome import AssessedElement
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
from shoreup.engine.reports.content.entries import RegisterEntry
from shoreup.engine.reports.content.lookups import designs
from shoreup.engine.reports.content.phrasing import Phrasing, id_lines, sentence


def wanted(element: AssessedElement) -> Iterable[ToCheck]:
    of_designs = (item for design in designs(element) for item in design.to_check)
    return dict.fromkeys((*element.to_check, *element.derived.to_check, *of_designs))


def checklist_columns(voice: Phrasing) -> tuple[TableColumn, ...]:
    return (
        voice.column("report_visit.purpose", 16),
        voice.column("report.elements", 24),
        voice.column("report.place", 22),
        voice.column("report.measurement", 80),
        voice.column("report_visit.found", 36),
    )


def checklist(
    by_danger: Sequence[RegisterEntry], lost_rows: Iterable[Problem], voice: Phrasing
) -> Iterator[tuple[Cell, ...]]:
    """Safety and sizing go element by element, and the rest question by question."""
    safety: Span = alert(voice("report_visit.safety"))
    for problem in lost_rows:
        place = "" if problem.row is None else voice("cli.row", row=str(problem.row))
        yield safety, problem.element or "", place, voice.say(problem.message)
    for entry in by_danger:
        for question in _of_safety(entry.element, voice):
            yield safety, entry.id, entry.place, question
    others: dict[ToCheck, list[str]] = {}
    for entry in by_danger:
        element = entry.element
        missing = dict.fromkeys(name for design in designs(element) for name in design.missing)
        if offered := next((one.text for one in designs(element) if one.derivable), None):
            yield voice("report_visit.sizing"), entry.id, entry.place, voice.sentence(offered)
        elif missing:
            labels = sentence("; ".join(map(voice.label, missing)))
            yield voice("report_visit.sizing"), entry.id, entry.place, labels
        asked = element.condition.settled_by if element.at_worst == "emergency" else None
        for item in wanted(element):
            if item.column not in missing and item != asked:
                others.setdefault(item, []).append(entry.id)
    for item, ids in others.items():
        yield voice("report_visit.other"), id_lines(ids), "", voice.sentence(item.text)


def _of_safety(element: AssessedElement, voice: Phrasing) -> Iterator[str]:
    if element.at_worst == "emergency" and element.condition.settled_by:
        yield voice.sentence(element.condition.settled_by.text)
    for clause in element.surveyed.unread:
        yield voice("report_visit.unread", clause=clause)
    yield from map(voice.sentence, element.surveyed.unread_damage)
    if refused := tuple(map(voice.label, sorted(element.surveyed.refused))):
        yield voice("report_visit.refused", columns=refused)
    if element.category == "unknown":
        yield voice("report_visit.inspect")


def to_measure(by_danger: Sequence[RegisterEntry], voice: Phrasing) -> list[Block]:
    asked: dict[ToCheck, list[str]] = {}
    for entry in by_danger:
        for item in wanted(entry.element):
            asked.setdefault(item, []).append(entry.id)
    columns = (
        voice.column("report.measurement", 24),
        voice.column("report.what_for", 50),
        voice.column("report.elements", 26),
    )
    rows = []
    for item, ids in asked.items():
        label = sentence(voice.label(item.column))
        why = sentence(voice.sentence(item.text).removeprefix(f"{label}: "))
        rows.append(TableRow((label, why, id_lines(ids))))
    return [Paragraph(voice("report.to_measure_intro")), Table(columns, rows)] if rows else []
