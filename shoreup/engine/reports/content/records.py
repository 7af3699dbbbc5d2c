"""The grounds for each decision."""

from collections.abc import Sequence

from shoreup.engine.model.design import Design
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Heading,
    Inline,
    Link,
    Paragraph,
    ReportSection,
    Span,
    Table,
    TableColumn,
    TableRow,
    alert,
    listed,
    quiet,
    strong,
)
from shoreup.engine.reports.content.entries import RegisterEntry, degree, status_text
from shoreup.engine.reports.content.lookups import ALL_FORCES, designs, reasons_for
from shoreup.engine.reports.content.phrasing import Phrasing, id_lines, sentence
from shoreup.engine.reports.content.quantities import quantities_text


def records(entries: Sequence[RegisterEntry], voice: Phrasing) -> list[ReportSection]:
    """One section for all the elements with the same grounds. Each entry is told its own."""
    alike: dict[tuple[Block, ...], list[RegisterEntry]] = {}
    for entry in entries:
        alike.setdefault(_grounds(entry.element, voice), []).append(entry)
    sections = []
    for number, (blocks, members) in enumerate(alike.items(), 1):
        link = Link(voice("report_record.reference", number=number), f"record-{number}")
        for entry in members:
            entry.record = link
        ids = [entry.id for entry in members]
        title = voice("report_record.title", number=number, ids=voice.some(ids))
        in_full = [] if title.endswith(", ".join(ids)) else id_lines(ids)
        sections.append(ReportSection(link.anchor, title, [*map(Paragraph, in_full), *blocks]))
    return sections


def _grounds(element: AssessedElement, voice: Phrasing) -> tuple[Block, ...]:
    reasons = [
        voice.sentence(r.text, r.source) + " †" * r.own_reading for r in reasons_for(element)
    ]
    excluded = [
        voice.cited(f"{voice.say(each.name)}: {voice.say(each.reason)}", each.source)
        for each in element.excluded
    ]
    assumptions = (*element.assumptions, *element.capacity.assumptions)
    return (
        Paragraph(
            Inline((voice.category(element.condition.category), " ", degree(element, voice)))
        ),
        *([Paragraph(alert(voice("report.collapse_risk")))] if element.collapse_risk else []),
        *(Paragraph(alert(voice.say(warning))) for warning in element.cautions),
        *listed(voice("report_record.reasons"), reasons or [voice("report_record.no_reasons")]),
        *_capacity(element, voice),
        *_methods(element, voice),
        *listed(voice("report_record.on_alternatives"), [*map(voice.say, element.other_cautions)]),
        *listed(voice("report_record.excluded"), excluded),
        *listed(voice("report.to_measure"), [voice.sentence(c.text) for c in element.to_check]),
        *listed(voice("report.assumptions"), [voice.say(each) for each in assumptions]),
    )


def _capacity(element: AssessedElement, voice: Phrasing) -> list[Block]:
    rows = []
    for name, (letter, unit) in ALL_FORCES.items():
        borne = [
            getattr(each, name) for each in (element.capacity.original, element.capacity.residual)
        ]
        if borne != [None, None]:
            values = (*borne, element.surveyed.facts.get(name))
            figures = (voice.figure(v, 1) if isinstance(v, int | float) else "—" for v in values)
            rows.append(TableRow((f"{letter}, {voice.unit(unit)}", *figures)))
    if not rows:
        return []
    columns = (
        TableColumn("", 15),
        voice.column("report_record.original", 28, numeric=True),
        voice.column("report_record.residual", 28, numeric=True),
        voice.column("report_record.demand", 28, numeric=True),
    )
    return [Heading(voice("report_record.capacity")), Table(columns, tuple(rows))]


def _methods(element: AssessedElement, voice: Phrasing) -> list[Block]:
    """The shortlist in its order, each method with its size where it was calculated."""
    if not element.methods:
        return []
    chosen = {d.method for d in element.course if d.status != "not_needed"}
    sized = {d.method: d for d in (*element.alternatives, *designs(element))}
    rows = []
    for method in element.methods:
        name = voice.say(method.name)
        about: tuple[Span, ...] = (
            strong(voice("report_record.chosen", method=name)) if method.id in chosen else name,
            quiet(voice.sentence(method.reason, method.source)),
        )
        rows.append(TableRow((about, *_comparison(sized.get(method.id), voice))))
    columns = (
        voice.column("report.method", 38),
        voice.column("report_record.result", 38),
        voice.column("report_record.cost", 24),
    )
    return [Heading(voice("report_record.methods")), Table(columns, tuple(rows))]


def _comparison(design: Design | None, voice: Phrasing) -> tuple[Cell, Cell]:
    if design is None:
        return quiet(voice("report_record.not_calculated")), ""
    result = (sentence(status_text(design, voice)), voice.say(design.text or ""))
    cost: list[Span] = []
    if design.quantities:
        cost.append(quantities_text(design.quantities, voice))
        cost.append(quiet(voice(f"report.per_{design.quantities.per}")))
    if design.clearance_lost_mm is not None:
        cost.append(voice("report_record.clearance", mm=round(design.clearance_lost_mm)))
    return result, tuple(cost)
