"""The materials of each calculated repair, and the work that has none."""

from collections.abc import Iterable, Mapping, Sequence

from shoreup.engine.model.design import Design, Quantities
from shoreup.engine.reports.content.blocks import (
    Block,
    Heading,
    Number,
    Paragraph,
    Table,
    TableColumn,
    TableRow,
    alert,
    quiet,
)
from shoreup.engine.reports.content.entries import RegisterEntry
from shoreup.engine.reports.content.lookups import designs
from shoreup.engine.reports.content.phrasing import Phrasing, id_lines, sentence

# Each quantity's unit and decimals.
_QUANTITIES = {
    "concrete_m3": ("m³", 3),
    "bars_kg": ("kg", 1),
    "profiles_kg": ("kg", 1),
    "formwork_m2": ("m²", 2),
    "welds_m": ("m", 2),
}
# Columns for these appear only where masonry or timber is repaired.
_FURTHER = {"mortar_m3": ("m³", 3), "timber_m3": ("m³", 3), "bolts": ("", 0)}
Materials = Mapping[str, tuple[str, int]]


def materials_in(entries: Iterable[RegisterEntry]) -> Materials:
    parts = [quantities for _, _, quantities in measured(entries)]
    used = {name: unit for name, unit in _FURTHER.items() if any(getattr(p, name) for p in parts)}
    return _QUANTITIES | used


def quantities_text(quantities: Quantities, say: Phrasing) -> str:
    return "; ".join(
        say.with_unit(f"{say(f'report.{name}')} {say.number(value, decimals)}", unit)
        for name, (unit, decimals) in (_QUANTITIES | _FURTHER).items()
        if (value := getattr(quantities, name))
    )


def quantity_columns(kinds: Materials, say: Phrasing) -> list[TableColumn]:
    titles = ((sentence(say(f"report.{name}")), unit) for name, (unit, _) in kinds.items())
    return [TableColumn(f"{t}, {say.unit(unit)}" if unit else t, 13, True) for t, unit in titles]


def summed(parts: Sequence[Quantities], kinds: Materials, say: Phrasing) -> list[Number]:
    return [
        say.figure(sum(getattr(part, name) for part in parts), decimals)
        for name, (_, decimals) in kinds.items()
    ]


def measured(entries: Iterable[RegisterEntry]) -> list[tuple[RegisterEntry, Design, Quantities]]:
    return [
        (entry, design, design.quantities)
        for entry in entries
        for design in entry.element.course
        if design.status == "sized" and design.quantities
    ]


def unmeasured(
    entries: Iterable[RegisterEntry], say: Phrasing
) -> list[tuple[RegisterEntry, str, str]]:
    """Each piece of work that has no quantities, with its method and the cause."""
    left_out = []
    for entry in (entry for entry in entries if entry.element.action != "leave"):
        works = [design for design in designs(entry.element) if design.status != "not_needed"]
        left_out += [
            (entry, say.method(design.method), say(f"common.status_{design.status}"))
            for design in works
            if not (design.status == "sized" and design.quantities)
        ]
        if not works:
            action = say(f"report.action_{entry.element.action}")
            left_out.append((entry, sentence(action), say("report_record.not_calculated")))
    return left_out


def materials(entries: Sequence[RegisterEntry], say: Phrasing) -> list[Block]:
    works, left_out = measured(entries), unmeasured(entries, say)
    if not works:
        return []
    kinds = materials_in(entries)
    blocks: list[Block] = [Paragraph(say("report.bill_scope"))]
    if left_out:
        count = len({entry.number for entry, _, _ in left_out})
        blocks.append(Paragraph(alert(say("report.bill_partial", count=count))))
    for per in ("member", "metre"):
        if these := [work for work in works if work[2].per == per]:
            blocks += [Heading(say(f"report.bill_per_{per}")), _table(these, per, kinds, say)]
    if left_out:
        blocks += [Heading(say("report.bill_left_out")), _left_out_table(left_out, say)]
    return blocks


def _table(
    works: list[tuple[RegisterEntry, Design, Quantities]],
    per: str,
    kinds: Materials,
    say: Phrasing,
) -> Table:
    alike: dict[tuple[str, str, Quantities, bool], list[str]] = {}
    for entry, design, quantities in works:
        size = say.say(design.text or "")
        key = (say.method(design.method), size, quantities, entry.element.incomplete)
        alike.setdefault(key, []).append(entry.id)
    rows = [
        TableRow(
            (
                (*id_lines(ids), alert(say("report.mark_incomplete")) if incomplete else ""),
                (method, quiet(size)),
                say.figure(len(ids)),
                # A rate per metre is not multiplied: the members' lengths are not known.
                *summed([quantities] * (len(ids) if per == "member" else 1), kinds, say),
            )
        )
        for (method, size, quantities, incomplete), ids in alike.items()
    ]
    if per == "member":
        totals = summed([quantities for _, _, quantities in works], kinds, say)
        rows.append(TableRow((say("report.total"), "", say.figure(len(works)), *totals), "total"))
    columns = (
        say.column("report.elements", 24),
        say.column("report.method_and_size", 50),
        say.column("report.count", 10, numeric=True),
        *quantity_columns(kinds, say),
    )
    return Table(columns, rows)


def _left_out_table(left_out: list[tuple[RegisterEntry, str, str]], say: Phrasing) -> Table:
    alike: dict[tuple[str, str], list[str]] = {}
    for entry, method, cause in left_out:
        alike.setdefault((method, cause), []).append(entry.id)
    columns = (
        say.column("report.elements", 50),
        say.column("report.method", 45),
        say.column("report.count", 10, numeric=True),
        say.column("report.cause", 30),
    )
    rows = [
        TableRow((id_lines(ids), method or "—", say.figure(len(ids)), cause))
        for (method, cause), ids in alike.items()
    ]
    return Table(columns, rows)
