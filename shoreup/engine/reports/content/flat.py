"""The same content with one value to a cell, for sorting and filtering in a spreadsheet."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from shoreup.engine.reports.content import bill, checklist, problems, quantities, work
from shoreup.engine.reports.content.blocks import Cell, TableColumn, alert, strong
from shoreup.engine.reports.content.condition import native, surveyors
from shoreup.engine.reports.content.dangers import hazard_lines
from shoreup.engine.reports.content.entries import RegisterEntry, degree
from shoreup.engine.reports.content.formalities import origin
from shoreup.engine.reports.content.lookups import (
    ALL_FORCES,
    FORCES,
    UNMET,
    designs,
    has_unmet_need,
    may_be_worse,
)
from shoreup.engine.reports.content.niisk_forms import references
from shoreup.engine.reports.content.opening import statements, verdict
from shoreup.engine.reports.content.phrasing import Phrasing, id_lines, sentence
from shoreup.engine.reports.content.register import EXTENT_UNITS
from shoreup.engine.reports.content.report import Report

# More unknown columns than this share one, as a sheet is only so wide.
# Their columns come last, so that the released ones keep their places.
_LATER_FORCES = [force for force in ALL_FORCES if force not in FORCES]
_MOST_EXTRA_COLUMNS = 200


@dataclass(frozen=True, slots=True)
class CellFormula:
    text: str
    # Shown by a viewer that does not calculate. None is a blank.
    value: float | None


FlatRow = tuple[Cell | CellFormula, ...]


@dataclass(frozen=True, slots=True)
class FlatTable:
    name: str
    columns: tuple[TableColumn, ...]
    rows: Iterable[FlatRow]
    footer: Sequence[FlatRow] = ()


def flat_tables(report: Report) -> Iterator[FlatTable]:
    say = report.say
    yield _register(report)
    yield _quantities(report)
    plan = report.outcome.plan
    steps = report.progress(work.step_rows(plan, say), "report.writing", len(plan))
    yield FlatTable(say("report_table.plan"), work.step_columns(say), steps)
    yield _to_measure(report)
    faults = problems.problem_rows(report.outcome.problems, say)
    yield FlatTable(say("report_table.problems"), problems.problem_columns(say), faults)
    yield _about(report)
    yield _conclusions(report)
    yield _bill(report)
    questions = checklist.checklist(report.by_danger, report.conclusions.lost_rows, say)
    yield FlatTable(say("report_table.next_visit"), checklist.checklist_columns(say), questions)


def _register(report: Report) -> FlatTable:
    say = report.say
    headers = list(dict.fromkeys(h for e in report.entries for h in e.element.surveyed.extra))
    headers = headers if len(headers) <= _MOST_EXTRA_COLUMNS else []
    columns = (
        say.column("report.element", 10),
        TableColumn(sentence(say.label("element")), 16),
        TableColumn(sentence(say.label("material")), 14),
        say.column("report_table.structures", 14),
        say.column("report.storey", 7, numeric=True),
        TableColumn(sentence(say.label("location")), 12),
        say.column("report.degree", 14),
        say.column("report_table.collapse_risk", 10),
        say.column("report_table.flags", 34),
        say.column("report.damage", 36),
        say.column("report.decision", 16),
        say.column("report.method_and_size", 44),
        say.column("report_table.status", 17),
        say.column("report.utilisation", 11, numeric=True),
        TableColumn(sentence(say.label("cause")), 12),
        say.column("report.strength", 22),
        *_capacity_columns(FORCES, say),
        say.column("report.references", 16),
        say.column("report.notes", 26),
        *(TableColumn(header, 18) for header in headers),
        *_category_columns(report),
        *_capacity_columns(_LATER_FORCES, say),
    )
    entries = report.progress(report.entries, "report.writing", len(report.entries))
    rows = ((*_register_row(e, headers, say), *_categories(e, report)) for e in entries)
    return FlatTable(say("report_table.register"), columns, rows)


def _capacity_columns(forces: Iterable[str], say: Phrasing) -> Iterator[TableColumn]:
    for letter, unit in map(ALL_FORCES.__getitem__, forces):
        for state in map(say, ("report_record.original", "report_record.residual")):
            yield TableColumn(f"{state}: {letter}, {say.unit(unit)}", 12, True)


def _capacities(entry: RegisterEntry, forces: Iterable[str], say: Phrasing) -> list[Cell]:
    states = (entry.element.capacity.original, entry.element.capacity.residual)
    values = (getattr(state, force) for force in forces for state in states)
    return ["" if value is None else say.figure(value, 1) for value in values]


def _register_row(entry: RegisterEntry, headers: list[str], say: Phrasing) -> tuple[Cell, ...]:
    element = entry.element
    all_designs = designs(element)
    ratios = [d.utilisation for d in all_designs if d.utilisation is not None]
    # One word to filter by: that of anything still open, or else that of the main design.
    statuses = sorted((d.status for d in all_designs), key=lambda status: status not in UNMET)
    return (
        entry.id,
        entry.kind,
        entry.material,
        say("report.load_bearing" if entry.load_bearing else "report.enclosing"),
        "" if entry.storey is None else say.figure(entry.storey),
        say.say(entry.facts.get("location", "")),
        degree(element, say),
        _collapse_risk(entry, say),
        (*entry.flags, *map(alert, entry.cautions)),
        entry.findings,
        say(f"report.action_{element.action}"),
        entry.course,
        say(f"common.status_{statuses[0]}") if statuses else "",
        say.figure(max(ratios), 2) if ratios and not has_unmet_need(element) else "",
        say.value("cause", entry.facts.get("cause")),
        entry.strengths,
        *_capacities(entry, FORCES, say),
        references(entry),
        say.say(entry.facts.get("notes", "")) if headers else entry.notes,
        *(element.surveyed.extra.get(header, "") for header in headers),
    )


def _collapse_risk(entry: RegisterEntry, say: Phrasing) -> Cell:
    element = entry.element
    if element.collapse_risk:
        return alert(say.say(True))
    is_open = element.at_worst in ("unknown", "emergency") and element.category != "emergency"
    return (
        "?" if is_open or element.degree == "unknown" or may_be_worse(element) else say.say(False)
    )


def _category_columns(report: Report) -> Iterator[TableColumn]:
    say = report.say
    yield say.column("report_register.text", 50)
    yield say.column("report_table.unread", 24)
    for key in ("category", "computed", "at_worst", "settled_by", "decided_because", "surveyors"):
        yield say.column(f"report_table.{key}", 20)
    yield from (TableColumn(say.say(norm.name), 20) for norm in report.outcome.building.norms)
    yield say.column("report_table.overloaded", 12)
    yield say.column("report_opening.today", 30)
    for unit in EXTENT_UNITS.values():
        yield TableColumn(f"{say('report_table.extent')}, {say(f'report_bill.{unit}')}", 10, True)


def _categories(entry: RegisterEntry, report: Report) -> tuple[Cell, ...]:
    say, element, condition = report.say, entry.element, entry.element.condition
    verdicts = (condition.by_norm.get(norm.id) for norm in report.outcome.building.norms)
    extents = (entry.facts.get(column) for column in EXTENT_UNITS)
    return (
        str(entry.facts.get("description", "")),
        tuple(map(alert, element.surveyed.unread)),
        *map(say.category, (element.category, condition.category, condition.at_worst)),
        say.label(condition.settled_by.column) if condition.settled_by else "",
        condition.decided_because or "",
        surveyors(element, say) if condition.disagrees else str(entry.facts.get("category", "")),
        *(native(each, say) if each else "" for each in verdicts),
        alert(say.say(True)) if condition.overloaded else "",
        tuple(say.said(measure.text) for measure in element.measures),
        *(say.figure(each, 2) if isinstance(each, int | float) else "" for each in extents),
        *_capacities(entry, _LATER_FORCES, say),
    )


def _conclusions(report: Report) -> FlatTable:
    say = report.say
    hazards = hazard_lines(report.conclusions.dangers, say)
    rows: list[tuple[Cell, ...]] = [
        *((say("report_opening.dangers"), *each) for each in hazards),
        (say("report.object"), "", verdict(report.conclusions, say), ""),
    ]
    for title, group in statements(report.conclusions, say).items():
        rows += [(title, *statement) for statement in group]
    columns = (
        say.column("report_table.part", 24),
        say.column("report_table.item", 36),
        say.column("report_sheet.value", 100),
        say.column("report_opening.today", 40),
    )
    return FlatTable(say("report.chapter_conclusions"), columns, rows)


def _bill(report: Report) -> FlatTable:
    """A cost is its quantity times its rate, so a rate that is typed in later counts too."""
    say, lines, total = report.say, report.outcome.bill, report.conclusions.cost
    columns = (
        say.column("report.work", 46),
        say.column("report_bill.unit", 8),
        say.column("report_bill.quantity", 12, numeric=True),
        *bill.price_columns(total.currency, say),
        say.column("report.elements", 40),
        say.column("report_table.unmeasured", 30),
    )
    rows: list[FlatRow] = []
    for row, line in enumerate(lines, 2):
        quantity, rate, _ = bill.figures(line, say)
        cost = CellFormula(f'=IF(COUNT(C{row}:D{row})=2,ROUND(C{row}*D{row},2),"")', line.cost)
        name, unit = bill.work_name(line, say), bill.unit_name(line, say)
        unmeasured = tuple(map(alert, id_lines(line.unmeasured)))
        rows.append((name, unit, quantity, rate, cost, id_lines(line.elements), unmeasured))
    added = CellFormula(f"=SUM(E2:E{len(lines) + 1})", total.amount or 0.0)
    footer = [(strong(bill.total_label(total, say)), "", "", "", added)] if lines else []
    return FlatTable(say("report_table.bill"), columns, rows, footer)


def _quantities(report: Report) -> FlatTable:
    say = report.say
    kinds = quantities.materials_in(report.entries)
    figures = quantities.quantity_columns(kinds, say)
    # Rates have columns of their own, so that summing a column never mixes the two.
    rates = [
        TableColumn(f"{column.title}/{say.unit('m')}", column.width, True) for column in figures
    ]
    columns = (
        say.column("report.element", 10),
        say.column("report.method_and_size", 46),
        say.column("report_table.measured", 30),
        *figures,
        *rates,
    )

    def rows() -> Iterator[tuple[Cell, ...]]:
        for entry, design, amounts in quantities.measured(report.entries):
            doubt = alert(say("report.mark_incomplete")) if entry.element.incomplete else ""
            yield (
                entry.id,
                (say.method(design.method), say.say(design.text or "")),
                (say(f"report.per_{amounts.per}"), doubt),
                *[""] * (len(figures) * (amounts.per == "metre")),
                *quantities.summed([amounts], kinds, say),
            )
        for entry, method, cause in quantities.unmeasured(report.entries, say):
            yield entry.id, method, alert(say("report_table.left_out", cause=cause))

    return FlatTable(say("report_table.quantities"), columns, rows())


def _to_measure(report: Report) -> FlatTable:
    say = report.say
    columns = (
        say.column("report.element", 10),
        say.column("report.place", 20),
        say.column("report.degree", 16),
        say.column("report.to_measure", 130),
    )
    rows = (
        (entry.id, entry.place, degree(entry.element, say), wanted)
        for entry in report.by_danger
        if (wanted := tuple(say.sentence(item.text) for item in checklist.wanted(entry.element)))
    )
    return FlatTable(say("report_table.to_measure"), columns, rows)


def _about(report: Report) -> FlatTable:
    say, outcome = report.say, report.outcome
    whole = [part for _, _, part in quantities.measured(report.entries) if part.per == "member"]
    kinds = quantities.materials_in(report.entries)
    sums = quantities.summed(whole, kinds, say)
    totals = zip(quantities.quantity_columns(kinds, say), sums, strict=True)
    general = (*outcome.building.notes, *outcome.schedule.assumptions)
    rows: list[tuple[Cell, ...]] = [
        (say("report.object"), (report.name, report.subtitle)),
        (say("report.building_degree"), say.say(outcome.building.text)),
        (say("report_table.quantities"), say("report.bill_scope")),
        *((say("report_table.total_of", what=column.title), total) for column, total in totals),
        *((say.say(norm.name), say.say(norm.citation)) for norm in outcome.building.norms),
        *origin(outcome.provenance, say),
        (say("report.general"), say("report.disclaimer")),
        *((say("report.assumption"), say.say(each)) for each in general),
    ]
    columns = (say.column("report_table.item", 44), say.column("report_sheet.value", 100))
    return FlatTable(say("report_table.about"), columns, rows)
