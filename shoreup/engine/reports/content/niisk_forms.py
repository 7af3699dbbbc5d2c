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


def register(entries: Sequence[RegisterEntry], load_bearing: bool, voice: Phrasing) -> list[Block]:
    rows = [_register_row(e, voice) for e in entries if e.load_bearing == load_bearing]
    if not rows:
        return []
    columns = (
        voice.column("report.number", 6, numeric=True),
        voice.column("report.element", 17),
        voice.column("report.place", 12),
        voice.column("report.damage", 25),
        voice.column("report.degree", 17),
        voice.column("report.strength" if load_bearing else "report.thermal", 20),
        voice.column("report.decision", 33),
        voice.column("report.references", 12),
        voice.column("report.notes", 14),
    )
    return [Table(columns, rows)]


def references(entry: RegisterEntry) -> tuple[Link, ...]:
    return tuple(link for link in (entry.record, *entry.sheets, entry.photos) if link)


def damage(entry: RegisterEntry, voice: Phrasing) -> tuple[Span, ...]:
    cause = entry.facts.get("cause")
    caused = f"{voice.label('cause')}: {voice.value('cause', cause)}" if cause else ""
    return (str(entry.facts.get("description", "")), *entry.findings, quiet(caused))


def _register_row(entry: RegisterEntry, voice: Phrasing) -> TableRow:
    element = entry.element
    residual = voice.forces(element.capacity.residual)
    capacity: tuple[Span, ...] = (
        (quiet(voice("report.residual_capacity")), *residual) if residual else ()
    )
    cells: tuple[Cell, ...] = (
        voice.figure(entry.number),
        entry.name,
        entry.place,
        damage(entry, voice),
        (degree(element, voice), *entry.flags),
        # A survey has no thermal data, so the form's column is left for the commission.
        (*entry.strengths, *capacity) if entry.load_bearing else "",
        (action_text(element, voice), *entry.course, *map(alert, entry.cautions)),
        references(entry),
        entry.notes if entry.load_bearing else (*entry.notes, *entry.strengths),
    )
    return TableRow(cells)


def lists(entries: Sequence[RegisterEntry], voice: Phrasing) -> list[Block]:
    blocks: list[Block] = []
    for action in get_args(Action):
        members = [entry for entry in entries if entry.element.action == action]
        if members:
            title = f"{voice(f'report.list_{action}')} ({voice.number(len(members))})"
            blocks += [Heading(title), _list(members, voice)]
    return blocks


def _list(members: list[RegisterEntry], voice: Phrasing) -> Table:
    """Elements that are alike in everything that the list says share a row."""
    alike: dict[tuple[object, ...], list[RegisterEntry]] = {}
    for entry in members:
        key = (entry.what, degree(entry.element, voice), entry.flags, entry.course)
        alike.setdefault((*key, *entry.cautions, *entry.sheets), []).append(entry)
    columns = (
        voice.column("report.elements", 30),
        voice.column("report.count", 9, numeric=True),
        voice.column("report.degree", 22),
        voice.column("report.method_and_size", 45),
    )
    rows = [
        TableRow(
            (
                (
                    *id_lines([e.id for e in same]),
                    quiet(sentence(first.what)),
                ),
                voice.figure(len(same)),
                (degree(first.element, voice), *first.flags),
                (*first.course, *map(alert, first.cautions), *first.sheets),
            )
        )
        for same in alike.values()
        for first in same[:1]
    ]
    return Table(columns, rows)
