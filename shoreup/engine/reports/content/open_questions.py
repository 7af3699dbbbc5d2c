"""What is not known: measurements still wanted, faults in the survey, and what was assumed."""

from collections.abc import Iterable, Iterator, Sequence

from shoreup.engine.model.assessment import Reason, ToCheck
from shoreup.engine.model.outcome import AssessedElement, Outcome
from shoreup.engine.model.sheet import Line
from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Column,
    Heading,
    Paragraph,
    Row,
    Table,
    alert,
    listed,
)
from shoreup.engine.reports.content.entries import Entry, designs
from shoreup.engine.reports.content.phrasing import IDS_LISTED, Phrasing, sentence
from shoreup.engine.reports.content.registers import id_lines

_OWN_READING = "own reading"


def wanted(element: AssessedElement) -> Iterable[ToCheck]:
    of_designs = (item for design in designs(element) for item in design.to_check)
    return dict.fromkeys((*element.to_check, *of_designs))


def to_measure(by_danger: Sequence[Entry], voice: Phrasing) -> list[Block]:
    asked: dict[ToCheck, list[str]] = {}
    for entry in by_danger:
        for item in wanted(entry.element):
            asked.setdefault(item, []).append(entry.id)
    if not asked:
        return [Paragraph(voice("report.nothing_to_measure"))]
    columns = (
        voice.column("report.measurement", 24),
        voice.column("report.what_for", 50),
        voice.column("report.elements", 26),
    )
    rows = []
    for item, ids in asked.items():
        label = sentence(voice.label(item.column))
        why = sentence(voice.sentence(item.text).removeprefix(f"{label}: "))
        rows.append(Row((label, why, id_lines(ids))))
    return [Paragraph(voice("report.to_measure_intro")), Table(columns, rows)]


def problem_columns(voice: Phrasing) -> tuple[Column, ...]:
    return (
        voice.column("report.severity", 17),
        voice.column("report.file", 17),
        voice.column("report.row", 9, numeric=True),
        voice.column("report.column", 16),
        voice.column("report.element", 11),
        voice.column("report.problem", 45),
    )


def problem_rows(problems: Iterable[Problem], voice: Phrasing) -> Iterator[tuple[Cell, ...]]:
    for problem in problems:
        is_error = problem.severity == "error"
        yield (
            alert(voice("report.error")) if is_error else voice("report.warning"),
            (problem.file or "", problem.sheet or ""),
            "" if problem.row is None else voice.figure(problem.row),
            voice.label(problem.column or ""),
            problem.element or "",
            voice.say(problem.message),
        )


def problem_blocks(problems: Sequence[Problem], voice: Phrasing) -> list[Block]:
    if not problems:
        return [Paragraph(voice("report.no_problems"))]
    return [Table(problem_columns(voice), [Row(cells) for cells in problem_rows(problems, voice)])]


def assumptions(outcome: Outcome, voice: Phrasing) -> list[Block]:
    assumed: dict[str, list[str]] = {}
    for element in outcome.elements:
        of_designs = (each for design in designs(element) for each in design.assumptions)
        for each in (*element.assumptions, *element.capacity.assumptions, *of_designs):
            assumed.setdefault(voice.say(each), []).append(element.id)
    general = (*outcome.building.notes, *outcome.schedule.assumptions)
    blocks = listed(voice("report.general"), [voice("report.disclaimer"), *map(voice.say, general)])
    if assumed:
        rows = [Row((text, voice.some(ids, IDS_LISTED))) for text, ids in assumed.items()]
        columns = (voice.column("report.assumption", 72), voice.column("report.elements", 28))
        blocks += [Heading(voice("report.assumptions")), Table(columns, rows)]
    if rows := _own_readings(outcome.elements, voice):
        columns = (voice.column("report.reading", 76), voice.column("report.elements", 24))
        intro = Paragraph(voice("report.own_readings_intro"))
        blocks += [Heading(voice("report.own_readings")), intro, Table(columns, rows)]
    names = ("niisk", "textbook", "lectures", "continuity", "deformation")
    return blocks + listed(voice("report.sources"), [voice(f"report.source_{n}") for n in names])


def _own_readings(elements: Sequence[AssessedElement], voice: Phrasing) -> list[Row]:
    """Each rule, then each calculation step, that is our own reading, as it was first used."""
    rules: dict[str, tuple[Reason, list[str]]] = {}
    steps: dict[object, tuple[Line, list[str]]] = {}
    for element in elements:
        for reason in (reason for reason in element.trace if reason.own_reading):
            rules.setdefault(reason.rule, (reason, []))[1].append(element.id)
        lines = (line for design in designs(element) for line in design.sheet)
        for line in (line for line in lines if _OWN_READING in line.source):
            steps.setdefault((line.title.phrase, line.source), (line, []))[1].append(element.id)
    readings = [(voice.sentence(r.text, r.source), ids) for r, ids in rules.values()]
    readings += [(_reading(line, voice), ids) for line, ids in steps.values()]
    return [Row((sentence(text), voice.some(ids, IDS_LISTED))) for text, ids in readings]


def _reading(line: Line, voice: Phrasing) -> str:
    text = voice.say(line.title)
    if line.kind == "given":
        text += f": {voice.with_unit(voice.say(line.value), line.unit)}"
    return text if line.source == _OWN_READING else voice.cited(text, line.source)
