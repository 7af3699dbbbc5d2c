"""The order of work, and how each chosen method is carried out."""

import math
from collections.abc import Iterator, Sequence

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.model.plan import Step
from shoreup.engine.planning.summary import phases
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Figure,
    Inline,
    Paragraph,
    ReportSection,
    Span,
    Table,
    TableColumn,
    TableRow,
    listed,
    quiet,
    strong,
)
from shoreup.engine.reports.content.entries import RegisterEntry
from shoreup.engine.reports.content.phrasing import IDS_LISTED, Phrasing, sentence
from shoreup.engine.reports.drawings.charts import draw_stages

_NUMBERS_LISTED = 40


def phase_blocks(outcome: Outcome, say: Phrasing) -> list[Block]:
    rows = []
    for number, phase in enumerate(phases(outcome.plan), 1):
        by_method: tuple[Span, ...] = tuple(
            Inline((f"{say.method(method)}: ", quiet(say.some(ids, IDS_LISTED))))
            for method, ids in phase.methods.items()
        )
        in_order = say("report_bill.in_order", ids=say.some(phase.elements, IDS_LISTED))
        if phase.id == "make_safe" and (later := _propped_later(outcome)):
            by_method += (say("report_bill.propped_later", ids=say.some(later, IDS_LISTED)),)
        first, last = math.floor(phase.start_day) + 1, math.ceil(phase.finish_day)
        days = str(first) if last <= first else f"{first}–{last}"
        name = strong(f"{number}. {say.sentence(phase.name)}")
        rows.append(TableRow((name, (in_order, *by_method), days)))
    columns = (
        say.column("report_bill.phase", 24),
        say.column("report.work", 66),
        say.column("report_bill.days", 10, numeric=True),
    )
    return [Table(columns, rows), Paragraph(say("report_bill.overlap"), "small")] if rows else []


def _propped_later(outcome: Outcome) -> list[str]:
    """Those whose props the conclusions do not ask for today."""
    return [
        element.id
        for element in outcome.elements
        if any(each.kind == "shore" for each in element.before_work)
        and all(each.kind != "shore" for each in element.measures)
    ]


def order_of_work(outcome: Outcome, say: Phrasing) -> list[Block]:
    plan, schedule = outcome.plan, outcome.schedule
    if not plan:
        return []
    return [
        Paragraph(say("report.duration", stages=schedule.stages, days=round(schedule.days, 1))),
        Figure("stages", draw_stages(plan, say)),
        Table(step_columns(say), [TableRow(cells) for cells in step_rows(plan, say)]),
    ]


def step_columns(say: Phrasing) -> tuple[TableColumn, ...]:
    return (
        say.column("report.number", 9, numeric=True),
        say.column("drawing.stage", 9, numeric=True),
        say.column("report.element", 14),
        say.column("report.kind_of_work", 19),
        say.column("report.work", 44),
        say.column("report.after", 56),
        say.column("report.start_day", 13, numeric=True),
        say.column("report.days", 16, numeric=True),
        say.column("report.critical", 16),
    )


def step_rows(plan: Sequence[Step], say: Phrasing) -> Iterator[tuple[Cell, ...]]:
    numbers = {step.id: number for number, step in enumerate(plan, 1)}
    for step in plan:
        waits: dict[str, list[int]] = {}
        for before, reason in zip(step.after, step.because, strict=True):
            waits.setdefault(say.said(reason), []).append(numbers[before])
        yield (
            say.figure(numbers[step.id]),
            say.figure(step.stage),
            "" if step.is_hold_point else step.element,
            say("report.hold_point" if step.is_hold_point else f"common.step_{step.kind}"),
            say.say(step.text),
            quiet("; ".join(f"{_ranges(these, say)}: {why}" for why, these in waits.items())),
            say.figure(step.start_day, 2),
            say.figure(step.days, 2),
            say.say(True) if step.critical else "",
        )


def _ranges(numbers: list[int], say: Phrasing) -> str:
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return say.some((str(a) if a == b else f"{a}–{b}" for a, b in runs), _NUMBERS_LISTED)


def method_sections(entries: Sequence[RegisterEntry], say: Phrasing) -> list[ReportSection]:
    users: dict[str, list[str]] = {}
    for entry in entries:
        for design in entry.element.course:
            if design.method in catalogue() and design.status != "not_needed":
                users.setdefault(design.method, []).append(entry.id)
    sections = []
    for method in (method for method in catalogue().values() if method.id in users):
        steps = (f"{n}. {sentence(say.say(step))}" for n, step in enumerate(method.steps, 1))
        ids = say.some(users[method.id], IDS_LISTED)
        blocks = [
            Paragraph(quiet(f"{say('report.elements')}: {ids}")),
            *map(Paragraph, steps),
            *listed(say("report.limits"), [say.say(limit) for limit in method.limits]),
        ]
        title = say.cited(say.say(method.name), method.source)
        sections.append(ReportSection(f"method-{method.id}", title, blocks))
    return sections
