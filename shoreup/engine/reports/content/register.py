"""The defect register: the surveyor's own words, with all that follows from them alongside."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from shoreup.engine.model.categories import NormTitle
from shoreup.engine.model.survey import EXTENTS, Facts, RegisterRow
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
from shoreup.engine.reports.content.cautions import in_brief
from shoreup.engine.reports.content.condition import by_norm, category_lines
from shoreup.engine.reports.content.entries import RegisterEntry, action_text, measurements
from shoreup.engine.reports.content.lookups import has_unmet_need, may_be_worse
from shoreup.engine.reports.content.phrasing import Phrasing, sentence

EXTENT_UNITS = dict(zip(EXTENTS, ("m", "m2", "m3", "pcs"), strict=True))


def register(
    by_danger: Sequence[RegisterEntry],
    norms: Sequence[NormTitle],
    thumbnails: Mapping[str, Thumbnail],
    say: Phrasing,
) -> list[Block]:
    """A caution that several elements share is printed once, below the table."""
    if not by_danger:
        return []
    cautions = {entry.id: in_brief(entry.element, say) for entry in by_danger}
    counts = Counter(text for texts in cautions.values() for text in texts)
    shared = {text: n for n, text in enumerate((t for t in counts if counts[t] > 1), 1)}
    # A title over the whole register tells no row from another.
    has_sections = len({name for entry in by_danger for name in _sections(entry)}) > 1
    has_extents = any(name in e.facts for e in by_danger for name in (*EXTENTS, "photo"))
    columns = (
        say.column("report.element", 34),
        say.column("report_register.text", 70),
        *[say.column("report_register.extent", 23)] * has_extents,
        say.column("report_register.category", 50),
        say.column("report_register.by_norm", 46),
        say.column("report.decision", 58),
    )
    rows = []
    for entry in by_danger:
        first, *further = _defects(entry, thumbnails, say)
        sections = map(quiet, _sections(entry)) if has_sections else ()
        cells: tuple[Cell, ...] = (
            (*entry.name, entry.place, *sections),
            *first[: 1 + has_extents],
            (*category_lines(entry.element, say), *entry.flags, _today(entry, say)),
            tuple(by_norm(entry.element, norms, say)),
            _decision(entry, cautions[entry.id], shared, say),
        )
        rows.append(TableRow(cells, anchor=entry.anchor, tags=_tags(entry)))
        for defect in further:
            above = quiet(say("report_register.as_for", id=entry.id))
            cells = (
                entry.id,
                *defect[: 1 + has_extents],
                say.category(entry.element.category),
                "",
                above,
            )
            rows.append(TableRow(cells, tags=_tags(entry)))
    notes = [Paragraph(Inline((strong(f"{n}. "), text)), "small") for text, n in shared.items()]
    heading = [Heading(say("report_register.cautions"))] if notes else []
    return [Table(columns, rows, "register"), *_keys(by_danger, norms, say), *heading, *notes]


def _keys(
    entries: Sequence[RegisterEntry], norms: Sequence[NormTitle], say: Phrasing
) -> Iterator[Paragraph]:
    """What the digits of a rule set mean, as the surveyor's own may run otherwise."""
    for norm in norms:
        verdicts = filter(None, (entry.element.condition.by_norm.get(norm.id) for entry in entries))
        natives = {(say.said(each.native), each.category) for each in verdicts}
        key = [f"{n} – {say.category(c).text}" for n, c in sorted(natives) if n.isdigit()]
        if key:
            yield Paragraph(f"{say.said(norm.name)}: {'; '.join(key)}.", "small")


def _sections(entry: RegisterEntry) -> Iterable[str]:
    """Sorting by danger takes a row out from under its section's title."""
    return dict.fromkeys(row.section for row in entry.element.surveyed.register_rows)


