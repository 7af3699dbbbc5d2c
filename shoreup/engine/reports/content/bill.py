"""The bill of quantities, and what it leaves out."""

from collections.abc import Iterable, Sequence

from shoreup.engine.model.design import Design, Quantities
from shoreup.engine.reports.content.blocks import (
    Block,
    Column,
    Heading,
    Number,
    Paragraph,
    Row,
    Table,
    alert,
    quiet,
)
from shoreup.engine.reports.content.entries import Entry, designs
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.content.registers import id_lines

# Each quantity's unit and decimals.
_QUANTITIES = {
    "concrete_m3": ("m³", 3),
    "bars_kg": ("kg", 1),
    "profiles_kg": ("kg", 1),
    "formwork_m2": ("m²", 2),
    "welds_m": ("m", 2),
}


def quantities_text(quantities: Quantities, voice: Phrasing) -> str:
    return "; ".join(
        voice.with_unit(f"{voice(f'report.{name}')} {voice.number(value, decimals)}", unit)
        for name, (unit, decimals) in _QUANTITIES.items()
        if (value := getattr(quantities, name))
    )


def quantity_columns(voice: Phrasing) -> list[Column]:
    return [
        Column(f"{sentence(voice(f'report.{name}'))}, {voice.unit(unit)}", 13, numeric=True)
        for name, (unit, _) in _QUANTITIES.items()
    ]


def summed(parts: Sequence[Quantities], voice: Phrasing) -> list[Number]:
    return [
        voice.figure(sum(getattr(part, name) for part in parts), decimals)
        for name, (_, decimals) in _QUANTITIES.items()
    ]


def measured(entries: Iterable[Entry]) -> list[tuple[Entry, Design, Quantities]]:
    return [
        (entry, design, design.quantities)
        for entry in entries
        for design in entry.element.course
        if design.status == "sized" and design.quantities
    ]


def unmeasured(entries: Iterable[Entry], voice: Phrasing) -> list[tuple[Entry, str, str]]:
    """Each piece of work that has no quantities, with its method and the cause."""
    left_out = []
    for entry in (entry for entry in entries if entry.element.action != "leave"):
        works = [design for design in designs(entry.element) if design.status != "not_needed"]
        left_out += [
            (entry, voice.method(design.method), voice(f"common.status_{design.status}"))
            for design in works
            if not (design.status == "sized" and design.quantities)
        ]
        if not works:
            action = voice(f"report.action_{entry.element.action}")
            left_out.append((entry, sentence(action), voice("report_record.not_calculated")))
    return left_out


def bill(entries: Sequence[Entry], voice: Phrasing) -> list[Block]:
    works, left_out = measured(entries), unmeasured(entries, voice)
    blocks: list[Block] = [Paragraph(voice("report.bill_scope"))]
    if left_out:
        count = len({entry.number for entry, _, _ in left_out})
        blocks.append(Paragraph(alert(voice("report.bill_partial", count=count))))
    for per in ("member", "metre"):
        if these := [work for work in works if work[2].per == per]:
            blocks += [Heading(voice(f"report.bill_per_{per}")), _table(these, per, voice)]
    if left_out:
        blocks += [Heading(voice("report.bill_left_out")), _left_out_table(left_out, voice)]
    return blocks


def _table(works: list[tuple[Entry, Design, Quantities]], per: str, voice: Phrasing) -> Table:
    alike: dict[tuple[str, str, Quantities, bool], list[str]] = {}
    for entry, design, quantities in works:
        size = voice.say(design.text or "")
        key = (voice.method(design.method), size, quantities, entry.element.incomplete)
        alike.setdefault(key, []).append(entry.id)
    rows = [
        Row(
            (
                (*id_lines(ids), alert(voice("report.mark_incomplete")) if incomplete else ""),
                (method, quiet(size)),
                voice.figure(len(ids)),
                # A rate per metre is not multiplied: the members' lengths are not known.
                *summed([quantities] * (len(ids) if per == "member" else 1), voice),
            )
        )
        for (method, size, quantities, incomplete), ids in alike.items()
    ]
    if per == "member":
        totals = summed([quantities for _, _, quantities in works], voice)
        rows.append(Row((voice("report.total"), "", voice.figure(len(works)), *totals), "total"))
    columns = (
        voice.column("report.elements", 24),
        voice.column("report.method_and_size", 50),
        voice.column("report.count", 10, numeric=True),
        *quantity_columns(voice),
    )
    return Table(columns, rows)


def _left_out_table(left_out: list[tuple[Entry, str, str]], voice: Phrasing) -> Table:
    alike: dict[tuple[str, str], list[str]] = {}
    for entry, method, cause in left_out:
        alike.setdefault((method, cause), []).append(entry.id)
    columns = (
        voice.column("report.elements", 50),
        voice.column("report.method", 45),
        voice.column("report.count", 10, numeric=True),
        voice.column("report.cause", 30),
    )
    rows = [
        Row((id_lines(ids), method or "—", voice.figure(len(ids)), cause))
        for (method, cause), ids in alike.items()
    ]
    return Table(columns, rows)
