"""The same content with one value to a cell, for sorting and filtering in a spreadsheet."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from shoreup.engine.reports.content import bill, work
from shoreup.engine.reports.content import open_questions as doubts
from shoreup.engine.reports.content.blocks import Cell, Column, alert
from shoreup.engine.reports.content.entries import (
    UNSETTLED,
    Entry,
    designs,
    is_unsettled,
    may_be_worse,
)
from shoreup.engine.reports.content.formalities import origin
from shoreup.engine.reports.content.lookups import FORCES
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.content.registers import references
from shoreup.engine.reports.content.report import Report

# More unknown columns than this share one, as a sheet is only so wide.
_MOST_EXTRA_COLUMNS = 200


@dataclass(frozen=True, slots=True)
class FlatTable:
    name: str
    columns: tuple[Column, ...]
    rows: Iterable[tuple[Cell, ...]]


def flat_tables(report: Report) -> Iterator[FlatTable]:
    voice = report.voice
    yield _register(report)
    yield _quantities(report)
    plan = report.outcome.plan
    steps = report.progress(work.step_rows(plan, voice), "report.writing", len(plan))
    yield FlatTable(voice("report_table.plan"), work.step_columns(voice), steps)
    yield _to_measure(report)
    problems = doubts.problem_rows(report.problems, voice)
    yield FlatTable(voice("report_table.problems"), doubts.problem_columns(voice), problems)
    yield _about(report)


def _register(report: Report) -> FlatTable:
    voice = report.voice
    headers = list(dict.fromkeys(h for e in report.entries for h in e.element.surveyed.extra))
    headers = headers if len(headers) <= _MOST_EXTRA_COLUMNS else []
    capacities = [
        Column(f"{voice(f'report_record.{state}')}: {letter}, {voice.unit(unit)}", 12, True)
        for letter, unit in FORCES.values()
        for state in ("original", "residual")
    ]
    columns = (
        voice.column("report.element", 10),
        Column(sentence(voice.label("element")), 16),
        Column(sentence(voice.label("material")), 14),
        voice.column("report_table.structures", 14),
        voice.column("report.storey", 7, numeric=True),
        Column(sentence(voice.label("location")), 12),
        voice.column("report.degree", 14),
        voice.column("report_table.collapse_risk", 10),
        voice.column("report_table.flags", 34),
        voice.column("report.damage", 36),
        voice.column("report.decision", 16),
        voice.column("report.method_and_size", 44),
        voice.column("report_table.status", 17),
        voice.column("report.utilisation", 11, numeric=True),
        Column(sentence(voice.label("cause")), 12),
        voice.column("report.strength", 22),
        *capacities,
        voice.column("report.references", 16),
        voice.column("report.notes", 26),
        *(Column(header, 18) for header in headers),
    )
    entries = report.progress(report.entries, "report.writing", len(report.entries))
    rows = (_register_row(entry, headers, voice) for entry in entries)
    return FlatTable(voice("report_table.register"), columns, rows)


def _register_row(entry: Entry, headers: list[str], voice: Phrasing) -> tuple[Cell, ...]:
    element = entry.element
    states = (element.capacity.original, element.capacity.residual)
    capacities = (getattr(state, force) for force in FORCES for state in states)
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
        voice.badge(element.degree),
        _collapse_risk(entry, voice),
        (*entry.flags, *entry.warnings),
        entry.findings,
        voice(f"report.action_{element.action}"),
        entry.course,
        voice(f"common.status_{statuses[0]}") if statuses else "",
        voice.figure(max(ratios), 2) if ratios and not is_unsettled(element) else "",
        voice.value("cause", entry.facts.get("cause")),
        entry.strengths,
        *("" if value is None else voice.figure(value, 1) for value in capacities),
        references(entry),
        voice.say(entry.facts.get("notes", "")) if headers else entry.notes,
        *(element.surveyed.extra.get(header, "") for header in headers),
    )


def _collapse_risk(entry: Entry, voice: Phrasing) -> Cell:
    element = entry.element
    if element.collapse_risk:
        return alert(voice.say(True))
    return "?" if element.degree == "unknown" or may_be_worse(element) else voice.say(False)


def _quantities(report: Report) -> FlatTable:
    voice = report.voice
    figures = bill.quantity_columns(voice)
    # Rates have columns of their own, so that summing a column never mixes the two.
    rates = [Column(f"{column.title}/{voice.unit('m')}", column.width, True) for column in figures]
    columns = (
        voice.column("report.element", 10),
        voice.column("report.method_and_size", 46),
        voice.column("report_table.measured", 30),
        *figures,
        *rates,
    )

    def rows() -> Iterator[tuple[Cell, ...]]:
        for entry, design, quantities in bill.measured(report.entries):
            doubt = alert(voice("report.mark_incomplete")) if entry.element.incomplete else ""
            yield (
                entry.id,
                (voice.method(design.method), voice.say(design.text or "")),
                (voice(f"report.per_{quantities.per}"), doubt),
                *[""] * (len(figures) * (quantities.per == "metre")),
                *bill.summed([quantities], voice),
            )
        for entry, method, cause in bill.unmeasured(report.entries, voice):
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
        (entry.id, entry.place, voice.badge(entry.element.degree), wanted)
        for entry in report.by_danger
        if (wanted := tuple(voice.sentence(item.text) for item in doubts.wanted(entry.element)))
    )
    return FlatTable(voice("report_table.to_measure"), columns, rows)


def _about(report: Report) -> FlatTable:
    voice, outcome = report.voice, report.outcome
    whole = [part for _, _, part in bill.measured(report.entries) if part.per == "member"]
    totals = zip(bill.quantity_columns(voice), bill.summed(whole, voice), strict=True)
    general = (*outcome.building.notes, *outcome.schedule.assumptions)
    rows: list[tuple[Cell, ...]] = [
        (voice("report.object"), (report.name, report.subtitle)),
        (voice("report.building_degree"), voice.say(outcome.building.text)),
        (voice("report_table.quantities"), voice("report.bill_scope")),
        *((voice("report_table.total_of", what=column.title), total) for column, total in totals),
        *origin(outcome.provenance, voice),
        (voice("report.general"), voice("report.disclaimer")),
        *((voice("report.assumption"), voice.say(each)) for each in general),
    ]
    columns = (voice.column("report_table.item", 44), voice.column("report_sheet.value", 100))
    return FlatTable(voice("report_table.about"), columns, rows)
