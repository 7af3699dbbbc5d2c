"""The portfolio in words: the chapters of its page, and the sheets of its workbook."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import get_args

from shoreup.engine.model.categories import MeasureKind
from shoreup.engine.reports.content.bill import total_label
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Chapter,
    Inline,
    Link,
    Paragraph,
    Span,
    Table,
    TableColumn,
    TableRow,
    alert,
    quiet,
    span_text,
    strong,
)
from shoreup.engine.reports.content.flat import FlatTable
from shoreup.engine.reports.content.lookups import Total
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.portfolio.summary import (
    DANGERS,
    UNKNOWNS,
    URGENCIES,
    Portfolio,
    Summary,
    total_bill,
    totals,
)

_TITLES = {
    "surveyors": "portfolio.surveyors",
    "lost_rows": "portfolio.lost_rows",
    "lowered": "report_opening.engineer",
}


def overview(portfolio: Portfolio, say: Phrasing) -> list[tuple[Span, Span]]:
    counts = Counter(one.urgency for one in portfolio.buildings)
    rows: list[tuple[Span, Span]] = [
        (say(f"portfolio.{urgency}"), say.figure(counts[urgency]))
        for urgency in URGENCIES
        if counts[urgency]
    ]
    if portfolio.passed_over:
        rows.append((say("portfolio.passed_over"), say.figure(len(portfolio.passed_over))))
    costs = [(total_label(one, say), _money(one, say)) for one in totals(portfolio.buildings)]
    return [*rows, *(costs or [(say("report_bill.cost"), say("report_bill.unpriced"))])]


def _money(total: Total, say: Phrasing) -> str:
    return f"{span_text(_figure(total.amount, 2, say))} {total.currency}".strip()


def chapters(portfolio: Portfolio, say: Phrasing) -> Iterator[Chapter]:
    def chapter(name: str, *blocks: Block) -> Chapter:
        return Chapter(name, say(f"portfolio.{name}"), blocks, landscape=True, own_page=False)

    facts = [TableRow((name, strong(span_text(value)))) for name, value in overview(portfolio, say)]
    yield chapter(
        "overview",
        Table((TableColumn("", 45), TableColumn("", 55)), facts, "facts"),
        *(Paragraph(text, "small") for text in _limits(portfolio, say)),
    )
    yield chapter("buildings", _ranking(portfolio, say))
    if (bill := _bill(portfolio, say)).rows:
        rows = [*bill.rows, *(TableRow(cells, "total") for cells in _totals(portfolio, say))]
        yield chapter("bill", Table(bill.columns, rows), Paragraph(say("portfolio.bill_scope")))
    if portfolio.passed_over:
        yield chapter("passed_over", _passed_over(portfolio, say))


def sheets(portfolio: Portfolio, say: Phrasing) -> Iterator[FlatTable]:
    yield _flat_ranking(portfolio, say)
    bill, passed = _bill(portfolio, say), _passed_over(portfolio, say)
    footer = [*_totals(portfolio, say), (say("portfolio.bill_scope"),)]
    yield FlatTable(say("portfolio.bill"), bill.columns, (row.cells for row in bill.rows), footer)
    yield FlatTable(say("portfolio.passed_over"), passed.columns, (r.cells for r in passed.rows))
    columns = (TableColumn(portfolio.name, 70), TableColumn("", 50))
    limits = [(text,) for text in _limits(portfolio, say)]
    yield FlatTable(say("portfolio.overview"), columns, overview(portfolio, say), limits)


def _limits(portfolio: Portfolio, say: Phrasing) -> list[str]:
    return [say("portfolio.order"), *outdated(portfolio, say)]


def outdated(portfolio: Portfolio, say: Phrasing) -> list[str]:
    folders = portfolio.outdated
    return [say("portfolio.outdated", folders=say.some(folders))] if folders else []


def _ranking(portfolio: Portfolio, say: Phrasing) -> Table:
    columns = (
        say.column("portfolio.rank", 4, numeric=True),
        say.column("portfolio.building", 23),
        say.column("report_register.category", 14),
        say.column("report_opening.dangers", 29),
        say.column("report_opening.unknown", 24),
        say.column("report_bill.cost", 11, numeric=True),
    )
    rows = []
    for urgency, group in groupby(enumerate(portfolio.buildings, 1), lambda pair: pair[1].urgency):
        rows.append(TableRow((say(f"portfolio.{urgency}"), *[None] * 5), "group"))
        rows += (TableRow((say.figure(rank), *_cells(one, say))) for rank, one in group)
    return Table(columns, rows)


def _cells(one: Summary, say: Phrasing) -> tuple[Cell, ...]:
    project = say("portfolio.with_project", file=one.project) if one.project else ""
    named = (_link(one), strong(one.name), one.address, *map(quiet, (project, *one.notes)))
    if one.elements is None:
        return named, say.category("unknown"), alert(one.error or ""), None, "—"
    category: tuple[Span, ...] = (say.category(one.category),)
    if one.category_at_worst != one.category:
        worst = say(f"category.{one.category_at_worst}")
        category += (quiet(say("report_register.at_worst", category=worst)),)
    dangers = _dangers(one, say)
    return (
        named,
        category,
        dangers,
        (*_unknown(one, say), alert(one.error or "")),
        _cost(one, say),
    )


def _link(one: Summary) -> Span:
    return Link(one.file, "", one.report) if one.report else one.file


def _title(name: str, say: Phrasing) -> str:
    return say(_TITLES.get(name, f"report_opening.{name}"))


def _tallies(one: Summary, names: Iterable[str], say: Phrasing) -> Iterator[Span]:
    for name in (name for name in names if name in one.tallies):
        number, marks = one.tallies[name]
        counted = f"{_title(name, say)}: {say.number(number)}"
        listed = quiet(f" ({marks})" if marks else "")
        yield Inline((alert(counted) if name in DANGERS else counted, listed))


def _dangers(one: Summary, say: Phrasing) -> tuple[Span, ...]:
    measures = [
        f"{say(f'report_register.{kind}')} – {say.number(one.count(kind))}"
        for kind in get_args(MeasureKind)
        if kind in one.tallies
    ]
    today = sentence(say("report_register.today", measures=measures)) if measures else ""
    return (alert(one.war_damage), *_tallies(one, DANGERS, say), today)


def _unknown(one: Summary, say: Phrasing) -> list[Span]:
    found = list(_tallies(one, (*UNKNOWNS, "lowered"), say))
    # Here no list may say why it is not free of urgent matters.
    return [*found, *one.cautions] if one.urgency in ("measures", "open") else found


def _cost(one: Summary, say: Phrasing) -> Cell:
    if one.cost.amount is None:
        return "—"
    partial = say("portfolio.partial") if one.cost.partial else ""
    return _money(one.cost, say), quiet(partial)


def _flat_ranking(portfolio: Portfolio, say: Phrasing) -> FlatTable:
    counted = (*DANGERS, *UNKNOWNS)
    columns = (
        say.column("portfolio.rank", 6, numeric=True),
        say.column("portfolio.file", 44),
        say.column("portfolio.building", 26),
        say.column("portfolio.urgency", 24),
        say.column("report_register.category", 18),
        say.column("portfolio.at_worst", 18),
        say.column("report_opening.dangers", 48),
        say.column("report.elements", 9, numeric=True),
        *(TableColumn(_title(name, say), 11, numeric=True) for name in counted),
        say.column("report_bill.cost", 14, numeric=True),
        say.column("portfolio.currency", 10),
        say.column("portfolio.remarks", 60),
        say.column("portfolio.project", 24),
    )

    def cells(rank: int, one: Summary) -> tuple[Cell, ...]:
        numbers = (one.elements or 0, *map(one.count, counted))
        cost = one.cost
        partial = say("portfolio.partial") if cost.partial else ""
        return (
            say.figure(rank),
            _link(one),
            (one.name, one.address),
            say(f"portfolio.{one.urgency}"),
            say.category(one.category),
            say.category(one.category_at_worst),
            _dangers(one, say),
            *("" if one.elements is None else say.figure(number) for number in numbers),
            *(
                ("", "")
                if cost.amount is None
                else (say.figure(cost.amount, 2), (cost.currency, partial))
            ),
            (alert(one.error or ""), *_unknown(one, say), *one.notes),
            one.project or "",
        )

    rows = (cells(rank, one) for rank, one in enumerate(portfolio.buildings, 1))
    return FlatTable(say("portfolio.buildings"), columns, rows)


def _bill(portfolio: Portfolio, say: Phrasing) -> Table:
    columns = (
        say.column("report.work", 56),
        say.column("report_bill.unit", 7),
        say.column("report_bill.quantity", 13, numeric=True),
        say.column("portfolio.unmeasured", 15, numeric=True),
        say.column("report_bill.cost", 15, numeric=True),
        say.column("portfolio.currency", 9),
    )
    rows = [
        TableRow(
            (
                line.name,
                say(f"report_bill.{line.unit}"),
                _figure(line.quantity, 0 if line.unit == "pcs" else 2, say),
                say.figure(line.unmeasured) if line.unmeasured else "",
                _figure(line.cost, 2, say),
                line.currency,
            )
        )
        for line in total_bill(portfolio.buildings)
    ]
    return Table(columns, rows)


def _totals(portfolio: Portfolio, say: Phrasing) -> list[tuple[Cell, ...]]:
    return [
        (total_label(total, say), "", "", "", _figure(total.amount, 2, say), total.currency)
        for total in totals(portfolio.buildings)
    ]


def _figure(value: float | None, decimals: int, say: Phrasing) -> Span:
    return "—" if value is None else say.figure(value, decimals)


def _passed_over(portfolio: Portfolio, say: Phrasing) -> Table:
    columns = (say.column("portfolio.file", 45), say.column("portfolio.why", 80))
    return Table(columns, [TableRow((file, say.say(why))) for file, why in portfolio.passed_over])
