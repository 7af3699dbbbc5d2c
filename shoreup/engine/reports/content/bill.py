"""The bill of all the work, priced where the project gives rates."""

import itertools
from collections.abc import Iterator

from shoreup.engine.assessment.choice.catalogue import catalogue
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


def bill(outcome: Outcome, say: Phrasing) -> list[Block]:
    """With no rate at all, there are no columns for prices."""
    if not outcome.bill:
        return []
    total = bill_total(outcome)
    priced = any(line.rate is not None for line in outcome.bill)
    columns = (
        say.column("report.work", 44),
        say.column("report.elements", 32),
        say.column("report_bill.unit", 8),
        say.column("report_bill.quantity", 13, numeric=True),
        *price_columns(total.currency, say)[: 2 * priced],
    )
    rows = [TableRow(cells[: len(columns)]) for cells in _rows(outcome, say)]
    if total.amount is not None:
        label = total_label(total, say)
        rows.append(TableRow((label, None, None, None, None, say.figure(total.amount, 2)), "total"))
    note = total_text(total, say)
    said = alert(note) if total.partial and total.amount is not None else note
    return [Table(columns, rows), Paragraph(said), Paragraph(say("report_bill.scope"), "small")]


def _rows(outcome: Outcome, say: Phrasing) -> Iterator[tuple[Cell, ...]]:
    """A method with several materials heads them, and names its elements once if it can."""
    for method, same in itertools.groupby(outcome.bill, key=lambda line: line.method):
        lines = list(same)
        is_headed = len(lines) > 1 and all(map(gloss, lines))
        first = _elements(lines[0], say)
        if is_headed:
            yield say.method(method), first, "", "", "", ""
        for line in lines:
            name = f"– {say.say(gloss(line))}" if is_headed else work_name(line, say)
            elements = _elements(line, say)
            named = "" if is_headed and elements == first else elements
            yield name, named, unit_name(line, say), *figures(line, say)


def _elements(line: BillLine, say: Phrasing) -> tuple[Span, ...]:
    unmeasured = set(line.unmeasured)
    measured = say.some((id_ for id_ in line.elements if id_ not in unmeasured), IDS_LISTED)
    missing = say("report_bill.unmeasured", ids=say.some(line.unmeasured, IDS_LISTED))
    return measured, quiet(missing if unmeasured else "")


def price_columns(currency: str, say: Phrasing) -> list[TableColumn]:
    titles = (say("report_bill.rate"), say("report_bill.cost"))
    return [TableColumn(", ".join(filter(None, (t, currency))), 16, True) for t in titles]


def work_name(line: BillLine, say: Phrasing) -> str:
    is_method = line.method in catalogue()
    name = say.method(line.method) if is_method else say(f"common.step_{line.method}")
    return sentence(f"{name}: {say.say(what)}" if (what := gloss(line)) else name)


def unit_name(line: BillLine, say: Phrasing) -> str:
    return say(f"report_bill.{line.unit}")


def figures(line: BillLine, say: Phrasing) -> list[Number | str]:
    """Its quantity, rate and cost. What is not known is a dash, never a zero."""
    places = _DECIMALS[line.unit]
    if line.quantity is not None and line.cost is not None:
        # A checker multiplies the printed figures.
        exact = (n for n in range(places, 3) if round(line.quantity, n) == line.quantity)
        places = next(exact, 3)
    values = ((line.quantity, places), (line.rate, 2), (line.cost, 2))
    return ["—" if value is None else say.figure(value, places) for value, places in values]


def total_label(total: Total, say: Phrasing) -> str:
    return say("report_bill.partial_total" if total.partial else "report.total")


def total_text(total: Total, say: Phrasing) -> str:
    if total.amount is None:
        return say("report_bill.unpriced")
    amount = f"{say.number(total.amount, 2)}\u00a0{total.currency}".strip()
    return say("report_bill.partial" if total.partial else "report_bill.whole", amount=amount)
