"""What an element keeps of its rows beside their values: their words, extents and doubts."""

from collections.abc import Iterator, Sequence

from shoreup.engine.model.survey import EXTENTS, Element, Extent, RegisterRow, Value
from shoreup.engine.survey.entries import Entry, Told, not_graded
from shoreup.engine.survey.questions import open_questions


def add_rows(element: Element, entries: Sequence[Entry]) -> None:
    element.register_rows = tuple(map(_register_row, entries))
    for entry in entries:
        if entry.told:
            element.findings += entry.told.findings
            element.unread += entry.told.unread
        if entry.ungraded:
            element.unread_damage += tuple(not_graded(*pair) for pair in entry.ungraded)
        if entry.questions:
            element.questions |= open_questions(entry, element.facts)
        if entry.extra and not element.extra:
            element.extra = _extra(entries)


def _register_row(entry: Entry) -> RegisterRow:
    told, values = entry.told, entry.values
    extents = () if values.keys().isdisjoint(EXTENTS) else tuple(_extents(entry))
    if told is None:
        return RegisterRow(entry.row, entry.sheet, values, extents=extents)
    return RegisterRow(
        entry.row,
        entry.sheet,
        values,
        told.number,
        told.section,
        told.findings,
        told.unread,
        extents,
        told.name,
        told.title,
    )


def _extents(entry: Entry) -> Iterator[Extent]:
    """One that the prose gives goes to the defects that it was written beside."""
    told, signs = entry.told or Told(), entry.values.get("signs", ())
    for name in EXTENTS:
        kinds: dict[Value | None, tuple[str, ...]] = {}
        for finding in told.findings if name in told.origins else ():
            if quantity := finding.values.get(name):
                kinds[quantity] = (*kinds.get(quantity, ()), finding.kind)
        every = (*(one.kind for one in told.findings), *(signs if isinstance(signs, tuple) else ()))
        for amount, some in (kinds or {entry.values.get(name): every}).items():
            if isinstance(amount, int | float):
                yield Extent(name, amount, tuple(dict.fromkeys(some)))


def _extra(entries: Sequence[Entry]) -> dict[str, str]:
    texts: dict[str, dict[str, None]] = {}
    for entry in entries:
        for header, text in entry.extra:
            texts.setdefault(header, {})[text] = None
    return {header: "; ".join(parts) for header, parts in texts.items()}
