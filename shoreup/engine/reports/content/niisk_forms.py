"""The defect registers (NIISK appendices 3 and 4), and the lists by decision (NIISK 1.4)."""

from collections.abc import Sequence
from typing import get_args

from shoreup.engine.model.outcome import Action
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Heading,
    Link,
    Span,
    Table,
    TableRow,
    alert,
    quiet,
)
from shoreup.engine.reports.content.entries import RegisterEntry, action_text, degree
from shoreup.engine.reports.content.phrasing import Phrasing, id_lines, sentence


def register(entries: Sequence[RegisterEntry], load_bearing: bool, say: Phrasing) -> list[Block]:
    rows = [_register_row(e, say) for e in entries if e.load_bearing == load_bearing]
    if not rows:
        return []
    columns = (
        say.column("report.number", 6, numeric=True),
        say.column("report.element", 17),
        say.column("report.place", 12),
        say.column("report.damage", 25),
        say.column("report.degree", 17),
        say.column("report.strength" if load_bearing else "report.thermal", 20),
        say.column("report.decision", 33),
        say.column("report.references", 12),
        say.column("report.notes", 14),
    )
    return [Table(columns, rows)]


def references(entry: RegisterEntry) -> tuple[Link, ...]:
    return tuple(link for link in (entry.record, *entry.sheets, entry.photos) if link)


def damage(entry: RegisterEntry, say: Phrasing) -> tuple[Span, ...]:
    cause = entry.facts.get("cause")
    caused = f"{say.label('cause')}: {say.value('cause', cause)}" if cause else ""
    return (str(entry.facts.get("description", "")), *entry.findings, quiet(caused))


def _register_row(entry: RegisterEntry, say: Phrasing) -> TableRow:
    element = entry.element
    residual = say.forces(element.capacity.residual)
    capacity: tuple[Span, ...] = (
        (quiet(say("report.residual_capacity")), *residual) if residual else ()
    )
    cells: tuple[Cell, ...] = (
        say.figure(entry.number),
        entry.name,
        entry.place,
        damage(entry, say),
        (degree(element, say), *entry.flags),
        # A survey has no thermal data, so the form's column is left for the commission.
        (*entry.strengths, *capacity) if entry.load_bearing else "",
        (action_text(element, say), *entry.course, *map(alert, entry.cautions)),
        references(entry),
        entry.notes if entry.load_bearing else (*entry.notes, *entry.strengths),
    )
    return TableRow(cells)


def lists(entries: Sequence[RegisterEntry], say: Phrasing) -> list[Block]:
    blocks: list[Block] = []
    for action in get_args(Action):
        members = [entry for entry in entries if entry.element.action == action]
        if members:
            title = f"{say(f'report.list_{action}')} ({say.number(len(members))})"
            blocks += [Heading(title), _list(members, say)]
    return blocks


def _list(members: list[RegisterEntry], say: Phrasing) -> Table:
    """Elements that are alike in everything that the list says share a row."""
    alike: dict[tuple[object, ...], list[RegisterEntry]] = {}
    for entry in members:
        key = (entry.what, degree(entry.element, say), entry.flags, entry.course)
        alike.setdefault((*key, *entry.cautions, *entry.sheets), []).append(entry)
    columns = (
        say.column("report.elements", 30),
        say.column("report.count", 9, numeric=True),
        say.column("report.degree", 22),
        say.column("report.method_and_size", 45),
    )
    rows = [
        TableRow(
            (
                (
                    *id_lines([e.id for e in same]),
                    quiet(sentence(first.what)),
                ),
                say.figure(len(same)),
                (degree(first.element, say), *first.flags),
                (*first.course, *map(alert, first.cautions), *first.sheets),
            )
        )
        for same in alike.values()
        for first in same[:1]
    ]
    return Table(columns, rows)
