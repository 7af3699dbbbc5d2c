"""Rows as `shoreup read` writes them, and what their corrections come to.

Each row has a hidden record of how it was read. A cell that is as it was written gets back its
exact value and its origin; any other cell is a correction. A row whose description has been
changed, or that has no record, is read anew.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from shoreup.engine.base.columns import Column, columns, spoken
from shoreup.engine.base.schema import Finite, adapter
from shoreup.engine.base.wording import Speaker, message, phrase
from shoreup.engine.model.survey import Facts, Finding, Origin, Value
from shoreup.engine.survey.entries import UNTOLD, ColumnReader, Entry, Told, denies
from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.grid import Cells
from shoreup.engine.survey.headers.headings import ColumnHeading
from shoreup.engine.survey.headers.search import Header
from shoreup.engine.text.cell import Cell
from shoreup.engine.text.spelling import tidy

if TYPE_CHECKING:
    from shoreup.engine.prose.reader import ProseReader

# The keys of a row that are no survey column. `OWN` goes before a header of the user's own.
RECORD, UNREAD, REMARKS, OWN = "shoreup: as read", "unread", "remarks", "› "
ROLES = (RECORD, UNREAD, REMARKS, OWN)
# Before the text of a refused cell, so that it stays refused until it is typed again.
REFUSED = "?? "

_HEADERS = {UNREAD: "survey_template.unread", REMARKS: "survey_template.remarks"}


@dataclass
class _WrittenRow(Finite):
    # By column: a digest of the cell as it was written, and its value unless it is text.
    cells: dict[str, tuple[str, Value | None]]
    origins: dict[str, Origin] = field(default_factory=dict)
    open_ended: tuple[str, ...] = ()
    findings: tuple[Finding, ...] = ()
    unread: tuple[str, ...] = ()
    ungraded: tuple[tuple[str, str], ...] = ()
    questions: tuple[str, ...] = ()
    pictures: tuple[str, ...] = ()
    number: str = ""
    section: str = ""
    name: str = ""
    size: str = ""


def header_of(key: str, say: Speaker) -> str:
    return say(_HEADERS[key]) if key in _HEADERS else key


def mark_reading_columns(header: Header) -> bool:
    """Whether the table is such a reading."""
    roles = {text: role for role, words in _HEADERS.items() for text in (role, *phrase(words))}
    texts = {one.text for one in header.headings.values()}
    if RECORD not in texts and texts.isdisjoint(phrase(_HEADERS[UNREAD])):
        return False
    for place, one in header.headings.items():
        if one.text.startswith(OWN):
            header.headings[place] = ColumnHeading(one.text.removeprefix(OWN), None, role=OWN)
        elif role := (RECORD if one.text == RECORD else roles.get(one.text)):
            header.headings[place] = ColumnHeading(one.text, None, role=role)
    return True


def written_row(entry: Entry, say: Speaker, pictures: Mapping[str, bytes]) -> dict[str, Cell]:
    """The entry's cells by column code. `restore` gives the entry back."""
    told = entry.told or Told()
    values = {name: value for name, value in entry.values.items() if value != ()}
    row = {name: _as_cell(columns()[name], value, say) for name, value in values.items()}
    row[UNREAD] = "\n".join(told.unread)
    photos = values.get("photo")
    record = _WrittenRow(
        cells={
            name: (_digest(cell), values[name] if _fits(name, values.get(name)) else None)
            for name, cell in row.items()
        },
        origins=told.origins,
        open_ended=entry.open_ended,
        findings=told.findings,
        unread=told.unread,
        ungraded=entry.ungraded,
        questions=entry.questions,
        pictures=tuple(one for one in photos if one in pictures)
        if isinstance(photos, tuple)
        else (),
        number=told.number,
        section=told.section or told.title,
        name=told.name,
        size=told.size,
    )
    if entry.values.get("signs") == ():
        record.cells["signs"] = (_digest(""), ())
    typed = dict(entry.unreadable)
    for name in entry.refused:
        row[name] = REFUSED + typed.get(name, "").removeprefix(REFUSED)
    for header, text in entry.extra:
        row[OWN + header] = f"{row[OWN + header]}; {text}" if OWN + header in row else text
    text = adapter(_WrittenRow).dump_json(record, exclude_defaults=True).decode()
    if len(text) <= limits.CELL_LENGTH:
        row[RECORD] = text
    return {name: cell for name, cell in row.items() if cell != ""}


def _as_cell(column: Column, value: Value, say: Speaker) -> Cell:
    if isinstance(value, tuple):
        return " + ".join(say.say(spoken(column.name, one)) for one in value)
    if isinstance(value, bool) or column.options or (column.kind == "fraction" and value):
        return say.say(spoken(column.name, value))
    return value if isinstance(value, str) else float(value)


def _digest(cell: Cell) -> str:
    return hashlib.sha256(" ".join(tidy(cell).split()).encode()).hexdigest()[:8]


