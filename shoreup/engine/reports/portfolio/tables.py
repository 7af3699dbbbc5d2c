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


def overview(portfolio: Portfolio, voice: Phrasing) -> list[tuple[Span, Span]]:
    counts = Counter(one.urgency for one in portfolio.buildings)
    rows: list[tuple[Span, Span]] = [
        (voice(f"portfolio.{urgency}"), voice.figure(counts[urgency]))
        for urgency in URGENCIES
        if counts[urgency]
    ]
    if portfolio.passed_over:
        rows.append((voice("portfolio.passed_over"), voice.figure(len(portfolio.passed_over))))
    costs = [(total_label(one, voice), _money(one, voice)) for one in totals(portfolio.buildings)]
    return [*rows, *(costs or [(voice("report_bill.cost"), voice("report_bill.unpriced"))])]


def _money(total: Total, voice: Phrasing) -> str:
    return f"{span_text(_figure(total.amount, 2, voice))} {total.currency}".strip()


def chapters(portfolio: Portfolio, voice: Phrasing) -> Iterator[Chapter]:
    def chapter(name: str, *blocks: Block) -> Chapter:
        return Chapter(name, voice(f"portfolio.{name}"), blocks, landscape=True, own_page=False)

    facts = [
        TableRow((name, strong(span_text(value)))) for name, value in overview(portfolio, voice)
    ]
    yield chapter(
        "overview",
        Table((TableColumn("", 45), TableColumn("", 55)), facts, "facts"),
        *(Paragraph(text, "small") for text in _limits(portfolio, voice)),
    )
    yield chapter("buildings", _ranking(portfolio, voice))
    if (bill := _bill(portfolio, voice)).rows:
        rows = [*bill.rows, *(TableRow(cells, "total") for cells in _totals(portfolio, voice))]
        yield chapter("bill", Table(bill.columns, rows), Paragraph(voice("portfolio.bill_scope")))
    if portfolio.passed_over:
        yield chapter("passed_over", _passed_over(portfolio, voice))


def sheets(portfolio: Portfolio, voice: Phrasing) -> Iterator[FlatTable]:
    yield _flat_ranking(portfolio, voice)
    bill, passed = _bill(portfolio, voice), _passed_over(portfolio, voice)
    footer = [*_totals(portfolio, voice), (voice("portfolio.bill_scope"),)]
    yield FlatTable(voice("portfolio.bill"), bill.columns, (row.cells for row in bill.rows), footer)
    yield FlatTable(voice("portfolio.passed_over"), passed.columns, (r.cells for r in passed.rows))
    columns = (TableColumn(portfolio.name, 70), TableColumn("", 50))
    limits = [(text,) for text in _limits(portfolio, voice)]
    yield FlatTable(voice("portfolio.overview"), columns, overview(portfolio, voice), limits)


def _limits(portfolio: Portfolio, voice: Phrasing) -> list[str]:
    return [voice("portfolio.order"), *outdated(portfolio, voice)]


def outdated(portfolio: Portfolio, voice: Phrasing) -> list[str]:
    folders = portfolio.outdated
    return [voice("portfolio.outdated", folders=voice.some(folders))] if folders else []


def _ranking(portfolio: Portfolio, voice: Phrasing) -> Table:
    columns = (
        voice.column("portfolio.rank", 4, numeric=True),
        voice.column("portfolio.building", 23),
        voice.column("report_register.category", 14),
        voice.column("report_opening.dangers", 29),
        voice.column("report_opening.unknown", 24),
        voice.column("report_bill.cost", 11, numeric=True),
    )
    rows = []
    for urgency, group in groupby(enumerate(portfolio.buildings, 1), lambda pair: pair[1].urgency):
        rows.append(TableRow((voice(f"portfolio.{urgency}"), *[None] * 5), "group"))
        rows += (TableRow((voice.figure(rank), *_cells(one, voice))) for rank, one in group)
    return Table(columns, rows)


def _cells(one: Summary, voice: Phrasing) -> tuple[Cell, ...]:
    project = voice("portfolio.with_project", file=one.project) if one.project else ""
    named = (_link(one), strong(one.name), one.address, *map(quiet, (project, *one.notes)))
    if one.elements is None:
        return named, voice.category("unknown"), alert(one.error or ""), None, "—"
    category: tuple[Span, ...] = (voice.category(one.category),)
    if one.category_at_worst != one.category:
        worst = voice(f"category.{one.category_at_worst}")
        category += (quiet(voice("report_register.at_worst", category=worst)),)
    dangers = _dangers(one, voice)
    return (
        named,
        category,
        dangers,
        (*_unknown(one, voice), alert(one.error or "")),
        _cost(one, voice),
    )


def _link(one: Summary) -> Span:
    return Link(one.file, "", one.report) if one.report else one.file


