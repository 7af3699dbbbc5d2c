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
    UNSETTLED,
    designs,
    is_unsettled,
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
    voice = report.voice
    yield _register(report)
    yield _quantities(report)
    plan = report.outcome.plan
    steps = report.progress(work.step_rows(plan, voice), "report.writing", len(plan))
    yield FlatTable(voice("report_table.plan"), work.step_columns(voice), steps)
    yield _to_measure(report)
    faults = problems.problem_rows(report.outcome.problems, voice)
    yield FlatTable(voice("report_table.problems"), problems.problem_columns(voice), faults)
    yield _about(report)
    yield _conclusions(report)
    yield _bill(report)
    questions = checklist.checklist(report.by_danger, report.conclusions.lost_rows, voice)
    yield FlatTable(voice("report_table.next_visit"), checklist.checklist_columns(voice), questions)


def _register(report: Report) -> FlatTable:
    voice = report.voice
    headers = list(dict.fromkeys(h for e in report.entries for h in e.element.surveyed.extra))
    headers = headers if len(headers) <= _MOST_EXTRA_COLUMNS else []
    columns = (
        voice.column("report.element", 10),
        TableColumn(sentence(voice.label("element")), 16),
        TableColumn(sentence(voice.label("material")), 14),
        voice.column("report_table.structures", 14),
        voice.column("report.storey", 7, numeric=True),
        TableColumn(sentence(voice.label("location")), 12),
        voice.column("report.degree", 14),
        voice.column("report_table.collapse_risk", 10),
        voice.column("report_table.flags", 34),
        voice.column("report.damage", 36),
        voice.column("report.decision", 16),
        voice.column("report.method_and_size", 44),
        voice.column("report_table.status", 17),
        voice.column("report.utilisation", 11, numeric=True),
        TableColumn(sentence(voice.label("cause")), 12),
        voice.column("report.strength", 22),
        *_capacity_columns(FORCES, voice),
        voice.column("report.references", 16),
        voice.column("report.notes", 26),
        *(TableColumn(header, 18) for header in headers),
        *_category_columns(report),
        *_capacity_columns(_LATER_FORCES, voice),
    )
    entries = report.progress(report.entries, "report.writing", len(report.entries))
    rows = ((*_register_row(e, headers, voice), *_categories(e, report)) for e in entries)
    return FlatTable(voice("report_table.register"), columns, rows)


def _capacity_columns(forces: Iterable[str], voice: Phrasing) -> Iterator[TableColumn]:
    for letter, unit in map(ALL_FORCES.__getitem__, forces):
        for state in map(voice, ("report_record.original", "report_record.residual")):
            yield TableColumn(f"{state}: {letter}, {voice.unit(unit)}", 12, True)


def _capacities(entry: RegisterEntry, forces: Iterable[str], voice: Phrasing) -> list[Cell]:
    states = (entry.element.capacity.original, entry.element.capacity.residual)
    values = (getattr(state, force) for force in forces for state in states)
    return ["" if value is None else voice.figure(value, 1) for value in values]


def _register_row(entry: RegisterEntry, headers: list[str], voice: Phrasing) -> tuple[Cell, ...]:
    element = entry.element
    all_designs = designs(element)
    ratios = [d.utilisation for d in all_designs if d.utilisation is not None]
    # One word to filter by: that of anything still open, or else that of the main design.
    statuses = sorted((d.status for d in all_designs), key=lambda status: status not in UNSETTLED)
    return (
        entry.id,
        entry.kind,
        entry.material,
        voice("report.load_bearing" if entry.load_bearing else "report.enclosing"),
        "" if entry.storey is None else voice.figure(entry.storey),
        voice.say(entry.facts.get("location", "")),
        degree(element, voice),
        _collapse_risk(entry, voice),
        (*entry.flags, *map(alert, entry.cautions)),
        entry.findings,
        voice(f"report.action_{element.action}"),
        entry.course,
        voice(f"common.status_{statuses[0]}") if statuses else "",
        voice.figure(max(ratios), 2) if ratios and not is_unsettled(element) else "",
        voice.value("cause", entry.facts.get("cause")),
        entry.strengths,
        *_capacities(entry, FORCES, voice),
        references(entry),
        voice.say(entry.facts.get("notes", "")) if headers else entry.notes,
        *(element.surveyed.extra.get(header, "") for header in headers),
    )


def _collapse_risk(entry: RegisterEntry, voice: Phrasing) -> Cell:
    element = entry.element
    if element.collapse_risk:
        return alert(voice.say(True))
    is_open = element.at_worst in ("unknown", "emergency") and element.category != "emergency"
    return (
        "?" if is_open or element.degree == "unknown" or may_be_worse(element) else voice.say(False)
    )


def _category_columns(report: Report) -> Iterator[TableColumn]:
    voice = report.voice
    yield voice.column("report_register.text", 50)
    yield voice.column("report_table.unread", 24)
    for key in ("category", "computed", "at_worst", "settled_by", "decided_because", "surveyors"):
        yield voice.column(f"report_table.{key}", 20)
    yield from (TableColumn(voice.say(norm.name), 20) for norm in report.outcome.building.norms)
    yield voice.column("report_table.overloaded", 12)
    yield voice.column("report_opening.today", 30)
    for unit in EXTENT_UNITS.values():
        yield TableColumn(
            f"{voice('report_table.extent')}, {voice(f'report_bill.{unit}')}", 10, True
        )