def _defects(
    entry: RegisterEntry, thumbnails: Mapping[str, Thumbnail], say: Phrasing
) -> list[tuple[Cell, Cell]]:
    """The text, and the extent with the photos, of each line that the surveyor wrote."""
    rows = entry.element.surveyed.register_rows
    if sum("description" in row.values for row in rows) < 2:
        shown = (*extents(entry.facts, say), *_photos(entry.photo_names, thumbnails, say))
        return [(tuple(surveyors_text(entry, say)), (*shown, entry.photos or ""))]
    has_places = len({row.values.get("location") for row in rows}) > 1
    defects: list[tuple[Cell, Cell]] = []
    for row in rows:
        names = row.values.get("photo", ())
        photos = _photos(names if isinstance(names, tuple) else (str(names),), thumbnails, say)
        text = (*_row_text(entry, row, has_places, say), _advice(row.values, say))
        if row is rows[0]:
            text += tuple(_remarks(entry, say))
        defects.append((text, (*extents(row.values, say), *photos)))
    return defects


def surveyors_text(entry: RegisterEntry, say: Phrasing) -> Iterator[Span]:
    surveyed = entry.element.surveyed
    described = [row for row in surveyed.register_rows if "description" in row.values]
    if not described:
        yield str(entry.facts.get("description", ""))
        yield from entry.findings
    else:
        places = {row.values.get("location") for row in described}
        for row in surveyed.register_rows:
            yield from _row_text(entry, row, len(places) > 1, say)
    yield _advice(entry.facts, say)
    yield from _remarks(entry, say)


def _advice(values: Facts, say: Phrasing) -> Span:
    advice = values.get("recommendation")
    return quiet(say("report_register.recommendation", text=advice)) if advice else ""


def _remarks(entry: RegisterEntry, say: Phrasing) -> Iterator[Span]:
    """What belongs to no one description."""
    surveyed = entry.element.surveyed
    rows = surveyed.register_rows if "description" in entry.facts else ()
    shown = {clause for row in rows for clause in row.unread}
    yield from (_unread(clause, say) for clause in surveyed.unread if clause not in shown)
    yield from map(quiet, entry.notes)


def _row_text(
    entry: RegisterEntry, row: RegisterRow, with_place: bool, say: Phrasing
) -> Iterator[Span]:
    surveyed = entry.element.surveyed
    own = [o for o in surveyed.observations if (o.row, o.sheet) == (row.row, row.sheet)]
    read = "; ".join(measurements(surveyed, own, say))
    if description := str(row.values.get("description", "")):
        place = row.values.get("location") if with_place else None
        yield f"{place}: {description}" if place else description
        yield quiet(read and say("report_register.read_as", findings=read))
    else:
        yield read
    yield from (_unread(clause, say) for clause in row.unread)


def _unread(clause: str, say: Phrasing) -> Span:
    return alert(say("report_register.unread", clause=clause))


def extents(values: Facts, say: Phrasing) -> Iterator[str]:
    for column, unit in EXTENT_UNITS.items():
        if column in values:
            yield f"{say.say(values[column])}\u00a0{say(f'report_bill.{unit}')}"


def _photos(
    names: Iterable[str], thumbnails: Mapping[str, Thumbnail], say: Phrasing
) -> Iterator[Span]:
    for name in names:
        yield thumbnails.get(name) or quiet(say("report_register.not_attached", name=name))


def _today(entry: RegisterEntry, say: Phrasing) -> Span:
    today = tuple(say(f"report_register.{each.kind}") for each in entry.element.measures)
    return strong(sentence(say("report_register.today", measures=today))) if today else ""


def _decision(
    entry: RegisterEntry, cautions: Sequence[str], shared: Mapping[str, int], say: Phrasing
) -> Cell:
    links = [*entry.sheets, *filter(None, [entry.record])]
    numbers = tuple(sorted(shared[text] for text in cautions if text in shared))
    return (
        action_text(entry.element, say),
        *entry.short_course,
        *(marked(text) for text in cautions if text not in shared),
        alert(say("report_register.see_cautions", numbers=numbers)) if numbers else "",
        Inline(tuple(part for link in links for part in (", ", link))[1:]),
    )


def _tags(entry: RegisterEntry) -> tuple[tuple[str, str], ...]:
    element = entry.element
    marks = {
        "risk": element.collapse_risk,
        "overloaded": element.condition.overloaded,
        "endangered": bool(element.endangered_by),
        "unsettled": has_unmet_need(element),
        "incomplete": may_be_worse(element),
    }
    return (
        ("category", element.category),
        ("action", element.action),
        ("kind", str(entry.facts["element"])),
        ("storey", "" if entry.storey is None else str(entry.storey)),
        ("mark", " ".join(name for name, holds in marks.items() if holds)),
    )
