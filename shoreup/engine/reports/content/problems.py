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


def problem_columns(say: Phrasing) -> tuple[TableColumn, ...]:
    return (
        say.column("report.severity", 17),
        say.column("report.file", 17),
        say.column("report.row", 9, numeric=True),
        say.column("report.column", 16),
        say.column("report.element", 11),
        say.column("report.problem", 45),
    )


def problem_rows(problems: Iterable[Problem], say: Phrasing) -> Iterator[tuple[Cell, ...]]:
    for problem in problems:
        is_error = problem.severity == "error"
        yield (
            alert(say("report.error")) if is_error else say("report.warning"),
            (problem.file or "", problem.sheet or ""),
            "" if problem.row is None else say.figure(problem.row),
            say.label(problem.column or ""),
            problem.element or "",
            say.say(problem.message),
        )


def problem_blocks(problems: Sequence[Problem], say: Phrasing) -> list[Block]:
    in_order = (problem for group in grouped(problems) for problem in group)
    rows = [TableRow(cells) for cells in problem_rows(in_order, say)]
    return [Table(problem_columns(say), rows)] if rows else []