def _categories(entry: RegisterEntry, report: Report) -> tuple[Cell, ...]:
    voice, element, condition = report.voice, entry.element, entry.element.condition
    verdicts = (condition.by_norm.get(norm.id) for norm in report.outcome.building.norms)
    extents = (entry.facts.get(column) for column in EXTENT_UNITS)
    return (
        str(entry.facts.get("description", "")),
        tuple(map(alert, element.surveyed.unread)),
        *map(voice.category, (element.category, condition.category, condition.at_worst)),
        voice.label(condition.settled_by.column) if condition.settled_by else "",
        condition.decided_because or "",
        surveyors(element, voice) if condition.disagrees else str(entry.facts.get("category", "")),
        *(native(each, voice) if each else "" for each in verdicts),
        alert(voice.say(True)) if condition.overloaded else "",
        tuple(voice.said(measure.text) for measure in element.measures),
        *(voice.figure(each, 2) if isinstance(each, int | float) else "" for each in extents),
        *_capacities(entry, _LATER_FORCES, voice),
    )


def _conclusions(report: Report) -> FlatTable:
    voice = report.voice
    hazards = hazard_lines(report.conclusions.dangers, voice)
    rows: list[tuple[Cell, ...]] = [
        *((voice("report_opening.dangers"), *each) for each in hazards),
        (voice("report.object"), "", verdict(report.conclusions, voice), ""),
    ]
    for title, group in statements(report.conclusions, voice).items():
        rows += [(title, *statement) for statement in group]
    columns = (
        voice.column("report_table.part", 24),
        voice.column("report_table.item", 36),
        voice.column("report_sheet.value", 100),
        voice.column("report_opening.today", 40),
    )
    return FlatTable(voice("report.chapter_conclusions"), columns, rows)


def _bill(report: Report) -> FlatTable:
    """A cost is its quantity times its rate, so a rate that is typed in later counts too."""
    voice, lines, total = report.voice, report.outcome.bill, report.conclusions.cost
    columns = (
        voice.column("report.work", 46),
        voice.column("report_bill.unit", 8),
        voice.column("report_bill.quantity", 12, numeric=True),
        *bill.price_columns(total.currency, voice),
        voice.column("report.elements", 40),
        voice.column("report_table.unmeasured", 30),
    )
    rows: list[FlatRow] = []
    for row, line in enumerate(lines, 2):
        quantity, rate, _ = bill.figures(line, voice)
        cost = CellFormula(f'=IF(COUNT(C{row}:D{row})=2,ROUND(C{row}*D{row},2),"")', line.cost)
        name, unit = bill.work_name(line, voice), bill.unit_name(line, voice)
        unmeasured = tuple(map(alert, id_lines(line.unmeasured)))
        rows.append((name, unit, quantity, rate, cost, id_lines(line.elements), unmeasured))
    added = CellFormula(f"=SUM(E2:E{len(lines) + 1})", total.amount or 0.0)
    footer = [(strong(bill.total_label(total, voice)), "", "", "", added)] if lines else []
    return FlatTable(voice("report_table.bill"), columns, rows, footer)


def _quantities(report: Report) -> FlatTable:
    voice = report.voice
    kinds = quantities.materials_in(report.entries)
    figures = quantities.quantity_columns(kinds, voice)
    # Rates have columns of their own, so that summing a column never mixes the two.
    rates = [
        TableColumn(f"{column.title}/{voice.unit('m')}", column.width, True) for column in figures
    ]
    columns = (
        voice.column("report.element", 10),
        voice.column("report.method_and_size", 46),
        voice.column("report_table.measured", 30),
        *figures,
        *rates,
    )

    def rows() -> Iterator[tuple[Cell, ...]]:
        for entry, design, amounts in quantities.measured(report.entries):
            doubt = alert(voice("report.mark_incomplete")) if entry.element.incomplete else ""
            yield (
                entry.id,
                (voice.method(design.method), voice.say(design.text or "")),
                (voice(f"report.per_{amounts.per}"), doubt),
                *[""] * (len(figures) * (amounts.per == "metre")),
                *quantities.summed([amounts], kinds, voice),
            )
        for entry, method, cause in quantities.unmeasured(report.entries, voice):
            yield entry.id, method, alert(voice("report_table.left_out", cause=cause))

    return FlatTable(voice("report_table.quantities"), columns, rows())


def _to_measure(report: Report) -> FlatTable:
    voice = report.voice
    columns = (
        voice.column("report.element", 10),
        voice.column("report.place", 20),
        voice.column("report.degree", 16),
        voice.column("report.to_measure", 130),
    )
    rows = (
        (entry.id, entry.place, degree(entry.element, voice), wanted)
        for entry in report.by_danger
        if (wanted := tuple(voice.sentence(item.text) for item in checklist.wanted(entry.element)))
    )
    return FlatTable(voice("report_table.to_measure"), columns, rows)


def _about(report: Report) -> FlatTable:
    voice, outcome = report.voice, report.outcome
    whole = [part for _, _, part in quantities.measured(report.entries) if part.per == "member"]
    kinds = quantities.materials_in(report.entries)
    sums = quantities.summed(whole, kinds, voice)
    totals = zip(quantities.quantity_columns(kinds, voice), sums, strict=True)
    general = (*outcome.building.notes, *outcome.schedule.assumptions)
    rows: list[tuple[Cell, ...]] = [
        (voice("report.object"), (report.name, report.subtitle)),
        (voice("report.building_degree"), voice.say(outcome.building.text)),
        (voice("report_table.quantities"), voice("report.bill_scope")),
        *((voice("report_table.total_of", what=column.title), total) for column, total in totals),
        *((voice.say(norm.name), voice.say(norm.citation)) for norm in outcome.building.norms),
        *origin(outcome.provenance, voice),
        (voice("report.general"), voice("report.disclaimer")),
        *((voice("report.assumption"), voice.say(each)) for each in general),
    ]
    columns = (voice.column("report_table.item", 44), voice.column("report_sheet.value", 100))
    return FlatTable(voice("report_table.about"), columns, rows)
