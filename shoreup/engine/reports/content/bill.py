"""The bill of all the work, priced where the project gives rates."""

import itertools
from collections.abc import Iterator

from shoreup.engine.assessment.catalogue import catalogue
from shoreup.engine.model.bill import BillLine
from shoreup.engine.model.outcome import Outcome
from shoreup.engine.planning.bill import gloss
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Number,
    Paragraph,
    Span,
    Table,
    TableColumn,
    TableRow,
    alert,
    quiet,
)
from shoreup.engine.reports.content.lookups import Total, bill_total
from shoreup.engine.reports.content.phrasing import IDS_LISTED, Phrasing, sentence

_DECIMALS = {"m": 1, "m2": 2, "m3": 3, "kg": 1, "pcs": 0}


def bill(outcome: Outcome, voice: Phrasing) -> list[Block]:
    """With no rate at all, there are no columns for prices."""
    if not outcome.bill:
        return []
    total = bill_total(outcome)
    priced = any(line.rate is not None for line in outcome.bill)
    columns = (
        voice.column("report.work", 44),
        voice.column("report.elements", 32),
        voice.column("report_bill.unit", 8),
        voice.column("report_bill.quantity", 13, numeric=True),
        *price_columns(total.currency, voice)[: 2 * priced],
    )
    rows = [TableRow(cells[: len(columns)]) for cells in _rows(outcome, voice)]
    if total.amount is not None:
        label = total_label(total, voice)
        rows.append(
            TableRow((label, None, None, None, None, voice.figure(total.amount, 2)), "total")
        )
    note = total_text(total, voice)
    said = alert(note) if total.partial and total.amount is not None else note
    return [Table(columns, rows), Paragraph(said), Paragraph(voice("report_bill.scope"), "small")]


def _rows(outcome: Outcome, voice: Phrasing) -> Iterator[tuple[Cell, ...]]:
    """A method with several materials heads them, and names its elements once if it can."""
    for method, same in itertools.groupby(outcome.bill, key=lambda line: line.method):
        lines = list(same)
        is_headed = len(lines) > 1 and all(map(gloss, lines))
        first = _elements(lines[0], voice)
        if is_headed:
            yield voice.method(method), first, "", "", "", ""
        for line in lines:
            name = f"– {voice.say(gloss(line))}" if is_headed else work_name(line, voice)
            elements = _elements(line, voice)
            named = "" if is_headed and elements == first else elements
            yield name, named, unit_name(line, voice), *figures(line, voice)


def _elements(line: BillLine, voice: Phrasing) -> tuple[Span, ...]:
    unmeasured = set(line.unmeasured)
    measured = voice.some((id_ for id_ in line.elements if id_ not in unmeasured), IDS_LISTED)
    missing = voice("report_bill.unmeasured", ids=voice.some(line.unmeasured, IDS_LISTED))
    return measured, quiet(missing if unmeasured else "")


def price_columns(currency: str, voice: Phrasing) -> list[TableColumn]:
    titles = (voice("report_bill.rate"), voice("report_bill.cost"))
    return [TableColumn(", ".join(filter(None, (t, currency))), 16, True) for t in titles]


def work_name(line: BillLine, voice: Phrasing) -> str:
    is_method = line.method in catalogue()
    name = voice.method(line.method) if is_method else voice(f"common.step_{line.method}")
    return sentence(f"{name}: {voice.say(what)}" if (what := gloss(line)) else name)


def unit_name(line: BillLine, voice: Phrasing) -> str:
    return voice(f"report_bill.{line.unit}")


def figures(line: BillLine, voice: Phrasing) -> list[Number | str]:
    """Its quantity, rate and cost. What is not known is a dash, never a zero."""
    places = _DECIMALS[line.unit]
    if line.quantity is not None and line.cost is not None:
        # A checker multiplies the printed figures.
        exact = (n for n in range(places, 3) if round(line.quantity, n) == line.quantity)
        places = next(exact, 3)
    values = ((line.quantity, places), (line.rate, 2), (line.cost, 2))
    return ["—" if value is None else voice.figure(value, places) for value, places in values]


def total_label(total: Total, voice: Phrasing) -> str:
    return voice("report_bill.partial_total" if total.partial else "report.total")


def total_text(total: Total, voice: Phrasing) -> str:
    if total.amount is None:
        return voice("report_bill.unpriced")
    amount = f"{voice.number(total.amount, 2)}\u00a0{total.currency}".strip()
    return voice("report_bill.partial" if total.partial else "report_bill.whole", amount=amount)