def _title(name: str, voice: Phrasing) -> str:
    return voice(_TITLES.get(name, f"report_opening.{name}"))


def _tallies(one: Summary, names: Iterable[str], voice: Phrasing) -> Iterator[Span]:
    for name in (name for name in names if name in one.tallies):
        number, marks = one.tallies[name]
        counted = f"{_title(name, voice)}: {voice.number(number)}"
        listed = quiet(f" ({marks})" if marks else "")
        yield Inline((alert(counted) if name in DANGERS else counted, listed))


def _dangers(one: Summary, voice: Phrasing) -> tuple[Span, ...]:
    measures = [
        f"{voice(f'report_register.{kind}')} – {voice.number(one.count(kind))}"
        for kind in get_args(MeasureKind)
        if kind in one.tallies
    ]
    today = sentence(voice("report_register.today", measures=measures)) if measures else ""
    return (alert(one.war_damage), *_tallies(one, DANGERS, voice), today)


def _unknown(one: Summary, voice: Phrasing) -> list[Span]:
    found = list(_tallies(one, (*UNKNOWNS, "lowered"), voice))
    # Here no list may say why it is not free of urgent matters.
    return [*found, *one.cautions] if one.urgency in ("measures", "open") else found


def _cost(one: Summary, voice: Phrasing) -> Cell:
    if one.cost.amount is None:
        return "—"
    partial = voice("portfolio.partial") if one.cost.partial else ""
    return _money(one.cost, voice), quiet(partial)


def _flat_ranking(portfolio: Portfolio, voice: Phrasing) -> FlatTable:
    counted = (*DANGERS, *UNKNOWNS)
    columns = (
        voice.column("portfolio.rank", 6, numeric=True),
        voice.column("portfolio.file", 44),
        voice.column("portfolio.building", 26),
        voice.column("portfolio.urgency", 24),
        voice.column("report_register.category", 18),
        voice.column("portfolio.at_worst", 18),
        voice.column("report_opening.dangers", 48),
        voice.column("report.elements", 9, numeric=True),
        *(TableColumn(_title(name, voice), 11, numeric=True) for name in counted),
        voice.column("report_bill.cost", 14, numeric=True),
        voice.column("portfolio.currency", 10),
        voice.column("portfolio.remarks", 60),
        voice.column("portfolio.project", 24),
    )

    def cells(rank: int, one: Summary) -> tuple[Cell, ...]:
        numbers = (one.elements or 0, *map(one.count, counted))
        cost = one.cost
        partial = voice("portfolio.partial") if cost.partial else ""
        return (
            voice.figure(rank),
            _link(one),
            (one.name, one.address),
            voice(f"portfolio.{one.urgency}"),
            voice.category(one.category),
            voice.category(one.category_at_worst),
            _dangers(one, voice),
            *("" if one.elements is None else voice.figure(number) for number in numbers),
            *(
                ("", "")
                if cost.amount is None
                else (voice.figure(cost.amount, 2), (cost.currency, partial))
            ),
            (alert(one.error or ""), *_unknown(one, voice), *one.notes),
            one.project or "",
        )

    rows = (cells(rank, one) for rank, one in enumerate(portfolio.buildings, 1))
    return FlatTable(voice("portfolio.buildings"), columns, rows)


def _bill(portfolio: Portfolio, voice: Phrasing) -> Table:
    columns = (
        voice.column("report.work", 56),
        voice.column("report_bill.unit", 7),
        voice.column("report_bill.quantity", 13, numeric=True),
        voice.column("portfolio.unmeasured", 15, numeric=True),
        voice.column("report_bill.cost", 15, numeric=True),
        voice.column("portfolio.currency", 9),
    )
    rows = [
        TableRow(
            (
                line.name,
                voice(f"report_bill.{line.unit}"),
                _figure(line.quantity, 0 if line.unit == "pcs" else 2, voice),
                voice.figure(line.unmeasured) if line.unmeasured else "",
                _figure(line.cost, 2, voice),
                line.currency,
            )
        )
        for line in total_bill(portfolio.buildings)
    ]
    return Table(columns, rows)


def _totals(portfolio: Portfolio, voice: Phrasing) -> list[tuple[Cell, ...]]:
    return [
        (total_label(total, voice), "", "", "", _figure(total.amount, 2, voice), total.currency)
        for total in totals(portfolio.buildings)
    ]


def _figure(value: float | None, decimals: int, voice: Phrasing) -> Span:
    return "—" if value is None else voice.figure(value, decimals)


def _passed_over(portfolio: Portfolio, voice: Phrasing) -> Table:
    columns = (voice.column("portfolio.file", 45), voice.column("portfolio.why", 80))
    return Table(columns, [TableRow((file, voice.say(why))) for file, why in portfolio.passed_over])
