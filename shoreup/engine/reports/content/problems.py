"""Faults in the input: one by one, or with those that repeat grouped."""

from collections.abc import Iterable, Iterator, Sequence

from shoreup.engine.model.survey import Problem
from shoreup.engine.reports.content.blocks import Block, Cell, Table, TableColumn, TableRow, alert
from shoreup.engine.reports.content.phrasing import Phrasing


def grouped(problems: Iterable[Problem]) -> list[list[Problem]]:
    """Refusals first. A group is one kind of fault in one column, whatever was typed there."""
    groups: dict[object, list[Problem]] = {}
    for each in sorted(problems, key=lambda problem: problem.severity != "error"):
        alone = each.message if each.row is None and each.element is None else None
        kind = (each.severity, each.file, each.sheet, each.column, each.message.phrase, alone)
        groups.setdefault(kind, []).append(each)
    return list(groups.values())


def problem_columns(voice: Phrasing) -> tuple[TableColumn, ...]:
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
    in_order = (problem for group in grouped(problems) for problem in group)
    rows = [TableRow(cells) for cells in problem_rows(in_order, voice)]
    return [Table(problem_columns(voice), rows)] if rows else []
