"""The defect register: the surveyor's own words, with all that follows from them alongside."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from shoreup.engine.model.categories import NormTitle
from shoreup.engine.model.survey import EXTENTS, RegisterRow
from shoreup.engine.reports.content.blocks import (
    Block,
    Cell,
    Heading,
    Inline,
    Paragraph,
    Span,
    Table,
    TableRow,
    Thumbnail,
    alert,
    marked,
    quiet,
    strong,
)
from shoreup.engine.reports.content.condition import by_norm, category_lines
from shoreup.engine.reports.content.entries import RegisterEntry, action_text, measurements
from shoreup.engine.reports.content.lookups import is_unsettled, may_be_worse
from shoreup.engine.reports.content.phrasing import Phrasing, sentence

EXTENT_UNITS = dict(zip(EXTENTS, ("m", "m2", "m3", "pcs"), strict=True))


def register(
    by_danger: Sequence[RegisterEntry],
    norms: Sequence[NormTitle],
    thumbnails: Mapping[str, Thumbnail],
    voice: Phrasing,
) -> list[Block]:
    """A caution that several elements share is printed once, below the table."""
    if not by_danger:
        return []
    counts = Counter(caution for entry in by_danger for caution in entry.cautions)
    shared = {text: n for n, text in enumerate((t for t in counts if counts[t] > 1), 1)}
    has_extents = any(name in e.facts for e in by_danger for name in (*EXTENTS, "photo"))
    columns = (
        voice.column("report.element", 30),
        voice.column("report_register.text", 72),
        *[voice.column("report_register.extent", 24)] * has_extents,
        voice.column("report_register.category", 46),
        voice.column("report_register.by_norm", 42),
        voice.column("report.decision", 66),
    )
    rows = []
    for entry in by_danger:
        cells: tuple[Cell, ...] = (
            (*entry.name, *_sections(entry), entry.place),
            tuple(surveyors_text(entry, voice)),
            *[(*extents(entry, voice), *_photos(entry, thumbnails, voice))] * has_extents,
            (*category_lines(entry.element, voice), *entry.flags, _today(entry, voice)),
            tuple(by_norm(entry.element, norms, voice)),
            _decision(entry, shared, voice),
        )
        rows.append(TableRow(cells, anchor=entry.anchor, tags=_tags(entry)))
    notes = [Paragraph(Inline((strong(f"{n}. "), text)), "small") for text, n in shared.items()]
    heading = [Heading(voice("report_register.cautions"))] if notes else []
    return [Table(columns, rows, "register"), *heading, *notes]


def _sections(entry: RegisterEntry) -> Iterator[Span]:
    """Sorting by danger takes a row out from under its section's title."""
    return map(quiet, dict.fromkeys(row.section for row in entry.element.surveyed.register_rows))


def surveyors_text(entry: RegisterEntry, voice: Phrasing) -> Iterator[Span]:
    surveyed = entry.element.surveyed
    described = [row for row in surveyed.register_rows if "description" in row.values]
    if not described:
        yield str(entry.facts.get("description", ""))
        yield from entry.findings
    else:
        places = {row.values.get("location") for row in described}
        for row in surveyed.register_rows:
            yield from _row_text(entry, row, len(places) > 1, voice)
    shown = {clause for row in surveyed.register_rows for clause in row.unread} if described else ()
    yield from (_unread(clause, voice) for clause in surveyed.unread if clause not in shown)
    if advice := entry.facts.get("recommendation"):
        yield quiet(voice("report_register.recommendation", text=advice))
    yield from map(quiet, entry.notes)


def _row_text(
    entry: RegisterEntry, row: RegisterRow, with_place: bool, voice: Phrasing
) -> Iterator[Span]:
    surveyed = entry.element.surveyed
    own = [o for o in surveyed.observations if (o.row, o.sheet) == (row.row, row.sheet)]
    read = "; ".join(measurements(surveyed, own, voice))
    if description := str(row.values.get("description", "")):
        place = row.values.get("location") if with_place else None
        yield f"{place}: {description}" if place else description
        yield quiet(read and voice("report_register.read_as", findings=read))
    else:
        yield read
    yield from (_unread(clause, voice) for clause in row.unread)


def _unread(clause: str, voice: Phrasing) -> Span:
    return alert(voice("report_register.unread", clause=clause))


def extents(entry: RegisterEntry, voice: Phrasing) -> Iterator[str]:
    for column, unit in EXTENT_UNITS.items():
        if column in entry.facts:
            yield f"{voice.say(entry.facts[column])}\u00a0{voice(f'report_bill.{unit}')}"


def _photos(
    entry: RegisterEntry, thumbnails: Mapping[str, Thumbnail], voice: Phrasing
) -> Iterator[Span]:
    for name in entry.photo_names:
        yield thumbnails.get(name) or quiet(voice("report_register.not_attached", name=name))
    yield entry.photos or ""


def _today(entry: RegisterEntry, voice: Phrasing) -> Span:
    today = tuple(voice(f"report_register.{each.kind}") for each in entry.element.measures)
    return strong(sentence(voice("report_register.today", measures=today))) if today else ""


def _decision(entry: RegisterEntry, shared: Mapping[str, int], voice: Phrasing) -> Cell:
    links = [*entry.sheets, *filter(None, [entry.record])]
    numbers = tuple(shared[text] for text in entry.cautions if text in shared)
    return (
        action_text(entry.element, voice),
        *entry.short_course,
        *(marked(text) for text in entry.cautions if text not in shared),
        alert(voice("report_register.see_cautions", numbers=numbers)) if numbers else "",
        Inline(tuple(part for link in links for part in (", ", link))[1:]),
    )


def _tags(entry: RegisterEntry) -> tuple[tuple[str, str], ...]:
    element = entry.element
    marks = {
        "risk": element.collapse_risk,
        "overloaded": element.condition.overloaded,
        "endangered": bool(element.endangered_by),
        "unsettled": is_unsettled(element),
        "incomplete": may_be_worse(element),
    }
    return (
        ("category", element.category),
        ("action", element.action),
        ("kind", str(entry.facts["element"])),
        ("storey", "" if entry.storey is None else str(entry.storey)),
        ("mark", " ".join(name for name, holds in marks.items() if holds)),
    )
