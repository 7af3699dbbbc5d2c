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


def records(entries: Sequence[RegisterEntry], say: Phrasing) -> list[ReportSection]:
    """One section for all the elements with the same grounds. Each entry is told its own."""
    alike: dict[tuple[Block, ...], list[RegisterEntry]] = {}
    for entry in entries:
        alike.setdefault(_grounds(entry.element, say), []).append(entry)
    sections = []
    for number, (blocks, members) in enumerate(alike.items(), 1):
        link = Link(say("report_record.reference", number=number), f"record-{number}")
        for entry in members:
            entry.record = link
        ids = [entry.id for entry in members]
        title = say("report_record.title", number=number, ids=say.some(ids))
        in_full = [] if title.endswith(", ".join(ids)) else id_lines(ids)
        sections.append(ReportSection(link.anchor, title, [*map(Paragraph, in_full), *blocks]))
    return sections


def _grounds(element: AssessedElement, say: Phrasing) -> tuple[Block, ...]:
    reasons = [say.sentence(r.text, r.source) + " †" * r.own_reading for r in reasons_for(element)]
    excluded = [
        say.cited(f"{say.say(each.name)}: {say.say(each.reason)}", each.source)
        for each in element.excluded
    ]
    assumptions = (*element.assumptions, *element.capacity.assumptions)
    return (
        Paragraph(Inline((say.category(element.condition.category), " ", degree(element, say)))),
        *([Paragraph(alert(say("report.collapse_risk")))] if element.collapse_risk else []),
        *(Paragraph(alert(say.say(warning))) for warning in element.cautions),
        *listed(say("report_record.reasons"), reasons or [say("report_record.no_reasons")]),
        *_capacity(element, say),
        *_methods(element, say),
        *listed(say("report_record.on_alternatives"), [*map(say.say, element.other_cautions)]),
        *listed(say("report_record.excluded"), excluded),
        *listed(say("report.to_measure"), [say.sentence(c.text) for c in element.to_check]),
        *listed(say("report.assumptions"), [say.say(each) for each in assumptions]),
    )


def _capacity(element: AssessedElement, say: Phrasing) -> list[Block]:
    rows = []
    for name, (letter, unit) in ALL_FORCES.items():
        borne = [
            getattr(each, name) for each in (element.capacity.original, element.capacity.residual)
        ]
        if borne != [None, None]:
            values = (*borne, element.surveyed.facts.get(name))
            figures = (say.figure(v, 1) if isinstance(v, int | float) else "—" for v in values)
            rows.append(TableRow((f"{letter}, {say.unit(unit)}", *figures)))
    if not rows:
        return []
    columns = (
        TableColumn("", 15),
        say.column("report_record.original", 28, numeric=True),
        say.column("report_record.residual", 28, numeric=True),
        say.column("report_record.demand", 28, numeric=True),
    )
    return [Heading(say("report_record.capacity")), Table(columns, tuple(rows))]


def _methods(element: AssessedElement, say: Phrasing) -> list[Block]:
    """The shortlist in its order, each method with its size where it was calculated."""
    if not element.methods:
        return []
    chosen = {d.method for d in element.course if d.status != "not_needed"}
    sized = {d.method: d for d in (*element.alternatives, *designs(element))}
    rows = []
    for method in element.methods:
        name = say.say(method.name)
        about: tuple[Span, ...] = (
            strong(say("report_record.chosen", method=name)) if method.id in chosen else name,
            quiet(say.sentence(method.reason, method.source)),
        )
        rows.append(TableRow((about, *_comparison(sized.get(method.id), say))))
    columns = (
        say.column("report.method", 38),
        say.column("report_record.result", 38),
        say.column("report_record.cost", 24),
    )
    return [Heading(say("report_record.methods")), Table(columns, tuple(rows))]


def _comparison(design: Design | None, say: Phrasing) -> tuple[Cell, Cell]:
    if design is None:
        return quiet(say("report_record.not_calculated")), ""
    result = (sentence(status_text(design, say)), say.say(design.text or ""))
    cost: list[Span] = []
    if design.quantities:
        cost.append(quantities_text(design.quantities, say))
        cost.append(quiet(say(f"report.per_{design.quantities.per}")))
    if design.clearance_lost_mm is not None:
        cost.append(say("report_record.clearance", mm=round(design.clearance_lost_mm)))
    return result, tuple(cost)
