"""The calculation sheets. Members with equal designs share one."""

from collections.abc import Sequence
from functools import partial

from shoreup.engine.base.wording import phrase
from shoreup.engine.model.design import Design
from shoreup.engine.model.sheet import Line
from shoreup.engine.reports.content.bill import quantities_text
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Figure,
    Heading,
    Link,
    Paragraph,
    Row,
    Section,
    Span,
    Table,
    alert,
    facts,
    listed,
    maths,
    quiet,
    span_text,
    strong,
)
from shoreup.engine.reports.content.entries import UNSETTLED, Entry, designs, is_unsettled
from shoreup.engine.reports.content.formalities import BLANK
from shoreup.engine.reports.content.lookups import governing_check
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.content.registers import id_lines
from shoreup.engine.reports.drawings.diagrams import draw_diagram
from shoreup.engine.reports.drawings.sketches import draw_sketch
from shoreup.engine.reports.maths.typesetting import ratio_text

_UNITS_BY_SUFFIX = {"mm": "mm", "mm2": "mm²", "kn": "kN", "knm": "kN·m", "mpa": "MPa", "pct": "%"}


def sheets(entries: Sequence[Entry], voice: Phrasing) -> list[Section]:
    """One section for each distinct calculation. Each entry is told which are its own."""
    sections = []
    for number, (design, members) in enumerate(_shared(entries), 1):
        link = Link(voice("report_sheet.reference", number=number), f"sheet-{number}")
        for entry in members:
            entry.sheets.append(link)
        as_it_stands = design.status == "not_needed" or not design.method
        title = voice(
            "report_sheet.title",
            number=number,
            ids=voice.some(entry.id for entry in members),
            method=voice("report_sheet.as_it_stands")
            if as_it_stands
            else voice.method(design.method),
        )
        blocks = [
            *_opening(design, members, voice),
            *_sketches(design, link.anchor, voice),
            *_not_drawn(design, members, voice),
            Heading(voice("report_sheet.calculation")),
            _calculation(design.sheet, voice),
            *_diagram(design, link.anchor, voice),
            *_conclusion(design, members, voice),
        ]
        sections.append(Section(link.anchor, title, blocks, own_page=number > 1))
    return sections


def _shared(entries: Sequence[Entry]) -> list[tuple[Design, list[Entry]]]:
    distinct: list[tuple[Design, list[Entry]]] = []
    # A design holds mappings and cannot be hashed, so it is compared with the few like it.
    similar: dict[tuple[object, ...], list[tuple[Design, list[Entry]]]] = {}
    for entry in entries:
        for design in (design for design in designs(entry.element) if design.sheet):
            few = similar.setdefault((design.method, design.utilisation, design.quantities), [])
            found = next((pair for pair in few if pair[0] is design or pair[0] == design), None)
            if found is None:
                found = (design, [])
                few.append(found)
                distinct.append(found)
            found[1].append(entry)
    return distinct


def _opening(design: Design, members: list[Entry], voice: Phrasing) -> list[Block]:
    pairs: list[tuple[str, Cell]] = [(voice("report.elements"), id_lines([e.id for e in members]))]
    if design.text:
        pairs.append((voice("report.decision"), strong(voice.say(design.text))))
    for name, value in design.parameters.items():
        unit = _UNITS_BY_SUFFIX.get(name.rpartition("_")[2], "") if "_" in name else ""
        text = voice.value("bars", value) if _is_bars(value) else voice.say(value)
        pairs.append((voice(f"parameter.{name}"), voice.with_unit(text, unit)))
    if design.quantities:
        per = voice(f"report.quantities_per_{design.quantities.per}")
        pairs.append((per, quantities_text(design.quantities, voice)))
    return [*map(Paragraph, _reservations(design, members, voice)), facts(*pairs)]


def _is_bars(value: object) -> bool:
    return isinstance(value, str) and "d" in value and set(value) <= set("0123456789d+@.")


def _sketches(design: Design, anchor: str, voice: Phrasing) -> list[Figure]:
    return [
        Figure(f"{anchor}-{number}-{sketch.view}", partial(draw_sketch, sketch, voice))
        for number, sketch in enumerate(design.sketches, 1)
    ]


def _not_drawn(design: Design, members: list[Entry], voice: Phrasing) -> list[Block]:
    twice = [e.id for e in members if sum(bool(d.sketches) for d in e.element.course) > 1]
    if not (design.sketches and twice):
        return []
    return [Paragraph(voice("report_sheet.not_drawn", ids=voice.some(twice)))]


