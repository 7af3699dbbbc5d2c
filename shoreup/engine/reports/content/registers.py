"""The defect registers (NIISK appendices 3 and 4), and the lists by decision (NIISK 1.4)."""

from collections.abc import Sequence
from typing import get_args

from shoreup.engine.model.outcome import Action
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Heading,
    Link,
    Paragraph,
    Row,
    Span,
    Table,
    quiet,
)
from shoreup.engine.reports.content.entries import Entry, action_text, is_unsettled, may_be_worse
from shoreup.engine.reports.content.phrasing import Phrasing, sentence

_IDS_IN_A_PARAGRAPH = 400


def register(entries: Sequence[Entry], load_bearing: bool, voice: Phrasing) -> list[Block]:
    rows = [_register_row(e, voice) for e in entries if e.load_bearing == load_bearing]
    if not rows:
        return [Paragraph(voice("report.none_surveyed"))]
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
    return [Table(columns, rows, "register")]


def references(entry: Entry) -> tuple[Link, ...]:
    return tuple(link for link in (entry.record, *entry.sheets, entry.photos) if link)


def damage(entry: Entry, voice: Phrasing) -> tuple[Span, ...]:
    cause = entry.facts.get("cause")
    caused = f"{voice.label('cause')}: {voice.value('cause', cause)}" if cause else ""
    return (*entry.findings, quiet(caused))


def _register_row(entry: Entry, voice: Phrasing) -> Row:
    element = entry.element
    residual = voice.forces(element.capacity.residual)
    capacity: tuple[Span, ...] = (
        (quiet(voice("report.residual_capacity")), *residual) if residual else ()
    )
    marks = {
        "risk": element.collapse_risk,
        "endangered": bool(element.endangered_by),
        "unsettled": is_unsettled(element),
        "incomplete": may_be_worse(element),
    }
    tags = {
        "anchor": f"element-{entry.number}",
        "degree": element.degree,
        "action": element.action,
        "kind": str(entry.facts["element"]),
        "storey": "" if entry.storey is None else str(entry.storey),
        "mark": " ".join(name for name, holds in marks.items() if holds),
    }
    cells: tuple[Cell, ...] = (
        voice.figure(entry.number),
        entry.name,
        entry.place,
        damage(entry, voice),
        (voice.badge(element.degree), *entry.flags),
        # A survey has no thermal data, so the form's column is left for the commission.
        (*entry.strengths, *capacity) if entry.load_bearing else "",
        (action_text(element, voice), *entry.course, *entry.warnings),
        references(entry),
        entry.notes if entry.load_bearing else (*entry.notes, *entry.strengths),
    )
    return Row(cells, tags=tuple(tags.items()))


def lists(entries: Sequence[Entry], voice: Phrasing) -> list[Block]:
    blocks: list[Block] = []
    for action in get_args(Action):
        members = [entry for entry in entries if entry.element.action == action]
        title = voice(f"report.list_{action}")
        blocks.append(Heading(f"{title} ({voice.number(len(members))})"))
        if members:
            blocks.append(_list(members, voice))
        else:
            blocks.append(Paragraph(voice("report.no_elements")))
    return blocks


def _list(members: list[Entry], voice: Phrasing) -> Table:
    """Elements that are alike in everything that the list says share a row."""
    alike: dict[tuple[object, ...], list[Entry]] = {}
    for entry in members:
        key = (entry.kind, entry.material, entry.element.degree, entry.flags, entry.course)
        alike.setdefault((*key, *entry.warnings, *entry.sheets), []).append(entry)
    columns = (
        voice.column("report.elements", 30),
        voice.column("report.count", 9, numeric=True),
        voice.column("report.degree", 22),
        voice.column("report.method_and_size", 45),
    )
    rows = [
        Row(
            (
                (
                    *id_lines([e.id for e in same]),
                    quiet(sentence(f"{first.kind}, {first.material}")),
                ),
                voice.figure(len(same)),
                (voice.badge(first.element.degree), *first.flags),
                (*first.course, *first.warnings, *first.sheets),
            )
        )
        for same in alike.values()
        for first in same[:1]
    ]
    return Table(columns, rows)


def id_lines(ids: Sequence[str]) -> tuple[str, ...]:
    """Every id, in paragraphs short enough for a word processor to lay out quickly."""
    starts = range(0, len(ids), _IDS_IN_A_PARAGRAPH)
    return tuple(", ".join(ids[start : start + _IDS_IN_A_PARAGRAPH]) for start in starts)