def _fits(name: str, value: Value | None) -> bool:
    """Whether it is a value of that column: a record is as much the user's input as any cell."""
    column = columns().get(name)
    if column is None or value is None:
        return False
    if column.options:
        is_list = isinstance(value, tuple)
        may_list = column.kind == "choices" or (column.finding and value != ())
        listed = value if isinstance(value, tuple) else (value,)
        is_shaped = may_list if is_list else column.kind != "choices"
        return is_shaped and all(one in column.options for one in listed)
    if isinstance(value, bool) or column.kind == "flag":
        return isinstance(value, bool) and column.kind == "flag"
    if isinstance(value, int | float) and column.kind in ("number", "integer", "fraction"):
        low, high = column.possible or (0, 1e9)
        return low <= value <= high
    return False


def restore(
    entry: Entry,
    cells: Cells,
    headings: Mapping[int, ColumnHeading],
    readers: Mapping[int, ColumnReader],
    prose: "ProseReader",
) -> None:
    """Takes from `cells` those that need no reading, and puts their values into the entry."""
    special = {}
    for place, heading in headings.items():
        if heading.role in ROLES and (text := tidy(cells.pop(place, ""))):
            special[heading.role] = text
            if heading.role == OWN:
                entry.extra += ((heading.text, text),)
    record = _record(special.get(RECORD), entry)
    places = {reader.name: place for place, reader in readers.items()}
    now = {name: tidy(cells.get(place, "")) for name, place in places.items()}
    now[UNREAD] = special.get(UNREAD, "")
    same = {name for name, (was, _) in record.cells.items() if _digest(now.get(name, "")) == was}
    told = entry.told = _told(record, now, same)
    entry.questions = record.questions
    for header, text in entry.extra:
        was_flagged = any(header == was for was, _ in record.ungraded)
        if was_flagged or (not record.cells and prose.tells_of_grave_damage(text)):
            entry.not_graded(header, text)

    typed = {name: readers[at][cells[at]].value for name, at in places.items() if at in cells}
    stale = set(record.origins) - (set() if now.get("description") else set(UNTOLD))
    if told.is_read:
        told.findings, stale = _corrected(record, same, typed)
    for name in (name for name in record.cells if name in same and name in places):
        is_stale = name in stale and name in record.origins
        if is_stale or _restore_value(name, record, entry, told, typed.get(name)):
            cells.pop(places[name], None)


def _told(record: _WrittenRow, now: Mapping[str, str], same: set[str]) -> Told:
    told = Told(record.number, record.section, "", record.name, record.size)
    told.pictures = record.pictures
    has_none = not now.get("description") and "description" not in record.cells
    told.is_read = bool(record.cells) and ("description" in same or has_none)
    if UNREAD not in same:
        told.unread = tuple(filter(None, now[UNREAD].split("\n")))
    elif told.is_read:
        told.unread = record.unread
    told.has_seen_notes = told.is_read and "notes" in same and now.get("notes") not in told.unread
    return told


def _restore_value(
    name: str, record: _WrittenRow, entry: Entry, told: Told, typed: Value | None
) -> bool:
    """Whether the record gives the value, as it does where a cell cannot hold it exactly."""
    value = record.cells[name][1]
    if name in record.origins:
        told.origins[name] = record.origins[name]
    if name in record.open_ended:
        entry.open_ended += (name,)
    if name == "signs" and isinstance(value, tuple) and told.is_read:
        gone = {one.kind for one in record.findings} - {one.kind for one in told.findings}
        value = tuple(one for one in value if one not in gone)
    if value is None or value == typed or not _fits(name, value):
        return False
    entry.values[name] = value
    return True


def _record(text: str | None, entry: Entry) -> _WrittenRow:
    from pydantic import ValidationError

    try:
        return adapter(_WrittenRow).validate_json(text) if text else _WrittenRow(cells={})
    except ValidationError:
        entry.warn(RECORD, message("register.record_lost"))
        return _WrittenRow(cells={})


def _corrected(
    record: _WrittenRow, same: set[str], typed: Mapping[str, Value | None]
) -> tuple[tuple[Finding, ...], set[str]]:
    """The findings that still stand, and the untouched columns that only the others had filled."""
    changed = record.cells.keys() - same
    signs, now = record.cells.get("signs", ("", ()))[1], typed.get("signs")
    removed = set(signs) if "signs" in changed and isinstance(signs, tuple) else set()
    removed -= set(now) if isinstance(now, tuple) else set()
    kept: list[Finding] = []
    stale: set[str] = set()
    for kind, quote, values in record.findings:
        is_denied = any(
            denies(name, typed.get(name, False if values.get(name) is True else None), kind)
            for name in changed | (typed.keys() - record.cells.keys())
        )
        if kind in removed or is_denied:
            stale |= values.keys()
            continue
        current = {
            name: typed.get(name) if name in changed else was for name, was in values.items()
        }
        valid: Facts = {
            name: one
            for name, one in current.items()
            if one is not None and (_fits(name, one) or isinstance(one, str))
        }
        kept.append(Finding(kind, quote, valid))
    return tuple(kept), stale.difference(*(one.values for one in kept))