def _diagram(design: Design, anchor: str, voice: Phrasing) -> list[Figure]:
    if (diagram := design.diagram) is None:
        return []
    return [Figure(f"{anchor}-{diagram.kind}", partial(draw_diagram, diagram, voice))]


def _calculation(lines: Sequence[Line], voice: Phrasing) -> Table:
    columns = (
        voice.column("report.number", 5, numeric=True),
        voice.column("report_sheet.quantity", 42),
        voice.column("report_sheet.value", 39),
        voice.column("report.source", 14),
    )
    rows = []
    number = 0
    for line in lines:
        title, source = voice.sentence(line.title), quiet(voice.source(line.source))
        if line.kind == "heading":
            rows.append(Row((title, None, None, None), "group"))
        elif line.kind == "note":
            rows.append(Row(("", title, None, source)))
        else:
            number += 1
            rows.append(Row((voice.figure(number), *_working(line, title, voice), source)))
    return Table(columns, rows, "calculation")


def _working(line: Line, title: str, voice: Phrasing) -> tuple[Cell, Cell]:
    if line.kind in ("given", "solved"):
        about = (title, quiet(voice("report_sheet.solved"))) if line.kind == "solved" else (title,)
        # A moment in both its units is wider than the column, and Word would cut it off.
        return ((*about, maths(line)), None) if line.unit == "N·mm" else (about, maths(line))
    if line.kind == "step":
        return (title, maths(line)), None
    ratio = ratio_text(line.value or 0, voice)
    if line.holds:
        return (
            title,
            maths(line),
            strong(sentence(voice("report_sheet.holds", ratio=ratio))),
        ), None
    return (title, maths(line), alert(voice("report_sheet.fails", ratio=ratio))), None


def _conclusion(design: Design, members: list[Entry], voice: Phrasing) -> list[Block]:
    pairs: list[tuple[str, Cell]] = [
        (voice("report_sheet.verdict"), _verdict(design, members, voice))
    ]
    if check := governing_check(design):
        pairs.append((voice("report_sheet.governing"), voice.sentence(check.title, check.source)))
        pairs.append((voice("report.utilisation"), strong(ratio_text(check.ratio, voice))))
    pairs.append((voice("report_sheet.second_opinion"), _second_opinion(design, voice)))
    unchecked = [voice.sentence(item.text) for item in design.to_check]
    signed = f"{BLANK[:14]}   {BLANK}"
    return [
        Heading(voice("report_sheet.conclusion")),
        facts(*pairs),
        *listed(voice("report.assumptions"), [voice.say(each) for each in design.assumptions]),
        *listed(voice("report_sheet.not_checked"), [*unchecked, voice("report_sheet.scope")]),
        Table(
            facts().columns,
            [
                Row((voice(key), signed))
                for key in ("report_sheet.accepted", "report_sheet.checked")
            ],
            "signatures",
        ),
    ]


def _verdict(design: Design, members: list[Entry], voice: Phrasing) -> tuple[Span, ...]:
    reservations = _reservations(design, members, voice)
    if design.status in UNSETTLED:
        return reservations
    return strong(voice(f"report_sheet.verdict_{design.status}")), *reservations


def _reservations(design: Design, members: list[Entry], voice: Phrasing) -> tuple[Span, ...]:
    """They stand at both ends of a sheet, since a reader may look at either alone."""
    lines: list[Span] = []
    if design.status in UNSETTLED:
        status = voice(f"common.status_{design.status}")
        lines.append(alert(voice("report.not_verified", status=status)))
    if incomplete := [entry.id for entry in members if entry.element.incomplete]:
        lines.append(alert(voice("report_sheet.incomplete", ids=tuple(incomplete))))
    partly = [entry.id for entry in members if is_unsettled(entry.element)]
    if partly and design.status not in UNSETTLED:
        lines.append(alert(voice("report_sheet.partly", ids=tuple(partly))))
    short = (each for each in design.assumptions if each.phrase == phrase("beam.short_in_shear"))
    lines += (alert(voice.say(each)) for each in short)
    return (*lines, *_warnings(members, voice))


def _warnings(members: list[Entry], voice: Phrasing) -> list[Span]:
    warned: dict[str, list[str]] = {}
    for entry in members:
        for warning in entry.warnings:
            warned.setdefault(span_text(warning), []).append(entry.id)
    return [alert(f"{voice.some(ids)}: {text}") for text, ids in warned.items()]


def _second_opinion(design: Design, voice: Phrasing) -> Span:
    opinion = design.second_opinion
    if opinion is None:
        return voice("report_sheet.no_second_opinion")
    text = voice.say(opinion.text)
    return text if opinion.passes and not opinion.needs_props else alert(text)
